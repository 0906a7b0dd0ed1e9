"""Puts the page together."""

import mimetypes

from flask import Flask, Response, abort, send_file
from werkzeug.exceptions import RequestEntityTooLarge

from tribocheck.files import packaged
from tribocheck.messages import InputError, Message, Refusal, Words
from tribocheck.typesetting.fonts import FACES, font_faces, font_path
from tribocheck.web import approval_routes, archive_routes, case_routes, table_routes
from tribocheck.web.guards import LARGEST_UPLOAD, NoSecret, guard
from tribocheck.web.pages import Settings, asked_language, fill


def _problem(words: Words, status: int) -> tuple[str, int]:
    language = asked_language()
    return fill("problem.html.j2", language, lines=words.render(language).splitlines()), status


def create_app(settings: Settings) -> Flask:
    # The registry of some Windows machines calls these text/plain, which a browser then refuses.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app = Flask(__name__)
    app.config["TRIBOCHECK"] = settings
    guard(app)
    app.register_blueprint(case_routes.routes)
    app.register_blueprint(archive_routes.routes)
    app.register_blueprint(approval_routes.routes)
    app.register_blueprint(table_routes.routes)
    too_large = Message("reading.too_large", megabytes=LARGEST_UPLOAD // 1_000_000)
    app.register_error_handler(InputError, lambda error: _problem(error, 422))
    app.register_error_handler(Refusal, lambda refusal: _problem(refusal.message, 422))
    app.register_error_handler(NoSecret, lambda _: _problem(Message("web.no_secret"), 403))
    app.register_error_handler(RequestEntityTooLarge, lambda _: _problem(too_large, 413))

    @app.get("/formulas.css")
    def formula_style() -> Response:
        formulas = (packaged("report_templates") / "default" / "formulas.css").read_text(encoding="utf-8")
        return Response(font_faces(embedded=False, base="/fonts/") + formulas, mimetype="text/css")

    @app.get("/fonts/<name>")
    def font(name: str) -> Response:
        return send_file(font_path(name), "font/ttf") if name in FACES else abort(404)

    return app
