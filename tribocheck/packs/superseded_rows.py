"""Refuses a rule's own row of a table where the works has a row for the same word with a suffix.

Suffixes are taken off until a row is found, so the works' row could be escaped by typing another suffix or none.
Its row cannot stand in for the plain one, since its figures may be the higher.
"""

from collections.abc import Iterator, Mapping

from tribocheck.formula.lookup import LookupTable
from tribocheck.formula.tree import Node
from tribocheck.messages import Joined, Message, Text
from tribocheck.model.rule_file import Input, Requirement
from tribocheck.packs.parsed import fold_name


def _has_stem(word: str, stem: str, suffixes: tuple[str, ...]) -> bool:
    """True if the word is the stem and a suffix: a known one, or any that is set apart from it."""
    folded, start = fold_name(word), fold_name(stem)
    if folded == start or not folded.startswith(start):
        return False
    following = word[len(stem) : len(stem) + 1]
    is_set_apart = not following.isalnum() or following.isdigit() != stem[-1].isdigit()
    return is_set_apart or folded.removeprefix(start).startswith(tuple(map(fold_name, suffixes)))


def superseded_rows(inputs: Mapping[str, Input], tables: Mapping[str, LookupTable]) -> Iterator[Requirement]:
    """For each such row, the requirement that a case does not choose it."""
    for name, spec in inputs.items():
        table = tables.get(spec.choices_from or "")
        if table is None or not spec.suffixes:
            continue
        for stem in (word for word in spec.choices if word not in table.amended):
            if rows := [word for word in table.amended if _has_stem(str(word), stem, spec.suffixes)]:
                source = table.amended[rows[0]].source
                why = Message("lookups.superseded_row", source=source, word=stem, rows=Joined(rows))
                that = Node("compare", (Node("name", text=name), Node("word", text=stem)), "!=")
                otherwise = Text(why.render("en"), why.render("ru"))
                yield Requirement.model_construct(that=that, otherwise=otherwise, blames=name)
