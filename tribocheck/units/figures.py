"""The one reader of figures: a value as a case, a cell or the page gives it, with any tolerance that a drawing adds."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from tribocheck.messages import Message, Refusal
from tribocheck.units import iso286
from tribocheck.units.kinds import KINDS, LENGTH, Kind
from tribocheck.units.numbers import DecimalMark, NotOneNumber, one_line
from tribocheck.units.oil_grades import viscosity_of_grade
from tribocheck.units.reading import is_millimetres, number_and_unit
from tribocheck.units.spellings import latin_look
from tribocheck.units.tolerances import Tolerance
from tribocheck.units.unit_reader import read_unit

LARGEST_DEVIATION = 0.1  # of its size, if it stands alone: `40 -50 kN` is no deviation
_MILLIMETRE = 0.999e-3  # in metres, less a margin for rounding
_SIGN_OF_SIZE = re.compile(r"(?:(?P<diameter>[Øø⌀∅])|(?P<radius>R)) ?(?=[\d.,])")
_ZONE = r"[A-Za-z]{1,2}\d{1,2}"
_DECIMAL = r"[.,]?\d[\d.,]*"
_DEVIATION = rf"[-+] ?{_DECIMAL}|0(?:[.,]0+)?"
_CLASS = re.compile(
    rf"(?:(?P<size>\d[\d.,]*) ?(?:(?:mm|мм) ?)?)?(?P<zone>{_ZONE})(?: ?/ ?(?P<shaft>{_ZONE}))?"
    r"(?: ?\((?P<deviations>[^()]+)\))?(?: ?(?:mm|мм))?"
)
_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-")
_RANGE = re.compile(r"\.\.\.?|…|÷")
_WORDED_RANGE = re.compile(r"(?i)(?:from|от) (.+) (?:to|до) (.+)")
_TWO_DEVIATIONS = re.compile(
    rf"(.+?)(?: \(?|\(|(?<=[^-+eE^ ])(?=[-+]))({_DEVIATION})(?: ?/ ?| (?=[-+0]))({_DEVIATION})\)?(?![\d.,])(.*)"
)
_ONE_DEVIATION = re.compile(rf"(.+?)( |(?<=\d))([-+]{_DECIMAL})(?![\d.,/])(.*)")
_LIMITS = re.compile(rf"({_DECIMAL}) ?/ ?({_DECIMAL})([^\d/]*)")
_PARTS_OF_A_TIME = re.compile(r"\d+ ?(?![eE]\d)[^\W\d]+\.?")  # the e of 1e5 h is no unit


class Figure(NamedTuple):
    """A value as read."""

    value: float  # in SI; the nominal one, if it has a tolerance
    tolerance: Tolerance | None
    spelling: str  # gives the same in a case, with no header or decimal mark to lean on
    unit: str = ""  # as typed
    sign: Literal["", "diameter", "radius", "grade"] = ""  # what a sign before it, Ø, R or VG, says that it is


def spelt(number: float, unit: str = "") -> str:
    """The shortest text that reads back as that very number, with its unit."""
    return f"{repr(number).removesuffix('.0')} {unit}".strip()


def _spelt_deviations(deviations: list[float]) -> str:
    """`± 0.1` or `+0.03/-0.01`. The second form cannot hold exponents."""
    lower, upper = min(deviations), max(deviations)
    if lower == -upper:
        return f"± {spelt(abs(upper))}"
    return "/".join(np.format_float_positional(end, trim="-", sign=True) if end else "0" for end in (upper, lower))


# Drawings give a size in millimetres and its deviations in micrometres, and often name neither unit.


def _is_fine(unit: str) -> bool:
    """True of a unit of length below the millimetre, in which no drawing gives a size."""
    return read_unit(unit, LENGTH).size < _MILLIMETRE


def _may_be_micrometres(size: float, unit: str, deviations: list[float]) -> bool:
    """Of deviations with no unit, as in `50 +42/+26`. In the size's unit they would leave the size far outside."""
    largest = max(map(abs, deviations))
    is_large = all(each.is_integer() for each in deviations) and largest > LARGEST_DEVIATION * size > 0
    is_aside = math.prod(deviations) > 0 and largest >= 2
    return (is_large and is_millimetres(unit)) or (is_aside and not _is_fine(unit))


def _class_may_be_in_micrometres(typed: str, as_read: Tolerance) -> bool:
    """Of the deviations of a class with no table to hold them against: a whole millimetre is suspect."""
    return not _ends_in_unit(typed) and max(-as_read.lower, as_read.upper) > _MILLIMETRE


