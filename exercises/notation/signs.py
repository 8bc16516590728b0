"""The one place that undoes what keyboards, phones and pasting do to a text, for every kind of answer."""

import re
import unicodedata

# Full-width forms, ligatures, letter-like signs, squared units and mathematical alphabets. NFKC on the
# whole text would turn 10² into 102.
_STYLED = re.compile(
    "[\uff01-\uff5e\ufb00-\ufb06\u2103\u210e\u2113\u2145-\u2149\u3380-\u33df\U0001d400-\U0001d7ff]"
)
_NOT_ASCII = re.compile(r"[^ -~\n]")
_INVISIBLE_TIMES = "\u2062"
# Variation selectors and the grapheme joiner, which Unicode does not count as formatting.
_UNSEEN = "\ufe0e\ufe0f\u034f"
_LOOK_ALIKES = {
    "-": "−–—‐‑‒―⁃﹣➖",
    "+": "➕",
    "·": "⋅∙•・",
    "×": "✕✖⨯",
    "*": "∗",
    "/": "⁄∕",
    "^": "ˆ",
    "°": "º˚",
    "'": "’‘′´`ʼ",
    '"': "″”“„",
    ":": "∶",
    "≥": "⩾≧",
    "≤": "⩽≦",
    "μ": "µ",
    "Δ": "∆",
    "Ø": "⌀",
}
_PLAIN = {sign: plain for plain, signs in _LOOK_ALIKES.items() for sign in signs}


def tidy_signs(text: str) -> str:
    """The text as its writer saw it: nothing invisible, plain spaces, and one spelling for each sign.

    Whatever can carry meaning stays: letter case, line breaks, brackets, superscripts and subscripts.
    """
    if text.isascii() and text.isprintable():
        return text
    text = _STYLED.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), text.replace("\r\n", "\n"))
    return unicodedata.normalize("NFC", _NOT_ASCII.sub(_plain, text))


def _plain(match: re.Match[str]) -> str:
    sign = match[0]
    if sign in _PLAIN:
        return _PLAIN[sign]
    if sign.isspace() or sign == _INVISIBLE_TIMES:
        return "\n" if sign in "\r\u2028\u2029" else " "
    return "" if unicodedata.category(sign) == "Cf" or sign in _UNSEEN else sign
