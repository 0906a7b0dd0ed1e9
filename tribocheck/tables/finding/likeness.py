"""Grades how near a header comes to each field that it does not name."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from tribocheck.tables.cells import is_figure, unit_in_cell
from tribocheck.tables.finding.headers import (
    Headers,
    Tiers,
    as_unit,
    is_unit,
    is_waived,
    joined,
    loose_splits,
    parted,
    splits,
    suits,
    units_within,
    without_symbol,
)
from tribocheck.tables.finding.vocabulary import (
    Field,
    Vocabulary,
    are_forms_of,
    fold,
    is_among,
    is_form_of,
    is_same_word,
    words_of,
)
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.spellings import latin_look
from tribocheck.units.unit_reader import kind_of_unit

_COMMON_WORDS = set(words_of("number of the for on at a число на в по"))
# Words that leave a synonym meaning what it does.
_QUALIFIERS = _COMMON_WORDS.union(
    words_of(
        "type no nr n code id ref reference model size name designation spec part selected chosen proposed new "
        "bush bushing bearing sleeve pad lining тип номер код модель марка обозначение наименование условное выбранный "
        "принятый новый втулки подшипника вкладыша накладки"
    )
)
_CODE = re.compile(r"[^\W\d_]\d|\d[^\W\d_]|\d\D*\d\D*\d")  # `R8` or `SKF 608`, but not `Pump 3`
_IDENTIFIER = re.compile(
    r"№|\bN\b|(?i:\b(?:no|nr|id|number|pos|position|item|part|name|tag|code|variant|case|design|row"
    r"|поз|позиция|номер|код|вариант|обозначение|п/п)\b)"
)


class Nearness(IntEnum):
    UNLIKE = 0
    POSSIBLE = 1  # its cells or its unit would do
    PROBABLE = 2  # it holds a synonym, a symbol, or a label in another form
    SYNONYM = 3  # it is a synonym, and nothing more


class Likeness(NamedTuple):
    field: Field
    nearness: Nearness


class Clues:
    """What the header of a column and its first cells give away."""

    def __init__(self, tiers: Tiers, cells: Sequence[object] = (), is_leading: bool = False) -> None:
        """Without `cells` the text may be a title. A leading column has at most the rows' numbers before it."""
        texts, tier_unit = ([], "") if is_waived(tiers) else parted(tiers)
        self.text = " ".join(texts)
        self.is_column, self.is_leading = bool(cells), is_leading
        self.cells = [cell for cell in cells if not is_empty(cell)]
        parts = [part for text in {*texts, "\n".join(texts)} for part in loose_splits(text)]
        self.names = {bare for name, _ in parts for bare in (name, *without_symbol(name)) if bare.strip()}
        whole = [as_unit(text) for text in texts if text[1:]]
        # `Rev/min` is one unit, and not a name with minutes.
        units = [tier_unit, *(unit for unit in whole if "/" in unit), *units_within("\n".join(texts)), *whole]
        self.header_unit = next(filter(is_unit, units), "")
        self.unit = self.header_unit or next(filter(is_unit, map(unit_in_cell, self.cells)), "")
        self.is_text = bool(self.cells) and all(isinstance(cell, str) and not is_figure(cell) for cell in self.cells)
        self.is_measured = any(map(is_figure, self.cells)) and not self._numbers_rows()

    def likenesses(self, vocabulary: Vocabulary) -> list[Likeness]:
        graded = (Likeness(field, self.nearness(field)) for field in vocabulary.fields.values())
        return [like for like in graded if like.nearness]

    def nearness(self, field: Field) -> Nearness:
        if not self.names:
            return Nearness.UNLIKE
        grades = self._as_words(field) if field.meaning else self._as_quantity(field) if field.numeric else ()
        return max(grades, default=Nearness.UNLIKE)

    def has_label(self, field: Field) -> bool:
        """Whether the header is the field's name or label in any form, such as `Част. вращ.`"""
        labels = (field.name, *field.labels)
        return any(are_forms_of(words_of(name), words_of(label)) for name in self.names for label in labels)

    def _numbers_rows(self) -> bool:
        """Whether the figures only tell the rows apart."""
        if any(is_unit(unit_in_cell(cell)) for cell in self.cells):
            return False
        is_identifier = bool(_IDENTIFIER.search(self.text)) and not units_within(self.text)
        return is_identifier or counts_up(list(filter(is_figure, self.cells)))

    def _names_rows(self, field: Field) -> bool:
        """Whether the column leads the table with names that cannot be values of the field."""
        if not self.is_leading or not self.cells:
            return False
        has_codes = any(_CODE.search(str(cell)) for cell in self.cells)
        return field.numeric or counts_up(self.cells) or (field.coded and not has_codes)

    def _by_header_alone(self, field: Field) -> Iterator[Nearness]:
        """A synonym counts whatever the cells hold: `Bearing` or `Bearing type`, but not `Bearing position`."""
        if not self.is_column or self.header_unit:
            return
        for wanted, words in product(map(words_of, field.synonyms), map(words_of, self.names)):
            rest = [word for word in words if not any(is_same_word(word, known) for known in wanted)]
            if len(words) - len(rest) < len(wanted):
                continue
            # `Motor bearing` is a bearing, but `Oil grade` is no material.
            is_meant = _QUALIFIERS.issuperset(rest) or (field.coded and words[-1] not in rest)
            if field.meaning:
                yield Nearness.PROBABLE if is_meant and not self._names_rows(field) else Nearness.POSSIBLE
            elif not rest and len(words[0]) > 2 and not self._names_rows(field):
                yield Nearness.PROBABLE

    def _as_words(self, field: Field) -> Iterator[Nearness]:
        if self.has_label(field) and not any(map(is_figure, self.cells[:1])):
            yield _resembling(field)
        if not field.meaning:
            return
        if not field.synonyms:
            is_of_its_words = self.is_text and all(field.meaning(str(cell).strip()) for cell in self.cells)
            yield Nearness.POSSIBLE if is_of_its_words else Nearness.UNLIKE
            return
        yield from self._by_header_alone(field)
        last_words = [word for synonym in field.synonyms for word in words_of(synonym)[-1:]]
        hinted = any(is_among(word, last_words) for name in self.names for word in words_of(name))
        texts = [cell.strip() for cell in self.cells if isinstance(cell, str)]
        # Under another header, `Bronze bush 2` is only a name.
        loose = (word for text in texts for word in (text, *text.split()) if hinted or " " not in text)
        if any(map(field.meaning, texts)) or any(map(field.family, loose)):
            yield Nearness.PROBABLE if hinted else Nearness.POSSIBLE

    def _as_quantity(self, field: Field) -> Iterator[Nearness]:
        unit = self.unit
        if not field.dimensional and self.is_measured:
            yield from self._as_factor(field)
        if not (suits(field, unit) if unit else not self.is_text):
            yield from self._by_header_alone(field) if self.is_text else ()
            return
        if self.is_measured and (field.required or (unit and field.takes(unit))):
            yield Nearness.POSSIBLE  # whatever the column is called
        # The unit alone, as in `Rev/min`, is a name for the field whose synonym is such a unit.
        is_bare_unit = unit and unit in map(as_unit, self.names)
        if self.has_label(field) or (is_bare_unit and any(word[2:] and field.takes(word) for word in field.synonyms)):
            yield _resembling(field)
        # One letter needs its unit, as it may be the name of anything.
        symbols = {symbol for symbol in map(_bare_symbol, field.symbols) if unit or (self.is_measured and symbol[1:])}
        if self.is_column and symbols.intersection(map(_bare_symbol, self.names)):
            yield Nearness.PROBABLE
        for synonym in field.synonyms:
            is_letters = re.fullmatch("[A-Za-z]{1,2}", synonym)
            yield from self._by_letters(field, synonym) if is_letters else self._by_words(field, words_of(synonym))

    def _as_factor(self, field: Field) -> Iterator[Nearness]:
        """A pure number is known by its symbol alone, as in `V` or `Factor K_A`, though that may look like a unit."""
        last_word = _bare_symbol(self.text.split()[-1].strip("()[]"))
        symbols = [*field.symbols, *(synonym for synonym in field.synonyms if len(synonym) == 2)]
        for symbol in map(_bare_symbol, symbols):
            if symbol == _bare_symbol(self.text) or (symbol[1:] and fold(symbol) == fold(last_word)):
                yield Nearness.PROBABLE

    def _by_letters(self, field: Field, symbol: str) -> Iterator[Nearness]:
        if self.unit or field.takes(""):
            pattern = rf"{symbol.upper()}(_\w+|\d|MAX|MIN|NOM)?"
            if any(re.fullmatch(pattern, latin_look(name.upper())) for name in self.names):
                yield Nearness.SYNONYM
        elif self.is_measured and symbol in map(latin_look, self.names):  # or else `ID` or `B` just names the rows
            yield Nearness.PROBABLE

    def _by_words(self, field: Field, wanted: Sequence[str]) -> Iterator[Nearness]:
        for words in (words_of(name.replace("⌀", "Ø").replace("Ø", " Ø ")) for name in self.names):
            # `Design force` is a force, and `Force class` is one only if it has the unit.
            within = self.unit and all(any(is_form_of(word, known) for word in words) for known in wanted)
            if words == wanted:
                yield Nearness.SYNONYM
            elif within or are_forms_of(words[-len(wanted) :], wanted):
                yield Nearness.PROBABLE if set(wanted) <= set(words) else _resembling(field)


