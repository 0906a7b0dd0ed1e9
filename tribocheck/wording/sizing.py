"""The result of a sizing, in sentences."""

from tribocheck.messages import Joined, Message, Words
from tribocheck.studies.sizing import Bound, Sizing, Span
from tribocheck.wording.summary import omissions_line


def _end(key: str, bound: Bound | None) -> Words:
    if bound is None:
        return Message(f"tables.no_{key}")
    reason = (
        Message("tables.in_load_case", text=bound.reason, name=bound.load_case) if bound.load_case else bound.reason
    )
    ends = Message("tables.with_tolerance", ends=Joined(bound.toleranced, " … ")) if bound.toleranced else ""
    return Message(f"tables.{key}", value=Joined([bound, ends], " "), reason=reason)


def _span(heading: Words, span: Span) -> list[Words]:
    return [heading, _end("min", span.low), _end("max", span.high)]


def sizing_lines(sizing: Sizing) -> list[Words]:
    if not sizing.spans:
        return [Message("tables.no_solution", name=sizing.key, checks=Joined(sizing.obstacles, "; "))]
    nearest, *others = sizing.spans
    lines = _span(Message("tables.passes_for", name=sizing.key), nearest)
    lines += [line for span in others for line in _span(Message("tables.also_passes"), span)]
    return [*lines, omissions_line(sizing.not_checked)] if sizing.not_checked else lines


def sizing_warnings(sizing: Sizing) -> list[Words]:
    """The warnings, but for what the line on what is not covered has said."""
    said = {omission.id for omission in sizing.not_checked}
    return [notice.message for notice in sizing.warnings if notice.unmade_check not in said]
