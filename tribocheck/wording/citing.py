"""A formula's source, in words."""

from tribocheck.messages import Joined, Message, Words
from tribocheck.model.parts import Source
from tribocheck.model.rule import Rule


def cite(source: Source | None, rule: Rule) -> Words | None:
    if source is None:
        return None
    parts: list[object] = [f"[{list(rule.spec.references).index(source.ref) + 1}]"] if source.ref else []
    parts += [Message("note.equation", number=source.eq)] if source.eq else []
    return Joined([*parts, source.note or ""])
