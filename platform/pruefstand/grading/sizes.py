"""Reads a standard size as it is written on paper: a thread, a fit, or any other code."""

import re
import unicodedata
from typing import NamedTuple

from exercises.notation.signs import tidy_signs
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.remarks import is_remark, refuse_doubt, refuse_rejection, refuse_unknown
from solvers.text import Text
from solvers.threads import COARSE_PITCHES

# The classes of ISO 286 that are in use. A capital is a bore, and a small letter a shaft.
TOLERANCE_CLASS = r"(?i:js|z[abc]|cd|ef|fg|[a-hjkmnpr-vx-z]) ?(?:1[0-3]|[4-9])(?![0-9])"

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_THREAD = re.compile(r"M(\d+(?:\.\d+)?)(?:X(\d+(?:\.\d+)?))?")
_BOLT = re.compile(
    rf"(?<!\w)(?P<size>M ?{_NUMBER})(?: ?[x×*·] ?(?P<second>{_NUMBER}))?(?: ?[x×*·] ?{_NUMBER})?(?: ?mm\b)?",
    re.I,
)
_BOLT_DETAILS = re.compile(
    r"(?<![0-9.,])(?:[3-689]|1[02])[.,][689](?![0-9])|\b(?:FKL?|6g|6H|6-?kt)\b|\bl ?= ?[0-9]+(?: ?mm)?", re.I
)
_OTHER_THREAD = re.compile(r"\b(?:fein\w*|fine|links\w*|left|LH|trapez\w*)\b", re.I)
_FIT = re.compile(
    rf"(?:[Øø∅] ?)?(?:({_NUMBER}) ?(?:mm )?)?({TOLERANCE_CLASS})(?: ?[/-]? ?({TOLERANCE_CLASS}))?"
)
_LABEL = re.compile(r"^.*[=:→⇒]|\.$")
_WORDS = re.compile(r"\([^()0-9]*\)|(?<!\w)(?:[^\W\d]{4,}|(?i:der|die|das|ist|ein|the|is|ich))(?!\w)")
_COARSEST_PITCH = 8
_NO_THREAD = Text(
    "Bitte nennen Sie genau ein Gewinde, mit M und Nenndurchmesser.",
    "Please name exactly one thread, by M and its nominal diameter.",
)
_NO_FIT = Text(
    "Bitte schreiben Sie die Passung in der Form {form}.", "Please write the fit in the form {form}."
)
_FIT_PIECES = (Text("Nennmaß", "size"), Text("Toleranzklasse", "class"), Text("Toleranzklasse", "class"))


class Size(NamedTuple):
    text: str
    set_aside: str = ""


def tidy_size(text: str) -> str:
    """Letter case, spacing, the decimal sign and the times sign do not change a size."""
    visible = "".join(
        filter(str.isprintable, "".join(unicodedata.normalize("NFKC", tidy_signs(text)).split()))
    )
    size = _LABEL.sub("", visible.upper()).translate(str.maketrans(",×*·", ".XXX"))
    thread = _THREAD.fullmatch(size)
    if thread is None:
        return size
    name = f"M{float(thread[1]):g}"
    # M16 x 2 is the coarse thread M16, with its pitch spelt out.
    return name if not thread[2] or float(thread[2]) == COARSE_PITCHES.get(name) else size


def read_size(typed: str, like: str, lang: str) -> Size:
    """In one spelling. Of `like`, only the sort of size counts: thread, fit, other code or plain words."""
    text = " ".join(tidy_signs(typed).split())
    try:
        if like.startswith("M") and _THREAD.fullmatch(tidy_size(like)):
            return _thread(text, lang)
        if _WORDS.search(like) or not re.search("[0-9]", like):
            return Size(tidy_size(text))
        code, aside = _without_words(text)
    except Refusal as refusal:
        raise Unreadable(refusal.worded(lang)) from None
    wanted = _FIT.fullmatch(tidy_signs(like))
    return Size(_fit(code, wanted, lang) if wanted else tidy_size(code), aside)


def has_possible_pitch(diameter: float, pitch: float) -> bool:
    """In `M16 x 80`, the 80 is a length."""
    return pitch <= min(diameter / 4, _COARSEST_PITCH)


def _thread(text: str, lang: str) -> Size:
    """A length, a property class or a word around it does not make it another thread."""
    refuse_doubt(text)
    chain = re.fullmatch(r"(.*[=:→⇒]) ?(M ?[0-9].*)", text, re.I)
    text = chain[2] if chain else text
    refuse_rejection(text)
    bolt = _BOLT.search(text)
    if bolt is None:
        raise Unreadable(_NO_THREAD[lang])
    diameter, second = (
        float(n.lstrip("Mm ").replace(",", ".")) for n in (bolt["size"], bolt["second"] or "inf")
    )
    has_pitch = has_possible_pitch(diameter, second)
    end = bolt.end("second" if has_pitch else "size")
    around = _BOLT_DETAILS.sub(" ", f"{text[: bolt.start()]} {text[bolt.end() :]}")
    other = _OTHER_THREAD.search(around)
    if other and not (has_pitch and other[0].lower().startswith("f")):
        raise Refusal(reasons.CHANGES_VALUE, word=other[0])
    if not is_remark(around.replace("-", " ")):
        raise Unreadable(_NO_THREAD[lang])
    refuse_unknown(_BOLT_DETAILS.sub(" ", text[: bolt.start()]), is_lead=True)
    refuse_unknown(_BOLT_DETAILS.sub(" ", text[bolt.end() :]))
    aside = (words.strip(" ,;.-") for words in (text[: bolt.start()], text[end:]))
    return Size(tidy_size(text[bolt.start() : end]), " … ".join(filter(None, aside)))


def _without_words(text: str) -> tuple[str, str]:
    refuse_doubt(text)
    text = _LABEL.sub("", text)
    refuse_rejection(text)
    words = " ".join(_WORDS.findall(text))
    code = " ".join(_WORDS.sub(" ", text).split()).strip(",;- ")
    if not (code and is_remark(words)):
        return text.strip(), ""
    refuse_unknown(words)
    return code, words


def _fit(code: str, wanted: re.Match[str], lang: str) -> str:
    fit = _FIT.fullmatch(code)
    if fit is None or any(
        asked and not given for asked, given in zip(wanted.groups(), fit.groups(), strict=True)
    ):
        size, *classes = (
            piece[lang] if asked else "" for piece, asked in zip(_FIT_PIECES, wanted.groups(), strict=True)
        )
        raise Unreadable(_NO_FIT.format(lang, form=f"{size} {'/'.join(filter(None, classes))}".strip()))
    # A nominal size that was not asked for does not make it another fit.
    size = f"{float(fit[1].replace(',', '.')):g} " if wanted[1] else ""
    return size + "/".join(piece.replace(" ", "") for piece in fit.groups()[1:] if piece)
