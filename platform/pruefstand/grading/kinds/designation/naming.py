"""Finds words around a designation that may name another item than the one that is asked for."""

import re
from collections.abc import Iterable

from exercises.parts.designation import DesignationPart, FieldType
from pruefstand.grading.reading.harmless import any_of, is_listed
from solvers.text import LANGUAGES

_WORD = re.compile(r"[^\W\d_]{4,}")
_ITEM = re.compile(r".+(?:schraube|lager|feder|welle|gewinde)n?")
_GENERAL = any_of(
    "dinen* diniso eniso bezeichnung normbezeichnung norm form teil blatt festigkeit* klasse güte "
    "regelgewinde feingewinde linksgewinde designation type part class grade property left hand "
    "ball roller single"
)
_SAME_WORD = {"kant": "sechskant", "kantschraube": "sechskantschraube", "hexagonal": "hexagon"}
# The types of bearing, by how their numbers begin.
_BEARINGS = {
    "6|16": "rillenkugellager kugellager radialkugellager deep groove",
    "7|3[23]": "schrägkugellager kugellager angular contact",
    "N[^AK]": "zylinderrollenlager rollenlager cylindrical",
    "N[AK]": "nadellager needle",
    "3": "kegelrollenlager rollenlager taper tapered",
    "2": "pendelrollenlager rollenlager spherical",
    "[12]": "pendelkugellager kugellager self aligning",
    "5": "axialrillenkugellager axialkugellager axiallager thrust",
    "Q": "vierpunktlager four point contact",
}
_ANY_BEARING = "wälzlager festlager loslager radiallager rolling"


def strange_word(part: DesignationPart, typed: str, values: dict[str, str]) -> str:
    """The first that neither the question nor her own bearing number accounts for; or else nothing."""
    bearings = [values[f.id] for f in part.fields if f.type == FieldType.BEARING and f.id in values]
    if not (part.item or bearings):
        return ""
    texts = (part.item, part.label, *(field.label for field in part.fields))
    known = _words(text[lang] for text in texts for lang in LANGUAGES)
    for number in bearings:
        known |= _words([_ANY_BEARING, *(n for start, n in _BEARINGS.items() if re.match(start, number))])
    for word in _WORD.findall(typed):
        plain = _SAME_WORD.get(word.casefold(), word.casefold())
        is_named = any(name.startswith(plain) or name.endswith(plain) for name in known)
        if not (is_named or _GENERAL.fullmatch(plain) or (is_listed(plain) and not _ITEM.fullmatch(plain))):
            return str(word)
    return ""


def _words(texts: Iterable[str]) -> set[str]:
    return {word.casefold() for text in texts for word in _WORD.findall(text)}
