"""The form keeps every entry of a list."""

import re

import pytest
import yaml
from werkzeug.datastructures import MultiDict

from tribocheck import InputError
from tribocheck.packs.library import open_library
from tribocheck.web.app import create_app
from tribocheck.web.form import Form
from tribocheck.web.opening import opened_form
from tribocheck.web.pages import Settings

CASE = b"""\
rule: shaft-supports
inputs:
  span: 200 mm
  forces: [{position: 50 mm, y: -1 kN}, {position: 150 mm, z: 2 kN}]
load_cases:
  run: {}
  jam: {coupling_1_position: 250 mm, coupling_1_force: 1 kN}
"""
FORCES = {"force_1_position": "50 mm", "force_1_y": "-1 kN", "force_2_position": "150 mm", "force_2_z": "2 kN"}
FIELDS = {"rule": "shaft-supports", "input.span": "200 mm"} | {f"input.{key}": text for key, text in FORCES.items()}


def test_an_opened_case_is_saved_with_all_its_entries():
    library = open_library()
    saved = yaml.safe_load(opened_form(CASE, "case.yaml", library, "en").case_text(library))
    assert (saved["inputs"], saved["load_cases"]) == (FORCES | {"span": "200 mm"}, yaml.safe_load(CASE)["load_cases"])


@pytest.mark.parametrize(("old", "new"), [(b"z: 2 kN", b"w: 2 kN"), (b"run: {}", b"run: {forces: []}")])
def test_a_list_that_has_no_fields_to_stand_in_does_not_open(old, new):
    with pytest.raises(InputError):
        opened_form(CASE.replace(old, new), "case.yaml", open_library(), "en")


def test_a_blank_entry_is_left_out_and_a_half_filled_one_is_refused():
    library = open_library()
    assert "gear" not in Form.posted(MultiDict(FIELDS | {"input.gear_1_torque": ""}), library).case_text(library)
    form = Form.posted(MultiDict(FIELDS | {"input.gear_1_torque": "1 N*m"}), library)
    assert "gear_1_torque" in form.case(library).base.stated


def test_a_button_adds_an_entry_and_keeps_the_others():
    client = create_app(Settings()).test_client()
    page = client.post("/?language=en", data=FIELDS | {"add": "force_3_position"}).text
    assert re.findall(r'name="input.(force_\d)_position" value="([^"]*)"', page) == [
        ("force_1", "50 mm"),
        ("force_2", "150 mm"),
        ("force_3", ""),
    ]
    assert re.findall(r'name="add" value="\w+">([^<]+)', page)[:2] == ["Add force 4", "Add gear 1"]
    faults = client.post("/check", data=FIELDS | {"input.force_3_y": "1 N"}).json["faults"]
    assert list(faults) == ["input.force_3_position"]
