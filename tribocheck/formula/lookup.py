"""Tables of one or two keys, looked up on floats or arrays. Beyond a table there is no value, unless it says `hold`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribocheck.formula.functions import Function
from tribocheck.formula.values import TOLERANCE, Index, Value
from tribocheck.units.kinds import Kind

Between = Literal["linear", "log", "log-key", "up", "down", "exact"]
STEPWISE = ("up", "down", "exact")


@dataclass(frozen=True)
class Heading:
    name: str
    kind: Kind
    unit: str = ""


class Position(NamedTuple):
    """Between two entries of a key, and how far from the first. The share is NaN where the table has no value."""

    first: Index | int
    second: Index | int
    share: Value


@dataclass(frozen=True, eq=False)
class Key:
    heading: Heading
    entries: Any  # rising SI values, or words
    between: Between = "linear"
    holds_below: bool = False
    holds_above: bool = False

    @property
    def is_worded(self) -> bool:
        return isinstance(self.entries, tuple)

    @property
    def ends(self) -> tuple[float, float]:
        """With the slack that makes 10 cm and 100 mm alike."""
        low, high = self.entries[0], self.entries[-1]
        return low - TOLERANCE * abs(low), high + TOLERANCE * abs(high)

    def locate(self, asked: Value | float | str) -> Position:
        if self.is_worded or isinstance(asked, str):
            index = self.entries.index(asked) if isinstance(asked, str) and asked in self.entries else None
            return Position(index or 0, index or 0, np.float64("nan" if index is None else 0))
        value = np.asarray(asked)
        entries, (low, high) = self.entries, self.ends
        inside = ((value >= low) | self.holds_below) & ((value <= high) | self.holds_above) & ~np.isnan(value)
        value = np.clip(np.where(inside, value, entries[0]), entries[0], entries[-1])
        first = np.searchsorted(entries - TOLERANCE * np.abs(entries), value, "right") - 1
        on_entry = value <= entries[first] + TOLERANCE * np.abs(entries[first])
        second = np.where(on_entry, first, np.minimum(first + 1, len(entries) - 1))
        if self.between in STEPWISE:
            taken = second if self.between == "up" else first
            return Position(taken, taken, np.where(inside & (on_entry | (self.between != "exact")), 0.0, np.nan))
        scale: Any = np.asarray if self.between == "linear" else np.log
        start, stop = scale(entries[first]), scale(entries[second])
        share = np.where(on_entry, 0.0, (scale(value) - start) / np.where(on_entry, 1.0, stop - start))
        return Position(first, second, np.where(inside, share, np.nan))

    def blend(self, first: Value, second: Value, share: Value) -> Value:
        if self.between == "log":
            return np.where(np.isnan(share), np.nan, first * (second / first) ** share)
        return first + (second - first) * share


@dataclass(frozen=True, eq=False)
class LookupTable:
    name: str
    keys: tuple[Key, ...]
    columns: Mapping[str, Heading]
    grids: Mapping[str, NDArray[np.float64]]  # by column, with an axis for each key; NaN for an empty cell
    label: Any = None
    sources: Any = None  # of each cell, shaped like a grid
    amended: Mapping[float | str, Any] = field(default_factory=dict)  # by the first key, the amendment that gave a row

    def look_up(self, column: str, *values: Value | float | str) -> Value:
        grid, key = self.grids[column], self.keys[0]
        with np.errstate(all="ignore"):
            if grid.ndim == 1 and not key.is_worded and key.between == "linear" and not np.isnan(grid).any():
                low, high = key.ends
                left, right = (None if holds else np.nan for holds in (key.holds_below, key.holds_above))
                entries, cells = np.concatenate([[low], key.entries, [high]]), grid[[0, *range(len(grid)), -1]]
                return np.asarray(np.interp(np.asarray(values[0]), entries, cells, left, right))[()]
            row = key.locate(values[0])
            if grid.ndim == 1:
                return np.asarray(key.blend(grid[row.first], grid[row.second], row.share))[()]
            place = self.keys[1].locate(values[1])
            first, second = (
                self.keys[1].blend(grid[index, place.first], grid[index, place.second], place.share)
                for index in (row.first, row.second)
            )
            return np.asarray(key.blend(first, second, row.share))[()]

    def column_called(self, call: str) -> str:
        return call.partition(".")[2] or next(iter(self.columns))

    def functions(self) -> Iterator[tuple[str, Function]]:
        """`table.column(…)`, and `table(…)` where there is one column."""
        takes = tuple(key.heading.kind for key in self.keys)
        words = {position: key.entries for position, key in enumerate(self.keys) if key.is_worded}
        for name, heading in self.columns.items():
            function = Function(partial(self.look_up, name), takes, heading.kind, words=words)
            yield f"{self.name}.{name}", function
            if len(self.columns) == 1:
                yield self.name, function

    def off_trend(self) -> Iterator[tuple[Any, ...]]:
        """The column, and the index along each key, of each cell that lies far off the line of its neighbours."""
        for name, grid in self.grids.items() if not self.keys[0].is_worded else ():
            cells, entries = grid.reshape(len(grid), -1), self.keys[0].entries
            places = {
                (row, column)
                for column, line in enumerate(cells.T)
                for row in (*_turns(line, entries), *_leaps(line, entries))
            }
            across = None if self.keys[-1].is_worded else self.keys[-1].entries
            places |= {(row, column) for row, line in enumerate(cells) for column in _leaps(line, across)}
            yield from ((name, *place[: grid.ndim]) for place in sorted(places))


def _turns(line: NDArray[np.float64], entries: Any) -> Iterator[int]:
    slopes = np.diff(line) / np.diff(entries)
    for row in range(1, len(line) - 1):
        others = np.abs(np.concatenate([slopes[max(row - 3, 0) : row - 1], slopes[row + 1 : row + 3]]))
        turns = slopes[row - 1] * slopes[row] < 0
        if turns and others.size and min(abs(slopes[row - 1 : row + 1])) > 2 * others.max():
            yield row


def _leaps(line: NDArray[np.float64], entries: Any) -> Iterator[int]:
    """A misplaced decimal point: a cell five times off, beside two that are close to each other."""
    for row in range(len(line)) if len(line) > 2 and (line > 0).all() else ():
        near = sorted(range(len(line)), key=lambda other: abs(other - row))[1:3]
        own, first, second = np.log(line[[row, *near]])
        if min(abs(own - first), abs(own - second)) <= np.log(5) or not abs(first - second) < np.log(3):
            continue
        # Keys that are far apart explain a leap, if the three cells are nearly straight on log-log paper.
        if entries is not None and (entries[[row, *near]] > 0).all():
            here, start, stop = np.log(entries[[row, *near]])
            if abs(own - first - (second - first) * (here - start) / (stop - start)) < np.log(3):
                continue
        yield row
