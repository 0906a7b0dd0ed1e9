"""Every command, on a mechanism."""

import csv
import json
import math

import pytest
import yaml

import tribocheck
from tests.mechanisms import JOURNAL, geared, journal, left_life_used
from tests.samples import write_pack
from tribocheck.verification.note_file import open_note

WORKS = "id: works\namends: deep-groove-bearing\nsource: Works 12\nchecks: {life: {max_utilisation: 10 %}}\n"


@pytest.fixture
def saved(tmp_path):
    def save(case):
        (tmp_path / "case.yaml").write_text(yaml.safe_dump(case, sort_keys=False), encoding="utf-8")
        return "case.yaml"

    return save


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.parametrize(("power", "margin"), [("11 kW", 1), ("11 kW ± 10 %", 1.1)])
def test_size_finds_the_largest_power(run, saved, power, margin):
    data = json.loads(run("size", saved(geared({"power": power})), "--for", "power", "--json").stdout)
    assert data["max"]["value"] == pytest.approx(11000 / left_life_used() ** (1 / 3) / margin, rel=1e-6)
    assert data["max"]["check"] == "left.life"


def test_size_finds_the_smallest_bearing_and_takes_a_linked_one_along(run, saved):
    # The bearing at B has the smaller load, so it passes alone in a smaller size than that at A needs.
    def smallest(case):
        passing = json.loads(run("size", saved(case), "--for", "right.designation", "--json").stdout)["passing"]
        return {option["value"] for option in passing}

    alone, linked = smallest(geared()), smallest(geared(parts={"left": {"designation": "= right.designation"}}))
    # NSK rates a 6205 at 14 kN, and a 6206 at 19.5 kN.
    assert left_life_used(rating=14000) * (70 / 130) ** 3 < 1 < left_life_used(rating=14000)
    assert left_life_used(rating=19500) < 1
    assert ("6205" in alone, "6205" in linked, "6206" in linked) == (True, False, True)


def test_size_lists_the_materials_of_a_part(run, saved):
    inputs = {key: typed for key, typed in JOURNAL.items() if "allowable" not in key}
    bush = {"rule": "journal-bearing", "material": "acetal", "inputs": inputs}
    of_part = json.loads(run("size", saved({"parts": {"a": bush}}), "--for", "a.material", "--json").stdout)
    alone = json.loads(run("size", saved(bush), "--for", "material", "--json").stdout)
    assert [own["value"] for own in of_part["passing"]] == [own["value"] for own in alone["passing"]] != []


def test_size_says_that_it_replaces_a_formula(run, saved):
    data = json.loads(run("size", saved(geared()), "--for", "left.radial_load", "--json").stdout)
    assert data["max"]["value"] == pytest.approx(29100 / (20000 * 60 * 240 / 1e6) ** (1 / 3), rel=1e-6)
    assert "formula_replaced" in [warning["id"] for warning in data["warnings"]]


def test_sweep_gives_a_table_a_chart_and_a_map(run, saved, tmp_path):
    case = saved(geared({"shaft_speed": "240 rpm ± 10 %"}))
    assert run("sweep", case, "--vary", "power=12..30 kW", "--points", 3, "-o", "out.csv").returncode == 0
    rows = rows_of(tmp_path / "out.csv")
    assert [float(row["utilisation"]) for row in rows] == pytest.approx([left_life_used(p, 216) for p in (12, 21, 30)])
    assert [(row["verdict"], row["governing_check"]) for row in rows][::2] == [
        ("pass", "left.life"),
        ("fail", "left.life"),
    ]
    run("sweep", case, "--vary", "shaft.span=150..300 mm", "-o", "chart.svg")
    assert "left: " in (tmp_path / "chart.svg").read_text(encoding="utf-8")
    assert (
        run(
            "sweep",
            case,
            "--vary",
            "power=5..30 kW",
            "--vary",
            "shaft.span=150..300 mm",
            "--points",
            5,
            "-o",
            "map.svg",
        ).returncode
        == 0
    )


def test_scatter_draws_the_quantities(run, saved):
    data = json.loads(run("scatter", saved(geared({"power": "10..30 kW"})), "--json").stdout)
    assert data["probability_of_failure"] == pytest.approx((30 - 11 / left_life_used() ** (1 / 3)) / 20, abs=1e-3)
    assert list(data["sensitivity"]) == ["power"]


