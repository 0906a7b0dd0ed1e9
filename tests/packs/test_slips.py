import pytest

import tribocheck
from tests.samples import trial_rule, try_rule, values, warning_ids, write_pack
from tribocheck.packs.library import Library, open_library

DRIVE = {"M": "torque", "n": "rotational_speed"}


def test_a_handbook_formula_cannot_pass_and_says_where_and_why(tmp_path):
    data = try_rule(
        tmp_path, trial_rule("2 * pi * M * n / 60", "power", "x <= 2 kW", **DRIVE), m="400 N*m", n="100 rpm"
    )
    assert data["verdict"] == "incomplete"
    assert all(part in data["warnings"][0]["message"] for part in ("own.yaml:", "steps.result", "60", "meant"))
    assert tribocheck.evaluate("trial", rules=tmp_path, m="4 N*m", n="1 rpm").verdict == "incomplete"


def test_the_author_can_say_that_it_is_meant(tmp_path):
    rule = trial_rule("M * n / 30", "power", "x <= 2 kW", step={"meant": "A reduction of 30"}, **DRIVE)
    assert try_rule(tmp_path, rule, m="400 N*m", n="100 rpm")["verdict"] == "pass"


@pytest.mark.parametrize(("formula", "verdict"), [("pi * M * n", "pass"), ("30 * M * n", "incomplete")])
def test_an_example_of_the_very_value_settles_pi_but_not_minutes(formula, verdict, tmp_path):
    expected = {"pi": "3.1416 W", "30": "30 W"}[formula[:2]]
    example = {"inputs": {"m": "1 N*m", "n": "1 rad/s"}, "expect": {"classical.result": expected}}
    rule = trial_rule(formula, "power", "x <= 2 kW", [example], **DRIVE)
    assert try_rule(tmp_path, rule, m="1 N*m", n="1 rpm")["verdict"] == verdict


@pytest.mark.parametrize(
    ("formula", "kind", "check", "verdict"),
    [
        ("T - T_0", "temperature_difference", "x <= 40 degC", "fail"),
        ("T - T_0", "temperature", "x <= 40 degC", "incomplete"),
        ("T_0 + 40 degC", "temperature", "T <= x", "fail"),
        ("T_0", "temperature", "x >= -40 degC", "fail"),
        ("T_0", "temperature", "x >= -80 degC", "pass"),
        ("(T_0 - T) / 1 K", "number", "x >= -5", "fail"),
        ("1.1 * T", "temperature", "T <= x", "incomplete"),
        ("T_0 - 250 K", "temperature", "x <= T", "incomplete"),
    ],
)
def test_degrees_celsius_give_no_false_pass(formula, kind, check, verdict, tmp_path):
    rule = trial_rule(formula, kind, check, T="temperature", T_0="temperature")
    rule = rule.replace("steps:", "warnings: {both: {when: T < T_0, text: Both are used}}\nsteps:")
    assert try_rule(tmp_path, rule, t="150 degC", t_0="-70 degC")["verdict"] == verdict


def test_the_note_shows_a_literal_in_the_kelvins_that_it_stands_for(tmp_path):
    rule = trial_rule("1 - 0.5 * (T - 20 degC) / (100 degC)", "number", "x <= 1", T="temperature")
    pack = write_pack(tmp_path, elements=rule)
    result = tribocheck.check({"rule": "trial", "inputs": {"t": "80 degC"}}, rules=pack)
    page = result.write_note(tmp_path / "note.html").read_text(encoding="utf-8").replace("\u00a0", " ")
    assert values(result.to_dict(), "classical")["result"] == pytest.approx(0.7)
    assert all(text in page for text in ("353.15 K", "293.15 K", ">100 K"))
    assert warning_ids(result.to_dict()) == ["rule_untested"]


def test_every_built_in_rule_passes_the_audit_and_no_formula_is_suspect():
    # An incomplete library trusts no file, and so leaves out none of this.
    library = Library(open_library().files, complete=False)
    assert [fault for name in library.rule_ids for fault in library.rule(name).provenance.suspects] == []
