"""Turns a text file's bytes into text, whatever saved it."""

import codecs
import re
from contextlib import suppress

from charset_normalizer import from_bytes

from pruefstand.courses.roster.results import Remark, refusal

# The code pages that Excel writes in Europe, the likeliest first.
CODE_PAGES = {
    "cp1252": "Windows-1252",
    "mac_roman": "Mac Roman",
    "cp850": "DOS 850",
    "cp1250": "Windows-1250",
    "cp1254": "Windows-1254",
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE_WORDS = 2000
# How much each speaks for a code page. General detectors fail on a few umlauts in a list of names.
_EVIDENCE = [
    (re.compile(pattern), weight)
    for pattern, weight in (
        (r"[äöü]|\b[ÄÖÜ]|(?<=[A-Z])[ÄÖÜ]|(?<=[aeiouäöü])ß", 4),
        (r"(?i)[éçáíóñ]", 3),
        (r"(?i)[èëãøåúšžčćłřěńśż]|[şğıŞĞİ]", 2),
        (r"(?i)[àâêîïôõûæìòùýąęőűůźđ]", 1),
        (r"ý\b", 2),
        (r"(?<=[aeiou])[äö]|Ä[aeio]|(?<![aeiouäöüAEIOU])ß|\bğ|(?<=ei)á", -4),
        # A capital inside a word, a small initial, and signs that are no letters.
        (r"(?<=[a-zß-ÿ])[À-ÞĀ-ſ](?<![ąćčďđęěğıłńňőřśşšťůűźżž])|(?<=\w)[À-ÞŠŽŸŒ](?=[a-z])", -6),
        (r"\b[ß-ÿšžœ](?=[a-z]{2})|[à-ÿ](?=[A-Z]{2})|ø(?=[aáeéií])", -2),
        (r"[^\x00-\x7fÀ-ÖØ-öø-ſ\xa0’´–„“”]|(?<=\w)[´„“”–\xa0](?=[a-z])|[„“”](?!.*[„“”])", -6),
    )
]


def decode(content: bytes, encoding: str = "") -> tuple[str, list[Remark]]:
    """A byte-order mark outranks `encoding`. A guess comes with a note."""
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), "")
    if content.startswith(codecs.BOM_UTF8):
        content, encoding = content.removeprefix(codecs.BOM_UTF8), ""
    if known := marked or encoding or wide_encoding(content):
        try:
            return content.decode(known), []
        except (UnicodeError, LookupError):
            raise refusal(
                f"Die Datei lässt sich nicht als {known} lesen. Bitte speichern Sie sie als „CSV UTF-8“.",
                f"The file cannot be read as {known}. Please save it as “CSV UTF-8”.",
            ) from None
    with suppress(UnicodeDecodeError):
        return content.decode(), []
    # Line by line, since lists get pasted together from files of both kinds.
    lines = content.splitlines(keepends=True)[:200_000]
    legacy = b"".join(line for line in lines if not _is_utf8(line))
    guess = _guess_code_page(legacy) if legacy else "UTF-8"
    text = "".join(line.decode("utf-8" if _is_utf8(line) else guess, "replace") for line in lines)
    name = CODE_PAGES.get(guess, guess)
    note = Remark(
        f"Die Datei nennt ihren Zeichensatz nicht und wurde als {name} gelesen. Prüfen Sie die Umlaute.",
        f"The file does not name its encoding and was read as {name}. Check the accented letters.",
    )
    return text + content[sum(map(len, lines)) :].decode(guess, "replace"), [note]


def repair(cell: str) -> str:
    """Undoes "MÃ¼ller": UTF-8 that a spreadsheet opened as Windows-1252 and saved again."""
    if re.search("[ÃÄÅ][^\x00-\x7f]", cell):
        with suppress(UnicodeError, ValueError):
            return b"".join(c.encode("latin-1" if c <= "ÿ" else "cp1252") for c in cell).decode()
    return cell


def _is_utf8(line: bytes) -> bool:
    try:
        line.decode()
    except UnicodeDecodeError:
        # One UTF-8 umlaut outweighs a stray byte.
        return re.search(rb"\xc3[\x80-\xbf]", line) is not None
    return True


def wide_encoding(content: bytes) -> str:
    """UTF-16 and UTF-32 without a mark show in the zero bytes around the first letters."""
    start = bytes(min(byte, 1) for byte in content[:8])
    patterns = {
        b"\1\0\0\0" * 2: "utf-32-le",
        b"\0\0\0\1" * 2: "utf-32-be",
        b"\1\0" * 4: "utf-16-le",
        b"\0\1" * 4: "utf-16-be",
    }
    return patterns.get(start, "")


def _guess_code_page(content: bytes) -> str:
    words = [word for word in re.findall(rb"[A-Za-z\x80-\xff]+", content[:200_000]) if not word.isascii()]
    words = [word[:60] for word in words[:_SAMPLE_WORDS]]
    letters = b"".join(words)
    if len(letters) > 20 and sum(byte > 127 for byte in letters) > 0.7 * len(letters):
        # Not the Latin alphabet.
        match = from_bytes(content[:200_000]).best()
        if match and not match.encoding.startswith("utf"):
            return match.encoding

    def plausibility(code_page: str) -> int:
        text = b"\n".join(words).decode(code_page, "replace")
        return sum(weight * len(pattern.findall(text)) for pattern, weight in _EVIDENCE)

    return max(CODE_PAGES, key=plausibility)
