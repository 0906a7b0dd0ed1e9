"""Whether two PDFs show the same thing."""

import re
from collections.abc import Container, Mapping
from typing import Any, NamedTuple

import numpy as np
import pikepdf

from tribocheck.model.manifest import SignatureBox
from tribocheck.verification.note_file import opened

# What signing adds to the catalogue and to a page.
_SIGNING_KEYS = ("/AcroForm", "/Extensions", "/Version", "/Metadata", "/Annots")
_ENCODING_KEYS = ("/Length", "/Filter", "/DecodeParms")
_ATTACHMENT_KEYS = ("/AF", "/EmbeddedFiles")
_DECIMAL = re.compile(rb"(?<![\w<#/])-?\d+(?:\.\d+)?(?![\w>])")
DRIFT = 0.01  # points: another processor may round the last digit of a chart differently
_BESIDE_THE_TEXT = ("/Text", "/Popup", "/Highlight", "/Underline", "/Squiggly", "/StrikeOut", "/Caret")
_OVER_THE_TEXT = ("/FreeText", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Ink", "/Stamp")
LARGEST_ICON = 48  # points


class Comment(NamedTuple):
    page: int
    covers: bool  # it can hide or replace what the page says


class _Comparison:
    def __init__(self, ignored: Container[str], drift: float) -> None:
        self.ignored = ignored
        self.drift = drift
        self.seen: set[tuple[Any, Any]] = set()

    def same(self, ours: Any, theirs: Any) -> bool:
        pending = [(ours, theirs)]
        while pending:
            left, right = pending.pop()
            if not isinstance(left, pikepdf.Dictionary | pikepdf.Stream | pikepdf.Array):
                if left != right:
                    return False
            elif not isinstance(right, pikepdf.Object) or left._type_code != right._type_code:
                return False
            elif not left.is_indirect or (left.objgen, right.objgen) not in self.seen:
                self.seen.add((left.objgen, right.objgen))
                parts = self._parts(left, right)
                if parts is None:
                    return False
                pending += parts
        return True

    def _parts(self, left: Any, right: Any) -> list[tuple[Any, Any]] | None:
        if isinstance(left, pikepdf.Array):
            return list(zip(left, right, strict=True)) if len(left) == len(right) else None
        if isinstance(left, pikepdf.Stream) and not self._same_stream(left, right):
            return None
        keys, other_keys = ({key for key in list(each.keys()) if key not in self.ignored} for each in (left, right))
        return [(left.get(key), right.get(key)) for key in keys] if keys == other_keys else None

    def _same_stream(self, left: Any, right: Any) -> bool:
        if left.read_raw_bytes() == right.read_raw_bytes() and all(left.get(k) == right.get(k) for k in _ENCODING_KEYS):
            return True
        ours, theirs = left.read_bytes(), right.read_bytes()
        if (
            ours == theirs
            or not self.drift
            or not ours.isascii()
            or _DECIMAL.sub(b"", ours) != _DECIMAL.sub(b"", theirs)
        ):
            return bool(ours == theirs)
        numbers = [[float(number) for number in _DECIMAL.findall(each)] for each in (ours, theirs)]
        return len(numbers[0]) == len(numbers[1]) and np.allclose(numbers[0], numbers[1], rtol=0, atol=self.drift)


def same_pages(remade: bytes, original: bytes) -> bool:
    with opened(remade, "") as ours, opened(original, "") as theirs:
        return _Comparison(_ENCODING_KEYS + _ATTACHMENT_KEYS, DRIFT).same(ours.Root, theirs.Root)


def only_signatures_added(original: bytes, content: bytes, boxes: Mapping[str, SignatureBox | None]) -> bool:
    """True if nothing differs but a signature widget for each role, in its own box. Elsewhere one could hide text."""
    with opened(original, "") as before, opened(content, "") as after:
        if not _Comparison(_ENCODING_KEYS + _SIGNING_KEYS, 0).same(before.Root, after.Root):
            return False
        due = dict(boxes)
        for number, (old, new) in enumerate(zip(before.pages, after.pages, strict=True)):
            links, annotations = (list(page.obj.get("/Annots", ())) for page in (old, new))
            if not _Comparison(_ENCODING_KEYS + _SIGNING_KEYS, 0).same(
                pikepdf.Array(links), pikepdf.Array(annotations[: len(links)])
            ):
                return False
            for widget in annotations[len(links) :]:
                role = str(widget.get("/T"))
                if role not in due or widget.get("/FT") != pikepdf.Name.Sig:
                    return False
                place = due.pop(role) or SignatureBox(page=0, box=(0, 0, 0, 0))
                if place.page != number or not np.allclose([float(edge) for edge in widget.Rect], place.box, atol=1):
                    return False
        return not due


def comments_added(sound: bytes, content: bytes) -> list[Comment]:
    """The comments that a viewer has added; none if anything else differs too."""
    same, comments = _Comparison(_ENCODING_KEYS + _SIGNING_KEYS, 0).same, []
    with opened(sound, "") as before, opened(content, "") as after:
        if not same(before.Root, after.Root):
            return []
        for number, (old, new) in enumerate(zip(before.pages, after.pages, strict=True), 1):
            kept, annotations = (list(page.obj.get("/Annots", ())) for page in (old, new))
            if not same(pikepdf.Array(kept), pikepdf.Array(annotations[: len(kept)])):
                return []
            for added in annotations[len(kept) :]:
                kind = str(added.get("/Subtype"))
                if kind not in _BESIDE_THE_TEXT + _OVER_THE_TEXT:
                    return []
                left, bottom, right, top = (float(edge) for edge in added.Rect)
                swollen = kind == "/Text" and max(abs(right - left), abs(top - bottom)) > LARGEST_ICON
                if kind != "/Popup" or "/AP" in added:
                    comments.append(Comment(number, covers=swollen or kind in _OVER_THE_TEXT))
    return comments
