"""An office's standard beside a project's own amendments, which must not loosen it."""

import pytest

import tribocheck
from tests.samples import case, write_case, write_pack

# 20 MPa on nylon, which takes 1000 psi.
BUSH = {"radial_load": "50 kN", "diameter": "50 mm", "length": "50 mm", "speed": "0.1 rpm"}
OVERLOAD = 20 / 6.89476
BOUND = "properties: {allowable_pressure: {binding: true}}"
ROW = "amends: deep-groove-bearing\ntables: {catalogue: {file: own.csv}}"
COLUMNS = "designation,bore [mm],outside_diameter [mm],width [mm],dynamic_load_rating [kN],static_load_rating [kN]"


@pytest.fixture
def packs(tmp_path):
    def written(*texts):
        amendments = (f"id: works-{n}\nsource: Standard {n}\n{text}\n" for n, text in enumerate(texts))
        return [write_pack(tmp_path / f"pack-{n}", amendments=text) for n, text in enumerate(amendments)]

    return written


def bush(rules, material="nylon", **changes):
    typed = {"rule": "journal-bearing", "material": material, "inputs": BUSH | changes}
    return tribocheck.check(typed, rules=rules).to_dict()


@pytest.mark.parametrize("amends", ['"*"', "nylon"])
def test_a_bare_binding_binds_the_materials_own_figure(amends, packs):
    rules = packs(f"amends: {amends}\n{BOUND}", "amends: nylon\nproperties: {allowable_pressure: 50 MPa}")
    assert bush(rules)["utilisation"] == pytest.approx(OVERLOAD, rel=1e-4)


@pytest.mark.parametrize("static", ["50 MPa", "{value: 50 MPa, binding: true}"])
@pytest.mark.parametrize("amends", ['"*"', "nylon"])
def test_an_added_limit_at_rest_does_not_escape_a_binding_one(amends, static, packs):
    rules = packs(f"amends: {amends}\n{BOUND}", f"amends: nylon\nproperties: {{allowable_static_pressure: {static}}}")
    assert bush(rules, speed="0 rpm")["utilisation"] == pytest.approx(OVERLOAD, rel=1e-4)


def test_the_standard_that_binds_a_limit_may_give_one_at_rest(packs):
    both = "properties: {allowable_pressure: {binding: true}, allowable_static_pressure: 50 MPa}"
    assert bush(packs(f"amends: nylon\n{both}"), speed="0 rpm")["utilisation"] == pytest.approx(0.4)


@pytest.mark.parametrize(
    "check", ["rating_life >= 2 * required_life", "rating_life - required_life >= 5000 h, accumulates: true"]
)
def test_a_check_of_the_life_that_cannot_be_summed_refuses_own_lives(check, packs):
    rules = packs(f"amends: deep-groove-bearing\nchecks: {{margin: {{that: {check}}}}}")
    steps = {name: {"required_life": "14000 h"} for name in "ab"}
    with pytest.raises(tribocheck.InputError, match="cannot be summed"):
        tribocheck.check(case("deep-groove-bearing", required_life=None, load_cases=steps), rules=rules)


@pytest.mark.parametrize("order", [1, -1])
def test_a_tightened_check_is_not_lowered_to_advice_by_another(order, packs):
    changes = ("{max_utilisation: 60 %}", "{level: advisory}")[::order]
    data = bush(packs(*(f"amends: journal-bearing\nchecks: {{pressure: {change}}}" for change in changes)))
    assert (data["verdict"], data["utilisation"]) == ("fail", pytest.approx(OVERLOAD / 0.6, rel=1e-4))


def test_a_check_that_is_made_optional_is_named_where_it_is_not_made(packs):
    rules = packs("amends: deep-groove-bearing\nchecks: {life: {level: optional}}")
    data = tribocheck.check(case("deep-groove-bearing", required_life=None), rules=rules).to_dict()
    assert "life" in [omission["id"] for omission in data["not_checked"]]


def test_a_binding_cap_holds_what_is_typed_for_a_material_that_lacks_the_limit(packs):
    rules = packs('amends: "*"\nproperties: {allowable_temperature: {value: 60 degC, binding: true}}')
    assert "allowable_temperature" not in bush(rules, "ZCuSn10P1")["inputs"]
    with pytest.raises(tribocheck.InputError, match="at most 60"):
        bush(rules, "ZCuSn10P1", allowable_temperature="200 degC", operating_temperature="150 degC")


def test_a_curve_that_relaxes_a_limit_warns(packs):
    curve = "{by: speed, points: [[0 rpm, 100 MPa], [10 rpm, 5 MPa]]}"
    data = bush(packs(f"amends: nylon\nproperties: {{allowable_pressure: {curve}}}"))
    assert "An amendment relaxes" in str(data["warnings"])


@pytest.mark.parametrize("that", ["rating_life / required_life >= 2", "2 * required_life <= rating_life"])
def test_lives_add_up_on_whichever_side_they_stand(that, packs):
    rules = packs(f"amends: deep-groove-bearing\nchecks: {{margin: {{that: {that}, accumulates: true}}}}")
    steps = {name: {"required_life": "10000 h"} for name in "ab"}
    typed = case("deep-groove-bearing", radial_load="2.5 kN", speed="900 rpm", required_life=None, load_cases=steps)
    life = (29.1 / 2.5) ** 3 * 1e6 / (60 * 900)
    assert tribocheck.check(typed, rules=rules).to_dict()["utilisation"] == pytest.approx(2 * 20_000 / life)


def test_two_packs_may_not_give_one_row_different_figures(packs):
    rules = packs(ROW, ROW)
    for folder, name, rating in zip(rules, ("X-208", "x 208"), (20, 35), strict=True):
        (folder / "tables").mkdir()
        (folder / "tables/own.csv").write_text(f"{COLUMNS},static_rating_factor\n{name},40,80,18,{rating},17.9,14\n")
    with pytest.raises(tribocheck.InputError, match="other figures"):
        tribocheck.check(case("deep-groove-bearing"), rules=rules)


def test_a_link_to_a_case_keeps_its_offices_standards(tmp_path):
    tight = "id: tight\nsource: Standard\namends: thrust-pivot\nchecks: {pressure: {max_utilisation: 1 %}}\n"
    write_pack(tmp_path / "office/pack", amendments=tight)
    (tmp_path / "office/tribocheck.toml").write_text('rules = ["pack"]')
    try:
        (tmp_path / "link.yaml").symlink_to(write_case(tmp_path / "office/case.yaml", "thrust-pivot"))
    except OSError:
        pytest.skip("this account may not make links")
    assert tribocheck.check(tmp_path / "link.yaml").verdict == "fail"
