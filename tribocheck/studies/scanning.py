"""Tries one input of a case over its whole domain, and closes in on where the verdict turns."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tribocheck.engine.checking import outcome_of
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.part_cases import with_sizes_of_fits, with_values
from tribocheck.engine.verdicts import ERROR, PASS
from tribocheck.formula.values import Floats, Value
from tribocheck.model.case import Case
from tribocheck.studies.sweep import numeric_input
from tribocheck.units.unit_reader import read_unit

DECADES = 6  # searched on each side of the case's own value
PER_DECADE = 40
RESOLUTION = 1e-11
MOST_EDGES = 200
MOST_VALUES = 100_000
FEW_PARTS, MANY_PARTS = 8, 90  # into which an edge is cut in one round, where values are dear and where they are cheap
SEARCHED_AT_ONCE = 12  # values whose tolerances get the full search
Progress = Callable[[int], object]
States = NDArray[np.int8]  # by value: its verdict, then each check's status, then where each method applies


@dataclass(frozen=True)
class Run:
    """Values in a row that pass, and the full outcome at those of them that were `tried` again."""

    start: int
    stop: int
    tried: Floats
    outcome: Outcome


@dataclass(frozen=True)
class Scan:
    """The values that were tried, rising, and their verdicts."""

    values: Floats
    codes: NDArray[np.int8]
    runs: list[Run]  # the one nearest to the case's own value comes first


class Scanner:
    """One case, with one input set free."""

    def __init__(self, case: Case, key: str, progress: Progress) -> None:
        self.name, self.factor = numeric_input(case.rule, key)
        case = with_values(with_sizes_of_fits(case), [self.name])
        self.case, self.progress = case, progress
        self.whole = case.rule.inputs[self.name].kind.name == "count"
        is_temperature = case.rule.inputs[self.name].kind.name == "temperature"
        self.domain = {**({">": 0.0} if is_temperature else {}), **case.rule.bounds[self.name]}
        entries = [
            design.inputs.get(self.name) for design in case.designs.values() if self.name not in design.overridden
        ]
        shown = case.rule.amount(self.name, 0.0)
        one_unit: float = read_unit(shown.unit, shown.kind).to_si(1.0)
        self.own_value = next((float(entry.value) for entry in entries if entry and np.isfinite(entry.value)), one_unit)
        self.scale = abs(self.own_value) or one_unit

    def at(self, values: Value, corners_only: bool = False) -> Outcome:
        outcome = outcome_of(self.case.varied({self.name: values}), corners_only)
        self.progress(values.size)
        return outcome

    def scan(self) -> Scan:
        """The ranges that pass.

        What does not pass at some corner of the tolerances does not pass, so the corners alone find the ranges. The
        full search then confirms their ends and values between. If it refutes one, every value that passes gets it.
        """
        scan = self._scan(fully=False)
        return scan if all((run.outcome.codes == PASS).all() for run in scan.runs) else self._scan(fully=True)

    def _scan(self, fully: bool) -> Scan:
        values = self._grid()
        first = self.at(values, corners_only=True)
        first.raise_common_faults()
        states = self._states(values, first, fully)
        is_costly = fully or any(len(design.ranges) > 6 for design in self.case.designs.values())
        parts = FEW_PARTS if is_costly else MANY_PARTS
        while (between := self._within_edges(values, states, parts)).size and values.size < MOST_VALUES:
            more = self._states(between, self.at(between, corners_only=True), fully)
            order = np.concatenate([values, between]).argsort()
            values, states = np.concatenate([values, between])[order], np.vstack([states, more])[order]
        turns = np.flatnonzero(np.diff(np.concatenate([[False], states[:, 0] == PASS, [False]])))
        runs = [self._run(values, start, stop) for start, stop in turns.reshape(-1, 2).tolist()]
        runs.sort(key=lambda run: max(values[run.start] - self.own_value, self.own_value - values[run.stop - 1]))
        return Scan(values, states[:, 0], runs)

    def _grid(self) -> Floats:
        wide = self.scale * np.logspace(-DECADES, DECADES, 2 * DECADES * PER_DECADE + 1)
        near = self.scale * np.linspace(0, 2, 101)
        values = np.concatenate([wide, -wide, near, [self.own_value, *self.domain.values()]])
        if self.whole:
            values = np.concatenate([np.round(values), np.arange(101.0)])
        low = max((bound for sign, bound in self.domain.items() if ">" in sign), default=-np.inf)
        high = min((bound for sign, bound in self.domain.items() if "<" in sign), default=np.inf)
        values = np.unique(values[(values >= low) & (values <= high)])
        return values[~np.isin(values, [bound for sign, bound in self.domain.items() if "=" not in sign])]

    def _states(self, values: Floats, at_corners: Outcome, fully: bool) -> States:
        states = _states_of(at_corners, values.size)
        passing = np.flatnonzero((states[:, 0] == PASS) & fully)
        for start in range(0, passing.size, SEARCHED_AT_ONCE):
            rows = passing[start : start + SEARCHED_AT_ONCE]
            states[rows] = _states_of(self.at(values[rows]), rows.size)
        return states

    def _within_edges(self, values: Floats, states: States, parts: int) -> Floats:
        """New values wherever any one check turns, so that a narrow window between two checks is not missed."""
        low, high, before, after = values[:-1], values[1:], states[:-1], states[1:]
        finest = 1.0 if self.whole else RESOLUTION * np.maximum(np.maximum(-low, high), 1e-3 * self.scale)
        barred_throughout = ((before == after) & (before > 0))[:, 1:].any(axis=1)
        edges = np.flatnonzero((before != after).any(axis=1) & ~barred_throughout & (high - low > finest))[:MOST_EDGES]
        between = np.linspace(low[edges], high[edges], parts + 1)[1:-1].ravel()
        return np.setdiff1d(np.round(between) if self.whole else between, values)

    def _run(self, values: Floats, start: int, stop: int) -> Run:
        tried = values[start:stop]
        if self.case.has_tolerances:
            plain = np.intersect1d(tried, self._grid())
            spread = plain[:: max(plain.size // SEARCHED_AT_ONCE, 1)]
            tried = np.unique(np.concatenate([tried[[0, -1]], spread, tried[tried == self.own_value]]))
        return Run(start, stop, tried, self.at(tried))


def _states_of(outcome: Outcome, count: int) -> States:
    """A status above 0 bars a pass, and one below 0 does not."""
    possible = outcome.codes != ERROR
    columns = [outcome.codes]
    for assessment in (own for part in outcome.parts.values() for own in part.assessments.values()):
        columns += [check.rank * (check.binds & possible) for check in assessment.checks]
        columns += [np.where(domain.applies & possible, -1, 0) for domain in assessment.worst.nominal.domains.values()]
    return np.column_stack([np.broadcast_to(column, count) for column in columns]).astype(np.int8)
