"""Text whose language is chosen when it is shown, not when it is made."""

from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, Protocol, runtime_checkable

import yaml

Language = Literal["en", "ru"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")
CATALOGUE = Path(__file__).parent / "catalogue"
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# While the page is being served, an entry that names a command gives way to its twin in `on_page.yaml`.
ON_PAGE = ContextVar("on_page", default=False)


@runtime_checkable
class Words(Protocol):
    def render(self, language: Language) -> str: ...


def render(words: object, language: Language) -> str:
    return words.render(language) if isinstance(words, Words) else str(words)


@dataclass(frozen=True)
class Text:
    """Wording that comes from a rule or material file."""

    en: str
    ru: str

    def render(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en


@dataclass(frozen=True)
class Joined:
    parts: Sequence[object]
    separator: str = ", "

    def render(self, language: Language) -> str:
        rendered = (render(part, language) for part in self.parts)
        return self.separator.join(part for part in rendered if part)


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    entries: dict[str, dict[str, str]] = yaml.load((CATALOGUE / f"{area}.yaml").read_bytes(), YAML_LOADER)
    return entries


class Message:
    """An entry of the catalogue, named `area.entry`, with the values for its blanks."""

    def __init__(self, key: str, /, **blanks: object) -> None:
        self.key = key
        self.blanks = blanks

    def render(self, language: Language) -> str:
        area, entry = self.key.split(".", 1)
        blanks = {name: render(value, language) for name, value in self.blanks.items()}
        wording = (ON_PAGE.get() and catalogue("on_page").get(self.key)) or catalogue(area)[entry]
        return wording[language].format_map(blanks).strip()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.blanks) == (other.key, other.blanks)

    def __hash__(self) -> int:
        return hash(self.key)

    def __repr__(self) -> str:
        return self.render("en")
