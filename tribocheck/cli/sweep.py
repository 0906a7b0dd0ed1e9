"""tribocheck sweep"""

from pathlib import Path

import click

from tribocheck.cases.case_loader import load_case_file
from tribocheck.cli import common
from tribocheck.cli.common import PATH, default_language, say, say_warnings
from tribocheck.engine.checking import outcome_of
from tribocheck.engine.verdicts import ROW_VERDICTS
from tribocheck.figures.charts import sweep_chart, sweep_map
from tribocheck.files import write_atomically
from tribocheck.messages import InputError, Language, Message, did_you_mean
from tribocheck.packs.library import open_library
from tribocheck.studies import sweep as sweeping
from tribocheck.tables.results.sweep_table import write_sweep
from tribocheck.tables.results.writing import TABLE_SUFFIXES
from tribocheck.wording.standards import standards_line
from tribocheck.wording.summary import omissions_line

PICTURE_SUFFIXES = (".svg", ".png")
MOST_POINTS = 1_000_000


@click.command()
@click.argument("case", type=PATH)
@click.option("--vary", required=True, multiple=True, metavar="INPUT=FROM..TO", help="Give it twice for a map.")
@click.option("--points", default=51, type=click.IntRange(min=2), show_default=True, help="Along each input.")
@click.option("--show", multiple=True, metavar="VALUE", help="A value to plot, in place of the rule's own choice.")
@click.option("-o", "--output", required=True, type=PATH, metavar="FILE", help="A .csv, .xlsx, .svg or .png file.")
@common.rules_option
@common.speaks
def sweep(
    case: Path,
    vary: tuple[str, ...],
    points: int,
    show: tuple[str, ...],
    output: Path,
    packs: tuple[Path, ...],
    chosen: Language | None,
) -> None:
    """Runs one input of CASE over a range, to a table or a chart; or two inputs, to a table or a pass/fail map.

    \b
    For example:
      tribocheck sweep case.yaml --vary "inner_radius=0 mm..90 mm" -o chart.svg

    It exits with 0 once the file is written, whatever the verdicts in it.
    """
    suffix = output.suffix.lower()
    if suffix not in TABLE_SUFFIXES + PICTURE_SUFFIXES:
        raise InputError.of(Message("tables.bad_suffix", suffixes=", ".join(TABLE_SUFFIXES + PICTURE_SUFFIXES)), output)
    loaded = load_case_file(case, open_library(packs))
    language = chosen or loaded.header.language or default_language()
    with common.faults_in(language):
        if len(vary) > 2 or points ** len(vary) * len(loaded.designs) > MOST_POINTS:
            raise InputError.of(Message("tables.too_many_points", limit=MOST_POINTS // len(loaded.designs)))
        known = [name for name, step in loaded.rule.steps.items() if step.kind.numeric]
        for name in set(show) - set(known):
            raise InputError.of(
                Message("formula.unknown_symbol", name=name, remedy=did_you_mean(name, known)), "--show"
            )
        axes = [sweeping.read_axis(loaded.rule, typed, points) for typed in vary]
        notices = sweeping.variation_warnings(loaded, [axis.name for axis in axes])
        swept = sweeping.sweep(loaded, *axes)
        if suffix in TABLE_SUFFIXES:
            write_sweep(swept, axes, output, language)
        elif len(axes) == 2:
            write_atomically(output, sweep_map(swept, axes, language, suffix[1:]))
        else:
            write_atomically(output, sweep_chart(outcome_of(loaded), swept, axes[0], show, language, suffix[1:]))
    say_warnings([*(n.message for n in notices + swept.warnings), *(bad.fault for bad in swept.bad_inputs)], language)
    counts = {verdict: int((swept.codes == code).sum()) for code, verdict in enumerate(ROW_VERDICTS)}
    say(Message("tables.sweep_tally", **counts, path=output), language)
    if swept.not_checked:
        say(omissions_line(swept.not_checked), language)
    common.say_if_any(standards_line(loaded), language)
