"""Draws a rule's sketch to scale from the design's own numbers."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from markupsafe import Markup

from tribocheck.engine.point import Point
from tribocheck.figures.drawing import Drawing, Label
from tribocheck.formula.evaluation import decide, evaluate
from tribocheck.formula.tree import Node
from tribocheck.kernels.arrays import Array
from tribocheck.kernels.regions import Region
from tribocheck.kernels.registry import FUNCTIONS
from tribocheck.messages import Joined, Language, Message
from tribocheck.model.figures import MOST_REPEATS, Shape, Sketch
from tribocheck.model.parts import Method
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import UnitSystem

# The room for the part itself, in millimetres. Dimensions lie outside it.
WIDTH, HEIGHT = 95.0, 46.0
BETWEEN_VIEWS = 19.0  # room for an arrow from each
MOST_SHAPES = 600


@dataclass(frozen=True)
class Placed:
    shape: Shape
    at: list[Any]
    side: int  # -1 for the mirror image


def _placed(sketch: Sketch, point: Point, method: Method) -> Iterator[Placed]:
    """A shape that needs a value which the design lacks is left out."""
    calculation = point.calculation
    own: dict[str, Any] = {"j": 0.0}

    def value(formula: Node) -> Any:
        return evaluate(formula, lambda name: own.get(name, calculation.value(method, name)), FUNCTIONS, guarded=True)

    for symbol, formula in sketch.let.items():
        own[symbol] = value(formula)
    for shape in sketch.shapes:
        count = np.clip(np.nan_to_num(value(shape.repeat)), 0, MOST_REPEATS) if shape.repeat else 1
        for index in range(int(count)):
            own["j"] = float(index)
            if decide(calculation.plan.settle(shape.when), value).holds:
                at = [value(formula) for formula in shape.at]
                if all(isinstance(x, Region) or (x is not None and abs(x) < 1e9) for x in at):
                    yield from (Placed(shape, at, side) for side in ((1, -1) if shape.mirror else (1,)))


def _arc(x: float, y: float, radius: float, start: float, stop: float) -> Array:
    angles = np.linspace(start, stop, 73)
    return np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)])


def _lines(placed: Placed) -> list[Array]:
    at = placed.at
    match placed.shape.draw:
        case "outline":
            lines = at[0].boundary()
        case "rectangle":
            lines = [np.array([(at[0], at[1]), (at[2], at[1]), (at[2], at[3]), (at[0], at[3])])]
        case "circle":
            lines = [_arc(at[0], at[1], at[2], 0, math.tau)]
        case "sector":
            inner, outer = (_arc(at[0], at[1], radius, at[4], at[5]) for radius in at[2:4])
            lines = [inner, outer] if abs(at[5] - at[4]) > math.tau - 1e-6 else [np.vstack([inner, outer[::-1]])]
        case "angle":
            lines = [_arc(*at)]
        case "arrow" | "leader":
            lines = [np.array([at[:2]])]
        case _:
            lines = [np.array(at, dtype=float).reshape(-1, 2)]
    return [line * (placed.side, 1) for line in lines]


def _label(point: Point, method: Method, name: str, language: Language, system: UnitSystem) -> Label | None:
    rule, calculation = point.design.rule, point.calculation
    if not math.isfinite(value := calculation.value(method, name)):
        return None
    alike = math.isclose(value, calculation.value("classical", name), rel_tol=1e-5)
    words = Joined([rule.amount(name, value, system), "" if alike else Message("note.by_refined")], " ")
    return Label(Symbol.of(rule.symbol(name)), words.render(language))


def draw_thumbnail(point: Point) -> Markup | None:
    """The sketch with no dimensions and no words, for a list of elements."""
    return draw_sketch(point, "en", "si", is_labelled=False)


def draw_sketch(point: Point, language: Language, system: UnitSystem, is_labelled: bool = True) -> Markup | None:
    sketch = point.design.rule.spec.sketch
    method: Method = "refined" if point.domains["refined"].applies else "classical"
    shapes = (
        [(p, _lines(p)) for p, _ in zip(_placed(sketch, point, method), range(MOST_SHAPES), strict=False)]
        if sketch
        else []
    )
    shapes = [(p, lines) for p, lines in shapes if is_labelled or p.shape.draw not in ("dimension", "angle", "leader")]
    if not shapes:
        return None
    points = np.vstack([line for _, lines in shapes for line in lines])
    low, high = points.min(axis=0), points.max(axis=0)
    scale = float((np.array([WIDTH, HEIGHT]) / np.maximum(high - low, 1e-12)).min())
    pitch = (high - low)[1] * scale + BETWEEN_VIEWS

    def to_paper(line: Array, shape: Shape) -> Array:
        return np.asarray((line - low) * (scale, -scale) - (0, pitch * (1 - shape.view)))

    solid = [to_paper(line, p.shape) for p, lines in shapes if p.shape.style != "axis" for line in lines]
    drawing = Drawing(part=np.vstack(solid or [(points - low) * (scale, -scale)]))
    for placed, lines in shapes:
        shape = placed.shape
        label = _label(point, method, shape.label, language, system) if shape.label and is_labelled else None
        on_paper = [to_paper(line, shape) for line in lines]
        if shape.draw in ("arrow", "leader"):
            direction = np.array([placed.side * math.cos(placed.at[2]), -math.sin(placed.at[2])])
            (drawing.force if shape.draw == "arrow" else drawing.leader)(on_paper[0][0], direction, label)
        elif shape.draw == "dimension":
            drawing.dimension(on_paper[0][0], on_paper[0][1], shape.offset * placed.side, label)
        elif shape.draw == "angle":
            drawing.angle(to_paper(np.array(placed.at[:2]) * (placed.side, 1), shape), on_paper[0], label)
        else:
            drawing.figure(on_paper, shape.style, closed=shape.draw != "line")
    return drawing.svg()
