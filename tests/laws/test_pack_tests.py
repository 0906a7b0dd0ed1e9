import pytest
import yaml

import tribocheck
from tests.samples import PIN_RULE, ROOT, trial_rule, try_rule, warning_ids, write_pack

PIN = {"load": "3 kN", "width": "10 mm", "allowable_pressure": "40 MPa"}
LOWERED = (ROOT / "rules/materials/steel-15khf.yaml").read_text(encoding="utf-8").replace("1820", "1600")


@pytest.mark.parametrize(
    ("old", "new", "limit"),
    [
        ("F / b^2", "F / (2 * b^2)", "40 MPa"),
        ("p <= p_allow", "p >= p_allow", "20 MPa"),
        ("width: 10 mm", "width: 10 kN", "40 MPa"),
        ("    expect:", "    verdict: fail\n    expect:", "40 MPa"),
        ("    expect:", "    material: unobtainium\n    expect:", "40 MPa"),
    ],
)
def test_a_rule_that_fails_its_own_example_cannot_pass(old, new, limit, tmp_path):
    data = try_rule(tmp_path, PIN_RULE.replace(old, new), **PIN | {"allowable_pressure": limit})
    assert (data["verdict"], warning_ids(data)) == ("incomplete", ["rule_unproven"])
    assert "By hand" in data["warnings"][0]["message"]


def test_an_unproven_rule_can_still_fail(tmp_path):
    assert try_rule(tmp_path, PIN_RULE.replace("F / b^2", "2 * F / b^2"), **PIN)["verdict"] == "fail"


@pytest.mark.parametrize(
    "limit", ["}", ", allowable_pressure: 1 MPa}\n    verdict: fail"], ids=["no limit", "meant to fail"]
)
def test_an_example_need_not_pass_to_hold(limit, tmp_path):
    assert try_rule(tmp_path, PIN_RULE.replace(", allowable_pressure: 20 MPa}", limit), **PIN)["verdict"] == "pass"


def test_a_note_remembers_that_its_rule_was_unproven(run, tmp_path):
    pack = write_pack(tmp_path / "pack", elements=PIN_RULE.replace("F / b^2", "F / (2 * b^2)"))
    (pack / "stray.yaml").write_text(PIN_RULE, encoding="utf-8")
    tribocheck.check({"rule": "pin", "inputs": PIN}, rules=pack).write_note(tmp_path / "note.pdf")
    done = run("verify", "note.pdf")
    assert (done.returncode, "INCOMPLETE" in done.stdout, "The pages are those" in done.stdout) == (0, True, True)


def test_a_lowered_material_faults_no_example(run, tmp_path):
    groove = (ROOT / "rules/elements/ball-groove.yaml").read_text(encoding="utf-8").replace("ball-groove", "own-groove")
    pack = write_pack(tmp_path / "pack", materials=LOWERED + "overrides: true\n", elements=groove)
    assert run("rules", "test", "--rules", pack).returncode == 0


def test_advice_names_what_no_example_expects_and_what_nothing_uses(run, tmp_path):
    extra = """steps:
  derated: {symbol: p_lim, kind: pressure, label: Derated, formula: 0.6 * p_allow, source: book}
  power: {symbol: N, kind: force, label: Twice, formula: 2 * F, source: book}
"""
    rule = PIN_RULE.replace("steps:\n", extra).replace("checks:\n", "checks:\n  power: {that: N <= 9 kN, label: N}\n")
    rule = rule.replace("inputs:\n", "inputs:\n  allowable_speed: {kind: speed, optional: true, label: V}\n", 1)
    done = run("rules", "test", "--rules", write_pack(tmp_path / "pack", elements=rule))
    advised = [line.split(": ")[2] for line in done.stdout.splitlines() if line.startswith("Advice")]
    assert (done.returncode, advised) == (0, ["checks.power", "steps.derated", "inputs.allowable_speed"])


def test_a_suspect_formula_fails_the_test(run, tmp_path):
    rule = PIN_RULE.replace("F / b^2", "F / b^2 * (1 + 0 * sin(1 deg * pi / 180))")
    done = run("rules", "test", "--rules", write_pack(tmp_path / "pack", elements=rule))
    assert (done.returncode, "own.yaml:15" in done.stderr, "radians" in done.stderr) == (1, True, True)


def rules_test(run, folder, rule):
    return run("rules", "test", "--rules", write_pack(folder / "pack", elements=rule))


