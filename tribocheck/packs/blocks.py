"""Merges blocks into a rule, and puts names in place of symbols."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial, reduce
from typing import Any, cast

from tribocheck.formula.conditions import without_constants
from tribocheck.formula.parser import DEEPEST_FORMULA, depth
from tribocheck.formula.tree import TRUE, AnyEntry, Node, Summed, chosen_reading
from tribocheck.messages import Fault, Message, Refusal, Words
from tribocheck.model.include import Include
from tribocheck.model.rewriting import contents, each_formula
from tribocheck.model.rule import BASIS
from tribocheck.model.rule_file import Body, RuleFile, Step, Variant
from tribocheck.packs.bindings import answered
from tribocheck.packs.instances import Instance, Piece, undeclared
from tribocheck.packs.nesting import Blocks
from tribocheck.reading.document import Document, KeyPath

NAMED_SECTIONS = ("references", "groups", "tables", "inputs", "steps", "checks", "warnings", "not_checked")
LISTED_SECTIONS = ("requires", "assumptions", "remarks", "plots")
LARGEST_TREE = 400
Part = tuple[str, str]  # a section, and a name in it
_WAYS = ("formula", "absent", "solves", "root_of", "between", "below", "above")
_INHERITED = ("method", "source", "meant", "in_units")  # by a variant, from its step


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


def _over_entries(node: Node) -> Node:
    """`sum(…)` and `any(…)` in the form that every audit takes for that of a single entry."""
    if node.op != "call" or node.text not in ("sum", "any"):
        return node
    if node.text == "any":
        return AnyEntry("or", node.args) if len(node.args) == 1 else node
    if any(arg.op != "name" for arg in node.args):
        return node
    terms: list[Node] = [Summed("name", text=arg.text) for arg in node.args]
    return reduce(lambda total, term: Node("+", (total, term)), terms)


@dataclass
class Assembly:
    """A rule being put together. It remembers the file that each part came from."""

    document: Document
    origins: dict[KeyPath, tuple[Document, KeyPath]] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    bound: set[str] = field(default_factory=set)  # the steps that were a block's inputs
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

    def gather(self, rule: RuleFile, blocks: Blocks) -> None:
        for name in rule.inputs:  # so that the rule's own inputs are listed first
            self.sections["inputs"][name] = None
        for last in (False, True):
            for piece in self._included(rule.include, self.document, blocks, last):
                self.bound |= piece.bound
                self.add(piece.body, piece.document, piece.written_as)
            if not last:
                self.add(rule, self.document)

    def build(self, rule: RuleFile) -> RuleFile:
        merged = rule.model_copy(update=self.sections)
        names = self._names_by_symbol(merged)
        known = {*names, BASIS, "j", *(rule.sketch.let if rule.sketch else ())}

        def resolved(formula: Node) -> Node:
            return chosen_reading(formula, known).substitute(lambda n: replace(n, text=names.get(n.text, n.text)))

        spec = cast(RuleFile, each_formula(merged, resolved))
        if self.bound:
            ask = partial(answered, rule=spec, bound=self.bound)
            spec = each_formula(spec, lambda formula: without_constants(formula.substitute(ask)))
        has_lists = any(use.listed_as for use in rule.include)
        return cast(RuleFile, each_formula(spec, lambda formula: formula.changed(_over_entries))) if has_lists else spec

    def _included(self, uses: Sequence[Include], document: Document, blocks: Blocks, last: bool) -> Iterator[Piece]:
        """The pieces of the blocks that stand before a file's own parts, or else after them."""
        for index, use in enumerate(uses):
            if use.last != last:
                continue
            block, faults_before = blocks[use.block], len(self.faults)
            before, after = (list(self._included(block.spec.include, block.document, blocks, x)) for x in (False, True))
            pieces = [*before, Piece(block.spec, block.document), *after]
            if len(self.faults) > faults_before:
                continue
            if block.spec.declares_reads and (names := undeclared(block.spec, pieces)):
                self.faults.append(block.document.fault(Message("blocks.undeclared", names=", ".join(names)), "reads"))
            try:
                # Arguments within arguments would otherwise multiply.
                if any(tree.size > LARGEST_TREE for piece in (*before, *after) for tree in contents(piece.body)[0]):
                    raise Refusal(Message("formula.too_deep", limit=DEEPEST_FORMULA))
                yield from map(Instance(block.spec, use, pieces).of, pieces)
            except Refusal as refusal:
                self.faults.append(document.fault(refusal.message, "include", index))

    def add(self, body: Body, document: Document, written_as: Mapping[Part, Part] | None = None) -> None:
        """`written_as` has the section and the name under which the file has a part that was renamed."""
        for section in LISTED_SECTIONS:
            for index, item in enumerate(getattr(body, section)):
                if item not in self.sections[section]:
                    self.origins[section, len(self.sections[section])] = (document, (section, index))
                    self.sections[section] += (item,)
        for section in NAMED_SECTIONS:
            for name, item in getattr(body, section).items():
                path = (written_as or {}).get((section, name), (section, name))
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
