"""What the sheets of an XLSX file share: its parts, strings, styles and settings."""

import datetime
import posixpath
from contextlib import suppress
from typing import NamedTuple

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from tribocheck.messages import Message, Refusal
from tribocheck.tables.sheets.grid import Cell, Untrusted
from tribocheck.tables.sheets.number_formats import as_duration, is_date_format, only_rounds
from tribocheck.tables.sheets.package import Element, Package, attributes, local_name
from tribocheck.tables.sheets.typefaces import PLAIN, Face
from tribocheck.tables.sheets.xlsx_text import RichText, face_of, string_of, unescaped

YES, _NO = ("1", "true"), ("0", "false")
_LOCAL_DATES = (*range(27, 37), *range(50, 59), *range(71, 82))  # built in, with codes that depend on the country


class CellStyle(NamedTuple):
    """A cell's number format and face."""

    code: str = "General"
    face: Face = PLAIN


class Book:
    def __init__(self, package: Package) -> None:
        self.package = package
        main = dict(_related(package, "").values()).get("officeDocument") if "_rels/.rels" in package else None
        if main is None:
            raise Refusal(Message("cells.other_archive"))
        if main.lower().endswith(".bin"):
            raise Refusal(Message("cells.binary_workbook"))
        self.root = package.tree(main)
        if local_name(self.root.tag) != "workbook":
            raise Refusal(Message("cells.document"))
        self.parts = _related(package, main)
        by_kind = {kind: part for kind, part in self.parts.values() if part in package}
        shared = by_kind.get("sharedStrings")
        self._strings: list[str | RichText] = []
        self._unread_strings = map(string_of, package.elements(shared, "{*}si") if shared else ())
        self.styles: dict[str, CellStyle] = {}  # only those that may change how a cell reads
        self.conditional_formats: dict[str | None, str] = {}
        if "styles" in by_kind:
            self._read_styles(package.tree(by_kind["styles"]))
        groups = (group for tag in ("{*}calcPr", "{*}workbookPr") for group in self.root.iterfind(tag))
        settings = {key: value for group in groups for key, value in attributes(group).items()}
        self.epoch = MAC_EPOCH if settings.get("date1904") in YES else WINDOWS_EPOCH
        self.stale = (
            settings.get("fullCalcOnLoad") in YES
            or settings.get("calcCompleted") in _NO
            or settings.get("calcMode") == "manual"
        )

    def _read_styles(self, styles: Element) -> None:
        codes = dict.fromkeys(_LOCAL_DATES, "yyyy-mm-dd") | BUILTIN_FORMATS
        # openpyxl's own code for this one lacks its semicolons.
        codes[44] = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'
        for custom in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[int(custom.get("numFmtId", ""))] = custom.get("formatCode", "")
        # A font may be wrapped in alternatives for different programs, of which the last is for any.
        fonts = [[*entry.iter("{*}font")] for entry in styles.iterfind("{*}fonts/*")]
        faces = {index: face_of(choices[-1]) for index, choices in enumerate(fonts) if choices}
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            code = codes.get(int(style.get("numFmtId", "0"))) or "General"
            face = faces.get(int(style.get("fontId", "0")), PLAIN)
            if face != PLAIN or not only_rounds(code):
                self.styles[str(index)] = CellStyle(code, face)
        for index, style in enumerate(styles.iterfind("{*}dxfs/{*}dxf")):
            if (number_format := style.find("{*}numFmt")) is not None:
                self.conditional_formats[str(index)] = number_format.get("formatCode", "")

    def string(self, number: int) -> str | RichText:
        """A shared string. They are read only as far as needed, so that an oversized sheet is refused sooner."""
        while number >= len(self._strings) and (string := next(self._unread_strings, None)) is not None:
            self._strings.append(string)
        return self._strings[number]

    def stored(self, kind: str | None, text: str | None, style: CellStyle | None) -> Cell | RichText:
        """The value of a cell, from its type and the text of its `v` element."""
        if not text:
            return "" if kind == "str" else None
        if kind is None or kind == "n":
            number = int(text) if text.lstrip("-").isdigit() else float(text)
            return self._date(number, style.code) if style and is_date_format(style.code) else number
        if kind == "s":
            return self.string(int(text))
        if kind == "b":
            return text in YES
        if kind == "d":
            with suppress(ValueError):
                return datetime.datetime.fromisoformat(text).replace(tzinfo=None)
        return unescaped(text) if kind in ("str", "inlineStr") else Untrusted("cells.error", text)

    def _date(self, days: float, code: str) -> Cell:
        with suppress(ValueError, OverflowError):
            return as_duration(days, code) or from_excel(days, self.epoch)
        return days


def _related(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """By id, the kind and the name of each part that this one refers to."""
    folder, name = posixpath.split(part)
    return {
        link.get("Id", ""): (
            link.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
        )
        for link in package.tree(posixpath.join(folder, "_rels", f"{name}.rels")).iterfind("{*}Relationship")
    }
