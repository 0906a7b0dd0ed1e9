"""What a title, a subheading or a jotted pair says of a field, such as `Speed 1500 rpm` or `Nylon bushings`.

It is never applied, since its reach is a guess; but a row that it may concern must not be judged without it.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise

from tribocheck.messages import Refusal
from tribocheck.tables.finding.headers import SCALE, Headers, is_unit, is_weight, units_within
from tribocheck.tables.finding.likeness import fields_meant
from tribocheck.tables.finding.vocabulary import Field, Vocabulary, words_of
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.reading import read_quantity
from tribocheck.units.typography import plain

LONGEST_TEXT = 300
_NUMBER = re.compile(r"(?<![^\W_Ø])(?<![-.,/^])[-+]?\d+(?: \d{3})*(?:[.,]\d+)?(?![\d])")
_POINTING = re.compile(r"(?i)(?:^|\b(?:at|under|при|под) |[=@] ?)$")
_IN_UNIT = re.compile(r"(?i)(?:\b(?:in|в)\s+|,\s*|[\[(])([^\s,;\])]+)")


@dataclass(frozen=True)
class Statement:
    """A text that gives a field a value or a unit, outside the field's column."""

    row: int
    text: str
    values: tuple[tuple[str, float | str | None], ...]  # each field that it may concern, with the value if readable
    named: bool = True  # or else it is guessed from a unit or a loose word
    unit: str = ""  # for `Loads in tonnes`, which states a unit and no value
    minor: bool = False  # it gives a value only to minor fields

    @property
    def names(self) -> list[str]:
        return list(dict(self.values))


def statements_in(row: int, cells: Sequence[object], vocabulary: Vocabulary) -> list[Statement]:
    """All that the cells of a row state, read as one text."""
    text = plain(" ".join(dict.fromkeys(str(cell) for cell in cells if not is_empty(cell)))[:LONGEST_TEXT])
    stated = [*_quantities(row, text, vocabulary), *_units(row, text, vocabulary)]
    for field in vocabulary.fields.values():
        if field.meaning and (meant := _word_in(text, field)):
            stated.append(Statement(row, text, ((field.name, meant),)))
        elif field.meaning and re.match(rf"(?i)({'|'.join(map(re.escape, (field.name, *field.labels)))})\W+\w", text):
            stated.append(Statement(row, text, ((field.name, None),)))
        elif family := [meant for word in _phrases(text) for meant in field.family(word)]:
            stated.append(Statement(row, text, tuple((field.name, meant) for meant in family), named=False))
    fields = vocabulary.fields
    return [replace(one, minor=not one.unit and all(fields[name].minor for name in one.names)) for one in stated]


def pairs_in(row: int, cells: dict[int, object], headers: Headers) -> Iterator[tuple[int, Statement]]:
    """The column and the statement of a row that starts with a field, such as `Speed | 3000 rpm`.

    `cells` are the filled ones, by column. A footnote that merely mentions a value is no pair.
    """
    fields = headers.vocabulary.fields
    column, first = next(((index, cell) for index, cell in cells.items() if isinstance(cell, str)), (0, ""))
    key = re.split(r"[:=]| [-—–] | (?=\d+(?![/\d]))", first)[0].strip()
    names = {field.name for field in fields_meant((key,), headers)}
    if "=" in first and not headers.field_of(key):
        names |= {field.name for field in fields.values() if key in (*field.symbols, *field.synonyms)}
    for statement in statements_in(row, list(cells.values()), headers.vocabulary) if names else ():
        name, value = statement.values[0]
        # Such as `Method: see the standard`.
        is_prose = value is None and len(cells) == 1 and not (fields[name].numeric or fields[name].synonyms)
        if names.intersection(statement.names) and not (statement.unit or statement.minor or is_prose):
            yield column, statement


def _phrases(text: str) -> list[str]:
    """The text's words, and its pairs of them for a name such as `SAE 660`."""
    words = re.findall(r"[^\W_]+", text)[:20]
    return [*words, *map(" ".join, pairwise(words))]


def _word_in(text: str, field: Field) -> str | None:
    words = re.findall(r"[^\s,;:()«»“”\"]+", text)[:20]
    phrases = (" ".join(words[i : i + n]).rstrip(".") for n in (4, 3, 2, 1) for i in range(len(words) - n + 1))
    return next(filter(None, map(field.meaning, phrases)), None) if field.meaning else None


