"""The functions that a formula may call."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import numpy as np

from tribocheck.units.kinds import KINDS, NUMBER, Kind

ANGLE = KINDS["angle"]


@dataclass(frozen=True)
class Function:
    """Either its argument and result kinds are fixed, or it raises the dimension of its arguments to `power`."""

    compute: Callable[..., Any]
    takes: tuple[Kind, ...] = ()
    gives: Kind = NUMBER
    power: float | None = None
    variadic: bool = False
    words: Mapping[int, tuple[str, ...]] = field(default_factory=dict)  # those that an argument may be, by its position


Functions = Mapping[str, Function]

ELEMENTARY: Functions = {
    "sqrt": Function(np.sqrt, power=1 / 2),
    "cbrt": Function(np.cbrt, power=1 / 3),
    "abs": Function(np.abs, power=1),
    "min": Function(lambda *values: reduce(np.minimum, values), power=1, variadic=True),
    "max": Function(lambda *values: reduce(np.maximum, values), power=1, variadic=True),
    "sin": Function(np.sin, (ANGLE,)),
    "cos": Function(np.cos, (ANGLE,)),
    "tan": Function(np.tan, (ANGLE,)),
    "asin": Function(np.arcsin, (NUMBER,), ANGLE),
    "acos": Function(np.arccos, (NUMBER,), ANGLE),
    "atan": Function(np.arctan, (NUMBER,), ANGLE),
    "ln": Function(np.log, (NUMBER,)),
    "lg": Function(np.log10, (NUMBER,)),
    "exp": Function(np.exp, (NUMBER,)),
    "floor": Function(np.floor, (NUMBER,)),
    "ceil": Function(np.ceil, (NUMBER,)),
}
