"""One use of a block: its arguments put in place, and its parts renamed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from tribocheck.formula.conditions import all_hold, any_holds, negated, without_constants
from tribocheck.formula.tree import TRUE, Node, chosen_reading
from tribocheck.kernels.registry import FUNCTIONS
from tribocheck.messages import Message, Refusal, Text, did_you_mean
from tribocheck.model.include import Include
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.rewriting import contents, each_formula
from tribocheck.model.rule import BASIS
from tribocheck.model.rule_file import BlockFile, Requirement, Step
from tribocheck.packs.bindings import with_bindings
from tribocheck.reading.document import Document

LARGEST_ARGUMENT = 20
_ALWAYS_PREFIXED = ("steps", "checks", "not_checked")
_PREFIXED_IF_SEPARATE = ("groups", "inputs", "warnings")


@dataclass(frozen=True)
class Piece:
    """What one block's file adds to a rule. A block that includes others is several pieces."""

    body: BlockFile
    document: Document
    written_as: Mapping[tuple[str, str], tuple[str, str]] = field(default_factory=dict)  # section and name, in the file
    bound: frozenset[str] = frozenset()  # its steps that were inputs

    def origin(self, section: str, name: str) -> tuple[str, str]:
        return self.written_as.get((section, name), (section, name))


def undeclared(block: BlockFile, pieces: Sequence[Piece]) -> list[str]:
    """The values and tables that a block takes from the rule around it, and does not say so."""
    known = {BASIS, "j", "sum", "any", *block.parameters, *block.defaults, *block.reads}
    formulas, names = list(block.defaults.values()), list[str]()
    for body in (piece.body for piece in pieces):
        quantities: list[tuple[str, Quantity]] = [*body.inputs.items(), *body.steps.items()]
        known |= {*body.tables, *(key for name, each in quantities for key in (name, each.symbol or name))}
        own_formulas, own_names = contents(body.model_copy(update={"defaults": {}}))
        formulas += own_formulas
        names += [*own_names, *(spec.choices_from for spec in body.inputs.values() if spec.choices_from)]
    for node in (node for formula in formulas for node in chosen_reading(formula, known).walk()):
        if node.op in ("name", "given") or (node.op == "call" and node.text not in FUNCTIONS):
            names.append(node.text.partition(".")[0])
    return sorted(set(names) - known)


def _arguments(block: BlockFile, use: Include) -> dict[str, Node]:
    """What stands for each parameter, and for each name that the block reads and this use replaces."""
    # A pack's copy of a block may be older than a parameter that the rule now gives.
    unknown = set(use.arguments) - {*block.parameters, *block.defaults, *block.reads} and not block.overrides
    if unknown or set(block.parameters) - set(use.arguments):
        raise Refusal(Message("rules.block_arguments", names=", ".join(block.parameters)))
    if any(tree.size > LARGEST_ARGUMENT for tree in (*use.arguments.values(), *block.defaults.values())):
        raise Refusal(Message("formula.too_long", limit=LARGEST_ARGUMENT))
    read = {name: use.arguments[name] for name in block.reads if name in use.arguments}
    defaults = {name: tree.substitute(lambda node: _put(node, read)) for name, tree in block.defaults.items()}
    return read | {name: (defaults | use.arguments)[name] for name in (*block.parameters, *block.defaults)}


def _put(node: Node, arguments: Mapping[str, Node]) -> Node:
    """An argument in place of a name. A question such as `given` can be put only about another name."""
    argument = arguments.get(node.text, node)
    if argument.op == "name":
        return replace(argument, unit=node.unit) if node.op == "name" else replace(node, text=argument.text)
    if node.op != "name" and argument is not node:
        raise Refusal(Message("blocks.wants_name", name=node.text))
    return argument


def _qualified(label: Text, qualifier: Text | None) -> Text:
    return Text(f"{label.en}, {qualifier.en}", f"{label.ru}, {qualifier.ru}") if qualifier else label


def _refuse_twice_used(quantities: Sequence[tuple[str, Quantity]]) -> None:
    """A prefix would hide that one symbol stands for two things in a block."""
    names = {name: name for name, _ in quantities}
    for name, quantity in quantities:
        if quantity.symbol and names.setdefault(quantity.symbol, name) != name:
            raise Refusal(Message("rules.symbol_taken", symbol=quantity.symbol, name=names[quantity.symbol]))


