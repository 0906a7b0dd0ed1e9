"""From a rule's file and its blocks to a rule that is known to be sound."""

import graphlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic

from tribocheck.messages import InputError, Message, did_you_mean
from tribocheck.model.rule import Rule, Standing
from tribocheck.model.rule_file import BlockFile, Input, RuleFile, Step
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.blocks import Assembly
from tribocheck.packs.rule_audit import RuleAudit
from tribocheck.packs.slips import SlipFinder
from tribocheck.reading.document import AnySchema, Document

MOST_STEPS = 300


@dataclass(frozen=True)
class Parsed(Generic[AnySchema]):
    spec: AnySchema
    document: Document
    file: SourceFile


def load_rule(parsed: Parsed[RuleFile], blocks: Mapping[str, Parsed[BlockFile]]) -> Rule:
    assembly = Assembly(parsed.document)
    for index, use in enumerate(parsed.spec.include):
        if use.block not in blocks:
            unknown = Message("rules.unknown_block", name=use.block, remedy=did_you_mean(use.block, blocks))
            assembly.report(unknown, "include", index)
    _stop_on_faults(assembly)
    used = {use.block: blocks[use.block] for use in parsed.spec.include}
    spec = assembly.build(parsed.spec, {name: (block.spec, block.document) for name, block in used.items()})
    if len(spec.steps) > MOST_STEPS:
        assembly.report(Message("reading.too_many", limit=MOST_STEPS), "steps")
    _stop_on_faults(assembly)
    spec = spec.model_copy(update={"inputs": _limits_last(spec), "steps": _in_order(spec.steps, assembly)})
    slips = SlipFinder(spec, assembly)
    rule = Rule(slips.spec, (parsed.file, *(block.file for block in used.values())), Standing(tuple(slips.suspects)))
    RuleAudit(rule, assembly).run()
    _stop_on_faults(assembly)
    return rule


def _stop_on_faults(assembly: Assembly) -> None:
    if assembly.faults:
        raise InputError(assembly.faults)


def _limits_last(spec: RuleFile) -> dict[str, Input]:
    """A block's sizes would otherwise follow the rule's own limits."""
    compared = {name for check in spec.checks.values() for name in check.that.names}
    return dict(sorted(spec.inputs.items(), key=lambda item: item[1].optional and item[0] in compared))


def _in_order(steps: dict[str, Step], assembly: Assembly) -> dict[str, Step]:
    """As written, except that a step moves ahead of the first one that needs it."""
    needs = {}
    for name, step in steps.items():
        trees = [step.when, *(tree for variant in step.variants for tree in (variant.when, variant.formula) if tree)]
        used = {other for tree in trees for other in tree.names}
        needs[name] = [other for other in steps if other in used]
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1][::-1]
        assembly.report(Message("rules.cycle", names=" → ".join(cycle)), "steps", cycle[0])
        return steps
    ordered: dict[str, Step] = {}

    def place(name: str) -> None:
        if name not in ordered:
            for needed in needs[name]:
                place(needed)
            ordered[name] = steps[name]

    for name in steps:
        place(name)
    return ordered
