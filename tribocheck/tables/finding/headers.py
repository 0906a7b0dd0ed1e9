"""Reads the header of one column, which may stand in several tiers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.finding.header_text import (
    NO_UNIT,
    SCALE,
    header_text,
    is_factor,
    is_symbol,
    is_unit,
    is_weight,
    one_line,
    splits,
    unbracketed,
    units_within,
    without_marks,
    without_symbol,
)
from tribocheck.tables.finding.vocabulary import Field, Vocabulary
from tribocheck.tables.sheets.grid import Untrusted
from tribocheck.units.unit_reader import read_unit

Tiers = tuple[Any, ...]  # the cells of one column's header, from the top, without the empty ones


@dataclass(frozen=True)
class Column:
    index: int
    field: Field = field(compare=False)
    key: str  # as a case would spell it
    unit: str = ""

    @property
    def name(self) -> str:
        return self.field.name

    @property
    def factor(self) -> float:
        return self.field.other_keys.get(self.key, 1.0)


@dataclass(frozen=True)
class Reading:
    """A header that names a field, soundly or not."""

    key: str
    unit: str = ""
    fault: Words | None = None


def joined(tiers: Tiers) -> str:
    """The tiers as one header, with a unit that stands alone in brackets."""
    texts = [one_line(header_text(cell)) for cell in tiers]
    if texts[1:] and is_unit(texts[-1]):
        texts[-1] = f"[{unbracketed(texts[-1])}]"
    return " ".join(texts)


def is_spoilt(tiers: Tiers) -> bool:
    """By an error of the spreadsheet's. A header such as `#load` is a remark."""
    return any(isinstance(cell, Untrusted) or re.fullmatch(r"#(N/A|Н/Д|[^a-zа-я]+[!?])", str(cell)) for cell in tiers)


def is_waived(tiers: Tiers) -> bool:
    return any(str(cell).lstrip().startswith("#") for cell in tiers)


def parted(tiers: Tiers) -> tuple[list[str], str]:
    """The tiers that hold words, and the unit from a tier of its own."""
    texts = list(filter(None, map(without_marks, tiers)))
    # A symbol such as F or N may look like a unit, so it comes last.
    for position in sorted(range(len(texts) - 1, 0, -1), key=lambda each: is_symbol(texts[each])):
        if is_unit(texts[position]) or texts[position] in NO_UNIT:
            return texts[:position] + texts[position + 1 :], unbracketed(texts[position])
    return texts, ""


class Headers:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.read = cache(self._read)
        self.near = cache(self._near)

    def _read(self, tiers: Tiers) -> Reading | None:
        if not tiers or is_waived(tiers) or is_spoilt(tiers):
            return None
        if any(map(is_factor, tiers)) and (rest := self.read(tuple(each for each in tiers if not is_factor(each)))):
            return Reading(rest.key, fault=Message("tables.scaled_header"))
        texts, own_unit = parted(tiers)
        if any(map(SCALE.search, texts[:-1])) and (below := self.read(tiers[1:])):
            return Reading(below.key, fault=Message("tables.scaled_header"))
        readings = [
            self._checked(key, unit, own_unit, group_unit)
            for key, unit, group_unit in self._candidates(texts, own_unit)
        ]
        return next((each for each in readings if not each.fault), readings[0] if readings else None)

    def _candidates(self, texts: list[str], own_unit: str) -> Iterator[tuple[str, str, str]]:
        """Keys, each with the unit beside its name and that of its group. The fullest name comes first."""
        if not texts:
            return
        *groups, last = texts
        for name, unit in splits(last):
            for start in range(len(groups)):
                for group, group_unit in splits("\n".join(groups[start:])):
                    for whole in (f"{group} {name}", *(f"{bare} {group}" for bare in (name, *without_symbol(name)))):
                        yield from ((key, unit, group_unit) for key in self._keys(whole, bool(unit or own_unit)))
        units = (unit for group in groups[::-1] for unit in units_within(group) or [group] * is_unit(group))
        group_unit = next(units, "")
        for name, unit in splits(last):
            yield from ((key, unit, group_unit) for key in self._keys(name, bool(unit or own_unit)))

    def _keys(self, name: str, has_unit: bool) -> Iterator[str]:
        if key := self.vocabulary.key(name):
            yield key
        for bare in without_symbol(name):
            if (key := self.vocabulary.key(bare)) and (owner := self.vocabulary.owners[key]).numeric:
                # In `Force N, kN` the N is a symbol, but in `Force [N]` and `Force, t` it is the unit.
                sign = name.replace(bare, "", 1).strip()
                letters = sign.strip("[](), ")
                like_unit = is_unit(letters) and (owner.takes(letters) or is_weight(letters))
                if not like_unit or (has_unit and sign == letters):
                    yield key

    def _checked(self, key: str, unit: str, own_unit: str, group_unit: str) -> Reading:
        owner = self.vocabulary.owners[key]
        stated = [each for each in (unit, own_unit) if each and each not in NO_UNIT]
        if not stated and group_unit and (owner.takes(group_unit) or (owner.kind and owner.kind.coherent)):
            stated = [group_unit]
        try:
            if owner.kind and owner.kind.name == "outline":
                raise Refusal(Message("tables.outline_column"))
            for each in stated:
                owner.require_unit(each)
        except Refusal as refusal:
            return Reading(key, fault=refusal.message)
        if owner.kind and len({read_unit(each, owner.kind) for each in stated}) > 1:
            return Reading(key, fault=Message("tables.two_units", first=stated[0], second=stated[1]))
        return Reading(key, stated[0] if stated else "")

    def _near(self, tiers: Tiers, minor: bool = False) -> str | None:
        """The key that the header resembles, by its spelling or as a symbol: of the minor fields, or of the rest."""
        texts, own_unit = parted(tiers)
        if not texts or is_waived(tiers):
            return None
        has_unit = is_unit(own_unit) or any(map(units_within, texts))
        for text in dict.fromkeys([texts[-1], "\n".join(texts), *texts[::-1]]):
            for name, unit in splits(text):
                # A bare N numbers the rows.
                if name in self.vocabulary.symbols[minor] and (unit or has_unit or name not in ("N", "n")):
                    return self.vocabulary.symbols[minor][name]
                if key := self.vocabulary.near(name, has_unit, minor):
                    return key
        return None
