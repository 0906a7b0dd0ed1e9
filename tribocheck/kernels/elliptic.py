"""Complete elliptic integrals of an ellipse whose axes have the ratio k, so that m = 1 − k²."""

import numpy as np
from scipy.special import ellipe, ellipkm1

from tribocheck.kernels.arrays import Numbers


def first_kind(k: Numbers) -> Numbers:
    """The integral K(m). It is taken from k², which 1 − k² would round away as k → 0."""
    return ellipkm1(np.square(k))


def second_kind(k: Numbers) -> Numbers:
    """The integral E(m)."""
    return ellipe(1 - np.square(k))
