"""Writes the note of each row of a table, on all cores."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path
from typing import Any

from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.files import file_name
from tribocheck.messages import Fault, InputError, Language, Message
from tribocheck.note.making import write_note
from tribocheck.packs.library import open_library


def _write(case: Mapping[str, Any], path: Path, packs: Sequence[Path], language: Language, template: str) -> None:
    write_note(check_case(load_case_mapping(case, open_library(packs))), path, language, template)


def write_notes(
    cases: Mapping[int, Mapping[str, Any]],
    folder: Path,
    packs: Sequence[Path],
    language: Language,
    template: str,
    progress: Callable[[int], object],
) -> list[Fault]:
    """Returns what went wrong, by row. On Ctrl-C each worker finishes the note in hand, leaving none half written."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    pool = ProcessPoolExecutor(
        max(min(cores, len(cases), 60), 1),
        multiprocessing.get_context("spawn"),
        initializer=signal.signal,
        initargs=(signal.SIGINT, signal.SIG_IGN),
    )
    faults: dict[int, tuple[Fault, ...]] = {}
    try:
        paths = {
            row: folder / f"{file_name(f'row-{row:04}', case.get('title', ''))}.pdf" for row, case in cases.items()
        }
        jobs = {pool.submit(_write, case, paths[row], packs, language, template): row for row, case in cases.items()}
        for job in as_completed(jobs):
            try:
                job.result()
            except InputError as error:
                faults[jobs[job]] = error.faults
            except Exception as error:
                raise RuntimeError(f"in the note of row {jobs[job]}, {type(error).__name__}: {error}") from error
            progress(1)
    finally:
        pool.shutdown(cancel_futures=True)
    return [Fault(Message("tables.in_row", row=row, text=fault)) for row in sorted(faults) for fault in faults[row]]
