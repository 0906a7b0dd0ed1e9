"""The `tribocheck` command. Each subcommand's module is imported only when it is called."""

import gc
import io
import os
import sys
import traceback
from importlib import import_module

import click

from tribocheck.cli.common import BAD_INPUT, complain, default_language
from tribocheck.messages import Message
from tribocheck.version import __version__

INTERRUPTED = 130
# Name: the module that holds it, and its line in the overview.
COMMANDS = {
    "check": ("check", "Check cases and write their calculation notes."),
    "new": ("rules", "Write a commented case to start from."),
    "batch": ("batch", "Check a table of designs, from CSV or Excel."),
    "sweep": ("sweep", "Run one or two inputs over a range, to a table or a chart."),
    "size": ("size", "Find the range of one input over which a case passes."),
    "scatter": ("scatter", "Estimate how often a case with tolerances fails."),
    "verify": ("verify", "Recompute a note from the files inside it, and check its pages and signatures."),
    "archive": ("archive", "Keep, sign and audit notes."),
    "serve": ("serve", "Open a page with forms, on this computer."),
    "rules": ("rules", "List, show and test rules."),
    "materials": ("materials", "List, show and import materials."),
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"tribocheck.cli.{COMMANDS[cmd_name][0]}"), cmd_name)
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in COMMANDS.items()])


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="tribocheck")
def tribocheck() -> None:
    """Checks friction elements of machines by a classical and a refined method.

    \b
    To begin:
      tribocheck rules list
      tribocheck new RULE -o case.yaml
      tribocheck check case.yaml

    Exit codes: 0 pass, 1 fail, 2 bad input or work not done, 3 incomplete.
    """


def main() -> None:
    # Imports make many objects and no garbage; collecting among them, and again on leaving, is a fifth of a short run.
    gc.set_threshold(1_000_000)
    # Nothing here needs a pool of threads for linear algebra, or a search for pydantic's plugins.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        # On Windows click would expand ~ and [ ] in every argument, a waiver's text included.
        code = tribocheck.main(prog_name="tribocheck", standalone_mode=False, windows_expand_args=False)
    except click.ClickException as error:
        error.show()
        code = BAD_INPUT
    except click.Abort:
        code = INTERRUPTED
    except SystemExit as leaving:
        # click leaves with 1 on a closed pipe, and 1 means a failed design.
        code = BAD_INPUT if leaving.code == 1 else leaving.code
    except Exception as error:
        if os.environ.get("TRIBOCHECK_DEBUG"):
            traceback.print_exc()
        complain(Message("terminal.internal_error", problem=f"{type(error).__name__}: {error}"), default_language())
        code = BAD_INPUT
    gc.freeze()
    sys.exit(code)