def counts_up(cells: Sequence[object]) -> bool:
    """Whether the filled cells run 1, 2, 3, or `B-1`, `B-2`, `B-3`."""
    texts = [str(cell).strip(". ").removesuffix(".0") for cell in cells if not is_empty(cell)]
    prefix = re.sub(r"[\d.,+-]*$", "", texts[0]) if texts else ""
    numbers = [text.removeprefix(prefix).lstrip("-" if prefix else "") for text in texts]
    return numbers == [str(number) for number in range(1, len(texts) + 1)]


def _bare_symbol(symbol: str) -> str:
    """The same for `C_0`, `C₀` and `C0`, in either alphabet."""
    return re.sub(r"[_{} ]", "", latin_look(unicodedata.normalize("NFKC", symbol)))


def _resembling(field: Field) -> Nearness:
    return Nearness.POSSIBLE if field.minor else Nearness.PROBABLE


def fields_meant(tiers: Tiers, headers: Headers) -> list[Field]:
    """The field that the text names, or else those of which it is a synonym."""
    if named := headers.field_of(*tiers):
        return [named]
    return [like.field for like in Clues(tiers).likenesses(headers.vocabulary) if like.nearness is Nearness.SYNONYM]


def fields_of_unit(tiers: Tiers, vocabulary: Vocabulary) -> list[Field]:
    """The fields that are measured in the header's unit. One letter alone is not taken for a unit."""
    text = joined(tiers)
    kinds = {kind_of_unit(unit or name) for name, unit in splits(text) if text[1:] and is_unit(unit or name)}
    return [field for field in vocabulary.fields.values() if field.dimensional and field.kind in kinds]


