"""From typographic characters to plain ones for reading, and back for printing."""

import re
from dataclasses import dataclass

from tribocheck.messages import Language
from tribocheck.units.spellings import symbols

_RAISED, _LEVEL = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+"
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_PLAIN = str.maketrans(
    dict.fromkeys("−–‑‒", "-")
    | dict.fromkeys("·⋅∙•×", "*")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\u200b\u2060\ufeff\u00ad", "")
    | {"℃": "°C", "℉": "°F", "⁄": "/", "”": '"'}
    | {sign: f" {fraction}" for sign, fraction in _FRACTIONS.items()}
)


def plain(text: str) -> str:
    lowered = re.sub(f"[{_RAISED}]+", lambda run: "^" + run[0].translate(str.maketrans(_RAISED, _LEVEL)), text)
    return " ".join(lowered.translate(_PLAIN).split())


def raised(digits: str) -> str:
    return digits.translate(str.maketrans(_LEVEL, _RAISED))


@dataclass(frozen=True)
class UnitSymbol:
    """A unit written plainly in English, such as `kgf/cm^2`, shown as `kgf/cm²` or `кгс/см²`."""

    unit: str

    def render(self, language: Language) -> str:
        text = self.unit
        if language == "ru":
            russian = dict(symbols().values())
            text = re.sub(r"°?[A-Za-zµ]+", lambda word: russian.get(word[0], word[0]), text)
        return re.sub(r"\^(-?\d)", lambda power: raised(power[1]), text).replace("*", "·")


def with_break_before_unit(text: str) -> str:
    """A printed figure that may wrap between its number and a compound unit, so that it never has to within one."""
    return re.sub(r"\u00a0(?=[^\d\u00a0 ][^\u00a0 ]*[·/])", " ", text)
