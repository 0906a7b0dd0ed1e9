"""The deviations of ISO 286's usual holes and shafts, to 500 mm."""

import csv
import re
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tribocheck.messages import Message, Refusal
from tribocheck.units.spellings import latin_look

_BELOW, _ABOVE = ("c", "d", "e", "f", "g", "h"), ("k", "m", "n", "p", "r", "s", "t", "u", "x", "z")
Array = NDArray[np.float64]
_GRADES, _TIGHT_GRADES = range(5, 15), range(6, 9)
_TRANSITION_HOLES, _PRESS_HOLES = ("K", "M", "N"), ("P", "R", "S", "T", "U")


@cache
def _table() -> dict[str, Array]:
    lines = Path(__file__).with_suffix(".csv").read_text(encoding="utf-8").splitlines()
    header, *rows = csv.reader(line for line in lines if line[0] != "#")
    return dict(zip(header, np.array(rows, dtype=float).T, strict=True))


@cache
def zone(name: str) -> tuple[Array, Array]:
    """The lower and the upper deviation in each range of sizes, in µm."""
    found, table = re.fullmatch(r"([A-Za-z]+)([1-9]\d?)", name), _table()
    letter, grade = (found[1], int(found[2])) if found else ("", 0)
    if grade in _GRADES:
        width = table[f"IT{grade}"]
        if letter in ("js", "JS", "Js"):
            return -width / 2, width / 2
        if letter.lower() in _BELOW:
            edge = table[letter.lower()]
            return (edge - width, edge) if letter.islower() else (-edge, width - edge)
        if letter in _ABOVE:
            edge = table[letter] * (letter != "k" or grade <= 7)
            return edge, edge + width
        if letter in (*_TRANSITION_HOLES, *_PRESS_HOLES) and grade in _TIGHT_GRADES:
            has_step = letter in _TRANSITION_HOLES or grade <= 7
            step = (width - table[f"IT{grade - 1}"]) * (table["mm"] > 3) * has_step
            upper = step - table[letter.lower()]
            if name == "M6":  # the standard's one exception
                upper = np.where((table["mm"] > 250) & (table["mm"] <= 315), -9, upper)
            return upper - width, upper
    raise Refusal(Message("tolerances.unknown_class", name=name))


def deviations(name: str, size: ArrayLike) -> tuple[Array, Array]:
    """The lower and the upper deviation of a class in metres, at a size in metres. NaN beyond the table."""
    row = np.searchsorted(_table()["mm"], np.round(np.multiply(size, 1000), 9))
    lower, upper = (np.where(np.greater(size, 0), np.append(each, np.nan)[row] / 1e6, np.nan) for each in zone(name))
    return lower[()], upper[()]


def is_known(name: str, size: float) -> bool:
    """Whether the table has that class at that size."""
    try:
        return not np.isnan(deviations(name, size)[0])
    except Refusal:
        return False


def read_fit(typed: str) -> str:
    """A fit such as H7/s6, in its plain spelling. Typed all in capitals or all in small letters, it is hole first."""
    text = latin_look(re.sub(r"\s", "", typed))
    found = re.fullmatch(r"([A-Za-z]{1,2}\d{1,2})/([A-Za-z]{1,2}\d{1,2})", text)
    if not found:
        raise Refusal(Message("tolerances.fit_form"))
    hole, shaft = found.groups()
    if text.isupper() or text.islower():
        hole, shaft = hole.upper(), shaft.lower()
    if not (hole[0].isupper() and shaft.islower()):
        raise Refusal(Message("tolerances.hole_then_shaft"))
    zone(hole), zone(shaft)
    return f"{hole}/{shaft}"
