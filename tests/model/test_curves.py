import numpy as np
import pytest

import tribocheck
from tests.samples import INPUTS, case, write_pack

COOLED = {"heat_transfer_coefficient": "20 W/(m^2*K)", "cooling_area": "0.25 m^2"}


@pytest.fixture
def plastic(tmp_path):
    def pack(by="ambient_temperature", more="", name="allowable_pressure", ends=("4 MPa", "1 MPa")):
        curve = f"{{by: {by}, points: [[20 degC, {ends[0]}], [100 degC, {ends[1]}]]{more}}}"
        return write_pack(
            tmp_path, materials=f"id: pa\nname: PA\nkind: bearing\nsource: Trial\nproperties:\n  {name}: {curve}\n"
        )

    return pack


def bush(pack, **changes):
    changes = {"material": "pa", "allowable_pressure": None} | changes
    return tribocheck.check(case("journal-bearing", **changes), rules=pack).to_dict()


def test_a_limit_follows_an_input_and_ends_with_its_curve(plastic):
    inputs = {name: value for name, value in INPUTS["journal-bearing"].items() if name != "allowable_pressure"}
    air = tribocheck.Quantity(np.array([0.0, 20, 60, 100, 101]), "degC")
    found = tribocheck.evaluate("journal-bearing", material="pa", rules=plastic(), ambient_temperature=air, **inputs)
    assert found.verdict.tolist() == ["incomplete", "pass", "pass", "fail", "incomplete"]
    assert found.utilisation[2] == pytest.approx(5 / 3 / 2.5)


def test_a_limit_follows_a_computed_value(plastic):
    rise = 0.1 * np.pi / 2 * 5000 * 0.025 * (100 * np.pi / 30) / 5
    assert bush(plastic("temperature"), **COOLED)["utilisation"] == pytest.approx(5 / 3 / (4 - 3 * rise / 80))


@pytest.mark.parametrize("by", ["temperature", "humidity"])
def test_without_that_value_nothing_passes(by, plastic):
    assert bush(plastic(by))["verdict"] == "incomplete"


def test_an_optional_limit_does_not_drop_out_beyond_its_curve(plastic):
    pack = plastic(name="allowable_speed", ends=("4 m/s", "1 m/s"))
    assert bush(pack, allowable_pressure="9 MPa", ambient_temperature="120 degC")["verdict"] == "incomplete"


def test_a_binding_curve_binds_at_the_cases_temperature(plastic):
    pack = plastic(more=", binding: true")
    assert bush(pack, ambient_temperature="60 degC", allowable_pressure="2.4 MPa")["verdict"] == "pass"
    with pytest.raises(tribocheck.InputError, match="allowable_pressure"):
        bush(pack, ambient_temperature="60 degC", allowable_pressure="2.6 MPa")


def test_a_binding_curve_is_not_escaped_by_leaving_out_its_key(plastic):
    pack = plastic("temperature", more=", binding: true")
    assert bush(pack, allowable_pressure="99 MPa")["verdict"] == "incomplete"
