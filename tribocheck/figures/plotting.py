"""Draws curves and maps with matplotlib, in black and white and the same bytes each time."""

import io
import itertools
import math
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from markupsafe import Markup

from tribocheck.messages import Language, Message
from tribocheck.typesetting.fonts import FAMILIES
from tribocheck.units.printing import print_number, rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDTH, ROW_HEIGHT, LEGEND_HEIGHT = 6.5, 2.15, 0.3  # inches
_SETTINGS: Any = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9,
    "axes.linewidth": 0.6,
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "tribocheck",
}
_LOOKS: dict[str, dict[str, Any]] = {
    "classical": {"color": "black", "linewidth": 1.1},
    "refined": {"color": "black", "linewidth": 1.3, "linestyle": (0, (4, 2))},
    "only": {"color": "black", "linewidth": 1.3},
    "both": {"color": "black", "linewidth": 2.0},
    "verdict": {"color": "0.25", "linewidth": 1.6, "linestyle": (0, (6, 1.5, 1, 1.5))},
    "shaded": {"color": "0.88", "linewidth": 0},
    "limit": {"color": "0.55", "linewidth": 2.0, "linestyle": (0, (1, 1))},
    "design": {"color": "black", "marker": "o", "markerfacecolor": "white", "markersize": 5, "linestyle": "none"},
}
# matplotlib's settings are global, and the page serves several requests at once.
_LOCK = threading.Lock()


@dataclass(frozen=True)
class Curves:
    title: str
    x: np.ndarray
    lines: Mapping[str, np.ndarray]  # by the names of their looks
    limit: np.ndarray
    design: Sequence[tuple[float, float]]
    shaded: np.ndarray | None = None  # the points that do not pass


@dataclass(frozen=True)
class Polyline:
    label: str
    look: str  # empty for one that is told from the others by its label
    x: np.ndarray
    y: np.ndarray


@contextmanager
def _figure(height: float) -> Iterator["Figure"]:
    import matplotlib
    from matplotlib.figure import Figure

    with _LOCK, matplotlib.rc_context(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        matplotlib.rcdefaults()  # a user's matplotlibrc must not change a note
        matplotlib.rcParams.update(_SETTINGS)
        yield Figure(figsize=(WIDTH, height))


def _saved(figure: "Figure", form: str) -> bytes:
    stream = io.BytesIO()
    blank = dict.fromkeys(("Date", "Creator", "Format", "Type") if form == "svg" else ("Software",))
    figure.savefig(stream, format=form, dpi=200, metadata=blank)
    return stream.getvalue()


def _dress(axes: "Axes", x_caption: str, language: Language) -> None:
    axes.set_xlabel(x_caption, labelpad=2)
    axes.tick_params(length=2, width=0.5, pad=2)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: print_number(rounded(float(f"{value:.12f}"), 7), language))
    axes.locator_params(nbins=5, steps=[1, 2, 5, 10])


def _draw(axes: "Axes", curves: Curves) -> dict[str, Any]:
    lines = dict(curves.lines)
    if len(lines) == 2 and np.allclose(lines["classical"], lines["refined"], rtol=1e-9, atol=0, equal_nan=True):
        lines = {"both": lines["classical"]}
    if np.isfinite(curves.limit).any():
        lines["limit"] = curves.limit
    handles: dict[str, Any] = {name: axes.plot(curves.x, line, **_LOOKS[name])[0] for name, line in lines.items()}
    inside = [
        (x, y)
        for x, y in curves.design
        if math.isfinite(y) and curves.x.min() <= x * (1 + 1e-9) and x * (1 - 1e-9) <= curves.x.max()
    ]
    if inside:
        handles["design"] = axes.plot(*zip(*inside, strict=True), **_LOOKS["design"])[0]
    if curves.shaded is not None and curves.shaded.any():
        # Out to the nearest point that passes, since the edge lies somewhere between.
        wide = np.convolve(curves.shaded, [1, 1, 1])[1:-1] > 0
        where = {"where": wide.tolist(), "transform": axes.get_xaxis_transform()}
        handles["shaded"] = axes.fill_between(curves.x, 0, 1, **where, **_LOOKS["shaded"])
    margin = 0.03 * np.ptp(curves.x) or 1.0
    axes.set_xlim(curves.x.min() - margin, curves.x.max() + margin)
    axes.grid(color="0.85", linewidth=0.4)
    axes.set_title(textwrap.fill(curves.title, 45, max_lines=3, placeholder="…"), fontsize=9, pad=4, y=1.0)
    return handles


def plot_curves(panels: Sequence[Curves], x_caption: str, language: Language, form: str = "svg") -> bytes:
    columns = min(len(panels), 2)
    rows = math.ceil(len(panels) / columns)
    height = rows * ROW_HEIGHT + LEGEND_HEIGHT * (2 if panels[-1].shaded is not None else 1)
    with _figure(height) as figure:
        handles: dict[str, Any] = {}
        for index, curves in enumerate(panels):
            row, column = divmod(index, columns)
            bottom = height - (row + 1) * ROW_HEIGHT + 0.4
            place = (column / columns + 0.09, bottom / height, 1 / columns - 0.105, (ROW_HEIGHT - 0.78) / height)
            axes = figure.add_axes(place)
            handles |= _draw(axes, curves)
            _dress(axes, textwrap.shorten(x_caption, 60, placeholder="…"), language)
        names = [name for name in _LOOKS if name in handles]
        labels = [Message(f"note.legend_{name}").render(language) for name in names]
        figure.legend(
            [handles[n] for n in names],
            labels,
            loc="lower center",
            ncols=5 if len(names) <= 5 else 4,
            frameon=False,
            borderpad=0,
            columnspacing=1.2,
        )
        return _saved(figure, form)


