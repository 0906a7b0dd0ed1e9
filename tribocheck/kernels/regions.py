"""Plane regions, symmetric about the y axis and clear of the origin, with their quadrature nodes."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from tribocheck.kernels.arrays import Array, Numbers
from tribocheck.kernels.work import spend

ORDERS = (8, 12, 18, 28, 44, 70)
AGREEMENT = 3e-8
MOST_NODES = 6_000_000


class Nodes(NamedTuple):
    """Quadrature nodes: each one's height, its distance ρ from the origin, and the area that it stands for."""

    y: Array
    rho: Array
    weight: Array


class Region(ABC):
    """The face of a pad, as the integrals and the sketches need it."""

    @abstractmethod
    def nodes(self, order: int) -> Nodes | None:
        """The quadrature nodes of that order; None where they would take too much memory."""

    @abstractmethod
    def segments(self) -> Array:
        """Straight pieces, shaped (n, 2, 2), of the boundary and of the y axis inside the region."""

    @abstractmethod
    def y_range(self) -> tuple[float, float]:
        """The lowest and the highest y."""

    @abstractmethod
    def radius_range(self) -> tuple[float, float]:
        """The least and the greatest distance from the origin."""

    @abstractmethod
    def crossings(self) -> tuple[float, float]:
        """The extreme crossings of the positive y axis; zeros if there are none."""

    @abstractmethod
    def boundary(self) -> list[Array]:
        """Closed lines to draw it by."""

    def peak_candidates(self, level: float, slope: float, power: float) -> tuple[Array, Array]:
        """The y and ρ of points among which (level + slope·y)/ρ^power has its largest value.

        At a fixed y it is monotonic in |x|, so the peak lies on the boundary or on the axis. Along a straight
        piece its stationary points are the roots of a quadratic.
        """
        start, step = self.segments()[:, 0], self.segments()[:, 1] - self.segments()[:, 0]
        w0, w1 = level + slope * start[:, 1], slope * step[:, 1]
        r0, r1, r2 = (start * start).sum(1), (start * step).sum(1), (step * step).sum(1)
        a, b, c = w1 * r2 * (1 - power), w1 * r1 * (2 - power) - power * w0 * r2, w1 * r0 - power * w0 * r1
        with np.errstate(all="ignore"):
            q = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
            along = np.nan_to_num(np.stack([q / a, c / q, np.zeros_like(a), np.ones_like(a)])).clip(0, 1)
        points = (start + along[..., None] * step).reshape(-1, 2)
        return points[:, 1], np.hypot(points[:, 0], points[:, 1])


@cache
def gauss(order: int, clustered: bool = True) -> tuple[Array, Array]:
    """Nodes and weights on [0, 1]. Clustering them at the ends copes with a fractional power that vanishes there."""
    points, weights = np.polynomial.legendre.leggauss(order)
    t, weights = (points + 1) / 2, weights / 2
    return (t * t * (3 - 2 * t), weights * 6 * t * (1 - t)) if clustered else (t, weights)


def _panels(edges: Array, order: int) -> tuple[Array, Array]:
    """Nodes and weights over the panels between those edges."""
    points, weights = gauss(2 * order)
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * points).ravel(), (widths * weights).ravel()


def _doubling(low: float, high: float) -> Array:
    """Panel edges, each at most twice the last, since integrands vary on the scale of ρ."""
    return np.geomspace(low, high, min(max(math.ceil(math.log2(high / low)), 1), 60) + 1)


@lru_cache(maxsize=8)
def _nodes(region: Region, order: int) -> Nodes | None:
    """A region's nodes, kept because several integrals over it follow each other."""
    return region.nodes(order)


def integrate(region: Region, integrand: Callable[[Array, Array], Numbers]) -> float:
    """The integral ∫ f(y, ρ) dS, at rising orders until two agree. NaN if none do."""
    previous = math.nan
    for order in ORDERS:
        nodes = _nodes(region, order)
        if nodes is None:
            break
        spend(20 + 0.04 * nodes.y.size)
        terms = integrand(nodes.y, nodes.rho) * nodes.weight
        total = float(terms.sum())
        if abs(total - previous) <= AGREEMENT * float(np.abs(terms).sum()):
            return total
        previous = total
    return math.nan


