"""The form's fields, and the case that they make."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import count
from typing import Any, NamedTuple, TypeVar

from werkzeug.datastructures import MultiDict

from tribocheck.cases.case_loader import load_case
from tribocheck.cases.case_writer import case_as_yaml
from tribocheck.cases.formulas import is_formula
from tribocheck.cases.lists import rule_for_keys
from tribocheck.cases.load_cases import spread_lists
from tribocheck.engine.worked_examples import starter_of
from tribocheck.messages import Fault, InputError, Language, Message, Place, Words
from tribocheck.model.case import Case
from tribocheck.model.case_file import DocumentData
from tribocheck.model.mechanism import MECHANISM
from tribocheck.model.parts import METHODS
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.packs.library import Library
from tribocheck.web.part_form import PartForm, typed_value

HEADER_FIELDS = ("title", "basis", "units", "language")
DOCUMENT_FIELDS = tuple(DocumentData.model_fields)
_OF_AN_INPUT = ("input", "key", "require")  # the fields that end in an address
_FIRST_WORD = re.compile(r"(?<![\w.])[^\W\d]\w*")  # of a name in a formula


class Override(NamedTuple):
    """A row that changes one input in one load case."""

    case: str = ""
    key: str = ""
    value: str = ""


class QuantityRow(NamedTuple):
    """A quantity of the case."""

    name: str = ""
    value: str = ""
    label: str = ""
    symbol: str = ""
    kind: str = ""


Row = TypeVar("Row", Override, QuantityRow)


def _rows(data: "MultiDict[str, str]", stem: str, row: type[Row]) -> list[Row]:
    columns = (data.getlist(f"{stem}.{column}") for column in row._fields)
    return [row(*map(str.strip, cells)) for cells in zip(*columns, strict=False)]


@dataclass
class Form:
    """Everything as text. The case's own fields are named `title` and `document.number`; `PartForm` names the rest."""

    fields: dict[str, str] = field(default_factory=dict)
    parts: list[PartForm] = field(default_factory=list)
    quantities: list[QuantityRow] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)

    @property
    def language(self) -> Language:
        return "ru" if self.fields.get("language") == "ru" else "en"

    @property
    def alone(self) -> PartForm | None:
        """The one element of a case without parts."""
        return next((part for part in self.parts if not part.name), None)

    @property
    def title(self) -> Words:
        return self.alone.rule.spec.title if self.alone else Message("mechanisms.title")

    @property
    def name(self) -> str:
        """What its files are called."""
        given = self.fields.get("document.number") or self.fields.get("title")
        return given or (self.alone.rule.id if self.alone else MECHANISM)

    @classmethod
    def posted(cls, data: "MultiDict[str, str]", library: Library) -> "Form":
        fields = {key: text.strip() for key, text in data.items() if key != "secret"}
        form = cls(fields, [], _rows(data, "quantity", QuantityRow), _rows(data, "override", Override))
        # An entry has its fields while the page has them, blank or not. The button that adds one names its first.
        addresses = [name.removeprefix("input.") for name in data if name.startswith("input.")]
        addresses += [*data.getlist("add"), *(row.key for row in form.overrides)]
        named = {match[1]: fields[key] for key in fields if (match := re.fullmatch(r"part\.(\w+)\.rule", key))}
        for name, rule in ({"": fields["rule"]} if "rule" in fields else named).items():
            prefix = f"{name}." if name else ""
            keys = [address.removeprefix(prefix) for address in addresses if address.startswith(prefix)]
            form.parts.append(PartForm(rule_for_keys(library.rule(rule), keys), fields, name))
        return form

    @classmethod
    def starting(cls, rule: Rule, library: Library, language: Language) -> "Form":
        """The form of one element, with the inputs of its starter."""
        form, starter = cls({"language": language}), starter_of(rule)
        spread = spread_lists(rule, starter.inputs if starter else {}, {}, lambda _, key: Place(key=key))
        form.parts.append(part := PartForm(spread.rule, form.fields))
        if starter and starter.material:
            form.fields["material"] = library.material(starter.material).spec.id
        part.fill(spread.inputs)
        return form

    def add_part(self, rule: Rule) -> PartForm:
        """A blank part: among many, a sample figure would stay unnoticed. A lone element becomes the first part."""
        if self.alone:
            self._name_the_element(self.alone)
        name, title = self._free_name(rule)
        self.parts.append(part := PartForm(rule_for_keys(rule, []), self.fields, name))
        self.fields[part.own_field("title")] = title
        return part

    def _free_name(self, rule: Rule) -> tuple[str, str]:
        """A name for a new part, by which formulas know it, and its title."""
        stem, title = (
            re.sub(r"^(?=\d)", "part_", re.sub(r"\W", "_", rule.id))[:30],
            rule.spec.title.render(self.language),
        )
        # A formula that still names a removed part must not come to mean the new one.
        texts = [*self.fields.values(), *(cell for row in (*self.quantities, *self.overrides) for cell in row)]
        taken = {fold_key(name) for text in texts for name in re.findall(r"(\w+)\.", text)}
        taken |= {fold_key(part.name) for part in self.parts}
        ways = ((stem, title) if n == 1 else (f"{stem}_{n}", f"{title} {n}") for n in count(1))
        return next(way for way in ways if fold_key(way[0]) not in taken)

    def _name_the_element(self, part: PartForm) -> None:
        part.name, title = self._free_name(part.rule)
        for name in [name for name in self.fields if name.partition(".")[0] in _OF_AN_INPUT]:
            self.fields[name.replace(".", f".{part.prefix}", 1)] = self.fields.pop(name)
        self.fields |= {part.own_field("material"): self.fields.pop("material", ""), part.own_field("title"): title}
        quantities = {fold_key(row.name) for row in self.quantities}
        own = {*part.rule.spellings, *part.rule.quantities, *METHODS} - quantities

        def addressed(text: str) -> str:
            """A formula that named the element's values plainly must now name their part."""
            if not is_formula(text):
                return text
            return _FIRST_WORD.sub(lambda word: part.prefix + word[0] if fold_key(word[0]) in own else word[0], text)

        self.fields |= {name: addressed(text) for name, text in self.fields.items() if name.startswith("input.")}
        self.quantities = [row._replace(value=addressed(row.value)) for row in self.quantities]
        for index, (label, address, text) in enumerate(self.overrides):
            key = address.removeprefix("inputs.")
            is_of_part = key in part.rule.spellings and fold_key(address) not in quantities
            self.overrides[index] = Override(label, part.prefix + key if is_of_part else address, addressed(text))

    def remove_part(self, name: str) -> None:
        """Formulas and load cases that name it stay, and are then marked as faults."""
        self.parts = [part for part in self.parts if not name or part.name != name]
        starts = tuple(f"{stem}.{name}." for stem in ("part", *_OF_AN_INPUT))
        for key in [key for key in self.fields if key.startswith(starts)]:
            del self.fields[key]

    def locate(self, address: str) -> tuple[PartForm | None, str]:
        """The part of an address, and the key within it. A quantity's has none."""
        name, _, key = address.rpartition(".")
        if not name and fold_key(key) in (fold_key(row.name) for row in self.quantities):
            return None, key
        return self.alone or next((part for part in self.parts if fold_key(part.name) == fold_key(name)), None), key

    def _load_cases(self) -> dict[str, dict[str, Any]]:
        cases: dict[str, dict[str, Any]] = {}
        for label, address, text in self.overrides:
            place = f"{label}.{address}"
            if (address or text) and (not label or not address or address in cases.get(label, {})):
                cause = "web.incomplete_override" if not label or not address else "reading.repeated_key"
                raise InputError([Fault(Message(cause), Place(key=place))])
            if label:
                cases.setdefault(label, {})
            if address:
                part, key = self.locate(address)
                cases[label][address] = typed_value(text, place, bool(part and text and part.is_outline(key)))
        return cases

    def _quantities(self) -> dict[str, Any]:
        quantities: dict[str, Any] = {}
        for name, *texts in filter(any, self.quantities):
            if not name or name in quantities:
                cause = "reading.repeated_key" if name else "web.unnamed_quantity"
                raise InputError([Fault(Message(cause), Place(key=name))])
            keys = zip(QuantityRow._fields[1:], texts, strict=True)
            about = {key: typed_value(text, name) for key, text in keys if text or key == "value"}
            quantities[name] = about if len(about) > 1 else about["value"]
        return quantities

    def case_text(self, library: Library) -> str:
        if not self.parts:
            raise InputError.of(Message("web.no_parts"))
        element = self.alone.as_case() if self.alone else {}
        inputs = element.pop("inputs", None)
        case = {
            **element,
            **{key: self.fields.get(key) for key in HEADER_FIELDS},
            "document": {key: text for key in DOCUMENT_FIELDS if (text := self.fields.get(f"document.{key}"))},
            "quantities": self._quantities(),
            "parts": {part.name: part.as_case() for part in self.parts if part.name},
            "inputs": inputs,
            "load_cases": self._load_cases(),
        }
        return case_as_yaml({key: value for key, value in case.items() if value or key == "inputs"}, library)

    def case(self, library: Library) -> Case:
        return load_case(self.case_text(library).encode(), "", library)

    def _places(self) -> dict[str, str]:
        """By the key that a fault names, the field or the row beside which it stands."""
        places = {key: key for key in (*HEADER_FIELDS, *(f"document.{part}" for part in DOCUMENT_FIELDS))}
        for part in self.parts:
            places |= {
                part.prefix + key: f"input.{part.prefix}{name}" for key, (name, _) in part.rule.spellings.items()
            }
            places[part.prefix + "material"] = part.own_field("material")
        for index, row in enumerate(self.quantities):
            places |= dict.fromkeys((row.name, f"quantities.{row.name}") if row.name else (), f"quantity.{index}")
        return places | {f"{row.case}.{row.key}": f"override.{index}" for index, row in enumerate(self.overrides)}

    def by_field(self, faults: Iterable[Fault]) -> dict[str, list[str]]:
        """Each message under the field that it stands beside; under "" if there is none."""
        places, messages = self._places(), dict[str, list[str]]()
        for fault in faults:
            place = "" if fault.place.file else places.get(fault.place.key, "")
            messages.setdefault(place, []).append((fault.message if place else fault).render(self.language))
        return messages
