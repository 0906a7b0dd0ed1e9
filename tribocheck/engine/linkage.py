"""The values that pass between the parts of a mechanism, and the design that each part gets from them."""

import graphlib
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from tribocheck.engine.calculation import Calculation, allowance_for
from tribocheck.engine.plan import Plan, plan_for
from tribocheck.engine.point import Point
from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.values import NAN, Value, all_of, only
from tribocheck.messages import Joined, Message, Refusal, Words
from tribocheck.model.design import Design, Entry
from tribocheck.model.designation import typed_of
from tribocheck.model.mechanism import MATERIAL, Mechanism, Part, Reference
from tribocheck.model.parts import Method
from tribocheck.packs.choices import read_choice_or_name


class Linkage:
    """One design of a mechanism. Each formula is worked out when it is first needed, after those that it rests on.

    The order is of values and not of parts, so two parts may feed each other. All names are the mechanism's.
    """

    def __init__(self, whole: Design) -> None:
        assert isinstance(whole.rule, Mechanism)
        self.whole, self.mechanism = whole, whole.rule
        self.faults: dict[str, Words] = {}  # by the input whose formula cannot be followed
        self._unreadable = set(whole.unreadable)  # with those, and all that rest on them
        self._overridden = set(whole.overridden)  # what the load case sets, and all that rests on that
        self._found: set[str] = set()
        self._values: dict[str, Value] = {}
        self._operands: dict[str, list[str]] = {}
        self._plans: dict[str, Plan] = {}
        self._points: dict[tuple[str, frozenset[str]], Point] = {}  # by part, and the formulas found by then

    def design(self, part: str) -> Design:
        """A part's design, with the values of its formulas as if they were typed in."""
        return self.point(part).design

    def point(self, part: str) -> Point:
        self._find(self.formulas_of(self.mechanism.parts[part]))
        return self._point_so_far(self.mechanism.parts[part])

    def formulas_of(self, part: Part) -> list[str]:
        entries = ((address, self.whole.stated.get(address)) for address in map(part.address, part.rule.inputs))
        return [address for address, entry in entries if entry and entry.formula]

    def value(self, name: str) -> Value:
        """A quantity, a stated input, or whatever else a formula names."""
        if name in self.whole.stated:
            self._find([name])
            return self._values.get(name, NAN) if self.whole.stated[name].formula else self.whole.inputs[name].value
        reference = Reference.of(name)
        if reference is None:
            return NAN
        self._find(self._behind_reference(reference))
        point, method = self._point_so_far(self.mechanism.parts[reference.part]), reference.method
        with allowance_for(point.design):
            value = point.calculation.value(method or "classical", reference.name)
            if method is None:
                return value
            return only(value, all_of(point.domains[method].applies, ~point.domains[method].undecided))

    def behind(self, names: Iterable[str], short_of: Container[str] = ()) -> list[str]:
        """These inputs and all on which their formulas rest, each after those that it needs."""
        needs, pending = dict[str, list[str]](), list(names)
        while pending:
            if (name := pending.pop()) not in needs:
                needs[name] = [operand for operand in self._operands_of(name) if operand not in short_of]
                pending += needs[name]
        while True:
            try:
                return list(graphlib.TopologicalSorter(needs).static_order())
            except graphlib.CycleError as error:
                circle = error.args[1][::-1]
                first = min(circle, key=lambda name: self.whole.place_of(name).line or 0)
                start = circle.index(first)
                self._refuse(first, Message("mechanisms.circle", names=self._chain(circle[start:-1] + circle[:start])))
                needs[first] = self._operands[first] = []

    def taken_by_others(self, giver: Part) -> list[Reference]:
        """The values of parts that reach any part but this one."""
        others = [
            name for part in self.mechanism.parts.values() if part is not giver for name in self.formulas_of(part)
        ]
        return list(filter(None, map(Reference.of, self.whole.names_in(others))))

    def divisors(self, part: Part) -> list[Value]:
        """What the formulas that reach a part divide by, if that could come near zero within a range."""
        entries = (self.whole.stated.get(name) for name in self.behind(self.formulas_of(part)))
        nodes = [node for entry in entries if entry and entry.formula for node in entry.formula.walk()]
        if not any(node.op in ("+", "-", "call") for node in nodes):
            return []
        divisors = [node.args[1] for node in nodes if node.op == "/"]
        divisors += [node.args[0] for node in nodes if node.op == "^" and node.args[1].op != "number"]
        divisors += [replace(node, text="cos") for node in nodes if node.op == "call" and node.text == "tan"]
        return [evaluate(node, self.value, guarded=True) for node in dict.fromkeys(divisors) if node.names]

    def _chain(self, circle: list[str]) -> str:
        """The members of a circle, with the values of parts by which one leads to the next."""
        members = []
        for name, following in zip(circle, [*circle[1:], circle[0]], strict=True):
            formula = self.whole.stated[name].formula
            references = filter(None, map(Reference.of, formula.names if formula else ()))
            through = next(
                (reference.text for reference in references if following in self._behind_reference(reference)),
                following,
            )
            members += [name] if through.lstrip(".") == following else [name, through.lstrip(".")]
        return " → ".join([*members, circle[0]])

    def _refuse(self, name: str, why: Words) -> None:
        self.faults.setdefault(name, why)
        self._unreadable.add(name)

    def _operands_of(self, name: str) -> list[str]:
        if name not in self._operands:
            entry, operands = self.whole.stated.get(name), list[str]()
            if entry and entry.tolerance and entry.tolerance.is_fit:
                operands.append(str(self.mechanism.inputs[name].fit_of))
            for operand in entry.formula.names if entry and entry.formula else ():
                reference = Reference.of(operand)
                if reference and not self.mechanism.inputs[name].kind.numeric:
                    operands.append(self.mechanism.parts[reference.part].address(reference.name))
                else:
                    operands += self._behind_reference(reference) if reference else [operand]
            self._operands[name] = operands
        return self._operands[name]

    def _behind_reference(self, reference: Reference) -> list[str]:
        """The inputs of a part on which one of its values rests, whether or not they are stated."""
        part = self.mechanism.parts[reference.part]
        plan, inputs = self._plan(part), part.rule.inputs
        names = set(plan.needs([reference.name], reference.method or "classical").names)
        if reference.method:
            names |= plan.behind((c.that for c in part.rule.method(reference.method).applies), reference.method)
        names |= {inputs[name].same_as or name for name in (names & inputs.keys()) - plan.facts.given}
        names |= {inputs[name].twin or name for name in names & inputs.keys() if plan.origins.get(name) == "twin"}
        if reference.name not in plan.facts.given or reference.name in plan.rule.curves:
            names |= plan.facts.choices.keys()
        return [part.address(name) for name in inputs if name in names]

    def _plan(self, part: Part) -> Plan:
        if part.name not in self._plans:
            self._plans[part.name] = plan_for(self._design_so_far(part))
        return self._plans[part.name]

    def _find(self, names: Iterable[str]) -> None:
        for name in self.behind((name for name in names if name not in self._found), short_of=self._found):
            entry = self.whole.stated.get(name)
            for marked in (self._unreadable, self._overridden):
                marked.update([name] if marked.intersection(self._operands[name]) else [])
            self._found.add(name)
            if not entry or not entry.formula or not self.mechanism.inputs[name].kind.numeric:
                continue
            for why in () if name in self._unreadable else self._objections(entry.formula.names):
                self._refuse(name, why)
            value = NAN if name in self._unreadable else evaluate(entry.formula, self.value, guarded=True)
            self._values[name] = only(value, np.isfinite(value)) * self.mechanism.spellings[entry.key][1]

    def _objections(self, names: Iterable[str]) -> Iterator[Words]:
        """Why the parts, as they are built here, cannot give these values."""
        for reference in filter(None, map(Reference.of, names)):
            plan, name = self._plan(self.mechanism.parts[reference.part]), reference.name
            methods: list[Method] = [reference.method] if reference.method else list(plan.rule.methods)
            typed = reference.text.lstrip(".")
            if not any(plan.has(method, name) for method in methods):
                needs = plan.needs([name], *methods)
                wanted = [key for key in plan.rule.inputs if key in (needs.asked_for or needs.missing_inputs)]
                remedy = Message("mechanisms.value_needs", names=Joined(wanted)) if wanted else ""
                yield Message("mechanisms.no_such_value_here", name=typed, remedy=remedy)
            elif not (reference.method or plan.needs_no_method(name)):
                ways = [reference._replace(method=m).text.lstrip(".") for m in methods if plan.has(m, name)]
                yield Message("mechanisms.name_a_method", name=typed, ways=Joined(ways))

    def _point_so_far(self, part: Part) -> Point:
        key = part.name, frozenset(name for name in self.formulas_of(part) if name in self._values)
        if key not in self._points:
            design = self._design_so_far(part)
            measured_in = {
                name: linkage_of(there).design(part.name)
                for name in design.measurements
                if (there := self.whole.measured_in.get(part.address(name)))
            }
            self._points[key] = Point.of(replace(design, measured_in=measured_in) if measured_in else design)
        return self._points[key]

    def _design_so_far(self, part: Part) -> Design:
        """A formula that has not been worked out yet stands in it as NaN."""
        whole, stated = self.whole, dict[str, Entry]()
        for name in part.rule.inputs:
            address = part.address(name)
            if entry := whole.stated.get(address):
                value = self._value_so_far(address, entry) if entry.formula else entry.value
                stated[name] = replace(entry, value=value, key=entry.key.rpartition(".")[2])
        overridden = frozenset(name for name in part.rule.inputs if part.address(name) in self._overridden)
        unreadable = frozenset(name for name in part.rule.inputs if part.address(name) in self._unreadable)
        named = whole.stated.get(part.address(MATERIAL)) if part.name else None
        word = named.value if named else whole.material and whole.material.spec.id
        return Design(
            part.rule,
            {name: entry for name, entry in stated.items() if name not in unreadable},
            part.find_material(word) if word and part.find_material else None,
            whole.basis,
            part.place,
            unreadable,
            overridden,
            part.required,
            whole.share,
            whole.duration,
            share_place=whole.share_place,
            whole=whole,
            part=part,
        )

    def _value_so_far(self, address: str, entry: Entry) -> object:
        spec, source = self.mechanism.inputs[address], entry
        if spec.kind.numeric:
            return self._values.get(address, NAN)
        # A choice is that of another part, which may have it from a third.
        for _ in self.mechanism.inputs:
            if source.formula is None:
                try:
                    return read_choice_or_name(spec, typed_of(source.value)) if spec.choices else source.value
                except Refusal as refusal:
                    self._refuse(address, refusal.message)
                    return ""
            reference = Reference.of(source.formula.text)
            assert reference is not None
            if (other := self.mechanism.parts[reference.part].address(reference.name)) not in self.whole.inputs:
                self._refuse(address, Message("mechanisms.no_such_value_here", name=other, remedy=""))
                return ""
            source = self.whole.inputs[other]
        self._unreadable.add(address)  # a circle, which `behind` reports
        return ""


@lru_cache(maxsize=256)
def _single_linkage(whole: Design) -> Linkage:
    return Linkage(whole)


def linkage_of(whole: Design) -> Linkage:
    """The linkage of a design. That of a single one is kept, since its parts and its note all ask for it."""
    return Linkage(whole) if whole.shape else _single_linkage(whole)


def point_within(design: Design, whole: Design) -> Point:
    """A part at one point of its mechanism's tolerances, with its place in the service."""
    assert design.part is not None
    linkage = linkage_of(whole)
    exact = replace(linkage.design(design.part.name), summed=design.summed, spared=design.spared)
    return Point(Calculation(exact), linkage.divisors(design.part))
