"""tribocheck new, and tribocheck rules"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from tribocheck.cli import common
from tribocheck.cli.common import FAILED, OK, complain, default_language, say, say_file, say_json, say_table
from tribocheck.files import write_atomically
from tribocheck.laws.pack_tests import library_advice, library_faults
from tribocheck.messages import InputError, Language, Message, Refusal
from tribocheck.packs.json_schemas import SCHEMA_NAMES, json_schema
from tribocheck.packs.library import Library, open_library
from tribocheck.wording.new_case import new_case
from tribocheck.wording.reference import rule_reference


@contextmanager
def sound_library(packs: tuple[Path, ...]) -> Iterator[Library]:
    """An unknown name inside the block is bad input."""
    library = open_library(packs)
    library.require_sound()
    try:
        yield library
    except Refusal as refusal:
        raise InputError.of(refusal.message) from None


@click.command()
@click.argument("rule")
@click.option("-o", "--output", type=common.PATH, metavar="FILE", help="The new file. Without it, the case is printed.")
@common.rules_option
@common.speaks
def new(rule: str, output: Path | None, packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Writes a commented case for RULE that passes. Put your own numbers into it.

    \b
      tribocheck new RULE -o case.yaml

    `tribocheck rules list` shows the rules.
    """
    with sound_library(packs) as library:
        text = new_case(library.rule(rule), chosen or default_language())
    if output is None:
        say_file(text)
    elif output.exists():
        raise InputError.of(Message("terminal.exists"), output)
    else:
        write_atomically(output, text.encode())


@click.group()
def rules() -> None:
    """Lists, shows and tests rules."""


@rules.command("list")
@common.rules_option
@common.speaks
def list_rules(packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Lists the rules, with their versions and packs."""
    with sound_library(packs) as library:
        parsed = map(library.rule_file, library.rule_ids)
        rows = [[p.spec.id, p.spec.version, p.spec.title, p.file.pack or Message("note.built_in")] for p in parsed]
    say_table(rows, chosen or default_language())


@rules.command()
@click.argument("rule")
@common.rules_option
@common.speaks
def show(rule: str, packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Shows the inputs, formulas, checks and sources of RULE."""
    with sound_library(packs) as library:
        say(rule_reference(library.rule(rule), chosen or default_language()).rstrip())


@rules.command("test")
@common.rules_option
@common.speaks
def test_rules(packs: tuple[Path, ...], chosen: Language | None) -> int:
    """Loads every pack, checks its dimensions, runs its worked examples, and tries the laws of a verdict on its rules.

    It exits with 1 on any fault. It also advises, without failing, on checked values that no example expects, on
    what nothing uses, and on absurd figures that would pass in silence.
    """
    library, language = open_library(packs), chosen or default_language()
    common.say_warnings([message for _, message, _ in library.warnings], language)
    if faults := library_faults(library):
        complain(InputError(faults), language)
        return FAILED
    for advice in library_advice(library):
        say(Message("terminal.advice", text=advice), language)
    examples = sum(len(library.rule(name).spec.examples) for name in library.rule_ids)
    counts = {"rules": len(library.rule_ids), "materials": len(library.material_ids), "examples": examples}
    say(Message("terminal.rules_hold", **counts), language)
    return OK


@rules.command()
@click.argument("what", required=False, type=click.Choice(SCHEMA_NAMES))
@click.option("-o", "--output", type=common.PATH, metavar="FILE", help="Write it to this file instead.")
@common.rules_option
@common.speaks
def schema(what: str | None, output: Path | None, packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Prints a JSON Schema, for completion in an editor. With no argument, all of them under their names."""
    with sound_library(packs) as library:
        schemas = {name: json_schema(name, library, chosen or default_language()) for name in SCHEMA_NAMES}
    wanted = schemas[what] if what else schemas
    if output:
        write_atomically(output, json.dumps(wanted, indent=1).encode() + b"\n")
    else:
        say_json(wanted, indent=1)
