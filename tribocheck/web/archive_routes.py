"""The register, to read."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, Response, abort, request, send_file

from tribocheck.archive import catalogue
from tribocheck.archive.store import Record, Store, open_store
from tribocheck.archive.wording import event_row, note_row, note_row_headers
from tribocheck.engine.verdicts import VERDICTS
from tribocheck.web.case_routes import opened_page
from tribocheck.web.pages import asked_language, fill, settings

routes = Blueprint("archive", __name__, url_prefix="/archive")
FILTERS = ("project", "rule", "material", "verdict", "status")
MOST_ROWS = 500


@contextmanager
def served_store() -> Iterator[Store]:
    with open_store((settings().has_archive and settings().archive_folder) or abort(404)) as store:
        yield store


def record_of(store: Store, note_id: str) -> Record:
    return catalogue.by_id(store, note_id) or abort(404)


@routes.get("")
def register() -> str:
    language, chosen = asked_language(), {name: request.args.get(name) or None for name in FILTERS}
    with served_store() as store:
        everything, records = catalogue.list_notes(store, {}), catalogue.list_notes(store, chosen)
    options = {name: sorted({record[name] for record in everything} - {""}) for name in FILTERS}
    return fill(
        "register.html.j2",
        language,
        options=options | {"verdict": VERDICTS, "status": catalogue.STATUSES},
        chosen=chosen,
        headers=note_row_headers(),
        rows=[(record["id"], note_row(record, language)) for record in records[:MOST_ROWS]],
        count=len(records),
    )


@routes.get("/<note_id>")
def note(note_id: str) -> str:
    language = asked_language()
    with served_store() as store:
        record = record_of(store, note_id)
        rows = [(each["id"], note_row(each, language)) for each in catalogue.revisions_of(store, record["number"])]
        events = [event_row(event, record) for event in catalogue.history(store, record)]
    return fill("history.html.j2", language, record=record, headers=note_row_headers(), rows=rows, events=events)


@routes.get("/<note_id>/note.pdf")
def note_file(note_id: str) -> Response:
    with served_store() as store:
        record = record_of(store, note_id)
        return send_file(io.BytesIO(store.content_of(record)), "application/pdf", download_name=record["file"])


@routes.get("/<note_id>/case")
def note_case(note_id: str) -> str:
    with served_store() as store:
        record = record_of(store, note_id)
        content = store.content_of(record)
    return opened_page(content, record["file"], asked_language())
