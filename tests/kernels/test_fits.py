import numpy as np
import pytest

import tribocheck
from tests.samples import trial_rule, try_rule
from tribocheck.kernels import fits

FIT = {"kind": "choice", "fits": ["H7/s6"], "fit_of": "d"}


def test_the_deviations_change_just_above_a_size_of_the_table():
    sizes = np.array([0.05, 0.0501])
    found = [
        kernel("H7/s6", sizes) for kernel in (fits.hole_lower, fits.hole_upper, fits.shaft_lower, fits.shaft_upper)
    ]
    np.testing.assert_allclose(np.array(found) * 1e6, [[0, 0], [25, 30], [43, 53], [59, 72]])


def test_a_rule_of_a_pack_takes_any_fit(tmp_path):
    rule = trial_rule("shaft_upper_deviation(f, d)", "length", "x <= 1 mm", d="length", f=FIT)
    data = try_rule(tmp_path, rule, d="50 mm", f="H7/p6")
    assert data["methods"]["classical"]["values"]["result"]["value"] == pytest.approx(42e-6)


@pytest.mark.parametrize(
    ("spec", "said"),
    [
        ({"kind": "choice", "choices": {"tight": "tight"}}, "takes a fit"),
        ({"kind": "choice", "fits": ["H7/s6"]}, "fit_of"),
    ],
)
def test_only_a_fit_with_its_diameter_serves(tmp_path, spec, said):
    with pytest.raises(tribocheck.InputError, match=said):
        try_rule(
            tmp_path, trial_rule("shaft_upper_deviation(f, d)", "length", "x <= 1 mm", d="length", f=spec), d="1 mm"
        )
