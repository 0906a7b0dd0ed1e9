"""Tells what one row under a header is: an entry, or something else that offices put in their tables."""

import math
import re
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from enum import Enum
from itertools import accumulate

from tribocheck.messages import Refusal
from tribocheck.tables.cells import is_figure
from tribocheck.tables.finding.headers import NO_UNIT, Headers, header_text, is_factor, is_unit, splits, without_marks
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.sheets.grid import Grid, Row, Untrusted, is_empty
from tribocheck.units.reading import split_quantity

MOST_ROWS_SUMMED = 2000
_REMARK = re.compile(
    r"(?i)[*†‡¹²³⁴]|\d\)|(?:notes?|remarks?|source|legend|date|signed|signature|(?:checked|approved|prepared|designed"
    r"|drawn|reviewed|verified|compiled|calculated|made|issued)|author|engineer|checker|page|sheet|continued"
    r"|прим(?:ечани[ея])?|источник|дата|подпись|разраб(?:отал)?|пров(?:ерил)?|утв(?:ердил|ерждаю)?|составил|выполнил"
    r"|исполнитель|рассчитал|согласовано|[нт]\. ?контр|инженер|начальник|нач|гл|лист|продолжение)а?(?![\w-])"
)
_PLACEHOLDER = re.compile(r"(?i)[-—–?.…xх]+|#.*|tb[acd]|n/?a|nan|none|null|unknown|same|ditto|нет.*|н/д|уточн.*|то же")
_DASHES = re.compile(r"\s*\[?[-‐‑‒–—―−]+\]?\s*")
_STAMP = re.compile(
    r"(?i)(?:rev|revision|issue|edition|version|ver|year|изм|изменение|ред|редакция|версия|год|листов)\W*"
)
_COEFFICIENT = re.compile(r"(?i).*\b(?:factor|coefficient)(?: \w{1,3})?\W*|(?:коэф|к-т).*")
_COUNT = re.compile(r"(?i)(?:count|number of|qty|quantity|количество|кол-во|число)\b.*|.*:")
_SUM = r"(?:grand |sub[- ]?)?totals?|sum|итого?|итоги|всего|сумма|суммарно|(?:под|общий |промежуточный )итог|σ|∑"
_MEAN = r"averages?|avg|mean|median|средн(?:ее|яя|ий)|в среднем|ср"
_MAX = r"max|maximum|макс|максимум|наибольшее"
_MIN = r"min|minimum|мин|минимум|наименьшее"
SUMMING_WORD = re.compile(rf"(?<![\w-])(?=[gstamипвосмнσ∑])(?:{_SUM}|{_MEAN}|{_MAX}|{_MIN})(?![\w-])", re.IGNORECASE)
_MIDDLE_SIZE = re.compile(r"(?i)\bсредн(?:яя|ий)\b")
_SURELY_TOTAL = re.compile(
    rf"(?:{_SUM})(?:\W*|,.*|:.*| \(.*| [-—–] .*| (?:for|of|по|за|для|на) .*)|(?:итого|всего|sub[- ]?total) .*",
    re.IGNORECASE,
)
_BARE_MEAN = re.compile(rf"(?:{_MEAN})(?: (?:values?|значение))?\W*", re.IGNORECASE)


