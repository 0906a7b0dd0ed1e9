import json

import pytest

import tribocheck
from tests.samples import PIN_RULE, case, refusal, result, warning_ids, write_case, write_pack
from tests.typesetting.calculator import read, recompute

# At 5 kN and 100 rpm the bush lasts 50 hours.
WEAR = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "40 h"}
CYCLE = {
    "parked": {"share": "50 %", "speed": "0 rpm"},
    "running": {"share": "30 %"},
    "lifting": {"share": "0.2", "radial_load": "20 kN"},
    "test": {"radial_load": "90 kN"},
}


def life(data):
    return next(check for check in data["checks"] if check["id"] == "wear_life")


def test_the_damage_adds_up_and_is_judged_once():
    data = result("journal-bearing", load_cases=CYCLE, **WEAR)
    assert (data["verdict"], life(data)["utilisation"]) == ("pass", pytest.approx(0.88))
    assert life(data)["damage"] == pytest.approx({"parked": 0, "running": 0.24, "lifting": 0.64})
    assert all(life(own) == life(data) for own in data["load_cases"].values())


def test_without_shares_each_load_case_must_last():
    assert result("journal-bearing", load_cases={"lifting": {"radial_load": "20 kN"}}, **WEAR)["verdict"] == "fail"


def test_other_checks_are_judged_in_every_load_case():
    data = result("journal-bearing", load_cases=CYCLE, allowable_pressure="20 MPa", **WEAR)
    assert (data["verdict"], data["governing_load_case"]) == ("fail", "test")


def test_each_method_has_its_own_sum():
    changes = WEAR | {"load_cases": CYCLE, "diametral_clearance": "0.4 mm"}
    assert [result("journal-bearing", basis=basis, **changes)["verdict"] for basis in ("classical", "refined")] == [
        "pass",
        "fail",
    ]


def test_wear_does_not_drop_out_where_one_method_has_no_value():
    cycle = {"ring": {"share": "50 %"}, "solid": {"share": "50 %", "inner_radius": "0 mm"}}
    own = [life(result("thrust-pivot", condition="run-in", inner_radius=r, **WEAR)) for r in ("40 mm", "0 mm")]
    data = result("thrust-pivot", condition="run-in", load_cases=cycle, basis="refined", **WEAR)
    assert life(data)["utilisation"] == pytest.approx(sum(each["utilisation"] for each in own) / 2)


@pytest.mark.parametrize(
    ("cycle", "named"),
    [
        ({"a": {"share": "99 %"}}, "99"),
        ({"a": {"share": "80"}, "b": {"share": "20"}}, "a.share"),
        ({"a": {"share": "120 %"}, "b": {"share": "-20 %"}}, "b.share"),
        ({"a": {"share": "2 h"}}, "a.share"),
        ({"a": {"share": "100 %", "required_life": "1 h"}}, "a.required_life"),
    ],
)
def test_a_faulty_cycle_is_refused(cycle, named):
    assert named in refusal("journal-bearing", load_cases=cycle, **WEAR)


def test_a_rules_own_input_named_share_keeps_its_meaning(tmp_path):
    rule = PIN_RULE.replace("F / b^2", "share * F / b^2").replace(
        "  width:", "  share: {kind: number, default: 1, label: Part}\n  width:"
    )
    inputs = {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}
    pin = {"rule": "pin", "inputs": inputs, "load_cases": {"half": {"share": 0.5}}}
    assert tribocheck.check(pin, rules=write_pack(tmp_path, elements=rule)).to_dict()["utilisation"] == pytest.approx(
        0.25
    )


def test_size_sweep_and_batch_take_the_cycle(run, tmp_path):
    write_case(tmp_path / "bush.yaml", "journal-bearing", load_cases=CYCLE, **WEAR)
    sized = json.loads(run("size", "bush.yaml", "--for", "length", "--json").stdout)
    assert sized["min"]["value"] == pytest.approx(0.06 * 0.88)
    (tmp_path / "rows.csv").write_text("length [mm]\n52\n53\n")
    run("batch", "rows.csv", "--base", "bush.yaml", "-o", "batch.csv")
    run("sweep", "bush.yaml", "--vary", "length=52 mm..53 mm", "--points", "2", "-o", "sweep.csv")
    for name in ("batch.csv", "sweep.csv"):
        assert [row.split(",")[1] for row in (tmp_path / name).read_text("utf-8").splitlines()[1:]] == ["fail", "pass"]


def test_the_note_shows_each_share_of_the_damage(tmp_path):
    checked = tribocheck.check(case("journal-bearing", load_cases=CYCLE, **WEAR))
    note = checked.write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    table = " ".join(next(read(note).find("damage")).text().split())
    assert recompute(note) > 20 and all(part in table for part in ("27.3 %", "72.7 %", "0.88"))


@pytest.mark.parametrize("rule", ["journal-bearing", "deep-groove-bearing"])
def test_a_life_cannot_drop_out_through_a_cycle_at_rest(rule):
    cycle = {"parked": {"share": "100 %", "speed": "0 rpm"}, "run": {}}
    demands = WEAR if rule == "journal-bearing" else {"required_life": "1e9 h"}
    assert "would not be judged" in refusal(rule, load_cases=cycle, **demands)


def test_the_note_says_which_moving_load_case_the_cycle_leaves_out(tmp_path):
    note = tribocheck.check(case("journal-bearing", load_cases=CYCLE, **WEAR)).write_note(tmp_path / "note.html")
    assert "the duty cycle, without test" in note.read_text(encoding="utf-8")


@pytest.mark.parametrize(("own", "warned"), [({"length": "90 mm"}, True), ({"radial_load": "1 kN"}, False)])
def test_a_step_that_changes_the_part_is_pointed_out(own, warned):
    cycle = {"a": {"share": "50 %"}, "b": {"share": "50 %", **own}}
    assert ("part_changes" in warning_ids(result("journal-bearing", load_cases=cycle, **WEAR))) == warned
