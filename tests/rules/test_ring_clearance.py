import numpy as np
import pytest
from scipy.special import ellipk

from tests.samples import refusal, result, values, write_case


@pytest.mark.parametrize(
    ("count", "clearance", "load"), [(15, 0, 25e3), (15, 2e-4, 3e3), (12, 5e-5, 9e3), (10, 1e-3, 50)]
)
def test_the_ball_loads_balance_the_radial_load(count, clearance, load):
    data = result("ball-bearing", ball_count=count, radial_clearance=f"{clearance} m", radial_load=f"{load} N")
    found = values(data, "refined")
    closing = sum(
        found[f"{ring}_contact_stress"] * found[f"{ring}_semi_minor"] * ellipk(1 - found[f"{ring}_axis_ratio"] ** 2)
        for ring in ("inner", "outer")
    ) / (210e9 / (2 * 0.91))
    cosines = np.cos(2 * np.pi * np.arange(count) / count)
    loads = found["ball_load"] * (np.maximum((closing + clearance / 2) * cosines - clearance / 2, 0) / closing) ** 1.5
    assert loads @ cosines == pytest.approx(load, rel=1e-8)
    assert values(data, "classical")["ball_load"] == pytest.approx(5 * load / count)


def test_a_pitch_diameter_stands_for_the_raceway():
    by_pitch = result("ball-bearing", inner_raceway_radius=None, pitch_diameter="238.1 mm")
    assert by_pitch["utilisation"] == pytest.approx(result("ball-bearing")["utilisation"])


@pytest.mark.parametrize(
    ("rule", "changes", "named"),
    [
        ("ball-bearing", {"pitch_diameter": "238.1 mm"}, "Keep one"),
        ("ball-bearing", {"inner_raceway_radius": None}, "pitch_diameter"),
        ("ball-bearing", {"groove_radius": None}, "groove_radius"),
        ("ball-bearing", {"radial_clearance": "-0.01 mm"}, "radial_clearance"),
        ("ball-groove", {"groove_radius": None}, "groove: flat"),
        ("ball-groove", {"groove": "flat"}, "A flat has no"),
    ],
)
def test_each_size_is_given_one_way(rule, changes, named):
    assert named in refusal(rule, **changes)


def test_nine_balls_point_to_the_rule_for_bought_bearings(run, tmp_path):
    done = run("check", write_case(tmp_path / "ring.yaml", "ball-bearing", ball_count=9), "--no-pdf")
    assert done.returncode == 1 and "deep-groove-bearing" in done.stdout