class RowKind(Enum):
    """What a row is. Each value is an entry of the catalogue, which says why the row gets no verdict."""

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
    """Judges the rows under one header, in their order."""

    def __init__(self, layout: Layout, grid: Grid, headers: Headers) -> None:
        self.layout, self.grid, self.headers = layout, grid, headers
        self.inputs = [column.index for column in layout.inputs]
        self.numeric = [column.index for column in layout.columns if column.field.numeric]
        self.entries: deque[Sequence[object]] = deque(maxlen=MOST_ROWS_SUMMED)  # the nearest first
        self.earlier: deque[Sequence[object]] = deque(maxlen=MOST_ROWS_SUMMED)  # above a repetition of the header
        self.numbering: Sequence[object] | None = None

    def begin_again(self) -> None:
        """Starts afresh under a repeated header. A grand total still sums up the rows before it."""
        self.earlier.extendleft(reversed(self.entries))
        self.entries.clear()

    def table_cells(self, cells: Sequence[object]) -> dict[int, object]:
        """The filled cells within the table, by column."""
        span, replaced = self.layout.span, self.layout.replaced
        return {index: cells[index] for index in span if index not in replaced and not is_empty(cells[index])}

    def kind(self, row: Row, following: Row | None, after_break: bool) -> RowKind:
        """`after_break` says that an empty row, or one that is no entry, stands just above."""
        if self._unmerge_caption(row):
            return RowKind.CAPTION
        signs = _Signs(self, row, following, after_break)
        decisions = _DECISIONS[min(len(signs.figures), 2)]
        kind = next((kind for test, kind in decisions if test(signs)), RowKind.ENTRY)
        if kind is RowKind.NUMBERING:
            self.numbering = row[1]
        return kind

    def _unmerge_caption(self, row: Row) -> bool:
        """Keeps text that is merged across columns in its first cell only. Returns whether the row holds no more."""
        number, cells = row
        is_caption = False
        for area in self.grid.merged.get(number, ()):
            covered = range(area.left + 1, min(area.right + 1, len(cells)))
            text = cells[area.left]
            if not covered or not isinstance(text, str):
                continue
            alone = len(set(self.table_cells(cells).values())) == 1
            if area.left not in self.inputs or (alone and (len(covered) > 1 or not is_figure(text))):
                cells[covered.start : covered.stop] = [None] * len(covered)
                is_caption |= alone
        return is_caption


