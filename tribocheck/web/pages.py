"""What the routes share: the server's settings, and filling the page's templates."""

import secrets
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, get_args

import jinja2
from flask import current_app, request

from tribocheck.files import packaged
from tribocheck.messages import Language, Message
from tribocheck.model.parts import BASES
from tribocheck.note.templates import environment_for
from tribocheck.packs.library import Library, open_library
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.typography import UnitSymbol
from tribocheck.web.form import DOCUMENT_FIELDS, Form


@dataclass(frozen=True)
class Settings:
    packs: tuple[Path, ...] = ()
    archive: Path | None = None
    template: str = "default"
    language: Language = "en"
    require_proven_pages: bool = False
    secret: str = field(default_factory=lambda: secrets.token_urlsafe(24), repr=False)


def settings() -> Settings:
    found: Settings = current_app.config["TRIBOCHECK"]
    return found


def library() -> Library:
    """Read anew for each request, so that an edited pack counts at once."""
    found = open_library(settings().packs)
    found.require_sound()
    return found


def asked_language() -> Language:
    asked = request.args.get("language")
    return "ru" if asked == "ru" else "en" if asked == "en" else settings().language


@cache
def _environment(language: Language) -> jinja2.Environment:
    loader = jinja2.FileSystemLoader([Path(__file__).parent / "templates", packaged("report_templates")])
    environment = environment_for(loader, language, own=True)
    environment.globals |= {"language": language, "symbol": lambda name: Symbol.of(name).html, "unit": UnitSymbol}
    return environment


def fill(template: str, language: Language, **context: Any) -> str:
    return _environment(language).get_template(template).render(has_archive=bool(settings().archive), **context)


def form_page(form: Form, messages: list[str] | None = None) -> str:
    known = library()
    materials = [known.material(name).spec for name in known.material_ids]
    return fill(
        "case.html.j2",
        form.language,
        form=form,
        rule=form.rule,
        materials=[(spec.id, spec.name) for spec in materials if spec.kind in form.rule.spec.material_kinds],
        bases=[(basis, Message(f"results.{basis}")) for basis in BASES],
        systems=[(system, Message(f"web.units_{system}")) for system in get_args(UnitSystem)],
        document_fields=DOCUMENT_FIELDS,
        messages=messages or [],
    )
