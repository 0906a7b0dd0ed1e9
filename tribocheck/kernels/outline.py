"""A region given as polygons: its validation, and its quadrature nodes."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from tribocheck.kernels.arrays import Array
from tribocheck.kernels.regions import MOST_NODES, Nodes, Region, gauss
from tribocheck.messages import Message, Refusal

# Shares of the outline's size.
DRAWING_TOLERANCE = 2e-3
CLEARANCE_FROM_ORIGIN = 1e-4
# A share of its area: what rounding leaves where two pieces share an edge.
OVERLAP_TOLERANCE = 1e-6


class Outline(Region):
    """A region of one or more polygons, which must not overlap, cover the origin or be lopsided."""

    def __init__(self, polygons: Sequence[Sequence[Sequence[float]]]) -> None:
        """The outline of those polygons, each a list of corners (x, y) in metres."""
        self.polygons = [np.array(points, dtype=float) for points in polygons]
        pieces = [_piece(points, number) for number, points in enumerate(self.polygons, 1)]
        self.whole = shapely.union_all(pieces)
        left, bottom, right, top = self.whole.bounds
        size = max(right - left, top - bottom)
        if sum(piece.area for piece in pieces) > self.whole.area * (1 + OVERLAP_TOLERANCE):
            raise Refusal(Message("outline.overlap"))
        if self.radius_range()[0] <= CLEARANCE_FROM_ORIGIN * size:
            raise Refusal(Message("outline.covers_origin"))
        mirrored = shapely.transform(self.whole, lambda points: points * (-1, 1))
        lopsided = abs(self.whole.centroid.x) > DRAWING_TOLERANCE * size
        if lopsided or not self.whole.buffer(DRAWING_TOLERANCE * size).covers(mirrored):
            raise Refusal(Message("outline.not_symmetric"))

    def y_range(self) -> tuple[float, float]:
        """The y of the lowest and of the highest corner."""
        return self.whole.bounds[1], self.whole.bounds[3]

    def radius_range(self) -> tuple[float, float]:
        """The distances from the origin to the nearest edge and to the farthest corner."""
        corners = np.vstack(self.polygons)
        return float(self.whole.distance(shapely.Point(0, 0))), float(np.hypot(*corners.T).max())

    def _on_axis(self, bottom: float) -> list[Array]:
        """The points of each piece of the y axis that lies inside, from `bottom` upwards."""
        top = self.radius_range()[1]
        crossing = self.whole.intersection(shapely.LineString([(0, bottom), (0, 2 * top)]))
        if crossing.is_empty:  # a shared edge on the axis may have been parted by rounding
            crossing = self.whole.intersection(shapely.box(-1e-9 * top, bottom, 1e-9 * top, 2 * top))
        return [shapely.get_coordinates(part) for part in shapely.get_parts(crossing) if not part.is_empty]

    def crossings(self) -> tuple[float, float]:
        """The lowest and the highest y inside on the positive axis; zeros if it misses every polygon."""
        heights = [float(y) for part in self._on_axis(0.0) for y in part[:, 1]]
        return min(heights, default=0.0), max(heights, default=0.0)

    @cached_property
    def _segments(self) -> Array:
        """The polygons' edges and the pieces of the axis, worked out once."""
        edges = [np.stack([points, np.roll(points, -1, axis=0)], axis=1) for points in self.polygons]
        axis = [
            part[None, [part[:, 1].argmin(), part[:, 1].argmax()]]
            for part in self._on_axis(-2 * self.radius_range()[1])
        ]
        return np.concatenate(edges + axis)

    def segments(self) -> Array:
        """The polygons' edges and the pieces of the axis."""
        return self._segments

    def boundary(self) -> list[Array]:
        """The polygons as given."""
        return self.polygons

    @cached_property
    def _trapezoids(self) -> Array:
        """Trapezoids that tile it, small beside their ρ: rows of (y, left x, right x) at the bottom, then the top."""
        triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(self.whole))
        corners = shapely.get_coordinates(triangles).reshape(-1, 4, 2)[:, :3]
        corners = np.take_along_axis(corners, corners[..., 1].argsort(axis=1)[..., None], axis=1)
        (x0, y0), (x1, y1), (x2, y2) = corners[corners[:, 2, 1] > corners[:, 0, 1]].transpose(1, 2, 0)
        opposite = x0 + (x2 - x0) * (y1 - y0) / (y2 - y0)
        middle = [y1, np.minimum(x1, opposite), np.maximum(x1, opposite)]
        rows = np.vstack([np.column_stack([y0, x0, x0, *middle]), np.column_stack([*middle, y2, x2, x2])])
        return _refined(rows[rows[:, 3] > rows[:, 0]])

    def nodes(self, order: int) -> Nodes | None:
        """Nodes on a grid over each trapezoid; None if they are too many."""
        rows = self._trapezoids
        (up, up_weight), (across, across_weight) = gauss(order + 4), gauss(order // 2 + 2, clustered=False)
        if len(rows) * up.size * across.size > MOST_NODES:
            return None
        y, left, right = (rows[:, :3, None] + (rows[:, 3:] - rows[:, :3])[..., None] * up).transpose(1, 0, 2)
        x = left[..., None] + (right - left)[..., None] * across
        weight = ((right - left) * (rows[:, 3] - rows[:, 0])[:, None] * up_weight)[..., None] * across_weight
        heights = np.broadcast_to(y[..., None], x.shape).ravel()
        return Nodes(heights, np.hypot(x.ravel(), heights), weight.ravel())


def _piece(points: Array, number: int) -> shapely.Polygon:
    """One polygon, refused by its number if it has no area or crosses itself."""
    if len(np.unique(points, axis=0)) < 3:
        raise Refusal(Message("outline.too_few_points", number=number))
    piece = shapely.Polygon(points)
    if not piece.is_valid or not piece.area > 0:
        raise Refusal(Message("outline.crosses_itself", number=number))
    return piece


def _refined(rows: Array) -> Array:
    """The trapezoids, each halved along its longer way until it is shorter than its distance from the origin."""
    done = []
    while len(rows) and len(rows) < MOST_NODES // 50:
        y0, left0, right0, y1, left1, right1 = rows.T
        width = np.maximum(right0 - left0, right1 - left1)
        side = np.hypot(y1 - y0, np.maximum(abs(left1 - left0), abs(right1 - right0)))
        distance = np.hypot((left0 + right0 + left1 + right1) / 4, (y0 + y1) / 2)
        small = np.maximum(width, side) <= 0.7 * distance
        done.append(rows[small])
        tall, wide = rows[~small & (side >= width)], rows[~small & (side < width)]
        waist = (tall[:, :3] + tall[:, 3:]) / 2
        left_half, right_half = wide.copy(), wide.copy()
        left_half[:, [2, 5]] = right_half[:, [1, 4]] = (wide[:, [1, 4]] + wide[:, [2, 5]]) / 2
        rows = np.vstack([np.hstack([tall[:, :3], waist]), np.hstack([waist, tall[:, 3:]]), left_half, right_half])
    return np.vstack([*done, rows])
