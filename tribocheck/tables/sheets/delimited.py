"""The rows of a CSV file, as Excel really saves them. They are never all in memory."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial

from tribocheck.messages import Fault, InputError, Message, Place
from tribocheck.reading.text_files import decode
from tribocheck.tables.sheets.grid import Grid, Row
from tribocheck.tables.sheets.other_kinds import other_kind

SEPARATORS = (";", "\t", ",")


def read_delimited(content: bytes, name: str, score: Callable[[Grid], float]) -> Grid:
    """The separator is the one that the file states, or else the one whose reading `score` ranks highest."""
    if cause := other_kind(content):
        raise InputError.of(cause, name)
    text = decode(content, name).encode()
    stated = re.match(rb'"?sep=([;,\t|])"?\n', text)

    def grid(separator: str, strict: bool) -> Grid:
        return Grid(partial(_rows, text, separator, name, strict), text.count(b"\n"), separator=separator)

    best = stated[1].decode() if stated else max(SEPARATORS, key=lambda separator: score(grid(separator, strict=False)))
    return grid(best, strict=True)


def _rows(text: bytes, separator: str, name: str, strict: bool) -> Iterator[Row]:
    number = 0
    lines = io.TextIOWrapper(io.BytesIO(text), "utf-8", newline="")
    try:
        # Strict, since an unclosed quote would swallow the rows after it.
        for number, cells in enumerate(csv.reader(lines, delimiter=separator, strict=strict), 1):
            if "".join(cells).strip():
                yield number, cells
    except csv.Error as error:
        if strict:
            raise InputError([Fault(Message("tables.bad_csv", problem=error), Place(name, number + 1))]) from None
