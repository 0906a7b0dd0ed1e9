"""Opens a workbook by its content, whatever its name says. Each format's library is imported only for that format."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from tribocheck.messages import InputError, Message, Refusal
from tribocheck.tables.sheets.grid import Grid, Sheet

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND))


def open_workbook(content: bytes, name: str) -> list[Sheet]:
    def load(sheet: Sheet) -> Grid:
        with _faults_of(name):
            return sheet.load()

    with _faults_of(name):
        return [replace(sheet, load=partial(load, sheet)) for sheet in _sheets(content)]


def _sheets(content: bytes) -> list[Sheet]:
    if content.startswith(_COMPOUND):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise Refusal(Message("tables.locked_workbook"))
        from tribocheck.tables.sheets.xls import xls_sheets

        return xls_sheets(content)
    from tribocheck.tables.sheets.package import Package

    package = Package(content)
    if "content.xml" in package or "encrypted-package" in package:
        from tribocheck.tables.sheets.ods import ods_sheets

        return ods_sheets(package)
    from tribocheck.tables.sheets.xlsx import xlsx_sheets

    return xlsx_sheets(package)


@contextmanager
def _faults_of(name: str) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError.of(refusal.message, name) from None
    except MemoryError:
        raise InputError.of(Message("cells.out_of_memory"), name) from None
    except Exception as error:  # the libraries have no one exception for a damaged file
        problem = str(error).strip() or Message("cells.damaged")
        raise InputError.of(Message("tables.bad_workbook", problem=problem), name) from error
