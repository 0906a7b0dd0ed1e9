"""tribocheck batch"""

from pathlib import Path

import click

from tribocheck.cases.case_loader import load_case_file
from tribocheck.cli import common
from tribocheck.cli.common import BAD_INPUT, EXIT_CODES, PATH, complain, default_language, say, say_warnings
from tribocheck.cli.progress import progress_bar
from tribocheck.messages import InputError, Joined, Language, Message
from tribocheck.packs.library import open_library
from tribocheck.tables.batch import Batch
from tribocheck.wording.standards import standards_line
from tribocheck.wording.summary import omissions_line


@click.command()
@click.argument("table", type=PATH)
@click.option("--base", required=True, type=PATH, metavar="CASE", help="The case that fills in what a row leaves out.")
@click.option("-o", "--output", required=True, type=PATH, metavar="RESULTS", help="A .csv or .xlsx file.")
@click.option("--sheet", metavar="NAME", help="The workbook's sheet to read, if not the one that is found.")
@click.option("--notes", type=PATH, metavar="DIR", help="Also write each row's note into this folder.")
@common.template_option
@common.rules_option
@common.speaks
def batch(
    table: Path,
    base: Path,
    output: Path,
    sheet: str | None,
    notes: Path | None,
    template: str,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> int:
    """Checks each row of TABLE, a CSV, XLSX, ODS or XLS file with one design in a row.

    A header is an input's name or label, or material, basis or title. Its unit stands in the header, as in
    "axial_load [kN]", or in the cell. Other columns are passed through. A bad row gets the verdict "error", and the
    others go on. Subheadings, totals and notes get no verdict. The exit code is that of the worst row, as for check.
    """
    common.refuse_overwriting(output, table, base)
    library = open_library(packs)
    case = load_case_file(base, library)
    language = chosen or case.header.language or default_language()
    with common.faults_in(language):
        work = Batch(table, case, library, language, sheet)
        for other in work.table.other_sheets:
            complain(Message("tables.other_sheet", name=other), language)
        with progress_bar(work.table.expected_rows, Message("tables.rows"), language) as bar:
            tally = work.run(output, bar.update, keep_cases=notes is not None)
    if tally.faults:
        complain(InputError(tally.faults), language)
    if work.table.is_one_of_several:
        say(Message("tables.sheet_read", name=work.table.sheet), language)
    if tally.passed_through:
        say(Message("tables.passed_through", names=Joined(list(tally.passed_through))), language)
    say_warnings(tally.warnings.values(), language)
    if tally.set_aside:
        more = [Message("reading.more_faults", count=rest)] if (rest := tally.set_aside - len(tally.asides)) else []
        say(Joined([Message("rows.set_aside", count=tally.set_aside), *tally.asides, *more], "\n  "), language)
    say(Message("tables.tally", **tally.verdicts, warned=tally.warned, path=output), language)
    if tally.omissions:
        say(omissions_line(list(tally.omissions.values())), language)
    common.say_if_any(standards_line(case, library.amendments_for(case.rule)), language)
    codes = [EXIT_CODES[verdict] for verdict, count in tally.verdicts.items() if count]
    if notes:
        from tribocheck.tables.checking.notes import write_notes

        with progress_bar(len(tally.cases), Message("tables.notes"), language) as bar:
            faults = write_notes(tally.cases, notes, packs, language, template, bar.update)
        if faults:
            complain(InputError(faults), language)
            return BAD_INPUT
        say(Message("tables.notes_written", count=len(tally.cases), path=notes), language)
    return common.worst_exit(codes)
