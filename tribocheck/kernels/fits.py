"""The limit deviations of the hole and the shaft of a fit of ISO 286, at a nominal size."""

from tribocheck.kernels.arrays import Numbers
from tribocheck.units.iso286 import deviations


def _deviations(fit: str, part: int, size: Numbers) -> tuple[Numbers, Numbers]:
    return deviations(fit.split("/")[part], size)


def hole_lower(fit: str, size: Numbers) -> Numbers:
    """EI."""
    return _deviations(fit, 0, size)[0]


def hole_upper(fit: str, size: Numbers) -> Numbers:
    """ES."""
    return _deviations(fit, 0, size)[1]


def shaft_lower(fit: str, size: Numbers) -> Numbers:
    """ei."""
    return _deviations(fit, 1, size)[0]


def shaft_upper(fit: str, size: Numbers) -> Numbers:
    """es."""
    return _deviations(fit, 1, size)[1]