def test_batch_sets_quantities_and_inputs_of_parts_and_its_notes_agree(run, saved, tmp_path):
    (tmp_path / "t.csv").write_text(
        "name,power [kW],left.designation,shaft.gear_1_position [mm]\nA,11,,70\nB,30,6208,\n"
    )
    assert run("batch", "t.csv", "--base", saved(geared()), "-o", "out.csv", "--notes", "notes").returncode == 1
    expected = pytest.approx([left_life_used(11), left_life_used(30)])
    assert [float(row["utilisation"]) for row in rows_of(tmp_path / "out.csv")] == expected
    notes = [open_note(path.read_bytes(), "") for path in sorted((tmp_path / "notes").iterdir())]
    assert [note.results["utilisation"] for note in notes] == expected


@pytest.mark.parametrize(
    "header",
    [
        "radial_load [kN]",
        "Radial load [kN]",
        "designation",
        "lft.radial_load [kN]",
        "gear_2_torque [N*m]",
        "shaft.force_1_y [kN]",
        "Powr [kW]",
    ],
)
def test_a_column_that_names_no_part_is_not_passed_over(run, saved, tmp_path, header):
    (tmp_path / "t.csv").write_text(f"name,shaft_speed [rpm],{header}\nA,240,6200\n", encoding="utf-8")
    assert run("batch", "t.csv", "--base", saved(geared()), "-o", "out.csv").returncode == 2


def test_a_formula_in_a_cell_is_none(run, saved, tmp_path):
    (tmp_path / "t.csv").write_text("name,radial_load [kN]\nA,= mass * 2\n")
    base = saved(journal({"mass": "1 kN"}, {"radial_load": "= mass"}))
    assert run("batch", "t.csv", "--base", base, "-o", "out.csv").returncode == 2


def test_a_note_is_verified_filed_found_by_a_parts_rule_and_reached_by_impact(run, saved, tmp_path, archive_at):
    archive_at("empty")
    assert run("check", saved(geared(document={"number": "M-1", "revision": "A"}))).returncode == 0
    verified = json.loads(run("verify", "case.pdf", "--json").stdout)
    assert (verified["verified"], verified["pages_proven"]) == (True, True)
    assert run("archive", "add", "case.pdf", "--archive", "archive").returncode == 0
    listed = run("archive", "list", "--rule", "deep-groove-bearing", "--archive", "archive", "--json").stdout
    assert "M-1" in listed
    pack = write_pack(tmp_path / "pack", amendments=WORKS)
    assert "left.life" in run("archive", "impact", "--rules", pack, "--archive", "archive", "--json").stdout


def test_a_doubt_about_one_parts_rule_stays_with_that_part_in_the_note(tmp_path):
    wrong = "id: works\namends: journal-bearing\nsource: Works 12\nexamples:\n"
    wrong += (
        f"  - {json.dumps({'name': 'A', 'source': 'B', 'inputs': JOURNAL, 'expect': {'sliding_speed': '9 m/s'}})}\n"
    )
    case = geared()
    case["parts"]["bush"] = {"rule": "journal-bearing", "inputs": JOURNAL}
    result = tribocheck.check(case, rules=write_pack(tmp_path / "pack", amendments=wrong))
    again = open_note(result.write_note(tmp_path / "note.pdf").read_bytes(), "").outcome()
    assert [again.parts[name].verdict for name in ("left", "bush")] == ["pass", "incomplete"]
    assert math.isclose(again.utilisation, result.to_dict()["utilisation"])


def test_a_row_that_sets_a_measurement_through_a_quantity_agrees_with_its_note(run, saved, tmp_path):
    bush = {"operating_temperature": "= measured", "allowable_temperature": "80 degC", "allowable_pv": "1 MPa*m/s"}
    (tmp_path / "t.csv").write_text(
        "name,measured [degC],ambient_temperature [degC],radial_load [kN]\nA,90,5,5\nB,,,10\n"
    )
    run("batch", "t.csv", "--base", saved(journal({"measured": "60 degC"}, bush)), "-o", "out.csv", "--notes", "notes")
    notes = [open_note(path.read_bytes(), "").results for path in sorted((tmp_path / "notes").iterdir())]
    for rows in (rows_of(tmp_path / "out.csv"), notes):
        assert [float(row["utilisation"]) for row in rows] == pytest.approx([85 / 75, 2 * 40 / 60])
