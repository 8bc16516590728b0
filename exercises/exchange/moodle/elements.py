"""Reads the elements that Moodle's question types share."""

from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree.ElementTree import Element, tostring

from exercises.exchange.draft import Draft
from exercises.exchange.keys import Units
from exercises.exchange.markup import Files, decode_base64
from exercises.exchange.numbers import number
from exercises.exchange.outcomes import Skip

_FORMS = {"html": "html", "plain_text": "plain", "markdown": "markdown"}


def raw(element: Element | None, path: str = ".") -> str:
    """The content of an element's `text` child, or else its own. Markup that was left unescaped is kept."""
    found = None if element is None else element.find(path)
    if found is None:
        return ""
    inner = found.find("text")
    if inner is None:
        return (found.text or "").strip()
    return "".join([inner.text or "", *(tostring(child, encoding="unicode") for child in inner)]).strip()


def is_set(element: Element, path: str, default: bool = True) -> bool:
    return default if element.find(path) is None else raw(element, path).lower() not in ("false", "0", "")


@dataclass
class Reader:
    question: Element
    draft: Draft
    # Puts the tokens of values in place of a type's wildcards.
    substitute: Callable[[str], str] = str

    @property
    def points(self) -> float:
        return number(raw(self.question, "defaultgrade"), 1)

    def text(
        self, element: Element | None, written: str | None = None, *, flat: bool = False, needed: bool = True
    ) -> str:
        """The element as Markdown. With `written`, that text with the element's format and files."""
        if element is None:
            return ""
        outer = self.question.find("questiontext")
        form = _FORMS.get(element.get("format") or ("" if outer is None else outer.get("format", "")), "auto")
        text = self.substitute(raw(element) if written is None else written)
        return self.draft.markup.convert(text, form, self.files(element), flat=flat, needed=needed)

    def remark(self, parent: Element, path: str, *, flat: bool = True) -> str:
        return self.text(parent.find(path), flat=flat, needed=False)

    def question_text(self, written: str | None = None) -> str:
        text = self.text(self.question.find("questiontext"), written)
        if content := raw(self.question, "image_base64"):
            token = self.draft.markup.picture(decode_base64(content), raw(self.question, "image"))
            return f"{self.draft.markup.convert(token)}\n\n{text}"
        return text

    def files(self, element: Element) -> Files:
        def find(address: str) -> bytes | None:
            path = unquote(address.partition("?")[0]).removeprefix("@@PLUGINFILE@@")
            for file in (*element.iter("file"), *self.question.iter("file")):
                if path.lstrip("/") == (file.get("path", "/") + file.get("name", "")).lstrip("/"):
                    return decode_base64(file.text)
            return None

        return find

    def answers(self) -> list[tuple[Element, float]]:
        """Each with its share of the points. Very old files give that in an element."""
        return [
            (
                answer,
                number(answer.get("fraction")) / 100
                if "fraction" in answer.attrib
                else number(raw(answer, "fraction"), 0),
            )
            for answer in self.question.findall("answer")
        ]

    def units(self) -> Units:
        listed = {
            raw(u, "unit_name"): number(raw(u, "multiplier"), 1) for u in self.question.findall("units/unit")
        }
        listed.pop("", None)
        if not listed or raw(self.question, "showunits") == "3":
            return Units()
        if min(listed.values()) <= 0:
            raise Skip("Eine Einheit hat keinen positiven Faktor.", "A unit has no positive multiplier.")
        if is_set(self.question, "unitsleft", default=False):
            self.draft.note(
                "Die Einheit wird hier hinter die Zahl geschrieben.",
                "Here the unit is typed after the number.",
            )
        is_graded = is_set(self.question, "unitgradingtype", default=False)
        penalty = min(max(number(raw(self.question, "unitpenalty"), 0), 0), 1) if is_graded else 0
        return Units({name: 1 / multiplier for name, multiplier in listed.items()}, 1 - penalty)
