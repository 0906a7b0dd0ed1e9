"""Which notes would come out otherwise under today's rules and materials."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from tribocheck.archive import catalogue
from tribocheck.archive.store import Record, Store
from tribocheck.engine.export import finite_or_none
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import InputError, Words
from tribocheck.packs.library import Library
from tribocheck.verification.note_file import open_note
from tribocheck.verification.rule_comparison import amendment_changes
from tribocheck.verification.verifying import AGREEMENT

_STAGES = ("approved", "checked", "prepared", "unsigned")
_VERDICTS = ("fail", "error", "incomplete", "pass")


@dataclass(frozen=True)
class Change:
    record: Record
    verdict: str  # `error` if the case can no longer be checked
    utilisation: float | None = None
    checks: tuple[str, ...] = ()  # whose status or utilisation moves, governing or not
    problem: Words | None = None
    labels: tuple[Words, ...] = ()
    amendments: tuple[Words, ...] = ()  # listed even if no number moves, since a check's level or a caution may have


def _moved_checks(stored: Any, today: Outcome) -> Iterator[str]:
    for name, assessment in today.assessments.items():
        before = {check["id"]: check for check in (stored["load_cases"][name] if name else stored)["checks"]}
        for check in assessment.listed_checks:
            old = before.pop(check.name, None)
            was, now = old and old["utilisation"], finite_or_none(check.utilisation)
            same = was == now or (was and now and math.isclose(was, now, rel_tol=AGREEMENT))
            if old is None or old["status"] != check.status or not same:
                yield check.name
        yield from before


def _change(store: Store, record: Record, library: Library) -> Change | None:
    note = None
    try:
        note = open_note(store.content_of(record), record["file"])
        today = note.outcome(library)
    except InputError as error:
        amendments = tuple(amendment_changes(note, library, None)) if note else ()
        return Change(record, "error", problem=error, amendments=amendments)
    moved = tuple(dict.fromkeys(_moved_checks(note.results, today)))
    amendments = tuple(amendment_changes(note, library, today))
    if not moved and not amendments and today.verdict == record["verdict"]:
        return None
    labels = tuple(check.label for name, check in today.case.rule.spec.checks.items() if name in moved)
    utilisation = finite_or_none(today.utilisation)
    return Change(record, today.verdict, utilisation, moved, labels=labels, amendments=amendments)


def impact(store: Store, library: Library, progress: Callable[[int], object] = int) -> tuple[int, list[Change]]:
    """How many notes are current, and those that move: approved ones first, and among them the worst verdicts."""
    library.require_sound()
    current = [record for record in catalogue.list_notes(store, {}) if record["in_force"]]
    changes = []
    for record in current:
        if change := _change(store, record, library):
            changes.append(change)
        progress(1)
    return len(current), sorted(changes, key=lambda c: (_STAGES.index(c.record["stage"]), _VERDICTS.index(c.verdict)))
