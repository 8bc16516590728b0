"""Opens an upload: text in any usual encoding, XML without entities, and ZIP files within limits."""

import codecs
import re
import zipfile
import zlib
from html.entities import html5
from io import BytesIO
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from exercises.exchange.markdown_writing import TOKEN
from exercises.exchange.outcomes import FileRefused

MAX_UPLOAD = 50 * 1024 * 1024
MAX_UNPACKED = 200 * 1024 * 1024
_MAX_ENTRIES = 20_000
_MAX_TAGS = 2_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_DECLARED = re.compile(
    rb"""\s*<\?xml[^>]{0,100}encoding=["']((?:iso|windows|cp|shift|euc|gb|big|koi|mac)[\w-]*)""",
    re.IGNORECASE,
)
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufeff\ufffe\uffff]")


def refuse_large(size: int) -> None:
    if size > MAX_UPLOAD:
        raise FileRefused("Die Datei ist größer als 50 MB.", "The file is larger than 50 MB.")


def decode(content: bytes) -> str:
    """With plain line ends, and without the characters that stand for values while a text is converted."""
    encodings = [name for mark, name in _MARKS.items() if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    declared = _DECLARED.match(content)
    for encoding in encodings or ["utf-8", *([declared[1].decode()] if declared else []), "cp1252"]:
        try:
            text = content.decode(encoding)
        except (UnicodeDecodeError, LookupError):
            continue
        return without_tokens(text.replace("\r\n", "\n").replace("\r", "\n"))
    raise FileRefused(
        "Die Datei ist kein lesbarer Text. Speichern Sie sie als UTF-8.",
        "The file is not readable text. Save it as UTF-8.",
    )


def without_tokens(text: str) -> str:
    return TOKEN.sub("", _UNPRINTABLE.sub("", text))


def parse_xml(text: str) -> Element:
    """Without namespaces, which some exporters add and others leave out."""
    if text.count("<") > _MAX_TAGS:
        raise FileRefused("Die Datei hat zu viele Elemente.", "The file has too many elements.")
    text = re.sub(r"\A\s*<\?xml[^>]*>", lambda declaration: "\n" * declaration[0].count("\n"), text)
    try:
        root: Element = ElementTree.fromstring(re.sub(r"&([A-Za-z]{2,10};)", _html_entity, text))
    except DefusedXmlException as error:
        raise FileRefused(
            "Die Datei definiert XML-Entitäten. Diese werden nicht aufgelöst.",
            "The file defines XML entities, which are not expanded.",
        ) from error
    except ParseError as error:
        raise FileRefused(
            f"Die Datei ist kein gültiges XML: {error}.", f"The file is not valid XML: {error}."
        ) from error
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.text = element.text and without_tokens(element.text)
    return root


def _html_entity(match: re.Match[str]) -> str:
    """Files written by hand use `&nbsp;`, which XML does not know. Its number means the same in both."""
    if match[1] in ("lt;", "gt;", "amp;", "quot;", "apos;") or match[1] not in html5:
        return match[0]
    return "".join(f"&#{ord(sign)};" for sign in html5[match[1]])


def unpack(content: bytes) -> dict[str, bytes]:
    """The sizes that a ZIP states are checked first, and no entry is read beyond its stated size."""
    try:
        with zipfile.ZipFile(BytesIO(content)) as archive:
            entries = [e for e in archive.infolist() if not e.is_dir() and not _is_litter(e.filename)]
            if sum(entry.file_size for entry in entries) > MAX_UNPACKED or len(entries) > _MAX_ENTRIES:
                raise FileRefused(
                    "Entpackt hat die Datei mehr als 200 MB oder 20 000 Einträge.",
                    "Unpacked, the file has more than 200 MB or 20,000 entries.",
                )
            if any(
                entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries
            ):
                # The other methods unpack without a limit.
                raise NotImplementedError
            files = {}
            for entry in entries:
                with archive.open(entry) as stream:
                    files[entry.filename.replace("\\", "/")] = stream.read(entry.file_size)
            return files
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError) as error:
        raise FileRefused(
            "Die ZIP-Datei ist beschädigt, verschlüsselt oder unüblich gepackt.",
            "The ZIP file is damaged, encrypted or packed in an unusual way.",
        ) from error


def _is_litter(path: str) -> bool:
    return any(piece == "__MACOSX" or (piece.startswith(".") and piece != ".") for piece in path.split("/"))
