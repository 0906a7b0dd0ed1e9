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
_EXTREME = r"max|maximum|min|minimum|макс|максимум|мин|минимум|наибольшее|наименьшее"
SUMMING_WORD = re.compile(rf"(?<![\w-])(?=[gstamипвосмнσ∑])(?:{_SUM}|{_MEAN}|{_EXTREME})(?![\w-])", re.IGNORECASE)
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


def _running(cells: Iterable[Any], step: Callable[[float, float], float]) -> list[float]:
    return list(accumulate((_number(cell) or 0.0 for cell in cells), step))


def _agrees(figures: dict[int, float], above: Sequence[Sequence[Any]], sums_only: bool) -> bool:
    """Whether every figure is the sum, the mean or an extreme of the same two or more rows just above."""
    fitting = set(range(1, len(above)))
    for index, figure in figures.items():
        cells = [row[index] if index < len(row) else None for row in above]
        sums = _running(cells, float.__add__)
        kinds = [sums]
        if not sums_only:
            kinds += [[each / count for count, each in enumerate(sums, 1)], _running(cells, max), _running(cells, min)]
        fitting = {last for last in fitting if any(math.isclose(kind[last], figure, rel_tol=0.01) for kind in kinds)}
    return bool(fitting and figures)


def judge_total(label: str, cells: Sequence[Any], numeric: Sequence[int], above: Sequence[Sequence[Any]]) -> Finding:
    """`above` holds the designs before this row, the nearest first."""
    if _SURELY_TOTAL.fullmatch(label):
        return "total"
    if not above or (label and not SUMMING_WORD.search(label)):
        return "design"
    figures = {index: number for index in numeric if (number := _number(cells[index])) is not None}
    partial = any(index not in figures and index < len(above[0]) and is_figure(above[0][index]) for index in numeric)
    if not label:
        return "doubtful" if _agrees(figures, above, sums_only=True) else "design"
    if _agrees(figures, above, sums_only=False) or (partial and _BARE_MEAN.fullmatch(label)):
        return "total"
    return "doubtful" if partial and re.search(rf"(?i)(?<![\w-])(?:{_SUM})(?![\w-])", label) else "design"
