"""The schema of a case file. Its inputs are read against the rule that it names."""

import datetime
import re
from contextlib import suppress
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from tribocheck.messages import Language, Message, Refusal
from tribocheck.model.parts import Basis
from tribocheck.model.schema import AnyCase, Filled, Format, OneOrMany, Schema, Typed
from tribocheck.units.kinds import UnitSystem

MOST_LOAD_CASES = 200


def _date(value: object) -> datetime.date | None:
    """A document's date. A year such as 0226 is a slip, and Word would take the file for a damaged one."""
    text = str(value).strip()
    date = _written_date(text)
    if date and not 1900 <= date.year <= 2199:
        raise Refusal(Message("cells.unlikely_year", text=text[:40]))
    return date


def _written_date(text: str) -> datetime.date | None:
    with suppress(ValueError):
        if dotted := re.fullmatch(r"(\d{1,2})\.(\d{1,2})\.(\d{4})", text):
            return datetime.date(int(dotted[3]), int(dotted[2]), int(dotted[1]))
        if re.match(r"\d{4}-\d\d-\d\d", text):
            return datetime.datetime.fromisoformat(text).date()
    if not text:
        return None
    raise Refusal(Message("reading.bad_date", text=text[:40]))


def _distinct(load_cases: Any) -> Any:
    """Names are trimmed, and two that then coincide would lose a load case."""
    if isinstance(load_cases, dict) and len({str(name).strip() for name in load_cases}) < len(load_cases):
        raise Refusal(Message("reading.repeated_key"))
    return load_cases


Date = Annotated[datetime.date | None, PlainValidator(_date), WithJsonSchema({"type": "string"})]
Inputs = Annotated[dict[str, Any], BeforeValidator(lambda value: {} if value in ("", None) else value)]
LoadCases = Annotated[dict[Filled, Inputs], Field(max_length=MOST_LOAD_CASES), BeforeValidator(_distinct)]


class DocumentData(Schema):
    number: Typed = ""
    revision: Typed = ""
    project: Typed = ""
    organisation: Typed = ""
    author: Typed = ""
    checker: Typed = ""
    approver: Typed = ""
    date: Date = None


class CaseFile(Schema):
    format: Format = 1
    title: Typed = ""
    rule: Filled
    material: Filled | None = None
    basis: Annotated[Basis, AnyCase] = "conservative"
    language: Annotated[Language, AnyCase] | None = None
    units: Annotated[UnitSystem, AnyCase] = "si"
    document: DocumentData = Field(default_factory=DocumentData)
    require: Annotated[OneOrMany[Filled], Field(max_length=100)] = ()
    inputs: Inputs = {}
    load_cases: LoadCases = {}
