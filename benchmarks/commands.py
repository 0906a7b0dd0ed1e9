"""Whole processes, from start to exit."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import yaml

from benchmarks.measuring import Row, at_most, best_times
from tribocheck.formula.values import Floats

EXAMPLES = Path(__file__).parents[1] / "examples"
TRIBOCHECK = ("-m", "tribocheck")
GIGABYTE = 1e9
PIVOT_HEADER = ("part", "axial_load [kN]", "outer_radius [mm]", "inner_radius [mm]")


def python(*args: object) -> None:
    subprocess.run([sys.executable, *map(str, args)], check=True, capture_output=True)


def start_up() -> Iterator[Row]:
    compileall.compile_dir(EXAMPLES.parent / "tribocheck", quiet=1)  # as pip does when it installs
    floor = partial(python, "-c", "import numpy, pydantic, pint; pint.UnitRegistry()")
    for rule in ("thrust-pivot", "ball-bearing"):
        times = best_times(
            partial(python, *TRIBOCHECK, "check", EXAMPLES / f"{rule}.yaml", "--no-pdf"), floor, rounds=9
        )
        yield at_most(f"`check --no-pdf`, {rule}", "importing numpy, pydantic and pint, with its registry", 1.4, *times)


def note() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for rule in ("thrust-pivot", "ball-bearing"):
            check = partial(python, *TRIBOCHECK, "check", EXAMPLES / f"{rule}.yaml", "-o")
            check(page := Path(folder, "note.html"))
            alone = partial(python, "-m", "weasyprint", page, Path(folder, "alone.pdf"))
            times = best_times(partial(check, Path(folder, "note.pdf")), alone, rounds=5)
            yield at_most(f"`check` with its PDF, {rule}", "`weasyprint` on the same HTML", 2, *times)


def measured(*args: object) -> tuple[float, float]:
    """Runs a command, and gives its seconds and its peak of memory in bytes."""
    start, line = time.perf_counter(), [sys.executable, *TRIBOCHECK, *map(str, args)]
    _, status, usage = os.wait4(subprocess.Popen(line, stdout=subprocess.DEVNULL).pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)  # designs may fail, but none is bad
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def tolerances() -> Iterator[Row]:
    case = yaml.safe_load((EXAMPLES / "hoist-brake.yaml").read_bytes())
    numbers = [name for name in case["inputs"] if not name.startswith(("allowable", "required", "disc_material"))]
    with tempfile.TemporaryDirectory() as folder:
        paths = {count: Path(folder, f"{count}.yaml") for count in (0, 8, 12)}
        for count, path in paths.items():
            inputs = case["inputs"] | {name: f"{case['inputs'][name]} +/- 2 %" for name in numbers[:count]}
            path.write_text(yaml.safe_dump(case | {"inputs": inputs}))
        times = best_times(*(partial(measured, "check", paths[count], "--no-pdf") for count in (8, 0)), rounds=7)
        memory = measured("check", paths[12], "--no-pdf")[1]
    yield at_most("`check --no-pdf`, a heated brake with 8 tolerances", "the same with none", 1.5, *times)
    yield Row("the same with 12, peak memory", "", "< 1 GB", f"{memory / GIGABYTE:.2f} GB", memory < GIGABYTE)


def pivot_rows(count: int) -> Floats:
    """So many numbered designs, in the columns of PIVOT_HEADER."""
    designs = np.random.default_rng(3).uniform((10, 60, 0), (200, 200, 50), (count, 3))
    return np.column_stack([np.arange(count), designs])


def _batch(folder: Path, rows: int) -> tuple[float, float]:
    table = folder / "table.csv"
    np.savetxt(table, pivot_rows(rows), fmt="P%d,%.2f,%.1f,%.1f", header=",".join(PIVOT_HEADER), comments="")
    return measured("batch", table, "--base", EXAMPLES / "thrust-pivot.yaml", "-o", folder / "out.csv")


def batch() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        (small, _), (large, memory) = (_batch(Path(folder), rows) for rows in (10**5, 10**6))
    yield at_most("`batch`, 10⁶ CSV rows", "10⁵ rows", 11, large, small)
    yield Row("the same, peak memory", "", "< 1 GB", f"{memory / GIGABYTE:.2f} GB", memory < GIGABYTE)
