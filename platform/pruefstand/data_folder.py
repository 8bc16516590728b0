"""Where an installation keeps its database and secret key. Nothing is created until it is needed."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

_ROOT = Path(__file__).resolve().parents[2]
CHECKOUT = _ROOT if (_ROOT / "platform" / "pruefstand").is_dir() else None


class DataFolderError(Exception):
    def __init__(self, folder: Path, cause: str) -> None:
        super().__init__(
            f"The data folder {folder} cannot be used: {cause}. "
            "Set PRUEFSTAND_DATA to a folder that you may write to."
        )


def locate() -> Path:
    if chosen := os.environ.get("PRUEFSTAND_DATA"):
        return Path(chosen).expanduser().absolute()
    if CHECKOUT:
        return CHECKOUT / "data"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / "pruefstand"


def prepare(folder: Path) -> None:
    """Create the folder for its owner alone, and make sure that it takes new files."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except FileExistsError as error:
        raise DataFolderError(folder, "it is a file") from error
    except OSError as error:
        raise DataFolderError(folder, f"it is not writable ({error.strerror})") from error


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    try:
        if not path.exists():
            prepare(folder)
            _create_key(path)
        key = path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise DataFolderError(folder, f"{path.name} is not accessible ({error.strerror})") from error
    if not key:
        raise DataFolderError(folder, f"{path.name} is empty; delete it to get a new key")
    return key


def _create_key(path: Path) -> None:
    # A temporary file has mode 600. Linking it shows it whole or not at all, and only one process wins.
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=path.parent) as draft:
        draft.write(secrets.token_urlsafe(50))
        draft.flush()
        os.fsync(draft.fileno())
        with suppress(FileExistsError):
            os.link(draft.name, path)


def replace_secret_key(folder: Path, key: str) -> None:
    prepare(folder)
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=folder, delete=False) as draft:
        draft.write(key)
        draft.flush()
        os.fsync(draft.fileno())
    os.replace(draft.name, folder / "secret-key")