def advice_of(done):
    assert done.returncode == 0, done.stderr
    return [line for line in done.stdout.splitlines() if line.startswith("Advice")]


# The limit is raised to what the pressure needs, so no figure of it can fail.
RAISED = '  limit: {symbol: p_lim, kind: pressure, label: Limit, formula: "max(p_allow, 20 MPa)", source: book}\n'
TOOTHLESS = (
    PIN_RULE.replace("p <= p_allow", "p <= p_lim")
    .replace("checks:\n", RAISED + "checks:\n")
    .replace("optional: true,", "optional: true, safe_end: min,")
)


def test_a_pack_that_breaks_a_strict_law_fails_with_a_case_that_shows_it(run, tmp_path):
    done = rules_test(run, tmp_path, TOOTHLESS)
    [line] = done.stderr.splitlines()
    assert (done.returncode, "own.yaml" in line, "Law 2 is broken" in line) == (1, True, True)
    shown = yaml.safe_load(line.partition("The case: ")[2])
    assert tribocheck.Quantity(shown["inputs"]["allowable_pressure"]) < tribocheck.Quantity("1 Pa")
    assert tribocheck.check(shown, rules=tmp_path / "pack").verdict == "pass"


def test_a_temperature_that_stays_put_as_the_load_grows_is_advised_against(run, tmp_path):
    variants = [{"when": "given(T_m)", "formula": "T_m"}, {"formula": "20 degC + F * 1 K / 100 N"}]
    rule = yaml.safe_load(
        trial_rule(
            "",
            "temperature",
            "x <= 90 degC",
            examples=[{"inputs": {"f": "1 kN"}, "expect": {"result": "30 degC"}}],
            step={"variants": [way | {"source": "by definition"} for way in variants]},
            F="force",
            T_m={"kind": "temperature", "optional": True, "example": "60 degC"},
        )
    )
    del rule["steps"]["result"]["formula"], rule["steps"]["result"]["source"]
    rule["warnings"] = {"heavy": {"when": "F > 50 kN", "text": "Heavy."}}
    [advice] = [line for line in advice_of(rules_test(run, tmp_path, yaml.safe_dump(rule))) if "Law 4" in line]
    assert "as_measured" in advice and "harder" in advice


@pytest.mark.parametrize(("usual", "advised"), [({}, True), ({"usual": ["1 mm", "100 mm"]}, False)])
def test_an_input_that_passes_at_a_thousand_times_its_value_is_advised_against(usual, advised, run, tmp_path):
    example = {"inputs": {"b": "10 mm"}, "expect": {"result": "5.01 mm"}}
    rule = trial_rule("5 mm + 0.1 mm^2 / b", "length", "x <= 6 mm", [example], b={"kind": "length"} | usual)
    said = advice_of(rules_test(run, tmp_path, rule))
    assert ["Law 6" in line and "b passes in silence" in line for line in said] == [True] * advised


WITH_DEFAULT = PIN_RULE.replace("optional: true,", "default: 20 MPa, safe_end: min,")
BINDING = WITH_DEFAULT.replace("safe_end: min,", "safe_end: min, binding: true,")


@pytest.mark.parametrize(("rule", "advised"), [(WITH_DEFAULT, True), (BINDING, False)], ids=["loose", "binding"])
def test_a_default_that_a_material_relaxes_is_advised_against(rule, advised, run, tmp_path):
    said = [line for line in advice_of(rules_test(run, tmp_path, rule)) if "laxer" in line]
    assert ["inputs.allowable_pressure" in line and "`binding: true`" in line for line in said] == [True] * advised


@pytest.mark.parametrize(
    ("rule", "material", "limit"),
    [(WITH_DEFAULT, "ZSnSb11Cu6", 25e6), (BINDING, "ZSnSb11Cu6", 20e6), (BINDING, "nylon", 6.894757e6)],
    ids=["a laxer material", "a laxer material, bound", "a stricter material, bound"],
)
def test_a_binding_default_gives_way_only_to_a_stricter_material(rule, material, limit, tmp_path):
    pin = {"rule": "pin", "material": material, "inputs": {"load": "1 kN", "width": "10 mm"}}
    data = tribocheck.check(pin, rules=write_pack(tmp_path, elements=rule)).to_dict()
    assert data["utilisation"] == pytest.approx(10e6 / limit)
