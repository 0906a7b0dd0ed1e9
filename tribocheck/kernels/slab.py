"""The face of a slab, insulated behind, under a flux that falls evenly to nothing. Times are Fourier numbers."""

from typing import Any

import numpy as np

from tribocheck.formula.roots import solve

# Until then the far side is not felt, to 10⁻¹³; from then on these terms are enough for the series.
EARLY = 0.035
_RATES = (np.arange(1, 12) * np.pi) ** 2


def rise(time: Any, stop: Any) -> Any:
    """Over q₀L/λ."""
    decay = sum(np.exp(-rate * time) / rate * (1 + 1 / (rate * stop)) for rate in _RATES)
    series = time + 1 / 3 - (time**2 / 2 + time / 3 - 1 / 45) / stop - 2 * decay
    early = 2 * np.sqrt(time / np.pi) * (1 - 2 * time / (3 * stop))
    return np.where((time >= 0) & (time <= stop * (1 + 1e-12)), np.where(time < EARLY, early, series), np.nan)[()]


def peak_time(stop: Any) -> Any:
    stops = np.ravel(stop).astype(float)

    def sides(time: Any, designs: Any) -> tuple[Any, Any]:
        own = stops[designs]
        return 1 + 2 * sum(np.exp(-rate * time) * (1 + 1 / (rate * own)) for rate in _RATES), (time + 1 / 3) / own

    found = solve(sides, 0.49 * stops, stops)
    return np.where(stops < 2.1 * EARLY, stops / 2, found).reshape(np.shape(stop))[()]
