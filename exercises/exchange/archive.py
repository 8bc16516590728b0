"""Our own files: a folder or a ZIP with a YAML file an exercise, and their images beside them."""

import zipfile
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path

from exercises.exchange.outcomes import Imported, Skipped
from exercises.format.source import decode
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.pictures.images import FOLDER, Image, ImageError, clean_image, image_names
from solvers.text import Text

TYPE = "pruefstand"
# The same exercises give the same bytes.
_NO_DATE = (1980, 1, 1, 0, 0, 0)


def write_archive(sources: Mapping[str, str], images: Mapping[str, bytes]) -> bytes:
    """`sources` are by id, and `images` by name."""
    files = {f"{name}.yaml": source.encode() for name, source in sources.items()}
    files |= {FOLDER + name: content for name, content in images.items()}
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, content in sorted(files.items()):
            entry = zipfile.ZipInfo(path, _NO_DATE)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def write_to_folder(exercise: Imported, folder: Path) -> None:
    """Raises `FileExistsError` in place of overwriting another exercise."""
    (folder / FOLDER if exercise.images else folder).mkdir(parents=True, exist_ok=True)
    path, content = folder / f"{exercise.id}.yaml", exercise.source.encode()
    if not (path.exists() and path.read_bytes() == content):
        with path.open("xb") as stream:
            stream.write(content)
    for image in exercise.images.values():
        (folder / image.address).write_bytes(image.content)


def read_exercise(path: str, content: bytes, files: Mapping[str, bytes]) -> Imported | Skipped:
    """`files` are its neighbours, by their names without a folder."""
    try:
        source = decode(content, path).removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        exercise = load_text(source, path)
    except ExerciseError as error:
        first = error.problems[0]
        return Skipped(
            path,
            TYPE,
            Text(f"Zeile {first.line}: {first.message.de}", f"Line {first.line}: {first.message.en}"),
        )
    images: dict[str, Image] = {}
    for name in filter(files.__contains__, image_names(source)):
        try:
            images[name] = clean_image(files[name])
        except ImageError as error:
            return Skipped(path, TYPE, Text(f"{name}: {error.message.de}", f"{name}: {error}"))
        source = source.replace(FOLDER + name, images[name].address)
    return Imported(path, TYPE, exercise.id, source, {image.name: image for image in images.values()})
