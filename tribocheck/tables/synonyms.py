"""Finds the fields that a header may mean, though it does not name them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tribocheck.tables.cells import is_figure, unit_in_cell
from tribocheck.tables.header_text import is_unit, is_weight, loose_splits, unbracketed, units_within, without_symbol
from tribocheck.tables.headers import Tiers, is_waived, parted
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.tables.vocabulary import Field, Vocabulary, fold, words_of
from tribocheck.units.spellings import latin_look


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
    texts, own_unit = parted(tiers)
    if not texts or is_waived(tiers):
        return []
    filled = [cell for cell in cells if not is_empty(cell)]
    parts = [part for text in dict.fromkeys([*texts, "\n".join(texts)]) for part in loose_splits(text)]
    names = {bare for name, _ in parts for bare in (name, *without_symbol(name))}
    units = [own_unit, *units_within("\n".join(texts)), *(unbracketed(text) for text in texts if text[1:])]
    unit = next(filter(is_unit, [*units, *map(unit_in_cell, filled)]), "")
    holds_figures = not filled or any(not isinstance(cell, str) or is_figure(cell) for cell in filled)
    found = []
    for field in vocabulary.fields.values():
        if field.meaning:
            found.append(_as_words(field, names, filled))
        elif field.numeric and (suits(field, unit) if unit else holds_figures):
            found.append(_as_quantity(field, names, unit))
    return [each for each in found if each]


def _as_words(field: Field, names: set[str], cells: Sequence[Any]) -> Likeness | None:
    named = any(fold(synonym) in words_of(name) for synonym in field.synonyms for name in names)
    if field.synonyms and field.meaning and any(isinstance(cell, str) and field.meaning(cell) for cell in cells):
        return Likeness(field, exact=False, sure=named)
    return None


def _as_quantity(field: Field, names: set[str], unit: str) -> Likeness | None:
    found = []
    for synonym in field.synonyms:
        if re.fullmatch("[A-Za-z]{1,2}", synonym):
            # A symbol. Without a unit, `ID`, `N` or `B` may just name the rows.
            if unit or field.takes(""):
                pattern = rf"{synonym.upper()}(_\w+|\d|MAX|MIN|NOM)?"
                if any(re.fullmatch(pattern, latin_look(name.upper())) for name in names):
                    found.append(Likeness(field, exact=True))
            elif synonym in names and synonym.upper() not in ("N", "ID"):
                found.append(Likeness(field, exact=False, sure=False))
            continue
        wanted = words_of(synonym)
        for words in (words_of(name.replace("⌀", "Ø").replace("Ø", " Ø ")) for name in names):
            # `Design force` is a force, and `Force class` is one only if it has the unit.
            if words[-len(wanted) :] == wanted or (unit and set(wanted) <= set(words)):
                found.append(Likeness(field, exact=words == wanted))
    return max(found, key=lambda each: (each.sure, each.exact), default=None)
