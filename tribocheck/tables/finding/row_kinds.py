"""Tells what one row under a header is: an entry, or something else that offices put in their tables."""

import re
from collections import deque
from collections.abc import Callable, Sequence
from enum import Enum
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import Any

from tribocheck.tables.cells import is_figure
from tribocheck.tables.finding.header_text import NO_UNIT, header_text, is_factor, is_unit, splits, without_marks
from tribocheck.tables.finding.headers import Headers
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.finding.totals import SUMMING_WORD, judge_total
from tribocheck.tables.sheets.grid import Grid, Row, is_empty

MOST_ROWS_SUMMED = 2000
_PLAIN_FIGURES = re.compile(r"[-+.,\t]*\d[-+\d.,eE\t]*")
_REMARK = re.compile(
    r"(?i)[*†‡¹²³⁴]|\d\)|(?:notes?|remarks?|source|legend|date|signed|signature|(?:checked|approved|prepared|designed"
    r"|drawn|reviewed|verified|compiled|calculated|made|issued)|author|engineer|checker|page|sheet|continued"
    r"|прим(?:ечани[ея])?|источник|дата|подпись|разраб(?:отал)?|пров(?:ерил)?|утв(?:ердил|ерждаю)?|составил|выполнил"
    r"|исполнитель|рассчитал|согласовано|[нт]\. ?контр|инженер|начальник|нач|гл|лист|продолжение)а?(?![\w-])"
)
_PLACEHOLDER = re.compile(r"(?i)[-—–?.…xх]+|#.*|tb[acd]|n/?a|nan|none|null|unknown|same|ditto|нет.*|н/д|уточн.*|то же")
_STAMP = re.compile(
    r"(?i)(?:rev|revision|issue|edition|version|ver|year|изм|изменение|ред|редакция|версия|год|листов)\W*"
)
_COEFFICIENT = re.compile(r"(?i).*\b(?:factor|coefficient)(?: \w{1,3})?\W*|(?:коэф|к-т).*")
_COUNT = re.compile(r"(?i)(?:count|number of|qty|quantity|количество|кол-во|число)\b.*|.*:")


class RowKind(Enum):
    """Each value is an entry of the catalogue, which says why the row gets no verdict."""

    ENTRY = ""
    CAPTION = "rows.no_input"
    REMARK = "rows.remark"
    TOTAL = "rows.total"
    NUMBERING = "rows.numbering"
    HEADER = "rows.header"
    UNITS = "rows.units"
    OTHER_TABLE = "rows.other_table"
    DOUBTFUL = "rows.doubtful"  # an error, since it may be an entry


