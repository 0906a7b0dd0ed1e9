"""From a rule's file, its blocks, tables and amendments to a rule that is known to be sound."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tribocheck.formula.lookup import LookupTable
from tribocheck.kernels.registry import FUNCTIONS
from tribocheck.messages import InputError, Message, Text
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.material import MaterialFile
from tribocheck.model.ordering import Cycle, in_order
from tribocheck.model.parts import Source
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Provenance, Rule
from tribocheck.model.rule_file import BlockFile, RuleFile
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.packs.amending import amend
from tribocheck.packs.blocks import Assembly
from tribocheck.packs.nesting import included_blocks, nesting_faults
from tribocheck.packs.parsed import Parsed
from tribocheck.packs.releases import unrecorded
from tribocheck.packs.shorthands import Shorthands
from tribocheck.packs.slips import SlipFinder
from tribocheck.packs.table_loader import TablePart, load_table

MOST_STEPS = 300


@dataclass(frozen=True)
class Surroundings:
    """What a rule may draw on from its library."""

    blocks: Mapping[str, Parsed[BlockFile]]
    amendments: Sequence[Parsed[AmendmentFile]]
    materials: Sequence[Parsed[MaterialFile]]
    table_file: Callable[[SourceFile, str], SourceFile | None]  # by the file that names it, and its name


def load_rule(parsed: Parsed[RuleFile], around: Surroundings) -> Rule:
    assembly = Assembly(parsed.document, faults=nesting_faults(parsed, around.blocks))
    _stop_on_faults(assembly)
    used = {block.id: block for _, block in included_blocks(parsed, around.blocks)}
    assembly.gather(parsed.spec, used)
    amend(assembly, around.amendments, set(parsed.spec.later_names))
    spec = assembly.build(parsed.spec)
    if len(spec.steps) > MOST_STEPS:
        assembly.report(Message("reading.too_many", limit=MOST_STEPS), "steps")
    _stop_on_faults(assembly)

    parts = _table_parts(parsed, list(used.values()), around)
    listed = {given.choices_from for given in spec.inputs.values()}
    tables = {name: load_table(name, its_parts, name in listed) for name, its_parts in parts.items()}
    inputs = {name: _with_choices(given, tables, around.materials) for name, given in spec.inputs.items()}
    lookups = {name: function for table in tables.values() for name, function in table.functions()}
    spec = Shorthands(spec.model_copy(update={"inputs": inputs}), {**FUNCTIONS, **lookups}, assembly).spec
    _stop_on_faults(assembly)

    own_examples = tuple(example for amendment in around.amendments for example in amendment.spec.examples)
    table_files = dict.fromkeys(part.file for its_parts in parts.values() for part in its_parts if part.file)
    files = (
        parsed.file,
        *(block.file for block in used.values()),
        *(amendment.file for amendment in around.amendments),
        *table_files,
    )
    # The tests audit these very files, so each run need not.
    is_as_released = parsed.trusted and not any(file.pack for file in files) and not unrecorded(files)
    sources: list[Parsed[Any]] = [parsed, *used.values(), *around.amendments]
    of_packs = [source.document for source in sources if source.file.pack]
    pack_parts = frozenset(
        (section, name)
        for section in ("steps", "checks")
        for name in getattr(spec, section)
        if (parsed.file.pack and section == "checks")
        or any(assembly.origins[section, name][0] is document for document in of_packs)
    )
    slips = SlipFinder(spec, (*spec.examples, *own_examples), lookups, assembly, pack_parts, meant=is_as_released)
    steps, loops = slips.spec.steps, dict[str, tuple[str, ...]]()
    try:
        steps, loops = in_order(steps)
    except Cycle as cycle:
        assembly.report(cycle.message, "steps", cycle.step)
    rule = Rule(
        slips.spec.model_copy(update={"inputs": _limits_last(slips.spec), "steps": steps}),
        files,
        Provenance(
            pack_parts=pack_parts,
            fault_at=assembly.fault,
            suspects=tuple(slips.suspects),
            examples=own_examples if around.amendments else spec.examples,
        ),
        tables,
        loops,
        tuple(
            Amendment(amendment.spec.id, spec.id, amendment.spec.source, amendment.file)
            for amendment in around.amendments
        ),
        any(amendment.spec.material_required for amendment in around.amendments),
    )
    if not is_as_released:
        from tribocheck.packs.rule_audit import RuleAudit

        RuleAudit(rule, assembly).run()
    _stop_on_faults(assembly)
    return rule


def _stop_on_faults(assembly: Assembly) -> None:
    if assembly.faults:
        raise InputError(assembly.faults)


def _table_parts(
    parsed: Parsed[RuleFile], blocks: list[Parsed[BlockFile]], around: Surroundings
) -> dict[str, list[TablePart]]:
    parts: dict[str, list[TablePart]] = {}
    files: list[Parsed[RuleFile] | Parsed[BlockFile] | Parsed[AmendmentFile]] = [*blocks, parsed, *around.amendments]
    for source in files:
        for name, table in source.spec.tables.items():
            amendment = None
            if isinstance(source.spec, AmendmentFile):
                amendment = Amendment(source.spec.id, parsed.id, source.spec.source, source.file)
                table = table.model_copy(
                    update={"source": table.source or Source.model_construct(note=source.spec.source)}
                )
            elif name in parts:
                continue
            if source.file.pack and table.file and not (amendment or table.columns or table.optional_columns):
                # A shipped file may have gained columns since the pack's amendments gave rows for it.
                shipped = (listed for block in around.blocks.values() for listed in block.spec.tables.values())
                table = table.model_copy(
                    update={
                        "optional_columns": next(
                            (listed.optional_columns for listed in shipped if listed.file == table.file), ()
                        )
                    }
                )
            file = around.table_file(source.file, table.file) if table.file else None
            parts.setdefault(name, []).append(TablePart(table, source.document, file, amendment))
    return parts


def _with_choices(spec: Input, tables: Mapping[str, LookupTable], materials: Sequence[Parsed[MaterialFile]]) -> Input:
    if spec.kind.name == "material":
        taken = [material.spec for material in materials if material.kind in spec.kinds]
        aliases = {material.id: material.names for material in taken}
        return spec.model_copy(
            update={"choices": {material.id: material.name for material in taken}, "aliases": aliases}
        )
    if table := tables.get(spec.choices_from or ""):
        choices = {word: Text(word, word) for word in table.keys[0].entries}
        # An amendment may have dropped the row that an alias is for.
        aliases = {word: ways for word, ways in spec.aliases.items() if word in choices or not table.amended}
        return spec.model_copy(update={"choices": choices, "aliases": aliases})
    return spec


def _limits_last(spec: RuleFile) -> dict[str, Input]:
    """A block's sizes would otherwise follow the rule's own limits."""
    compared = {name for check in spec.checks.values() for name in check.that.names}
    return dict(sorted(spec.inputs.items(), key=lambda item: item[1].optional and item[0] in compared))
