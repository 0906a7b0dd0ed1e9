"""An office's settings: tribocheck.toml, in the case's folder or the nearest above it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from tribocheck.messages import Language
from tribocheck.model.schema import AnyCase, Filled, Format, OneOrMany, Schema
from tribocheck.reading.formats import read_document
from tribocheck.reading.text_files import decode, read_bytes

FILE = "tribocheck.toml"
BUILT_IN_TEMPLATES = ("default", "gost")


class SettingsFile(Schema):
    format: Format = 1
    rules: OneOrMany[Filled] = ()
    template: Filled | None = None
    archive: Filled | None = None
    language: Annotated[Language, AnyCase] | None = None
    require_proven_pages: bool = False


@dataclass(frozen=True)
class Office:
    """With every path resolved against the file."""

    file: Path | None = None
    rules: tuple[Path, ...] = ()
    template: str | None = None
    archive: Path | None = None
    language: Language | None = None
    require_proven_pages: bool = False


def _nearest(start: Path) -> Path | None:
    for folder in (start.resolve(), *start.resolve().parents):
        # Windows hides the ending that Notepad adds, and a slip here would drop the office's limits.
        for path in (folder / FILE, folder / f"{FILE}.txt"):
            if path.is_file():
                return path
    return None


def find_office(start: Path) -> Office:
    """`start` is a case or a folder."""
    path = _nearest(start if start.is_dir() else start.parent)
    if path is None:
        return Office()
    content = read_bytes(path)
    # Comments alone say that there are no settings. An empty file is more likely a copy that failed.
    if {line[0] for line in map(str.strip, decode(content, str(path)).splitlines()) if line} == {"#"}:
        return Office(path)
    spec = read_document(content, str(path.with_name(FILE))).validate(SettingsFile)

    def beside(name: str) -> Path:
        return path.parent / name.replace("\\", "/")

    template = spec.template if spec.template in (None, *BUILT_IN_TEMPLATES) else str(beside(spec.template or ""))
    archive = beside(spec.archive) if spec.archive else None
    return Office(path, tuple(map(beside, spec.rules)), template, archive, spec.language, spec.require_proven_pages)
