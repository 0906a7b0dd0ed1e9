"""What a rule will do for designs of one build: the same inputs present, and the same choices."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from tribocheck.formula.conditions import Facts, inputs_asked_for, settle
from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.model.design import Design, Origin
from tribocheck.model.mechanism import MATERIAL
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.rule import BASIS, Rule
from tribocheck.model.rule_file import Check, Variant


@dataclass(frozen=True)
class Build:
    """All of a design but its numbers."""

    rule: Rule
    origins: tuple[tuple[str, Origin], ...]  # of the inputs that are present
    choices: tuple[tuple[str, str], ...]
    required: frozenset[str]
    carried_over: frozenset[str]
    marks: frozenset[tuple[str, str]]
    has_material: bool


@dataclass(frozen=True)
class Route:
    """A variant that may apply, with what remains of its condition."""

    when: Node
    variant: Variant
    names: tuple[str, ...]  # what must be known before it
    inner: tuple[tuple[str, tuple["Route", ...]], ...] = ()  # of a root: the later steps of its equation


@dataclass(frozen=True)
class Needs:
    """What some values are found from, and what stands in the way of finding them."""

    names: frozenset[str] = frozenset()  # the values themselves, and every input and step behind them
    met: bool = True
    missing_inputs: frozenset[str] = frozenset()  # absent operands
    asked_for: frozenset[str] = frozenset()  # absent inputs without which a step does not exist at all

    def __or__(self, other: "Needs") -> "Needs":
        return Needs(
            self.names | other.names,
            self.met and other.met,
            self.missing_inputs | other.missing_inputs,
            self.asked_for | other.asked_for,
        )


class Plan:
    """What the rule will do for one build, settled before any number is used."""

    def __init__(self, build: Build) -> None:
        self.build = build
        self.rule = rule = build.rule
        self.origins = dict(build.origins)
        self.facts = Facts(
            given={name for name, origin in build.origins if origin != "default"}
            | rule.curves
            | ({MATERIAL} if build.has_material else set()),
            from_material={name for name, origin in build.origins if origin == "material"} | rule.curves,
            carried_over=build.carried_over,
            choices=dict(build.choices),
            marks=build.marks,
        )
        self.routes: dict[Method, dict[str, list[Route]]] = {method: {} for method in METHODS}
        self.shared = set(rule.inputs) - set(rule.steps)  # the same under both methods
        self._needs = {method: {name: self._needs_of_input(name) for name in rule.inputs} for method in METHODS}
        # A step that is set aside and only renames another gives way to it, so that a plain case reads plainly.
        self._renames: dict[Method, dict[str, Node]] = {method: {} for method in METHODS}
        for name in rule.steps:
            self._plan_step(name)
        self.checks = {
            name: self._plain_check(check, "required" if name in build.required else check.level)
            for name, check in rule.spec.checks.items()
            if self.settle(check.when) != FALSE
        }

    def settle(self, condition: Node) -> Node:
        """TRUE, FALSE, or the condition on numbers that remains."""
        return settle(condition, self.facts)

    def plain(self, formula: Node, *methods: Method) -> Node:
        """The formula, with each step that only renames another, in all those methods, replaced by that other."""

        def renamed(node: Node) -> Node:
            first, *others = (self._renames[method].get(node.text, node) for method in methods)
            return first if node.op == "name" and all(other == first for other in others) else node

        is_plain = not any(name in self._renames[methods[0]] for name in formula.names)
        return formula if is_plain else formula.substitute(renamed)

    def _plain_check(self, check: Check, level: str) -> Check:
        return check.model_copy(update={"level": level, "that": self.plain(check.that, *METHODS)})

    def _plan_step(self, name: str) -> None:
        step = self.rule.steps[name]
        for method in METHODS:
            self.routes[method][name] = routes = self._routes(step.values_of or method, name)
            self._needs[method][name] = self._needs_of_step(step.values_of or method, name, routes)
            formula = routes[0].variant.formula if routes and routes[0].when == TRUE else None
            if step.aside and not (step.values_of or step.as_measured) and formula and formula.op == "name":
                self._renames[method][name] = formula
        classical, refined = (self.routes[method][name] for method in METHODS)
        operands = [route.variant.formula if step.as_measured else route for route in classical]
        alike = classical == refined and all(set(route.names) <= self.shared for route in operands if route)
        if step.values_of or (alike and self.has("classical", name) == self.has("refined", name)):
            self.shared.add(name)

    def _routes(self, method: Method, name: str) -> list[Route]:
        step, routes = self.rule.steps[name], list[Route]()
        if name in self.origins or (step.as_measured and step.as_measured not in self.facts.carried_over):
            return routes
        for variant in step.variants:
            when = self.settle(Node("and", (step.when, variant.when)))
            if variant.method in (None, method) and when != FALSE and all(route.when != TRUE for route in routes):
                if variant.formula and (plain := self.plain(variant.formula, method)) is not variant.formula:
                    variant = variant.model_copy(update={"formula": plain})
                when = self.plain(when, method)
                # The operands of a value as measured are those of another design.
                operands = variant.formula.names if variant.formula and not step.as_measured else ()
                route = Route(when, variant, when.names + operands)
                is_root = variant.formula is not None and variant.formula.op == "root"
                routes.append(self._root(method, name, route) if is_root else route)
        return routes

    def _root(self, method: Method, name: str, route: Route) -> Route:
        names, inner = list(route.names), {}
        for other in reversed(self.rule.loops[name]):
            if other in names and other not in self.origins:
                inner[other] = tuple(self._routes(method, other))
                names += [operand for inner_route in inner[other] for operand in inner_route.names]
        before = tuple(dict.fromkeys(operand for operand in names if operand != name and operand not in inner))
        return Route(route.when, route.variant, before, tuple(reversed(inner.items())))

    # Every question of what a value or a check needs is answered from the one walk that these two make.

    def _needs_of_input(self, name: str) -> Needs:
        itself = frozenset([name])
        return Needs(itself) if name in self.origins else Needs(itself, met=False, missing_inputs=itself)

    def _needs_of_step(self, method: Method, name: str, routes: list[Route]) -> Needs:
        step, itself = self.rule.steps[name], frozenset([name])
        if name in self.origins:
            return Needs(itself, met=any(variant.method in (None, method) for variant in step.variants))
        if not routes and name in self.rule.inputs:
            return self._needs_of_input(name)
        if not routes:
            return Needs(itself, met=False, asked_for=inputs_asked_for(step.when, self.facts))
        inner = [other for route in routes for other, _ in route.inner]
        names = itself.union(inner, *(self.needs(route.names, method).names for route in routes))
        by_formula = [self.needs(route.names, method) for route in routes if route.variant.formula]
        if any(needs.met for needs in by_formula):
            return Needs(names)
        unmet = Needs(names, met=False)
        for needs in by_formula:
            unmet |= needs
        return unmet

    def needs(self, names: Iterable[str], *methods: Method) -> Needs:
        """What these inputs and steps need, by those methods or else by both."""
        needs = Needs()
        for name in names:
            for method in methods or METHODS:
                needs |= self._needs[method].get(name) or Needs()
        return needs

    def behind(self, trees: Iterable[Node], *methods: Method) -> frozenset[str]:
        """The inputs and steps on which these formulas and conditions rest."""
        return self.needs([name for tree in trees for name in self.settle(tree).names], *methods).names

    def has(self, method: Method, name: str) -> bool:
        """Whether a value can be had by that method."""
        return name not in self._needs[method] or self._needs[method][name].met

    def needs_no_method(self, name: str) -> bool:
        """Whether a value is one for both methods, so that a case's formula may name it plainly."""
        return self.rule.single or name in self.shared or name in self.origins

    def can_make(self, check: Check) -> bool:
        """Whether a check has both its value and its limit, by some method."""
        return any(all(self.has(method, name) for name in check.that.names) for method in methods_of(check))

    def has_limit(self, check: Check) -> bool:
        return any(all(self.has(method, name) for name in limit_names(check)) for method in methods_of(check))

    def missing_inputs(self, check: Check) -> list[str]:
        """One set of inputs that would allow the check, in the rule's order. Giving some may call for others."""
        plan = self
        while True:
            needs = plan.needs(check.that.names, methods_of(check)[0])
            wanted = inputs_asked_for(check.when, plan.facts) or needs.asked_for or needs.missing_inputs
            if wanted <= plan.facts.given:
                return [name for name in self.rule.inputs if name in plan.facts.given - self.facts.given]
            origins = plan.origins | dict.fromkeys(sorted(wanted), "case")
            plan = _plan(replace(self.build, origins=tuple(origins.items())))  # type: ignore[arg-type]

    @cached_property
    def aside(self) -> set[str]:
        """The steps that the note leaves out unless something rests on them."""
        steps = self.rule.steps.items()
        return {name for name, step in steps if step.aside and self.settle(step.aside_unless) != TRUE}

    @cached_property
    def idle(self) -> set[str]:
        """The steps that are set aside and that nothing judged rests on. No verdict waits for them."""
        spec = self.rule.spec
        checks = [check for check in self.checks.values() if check.level == "required" or self.has_limit(check)]
        trees = [tree for check in checks for tree in check.trees]
        conditions = [proviso for check in self.checks.values() for proviso in check.provided]
        conditions += [condition for method in spec.methods.values() for condition in method.applies]
        conditions += [*spec.requires, *(given.only for given in spec.inputs.values() if given.only)]
        trees += [condition.that for condition in conditions]
        trees += [tree for caution in spec.warnings.values() for tree in (caution.when, *caution.show)]
        shown = [name for name in spec.steps if name not in self.aside and any(self.has(m, name) for m in METHODS)]
        return self.aside - self.behind(trees) - self.needs([*shown, *self.rule.binding_curves, *self.origins]).names


def methods_of(check: Check) -> tuple[Method, ...]:
    """The methods by whose values a check may be judged."""
    return (check.method,) if check.method else METHODS


def checked_name(check: Check) -> str:
    """The value under check: the left of two terms, or the middle of three."""
    return check.that.args[-2].text


def limit_names(check: Check) -> list[str]:
    """The inputs and steps that a check's value is held against."""
    return [name for name in check.that.names if name != checked_name(check)]


@lru_cache(maxsize=256)
def _plan(build: Build) -> Plan:
    return Plan(build)


def plan_for(design: Design) -> Plan:
    """The plan that all designs of this one's build share."""
    choices = [(name, str(entry.value)) for name, entry in design.inputs.items() if isinstance(entry.value, str)]
    origins = tuple((name, entry.origin) for name, entry in design.inputs.items())
    choices.append((BASIS, design.basis))
    return _plan(
        Build(
            design.rule,
            origins,
            tuple(choices),
            design.required,
            design.carried_over,
            design.marks,
            bool(design.material),
        )
    )
