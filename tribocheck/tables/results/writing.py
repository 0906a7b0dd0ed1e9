"""Writes a table as CSV or XLSX. Users' text never becomes a formula."""

import codecs
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from tribocheck.files import atomic_file, inert
from tribocheck.messages import InputError, Message
from tribocheck.tables.results.xlsx_writing import is_numeric, xlsx_writer

TABLE_SUFFIXES = (".csv", ".xlsx")
# The separator and decimal mark that Excel expects in each language.
CSV_HABITS = {"en": (",", "."), "ru": (";", ",")}
_MAY_BE_FORMULA = re.compile(r"\n(?:[^\S\n]|[-=+@＝＋－＠])")
Write = Callable[[Sequence[Any]], None]  # takes columns of equal length


@contextmanager
def table_file(path: Path, headers: Sequence[Any], separator: str = ",", mark: str = ".") -> Iterator[Write]:
    """The file appears only once the block has ended without an error."""
    if path.suffix.lower() not in TABLE_SUFFIXES:
        raise InputError.of(Message("tables.bad_suffix", suffixes=", ".join(TABLE_SUFFIXES)), path)
    with atomic_file(path) as stream:
        writer = _csv(stream, separator, mark) if path.suffix.lower() == ".csv" else xlsx_writer(stream, path)
        with writer as write:
            write([[header] for header in headers])
            yield write


def _csv_numbers(column: Any, mark: str) -> list[str]:
    if len(column) > 1 and np.array_equal(column[1:], column[:-1], equal_nan=True):
        return _csv_numbers(column[:1], mark) * len(column)
    return ("%.12g\n" * len(column) % tuple(column.tolist())).replace("nan", "").replace(".", mark).splitlines()


def _csv_cell(cell: Any, mark: str) -> str:
    if isinstance(cell, int | float):
        return repr(cell).replace(".", mark)
    return "" if cell is None else inert(str(cell))


def _csv_texts(column: Any, mark: str) -> list[str]:
    cells = list(column)
    with suppress(TypeError):
        if not _MAY_BE_FORMULA.search("\n" + "\n".join(cells)):
            return cells
    return [_csv_cell(cell, mark) for cell in cells]


def _quoted(texts: list[str], separator: str) -> list[str]:
    """As the csv module quotes them. That looks at every cell, where one look at a whole column mostly does."""
    signs, whole = (separator, '"', "\r", "\n"), "".join(texts)
    if not any(sign in whole for sign in signs):
        return texts
    needs_quotes = re.compile(f"[{re.escape(''.join(signs))}]").search
    quoted = {text: '"' + text.replace('"', '""') + '"' if needs_quotes(text) else text for text in set(texts)}
    return [quoted[text] for text in texts]


@contextmanager
def _csv(stream: BinaryIO, separator: str, mark: str) -> Iterator[Write]:
    stream.write(codecs.BOM_UTF8)

    def write(columns: Sequence[Any]) -> None:
        texts: list[list[str]] = []
        for previous, column in zip([(), *columns], columns, strict=False):
            if not is_numeric(column):
                texts.append(_quoted(_csv_texts(column, mark), separator))
            else:
                repeats = is_numeric(previous) and np.array_equal(previous, column, equal_nan=True)
                texts.append(texts[-1] if repeats else _quoted(_csv_numbers(column, mark), separator))
        lines = map(separator.join, zip(*texts, strict=True))
        stream.write("\r\n".join([*lines, ""]).encode())

    yield write
