"""tribocheck archive: keeping, finding and auditing notes."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from tribocheck.archive import audit as auditing
from tribocheck.archive import catalogue, filing, rebuilding
from tribocheck.archive import impact as impacts
from tribocheck.archive.backup import back_up
from tribocheck.archive.store import Record, Store, open_store
from tribocheck.archive.wording import (
    change_data,
    change_row,
    change_row_headers,
    designation,
    event_row,
    in_force_lines,
    note_row,
    note_row_headers,
    succession_lines,
)
from tribocheck.cli import common, signing
from tribocheck.cli.common import BAD_INPUT, FAILED, OK, PATH, complain, default_language, say, say_json, say_table
from tribocheck.cli.progress import progress_bar
from tribocheck.cli.rules import sound_library
from tribocheck.cli.signing import archive_option, revision_option
from tribocheck.cli.verify import say_findings
from tribocheck.engine.verdicts import VERDICTS
from tribocheck.messages import InputError, Joined, Language, Message, Refusal
from tribocheck.packs.library import open_library
from tribocheck.reading.text_files import read_bytes
from tribocheck.tables.results.writing import CSV_HABITS, table_file
from tribocheck.verification.conclusion import conclusion
from tribocheck.verification.findings import Verification
from tribocheck.verification.note_file import LARGEST_NOTE
from tribocheck.verification.verifying import verify


@click.group(commands=signing.COMMANDS)
def archive() -> None:
    """Keeps, signs and audits notes, in a plain folder.

    The folder is --archive, or TRIBOCHECK_ARCHIVE, or ./archive. A note is named by its document number, or its PDF.
    """


@archive.command()
@click.argument("notes", nargs=-1, required=True, type=PATH, metavar="NOTE...")
@click.option(
    "--accept-other-rules", is_flag=True, help="Take a note whose rules are not the installed ones, and log it."
)
@click.option(
    "--strict",
    "--require-proven-pages",
    is_flag=True,
    envvar="TRIBOCHECK_REQUIRE_PROVEN_PAGES",
    help="Refuse a new note whose pages cannot be proven.",
)
@archive_option
@common.template_option
@common.json_option
@common.rules_option
@common.speaks
def add(
    notes: tuple[Path, ...],
    accept_other_rules: bool,
    strict: bool,
    folder: Path,
    template: str,
    as_json: bool,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> int:
    """Verifies each NOTE and files it. A new revision supersedes the old one, which stays.

    A copy of a filed note brings its further signatures, and restores the archive's file if that is lost or changed.
    """
    language, code = chosen or default_language(), OK
    with sound_library(packs) as library, open_store(folder, create=True) as store:
        trusts, filings = catalogue.trust_of(store), catalogue.filings_of(store)
        for path in common.expanded(notes):
            try:
                content = read_bytes(path, LARGEST_NOTE)
                found = verify(content, str(path), library, trusts, template=template, filings=filings)
                last_entry = store.register.head[0]
                record, changed = filing.add_note(store, found, str(path), accept_other_rules, strict)
            except InputError as error:
                complain(error, language)
                code = BAD_INPUT
                continue
            if as_json:
                signing.warn(auditing.waiting_files(store, [record]), language)
                say_json(catalogue.public(store, record) | {"added": changed})
            else:
                done = [event["action"] for event in catalogue.history(store, record) if event["sequence"] > last_entry]
                _say_added(store, record, found, done, language)
    return code


def _say_added(store: Store, record: Record, found: Verification, done: list[str], language: Language) -> None:
    key = "restored" if "restore" in done else "added" if {"add", "sign"} & set(done) else "already_there"
    signing.say_record(f"archive.{key}", store, record, language)
    for line in succession_lines(store, record) if "add" in done else ():
        say(line, language)
    say_findings([f for f in found.findings if f.status != "ok" and f.id != "signature"], language)
    moved = found.today is not None and found.today.verdict != found.verdict
    if not found.faults and (moved or found.earlier_release or not record["pages_proven"]):
        for line in conclusion(found, language):
            say(line, language)


@archive.command("list")
@click.option("--project")
@click.option("--rule")
@click.option("--material")
@click.option("--verdict", type=click.Choice(VERDICTS, case_sensitive=False))
@click.option("--status", type=click.Choice(catalogue.STATUSES, case_sensitive=False))
@click.option("-o", "--output", "--csv", type=PATH, metavar="FILE", help="Write the list as .csv or .xlsx.")
@archive_option
@common.json_option
@common.rules_option
@common.speaks
def list_notes(
    output: Path | None, folder: Path, as_json: bool, packs: tuple[Path, ...], chosen: Language | None, **filters: Any
) -> None:
    """Lists the notes that match all the filters given."""
    language = chosen or default_language()
    if filters["material"]:
        with suppress(Refusal):  # a material that is no longer installed is still found by its id
            filters["material"] = open_library(packs).material(filters["material"]).spec.id
    with open_store(folder) as store:
        matching = catalogue.list_notes(store, filters)
        records = [catalogue.public(store, record) for record in matching]
    if output:
        fields = (*catalogue.LISTED, "file", "pages_proven")
        with table_file(output, fields, *CSV_HABITS[language]) as write:
            write([[record[field] for record in records] for field in fields])
    if as_json:
        say_json(records)
    elif output:
        say(Message("archive.exported", count=len(records), path=output), language)
    else:
        say_table([note_row_headers(), *(note_row(record, language) for record in matching)], language)


@archive.command()
@click.argument("number", metavar="NUMBER|PDF")
@revision_option
@archive_option
@common.json_option
@common.speaks
def show(number: str, revision: str | None, folder: Path, as_json: bool, chosen: Language | None) -> None:
    """Shows the revisions of the note NUMBER, and the history and file of one."""
    language = chosen or default_language()
    with open_store(folder) as store:
        record = catalogue.find_named(store, number, revision, exact=False)
        revisions = catalogue.revisions_of(store, record["number"])
        listed = [catalogue.public(store, each) for each in revisions]
        events = catalogue.history(store, record)
        shown = catalogue.public(store, record)
    if as_json:
        say_json(shown | {"history": events, "revisions": listed})
        return
    say_table([note_row_headers(), *(note_row(each, language) for each in revisions)], language)
    for line in in_force_lines(revisions):
        say(line, language)
    say("")
    say(Joined([designation(record), shown["file"]], ": "), language)
    say_table([event_row(event, record) for event in events], language, indent="  ")
    if not record["pages_proven"]:
        say(Message("archive.pages_not_proven"), language)


@archive.command()
@click.option("--head", metavar="HASH", help="A head printed earlier, which the log must still contain.")
@archive_option
@common.json_option
@common.speaks
def audit(head: str | None, folder: Path, as_json: bool, chosen: Language | None) -> int:
    """Looks for a changed, missing or stray file, a removed signature and an edited log. Exits with 1 on any."""
    language = chosen or default_language()
    with open_store(folder) as store, progress_bar(None, Message("tables.notes"), language) as bar:
        found = auditing.audit(store, head, bar.update)
    counts = {"notes": found.notes, "entries": found.entries, "head": found.head}
    if as_json:
        faults = [{"id": finding.id, "message": finding.message.render(language)} for finding in found.findings]
        warnings = [warning.render(language) for warning in found.warnings]
        say_json({"clean": not faults, **counts, "findings": faults, "warnings": warnings})
    else:
        common.say_warnings(found.warnings, language)
        say_findings(found.findings, language)
        say(Message("archive.audit_faults" if found.findings else "archive.audit_clean", **counts), language)
    return FAILED if found.findings else OK


@archive.command()
@archive_option
@common.json_option
@common.rules_option
@common.speaks
def impact(folder: Path, as_json: bool, packs: tuple[Path, ...], chosen: Language | None) -> int:
    """Checks every current note by today's rules, and lists those that move. Exits with 1 if any does."""
    language = chosen or default_language()
    with open_store(folder) as store, progress_bar(None, Message("tables.notes"), language) as bar:
        count, changes = impacts.impact(store, open_library(packs), bar.update)
        if as_json:
            say_json({"notes": count, "changes": [change_data(store, change, language) for change in changes]})
        else:
            rows = [change_row(change, language) for change in changes]
            say_table([change_row_headers(), *rows] if rows else [], language)
            say(Message("archive.impact", count=count, moved=len(changes)), language)
    return FAILED if changes else OK


