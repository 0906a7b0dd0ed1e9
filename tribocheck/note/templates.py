"""Fills a template with a note's content. The page that comes out needs no other file."""

import base64
import datetime
import inspect
import os
import re
import traceback
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from tribocheck.files import digest, packaged, sha256
from tribocheck.messages import Fault, InputError, Language, Message, Place, Refusal, Words
from tribocheck.note.content import NoteContent
from tribocheck.note.html import Html
from tribocheck.note.layout import layout
from tribocheck.reading.settings import BUILT_IN_TEMPLATES as BUILT_IN
from tribocheck.reading.text_files import decode, read_bytes
from tribocheck.typesetting.fonts import font_faces, printable
from tribocheck.typesetting.symbols import with_scripts

PAGE, STYLE, LOGOS = "note.html.j2", "style.css", ("logo.svg", "logo.png", "logo.jpg", "logo.jpeg")
LARGEST_ASSET = 20_000_000
_MEDIA = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg"}
_MEDIA |= {".ttf": "font/ttf", ".otf": "font/otf", ".woff": "font/woff", ".woff2": "font/woff2"}
_PLAIN_VALUES = (str, Markup, list, tuple, dict, int, float, datetime.date)
_OWN_MODULES = ("messages", "typesetting.formulas", "typesetting.symbols", "units", "model.rule")
_HARMLESS_MODULES = ("jinja2.", __name__, *(f"tribocheck.{part}" for part in _OWN_MODULES))
TemplateName = str | os.PathLike[str]


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's own lets a template call any public method, and numpy's and pydantic's write files and unpickle."""

    def is_safe_callable(self, obj: Any) -> bool:
        owner = getattr(obj, "__self__", None)
        if isinstance(obj, jinja2.runtime.Macro | jinja2.runtime.BlockReference | jinja2.runtime.LoopContext):
            return True
        if type(owner) in _PLAIN_VALUES or obj in (dict, range, jinja2.utils.Namespace):
            return True
        module = str(getattr(obj, "__module__", ""))
        return inspect.isroutine(obj) and module.startswith(_HARMLESS_MODULES) and super().is_safe_callable(obj)


def environment_for(loader: jinja2.BaseLoader, language: Language, own: bool = False) -> jinja2.Environment:
    """Escapes all text, prints words in the language, and offers `t`, which takes a key of the catalogue."""

    def worded(value: Any) -> Any:
        return with_scripts(value.render(language)) if isinstance(value, Words) else value

    def translated(key: str, **blanks: object) -> str:
        return Message(key if "." in key else f"note.{key}", **blanks).render(language)

    environment = (ImmutableSandboxedEnvironment if own else _Sandbox)(
        loader=loader,
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=worded,
    )
    environment.filters["scripts"] = with_scripts
    environment.globals["t"] = translated
    return environment


class Template:
    """A built-in template, or a company's folder laid over one."""

    def __init__(self, name: TemplateName = "default") -> None:
        self.built_in = str(name) if name in BUILT_IN else None
        self.folder = None if self.built_in else Path(name)
        self._used: dict[str, bytes] = {}
        if self.folder and not any((self.folder / part).is_file() for part in (PAGE, STYLE, *LOGOS)):
            raise InputError.of(Message("note.no_template", names=", ".join(BUILT_IN)), name)

    @property
    def digest(self) -> str:
        """Of the folder's files that rendering has read, so that others may lie beside them."""
        lines = [f"{name} {sha256(content)}" for name, content in sorted(self._used.items())]
        return digest("\n".join(lines).encode()) if self.folder else ""

    def _own_file(self, name: str) -> Path | None:
        if self.folder is None:
            return None
        path = (self.folder / name).resolve()
        return path if path.is_relative_to(self.folder.resolve()) and path.is_file() else None

    def _source(self, name: str) -> tuple[str, str, None] | None:
        shipped = packaged("report_templates") / name
        is_shipped = name.partition("/")[0] in BUILT_IN and ".." not in name and shipped.is_file()
        path = shipped if is_shipped else self._own_file(name)
        if path is None:
            return None
        text = decode(read_bytes(path), str(path))
        if not is_shipped:
            self._used[name] = text.encode()
        return text, str(path), None

    def asset(self, name: str) -> str:
        """A picture or font of the folder, as a data address."""
        path = self._own_file(name)
        if path is None or path.suffix.lower() not in _MEDIA:
            raise InputError.of(Message("note.foreign_asset", address=name[:200]), self.folder or "")
        content, media = read_bytes(path, LARGEST_ASSET), _MEDIA[path.suffix.lower()]
        self._used[name] = content.replace(b"\r\n", b"\n") if path.suffix.lower() == ".svg" else content
        if media.startswith("image/"):
            from tribocheck.pdf.pictures import archival_picture

            try:
                content, media = archival_picture(content, media)
            except Refusal as refusal:
                raise InputError.of(refusal.message, self.folder / name if self.folder else name) from None
        return f"data:{media};base64,{base64.b64encode(content).decode()}"

    def _own_style(self) -> Markup:
        source = self._source(STYLE)
        link = re.compile(r"""url\(\s*["']?(?!["']?data:)([^"')]+)["']?\s*\)""")
        return Markup(link.sub(lambda found: f"url({self.asset(found[1].strip())})", source[0]) if source else "")

    def render(self, note: NoteContent, for_browser: bool) -> str:
        environment = environment_for(jinja2.FunctionLoader(self._source), note.language)
        logo = next((self.asset(name) for name in LOGOS if self._own_file(name)), None)
        context: dict[str, object] = {
            "logo": logo,
            "asset": self.asset,
            "own_style": self._own_style(),
            "for_browser": for_browser,
        }
        # A company's style may name any span.
        as_html = Html(note.language, lean=not for_browser and self.folder is None)
        context["parts"] = {name: as_html(blocks) for name, blocks in layout(note, not for_browser).items()}
        try:
            page = environment.get_template(PAGE if self._own_file(PAGE) else f"{self.built_in or 'default'}/{PAGE}")
            html = page.render(note=note, fonts=Markup(font_faces(embedded=for_browser)), **context)
        except (jinja2.TemplateError, RecursionError, KeyError, TypeError) as error:
            if self.folder is None:
                raise
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(".j2")]
            place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(self.folder / PAGE))
            raise InputError([Fault(Message("note.bad_template", problem=error), place)]) from None
        return html if for_browser else printable(html)
