"""Reads a choice: a word, or a part's designation with its maker, its suffixes, or another system's number."""

import fnmatch
import re
from collections.abc import Iterable, Iterator

from tribocheck.messages import Joined, Message, Refusal, Words, did_you_mean
from tribocheck.model.designation import OTHER_MAKER, UNKNOWN_SUFFIX, Designation, Traded
from tribocheck.model.rule_file import Input
from tribocheck.packs.table_loader import fold_word
from tribocheck.units.iso286 import read_fit

MOST_CHOICES_LISTED = 12
_ACCURACY = re.compile(r"^\d{1,2}[^\W\d_]?\s*[-‑–]\s*")  # a class before a hyphen, as in 76-180205
_PIECE = re.compile(r"[^\W_]+")


def read_choice(spec: Input, typed: object) -> str:
    """The choice that a word means, whatever its letter case, spaces, hyphens and known endings."""
    text = str(typed)[:200] if type(typed) in (str, int, Designation) else ""
    if spec.fits:
        return read_fit(text)
    choices = _Choices(spec, spec.choices)
    if (word := choices.traded(text, spec.traded) if spec.traded else choices.with_known_suffix(text)) is not None:
        return word
    if spec.choices_from and any(letter.isdigit() for word in spec.choices for letter in word):
        raise Refusal(not_in_catalogue(spec, str(typed)))
    if len(spec.choices) > MOST_CHOICES_LISTED:
        raise Refusal(Message("cases.unknown_word", word=str(typed)[:40], remedy=did_you_mean(text, spec.choices)))
    raise Refusal(Message("reading.unknown_choice", word=str(typed)[:40], choices=", ".join(spec.choices)))


def read_choice_or_name(spec: Input, typed: object) -> str:
    """The same, but that any text is taken where it may be only a name. Whether it is, the design decides."""
    try:
        return read_choice(spec, typed)
    except Refusal:
        if not spec.name_with or type(typed) not in (str, int) or not (name := " ".join(str(typed).split())[:80]):
            raise
        return Designation(name, name, is_listed=False)


def not_in_catalogue(spec: Input, typed: str) -> Words:
    """It gives no hint, since a part number that is nearly the same is a different part."""
    return Joined([Message("cases.not_in_catalogue", word=typed[:40]), spec.otherwise or ""], " ")


def _gaps(word: str) -> set[int]:
    """Where, in the folded word, a hyphen or a space parts two digits. 601-2Z is not 6012 Z."""
    return {len(fold_word(word[: gap.start()])) for gap in re.finditer(r"(?<=\d)[\s_‑–-]+(?=\d)", word)}


def _stems(word: str, suffixes: tuple[str, ...]) -> list[str]:
    """A folded word, then what is left as each known ending comes off."""
    stems, endings = [word], list(map(fold_word, suffixes))
    for stem in stems:  # it grows as it is gone through
        shorter = [stem.removesuffix(ending).rstrip("/") for ending in endings if ending and stem.endswith(ending)]
        stems += [each for each in dict.fromkeys(shorter) if each not in stems]
    return stems


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a number from its suffix, the longest number first. No run of digits or of letters is cut."""
    ends = [run.end() for run in re.finditer(r"\d+|[^\W\d_]+", text)]
    yield from ((text[:end], text[end:]) for end in reversed(ends))


class _Choices:
    """Some choices of one input, by every way to spell them."""

    def __init__(self, spec: Input, words: Iterable[str]) -> None:
        self.spec = spec
        own = {word: word for word in words}
        labels = {word: label for word, label in spec.choices.items() if word in own}
        self.ways = {
            way: word for word, label in labels.items() for way in (label.en, label.ru, *spec.aliases.get(word, ()))
        } | own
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
        """A works' row that bears the typed maker's name comes first, and closes the catalogue's row to that maker."""
        text, maker = _without_maker(typed, traded)
        parted = {row: _without_maker(row, traded) for row in self.spec.choices} if maker else {}
        numbers = {row: number for row, (number, name) in parted.items() if name == maker}
        meant = {row: found[0] for row, number in numbers.items() if (found := self.in_any_spelling(number, traded))}
        match = self.in_any_spelling(text, traded)
        if own := _Choices(self.spec, numbers.values()).in_any_spelling(text, traded):
            row, *rivals = (row for row, number in numbers.items() if fold_word(number) == fold_word(own[0]))
            if rivals or (match and match[0] != meant.get(row)):  # two of the works' rows claim it
                return None
            return Designation(row, " ".join(typed.split()), frozenset(self._marks(*own, traded)))
        if match is None or match[0] in meant.values():
            return None
        if not self.with_any_suffix(text, traded) and self._has_foreign_row(match[0], traded):
            return None
        marks = self._marks(*match, traded) | ({OTHER_MAKER} if maker in traded.other_makers else set())
        return Designation(match[0], " ".join(typed.split()), frozenset(marks))

    def _has_foreign_row(self, row: str, traded: Traded) -> bool:
        """Whether another row is this one in another system, so that a number of that system must not pass it by."""
        spellings = (spelt for other in self.spec.choices if other != row for spelt in _spellings(other, traded)[1:])
        return any(found[0] == row for spelt in spellings if (found := self.with_any_suffix(spelt, traded)))

    def in_any_spelling(self, text: str, traded: Traded) -> tuple[str, str] | None:
        return next(filter(None, (self.with_any_suffix(spelt, traded) for spelt in _spellings(text, traded))), None)

    def _marks(self, row: str, suffix: str, traded: Traded) -> set[str]:
        """Those of the suffix, and of the row's own ending, which in another system may be a part of its number."""
        spellings = _spellings(_without_maker(row, traded)[0], traded)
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


def _without_maker(typed: str, traded: Traded) -> tuple[str, str]:
    """The text without a maker's name, and that name as the rule lists it, if there is one."""
    text = typed.strip()
    for maker in (*traded.maker, *traded.other_makers):
        name = rf"(?<![^\W\d_]){re.escape(maker)}(?![^\W\d_])"
        rest = re.sub(rf"(?i)[\s,(/-]*{name}[\s,:)-]*", " ", text, count=1)
        if rest != text:
            return rest.strip(), maker
    return text, ""


def _spellings(text: str, traded: Traded) -> list[str]:
    """The text as it stands; then another system's number without its class, and in the catalogue's system."""
    bare = _ACCURACY.sub("", text)
    translated = list(_in_own_system(bare, traded))
    return [text, *([bare] if translated else []), *_in_own_system(text, traded), *translated]


def _in_own_system(text: str, traded: Traded) -> Iterator[str]:
    """The text with its number put into the catalogue's system, by each form that it fits."""
    for number, suffix in _cuts(text):
        folded = fold_word(number)
        for form, meaning in traded.forms.items() if not _gaps(number) else ():
            signs = list(zip(fold_word(form), folded, strict=False))
            if len(fold_word(form)) == len(folded) and all(a == b or (a == "#" and b.isdigit()) for a, b in signs):
                digits = iter([sign for wanted, sign in signs if wanted == "#"])
                yield "".join(next(digits, sign) if sign == "#" else sign for sign in meaning) + " " + suffix
