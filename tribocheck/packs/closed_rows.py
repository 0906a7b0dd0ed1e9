"""Why a design may not have the row of a catalogue that it chooses.

A works' row closes the rule's row for the same part, or it could be escaped by typing another suffix or none. It cannot
stand in for that row, since its figures may be the higher.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from tribocheck.formula.lookup import LookupTable
from tribocheck.messages import Joined, Message, Words
from tribocheck.model.designation import Designation
from tribocheck.model.quantity import Input
from tribocheck.packs.table_loader import RuleTable, WorksRow, fold_word


def objection_to(choice: str, spec: Input, table: LookupTable) -> Words | None:
    """Why that choice gives no row, if it gives none.

    What rests on the maker or the system in which it was typed, a designation knows from being read. The rest is asked
    of the row, so that it also holds for a default and for the rows that `size` tries.
    """
    if isinstance(choice, Designation) and choice.objection:
        return choice.objection
    assert isinstance(table, RuleTable)
    if not spec.suffixes or not table.works_rows:
        return None
    word, packs = str(choice), _rows_by_pack(table, spec.suffixes)
    given = [row for pack in packs for row in pack.by_word.get(fold_word(word), ())]
    return next(filter(None, (pack.objection(word, given) for pack in packs)), None)


def _has_stem(word: str, stem: str, suffixes: tuple[str, ...]) -> bool:
    """True if the word is the stem and a suffix: a known one, or any that is set apart from it."""
    folded, start = fold_word(word), fold_word(stem)
    if folded == start or not folded.startswith(start):
        return False
    following = word[len(stem) : len(stem) + 1]
    is_set_apart = not following.isalnum() or following.isdigit() != stem[-1].isdigit()
    return is_set_apart or folded.removeprefix(start).startswith(tuple(map(fold_word, suffixes)))


def _starts(word: str) -> list[str]:
    """Each beginning of a word, the shortest first."""
    return [word[:length] for length in range(1, len(word))]


class _PackRows:
    """The rows that one pack gives a table."""

    def __init__(self, rows: Iterable[WorksRow], suffixes: tuple[str, ...]) -> None:
        self.suffixes = suffixes
        self.by_word: dict[str, list[WorksRow]] = {}
        self.by_start: dict[str, list[WorksRow]] = {}
        for row in rows:
            folded = fold_word(row.word)
            self.by_word.setdefault(folded, []).append(row)
            for start in _starts(folded):
                self.by_start.setdefault(start, []).append(row)

    def objection(self, word: str, others: Sequence[WorksRow]) -> Message | None:
        """Why a case may not choose a row that is the rule's, or that other packs give as `others`."""
        folded = fold_word(word)
        if folded in self.by_word:
            return None
        if longer := [row for row in self.by_start.get(folded, ()) if _has_stem(row.word, word, self.suffixes)]:
            words = Joined(list(dict.fromkeys(row.word for row in longer)))
            return Message("lookups.superseded_row", source=longer[0].amendment.source, word=word, rows=words)
        # This pack's row without the suffix serves the word, so another pack's row for it is a second set of figures.
        shorter = (row for start in _starts(folded) for row in self.by_word.get(start, ()))
        serving = [row for row in shorter if _has_stem(word, row.word, self.suffixes)]
        for row in (row for row in serving if row.word == serving[-1].word):
            if any(other.key[1:] == row.key[1:] and other.differs_from(row) for other in others):
                return Message("lookups.two_packs", id=row.amendment.id)
        return None


@lru_cache(maxsize=16)
def _rows_by_pack(table: RuleTable, suffixes: tuple[str, ...]) -> list[_PackRows]:
    packs = dict.fromkeys(row.amendment.file.pack for row in table.works_rows)
    return [_PackRows((row for row in table.works_rows if row.amendment.file.pack == pack), suffixes) for pack in packs]
