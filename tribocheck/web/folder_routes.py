"""Listing, opening and saving the cases of the page's folder. All of it needs the secret."""

from typing import Any

from flask import Blueprint, abort, request

from tribocheck.files import sha256
from tribocheck.messages import Fault, InputError, Joined, Message
from tribocheck.web.case_routes import posted_form
from tribocheck.web.folder import Folder
from tribocheck.web.guards import require_secret
from tribocheck.web.opening import opened_form
from tribocheck.web.pages import asked_language, fill, form_page, library, settings

routes = Blueprint("folder", __name__, url_prefix="/folder")
routes.before_request(require_secret)


def _folder() -> Folder:
    return Folder(settings().folder or abort(404))


@routes.post("/list")
def list_cases() -> dict[str, Any]:
    folder = _folder()
    return {"html": fill("cases.html.j2", asked_language(), folder=folder.path, cases=folder.cases())}


@routes.post("/open")
def open_case() -> str:
    name = request.form.get("name", "")
    content = _folder().read(name)
    form = opened_form(content, name, library(), asked_language())
    form.fields |= {"file": name, "digest": sha256(content)}
    return form_page(form, [Message("web.opened", name=name).render(form.language)])


@routes.post("/save")
def save_case() -> dict[str, Any]:
    form = posted_form()
    content = form.case_text(library()).encode()
    try:
        opened_form(content, "", library(), form.language)
    except InputError as error:
        raise InputError([Fault(Message("web.would_not_open")), *error.faults]) from None
    name, copy = _folder().save(form.fields.get("file") or form.name, content, form.fields.get("digest", ""))
    said = [Message("web.saved", name=name), Message("web.comments_kept", name=copy) if copy else ""]
    return {"file": name, "digest": sha256(content), "said": Joined(said, " ").render(form.language)}