def plot_lines(lines: Sequence[Polyline], limit: float, captions: Sequence[str], language: Language) -> bytes:
    first, last = lines[0], lines[-1]
    if len(lines) == 2 and first.look and np.allclose([first.x, first.y], [last.x, last.y], rtol=1e-9, atol=0):
        lines = [Polyline(Message("note.legend_both").render(language), "both", first.x, first.y)]
    with _figure(2.3) as figure:
        axes = figure.add_axes((0.1, 0.31, 0.88, 0.66))
        for line, dashes in zip(lines, itertools.cycle(("-", "--", "-.", ":"))):
            look = _LOOKS.get(line.look, {"color": "black", "linewidth": 1.1, "linestyle": dashes})
            axes.plot(line.x, line.y, label=line.label, **look)
        low, high = axes.get_ylim()
        if limit < high + 2 * (high - low):  # one far above would flatten the lines
            axes.axhline(limit, label=Message("note.legend_limit").render(language), **_LOOKS["limit"])
        axes.grid(color="0.85", linewidth=0.4)
        _dress(axes, captions[0], language)
        axes.set_ylabel(textwrap.fill(captions[1], 32, max_lines=2, placeholder="…"), labelpad=2)
        figure.legend(loc="lower center", ncols=5, frameon=False, borderpad=0, columnspacing=1.2)
        return _saved(figure, "svg")


def plot_scatter(utilisations: np.ndarray, shares: Mapping[str, float], language: Language, form: str) -> bytes:
    known, largest = utilisations[np.isfinite(utilisations)], list(shares.items())[:12][::-1]
    with _figure(2.8) as figure:
        spread, drivers = figure.add_axes((0.09, 0.17, 0.4, 0.78)), figure.add_axes((0.75, 0.17, 0.22, 0.78))
        span = (known.min(initial=0.99) - 0.01, known.max(initial=1.01) + 0.01)
        spread.hist(known, bins=60, range=span, weights=np.full(known.shape, 100 / utilisations.size), color="0.6")
        spread.axvline(1, color="black", linestyle=":")
        _dress(spread, Message("tables.governing_utilisation").render(language), language)
        spread.set_ylabel(f"{Message('tolerances.samples').render(language)}, %")
        drivers.barh(range(len(largest)), [100 * share for _, share in largest], color="0.6")
        _dress(drivers, f"{Message('tolerances.share').render(language)}, %", language)
        drivers.set_yticks(range(len(largest)), [name[-26:] for name, _ in largest])
        return _saved(figure, form)


def plot_map(
    axes_values: Sequence[np.ndarray],
    captions: Sequence[str],
    regions: Mapping[str, np.ndarray],
    language: Language,
    form: str,
) -> bytes:
    """`regions` holds a mask for each verdict, under its caption, from the best to the worst."""
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    shades = ["white", "#c9c9c9", "#8c3b32", "#1c1c1c"]
    with _figure(4.6) as figure:
        axes = figure.add_axes((0.11, 0.17, 0.86, 0.8))
        codes = sum(index * mask.astype(int) for index, mask in enumerate(regions.values()))
        axes.pcolormesh(
            *axes_values, np.transpose(codes), cmap=ListedColormap(shades), vmin=-0.5, vmax=3.5, rasterized=True
        )
        _dress(axes, captions[0], language)
        axes.set_ylabel(captions[1])
        shown = [(name, shade) for (name, mask), shade in zip(regions.items(), shades, strict=True) if mask.any()]
        patches = [Patch(facecolor=shade, edgecolor="black", label=name) for name, shade in shown]
        figure.legend(handles=patches, loc="lower center", ncols=4, frameon=False)
        return _saved(figure, form)


def inline_svg(picture: bytes) -> Markup:
    """Without the prologue, the page-wide style, and the groups, whose ids two charts would share."""
    svg = picture.decode()
    svg = re.sub(r"<style.*?</style>|<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = svg.replace("'STIXGeneral', 'DejaVu Sans'", FAMILIES)
    # As attributes, which the PDF's renderer reads without its style cascade.
    svg = re.sub(r'(<(?:path|use)\b[^>]*?) style="([^"]*)"', lambda found: found[1] + _as_attributes(found[2]), svg)
    return Markup(re.sub(r"\s+", " ", re.sub(r">\s+<", "><", _without_bare_groups(svg)), flags=re.ASCII))


def _without_bare_groups(svg: str) -> str:
    kept: list[bool] = []

    def tag(found: re.Match[str]) -> str:
        if found[0] == "</g>":
            return found[0] * kept.pop()
        opening = re.sub(r' id="[^"]*"', "", found[0])
        if not opening.endswith("/>"):
            kept.append(opening != "<g>")
        return opening * (opening not in ("<g>", "<g/>"))

    return re.sub(r"<g\b[^>]*>|</g>", tag, svg)


def _as_attributes(style: str) -> str:
    pairs = (declaration.split(":", 1) for declaration in style.split(";") if ":" in declaration)
    return "".join(f' {name.strip()}="{value.strip()}"' for name, value in pairs)
