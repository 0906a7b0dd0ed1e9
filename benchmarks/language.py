"""Tables and roots of a rule file, through `evaluate`."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import yaml
from scipy.optimize import brentq

import tribocheck
from benchmarks.measuring import Row, at_most, best_times, faster_by

KEYS = [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89]
CELLS = [2.3, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.0]
SAMPLE = 2000


@contextmanager
def _pack(step: dict[str, Any], **more: Any) -> Iterator[Path]:
    rule = {"id": "trial", "version": 1, "title": "Trial", "methods": "single", **more}
    rule["inputs"] = {"x": {"kind": "number", "label": "x"}}
    rule["steps"] = {"y": {"kind": "number", "label": "y", "source": "by definition", **step}}
    rule["checks"] = {"y": {"that": "y <= 2", "label": "y"}}
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "elements").mkdir()
        Path(folder, "elements/trial.yaml").write_text(yaml.safe_dump(rule))
        yield Path(folder)


def lookups() -> Iterator[Row]:
    asked = np.random.default_rng(3).uniform(KEYS[0], KEYS[-1], 1_000_000)
    rows = [list(row) for row in zip(KEYS, CELLS, strict=True)]
    table = {"keys": ["x"], "columns": ["y"], "rows": rows, "source": "by definition"}
    with _pack({"formula": "t(x)"}, tables={"t": table}) as pack:

        def ours() -> Any:
            return tribocheck.evaluate("trial", rules=pack, x=asked).value("classical", "y").magnitude

        assert np.allclose(ours(), np.interp(asked, KEYS, CELLS))
        engine, numpy = best_times(ours, lambda: np.interp(asked, KEYS, CELLS), rounds=9)
    yield at_most("`evaluate`, 10⁶ look-ups in a table", "`numpy.interp`", 2, engine, numpy)


def roots() -> Iterator[Row]:
    powers = np.random.default_rng(4).uniform(10, 2000, 100_000)

    def miss(y: float, x: float) -> float:
        return 3 * (y - 293) + 1e-8 * (y**4 - 293**4) - x

    def singly() -> list[float]:
        return [brentq(miss, 293, 1000, args=(x,)) for x in powers[:SAMPLE].tolist()]

    with _pack({"root_of": "3 * (y - 293) + 1e-8 * (y^4 - 293^4) == x", "between": [293, 1000]}) as pack:

        def ours() -> Any:
            return tribocheck.evaluate("trial", rules=pack, x=powers).value("classical", "y").magnitude

        assert np.allclose(ours()[:SAMPLE], singly(), rtol=1e-10)
        engine, brent = best_times(ours, singly, rounds=9)
    against = "scipy's `brentq`, one at a time"
    yield faster_by("`evaluate`, 10⁵ roots of a heat balance", against, 20, engine / powers.size, brent / SAMPLE)
