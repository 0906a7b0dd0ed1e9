"""The base of every file schema, and the field types that they share."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    StringConstraints,
    WithJsonSchema,
    model_validator,
)

from tribocheck.formula.parser import KEYWORDS, NAME, parse
from tribocheck.formula.tree import Node
from tribocheck.messages import Message, Refusal, Text, did_you_mean
from tribocheck.units.kinds import KINDS, Kind
from tribocheck.units.spellings import latin_look

FORMAT = 1
LONGEST_TEXT = 2000
_SCALAR = {"type": ["string", "number"]}
_STRING = {"type": "string"}
Item = TypeVar("Item")


@lru_cache(maxsize=4096)
def fold_key(key: object) -> str:
    """`Axial Load` and `axial-load` are `axial_load`."""
    return re.sub(r"[\s_-]+", "_", latin_look(str(key).strip().lower()))


@dataclass(frozen=True)
class Rejected:
    """Stands in for the value of a key that is not allowed, and says why."""

    message: Message


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _fold_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = _keys_of(cls)
        folded: dict[str, Any] = {}
        for key, value in data.items():
            name = fold_key(key)
            if name not in known:
                # Inside braces, the text after a comma becomes a key with no value.
                remedy = Message("reading.quote_commas") if value == "" else did_you_mean(name, known)
                folded[str(key)] = Rejected(Message("reading.unknown_key", remedy=remedy))
            elif name in folded:
                folded[f"{key} "] = Rejected(Message("reading.repeated_key"))
            else:
                folded[name] = value
        return folded


class Shorthand(Schema):
    """A mapping for which one plain value may stand. This tells the JSON Schema so."""

    plain_types: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: Any) -> dict[str, Any]:
        schema: dict[str, Any] = handler(core_schema)
        handler.resolve_ref_schema(schema)["type"] = ["object", *cls.plain_types]
        return schema


@cache
def _keys_of(schema: type[Schema]) -> list[str]:
    return [field.alias or name for name, field in schema.model_fields.items()]


def _scalar(value: object) -> str:
    if isinstance(value, dict | list) or value is None:
        raise Refusal(Message("reading.wants_text"))
    text = str(value).strip()
    if len(text) > LONGEST_TEXT:
        raise Refusal(Message("reading.text_too_long", limit=LONGEST_TEXT))
    return text


def filled(value: object) -> str:
    if not (text := _scalar(value)):
        raise Refusal(Message("reading.empty_value"))
    return text


def _text(value: object) -> Text:
    if not isinstance(value, dict):
        return Text(filled(value), filled(value))
    by_language = {str(key).lower(): filled(words) for key, words in value.items() if words}
    if not by_language or len(by_language) < len(value) or not set(by_language) <= {"en", "ru"}:
        raise Refusal(Message("reading.wants_languages"))
    first = next(iter(by_language.values()))
    return Text(by_language.get("en", first), by_language.get("ru", first))


def _kind(value: object) -> Kind:
    name = fold_key(filled(value))
    if name not in KINDS:
        raise Refusal(Message("rules.unknown_kind", word=value, choices=", ".join(KINDS)))
    return KINDS[name]


def _symbol(value: object) -> str:
    symbol = filled(value)
    if not re.fullmatch(NAME, symbol) or symbol in (*KEYWORDS, "π") or len(symbol) > 30:
        raise Refusal(Message("rules.bad_symbol", symbol=symbol))
    return symbol


def _plainest(node: Node) -> Node:
    return node.args[0] if node.op == "either" else node


def _supported(version: int) -> int:
    if version != FORMAT:
        raise Refusal(Message("reading.unknown_format", found=version, known=FORMAT))
    return version


def listed(value: object) -> Sequence[Any]:
    return value if isinstance(value, list | tuple) else [value]


class _MayStandAlone:
    """Tells the JSON Schema that one item is accepted in place of a list."""

    @staticmethod
    def __get_pydantic_json_schema__(core_schema: Any, handler: Any) -> dict[str, Any]:
        several = handler(core_schema)
        return {"anyOf": [several, several["items"]]}


AnyCase = BeforeValidator(lambda word: latin_look(word.strip().lower()) if isinstance(word, str) else word)
OneOrMany = Annotated[tuple[Item, ...], BeforeValidator(listed), _MayStandAlone]
Format = Annotated[int, AfterValidator(_supported)]
Typed = Annotated[str, PlainValidator(_scalar), WithJsonSchema(_SCALAR)]
Filled = Annotated[str, PlainValidator(filled), WithJsonSchema(_SCALAR)]
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]{0,59}$")]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]{0,59}$")]
Symbol = Annotated[str, PlainValidator(_symbol), WithJsonSchema(_STRING)]
Formula = Annotated[Node, PlainValidator(lambda value: parse(filled(value))), WithJsonSchema(_SCALAR)]
# For reading only, with letters of its own, so that no symbols can decide between two readings.
Equation = Annotated[Node, PlainValidator(lambda value: _plainest(parse(filled(value)))), WithJsonSchema(_SCALAR)]
KindField = Annotated[Kind, PlainValidator(_kind), WithJsonSchema({"enum": list(KINDS)})]
Wording = Annotated[
    Text,
    PlainValidator(_text),
    WithJsonSchema(
        {"type": ["string", "object"], "properties": {"en": _STRING, "ru": _STRING}, "additionalProperties": False}
    ),
]
