"""A recomputed table as curves, with the published points laid over them."""

from __future__ import annotations

from fractions import Fraction
from itertools import cycle
from math import isfinite, nan
from typing import TYPE_CHECKING, Any

from reliasym.emit.figures.canvas import FONT, math_label, new_axes, plain_label
from reliasym.emit.figures.smooth import ENOUGH_POINTS, points_between
from reliasym.emit.headings import column_heading, inputs_of, shared_quantity, typeset
from reliasym.errors import UnsupportedError
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Tabulation

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# The palette of Okabe and Ito, which readers who are colour-blind can tell apart.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
_DASHES: tuple[Any, ...] = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
_PUBLISHED: dict[bool | None, tuple[str, dict[str, Any]]] = {
    True: ("printed, agrees", {"marker": "o", "markerfacecolor": "white"}),
    False: ("printed, differs", {"marker": "x"}),
    None: ("printed", {"marker": "s", "markerfacecolor": "white"}),
}
_WIDE_RANGE = 500  # a ratio from which an axis is logarithmic


def _number(text: str | None) -> float:
    """NaN, which leaves a gap in a curve, for what is missing, infinite or not a number."""
    try:
        value = float(Fraction(text) if text and "/" in text else text or nan)
    except (ValueError, ZeroDivisionError, OverflowError):
        return nan
    return value if isfinite(value) else nan


def draw_tabulation(tabulation: Tabulation, axes: Axes | None = None, problem: Problem | None = None) -> Axes:
    """With the model's `problem`, labels are in its symbols, and curves are computed between the table's rows."""
    rows = list(dict.fromkeys(point.x for column in tabulation.columns for point in column.points))
    numeric = bool(tabulation.variable) and all(isfinite(_number(x)) or x == "inf" for x in rows)
    places = {x: _number(x) if numeric else float(k) for k, x in enumerate(rows)}
    points = [point for column in tabulation.columns for point in column.points if isfinite(places[point.x])]
    heights = [y for point in points for y in map(_number, (point.derived, point.printed)) if isfinite(y)]
    if not heights:
        raise UnsupportedError("there is no finite value to plot; sweep a parameter or t over numbers")
    axes = axes or new_axes()
    along = sorted(filter(isfinite, places.values()))
    logarithmic = numeric and _is_spread_out(along)
    legend = []
    for column, colour, dashes in zip(tabulation.columns, cycle(_COLOURS), cycle(_DASHES)):
        curve = sorted((places[p.x], _number(p.derived)) for p in column.points if isfinite(places[p.x]))
        smooth = points_between(problem, tabulation, column, curve, logarithmic) if problem and numeric else []
        compared = any(point.printed is not None for point in column.points)
        dotted = not numeric or len(curve) < 2 or not (smooth or compared or len(curve) >= ENOUGH_POINTS)
        heading = column_heading(problem, tabulation, column)
        label = math_label(heading, column.heading) if heading else plain_label(column.heading)
        style: dict[str, Any] = {
            "linestyle": dashes if numeric else "none",
            "marker": "." if dotted else "",
            "linewidth": 1.3,
        }
        xs, ys = ([pair[k] for pair in sorted(curve + smooth)] for k in (0, 1))
        legend += axes.plot(xs, ys, color=colour, label=label, **style)
        _lay_over(axes, column, places, colour)
    _label_axes(axes, tabulation, problem, legend)
    if not numeric:
        names, values = inputs_of(tabulation, rows)
        axes.set_xticks(along, [plain_label(", ".join(row)) for row in values], rotation=30, ha="right", **FONT)
        axes.set_xlabel(", ".join(_label(problem, name) for name in names), fontsize=11, **FONT)
    if logarithmic:
        axes.set_xscale("log")
    is_decay = 0.5 <= max(heights) <= 1  # a reliability is read on a linear scale
    if _is_spread_out(sorted(heights)) and max(heights) > 20 * _WIDE_RANGE * min(heights) and not is_decay:
        axes.set_yscale("log")
    return axes


def _label(problem: Problem | None, text: str) -> str:
    latex = typeset(problem, text)
    return math_label(latex, text) if latex else plain_label(text)


def _is_spread_out(ordered: list[float]) -> bool:
    """Whether most of the values would crowd at one end of a linear axis."""
    return 0 < ordered[0] * _WIDE_RANGE < ordered[-1] and ordered[len(ordered) // 2] < ordered[-1] / 8


def _lay_over(axes: Axes, column: Column, places: dict[str, float], colour: str) -> None:
    for agrees, (_, marks) in _PUBLISHED.items():
        chosen = [point for point in column.points if point.printed is not None and point.agrees is agrees]
        if chosen:
            xs, ys = [places[point.x] for point in chosen], [_number(point.printed) for point in chosen]
            axes.plot(xs, ys, linestyle="none", color=colour, markersize=4.5, markeredgewidth=0.9, **marks)


def _label_axes(axes: Axes, tabulation: Tabulation, problem: Problem | None, curves: list[Any]) -> None:
    from matplotlib.lines import Line2D

    for text, put in ((tabulation.variable, axes.set_xlabel), (shared_quantity(tabulation), axes.set_ylabel)):
        put(_label(problem, text or ""), fontsize=11, **FONT)
    kinds = {point.agrees for column in tabulation.columns for point in column.points if point.printed is not None}
    labels = [curve.get_label() for curve in curves]
    if len(curves) == 1 and not tabulation.columns[0].values:
        curves, labels = (curves, ["derived"]) if kinds else ([], [])
    for agrees, (label, marks) in _PUBLISHED.items():
        if agrees in kinds:
            curves.append(Line2D([], [], linestyle="none", color="0.2", markersize=4.5, **marks))
            labels.append(label)
    if curves:
        beside: dict[str, Any] = (
            {"loc": "upper left", "bbox_to_anchor": (1.01, 1)} if len(curves) > 5 or not tabulation.variable else {}
        )
        font = {"family": FONT["fontfamily"], "math_fontfamily": FONT["math_fontfamily"], "size": 9.5}
        legend = axes.legend(curves, labels, prop=font, edgecolor="none", framealpha=0.8, **beside)
        for entry in legend.get_texts():
            entry.set_usetex(False)
    axes.grid(color="0.9", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(which="both", labelsize=9.5, labelfontfamily=FONT["fontfamily"])
    if axes.get_yscale() == "linear":
        axes.ticklabel_format(axis="y", useOffset=False)
