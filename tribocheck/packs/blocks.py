"""Merges blocks into a rule, and puts names in place of symbols."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, cast

from tribocheck.formula.parser import DEEPEST_FORMULA, depth
from tribocheck.formula.tree import TRUE, Node
from tribocheck.messages import Fault, Message, Text, Words
from tribocheck.model.rule_file import BlockFile, Body, Include, RuleFile, Step, Variant
from tribocheck.model.schema import Schema
from tribocheck.reading.document import Document, KeyPath

NAMED_SECTIONS = ("references", "inputs", "steps", "checks", "warnings", "not_checked")
LISTED_SECTIONS = ("requires", "assumptions", "remarks")
LARGEST_TREE = 400
_INHERITED = ("method", "source", "meant")  # by a variant, from its step


def rewrite(part: Any, change: Callable[[Node], Node]) -> Any:
    """A copy of any part of a rule, with each name in its formulas passed through `change`."""
    if isinstance(part, Node):
        return part.substitute(change)
    if isinstance(part, Schema):
        # The equations that a kernel solves are for reading only, and keep their own letters.
        return part.model_copy(update={key: rewrite(value, change) for key, value in part if key != "solves"})
    if isinstance(part, tuple):
        return tuple(rewrite(item, change) for item in part)
    if isinstance(part, dict):
        return {key: rewrite(value, change) for key, value in part.items()}
    return part


def _with_variants(step: Step) -> Step:
    own = Variant.model_construct(formula=step.formula, absent=step.absent, solves=step.solves)
    variants = tuple(
        variant.model_copy(update={key: getattr(variant, key) or getattr(step, key) for key in _INHERITED})
        for variant in step.variants or (own,)
    )
    return step.model_copy(update={"variants": variants, "formula": None, "method": None})


def _qualified(label: Text, qualifier: Text | None) -> Text:
    return Text(f"{label.en}, {qualifier.en}", f"{label.ru}, {qualifier.ru}") if qualifier else label


def _instance(block: BlockFile, use: Include) -> BlockFile:
    """The block with its arguments in place, and its steps and checks renamed for this use."""
    renamed = {key: use.prefix + name for name, step in block.steps.items() for key in (name, step.symbol)}

    def change(node: Node) -> Node:
        if node.op == "name" and node.text in use.arguments:
            return use.arguments[node.text]
        return replace(node, text=renamed.get(node.text, node.text))

    block = cast(BlockFile, rewrite(block, change))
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
    return block.model_copy(update={"steps": steps, "checks": checks, "not_checked": not_checked})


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

    def build(self, rule: RuleFile, blocks: Mapping[str, tuple[BlockFile, Document]]) -> RuleFile:
        for name in rule.inputs:  # so that the rule's own inputs are listed first
            self.sections["inputs"][name] = None
        self._include(rule, blocks, last=False)
        self._add(rule, self.document, "")
        self._include(rule, blocks, last=True)
        merged = rule.model_copy(update=self.sections)
        names = self._names_by_symbol(merged)
        spec: RuleFile = rewrite(merged, lambda node: replace(node, text=names.get(node.text, node.text)))
        return spec

    def _include(self, rule: RuleFile, blocks: Mapping[str, tuple[BlockFile, Document]], last: bool) -> None:
        for index, use in enumerate(rule.include):
            block, document = blocks[use.block]
            if use.last != last:
                continue
            if set(use.arguments) != set(block.parameters):
                self.report(Message("rules.block_arguments", names=", ".join(block.parameters)), "include", index)
            elif any(sum(1 for _ in tree.walk()) > 20 for tree in use.arguments.values()):
                self.report(Message("formula.too_long", limit=20), "include", index)
            else:
                self._add(_instance(block, use), document, use.prefix)

    def _add(self, body: Body, document: Document, prefix: str) -> None:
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
        if step.variants and (step.formula or step.absent or step.solves):
            self.faults.append(document.fault(Message("rules.formula_or_variants"), *path))
        if earlier and (earlier.symbol, earlier.kind, TRUE, TRUE) != (step.symbol, step.kind, step.when, earlier.when):
            self.faults.append(document.fault(Message("rules.defined_twice"), *path))
        variants = _with_variants(step).variants
        for index, variant in enumerate(variants):
            place = (*path, "variants", index) if step.variants else path
            self.origins["steps", name, "variants", len(before) + index] = (document, place)
            tree = variant.formula or TRUE
            if depth(tree) > 2 * DEEPEST_FORMULA or sum(1 for _ in tree.walk()) > LARGEST_TREE:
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
