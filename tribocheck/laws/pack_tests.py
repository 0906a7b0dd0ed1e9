"""What `rules test` reports: the faults of whole packs, and advice on what their examples leave untested."""

from collections.abc import Iterator
from contextlib import suppress

from tribocheck.engine.untested import refusals
from tribocheck.engine.worked_examples import check_example, failed_examples, starter_of
from tribocheck.formula.lookup import Key
from tribocheck.laws.trials import LAWS
from tribocheck.laws.trying import breaches
from tribocheck.messages import Fault, InputError, Joined, Message, Place
from tribocheck.model.example import Example
from tribocheck.model.ordering import behind
from tribocheck.model.rule import Rule
from tribocheck.packs.library import Library
from tribocheck.units.printing import Amount


def _placed(rule: Rule, message: Message, *path: str) -> Fault:
    """In the file of the rule, block or amendment that has that part."""
    return rule.provenance.fault_at(message, *path) if rule.provenance.fault_at else Fault(message)


def _rule_faults(rule: Rule, library: Library) -> Iterator[Fault]:
    document = library.rule_file(rule.id).document
    yield from rule.provenance.suspects
    yield from (_placed(rule, message, *path) for message, path in refusals(rule) if rule.spec.examples)
    if rule.provenance.unamended:
        paths = Joined([amendment.file.path for amendment in rule.amendments]).render("en")
        for _, example, misses in failed_examples(rule):
            name = example.name.en if isinstance(example, Example) else ""
            yield from (
                Fault(message, Place(paths, key=f"{name}: {keys[-1]}" if keys else name)) for message, keys in misses
            )
        rule = rule.provenance.unamended
    if not rule.spec.examples:
        yield document.fault(Message("rules.no_example"), "examples")
    failed = failed_examples(rule)
    for path, _, misses in failed:
        yield from (document.fault(message, *path, *keys) for message, keys in misses)
    starter = starter_of(rule)
    if starter and not any(example is starter for _, example, _ in failed):
        versions = (rule.provenance.example_materials or {}).get(starter.material or "") or (None,)
        verdicts = []
        for material in versions:
            with suppress(InputError):
                verdicts.append(check_example(rule, starter, material).verdict)
        if not {"pass", "incomplete" if rule.spec.only_computes else "pass"} & set(verdicts):
            place = ("starter",) if rule.spec.starter else ("examples", 0)
            yield document.fault(Message("rules.starter_fails", verdict=verdicts[0]), *place)


def _broken_laws(rule: Rule, library: Library, strict: bool) -> Iterator[Fault]:
    """The breaches of the strict laws, or of the others. The program's own tests have tried the built-in rules."""
    place = Place(rule.amendments[-1].file.path if rule.amendments else library.rule_file(rule.id).file.path)
    for law in (law for law in LAWS if law.is_strict == strict and not rule.built_in):
        yield from (Fault(breach.message, place) for breach in breaches(rule, law))


def library_faults(library: Library) -> list[Fault]:
    """A broken file does not hide the faults of the others."""
    faults = list(library.faults)
    if faults:
        broken = {fault.place.file for fault in faults}
        sound = [file for file in library.files if (file.path or file.name) not in broken]
        library = Library(sound, require_tested_rules=library.require_tested_rules)
    for name in library.material_ids:
        try:
            library.material(name)
        except InputError as error:
            faults += error.faults
    for name in library.rule_ids:
        try:
            rule = library.rule(name)
            faults += list(_rule_faults(rule, library)) or _broken_laws(rule, library, strict=True)
        except InputError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))


def _with_operands(rule: Rule, names: set[str]) -> set[str]:
    found = behind(names, rule.steps)
    return found | {lender for name in found & set(rule.inputs) if (lender := rule.inputs[name].same_as)}


def _rule_advice(rule: Rule) -> Iterator[tuple[Message, str, str]]:
    spec = rule.spec
    expected = {name for example in (*spec.examples, *rule.provenance.examples) for name in example.expected_steps}
    for name, check in spec.checks.items():
        for value in check.that.names:
            if value in rule.steps and value not in expected:
                yield Message("rules.unexpected_value", name=value), "checks", name
    trees = [tree for check in spec.checks.values() for tree in check.trees]
    trees += [caution.when for caution in spec.warnings.values()]
    trees += [condition.that for method in spec.methods.values() for condition in method.applies]
    judged = _with_operands(rule, {name for tree in trees for name in tree.names})
    limits = {name for name in rule.inputs if name.startswith(("allowable_", "max_", "min_", "required_"))}
    # A result that is compared, plotted or expected is there to be read; one made from a limit is there to be checked.
    read = expected | {panel.value for chart in spec.charts for panel in chart.show}
    read = {name for name in read if not limits & _with_operands(rule, {name})}
    read |= set(rule.steps) if spec.only_computes else set()
    wanted = _with_operands(rule, judged | read | {name for name, step in rule.steps.items() if step.compare})
    operands = {other for name in rule.steps for other in _with_operands(rule, {name}) - {name}}
    for name in rule.steps:
        if name not in wanted | operands:
            yield Message("rules.unused_step"), "steps", name
    for name, given in rule.inputs.items():
        if given.kind.numeric and name not in (judged if name in limits else wanted | operands):
            yield Message("rules.unused_input"), "inputs", name


def _table_advice(rule: Rule) -> Iterator[tuple[Message, str, str]]:
    for table in rule.tables.values():
        for column, *indices in table.off_trend():
            at = [Joined([key.heading.name, _entry(key, i)], " = ") for key, i in zip(table.keys, indices, strict=True)]
            yield Message("lookups.off_trend", name=column, key=Joined(at)), "tables", table.name


def _entry(key: Key, index: int) -> str | Amount:
    entry = key.entries[index]
    return str(entry) if key.is_worded else Amount(entry, key.heading.kind, digits=6, in_unit=key.heading.unit)


def _default_advice(rule: Rule, library: Library) -> Iterator[tuple[Message, str, str]]:
    """Each default of a limit that some material would relax."""
    ids = [name for name in library.material_ids if library.material(name).spec.kind in rule.spec.material_kinds]
    for name, default in rule.defaults.items():
        sign = {"min": 1, "max": -1}.get(end := rule.safe_ends.get(name, ""), 0)
        offers = {material: library.material(material, rule).properties.get(name) for material in ids if sign}
        laxer = [
            material for material, offer in offers.items() if offer and sign * (offer.end(end) - float(default)) > 0
        ]
        if laxer and not rule.inputs[name].binding:
            yield Message("rules.default_relaxed", names=Joined(laxer[:3])), "inputs", name


def _amendment_advice(rule: Rule) -> Iterator[tuple[Message, str, str]]:
    checks = rule.spec.checks
    for name, tightened in checks.items():
        for other, check in checks.items() if tightened.max_utilisation else ():
            if not check.max_utilisation and check.that.args[-1] == tightened.that.args[-1]:
                yield Message("rules.same_limit", name=other), "checks", name


def library_advice(library: Library) -> Iterator[Fault]:
    """On the rules of the packs, once they are known to load."""
    for rule in map(library.rule, library.rule_ids):
        own = rule.provenance.unamended or rule
        if not own.built_in:
            advice = (*_rule_advice(own), *_table_advice(own), *_default_advice(own, library))
            yield from (_placed(own, message, *path) for message, *path in advice)
        yield from _broken_laws(rule, library, strict=False)
        for message, *path in _amendment_advice(rule) if rule.amendments else ():
            yield Fault(message, Place(rule.amendments[-1].file.path, key=".".join(path)))