def _mentioned(text: str, vocabulary: Vocabulary, symbols: bool = False) -> list[Field]:
    """The numeric fields that the text names most fully. Endings do not count."""

    def stems(words: str) -> set[str]:
        return {word[: max(4, len(word) - 2)] for word in words_of(words)}

    words = words_of(text)
    symbol = match[1] if symbols and (match := re.search(r"(\S+?) ?= ?$|(Ø) ?$", text)) else None
    lengths = {}
    for field in vocabulary.numeric:
        names = [field.name, *field.other_keys, *field.labels, *(word for word in field.synonyms if word[2:])]
        fitting = [len(parts) for parts in map(stems, names) if all(any(w.startswith(p) for w in words) for p in parts)]
        if fitting or (symbol and symbol in (*field.symbols, *field.synonyms)):
            lengths[field.name] = max(fitting, default=9)
    return [vocabulary.fields[name] for name, length in lengths.items() if length == max(lengths.values())]


def _value(field: Field, typed: str, before: str) -> float | None:
    """The value in SI. None if it is unreadable, or if it might be meant as another key: a diameter for a radius."""
    with suppress(Refusal):
        if field.kind and (not field.other_keys or set(words_of(field.name)) <= set(words_of(before))):
            return read_quantity(typed, field.kind)
    return None


def _quantities(row: int, text: str, vocabulary: Vocabulary) -> Iterator[Statement]:
    """A statement for each number that has a field's name before it or a field's unit after it."""
    start = 0
    for number in _NUMBER.finditer(text):
        before, start = text[start : number.start()], number.end()
        after = re.match(r" ?([^\s,;]*)", text[start:])
        unit = after[1].rstrip(".:") if after else ""
        unit = unit.removesuffix(")") if "(" not in unit else unit
        unit = unit if is_unit(unit) else ""
        start += after.end() if after and unit else 0
        named = _mentioned(before, vocabulary, symbols=True)
        suited = [field for field in vocabulary.numeric if unit and field.takes(unit)]
        if unit:
            named = [field for field in named if field in suited or is_weight(unit)]
        elif not re.search(r"[=:] ?$", before) and not _mentioned(" ".join(before.split()[-2:]), vocabulary):
            continue  # `Shafts of conveyor 2`
        elif not re.search(r"[=:] ?$", before):
            named = [field for field in named if field.takes("") or _is_label(before, field, vocabulary)]
        if fields := named or [field for field in suited if field.dimensional]:
            fields = [field for field in fields if not field.minor] or fields
            typed = f"{number[0]} {unit or next(iter(units_within(before.rstrip(' =:'))), '')}"
            values = tuple((field.name, _value(field, typed, before)) for field in fields)
            # `Bushings at 1500 rpm` speaks of the rows, where `Conveyor with a 1450 rpm motor` only holds a figure.
            pointed = _POINTING.search(text[: number.start()]) and not re.match(r" ?[^\W\d]", text[start:])
            yield Statement(row, text, values, named=bool(named or (pointed and len(fields) == 1)))


def _is_label(text: str, field: Field, vocabulary: Vocabulary) -> bool:
    key = vocabulary.key(text.partition(",")[0].partition("[")[0].partition("(")[0].strip(" -—"))
    return key is not None and vocabulary.owners[key] is field


def _units(row: int, text: str, vocabulary: Vocabulary) -> Iterator[Statement]:
    """A statement for each unit or scale that stands without a number, as in `Loads in tonnes`."""
    if scale := SCALE.search(text):
        for field in _mentioned(text, vocabulary) or vocabulary.numeric:
            yield Statement(row, text, ((field.name, None),), unit=scale[0])
    for match in _IN_UNIT.finditer(text):
        unit = match[1].rstrip(".:")
        if is_unit(unit) and not re.search(r"\d", text[match.end() : match.end() + 3]):
            named = _mentioned(text[: match.start()], vocabulary)
            suited = [field for field in vocabulary.numeric if unit[1:] and field.takes(unit)]
            named = [field for field in named if field.takes(unit) or is_weight(unit)]
            for field in named or suited:
                yield Statement(row, text, ((field.name, None),), unit=unit)
