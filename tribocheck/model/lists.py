"""Writes out a rule's lists for the entries that one case has.

As loaded, a rule has one general entry of each list, whose parts are named as `gear_n_torque`. It is amended and
audited in that form. Written out, it has plain inputs and steps named as `gear_2_torque`, and plain sums of them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, reduce
from typing import Any

from tribocheck.formula.conditions import all_hold, any_holds, negated
from tribocheck.formula.tree import AnyEntry, Node, Summed
from tribocheck.messages import Joined, Message, Text
from tribocheck.model.include import Include
from tribocheck.model.ordering import in_order
from tribocheck.model.parts import Source
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.rewriting import contents, each_formula
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Requirement, Step, Variant

MOST_ENTRIES = 20
TERM = "_term"  # ends the name of the step by which an input enters a sum
NAMED_SECTIONS = ("groups", "inputs", "steps", "checks", "warnings", "not_checked")
LISTED_SECTIONS = ("requires", "remarks", "plots")
Numbers = tuple[tuple[str, frozenset[int]], ...]  # by list, those of the entries that a case names
_ZERO = Node("number", text="0")


def as_text(message: Message) -> Text:
    return Text(message.render("en"), message.render("ru"))


def entry_title(use: Include, number: int) -> Text:
    """`gear 2`."""
    noun = use.qualifier or Text(use.stem.strip("_"), use.stem.strip("_"))
    return Text(f"{noun.en} {number}", f"{noun.ru} {number}")


def members(rule: Rule, use: Include) -> dict[str, Input]:
    """The inputs of an entry, by the keys that they have in a list."""
    inputs = rule.general.inputs.items()
    return {name.removeprefix(use.prefix): spec for name, spec in inputs if name.startswith(use.prefix)}


def _loose_names(node: Node) -> Iterator[str]:
    if isinstance(node, Summed | AnyEntry):
        return
    if node.op in ("name", "given"):
        yield node.text
    for arg in node.args:
        yield from _loose_names(arg)


def lists_named_in(part: Any, rule: Rule) -> list[Include]:
    """The lists of which a part of a rule names an entry's input or step, outside `sum` and `any`."""
    formulas, names = contents(part)
    names += [name for formula in formulas for name in _loose_names(formula)]
    return [use for use in rule.lists.values() if any(name.startswith(use.prefix) for name in names)]


def _given(name: str) -> Node:
    return Node("given", text=name)


@dataclass(frozen=True)
class _Entry:
    """One entry of one list."""

    rule: Rule
    use: Include
    number: int

    def name(self, general: str) -> str:
        is_own = general.startswith(self.use.prefix)
        return self.use.numbered(self.number, general.removeprefix(self.use.prefix)) if is_own else general

    @cached_property
    def title(self) -> Text:
        return entry_title(self.use, self.number)

    def marked(self, text: Text) -> Text:
        """`Torque (gear 2)`. What follows a comma in a label is left out where space is short."""
        return Text(f"{text.en} ({self.title.en})", f"{text.ru} ({self.title.ru})")

    @cached_property
    def required(self) -> dict[str, Input]:
        return {key: spec for key, spec in members(self.rule, self.use).items() if spec.required}

    @cached_property
    def exists(self) -> Node:
        """Whether a load case has this entry. One required input tells, since it has all of them or none."""
        return _given(self.use.numbered(self.number, next(iter(self.required))))

    def requirements(self, is_named: bool) -> Iterator[Requirement]:
        """That the entry is whole or absent; and that it is there, if the case skips its number."""
        names = {key: self.use.numbered(self.number, key) for key in members(self.rule, self.use)}
        if not is_named:
            why = as_text(Message("lists.gap", entry=self.title))
            yield Requirement.model_construct(that=self.exists, otherwise=why, blames=self.exists.text)
        absent = negated(any_holds(*map(_given, names.values())))
        for key, spec in self.required.items():
            why = as_text(Message("lists.lacks", entry=self.title, label=spec.label, keys=Joined(list(self.required))))
            that = any_holds(_given(names[key]), absent)
            yield Requirement.model_construct(that=that, otherwise=why, blames=names[key])


