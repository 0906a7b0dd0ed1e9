"""Prints the table of docs/speed.md. Name some benchmarks to run only those."""

import sys

from benchmarks import archives, arrays, bearings, commands, language, mechanisms, sizing, workbooks

# Processes come first: a child's peak memory counts that of the parent which started it.
BENCHMARKS = (
    commands.batch,
    commands.tolerances,
    sizing.sizing,
    mechanisms.mechanisms,
    workbooks.workbooks,
    commands.start_up,
    commands.note,
    arrays.pivots,
    arrays.hertz,
    bearings.lives,
    language.lookups,
    language.roots,
    archives.archive,
)

print("| Work | Against | Target | Measured |\n|---|---|---|---|")
for benchmark in BENCHMARKS:
    if benchmark.__name__ in sys.argv[1:] or len(sys.argv) == 1:
        for row in benchmark():
            print(
                f"| {row.work} | {row.against} | {row.target} | {row.measured}{'' if row.holds else ', **missed**'} |",
                flush=True,
            )
