"""Finds the rows that make up a header, and joins their cells column by column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from tribocheck.tables.cells import is_figure
from tribocheck.tables.finding.headers import NO_UNIT, Headers, Tiers, header_text, is_symbol, is_unit, without_marks
from tribocheck.tables.finding.layout import cells_of, filled_cells
from tribocheck.tables.finding.likeness import Clues, Nearness, misspelt_key
from tribocheck.tables.sheets.grid import Grid, Row, Untrusted, is_empty

HEADER_WITHIN = 30  # rows that are not empty
MOST_TIERS = 5
MOST_COLUMNS_SCORED = 200
SAMPLE = 12  # rows under a header that show what its columns hold


class Evidence(IntEnum):
    """How sure the rows under a header make it that they are a table of entries."""

    NONE = 0
    WEAK = 1
    STRONG = 2


@dataclass(frozen=True)
class Block:
    """Rows that may be a header."""

    start: int  # positions among the rows that were searched
    stop: int
    tiers: tuple[Tiers, ...]  # of each column
    score: float  # higher the more fields it names, and the more soundly
    evidence: Evidence = Evidence.NONE


class HeaderFinder:
    """Scores the rows of one sheet as headers."""

    def __init__(self, grid: Grid, headers: Headers) -> None:
        self.grid, self.headers, self.vocabulary = grid, headers, headers.vocabulary

    def first(self, rows: Sequence[Row]) -> Block | None:
        """The header that names the most fields; or an earlier one of which it is only a fuller repetition."""
        blocks = [block for start in range(min(len(rows), HEADER_WITHIN)) if (block := self.at(rows, start))]
        if not blocks:
            return None
        best = max(blocks, key=lambda block: (bool(block.evidence), block.score, block.stop, block.start))
        earlier = [
            block
            for block in blocks
            if block.stop < best.start and block.evidence is Evidence.STRONG
            if 2 * len(self._names(block) & self._names(best)) >= len(self._names(best))
            if len(self._names(block)) > 1 or self._names(block) == self._names(best)
        ]
        earlier = [block for block in earlier if block.start < earlier[0].stop]
        return max(earlier, key=lambda block: (block.score, block.start), default=best)

    def at(self, rows: Sequence[Row], start: int) -> Block | None:
        """The best header that begins with this row."""
        number, cells = rows[start]
        if self._is_pair(cells) or (start and self._hangs_from_above(number, cells)):
            return None
        best = self._block(rows, start, start + 1)
        if self._may_be_tier(cells):
            for stop in range(start + 2, min(start + MOST_TIERS, len(rows)) + 1):
                if not self._may_be_tier(rows[stop - 1][1]) or self._is_subheading(rows[stop - 1], best):
                    break
                block = self._block(rows, start, stop)
                if block.score > best.score or (best.stop == stop - 1 and self._continues(rows[stop - 1], best)):
                    best = block
        if not best.score or self._starts_with_title(rows, best):
            return None
        return Block(start, best.stop, best.tiers, best.score, self._evidence(best, rows[best.stop :][:SAMPLE]))

    def _is_pair(self, cells: Sequence[object]) -> bool:
        """Whether the row is like `Speed | 1500 rpm`, as on a cover sheet."""
        filled = filled_cells(cells[:MOST_COLUMNS_SCORED])
        if len(filled) == 2 and isinstance(filled[0], str) and filled[0].rstrip().endswith(":"):
            return True
        if len(filled) < 2 or not any(map(self._is_value, filled)):
            return False
        named = [
            (field, after)
            for cell, after in zip(filled, [*filled[1:], None], strict=True)
            if not is_figure(cell) and (field := self.headers.field_of(cell))
        ]
        if not named:
            return any(map(is_figure, filled))
        return all(self._is_value(after) or field.caption or is_unit(header_text(after)) for field, after in named)

    def _is_value(self, cell: object) -> bool:
        if not isinstance(cell, str) or is_figure(cell):
            return cell is not None and not (isinstance(cell, Untrusted) and not is_figure(cell))
        fields = self.vocabulary.fields.values()
        return len(cell) < 80 and any(field.meaning(cell) for field in fields if field.meaning)

    def _may_be_tier(self, cells: Sequence[object]) -> bool:
        filled = filled_cells(cells[:MOST_COLUMNS_SCORED])
        return all(map(_is_wording, filled)) and not any(map(self._is_value, filled))

    def _hangs_from_above(self, number: int, cells: Sequence[object]) -> bool:
        above = [cells[area.left] for area in self.grid.merged.get(number, ()) if area.top < number]
        return any(self.headers.read((cell,)) for cell in above if isinstance(cell, str))

    def _is_subheading(self, row: Row, block: Block) -> bool:
        """Whether the row is one text in the first column, and neither its unit nor the header merged downwards."""
        return bool(block.score) and _is_lone_text(row[1], block) and not self._continues(row, block)

    def _continues(self, row: Row, block: Block) -> bool:
        """Whether a row that adds no field still belongs to the header: merged with it, or of units or symbols."""
        number, cells = row
        known = [index for index, tiers in enumerate(block.tiers) if self.headers.read(tiers)]
        if any(area.top < number and area.left in known for area in self.grid.merged.get(number, ())):
            return True
        texts = [without_marks(cells[index]) for index in known if index < len(cells) and not is_empty(cells[index])]
        signs = [text for text in texts if text not in NO_UNIT]
        if not all(is_unit(text) or is_symbol(text) or is_unit(text.partition(", ")[2]) for text in signs):
            return False
        return any(map(is_unit, signs)) or len(set(signs)) > 1

    def _starts_with_title(self, rows: Sequence[Row], block: Block) -> bool:
        """Whether the first row is one text over the first column, which the header does not need."""
        if block.stop - block.start == 1 or not _is_lone_text(rows[block.start][1], block):
            return False
        rest = self._block(rows, block.start + 1, block.stop)
        return block.score < rest.score + 1.5 <= rest.score * 2

    def _block(self, rows: Sequence[Row], start: int, stop: int) -> Block:
        tiers = _tiers([cells for _, cells in rows[start:stop]])
        score: float = sum(map(self._score, set(filter(None, tiers[:MOST_COLUMNS_SCORED]))))
        # Of two blocks that name the same fields, the better leaves no column without a header.
        if score and all(len(set(filled_cells(cells))) > 1 for _, cells in rows[start + 1 : stop]):
            score += sum(map(bool, tiers[:MOST_COLUMNS_SCORED])) / (2 * MOST_COLUMNS_SCORED)
        return Block(start, stop, tiers, score)

    def _score(self, tiers: Tiers) -> int:
        if not all(map(_is_wording, tiers)):
            return 0
        if reading := self.headers.read(tiers):
            owner = self.vocabulary.owners[reading.key]
            return 1 if reading.fault else 2 if owner.caption else 6 if reading.unit else 4
        if any(len(str(cell)) >= 40 for cell in tiers):
            return 0
        if key := misspelt_key(tiers, self.vocabulary):
            return int(not self.vocabulary.owners[key].caption)
        return int(any(like.nearness >= Nearness.PROBABLE for like in Clues(tiers).likenesses(self.vocabulary)))

    def _names(self, block: Block) -> set[str]:
        return {field.name for tiers in block.tiers if (field := self.headers.field_of(*tiers))}

    def _evidence(self, block: Block, sample: Sequence[Row]) -> Evidence:
        evidence = Evidence.NONE
        for index, tiers in enumerate(block.tiers[:MOST_COLUMNS_SCORED]):
            cells = filled_cells(cells_of(sample, index))
            owner = self.headers.field_of(*tiers)
            if owner and owner.meaning:
                values = sum(isinstance(cell, str) and bool(owner.meaning(cell)) for cell in cells)
                evidence = max(evidence, Evidence(min(values, Evidence.STRONG)))
            elif any(not isinstance(cell, str) or is_figure(cell) for cell in cells[: 3 if owner is None else None]):
                if owner and owner.numeric and not _is_list_of_pairs(sample, index):
                    return Evidence.STRONG
                if tiers and owner is None and self._score(tiers):
                    evidence = max(evidence, Evidence.WEAK)
        return evidence


def _is_lone_text(cells: Sequence[object], block: Block) -> bool:
    """Whether the row holds one text, which starts no later than the block's first column."""
    first = next((index for index, tiers in enumerate(block.tiers) if tiers), 0)
    return len(set(filled_cells(cells))) == 1 and bool(filled_cells(cells[: first + 1]))


