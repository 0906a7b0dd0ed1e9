"""The works standards in force, as every output names them."""

from collections.abc import Sequence

from tribocheck.messages import Joined, Message, Words
from tribocheck.model.case import Case
from tribocheck.model.source_file import Amendment

MOST_TARGETS_NAMED = 3


def amendments_line(amendments: Sequence[Amendment]) -> Words:
    """Each amendment once, with what it amends; or nothing."""
    items = []
    for file in dict.fromkeys(amendment.file for amendment in amendments):
        first, *_ = uses = [amendment for amendment in amendments if amendment.file == file]
        targets = list(dict.fromkeys(use.amends for use in uses))
        named = Joined([*targets[:MOST_TARGETS_NAMED], "…" if targets[MOST_TARGETS_NAMED:] else ""])
        items.append(Message("note.amendment", id=first.id, amends=named, source=first.source))
    return Message("note.amendments", names=Joined(items, "; ")) if items else Joined([])


def standards_line(case: Case, amendments: Sequence[Amendment] | None = None) -> Words:
    """The packs and the case's amendments; or nothing. A study that varies the material gives all `amendments`."""
    packs = case.rule.provenance.packs
    named = Message("note.standards", names=Joined(packs)) if packs else ""
    return Joined([named, amendments_line(case.amendments if amendments is None else amendments)], " ")
