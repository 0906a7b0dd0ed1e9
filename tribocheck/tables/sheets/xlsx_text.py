"""The strings and fonts of an XLSX file."""

import re
from typing import NamedTuple

from tribocheck.tables.sheets.grid import Untrusted
from tribocheck.tables.sheets.package import Element
from tribocheck.tables.sheets.typefaces import Face, Position, Run, text_as_seen

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_POSITIONS: dict[str | None, Position] = {"superscript": "superscript", "subscript": "subscript"}


class RichText(NamedTuple):
    """A string in runs. A run with no face of its own takes that of the cell."""

    runs: list[tuple[str, Face | None]]

    def seen_in(self, cell_face: Face) -> str | Untrusted:
        return text_as_seen([Run(text, face or cell_face) for text, face in self.runs])


def face_of(font: Element) -> Face:
    """Of a cell's font, or of a run's properties."""
    strike, alignment = font.find("{*}strike"), font.find("{*}vertAlign")
    struck = strike is not None and strike.get("val") not in ("0", "false", "off")
    return Face(struck, "baseline" if alignment is None else _POSITIONS.get(alignment.get("val"), "baseline"))


def string_of(item: Element) -> str | RichText:
    """A shared or inline string, without its phonetic hints."""
    if len(item) == 1 and str((only := item[0]).tag).endswith("}t"):
        return unescaped(only.text or "")
    runs: list[tuple[str, Face | None]] = [(unescaped(item.findtext("{*}t") or ""), None)]
    for run in item.iterfind("{*}r"):
        font = run.find("{*}rPr")
        runs.append((unescaped(run.findtext("{*}t") or ""), None if font is None else face_of(font)))
    return RichText(runs)


def unescaped(text: str) -> str:
    """Each `_x000A_` stands for one UTF-16 unit, so two of them may make one character."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return units.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
