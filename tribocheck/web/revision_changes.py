"""What differs between a note and the revisions before it, by the files inside each."""

import difflib
from dataclasses import dataclass, field

from tribocheck.archive import catalogue
from tribocheck.archive.store import Record, Store
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import InputError, Language, Message, Words, render
from tribocheck.reading.text_files import decode
from tribocheck.verification.conclusion import recomputed_rows
from tribocheck.verification.note_file import NoteFile, open_note
from tribocheck.wording.summary import NOTHING


@dataclass
class Changes:
    earlier: Record
    rows: list[tuple[str, str, str]] = field(default_factory=list)  # what, before, now
    rule_files: list[str] = field(default_factory=list)
    case_lines: list[str] = field(default_factory=list)  # these also show what rounding hides in the rows
    problem: Words | None = None


def _facts(outcome: Outcome, language: Language) -> dict[str, str]:
    header, facts = outcome.case.header, dict[str, str]()
    basis = Message(f"results.{header.basis}")
    rows: list[list[object]] = [[Message("archive.title"), header.title], [Message("web.basis"), basis]]
    for label, value in (*rows, *recomputed_rows(outcome, language)):
        name, text = render(label, language), render(value, language)
        if name in facts:
            text = facts[name] + (" " if facts[name].endswith(".") else "; ") + text
        facts[name] = text
    return facts


def _compare(store: Store, earlier: Record, note: NoteFile, outcome: Outcome, language: Language) -> Changes:
    try:
        old = open_note(store.content_of(earlier), earlier["file"])
        before, now = _facts(old.outcome(), language), _facts(outcome, language)
        texts = [decode(each.case, each.name).splitlines() for each in (old, note)]
    except InputError as error:
        return Changes(earlier, problem=error)
    rows = [(label, before.get(label, NOTHING), now.get(label, NOTHING)) for label in now | before]
    files = [{(file.name, file.content) for file in each.files} for each in (old, note)]
    lines = list(difflib.unified_diff(texts[0], texts[1], n=1, lineterm=""))[2:]
    return Changes(
        earlier,
        [row for row in rows if row[1] != row[2]],
        sorted({name for name, _ in files[0] ^ files[1]}),
        ["…" if line.startswith("@@") else line for line in lines],
    )


def changes_since(store: Store, record: Record, note: NoteFile, outcome: Outcome, language: Language) -> list[Changes]:
    """Against the revision filed last before it, and against the last approved one, to which machines are built."""
    earlier = [each for each in catalogue.revisions_of(store, record["number"]) if each["added"] < record["added"]]
    earlier.sort(key=lambda each: -each["added"])
    approved = [each for each in earlier if each["stage"] == "approved"]
    chosen = {each["id"]: each for each in earlier[:1] + approved[:1]}
    return [_compare(store, each, note, outcome, language) for each in chosen.values()]
