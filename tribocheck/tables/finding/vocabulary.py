"""What the columns of a table may be. This is all that finding and reading a table knows of its subject."""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from tribocheck.messages import Message, Refusal
from tribocheck.model.schema import fold_key
from tribocheck.units.kinds import Kind
from tribocheck.units.unit_reader import read_unit


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    return fold_key(text.lower().replace("ё", "е").replace("’", "'"))


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+|⌀", fold(text)))


_COMMON_WORDS = set(map(fold, ("number", "of", "the", "for", "on", "at", "a", "число", "на", "в", "по")))


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind | None = None  # None for text
    labels: Mapping[str, str] = field(default_factory=dict)  # each with the key that it stands for
    other_keys: Mapping[str, float] = field(default_factory=dict)  # each with the factor that turns it into this field
    symbols: tuple[str, ...] = ()
    synonyms: tuple[str, ...] = ()  # never read as this field, and never passed over in silence
    # For text: what a word stands for, or None if it is unknown.
    meaning: Callable[[str], str | None] | None = None
    # For text: the meanings that a looser word may have, as `bronze` for any of several bronzes.
    family: Callable[[str], list[str]] = lambda word: []
    caption: bool = False  # it only describes the row, so a row that holds nothing else is not an entry
    required: bool = False  # it has no default, so what a table leaves out is taken from elsewhere
    minor: bool = False  # seldom given, so what merely resembles it deserves only a warning

    @property
    def numeric(self) -> bool:
        return self.kind is not None and self.kind.numeric

    def takes(self, unit: str) -> bool:
        try:
            self.require_unit(unit)
        except Refusal:
            return False
        return True

    def require_unit(self, unit: str) -> None:
        if self.kind and self.numeric:
            read_unit(unit, self.kind)
        elif unit:
            raise Refusal(Message("units.not_wanted", unit=unit))


class Vocabulary:
    def __init__(
        self, fields: Iterable[Field], replaced: Callable[[list[str]], set[int]] = lambda headers: set()
    ) -> None:
        """`replaced` picks, by their headers, the columns that are neither read nor kept."""
        self.fields = {each.name: each for each in fields}
        self.replaced = replaced
        self.owners = {key: each for each in self.fields.values() for key in (each.name, *each.other_keys)}
        labels: dict[str, set[str]] = {}
        for each in self.fields.values():
            for label, key in each.labels.items():
                labels.setdefault(fold(label), set()).add(key)
        # A label that two fields share names neither.
        self._keys = {label: min(keys) for label, keys in labels.items() if len(keys) == 1}
        self._keys |= {key: key for key in self.owners}
        names = {label: min(keys) for label, keys in labels.items()} | self._keys
        # Each of these is parted by whether the field is minor, so that a minor one never hides another.
        self._names = {
            minor: {name: key for name, key in names.items() if self.owners[key].minor == minor}
            for minor in (False, True)
        }
        self.symbols = {
            minor: {sign: each.name for each in self.fields.values() if each.minor == minor for sign in each.symbols}
            for minor in (False, True)
        }

    def key(self, name: str) -> str | None:
        return self._keys.get(fold(name))

    def near(self, name: str, has_unit: bool, minor: bool = False) -> str | None:
        """The key that a misspelt, shortened or lengthened name resembles."""
        folded, names = fold(name), self._names[minor]
        if close := difflib.get_close_matches(folded, names, n=1, cutoff=0.78):
            return names[close[0]]
        words = set(words_of(name)) - _COMMON_WORDS
        for known, key in names.items():
            known_words = set(known.split("_"))
            # With a unit after it, `load max [kN]` is a quantity; `speed class` may be just a remark.
            quantity = has_unit and self.owners[key].kind is not None
            if words and (words <= known_words or (known_words <= words and (quantity or len(known_words) > 1))):
                return key
        return None
