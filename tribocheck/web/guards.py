"""Keeps other sites in the same browser away from the page, and other users of the computer from writing."""

import io
from typing import IO, Any

from flask import Flask, Request, Response, abort, request

from tribocheck.web.pages import LARGEST_UPLOAD, settings

LOOPBACK = "127.0.0.1"
SECRET_HEADER = "X-Tribocheck-Secret"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "frame-ancestors 'none'; form-action 'self'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class NoSecret(Exception):
    """A write, or a look into the folder, that does not come from whoever started the server."""


class _InMemory(Request):
    def _get_file_stream(self, *_: Any, **__: Any) -> IO[bytes]:
        """Werkzeug's own spools a large upload to disk, and an upload may be a key."""
        return io.BytesIO()


def require_secret() -> None:
    """In a header, or in a field where a page is asked for. A cookie would go to every other port of this computer."""
    if not settings().is_secret(request.headers.get(SECRET_HEADER) or request.form.get("secret", "")):
        raise NoSecret


def writes_need_the_secret() -> None:
    if request.method not in ("GET", "HEAD"):
        require_secret()


def _is_from_elsewhere() -> bool:
    """A link from elsewhere may lead to the first page, as that of the file which `serve` opens does."""
    own = f"http://{request.host}"
    is_foreign = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    is_entry = (request.method, request.path, request.headers.get("Sec-Fetch-Mode")) == ("GET", "/", "navigate")
    return request.headers.get("Origin", own) != own or (is_foreign and not is_entry)


def guard(app: Flask) -> None:
    app.request_class = _InMemory
    # A foreign Host is what a page reached by DNS rebinding would send.
    app.config.update(TRUSTED_HOSTS=[LOOPBACK, "localhost"], MAX_CONTENT_LENGTH=LARGEST_UPLOAD)
    app.config.update(MAX_FORM_MEMORY_SIZE=2_000_000, MAX_FORM_PARTS=10_000)

    @app.before_request
    def own_origin_only() -> None:
        if _is_from_elsewhere():
            abort(403)

    @app.after_request
    def strict_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        if response.mimetype == "application/pdf":  # a filed note is shown beside its verification
            policy = _HEADERS["Content-Security-Policy"]
            response.headers["Content-Security-Policy"] = policy.replace("ancestors 'none'", "ancestors 'self'")
        return response
