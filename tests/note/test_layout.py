"""What a note says, and what it leaves out."""

import re

import pytest

import tribocheck
from tests.samples import EXAMPLES, ROOT, case
from tests.typesetting.calculator import read


@pytest.fixture
def said(tmp_path):
    def text(source, language="en", before="</body>"):
        source = ROOT / f"examples/{source}.yaml" if isinstance(source, str) else source
        page = tribocheck.check(source, language=language).write_note(tmp_path / "n.html").read_text(encoding="utf-8")
        body = re.sub(r"<svg.*?</svg>", "", page[page.index("<header>") : page.index(before)], flags=re.DOTALL)
        return " ".join(read(body.replace("<td", " <td")).text().split())

    return text


def test_page_one_names_a_bought_bearing_and_its_loads(said):
    first = said("deep-groove-bearing", before='<table class="verdict')
    assert "Part: 6208" in first and "radial load 1 kN … 12 kN" in first


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_note_prints_no_key(example, language, said):
    assert re.findall(r"[a-z]+_[a-z_]+", said(example, language)) == []


def test_the_inputs_that_would_cover_the_rest_stand_later_by_their_labels(said):
    assert re.search("Not covered: heating. That needs [^.]*“Specific heat of the disc”", said("disc-brake"))


def test_a_refined_method_that_reduces_to_the_classical_one_says_why_and_repeats_nothing(said):
    even, uneven = said("hoist-brake"), said("disc-brake")
    assert "The wear is even" in even and "Numerator of the sector" not in even
    assert "The wear is even" not in uneven and "Numerator of the sector" in uneven


def test_a_bearing_at_rest_works_out_no_viscosity_and_its_life_is_still_compared(said):
    note = said("deep-groove-bearing")
    at_rest = note[note.index("Calculation: jammed") : note.index("Calculation: idle")]
    assert "Static safety" in at_rest and "iscosity" not in at_rest
    assert "Classical against refined (load case “working”)" in note


def test_a_step_that_stands_above_is_not_repeated(said):
    assert said("deep-groove-bearing").count("Double logarithm of the viscosity at 40") == 1


def test_the_columns_of_one_row_are_one_look_up(said):
    assert said("deep-groove-bearing").count("table “Factors of the axial load”") == 1


def test_a_chart_varies_what_the_governing_check_rests_on(said):
    assert re.findall(r"Figure 2\. Effect of the (\w+ \w+)", said("oscillating-pin")) == ["radial load"]


def test_the_difference_is_in_per_cent_of_the_classical_value(said):
    note = said(case("journal-bearing"))
    assert re.search(r"Mean pressure, p [\d.]+ MPa [\d.]+ MPa −50.0 %", note)
    assert "carries, η 1 0.6667 −33.3 %" in note
