"""A column that is probably an input must not leave the rows to the base case's value."""

import pytest

from tests.tables.offices import delimited
from tribocheck.packs.library import open_library
from tribocheck.tables.checking.rule_vocabulary import vocabulary_of
from tribocheck.tables.finding.likeness import Clues, Nearness

LOAD = "radial_load [N]"


@pytest.mark.parametrize(
    ("header", "cell", "name"),
    [
        *(("Bearing", cell, "designation") for cell in ("SKF 6200", "NU204", "608-2RS", 180200, "6205 N", "tbd", None)),
        *(
            (header, "UC204", "designation")
            for header in ("Bearing type", "Brg No.", "Motor bearing", "Тип подшипника")
        ),
        *((header, 5.1, "dynamic_load_rating") for header in ("C, kN", "С, кН", "Cr [kN]", "C", "Load rating, kN")),
        *((header, 2.4, "static_load_rating") for header in ("C0, kN", "C₀ [kN]", "C_0", "C0r, kN")),
        *((header, 1.5, "service_factor") for header in ("Кб", "K_б", "fw", "K_A", "Factor fw", "Application factor")),
        ("V", 1.2, "rotation_factor"),
        ("T, °C", 180, "operating_temperature"),
        ("Thrust", "about a tonne", "axial_load"),
    ],
)
def test_a_probable_input_is_refused_whatever_its_cells_hold(header, cell, name, check_bearings):
    done = check_bearings(delimited([["Pos", LOAD, header], ["A", 2000, cell]]))
    assert (done.rows, name in done.stderr.partition("looks like")[2]) == (None, True), done.stderr
    assert check_bearings(delimited([["Pos", LOAD, f"# {header}"], ["A", 2000, cell]])).verdicts == {"A": "pass"}


@pytest.mark.parametrize("header", ["Liner", "Bushing material", "Марка материала"])
def test_so_is_a_column_of_unknown_materials(header, check_bushings):
    assert "looks like material" in check_bushings(f"Part,length [mm],{header}\nA,70,Xylotex").stderr


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Bearing", ["Drive end", "Pump 3"]),
        ("Bearing", ["B1", "B2"]),
        ("Bearing No", ["1", "2"]),
        ("Part number", ["A-1042", "A-2210"]),
        ("Марка", ["П-1", "П-2"]),
    ],
)
def test_a_first_column_may_name_the_rows(header, names, check_bearings):
    done = check_bearings(delimited([[header, LOAD], *([name, 2000] for name in names)]))
    assert done.verdicts == dict.fromkeys(names, "pass"), done.stderr


@pytest.mark.parametrize("cell", ["SKF 6200", "NU204", "R8", "62/22"])
def test_a_first_column_of_bearings_is_refused(cell, check_bearings):
    assert "looks like designation" in check_bearings(f"Bearing,{LOAD}\n{cell},2000").stderr


@pytest.mark.parametrize(("header", "cell"), [("Bearing position", "left"), ("Line", "north"), ("Oil grade", "VG 46")])
def test_a_column_that_only_shares_a_word_passes_through(header, cell, check_bearings):
    assert check_bearings(delimited([["Pos", LOAD, header], ["A", 2000, cell]])).verdicts == {"A": "pass"}


def test_a_bearing_may_be_named_beside_its_own_ratings(check_bearings):
    table = "Bearing,dynamic_load_rating [kN],static_load_rating [kN]\nSKF 6200,5.1,2.4"
    done = check_bearings(table, designation=None, dynamic_load_rating="29 kN", static_load_rating="18 kN")
    assert done.verdicts == {"SKF 6200": "fail"}, done.stderr


@pytest.mark.parametrize("rule", open_library(()).rule_ids)
def test_every_symbol_and_synonym_of_every_rule_is_probable(rule):
    library = open_library(())
    for field in vocabulary_of(library.rule(rule), library).numeric:
        unit = field.kind.display_unit()
        for word in (*field.symbols, *field.synonyms):
            header = f"{word} [{unit}]" if unit else word
            assert Clues((header,), [7.5, 3]).nearness(field) >= Nearness.PROBABLE, header
