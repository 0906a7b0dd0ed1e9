"""The life of a bought bearing. The rival repeats the rule's formulas on purpose, and must agree with it."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

import tribocheck
from benchmarks.language import CELLS, KEYS
from benchmarks.measuring import Row, at_most, best_times

COUNT = 1_000_000
THRESHOLDS = [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44]
DYNAMIC, STATIC, FACTOR, PITCH, CLEAN, HOURS, TOP_SPEED = 29100, 17900, 14, 60, 0.5, 1e4, 10000
# C, C₀, e, Y, Y₀, the pitch diameter and the limiting speed.
PAIR = {"30208": (63500, 70000, 0.37, 1.6, 0.88, 60, 6300), "30307": (76000, 79000, 0.32, 1.9, 1.1, 57.5, 6700)}
Ranges = Mapping[str, tuple[float, float, str]]  # by input, its ends and their unit
RUNNING: Ranges = {"speed": (300, 3000, "rpm"), "operating_viscosity": (8, 80, "mm^2/s")}


def by_hand(radial: Any, axial: Any, rpm: Any, viscosity: Any) -> tuple[Any, ...]:
    safety = STATIC / np.maximum(radial, 0.6 * radial + 0.5 * axial)
    relative = FACTOR * axial / STATIC
    combined = 0.56 * radial + np.interp(relative, KEYS, CELLS) * axial
    load = np.where(axial <= np.interp(relative, KEYS, THRESHOLDS) * radial, radial, combined)
    basic = (DYNAMIC / load) ** 3 * 1e6 / (60 * rpm)
    kappa = viscosity / (np.where(rpm < 1000, 45000 * rpm**-0.83, 4500 * rpm**-0.5) * PITCH**-0.5)
    power = np.where(kappa < 0.4, 0.054381, np.where(kappa < 1, 0.19087, 0.071739))
    film = 2.5671 - np.where(kappa < 0.4, 2.2649, 1.9987) / np.minimum(kappa, 4) ** power
    bracket = 1 - film**0.83 * np.cbrt(np.minimum(CLEAN * STATIC / 22 / load, 5))
    modified = basic * 0.1 * np.maximum(bracket, 500 ** (-1 / 9.3)) ** -9.3
    passed = (basic >= HOURS) & (modified >= HOURS) & (safety >= 1) & (load <= 0.5 * DYNAMIC) & (kappa >= 0.1)
    return passed & (rpm <= TOP_SPEED), basic, modified


def pair_by_hand(radial_a: Any, radial_b: Any, force: Any, rpm: Any, viscosity: Any) -> tuple[Any, ...]:
    """The tapered bearings of `PAIR`, face to face."""
    induced_a, induced_b = 0.5 * radial_a / PAIR["30208"][3], 0.5 * radial_b / PAIR["30307"][3]
    loads = (radial_a, np.maximum(induced_a, induced_b - force)), (radial_b, np.maximum(induced_b, induced_a + force))
    passed, both = np.True_, []
    for (radial, axial), row in zip(loads, PAIR.values(), strict=True):
        dynamic, static, threshold, factor, static_factor, pitch, top_speed = row
        safety = static / np.maximum(radial, 0.5 * radial + static_factor * axial)
        load = np.where(axial <= threshold * radial, radial, np.maximum(radial, 0.4 * radial + factor * axial))
        basic = (dynamic / load) ** (10 / 3) * 1e6 / (60 * rpm)
        kappa = viscosity / (np.where(rpm < 1000, 45000 * rpm**-0.83, 4500 * rpm**-0.5) * pitch**-0.5)
        power = np.where(kappa < 0.4, 0.054381, np.where(kappa < 1, 0.19087, 0.071739))
        film = 1.5859 - np.where(kappa < 0.4, 1.3993, 1.2348) / np.minimum(kappa, 4) ** power
        bracket = 1 - film * np.minimum(CLEAN * static / 8.2 / load, 5) ** 0.4
        modified = basic * 0.1 * np.maximum(bracket, 500 ** (-1 / 9.185)) ** -9.185
        passed = passed & (basic >= HOURS) & (modified >= HOURS) & (safety >= 1.5) & (load <= 0.5 * dynamic)
        passed = passed & (kappa >= 0.1) & (rpm <= top_speed)
        both.append((basic, modified))
    return passed, *(a / (1 + (a / b) ** (9 / 8)) ** (8 / 9) for a, b in zip(*both, strict=True))


def _against_numpy(
    work: str, rule: str, fixed: Mapping[str, str], loads: Ranges, rival: Callable[..., tuple[Any, ...]]
) -> Row:
    """Times a rule on random designs. The rival takes the loads, then the inputs of RUNNING."""
    random, ranges = np.random.default_rng(5), {**loads, **RUNNING}
    designs = {name: random.uniform(low, high, COUNT) for name, (low, high, _) in ranges.items()}
    inputs: dict[str, Any] = {**fixed, "contamination_factor": CLEAN, "required_life": f"{HOURS} h"}
    inputs |= {name: tribocheck.Quantity(designs[name], unit) for name, (*_, unit) in ranges.items()}

    def ours() -> Any:
        return tribocheck.evaluate(rule, **inputs).passed

    def theirs() -> Any:
        return rival(*designs.values())[0]

    assert np.array_equal(ours(), theirs())
    return at_most(work, "the same formulas by hand in numpy", 2, *best_times(ours, theirs, rounds=9))


def lives() -> Iterator[Row]:
    loads = {"radial_load": (500, 6000, "N"), "axial_load": (10, 3000, "N")}
    yield _against_numpy(
        "`evaluate`, 10⁶ bearing lives by both methods", "deep-groove-bearing", {"designation": "6208"}, loads, by_hand
    )
    first, second = PAIR
    pair = {"bearing_type": "tapered", "arrangement": "X", "a_designation": first, "b_designation": second}
    loads = {"a_radial_load": (500, 9000, "N"), "b_radial_load": (500, 9000, "N"), "axial_force": (-4000, 4000, "N")}
    yield _against_numpy("`evaluate`, 10⁶ lives of a pair by both methods", "bearing-pair", pair, loads, pair_by_hand)
