"""Reads a choice: a word, or a part's designation with its maker, its suffixes, or another system's number."""

import fnmatch
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from tribocheck.messages import Joined, Message, Refusal, did_you_mean
from tribocheck.model.designation import OTHER_MAKER, UNKNOWN_SUFFIX, Designation, Traded
from tribocheck.model.quantity import Input
from tribocheck.packs.table_loader import fold_word
from tribocheck.units.iso286 import read_fit

MOST_CHOICES_LISTED = 12
_ACCURACY = re.compile(r"^\d{1,2}[^\W\d_]?\s*[-‑–]\s*")  # a class before a hyphen, as in 76-180205
_PIECE = re.compile(r"[^\W_]+")
Forms = tuple[tuple[str, str], ...]  # another system's numbers, each with what it stands for


def read_choice(spec: Input, typed: object) -> str:
    """The choice that a word means, whatever its letter case, spaces, hyphens and known endings."""
    text = str(typed)[:200] if type(typed) in (str, int, Designation) else ""
    if spec.fits:
        return read_fit(text)
    choices = _Choices(spec, spec.choices)
    if (word := choices.traded(text, spec.traded) if spec.traded else choices.with_known_suffix(text)) is not None:
        return word
    if spec.choices_from and any(letter.isdigit() for word in spec.choices for letter in word):
        raise _not_in_catalogue(spec, str(typed))
    if len(spec.choices) > MOST_CHOICES_LISTED:
        raise Refusal(Message("cases.unknown_word", word=str(typed)[:40], remedy=did_you_mean(text, spec.choices)))
    raise Refusal(Message("reading.unknown_choice", word=str(typed)[:40], choices=", ".join(spec.choices)))


def read_choice_or_name(spec: Input, typed: object) -> str:
    """The same, but that any text is taken where it may be only a name. Whether it is, the design decides."""
    try:
        return read_choice(spec, typed)
    except Refusal as refusal:
        if not spec.name_with or type(typed) not in (str, int) or not (name := " ".join(str(typed).split())[:80]):
            raise
        return Designation(name, name, objection=refusal.message)


def _not_in_catalogue(spec: Input, typed: str) -> Refusal:
    """The refusal of an unknown number, with no hint: a number that is nearly the same is a different part."""
    return Refusal(Joined([Message("cases.not_in_catalogue", word=typed[:40]), spec.otherwise or ""], " "))


def _gaps(word: str) -> set[int]:
    """Where, in the folded word, a hyphen or a space parts two digits. 601-2Z is not 6012 Z."""
    return {len(fold_word(word[: gap.start()])) for gap in re.finditer(r"(?<=\d)[\s_‑–-]+(?=\d)", word)}


