"""The styles of an ODS file: its number styles as Excel's format codes, and its fonts as faces."""

import re
from collections.abc import Iterator
from functools import cache

from tribocheck.tables.sheets.package import Element, attributes, local_name
from tribocheck.tables.sheets.typefaces import Face, Position

BOOLEAN = "BOOLEAN"
CELL = "table-cell"
_WHOLE_STYLES = {"date-style": "yyyy-mm-dd", "time-style": "hh:mm", "boolean-style": BOOLEAN}
_PARTS = {"scientific-number": "0E+0", "fraction": "General", "text-content": "@"}
_MOST_ANCESTORS = 20  # parents may form a loop
_MOST_PLACES = 30


class Styles:
    """Read them all before asking about any, since the answers are kept."""

    def __init__(self) -> None:
        self.hidden_tables: set[str] = set()
        self._numbers: dict[str, tuple[str, list[tuple[str, str]]]] = {}  # its own section, and those it maps to
        self._styles: dict[tuple[str, str], dict[str, str]] = {}  # by family and name, with their text properties
        self._conditional: dict[str, list[str]] = {}
        self._displayed: dict[str, str] = {}  # the names of cell styles, by the names that a person sees
        self.code, self.face = cache(self._code), cache(self._face)

    def read(self, container: Element) -> None:
        for style in container.iterfind("*"):
            kind, given = local_name(style.tag), attributes(style)
            name = given.get("name", "")
            maps = [attributes(link) for link in style.iterfind("{*}map")]
            if "datastyle" in str(style.tag):
                links = [(link["condition"], link["apply-style-name"]) for link in maps]
                self._numbers[name] = (_WHOLE_STYLES.get(kind) or _section(style, kind), links)
                continue
            for properties in style.iterfind("{*}text-properties"):
                given |= attributes(properties)
            self._styles[given.get("family", ""), name] = given
            if given.get("family") == CELL:
                self._conditional[name] = [link["apply-style-name"] for link in maps]
                self._displayed[given.get("display-name", name)] = name
            elif any(attributes(table).get("display") == "false" for table in style.iterfind("{*}table-properties")):
                self.hidden_tables.add(name)

    def _lineage(self, family: str, name: str) -> Iterator[dict[str, str]]:
        """A style, its ancestors, and for a cell the default style, which has no name."""
        for _ in range(_MOST_ANCESTORS):
            if not name or (style := self._styles.get((family, name))) is None:
                break
            yield style
            name = style.get("parent-style-name", "")
        if family == CELL:
            yield self._styles.get((CELL, ""), {})

    def _code(self, cell_style: str) -> str:
        names = (style["data-style-name"] for style in self._lineage(CELL, cell_style) if "data-style-name" in style)
        section, links = self._numbers.get(next(names, ""), ("General", []))
        mapped = [
            f"[{condition.removeprefix('value()').replace('!=', '<>')}]{self._numbers[name][0]}"
            for condition, name in links
            if name in self._numbers
        ]
        return ";".join([*mapped, section]) or '""'

    def _face(self, family: str, name: str, around: Face) -> Face:
        """The face of text in this style. What the style does not say comes from the text `around` it."""
        struck, position = around
        for style in reversed(list(self._lineage(family, name))):
            if lines := [style[key] for key in ("text-line-through-style", "text-line-through-type") if key in style]:
                struck = "none" not in lines
            if style.get("text-position", "").strip():
                position = _position(style["text-position"].split()[0])
        return Face(struck, position)

    def conditional_codes(self, cell_style: str) -> list[str]:
        return [self.code(name) for name in self._conditional.get(cell_style, ())]

    def code_by_display_name(self, name: str) -> str:
        return self.code(self._displayed.get(name, name))


def _position(shift: str) -> Position:
    """From `super`, `sub` or a percentage of the font's height."""
    height = {"super": 1.0, "sub": -1.0}.get(shift) or float(shift.rstrip("%"))
    return "superscript" if height > 0 else "subscript" if height < 0 else "baseline"


def _quoted(text: str) -> str:
    return "".join(f"\\{sign}" for sign in text)


def _digits(number: Element) -> str:
    """The placeholders of a number, with any text that stands among them."""
    given = attributes(number)

    def count(key: str, default: int) -> int:
        return min(int(given.get(key, default)), _MOST_PLACES)

    embedded = {int(attributes(text).get("position", 0)): text.text or "" for text in number.iterfind("*")}
    zeros, decimals = count("min-integer-digits", 1), count("decimal-places", 0)
    scale = "," * (float(given.get("display-factor", 1)) != 1)
    if "decimal-places" not in given and zeros < 2 and not embedded and not scale:
        return "General"
    places = range(max(zeros, min(max(embedded, default=0), _MOST_PLACES) + 1))
    whole = "".join("0#"[place >= max(zeros, 1)] + _quoted(embedded.get(place, "")) for place in reversed(places))
    return whole + "." * bool(decimals) + ("0" * count("min-decimal-places", decimals)).ljust(decimals, "#") + scale


def _section(style: Element, kind: str) -> str:
    code = ""
    for part in style.iterfind("*"):
        name, given = local_name(part.tag), attributes(part)
        if name == "number":
            code += _digits(part)
        elif name in ("text", "currency-symbol"):
            text = _quoted(part.text or "")
            code += re.sub(r"\\%", "%", text) if kind == "percentage-style" else text
        elif name == "text-properties" and given.get("color", "").lower() == "#ffffff":
            code += "[White]"
        else:
            code += _PARTS.get(name, "")
    return code
