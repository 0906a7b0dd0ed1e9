"""The form, its live result, and files in and out."""

import io
from typing import Any

from flask import Blueprint, Response, abort, request, send_file

from tribocheck.engine.checking import check_case
from tribocheck.figures.sketch import draw_thumbnail
from tribocheck.files import file_name
from tribocheck.messages import InputError, Language, Message
from tribocheck.note import mechanism, page_one
from tribocheck.note.content import NoteContent, PartContent
from tribocheck.note.html import Html
from tribocheck.note.making import note_pdf
from tribocheck.reading.text_files import LARGEST_FILE
from tribocheck.verification.conclusion import conclusion
from tribocheck.verification.verifying import verify
from tribocheck.web.families import families
from tribocheck.web.form import Form
from tribocheck.web.opening import opened_form
from tribocheck.web.pages import asked_language, fill, form_page, library, settings
from tribocheck.wording.materials import property_text

routes = Blueprint("case", __name__)
_DOUBTS = [("unproven", subject) for subject in ("comments", "results", "pages", "rules")]


def posted_form() -> Form:
    return Form.posted(request.form, library())


@routes.get("/")
def start() -> str:
    known, language = library(), asked_language()
    if "rule" in request.args:
        form = Form.starting(known.rule(request.args["rule"]), known, language)
        return form_page(form, [Message("web.illustrative").render(language)])
    if "mechanism" in request.args:
        return form_page(Form({"language": language}))
    return fill("start.html.j2", language, families=families(known, language))


@routes.get("/sketch/<name>")
def sketch(name: str) -> Response:
    """Of the rule's starting case. Apart from the first page, which should neither wait for it nor fail with it."""
    known = library()
    outcome = check_case(Form.starting(known.rule(name), known, "en").case(known))
    point = next(iter(outcome.parts.values())).governing.point
    return Response(draw_thumbnail(point) or abort(404), mimetype="image/svg+xml")


@routes.post("/")
def again() -> str:
    """The same form in another language, or with a part or an entry more or less."""
    form = posted_form()
    form.fields["language"] = asked_language()
    focus = f"input.{form.fields['add']}" if "add" in form.fields else ""
    if "remove_part" in form.fields:
        form.remove_part(form.fields["remove_part"])
    if "add_part" in form.fields and (rule := form.fields.get("new_part")):
        focus = form.add_part(library().rule(rule)).own_field("title")
    return form_page(form, focus=focus, is_unsaved=True)


def opened_page(content: bytes, name: str, language: Language) -> str:
    messages = [Message("web.opened", name=name).render(language)]
    if content.startswith(b"%PDF"):
        found = verify(content, name, library(), template=settings().template)
        doubts = [f.message for f in found.findings if f.status == "fault" or (f.status, f.id) in _DOUBTS]
        messages += [words.render(language) for words in (*doubts, *conclusion(found, language))]
        if found.note is None:
            raise InputError.of(found.faults[0].message, name)
        content, name = found.note.case, found.note.manifest.case
        language = found.note.manifest.language
        messages.append(Message("web.recomputed").render(language))
    if len(content) > LARGEST_FILE:
        raise InputError.of(Message("reading.too_large", megabytes=LARGEST_FILE // 1_000_000), name)
    return form_page(opened_form(content, name, library(), language), messages)


@routes.post("/open")
def open_file() -> str:
    upload = request.files["file"]
    return opened_page(upload.read(), upload.filename or "case.yaml", asked_language())


def _part_result(part: PartContent) -> dict[str, Any]:
    html, is_plain = Html(part.language), not (part.outcome.has_load_cases or part.summary.toleranced)
    checks = [*page_one.checks_table(part), *(page_one.legends(part.summary) if part.whole.alone else ())]
    comparison = page_one.comparison_table(part) if is_plain else page_one.comparison(part)
    return {"content": part, "checks": html(checks), "comparison": html(comparison)}


@routes.post("/check")
def check() -> dict[str, Any]:
    form = posted_form()
    hints: dict[str, str] = {}
    try:
        case = form.case(library())
        for name, (offered, *_) in next(iter(case.designs.values())).offers.items():
            hints[f"input.{name}"] = property_text(offered, form.language, case.header.units)
        note = NoteContent(check_case(case), form.language)
    except InputError as error:
        faults = form.by_field(error.faults)
        html = fill(
            "no_result.html.j2",
            form.language,
            faults=faults.get("", []),
            is_empty=not form.parts,
            is_marked=any(faults),
        )
        return {"faults": faults, "hints": hints, "html": html}
    overview = "" if note.alone else Html(form.language)(mechanism.parts_table(note))
    html = fill(
        "result.html.j2", form.language, note=note, overview=overview, parts=list(map(_part_result, note.parts))
    )
    return {"faults": {}, "hints": hints, "html": html, "sound": True}


@routes.post("/charts")
def charts() -> dict[str, Any]:
    """Apart from the verdict, which should not wait for them."""
    form = posted_form()
    note = NoteContent(check_case(form.case(library())), form.language)
    return {"html": fill("charts.html.j2", form.language, parts=note.parts)}


def _download(form: Form, content: bytes, suffix: str, media: str) -> Response:
    return send_file(io.BytesIO(content), media, as_attachment=True, download_name=file_name(form.name) + suffix)


@routes.post("/case")
def download_case() -> Response:
    form = posted_form()
    return _download(form, form.case_text(library()).encode(), ".yaml", "application/yaml")


@routes.post("/note")
def download_note() -> Response:
    form = posted_form()
    outcome = check_case(form.case(library()))
    return _download(form, note_pdf(outcome, form.language, settings().template), ".pdf", "application/pdf")


@routes.post("/word")
def download_word() -> Response:
    from tribocheck.word.document import word_bytes

    form = posted_form()
    content = word_bytes(check_case(form.case(library())), form.language)
    return _download(form, content, ".docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document")
