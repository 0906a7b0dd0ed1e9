"""A load case with no load is ordinary, whatever else the case gives."""

import pytest

import tribocheck
from tests.samples import case, result, statuses, warning_ids

WEAR = {"wear_factor": "2e-8 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "40 h"}
HEAT = {"heat_transfer_coefficient": "50 W/(m^2*K)", "cooling_area": "5 m^2", "allowable_temperature": "90 degC"}
PIN = {
    "diametral_clearance": "0.1 mm",
    "elastic_modulus": "100 GPa",
    "poisson_ratio": 0.35,
    "allowable_contact_pressure": "90 MPa",
}
LINER = PIN | {"wall_thickness": "3 mm"}
DRIVE = {"sliding_speed": "0.1 m/s", "drive_offset": "20 mm", "available_force": "2 kN"}
CORE = {"yield_strength": "1600 MPa", "core_shear_strength": "700 MPa"}
RACE = CORE | {"groove_depth": "6 mm", "max_rolling_resistance": "900 N"}
OIL = {"operating_viscosity": "20 cSt", "cleanliness": "normal"}
BUILDS = [
    ("journal-bearing", "radial_load", WEAR | HEAT),
    ("journal-bearing", "radial_load", WEAR | HEAT | PIN),
    ("journal-bearing", "radial_load", WEAR | LINER | {"wrap_angle": "150 deg", "condition": "run-in"}),
    ("journal-bearing", "radial_load", WEAR | LINER | {"diametral_clearance": "0 mm"}),
    ("thrust-pivot", "axial_load", WEAR | HEAT),
    ("cylindrical-guide", "load", WEAR | LINER | DRIVE),
    ("ball-groove", "load", RACE),
    ("ball-groove", "load", CORE | {"groove": "flat", "groove_radius": None, "ball_diameter": "100 mm"}),
    ("ball-bearing", "radial_load", RACE | {"radial_clearance": "0.02 mm", "case_depth": "2 mm"}),
    ("line-contact", "load", CORE),
    ("line-contact", "load", CORE | {"case_depth": "2 mm"}),
    ("deep-groove-bearing", "radial_load", OIL),
]


@pytest.mark.parametrize(("rule", "load", "inputs"), BUILDS)
@pytest.mark.parametrize("typed", ["0 N", "0..2 kN"])
def test_no_load_passes_and_has_a_note(rule, load, inputs, typed, tmp_path):
    checked = tribocheck.check(case(rule, **inputs, **{load: typed}))
    data, loaded = checked.to_dict(), result(rule, **inputs, **{load: "2 kN"})
    assert data["verdict"] == "pass"
    assert set(warning_ids(data)) <= {*warning_ids(loaded), "light_load"}
    assert statuses(data).items() <= statuses(loaded).items()
    note = checked.write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    assert "no finite value" not in note.lower()


@pytest.mark.parametrize(("rule", "load", "inputs"), [build for build in BUILDS if "required_life" in build[2]])
def test_an_unloaded_half_of_the_time_halves_the_wear(rule, load, inputs):
    cycle = {"work": {"share": "50 %"}, "back": {"share": "50 %", load: "0 N"}}
    steady, halved = (
        next(check["utilisation"] for check in data["checks"] if check["id"] == "wear_life")
        for data in (result(rule, **inputs), result(rule, **inputs, load_cases=cycle))
    )
    assert halved == pytest.approx(steady / 2)
