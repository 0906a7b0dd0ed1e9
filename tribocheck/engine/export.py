"""The result as JSON data: unrounded, in coherent SI units."""

import math
from typing import Any

from tribocheck.engine.assessment import Assessment
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import Accumulated
from tribocheck.engine.notices import Notice, Omission
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import Language, Message
from tribocheck.model.case import Entry
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.schema import FORMAT
from tribocheck.units.kinds import Kind


def finite_or_none(value: Any) -> float | None:
    return float(value) if math.isfinite(value) else None


def quantity_data(value: float, kind: Kind) -> dict[str, Any]:
    whole = kind.name == "count" and float(value).is_integer()
    return {"value": int(value) if whole else float(value) + 0.0, "unit": kind.coherent}


def warnings_data(notices: list[Notice], language: Language) -> list[dict[str, str]]:
    return [{"id": notice.id, "message": notice.message.render(language)} for notice in notices]


def omissions_data(omissions: list[Omission], language: Language) -> list[dict[str, Any]]:
    return [{"id": each.id, "message": each.label.render(language), "needs": list(each.needs)} for each in omissions]


def _input(entry: Entry, kind: Kind) -> dict[str, Any]:
    if kind.numeric:
        return quantity_data(entry.value, kind) | {"origin": entry.origin}
    if kind.name == "outline":
        return {"value": [points.tolist() for points in entry.value.polygons], "unit": "m", "origin": entry.origin}
    return {"value": entry.value, "unit": "", "origin": entry.origin}


def _method(assessment: Assessment, method: Method, language: Language) -> dict[str, Any]:
    if method not in assessment.rule.methods:
        return {"applicable": False, "reason": Message("results.one_method").render(language), "values": {}}
    if not assessment.applicable[method]:
        return {"applicable": False, "reason": assessment.exclusions[method][0][0].render(language), "values": {}}
    values = {name: assessment.value(method, name) for name in assessment.step_names(method)}
    steps = assessment.rule.steps
    return {
        "applicable": True,
        "values": {name: quantity_data(v, steps[name].kind) for name, v in values.items() if math.isfinite(v)},
    }


def _check(check: CheckResult) -> dict[str, Any]:
    return {
        "id": check.name,
        "status": check.status,
        "utilisation": finite_or_none(check.utilisation),
        "method": check.method,
        "level": check.spec.level,
    } | ({"damage": _damage(check)} if isinstance(check, Accumulated) else {})


def _damage(check: Accumulated) -> dict[str, float | None]:
    return {name: finite_or_none(check.damage(name, check.method or check.methods[0])) for name in check.parts}


def _assessment(assessment: Assessment, language: Language) -> dict[str, Any]:
    governing, inputs = assessment.governing_check, assessment.rule.inputs
    data: dict[str, Any] = {
        "verdict": assessment.verdict,
        "governing_check": governing.name if governing else None,
        "utilisation": finite_or_none(assessment.governing[1]),
        "inputs": {name: _input(entry, inputs[name].kind) for name, entry in assessment.design.inputs.items()},
        "methods": {method: _method(assessment, method, language) for method in METHODS},
        "checks": [_check(check) for check in assessment.listed_checks],
        "warnings": warnings_data(assessment.notices, language),
        "not_checked": omissions_data(assessment.omissions, language),
    }
    if spread := assessment.spread:
        for name, (low, high) in spread.design.ranges.items():
            nominal = float(spread.design.inputs[name].value)
            data["inputs"][name] |= {"min": float(low), "max": float(high), "nominal": nominal}
        for check, own in zip(assessment.listed_checks, data["checks"], strict=True):
            if not check.accumulated:
                own["combination"] = {n: float(check.calculation.design.inputs[n].value) for n in spread.design.ranges}
    return data | ({} if assessment.design.share is None else {"share": assessment.design.share})


def result_data(outcome: Outcome, language: Language) -> dict[str, Any]:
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
        **_assessment(outcome.governing, language),
        "warnings": warnings_data(outcome.notices, language),
        "not_checked": omissions_data(outcome.omissions, language),
    }
    data.pop("share", None)
    if case.has_tolerances:
        nominal = outcome.nominal
        used = finite_or_none(nominal.governing.governing[1])
        data["nominal"] = None if nominal.invalid else {"verdict": nominal.verdict, "utilisation": used}
    if case.amendments:
        data["amendments"] = [
            {"id": each.id, "amends": each.amends, "source": each.source.render(language), "digest": each.file.digest}
            for each in case.amendments
        ]
    if outcome.has_load_cases:
        data["governing_load_case"] = outcome.governing_name
        data["load_cases"] = {name: _assessment(each, language) for name, each in outcome.assessments.items()}
    return data
