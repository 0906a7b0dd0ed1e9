"""Which notes are revisions of one document, and which of them is current."""

import re
from collections.abc import Iterable

from tribocheck.archive.store import Record
from tribocheck.packs.parsed import fold_name

_ALPHABETS = ("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ")


def designation_key(text: str) -> tuple[str, ...]:
    """Blind to spaces and hyphens except between digits: KB-12-345 is `kb 12 345`, but not KB-123-45."""
    return tuple(map(fold_name, re.split(r"(?<=\d)[\s_-]+(?=\d)", text)))


def is_earlier(one: str, other: str) -> bool:
    """Known only where both are numbers, or both are letters of one alphabet."""
    pair = (one.upper(), other.upper())
    if all(re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*", revision) for revision in pair):
        first, second = ([int(part) for part in revision.split(".")] for revision in pair)
        return first < second
    for alphabet in _ALPHABETS:
        if all(0 < len(revision) <= 2 and set(revision) <= set(alphabet) for revision in pair):
            first, second = ([len(revision), *map(alphabet.index, revision)] for revision in pair)
            return first < second
    return False


def _latest(revisions: Iterable[Record]) -> Record | None:
    """The last one filed, unless it is plainly earlier than one before it."""
    latest = None
    for record in sorted(revisions, key=lambda record: record["added"]):
        if latest is None or not is_earlier(record["revision"], latest["revision"]):
            latest = record
    return latest


def with_standing(records: list[Record]) -> list[Record]:
    """Adds `superseded`, `in_force` and `status` to rows that hold whole documents.

    They are worked out, not stored, so that a rejection undoes what the rejected revision did. Machines are built to
    the last approved revision, so it stays in force, and keeps its status, until another is approved.
    """
    documents: dict[tuple[str, ...], list[Record]] = {}
    for record in records:
        documents.setdefault(designation_key(record["number"]), []).append(record)
    for revisions in documents.values():
        current = _latest(record for record in revisions if record["stage"] != "rejected")
        approved = _latest(record for record in revisions if record["stage"] == "approved")
        for record in revisions:
            record["superseded"] = record is not current and record["stage"] != "rejected"
            record["in_force"] = record is current or record is approved
            record["status"] = "superseded" if record["superseded"] and not record["in_force"] else record["stage"]
    return records
