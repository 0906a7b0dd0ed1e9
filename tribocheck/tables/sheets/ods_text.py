"""The text of an ODS cell, in runs."""

from collections.abc import Iterator

from tribocheck.tables.sheets.ods_styles import Styles
from tribocheck.tables.sheets.package import Element, attributes, local_name
from tribocheck.tables.sheets.typefaces import Face, Run

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_WHITESPACE = {"tab": "\t", "line-break": "\n"}
_UNSEEN = ("annotation", "ruby-text")
_MOST_SPACES = 100


def runs_of(cell: Element, face: Face, styles: Styles) -> list[Run]:
    """`face` is the cell's, which a paragraph and then each span may change."""
    runs: list[Run] = []
    for paragraph in cell:
        if paragraph.tag in (f"{_TEXT}p", f"{_TEXT}h"):
            if runs:
                runs.append(Run("\n", face))
            runs += _runs(paragraph, "paragraph", face, styles)
    return runs


def _runs(element: Element, family: str, face: Face, styles: Styles) -> Iterator[Run]:
    if style := element.get(f"{_TEXT}style-name"):
        face = styles.face(family, style, face)
    yield Run(element.text or "", face)
    for child in element:
        name = local_name(child.tag)
        if name == "s":
            yield Run(" " * min(int(attributes(child).get("c", 1)), _MOST_SPACES), face)
        elif name in _WHITESPACE:
            yield Run(_WHITESPACE[name], face)
        elif name not in _UNSEEN and isinstance(child.tag, str):  # an XML comment's tag is a function
            yield from _runs(child, "text", face, styles)
        yield Run(child.tail or "", face)
