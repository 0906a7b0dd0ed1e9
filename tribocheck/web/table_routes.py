"""A table of designs over the form's case. The browser sends the file with each request, so nothing is kept."""

import io
import json
from collections.abc import Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor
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

    def lines() -> Iterator[str]:
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(verdicts_of, upload, progress)
            work.add_done_callback(lambda _: steps.put(None))
            try:
                yield from (json.dumps(step) + "\n" for step in iter(steps.get, None))
            finally:
                abandoned.set()
        try:
            last = {"html": fill("table_verdicts.html.j2", upload.language, **work.result())}
        except InputError as error:
            last = {"problem": error.render(upload.language)}
        yield json.dumps(last) + "\n"

    return Response(stream_with_context(lines()), mimetype="application/x-ndjson")


@routes.post("/results.<any(csv, xlsx):ending>")
def results(ending: str) -> Response:
    upload = _upload()
    name = f"{file_name(PurePath(upload.name).stem, 'results')}.{ending}"
    return send_file(io.BytesIO(results_file(upload, f".{ending}")), as_attachment=True, download_name=name)
