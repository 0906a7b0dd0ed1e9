"""tribocheck verify"""

from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path

import click

from tribocheck.archive import catalogue
from tribocheck.archive.audit import against_register
from tribocheck.archive.store import open_store
from tribocheck.cli import common
from tribocheck.cli.common import FAILED, OK, PATH, default_language, say, say_json, say_table
from tribocheck.cli.rules import sound_library
from tribocheck.files import write_atomically
from tribocheck.messages import InputError, Language, Message
from tribocheck.reading.text_files import read_bytes
from tribocheck.verification import keys, verifying
from tribocheck.verification.conclusion import conclusion, recomputed_rows
from tribocheck.verification.findings import Finding, Verification
from tribocheck.verification.note_file import LARGEST_NOTE


def say_findings(findings: Iterable[Finding], language: Language) -> None:
    say_table([[Message(f"archive.finding_{each.status}"), each.message] for each in findings], language, indent="  ")


def say_recomputed(found: Verification, language: Language) -> None:
    if found.outcome:
        say(Message("archive.recomputed"), language)
        say_table(recomputed_rows(found.outcome, language), language, indent="  ")


def _write_uncommented(found: Verification, source: Path, target: Path) -> None:
    if found.note is None or "fault" in found.statuses("integrity"):
        raise InputError.of(Message("archive.nothing_to_cut"), source)
    if target.exists():
        raise InputError.of(Message("terminal.exists"), target)
    write_atomically(target, found.note.content)


@click.command()
@click.argument("note", type=PATH)
@click.option("--trust", multiple=True, type=PATH, metavar="CERT", help="A signer's certificate. May be repeated.")
@click.option(
    "--archive", "folder", type=PATH, metavar="DIR", help="Trust this archive's signers, and compare with it."
)
@click.option("--strict", is_flag=True, help="Exit with 1 unless the pages and the verdict are proven too.")
@click.option("--without-comments", "copy", type=PATH, metavar="FILE", help="Write the note as it was before them.")
@common.template_option
@common.json_option
@common.rules_option
@common.speaks
def verify(
    note: Path,
    trust: tuple[Path, ...],
    folder: Path | None,
    strict: bool,
    copy: Path | None,
    template: str,
    as_json: bool,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> int:
    """Verifies NOTE, a PDF, from the files that it carries: intact, of an earlier release, of other rules, or altered.

    It recomputes the results, makes the pages again, compares the note's rules with the installed ones, and validates
    each signature. It exits with 0 if the note is what it claims to be, even if its verdict is FAIL; with 1 if not.
    """
    language = chosen or default_language()
    content = read_bytes(note, LARGEST_NOTE)
    named = {keys.fingerprint(each) for path in trust for each in keys.read_certificates(path)}
    with sound_library(packs) as library, open_store(folder) if folder else nullcontext() as store:
        trusted = catalogue.trust_of(store) if store else lambda _: False
        trusts = (lambda signature: signature.fingerprint in named or trusted(signature)) if named or store else None
        filings = catalogue.filings_of(store) if store else None
        found = verifying.verify(content, str(note), library, trusts, template=template, filings=filings)
        found.findings += against_register(store, found) if store else []
    if copy:
        _write_uncommented(found, note, copy)
    if as_json:
        say_json(found.data(language))
    else:
        say(note)
        say_findings(found.findings, language)
        if not found.pages_proven and not found.faults:
            say_recomputed(found, language)
        for line in conclusion(found, language):
            say(line, language)
    return FAILED if found.faults or (strict and not (found.pages_proven and found.verdict_confirmed)) else OK
