"""Says what each column under a header is. One that is nearly a field is an error, never passed through."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.cells import is_figure
from tribocheck.tables.finding.groups import is_foreign, unexplained_words, upper_tiers
from tribocheck.tables.finding.header_text import is_factor, is_unit, splits
from tribocheck.tables.finding.headers import Column, Headers, Tiers, is_spoilt, is_waived, joined, parted
from tribocheck.tables.finding.synonyms import likenesses
from tribocheck.tables.finding.unit_columns import UnitColumn, unit_column
from tribocheck.tables.sheets.grid import Row, is_empty
from tribocheck.units.unit_reader import kind_of_unit


@dataclass
class Layout:
    tiers: Sequence[Tiers]
    span: range  # the table's own columns, without any other table beside it
    replaced: set[int]  # columns that are neither read nor kept
    columns: list[Column] = field(default_factory=list)
    faults: dict[int, Words] = field(default_factory=dict)  # by column
    passed_through: list[str] = field(default_factory=list)
    doubtful: list[str] = field(default_factory=list)  # passed through, though they might be fields
    unnamed: list[int] = field(default_factory=list)
    unit_columns: list[UnitColumn] = field(default_factory=list)
    odd_groups: list[Words] = field(default_factory=list)  # upper tiers that may change what a column means

    @property
    def names(self) -> set[str]:
        return {column.name for column in self.columns if not column.field.caption}

    @property
    def name_column(self) -> int | None:
        """The first column that is no field, which usually names the rows."""
        used = {column.index for column in self.columns if not column.field.caption}
        return next((i for i in self.span if i not in used and i not in self.replaced and self.tiers[i]), None)


def cells_of(rows: Sequence[Row], index: int) -> list[Any]:
    return [cells[index] if index < len(cells) else None for _, cells in rows]


def _runs(tiers: Sequence[Tiers], sample: Sequence[Row]) -> list[range]:
    """The stretches of columns between empty ones."""
    used = [bool(tiers[i]) or not all(map(is_empty, cells_of(sample, i))) for i in range(len(tiers))]
    runs = [list(run) for filled, run in groupby(range(len(tiers)), used.__getitem__) if filled]
    return [range(run[0], run[-1] + 1) for run in runs]


def _side_tables(tiers: Sequence[Tiers], sample: Sequence[Row], headers: Headers) -> tuple[range, list[range]]:
    """The table's span, and the tables beside it. An empty column within one table parts nothing."""

    def known(run: range) -> int:
        return sum(headers.read(tiers[index]) is not None for index in run)

    def extent(run: range) -> list[bool]:
        return [not all(map(is_empty, cells[run.start : run.stop])) for _, cells in sample]

    runs = _runs(tiers, sample)
    main = max(runs, key=known, default=range(0))
    sides = [
        run
        for run in runs
        if run != main and len(run) > 1 and known(main) < len(main) and not headers.read(tiers[run.start])
        if extent(run) != extent(main) or not known(run)
    ]
    start = max((run.stop for run in sides if run.stop <= main.start), default=0)
    stop = min((run.start for run in sides if run.start >= main.stop), default=len(tiers))
    return range(start, stop), [run for run in runs if run.start < start or run.start >= stop]


def layout_of(tiers: Sequence[Tiers], sample: Sequence[Row], headers: Headers) -> Layout:
    """`sample` holds the first rows under the header."""
    texts = list(map(joined, tiers))
    replaced = headers.vocabulary.replaced(texts)
    span, sides = _side_tables([() if i in replaced else each for i, each in enumerate(tiers)], sample, headers)
    layout = Layout(tiers, span, replaced)
    others = []
    for index in (index for index in range(len(tiers)) if index not in replaced):
        if index not in span or not _take(layout, index, headers):
            others.append(index)
    for index in others:
        try:
            if index in span:
                _require_unlike(layout, index, cells_of(sample, index), headers)
        except Refusal as refusal:
            layout.faults[index] = refusal.message
        if texts[index]:
            layout.passed_through.append(texts[index])
        elif index in span:
            layout.unnamed.append(index)
    own = [index for index in others if index in span and not is_waived(tiers[index])]
    for index in own:
        # Units that follow the figures of a column that is no field are that column's.
        taken = index - 1 in others and index - 1 != layout.name_column and _holds_figures(sample, index - 1)
        if not taken and (units := unit_column(index, texts[index], cells_of(sample, index), layout.columns)):
            layout.unit_columns.append(units)
    for column in (column for column in layout.columns if not column.field.caption):
        _weigh_group(layout, column, own, sample, headers)
    for side in sides:
        layout.faults |= dict(_lost_beside(layout, side, headers))
    layout.faults |= dict(_pairs_beside(layout, sample, headers))
    return layout


def faults_from_above(layout: Layout, cells: Sequence[Any]) -> Iterator[tuple[int, Words]]:
    """The row just above a header that is whole without it may still scale a column, or give it to another part."""
    filled = [cell for cell in cells if not is_empty(cell)]
    first = next(index for index, tiers in enumerate(layout.tiers) if tiers)
    starts_line = not all(map(is_empty, cells[: first + 1]))
    is_title = starts_line and (len(set(filled)) == 1 or len(filled) == 2)  # or a pair, such as `Project | Motor`
    for column in (each for each in layout.columns if each.index < len(cells) and not each.field.caption):
        cell = cells[column.index]
        if is_factor(cell):
            yield column.index, Message("tables.scaled_header")
        elif isinstance(cell, str) and not is_title:
            words = unexplained_words(cell, column.field)
            if words and all(map(is_foreign, words)):
                yield column.index, Message("tables.foreign_group", group=cell, name=column.name)


