"""What `rules test` reports: the faults of whole packs, and advice on what their examples leave untested."""

from collections.abc import Iterator
from contextlib import suppress

from tribocheck.engine.worked_examples import assess_example, failed_examples, starter_of
from tribocheck.messages import Fault, InputError, Message
from tribocheck.model.rule import Rule
from tribocheck.packs.library import Library


def _rule_faults(rule: Rule, library: Library) -> Iterator[Fault]:
    document = library.rule_file(rule.id).document
    yield from rule.standing.suspects
    if not rule.spec.examples:
        yield document.fault(Message("rules.no_example"), "examples")
    failed = list(failed_examples(rule))
    for path, _, misses in failed:
        yield from (document.fault(message, *path, *keys) for message, keys in misses)
    starter = starter_of(rule)
    if starter and not any(example is starter for _, example, _ in failed):
        versions = (rule.standing.example_materials or {}).get(starter.material or "") or (None,)
        verdicts = []
        for material in versions:
            with suppress(InputError):
                verdicts.append(assess_example(rule, starter, material).verdict)
        if "pass" not in verdicts:
            place = ("starter",) if rule.spec.starter else ("examples", 0)
            yield document.fault(Message("rules.starter_fails", verdict=verdicts[0]), *place)


def library_faults(library: Library) -> list[Fault]:
    """A broken file does not hide the faults of the others."""
    faults = list(library.faults)
    if faults:
        broken = {fault.place.file for fault in faults}
        library = Library(file for file in library.files if (file.path or file.name) not in broken)
    for name in library.material_ids:
        try:
            library.material(name)
        except InputError as error:
            faults += error.faults
    for name in library.rule_ids:
        try:
            faults += _rule_faults(library.rule(name), library)
        except InputError as error:
            faults += error.faults
    return faults


def _with_operands(rule: Rule, names: set[str]) -> set[str]:
    found = set(names)
    for name, step in reversed(list(rule.steps.items())):
        if name in found:
            trees = [step.when, *(tree for v in step.variants for tree in (v.when, v.formula) if tree)]
            found.update(other for tree in trees for other in tree.names)
    return found | {lender for name in found & set(rule.inputs) if (lender := rule.inputs[name].same_as)}


def _rule_advice(rule: Rule) -> Iterator[tuple[Message, str, str]]:
    spec = rule.spec
    expected = {key.partition(".")[2] for example in spec.examples for key in example.expect}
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
    wanted = _with_operands(rule, judged | read | {name for name, step in rule.steps.items() if step.compare})
    operands = {other for name in rule.steps for other in _with_operands(rule, {name}) - {name}}
    for name in rule.steps:
        if name not in wanted | operands:
            yield Message("rules.unused_step"), "steps", name
    for name, given in rule.inputs.items():
        if given.kind.numeric and name not in (judged if name in limits else wanted | operands):
            yield Message("rules.unused_input"), "inputs", name


def library_advice(library: Library) -> Iterator[Fault]:
    """On the rules of the packs, once they are known to load."""
    for rule in map(library.rule, library.rule_ids):
        document = library.rule_file(rule.id).document
        if not rule.built_in:
            yield from (document.fault(message, *path) for message, *path in _rule_advice(rule))
