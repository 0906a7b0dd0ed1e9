"""Makes a note: a PDF that carries all it was made from, or one HTML page."""

import json
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from tribocheck.engine.export import result_data
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.untested import is_refused_as_untested
from tribocheck.engine.worked_examples import pack_warnings
from tribocheck.files import refuse_forbidden_name, write_atomically
from tribocheck.messages import LANGUAGES, InputError, Language, Message
from tribocheck.model.manifest import MANIFEST, RESULTS, ROLES, SignatureBox
from tribocheck.model.schema import FORMAT
from tribocheck.model.source_file import SourceFile
from tribocheck.note.content import NoteContent
from tribocheck.note.templates import Template, TemplateName
from tribocheck.pdf import worker
from tribocheck.pdf.rendering import render_pdf, renderer

NOTE_SUFFIXES = (".pdf", ".html", ".htm")


def _json(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False).encode()


def note_html(outcome: Outcome, language: Language, template: TemplateName = "default") -> bytes:
    return Template(template).render(NoteContent(outcome, language), for_browser=True).encode()


def attachments_of(
    content: NoteContent, template: Template | None, signature_boxes: Mapping[str, Any]
) -> dict[str, bytes]:
    case = content.case.file
    # Viewers show attachments as one flat list.
    files: dict[str, SourceFile] = {}
    for file in content.files:
        name = file.name.replace("/", ".")
        files[f"{len(files)}.{name}" if name in files else name] = file
    manifest: dict[str, Any] = {
        "format": FORMAT,
        "program": content.version,
        "renderer": worker.call(renderer),
        "template": template.built_in if template else None,
        **({"template_digest": template.digest} if template and template.digest else {}),
        "language": content.language,
        "date": content.date.isoformat(),
        "case": case.name,
        "files": [{"attachment": key, "name": file.name, "pack": file.pack} for key, file in files.items()],
        "signature_boxes": signature_boxes,
    }
    if packs := content.rule.provenance.packs:
        manifest["packs"] = packs
    rules = {part.rule.id: part.rule for part in content.parts}
    if any(map(is_refused_as_untested, rules.values())):
        manifest["require_tested_rules"] = True
    warnings: list[dict[str, str]] = [
        {"id": warning.id, **{str(key): warning.message.render(key) for key in LANGUAGES}}
        | ({} if content.alone else {"rule": name})
        for name, rule in rules.items()
        for warning in pack_warnings(rule)
    ]
    if warnings:
        manifest["pack_warnings"] = warnings
    return {
        case.name: case.content,
        RESULTS: _json(result_data(content.outcome, content.language)),
        MANIFEST: _json(manifest),
        **{key: file.content for key, file in files.items()},
    }


def note_pdf(outcome: Outcome, language: Language, template: TemplateName = "default") -> bytes:
    content, layout = NoteContent(outcome, language), Template(template)
    return pdf_of(content, layout, layout.render(content, for_browser=False))


def pdf_of(content: NoteContent, layout: Template, html: str) -> bytes:
    rendered = worker.call(render_pdf, html, ROLES, meanwhile=lambda: import_module("pikepdf"))
    from tribocheck.pdf.archival import finish

    for role, place in rendered.signature_boxes.items():
        if SignatureBox.model_validate(place).oversized:
            raise InputError.of(Message("note.box_too_large", role=role), layout.folder or "")
    return finish(rendered.pdf, attachments_of(content, layout, rendered.signature_boxes), content.date)


def write_note(outcome: Outcome, path: Path, language: Language, template: TemplateName = "default") -> None:
    refuse_forbidden_name(path)
    suffix = path.suffix.lower()
    if suffix not in NOTE_SUFFIXES:
        raise InputError.of(Message("note.bad_suffix"), path)
    if suffix == ".pdf" and _is_signed(path):
        raise InputError.of(Message("note.signed_in_the_way"), path)
    write_atomically(path, (note_pdf if suffix == ".pdf" else note_html)(outcome, language, template))


def _is_signed(path: Path) -> bool:
    try:
        return b"/ByteRange" in path.read_bytes()
    except OSError:
        return False
