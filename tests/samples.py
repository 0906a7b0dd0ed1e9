"""Cases and rules that the tests vary."""

from pathlib import Path

import pytest
import yaml

import tribocheck

ROOT = Path(__file__).parents[1]
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
ELEMENT_EXAMPLES = [path for path in EXAMPLES if "\nparts:" not in path.read_text(encoding="utf-8")]
LIMITS = {"allowable_pressure": "100 MPa", "allowable_pv": "100 MPa*m/s"}
BALL = {
    "ball_diameter": "38.1 mm",
    "groove_radius": "19.6215 mm",
    "elastic_modulus": "210 GPa",
    "allowable_contact_stress": "1820 MPa",
}
CYLINDER = {"diameter": "50 mm", "length": "60 mm", "friction_coefficient": 0.1}
INPUTS = {
    "thrust-pivot": {
        "axial_load": "50 kN",
        "outer_radius": "100 mm",
        "inner_radius": "40 mm",
        "speed": "100 rpm",
        "friction_coefficient": 0.1,
        **LIMITS,
    },
    "journal-bearing": {"radial_load": "5 kN", "speed": "100 rpm", **CYLINDER, **LIMITS},
    "cylindrical-guide": {"load": "5 kN", **CYLINDER, "allowable_pressure": "10 MPa"},
    "ball-groove": {"load": "10 kN", **BALL},
    "ball-bearing": {"radial_load": "25 kN", "inner_raceway_radius": "100 mm", "ball_count": 15, **BALL},
    "deep-groove-bearing": {
        "designation": "6208",
        "radial_load": "2500 N",
        "speed": "900 rpm",
        "required_life": "10000 h",
    },
    "line-contact": {
        "load": "20 kN",
        "length": "30 mm",
        "radius": "50 mm",
        "elastic_modulus": "210 GPa",
        "allowable_line_stress": "900 MPa",
    },
    "disc-brake": {
        "clamp_force": "10 kN",
        "friction_coefficient": 0.35,
        "inner_radius": "170 mm",
        "outer_radius": "310 mm",
        "pad_angle": "60 deg",
        "required_torque": "10 N*m",
        "allowable_pressure": "9 MPa",
    },
}
LINING = {"required_torque": "10 N*m", "allowable_pressure": "9 MPa"}
DRUM = {"actuating_force": "1 kN", "force_arm": "430 mm", "drum_radius": "150 mm", "width": "140 mm", **LINING}
STEELS = {"hub_yield_strength": "350 MPa", "shaft_yield_strength": "350 MPa"}
INPUTS |= {
    "friction-clutch": {
        "clamp_force": "4 kN",
        "friction_surfaces": 2,
        "friction_coefficient": 0.3,
        "inner_radius": "70 mm",
        "outer_radius": "110 mm",
        **LINING,
    },
    "shoe-brake": {
        "wrap_angle": "70 deg",
        "normal_arm": "190 mm",
        "friction_arm": "-40 mm",
        "friction_coefficient": 0.4,
        **DRUM,
    },
    "band-brake": {"wrap_angle": "240 deg", "slack_arm": "150 mm", "friction_coefficient": 0.2, **DRUM},
    "lead-screw": {
        "axial_load": "20 kN",
        "diameter": "36 mm",
        "pitch": "6 mm",
        "friction_coefficient": 0.12,
        "nut_length": "54 mm",
        "allowable_pressure": "20 MPa",
        "screw_yield_strength": "350 MPa",
        "free_length": "1 m",
        "end_fixity": "pinned-pinned",
    },
    "interference-fit": {
        "diameter": "50 mm",
        "length": "60 mm",
        "hub_outer_diameter": "90 mm",
        "fit": "H7/s6",
        "friction_coefficient": 0.12,
        "torque": "200 N*m",
        "hub_roughness": "6.3 um",
        "shaft_roughness": "6.3 um",
        **STEELS,
    },
    "point-contact": {
        "load": "50 kN",
        "radius": "250 mm",
        "counter_crown_radius": "400 mm",
        "elastic_modulus": "210 GPa",
        "allowable_contact_stress": "2500 MPa",
    },
}
HEADER_KEYS = ("title", "material", "basis", "language", "units", "document", "load_cases", "require")
FROM_MATERIAL = dict.fromkeys(LIMITS)

