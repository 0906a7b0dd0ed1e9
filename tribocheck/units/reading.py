"""Reads a number with its unit. What could mean two things is refused."""

import math
import re
from typing import Any, Literal

import numpy as np
import pint

from tribocheck.messages import Message, Refusal
from tribocheck.units.kinds import Kind
from tribocheck.units.typography import plain
from tribocheck.units.unit_reader import read_unit

LONGEST_QUANTITY = 100
DecimalMark = Literal[".", ",", "mixed"]

_FRACTION = re.compile(r"(?P<sign>[-+]?)\s?(?:(?P<whole>[0-9]+)[ -])?(?P<above>[0-9]+)/(?P<below>[0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(
    r"(?P<sign>[-+]?)\s?(?P<digits>[.,]?[0-9]+(?:[.,'’][0-9]+| [0-9]{3}(?![0-9/]))*[.]?)"
    r"(?:[eEеЕ](?P<e>[-+]?[0-9]+)|\s?[*xх]\s?10\s?(?:\^|\*\*)\s?(?P<ten>[-+]?[0-9]+|\([-+]?[0-9]+\)))?"
)
_BARE_POWER = re.compile(r"^([-+]?)(?=10\^)")


def _plain_digits(digits: str, mark: DecimalMark | None) -> str:
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits) and mark != ",":
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise Refusal(Message("units.comma", number=digits, whole=whole, decimal=decimal))
    if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", digits) and mark in (",", "mixed"):
        raise Refusal(Message("units.point", number=digits, whole=digits.replace(".", "")))
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9][0-9]{0,2}([ .,'’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?", digits)
    if not grouped:
        raise Refusal(Message("units.grouping", number=digits))
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"


def split_quantity(typed: str, mark: DecimalMark | None = None) -> tuple[float, str]:
    """The number, and the unit as typed. `mark` is the decimal mark where a table is known to use one."""
    if len(typed) > LONGEST_QUANTITY:
        raise Refusal(Message("units.too_long", limit=LONGEST_QUANTITY))
    text = _BARE_POWER.sub(r"\g<1>1*", plain(typed))
    if match := _FRACTION.match(text):
        above, below = int(match["above"]), int(match["below"])
        if below == 0 or (match["whole"] and above >= below):
            raise Refusal(Message("units.fraction", number=match[0]))
        number = int(match["whole"] or 0) + above / below
    elif match := _DECIMAL.match(text):
        exponent = (match["e"] or match["ten"] or "0").strip("()")
        number = float(f"{_plain_digits(match['digits'], mark)}e{exponent}")
    else:
        raise Refusal(Message("units.no_number", text=typed))
    unit = text[match.end() :].strip()
    if not math.isfinite(number) or re.match(r"(?!1 ?/)[-+*^.,0-9]", unit):
        raise Refusal(Message("units.no_number", text=typed))
    return (-number if match["sign"] == "-" and number else number), unit


def read_quantity(typed: str, kind: Kind, mark: DecimalMark | None = None) -> float:
    """The value in coherent SI units."""
    if kind.name == "scale":  # HB 200, as drawings have it
        typed = re.sub(r"^\s*([^\W\d]+)\s*([\d.,]+)\s*$", r"\2 \1", typed)
    number, unit = split_quantity(typed, mark)
    value: float = read_unit(unit, kind).to_si(number)
    if not math.isfinite(value):
        raise Refusal(Message("units.no_number", text=typed))
    return value


def read_value(given: object, kind: Kind) -> Any:
    """Text, a pint quantity or a bare number or array, as an SI float or an array of them."""
    if isinstance(given, str):
        return read_quantity(given, kind)
    if isinstance(given, list | tuple) and not all(type(each) in (int, float) for each in given):
        # numpy would strip the units and the masks of the items.
        items = [read_value(each, kind) for each in given]
        if len({np.shape(item) for item in items}) > 1:
            raise Refusal(Message("units.not_a_quantity"))
        return np.array(items)
    unit = ""
    if isinstance(given, pint.Quantity):
        # By its symbols and through the same reader, since pint takes 1 Hz for 1 rad/s.
        unit = format(given.units, "~C").replace("Δ", "").replace("turn", "rev")
        given = _in_known_unit(given, unit, kind)
        unit = kind.coherent
    try:
        numbers = np.asarray(given)
    except (ValueError, TypeError):
        numbers = np.asarray(None)
    if numbers.dtype.kind not in "iuf" or np.ma.is_masked(given):
        raise Refusal(Message("units.not_a_quantity"))
    value = read_unit(unit, kind).to_si(numbers.astype(float))  # a copy: results are worked out later, on demand
    return float(value) if numbers.ndim == 0 else value


def _in_known_unit(given: Any, symbol: str, kind: Kind) -> Any:
    magnitude = np.asanyarray(given.magnitude)
    if magnitude.dtype.kind not in "iuf" or (kind.name == "temperature" and "delta" in str(given.units)):
        raise Refusal(Message("units.not_a_quantity"))
    if (
        kind.coherent in ("", "rad", "rad/s", "1/s")
        or kind.name == "temperature_difference"
        or not given.check(kind.coherent)
    ):
        return read_unit(symbol, kind).to_si(magnitude)
    return given.m_as(kind.coherent)
