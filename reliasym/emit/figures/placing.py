"""Where the states, arcs and labels of a diagram go, in points. The same graph always gives the same places."""

from __future__ import annotations

import random
from collections.abc import Sequence
from math import ceil, exp, sqrt
from typing import Any, NamedTuple

import numpy as np

Cell = tuple[int, int]
_BENDS = (0.0, 0.14, -0.14, 0.26, -0.26, 0.4, -0.4, 0.58, -0.58)
_ALONG = np.linspace(0, 1, 49)[:, None]
_LABEL_PLACES = (24, 21, 27, 18, 30, 15, 33, 12, 36)  # among the points of an arc, the best first


class Route(NamedTuple):
    points: Any  # an array of points along the arc, from centre to centre
    label_at: Any


def cells(count: int, arcs: Sequence[tuple[int, int]], start: int) -> list[Cell]:
    """A place on a grid for each state, found by annealing: short arcs that cross no other and pass over no state."""
    edges = sorted({(min(pair), max(pair)) for pair in arcs if pair[0] != pair[1]})
    if count <= 6 and edges == [(k, k + 1) for k in range(count - 1)]:
        return [(k, 0) for k in range(count)]
    columns = min(6, ceil(sqrt(count)) + 1)
    grid = [(x, y) for y in range(max(3, ceil(1.7 * count / columns))) for x in range(columns)]
    runs = (_Annealing(count, edges, start, grid, seed).run() for seed in range(4 if count <= 14 else 1))
    best = min(runs)[1]
    xs, ys = (sorted({cell[k] for cell in best}) for k in (0, 1))
    packed = [(xs.index(x), ys.index(y)) for x, y in best]
    judge = _Annealing(count, edges, start, grid, 0)
    return min(packed, [(x - xs[0], y - ys[0]) for x, y in best], key=judge.total)


class _Annealing:
    def __init__(self, count: int, edges: list[tuple[int, int]], start: int, grid: list[Cell], seed: int) -> None:
        self.count, self.edges, self.start, self.grid = count, edges, start, grid
        self.random = random.Random(seed)
        self.ends = np.array(edges, dtype=int).reshape(-1, 2)

    def total(self, at: Sequence[Cell]) -> float:
        places = np.array([complex(*cell) for cell in at])
        first, along = places[self.ends[:, 0]], places[self.ends[:, 1]] - places[self.ends[:, 0]]
        lengths = np.abs(along)
        # Each state in the frame of each arc, which runs from 0 to 1 along the real axis.
        seen = (places[None, :] - first[:, None]) / along[:, None]
        passed = (np.abs(seen.real - 0.5) < 0.49) & (np.abs(seen.imag) * lengths[:, None] < 0.36)
        sides = seen.imag.round(6)
        parted = sides[:, self.ends[:, 0]] * sides[:, self.ends[:, 1]] < 0
        spread = np.ptp(places.real) * 0.3 + np.ptp(places.imag) * 0.7
        start = places[self.start].real - places.real.min() + 0.3 * (places[self.start].imag - places.imag.min())
        cost = (lengths**1.5).sum() + 7 * passed.sum() + 2 * (parted & parted.T).sum() + spread + 1.5 * start
        return round(float(cost), 6)

    def run(self) -> tuple[float, list[Cell]]:
        at = self.grid[: self.count]
        best = cost, _ = self.total(at), at
        steps = min(9_000, 25 * self.count**2)
        for k in range(steps):
            moved, state, cell = list(at), self.random.randrange(self.count), self.random.choice(self.grid)
            if cell in at:
                moved[at.index(cell)] = at[state]
            moved[state] = cell
            fresh, heat = self.total(moved), 5 * 0.03 ** (k / steps)
            if fresh <= cost or self.random.random() < exp((cost - fresh) / heat):
                at, cost = moved, fresh
                best = min(best, (cost, at))
        return best