# Changes to the journal. Nylon bears 93 °C, and this bush was measured at 65 K above the air.
MEASURED_BUSH = FROM_MATERIAL | {
    "material": "nylon",
    "radial_load": "1 kN",
    "length": "50 mm",
    "speed": "20 rpm",
    "friction_coefficient": 0.2,
    "operating_temperature": "85 degC",
}
# While it runs, it rises by 188.2 K at the highest friction and 125.5 K at the lowest. It bears 148.9 °C.
HOT_BUSH = FROM_MATERIAL | {
    "material": "oiles-500",
    "radial_load": "22 kN",
    "speed": "13 rpm",
    "friction_coefficient": "0.08..0.12",
    "heat_transfer_coefficient": "15 W/(m^2*K)",
    "cooling_area": "0.05 m^2",
    "allowable_wear": "0.3 mm",
    "required_life": "90000 h",
    "load_cases": {"idle": {"share": "90 %", "speed": "0 rpm"}, "run": {"share": "10 %"}},
}

PIVOT_TEXT = """\
title: Пята
rule: thrust-pivot
inputs:
  axial_load: 50 kN
  outer_radius: 100 mm
  inner_radius: 40 mm
  speed: 100 rpm
  friction_coefficient: 0.1
  allowable_pressure: 2 MPa
  allowable_pv: 9 MPa*m/s
"""

PIN_RULE = """\
id: pin
version: 1
title: Pin
material_kinds: [bearing]
references: {book: A handbook}
inputs:
  load: {symbol: F, kind: force, label: Load}
  width: {symbol: b, kind: length, label: Width}
  allowable_pressure: {symbol: p_allow, kind: pressure, optional: true, label: Limit}
steps:
  pressure:
    symbol: p
    kind: pressure
    label: Pressure
    formula: F / b^2
    source: book
checks:
  pressure: {that: p <= p_allow, label: Pressure}
examples:
  - name: By hand
    source: 1000 N over 100 square millimetres
    inputs: {load: 1 kN, width: 10 mm, allowable_pressure: 20 MPa}
    expect: {classical.pressure: 10 MPa}
"""

BRONZE = """\
id: works-bronze
name: {en: Works bronze, ru: Заводская бронза}
aliases: [WB-1]
kind: bearing
source: Works standard 12, table 3
properties:
  allowable_pressure: 12 MPa
  allowable_pv: 8 MPa*m/s
"""


def case(rule, **changes):
    """The rule's sample case. A change to None removes that input."""
    header = {key: changes.pop(key) for key in HEADER_KEYS if key in changes}
    inputs = {key: value for key, value in (INPUTS[rule] | changes).items() if value is not None}
    return {"rule": rule, **header, "inputs": inputs}


def write_case(path, rule, **changes):
    path.write_text(yaml.safe_dump(case(rule, **changes), allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def result(rule, **changes):
    return tribocheck.check(case(rule, **changes)).to_dict()


def refusal(rule, **changes):
    with pytest.raises(tribocheck.InputError) as error:
        result(rule, **changes)
    return str(error.value)


def values(data, method):
    return {name: quantity["value"] for name, quantity in data["methods"][method]["values"].items()}


def statuses(data):
    return {check["id"]: check["status"] for check in data["checks"]}


def utilisations(data):
    return {check["id"]: check["utilisation"] for check in data["checks"]}


def warning_ids(data):
    return [warning["id"] for warning in data["warnings"]]


def messages(data, warning):
    """The texts of that warning, with plain spaces."""
    return [" ".join(entry["message"].split()) for entry in data["warnings"] if entry["id"] == warning]


def write_pack(folder, **texts):
    """`elements="…"` writes elements/own.yaml."""
    for section, text in texts.items():
        (folder / section).mkdir(parents=True, exist_ok=True)
        (folder / section / "own.yaml").write_text(text, encoding="utf-8")
    return folder


def trial_rule(formula, kind, check="x <= 1e30", examples=(), step=None, **inputs):
    """A rule of one step, x. Each input is named as its symbol in small letters, and given as its kind or in full."""
    specs = {
        symbol.lower(): {"symbol": symbol, "label": symbol} | (spec if isinstance(spec, dict) else {"kind": spec})
        for symbol, spec in inputs.items()
    }
    x = {"symbol": "x", "kind": kind, "label": "Result", "formula": formula, "source": "by definition"} | (step or {})
    rule = {"id": "trial", "version": 1, "title": "Trial", "inputs": specs, "steps": {"result": x}}
    examples = [{"name": "Example", "source": "by calculator"} | example for example in examples]
    return yaml.safe_dump(
        rule | {"checks": {"limit": {"that": check, "label": "Limit"}}, "examples": examples}, sort_keys=False
    )


def try_rule(folder, text, **inputs):
    pack = write_pack(folder, elements=text)
    return tribocheck.check({"rule": yaml.safe_load(text)["id"], "inputs": inputs}, rules=pack).to_dict()
