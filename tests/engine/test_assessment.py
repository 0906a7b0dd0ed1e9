import pytest

import tribocheck
from tests.samples import BRONZE, PIN_RULE, refusal, result, statuses, warning_ids, write_pack

# The torque is 371.4 N·m by the classical method and 405.1 N·m by the refined.
BETWEEN = {"max_friction_torque": "390 N*m"}


@pytest.mark.parametrize(
    ("basis", "verdict", "warned"),
    [("conservative", "fail", False), ("classical", "pass", True), ("refined", "fail", True)],
)
def test_the_basis_decides_and_a_disagreement_is_told(basis, verdict, warned):
    data = result("thrust-pivot", basis=basis, **BETWEEN)
    assert (data["verdict"], "methods_disagree" in warning_ids(data)) == (verdict, warned)


def test_methods_that_agree_raise_no_warning():
    assert warning_ids(result("thrust-pivot", basis="refined")) == []


def test_the_method_with_the_higher_utilisation_is_named():
    check = result("thrust-pivot", **BETWEEN)["checks"][2]
    assert (check["id"], check["method"]) == ("friction_torque", "refined")
    assert check["utilisation"] == pytest.approx(5000 * (0.001064 / 2) ** (1 / 3) / 390)


def test_a_missing_limit_is_no_pass_and_hides_no_failure():
    data = result("thrust-pivot", allowable_pressure=None)
    assert (data["verdict"], statuses(data)) == ("incomplete", {"pressure": "not-checked", "pv": "pass"})
    assert result("thrust-pivot", allowable_pressure=None, **BETWEEN)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("basis", "verdict"), [("conservative", "pass"), ("classical", "pass"), ("refined", "incomplete")]
)
def test_a_method_that_does_not_apply(basis, verdict):
    data = result("thrust-pivot", basis=basis, condition="run-in", inner_radius=None)
    assert data["verdict"] == verdict
    assert data["methods"]["refined"]["applicable"] is False
    assert "peak_pressure" not in data["methods"]["classical"]["values"]
    assert {"peak_pressure", "method_not_applicable"} <= set(warning_ids(data))


def test_an_advisory_check_only_warns():
    data = result("thrust-pivot", condition="run-in", allowable_pressure="2.1 MPa")
    assert (data["verdict"], statuses(data)["peak_pressure"], warning_ids(data)) == ("pass", "warn", ["peak_pressure"])


@pytest.mark.parametrize(("limit", "verdict"), [("1 m/s", "pass"), ("100 cm/s", "pass"), ("0.99999999 m/s", "fail")])
def test_limits_are_inclusive(limit, verdict):
    assert result("thrust-pivot", speed="10 rad/s", allowable_speed=limit)["verdict"] == verdict


@pytest.mark.parametrize(
    "changes",
    [{"outer_radius": "1e200 m"}, {"outer_radius": "1e-200 m", "inner_radius": "0 m"}, {"speed": "1e308 rad/s"}],
)
def test_overflow_never_passes(changes):
    data = result("thrust-pivot", **changes)
    assert data["verdict"] != "pass"
    assert "not_computed" in warning_ids(data)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("F / b^2", "F / b^2 / (1 / (b / b - 1))"),
        ("formula: F / b^2", "variants: [{method: classical, formula: F / b^2}, {formula: F / b^2 * sqrt(-1)}]"),
        ("formula: F / b^2", "variants: [{method: classical, formula: F / b^2}]"),
        ("formula: F / b^2", "variants: [{when: sqrt(-1) > 0, formula: F / b^2}, {formula: F / b^2}]"),
        ("steps:", "methods: {refined: {applies: {that: sqrt(-1) > 0, else: Never}}}\nsteps:"),
        ("label: Pressure}", "label: Pressure, when: b > 1 m}"),
    ],
)
def test_no_slip_in_a_rule_gives_a_pass(old, new, tmp_path):
    pin = {"rule": "pin", "inputs": {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}}
    assert tribocheck.check(pin, rules=write_pack(tmp_path, elements=PIN_RULE)).verdict == "pass"
    assert (
        tribocheck.check(pin, rules=write_pack(tmp_path, elements=PIN_RULE.replace(old, new))).verdict == "incomplete"
    )


