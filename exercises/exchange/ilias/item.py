"""Reads the elements that the question types of ILIAS share."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from html import escape
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from exercises.exchange.draft import Draft
from exercises.exchange.markup import decode_base64
from exercises.exchange.numbers import number


def metadata(element: Element) -> dict[str, str]:
    fields = element.iter("qtimetadatafield")
    return {
        field.findtext("fieldlabel", "").strip(): field.findtext("fieldentry", "").strip() for field in fields
    }


@dataclass(frozen=True)
class Item:
    element: Element
    draft: Draft
    # The other files of its ZIP.
    files: Mapping[str, bytes]

    @cached_property
    def meta(self) -> dict[str, str]:
        return metadata(self.element)

    @property
    def flow(self) -> list[Element]:
        return self.element.findall("presentation/flow/*") or self.element.findall("presentation/*")

    def html(self, material: Element) -> str:
        """Its texts, and the pictures that are embedded beside them."""
        pieces = []
        for child in material:
            if child.tag == "mattext":
                is_plain = child.get("texttype", "text/plain") == "text/plain"
                pieces.append(
                    escape(child.text or "").replace("\n", "<br>") if is_plain else child.text or ""
                )
            elif child.tag == "matimage" and (
                child.get("embedded") or not child.get("label", "").startswith("il_")
            ):
                content = (
                    decode_base64(child.text) if child.get("embedded") else self.file(child.get("uri", ""))
                )
                pieces.append(" " + self.draft.markup.picture(content, child.get("label", "")))
        return "".join(pieces)

    def question_html(self) -> str:
        return "".join(self.html(child) for child in self.flow if child.tag == "material")

    def markdown(self, html: str, *, flat: bool = False, needed: bool = True) -> str:
        return self.draft.markup.convert(html, "html", self.file, flat=flat, needed=needed)

    def label(self, response: Element) -> str:
        return self.markdown("".join(map(self.html, response.iter("material"))), flat=True)

    def feedback(self, ident: str) -> str:
        found = (f for f in self.element.findall("itemfeedback") if f.get("ident") == ident)
        html = "".join(self.html(material) for f in found for material in f.iter("material"))
        return self.markdown(html, flat=True, needed=False)

    def file(self, address: str) -> bytes | None:
        """A text names a picture by the label of its media object, and that names the file."""
        media = (m for m in self.element.iter("matimage") if m.get("label") == address)
        path = unquote(next((m.get("uri", "") for m in media), address))
        return next(
            (data for name, data in self.files.items() if path and f"/{name}".endswith(f"/{path}")), None
        )

    def scored(self, tag: str) -> Iterator[tuple[Element, float]]:
        """Each plain test of this kind, with the points that it gives."""
        for condition in self.element.iter("respcondition"):
            tests = condition.findall("conditionvar/*")
            if [test.tag for test in tests] == [tag] and condition.find("setvar") is not None:
                yield tests[0], number(condition.findtext("setvar"), 0)
