"""The engine on arrays. The rivals here repeat the rule's formulas on purpose, and must agree with it."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from efficalc import Calculation, Comparison, Input, clear_saved_objects
from efficalc import brackets as efficalc_brackets
from scipy.optimize import brentq
from scipy.special import ellipe, ellipk

import tribocheck
from benchmarks.measuring import Row, at_most, best_times, faster_by
from tribocheck.kernels.elliptic import second_kind
from tribocheck.kernels.hertz import axis_ratio

COUNT = 1_000_000
SAMPLE = 2000  # for the rivals that take one design at a time
MU, PRESSURE, PV, SPEED, TORQUE = 0.1, 8e6, 10e6, 3.0, 900.0


def by_hand(load: Any, outer: Any, inner: Any, omega: Any) -> tuple[Any, ...]:
    """Every value and check that the rule gives for a new pivot."""
    pressure = load / (np.pi * (outer**2 - inner**2))
    rim_speed = omega * outer
    passed = (pressure <= PRESSURE) & (rim_speed <= SPEED)
    values = [pressure, rim_speed, pressure <= PRESSURE]
    for radius in (2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2), np.cbrt((inner**3 + outer**3) / 2)):
        torque, speed = MU * load * radius, omega * radius
        pv = pressure * speed
        passed &= (pv <= PV) & (torque <= TORQUE)
        values += [radius, torque, torque * omega, speed, pv]
    return passed, values


def by_efficalc(*design: float) -> bool:
    load, outer, inner, omega = (Input(name, value) for name, value in zip("Qabw", design, strict=True))
    area = efficalc_brackets(outer**2 - inner**2)
    pressure = Calculation("q", load / (np.pi * area))
    checks = [Comparison(pressure, "<=", PRESSURE), Comparison(Calculation("v", omega * outer), "<=", SPEED)]
    for formula in (2 / 3 * efficalc_brackets(outer**3 - inner**3) / area, ((inner**3 + outer**3) / 2) ** (1 / 3)):
        radius = Calculation("r", formula)
        checks.append(Comparison(Calculation("pv", pressure * omega * radius), "<=", PV))
        checks.append(Comparison(Calculation("M", MU * load * radius), "<=", TORQUE))
    passed = [check.is_passing() for check in checks]
    clear_saved_objects()
    return all(passed)


def pivots() -> Iterator[Row]:
    random = np.random.default_rng(1)
    designs = [random.uniform(low, high, COUNT) for low, high in ((1e4, 2e5), (0.06, 0.2), (0, 0.05), (1, 30))]
    names = {"axial_load": "N", "outer_radius": "m", "inner_radius": "m", "speed": "rad/s"}
    inputs: dict[str, Any] = {
        name: tribocheck.Quantity(v, unit) for (name, unit), v in zip(names.items(), designs, strict=True)
    }
    inputs |= {"allowable_pressure": f"{PRESSURE} Pa", "allowable_pv": f"{PV} Pa*m/s", "friction_coefficient": MU}
    inputs |= {"allowable_speed": f"{SPEED} m/s", "max_friction_torque": f"{TORQUE} N*m"}
    sample = np.column_stack(designs)[:SAMPLE].tolist()

    def ours() -> Any:
        return tribocheck.evaluate("thrust-pivot", **inputs).passed

    def singly() -> list[bool]:
        return [by_efficalc(*design) for design in sample]

    assert np.array_equal(ours(), by_hand(*designs)[0]) and ours()[:SAMPLE].tolist() == singly()
    engine, numpy, efficalc = best_times(ours, lambda: by_hand(*designs), singly, rounds=9)
    yield at_most(
        "`evaluate`, 10⁶ pivots, both methods and all checks", "the same formulas by hand in numpy", 2, engine, numpy
    )
    yield faster_by("the same, for each design", "efficalc, verdict only", 2000, engine / COUNT, efficalc / SAMPLE)


def hertz() -> Iterator[Row]:
    ratios = 10 ** np.random.default_rng(2).uniform(-3, -0.01, COUNT)

    def miss(k: float, ratio: float) -> float:
        first, second = ellipk(1 - k * k), ellipe(1 - k * k)
        return float((first - second) / (second / k**2 - first) - ratio)

    def singly() -> list[float]:
        return [brentq(miss, 1e-4, 1 - 1e-6, args=(ratio,)) for ratio in ratios[:SAMPLE].tolist()]

    assert np.allclose(axis_ratio(ratios[:SAMPLE]), singly(), rtol=1e-8)
    ours, theirs = best_times(lambda: second_kind(axis_ratio(ratios)), singly, rounds=5)
    yield faster_by("exact Hertz, 10⁶ geometries", "scipy's `brentq`, one at a time", 40, ours / COUNT, theirs / SAMPLE)
