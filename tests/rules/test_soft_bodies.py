"""A body that is not named takes the other's modulus only where that is a steel's."""

import numpy as np
import pytest

from tests.samples import result, values, warning_ids

OTHER_MODULUS = {
    "line-contact": "counter_elastic_modulus",
    "ball-groove": "ball_elastic_modulus",
    "ball-bearing": "ball_elastic_modulus",
}


@pytest.mark.parametrize("rule", OTHER_MODULUS)
@pytest.mark.parametrize("modulus", ["3 GPa", "70 GPa", "170 GPa", "150..180 GPa"])
def test_a_soft_body_runs_on_steel_unless_the_other_is_named(rule, modulus):
    data, named = (result(rule, elastic_modulus=modulus, **more) for more in ({}, {OTHER_MODULUS[rule]: "210 GPa"}))
    assert values(data, "classical") == pytest.approx(values(named, "classical"))
    assert "taken_as_steel" in set(warning_ids(data)) - set(warning_ids(named))


@pytest.mark.parametrize("rule", OTHER_MODULUS)
@pytest.mark.parametrize("modulus", [193e9, 200e9, 207e9, 310e9])
def test_steel_runs_on_the_same_steel(rule, modulus):
    contact_modulus = values(result(rule, elastic_modulus=f"{modulus} Pa"), "classical")["contact_modulus"]
    assert contact_modulus == pytest.approx(modulus / (2 * 0.91))


def test_a_nylon_wheel_on_steel():
    wheel = {"load": "5 kN", "length": "40 mm", "radius": "100 mm", "elastic_modulus": "3 GPa", "poisson_ratio": 0.4}
    data = result("line-contact", **wheel, counter_elastic_modulus="210 GPa", counter_poisson_ratio=0.3)
    stress = np.sqrt(5e3 / (0.84 / 3e9 + 0.91 / 210e9) / (np.pi * 0.04 * 0.1))
    assert values(data, "classical")["contact_stress"] == pytest.approx(stress)


@pytest.mark.parametrize("rule", OTHER_MODULUS)
@pytest.mark.parametrize(("ratio", "warns"), [(None, True), (0.4, False)])
def test_a_plastic_with_the_poisson_ratio_of_a_metal_warns(rule, ratio, warns):
    data = result(rule, elastic_modulus="3 GPa", poisson_ratio=ratio, **{OTHER_MODULUS[rule]: "210 GPa"})
    assert ("poisson_ratio_defaulted" in warning_ids(data)) == warns