class _Signs:
    """The signs by which one row is known. `_DECISION_TABLE` says what each means, and in which order they count."""

    def __init__(self, judge: RowJudge, row: Row, following: Row | None, after_break: bool) -> None:
        self.judge, self.following, self.after_break = judge, following, after_break
        self.number, self.cells = row
        self.filled = judge.table_cells(self.cells)
        self.given = {index: self.filled[index] for index in judge.inputs if index in self.filled}
        self.figures = {index for index in judge.numeric if is_figure(self.cells[index])}
        self.label = self._label()
        given_texts = () if self.figures else self.given.items()
        self.texts = {index: without_marks(cell) for index, cell in given_texts if isinstance(cell, str)}
        self.previous = judge.entries[0] if judge.entries else None
        self.as_total = self._as_total()

    def _label(self) -> str:
        """The row's first text, if no figure of the entry comes before it."""
        for index, cell in self.filled.items():
            if isinstance(cell, str) and not is_figure(cell):
                return " ".join(cell.split())
            if index in self.given:
                break
        return ""

    def _as_total(self) -> RowKind:
        judge, name = self.judge, self.judge.layout.name_column
        was_named = name is not None and self.previous and not is_empty(self.previous[name])
        lacks_name = was_named and is_empty(self.cells[name or 0])
        if not (SUMMING_WORD.search(self.label) if self.label else lacks_name):
            return RowKind.ENTRY
        if not self.figures:
            return RowKind.TOTAL if _SURELY_TOTAL.fullmatch(self.label) else RowKind.ENTRY
        return _judge_total(self.label, self.cells, judge.numeric, [*judge.entries, *judge.earlier])

    def _usual_figures(self) -> int:
        return sum(is_figure(self.previous[index]) for index in self.judge.numeric) if self.previous else 0

    def _has_choice(self) -> bool:
        """Whether a column of words holds one that it knows, such as a material."""
        meanings = {column.index: column.field.meaning for column in self.judge.layout.columns if column.field.meaning}
        return any(meanings[index](str(cell)) for index, cell in self.given.items() if index in meanings)

    def gives_no_input(self) -> bool:
        """Whether the inputs' cells are empty, or the row is a line of dashes where a header's units would stand."""
        is_line = not self.previous and all(_DASHES.fullmatch(str(cell)) for cell in self.filled.values())
        return is_line or not self.given

    def numbers_columns(self) -> bool:
        if self.previous or len(self.given) < len(self.judge.inputs):
            return False
        texts = [str(cell).strip("(). ") for cell in self.filled.values()]
        first = next(iter(self.filled))
        lettered = len(texts) > 3 and texts[0] in ("A", "А")
        digits = texts[1:] if lettered else texts
        if len(digits) < 2 or not all(text.isdecimal() and len(text) < 4 for text in digits):
            return False
        if [int(text) - int(digits[0]) for text in digits] != list(range(len(digits))) or int(digits[0]) > first + 2:
            return False
        # Rows that are themselves numbered go on with 2, where the first row under column numbers would have 1.
        below = str(self.following[1][first]).strip() if self.following and first < len(self.following[1]) else ""
        if not below or first in self.given:
            return len(digits) > 2
        return below != ("B" if lettered else str(int(texts[0]) + 1))

    def sums_by_formulas(self) -> bool:
        summaries = self.judge.grid.summaries.get(self.number, set())
        return not summaries.isdisjoint(self.given) and self.figures <= summaries

    def scales_columns(self) -> bool:
        return all(is_factor(self.cells[index]) for index in self.figures) and any(map(is_factor, self.given.values()))

    def is_pair(self) -> bool:
        """Whether it is like `Speed, rpm | 1500`."""
        field_of = self.judge.headers.field_of
        if not (self.label and len(self.filled) in (2, 3) and field_of(self.label)):
            return False
        return sum(bool(field_of(cell)) for cell in self.filled.values()) == 1

    def is_signature(self) -> bool:
        has_line = any(isinstance(cell, str) and "___" in cell for cell in self.filled.values())
        return has_line or (self._starts_as_remark() and self.label.endswith((":", " by")))

    def _starts_as_remark(self) -> bool:
        return self.label[:1].isalpha() and bool(_REMARK.match(self.label))

    def is_numbered_remark(self) -> bool:
        """Whether it is like `Rev. | 2` or `Quantity | 12`, among entries that have more figures."""
        if _STAMP.fullmatch(self.label) and (self.after_break or self._usual_figures() > 1):
            return True
        return self._usual_figures() > 2 and (bool(_COUNT.fullmatch(self.label)) or self._starts_as_remark())

    def may_be_remark(self) -> bool:
        """Whether it is like `Safety factor | 1.5` in a column with a unit, or a word and a figure after a break."""
        has_unit = any(column.index in self.figures and column.unit for column in self.judge.layout.columns)
        if has_unit and _COEFFICIENT.fullmatch(self.label):
            return True
        is_wording = len(self.label) > 2 and not re.search(r"\d", self.label)
        return self.after_break and is_wording and self._usual_figures() > 2

    def has_placeholder(self) -> bool:
        return any(_PLACEHOLDER.fullmatch(text) for text in self.texts.values() if text not in NO_UNIT)

    def is_note(self) -> bool:
        return bool(_REMARK.match(self.label)) and not self._has_choice()

    def has_more_than_text(self) -> bool:
        return len(self.texts) < len(self.given)

    def gives_units(self) -> bool:
        units = [text for index, text in self.texts.items() if index in self.judge.numeric and text not in NO_UNIT]
        return bool(units) and all(map(is_unit, units))

    def is_subheading(self) -> bool:
        """Whether it is one text that stands in an input's column, and yet is not an entry with a single cell."""
        judge, name = self.judge, self.judge.layout.name_column
        if len(self.filled) > 1:
            return False
        if self._has_choice():
            if name is None or len(judge.numeric) < 2:
                return False
            return not judge.entries or any(not is_empty(row[name]) for row in judge.entries)
        [text] = self.texts.values()
        is_wordy = len(re.findall(r"[^\W\d_]{2,}", text)) > 1 or (self.after_break and text.isalpha())
        return is_wordy and len(judge.inputs) > 1

    def heads_other_table(self) -> bool:
        cells, texts = list(self.filled.values()), self.texts.values()
        if not self.previous or len(cells) == 1 or len(set(cells)) < len(cells) or re.search(r"\d", str(cells[0])):
            return False
        if self._has_choice() or self.texts.keys().isdisjoint(self.judge.numeric) or set(texts) & set(NO_UNIT):
            return False
        return self.after_break or any(is_unit(unit) for text in texts for _, unit in splits(header_text(text)))


