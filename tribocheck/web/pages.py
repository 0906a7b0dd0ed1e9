"""What the routes share: the server's settings, and filling the page's templates."""

import hmac
import secrets
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, get_args

import jinja2
from flask import current_app, request

from tribocheck.archive.store import NOTES, REGISTER
from tribocheck.cases.cycles import SHARE
from tribocheck.files import packaged
from tribocheck.messages import Language, Message
from tribocheck.model.parts import BASES
from tribocheck.note.templates import environment_for
from tribocheck.packs.library import Library, open_library
from tribocheck.reading.settings import find_office
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.typography import UnitSymbol
from tribocheck.web.families import families
from tribocheck.web.form import DOCUMENT_FIELDS, Form
from tribocheck.wording.new_case import in_language

LARGEST_UPLOAD = 20_000_000


@dataclass(frozen=True)
class Settings:
    packs: tuple[Path, ...] = ()
    archive: Path | None = None
    template: str = "default"
    language: Language = "en"
    require_proven_pages: bool = False
    secret: str = field(default_factory=lambda: secrets.token_urlsafe(24), repr=False)
    folder: Path | None = None  # of the cases

    @property
    def archive_folder(self) -> Path | None:
        """Where the archive is, or would be started."""
        return self.archive or (self.folder and self.folder / "archive")

    @property
    def has_archive(self) -> bool:
        """One that has lost its register counts, so that the page says so."""
        folder = self.archive_folder
        return folder is not None and any((folder / name).exists() for name in (REGISTER, NOTES))

    def is_secret(self, offered: str) -> bool:
        return hmac.compare_digest(offered.encode(), self.secret.encode())


def settings() -> Settings:
    found: Settings = current_app.config["TRIBOCHECK"]
    return found


def library() -> Library:
    """Read anew for each request, so that an edited pack, or a new settings file, counts at once."""
    served = settings()
    settings_files = find_office(served.folder).files if served.folder else ()
    found = open_library([*settings_files, *(pack for pack in served.packs if pack not in settings_files)])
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
    environment.globals["in_language"] = in_language
    return environment


def fill(template: str, language: Language, **context: Any) -> str:
    served = settings()
    common = {
        "has_folder": bool(served.folder),
        "has_archive": served.has_archive,
        "archive_folder": served.archive_folder,
        "secret_is_right": served.is_secret(request.args.get("secret", "")),
        "largest_upload": LARGEST_UPLOAD,
    }
    return _environment(language).get_template(template).render(**common, **context)


def form_page(form: Form, messages: list[str] | None = None, focus: str = "", is_unsaved: bool = False) -> str:
    """`focus` names the field to scroll to."""
    known = library()
    materials = [known.material(name).spec for name in known.material_ids]
    return fill(
        "case.html.j2",
        form.language,
        form=form,
        materials={
            part.name: [(spec.id, spec.name) for spec in materials if spec.kind in part.rule.spec.material_kinds]
            for part in form.parts
        },
        has_shares=not (form.alone and SHARE in form.alone.rule.spellings),
        families=families(known, form.language),
        bases=[(basis, Message(f"results.{basis}")) for basis in BASES],
        systems=[(system, Message(f"web.units_{system}")) for system in get_args(UnitSystem)],
        document_fields=DOCUMENT_FIELDS,
        messages=messages or [],
        focus=focus,
        is_unsaved=is_unsaved,
    )
