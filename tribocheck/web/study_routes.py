"""What a field can ask for: the values or choices of its input that pass, and the values that it may be linked to."""

from typing import Any

from flask import Blueprint, abort

from tribocheck.messages import InputError, Joined, Message, Words
from tribocheck.model.case import Case
from tribocheck.studies import choosing
from tribocheck.studies.sizing import size
from tribocheck.web.case_routes import posted_form
from tribocheck.web.form import Form
from tribocheck.web.links import links_for
from tribocheck.web.pages import fill, library
from tribocheck.wording.choosing import choice_lines, choice_tables, choice_warnings
from tribocheck.wording.sizing import sizing_lines, sizing_warnings

routes = Blueprint("study", __name__)


def _panel(form: Form, lines: list[Words], warnings: list[Words] | None = None, **offered: object) -> dict[str, Any]:
    lines = [*lines, *(Message("terminal.warning", text=text) for text in warnings or ())]
    return {
        "html": fill(
            "sizing.html.j2", form.language, lines=lines, **{"bounds": [], "tables": [], "links": {}} | offered
        )
    }


def _obstacles(form: Form, error: InputError) -> dict[str, Any]:
    return _panel(form, [Message("web.correct_first"), Joined(error.faults[:1])])


def _sized(form: Form, case: Case, key: str) -> dict[str, Any]:
    if choosing.is_choice(case, key):
        choices = choosing.choose(case, key, library())
        return _panel(
            form, choice_lines(choices), choice_warnings(choices), tables=choice_tables(choices, form.language)
        )
    sizing = size(case, key)
    ends = (sizing.spans[0].low, sizing.spans[0].high) if sizing.spans else ()
    bounds = [end.render(form.language) for end in ends if end]
    return _panel(form, sizing_lines(sizing), sizing_warnings(sizing), bounds=bounds)


@routes.post("/size/<address>")
def size_input(address: str) -> dict[str, Any]:
    form = posted_form()
    part, name = form.locate(address)
    try:
        return _sized(form, form.case(library()), address.removesuffix(name) + (part.key_of(name) if part else name))
    except InputError as error:
        return _obstacles(form, error)


@routes.post("/links/<address>")
def links(address: str) -> dict[str, Any]:
    form = posted_form()
    part, name = form.locate(address)
    if part is None or name not in part.rule.inputs:
        abort(404)
    form.fields.pop(f"input.{address}", None)  # what stands there is about to be replaced, and may be a fault
    try:
        offered = links_for(form.case(library()), part.name, part.rule.inputs[name].kind)
    except InputError as error:
        return _obstacles(form, error)
    return _panel(form, [] if offered else [Message("web.no_links")], links=offered)
