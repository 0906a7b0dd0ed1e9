"""Mechanisms in the form."""

import io

import lxml.html
import pytest
import yaml

from tests.samples import ROOT
from tests.web.forms import as_posted
from tribocheck.web.app import create_app
from tribocheck.web.pages import Settings

WINCH = (ROOT / "examples/winch.yaml").read_text(encoding="utf-8")
BUSH = """\
rule: journal-bearing
material: cast-bronze
require: [wear_life]
quantities:
  mass: {min: 900 kg, max: 1200 kg, distribution: normal, label: {en: "Mass, laden", ru: Масса}, symbol: m}
  speed: 10 rpm
  pace: {value: 2 Hz, kind: frequency}
inputs: {radial_load: = mass * 9.81 m/s^2, radius: 25 mm, length: 60 mm, speed: = speed}
load_cases: {slow: {speed: 5 rpm}, long: {length: 70 mm}, stuck: {inputs.speed: 0 rpm}}
"""


@pytest.fixture
def client():
    return create_app(Settings()).test_client()


def opened(client, text):
    return client.post("/open", data={"file": (io.BytesIO(text.encode()), "a.yaml")}).text


def saved(client, page):
    return yaml.safe_load(client.post("/case", data=as_posted(page)).data)


def offered(client, path, page):
    return lxml.html.fromstring(client.post(path, data=as_posted(page)).json["html"]).xpath("//@data-use")


def test_quantities_keep_all_that_is_said_of_them(client):
    case = saved(client, opened(client, BUSH))
    assert case["quantities"] == {
        "mass": {
            "value": {"min": "900 kg", "max": "1200 kg", "distribution": "normal"},
            "label": {"en": "Mass, laden", "ru": "Масса"},
            "symbol": "m",
        },
        "speed": "10 rpm",
        "pace": {"value": "2 Hz", "kind": "frequency"},
    }
    assert {key: case[key] for key in ("inputs", "load_cases")} == {
        key: yaml.safe_load(BUSH)[key] for key in ("inputs", "load_cases")
    }


def test_an_element_becomes_the_first_part_with_all_that_was_typed(client):
    page = client.post("/", data=as_posted(opened(client, BUSH), add_part="", new_part="journal-bearing")).text
    case = saved(client, page)
    first = case["parts"]["journal_bearing"]
    assert list(case["parts"]) == ["journal_bearing", "journal_bearing_2"]
    assert (first["inputs"], first["material"], first["require"]) == (
        yaml.safe_load(BUSH)["inputs"],
        "cast-bronze",
        ["wear_life"],
    )
    assert [key for inputs in case["load_cases"].values() for key in inputs] == [
        "speed",
        "journal_bearing.length",
        "journal_bearing.speed",
    ]


def test_a_link_to_a_removed_part_is_a_fault_and_never_passes_to_a_new_one(client):
    page = opened(client, WINCH.replace("shaft:", "shaft_supports:").replace("shaft.", "shaft_supports."))
    page = client.post("/", data=as_posted(page, remove_part="shaft_supports")).text
    page = client.post("/", data=as_posted(page, add_part="", new_part="shaft-supports")).text
    assert list(client.post("/check", data=as_posted(page)).json["faults"]) == [
        "input.left.radial_load",
        "input.right.radial_load",
    ]


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("span: 500 mm", "span: 500", "input.shaft.span"),
        ("value: 4 kW", "value: 4 kV", "quantity.0"),
        ("1.5 kW", "2 m", "override.2"),
    ],
)
def test_a_bad_value_opens_and_is_marked_where_it_stands(client, old, new, place):
    assert place in client.post("/check", data=as_posted(opened(client, WINCH.replace(old, new)))).json["faults"]


@pytest.mark.parametrize(
    ("old", "new"),
    [("span:", "spam:"), ("    title: Drum", "    colour: Drum"), ("parts:", "rule: thrust-pivot\nparts:")],
)
def test_what_has_no_field_does_not_open(client, old, new):
    assert (
        "a.yaml:"
        in lxml.html.fromstring(opened(client, WINCH.replace(old, new))).find_class("problems")[0].text_content()
    )


def test_links_are_of_the_inputs_kind_with_the_loads_passed_on_first(client):
    links = offered(client, "/links/left.radial_load", opened(client, WINCH))
    assert links[:3] == ["= rope_pull", "= shaft.a_radial_load", "= shaft.b_radial_load"]
    assert not [link for link in links if link.startswith("= left.") or link.endswith(("span", "torque"))]


def test_a_value_that_differs_by_method_is_offered_by_each(client):
    page = client.post(
        "/", data=as_posted(client.get("/?rule=friction-clutch").text, add_part="", new_part="interference-fit")
    ).text
    links = offered(client, "/links/interference_fit.torque", page)
    assert links[:2] == [f"= friction_clutch.{method}.torque_capacity" for method in ("classical", "refined")]


@pytest.mark.parametrize(
    ("rule", "name", "passes", "fails"),
    [
        ("interference-fit", "fit", "H7/u6", "H7/p6"),
        ("thrust-pivot", "material", "cast-bronze", "ptfe"),
        ("deep-groove-bearing", "designation", "6310", "6000"),
    ],
)
def test_a_choice_is_sized(client, rule, name, passes, fails):
    words = offered(client, f"/size/{name}", client.get(f"/?rule={rule}").text)
    assert passes in words and fails not in words


def test_the_elements_formulas_follow_it_into_a_mechanism(client):
    page = opened(client, BUSH.replace("length: 60 mm", "length: = 1.2 * Diameter"))
    case = saved(client, client.post("/", data=as_posted(page, add_part="", new_part="point-contact")).text)
    assert case["parts"]["journal_bearing"]["inputs"]["length"] == "= 1.2 * journal_bearing.Diameter"


def test_the_lines_of_a_title_do_not_run_together(client):
    assert saved(client, opened(client, BUSH + "title: |\n  Bush 1\n  2 pcs\n"))["title"] == "Bush 1 2 pcs"


def test_two_load_cases_never_become_one(client):
    page = opened(client, BUSH.replace("slow:", '"a\\nb":').replace("long:", "a b:"))
    assert "spread over several lines" in page
