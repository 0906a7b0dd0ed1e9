"""Finds a value that is jotted under a table, such as `Speed | 3000 rpm`. It may be meant for all the rows."""

import re
from dataclasses import dataclass
from typing import Any

from tribocheck.tables.finding.headers import Headers
from tribocheck.tables.finding.statements import Statement, statements_in
from tribocheck.tables.finding.synonyms import likenesses


@dataclass(frozen=True)
class Pair:
    column: int
    statement: Statement


def pairs_in(row: int, cells: dict[int, Any], headers: Headers) -> list[Pair]:
    """`cells` are the filled ones, by column. A footnote that merely mentions a value is no pair."""
    vocabulary = headers.vocabulary
    column, first = next(((i, cell) for i, cell in cells.items() if isinstance(cell, str)), (0, ""))
    key = re.split(r"[:=]| [-—–] | (?=\d+(?![/\d]))", first)[0].strip()
    if reading := headers.read((key,)):
        names = {vocabulary.owners[reading.key].name}
    else:
        names = {like.field.name for like in likenesses((key,), (), vocabulary) if like.exact}
        names |= _by_symbol(key, headers) if "=" in first else set()
    if not names:
        return []
    stated = statements_in(row, list(cells.values()), vocabulary)
    return [Pair(column, each) for each in stated if names.intersection(each.names) and _counts(each, cells, headers)]


def _by_symbol(key: str, headers: Headers) -> set[str]:
    return {each.name for each in headers.vocabulary.fields.values() if key in (*each.symbols, *each.synonyms)}


def _counts(statement: Statement, cells: dict[int, Any], headers: Headers) -> bool:
    name, value = statement.values[0]
    field = headers.vocabulary.fields[name]
    is_prose = value is None and len(cells) == 1 and not (field.numeric or field.synonyms)  # `Method: see the standard`
    return not (statement.unit or statement.minor or is_prose)
