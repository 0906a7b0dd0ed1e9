"""Amendments of several rules or materials, and of a catalogue."""

import json
import math

import pytest

import tribocheck
from tests.office import add, quick_note
from tests.samples import PIN_RULE, ROOT, case, write_case, write_pack
from tribocheck.archive.store import open_store
from tribocheck.packs.library import open_library
from tribocheck.verification.verifying import verify

PIN = {"rule": "pin", "inputs": {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}}
MARGINS = "checks: {pressure: {max_utilisation: 50 %}, contact_stress: {max_utilisation: 80 %}}\n"
BOUND = 'amends: "*"\nproperties: {allowable_pressure: {binding: true}}\n'
ROW = "amends: deep-groove-bearing\ntables:\n  catalogue: {file: own.csv%s}\n"
COPY = (ROOT / "rules/elements/deep-groove-bearing.yaml").read_text(encoding="utf-8")
COPY = COPY.replace("id: deep-groove-bearing", "id: own-bearing")
READER = """\
id: reader
version: 1
title: Reader
tables: {listed: {keys: [designation], file: deep-groove-nsk.csv, source: by definition}}
inputs:
  designation: {kind: choice, choices_from: listed, label: Designation}
steps:
  rating:
    {symbol: C, kind: force, label: Rating, formula: listed.dynamic_load_rating(designation), source: by definition}
checks:
  rating: {that: C >= 25 kN, label: Rating}
"""


@pytest.fixture
def pack(tmp_path):
    def written(*amendments, row="", **others):
        folder = write_pack(tmp_path / "works", **others)
        for section in ("amendments", "tables"):
            (folder / section).mkdir(parents=True, exist_ok=True)
        for index, text in enumerate(amendments):
            (folder / f"amendments/{index}.yaml").write_text(f"id: works-{index}\nsource: Standard 12\n{text}")
        header = (ROOT / "rules/tables/deep-groove-nsk.csv").read_text(encoding="utf-8").splitlines()[1]
        columns = ",".join(header.split(",")[:7])
        (folder / "tables/own.csv").write_text(f"{columns}\n{row},40,80,18,22000,17900,14\n")
        return folder

    return written


def used(data, check):
    return next(listed["utilisation"] for listed in data["checks"] if listed["id"] == check)


def bearing(folder, rule="deep-groove-bearing", **changes):
    return tribocheck.check(case("deep-groove-bearing", radial_load="3 kN", **changes) | {"rule": rule}, rules=folder)


def life_used(rating):
    """10 000 h at 900 rpm under 3 kN."""
    return 10_000 * 900 * 60 / ((rating / 3) ** 3 * 1e6)


@pytest.mark.parametrize("amends", ['"*"', "[thrust-pivot, pin, ball-bearing]"])
def test_each_check_is_tightened_where_it_exists(amends, pack):
    folder = pack(f"amends: {amends}\n{MARGINS}", elements=PIN_RULE)
    pivot = tribocheck.check(case("thrust-pivot"), rules=folder).to_dict()
    assert used(pivot, "pressure") == pytest.approx(50e3 / (math.pi * (100**2 - 40**2)) / 50)
    assert used(tribocheck.check(PIN, rules=folder).to_dict(), "pressure") == pytest.approx(1)
    checks = open_library([folder]).rule("ball-bearing").spec.checks
    assert [checks[f"{ring}_contact_stress"].max_utilisation for ring in ("inner", "outer")] == [0.8, 0.8]
    assert "amendments" not in bearing(folder).to_dict()


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('amends: "*"\nchecks: {presure: {max_utilisation: 0.5}}', r"0\.yaml:4.*presure.*pressure"),
        ('amends: "*"\nproperties: {allowable_presure: {binding: true}}', "allowable_presure"),
        ('amends: "*"\ntables: {catalog: {file: own.csv}}', "catalogue"),
        (f"amends: [thrust-pivot, line-contact, deep-groove-bearing]\n{MARGINS}", "deep-groove-bearing” has none"),
        (f"amends: [thrust-pivot, line-kontact]\n{MARGINS}", "no rule or material"),
        (f"amends: [thrust-pivot, nylon]\n{MARGINS}", "amendment of a rule"),
        (BOUND + MARGINS, "amendment of a rule"),
        ("amends: []", "amends"),
    ],
)
def test_a_name_that_nothing_has_is_an_error(text, says, pack):
    with pytest.raises(tribocheck.InputError, match=says):
        tribocheck.check(case("thrust-pivot"), rules=pack(text))


def test_every_material_is_bound_at_the_figure_in_force(pack):
    folder = pack(BOUND, "amends: cast-bronze\nproperties: {allowable_pressure: 10 MPa}")
    for material, typed in (("cast-bronze", "11 MPa"), ("nylon", "900 MPa")):
        with pytest.raises(tribocheck.InputError, match="may not relax"):
            tribocheck.check(case("journal-bearing", material=material, allowable_pressure=typed), rules=folder)


