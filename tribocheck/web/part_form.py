"""The fields of one element of the form: the whole of a simple case, or one part of a mechanism."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tribocheck.cases.formulas import is_formula
from tribocheck.cases.inputs import find_input
from tribocheck.cases.lists import entry_key, member_keys, outside_lists
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Text, Words
from tribocheck.model.lists import MOST_ENTRIES, entry_title
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.packs.choices import read_choice
from tribocheck.reading.formats import read_document
from tribocheck.wording.new_case import typed_form


def field_text(value: Any) -> str:
    """A value of a case as the one line of a field."""
    text = value if isinstance(value, str) else typed_form(value)
    if not value or (isinstance(value, str) and re.search(r"\d *[\t\r\n]\s*\d", text)):  # it would become one figure
        raise Refusal(Message("reading.repeated_key"))
    return " ".join(text.split())


def typed_value(text: str, key: str, is_outline: bool = False) -> Any:
    """A field's text as the value of a case. An outline, and whatever stands in braces, is a mapping."""
    if not is_outline and not text.startswith("{"):
        return text
    try:
        document = read_document(text.encode(), "")
    except InputError:
        document = None
    if document is None or document.faults:
        raise InputError([Fault(Message("outline.shape" if is_outline else "tolerances.form"), Place(key=key))])
    return document.data


@dataclass
class PartForm:
    """An input's fields are `input.ADDRESS` and `key.ADDRESS`, where the address is as a load case has it."""

    rule: Rule
    fields: dict[str, str]  # those of the whole form
    name: str = ""  # the only element of a case without parts has none

    @property
    def prefix(self) -> str:
        return f"{self.name}." if self.name else ""

    def own_field(self, key: str) -> str:
        """The name of the field for its rule, its title or its material."""
        return f"part.{self.name}.{key}" if self.name else key

    @property
    def caption(self) -> str:
        return self.fields.get(self.own_field("title")) or self.name

    def text_of(self, name: str) -> str:
        return self.fields.get(f"input.{self.prefix}{name}", "")

    def key_of(self, name: str) -> str:
        return self.fields.get(f"key.{self.prefix}{name}") or name

    def twins(self, name: str) -> list[str]:
        return [key for key, (target, _) in self.rule.spellings.items() if target == name]

    def as_text(self, name: str, value: Any) -> str:
        """A choice from a short list is given as the list has it."""
        spec = self.rule.inputs[name]
        is_listed = spec.choices and not (spec.traded or spec.fits or is_formula(value))
        return read_choice(spec, value) if is_listed else field_text(value)

    def fill(self, inputs: Mapping[str, Any]) -> None:
        for key, value in inputs.items():
            name = find_input(self.rule, key)[0]
            if self.text_of(name):
                raise Refusal(Message("reading.repeated_key"))
            self.fields[f"input.{self.prefix}{name}"] = self.as_text(name, value)
            self.fields[f"key.{self.prefix}{name}"] = fold_key(key)

    def is_outline(self, key: str) -> bool:
        name = self.rule.spellings.get(key, ("",))[0]
        return bool(name) and self.rule.inputs[name].kind.name == "outline"

    def as_case(self) -> dict[str, Any]:
        """Its keys in the case."""
        texts = {self.key_of(name): self.text_of(name) for name in self.rule.inputs}
        keys = {
            "title": self.fields.get(self.own_field("title")),
            "rule": self.rule.id,
            "material": self.fields.get(self.own_field("material")),
            "require": [name for name in self.requirable if self.requires(name)],
        }
        inputs = {
            key: typed_value(text, self.prefix + key, self.is_outline(key)) for key, text in texts.items() if text
        }
        return {key: value for key, value in keys.items() if value} | {"inputs": inputs}

    def requires(self, check: str) -> bool:
        return f"require.{self.prefix}{check}" in self.fields

    @property
    def requirable(self) -> dict[str, Words]:
        """The checks that a case may insist on, and whatever else the opened one did."""
        spec = self.rule.spec
        labels: dict[str, Words] = {**spec.not_checked, **{name: check.label for name, check in spec.checks.items()}}
        optional = {name for name, check in spec.checks.items() if check.level != "required"}
        return {name: label for name, label in labels.items() if name in optional or self.requires(name)}

    # How the inputs are laid out.

    def is_main(self, name: str) -> bool:
        """Shown unfolded: whatever is needed, filled in, in the starter, a choice, or the limit of a required check."""
        spec, starter = self.rule.inputs[name], self.rule.spec.starter
        decides = (name in self._deciding and not spec.stands_for) or (starter and name in starter.inputs)
        return spec.required or (not spec.group and bool(decides or spec.choices or self.has_any([name])))

    @cached_property
    def _deciding(self) -> set[str]:
        """What required checks compare, and the limits among which a step of theirs only chooses."""
        names = {name for c in self.rule.spec.checks.values() if c.level == "required" for name in c.that.names}
        variants = [variant for name in names & set(self.rule.steps) for variant in self.rule.steps[name].variants]
        return names | {v.formula.text for v in variants if v.formula and v.formula.op == "name"}

    def has_any(self, names: Iterable[str]) -> bool:
        return any(map(self.text_of, names))

    @property
    def main(self) -> list[str]:
        return [name for name in outside_lists(self.rule) if self.is_main(name)]

    @property
    def folded(self) -> list[tuple[Words | None, list[str]]]:
        return list(self.rule.grouped(name for name in outside_lists(self.rule) if not self.is_main(name)))

    @property
    def entries(self) -> list[tuple[Words, list[str]]]:
        """The title and the inputs of each entry of each list."""
        inputs_by_entry: dict[Text, list[str]] = {}
        for name in self.rule.inputs:
            if key := entry_key(self.rule, name):
                inputs_by_entry.setdefault(entry_title(key.use, key.number), []).append(name)
        return list(inputs_by_entry.items())

    @property
    def additions(self) -> list[tuple[Words, str]]:
        """For each list with room, the words of its button, and the address of an input of the entry that it adds."""
        buttons: list[tuple[Words, str]] = []
        for use in self.rule.lists.values():
            keys = {n: use.numbered(n, member_keys(self.rule, use)[0]) for n in range(1, MOST_ENTRIES + 1)}
            if number := next((n for n, key in keys.items() if key not in self.rule.spellings), None):
                buttons.append((Message("lists.add", entry=entry_title(use, number)), self.prefix + keys[number]))
        return buttons
