"""The number styles of an ODS file, as Excel's format codes."""

import re
from typing import Any

from tribocheck.tables.sheets.package import attributes, local_name

BOOLEAN = "BOOLEAN"
_WHOLE_STYLES = {"date-style": "yyyy-mm-dd", "time-style": "hh:mm", "boolean-style": BOOLEAN}
_PARTS = {"scientific-number": "0E+0", "fraction": "0", "text-content": "@"}


class Styles:
    def __init__(self) -> None:
        self.hidden_tables: set[str] = set()
        self._numbers: dict[str, tuple[str, list[tuple[str, str]]]] = {}  # its own section, and those it maps to
        self._cells: dict[str, dict[str, str]] = {}
        self._conditional: dict[str, list[str]] = {}

    def read(self, container: Any) -> None:
        for style in container:
            kind, given = local_name(style.tag), attributes(style)
            name = given.get("name", "")
            maps = [attributes(each) for each in style.iterfind("{*}map")]
            if "datastyle" in str(style.tag):
                links = [(each["condition"], each["apply-style-name"]) for each in maps]
                self._numbers[name] = (_WHOLE_STYLES.get(kind) or _section(style, kind), links)
            elif given.get("family") == "table-cell":
                self._cells[name] = given
                self._conditional[name] = [each["apply-style-name"] for each in maps]
            elif any(attributes(each).get("display") == "false" for each in style.iterfind("{*}table-properties")):
                self.hidden_tables.add(name)

    def code(self, cell_style: str) -> str:
        given: dict[str, str] = {"parent-style-name": cell_style}
        for _ in range(20):  # parents may form a loop
            if "data-style-name" not in given:
                given = self._cells.get(given.get("parent-style-name", ""), {})
        own, links = self._numbers.get(given.get("data-style-name", ""), ("General", []))
        mapped = [
            f"[{condition.removeprefix('value()').replace('!=', '<>')}]{self._numbers[name][0]}"
            for condition, name in links
            if name in self._numbers
        ]
        return ";".join([*mapped, own]) or '""'

    def conditional_codes(self, cell_style: str) -> list[str]:
        return [self.code(name) for name in self._conditional.get(cell_style, ())]


def _quoted(text: str) -> str:
    return "".join(f"\\{sign}" for sign in text)


def _section(style: Any, kind: str) -> str:
    code = ""
    for part in style:
        name, given = local_name(part.tag), attributes(part)
        if name == "number":
            code += "0" + "," * (float(given.get("display-factor", 1)) != 1) + _quoted("".join(part.itertext()).strip())
        elif name in ("text", "currency-symbol"):
            text = _quoted(part.text or "")
            code += re.sub(r"\\%", "%", text) if kind == "percentage-style" else text
        elif name == "text-properties" and given.get("color", "").lower() == "#ffffff":
            code += "[White]"
        else:
            code += _PARTS.get(name, "")
    return code
