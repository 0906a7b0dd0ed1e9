"""Makes of a mechanism's case one for each part, which then goes through the stages as any other."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from tribocheck.cases.cycles import in_one_service
from tribocheck.engine.linkage import Linkage
from tribocheck.formula.values import NAN
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.mechanism import Mechanism, Part, parts_of


def with_values(case: Case, names: Iterable[str]) -> Case:
    """The case, with the nominal values of those of these inputs that are formulas."""

    def filled(design: Design) -> Design:
        linkage, formulas = Linkage(design), [name for name in wanted if design.is_formula(name)]
        values = {name: replace(design.stated[name], value=linkage.value(name)) for name in formulas}
        return replace(design, stated={**design.stated, **values}) if values else design

    wanted = [name for name in names if case.rule.inputs[name].kind.numeric]
    if not isinstance(case.rule, Mechanism) or not wanted:
        return case
    return replace(case, base=filled(case.base), designs={label: filled(own) for label, own in case.designs.items()})


def with_sizes_of_fits(case: Case) -> Case:
    """The case, with the value of each diameter that is a formula and at which a fit is taken."""
    return with_values(case, [spec.fit_of for spec in case.rule.inputs.values() if spec.fit_of])


def _as_drawn(linkage: Linkage, part: Part) -> Design:
    """A part's design, whose `whole` has only the tolerances and the arrays that reach it."""
    design, whole = linkage.design(part.name), linkage.whole
    if not whole.ranges:
        return design
    reaching = set(linkage.behind(map(part.address, part.rule.inputs)))
    narrowed = whole.with_exact({name: whole.inputs[name].value for name in whole.ranges if name not in reaching})
    apart = {n: replace(e, value=NAN) for n, e in narrowed.stated.items() if n not in reaching and np.ndim(e.value)}
    return replace(design, whole=replace(narrowed, stated={**narrowed.stated, **apart}) if apart else narrowed)


def part_cases(case: Case, linkages: Mapping[str, Linkage]) -> dict[str, Case]:
    """By name. `linkages` are those of the load cases."""
    cases, base = {}, linkages.get("") or Linkage(case.base)
    for name, part in parts_of(case.rule).items():
        designs, faults = in_one_service({label: _as_drawn(linkage, part) for label, linkage in linkages.items()})
        header = case.header.model_copy(update={"title": part.title}) if name else case.header
        cases[name] = Case(header, base.design(name), designs, case.file, tuple(faults))
    return cases


def idle_quantities(linkages: Mapping[str, Linkage]) -> list[str]:
    """Those that reach no part in any load case."""
    reaching: set[str] = set()
    for linkage in linkages.values():
        parts = linkage.mechanism.parts.values()
        reaching.update(linkage.behind(name for part in parts for name in linkage.formulas_of(part)))
    return [name for name in linkage.mechanism.case_quantities if name not in reaching]
