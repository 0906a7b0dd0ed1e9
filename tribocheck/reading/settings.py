"""An office's settings: every tribocheck.toml in the folder of a case, in the current one, and above them."""

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from tribocheck.messages import Language
from tribocheck.model.schema import AnyCase, Filled, Format, OneOrMany, Schema
from tribocheck.reading.formats import read_document
from tribocheck.reading.text_files import decode, read_bytes

FILE = "tribocheck.toml"
# Windows hides the ending that Notepad adds, and a slip here would drop the office's limits.
NAMES = (FILE, f"{FILE}.txt")
BUILT_IN_TEMPLATES = ("default", "gost")


class SettingsFile(Schema):
    format: Format = 1
    rules: OneOrMany[Filled] = ()
    template: Filled | None = None
    archive: Filled | None = None
    language: Annotated[Language, AnyCase] | None = None
    require_proven_pages: bool = False
    require_tested_rules: bool = False


@dataclass(frozen=True)
class Office:
    """The settings files in force, and the keys in which the nearest of them wins."""

    files: tuple[Path, ...] = ()  # the nearest last, so that its packs lie over the others
    template: str | None = None
    archive: Path | None = None
    language: Language | None = None
    require_proven_pages: bool = False


def is_settings_file(path: Path) -> bool:
    return path.name.lower() in NAMES and path.is_file()


def read_settings(path: Path) -> SettingsFile:
    """One file, with every path resolved against it."""
    content = read_bytes(path)
    # Comments alone say that there are no settings. An empty file is more likely a copy that failed.
    if {line[0] for line in map(str.strip, decode(content, str(path)).splitlines()) if line} == {"#"}:
        return SettingsFile()
    spec = read_document(content, str(path.with_name(path.name[: len(FILE)]))).validate(SettingsFile)

    def beside(name: str) -> str:
        return str(path.parent / name.replace("\\", "/"))

    paths: dict[str, Any] = {"rules": tuple(map(beside, spec.rules))}
    if spec.archive:
        paths["archive"] = beside(spec.archive)
    if spec.template and spec.template not in BUILT_IN_TEMPLATES:
        paths["template"] = beside(spec.template)
    return spec.model_copy(update=paths)


def _files_in(folder: Path) -> list[Path]:
    names = set(NAMES)
    with suppress(OSError):  # a folder may be open to pass through, and not to list
        names = {path.name for path in folder.iterdir() if path.name.lower() in NAMES}
    return [folder / name for name in sorted(names, key=lambda name: (name != FILE, name)) if (folder / name).is_file()]


def _files_above(start: Path) -> Iterator[Path]:
    """The nearest first. What is linked into an office, or out of one, is in that office too."""
    folder = start if start.is_dir() else start.parent
    try:
        ways = (folder.resolve(), start.resolve().parent, Path(os.path.normpath(folder.absolute())))
    except FileNotFoundError:  # the current folder has been deleted
        return
    for above in dict.fromkeys(above.resolve() for way in dict.fromkeys(ways) for above in (way, *way.parents)):
        yield from _files_in(above)


def find_office(*starts: Path) -> Office:
    """The settings of these files or folders, and of the current folder.

    All of them give their packs. The other keys are those of the first that has any settings, so that a case of one
    office does not take another's template.
    """
    chains = [list(_files_above(start)) for start in dict.fromkeys((*starts, Path()))]
    specs = {path: read_settings(path) for chain in chains for path in chain}
    keys: dict[str, Any] = {}
    for path in reversed(next(filter(None, chains), [])):
        keys |= {key: getattr(specs[path], key) for key in specs[path].model_fields_set}
    return Office(
        tuple(dict.fromkeys(path for chain in reversed(chains) for path in reversed(chain))),
        keys.get("template"),
        Path(keys["archive"]) if keys.get("archive") else None,
        keys.get("language"),
        keys.get("require_proven_pages", False),
    )
