"""A new optional input must not spoil the tables that were kept before it came."""

from dataclasses import replace

import pytest

from tests.tables.offices import HEADER, delimited
from tribocheck.tables import batch
from tribocheck.tables.finding.reading import read_table
from tribocheck.tables.finding.rule_vocabulary import vocabulary_of
from tribocheck.tables.finding.vocabulary import Field, Vocabulary
from tribocheck.units.kinds import KINDS

FIELDS = [
    Field("load", KINDS["force"], required=True),
    Field("disc_mass", KINDS["mass"], {"масса диска": "disc_mass"}, symbols=("m",), synonyms=("rotor",), minor=True),
    Field("stroke", KINDS["length"], minor=True),
]


def layout(header):
    content = delimited([["Part", "load [kN]", header], ["A", 5, 7]])
    return read_table(content, "table", Vocabulary(FIELDS)).layout


@pytest.mark.parametrize("header", ["Mass, kg", "Масса", "m, kg", "disk_mass [kg]", "Strokes", "kg", "Max stroke, mm"])
def test_a_header_that_resembles_a_minor_field_only_warns(header):
    found = layout(header)
    assert (found.faults, found.doubtful) == ({}, [header])


@pytest.mark.parametrize("header", ["disc_mass [kg]", "Масса диска, кг"])
def test_its_name_or_label_is_read(header):
    assert layout(header).names == {"load", "disc_mass"}


def test_its_synonym_is_refused():
    assert "looks like disc_mass" in layout("Rotor, kg").faults[2].render("en")


@pytest.mark.parametrize("above", [True, False])
@pytest.mark.parametrize("line", [["Wrap angle 90 deg"], ["Wrap angle", "90 deg"]])
def test_a_title_or_subheading_that_states_it_only_warns(line, above, check_bushings, monkeypatch):
    def with_minor(rule, library):
        fields = vocabulary_of(rule, library).fields.values()
        return Vocabulary(replace(each, minor=each.name == "wrap_angle") for each in fields)

    monkeypatch.setattr(batch, "vocabulary_of", with_minor)
    top = [line, HEADER[:2]] if above else [HEADER[:2], line]
    row = check_bushings(delimited([*top, ["A", 5], [], line])).rows[-2]
    assert (row["verdict"], "title_not_used" in row["warnings"]) == ("pass", True)
