"""tribocheck size"""

from pathlib import Path

import click

from tribocheck.cases.case_loader import load_case_file
from tribocheck.cli import common
from tribocheck.cli.common import EXIT_CODES, PATH, default_language, say, say_json, say_warnings
from tribocheck.cli.progress import progress_bar
from tribocheck.engine.export import standards_data
from tribocheck.messages import Language, Message
from tribocheck.packs.library import open_library
from tribocheck.studies import choosing, sizing
from tribocheck.wording.choosing import choice_lines, choice_tables, choice_warnings
from tribocheck.wording.sizing import sizing_lines, sizing_warnings
from tribocheck.wording.standards import standards_line


@click.command()
@click.argument("case", type=PATH)
@click.option("--for", "key", required=True, metavar="INPUT", help="The input to size.")
@common.json_option
@common.rules_option
@common.speaks
def size(case: Path, key: str, as_json: bool, packs: tuple[Path, ...], chosen: Language | None) -> int:
    """Finds the range of one input over which CASE passes, and the check that bounds each end.

    For a choice, such as a designation, and for `material`, it lists those that pass, the smallest first.

    Printed bounds are rounded to the safe side. It exits with 0 if a range exists, 1 if every value fails, and 3 if a
    required check cannot be made.
    """
    library = open_library(packs)
    loaded = load_case_file(case, library)
    language = chosen or loaded.header.language or default_language()
    with common.faults_in(language), progress_bar(None, Message("tables.values_tried"), language) as bar:
        answer: choosing.Choosing | sizing.Sizing
        if choosing.is_choice(loaded, key):
            answer = choosing.choose(loaded, key, library, bar.update)
        else:
            answer = sizing.size(loaded, key, bar.update)
    amendments = None
    if choosing.is_of_materials(loaded, key):
        amendments = library.amendments_for(loaded.rule)
    if as_json:
        data = (
            choosing.choosing_data(answer, language)
            if isinstance(answer, choosing.Choosing)
            else sizing.sizing_data(answer, language)
        )
        say_json(data | standards_data(loaded, language, amendments))
        return EXIT_CODES[answer.verdict]
    if isinstance(answer, choosing.Choosing):
        _list_choices(answer, language)
    else:
        for line in sizing_lines(answer):
            say(line, language)
        say_warnings(sizing_warnings(answer), language)
    common.say_if_any(standards_line(loaded, amendments), language)
    return EXIT_CODES[answer.verdict]


def _list_choices(choices: choosing.Choosing, language: Language) -> None:
    for heading, rows in choice_tables(choices, language):
        if heading:
            say(heading, language)
        common.say_table(rows, language)
    for line in choice_lines(choices):
        say(line, language)
    say_warnings(choice_warnings(choices), language)
