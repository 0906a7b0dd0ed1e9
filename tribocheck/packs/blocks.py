"""Merges blocks into a rule, and puts names in place of symbols."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, cast

from tribocheck.formula.parser import DEEPEST_FORMULA, depth
from tribocheck.formula.tree import TRUE, Node, chosen_reading
from tribocheck.messages import Fault, Message, Text, Words
from tribocheck.model.rule import BASIS
from tribocheck.model.rule_file import BlockFile, Body, Include, RuleFile, Step, Variant
from tribocheck.model.schema import Schema
from tribocheck.reading.document import Document, KeyPath

NAMED_SECTIONS = ("references", "groups", "tables", "inputs", "steps", "checks", "warnings", "not_checked")
LISTED_SECTIONS = ("requires", "assumptions", "remarks", "plots")
LARGEST_TREE = 400
_WITHOUT_FORMULAS = ("solves", "tables", "examples", "starter", "label", "source", "choices")
_WAYS = ("formula", "absent", "solves", "root_of", "between")
_INHERITED = ("method", "source", "meant", "in_units")  # by a variant, from its step


def each_formula(part: Any, change: Callable[[Node], Node]) -> Any:
    """A copy of any part of a rule, with each of its formulas passed through `change`."""
    if isinstance(part, Node):
        return change(part)
    if isinstance(part, Schema):
        # The equations that a kernel solves are for reading only, and keep their own letters.
        fields = {key: each_formula(value, change) for key, value in part if key not in _WITHOUT_FORMULAS}
        return part.model_copy(update=fields)
    if isinstance(part, tuple):
        return tuple(each_formula(item, change) for item in part)
    if isinstance(part, dict):
        return {key: each_formula(value, change) for key, value in part.items()}
    return part


def _with_variants(step: Step) -> Step:
    own = Variant.model_construct(**{key: getattr(step, key) for key in _WAYS})
    variants = []
    for variant in step.variants or (own,):
        fields = {key: getattr(variant, key) or getattr(step, key) for key in _INHERITED}
        if variant.root_of and variant.between and not variant.formula:
            fields |= {"formula": Node("root", (variant.root_of, *variant.between)), "root_of": None, "between": None}
        variants.append(variant.model_copy(update=fields))
    cleared = {"formula": None, "method": None, "root_of": None, "between": None, "in_units": ()}
    return step.model_copy(update={"variants": tuple(variants), **cleared})


def _qualified(label: Text, qualifier: Text | None) -> Text:
    return Text(f"{label.en}, {qualifier.en}", f"{label.ru}, {qualifier.ru}") if qualifier else label


def _instance(block: BlockFile, use: Include) -> BlockFile:
    """The block with its arguments in place, and its steps and checks renamed for this use."""
    renamed = {key: use.prefix + name for name, step in block.steps.items() for key in (name, step.symbol)}

    given = {**block.defaults, **use.arguments}
    arguments = {name: given[name] for name in (*block.parameters, *block.defaults)}

    def change(node: Node) -> Node:
        if node.op == "name" and node.text in arguments:
            argument = arguments[node.text]
            return replace(argument, unit=node.unit) if argument.op == "name" else argument
        return replace(node, text=renamed.get(node.text, node.text))

    block = cast(BlockFile, each_formula(block, lambda formula: formula.substitute(change)))
    steps = {
        use.prefix + name: step.model_copy(
            update={
                "symbol": f"{step.symbol}_{use.subscript}" if step.symbol and use.subscript else step.symbol,
                "label": _qualified(step.label, use.qualifier),
                "method": use.method or step.method,
            }
        )
        for name, step in block.steps.items()
    }
    checks = {
        use.prefix + name: check.model_copy(update={"label": _qualified(check.label, use.qualifier)})
        for name, check in block.checks.items()
    }
    not_checked = {use.prefix + name: _qualified(text, use.qualifier) for name, text in block.not_checked.items()}
    plots = tuple(plot.model_copy(update={"title": _qualified(plot.title, use.qualifier)}) for plot in block.plots)
    return block.model_copy(update={"steps": steps, "checks": checks, "not_checked": not_checked, "plots": plots})


@dataclass
class Assembly:
    """A rule being put together. It remembers the file that each part came from."""

    document: Document
    origins: dict[KeyPath, tuple[Document, KeyPath]] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    sections: dict[str, Any] = field(
        default_factory=lambda: {name: {} for name in NAMED_SECTIONS} | dict.fromkeys(LISTED_SECTIONS, ())
    )

    def fault(self, message: Words, *path: str | int) -> Fault:
        for size in (4, 2):
            if path[:size] in self.origins:
                document, start = self.origins[path[:size]]
                return document.fault(message, *start, *path[size:])
        return self.document.fault(message, *path)

    def report(self, message: Words, *path: str | int) -> None:
        self.faults.append(self.fault(message, *path))

    def gather(self, rule: RuleFile, blocks: Mapping[str, tuple[BlockFile, Document]]) -> None:
        for name in rule.inputs:  # so that the rule's own inputs are listed first
            self.sections["inputs"][name] = None
        self._include(rule, blocks, last=False)
        self.add(rule, self.document)
        self._include(rule, blocks, last=True)

    def build(self, rule: RuleFile) -> RuleFile:
        merged = rule.model_copy(update=self.sections)
        names = self._names_by_symbol(merged)
        known = {*names, BASIS, "j", *(rule.sketch.let if rule.sketch else ())}

        def resolved(formula: Node) -> Node:
            return chosen_reading(formula, known).substitute(lambda n: replace(n, text=names.get(n.text, n.text)))

        return cast(RuleFile, each_formula(merged, resolved))

    def _include(self, rule: RuleFile, blocks: Mapping[str, tuple[BlockFile, Document]], last: bool) -> None:
        for index, use in enumerate(rule.include):
            block, document = blocks[use.block]
            if use.last != last:
                continue
            # A pack's copy of a block may be older than a parameter that the rule now gives.
            unknown = set(use.arguments) - {*block.parameters, *block.defaults} and not block.overrides
            if unknown or set(block.parameters) - set(use.arguments):
                self.report(Message("rules.block_arguments", names=", ".join(block.parameters)), "include", index)
            elif any(tree.size > 20 for tree in (*use.arguments.values(), *block.defaults.values())):
                self.report(Message("formula.too_long", limit=20), "include", index)
            else:
                self.add(_instance(block, use), document, use.prefix)

    def add(self, body: Body, document: Document, prefix: str = "") -> None:
        for section in LISTED_SECTIONS:
            for index, item in enumerate(getattr(body, section)):
                if item not in self.sections[section]:
                    self.origins[section, len(self.sections[section])] = (document, (section, index))
                    self.sections[section] += (item,)
        for section in NAMED_SECTIONS:
            for name, item in getattr(body, section).items():
                path = (section, name.removeprefix(prefix) if section in ("steps", "checks") else name)
                earlier = self.sections[section].get(name)
                if section == "steps":
                    item = self._step(name, item, earlier, document, path)
                elif earlier is not None and earlier != item:
                    self.faults.append(document.fault(Message("rules.defined_twice"), *path))
                self.sections[section][name] = item
                self.origins[section, name] = (document, path)

    def _step(self, name: str, step: Step, earlier: Step | None, document: Document, path: KeyPath) -> Step:
        """A step that a block also has gains the new variants after the block's own."""
        before = earlier.variants if earlier else ()
        if step.variants and any(getattr(step, key) for key in _WAYS):
            self.faults.append(document.fault(Message("rules.formula_or_variants"), *path))
        if earlier and (earlier.symbol, earlier.kind, TRUE, TRUE) != (step.symbol, step.kind, step.when, earlier.when):
            self.faults.append(document.fault(Message("rules.defined_twice"), *path))
        variants = _with_variants(step).variants
        for index, variant in enumerate(variants):
            place = (*path, "variants", index) if step.variants else path
            self.origins["steps", name, "variants", len(before) + index] = (document, place)
            tree = variant.formula or TRUE
            if depth(tree) > 2 * DEEPEST_FORMULA or tree.size > LARGEST_TREE:
                self.faults.append(document.fault(Message("formula.too_deep", limit=DEEPEST_FORMULA), *place))
        return _with_variants(step).model_copy(update={"variants": before + variants})

    def _names_by_symbol(self, rule: RuleFile) -> dict[str, str]:
        names = {name: name for name in (*rule.inputs, *rule.steps)}
        for section in ("inputs", "steps"):
            for name, quantity in getattr(rule, section).items():
                if quantity.symbol and names.setdefault(quantity.symbol, name) != name:
                    message = Message("rules.symbol_taken", symbol=quantity.symbol, name=names[quantity.symbol])
                    self.report(message, section, name, "symbol")
        return names
