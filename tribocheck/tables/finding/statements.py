"""What a title or a subheading says of the rows below it, such as `Speed 1500 rpm` or `Nylon bushings`.

It is never applied, since its reach is a guess; but a row that it may concern must not be judged without it.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from tribocheck.messages import Refusal
from tribocheck.tables.finding.header_text import SCALE, is_unit, is_weight, units_within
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
    row: int
    text: str
    values: tuple[tuple[str, float | str | None], ...]  # each field that it may concern, with the value if readable
    named: bool = True  # or else it is guessed from a unit or a loose word
    unit: str = ""  # for `Loads in tonnes`, which states a unit and no value
    minor: bool = False  # it gives a value only to minor fields

    @property
    def names(self) -> list[str]:
        return list(dict(self.values))


def statements_in(row: int, cells: Sequence[Any], vocabulary: Vocabulary) -> list[Statement]:
    text = plain(" ".join(dict.fromkeys(str(cell) for cell in cells if not is_empty(cell)))[:LONGEST_TEXT])
    found = [*_quantities(row, text, vocabulary), *_units(row, text, vocabulary)]
    for field in vocabulary.fields.values():
        if field.meaning and (meant := _word_in(text, field)):
            found.append(Statement(row, text, ((field.name, meant),)))
        elif field.meaning and re.match(rf"(?i)({'|'.join(map(re.escape, (field.name, *field.labels)))})\W+\w", text):
            found.append(Statement(row, text, ((field.name, None),)))
        elif family := [meant for word in _phrases(text) for meant in field.family(word)]:
            found.append(Statement(row, text, tuple((field.name, meant) for meant in family), named=False))
    fields = vocabulary.fields
    return [replace(each, minor=not each.unit and all(fields[name].minor for name in each.names)) for each in found]


def _phrases(text: str) -> list[str]:
    """Its words, and its pairs of them for a name such as `SAE 660`."""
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
    symbol = found[1] if symbols and (found := re.search(r"(\S+?) ?= ?$|(Ø) ?$", text)) else None
    lengths = {}
    for field in (each for each in vocabulary.fields.values() if each.numeric):
        names = [field.name, *field.other_keys, *field.labels, *(each for each in field.synonyms if each[2:])]
        fitting = [len(parts) for parts in map(stems, names) if all(any(w.startswith(p) for w in words) for p in parts)]
        if fitting or (symbol and symbol in (*field.symbols, *field.synonyms)):
            lengths[field.name] = max(fitting, default=9)
    return [vocabulary.fields[name] for name, length in lengths.items() if length == max(lengths.values())]


def _value(field: Field, typed: str, before: str) -> float | None:
    """Not for a field that has other keys, such as a diameter for a radius, unless it is the one named."""
    with suppress(Refusal):
        if field.kind and (not field.other_keys or set(words_of(field.name)) <= set(words_of(before))):
            return read_quantity(typed, field.kind)
    return None


def _quantities(row: int, text: str, vocabulary: Vocabulary) -> Iterator[Statement]:
    start = 0
    for number in _NUMBER.finditer(text):
        before, start = text[start : number.start()], number.end()
        after = re.match(r" ?([^\s,;]*)", text[start:])
        unit = after[1].rstrip(".:") if after else ""
        unit = unit.removesuffix(")") if "(" not in unit else unit
        unit = unit if is_unit(unit) else ""
        start += after.end() if after and unit else 0
        named = _mentioned(before, vocabulary, symbols=True)
        suited = [each for each in vocabulary.fields.values() if unit and each.numeric and each.takes(unit)]
        if unit:
            named = [each for each in named if each in suited or is_weight(unit)]
        elif not re.search(r"[=:] ?$", before) and not _mentioned(" ".join(before.split()[-2:]), vocabulary):
            continue  # `Shafts of conveyor 2`
        elif not re.search(r"[=:] ?$", before):
            named = [each for each in named if each.takes("") or _is_label(before, each, vocabulary)]
        if fields := named or [each for each in suited if each.kind and each.kind.coherent]:
            fields = [each for each in fields if not each.minor] or fields
            typed = f"{number[0]} {unit or next(iter(units_within(before.rstrip(' =:'))), '')}"
            values = tuple((each.name, _value(each, typed, before)) for each in fields)
            # `Bushings at 1500 rpm` speaks of the rows, where `Conveyor with a 1450 rpm motor` only holds a figure.
            pointed = _POINTING.search(text[: number.start()]) and not re.match(r" ?[^\W\d]", text[start:])
            yield Statement(row, text, values, named=bool(named or (pointed and len(fields) == 1)))


def _is_label(text: str, field: Field, vocabulary: Vocabulary) -> bool:
    key = vocabulary.key(text.partition(",")[0].partition("[")[0].partition("(")[0].strip(" -—"))
    return key is not None and vocabulary.owners[key] is field


def _units(row: int, text: str, vocabulary: Vocabulary) -> Iterator[Statement]:
    if scale := SCALE.search(text):
        for field in _mentioned(text, vocabulary) or [each for each in vocabulary.fields.values() if each.numeric]:
            yield Statement(row, text, ((field.name, None),), unit=scale[0])
    for found in _IN_UNIT.finditer(text):
        unit = found[1].rstrip(".:")
        if is_unit(unit) and not re.search(r"\d", text[found.end() : found.end() + 3]):
            named = _mentioned(text[: found.start()], vocabulary)
            suited = [each for each in vocabulary.fields.values() if unit[1:] and each.numeric and each.takes(unit)]
            for field in [each for each in named if each.takes(unit) or is_weight(unit)] or suited:
                yield Statement(row, text, ((field.name, None),), unit=unit)
