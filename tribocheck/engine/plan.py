"""What a rule will do for designs of one build: the same inputs present, and the same choices."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from tribocheck.engine.wanting import Wanting
from tribocheck.formula.conditions import settle
from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.model.case import Design, Origin
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.rule import BASIS, Rule
from tribocheck.model.rule_file import Check, Variant

Lack = frozenset[str]


@dataclass(frozen=True)
class Route:
    """A variant that may apply, with what remains of its condition."""

    when: Node
    variant: Variant
    names: tuple[str, ...]  # what must be known before it
    inner: tuple[tuple[str, tuple["Route", ...]], ...] = ()  # of a root: the later steps of its equation


class Plan:
    """What the rule will do for one build, settled before any number is used."""

    def __init__(
        self, rule: Rule, origins: Mapping[str, Origin], choices: Mapping[str, str], required: frozenset[str]
    ) -> None:
        self.rule = rule
        self.required = required
        self.origins = origins
        self.choices = choices
        self.given = {name for name, origin in origins.items() if origin != "default"} | rule.curves
        self.from_material = {name for name, origin in origins.items() if origin == "material"} | rule.curves
        self.routes: dict[Method, dict[str, list[Route]]] = {method: {} for method in METHODS}
        # For each value that cannot be had, the absent inputs to blame.
        self._lacks: dict[Method, dict[str, Lack]] = {
            method: {name: frozenset([name]) for name in rule.inputs if name not in origins} for method in METHODS
        }
        self.shared = set(rule.inputs) - set(rule.steps)  # the same under both methods
        # A step that is set aside and only renames another gives way to it, so that a plain case reads plainly.
        self._renames: dict[Method, dict[str, Node]] = {method: {} for method in METHODS}
        for name in rule.steps:
            self._plan_step(name)
        self.checks = {
            name: self._plain_check(check, "required" if name in required else check.level)
            for name, check in rule.spec.checks.items()
            if self.settle(check.when) != FALSE
        }

    def settle(self, condition: Node) -> Node:
        return settle(condition, self.given, self.choices, self.from_material)

    def plain(self, formula: Node, *methods: Method) -> Node:
        """With each step that only renames another, in all those methods, replaced by that other."""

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
            source = step.values_of or method
            self.routes[method][name] = routes = self._routes(source, name)
            if name in self.origins and any(variant.method in (None, source) for variant in step.variants):
                continue
            lacks = [self.lack(source, route.names) for route in routes if route.variant.formula]
            if None in lacks:
                self._lacks[method].pop(name, None)
            elif routes or name not in self._lacks[method]:
                self._lacks[method][name] = frozenset().union(*filter(None, lacks))
            formula = routes[0].variant.formula if routes and routes[0].when == TRUE else None
            if step.aside and not step.values_of and formula and formula.op == "name":
                self._renames[method][name] = formula
        classical, refined = (self.routes[method][name] for method in METHODS)
        same_reach = self.has("classical", name) == self.has("refined", name)
        alike = same_reach and classical == refined and all(set(route.names) <= self.shared for route in classical)
        if alike or step.values_of:
            self.shared.add(name)

    def _routes(self, method: Method, name: str) -> list[Route]:
        step, routes = self.rule.steps[name], list[Route]()
        for variant in () if name in self.origins else step.variants:
            when = self.settle(Node("and", (step.when, variant.when)))
            if variant.method in (None, method) and when != FALSE and all(route.when != TRUE for route in routes):
                if variant.formula and (plain := self.plain(variant.formula, method)) is not variant.formula:
                    variant = variant.model_copy(update={"formula": plain})
                when = self.plain(when, method)
                route = Route(when, variant, when.names + (variant.formula.names if variant.formula else ()))
                is_root = variant.formula is not None and variant.formula.op == "root"
                routes.append(self._root(method, name, route) if is_root else route)
        return routes

    def _root(self, method: Method, name: str, route: Route) -> Route:
        names, inner = list(route.names), {}
        for other in reversed(self.rule.loops[name]):
            if other in names and other not in self.origins:
                inner[other] = tuple(self._routes(method, other))
                names += [each for own in inner[other] for each in own.names]
        before = tuple(dict.fromkeys(each for each in names if each != name and each not in inner))
        return Route(route.when, route.variant, before, tuple(reversed(inner.items())))

    def has(self, method: Method, name: str) -> bool:
        return name not in self._lacks[method]

    def lack(self, method: Method, names: Iterable[str]) -> Lack | None:
        """None if all the values can be had; else the absent inputs that stand in the way, which may be none."""
        lacks = [self._lacks[method][name] for name in names if name in self._lacks[method]]
        return frozenset().union(*lacks) if lacks else None

    def methods_of(self, check: Check) -> tuple[Method, ...]:
        return (check.method,) if check.method else METHODS

    def can_make(self, check: Check) -> bool:
        return any(self.lack(method, check.that.names) is None for method in self.methods_of(check))

    def wanting(self, check: Check) -> list[str]:
        """The inputs that would allow the check, in the rule's order."""
        wanting = Wanting(self.rule, set(self.origins), self.given, self.choices, self.from_material)
        return wanting.of(check, self.methods_of(check)[0])

    def has_limit(self, check: Check) -> bool:
        limits = [name for name in check.that.names if name != checked_name(check)]
        return any(self.lack(method, limits) is None for method in self.methods_of(check))

    @cached_property
    def operand_groups(self) -> list[tuple[Method, tuple[str, ...]]]:
        """The names that each formula, check and condition needs together."""
        spec = self.rule.spec
        trees = [[c.that] for method in spec.methods.values() for c in method.applies]
        trees += [[caution.when] for caution in spec.warnings.values()]
        trees += [list(check.trees) for check in self.checks.values()]
        common = [tuple(name for tree in group for name in self.settle(tree).names) for group in trees]
        common += [(name,) for name in self.rule.curves]
        common += [(name,) for name in self.rule.steps if name in self.origins]
        own = [(m, route.names) for m in METHODS for routes in self.routes[m].values() for route in routes]
        return own + [(method, names) for method in METHODS for names in common]

    @cached_property
    def used(self) -> set[str]:
        """The names that enter something that can be worked out."""
        used = {name for method, names in self.operand_groups if self.lack(method, names) is None for name in names}
        lenders = {spec.same_as for name, spec in self.rule.inputs.items() if name in used - self.given}
        return used | set(self.choices) | set(filter(None, lenders))

    @cached_property
    def aside(self) -> set[str]:
        steps = self.rule.steps.items()
        return {name for name, step in steps if step.aside and self.settle(step.aside_unless) != TRUE}

    @cached_property
    def idle(self) -> set[str]:
        """The steps that are set aside and that nothing judged rests on. They are found only when asked for."""
        spec = self.rule.spec
        checks = [check for check in self.checks.values() if check.level == "required" or self.has_limit(check)]
        trees = [tree for check in checks for tree in check.trees]
        trees += [each.that for check in self.checks.values() for each in check.provided]
        trees += [each.that for method in spec.methods.values() for each in method.applies]
        trees += [each.that for each in (*spec.requires, *(given.only for given in spec.inputs.values())) if each]
        trees += [tree for each in spec.warnings.values() for tree in (each.when, *each.show)]
        names = {name for tree in trees for name in self.settle(tree).names} | self.rule.binding_curves
        for method in METHODS:
            names |= self.needs(method, names | {n for n in spec.steps if n not in self.aside and self.has(method, n)})
        return self.aside - self.needs("classical", names) - set(self.origins)

    def needs(self, method: Method, names: Iterable[str]) -> set[str]:
        """The names, and all that they are found from."""
        needed = set(names)
        for name in reversed(list(self.rule.steps)):
            if name in needed:
                for route in self.routes[method][name]:
                    needed.update(route.names, (other for other, _ in route.inner))
        return needed


def checked_name(check: Check) -> str:
    """The value under check: the left of two terms, or the middle of three."""
    return check.that.args[-2].text


@lru_cache(maxsize=256)
def _plan(
    rule: Rule, origins: tuple[tuple[str, Origin], ...], choices: tuple[tuple[str, str], ...], required: frozenset[str]
) -> Plan:
    return Plan(rule, dict(origins), dict(choices), required)


def plan_for(design: Design) -> Plan:
    choices = [(name, entry.value) for name, entry in design.inputs.items() if isinstance(entry.value, str)]
    origins = tuple((name, entry.origin) for name, entry in design.inputs.items())
    return _plan(design.rule, origins, (*choices, (BASIS, design.basis)), design.required)
