"""Keeps cleaned images in the database, where every process and every backup finds them."""

from collections.abc import Iterable

from exercises.models import StoredImage
from exercises.pictures.images import Image, clean_image, image_names


def store_image(content: bytes | Image) -> Image:
    """Cleans and stores an upload, once however often it comes. Raises `ImageError`."""
    image = content if isinstance(content, Image) else clean_image(content)
    StoredImage.objects.bulk_create([StoredImage(image.name, image.content)], ignore_conflicts=True)
    return image


def stored_images(names: Iterable[str]) -> dict[str, bytes]:
    rows = StoredImage.objects.filter(name__in=list(names)).values_list("name", "content")
    return {name: bytes(content) for name, content in rows}


def missing_images(source: str) -> list[str]:
    """Those that an exercise shows, but that nobody has uploaded."""
    names = image_names(source)
    present = set(StoredImage.objects.filter(name__in=names).values_list("name", flat=True))
    return [name for name in names if name not in present]
