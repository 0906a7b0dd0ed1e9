"""Prints numbers to a count of significant digits, with their units, in either language."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tribocheck.messages import Language
from tribocheck.units.kinds import NUMBER, Kind, UnitSystem
from tribocheck.units.typography import UnitSymbol, raised
from tribocheck.units.unit_reader import read_unit

DIGITS = 4
MOST_DIGITS = 15
NO_BREAK = "\u00a0"


def rounded(number: float, digits: int = DIGITS) -> Decimal:
    """A whole part of up to six figures stays whole, unless few digits are asked for. An exact value drops zeros."""
    if 1 <= abs(number) < 1e6 and digits >= DIGITS:
        digits = max(digits, len(str(int(abs(number)))))
    result = Decimal(f"{number + 0.0:.{digits - 1}e}")
    return result.normalize() if abs(float(result) - number) <= 1e-13 * abs(number) else result


def print_number(number: Decimal, language: Language = "en") -> str:
    exponent = number.adjusted()
    if number and not -5 < exponent < 6:
        text = f"{number.scaleb(-exponent):f}·10{raised(str(exponent))}"
    else:
        text = f"{number:,f}".replace(",", NO_BREAK) if exponent >= 4 else f"{number:f}"
    return text.replace("-", "−").replace(".", "," if language == "ru" else ".")


@dataclass(frozen=True)
class Amount:
    """An SI value as the reader sees it."""

    value: float
    kind: Kind = NUMBER
    system: UnitSystem = "si"
    digits: int = DIGITS
    in_unit: str | None = None  # other than the kind's own

    @property
    def unit(self) -> str:
        return self.kind.display_unit(self.system) if self.in_unit is None else self.in_unit

    def in_own_unit(self, values: Any) -> Any:
        """Any SI values of this kind, in this amount's unit."""
        return read_unit(self.unit, self.kind).from_si(values)

    @property
    def number(self) -> Decimal:
        number = self.in_own_unit(float(self.value))
        # An offset scale leaves rounding dust around its zero.
        return rounded(round(number, 10) if self.kind.name == "temperature" else number, self.digits)

    @property
    def as_printed(self) -> float:
        """The SI value that a reader takes from the printed digits."""
        return float(read_unit(self.unit, self.kind).to_si(float(self.number)))

    def render(self, language: Language) -> str:
        gap = "" if self.unit in ("", "°") else " " if len(self.unit) > 8 else NO_BREAK
        return print_number(self.number, language) + gap + UnitSymbol(self.unit).render(language)


def print_utilisation(utilisation: float, holds: bool, language: Language = "en") -> str:
    """Three decimals, and more where a failed check would otherwise read 1.000."""
    if abs(utilisation) >= 1000:
        return print_number(rounded(utilisation), language)
    decimals = 3
    while not holds and decimals < 12 and round(utilisation, decimals) <= 1 < utilisation:
        decimals += 1
    return f"{utilisation:.{decimals}f}".replace(".", "," if language == "ru" else ".")