def _is_wording(cell: object) -> bool:
    """Whether the cell is text, and neither a figure nor a line of them that was split at the wrong separator."""
    return isinstance(cell, str) and not is_figure(cell) and not re.search(r"[,;\t]-?\d+(?![/\d])", cell)


def _is_list_of_pairs(sample: Sequence[Row], index: int) -> bool:
    """Whether the column holds only the names of a cover sheet's items, such as `1. Project`."""
    return all(isinstance(cell, str) and re.search(r"[^\W\d]{8}", cell) for cell in cells_of(sample, index))


def _tiers(rows: Sequence[Sequence[object]]) -> tuple[Tiers, ...]:
    """The header of each column, from the rows of a block."""
    width = max(map(len, rows))
    lines = [[None if is_empty(cell) else cell for cell in (*cells, *[None] * (width - len(cells)))] for cells in rows]
    # A group that is not merged, as in a CSV file, reaches to the right over the columns that have a lower tier.
    for level in range(len(lines) - 1):
        upper, lower = lines[level], lines[level + 1]
        for index in range(1, width):
            under = (lower[index - 1], lower[index])
            grouped = all(cell is not None and not is_unit(header_text(cell)) for cell in under)
            same_group = all(line[index] == line[index - 1] for line in lines[:level])
            if upper[index] is None and grouped and same_group and under[0] != upper[index - 1]:
                upper[index] = upper[index - 1]
    columns = zip(*lines, strict=True)
    return tuple(tuple(dict.fromkeys(cell for cell in column if cell is not None)) for column in columns)
