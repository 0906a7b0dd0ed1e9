import numpy as np
import pytest

import tribocheck
from tests.kernels.test_subsurface import point_loads
from tests.samples import case, refusal, result, statuses, values, warning_ids, write_pack

STRESS = np.sqrt(20e3 * 210e9 / (2 * 0.91) / (np.pi * 0.03 * 0.05))


def test_the_orthogonal_shear_against_a_sum_of_point_loads():
    found = values(result("ball-groove", groove_radius="25 mm"), "refined")
    depth = found["orthogonal_shear_depth"] / found["semi_minor"]
    shears = [abs(point_loads(found["axis_ratio"], 0.3, depth, at)[3]) for at in np.linspace(0.83, 0.89, 7)]
    assert found["orthogonal_shear_stress"] / found["contact_stress"] == pytest.approx(max(shears), rel=1e-4)


@pytest.mark.parametrize("rule", ["ball-groove", "ball-bearing", "line-contact"])
def test_a_note_shows_them_only_when_asked(rule, tmp_path):
    notes = [
        tribocheck.check(case(rule, **asked)).write_note(tmp_path / f"{len(asked)}.html")
        for asked in ({}, {"yield_strength": "2 GPa"})
    ]
    assert ["Largest shear" in note.read_text(encoding="utf-8") for note in notes] == [False, True]


@pytest.mark.parametrize(("ratio", "status"), [(1.78, "pass"), (1.80, "fail")])
def test_a_line_first_yields_at_its_known_stress(ratio, status):
    assert statuses(result("line-contact", yield_strength=f"{STRESS / ratio} Pa"))["first_yield"] == status


def test_the_case_must_reach_below_the_shear_that_the_core_bears():
    # On a line the shear is ζ − ζ²/√(1 + ζ²).
    core, half_width = STRESS * (3 - 9 / np.sqrt(10)), 2 * 20e3 / (np.pi * STRESS * 0.03)
    data = result("line-contact", core_shear_strength=f"{core} Pa", case_depth="1.5 mm")
    depths = [values(data, method)["required_case_depth"] for method in ("classical", "refined")]
    assert (data["verdict"], depths) == ("fail", pytest.approx([0.01, 3 * half_width]))


def test_the_weaker_of_two_materials_sets_the_limit(tmp_path):
    iron = "id: iron\nname: Iron\nkind: contact\nsource: Trial\n"
    iron += "properties: {elastic_modulus: 105 GPa, allowable_line_stress: 500 MPa}"
    data = tribocheck.check(
        case("line-contact", counter_material="iron"), rules=write_pack(tmp_path, materials=iron)
    ).to_dict()
    assert (data["verdict"], data["utilisation"]) == ("fail", pytest.approx(STRESS * np.sqrt(2 / 3) / 500e6))


def test_a_second_material_with_no_limit_warns():
    assert warning_ids(result("line-contact", counter_material="15KhF")) == ["one_limit"]


def test_the_allowable_load_goes_as_the_square_of_the_stress():
    load = values(result("line-contact", load_factor=1.5), "classical")["allowable_load"]
    assert result("line-contact", load=f"{load} N", load_factor=1.5)["utilisation"] == pytest.approx(1)


def test_a_concave_body_needs_its_radius():
    assert "counter_radius" in refusal("line-contact", counter_shape="concave")


def test_the_rollers_material_does_not_vouch_for_the_other_body():
    pair = {"material": "bearing-steel-static", "counter_material": "15ХФ", "elastic_modulus": None}
    unknown = result("line-contact", **pair, allowable_line_stress=None)
    assert unknown["verdict"] == "incomplete"
    assert "counter_allowable_line_stress" in str(unknown["warnings"])
    assert result("line-contact", **pair, allowable_line_stress="1000 MPa")["verdict"] == "pass"


@pytest.mark.parametrize(("core", "warned"), [(None, True), ("300 MPa", False)])
def test_a_depth_that_meets_only_the_rule_of_thumb_says_so(core, warned):
    data = result("line-contact", case_depth="12 mm", core_shear_strength=core)
    assert (statuses(data)["case_depth"], "core_not_checked" in warning_ids(data)) == ("pass", warned)


WHEEL = {"load": "200 kN", "length": "70 mm", "radius": "315 mm"}
WHEEL_SHEAR = 0.3003 * np.sqrt(200e3 * 210e9 / (2 * 0.91) / (np.pi * 0.07 * 0.315))


@pytest.mark.parametrize("basis", ["conservative", "classical", "refined"])
@pytest.mark.parametrize(
    ("depth", "core", "verdict"),
    [
        ("30 mm", "400 MPa", "pass"),
        ("30 mm", "50 MPa", "pass"),
        ("10 mm", "50 MPa", "fail"),
        ("70 mm", "9 MPa", "fail"),
    ],
)
def test_a_known_core_decides_the_depth_in_place_of_the_rule_of_thumb(basis, depth, core, verdict):
    # Far down the shear is p₀·b/(2z), which is 900 MPa·mm over the depth here.
    data = result("line-contact", **WHEEL, case_depth=depth, core_shear_strength=core, basis=basis)
    assert data["verdict"] == verdict


def test_with_no_core_strength_the_rule_of_thumb_stands():
    assert result("line-contact", **WHEEL, case_depth="30 mm")["utilisation"] == pytest.approx(63 / 30)


@pytest.mark.parametrize(("core", "verdict"), [(50e6, "fail"), (180e6, "pass")])
def test_a_core_with_no_case_bears_the_largest_shear(core, verdict):
    data = result("line-contact", **WHEEL, core_shear_strength=f"{core} Pa")
    assert (data["verdict"], data["utilisation"]) == (verdict, pytest.approx(WHEEL_SHEAR / core, rel=1e-3))


@pytest.mark.parametrize("rule", ["ball-groove", "ball-bearing"])
@pytest.mark.parametrize(
    ("depth", "core", "verdict"), [(None, "400 MPa", "fail"), (None, "600 MPa", "pass"), ("2 mm", "400 MPa", "pass")]
)
def test_a_race_is_judged_by_its_core_too(rule, depth, core, verdict):
    # Under about 1700 MPa the largest shear is 0.31 of that.
    assert result(rule, case_depth=depth, core_shear_strength=core)["verdict"] == verdict
