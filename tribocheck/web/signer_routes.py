"""Starting the archive, making signers' keys, and the certificates that it trusts."""

import io
from typing import Any

from flask import Blueprint, Response, abort, request, send_file

from tribocheck.archive import catalogue, decisions
from tribocheck.archive.store import open_store
from tribocheck.files import file_name
from tribocheck.messages import InputError, Message, Words
from tribocheck.verification import keys
from tribocheck.web.archive_routes import served_store
from tribocheck.web.guards import writes_need_the_secret
from tribocheck.web.pages import asked_language, fill, settings

routes = Blueprint("signers", __name__, url_prefix="/signers")
routes.before_request(writes_need_the_secret)
KEY_YEARS = 5


@routes.get("")
def signers() -> str:
    certificates = []
    if settings().has_archive:
        with served_store() as store:
            certificates = catalogue.certificates(store)
    elif not settings().archive_folder:
        abort(404)
    return fill("signers.html.j2", asked_language(), certificates=certificates, years=KEY_YEARS)


def _answer(done: Words, *warnings: Words | None) -> dict[str, Any]:
    language = asked_language()
    return {
        "location": f"/signers?language={language}",
        "done": [done.render(language)],
        "warnings": [warning.render(language) for warning in warnings if warning],
    }


@routes.post("/archive")
def start_archive() -> dict[str, Any]:
    with open_store(settings().archive_folder or abort(404), create=True) as store:
        return _answer(Message("web.archive_started", path=store.folder))


@routes.post("/key")
def make_key() -> Response:
    """The key goes to the browser alone: the folder and the archive may be shared."""
    password = request.form.get("password", "")
    if password != request.form.get("again"):
        raise InputError.of(Message("web.passwords_differ"))
    with served_store() as store:
        certificate, key = keys.new_key(request.form.get("name", ""), password, KEY_YEARS)
        decisions.trust(store, certificate)
    name = f"{file_name(keys.holder(certificate))}.p12"
    return send_file(io.BytesIO(key), "application/x-pkcs12", as_attachment=True, download_name=name)


@routes.post("/trust")
def trust() -> dict[str, Any]:
    upload = request.files["file"]
    certificates = keys.signers_in(upload.read(), upload.filename or "", lambda: request.form.get("password", ""))
    with served_store() as store:
        warnings = [decisions.trust(store, each, reinstate=len(certificates) == 1) for each in certificates]
    return _answer(Message("web.now_trusted", names=", ".join(map(keys.holder, certificates))), *warnings)


@routes.post("/withdraw")
def withdraw() -> dict[str, Any]:
    with served_store() as store:
        decisions.distrust(store, request.form.get("fingerprint", ""))
    return _answer(Message("web.now_withdrawn"))
