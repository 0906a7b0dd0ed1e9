"""tribocheck check"""

import os
from collections.abc import Iterator
from pathlib import Path

import click

from tribocheck.cases.case_loader import load_case_file
from tribocheck.cli import common
from tribocheck.cli.common import BAD_INPUT, EXIT_CODES, PATH, complain, default_language, say, say_json, say_table
from tribocheck.engine.checking import check_case
from tribocheck.engine.export import result_data
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import InputError, Joined, Language, Message
from tribocheck.model.mechanism import parts_of
from tribocheck.packs.library import open_library
from tribocheck.reading.formats import CASE_SUFFIXES
from tribocheck.reading.settings import is_settings_file


@click.command()
@click.argument("cases", nargs=-1, required=True, type=PATH, metavar="CASE...")
@click.option("-o", "--output", metavar="PATH", help="The note (.pdf, .html or .docx), or a folder for the notes.")
@click.option("--no-pdf", is_flag=True, help="Write no PDF.")
@common.json_option
@common.template_option
@common.rules_option
@common.speaks
def check(
    cases: tuple[Path, ...],
    output: str | None,
    no_pdf: bool,
    as_json: bool,
    template: str,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> int:
    """Checks each CASE and writes its calculation note beside it.

    A CASE is a YAML, JSON or TOML file, or a folder of them. A failing case gets its note too, and one bad file does
    not stop the rest. With -o NOTE.docx it writes a working copy for Word, with editable equations; the PDF stays the
    record.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete. With several cases, the first of 2, 1, 3, 0 that occurred.
    """
    named = (path for case in common.expanded(cases) for path in _case_files(case))
    # By its folder too, since a link may stand under other works standards.
    files = list({(path.parent.resolve(), path.resolve()): path for path in named}.values())
    if len(files) > 1 and output and _names_a_file(output):
        raise InputError.of(Message("terminal.one_output", count=len(files)), output)
    if not no_pdf and _note_path(files[0], output).suffix.lower() == ".pdf":
        from tribocheck.pdf import worker

        click.get_current_context().with_resource(worker.started())
    codes, written = [], dict[str, Path]()
    for path in files:
        try:
            if path.is_dir():
                raise InputError.of(Message("terminal.no_cases"), path)
            own = common.with_settings([path], {"packs": packs, "template": template}, chosen)
            outcome = check_case(load_case_file(path, open_library(own["packs"])))
            language = chosen or outcome.case.header.language or default_language()
            codes.append(EXIT_CODES[outcome.verdict])
            if as_json:
                say_json(result_data(outcome, language) | {"case": str(path)})
            else:
                show_outcome(outcome, language, str(path))
            note = _note_path(path, output)
            if not no_pdf or note.suffix.lower() != ".pdf":
                with common.faults_in(language):
                    _write(outcome, path, note, written, language, own["template"])
                if not as_json:
                    say(Message("terminal.note_written", path=note), language)
        except InputError as error:
            complain(error, chosen or error.language or default_language())
            codes.append(BAD_INPUT)
        if len(files) > 1 and not as_json:
            say("")
    return common.worst_exit(codes)


def _case_files(path: Path) -> Iterator[Path]:
    """A folder with no case in it is given back as it is, to be reported in its turn."""
    inside = sorted(path.iterdir()) if path.is_dir() else []
    found = [p for p in inside if p.suffix.lower() in CASE_SUFFIXES and p.is_file() and p.name[0] not in ".~"]
    found = [each for each in found if not is_settings_file(each)]
    yield from found or [path]


def _names_a_file(output: str) -> bool:
    path = Path(output)
    return path.suffix[1:].isalpha() and not path.is_dir() and not output.endswith(("/", os.sep))


def _note_path(case: Path, output: str | None) -> Path:
    name = f"{case.stem}.pdf" if case.suffix.lower() in CASE_SUFFIXES else f"{case.name}.pdf"
    if output is None:
        return case.with_name(name)
    return Path(output) if _names_a_file(output) else Path(output, name)


def _write(
    outcome: Outcome, case: Path, note: Path, written: dict[str, Path], language: Language, template: str
) -> None:
    from tribocheck.word.document import write_note_or_copy

    earlier = written.setdefault(str(note.resolve()).casefold(), case)
    if earlier != case or note.resolve() == case.resolve():
        raise InputError.of(Message("terminal.same_note", note=note, other=earlier), case)
    write_note_or_copy(outcome, note, language, template)


def show_outcome(outcome: Outcome, language: Language, name: str) -> None:
    from tribocheck.wording.parts import catalogue_parts, loads_passed_on
    from tribocheck.wording.summary import summarise

    summary = summarise(outcome, language)
    say(f"{name}: {summary.title}")
    for part, own in zip(parts_of(outcome.case.rule).values(), outcome.parts.values(), strict=True):
        for taken in catalogue_parts(own):
            say(Joined([part.caption or Message("note.part"), taken], ": "), language)
        bare = Message("mechanisms.only_computes") if part.name and own.governing.governing_check is None else ""
        if about := Joined([bare, loads_passed_on(own)], " ").render(language):
            say(Joined([part.caption, about], ": "), language)
    methods = ("value",) if summary.single else ("classical", "refined")
    header = [Message(f"note.{key}") for key in ("check", *methods, "limit", "utilisation", "result")]
    nominal = Message("tolerances.nominal") if summary.toleranced else None
    header[-1:-1] = [nominal] if nominal else []
    rows: list[list[object]] = [[*header, Message("note.load_case") if outcome.has_load_cases else ""]]
    for row in summary.checks:
        used = [row.utilisation_text, row.nominal_text] if nominal else [row.utilisation_text]
        rows.append([row.label, *row.values.values(), row.limit, *used, row.status_text, row.load_case])
    say_table(rows if summary.checks else [], language, indent="  ")
    for row in summary.checks:
        if row.explanation and not any(row.explanation in warning for warning in summary.warnings):
            say(f"  {row.label}: {row.explanation}")
    common.say_warnings(summary.warnings, language)
    basis = summary.basis_text if outcome.case.header.basis != "conservative" else ""
    say(Joined([f"{summary.verdict_text}.", summary.reason, basis, summary.toleranced], " "), language)
    for line in filter(None, (summary.not_covered, summary.amendments)):
        say(line)
