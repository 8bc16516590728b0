"""Where a bank keeps its files: a folder a topic, a file an exercise, named by its id."""

from pathlib import Path

SHIPPED_BANK = Path(__file__).parents[1] / "bank"


def bank_files(folder: Path = SHIPPED_BANK) -> dict[str, Path]:
    """By id."""
    return {path.stem: path for path in sorted(folder.glob("*/*.yaml"))}
