"""The exercises that a tutor may start from. They are no part of the bank."""

from functools import cache
from pathlib import Path

import exercises
from exercises.format.source import read_source

_FOLDER = Path(exercises.__file__).parent / "examples"


@cache
def example_sources() -> dict[str, str]:
    return {file.stem: file.read_text(encoding="utf-8") for file in sorted(_FOLDER.glob("*.yaml"))}


@cache
def example_cards(lang: str) -> list[dict[str, str]]:
    """Each one's id, its title, and what it asks for."""

    def words(text: str | dict[str, str]) -> str:
        return text[lang] if isinstance(text, dict) else text

    cards = []
    for name, source in example_sources().items():
        data = read_source(source, name).data
        asked = [step for step in data.get("steps", {}).values() if step.get("points")]
        labels = [words(entry.get("label", "")) for entry in (*asked, *data.get("parts", {}).values())]
        plain = [label.rstrip(".") for label in labels if label and "{" not in label]
        cards.append({"id": name, "title": words(data["title"]), "asks": " · ".join(plain)})
    return cards
