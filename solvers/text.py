"""Words in both languages, for the layers that run without Django's translations."""

from dataclasses import dataclass

LANGUAGES = ("de", "en")


@dataclass(frozen=True, slots=True)
class Text:
    """One wording a language. Where one is missing, the other stands in."""

    de: str = ""
    en: str = ""

    def __getitem__(self, lang: str) -> str:
        return (self.de or self.en) if lang.startswith("de") else (self.en or self.de)

    def __bool__(self) -> bool:
        return bool(self.de or self.en)

    def format(self, lang: str, **values: object) -> str:
        """Fill in one of the product's own messages. Never call this on an author's text."""
        return self[lang].format(**values)

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls(words, words)
