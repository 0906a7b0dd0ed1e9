"""Reads the header of one column, which may stand in several tiers, as a name, a symbol and a unit."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.finding.vocabulary import Field, Vocabulary
from tribocheck.tables.sheets.grid import Untrusted
from tribocheck.units.kinds import KINDS
from tribocheck.units.typography import plain
from tribocheck.units.unit_reader import kind_of_unit, read_unit

Tiers = tuple[object, ...]  # the cells of one column's header, from the top, without the empty ones

LONGEST_HEADER = 200
NO_UNIT = ("-", "—", "1", "шт", "шт.", "pcs", "pcs.", "ед.", "б/р")
SCALE = re.compile(r"(?i)\b(?:in thousands|in millions|в тысячах|в тыс)\b|(?<!\d)(?<!\d )[*xх] ?(?:10\^|1000\b)")
_FACTOR = re.compile(
    r"(?i)(?:[*xх/÷] ?\d[-\d .,^]*|10\^-?\d|10+ ?[*xх]|'000|(?:in |в )?(?:тыс|млн|thousand|million)\w*\.?)"
    r"(?:,? ?(\D+))?"
)
# Spellings that are plainly units, though they are not read as they stand.
_LOOSE_UNITS = re.compile(r"(?i)tons?|tonnes?|тонн\w*|т\.?с\.?|rpm|kn|кн|mm|мм|mpa|мпа|kgs?|кг|lbs?|kips?")
_NOTE_MARK = re.compile(r"(?:\*+|[†‡]+|⁽?[¹²³⁴⁵⁶⁷⁸⁹]⁾|\s?\[\d\]|\s?\(\d\))(?=$|[\s,\])])")
_MARK_WITH_BRACKET = re.compile(r"(?:\*+|[¹²³⁴⁵⁶⁷⁸⁹]| ?\d)\)(?=$|[\s,\]])")
_SYMBOL = re.compile(
    r"[\[(]?(?:(?!x\d|х\d)Δ?[^\W\d_][′']?(?:_\{?\w{1,6}\}?|[0-9₀-₉]{1,2}|[ₐ-ₜᵢ-ᵪ]+|max|min|nom|adm|ном|доп|макс|тр)?"
    r"|[A-ZА-ЯΑ-Ωα-ω][a-zа-я]|pv|p\*v|⌀|mu|nu|omega|alpha|beta|phi|psi|sigma)[\])]?"
)


@dataclass(frozen=True)
class Column:
    """A column that is read as a field."""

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
    """Whether a tier is an error of the spreadsheet's. A header such as `#load` is a remark."""
    return any(isinstance(cell, Untrusted) or re.fullmatch(r"#(N/A|Н/Д|[^a-zа-я]+[!?])", str(cell)) for cell in tiers)


def is_waived(tiers: Tiers) -> bool:
    """Whether the user has said, with a `#`, that the column is no field."""
    return any(str(cell).lstrip().startswith("#") for cell in tiers)


def parted(tiers: Tiers) -> tuple[list[str], str]:
    """The tiers that hold words, and the unit from a tier of its own."""
    texts = list(filter(None, map(without_marks, tiers)))
    # A symbol such as F or N may look like a unit, so it comes last.
    for position in sorted(range(len(texts) - 1, 0, -1), key=lambda tier: is_symbol(texts[tier])):
        if is_unit(texts[position]) or texts[position] in NO_UNIT:
            return texts[:position] + texts[position + 1 :], unbracketed(texts[position])
    return texts, ""


