"""Finds the fields that a header may mean, though it does not name them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tribocheck.tables.cells import is_figure, unit_in_cell
from tribocheck.tables.finding.header_text import (
    as_unit,
    is_unit,
    is_weight,
    loose_splits,
    units_within,
    without_symbol,
)
from tribocheck.tables.finding.headers import Tiers, is_waived, parted
from tribocheck.tables.finding.vocabulary import Field, Vocabulary, words_of
from tribocheck.tables.finding.word_forms import are_forms_of, is_form_of
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.spellings import latin_look

_IDENTIFIER = re.compile(
    r"№|\bN\b|(?i:\b(?:no|nr|id|number|pos|position|item|part|name|tag|code|variant|case|design|row"
    r"|поз|позиция|номер|код|вариант|обозначение|п/п)\b)"
)


@dataclass(frozen=True)
class Likeness:
    field: Field
    exact: bool  # the header is the synonym, and nothing more
    sure: bool = True  # or else it deserves only a warning


def suits(field: Field, unit: str) -> bool:
    """Loads are often given in tonnes or kilograms."""
    return field.takes(unit) or (field.kind is not None and field.kind.name == "force" and is_weight(unit))


def likenesses(tiers: Tiers, cells: Sequence[Any], vocabulary: Vocabulary) -> list[Likeness]:
    """`cells` are the first ones under the header."""
    texts, _ = parted(tiers)
    if not texts or is_waived(tiers):
        return []
    filled = [cell for cell in cells if not is_empty(cell)]
    parts = [part for text in dict.fromkeys([*texts, "\n".join(texts)]) for part in loose_splits(text)]
    names = {bare for name, _ in parts for bare in (name, *without_symbol(name))}
    unit = _unit_of(tiers, filled)
    holds_figures = not filled or any(not isinstance(cell, str) or is_figure(cell) for cell in filled)
    measured = any(map(is_figure, filled)) and not _numbers_rows(" ".join(texts), filled)
    found = []
    for field in vocabulary.fields.values():
        if field.meaning:
            found.append(_as_words(field, names, filled))
        elif field.numeric and (suits(field, unit) if unit else holds_figures):
            like = _as_quantity(field, names, unit, measured)
            if not like and measured and (field.required or (unit and field.takes(unit))):
                like = Likeness(field, exact=False, sure=False)  # whatever the column is called
            found.append(like)
    return [each for each in found if each]


def _unit_of(tiers: Tiers, cells: Sequence[Any]) -> str:
    texts, own_unit = parted(tiers)
    whole = [as_unit(text) for text in texts if text[1:]]
    # `Rev/min` is one unit, and not a name with minutes.
    units = [own_unit, *(unit for unit in whole if "/" in unit), *units_within("\n".join(texts)), *whole]
    return next(filter(is_unit, [*units, *map(unit_in_cell, cells)]), "")


def _numbers_rows(header: str, cells: Sequence[Any]) -> bool:
    """Whether the figures only tell the rows apart."""
    if any(is_unit(unit_in_cell(cell)) for cell in cells):
        return False
    figures = [str(cell).strip(". ").removesuffix(".0") for cell in cells if is_figure(cell)]
    counts_up = figures == [str(number) for number in range(1, len(figures) + 1)]
    return counts_up or (bool(_IDENTIFIER.search(header)) and not units_within(header))


def _is_label(field: Field, names: set[str]) -> bool:
    """In any form, such as `Част. вращ.`"""
    return any(are_forms_of(words_of(name), words_of(label)) for name in names for label in (field.name, *field.labels))


def _as_words(field: Field, names: set[str], cells: Sequence[Any]) -> Likeness | None:
    if _is_label(field, names) and not any(map(is_figure, cells[:1])):
        return Likeness(field, exact=False, sure=not field.minor)
    words = [word for name in names for word in words_of(name)]
    named = any(is_form_of(word, known) for each in field.synonyms for known in words_of(each)[-1:] for word in words)
    texts = [cell.strip() for cell in cells if isinstance(cell, str)]
    # Under another header, `Bronze bush 2` is only a name.
    loose = (word for text in texts for word in (text, *text.split()) if named or " " not in text)
    if field.synonyms and field.meaning and (any(map(field.meaning, texts)) or any(map(field.family, loose))):
        return Likeness(field, exact=False, sure=named)
    return None


def _as_quantity(field: Field, names: set[str], unit: str, measured: bool) -> Likeness | None:
    found = [Likeness(field, exact=False, sure=not field.minor)] * _is_label(field, names)
    for synonym in field.synonyms:
        if re.fullmatch("[A-Za-z]{1,2}", synonym):
            # A symbol. Without a unit, `ID`, `N` or `B` may just name the rows.
            if unit or field.takes(""):
                pattern = rf"{synonym.upper()}(_\w+|\d|MAX|MIN|NOM)?"
                if any(re.fullmatch(pattern, latin_look(name.upper())) for name in names):
                    found.append(Likeness(field, exact=True))
            elif measured and synonym in map(latin_look, names):
                found.append(Likeness(field, exact=False, sure=field.required))
            continue
        wanted = words_of(synonym)
        for words in (words_of(name.replace("⌀", "Ø").replace("Ø", " Ø ")) for name in names):
            # `Design force` is a force, and `Force class` is one only if it has the unit.
            within = all(any(is_form_of(word, known) for word in words) for known in wanted)
            if are_forms_of(words[-len(wanted) :], wanted) or (unit and within):
                found.append(Likeness(field, exact=words == wanted, sure=not field.minor or set(wanted) <= set(words)))
    # The unit alone, as in `Rev/min`, is a name for the field whose synonym is such a unit.
    if unit and unit in map(as_unit, names) and any(each[2:] and field.takes(each) for each in field.synonyms):
        found.append(Likeness(field, exact=False, sure=not field.minor))
    return max(found, key=lambda each: (each.sure, each.exact), default=None)
