"""Paints a note's own sketches and charts as PNG, which every word processor shows.

It knows only the SVG that `figures` writes. matplotlib does the painting, so that a Word file needs no Pango.
"""

import io
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from lxml import etree
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.image import imsave
from matplotlib.path import Path
from matplotlib.textpath import TextToPath
from matplotlib.transforms import Affine2D, Bbox

from tribocheck.word.text import writable

DPI = 250
_MILLIMETRES = {"mm": 1.0, "pt": 25.4 / 72}
_NUMBER = re.compile(r"-?\d*\.?\d+(?:e[-+]?\d+)?")
_CODES = {"M": Path.MOVETO, "L": Path.LINETO, "Q": Path.CURVE3, "C": Path.CURVE4}
_LINK = "{http://www.w3.org/1999/xlink}href"
_NOT_INHERITED = ("x", "y", "transform")
Look = dict[str, str]


@dataclass(frozen=True)
class Picture:
    png: bytes
    width: float  # in mm


def _numbers(text: str) -> list[float]:
    return [float(each) for each in _NUMBER.findall(text)]


def _course(text: str) -> Path:
    points, codes = list[Any](), list[Any]()
    for letter, numbers in re.findall("([MLQCZz])([^MLQCZz]*)", text):
        own = np.reshape(_numbers(numbers) or [0, 0], (-1, 2))
        points += list(own)
        codes += [_CODES.get(letter, Path.CLOSEPOLY)] * len(own)
    return Path(np.reshape(points, (-1, 2)), codes or None)


def _moved(text: str) -> Affine2D:
    whole = Affine2D()
    for name, numbers in reversed(re.findall(r"(\w+)\(([^)]*)\)", text)):
        first, x, y = (*_numbers(numbers), 0.0, 0.0)[:3]
        whole = whole.rotate_deg_around(x, y, first) if name == "rotate" else whole.translate(first, x)
    return whole


def _box(element: Any) -> Bbox:
    return Bbox.from_bounds(*(float(element.get(key, 0)) for key in ("x", "y", "width", "height")))


class _Painter:
    def __init__(self, root: Any, width: float) -> None:
        left, top, across, down = _numbers(root.get("viewBox"))
        self.scale = width / 25.4 * DPI / across
        # At 72 dpi a point of line width is one pixel.
        pixels = round(across * self.scale), round(down * self.scale)
        self.canvas: Any = RendererAgg(*pixels, 72)  # type: ignore[no-untyped-call]
        self.page = Affine2D().translate(-left, -top - down).scale(self.scale, -self.scale)
        self.named = {element.get("id"): element for element in root.iter() if element.get("id")}
        self.letters = TextToPath()

    def paint(self, element: Any, inherited: Look, outer: Any) -> None:
        look = {key: value for key, value in inherited.items() if key not in _NOT_INHERITED} | dict(element.attrib)
        look |= dict(re.findall(r"([\w-]+):\s*([^;]+)", element.get("style", "")))
        place = _moved(look.get("transform", "")) + outer
        at = Affine2D().translate(float(look.get("x", 0)), float(look.get("y", 0))) + place
        match etree.QName(element).localname:
            case "svg" | "g":
                for child in element:
                    self.paint(child, look, place)
            case "use":
                self.paint(self.named[element.get(_LINK)[1:]], look, at)
            case "path":
                self._draw(_course(element.get("d", "")), look, place)
            case "rect":
                self._draw(Path.unit_rectangle(), look, Affine2D().scale(*_box(element).size) + at)
            case "text":
                self._write(element.text or "", look, at)
            case "defs" | "metadata":
                pass
            case other:
                raise ValueError(f"SVG element {other}")

    def _draw(self, path: Path, look: Look, place: Any) -> None:
        pen, stroke, fill = self.canvas.new_gc(), look.get("stroke", "none"), look.get("fill", "black")
        pen.set_snap(False)
        pen.set_linewidth(0 if stroke == "none" else float(look.get("stroke-width", 1)) * self.scale)
        pen.set_foreground(stroke)
        if dashes := _numbers(look.get("stroke-dasharray", "")):
            pen.set_dashes(0, [dash * self.scale for dash in dashes])
        if clip := look.get("clip-path"):
            pen.set_clip_rectangle(Bbox(np.sort(self.page.transform(_box(self.named[clip[5:-1]][0]).get_points()), 0)))
        if look.get("fill-rule") == "evenodd" and fill != "none":
            path = _with_holes(path)
        self.canvas.draw_path(pen, path, place, None if fill == "none" else to_rgba(fill))

    def _write(self, text: str, look: Look, place: Any) -> None:
        size = _numbers(look.get("font-size") or look["font"])[0]
        style: Any = look.get("font-style", "normal")
        font = FontProperties(family=["STIXGeneral", "DejaVu Sans"], style=style, weight="normal", size=100)
        points, codes = self.letters.get_text_path(font, text, ismath=False)
        if len(points):
            width = self.letters.get_text_width_height_descent(text, font, ismath=False)[0]
            shift = {"middle": 0.5, "end": 1.0}.get(look.get("text-anchor", ""), 0.0) * width
            upright = Affine2D().translate(-shift, 0).scale(size / 100, -size / 100)
            self._draw(Path(points, codes), {"fill": look.get("fill", "black")}, upright + place)


def _with_holes(path: Path) -> Path:
    """Agg fills by winding, so a ring inside another must run the other way."""
    if path.codes is not None and list(np.asarray(path.codes)).count(Path.CLOSEPOLY) > 1:
        rings, turned = [np.asarray(ring) for ring in path.to_polygons()], []
        for ring in rings:
            depth = sum(Path(other).contains_point(ring[0]) for other in rings if other is not ring)
            clockwise = np.sum(np.diff(ring[:, 0]) * (ring[1:, 1] + ring[:-1, 1])) > 0
            turned.append(Path(ring if clockwise == bool(depth % 2) else ring[::-1], closed=True))
        return Path.make_compound_path(*turned)
    return path


def painted(svg: str) -> Picture:
    root: Any = etree.fromstring(writable(str(svg)), etree.XMLParser(resolve_entities=False, remove_comments=True))
    width = float(root.get("width")[:-2]) * _MILLIMETRES[root.get("width")[-2:]]
    painter = _Painter(root, width)
    painter.paint(root, {}, painter.page)
    # On white, or a dark page would swallow the lines.
    pixels = np.asarray(painter.canvas.buffer_rgba()).astype(np.uint16)
    flat = 255 - (255 - pixels[..., :3]) * pixels[..., 3:] // 255
    stream = io.BytesIO()
    imsave(stream, flat.astype(np.uint8), format="png", origin="upper", dpi=DPI)
    return Picture(stream.getvalue(), width)