class Headers:
    """Reads headers as the fields of one vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.read = cache(self._read)

    def field_of(self, *tiers: object) -> Field | None:
        """The field that a header names, soundly or not."""
        reading = self.read(tiers)
        return self.vocabulary.owners[reading.key] if reading else None

    def _read(self, tiers: Tiers) -> Reading | None:
        if not tiers or is_waived(tiers) or is_spoilt(tiers):
            return None
        if any(map(is_factor, tiers)) and (rest := self.read(tuple(tier for tier in tiers if not is_factor(tier)))):
            return Reading(rest.key, fault=Message("tables.scaled_header"))
        texts, own_unit = parted(tiers)
        if any(map(SCALE.search, texts[:-1])) and (below := self.read(tiers[1:])):
            return Reading(below.key, fault=Message("tables.scaled_header"))
        readings = [
            self._checked(key, unit, own_unit, group_unit)
            for key, unit, group_unit in self._candidates(texts, own_unit)
        ]
        return min(readings, key=lambda reading: bool(reading.fault), default=None)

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
        stated = [text for text in (unit, own_unit) if text and text not in NO_UNIT]
        if not stated and group_unit and (owner.takes(group_unit) or owner.dimensional):
            stated = [group_unit]
        try:
            if owner.kind and owner.kind.name == "outline":
                raise Refusal(Message("tables.outline_column"))
            for text in stated:
                owner.require_unit(text)
        except Refusal as refusal:
            return Reading(key, fault=refusal.message)
        if owner.kind and len({read_unit(text, owner.kind) for text in stated}) > 1:
            return Reading(key, fault=Message("tables.two_units", first=stated[0], second=stated[1]))
        return Reading(key, stated[0] if stated else "")


def header_text(cell: object) -> str:
    """The cell in plain characters, with its line breaks but without hyphenation."""
    text = "" if cell is None else str(cell)[:LONGEST_HEADER]
    lines = re.sub(r"(?<=[^\W\d])[-\u00ad]\s*\n\s*(?=[a-zа-яё])", "", text).splitlines()
    return "\n".join(filter(None, map(plain, lines)))


def without_marks(cell: object) -> str:
    """The header without its references to footnotes, and without a closing colon."""
    text = "" if cell is None else str(cell)[:LONGEST_HEADER]
    if text.count("(") < text.count(")"):
        text = _MARK_WITH_BRACKET.sub("", text, count=1)
    text = _NOTE_MARK.sub("", text)
    # After a whole word a raised digit is a mark; after a unit it is a power.
    text = re.sub(r"([^\W\d_]{5,}?)[¹²³⁴⁵⁶⁷⁸⁹]+(?=$|[\s,])", r"\1", text)
    return header_text(text).rstrip(":").strip()


def one_line(text: str) -> str:
    return " ".join(text.split())


def unbracketed(text: str) -> str:
    match = re.fullmatch(r"\[(.*)\]|\(([^()]*(?:\(.*\))?)\)|(?:in|в) (.+)", text)
    return (match[1] or match[2] or match[3] or "").strip() if match else text


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    unit = unbracketed(text)
    return 0 < len(unit) < 30 and bool(_LOOSE_UNITS.fullmatch(unit) or kind_of_unit(unit))


def as_unit(text: str) -> str:
    """The unit that the text is, even with a capital letter or a full stop; or else nothing."""
    unit = unbracketed(text)
    return next(filter(is_unit, (unit, unit.rstrip("."), unit.lower() if unit[1:] else "")), "")


def is_factor(cell: object) -> bool:
    """Whether the cell scales numbers, like `×1000`, `(×10)` or `тыс. Н`."""
    match = _FACTOR.fullmatch(unbracketed(header_text(cell))) if isinstance(cell, str) else None
    return match is not None and (not match[1] or is_unit(match[1]))


def is_weight(unit: str) -> bool:
    """Whether the unit is a mass, or a force as people misspell it."""
    return kind_of_unit(unit) == KINDS["mass"] or bool(
        re.fullmatch(r"(?i)ton\w*|тонн\w*|т\.?с?\.?|t|kgs?|кг|lbs", unit)
    )


def suits(field: Field, unit: str) -> bool:
    """Whether the field may be meant in this unit. Loads are often given in tonnes or kilograms."""
    return field.takes(unit) or (field.kind is not None and field.kind.name == "force" and is_weight(unit))


def is_symbol(text: str) -> bool:
    letters = text.strip("[]()")
    is_word = letters in ("No", "Nr", "Id") or (len(letters) > 1 and is_unit(letters))
    return bool(_SYMBOL.fullmatch(text)) and not is_word


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to part a header into a name and a unit."""
    text = one_line(header)
    yield text, ""
    if bracketed := re.fullmatch(r"(.*?),? ?\[([^\[\]]*)\]", text) or re.fullmatch(r"(.*?),? ?\((.*)\)", text):
        yield bracketed[1], bracketed[2].strip()
        if later := re.fullmatch(r"(.*\)),? ?\((.*)\)", text):
            yield later[1], later[2].strip()
    if "," in text:
        name, _, unit = text.rpartition(",")
        yield name.strip(), unit.strip()
    for parted in (header.rpartition("\n"), *(text.rpartition(word) for word in (" in ", " в ", " / "))):
        if parted[0] and is_unit(parted[2]):
            yield one_line(parted[0]).rstrip(","), unbracketed(parted[2])


def loose_splits(header: str) -> Iterator[tuple[str, str]]:
    """The splits, and those with only a space, a slash or an underscore before the unit: too loose to be read."""
    yield from splits(header)
    text = one_line(header)
    for gap in re.finditer(r"[ _/]", text):
        if is_unit(text[gap.end() :]):
            yield text[: gap.start()], text[gap.end() :]


def units_within(header: str) -> list[str]:
    """The header's units wherever they stand, as in `Force, kN (rated)`."""
    words = [word for word in re.findall(r"[^\s,;()\[\]]{2,}", header)[1:] if word not in ("in", "min", "at", "мин")]
    return list(filter(is_unit, [*(unit for _, unit in loose_splits(header)), *words]))


def without_symbol(name: str) -> Iterator[str]:
    """What is left of `Radial load Q`, `Radial load (Q)` or `Q — radial load`."""
    if (last := re.fullmatch(r"(.+?)[ ,]+(\S+)", name)) and is_symbol(last[2]):
        yield last[1]
    if (first := re.fullmatch(r"(\S+?)(?:,| [-—]|:)? (.+)", name)) and is_symbol(first[1]):
        yield unbracketed(first[2])
