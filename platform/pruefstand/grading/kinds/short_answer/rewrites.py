"""Brings the many ways of writing one thing to a single one, before a text is cut into words."""

import re

from pruefstand.grading.kinds.short_answer.lexicon import AT_LEAST, AT_MOST
from pruefstand.grading.kinds.short_answer.likeness import fold

_IN_CLAUSE = r"[^.,;:\n]{0,80}?"
_MUST = r"\b(?:darf|duerfen|muss|muessen|soll(?:en|te|ten)?|must|may|should|(?:has|have|needs?) to)\b"
_LARGER = "(?:groesser|hoeher|mehr|larger|greater|higher|bigger|more) (?:sein )?(?:als|than)"
_SMALLER = "(?:kleiner|geringer|niedriger|weniger|smaller|lower|less) (?:sein )?(?:als|than)"
_ABOVE = f"(?:{_LARGER}|ueber|exceed(?:ed)?|(?:go |rise |stay )?above)"
_BELOW = f"(?:{_SMALLER}|unter|(?:fall |drop |stay |remain )?below)"

# "Must not exceed" sets a limit. It denies nothing, and makes nothing larger.
_BOUNDS = (
    (rf"{_MUST}({_IN_CLAUSE}) nicht ueber(?:schreiten|schritten|steigen)\b", rf" {AT_MOST} \1"),
    (rf"{_MUST}({_IN_CLAUSE}) nicht unter(?:schreiten|schritten)\b", rf" {AT_LEAST} \1"),
    (rf"{_MUST}({_IN_CLAUSE}) (?:nicht|not|never) (?:be )?{_ABOVE}\b", rf"\1 {AT_MOST}"),
    (rf"{_MUST}({_IN_CLAUSE}) (?:nicht|not|never) (?:be )?{_BELOW}\b", rf"\1 {AT_LEAST}"),
    (rf"{_MUST}({_IN_CLAUSE}) {_LARGER}\b", rf"\1 {AT_LEAST}"),
    (rf"{_MUST}({_IN_CLAUSE}) {_SMALLER}\b", rf"\1 {AT_MOST}"),
)
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\b(?:ca|wo)n'?t\b|n't\b|(?:(?<=\bdo)|(?<=\bdoes)|(?<=\bis)|(?<=\bare))nt\b", " not"),
        (r"'s\b", ""),
        (r"\b(?:nicht nur|not only|not just|z\.? ?b\b\.?|e\.g\b\.?|i\.e\.|d\. ?h\.|ca\.|vor allem)", " "),
        (r"\bbzw\.|/", " oder "),
        (r"&|(?<=\w) \+ ", " und "),
        (
            r"\bas well as\b|\bund (?:damit|somit|dadurch|deshalb) auch\b|\band (?:thus|hence|so) also\b",
            "and",
        ),
        (r"\bso dass\b", "sodass"),
        (r"\b(?:so that|in order to)\b|(?:^|(?<=[.,;:] ))to\b", "damit"),
        (rf"({_MUST}{_IN_CLAUSE}) (sonst|otherwise)\b", r"\1, \2"),
        (r"\brather than\b", "instead"),
        *_BOUNDS,
        (
            r"\bnicht so (?:stark|hoch|sehr|gross)\b|\bnot (?:as|so) (?:much|heavily|highly|high|large)\b",
            "less",
        ),
        (r"\bnicht (?:genug|genuegend|ausreichend\w*)|\bnot (?:enough|sufficient\w*)", "less"),
        (rf"\b(?:nimmt|nehmen)\b({_IN_CLAUSE}) ab\b", r"\1 sinkt"),
        (rf"\b(?:nimmt|nehmen)\b({_IN_CLAUSE}) zu\b(?= ?(?:[.,;\n]|und|$))", r"\1 steigt"),
        (
            r"\b(nicht|kein\w*)\b([^.,;\n]{0,40}?) mehr\b(?= ?(?:[.,;\n]|$))|\b(no) longer\b(?! bolt| screw)",
            r"\1\2\3",
        ),
        (r"\b(weder\b[^.;\n]{0,80}?)\bnoch\b", r"\1 nor"),
        (r"-(?:free|frei)\b", "less"),
        (r"\b(non|un)-", r"\1"),
        # A symbol keeps its index: F_{SA} is F_SA, and K_2 is K2.
        (r"_\{", "_"),
        (r"_(?=[0-9])", ""),
        (r"(?:^|(?<=\s))(?:[1-9][.)]|[a-e]\))(?=\s|[^\W\d])", ";"),
        (r"[-=]+>", ";"),
        (r"\bkeinen einfluss(?: auf)?\b|\bkeine rolle\b|\bno (?:effect|influence)(?: on)?\b", "not"),
        (r"↑|\bgo(?:es)? up\b", " steigt "),
        (r"↓|\bgo(?:es)? down\b", " sinkt "),
    )
]

_SIGN = r"[(\[]?([-+−–])[)\]]?:?"
_SIGN_OF_LINE = re.compile(rf"(?m)^ *{_SIGN}")
_SIGN_IN_LINE = re.compile(rf"(?<![^\s,;/]){_SIGN}(?![0-9>])")
_PLUS_THAT_IS_NO_AND = re.compile(r"^\s*[-+−–]|[,;./] *\+|\(\+\)|\+:")


def plain(text: str) -> str:
    folded = re.sub(r"[^\S\n]+", " ", fold(text).replace("\r", "\n"))
    for pattern, replacement in _REWRITES:
        folded = pattern.sub(replacement, folded)
    return folded


def with_signs_as_sides(text: str) -> str:
    """In "+ quiet − costly" the signs announce advantage and drawback. Without a plus, dashes are bullets."""
    is_list_of_lines = len(_SIGN_OF_LINE.findall(text)) > 1
    signs = _SIGN_OF_LINE if is_list_of_lines else _SIGN_IN_LINE
    if "+" not in signs.findall(text) or not (is_list_of_lines or _PLUS_THAT_IS_NO_AND.search(text)):
        return text
    return signs.sub(lambda sign: "; Vorteil: " if sign[1] == "+" else "; Nachteil: ", text)
