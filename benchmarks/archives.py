"""How `list` and `impact` grow with the archive. Its notes carry real cases and rules, behind one blank page."""

import io
import shutil
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import pikepdf

from benchmarks.measuring import Row, at_most, best_times
from tribocheck.archive import catalogue, filing
from tribocheck.archive.impact import impact
from tribocheck.archive.store import NOTES, open_store
from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.files import sha256
from tribocheck.note.content import NoteContent
from tribocheck.note.making import attachments_of
from tribocheck.packs.library import open_library
from tribocheck.pdf.archival import finish
from tribocheck.verification.note_file import Claim

SIZES = (1000, 10_000)
NOISE = 1.1
INPUTS = {"outer_radius": "100 mm", "speed": "10 rpm", "friction_coefficient": 0.1}


def grow(folder: Path, numbers: range) -> None:
    library, blank, page = open_library(), pikepdf.new(), io.BytesIO()
    blank.add_blank_page()
    blank.save(page)
    with open_store(folder, create=True) as store, store.locked():
        (folder / NOTES).mkdir(exist_ok=True)
        for number in numbers:
            case = {"rule": "thrust-pivot", "material": "cast-bronze", "document": {"number": f"N-{number}"}}
            outcome = check_case(
                load_case_mapping(case | {"inputs": INPUTS | {"axial_load": f"{1000 + number} N"}}, library)
            )
            content = NoteContent(outcome, "en")
            pdf = finish(page.getvalue(), attachments_of(content, None, {}), content.date)
            (folder / NOTES / f"{number}.pdf").write_bytes(pdf)
            filing.enter_note(store, sha256(pdf), Claim.of(outcome), {"file": f"{number}.pdf", "sha256": sha256(pdf)})


def _list(folder: Path) -> None:
    with open_store(folder) as store:
        assert len([catalogue.public(store, record) for record in catalogue.list_notes(store, {})]) in SIZES


def _impact(folder: Path) -> None:
    with open_store(folder) as store:
        assert impact(store, open_library()) in [(size, []) for size in SIZES]


def archive() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small"), Path(folder, "large")
        grow(small, range(SIZES[0]))
        grow(shutil.copytree(small, large), range(*SIZES))
        for name, work, rounds in (("list", _list, 9), ("impact", _impact, 2)):
            times = best_times(partial(work, large), partial(work, small), rounds=rounds)
            yield at_most(f"`archive {name}`, 10 000 notes", "1000 notes", 10 * NOISE, *times)
