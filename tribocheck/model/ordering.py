"""Puts a rule's steps in the order in which they can be found."""

import graphlib
from collections.abc import Iterable, Mapping

from tribocheck.messages import Message, Refusal
from tribocheck.model.rule_file import Step


class Cycle(Refusal):
    """Steps that cannot be put in order, and the one at which to say so."""

    def __init__(self, message: Message, step: str) -> None:
        super().__init__(message)
        self.step = step


def operands(step: Step) -> set[str]:
    trees = [step.when, *(tree for variant in step.variants for tree in (variant.when, variant.formula) if tree)]
    return {name for tree in trees for name in tree.names}


def behind(names: Iterable[str], steps: Mapping[str, Step], stop: str = "") -> set[str]:
    """The names, and all that they may be found from, short of the step `stop`."""
    found, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending += operands(steps[name]) if name in steps and name != stop else ()
    return found


def _loop(name: str, steps: Mapping[str, Step]) -> tuple[set[str], set[str]] | None:
    """For a root: the steps of its equation that depend on it, and what must be known before it is sought."""
    step = steps[name]
    roots = [variant.formula for variant in step.variants if variant.formula and variant.formula.op == "root"]
    if not roots:
        return None
    in_equation = behind((other for root in roots for other in root.args[0].names), steps, stop=name)
    inner = {other for other in in_equation - {name} if other in steps and name in behind([other], steps, stop=name)}
    before = {other for each in (name, *inner) for other in operands(steps[each])} - inner - {name}
    trees = [step.when, *(v.when for v in step.variants), *(bound for root in roots for bound in root.args[1:])]
    trees += [v.formula for v in step.variants if v.formula and v.formula not in roots]
    return inner, before | {other for tree in trees for other in tree.names}


def in_order(steps: Mapping[str, Step]) -> tuple[dict[str, Step], dict[str, tuple[str, ...]]]:
    """The steps as written, but each ahead of the first that needs it; and the inner steps of each root."""
    loops = {name: loop for name in steps if (loop := _loop(name, steps))}
    for name, (inner, _) in loops.items():
        if nested := inner & set(loops):
            raise Cycle(Message("lookups.root_within_root", name=name, other=min(nested)), name)
    used = {name: loops[name][1] if name in loops else operands(step) for name, step in steps.items()}
    position = {name: index for index, name in enumerate(steps)}
    needs = {name: sorted(others & position.keys(), key=position.__getitem__) for name, others in used.items()}
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        names = error.args[1][::-1]
        raise Cycle(Message("rules.cycle", names=" → ".join(names)), names[0]) from None
    ordered: dict[str, Step] = {}

    def place(name: str) -> None:
        if name not in ordered:
            for needed in needs[name]:
                place(needed)
            ordered[name] = steps[name]

    for name in steps:
        place(name)
    return ordered, {name: tuple(each for each in ordered if each in inner) for name, (inner, _) in loops.items()}
