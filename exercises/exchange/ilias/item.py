"""Reads the elements that the question types of ILIAS share."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from html import escape
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from exercises.exchange.draft import Draft
from exercises.exchange.markup import decode_base64
from exercises.exchange.numbers import number

_VERDICTS = {"response_allcorrect": "right", "response_onenotcorrect": "wrong"}


def metadata(element: Element) -> dict[str, str]:
    fields = element.iter("qtimetadatafield")
    return {
        entry.findtext("fieldlabel", "").strip(): entry.findtext("fieldentry", "").strip() for entry in fields
    }


@dataclass(frozen=True)
class Item:
    element: Element
    draft: Draft
    # The other files of its ZIP.
    files: Mapping[str, bytes]
    _told: set[str] = field(default_factory=set)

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
        return "".join(f"<div>{self.html(child)}</div>" for child in self.flow if child.tag == "material")

    def markdown(self, html: str, *, flat: bool = False, needed: bool = True) -> str:
        return self.draft.markup.convert(html, "html", self.file, flat=flat, needed=needed)

    def label(self, response: Element) -> str:
        return self.markdown("".join(map(self.html, response.iter("material"))), flat=True)

    def remaining_feedback(self) -> None:
        """Its hints, and all feedback that no option has taken."""
        draft = self.draft
        for ident in dict.fromkeys(f.get("ident", "") for f in self.element.findall("itemfeedback")):
            if ident in _VERDICTS:
                draft.feedback(draft.last, _VERDICTS[ident], self.feedback(ident))
            elif ident not in self._told:
                draft.explain(self.feedback(ident))
        hints = sorted(self.element.findall("solutionhint"), key=lambda hint: number(hint.get("index"), 0))
        draft.add_hints([self.markdown(hint.text or "", needed=False) for hint in hints])
        if any(number(hint.get("points"), 0) for hint in hints):
            draft.note(
                "Tipps gibt es hier nur beim Üben, und sie kosten keine Punkte.",
                "Hints are given only in practice here, and cost no points.",
            )
        if any(text.get("label") == "suggested_solution" for text in self.element.iter()):
            draft.note(
                "Der Verweis auf die Musterlösung entfällt.", "The link to the model solution is lost."
            )

    def feedback(self, ident: str) -> str:
        self._told.add(ident)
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
