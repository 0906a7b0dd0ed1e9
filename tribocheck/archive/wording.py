"""The register's rows in words, for the terminal and the page alike."""

from typing import Any

from tribocheck.archive import catalogue
from tribocheck.archive.impact import Change
from tribocheck.archive.store import Record, Store
from tribocheck.messages import Joined, Language, Message, Words, render
from tribocheck.units.printing import print_utilisation
from tribocheck.wording.summary import NOTHING


def designation(record: Record) -> Words:
    revision = Joined([Message("note.short_revision"), record["revision"]], " ") if record["revision"] else ""
    return Joined([record["number"], revision])


def _result(verdict: str, utilisation: float | None, language: Language) -> list[object]:
    ratio = NOTHING if utilisation is None else print_utilisation(utilisation, verdict != "fail", language)
    return [Message(f"results.{verdict}"), ratio]


def _awaits_successor(record: Record) -> bool:
    """True for an approved revision under a later one that is not approved yet."""
    return bool(record["in_force"] and record["superseded"])


def in_force_lines(revisions: list[Record]) -> list[Words]:
    in_force = filter(_awaits_successor, revisions)
    return [Message("archive.revision_in_force", revision=record["revision"] or "—") for record in in_force]


def succession_lines(store: Store, filed: Record) -> list[Words]:
    """What a note just filed does to the earlier revisions."""
    older = [each for each in catalogue.revisions_of(store, filed["number"]) if each["superseded"]]
    if filed["superseded"] or not older:
        return []
    stage = Message(f"archive.status_{older[0]['stage']}")
    superseded = Message("archive.supersedes", revision=older[0]["revision"] or "—", status=stage)
    return [*([] if older[0]["in_force"] else [superseded]), *in_force_lines(older)]


def _status(record: Record) -> Words:
    status = Message(f"archive.status_{record['status']}")
    waiver = Message("archive.stamp_with_waiver") if record["waiver"] else ""
    return Joined([status, waiver, Message("archive.yet_in_force") if _awaits_successor(record) else ""], "")


def note_row_headers() -> list[object]:
    keys = ("note.number", "note.revision", "archive.title", "note.project", "note.element", "note.material")
    return [Message(key) for key in (*keys, "note.result", "note.short_utilisation", "archive.status")]


def note_row(record: Record, language: Language) -> list[object]:
    facts = [record[field] for field in ("number", "revision", "title", "project", "rule", "material")]
    return [*facts, *_result(record["verdict"], record["utilisation"], language), _status(record)]


def event_row(event: dict[str, Any], record: Record) -> list[object]:
    data, action = event["data"], event["action"]
    afterword: object = ""
    if action in ("add", "sign") and not data.get("pages_proven", action == "sign"):
        afterword = Message("archive.event_pages_unproven" if "pages_proven" in data else "archive.event_pages_unknown")
    elif action == "supersede" and not record["superseded"]:
        afterword = Message("archive.event_undone")
    elif action == "supersede" and record["in_force"]:
        action = "succeed"
    elif action == "reject" and "fingerprint" in data:
        afterword = Message("archive.event_with_key", fingerprint=data["fingerprint"][:16])
    blanks = data | ({"role": Message(f"note.{data['role']}")} if "role" in data else {})
    waiver = Message("archive.waiver", reason=data["waiver"]) if data.get("waiver") else data.get("remark", "")
    return [
        event["time"][:16].replace("T", " ") + " UTC",
        event["actor"],
        Joined([Message(f"archive.event_{action}", **blanks), waiver, afterword], " "),
    ]


def change_row_headers() -> list[object]:
    keys = ("note.number", "note.revision", "archive.title", "note.project", "archive.status")
    return [Message(key) for key in (*keys, "archive.as_filed", "archive.today", "archive.what_moves")]


def change_row(change: Change, language: Language) -> list[object]:
    record = change.record
    before = Joined(_result(record["verdict"], record["utilisation"], language), " ")
    today = Joined(_result(change.verdict, change.utilisation, language), " ")
    facts = [record[field] for field in ("number", "revision", "title", "project")]
    status = _status(record)
    if change.problem:
        return [
            *facts,
            status,
            before,
            Message("archive.cannot_check"),
            Joined([*change.amendments, change.problem], "; "),
        ]
    return [*facts, status, before, today, Joined([*change.labels, *change.amendments], "; ")]


def change_data(store: Store, change: Change, language: Language) -> dict[str, Any]:
    today = {"verdict": change.verdict, "utilisation": change.utilisation, "checks": list(change.checks)}
    today["amendments"] = [render(each, language) for each in change.amendments]
    return catalogue.public(store, change.record) | {
        "today": today | {"message": render(change.problem or "", language)}
    }
