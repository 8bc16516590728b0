"""Turns an uploaded picture into one that is safe to serve, named after its content."""

import re
import struct
import warnings
from base64 import b64decode, b64encode
from collections.abc import Callable
from dataclasses import dataclass
from hashlib import sha256
from io import BytesIO

from exercises.pictures.safe_svg import SvgRefused, clean_svg
from solvers.text import Text

MAX_BYTES = 5 * 1024 * 1024
MAX_PIXELS = 25_000_000
MAX_SIDE = 3000
FOLDER = "images/"
NAME = r"[0-9a-f]{32}\.(?:png|jpg|svg)"
CONTENT_TYPES = {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}

_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "PNG", b"\xff\xd8\xff": "JPEG", b"GIF87a": "GIF", b"GIF89a": "GIF"}
_REFERENCE = re.compile(rf"""(?:\]\(|\bimage['"]?:\s*['"]?){FOLDER}({NAME})""")
_TOO_LARGE = Text("Das Bild ist größer als 5 MB.", "The image is larger than 5 MB.")
_TOO_MANY_PIXELS = Text("Das Bild hat mehr als 25 Megapixel.", "The image has more than 25 megapixels.")
_DAMAGED = Text("Die Bilddatei ist beschädigt.", "The image file is damaged.")
_UNKNOWN = Text("Die Datei ist kein PNG-, JPEG- oder SVG-Bild.", "The file is not a PNG, JPEG or SVG image.")


class ImageError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message["en"])
        self.message = message


@dataclass(frozen=True, slots=True)
class Image:
    name: str
    content: bytes

    @property
    def address(self) -> str:
        """What an exercise's text writes, as in `![alt](address)`."""
        return FOLDER + self.name


def content_type(name: str) -> str:
    return CONTENT_TYPES[name.rpartition(".")[2]]


def image_names(text: str) -> list[str]:
    """The images that a text, or a whole exercise file, shows."""
    return list(dict.fromkeys(_REFERENCE.findall(text)))


def with_images_embedded(svg: str, find_image: Callable[[str], bytes | None]) -> str:
    """A figure of ours that needs no server."""

    def embedded(address: re.Match[str]) -> str:
        content = b64encode(find_image(address[1]) or b"").decode()
        return f'<image href="data:{content_type(address[1])};base64,{content}"'

    return re.sub(f'<image href="/{FOLDER}({NAME})"', embedded, svg)


def clean_image(content: bytes) -> Image:
    """Raises `ImageError`. Cleaning a clean image changes nothing. A GIF becomes a PNG of its first frame."""
    if len(content) > MAX_BYTES:
        raise ImageError(_TOO_LARGE)
    if _raster_format(content):
        suffix, cleaned = _clean_raster(content)
    else:
        suffix, cleaned = "svg", clean_drawing(content)
    return Image(f"{sha256(cleaned).hexdigest()[:32]}.{suffix}", cleaned)


def _raster_format(content: bytes) -> str | None:
    return next((name for start, name in _SIGNATURES.items() if content.startswith(start)), None)


def clean_drawing(content: bytes) -> bytes:
    if b"<svg" not in content[:20_000].replace(b"\0", b"") and b":svg" not in content[:20_000]:
        raise ImageError(_UNKNOWN)
    try:
        cleaned = clean_svg(content, _embedded_picture)
    except SvgRefused as error:
        raise ImageError(error.message) from error
    if len(cleaned) > MAX_BYTES:
        raise ImageError(_TOO_LARGE)
    return cleaned


def _embedded_picture(encoded: str) -> str | None:
    try:
        suffix, cleaned = _clean_raster(b64decode(encoded))
    except ValueError:
        return None
    return f"data:{CONTENT_TYPES[suffix]};base64,{b64encode(cleaned).decode()}"


def _clean_raster(content: bytes) -> tuple[str, bytes]:
    # Pillow is slow to import, and every page needs this module's names.
    from PIL import Image as Pillow
    from PIL import ImageOps

    kind = _raster_format(content)
    if kind is None:
        raise ImageError(_UNKNOWN)
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Pillow.open(BytesIO(content), formats=[kind]) as opened,
        ):
            if opened.width * opened.height > MAX_PIXELS:
                raise ImageError(_TOO_MANY_PIXELS)
            picture = ImageOps.exif_transpose(opened)
    except Pillow.DecompressionBombError as error:
        raise ImageError(_TOO_MANY_PIXELS) from error
    except ImageError:
        raise
    except (OSError, SyntaxError, ValueError, EOFError, TypeError, struct.error) as error:
        raise ImageError(_DAMAGED) from error
    if kind == "JPEG" and max(picture.size) <= MAX_SIDE and _is_bare_jpeg(content):
        return "jpg", content
    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda level: level / 256).convert("L")
    if picture.has_transparency_data:
        picture = picture.convert("RGBA")
    elif picture.mode not in ("1", "L"):
        picture = picture.convert("RGB")
    picture.info.clear()
    side = min(max(picture.size), MAX_SIDE)
    while True:
        picture.thumbnail((side, side))
        picture.save(written := BytesIO(), "JPEG" if kind == "JPEG" else "PNG", quality=90)
        if written.tell() <= MAX_BYTES:
            return "jpg" if kind == "JPEG" else "png", written.getvalue()
        side = side * 2 // 3


def _is_bare_jpeg(content: bytes) -> bool:
    """Only tables and one scan, as we write them. Encoding such a file again would only blur it."""
    position = 2
    while len(header := content[position : position + 4]) == 4:
        marker, length = struct.unpack(">HH", header)
        position += 2 + length
        if marker == 0xFFDA:
            return content.endswith(b"\xff\xd9") and not re.search(rb"\xff[^\0]", content[position:-2])
        if marker not in (0xFFDB, 0xFFC0, 0xFFC4) and (marker, length) != (0xFFE0, 16):
            return False
    return False
