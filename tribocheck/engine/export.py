"""The result as JSON data: unrounded, in coherent SI units."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tribocheck.engine.assessment import Assessment, LoadCaseVerdict
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.mechanism_outcome import MechanismVerdict
from tribocheck.engine.notices import Notice, Omission
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.point import Point
from tribocheck.formula.values import Value
from tribocheck.messages import Joined, Language, Message
from tribocheck.model.case import Case
from tribocheck.model.design import Design, Entry
from tribocheck.model.designation import Designation, typed_of
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.schema import FORMAT
from tribocheck.model.source_file import Amendment
from tribocheck.units.kinds import Kind


def finite_or_none(value: Value | float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None  # no sign on a zero


def quantity_data(value: Value | float, kind: Kind) -> dict[str, Any]:
    whole = kind.name == "count" and float(value).is_integer()
    return {"value": int(value) if whole else float(value) + 0.0, "unit": kind.coherent}


def warnings_data(notices: list[Notice], language: Language) -> list[dict[str, Any]]:
    return [
        {"id": notice.id, "message": notice.message.render(language)}
        | ({"parts": list(notice.parts)} if notice.parts else {})
        for notice in notices
    ]


def omissions_data(omissions: list[Omission], language: Language) -> list[dict[str, Any]]:
    return [
        {
            "id": gap.id,
            "message": Joined([gap.part.caption if gap.part else "", gap.label], ": ").render(language),
            "needs": [gap.part.address(name) if gap.part else name for name in gap.needs],
        }
        for gap in omissions
    ]


def _input(entry: Entry, kind: Kind) -> dict[str, Any]:
    if entry.formula and kind.numeric:
        known = (
            quantity_data(entry.value, kind) if math.isfinite(entry.value) else {"value": None, "unit": kind.coherent}
        )
        return known | {"origin": entry.origin, "formula": entry.typed}
    if kind.numeric:
        return quantity_data(entry.value, kind) | {"origin": entry.origin}
    if kind.name == "outline":
        return {"value": [points.tolist() for points in entry.value.polygons], "unit": "m", "origin": entry.origin}
    typed = {"typed": entry.value.typed} if isinstance(entry.value, Designation) else {}
    return {"value": str(entry.value), "unit": "", "origin": entry.origin} | typed


def _method(point: Point, method: Method, language: Language) -> dict[str, Any]:
    rule, domain = point.design.rule, point.domains[method]
    if method not in rule.methods:
        return {"applicable": False, "reason": Message("results.one_method").render(language), "values": {}}
    if not domain.applies:
        return {"applicable": False, "reason": domain.exclusions[0][0].render(language), "values": {}}
    values = {name: point.value(method, name) for name in point.step_names(method)}
    return {
        "applicable": True,
        "values": {name: quantity_data(v, rule.steps[name].kind) for name, v in values.items() if math.isfinite(v)},
    }


def _check(check: CheckResult, drawn: Design) -> dict[str, Any]:
    data = {
        "id": check.name,
        "status": check.status,
        "utilisation": finite_or_none(check.utilisation),
        "method": check.method,
        "level": check.spec.level,
    }
    if isinstance(check, CycleCheck):
        method = check.method or check.methods[0]
        return data | {"damage": {label: finite_or_none(step.damage(method)) for label, step in check.steps.items()}}
    exact = check.calculation.design.whole or check.calculation.design
    combination = {name: float(exact.inputs[name].value) for name in drawn.toleranced.ranges}
    return data | ({"combination": combination} if combination else {})


def _verdict(load_case: LoadCaseVerdict) -> dict[str, Any]:
    governing = load_case.governing_check
    return {
        "verdict": load_case.verdict,
        "governing_check": governing.name if governing else None,
        "utilisation": finite_or_none(load_case.governing.utilisation),
    }


def _with_ranges(inputs: dict[str, Any], drawn: Design) -> dict[str, Any]:
    for name, (low, high) in (entry for entry in drawn.ranges.items() if entry[0] in inputs):
        inputs[name] |= {"min": float(low), "max": float(high), "nominal": float(drawn.inputs[name].value)}
    return inputs


def _assessment(assessment: Assessment, language: Language) -> dict[str, Any]:
    drawn, point = assessment.design, assessment.point
    inputs = {name: _input(entry, drawn.rule.inputs[name].kind) for name, entry in point.design.inputs.items()}
    for name, entry in drawn.names.items():
        inputs[name] = {"value": typed_of(entry.value), "unit": "", "origin": entry.origin}
    return _verdict(assessment) | {
        "inputs": _with_ranges(inputs, drawn),
        "methods": {method: _method(point, method, language) for method in METHODS},
        "checks": [_check(check, drawn) for check in assessment.listed_checks],
        "warnings": warnings_data(assessment.warnings, language),
        "not_checked": omissions_data(assessment.not_checked, language),
    }


def _of_mechanism(load_case: MechanismVerdict, language: Language) -> dict[str, Any]:
    """One load case of a mechanism, with its quantities at their nominal values."""
    linkage, drawn = load_case.linkage, load_case.design
    quantities = {
        name: _input(replace(drawn.stated[name], value=linkage.value(name)), drawn.rule.inputs[name].kind)
        for name in linkage.mechanism.case_quantities
    }
    checks = [_check(check, drawn) for check in load_case.listed_checks]
    data = _assessment(load_case.parts[""], language) if "" in load_case.parts else {"checks": checks}
    return data | _verdict(load_case) | {"quantities": _with_ranges(quantities, drawn)}


def _load_case(load_case: LoadCaseVerdict, language: Language) -> dict[str, Any]:
    if isinstance(load_case, MechanismVerdict):
        return _of_mechanism(load_case, language)
    assert isinstance(load_case, Assessment)
    return _assessment(load_case, language)


def _worst_checks(outcome: Outcome) -> list[dict[str, Any]]:
    return [
        _check(check, outcome.case.designs[label]) | {"load_case": None if isinstance(check, CycleCheck) else label}
        for label, check in outcome.worst_checks.values()
    ]


def standards_data(case: Case, language: Language, amendments: Sequence[Amendment] | None = None) -> dict[str, Any]:
    """The packs in force and the case's amendments, or those given. A key with nothing under it is left out."""
    listed = [
        {"id": a.id, "amends": a.amends, "source": a.source.render(language), "digest": a.file.digest}
        for a in (case.amendments if amendments is None else amendments)
    ]
    data = {"works_standards": list(case.rule.provenance.packs), "amendments": listed}
    return {key: entries for key, entries in data.items() if entries}


