"""Reads the inputs and the load cases of a case, or of a rule's example, as designs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from tribocheck.cases.cycles import in_service, without_share
from tribocheck.cases.inputs import ReadInputs, read_single_inputs
from tribocheck.cases.lists import BadList, entry_key, numbered, refuse_lists, rule_for_keys
from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.model.design import Design, Entry
from tribocheck.model.lists import members
from tribocheck.model.rule import Rule
from tribocheck.reading.document import KeyPath

PlaceOf = Callable[[str | None, str], Place]  # by load case, or None for `inputs`, and key
PlaceAt = Callable[[KeyPath, str], Place]  # by the path of keys in the file, and the key to be shown


@dataclass(frozen=True)
class Numbered:
    """A case's inputs with their lists spread out, and its rule with the entries that it names."""

    rule: Rule
    inputs: dict[str, Any]
    place_of: PlaceOf


def spread_lists(
    rule: Rule, inputs: Mapping[str, Any], load_cases: Mapping[str, Mapping[str, Any]], place_at: PlaceAt
) -> Numbered:
    """What `read_designs` takes. A list that cannot be read raises InputError."""
    within: KeyPath = ("inputs",)
    try:
        spread = numbered(rule, inputs)
        for label, given in load_cases.items():
            within = ("load_cases", label)
            refuse_lists(rule, given)
    except BadList as bad:
        key = ".".join(part for part in (*within[1:], *bad.path) if isinstance(part, str))
        raise InputError([Fault(bad.message, place_at((*within, *bad.path), key))]) from None

    def place_of(load_case: str | None, key: str) -> Place:
        if load_case is None:
            return place_at(("inputs", *(spread[key][1] if key in spread else (key,))), key)
        return place_at(("load_cases", load_case, key), f"{load_case}.{key}")

    keys = [*spread, *(key for given in load_cases.values() for key in given)]
    return Numbered(rule_for_keys(rule, keys), {key: typed for key, (typed, _) in spread.items()}, place_of)


def read_designs(
    blank: Design, inputs: Mapping[str, Any], load_cases: Mapping[str, Mapping[str, Any]], place_of: PlaceOf
) -> tuple[Design, dict[str, Design], list[Fault]]:
    """The design that `inputs` describe, that of each load case, and the faults. `blank` has all but the inputs."""

    def read(label: str | None, given: Mapping[str, Any]) -> ReadInputs:
        section = read_single_inputs(blank.rule, given, lambda key: place_of(label, key))
        for index, fault in enumerate(section.faults):
            if ":" in fault.place.key.rpartition(".")[2]:
                section.faults[index] = Fault(Message("reading.space_after_colon"), fault.place)
        return section

    common = read(None, inputs)
    sections = {
        label: read(label, without_share(blank.rule, given)) for label, given in (load_cases or {"": {}}).items()
    }
    stated = _alike_in_all([section.entries for section in sections.values()]) | common.entries
    # A default that every load case replaces is no more known to hold for `inputs` than a missing value.
    unknown = set.intersection(*(set(section.entries) for section in sections.values())) - set(stated)
    base = replace(blank, stated=stated, unreadable=frozenset(unknown))
    designs = {}
    for label, section in sections.items():
        stated = common.entries | section.entries
        unreadable = (common.unreadable | section.unreadable | (blank.unreadable - set(stated))) - {""}
        measured_in = {name: base for name in base.measurements if name not in section.entries}
        designs[label] = replace(
            blank,
            stated=stated,
            unreadable=frozenset(unreadable),
            place=_place_of_missing(blank, stated),
            overridden=frozenset(section.entries),
            measured_in=measured_in,
        )
    designs, of_shares = in_service(designs, load_cases, place_of)
    return base, designs, [*common.faults, *(fault for own in sections.values() for fault in own.faults), *of_shares]


def _place_of_missing(blank: Design, stated: Mapping[str, Entry]) -> Place:
    """Where the missing inputs belong: in an entry of a list, if they are all of that one."""
    rule, incomplete = blank.rule, {}
    for name, entry in reversed(list(stated.items())):
        if key := entry_key(rule, name):
            required = [member for member, spec in members(rule, key.use).items() if spec.required]
            if any(key.use.numbered(key.number, member) not in stated for member in required):
                incomplete[key.use.stem, key.number] = replace(entry.place, key=blank.place.key)
    lacks_others = any(spec.required and name not in stated for name, spec in rule.inputs.items())
    return next(iter(incomplete.values())) if len(incomplete) == 1 and not lacks_others else blank.place


def _alike_in_all(sections: list[dict[str, Entry]]) -> dict[str, Entry]:
    """The inputs that every load case sets to one value, which is as good as giving it under `inputs`."""
    first, *others = sections
    return {
        name: entry
        for name, entry in first.items()
        if all(
            name in other
            and (other[name].value, other[name].tolerance, other[name].formula)
            == (entry.value, entry.tolerance, entry.formula)
            for other in others
        )
    }
