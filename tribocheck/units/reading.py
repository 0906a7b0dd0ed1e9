"""Reads a number with its unit. What could mean two things is refused."""

import math
import re
from contextlib import suppress
from typing import Any

import numpy as np
import pint

from tribocheck.messages import Message, Refusal
from tribocheck.units.kinds import LENGTH, Kind
from tribocheck.units.numbers import DecimalMark, NotOneNumber, read_number
from tribocheck.units.unit_reader import is_imperial, read_unit

GRADES = range(5, 19)  # of the classes e and E of ISO 286


def split_quantity(typed: str, mark: DecimalMark | None = None) -> tuple[float, str]:
    """The number, and the unit as typed, where the kind is not known."""
    return read_number(typed, mark)[:2]


def is_millimetres(unit: str) -> bool:
    with suppress(Refusal):
        return read_unit(unit, LENGTH) == read_unit("mm", LENGTH)
    return False


def _is_fraction(above: int, below: int, kind: Kind, unit: str) -> bool:
    """Whether two numbers with a slash are a fraction that people write, and not two values, as 500/600 kN is."""
    if math.gcd(above, below) > 1 or below == 1:
        return False
    if kind.name == "number":
        return below <= 16 or above == 1
    if is_imperial(unit):
        return below in (2, 4, 8, 16, 32, 64, 128) and above < max(below, 10)
    return kind.name in ("time", "angle") and above < below <= 4


def number_and_unit(typed: str, kind: Kind, mark: DecimalMark | None = None, implied: str = "") -> tuple[float, str]:
    """The number, and the unit as typed. `implied` is the unit that a header, or the other end of a range, gives it."""
    if kind.name == "scale":  # HB 200, as drawings have it
        typed = re.sub(r"^\s*([^\W\d]+)\s*([\d.,]+)\s*$", r"\2 \1", typed)
    number = read_number(typed, mark)
    unit = number.rest or implied
    if number.fraction and not _is_fraction(*number.fraction, kind, unit):
        above, below = number.fraction
        raise Refusal(Message("units.two_or_fraction", above=above, below=below, decimal=f"{above / below:.6g}"))
    if kind == LENGTH and number.exponent.isdigit() and int(number.exponent) in GRADES and is_millimetres(unit):
        size, letter, _ = re.split("([eEеЕ])", typed.strip(), maxsplit=1)
        raise Refusal(Message("units.class_or_power", size=size, letter=letter, grade=number.exponent))
    return number.value, number.rest


def read_quantity(typed: str, kind: Kind, mark: DecimalMark | None = None) -> float:
    """A plain value, with no tolerance, in coherent SI units."""
    number, unit = number_and_unit(typed, kind, mark)
    value: float = read_unit(unit, kind).to_si(number)
    if not math.isfinite(value):
        raise NotOneNumber(typed)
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
