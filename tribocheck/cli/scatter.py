"""tribocheck scatter"""

from pathlib import Path

import click

from tribocheck.cases.case_loader import load_case_file
from tribocheck.cli import common
from tribocheck.cli.common import EXIT_CODES, PATH, default_language, say, say_json
from tribocheck.engine.export import standards_data
from tribocheck.files import write_atomically
from tribocheck.messages import InputError, Language, Message
from tribocheck.packs.library import open_library
from tribocheck.studies import scatter as scattering
from tribocheck.units.printing import Amount
from tribocheck.wording.standards import standards_line
from tribocheck.wording.summary import omissions_line


@click.command()
@click.argument("case", type=PATH)
@click.option("--samples", default=2**16, type=click.IntRange(16, scattering.MOST_SAMPLES), show_default=True)
@click.option("-o", "--output", type=PATH, metavar="FILE", help="A chart, as .svg or .png.")
@common.json_option
@common.rules_option
@common.speaks
def scatter(
    case: Path, samples: int, output: Path | None, as_json: bool, packs: tuple[Path, ...], chosen: Language | None
) -> int:
    """Estimates how often CASE fails as its inputs scatter within their tolerances, and which of them drive it.

    It informs, and is no verdict: it exits with 1 if any sample fails, and also if the worst case does.
    """
    if output and output.suffix.lower() not in (".svg", ".png"):
        raise InputError.of(Message("tolerances.picture"), output)
    loaded = load_case_file(case, open_library(packs))
    language = chosen or loaded.header.language or default_language()
    with common.faults_in(language):
        found = scattering.scatter(loaded, samples)
        if output:
            from tribocheck.figures.plotting import plot_scatter

            picture = plot_scatter(found.utilisations, found.sensitivity, language, output.suffix.lower()[1:])
            write_atomically(output, picture)
    if as_json:
        say_json(scattering.scatter_data(found, language) | standards_data(loaded, language))
    else:
        _show(found, language)
        common.say_if_any(standards_line(loaded), language)
    return EXIT_CODES[found.verdict]


def _show(found: scattering.Scatter, language: Language) -> None:
    value, low, high = (Amount(each, in_unit="%", digits=3) for each in (found.probability, *found.interval))
    key = "tolerances.probability" if found.failures else "tolerances.bound"
    say(Message(key, value=value, low=low, high=high, count=found.samples), language)
    for key, count in (("tolerances.impossible", found.impossible), ("tolerances.unsettled", found.incomplete)):
        if count:
            say(Message(key, count=count), language)
    rows = [[name, Amount(round(share, 3), in_unit="%", digits=3)] for name, share in found.sensitivity.items()]
    common.say_table([[Message("note.quantity"), Message("tolerances.share")], *rows], language, indent="  ")
    said = {omission.id for omission in found.worst.not_checked}
    common.say_warnings([notice.message for notice in found.worst.warnings if notice.about not in said], language)
    say(Message("tolerances.verdict_stands", verdict=Message(f"results.{found.worst.verdict}")), language)
    if found.worst.not_checked:
        say(omissions_line(found.worst.not_checked), language)
