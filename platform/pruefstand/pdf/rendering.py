"""Compiles a template in a folder that holds nothing but its own files."""

import json
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import typst

_SHARED = [Path(__file__).with_name(name) for name in ("style.typ", "prose.typ")]
_FILE_NAME = re.compile(r"\w[\w.-]*", re.ASCII)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
# The fonts inside typst cover Latin, Greek, Cyrillic, punctuation and mathematics.
_OTHER_SCRIPT = re.compile(r"[\u0530-\u1cff\u2e80-\ud7ff]")


class PdfError(Exception):
    """The template or one of its files cannot be typeset."""


def render_pdf(template: Path, data: Mapping[str, Any], files: Mapping[str, bytes] | None = None) -> bytes:
    """The template finds `data` in `data.json`, the shared style in `style.typ` and `files` beside them."""
    # Only a process that prints pays for the import.
    import typst

    as_json = json.dumps(_printable(data), ensure_ascii=False, allow_nan=False)
    own = {"main.typ": template.read_bytes(), "data.json": as_json.encode()}
    own |= {path.name: path.read_bytes() for path in _SHARED}
    for name in files or {}:
        if name in own or not _FILE_NAME.fullmatch(name):
            raise PdfError(f"{name!r} cannot be the name of a file beside a template.")
    fonts = _fonts(with_system=bool(_OTHER_SCRIPT.search(as_json)))
    with TemporaryDirectory(prefix="pruefstand-pdf-") as folder:
        root = Path(folder)
        for name, content in {**(files or {}), **own}.items():
            (root / name).write_bytes(content)
        try:
            return typst.compile(root / "main.typ", root=root, font_paths=fonts)
        except typst.TypstError as error:
            raise PdfError(f"{template.name}: {error.message}") from error


@cache
def _fonts(*, with_system: bool) -> "typst.Fonts":
    """The machine's fonts join in only where they must, so that a PDF looks the same on any machine."""
    import typst

    return typst.Fonts(include_system_fonts=with_system)


def _printable(value: Any) -> Any:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", _UNPRINTABLE.sub("", value))
    if isinstance(value, Mapping):
        return {key: _printable(entry) for key, entry in value.items()}
    if isinstance(value, list | tuple):
        return [_printable(entry) for entry in value]
    return value