def result_data(outcome: Outcome, language: Language) -> dict[str, Any]:
    """What `check --json` prints, and a note carries."""
    case = outcome.case
    header, material = case.header, case.material
    data = {
        "format": FORMAT,
        "verdict": outcome.verdict,
        "basis": header.basis,
        "title": header.title,
        "document": {key: str(value) for key, value in header.document if value},
        "rule": {"id": case.rule.id, "version": case.rule.spec.version, "digest": case.rule.digest},
        "material": {"id": material.spec.id, "digest": material.file.digest} if material else None,
        **_load_case(outcome.governing, language),
        "warnings": warnings_data(outcome.warnings, language),
        "not_checked": omissions_data(outcome.not_checked, language),
    }
    if case.has_tolerances:
        nominal = outcome.nominal
        used = finite_or_none(nominal.utilisation)
        data["nominal"] = None if nominal.invalid else {"verdict": nominal.verdict, "utilisation": used}
    data |= standards_data(case, language)
    if outcome.has_load_cases:
        data["governing_load_case"] = outcome.governing_name
        data["checks"] = _worst_checks(outcome)
        data["load_cases"] = {
            label: _load_case(own, language) | ({} if own.design.share is None else {"share": own.design.share})
            for label, own in outcome.assessments.items()
        }
    if "" not in outcome.parts:
        data["parts"] = {name: result_data(part, language) for name, part in outcome.parts.items()}
    return data
