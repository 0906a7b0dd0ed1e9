"""No absurd figure passes in silence, and no real design warns. No rule is known here by name."""

import re
from copy import deepcopy
from fractions import Fraction

import pytest
import yaml

import tribocheck
from tests.samples import ELEMENT_EXAMPLES, ROOT, warning_ids
from tribocheck.cases.lists import numbered, rule_for_keys
from tribocheck.formula.tree import Node
from tribocheck.formula.writing import write
from tribocheck.packs.library import open_library

LIBRARY = open_library()
RULES = [LIBRARY.rule(name) for name in LIBRARY.rule_ids]
NUMBER = re.compile(r"(-?[\d.,]+)( \d/\d)?")
# At a thousand times a slow speed or a short time is still an ordinary one, up to these (in SI).
ORDINARY = {"rotational_speed": 1100.0, "speed": 20.0, "frequency": 100.0, "time": 1e5 * 3600}


def case_of(rule, example):
    inputs = {key: typed for key, (typed, _) in numbered(rule, example.inputs).items()}
    return {"rule": rule.id, "inputs": inputs} | ({"material": example.material} if example.material else {})


FILES = [*ELEMENT_EXAMPLES, *sorted((ROOT / "examples/papers").glob("*.yaml"))]
CASES = {path.stem: yaml.safe_load(path.read_text(encoding="utf-8")) for path in FILES}
CASES |= {f"starter of {rule.id}": case_of(rule, rule.spec.starter) for rule in RULES}
PUBLISHED = {
    f"{rule.id}: {example.name.en}": case_of(rule, example) for rule in RULES for example in rule.spec.examples
}


def rule_of(case):
    keys = [key for inputs in (case["inputs"], *case.get("load_cases", {}).values()) for key in inputs]
    return rule_for_keys(LIBRARY.rule(case["rule"]), keys)


def is_coordinate(spec):
    """Its usual range takes in both signs, so that no value is too near zero."""
    ends = [end for ends in spec.usual or () for end in ends]
    return any(isinstance(end, Node) and write(end).startswith("-") for end in ends)


def scaled(typed, factor):
    if isinstance(typed, dict):
        return typed | {end: scaled(typed[end], factor) for end in ("min", "max")}
    if ".." in str(typed):
        return "..".join(scaled(end, factor) for end in typed.split(".."))
    number = NUMBER.match(str(typed))
    value = float(number[1].replace(",", ".")) + Fraction(number[2] or 0)
    return f"{value * factor:.8g}{str(typed)[number.end() :]}"


def silent_passes(case, factor):
    """Each stated input that passes with no `unusual_value` when it alone is scaled: its name, kind and new value."""
    rule = rule_of(case)
    for load_case, inputs in [(None, case["inputs"]), *case.get("load_cases", {}).items()]:
        for key in (key for key in inputs if key in rule.spellings):
            name = rule.spellings[key][0]
            if not rule.inputs[name].kind.numeric or re.match(r"0 ", str(inputs[key])):
                continue
            changed = deepcopy(case)
            (changed["load_cases"][load_case] if load_case else changed["inputs"])[key] = scaled(inputs[key], factor)
            try:
                data = tribocheck.check(changed).to_dict()
            except tribocheck.InputError:
                continue
            if data["verdict"] == "pass" and "unusual_value" not in warning_ids(data):
                designs = data.get("load_cases", {"": data}).values()
                yield key, rule.inputs[name].kind.name, max(design["inputs"][name]["value"] for design in designs)


@pytest.mark.parametrize("name", CASES | PUBLISHED)
def test_a_real_design_does_not_warn(name):
    assert "unusual_value" not in warning_ids(tribocheck.check((CASES | PUBLISHED)[name]).to_dict())


@pytest.mark.parametrize("name", CASES)
def test_no_input_passes_in_silence_at_a_thousand_times_its_value(name):
    assert [key for key, kind, value in silent_passes(CASES[name], 1000) if value > ORDINARY.get(kind, 0)] == []


@pytest.mark.parametrize("name", CASES)
def test_no_size_or_load_passes_in_silence_at_a_thousandth_of_its_value(name):
    rule = rule_of(CASES[name])
    sizes_and_loads = ("length", "area", "angle", "force", "torque", "mass", "inertia", "modulus")
    silent = [key for key, kind, _ in silent_passes(CASES[name], 0.001) if kind in sizes_and_loads]
    # A thousandth of a heavy load, or of an offset, is an ordinary one. A starter has neither.
    if not name.startswith("starter"):
        silent = [key for key in silent if ">" in rule.bounds[rule.spellings[key][0]]]
    assert [key for key in silent if not is_coordinate(rule.inputs[rule.spellings[key][0]])] == []


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_every_numeric_input_has_a_range(rule):
    # The range of a temperature's kind suits it.
    numeric = {
        name: spec for name, spec in rule.inputs.items() if spec.kind.numeric and spec.kind.name != "temperature"
    }
    assert [name for name, spec in numeric.items() if not spec.usual] == []