def test_an_input_overrides_the_material_and_says_so():
    data = result("thrust-pivot", material="cast-bronze", allowable_pv=None)
    origins = {name: entry["origin"] for name, entry in data["inputs"].items()}
    assert (origins["allowable_pressure"], origins["allowable_pv"], origins["collars"]) == (
        "case",
        "material",
        "default",
    )
    assert warning_ids(data).count("material_override") == 1


def test_a_materials_limit_without_data_is_listed_but_does_not_count():
    data = result("journal-bearing", material="cast-bronze", allowable_pv=None, allowable_pressure=None)
    assert (data["verdict"], statuses(data)["temperature"], warning_ids(data)) == (
        "pass",
        "not-checked",
        ["not_checked", "cooling_needed"],
    )


def test_a_range_gives_its_safe_end_or_must_be_stated():
    lining = {"material": "sintered-dry", "allowable_pressure": None, "speed": "1 rpm"}
    data = result("disc-brake", **lining)
    assert data["inputs"]["allowable_pressure"]["value"] == pytest.approx(300 * 6894.757)
    assert warning_ids(data) == ["material_range"]
    assert warning_ids(result("disc-brake", **lining, friction_coefficient=0.33)) == []
    assert "0.29 to 0.33" in refusal("disc-brake", **lining, friction_coefficient=None)


@pytest.mark.parametrize(
    ("check", "verdict"), [("p <= p_allow", "fail"), ("p >= p_allow", "fail"), ("p <= excess", None)]
)
def test_a_materials_range_never_drops_a_check(check, verdict, tmp_path):
    excess = "  excess: {kind: pressure, label: Excess, formula: abs(p_allow - 8 MPa), source: book}\nchecks:"
    rule = PIN_RULE.replace("p <= p_allow", check).replace("checks:", excess if verdict is None else "checks:")
    pack = write_pack(tmp_path, elements=rule, materials=BRONZE.replace("12 MPa", "{min: 5 MPa, max: 20 MPa}"))
    pin = {"rule": "pin", "material": "WB-1", "inputs": {"load": "1 kN", "width": "10 mm"}}
    if verdict:
        assert tribocheck.check(pin, rules=pack).verdict == verdict
    else:
        with pytest.raises(tribocheck.InputError, match="State the value"):
            tribocheck.check(pin, rules=pack)


def test_a_check_that_only_the_refined_value_calls_for_is_made(tmp_path):
    variants = "variants: [{method: classical, formula: F / b^2}, {formula: 3 * F / b^2}]"
    extra = "  high: {that: p <= 25 MPa, when: p > 15 MPa, label: High}\nexamples:"
    pack = write_pack(tmp_path, elements=PIN_RULE.replace("formula: F / b^2", variants).replace("examples:", extra))
    pin = {"rule": "pin", "inputs": {"load": "1 kN", "width": "10 mm", "allowable_pressure": "99 MPa"}}
    assert statuses(tribocheck.check(pin, rules=pack).to_dict()) == {"pressure": "pass", "high": "fail"}


def test_the_last_bit_does_not_choose_between_methods_or_checks(tmp_path):
    rule = PIN_RULE.replace(
        "formula: F / b^2", "variants: [{method: refined, formula: F / b^2 * (1 + 1e-15)}, {formula: F / b^2}]"
    )
    rule = rule.replace("checks:\n", "checks:\n  first: {that: p <= p_allow, method: classical, label: First}\n")
    inputs = {"load": "1 kN", "width": "10 mm", "allowable_pressure": "20 MPa"}
    data = tribocheck.check({"rule": "pin", "inputs": inputs}, rules=write_pack(tmp_path, elements=rule)).to_dict()
    assert (data["governing_check"], data["checks"][1]["method"]) == ("first", "classical")
