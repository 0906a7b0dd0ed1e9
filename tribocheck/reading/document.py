"""A parsed file that remembers its lines, and its validation against a schema."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import ValidationError

from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Words
from tribocheck.model.schema import Rejected, Schema, fold_key

KeyPath = tuple[str | int, ...]
AnySchema = TypeVar("AnySchema", bound=Schema)
DEEPEST_NESTING = 20

_WANTS = {
    "dict_type": "reading.wants_mapping",
    "model_type": "reading.wants_mapping",
    "tuple_type": "reading.wants_list",
    "string_type": "reading.wants_text",
    "bool_parsing": "reading.wants_yes_or_no",
    "bool_type": "reading.wants_yes_or_no",
    "too_short": "reading.empty_value",
}


def folded(path: Sequence[str | int]) -> KeyPath:
    return tuple(part if isinstance(part, int) else fold_key(part) for part in path)


@dataclass
class Document:
    """Every scalar in `data` is the text as typed, so 007 and 1.10 survive."""

    name: str
    data: Any
    lines: dict[KeyPath, int] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)

    def place(self, *path: str | int, key: str | None = None) -> Place:
        """The line of the key, or of the nearest key above it that the file has."""
        known = folded(path)
        while known and known not in self.lines:
            known = known[:-1]
        label = ".".join(part.strip() for part in path if isinstance(part, str)) if key is None else key
        return Place(self.name, self.lines.get(known), label[:120])

    def fault(self, message: Words, *path: str | int) -> Fault:
        return Fault(message, self.place(*path))

    def validate(self, schema: type[AnySchema]) -> AnySchema:
        try:
            model = schema.model_validate(self.data)
        except ValidationError as error:
            raise InputError([*self.faults, *self.faults_of(error)]) from None
        if self.faults:
            raise InputError(self.faults)
        return model

    def faults_of(self, error: ValidationError) -> list[Fault]:
        return [
            self.fault(_explain(detail), *(part for part in detail["loc"] if part != "[key]"))
            for detail in error.errors(include_url=False)
        ]


def _explain(detail: Mapping[str, Any]) -> Words:
    context, given = detail.get("ctx", {}), detail["input"]
    if isinstance(context.get("error"), Refusal):
        return context["error"].message  # type: ignore[no-any-return]
    if isinstance(given, Rejected):
        return given.message
    match detail["type"]:
        case "missing":
            return Message("reading.missing_key")
        case "literal_error" if isinstance(given, dict | list):
            return Message("reading.one_word", choices=context["expected"].replace("'", "").replace(" or ", ", "))
        case "literal_error":
            choices = context["expected"].replace("'", "").replace(" or ", ", ")
            return Message("reading.unknown_choice", word=str(given)[:40], choices=choices)
        case "too_long":
            return Message("reading.too_many", limit=context["max_length"])
        case "string_pattern_mismatch":
            return Message("reading.bad_name", name=str(given)[:80], joiner="-" if "9-]" in context["pattern"] else "_")
        case kind if kind in _WANTS:
            return Message(_WANTS[kind])
    return Message("reading.bad_value", reason=detail["msg"])
