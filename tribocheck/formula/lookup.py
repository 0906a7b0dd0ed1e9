"""Tables of one or two keys, looked up on floats or arrays. Beyond a table there is no value, unless it says `hold`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribocheck.formula.functions import Function
from tribocheck.formula.values import TOLERANCE, Floats, Index, Value
from tribocheck.units.kinds import Kind

Between = Literal["linear", "log", "log-key", "log-odds", "up", "down", "exact"]
STEPWISE = ("up", "down", "exact")
CUBIC = 4  # the entries that a smooth interpolation goes through
_OTHERS = np.array([[other for other in range(CUBIC) if other != own] for own in range(CUBIC)])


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


class Weights(NamedTuple):
    """The entries of a key that a smooth table reads, and the weight of each. They run along the last axis."""

    entries: NDArray[np.intp]
    shares: Floats  # NaN where the table has no value


@dataclass(frozen=True, eq=False)
class Key:
    heading: Heading
    entries: Any  # rising SI values, or words
    between: Between = "linear"
    holds_below: bool = False
    holds_above: bool = False
    smooth: bool = False

    @property
    def takes_logarithms(self) -> bool:
        """Whether it interpolates the logarithms of the cells."""
        return self.between in ("log", "log-odds")

    def on_axis(self, value: Any) -> Any:
        """Where a value of the key lies on the axis along which the table is interpolated."""
        if self.between == "linear":
            return value
        return np.log(value / (1 - value) if self.between == "log-odds" else value)

    @property
    def is_worded(self) -> bool:
        return isinstance(self.entries, tuple)

    @property
    def ends(self) -> tuple[float, float]:
        """The first and the last entry, with the slack that makes 10 cm and 100 mm alike."""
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
        start, stop = self.on_axis(entries[first]), self.on_axis(entries[second])
        share = np.where(on_entry, 0.0, (self.on_axis(value) - start) / np.where(on_entry, 1.0, stop - start))
        return Position(first, second, np.where(inside, share, np.nan))

    def blend(self, first: Value, second: Value, share: Value) -> Value:
        if self.takes_logarithms:
            return np.where(np.isnan(share), np.nan, first * (second / first) ** share)
        return first + (second - first) * share

    @cached_property
    def _cubics(self) -> tuple[NDArray[np.intp], Floats, Floats]:
        """For each run of four entries: those, their places on the axis, and the divisors of Lagrange's weights."""
        runs = np.arange(len(self.entries) - CUBIC + 1)[:, np.newaxis] + np.arange(CUBIC)
        places = self.on_axis(self.entries)[runs]
        return runs, places, (places[..., np.newaxis] - places[:, _OTHERS]).prod(axis=-1)

    def weights(self, asked: Value | float | str) -> Weights:
        """Those of the cubic through two entries on each side, or the last four; or of the one entry that is taken."""
        if not self.smooth:
            place = self.locate(asked)
            return Weights(np.asarray(place.first)[..., np.newaxis], np.asarray(1 + place.share)[..., np.newaxis])
        (runs, places, divisors), (low, high), value = self._cubics, self.ends, np.asarray(asked)
        is_beyond = ((value < low) & (not self.holds_below)) | ((value > high) & (not self.holds_above))
        value = np.where(is_beyond, np.nan, np.minimum(np.maximum(value, self.entries[0]), self.entries[-1]))
        run = self.entries[2:-2].searchsorted(value, "right")
        gaps = self.on_axis(value)[..., np.newaxis] - places[run]
        first, second, third = (gaps[..., others] for others in _OTHERS.T)
        return Weights(runs[run], first * second * third / divisors[run])

    def weigh(self, cells: Floats, shares: Floats) -> Any:
        """The value from the cells of those entries."""
        if self.takes_logarithms:
            return np.exp(np.einsum("...i,...i", np.log(cells), shares))
        return np.einsum("...i,...i", cells, shares)


@dataclass(frozen=True, eq=False)
class LookupTable:
    name: str
    keys: tuple[Key, ...]
    columns: Mapping[str, Heading]
    grids: Mapping[str, NDArray[np.float64]]  # by column, with an axis for each key; NaN for an empty cell
    label: Any = None
    sources: Any = None  # of each cell, shaped like a grid
    amended: Mapping[float | str, Any] = field(default_factory=dict)  # by the first key, the amendment that gave a row

    @property
    def is_smooth(self) -> bool:
        return any(key.smooth for key in self.keys)

    def look_up(self, column: str, *values: Value | float | str) -> Value:
        grid, key = self.grids[column], self.keys[0]
        with np.errstate(all="ignore"):
            if self.is_smooth:
                return self._smoothly(grid, *values)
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

    def _smoothly(self, grid: Floats, *values: Value | float | str) -> Value:
        """Across each of the rows that are read, and then down them."""
        rows = self.keys[0].weights(values[0])
        if grid.ndim == 1:
            cells = grid[rows.entries]
        else:
            across = self.keys[1].weights(values[1])
            block = grid[rows.entries[..., np.newaxis], across.entries[..., np.newaxis, :]]
            cells = self.keys[1].weigh(block, across.shares[..., np.newaxis, :])
        return np.asarray(self.keys[0].weigh(cells, rows.shares))[()]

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


def _turns(line: Floats, entries: Floats) -> Iterator[int]:
    slopes = np.diff(line) / np.diff(entries)
    for row in range(1, len(line) - 1):
        others = np.abs(np.concatenate([slopes[max(row - 3, 0) : row - 1], slopes[row + 1 : row + 3]]))
        turns = slopes[row - 1] * slopes[row] < 0
        if turns and others.size and min(abs(slopes[row - 1 : row + 1])) > 2 * others.max():
            yield row


def _leaps(line: Floats, entries: Floats | None) -> Iterator[int]:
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