def _stems(word: str, suffixes: tuple[str, ...]) -> list[str]:
    """A folded word, then what is left as each known ending comes off."""
    stems, endings = [word], list(map(fold_word, suffixes))
    for stem in stems:  # it grows as it is gone through
        shorter = [stem.removesuffix(ending).rstrip("/") for ending in endings if ending and stem.endswith(ending)]
        stems += [new for new in dict.fromkeys(shorter) if new not in stems]
    return stems


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a number from its suffix, the longest number first. No run of digits or of letters is cut."""
    ends = [run.end() for run in re.finditer(r"\d+|[^\W\d_]+", text)]
    yield from ((text[:end], text[end:]) for end in reversed(ends))


class _Choices:
    """Some choices of one input, by every way to spell them."""

    def __init__(self, spec: Input, words: Iterable[str]) -> None:
        self.spec = spec
        themselves = {word: word for word in words}
        labels = {word: label for word, label in spec.choices.items() if word in themselves}
        self.ways = {
            way: word for word, label in labels.items() for way in (label.en, label.ru, *spec.aliases.get(word, ()))
        } | themselves
        self.folded = {fold_word(way): way for way in self.ways}

    def _match(self, text: str, suffixes: tuple[str, ...]) -> tuple[str, str] | None:
        """The choice, and the known endings that follow it, folded."""
        word = fold_word(text)
        for stem in (stem for stem in _stems(word, suffixes) if stem in self.folded):
            gaps = {gap for gap in _gaps(text) if gap < len(stem)}
            if not self.spec.choices_from or gaps <= _gaps(self.folded[stem]):
                return self.ways[self.folded[stem]], word.removeprefix(stem)
        return None

    def with_known_suffix(self, text: str) -> str | None:
        match = self._match(text, self.spec.suffixes)
        return match and match[0]

    def traded(self, typed: str, traded: Traded) -> Designation | None:
        """The row that a traded designation means. A row that bears the typed maker's name comes first.

        It is refused where two rows claim it, or where its maker or its system has a row that it would pass by.
        """
        rows, word = tuple(self.spec.choices), " ".join(typed.split())
        text, maker = _without_maker(typed, _makers(traded))
        numbers = _rows_by_maker(rows, _makers(traded)).get(maker, {}) if maker else {}
        stands_for = {row: plain[0] for row, n in numbers.items() if (plain := self.in_any_spelling(n, traded))}
        match = self.in_any_spelling(text, traded)
        if of_maker := _Choices(self.spec, numbers.values()).in_any_spelling(text, traded):
            row, *rivals = (row for row, number in numbers.items() if fold_word(number) == fold_word(of_maker[0]))
            if match and match[0] != stands_for.get(row):
                rivals.append(match[0])
            if rivals:
                raise Refusal(Message("lookups.rival_rows", word=word[:40], rows=Joined([row, *rivals])))
            return Designation(row, word, frozenset(self._marks(*of_maker, traded)))
        if match is None:
            return None
        closing = [row for row, plain in stands_for.items() if plain == match[0]]
        if not closing and not self.with_any_suffix(text, traded):  # it is typed in another system
            closing = self._in_other_systems(match[0], traded)
        if closing:
            raise Refusal(Message("lookups.closed_spelling", word=word[:40], row=match[0], rows=Joined(closing)))
        marks = self._marks(*match, traded) | ({OTHER_MAKER} if maker in traded.other_makers else set())
        return Designation(match[0], word, frozenset(marks))

    def _in_other_systems(self, row: str, traded: Traded) -> list[str]:
        """The other rows that are this one under another system's number."""
        return [
            other
            for other, spellings in _foreign_rows(tuple(self.spec.choices), _forms(traded)).items()
            if other != row
            and any(match[0] == row for spelt in spellings if (match := self.with_any_suffix(spelt, traded)))
        ]

    def in_any_spelling(self, text: str, traded: Traded) -> tuple[str, str] | None:
        return next(
            filter(None, (self.with_any_suffix(spelt, traded) for spelt in _spellings(text, _forms(traded)))), None
        )

    def _marks(self, row: str, suffix: str, traded: Traded) -> set[str]:
        """Those of the suffix, and of the row's own ending, which in another system may be a part of its number."""
        spellings = _spellings(_without_maker(row, _makers(traded))[0], _forms(traded))
        endings = [re.sub(r"^\D*", "", fold_word(spelt + suffix)) for spelt in spellings]
        marks = {mark for mark, signs in traded.marks.items() for s in signs if any(fold_word(s) in e for e in endings)}
        is_known = all("" in _stems(fold_word(piece), self.spec.suffixes) for piece in _PIECE.findall(suffix))
        return marks if is_known else marks | {UNKNOWN_SUFFIX}

    def with_any_suffix(self, text: str, traded: Traded) -> tuple[str, str] | None:
        if match := self._match(text, self.spec.suffixes):
            return match
        for number, suffix in _cuts(text):
            if match := self._match(number, ()):
                pieces = list(map(fold_word, _PIECE.findall(suffix)))
                stems = {stem for piece in pieces for stem in _stems(piece, self.spec.suffixes)}
                # Bare digits are a bore or a width of its own, as in 628/8 and 6203-5/8.
                is_other = any(map(str.isdigit, pieces)) or any(
                    fnmatch.filter(stems, fold_word(other)) for other in traded.other_parts
                )
                return None if is_other else (match[0], suffix)
        return None


def _makers(traded: Traded) -> tuple[str, ...]:
    return (*traded.maker, *traded.other_makers)


def _forms(traded: Traded) -> Forms:
    return tuple(traded.forms.items())


@lru_cache(maxsize=16)
def _rows_by_maker(rows: tuple[str, ...], makers: tuple[str, ...]) -> Mapping[str, Mapping[str, str]]:
    """The rows that bear each maker's name, with their numbers."""
    by_maker: dict[str, dict[str, str]] = {}
    for row in rows:
        number, maker = _without_maker(row, makers)
        if maker:
            by_maker.setdefault(maker, {})[row] = number
    return by_maker


@lru_cache(maxsize=16)
def _foreign_rows(rows: tuple[str, ...], forms: Forms) -> Mapping[str, list[str]]:
    """The rows that are numbered in another system, with their other spellings."""
    return {row: spellings for row in rows if (spellings := _spellings(row, forms)[1:])}


def _without_maker(typed: str, makers: tuple[str, ...]) -> tuple[str, str]:
    """The text without a maker's name, and that name as the rule lists it, if there is one."""
    text = typed.strip()
    for maker in makers:
        name = rf"(?<![^\W\d_]){re.escape(maker)}(?![^\W\d_])"
        rest = re.sub(rf"(?i)[\s,(/-]*{name}[\s,:)-]*", " ", text, count=1)
        if rest != text:
            return rest.strip(), maker
    return text, ""


def _spellings(text: str, forms: Forms) -> list[str]:
    """The text as it stands; then another system's number without its class, and in the catalogue's system."""
    bare = _ACCURACY.sub("", text)
    translated = list(_in_own_system(bare, forms))
    return [text, *([bare] if translated else []), *_in_own_system(text, forms), *translated]


def _in_own_system(text: str, forms: Forms) -> Iterator[str]:
    """The text with its number put into the catalogue's system, by each form that it fits."""
    for number, suffix in _cuts(text):
        folded = fold_word(number)
        for form, meaning in forms if not _gaps(number) else ():
            signs = list(zip(fold_word(form), folded, strict=False))
            if len(fold_word(form)) == len(folded) and all(a == b or (a == "#" and b.isdigit()) for a, b in signs):
                digits = iter([sign for wanted, sign in signs if wanted == "#"])
                yield "".join(next(digits, sign) if sign == "#" else sign for sign in meaning) + " " + suffix
