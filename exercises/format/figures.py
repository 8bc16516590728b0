"""An author's own figures: a picture with labels on it, or one of the library under her names."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Self

from pydantic import Field, model_validator

from exercises.notation.problems import BadValue
from exercises.parts.fields import Name, Spec, TaskText
from exercises.pictures import images
from exercises.pictures.svg_texts import svg_placeholders, svg_size
from solvers.text import Text

MAX_FIGURES = 20
MAX_LABELS = 60
MAX_SVG_LENGTH = 250_000

Share = Annotated[float, Field(ge=-20, le=120)]
Side = Annotated[float, Field(gt=1e-6, lt=1e9)]


class LabelSpec(Spec):
    text: TaskText
    # Its middle, in per cent of the picture's width and height, from the top left.
    at: tuple[Share, Share] = (50, 50)
    upright: bool = False


class FigureSpec(Spec):
    image: Annotated[str, Field(pattern=rf"^({images.FOLDER}{images.NAME})?$")] = ""
    # Of the image. Only the ratio counts.
    size: tuple[Side, Side] = (4, 3)
    # Kept in the exercise, since its texts are filled in for each variant.
    svg: Annotated[str, Field(max_length=MAX_SVG_LENGTH)] = ""
    labels: Annotated[list[LabelSpec], Field(max_length=MAX_LABELS)] = []
    width: Annotated[float, Field(ge=100, le=900)] = 420
    library: str = ""
    # For each name that the library's figure uses, the author's.
    names: Annotated[dict[Name, Name], Field(max_length=100)] = {}
    description: TaskText = Text()

    @cached_property
    def clean_svg(self) -> str:
        return images.clean_drawing(self.svg.encode(errors="replace")).decode() if self.svg else ""

    @cached_property
    def in_svg(self) -> list[str]:
        """The names that the SVG's own texts show."""
        return svg_placeholders(self.clean_svg) if self.svg else []

    @cached_property
    def ratio(self) -> float:
        """Height by width."""
        width, height = (svg_size(self.clean_svg) if self.svg else None) or self.size
        return min(max(height / width, 0.02), 10)

    def names_used(self) -> Iterator[tuple[tuple[str, ...], str]]:
        """Those outside its labels, each with its key."""
        yield from ((("svg",), name) for name in self.in_svg)
        yield from ((("names", theirs), hers) for theirs, hers in self.names.items())

    @model_validator(mode="after")
    def _one_picture(self) -> Self:
        if sum(map(bool, (self.image, self.svg, self.library))) != 1:
            raise BadValue(
                "eine Abbildung braucht genau eines: ein Bild, ein SVG oder eine Abbildung der Sammlung",
                "a figure needs just one of an image, an SVG and a figure of the library",
            )
        if self.labels if self.library else self.names:
            raise BadValue(
                "ein eigenes Bild hat Beschriftungen (labels), eine Abbildung der Sammlung Namen (names)",
                "a picture of your own has labels, and a figure of the library has names",
            )
        try:
            _ = self.clean_svg
        except images.ImageError as error:
            raise BadValue(error.message.de.rstrip("."), error.message.en.rstrip("."), key="svg") from error
        return self
