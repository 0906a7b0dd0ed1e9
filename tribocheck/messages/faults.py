"""What is wrong with an input, and where."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass

from tribocheck.messages.words import Language, Message, Words

MOST_FAULTS_SHOWN = 50


@dataclass(frozen=True)
class Place:
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return ": ".join(part for part in (position, self.key) if part)


@dataclass(frozen=True)
class Fault:
    """A cause with its remedy, at a place."""

    message: Words
    place: Place = Place()

    def render(self, language: Language) -> str:
        return ": ".join(part for part in (str(self.place), self.message.render(language)) if part)


class Refusal(ValueError):
    """Raised by a reader that knows the cause but not the place. Its caller turns it into a Fault."""

    def __init__(self, message: Words) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        return self.message.render("en")


class InputError(ValueError):
    """Bad input, or work that could not be done. `str()` lists every fault found."""

    def __init__(self, faults: Iterable[Fault], language: Language | None = None) -> None:
        self.faults = tuple(faults)
        self.language = language
        super().__init__(self.faults, language)

    @classmethod
    def of(cls, message: Words, file: object = "") -> "InputError":
        return cls([Fault(message, Place(str(file)))])

    def render(self, language: Language) -> str:
        lines = list(dict.fromkeys(fault.render(language) for fault in self.faults))
        if len(lines) > MOST_FAULTS_SHOWN:
            more = Message("reading.more_faults", count=len(lines) - MOST_FAULTS_SHOWN)
            lines[MOST_FAULTS_SHOWN:] = [more.render(language)]
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.render(self.language or "en")


def could_be_slip(typed: str, known: str) -> bool:
    """False where a whole word differs: `axial_load` is another quantity than `radial_load`, not a typo of it."""
    ours, theirs = (re.findall(r"[^\W_]+", name.lower()) for name in (typed[:80], known))
    if len(ours) < 2 or len(theirs) < 2:
        return True

    def unmatched(words: list[str], others: list[str]) -> bool:
        return any(
            not difflib.get_close_matches(word, others, cutoff=0.74)
            and not any(other.startswith(word[:4]) or word.startswith(other) for other in others)
            for word in words
        )

    return not (unmatched(ours, theirs) and unmatched(theirs, ours))


def did_you_mean(typed: str, known: Iterable[str]) -> Message:
    """The remedy for an unknown name: the nearest known ones, or else all of them."""
    names = list(known)
    close = difflib.get_close_matches(typed[:80], names, n=6, cutoff=0.6)
    # A symbol's subscript is too short to be a word.
    near = [name for name in close if len(typed) < 8 or could_be_slip(typed, name)][:2]
    near = near or [name for name in names if typed in name.split("_")][:4]
    if near:
        return Message("reading.did_you_mean", names=", ".join(near))
    return Message("reading.known_names", names=", ".join(names))
