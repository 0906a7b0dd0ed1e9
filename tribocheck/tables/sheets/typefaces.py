"""What type does to a cell's meaning: characters that are struck through, raised or lowered."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from tribocheck.tables.sheets.grid import Cell, Untrusted, Worded, is_empty

Position = Literal["baseline", "superscript", "subscript"]


class Face(NamedTuple):
    """The part of a font that changes what a text says."""

    struck: bool = False
    position: Position = "baseline"


class Run(NamedTuple):
    """A stretch of a cell's text in one face."""

    text: str
    face: Face


PLAIN = Face()
_SIGNS = "0123456789+-−–()"
_UNICODE = {
    "superscript": str.maketrans(_SIGNS, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾"),
    "subscript": str.maketrans(_SIGNS, "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₍₎"),
}
# Two words or more that begin with a letter or a list's number, as a header or a title does and a figure does not.
_WORDING = re.compile(r"(?!\s*(?:[ØøR]|(?i:from|от) )\s*[-−]?\d)\s*(?:[\d.]+[.)]\s+)?[(\[«“\"#]?[^\W\d_]\S*\s+\S")
_POWER_OR_MARK = re.compile(r"[-−–]?[1-9]\d*\)?\s*")
_ENDS_IN_DIGIT = re.compile(r"\d[.,]?\s*\Z")
_STARTS_WITH_DIGIT = re.compile(r"\s*[.,]?\d")


def text_as_seen(runs: Sequence[Run]) -> str | Untrusted:
    """The text of a cell, with raised and lowered digits as Unicode has them.

    A header or a title reads without its struck words. Anything else is untrusted if part of it is struck through, or
    if a character off the line could be taken for part of a number.
    """
    if all(run.face == PLAIN or run.text.isspace() for run in runs):
        return "".join(run.text for run in runs)
    standing = [run for run in runs if not run.face.struck or not run.text.strip()]
    text, joins_figure = _on_one_line(standing)
    if _WORDING.match(text):
        return text
    if len(standing) < len(runs):
        return Untrusted("cells.struck", _on_one_line(runs)[0])
    return Untrusted("cells.off_the_line", text) if joins_figure else text


def in_face(cell: Cell, face: Face) -> Cell:
    """A cell that is all in one face."""
    if face == PLAIN or is_empty(cell):
        return cell
    if isinstance(cell, str):
        return text_as_seen([Run(cell, face)])
    if isinstance(cell, bool) or not isinstance(cell, int | float):
        return cell
    cause = "cells.struck" if face.struck else "cells.off_the_line"
    return Untrusted(cause, float(cell), shown=cell.shown) if isinstance(cell, Worded) else Untrusted(cause, cell)


def _on_one_line(runs: Sequence[Run]) -> tuple[str, bool]:
    """The text, and whether anything but a power or a footnote's number stands off the line in a figure."""
    grouped = groupby((run for run in runs if run.text), lambda run: run.face.position)
    pieces = [(position, "".join(run.text for run in group)) for position, group in grouped]
    if len(pieces) == 1:
        position, text = pieces[0]
        return text, position != "baseline" and any(map(str.isdigit, text))
    line, joins_figure = "", False
    for index, (position, text) in enumerate(pieces):
        after = pieces[index + 1][1] if index + 1 < len(pieces) else ""
        if position == "baseline" or text.isspace():
            line += text
        elif position == "superscript" and text in ("0", "o", "O", "о", "О") and re.match(r"[CСF]\b", after):
            line += "°"
        else:
            is_power = position == "superscript" and line[-1:].isdigit() and _POWER_OR_MARK.fullmatch(text)
            joins_figure |= bool(_STARTS_WITH_DIGIT.match(after) or (_ENDS_IN_DIGIT.search(line) and not is_power))
            joins_figure |= position == "subscript" and not line.strip()
            line += text.translate(_UNICODE[position])
    return line, joins_figure