@archive.command()
@archive_option
@common.json_option
@common.speaks
def rebuild(folder: Path, as_json: bool, chosen: Language | None) -> int:
    """Makes a new register, from the old log if that is whole, or else from the PDFs. Writers wait meanwhile."""
    language = chosen or default_language()
    done = rebuilding.rebuild(folder)
    if done.left_out:
        complain(InputError(done.left_out), language)
    signing.warn(done.warnings, language)
    if as_json:
        whole = done.from_log and not done.left_out
        facts = {"from": "log" if done.from_log else "files", "notes": done.notes, "nothing_lost": whole}
        say_json(facts | {"warnings": [warning.render(language) for warning in done.warnings]})
    else:
        key = "files" if not done.from_log else "log_with_faults" if done.left_out or done.warnings else "log"
        say(Message(f"archive.rebuilt_from_{key}", count=done.notes), language)
    return FAILED if done.left_out else OK


@archive.command()
@click.argument("target", type=PATH, metavar="DIR")
@archive_option
@common.json_option
@common.speaks
def backup(target: Path, folder: Path, as_json: bool, chosen: Language | None) -> int:
    """Copies the archive into DIR, a new folder, while others may go on working.

    It exits with 1 if the archive has a missing, changed or stray file, which the copy cannot make good.
    """
    language = chosen or default_language()
    with open_store(folder) as store, progress_bar(None, Message("tables.notes"), language) as bar:
        made = back_up(store, target, bar.update)
    if as_json:
        faults = [{"id": finding.id, "message": finding.message.render(language)} for finding in made.faults]
        say_json({"path": str(target), "notes": made.notes, "head": made.head, "findings": faults})
    else:
        say_findings(made.faults, language)
        key = "archive.backed_up_with_faults" if made.faults else "archive.backed_up"
        say(Message(key, count=made.notes, path=target, head=made.head), language)
    return FAILED if made.faults else OK
