import numpy as np
import pytest

from tribocheck.kernels import subsurface


def point_loads(k, nu, depth, offset=0.0):
    """Boussinesq's stresses summed over the ellipse: along x (major), y and z, and the shear in yz."""
    nodes, weights = np.polynomial.legendre.leggauss(500)
    rim, turn = np.meshgrid((nodes + 1) * np.pi / 4, (np.arange(1600) + 0.5) * 2 * np.pi / 1600, indexing="ij")
    loads = np.cos(rim) ** 2 * np.sin(rim) / k * weights[:, None] * np.pi / 4 / 1600
    x, y = np.sin(rim) * np.cos(turn) / k, np.sin(rim) * np.sin(turn) - offset
    r2 = x**2 + y**2
    reach = np.sqrt(r2 + depth**2)
    spread = (1 - 2 * nu) / (reach * (reach + depth))
    radial, hoop = spread - 3 * depth * r2 / reach**5, (1 - 2 * nu) * depth / reach**3 - spread
    fields = ((radial * x**2 + hoop * y**2) / r2, (radial * y**2 + hoop * x**2) / r2, -3 * depth**3 / reach**5)
    return [float((loads * field).sum()) for field in (*fields, 3 * y * depth**2 / reach**5)]


@pytest.mark.parametrize(("k", "nu", "depth"), [(1, 0.3, 0.48), (0.4, 0.2, 0.7), (0.1, 0.3, 0.77), (0.6, 0.5, 3)])
def test_the_axis_against_a_sum_of_point_loads(k, nu, depth):
    assert subsurface.principal_stresses(k, nu, depth) == pytest.approx(point_loads(k, nu, depth)[:3], abs=1e-7)


def test_a_line_is_the_limit_of_a_long_ellipse():
    stresses = subsurface.principal_stresses(np.array([0, 1e-7]), 0.3, 0.7)
    assert [each[0] for each in stresses] == pytest.approx([each[1] for each in stresses], abs=1e-5)


@pytest.mark.parametrize("nu", [0, 0.1, 0.2, 0.24, 0.3, 0.5])
@pytest.mark.parametrize("k", [0, 0.05, 0.4, 1])
def test_no_depth_exceeds_the_peak_or_the_level_below_the_fade(k, nu):
    depths = np.linspace(0, 12, 24001)
    shear, mises = subsurface.shear(k, nu, depths), subsurface.mises(k, nu, depths)
    assert subsurface.shear(k, nu, subsurface.shear_peak_depth(k, nu)) == pytest.approx(shear.max(), rel=1e-5)
    assert subsurface.mises(k, nu, subsurface.mises_peak_depth(k, nu)) == pytest.approx(mises.max(), rel=1e-5)
    for level in (0.1, 0.29, 0.6):
        assert subsurface.shear_fade_depth(k, nu, level) == pytest.approx(
            depths[shear > level].max(initial=0), abs=1e-3
        )