class Instance:
    """A block, with all that it includes, as one entry of `include` wants it."""

    def __init__(self, block: BlockFile, use: Include, pieces: Sequence[Piece]) -> None:
        self.block, self.use = block, use
        self.inputs = {name: spec for piece in pieces for name, spec in piece.body.inputs.items()}
        self.groups = {name for piece in pieces for name in piece.body.groups}
        self.shared = set(map(self._input_named, use.shared))
        self.bindings = {self._input_named(key): formula for key, formula in use.bind.items()}
        own: list[tuple[str, Quantity]] = [item for piece in pieces for item in piece.body.steps.items()]
        own += [(name, spec) for name, spec in self.inputs.items() if use.separate or name in self.bindings]
        self.renamed = {
            key: use.prefix + name
            for name, each in own
            if name not in self.shared
            for key in (name, each.symbol or name)
        }
        if use.separate or block.declares_reads:
            _refuse_twice_used([*self.inputs.items(), *own])
        self.arguments = _arguments(block, use)
        self.choices = self._bound_choices()
        for name, step in own:
            # Each use would find its own value for it, and the first would stand for all.
            if name in self.shared and isinstance(step, Step) and self._differs_by_use(step):
                raise Refusal(Message("blocks.cannot_share", name=name))

    def _differs_by_use(self, step: Step) -> bool:
        names = (node.text for formula in contents(step)[0] for node in formula.walk() if node.op in ("name", "given"))
        return any(name in self.renamed or name in self.arguments for name in names)

    def _input_named(self, key: str) -> str:
        names = {spec.symbol: name for name, spec in self.inputs.items()} | {name: name for name in self.inputs}
        if key not in names:
            raise Refusal(Message("rules.unknown_input", name=key, remedy=did_you_mean(key, self.inputs)))
        return names[key]

    def _bound_choices(self) -> dict[str, Node]:
        """The word, or the rule's own choice, that stands for each choice which is bound."""
        choices: dict[str, Node] = {}
        for name, formula in self.bindings.items():
            spec = self.inputs[name]
            is_choice = spec.kind.name == "choice"
            if (
                name in self.shared
                or spec.kind.name == "material"
                or (is_choice and formula.op not in ("name", "word"))
            ):
                raise Refusal(Message("blocks.cannot_bind", name=name))
            if formula.op == "word" and spec.choices and formula.text not in spec.choices:
                raise Refusal(Message("reading.unknown_choice", word=formula.text, choices=", ".join(spec.choices)))
            if is_choice:
                choices |= {name: formula, spec.symbol or name: formula}
        return choices

    def _node(self, node: Node) -> Node:
        if node.text in self.choices:
            is_settled = node.op == "given" and self.choices[node.text].op == "word"
            return TRUE if is_settled else _put(node, self.choices)
        # In a block that does not declare what it reads, given(x) asks about the rule's x, whatever the parameters.
        if node.text in self.arguments and (node.op == "name" or self.block.declares_reads):
            return _put(node, self.arguments)
        return replace(node, text=self.renamed.get(node.text, node.text))

    def _formula(self, formula: Node) -> Node:
        return without_constants(formula.substitute(self._node))

    def _name(self, name: str) -> str:
        """Outside a formula. A plain prefix leaves such names as they are."""
        is_reached = self.use.separate or self.block.declares_reads or name in self.bindings
        return self._node(Node("given", text=name)).text if is_reached else name

    def _part(self, part: Any) -> Any:
        """A part that takes the prefix, with its symbol and its wording told apart too."""
        # The entries of a list are told apart as it is written out.
        use, qualifier = self.use, None if self.use.listed_as else self.use.qualifier
        if isinstance(part, Text):
            return _qualified(part, qualifier)
        changes: dict[str, Any] = {}
        if isinstance(part, Quantity) and part.symbol and use.subscript:
            changes["symbol"] = f"{part.symbol}_{use.subscript}"
        if isinstance(part, Step):
            changes["method"] = use.method or part.method
        if isinstance(part, Input):
            changes["group"] = use.prefix + part.group if part.group in self.groups else part.group
            changes["supplies"] = part.supplies and use.prefix + part.supplies
        for key in ("label", "title"):
            changes |= {key: _qualified(getattr(part, key), qualifier)} if hasattr(part, key) else {}
        if hasattr(part, "text") and qualifier:
            changes["text"] = Text(f"{part.text.en} ({qualifier.en})", f"{part.text.ru} ({qualifier.ru})")
        return part.model_copy(update=changes)

    def _limited(self, part: Any) -> Any:
        """A part that counts only where the `when` of this use holds."""
        if isinstance(part, Requirement):
            return part.model_copy(update={"that": any_holds(negated(self.use.when), part.that)})
        return part.model_copy(update={"when": all_hold(self.use.when, part.when)})

    def of(self, piece: Piece) -> Piece:
        use, inputs = self.use, piece.body.inputs
        body = each_formula(piece.body, self._formula, self._name)
        sections: dict[str, Any] = {"plots": tuple(map(self._part, body.plots))}
        written_as = dict(piece.written_as)
        for section in (*_ALWAYS_PREFIXED, *_PREFIXED_IF_SEPARATE):
            sections[section] = {}
            for name, part in getattr(body, section).items():
                is_prefixed = section in _ALWAYS_PREFIXED or use.separate
                if section in ("inputs", "steps"):
                    is_prefixed = name not in self.shared and (is_prefixed or name in self.bindings)
                key = use.prefix + name if is_prefixed else name
                sections[section][key] = self._part(part) if is_prefixed else part
                written_as[section, key] = piece.origin(section, name)
                if use.like and section == "inputs" and is_prefixed and not (part.required or name in self.bindings):
                    sections[section][key] = sections[section][key].model_copy(update={"twin": use.like + name})
        # An input that is shared stays under the heading that it had.
        shared_groups = {spec.group for name, spec in inputs.items() if name in self.shared}
        sections["groups"] |= {name: title for name, title in body.groups.items() if name in shared_groups}
        body = body.model_copy(update=sections)
        if self.bindings:
            body = with_bindings(body, {use.prefix + name: formula for name, formula in self.bindings.items()})
            for name in body.steps.keys() - sections["steps"].keys():
                written_as["steps", name] = written_as["inputs", name]
        if use.when != TRUE:
            limited: dict[str, Any] = {
                section: {name: self._limited(part) for name, part in getattr(body, section).items()}
                for section in ("steps", "checks", "warnings")
            }
            limited |= {key: tuple(map(self._limited, getattr(body, key))) for key in ("requires", "remarks", "plots")}
            body = body.model_copy(update=limited)
        bound = {use.prefix + name for name in (*piece.bound, *self.bindings)} & body.steps.keys()
        return Piece(body, piece.document, written_as, frozenset(bound))
