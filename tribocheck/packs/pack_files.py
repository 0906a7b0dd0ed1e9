"""The files of a pack's folder: those that are read, and those that look as if they were meant to be."""

import difflib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.model.source_file import SourceFile
from tribocheck.reading.text_files import LARGEST_FILE, encoding_of, read_bytes

SECTIONS = ("elements", "blocks", "materials", "amendments")
DEEPEST_STRAY = 4
_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".xlsx", ".xls", ".ods")
_SLIPPED = (".txt", ".json", ".toml", ".yam", ".yalm", ".ymal", "")  # as Notepad or a hasty hand would save it
_DOCUMENTS = (".md", ".rst", ".html", ".htm", ".pdf", ".py", ".swp")
_FOLDERS = {"rules": "elements", "правила": "elements", "элементы": "elements", "материалы": "materials"}
_FOLDERS |= {"блоки": "blocks", "поправки": "amendments"} | {section: section for section in SECTIONS}
# The keys that give a file away, by the section that it belongs to. Searched for, since the file may not parse.
_TELLING_KEYS = {"amends": "amendments", "properties": "materials", "version": "elements"}
_TELLING_KEYS |= {"steps": "blocks", "checks": "blocks"}


@dataclass(frozen=True)
class Stray:
    """A file that is not read. `meant` says that it plainly should be, so that work must stop."""

    path: Path
    name: str  # from the pack's own name down
    section: str
    meant: bool

    @property
    def fault(self) -> Fault:
        return Fault(Message("rules.misplaced_file", section=self.section), Place(str(self.path)))

    @property
    def warning(self) -> Message:
        return Message("rules.stray_file", name=self.name, section=self.section)


def _sections(folder: Path) -> list[Path]:
    return [path for path in folder.iterdir() if path.name.lower() in SECTIONS] if folder.is_dir() else []


def is_pack(folder: Path) -> bool:
    return bool(_sections(folder))


def read_pack(folder: Path, pack: str) -> list[SourceFile]:
    sections = _sections(folder)
    if not sections:
        raise InputError.of(Message("rules.not_a_pack"), folder)
    paths = [
        (section, path)
        for section in sorted(sections)
        for path in sorted(section.rglob("*"))
        if path.suffix.lower() in _YAML and not path.name.startswith((".", "~")) and path.is_file()
    ]
    # A table is read only if a rule names it, so a larger file there is somebody's own.
    paths += [
        (section, path)
        for section in folder.iterdir()
        if section.name.lower() == "tables"
        for path in sorted(section.rglob("*"))
        if path.suffix.lower() == ".csv" and path.is_file() and path.stat().st_size <= LARGEST_FILE
    ]
    return [
        SourceFile(f"{section.name.lower()}/{path.relative_to(section).as_posix()}", read_bytes(path), pack, str(path))
        for section, path in paths
    ]


def _section_by_content(path: Path) -> str | None:
    try:
        with path.open("rb") as stream:
            head = stream.read(200_000)
    except OSError:
        return None
    text = head.decode(encoding_of(head), "replace")

    def has(key: str) -> bool:
        return bool(re.search(rf"""(?im)(^|[{{,\[])[ \t-]*["']?{key}["']?[ \t]*[:=\].]""", text))

    if not has("id") or "\0" in text or (has("rule") and has("inputs")) or '"$schema"' in text:
        return None
    return next((section for key, section in _TELLING_KEYS.items() if has(key)), None)


def _candidates(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder, followlinks=True):
        depth = len(Path(parent).relative_to(folder).parts)
        folders[:] = sorted(name for name in folders if depth < DEEPEST_STRAY and not name.startswith("."))
        for path in (Path(parent, name) for name in sorted(names)):
            harmless = path.name.lower().startswith(("readme", "~$", "._", ".#")) or path.suffix.lower() in _DOCUMENTS
            if not harmless and path.is_file():
                yield path


def find_strays(folder: Path, pack: str, read: set[Path]) -> Iterator[Stray]:
    """`read` holds the resolved paths of all packs' files, since one pack may lie inside another."""
    for path in _candidates(folder):
        if path.resolve() in read:
            continue
        inside, suffix = path.relative_to(folder), path.suffix.lower()
        top = inside.parts[0].lower() if len(inside.parts) > 1 else ""
        section = top if top == "materials" and suffix in _TABLES else _section_by_content(path)
        if section is None:
            continue
        if not top and section == "amendments":
            meant = suffix in _YAML + _SLIPPED and not path.name.startswith((".", "~"))
        elif top in SECTIONS:
            meant = suffix in _SLIPPED and not path.name.startswith((".", "~"))
        else:
            misspelt = difflib.get_close_matches(top, _FOLDERS, n=1, cutoff=0.85)
            meant = bool(misspelt) and len(inside.parts) == 2 and suffix in _YAML + _SLIPPED
        yield Stray(path, f"{pack}/{inside.as_posix()}", section, meant)
