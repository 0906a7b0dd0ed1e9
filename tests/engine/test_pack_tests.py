import pytest

import tribocheck
from tests.samples import PIN_RULE, ROOT, try_rule, warning_ids, write_pack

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
