"""Sets the rule and material files that a note carries beside the installed and the released ones."""

import difflib
from collections.abc import Iterator

from tribocheck.messages import Joined, Message
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.library import Library
from tribocheck.packs.releases import release_of, released
from tribocheck.reading.text_files import decode
from tribocheck.verification.findings import Filed, Finding
from tribocheck.verification.note_file import NoteFile

MOST_LINES_SHOWN = 6


def _changed_lines(carried: SourceFile, installed: SourceFile) -> Joined:
    ours, theirs = (decode(file.content, file.name).splitlines()[:5000] for file in (installed, carried))
    changed = [line for line in list(difflib.unified_diff(ours, theirs, n=0))[2:] if line[0] in "+-"]
    sides = {"-": "archive.installed_line", "+": "archive.carried_line"}
    return Joined([Message(sides[line[0]], text=line[1:].strip()[:120]) for line in changed[:MOST_LINES_SHOWN]], "; ")


def later_files(note: NoteFile) -> list[SourceFile]:
    """The built-in files that were first shipped after the release which the note claims as its maker."""
    versions = list(dict.fromkeys(version for version, _, _ in released()))
    later = versions[versions.index(note.manifest.program) + 1 :] if note.manifest.program in versions else []
    return [file for file in note.files if not file.pack and release_of(file) in later]


def _judged(carried: SourceFile, installed: SourceFile | None, filed: Filed | None) -> Finding:
    if installed is None and (carried.pack or release_of(carried)):
        message = Message("archive.rule_not_installed", file=carried.name, pack=carried.pack or "—")
        return Finding("rules", "unproven", message)
    if installed is None:
        return Finding("rules", "fault", Message("archive.rule_never_released", file=carried.name))
    lines = _changed_lines(carried, installed)
    # An office's own files change too, and only its archive can tell that the note came first.
    if filed and not filed.with_other_rules and (carried.pack or release_of(carried)):
        return Finding("rules", "unproven", Message("archive.rule_changed_since", file=carried.name, lines=lines))
    message = Message("archive.rule_differs", file=carried.name, lines=lines)
    return Finding("rules", "fault", message, other_rules=bool(carried.pack or release_of(carried)))


def compare_rules(note: NoteFile, library: Library, filed: Filed | None) -> Iterator[Finding]:
    installed = library.files_by_id()
    keys = {file: key for key, file in Library(note.files, complete=False).files_by_id().items()}
    # A file that does not load has no id, and is known by its name.
    by_name = {file.name: file for file in installed.values()}
    pairs = [(file, installed.get(keys[file]) if file in keys else by_name.get(file.name)) for file in note.files]
    differing = [(carried, own) for carried, own in pairs if own is None or carried.digest != own.digest]
    # A released file is honest unless this office has put one of its own in its place.
    earlier = [carried for carried, own in differing if release_of(carried) and not (own and own.pack)]
    if earlier:
        files = Joined([f"{file.name} ({release_of(file)})" for file in earlier])
        yield Finding("release", "ok", Message("archive.rules_of_earlier_release", files=files))
    yield from (_judged(carried, own, filed) for carried, own in differing if carried not in earlier)
    if not differing:
        yield Finding("rules", "ok", Message("archive.rules_agree"))
