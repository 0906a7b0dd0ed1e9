"""What a verdict leaves out."""

import math
import re

import pytest

import tribocheck
from tests.samples import ELEMENT_EXAMPLES, INPUTS, case, refusal, result, statuses, values, warning_ids, write_case
from tribocheck.engine.worked_examples import check_example, starter_of
from tribocheck.packs.library import open_library

COOLED = {"heat_transfer_coefficient": "20 W/(m^2*K)", "cooling_area": "9 m^2"}
NYLON = {"material": "nylon", "allowable_pressure": "900 MPa"}
SLIDING = ("thrust-pivot", "journal-bearing", "cylindrical-guide")


def left_out(data):
    return {entry["id"]: entry["needs"] for entry in data["not_checked"]}


@pytest.mark.parametrize("rule", INPUTS)
def test_every_rule_says_what_it_leaves_out_under_its_verdict(rule, run, tmp_path):
    done = run("check", write_case(tmp_path / "case.yaml", rule), "-o", "note.html")
    verdict, line = done.stdout.splitlines()[-3:-1]
    assert (verdict[:5], line[:12], bool(re.search("life|wear|fatigue", line))) == ("PASS.", "Not covered ", True)
    page = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert (
        page.index('class="verdict')
        < page.index(re.sub(r" \(needs .*?\)", "", line))
        < page.index('class="ruled checks')
    )


@pytest.mark.parametrize("rule", ["thrust-pivot", "journal-bearing"])
def test_giving_what_it_needs_covers_it(rule):
    assert left_out(result(rule))["temperature"] == [*COOLED, "allowable_temperature"]
    assert left_out(result(rule, **NYLON))["temperature"] == [*COOLED]
    assert "temperature" not in left_out(result(rule, **NYLON, **COOLED))
    assert "temperature" not in left_out(result(rule, **NYLON, operating_temperature="50 degC"))


def test_what_one_load_case_leaves_out_is_listed_though_another_governs():
    data = result("journal-bearing", **NYLON, load_cases={"heavy": COOLED | {"radial_load": "9 kN"}, "light": {}})
    assert (data["governing_load_case"], "temperature" in left_out(data)) == ("heavy", True)


@pytest.mark.parametrize(
    ("rule", "required", "changes", "verdict"),
    [
        ("journal-bearing", ["temperature"], {}, "incomplete"),
        ("journal-bearing", "temperature", {"allowable_temperature": "80 degC"}, "incomplete"),
        ("journal-bearing", ["Temperature"], COOLED | {"allowable_temperature": "80 degC"}, "pass"),
        ("journal-bearing", ["seizure"], {}, "incomplete"),
        ("journal-bearing", ["peak_pressure"], {"condition": "run-in", "allowable_pressure": "2 MPa"}, "fail"),
        ("cylindrical-guide", ["temperature"], NYLON, "incomplete"),
    ],
)
def test_a_case_can_require_a_check(rule, required, changes, verdict):
    assert tribocheck.check(case(rule, **changes) | {"require": required}).verdict == verdict


def test_requiring_an_unknown_check_is_bad_input():
    with pytest.raises(tribocheck.InputError, match="Did you mean temperature"):
        tribocheck.check(case("journal-bearing") | {"require": ["temperatrue"]})


@pytest.mark.parametrize("rule", SLIDING)
@pytest.mark.parametrize("ambient", ["93 degC", "150 degC"])
def test_an_oven_at_or_above_the_limit_fails_without_cooling_data(rule, ambient):
    for limit in (NYLON, {"allowable_temperature": "93 degC"}):
        data = result(rule, **limit, ambient_temperature=ambient)
        assert (data["verdict"], data["governing_check"]) == ("fail", "temperature")


def test_only_the_hot_designs_of_an_array_fail():
    ambient = tribocheck.Quantity([20, 150], "degC")
    many = tribocheck.evaluate(
        "journal-bearing", material="nylon", **INPUTS["journal-bearing"], ambient_temperature=ambient
    )
    heating = next(entry for entry in many.not_checked if entry["id"] == "temperature")
    assert (many.verdict.tolist(), heating["where"].tolist()) == (["pass", "fail"], [True, False])


def test_a_measured_temperature_is_judged_and_excludes_the_cooling_data():
    assert statuses(result("thrust-pivot", **NYLON, operating_temperature="95 degC"))["temperature"] == "fail"
    assert "Keep one" in refusal("thrust-pivot", **NYLON, **COOLED, operating_temperature="95 degC")


def test_cooling_needed_gives_both_figures():
    data = result("journal-bearing", material="cast-bronze")
    power = math.pi / 2 * 0.1 * 5000 * 0.025 * 100 * math.pi / 30
    assert values(data, "classical")["needed_cooling"] == pytest.approx(power / (163 - 20))
    [message] = [warning["message"] for warning in data["warnings"] if warning["id"] == "cooling_needed"]
    assert all(figure in message for figure in ("1.438", f"{11.4 * math.pi * 0.05 * 0.06:.4f}"))


@pytest.mark.parametrize(("speed", "shown"), [("100 rpm", True), ("1 rpm", False)])
def test_the_note_works_out_the_cooling_only_when_it_warns(speed, shown, tmp_path):
    made = tribocheck.check(case("journal-bearing", material="cast-bronze", speed=speed))
    page = made.write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    assert ("Cooling needed" in page, "Ambient temperature" in page) == (shown, shown)


@pytest.mark.parametrize(("length", "warns"), [("100 mm", False), ("101 mm", True)])
def test_a_long_bush_warns(length, warns):
    assert ("edge_loading" in warning_ids(result("journal-bearing", length=length))) == warns


def test_a_plastic_near_both_its_limits_warns():
    near = {"radial_load": "19 kN", "speed": "1 rpm", "allowable_pressure": None, "ambient_temperature": "75 degC"}
    assert "warm_and_loaded" in warning_ids(result("journal-bearing", material="acetal", **near))


def test_the_passing_examples_and_starters_keep_cool():
    library = open_library()
    starters = [check_example(rule, starter_of(rule)) for rule in map(library.rule, library.rule_ids)]
    assert {notice.id for starter in starters for notice in starter.warnings} <= {
        "material_caution",
        "method_not_applicable",
    }
    for data in (tribocheck.check(path).to_dict() for path in ELEMENT_EXAMPLES):
        if data["verdict"] == "pass" and "friction_torque" in values(data, "classical"):
            assert values(data, "classical")["temperature"] < 273.15 + 80
