"""The state diagram: up states are white circles, and down states are grey squares."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from reliasym.emit.figures import placing
from reliasym.emit.figures.canvas import FONT, extent, new_axes
from reliasym.emit.figures.graph import Graph, graph_of
from reliasym.measures.problem import Problem

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_STATE_SIZE, _LABEL_SIZE = 12.0, 10.0  # of the type
_SQUARE = 0.88  # half the side of a square, over the radius of a circle
_INK, _DOWN = "0.1", "0.84"


def draw_diagram(problem: Problem, axes: Axes | None = None) -> Axes:
    """The model's states and arcs. An arc that is taken when a general time ends is dashed."""
    graph = graph_of(problem)
    arcs = [(link.source, link.target) for link in graph.links]
    sizes = [extent(link.label, _LABEL_SIZE) or (0.0, 0.0) for link in graph.links]
    radius = max([15.0, *(4 + float(np.hypot(*extent(name, _STATE_SIZE) or (0, 0))) / 2 for name in graph.names)])
    gap = min(130.0, max([52.0, *(width + 20 for width, _ in sizes)]))
    grid = placing.cells(len(graph.names), arcs, graph.starts[0] if graph.starts else 0)
    centres = np.array(grid) * (2 * radius + gap, -2 * radius - max(52.0, 0.75 * gap))
    routes = placing.routes(centres, radius, arcs, sizes)
    marks = [_start_mark(centres[k], radius, routes) for k in graph.starts]
    corners = [
        route.label_at + sign * np.array(size) / 2
        for route, size in zip(routes, sizes, strict=True)
        for sign in (1, -1)
    ]
    drawn = np.vstack([centres + radius, centres - radius, *corners, *marks, *(route.points for route in routes)])
    low, high = drawn.min(axis=0) - (4, 30), drawn.max(axis=0) + 4
    if axes is None:
        axes = new_axes(*(high - low) / 72)
        axes.set_position((0, 0, 1, 1))
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal")
    axes.set_axis_off()
    scale = min(1.0, *(np.array(axes.bbox.size) * 72 / axes.figure.dpi / (high - low)))
    for name, up, centre in zip(graph.names, graph.up, centres, strict=True):
        _state(axes, centre, radius, up)
        axes.text(centre[0], centre[1], name, fontsize=_STATE_SIZE * scale, ha="center", va="center", **FONT)
    for link, route in zip(graph.links, routes, strict=True):
        ends = [(centres[k], graph.up[k]) for k in (link.source, link.target)]
        _arrow(axes, _outside(route.points, ends, radius), link.general)
        x, y = route.label_at
        axes.text(x, y, link.label, fontsize=_LABEL_SIZE * scale, ha="center", va="center", **FONT)
    for k, mark in zip(graph.starts, marks, strict=True):
        _arrow(axes, _outside(mark, [(centres[k], graph.up[k])], radius), False)
        axes.plot(*mark[0], marker="o", markersize=4 * scale, color=_INK)
    _key(axes, graph, scale)
    return axes


def _state(axes: Axes, centre: Any, radius: float, up: bool) -> None:
    from matplotlib.patches import Circle, Rectangle

    side = 2 * _SQUARE * radius
    shape = Circle(tuple(centre), radius) if up else Rectangle(tuple(centre - side / 2), side, side)
    shape.set(facecolor="white" if up else _DOWN, edgecolor=_INK, linewidth=1.0)
    axes.add_patch(shape)


def _start_mark(centre: Any, radius: float, routes: list[placing.Route]) -> Any:
    """A short line into a state, from the left if that side is free."""
    taken = np.vstack([np.full(2, 1e9), *(part for route in routes for part in route)])
    ways = (np.array([np.cos(angle), np.sin(angle)]) for angle in np.radians([180, 135, 225, 90, 270, 45, 315, 0]))
    tails = [centre + way * (radius + 20) for way in ways]
    return np.linspace(max(tails, key=lambda tail: min(22, round(np.hypot(*(taken - tail).T).min()))), centre)


def _outside(points: Any, ends: list[tuple[Any, bool]], radius: float) -> Any:
    """The part of a curve that is outside the states at its ends."""
    steps = np.linspace(0, len(points) - 1, 12 * len(points))
    points = np.column_stack([np.interp(steps, range(len(points)), points[:, k]) for k in (0, 1)])
    for centre, up in ends:
        reach = np.hypot(*(points - centre).T) if up else np.abs(points - centre).max(axis=1) / _SQUARE
        points = points[reach > radius + 0.5]
    return points


def _arrow(axes: Axes, points: Any, dashed: bool) -> None:
    from matplotlib.patches import Polygon

    shaft = points[np.hypot(*(points - points[-1]).T) > 6.5]
    across = np.array([[0, -1], [1, 0]]) @ (points[-1] - shaft[-1]) * 0.36
    axes.plot(*shaft.T, color=_INK, linewidth=0.8, linestyle=(0, (5, 2.5)) if dashed else "-")
    axes.add_patch(Polygon([points[-1], shaft[-1] + across, shaft[-1] - across], color=_INK, linewidth=0.3))


def _key(axes: Axes, graph: Graph, scale: float) -> None:
    from matplotlib.lines import Line2D

    marks: dict[str, Any] = {"linestyle": "none", "markersize": 8 * scale, "color": _INK, "markeredgewidth": 0.8}
    entries = [Line2D([], [], marker="o", markerfacecolor="white", label="up", **marks)]
    if not all(graph.up):
        entries.append(Line2D([], [], marker="s", markerfacecolor=_DOWN, label="down", **marks))
    if any(link.general for link in graph.links):
        entries.append(Line2D([], [], color=_INK, linewidth=0.8, linestyle=(0, (5, 2.5)), label="a general time ends"))
    font = {"family": FONT["fontfamily"], "size": 9.5 * scale}
    axes.legend(
        handles=entries, loc="lower center", ncols=3, frameon=False, prop=font, borderaxespad=0, handletextpad=0.4
    )
