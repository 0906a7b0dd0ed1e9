"""Gives each °C and °F literal of a rule its meaning, and finds the formulas that look like slips of units."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from tribocheck.formula.conversions import SPEED, Products, counting_cycles, find_conversion
from tribocheck.formula.functions import Functions
from tribocheck.formula.revolutions import RevolutionFinder, counts_revolutions
from tribocheck.formula.temperatures import settle_temperatures
from tribocheck.formula.tree import Node
from tribocheck.messages import Fault, Message, Refusal
from tribocheck.model.example import Example
from tribocheck.model.figures import Chart, Panel
from tribocheck.model.ordering import behind
from tribocheck.model.quantity import Input
from tribocheck.model.rule_file import Check, Remark, RuleFile, Step, Variant
from tribocheck.model.schema import Schema
from tribocheck.packs.blocks import Assembly
from tribocheck.reading.document import KeyPath
from tribocheck.units.kinds import NUMBER, Kind

_NO_FORMULAS = ("solves", "sketch", "examples", "starter", "include", "in_units", "tables", "choices", "aliases")


def _tested_parts(spec: RuleFile, examples: Sequence[Example], expected: set[str]) -> set[KeyPath]:
    """The checks whose utilisation an example expects, and the steps on which those or an expected value rest."""
    checks = {name for example in examples for name in example.utilisations if name in spec.checks}
    of_checks = [name for check in checks for name in (spec.checks[check].utilisation or spec.checks[check].that).names]
    steps = behind([*expected, *of_checks], spec.steps)
    return {*(("checks", name) for name in checks), *(("steps", name) for name in steps)}


class SlipFinder:
    def __init__(
        self,
        spec: RuleFile,
        examples: Sequence[Example],
        lookups: Functions,
        assembly: Assembly,
        pack_parts: Collection[KeyPath],
        meant: bool,
    ) -> None:
        """`meant` says that no formula is suspect. `pack_parts` are the steps and checks that a pack answers for."""
        self.pack_parts = pack_parts
        self.all_meant = meant
        self.lookups = lookups
        self.assembly = assembly
        self.suspects: list[Fault] = []
        self.kinds = {name: quantity.kind for name, quantity in {**spec.steps, **spec.inputs}.items()}
        self.expected = {name for example in examples for name in example.expected_steps}
        self.formulas = {
            name: formula
            for name, step in spec.steps.items()
            if len(step.variants) == 1 and (formula := step.variants[0].formula)
        }
        self.symbols = {name: quantity.symbol or name for name, quantity in {**spec.steps, **spec.inputs}.items()}
        speeds = [name for name, kind in self.kinds.items() if kind == SPEED and counts_revolutions(self.symbols[name])]
        self.revolutions = RevolutionFinder(Products(self.kinds, self.formulas), speeds)
        self.tested = _tested_parts(spec, examples, self.expected)
        self.spec: RuleFile = self._settled(spec, (), None, True)

    def _gives(self, part: Schema, key: str, path: KeyPath) -> Kind | None:
        """The kind that a formula must give; None for a condition, and where it does not matter."""
        match part, key:
            case Variant(), "formula":
                return self.kinds[str(path[1])]
            case Input(kind=kind), "usual":
                return kind
            case Check(), "utilisation":
                return NUMBER
            case Remark(instead_of=name), "printed":
                return self.kinds.get(name or "")
            case (Chart(vary=name), "start" | "stop" | "at") | (Panel(value=name), "limit"):
                return self.kinds.get(name)
        return None

    def _settled(self, part: Any, path: KeyPath, gives: Kind | None, meant: bool) -> Any:
        """`meant` also holds outside steps and checks, where no slip can change a verdict unseen."""
        if isinstance(part, Node) and part.op == "root":
            kinds = (None, gives, gives)
            return replace(
                part,
                args=tuple(self._formula(arg, path, kind, meant) for arg, kind in zip(part.args, kinds, strict=True)),
            )
        if isinstance(part, Node):
            return self._formula(part, path, gives, meant)
        if isinstance(part, Schema):
            meant = bool(part.meant) if isinstance(part, Step | Variant | Check) else meant
            changed = {
                key: self._settled(value, (*path, key), self._gives(part, key, path), meant)
                for key, value in part
                if key not in _NO_FORMULAS
            }
            return part.model_copy(update=changed)
        if isinstance(part, tuple):
            return tuple(self._settled(item, (*path, index), gives, meant) for index, item in enumerate(part))
        if isinstance(part, dict):
            return {key: self._settled(value, (*path, key), None, meant) for key, value in part.items()}
        return part

    def _formula(self, formula: Node, path: KeyPath, gives: Kind | None, meant: bool) -> Node:
        try:
            formula, doubt = settle_temperatures(
                counting_cycles(formula, self.kinds, gives), self.kinds, gives, self.lookups
            )
        except Refusal as refusal:
            self.assembly.report(refusal.message, *path)
            return formula
        if meant or self.all_meant:
            return formula
        # What may well be right is settled by an example that expects the very value.
        shown = path[0] == "steps" and path[-1] == "formula" and path[1] in self.expected
        if doubt == "mixed" or (doubt and not shown):
            self.suspects.append(self.assembly.fault(Message(f"rules.temperature_{doubt}"), *path))
        found = find_conversion(formula, self.kinds, self.formulas, gives)
        if found and (found.certain or not shown):
            message = Message(f"rules.converts_{found.kind.name}", factor=found.factor)
            self.suspects.append(self.assembly.fault(message, *path))
        elif not found and path[:2] in self.pack_parts and path[:2] not in self.tested:
            result = str(path[1]) if path[0] == "steps" and path[-1] == "formula" and gives else ""
            if speed := self.revolutions.find(formula, gives, result):
                message = Message("rules.counts_revolutions", symbol=self.symbols[speed])
                self.suspects.append(self.assembly.fault(message, *path))
        return formula