class RowJudge:
    """For the rows under one header, in their order."""

    def __init__(self, layout: Layout, grid: Grid, headers: Headers) -> None:
        self.layout, self.grid, self.headers = layout, grid, headers
        self.inputs = [column.index for column in layout.columns if not column.field.caption]
        self.numeric = [column.index for column in layout.columns if column.field.numeric]
        self.name_column = layout.name_column
        self.width = len(layout.tiers)
        self.entries: deque[Sequence[Any]] = deque(maxlen=MOST_ROWS_SUMMED)  # the nearest first
        self.earlier: deque[Sequence[Any]] = deque(maxlen=MOST_ROWS_SUMMED)  # above a repetition of the header
        self.numbering: list[Any] | None = None

    def begin_again(self) -> None:
        """Under a repeated header. A grand total still sums up the rows before it."""
        self.earlier.extendleft(reversed(self.entries))
        self.entries.clear()

    @cached_property
    def is_plain_entry(self) -> Callable[[list[Any]], bool]:
        """A quick test that nearly every row of a large table passes: figures, under a name that is not a total's."""
        numeric, width, numbers = self.numeric, self.width, {int, float}
        names = [index for index in self.layout.span if index not in self.inputs and self.layout.tiers[index]][:2]
        figures, summing, digit = _PLAIN_FIGURES.fullmatch, SUMMING_WORD.search, re.compile(r"\d").search
        if not numeric:
            return lambda cells: False

        first, second = (*names, None, None)[:2]
        pick = itemgetter(*numeric, numeric[0])  # one twice, so that it always gives a tuple

        def is_usual_name(cells: list[Any], figure_count: int) -> bool:
            if first is None:
                return True
            name = cells[first]
            if type(name) is not str:
                return name is not None and (second is None or not summing(str(cells[second])))
            if second is not None and name.isdigit():
                name = f"{name} {cells[second]}"
            # With a single figure it may be a line such as `Speed | 1500`.
            return name.strip() != "" and not summing(name) and (figure_count > 1 or digit(name) is not None)

        def in_text(cells: list[Any]) -> bool:
            if len(cells) < width:
                return False
            texts = pick(cells)[:-1]
            return figures("\t".join(texts)) is not None and is_usual_name(cells, len(texts) - texts.count(""))

        def in_workbook(cells: list[Any]) -> bool:
            types = [type(cells[index]) for index in numeric if cells[index] is not None]
            return bool(types) and numbers.issuperset(types) and is_usual_name(cells, len(types))

        return in_text if self.grid.separator else in_workbook

    def own_cells(self, cells: Sequence[Any]) -> dict[int, Any]:
        layout = self.layout
        return {i: cells[i] for i in layout.span if i not in layout.replaced and not is_empty(cells[i])}

    def unmerge_caption(self, row: Row) -> bool:
        """Text merged across columns is shown once, and is not a value of each. Returns whether there was any."""
        number, cells = row
        found = False
        for area in self.grid.merged.get(number, ()):
            covered = range(area.left + 1, min(area.right + 1, len(cells)))
            text = cells[area.left]
            if not covered or not isinstance(text, str):
                continue
            alone = len(set(self.own_cells(cells).values())) == 1
            if area.left not in self.inputs or (alone and (len(covered) > 1 or not is_figure(text))):
                cells[covered.start : covered.stop] = [None] * len(covered)
                found |= alone
        return found

    def kind(self, row: Row, following: Row | None, after_break: bool) -> RowKind:
        """`after_break` says that an empty row, or one that is no entry, stands just above."""
        number, cells = row
        if self.unmerge_caption(row):
            return RowKind.CAPTION
        own = self.own_cells(cells)
        given = {index: own[index] for index in self.inputs if index in own}
        label = self._label(own)
        if not given:
            return RowKind.CAPTION
        if self._is_numbering(own, following):
            self.numbering = cells
            return RowKind.NUMBERING
        summaries = self.grid.summaries.get(number, set())
        figures = {index for index in given if index in self.numeric and is_figure(given[index])}
        if summaries.intersection(given) and figures <= summaries:
            return RowKind.TOTAL
        if any(map(is_factor, given.values())) and all(is_factor(given[index]) for index in figures):
            return RowKind.UNITS
        if self._is_pair(label, own):
            return RowKind.CAPTION
        if len(figures) < 2 and self._is_signature(label, own):
            return RowKind.REMARK
        if figures:
            return self._with_figures(label, cells, figures, after_break)
        return self._without_figures(label, cells, given, after_break)

    def _label(self, own: dict[int, Any]) -> str:
        """The row's first text, if no figure of the design comes before it."""
        for index, cell in own.items():
            if isinstance(cell, str) and not is_figure(cell):
                return " ".join(cell.split())
            if index in self.inputs:
                break
        return ""

    def _is_pair(self, label: str, own: dict[int, Any]) -> bool:
        """Like `Speed, rpm | 1500`."""
        reading = self.headers.read((label,)) if label and len(own) <= 3 else None
        return bool(reading) and len(own) > 1 and sum(bool(self.headers.read((cell,))) for cell in own.values()) == 1

    def _is_signature(self, label: str, own: dict[int, Any]) -> bool:
        has_line = any(isinstance(cell, str) and "___" in cell for cell in own.values())
        return has_line or (label[:1].isalpha() and bool(_REMARK.match(label)) and label.endswith((":", " by")))

    def _is_numbering(self, own: dict[int, Any], following: Row | None) -> bool:
        texts = [str(cell).strip("(). ") for cell in own.values()]
        first = next(iter(own))
        lettered = len(texts) > 3 and texts[0] in ("A", "А")
        digits = texts[lettered:]
        if len(digits) < 2 or not all(text.isdecimal() and len(text) < 4 for text in digits):
            return False
        if [int(text) - int(digits[0]) for text in digits] != list(range(len(digits))) or int(digits[0]) > first + 2:
            return False
        if self.entries or any(index not in own for index in self.inputs):
            return False
        # Rows that are themselves numbered go on with 2, where the first row under column numbers would have 1.
        below = str(following[1][first]).strip() if following and first < len(following[1]) else ""
        if not below:
            return len(digits) > 2
        if first in self.inputs:
            return len(digits) > 2
        return below != (str(int(texts[0]) + 1) if not lettered else "B")

    def _with_figures(self, label: str, cells: Sequence[Any], figures: set[int], after_break: bool) -> RowKind:
        previous = self.entries[0] if self.entries else None
        named_above = previous is not None and self.name_column is not None and not is_empty(previous[self.name_column])
        unnamed = named_above and is_empty(cells[self.name_column or 0])
        above = chain(self.entries, self.earlier)
        finding = judge_total(label, cells, self.numeric, above) if label or unnamed else "design"
        if finding != "design":
            return RowKind.TOTAL if finding == "total" else RowKind.DOUBTFUL
        return self._with_one_figure(label, min(figures), after_break) if len(figures) == 1 else RowKind.ENTRY

    def _with_one_figure(self, label: str, index: int, after_break: bool) -> RowKind:
        """A design that changes one input, or else a line such as `Rev. | 2` or `Safety factor | 1.5`."""
        usual = sum(is_figure(self.entries[0][each]) for each in self.numeric) if self.entries else 0
        if _STAMP.fullmatch(label) and (after_break or usual > 1):
            return RowKind.REMARK
        if usual > 2 and (_COUNT.fullmatch(label) or (label[:1].isalpha() and _REMARK.match(label))):
            return RowKind.REMARK
        has_unit = any(column.index == index and column.unit for column in self.layout.columns)
        if has_unit and _COEFFICIENT.fullmatch(label):
            return RowKind.DOUBTFUL
        is_wording = len(label) > 2 and not re.search(r"\d", label)
        return RowKind.DOUBTFUL if after_break and usual > 2 and is_wording else RowKind.ENTRY

    def _without_figures(self, label: str, cells: Sequence[Any], given: dict[int, Any], after_break: bool) -> RowKind:
        texts = {index: without_marks(cell) for index, cell in given.items() if isinstance(cell, str)}
        if any(_PLACEHOLDER.fullmatch(text) for text in texts.values() if text not in NO_UNIT):
            return RowKind.ENTRY
        if label and judge_total(label, cells, (), ()) == "total":
            return RowKind.TOTAL
        if _REMARK.match(label) and not self._known_words(given):
            return RowKind.REMARK
        if len(texts) < len(given):
            return RowKind.ENTRY
        units = [text for index, text in texts.items() if index in self.numeric and text not in NO_UNIT]
        if units and all(map(is_unit, units)):
            return RowKind.UNITS
        if len(self.own_cells(cells)) == 1:
            return self._lone_text(*next(iter(texts.items())), after_break)
        return RowKind.OTHER_TABLE if self._heads_other_table(cells, texts, after_break) else RowKind.ENTRY

    def _known_words(self, given: dict[int, Any]) -> bool:
        meanings = {column.index: column.field.meaning for column in self.layout.columns if column.field.meaning}
        return any(meanings[index](str(cell)) for index, cell in given.items() if index in meanings)

    def _lone_text(self, index: int, text: str, after_break: bool) -> RowKind:
        """A subheading that stands in an input's column, or else a design with a single cell."""
        if self._known_words({index: text}):
            named = self.name_column is not None and any(not is_empty(row[self.name_column]) for row in self.entries)
            unnamed_start = self.name_column is not None and not self.entries
            return RowKind.CAPTION if len(self.numeric) > 1 and (named or unnamed_start) else RowKind.ENTRY
        wordy = len(re.findall(r"[^\W\d_]{2,}", text)) > 1 or (after_break and text.isalpha())
        return RowKind.CAPTION if wordy and len(self.inputs) > 1 else RowKind.ENTRY

    def _heads_other_table(self, cells: Sequence[Any], texts: dict[int, str], after_break: bool) -> bool:
        own = self.own_cells(cells)
        first = str(next(iter(own.values())))
        if self._known_words(texts) or not texts.keys() & set(self.numeric) or re.search(r"\d", first):
            return False
        if len(set(own.values())) < len(own) or any(text in NO_UNIT for text in texts.values()):
            return False
        with_units = any(is_unit(unit) for text in texts.values() for _, unit in splits(header_text(text)))
        return bool(self.entries) and (after_break or with_units)
