"""A table of designs over the form's case. The browser sends the file with each request, so nothing is kept."""

import io
import json
from collections.abc import Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
from contextvars import copy_context
from pathlib import PurePath
from queue import SimpleQueue
from threading import Event
from typing import Any

from flask import Blueprint, Response, request, send_file, stream_with_context

from tribocheck.files import file_name
from tribocheck.messages import InputError
from tribocheck.web.form import Form
from tribocheck.web.pages import fill, library
from tribocheck.web.table_results import Upload, reading_of, results_file, verdicts_of

routes = Blueprint("table", __name__, url_prefix="/table")


def _upload() -> Upload:
    known, file = library(), request.files["table"]
    form, sheet = Form.posted(request.form, known), request.form.get("sheet") or None
    return Upload(file.read(), file.filename or "table", sheet, form.case(known), known, form.language)


@routes.post("/columns")
def columns() -> dict[str, Any]:
    upload = _upload()
    return {"html": fill("table_columns.html.j2", upload.language, **reading_of(upload))}


@routes.post("/verdicts")
def verdicts() -> Response:
    """Lines of JSON: the progress, and last the verdicts or why there are none."""
    upload, steps, abandoned = _upload(), SimpleQueue[dict[str, int] | None](), Event()

    def progress(done: int, total: int) -> None:
        if abandoned.is_set():
            raise CancelledError
        steps.put({"done": done, "total": total})

    def last_line() -> dict[str, str]:
        try:
            return {"html": fill("table_verdicts.html.j2", upload.language, **verdicts_of(upload, progress))}
        except InputError as error:
            return {"problem": error.render(upload.language)}

    context = copy_context()  # it carries the request, and the page's wording, into the other thread

    def lines() -> Iterator[str]:
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(context.run, last_line)
            work.add_done_callback(lambda _: steps.put(None))
            try:
                yield from (json.dumps(step) + "\n" for step in iter(steps.get, None))
            finally:
                abandoned.set()
        yield json.dumps(work.result()) + "\n"

    return Response(stream_with_context(lines()), mimetype="application/x-ndjson")


@routes.post("/results.<any(csv, xlsx):ending>")
def results(ending: str) -> Response:
    upload = _upload()
    name = f"{file_name(PurePath(upload.name).stem, 'results')}.{ending}"
    return send_file(io.BytesIO(results_file(upload, f".{ending}")), as_attachment=True, download_name=name)