@dataclass(frozen=True)
class Sector(Region):
    """A sector of a ring about the origin."""

    inner: float
    outer: float
    angle: float

    def nodes(self, order: int) -> Nodes:
        """Nodes on a polar grid over one half, with doubled weights."""
        rho, radial = _panels(_doubling(self.inner, self.outer), order)
        theta, angular = _panels(np.linspace(0, self.angle / 2, math.ceil(self.angle / 2) + 1), order)
        weight = 2 * np.outer(rho * radial, angular)
        return Nodes(np.outer(rho, np.cos(theta)).ravel(), np.repeat(rho, theta.size), weight.ravel())

    @cached_property
    def _edge_and_axis(self) -> Array:
        """One straight edge, and the piece of the axis between the arcs."""
        edge = (math.sin(self.angle / 2), math.cos(self.angle / 2))
        return np.array([np.outer([self.inner, self.outer], direction) for direction in (edge, (0, 1))])

    def segments(self) -> Array:
        """An edge and the axis. On an arc ρ is constant and y is extreme at those, so the arcs add nothing."""
        return self._edge_and_axis

    def y_range(self) -> tuple[float, float]:
        """The y of the lowest corner, and of the outer arc's top."""
        return float(self.segments()[..., 1].min()), self.outer

    def radius_range(self) -> tuple[float, float]:
        """The radii of the arcs."""
        return self.inner, self.outer

    def crossings(self) -> tuple[float, float]:
        """The radii of the arcs, which both cross the axis."""
        return self.inner, self.outer

    def boundary(self) -> list[Array]:
        """The two arcs, joined into one line."""
        theta = np.linspace(-self.angle / 2, self.angle / 2, 121)
        arc = np.column_stack([np.sin(theta), np.cos(theta)])
        return [np.vstack([self.outer * arc, self.inner * arc[::-1]])]


@dataclass(frozen=True)
class Circle(Region):
    """A circle whose centre lies on the y axis."""

    centre: float
    radius: float

    def nodes(self, order: int) -> Nodes:
        """Nodes on arcs about the origin, at ρ = centre − radius·cos φ: the half-angle of an arc is smooth in φ."""
        gap = self.centre - self.radius
        phi, along = _panels(np.append(0.0, _doubling(min(math.sqrt(gap / self.radius), 1.0), math.pi)), order)
        rho = gap + 2 * self.radius * np.sin(phi / 2) ** 2
        half_angle = 2 * np.arcsin(self.radius * np.sin(phi) / (2 * np.sqrt(rho * self.centre)))
        share, across = gauss(2 * order)
        y = rho[:, None] * np.cos(np.outer(half_angle, share))
        weight = 2 * np.outer(rho * half_angle * self.radius * np.sin(phi) * along, across)
        return Nodes(y.ravel(), np.repeat(rho, share.size), weight.ravel())

    def segments(self) -> Array:
        """The diameter on the axis."""
        return np.array([[(0.0, y) for y in self.y_range()]])

    def peak_candidates(self, level: float, slope: float, power: float) -> tuple[Array, Array]:
        """The candidates on the axis, and the one on the rim."""
        y, rho = super().peak_candidates(level, slope, power)
        if slope * (2 - power) == 0:
            return y, rho
        # On the rim ρ² = 2·centre·y + offset, which leaves one stationary point.
        offset = self.radius**2 - self.centre**2
        stationary = (power * level * self.centre - slope * offset) / (slope * self.centre * (2 - power))
        rim = float(np.clip(stationary, *self.y_range()))
        return np.append(y, rim), np.append(rho, np.sqrt(2 * self.centre * rim + offset))

    def y_range(self) -> tuple[float, float]:
        """The ends of the diameter on the axis, which are also nearest to and farthest from the origin."""
        return self.centre - self.radius, self.centre + self.radius

    radius_range = crossings = y_range

    def boundary(self) -> list[Array]:
        """The rim."""
        theta = np.linspace(0, 2 * np.pi, 120, endpoint=False)
        return [np.column_stack([self.radius * np.sin(theta), self.centre + self.radius * np.cos(theta)])]
