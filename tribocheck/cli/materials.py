"""tribocheck materials"""

from pathlib import Path

import click

from tribocheck.cli import common
from tribocheck.cli.common import default_language, say, say_table
from tribocheck.cli.rules import sound_library
from tribocheck.messages import Joined, Language, Message
from tribocheck.packs.library import pack_folders
from tribocheck.packs.pack_files import is_pack
from tribocheck.wording.materials import property_text
from tribocheck.wording.standards import amendments_line


@click.group()
def materials() -> None:
    """Lists, shows and imports materials."""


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
        for key, offers in material.offers.items()
        for p in offers
    ]
    say_table(rows, language, indent="  ")
    pack = Message("note.pack", name=material.file.pack) if material.file.pack else Message("note.built_in")
    facts = {
        "terminal.aliases": ", ".join(spec.aliases),
        "note.conditions": spec.conditions,
        "terminal.caution": material.cautions and Joined(material.cautions, " "),
        "note.source": spec.source,
        "terminal.file": Joined([material.file.name, pack]),
    }
    for key, fact in facts.items():
        if fact:
            say(Joined([Message(key), fact], ": "), language)
    if material.amendments:
        say(amendments_line(material.amendments), language)


@materials.command("import")
@click.argument("table", type=common.PATH)
@click.option("--into", "pack", required=True, type=common.PATH, metavar="PACK", help="The pack's folder.")
@click.option("--sheet", metavar="NAME", help="The workbook's sheet to read, if not the one that is found.")
@click.option("--replace", is_flag=True, help="Overwrite the pack's materials of the same id.")
@common.rules_option
@common.speaks
def import_table(
    table: Path, pack: Path, sheet: str | None, replace: bool, packs: tuple[Path, ...], chosen: Language | None
) -> None:
    """Writes a material file for each row of TABLE, a CSV or Excel file: all of them, or none.

    Its headers are id, name, kind, source, and properties with their units, such as "allowable_pressure [MPa]".
    """
    from tribocheck.tables.material_import import import_materials

    language = chosen or default_language()
    others = [folder for folder in pack_folders(packs) if folder.resolve() != pack.resolve()]
    with sound_library((*others, *[pack] * is_pack(pack))) as library:
        done = import_materials(table, pack, library, sheet, replace)
    if done.passed_through:
        common.say_warnings([Message("materials.not_imported", names=Joined(done.passed_through))], language)
    if done.set_aside:
        say(Message("materials.rows_left", rows=Joined(done.set_aside)), language)
    say(
        Message("materials.imported", count=len(done.written), unchanged=done.unchanged, path=pack / "materials"),
        language,
    )
