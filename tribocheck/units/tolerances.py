"""Reads a value with its tolerance, as drawings write it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from tribocheck.messages import Message, Refusal
from tribocheck.units import iso286
from tribocheck.units.kinds import KINDS, LENGTH, Kind
from tribocheck.units.reading import LONGEST_QUANTITY, DecimalMark, split_quantity
from tribocheck.units.spellings import latin_look
from tribocheck.units.typography import plain
from tribocheck.units.unit_reader import read_unit

_ZONE = r"[A-Za-z]{1,2}\d{1,2}"
_DEVIATION = r"[-+] ?\d[\d.,]*|0"
_FIT = re.compile(rf"({_ZONE}) ?/ ?({_ZONE})")
_CLASS = re.compile(rf"[Øø⌀∅]? ?(\d[\d.,]*) ?(?:(?:mm|мм) )?({_ZONE}(?: ?/ ?{_ZONE})?)(?: (?:mm|мм))?")
_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-")
_RANGE = re.compile(r"\.\.\.?|…|÷")
_WORDED_RANGE = re.compile(r"(?i)(?:from|от) (.+) (?:to|до) (.+)")
_TWO = re.compile(rf"(.+?) \(?({_DEVIATION})(?: ?/ ?| (?=[-+0]))({_DEVIATION})\)?(?![\d.,])(.*)")
_ONE = re.compile(r"(.+?)(?: |(?<=\d)(?=\+))([-+]\d[\d.,]*)(.*)")


@dataclass(frozen=True)
class Tolerance:
    """It follows its nominal value, so that `size` and `sweep` can move that."""

    lower: float = 0.0
    upper: float = 0.0
    relative: bool = False
    zones: tuple[str, ...] = ()  # one class of ISO 286; or a hole's and a shaft's, for their clearance
    factor: float = 1.0  # from the size as typed, such as a diameter, to the input
    distribution: Literal["uniform", "normal"] = "uniform"

    @property
    def is_fit(self) -> bool:
        return len(self.zones) == 2

    def ends(self, nominal: Any) -> tuple[Any, Any]:
        """A fit takes the diameter. NaN where a class has no such size."""
        if self.is_fit:
            hole, shaft = (iso286.deviations(zone, nominal) for zone in self.zones)
            return hole[0] - shaft[1], hole[1] - shaft[0]
        lower, upper = (
            iso286.deviations(self.zones[0], nominal / self.factor) if self.zones else (self.lower, self.upper)
        )
        scale = np.abs(nominal) if self.relative else self.factor
        return nominal + lower * scale, nominal + upper * scale


class Toleranced(NamedTuple):
    """A value as read, in SI, with its tolerance."""

    nominal: float
    tolerance: Tolerance
    spelling: str  # gives the same value and ends in a case, with no header or decimal mark to lean on


def spelt_quantity(number: float, unit: str = "") -> str:
    """The shortest text that reads back as that very number, with its unit."""
    return f"{repr(number).removesuffix('.0')} {unit}".strip()


def _spelt_deviations(deviations: list[float]) -> str:
    """`± 0.1` or `+0.03/-0.01`. The second form cannot hold exponents."""
    lower, upper = min(deviations), max(deviations)
    if lower == -upper:
        return f"± {spelt_quantity(abs(upper))}"
    return "/".join(np.format_float_positional(end, trim="-", sign=True) for end in (upper, lower))


@dataclass(frozen=True)
class _Reader:
    kind: Kind
    mark: DecimalMark | None
    unit: str  # of a table's column

    def split(self, text: str) -> tuple[float, str]:
        return split_quantity(text.strip(" ()") if text.count("(") != text.count(")") else text, self.mark)

    def value(self, number: float, unit: str) -> float:
        return float(read_unit(unit or self.unit, self.kind).to_si(number))

    def deviated(self, nominal: str, deviations: list[float], trailing: str) -> Toleranced:
        number, own = self.split(nominal)
        unit = trailing.strip()
        if unit.startswith("%"):
            own = own or unit[1:].strip() or self.unit
            if own == "%" or self.kind.name == "temperature":
                raise Refusal(Message("tolerances.per_cent_of_what"))
            tolerance = Tolerance(min(deviations) / 100, max(deviations) / 100, relative=True)
            spelling = f"{spelt_quantity(number, own)} {_spelt_deviations(deviations)} %"
            return Toleranced(self.value(number, own), tolerance, spelling)
        is_temperature = self.kind.name == "temperature"
        kind = KINDS["temperature_difference"] if is_temperature else self.kind
        # Drawings give a size in millimetres and its deviations in micrometres.
        if unit and not own:
            other_unit = self.unit and read_unit(unit, self.kind) != read_unit(self.unit, self.kind)
            dwarfed = not is_temperature and 0 < 10 * abs(number) < max(map(abs, deviations))
            if other_unit or dwarfed:
                raise Refusal(Message("tolerances.unit_of_nominal"))
        nominal_unit, deviation_unit = own or unit or self.unit, unit or own or self.unit
        value, size = self.value(number, nominal_unit), read_unit(deviation_unit, kind).size
        # A per cent sign after the deviations would make them relative.
        spelling = f"{spelt_quantity(number, nominal_unit)} {_spelt_deviations(deviations)} {deviation_unit}"
        return Toleranced(value, Tolerance(min(deviations) * size, max(deviations) * size), spelling.rstrip("% "))

    def spanning(self, first: str, last: str) -> Toleranced:
        (low, own), (high, unit) = self.split(first), self.split(last)
        spelling = f"{spelt_quantity(low, own)}..{spelt_quantity(high, unit or self.unit)}"
        low, high = self.value(low, own or unit), self.value(high, unit)
        if low > high:
            raise Refusal(Message("tolerances.backwards"))
        return Toleranced((low + high) / 2, Tolerance((low - high) / 2, (high - low) / 2), spelling)

    def classed(self, text: str) -> Toleranced | None:
        text = re.sub(r"[^\W\d]{1,2}(?=\d)", lambda letters: latin_look(letters[0]), text)
        if found := _FIT.fullmatch(text):
            if not (found[1][0].isupper() and found[2].islower()):
                raise Refusal(Message("tolerances.hole_then_shaft"))
            for zone in found.groups():
                iso286.zone(zone)
            return Toleranced(0.0, Tolerance(zones=found.groups()), text)
        # In a column of lengths, 6e5 is a number.
        if not (found := _CLASS.fullmatch(text)) or (self.unit and re.fullmatch(r"[\d.,]+[eE]\d+", text)):
            return None
        if "/" in found[2]:
            raise Refusal(Message("tolerances.fit_of_a_size"))
        if self.unit and read_unit(self.unit, LENGTH) != read_unit("mm", LENGTH):
            raise Refusal(Message("tolerances.class_in_mm"))
        millimetres = self.split(found[1])[0]
        if math.isnan(iso286.deviations(found[2], millimetres / 1000)[0]):
            raise Refusal(Message("tolerances.beyond_classes", name=found[2]))
        return Toleranced(millimetres / 1000, Tolerance(zones=(found[2],)), spelt_quantity(millimetres, found[2]))

    def read(self, typed: str) -> Toleranced | None:
        text = plain(typed)
        if len(text) > LONGEST_QUANTITY:
            return None
        if self.kind == LENGTH and not re.fullmatch(r"[\d.,]+[eE]\d+ \S+", text) and (found := self.classed(text)):
            return found
        if len(parts := _PLUS_MINUS.split(text)) == 2 and parts[0]:
            inside, _, unit = parts[1].partition(")") if text[0] == "(" else (parts[1], "", "")
            number, own = self.split(inside)
            if number < 0:
                raise Refusal(Message("units.no_number", text=typed))
            return self.deviated(parts[0], [-number, number], f"{own} {unit}")
        ends = match.groups() if (match := _WORDED_RANGE.fullmatch(text)) else _RANGE.split(text)
        if len(ends) == 2:
            return self.spanning(*ends)
        if match := _TWO.fullmatch(text):
            return self.deviated(match[1], [self.split(each)[0] for each in match.groups()[1:3]], match[4])
        # A drawing leaves out a deviation of zero. `40 -50 kN` is no such thing.
        if (match := _ONE.fullmatch(text)) and abs(self.split(match[2])[0]) <= 0.1 * abs(self.split(match[1])[0]):
            return self.deviated(match[1], [self.split(match[2])[0], 0.0], match[3])
        return None


def read_toleranced(typed: object, kind: Kind) -> tuple[float, Tolerance] | None:
    """The nominal value and its tolerance, as a case gives them; None for a plain value."""
    reading = read_in_column(typed, kind, None, "")
    return (reading.nominal, reading.tolerance) if reading else None


def read_in_column(typed: object, kind: Kind, mark: DecimalMark | None, unit: str) -> Toleranced | None:
    """A value with its tolerance; None for a plain value. The column's `unit` serves where the text has none."""
    reader = _Reader(kind, mark, unit)
    found = (
        _read_mapping(typed, reader)
        if isinstance(typed, Mapping)
        else reader.read(typed)
        if isinstance(typed, str)
        else None
    )
    if found and not math.isfinite(found.nominal + found.tolerance.lower + found.tolerance.upper):
        raise Refusal(Message("units.no_number", text=str(typed)[:40]))
    return found


def _read_mapping(typed: Mapping[Any, Any], reader: _Reader) -> Toleranced:
    parts = {str(key).strip().lower(): str(value).strip() for key, value in typed.items()}
    distribution, found = parts.pop("distribution", "uniform").lower(), None
    if set(parts) == {"min", "max"}:
        found = reader.spanning(parts["min"], parts["max"])
    elif set(parts) == {"value"}:
        found = reader.read(parts["value"])
    if found is None or distribution not in ("uniform", "normal"):
        raise Refusal(Message("tolerances.form"))
    tolerance = replace(found.tolerance, distribution="normal" if distribution == "normal" else "uniform")
    return found._replace(tolerance=tolerance)