class _Writer:
    """Writes the parts of a rule out for these entries."""

    def __init__(self, rule: Rule, counts: Mapping[str, int]) -> None:
        self.rule = rule
        self.entries = {
            use.prefix: [_Entry(rule, use, number + 1) for number in range(counts.get(name, 0))]
            for name, use in rule.lists.items()
        }
        formulas = contents(rule.spec)[0]
        self.summed = {node.text for formula in formulas for node in formula.walk() if isinstance(node, Summed)}

    def entries_of(self, name: str) -> list[_Entry] | None:
        """The entries of the list to which a name belongs; None if it belongs to none."""
        return next((entries for prefix, entries in self.entries.items() if name.startswith(prefix)), None)

    def term_name(self, name: str) -> str:
        """The step that a sum takes. An input gets one, which is zero where its entry is absent."""
        return name + TERM if name in self.rule.inputs else name

    def terms(self, node: Node, entry: _Entry | None) -> list[Node]:
        """A formula as the terms of a sum. It has none if it is a multiple of a sum over no entries."""
        if isinstance(node, Summed):
            entries = self.entries_of(node.text) or []
            return [Node("name", text=each.name(self.term_name(node.text))) for each in entries]
        if isinstance(node, AnyEntry):
            entries = self.entries[lists_named_in(node.args, self.rule)[0].prefix]
            return [any_holds(*(all_hold(each.exists, self.formula(node.args[0], each)) for each in entries))]
        if node.op in ("name", "given"):
            return [replace(node, text=entry.name(node.text)) if entry else node]
        parts = [self.terms(arg, entry) for arg in node.args]
        if node.op == "+":
            return parts[0] + parts[1]
        if node.op == "-" and not all(parts):
            return [Node("negate", (_added(parts[1]),))] if parts[1] else parts[0]
        if (node.op in ("*", "negate") and not all(parts)) or (node.op == "/" and not parts[0]):
            return []
        return [replace(node, args=tuple(map(_added, parts))) if parts else node]

    def formula(self, node: Node, entry: _Entry | None) -> Node:
        return _added(self.terms(node, entry))

    def part(self, part: Any, entry: _Entry | None) -> Any:
        """A part of the rule, or the copy of it for one entry, which counts only where that entry is."""
        part = each_formula(part, lambda formula: self.formula(formula, entry), entry.name if entry else str)
        if entry is None:
            return part
        if isinstance(part, Text):
            return entry.marked(part)
        texts = {key: getattr(part, key, None) for key in ("label", "title", "text")}
        changes: dict[str, Any] = {key: entry.marked(text) for key, text in texts.items() if isinstance(text, Text)}
        if hasattr(part, "when"):
            changes["when"] = all_hold(entry.exists, part.when)
        if isinstance(part, Quantity) and part.symbol:
            changes["symbol"] = f"{part.symbol}{entry.number}"
        if isinstance(part, Input):
            changes |= {"optional": part.optional or part.required, "group": part.group and entry.name(part.group)}
        if isinstance(part, Requirement):
            changes["that"] = any_holds(negated(entry.exists), part.that)
        return part.model_copy(update=changes)

    def named(self, parts: Mapping[str, Any]) -> dict[str, Any]:
        """A section of named parts. Each entry's stand together, where the first of its list did."""
        written: dict[str, Any] = {}
        done: set[str] = set()
        for name, part in parts.items():
            prefix = next((prefix for prefix in self.entries if name.startswith(prefix)), None)
            if prefix is None:
                written[name] = self.part(part, None)
            elif prefix not in done:
                done.add(prefix)
                own = {key: each for key, each in parts.items() if key.startswith(prefix)}
                written |= {e.name(key): self.part(each, e) for e in self.entries[prefix] for key, each in own.items()}
        return written

    def listed(self, parts: tuple[Any, ...]) -> tuple[Any, ...]:
        """A section of parts with no names. One that speaks of an entry is repeated for each."""
        written = []
        for part in parts:
            lists = lists_named_in(part, self.rule)
            written += [self.part(part, e) for e in self.entries[lists[0].prefix]] if lists else [self.part(part, None)]
        return tuple(written)

    def with_terms(self, steps: dict[str, Step], inputs: Mapping[str, Input]) -> dict[str, Step]:
        """The steps, with each that is summed made zero in a load case that lacks its entry."""
        source = Source.model_construct(note=as_text(Message("lists.absent")))
        for general in sorted(self.summed):
            for entry in self.entries_of(general) or ():
                name, absent = entry.name(self.term_name(general)), negated(entry.exists)
                step = _standing_for(entry.name(general), inputs) if general in self.rule.inputs else steps[name]
                zero = Variant.model_construct(when=absent, formula=_ZERO, source=source)
                changes = {"when": any_holds(absent, step.when), "variants": (zero, *step.variants)}
                steps[name] = step.model_copy(update=changes)
        return steps


def _added(terms: list[Node]) -> Node:
    return reduce(lambda total, term: Node("+", (total, term)), terms) if terms else _ZERO


def _standing_for(name: str, inputs: Mapping[str, Input]) -> Step:
    """A step that only renames an input, and so is never printed beside it."""
    fields: dict[str, Any] = {key: getattr(inputs[name], key) for key in Quantity.model_fields}
    variant = Variant.model_construct(formula=Node("name", text=name))
    return Step.model_construct(**fields, aside=True, variants=(variant,))


@lru_cache(maxsize=64)
def with_entries(rule: Rule, numbers: Numbers) -> Rule:
    """A rule as loaded, written out up to the highest of these numbers in each list."""
    spec, named = rule.spec, dict(numbers)
    writer = _Writer(rule, {name: max(own, default=0) for name, own in numbers})
    written: dict[str, Any] = {section: writer.named(getattr(spec, section)) for section in NAMED_SECTIONS}
    written |= {section: writer.listed(getattr(spec, section)) for section in LISTED_SECTIONS}
    written |= {section: writer.part(getattr(spec, section), None) for section in ("methods", "charts")}
    if spec.sketch:
        drawn = {"let": writer.part(spec.sketch.let, None), "shapes": writer.listed(spec.sketch.shapes)}
        written["sketch"] = spec.sketch.model_copy(update=drawn)
    whole = [
        requirement
        for name, use in rule.lists.items()
        for entry in writer.entries[use.prefix]
        for requirement in entry.requirements(is_named=entry.number in named[name])
    ]
    written["requires"] = (*whole, *written["requires"])
    written["steps"], loops = in_order(writer.with_terms(written["steps"], written["inputs"]))
    pack_parts = rule.provenance.pack_parts
    pack_parts |= {(section, e.name(name)) for section, name in pack_parts for e in writer.entries_of(name) or ()}
    provenance = replace(rule.provenance, general=rule, pack_parts=pack_parts)
    return replace(rule, spec=spec.model_copy(update=written), loops=loops, provenance=provenance)
