"""tribocheck materials"""

from pathlib import Path

import click

from tribocheck.cli import common
from tribocheck.cli.common import default_language, say, say_table
from tribocheck.cli.rules import sound_library
from tribocheck.messages import Joined, Language, Message
from tribocheck.note.content import property_text


@click.group()
def materials() -> None:
    """Lists and shows materials."""


@materials.command("list")
@common.rules_option
@common.speaks
def list_materials(packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Lists the materials, with their kinds and packs."""
    with sound_library(packs) as library:
        found = sorted(map(library.material, library.material_ids), key=lambda m: (m.spec.kind, m.spec.id.casefold()))
    rows = [[m.spec.id, m.spec.kind, m.spec.name, m.file.pack or Message("note.built_in")] for m in found]
    say_table(rows, chosen or default_language())


@materials.command()
@click.argument("name", nargs=-1, required=True)
@common.rules_option
@common.speaks
def show(name: tuple[str, ...], packs: tuple[Path, ...], chosen: Language | None) -> None:
    """Shows the properties of a material, with their source and conditions."""
    language = chosen or default_language()
    with sound_library(packs) as library:
        material = library.material(" ".join(name))
    spec = material.spec
    say(Joined([spec.name, f"({spec.id}, {spec.kind})"], " "), language)
    rows = [
        [key, p.label, property_text(p, language), "" if p.source == spec.source else p.source]
        for key, p in material.properties.items()
    ]
    say_table(rows, language, indent="  ")
    pack = Message("note.pack", name=material.file.pack) if material.file.pack else Message("note.built_in")
    facts = {
        "terminal.aliases": ", ".join(spec.aliases),
        "note.conditions": spec.conditions,
        "terminal.caution": spec.caution,
        "note.source": spec.source,
        "terminal.file": Joined([material.file.name, pack]),
    }
    for key, fact in facts.items():
        if fact:
            say(Joined([Message(key), fact], ": "), language)
