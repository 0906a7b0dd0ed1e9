"""Reads the number at the start of a text. What could be two numbers, or either of two, is refused."""

import math
import re
from typing import Literal, NamedTuple

from tribocheck.messages import Message, Refusal
from tribocheck.units.typography import plain

LONGEST_QUANTITY = 100
DecimalMark = Literal[".", ",", "mixed"]

_FRACTION = re.compile(r"(?P<sign>[-+]?)\s?(?:(?P<whole>[0-9]+)[ -])?(?P<above>[0-9]+)/(?P<below>[0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(
    r"(?P<sign>[-+]?)\s?(?P<digits>[.,]?[0-9]+(?:[.,'’][0-9]+| [0-9]{3}(?![0-9/]))*(?:[.]|,$)?)"
    r"(?:[eEеЕ](?P<e>[-+]?[0-9]+)|\s?[*xх]\s?10\s?(?:\^|\*\*)\s?(?P<ten>[-+]?[0-9]+|\([-+]?[0-9]+\)))?"
)
_BARE_POWER = re.compile(r"^([-+]?)(?=10\^)")
# One space groups thousands. Any other gap between digits parts two figures.
_GAP = re.compile(r"\d(?![ \u00a0\u2007\u2009\u202f]\d)\s+\d")


class NotOneNumber(Refusal):
    """A text in which no single finite number stands."""

    def __init__(self, text: str) -> None:
        super().__init__(Message("units.no_number", text=text[:LONGEST_QUANTITY]))


class Number(NamedTuple):
    """A number as read, and what follows it."""

    value: float
    rest: str
    fraction: tuple[int, int] | None = None  # above and below the line, if it is a fraction with no whole part
    exponent: str = ""  # as typed after an e


def one_line(typed: str) -> str:
    """The text in plain characters and single spaces, unless that would join two figures."""
    if len(typed) > LONGEST_QUANTITY:
        raise Refusal(Message("units.too_long", limit=LONGEST_QUANTITY))
    if _GAP.search(typed):
        raise Refusal(Message("units.two_figures", text=" | ".join(typed.split())))
    # A fraction of one character gains a whole part, which tells it from two values with a slash.
    return plain(re.sub(r"(?<![\d\s])\s*(?=[¼-¾⅛-⅞])", "0", typed))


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


def read_number(typed: str, mark: DecimalMark | None = None) -> Number:
    """The number that a text starts with. `mark` is the decimal mark where a table is known to use one."""
    text, fraction, exponent = _BARE_POWER.sub(r"\g<1>1*", one_line(typed)), None, ""
    if match := _FRACTION.match(text):
        above, below = int(match["above"]), int(match["below"])
        if below == 0 or (match["whole"] and (above >= below or below > 128)):
            raise Refusal(Message("units.fraction", number=match[0]))
        value, fraction = int(match["whole"] or 0) + above / below, None if match["whole"] else (above, below)
    elif match := _DECIMAL.match(text):
        exponent = match["e"] or ""
        value = float(f"{_plain_digits(match['digits'], mark)}e{(exponent or match['ten'] or '0').strip('()')}")
    else:
        raise NotOneNumber(typed)
    rest = text[match.end() :].strip()
    if not math.isfinite(value) or re.match(r"(?!1 ?/)[-+*^.,;:0-9]|[/xх] ?[.,]?\d", rest):
        raise NotOneNumber(typed)
    return Number(-value if match["sign"] == "-" and value else value, rest, fraction, exponent)