def test_a_figure_for_every_material_raises_none(pack):
    folder = pack('amends: "*"\nproperties: {allowable_pressure: {value: 10 MPa, binding: true}}')

    def limit(material, rules):
        design = case("journal-bearing", material=material, allowable_pressure=None)
        return tribocheck.check(design, rules=rules).to_dict()["inputs"]["allowable_pressure"]["value"]

    assert limit("cast-bronze", folder) == 10e6
    assert limit("ptfe", folder) == limit("ptfe", ()) < 9e6
    with pytest.raises(tribocheck.InputError, match="may not relax"):
        tribocheck.check(case("journal-bearing", material="ptfe", allowable_pressure="9 MPa"), rules=folder)


def test_a_material_is_required_by_every_rule_that_takes_one(pack):
    folder = pack('amends: "*"\nmaterial_required: true')
    assert bearing(folder).verdict == "pass"
    with pytest.raises(tribocheck.InputError, match="requires a material"):
        tribocheck.check(case("thrust-pivot"), rules=folder)


@pytest.mark.parametrize(
    "text", [BOUND, f'amends: "*"\n{MARGINS}', f"amends: [cylindrical-guide, ball-groove]\n{MARGINS}"]
)
def test_they_travel_in_the_note_and_impact_sees_them(text, pack, archive_at, run):
    folder, plain = pack(text), quick_note()
    assert verify(quick_note([folder]), "", open_library(), remake_pages=False).statuses("results") == {"ok"}
    assert verify(quick_note([folder]), "", open_library([folder]), remake_pages=False).answer == "intact"
    assert verify(plain, "", open_library([folder]), remake_pages=False).answer == "other-rules"
    with open_store(archive_at("empty")) as store:
        add(store, plain)
    assert "amendments/0.yaml is new" in run("archive", "impact", "--rules", folder).stdout


@pytest.mark.parametrize("typed", ["6208", "6208-2RS1", "6208 ZZ"])
def test_a_works_row_is_not_escaped_by_another_suffix(typed, pack):
    folder = pack(ROW % "", row="6208-2RS")
    assert used(bearing(folder, designation="6208-2RS C3").to_dict(), "life") == pytest.approx(life_used(22))
    assert bearing(folder, designation="6308").verdict == "pass"
    with pytest.raises(tribocheck.InputError, match="its own row for “6208”, as 6208-2RS"):
        bearing(folder, designation=typed)


def test_a_longer_number_is_another_bearing(pack):
    assert used(bearing(pack(ROW % "", row="62080")).to_dict(), "life") == pytest.approx(life_used(29.1))


def test_rows_reach_a_rule_that_includes_the_same_block(pack, tmp_path):
    folder = pack(ROW % "" + "checks: {life: {max_utilisation: 0.5}}", row="6208", elements=COPY)
    result = bearing(folder, "own-bearing")
    assert used(result.to_dict(), "life") == pytest.approx(life_used(22))
    content = result.write_note(tmp_path / "a.pdf").read_bytes()
    assert verify(content, "", open_library(), remake_pages=False).statuses("results") == {"ok"}
    assert verify(content, "", open_library([folder]), remake_pages=False).answer == "intact"


def test_nothing_passes_by_a_rule_that_reads_the_file_round_the_amendment(pack):
    design = {"rule": "reader", "inputs": {"designation": "6208"}}
    result = tribocheck.check(design, rules=pack(ROW % "", row="6208", elements=READER))
    assert (result.verdict, "without the rows" in result.warnings[0]["message"]) == ("incomplete", True)
    mended = pack(ROW % "", "amends: reader\ntables: {listed: {file: own.csv}}", row="6208")
    assert tribocheck.check(design, rules=mended).verdict == "fail"


def test_an_office_can_allow_only_its_own_catalogue(pack, run):
    only = "requires: [{that: given(designation) and not given(C), input: designation, else: Take one from stock.}]"
    folder = pack(ROW % ", replace_rows: true" + only, row="X-208")
    assert used(bearing(folder, designation="X-208").to_dict(), "life") == pytest.approx(life_used(22))
    with pytest.raises(tribocheck.InputError, match="6208"):
        bearing(folder)
    with pytest.raises(tribocheck.InputError, match="from stock"):
        bearing(folder, designation=None, dynamic_load_rating="29.1 kN", static_load_rating="17.9 kN")


def test_size_tells_the_works_rows(pack, run, tmp_path):
    line = ("size", write_case(tmp_path / "a.yaml", "deep-groove-bearing"), "--for", "designation")
    line += ("--rules", pack(ROW % "", row="X-208"))
    origins = {row["value"]: row.get("amendment") for row in json.loads(run(*line, "--json").stdout)["passing"]}
    assert (origins["X-208"], origins["6208"]) == ("works-0", None)
    assert ["X-208", "works-0"] in [text.split()[:2] for text in run(*line).stdout.splitlines()]
