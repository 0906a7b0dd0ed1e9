"""HTML to PDF with WeasyPrint, which may read the note's fonts and nothing else."""

import contextlib
import io
import os
import sys
import threading
import traceback
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from tribocheck.files import digest, packaged
from tribocheck.messages import InputError, Message, Words
from tribocheck.pdf import pango
from tribocheck.pdf.own_fonts import FontsUnusable, own_fonts
from tribocheck.pdf.scratch import scratch_folder
from tribocheck.typesetting.fonts import FACES, FONT_SCHEME, font_path

POINTS_PER_PIXEL = 0.75
_LOCK = threading.Lock()


@dataclass(frozen=True)
class Rendered:
    pdf: bytes
    signature_boxes: dict[str, dict[str, Any]]  # by role: the page, and the box on it in points


@cache
def _weasyprint() -> Any:
    search = pango.findable() if sys.platform == "win32" else contextlib.nullcontext()
    try:
        # Without Pango, WeasyPrint prints advice on standard output, where it would spoil --json.
        with _LOCK, search, contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError as error:
        if os.environ.get("TRIBOCHECK_DEBUG"):
            traceback.print_exc()
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        raise InputError.of(Message("note.no_pango", remedy=Message(f"note.pango_{system}"))) from error
    return weasyprint


def _fetcher(refused: list[Words]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssetsOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            name = url.removeprefix(FONT_SCHEME)
            if url.startswith(FONT_SCHEME) and name in FACES:
                return URLFetcherResponse(url, font_path(name).read_bytes(), {"Content-Type": "font/ttf"})
            if not url.startswith("data:"):
                refused.append(Message("note.foreign_asset", address=url.removeprefix("file:///template/")[:200]))
                raise ValueError(url)
            if not url.startswith("data:image/"):
                return super().fetch(url, headers)
            # Pictures inside an SVG or a style sheet come this way too.
            from tribocheck.pdf.pictures import archival_picture

            try:
                response = super().fetch(url, headers)
                content, media = archival_picture(response.read(), response.content_type)
            except ValueError:
                refused.append(Message("note.bad_inner_picture"))
                raise
            return URLFetcherResponse(url, content, {"Content-Type": media})

    return OwnAssetsOnly(allowed_protocols=("data",))


@cache
def renderer() -> str:
    """All that decides how a page comes out. Where it is the same, a note can be made again and compared."""
    from importlib.metadata import version

    ffi = _weasyprint().text.ffi
    libraries = [f"{name} {version(name)}" for name in ("weasyprint", "matplotlib", "fonttools", "numpy", "scipy")]
    harfbuzz = max(
        (a, b, c) for a in range(40) for b in range(12) for c in range(6) if ffi.harfbuzz.hb_version_atleast(a, b, c)
    )
    libraries += [
        f"pango {ffi.pango.pango_version()}",
        f"harfbuzz {harfbuzz} {bool(ffi.harfbuzz_subset)}",
        sys.platform,
    ]
    package, templates = Path(__file__).parents[1], packaged("report_templates")
    code = [path for path in package.rglob("*.py") if path.name != "version.py"]
    data = [*package.glob("messages/catalogue/*.yaml"), *package.glob("units/*.txt"), *package.glob("units/*.csv")]
    layouts = [*templates.glob("*/*.j2"), *templates.glob("*/*.css")]
    # File managers and editors leave files of their own.
    own = [path for path in (*code, *data, *layouts) if path.is_file() and not path.name.startswith((".", "~"))]
    contents = sorted(path.read_bytes().replace(b"\r\n", b"\n") for path in own)
    return ", ".join([*libraries, f"tribocheck {digest(b''.join(contents))[7:23]}"])


def render_pdf(html: str, roles: Sequence[str] = ()) -> Rendered:
    weasyprint = _weasyprint()
    refused: list[Words] = []
    with _LOCK, contextlib.ExitStack() as stack:
        # Without libharfbuzz-subset, fonts are stamped with the time of day unless this is set.
        os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
        fetcher = _fetcher(refused)
        try:
            fonts = own_fonts(stack.enter_context(scratch_folder()), fetcher)
        except OSError as error:
            problem = str(error)
        else:
            page = weasyprint.HTML(string=html, base_url="file:///template/", url_fetcher=fetcher)
            problem, rendered = "", _rendered(page, fonts, roles)
            del page, fonts  # they hold the fonts' files open
    if problem:
        raise FontsUnusable.of(Message("note.no_fonts", problem=problem))
    if refused:
        raise InputError.of(refused[0])
    return rendered


def _rendered(page: Any, fonts: Any, roles: Sequence[str]) -> Rendered:
    options = {"pdf_variant": "pdf/a-3b", "pdf_identifier": b"tribocheck"}
    document = page.render(font_config=fonts, **options)
    content = document.write_pdf(**options)
    boxes: dict[str, dict[str, Any]] = {}
    for number, sheet in enumerate(document.pages):
        for role in roles:
            if anchor := sheet.anchors.get(f"signature-{role}"):
                left, top, right, bottom = anchor
                box = (left, sheet.height - bottom, right, sheet.height - top)
                boxes.setdefault(role, {"page": number, "box": [round(edge * POINTS_PER_PIXEL, 2) for edge in box]})
    return Rendered(content, boxes)