@lru_cache(maxsize=4096)
def misspelt_key(tiers: Tiers, vocabulary: Vocabulary, minor: bool = False) -> str | None:
    """The key that the header misspells, shortens, lengthens or gives by its symbol.

    The minor fields are searched apart from the rest, so that one of them never hides another.
    """
    texts, tier_unit = parted(tiers)
    if not texts or is_waived(tiers):
        return None
    fields = [field for field in vocabulary.fields.values() if field.minor == minor]
    symbols = {symbol: field.name for field in fields for symbol in field.symbols}
    keys = {name: key for name, key in vocabulary.spellings.items() if vocabulary.owners[key].minor == minor}
    has_unit = is_unit(tier_unit) or any(map(units_within, texts))
    for name, unit in (part for text in (texts[-1], "\n".join(texts), *texts[-2::-1]) for part in splits(text)):
        if name in symbols and (unit or has_unit or name not in ("N", "n")):  # a bare N numbers the rows
            return symbols[name]
        if close := difflib.get_close_matches(fold(name), keys, n=1, cutoff=0.78):
            return keys[close[0]]
        words = set(words_of(name)) - _COMMON_WORDS
        for spelling, key in keys.items():
            known = set(spelling.split("_"))
            # With a unit after it, `load max [kN]` is a quantity; `speed class` may be just a remark.
            is_quantity = has_unit and vocabulary.owners[key].kind is not None
            if words and (words <= known or (known <= words and (is_quantity or len(known) > 1))):
                return key
    return None