# The first line that holds for a row decides, and a row for which none holds is an entry.
# Each has a sign, the numbers of figures with which it counts (2 for any more than one), and the kind.
_DECISION_TABLE: list[tuple[Callable[[_Signs], bool], tuple[int, ...], RowKind]] = [
    (_Signs.gives_no_input, (0,), RowKind.CAPTION),
    (_Signs.numbers_columns, (0, 1, 2), RowKind.NUMBERING),
    (_Signs.sums_by_formulas, (0, 1, 2), RowKind.TOTAL),
    (_Signs.scales_columns, (0, 1, 2), RowKind.UNITS),
    (_Signs.is_pair, (0, 1, 2), RowKind.CAPTION),
    (_Signs.is_signature, (0, 1), RowKind.REMARK),
    (_Signs.has_placeholder, (0,), RowKind.ENTRY),
    (lambda signs: signs.as_total is RowKind.TOTAL, (0, 1, 2), RowKind.TOTAL),
    (lambda signs: signs.as_total is RowKind.DOUBTFUL, (1, 2), RowKind.DOUBTFUL),
    (_Signs.is_numbered_remark, (1,), RowKind.REMARK),
    (_Signs.may_be_remark, (1,), RowKind.DOUBTFUL),
    (_Signs.is_note, (0,), RowKind.REMARK),
    (_Signs.has_more_than_text, (0,), RowKind.ENTRY),
    (_Signs.gives_units, (0,), RowKind.UNITS),
    (_Signs.is_subheading, (0,), RowKind.CAPTION),
    (_Signs.heads_other_table, (0,), RowKind.OTHER_TABLE),
]
_DECISIONS = [[(test, kind) for test, counts, kind in _DECISION_TABLE if count in counts] for count in range(3)]

Running = Callable[[list[float]], Iterable[float]]  # the aggregate of the first value, of the first two, and so on
_AGGREGATES: dict[str, Running] = {
    _SUM: accumulate,
    _MEAN: lambda values: (total / count for count, total in enumerate(accumulate(values), 1)),
    _MAX: lambda values: accumulate(values, max),
    _MIN: lambda values: accumulate(values, min),
}


def _judge_total(label: str, cells: Sequence[object], numeric: list[int], above: list[Sequence[object]]) -> RowKind:
    """Tells a total from an entry with a similar name, or with none. `above` has the nearest entry first."""
    figures = {index: number for index in numeric if (number := _number(cells, index)) is not None}
    usual = [index for index in numeric if not above or (index < len(above[0]) and is_figure(above[0][index]))]
    partial = any(index not in figures for index in usual)

    def says(words: str) -> bool:
        return bool(re.search(rf"(?i)(?<![\w-])(?:{words})(?![\w-])", label))

    def agrees(running: Running, fewest: int = 2) -> bool:
        """Whether every figure is this one aggregate of the same rows just above."""
        fitting = set(range(fewest - 1, len(above)))
        for index, figure in figures.items():
            aggregates = list(running([_number(row, index) or 0.0 for row in above]))
            fitting = {last for last in fitting if math.isclose(aggregates[last], figure, rel_tol=0.01)}
        return bool(fitting and figures)

    if _SURELY_TOTAL.fullmatch(label):
        # Figures that are not all sums may be a design under its total load.
        is_lone = len(figures) <= (1 if partial else 0)
        return RowKind.TOTAL if is_lone or agrees(accumulate, fewest=1) else RowKind.DOUBTFUL
    if not label:
        return RowKind.DOUBTFUL if agrees(accumulate) else RowKind.ENTRY
    if not above or (_MIDDLE_SIZE.search(label) and not partial):
        return RowKind.ENTRY
    if any(says(words) and agrees(running) for words, running in _AGGREGATES.items()):
        return RowKind.TOTAL
    if partial and _BARE_MEAN.fullmatch(label):
        return RowKind.DOUBTFUL if _MIDDLE_SIZE.search(label) else RowKind.TOTAL
    return RowKind.DOUBTFUL if partial and says(_SUM) else RowKind.ENTRY


def _number(cells: Sequence[object], index: int) -> float | None:
    cell = cells[index] if index < len(cells) else None
    cell = cell.stored if isinstance(cell, Untrusted) else cell
    if isinstance(cell, str) and is_figure(cell):
        with suppress(Refusal):
            return split_quantity(cell, "," if "," in cell else None)[0]
    return float(cell) if isinstance(cell, int | float) and is_figure(cell) else None
