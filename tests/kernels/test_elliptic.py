import subprocess
import sys

import mpmath
import numpy as np
import pytest

from tests.samples import ROOT
from tribocheck.kernels.elliptic import first_kind, second_kind


@pytest.mark.parametrize(("integral", "exact"), [(first_kind, mpmath.ellipk), (second_kind, mpmath.ellipe)])
def test_the_integrals_agree_with_mpmath_from_a_line_to_beyond_a_circle(integral, exact):
    ratios = np.array([0, 1e-150, *np.geomspace(1e-12, 1, 40), 1 - 1e-9, 1.5, 40, -0.5])
    with mpmath.workdps(330):
        expected = [float(exact(1 - mpmath.mpf(k) ** 2)) for k in ratios]
    assert integral(ratios) == pytest.approx(expected, rel=1e-12)
    assert [integral(k) for k in ratios] == pytest.approx(expected, rel=1e-12)
    assert np.isnan(integral(np.nan))


@pytest.mark.parametrize(
    ("example", "loaded"), [("thrust-pivot", False), ("line-contact", False), ("ball-groove", True)]
)
def test_only_a_contact_ellipse_waits_for_scipys_integrals(example, loaded):
    script = "import sys, tribocheck; tribocheck.check(sys.argv[1]).to_dict(); print('scipy.special' in sys.modules)"
    line = [sys.executable, "-c", script, ROOT / f"examples/{example}.yaml"]
    assert subprocess.run(line, capture_output=True, text=True, check=True).stdout.strip() == str(loaded)