def routes(
    centres: Any, radius: float, arcs: Sequence[tuple[int, int]], sizes: Sequence[tuple[float, float]]
) -> list[Route]:
    """A curve for each arc, and a place beside it for a label of the given size, clear of all else where it can be."""
    curves: dict[int, Any] = {}
    order = sorted(range(len(arcs)), key=lambda k: (round(_length(centres[arcs[k][0]] - centres[arcs[k][1]])), k))
    for k in order:
        twins = sum({*arc} == {*arcs[k]} for arc in arcs) > 1
        options = [(bend, _curve(centres, radius, arcs[k], bend)) for bend in _BENDS[twins:]]
        others = [_free_part(curves[j], centres[list(arcs[k])], 1.5 * radius) for j in curves]
        strangers = np.delete(centres, list(arcs[k]), axis=0)
        costs = [_curve_cost(bend, points, strangers, radius, others) for bend, points in options]
        curves[k] = options[int(np.argmin(np.round(costs, 6)))][1]
    boxes: dict[int, Any] = {}
    for k in [*order, *order, *order]:  # later passes move a label that took the only place of another
        others = [np.concatenate([box, np.array(sizes[j]) / 2]) for j, box in boxes.items() if j != k]
        boxes[k] = _label_place(k, curves, np.array(sizes[k]) / 2, centres, radius, np.array(others).reshape(-1, 4))
    return [Route(curves[k], boxes[k]) for k in range(len(arcs))]


def _length(vector: Any) -> Any:
    return np.hypot(vector[..., 0], vector[..., 1])


def _free_part(points: Any, ends: Any, radius: float) -> Any:
    return points[(_length(points[:, None] - ends[None]) > radius).all(axis=1)]


def _curve(centres: Any, radius: float, arc: tuple[int, int], bend: float) -> Any:
    """A parabola that leans to its left by `bend`; for a loop, a circle that `bend` turns about the state."""
    a, b = centres[arc[0]], centres[arc[1]]
    if arc[0] == arc[1]:
        facing = np.pi / 2 + 5.5 * bend
        angles = facing + np.pi - 2 * np.pi * _ALONG[:, 0]
        middle = a + 1.25 * radius * np.array([np.cos(facing), np.sin(facing)])
        return middle + 0.75 * radius * np.column_stack([np.cos(angles), np.sin(angles)])
    control = (a + b) / 2 + 1.3 * bend * np.array([a[1] - b[1], b[0] - a[0]])
    return (1 - _ALONG) ** 2 * a + 2 * _ALONG * (1 - _ALONG) * control + _ALONG**2 * b


def _curve_cost(bend: float, points: Any, strangers: Any, radius: float, others: list[Any]) -> float:
    over_states = (_length(points[:, None] - strangers[None]) < radius + 7).sum()
    beside_arcs = sum((_length(points[:, None] - other[None]) < 6).any(axis=1).sum() for other in others if len(other))
    return float(20 * over_states + beside_arcs + 9 * abs(bend) + 0.2 * (bend < 0))


def _label_place(k: int, curves: dict[int, Any], half: Any, centres: Any, radius: float, boxes: Any) -> Any:
    own, every = curves[k], np.concatenate(list(curves.values()))
    foreign = np.concatenate([curve for j, curve in curves.items() if j != k] or [np.full((1, 2), 1e9)])
    options: list[tuple[float, int, Any]] = []
    for rank, position in enumerate(_LABEL_PLACES):
        way = own[position + 1] - own[position - 1]
        normal = np.array([-way[1], way[0]]) / _length(way)
        for side in (1, -1):
            at = own[position] + side * normal * (np.abs(normal) @ half + 2.5)
            on_states = (_length(np.maximum(np.abs(centres - at) - half, 0)) < radius + 2).sum()
            on_labels = (np.abs(boxes[:, :2] - at) < boxes[:, 2:] + half + 3).all(axis=1).sum()
            on_arcs = (np.abs(every - at) < half + 1).all(axis=1).sum()
            near_others = (np.abs(foreign - at) < half + 7).all(axis=1).sum()
            cost = 100 * (on_states + on_labels) + 6 * on_arcs + 0.7 * near_others + 0.6 * rank + 0.3 * (side < 0)
            options.append((round(float(cost), 6), len(options), at))
    return min(options, key=lambda option: option[:2])[2]
