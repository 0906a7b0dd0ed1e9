import pytest

import tribocheck
from tests.samples import case, write_pack

CURVE = """\
id: warm
name: Warm
kind: bearing
source: Standard 12
properties:
  allowable_pressure: {by: %s, points: [[20 degC, 14 MPa], [100 degC, 4 MPa]], below: hold, binding: true}
"""


def checked(folder, rule="journal-bearing", by="temperature", allowable_pressure=None, **changes):
    design = case(rule, material="warm", allowable_pressure=allowable_pressure, **changes)
    result = tribocheck.check(design, rules=write_pack(folder, materials=CURVE % by))
    return result.verdict, " ".join(warning["message"] for warning in result.warnings).replace("\u00a0", " ")


@pytest.mark.parametrize("typed", [None, "3 MPa"])
def test_beyond_a_binding_curve_the_designer_is_not_blamed(typed, tmp_path):
    verdict, said = checked(tmp_path, allowable_pressure=typed, operating_temperature="110 degC")
    assert (verdict, "at 110 °C, is beyond the material's curve" in said) == ("incomplete", True)


def test_on_the_curve_it_still_binds(tmp_path):
    with pytest.raises(tribocheck.InputError, match="may not relax"):  # 9 MPa at 60 °C
        checked(tmp_path, allowable_pressure="9.1 MPa", operating_temperature="60 degC")


@pytest.mark.parametrize(
    ("by", "says"), [("ambient_temperature", "Give ambient_temperature"), ("temperature", "“temperature”")]
)
def test_what_a_curve_depends_on_is_named(by, says, tmp_path):
    verdict, said = checked(tmp_path, "cylindrical-guide", by)
    assert (verdict, says in said) == ("incomplete", True)
