"""Tells a row that sums up the rows above it from a design with a similar name."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any, Literal

from tribocheck.messages import Refusal
from tribocheck.tables.cells import is_figure
from tribocheck.tables.sheets.grid import Untrusted
from tribocheck.units.reading import split_quantity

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

Finding = Literal["total", "doubtful", "design"]


def _number(cell: Any) -> float | None:
    cell = cell.stored if isinstance(cell, Untrusted) else cell
    if not is_figure(cell):
        return None
    with suppress(Refusal):
        return split_quantity(cell, "," if "," in cell else None)[0] if isinstance(cell, str) else float(cell)
    return None


Running = Callable[[list[float]], Iterable[float]]  # the aggregate of the first value, of the first two, and so on


def _means(values: list[float]) -> list[float]:
    return [total / count for count, total in enumerate(accumulate(values), 1)]


_AGGREGATES: dict[str, Running] = {
    _SUM: accumulate,
    _MEAN: _means,
    _MAX: lambda values: accumulate(values, max),
    _MIN: lambda values: accumulate(values, min),
}


def _has(words: str, label: str) -> bool:
    return bool(re.search(rf"(?i)(?<![\w-])(?:{words})(?![\w-])", label))


def _agrees(figures: dict[int, float], above: Sequence[Sequence[Any]], running: Running, fewest: int = 2) -> bool:
    """Whether every figure is this one aggregate of the same rows just above."""
    fitting = set(range(fewest - 1, len(above)))
    for index, figure in figures.items():
        found = list(running([(_number(row[index]) if index < len(row) else None) or 0.0 for row in above]))
        fitting = {last for last in fitting if math.isclose(found[last], figure, rel_tol=0.01)}
    return bool(fitting and figures)


def judge_total(label: str, cells: Sequence[Any], numeric: Sequence[int], above: Iterable[Sequence[Any]]) -> Finding:
    """`above` holds the designs before this row, the nearest first."""
    if label and not SUMMING_WORD.search(label):
        return "design"
    rows = list(above)
    figures = {index: number for index in numeric if (number := _number(cells[index])) is not None}
    usual = [index for index in numeric if not rows or (index < len(rows[0]) and is_figure(rows[0][index]))]
    partial = any(index not in figures for index in usual)
    if _SURELY_TOTAL.fullmatch(label):
        # Figures that are not all sums may be a design under its total load.
        lone = len(figures) <= partial
        return "total" if lone or _agrees(figures, rows, accumulate, fewest=1) else "doubtful"
    if not label:
        return "doubtful" if _agrees(figures, rows, accumulate) else "design"
    if not rows or (_MIDDLE_SIZE.search(label) and not partial):
        return "design"
    if any(_has(words, label) and _agrees(figures, rows, running) for words, running in _AGGREGATES.items()):
        return "total"
    if partial and _BARE_MEAN.fullmatch(label):
        return "doubtful" if _MIDDLE_SIZE.search(label) else "total"
    return "doubtful" if partial and _has(_SUM, label) else "design"
