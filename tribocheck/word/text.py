"""A note's words as runs of text, with their italics, subscripts and powers."""

import re
from dataclasses import dataclass
from html import unescape

from tribocheck.messages import Language, render
from tribocheck.typesetting.symbols import Symbol, with_scripts

# What XML cannot hold, and the invisible marks that would reorder the text about them.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Run:
    text: str
    tags: frozenset[str]


def writable(text: str) -> str:
    """On one line. Such a character is printed as its code, as in the PDF."""
    return re.sub("[\t\r\n]+", " ", _UNWRITABLE.sub(lambda found: f"[U+{ord(found[0]):04X}]", text))


def runs_of(words: object, language: Language) -> list[Run]:
    """Text or a symbol, as the runs that its subscripts and powers part it into."""
    html = words.html if isinstance(words, Symbol) else with_scripts(render(words, language))
    runs, tags = [], list[str]()
    for closing, tag, text in re.findall(r"<(/?)(\w+)[^>]*>|([^<]+)", str(html)):
        if text:
            runs.append(Run(unescape(writable(text)), frozenset(tags)))
        else:
            tags = tags[:-1] if closing else [*tags, tag]
    return runs
