"""What a cell's format does to its value: nothing but rounding, or something that a reader must know of."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from tribocheck.tables.sheets.grid import Untrusted, Worded

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]?|General|[eE][-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*([-+]?\d+\.?\d*(?:[eE][-+]?\d+)?)\]")
_COMPARE: dict[str, Callable[[float, float], bool]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
# Of a format with one, two or three sections.
_USUAL_CONDITIONS: list[list[tuple[str, float] | None]] = [[None], [(">=", 0), None], [(">", 0), ("<", 0), None]]
_PLACEHOLDERS = ("0", "#", "?", "general", "@")


@dataclass(frozen=True)
class _Section:
    condition: tuple[str, float] | None
    words: str  # all that is written beside or among the digits
    digits: str  # the placeholders
    percents: int
    scaled: bool
    is_date: bool
    white: bool


def _literal(token: str) -> str:
    if token[0] in '"\\':
        return token[1:].removesuffix('"')
    if token.startswith("[$"):  # a currency and a locale
        return token[2:].rstrip("]").partition("-")[0]
    if token[0] == "*" and token[1:].isalnum():
        return token[1:]
    silent = token[0] in "_*[" or token.lower() in (*_PLACEHOLDERS, ".", ",", "%", "e+", "e-")
    return "" if silent else token


def _section(tokens: list[str]) -> _Section:
    # Only the placeholders and the commas, to see whether a comma follows the last digit of the whole part or of all.
    shape = "".join("0" if token in "0#?" else token for token in tokens if token in ("0", "#", "?", ",", "."))
    bare = "".join(token if len(token) == 1 else " " for token in tokens)
    if fraction := re.search(r"[0#?]/[0-9#?]+", bare):
        tokens = [*tokens[: fraction.start() + 1], *tokens[fraction.end() :]]
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return _Section(
        condition=(condition[1], float(condition[2])) if condition else None,
        words=" ".join("".join(map(_literal, tokens)).split()),
        digits="".join(token for token in tokens if token.lower() in _PLACEHOLDERS),
        percents=tokens.count("%"),
        scaled=bool(re.search(r"0\.?,+(?:\.|$)", shape)),
        is_date=any(re.fullmatch(r"[ymdhs]|\[(h+|m+|s+)\]", token, re.IGNORECASE) for token in tokens),
        white=any(re.fullmatch(r"\[(white|color ?2)\]", token, re.IGNORECASE) for token in tokens),
    )


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section_for(number: float, sections: tuple[_Section, ...]) -> tuple[_Section | None, bool]:
    """The section that shows the number, and whether the spreadsheet itself writes the minus sign."""
    numeric = sections[:-1] if sections[1:] and sections[-1].digits == "@" else sections[:3]
    usual = _USUAL_CONDITIONS[len(numeric) - 1]
    conditions = [section.condition or default for section, default in zip(numeric, usual, strict=True)]
    for section, condition in zip(numeric, conditions, strict=True):
        if condition is None:
            return section, len(numeric) != 2 or conditions[0] not in ((">=", 0.0), (">", 0.0))
        if _COMPARE[condition[0]](number, condition[1]):
            return section, not (condition[0] in ("<", "<=") and condition[1] <= 0)
    return None, True


def is_date_format(code: str) -> bool:
    return _sections(code)[0].is_date


def _text_as_shown(text: str, code: str) -> Any:
    sections = _sections(code)
    section = sections[3] if sections[3:] else sections[-1]
    if not sections[3:] and section.digits != "@":
        return text
    if section.white or not section.digits:
        return Untrusted("cells.hidden_by_format", text, code)
    return f"{text} {section.words}" if section.words else text


def as_shown(value: Any, code: str) -> Any:
    """The value itself if the format only rounds it; a percentage as text; or else a Worded or an Untrusted."""
    if code == "General":
        return value
    if isinstance(value, str):
        return _text_as_shown(value, code) if value.strip() else value
    return _number_as_shown(value, code) if type(value) in (int, float) else value


def _number_as_shown(number: float, code: str) -> Any:
    section, signed = _section_for(number, _sections(code))
    if section is None or section.white:
        return Untrusted("cells.hidden_by_format", number, code)
    words = section.words
    if number == 0 and words in ("-", "–", "—"):  # an accountant's zero
        return number
    if not section.digits or section.is_date or (number == 0 and not section.digits.strip("#?")):
        return Untrusted("cells.hidden_by_format", number, code)
    if section.scaled or section.percents > 1 or re.match(r"[\d.,]+(?![\d/])", words):
        return Untrusted("cells.scaled_by_format", number, code)
    if number < 0 and not signed:
        if not (sign := re.fullmatch(r"[-−–](.*)|\((.*)\)(.*)|(.*)-", words)):
            return Untrusted("cells.sign_hidden", number, code)
        words = "".join(filter(None, sign.groups())).strip()
    if section.percents:
        return f"{number * 100:.12g} % {words}".strip()
    if not words:
        return number
    worded = Worded(number)
    worded.words = words
    return worded


def under_conditions(cell: Any, stored: Any, code: str) -> Any:
    """A conditional format may or may not be in force, so it must not change the reading."""
    other = as_shown(stored, code)
    harmless = other is stored or (other == cell and getattr(other, "words", "") == getattr(cell, "words", ""))
    if harmless or isinstance(cell, Untrusted):
        return cell
    return other if isinstance(other, Worded) and cell is stored else Untrusted("cells.conditional", stored, code)