def _ends_in_unit(text: str) -> bool:
    return text.rstrip()[-1:].isalpha()


@dataclass(frozen=True)
class _Reader:
    """Reads figures of one kind. Each form has a method, which gives None for a text of another form."""

    kind: Kind
    mark: DecimalMark | None
    unit: str  # of a table's column

    def split(self, text: str, later_unit: str = "") -> tuple[float, str]:
        """A number, and the unit that is typed after it. `later_unit` is one that stands further on."""
        text = text.strip(" ()") if text.count("(") != text.count(")") else text
        return number_and_unit(text, self.kind, self.mark, later_unit.strip(" %") or self.unit)

    def in_si(self, number: float, unit: str) -> float:
        return float(read_unit(unit or self.unit, self.kind).to_si(number))

    def read(self, typed: str) -> Figure:
        text, sign = one_line(typed), None
        if self.kind.name == "kinematic_viscosity" and (viscosity := viscosity_of_grade(text)):
            return Figure(viscosity, None, text, sign="grade")
        if self.kind == LENGTH and (sign := _SIGN_OF_SIZE.match(text)):
            text = text[sign.end() :]
        forms = (self.plus_minus, self.range, self.two_deviations, self.one_deviation, self.limits, self.compound_time)
        figure = self.classed(text, bool(sign))
        figure = figure or next(filter(None, (form(text) for form in forms)), None) or self.plain(text)
        return figure._replace(sign="diameter" if sign["diameter"] else "radius") if sign else figure

    def plain(self, text: str) -> Figure:
        """`60 mm`"""
        number, unit = self.split(text)
        return Figure(self.in_si(number, unit), None, spelt(number, unit or self.unit), unit)

    def plus_minus(self, text: str) -> Figure | None:
        """`60 ± 0.1 mm`, `50 kN ± 10 %`"""
        if len(parts := _PLUS_MINUS.split(text)) != 2:
            return None
        inside, _, after = parts[1].partition(")") if text[0] == "(" else (parts[1], "", "")
        number, unit = self.split(inside)
        if not parts[0]:
            raise Refusal(Message("units.to_either_side", text=text, whole=spelt(2 * number, unit)))
        if number < 0:
            raise NotOneNumber(text)
        return self.deviated(parts[0], [-number, number], f"{unit} {after}")

    def range(self, text: str) -> Figure | None:
        """`58..62 mm`, `from 58 to 62 mm`"""
        ends = match.groups() if (match := _WORDED_RANGE.fullmatch(text)) else _RANGE.split(text)
        return self.spanning(*ends) if len(ends) == 2 else None

    def two_deviations(self, text: str) -> Figure | None:
        """`60 +0.03/-0.01 mm`, `50+0.025/0 mm`"""
        match = _TWO_DEVIATIONS.fullmatch(text)
        if not match:
            return None
        deviations = [self.split(match[end])[0] for end in (2, 3)]
        if self.kind == LENGTH and not match[4].strip():
            size, unit = self.split(match[1])
            if _may_be_micrometres(size, unit or self.unit or "mm", deviations):
                raise Refusal(Message("tolerances.unit_of_deviations"))
        return self.deviated(match[1], deviations, match[4])

    def one_deviation(self, text: str) -> Figure | None:
        """`60 +0.03 mm`, `50-0.016 mm`: a drawing leaves out a deviation of zero."""
        if not (match := _ONE_DEVIATION.fullmatch(text)):
            return None
        size, deviation = abs(self.split(match[1], match[4])[0]), self.split(match[3])[0]
        # With no space, a hyphen is more often one between two values.
        is_hyphen = not match[2] and deviation <= 0 and not (self.kind == LENGTH and re.search("[.,]", match[3]))
        if is_hyphen or abs(deviation) > LARGEST_DEVIATION * size:
            return None
        return self.deviated(match[1], [deviation, 0.0], match[4])

    def limits(self, text: str) -> Figure | None:
        """`49.975/49.950 mm`: the two limits of a size, in either order."""
        match = _LIMITS.fullmatch(text) if self.kind == LENGTH else None
        if not match or not re.search("[.,]", match[1] + match[2]):
            return None
        low, high = sorted(self.split(end)[0] for end in (match[1], match[2]))
        return self.spanning(spelt(low), spelt(high, match[3]), ".") if high - low <= LARGEST_DEVIATION * high else None

    def compound_time(self, text: str) -> Figure | None:
        """`1 h 30 min`"""
        parts = _PARTS_OF_A_TIME.findall(text) if self.kind.name == "time" else []
        if len(parts) < 2 or "".join(parts).replace(" ", "") != text.replace(" ", ""):
            return None
        numbers, units = zip(*map(self.split, parts), strict=True)
        seconds = [self.in_si(number, unit) for number, unit in zip(numbers, units, strict=True)]
        if any(later >= self.in_si(1, unit) for unit, later in zip(units, seconds[1:], strict=False)):
            raise NotOneNumber(text)
        return Figure(sum(seconds), None, spelt(sum(seconds), "s"), units[0])

    def classed(self, text: str, has_sign: bool) -> Figure | None:
        """`60 H7`, `50 H7 (+0.025/0)`, and the fits `H7/f7` and `Ø50 H7/f7`."""
        text = re.sub(r"[^\W\d]{1,2}(?=\d)", lambda letters: latin_look(letters[0]), text)
        match = _CLASS.fullmatch(text) if self.kind == LENGTH else None
        if not match or not (match["size"] or match["shaft"]):
            return None
        if re.match(r"[\d.,]+x\d", text) and not has_sign:  # 20x8 is two sizes
            return None
        # With a unit and no sign, 50e8 may as well be a number, and is left to be read or refused as one.
        if re.fullmatch(r"[\d.,]+[eE]\d+( ?[^\W\d]+)?", text) and not has_sign and (self.unit or text[-1].isalpha()):
            return None
        if match["size"] and self.unit and not is_millimetres(self.unit):
            raise Refusal(Message("tolerances.class_in_mm"))
        millimetres = self.split(match["size"])[0] if match["size"] else None
        if match["shaft"] or millimetres is None:
            return self._fit(millimetres, match["zone"], match["shaft"], match["deviations"])
        written = self._written_deviations(millimetres, match["deviations"]) if match["deviations"] else None
        if written and written.tolerance and not iso286.is_known(match["zone"], millimetres / 1000):
            if _class_may_be_in_micrometres(match["deviations"], written.tolerance):
                raise Refusal(Message("tolerances.unit_of_deviations"))
            return written
        if math.isnan((by_class := iso286.deviations(match["zone"], millimetres / 1000))[0]):
            raise Refusal(Message("tolerances.beyond_classes", name=match["zone"]))
        ends = (written.tolerance.lower, written.tolerance.upper) if written and written.tolerance else by_class
        # Drawings give deviations in millimetres or in micrometres, and the table rounds to half of one.
        if not any(np.allclose(np.divide(ends, scale), by_class, rtol=0, atol=6e-7) for scale in (1, 1000)):
            deviations = _spelt_deviations([round(float(end) * 1000, 4) for end in by_class])
            raise Refusal(Message("tolerances.other_deviations", name=match["zone"], deviations=deviations))
        return Figure(millimetres / 1000, Tolerance(zones=(match["zone"],)), f"{millimetres:.12g} {match['zone']}")

    def _written_deviations(self, millimetres: float, deviations: str) -> Figure:
        reader, text = replace(self, unit="mm"), f"{millimetres:.0f} mm {deviations}"
        unit = "" if _ends_in_unit(deviations) else " mm"
        figure = reader.plus_minus(text) or reader.two_deviations(text + unit) or reader.two_deviations(f"{text}/0 mm")
        if figure is None or figure.tolerance is None or figure.tolerance.relative:
            raise NotOneNumber(deviations)
        ends = [figure.tolerance.lower * 1000, figure.tolerance.upper * 1000]
        return replace(reader, mark=".").deviated(spelt(millimetres, "mm"), ends, "mm")

    def _fit(self, millimetres: float | None, hole: str, shaft: str, deviations: str | None) -> Figure:
        if not (hole[0].isupper() and shaft.islower()) or deviations:
            raise Refusal(Message("tolerances.hole_then_shaft"))
        iso286.zone(hole), iso286.zone(shaft)
        size, typed = (None, "") if millimetres is None else (millimetres / 1000, f"{millimetres:.12g} ")
        return Figure(0.0, Tolerance(zones=(hole, shaft), at_size=size), f"{typed}{hole}/{shaft}")

    def _may_be_of_deviations(self, unit: str, nominal: float, deviations: list[float]) -> bool:
        """Whether the one unit of a figure, at its end, may not be meant for the nominal value."""
        other_unit = bool(self.unit) and read_unit(unit, self.kind) != read_unit(self.unit, self.kind)
        dwarfed = self.kind.name != "temperature" and 0 < 10 * abs(nominal) < max(map(abs, deviations))
        # `90 +22/0 µm` lies to one side, as a drawing's deviations do.
        as_drawn = self.kind == LENGTH and not self.unit and nominal > 0 and math.prod(deviations) >= 0
        return other_unit or dwarfed or (as_drawn and _is_fine(unit))

    def deviated(self, nominal: str, deviations: list[float], trailing: str) -> Figure:
        """A nominal value with its deviations, whose unit may be another."""
        number, own_unit = self.split(nominal, trailing)
        unit = trailing.strip()
        if unit.startswith("%"):
            own_unit = own_unit or unit[1:].strip() or self.unit
            if own_unit == "%" or self.kind.name == "temperature":
                raise Refusal(Message("tolerances.per_cent_of_what"))
            tolerance = Tolerance(min(deviations) / 100, max(deviations) / 100, relative=True)
            spelling = f"{spelt(number, own_unit)} {_spelt_deviations(deviations)} %"
            return Figure(self.in_si(number, own_unit), tolerance, spelling, own_unit)
        is_temperature = self.kind.name == "temperature"
        if unit and not own_unit and self._may_be_of_deviations(unit, number, deviations):
            raise Refusal(Message("tolerances.unit_of_nominal"))
        nominal_unit, deviation_unit = own_unit or unit or self.unit, unit or own_unit or self.unit
        value = self.in_si(number, nominal_unit)
        size = read_unit(deviation_unit, KINDS["temperature_difference"] if is_temperature else self.kind).size
        # A per cent sign after the deviations would make them relative.
        spelling = f"{spelt(number, nominal_unit)} {_spelt_deviations(deviations)} {deviation_unit}".rstrip("% ")
        return Figure(value, Tolerance(min(deviations) * size, max(deviations) * size), spelling, nominal_unit)

    def spanning(self, first: str, last: str, mark: DecimalMark | None = None) -> Figure:
        """A range, whose first end may leave its unit to the last."""
        reader = replace(self, mark=mark or self.mark)
        high, unit = reader.split(last)
        low, own_unit = reader.split(first, unit)
        spelling = f"{spelt(low, own_unit)}..{spelt(high, unit or self.unit)}"
        low, high = self.in_si(low, own_unit or unit), self.in_si(high, unit)
        if low > high:
            raise Refusal(Message("tolerances.backwards"))
        return Figure((low + high) / 2, Tolerance((low - high) / 2, (high - low) / 2), spelling, unit)

    def mapping(self, typed: Mapping[object, object]) -> Figure:
        """`{min: 58 mm, max: 62 mm}` or `{value: 60 H7}`, with a `distribution`."""
        parts = {str(key).strip().lower(): str(value).strip() for key, value in typed.items()}
        distribution, figure = parts.pop("distribution", "uniform").lower(), None
        if set(parts) == {"min", "max"}:
            figure = self.spanning(parts["min"], parts["max"])
        elif set(parts) == {"value"}:
            figure = self.read(parts["value"])
        if figure is None or figure.tolerance is None or distribution not in ("uniform", "normal"):
            raise Refusal(Message("tolerances.form"))
        drawn = replace(figure.tolerance, distribution="normal" if distribution == "normal" else "uniform")
        return figure._replace(tolerance=drawn)


def read_figure(
    typed: str | Mapping[object, object], kind: Kind, mark: DecimalMark | None = None, unit: str = ""
) -> Figure:
    """A figure of that kind. In a table, `mark` is its decimal mark, and `unit` serves where the text has none."""
    reader = _Reader(kind, mark, unit)
    try:
        figure = reader.read(typed) if isinstance(typed, str) else reader.mapping(typed)
        ends = (figure.tolerance.lower, figure.tolerance.upper) if figure.tolerance else ()
        if not math.isfinite(figure.value + sum(ends)):
            raise NotOneNumber(str(typed))
    except NotOneNumber as refusal:
        shown = unit or kind.display_unit()
        forms = (
            Message("units.forms_of_a_size") if kind == LENGTH else Message("units.forms", unit=shown and f" {shown}")
        )
        raise Refusal(Message("units.with_forms", cause=NotOneNumber(str(typed)).message, forms=forms)) from refusal
    return figure
