"""Takes out of a built-in page the spans that change nothing in it, since each is a box for WeasyPrint to lay out."""

import re

_UNBROKEN = {"n", "run", "whole", "root", "run spaced"}  # as in formulas.css
_ONLY_UNBROKEN = {"n", "run", "whole"}
_UNSTYLED = {"numbers", "numbers bare"}


def without_idle_spans(html: str) -> str:
    around: list[tuple[str, bool]] = []  # each open span's class, and whether it stays

    def tag(found: re.Match[str]) -> str:
        if found[0] == "</span>":
            return found[0] * around.pop()[1]
        name = found[1] or ""
        idle = name in _UNSTYLED or (name in _ONLY_UNBROKEN and any(outer in _UNBROKEN for outer, _ in around))
        around.append((name, not idle))
        return found[0] * (not idle)

    return re.sub(r'<span(?: class="([^"]*)")?[^>]*>|</span>', tag, html)
