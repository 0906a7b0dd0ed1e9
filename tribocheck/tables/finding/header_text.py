"""Parts the text of a header into a name, a symbol and a unit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from tribocheck.units.kinds import KINDS
from tribocheck.units.typography import plain
from tribocheck.units.unit_reader import kind_of_unit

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


def header_text(cell: Any) -> str:
    """In plain characters, with its line breaks but without hyphenation."""
    text = "" if cell is None else str(cell)[:LONGEST_HEADER]
    lines = re.sub(r"(?<=[^\W\d])[-\u00ad]\s*\n\s*(?=[a-zа-яё])", "", text).splitlines()
    return "\n".join(filter(None, map(plain, lines)))


def without_marks(cell: Any) -> str:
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
    found = re.fullmatch(r"\[(.*)\]|\(([^()]*(?:\(.*\))?)\)|(?:in|в) (.+)", text)
    return (found[1] or found[2] or found[3] or "").strip() if found else text


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    unit = unbracketed(text)
    return 0 < len(unit) < 30 and bool(_LOOSE_UNITS.fullmatch(unit) or kind_of_unit(unit))


def as_unit(text: str) -> str:
    """The unit that the text is, even with a capital letter or a full stop; or else nothing."""
    unit = unbracketed(text)
    return next(filter(is_unit, (unit, unit.rstrip("."), unit.lower() if unit[1:] else "")), "")


def is_factor(cell: Any) -> bool:
    """Like `×1000`, `(×10)` or `тыс. Н`."""
    found = _FACTOR.fullmatch(unbracketed(header_text(cell))) if isinstance(cell, str) else None
    return found is not None and (not found[1] or is_unit(found[1]))


def is_weight(unit: str) -> bool:
    """A mass, or a force as people misspell it."""
    return kind_of_unit(unit) == KINDS["mass"] or bool(
        re.fullmatch(r"(?i)ton\w*|тонн\w*|т\.?с?\.?|t|kgs?|кг|lbs", unit)
    )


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
    """Those, and one with only a space, a slash or an underscore before the unit: too loose to be read."""
    yield from splits(header)
    text = one_line(header)
    for gap in re.finditer(r"[ _/]", text):
        if is_unit(text[gap.end() :]):
            yield text[: gap.start()], text[gap.end() :]


def units_within(header: str) -> list[str]:
    """Its units wherever they stand, as in `Force, kN (rated)`."""
    words = [word for word in re.findall(r"[^\s,;()\[\]]{2,}", header)[1:] if word not in ("in", "min", "at", "мин")]
    return list(filter(is_unit, [*(unit for _, unit in loose_splits(header)), *words]))


def without_symbol(name: str) -> Iterator[str]:
    """What is left of `Radial load Q`, `Radial load (Q)` or `Q — radial load`."""
    if (last := re.fullmatch(r"(.+?)[ ,]+(\S+)", name)) and is_symbol(last[2]):
        yield last[1]
    if (first := re.fullmatch(r"(\S+?)(?:,| [-—]|:)? (.+)", name)) and is_symbol(first[1]):
        yield unbracketed(first[2])
