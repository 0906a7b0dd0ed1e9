"""How often a case fails as its inputs scatter, and which of them drive it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tribocheck.engine.checking import check_case, outcome_of
from tribocheck.engine.export import omissions_data, warnings_data
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.verdicts import FAIL, INCOMPLETE
from tribocheck.formula.values import Floats
from tribocheck.messages import InputError, Language, Message
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.parts import Verdict
from tribocheck.units.iso286 import deviations

SEED = 1
AT_ONCE = 2**15
MOST_SAMPLES = 2**24
CONFIDENCE = 0.95
SLICES = 32


@dataclass(frozen=True)
class Scatter:
    worst: Outcome
    samples: int
    failures: int  # with those whose inputs are impossible, and those that cannot be fully checked
    impossible: int
    incomplete: int
    sensitivity: dict[str, float]  # the largest first
    utilisations: Floats  # of the first samples

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's, which is wider than quasi-random samples need."""
        from scipy.stats import binomtest

        low, high = binomtest(self.failures, self.samples).proportion_ci(CONFIDENCE)
        return float(low), float(high)

    @property
    def probability(self) -> float:
        """The probability of failure. With no failure it is the upper bound, since zero was not shown."""
        return self.failures / self.samples if self.failures else self.interval[1]

    @property
    def verdict(self) -> Verdict:
        """Never better than that of the worst case."""
        if self.failures > self.incomplete or self.worst.verdict == "fail":
            return "fail"
        return "incomplete" if self.incomplete else self.worst.verdict


def _key(label: str, design: Design, name: str) -> str:
    """An input under `inputs` is one part, and so the same in every load case."""
    return f"{label}.{name}" if name in design.overridden else name


def _drawn(design: Design, name: str, share: Floats) -> Any:
    """The value below which that share of all parts lies."""
    from scipy.stats import norm, trapezoid

    (low, high), tolerance, spec = design.ranges[name], design.stated[name].tolerance, design.rule.inputs[name]
    assert tolerance is not None
    widths = [high - low]
    if tolerance.is_fit:  # a hole and a shaft, which scatter apart
        widths = [np.ptp(deviations(zone, design.stated[str(spec.fit_of)].value)) for zone in tolerance.zones]
    if tolerance.distribution == "normal":
        value = (low + high) / 2 + math.hypot(*widths) / 6 * norm.ppf(share)
        return np.round(value) if spec.kind.name == "count" else value
    if tolerance.is_fit:
        return low + (high - low) * trapezoid.ppf(share, min(widths) / sum(widths), max(widths) / sum(widths))
    return np.floor(low + share * (high - low + 1)) if spec.kind.name == "count" else low + share * (high - low)


def _outcomes(case: Case, keys: list[str], samples: int) -> Iterator[tuple[Floats, Outcome]]:
    from scipy.stats import qmc

    sequence = qmc.Sobol(len(keys), rng=SEED)
    for start in range(0, samples, AT_ONCE):
        count = min(AT_ONCE, samples - start)
        # The sequence is drawn in powers of two, which keep it balanced.
        shares = np.clip(sequence.random(AT_ONCE)[:count].T, 1e-12, 1 - 1e-12)
        designs = {
            label: design.at(
                {name: _drawn(design, name, shares[keys.index(_key(label, design, name))]) for name in design.ranges}
            )
            for label, design in case.designs.items()
        }
        yield shares, outcome_of(replace(case, designs=designs))


def _sensitivity(keys: list[str], shares: Floats, response: NDArray[np.floating]) -> dict[str, float]:
    """The variance of the mean response along each input, as a share of their sum."""
    known = np.isfinite(response)
    centred, parts = response[known] - (response[known].mean() if known.any() else 0), []
    for slices in (shares[:, known] * SLICES).astype(int):
        parts.append(
            float(np.sum(np.bincount(slices, centred) ** 2 / np.maximum(np.bincount(slices), 1))) if slices.size else 0
        )
    total = sum(parts) if np.ptp(centred if centred.size else [0]) > 1e-12 else np.inf
    return dict(sorted(((key, part / total) for key, part in zip(keys, parts, strict=True)), key=lambda pair: -pair[1]))


def scatter(case: Case, samples: int) -> Scatter:
    worst = check_case(case)
    case = worst.case  # in which a fit knows its size, even if that is a formula
    keys = list(
        dict.fromkeys(_key(label, design, name) for label, design in case.designs.items() for name in design.ranges)
    )
    if not keys:
        raise InputError.of(Message("tolerances.no_tolerances"), case.file.path)
    counts, first = np.zeros(4, dtype=int), None
    for shares, outcome in _outcomes(case, keys, samples):
        counts += np.bincount(outcome.codes, minlength=4)
        if first is None:
            used = np.broadcast_to(outcome.utilisation, outcome.shape)
            # A check with no ratio, such as a range, drives the verdict and not the utilisation.
            hidden = ((outcome.codes >= FAIL) & ~(used > 1)).mean() > ((used > 1).mean())
            first = (_sensitivity(keys, shares, (outcome.codes >= FAIL) * 1.0 if hidden else used), used)
    assert first is not None
    return Scatter(worst, samples, int(counts[INCOMPLETE:].sum()), int(counts[-1]), int(counts[INCOMPLETE]), *first)


def scatter_data(result: Scatter, language: Language) -> dict[str, Any]:
    return {
        "probability_of_failure": result.probability,
        "is_bound": not result.failures,
        "interval": list(result.interval),
        "sensitivity": result.sensitivity,
        "samples": result.samples,
        "failures": result.failures,
        "impossible": result.impossible,
        "incomplete": result.incomplete,
        "worst_case": result.worst.verdict,
        "warnings": warnings_data(result.worst.warnings, language),
        "not_checked": omissions_data(result.worst.not_checked, language),
    }