def _holds_figures(sample: Sequence[Row], index: int) -> bool:
    return any(map(is_figure, cells_of(sample, index)))


def _weigh_group(layout: Layout, column: Column, others: list[int], sample: Sequence[Row], headers: Headers) -> None:
    """An upper tier that is not understood is refused if a column under another might be the field instead."""
    group = upper_tiers(layout.tiers[column.index])
    if not (words := unexplained_words(group, column.field)):
        return

    def is_rival(index: int) -> bool:
        tiers = layout.tiers[index]
        likes = [
            like
            for like in likenesses(tiers, cells_of(sample, index), headers.vocabulary)
            if like.field is column.field
        ]
        if other := upper_tiers(tiers):
            return other != group and any(like.sure for like in likes)
        texts, unit = parted(tiers)  # such as `Actual` over `kN`
        return bool(likes and unit) and not unexplained_words(texts[0], column.field)

    if any(map(is_foreign, words)) or any(map(is_rival, others)):
        layout.faults[column.index] = Message("tables.foreign_group", group=group, name=column.name)
    else:
        layout.odd_groups.append(Message("tables.odd_group", group=group, name=column.name))


def _take(layout: Layout, index: int, headers: Headers) -> bool:
    """Whether the header is that of a field, sound or not."""
    reading = headers.read(layout.tiers[index])
    if is_spoilt(layout.tiers[index]):
        layout.faults[index] = Message("tables.spoilt_header")
    elif reading is None:
        return False
    elif reading.fault:
        layout.faults[index] = reading.fault
    else:
        column = Column(index, headers.vocabulary.owners[reading.key], reading.key, reading.unit)
        if other := next((each for each in layout.columns if each.name == column.name), None):
            layout.faults[index] = Message("cases.given_twice", other=joined(layout.tiers[other.index]))
        else:
            layout.columns.append(column)
    return True


def _require_unlike(layout: Layout, index: int, cells: Sequence[Any], headers: Headers) -> None:
    tiers, vocabulary = layout.tiers[index], headers.vocabulary
    if not tiers or is_waived(tiers):
        return
    likes = likenesses(tiers, cells, vocabulary)
    missing = [like for like in likes if like.field.name not in layout.names]
    if sure := [like.field.name for like in missing if like.sure]:
        raise Refusal(Message("tables.near_header", name=headers.near(tiers) or ", ".join(sure)))
    if not any(like.exact for like in likes) and (key := headers.near(tiers)):
        raise Refusal(Message("tables.near_header", name=key))
    text = joined(tiers)
    kinds = {kind_of_unit(unit or name) for name, unit in splits(text) if is_unit(unit or name)}
    suited = [
        each.name for each in vocabulary.fields.values() if each.kind in kinds and each.kind and each.kind.coherent
    ]
    major = [name for name in suited if not vocabulary.fields[name].minor]
    if major and len(text) > 1 and is_unit(text) and not layout.names.intersection(suited):  # a unit, and no name
        raise Refusal(Message("tables.near_header", name=", ".join(major)))
    if missing or (suited and len(text) > 1) or headers.near(tiers, minor=True):
        layout.doubtful.append(text)


def _pairs_beside(layout: Layout, sample: Sequence[Row], headers: Headers) -> Iterator[tuple[int, Words]]:
    """Values such as `Speed | 1500` that are jotted beside the table, in the header's row or below it."""
    for column in layout.columns:
        beside = layout.tiers[column.index + 1 : column.index + 2]
        if beside and any(map(is_figure, beside[0])) and not any(map(is_figure, cells_of(sample, column.index))):
            yield column.index, Message("tables.table_beside", name=column.name)
    for index in (i for i in range(len(layout.tiers) - 1) if i not in layout.span or not layout.tiers[i]):
        for cell, value in zip(cells_of(sample, index), cells_of(sample, index + 1), strict=True):
            if isinstance(cell, str) and not is_empty(value) and (reading := headers.read((cell,))):
                owner = headers.vocabulary.owners[reading.key]
                if owner.name not in layout.names and not owner.caption and not owner.minor:
                    yield index, Message("tables.table_beside", name=owner.name)


def _lost_beside(layout: Layout, side: range, headers: Headers) -> Iterator[tuple[int, Words]]:
    """Another table beside this one is ignored, unless it holds designs or what this one lacks."""
    vocabulary = headers.vocabulary
    named = {}
    for index in side:
        if reading := headers.read(layout.tiers[index]):
            named[index] = vocabulary.owners[reading.key]
        elif likes := [like for like in likenesses(layout.tiers[index], (), vocabulary) if like.exact]:
            named[index] = likes[0].field
    named = {index: each for index, each in named.items() if not each.caption and not each.minor}
    for index, each in named.items():
        if each.name not in layout.names or 2 * len(named) > len(layout.names):
            yield index, Message("tables.table_beside", name=each.name)
