"""The face of a slab, insulated behind, under a flux that falls evenly to nothing. Times are Fourier numbers."""

import numpy as np

from tribocheck.formula.roots import Designs, solve
from tribocheck.kernels.arrays import Array, Numbers

# Until then the far side is not felt, to 10⁻¹³; from then on these terms are enough for the series.
EARLY = 0.035
_RATES = (np.arange(1, 12) * np.pi) ** 2


def rise(time: Numbers, stop: Numbers) -> Numbers:
    """The face's rise in temperature, over q₀L/λ, at a time within a stop of that length."""
    decay = sum(np.exp(-rate * time) / rate * (1 + 1 / (rate * stop)) for rate in _RATES)
    series = time + 1 / 3 - (time**2 / 2 + time / 3 - 1 / 45) / stop - 2 * decay
    early = 2 * np.sqrt(time / np.pi) * (1 - 2 * time / (3 * stop))
    return np.where((time >= 0) & (time <= stop * (1 + 1e-12)), np.where(time < EARLY, early, series), np.nan)[()]


def peak_time(stop: Numbers) -> Numbers:
    """The time at which the face is hottest."""
    all_stops = np.ravel(stop).astype(float)

    def sides(time: Array, designs: Designs) -> tuple[Numbers, Numbers]:
        """The two parts of the rise's slope, which cancel at the peak."""
        stops = all_stops[designs]
        transient = sum(np.exp(-rate * time) * (1 + 1 / (rate * stops)) for rate in _RATES)
        return 1 + 2 * transient, (time + 1 / 3) / stops

    late_peak = solve(sides, 0.49 * all_stops, all_stops)
    return np.where(all_stops < 2.1 * EARLY, all_stops / 2, late_peak).reshape(np.shape(stop))[()]
