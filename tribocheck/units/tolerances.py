"""The tolerance of a value, and the ends that it gives."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from tribocheck.units import iso286


@dataclass(frozen=True)
class Tolerance:
    """A tolerance. It follows its nominal value, so that `size` and `sweep` can move that."""

    lower: float = 0.0
    upper: float = 0.0
    relative: bool = False
    zones: tuple[str, ...] = ()  # one class of ISO 286; or a hole's and a shaft's, for their clearance
    at_size: float | None = None  # the diameter that was typed with a fit
    factor: float = 1.0  # from the size as typed, such as a diameter, to the input
    distribution: Literal["uniform", "normal"] = "uniform"

    @property
    def is_fit(self) -> bool:
        return len(self.zones) == 2

    def ends(self, nominal: Any) -> tuple[Any, Any]:
        """The least and the largest value; of a fit, at that diameter. NaN where a class has no such size."""
        if self.is_fit:
            hole, shaft = (iso286.deviations(zone, nominal) for zone in self.zones)
            return hole[0] - shaft[1], hole[1] - shaft[0]
        lower, upper = (
            iso286.deviations(self.zones[0], nominal / self.factor) if self.zones else (self.lower, self.upper)
        )
        scale = np.abs(nominal) if self.relative else self.factor
        return nominal + lower * scale, nominal + upper * scale
