"""Puts the page together."""

import mimetypes

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import RequestEntityTooLarge

from tribocheck.files import packaged
from tribocheck.messages import InputError, Message, Refusal, Words
from tribocheck.messages.words import ON_PAGE
from tribocheck.typesetting.fonts import FACES, font_faces, font_path
from tribocheck.web import (
    approval_routes,
    archive_routes,
    case_routes,
    folder_routes,
    signer_routes,
    study_routes,
    table_routes,
)
from tribocheck.web.guards import NoSecret, guard
from tribocheck.web.pages import LARGEST_UPLOAD, Settings, asked_language, fill


def _problem(words: Words, status: int) -> tuple[str, int]:
    language = asked_language()
    return fill("problem.html.j2", language, lines=words.render(language).splitlines()), status


def _too_large() -> Message:
    if (request.content_length or 0) > LARGEST_UPLOAD:
        return Message("reading.too_large", megabytes=LARGEST_UPLOAD // 1_000_000)
    return Message("web.form_too_large")


def _word_for_the_page() -> None:
    ON_PAGE.set(True)


def _word_for_the_terminal(_: BaseException | None) -> None:
    ON_PAGE.set(False)


def create_app(settings: Settings) -> Flask:
    # The registry of some Windows machines calls these text/plain, which a browser then refuses.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    mimetypes.add_type("image/svg+xml", ".svg")
    app = Flask(__name__)
    app.config["TRIBOCHECK"] = settings
    guard(app)
    app.before_request(_word_for_the_page)
    app.teardown_request(_word_for_the_terminal)
    for module in (
        case_routes,
        study_routes,
        folder_routes,
        table_routes,
        archive_routes,
        approval_routes,
        signer_routes,
    ):
        app.register_blueprint(module.routes)
    app.register_error_handler(InputError, lambda error: _problem(error, 422))
    app.register_error_handler(Refusal, lambda refusal: _problem(refusal.message, 422))
    app.register_error_handler(NoSecret, lambda _: _problem(Message("web.no_secret"), 403))
    app.register_error_handler(RequestEntityTooLarge, lambda _: _problem(_too_large(), 413))

    @app.get("/formulas.css")
    def formula_style() -> Response:
        formulas = (packaged("report_templates") / "default" / "formulas.css").read_text(encoding="utf-8")
        return Response(font_faces(embedded=False, base="/fonts/") + formulas, mimetype="text/css")

    @app.get("/fonts/<name>")
    def font(name: str) -> Response:
        return send_file(font_path(name), "font/ttf") if name in FACES else abort(404)

    return app
