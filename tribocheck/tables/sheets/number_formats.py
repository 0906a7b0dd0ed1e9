"""What a cell's format does to its value: nothing but rounding, or something that a reader must know of."""

import math
import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from tribocheck.tables.sheets.grid import Cell, Untrusted, Worded
from tribocheck.tables.sheets.number_texts import ELAPSED, PLACEHOLDERS, duration_text, literal, number_text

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


@dataclass(frozen=True)
class _Section:
    condition: tuple[str, float] | None
    words: str  # all that is written beside or among the digits
    digits: str  # the placeholders
    percents: int
    scaled: bool
    is_date: bool
    white: bool
    padded: bool  # with zeros before the number
    tokens: tuple[str, ...]


def _section(tokens: list[str]) -> _Section:
    # Only the placeholders and the commas, to see whether a comma follows the last digit of the whole part or of all.
    shape = "".join("0" if token in "0#?" else token for token in tokens if token in ("0", "#", "?", ",", "."))
    bare = "".join(token if len(token) == 1 else " " for token in tokens)
    if fraction := re.search(r"[0#?]/[0-9#?]+", bare):
        tokens = [*tokens[: fraction.start() + 1], *tokens[fraction.end() :]]
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return _Section(
        condition=(condition[1], float(condition[2])) if condition else None,
        words=" ".join("".join(map(literal, tokens)).split()),
        digits="".join(token for token in tokens if token.lower() in PLACEHOLDERS),
        percents=tokens.count("%"),
        scaled=bool(re.search(r"0\.?,+(?:\.|$)", shape)),
        is_date=any(re.fullmatch(r"[ymdhs]|\[(h+|m+|s+)\]", token, re.IGNORECASE) for token in tokens),
        white=any(re.fullmatch(r"\[(white|color ?2)\]", token, re.IGNORECASE) for token in tokens),
        padded=bool(re.match(r"[^.eE]*0[^.eE]*[0#?]", "".join(token[0] for token in tokens))) and not fraction,
        tokens=tuple(tokens),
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


def as_duration(days: float, code: str) -> Untrusted | None:
    """The cell as it is shown, if its format is one of elapsed time."""
    section = _sections(code)[0]
    if section.is_date and any(map(ELAPSED.fullmatch, section.tokens)):
        return Untrusted("cells.date", duration_text(days, section.tokens))
    return None


@lru_cache(maxsize=1024)
def only_rounds(code: str) -> bool:
    """Whether the format leaves every value as it is, but for rounding."""
    section, *others = _sections(code)
    changes = section.condition or section.words or section.percents or section.scaled or section.padded
    return not (others or changes or section.is_date or section.white) and bool(section.digits.strip("#?"))


def _text_as_shown(text: str, code: str) -> Cell:
    sections = _sections(code)
    section = sections[3] if sections[3:] else sections[-1]
    if not sections[3:] and section.digits != "@":
        return text
    if section.white or not section.digits:
        return Untrusted("cells.hidden_by_format", text, code)
    return f"{text} {section.words}" if section.words else text


def as_shown(value: Cell, code: str) -> Cell:
    """The value itself if the format only rounds it; a percentage as text; or else a Worded or an Untrusted."""
    if only_rounds(code):
        return value
    if isinstance(value, str):
        return _text_as_shown(value, code) if value.strip() else value
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < math.inf:
        return _number_as_shown(value, code)
    return value


def _number_as_shown(number: float, code: str) -> Cell:
    section, signed = _section_for(number, _sections(code))
    if section is None or section.white:
        return Untrusted("cells.hidden_by_format", number, code)
    words = section.words
    if number == 0 and words in ("-", "–", "—"):  # an accountant's zero
        return number
    if not section.digits or section.is_date or (number == 0 and not section.digits.strip("#?")):
        return Untrusted("cells.hidden_by_format", number, code)
    if section.scaled or section.percents > 1:
        return Untrusted("cells.scaled_by_format", number, code)
    shown = "-" * (number < 0 and signed) + number_text(abs(number), section.tokens) if words or section.padded else ""
    if re.match(r"[\d.,]+(?![\d/])", words):
        return Untrusted("cells.scaled_by_format", number, code, shown)
    if number < 0 and not signed:
        if not (sign := re.fullmatch(r"[-−–](.*)|\((.*)\)(.*)|(.*)-", words)):
            return Untrusted("cells.sign_hidden", number, code)
        words = "".join(filter(None, sign.groups())).strip()
    if section.percents:
        return f"{number * 100:.12g} % {words}".strip()
    if not words and not (section.padded and re.match(r"-?0\d", shown)):
        return number
    worded = Worded(number)
    worded.words, worded.shown = words, shown
    return worded
