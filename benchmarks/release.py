"""Whole processes, against the program of the first release on the same files."""

import compileall
import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from openpyxl import Workbook

from benchmarks.measuring import Row, at_most, best_times

ROOT = Path(__file__).parents[1]
RELEASE = "1a4ae69"
ROWS = 50_000


def _run(program: Path, *args: object) -> None:
    line = [sys.executable, "-P", "-m", "tribocheck", *map(str, args)]
    done = subprocess.run(line, capture_output=True, env=os.environ | {"PYTHONPATH": str(program)})
    assert done.returncode in (0, 1), done.stderr


def _write_tables(folder: Path) -> None:
    header = ["part", "axial_load [kN]", "outer_radius [mm]", "inner_radius [mm]"]
    designs = np.random.default_rng(3).uniform((10, 60, 0), (200, 200, 50), (ROWS, 3)).round(2).tolist()
    rows = [header, *([f"P{index}", *design] for index, design in enumerate(designs))]
    (folder / "table.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(folder / "table.xlsx")


def against_release() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(old := folder / "release", filter="data")
        for program in (ROOT, old):
            compileall.compile_dir(program / "tribocheck", quiet=1)
        _write_tables(folder)
        pivot, ring = (old / f"examples/{rule}.yaml" for rule in ("thrust-pivot", "ball-bearing"))

        def batch(suffix: str) -> tuple[object, ...]:
            return "batch", folder / f"table.{suffix}", "--base", pivot, "-o", folder / f"out.{suffix}"

        for work, limit, rounds, args in (
            ("`check` with its PDF, ball-bearing", 0.7, 12, ("check", ring, "-o", folder / "note.pdf")),
            ("`check --no-pdf`, thrust-pivot", 1, 30, ("check", pivot, "--no-pdf")),
            ("`batch`, 50 000 rows, CSV to CSV", 1, 7, batch("csv")),
            ("`batch`, 50 000 rows, XLSX to XLSX", 0.7, 1, batch("xlsx")),
        ):
            times = best_times(partial(_run, ROOT, *args), partial(_run, old, *args), rounds=rounds)
            yield at_most(work, "release 1.0.0", limit, *times)
