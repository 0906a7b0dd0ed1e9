"""One case with one or two inputs run over a range."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tribocheck.cases.inputs import find_input
from tribocheck.engine.checking import outcome_of
from tribocheck.engine.notices import Notice
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.part_cases import with_sizes_of_fits
from tribocheck.messages import Fault, InputError, Joined, Message, Place, Refusal
from tribocheck.model.case import Case
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_quantity, split_quantity


@dataclass(frozen=True)
class Axis:
    """The values of one input, in SI. Under the key of its twin, they are diameters for radii or the reverse."""

    name: str
    values: NDArray[np.float64]
    key: str
    factor: float = 1.0
    unit: str | None = None

    @classmethod
    def spanning(cls, rule: Rule, key: str, start: float, stop: float, points: int, unit: str | None = None) -> "Axis":
        name, factor = rule.spellings[key]
        values = np.linspace(start, stop, points)
        if rule.inputs[name].kind.name == "count":
            values = np.unique(np.round(values))
        return cls(name, values, key, factor, unit)

    def amount(self, rule: Rule, system: UnitSystem) -> Amount:
        """Any amount on this axis: it tells the unit."""
        own = rule.amount(self.name, 0.0, system)
        return own if self.unit is None else Amount(0.0, own.kind, in_unit=self.unit)


def numeric_input(rule: Rule, key: str) -> tuple[str, float]:
    name, factor = find_input(rule, key)
    if not rule.inputs[name].kind.numeric:
        raise Refusal(Message("tables.not_numeric", name=name))
    return name, factor


def read_axis(rule: Rule, typed: str, points: int) -> Axis:
    """From `inner_radius=0 mm..90 mm`. The first end may leave its unit to the second."""
    key, _, span = typed.partition("=")
    ends = span.replace("…", "..").split("..")
    try:
        if len(ends) != 2 or "..." in span:
            raise Refusal(Message("tables.bad_range"))
        kind = rule.inputs[numeric_input(rule, key)[0]].kind
        unit = split_quantity(ends[1])[1]
        start = read_quantity(ends[0] if split_quantity(ends[0])[1] else f"{ends[0]} {unit}", kind)
        stop = read_quantity(ends[1], kind)
        if not 0 < abs(stop - start) < np.inf:
            raise Refusal(Message("tables.bad_range"))
    except Refusal as refusal:
        raise InputError([Fault(refusal.message, Place(key=f"--vary {typed}"))]) from None
    return Axis.spanning(rule, fold_key(key), start, stop, points, unit)


def held_by_load_cases(case: Case, names: list[str]) -> list[Notice]:
    """Tells where a varied input was a formula, or a load case keeps its own value. If all do, it is bad input."""
    notices = []
    for name in names:
        holders = case.overridden_in(name)
        if len(holders) == len(case.designs):
            raise InputError([Fault(Message("tables.always_overridden"), Place(case.file.path, key=name))])
        if formula := next(
            (d.stated[name].typed for d in case.designs.values() if d.is_formula(name) and name not in d.overridden), ""
        ):
            notices.append(
                Notice("formula_replaced", Message("mechanisms.formula_replaced", name=name, formula=formula))
            )
        if holders:
            notices.append(Notice("held_by_load_case", Message("tables.overridden", name=name, names=Joined(holders))))
    return notices


def variation_warnings(case: Case, names: list[str]) -> list[Notice]:
    """What to know before these inputs are varied: where they stay as they are, and what becomes of a fit."""
    case, warnings = with_sizes_of_fits(case), held_by_load_cases(case, names)
    for name in names:
        band, typed = case.base.movable_tolerance(name), case.base.stated.get(name)
        if band and typed and typed.tolerance and typed.tolerance.is_fit:
            words = {"fit": "/".join(typed.tolerance.zones), "half": case.rule.amount(name, band.upper)}
            warnings.append(Notice("fit_as_band", Message("tolerances.fit_as_band", name=name, **words)))
    return warnings


def sweep(case: Case, *axes: Axis) -> Outcome:
    """The outcome over these axes, with one dimension for each."""
    if len({axis.name for axis in axes}) < len(axes):
        raise InputError.of(Message("cases.given_twice", other=axes[0].key), axes[1].key)
    grids = np.meshgrid(*(axis.values * axis.factor for axis in axes), indexing="ij", sparse=True)
    outcome = outcome_of(
        with_sizes_of_fits(case).varied({axis.name: grid for axis, grid in zip(axes, grids, strict=True)})
    )
    outcome.raise_common_faults()
    return outcome
