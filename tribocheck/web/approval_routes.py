"""Filing, reading, signing and rejecting notes, by the same code as the commands."""

from collections.abc import Iterable
from typing import Any

from flask import Blueprint, abort, request

from tribocheck.archive import catalogue, decisions, filing
from tribocheck.archive.audit import against_register, waiting_files
from tribocheck.archive.impact import impact
from tribocheck.archive.store import Record, Store
from tribocheck.archive.wording import (
    change_row,
    change_row_headers,
    designation,
    event_row,
    note_row,
    note_row_headers,
    succession_lines,
)
from tribocheck.engine.checking import check_case
from tribocheck.messages import InputError, Language, Message, Words
from tribocheck.model.manifest import ROLES, Role
from tribocheck.note.making import note_pdf
from tribocheck.verification import keys
from tribocheck.verification.approval import waiver_ground
from tribocheck.verification.conclusion import conclusion, recomputed_rows
from tribocheck.verification.findings import Verification
from tribocheck.verification.verifying import verify
from tribocheck.web.archive_routes import record_of, served_store
from tribocheck.web.form import Form
from tribocheck.web.guards import writes_need_the_secret
from tribocheck.web.pages import asked_language, fill, library, settings
from tribocheck.web.revision_changes import changes_since

routes = Blueprint("approval", __name__, url_prefix="/approval")
NEXT_ROLE: dict[str, Role] = dict(zip(("unsigned", *ROLES), ROLES, strict=False))  # by status
routes.before_request(writes_need_the_secret)


@routes.get("")
def waiting() -> str:
    language = asked_language()
    with served_store() as store:
        records = catalogue.list_notes(store, {})
    queues = {
        role: [(record["id"], note_row(record, language)) for record in records if record["status"] == status]
        for status, role in NEXT_ROLE.items()
    }
    return fill("waiting.html.j2", language, queues=queues, headers=note_row_headers())


@routes.get("/impact")
def show_impact() -> str:
    language = asked_language()
    with served_store() as store:
        count, changes = impact(store, library())
    rows = [(change.record["id"], change_row(change, language)) for change in changes]
    return fill("impact.html.j2", language, count=count, rows=rows, headers=change_row_headers())


def _tone(found: Verification) -> str:
    """Green only for a pass of which nothing is in doubt."""
    verdicts = {found.verdict, found.stated_verdict, (found.today or found).verdict}
    if found.faults or "fail" in verdicts:
        return "fail"
    doubted = any(each.status != "ok" and each.id != "signature" for each in found.findings)
    return "pass" if verdicts == {"pass"} and found.pages_proven and not doubted else "incomplete"


def _reading(store: Store, record: Record, language: Language) -> dict[str, Any]:
    found = decisions.examine(store, record, library(), settings().template)
    found.findings += against_register(store, found)
    note, outcome = found.note, found.outcome
    return {
        "tone": _tone(found),
        "conclusion": conclusion(found, language),
        "findings": sorted(found.findings, key=lambda each: ("fault", "unproven", "ok").index(each.status)),
        "recomputed": recomputed_rows(outcome, language) if outcome else [],
        "changes": changes_since(store, record, note, outcome, language) if note and outcome else None,
        "ground": waiver_ground(note.claim) if note and note.claim else None,
    }


@routes.get("/<note_id>")
def review(note_id: str) -> str:
    language = asked_language()
    with served_store() as store:
        record = record_of(store, note_id)
        try:
            reading, problem = _reading(store, record, language), None
        except InputError as error:  # a note whose file is lost can still be rejected
            reading, problem = {}, error
        events = [event_row(event, record) for event in catalogue.history(store, record)]
    return fill(
        "review.html.j2",
        language,
        record=record,
        name=designation(record),
        role=NEXT_ROLE.get(record["status"]),
        problem=problem,
        events=events,
        **reading,
    )


def _state(key: str, record: Record) -> Message:
    status, verdict = Message(f"archive.status_{record['status']}"), Message(f"results.{record['verdict']}")
    return Message(key, name=designation(record), verdict=verdict, status=status)


def _answer(store: Store, record: Record, done: list[Words], doubts: Iterable[Words] = ()) -> dict[str, Any]:
    language = asked_language()
    warnings = [Message("terminal.warning", text=each) for each in (*doubts, *waiting_files(store, [record]))]
    return {
        "location": f"/approval/{record['id']}?language={language}",
        "done": [line.render(language) for line in done],
        "warnings": [line.render(language) for line in warnings],
    }


def _file(content: bytes, name: str, accept_other_rules: bool = False) -> dict[str, Any]:
    with served_store() as store:
        trusts, filings = catalogue.trust_of(store), catalogue.filings_of(store)
        found = verify(content, name, library(), trusts, template=settings().template, filings=filings)
        is_new = not (found.note and catalogue.by_id(store, found.note.id))
        record, changed = filing.add_note(store, found, name, accept_other_rules, settings().require_proven_pages)
        done: list[Words] = [_state("web.filed" if changed else "web.already_filed", record)]
        done += succession_lines(store, record) if is_new else []
        doubts = [each.message for each in found.findings if each.status != "ok" and each.id != "signature"]
        return _answer(store, record, done, doubts)


@routes.post("/file")
def file_upload() -> dict[str, Any]:
    upload = request.files["file"]
    return _file(upload.read(), upload.filename or "note.pdf", "accept_other_rules" in request.form)


@routes.post("/file-case")
def file_case() -> dict[str, Any]:
    form = Form.posted(request.form, library())
    return _file(note_pdf(check_case(form.case(library())), form.language, settings().template), "")


def _key() -> decisions.Key | None:
    upload = request.files.get("key")
    return keys.open_key(upload.read(), request.form.get("password", ""), upload.filename or "") if upload else None


@routes.post("/<note_id>/sign")
def sign(note_id: str) -> dict[str, Any]:
    """The id is the digest of the note that was read, and the role is the one that its page offered."""
    role, known = next((each for each in ROLES if each == request.form.get("role")), None) or abort(400), library()
    key = _key()
    if key is None:
        raise InputError.of(Message("web.no_key"))
    with served_store() as store:
        record = record_of(store, note_id)
        found = decisions.examine(store, record, known, settings().template)
        record, doubts = decisions.sign_note(store, record, found, key, role, request.form.get("waiver", ""), known)
        return _answer(store, record, [_state("web.now", record)], doubts)


@routes.post("/<note_id>/reject")
def reject(note_id: str) -> dict[str, Any]:
    reason, name = request.form.get("reason", ""), request.form.get("by", "").strip()
    with served_store() as store:
        record = record_of(store, note_id)
        rejected = decisions.reject_note(store, record, reason, name or None, _key())
        done: list[Words] = [_state("web.now", rejected)]
        current = catalogue.revisions_of(store, record["number"])[0]
        if not record["superseded"] and current["status"] != "rejected":
            done.append(_state("archive.current_again", current))
        return _answer(store, rejected, done)
