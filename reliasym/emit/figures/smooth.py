"""Points of a curve between the rows of its table, so that it is drawn smooth."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from math import isclose, isfinite

from reliasym.errors import Error, UnsupportedError
from reliasym.expr.nodes import HALF, ONE, number
from reliasym.expr.walk import contains
from reliasym.laws.write import with_rational_laws
from reliasym.measures.closed import has_more_nodes
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Tabulation
from reliasym.model.settings import Setting
from reliasym.numeric.evaluate import Evaluator

ENOUGH_POINTS = 24
_POINTS = 48
_MOST_CURVES = 12
_MOST_NODES = 3_000
_DIGITS = 5

Pair = tuple[float, float]


def points_between(
    problem: Problem, tabulation: Tabulation, column: Column, curve: list[Pair], logarithmic: bool
) -> list[Pair]:
    """None where they would be slow, have no meaning, or lie on another curve than the table's own points."""
    gaps = [(left, right) for left, right in pairwise(curve) if left[0] < right[0] and isfinite(left[1] + right[1])]
    if not gaps or len(curve) >= ENOUGH_POINTS or len(tabulation.columns) > _MOST_CURVES:
        return []
    with suppress(Error):
        height = _function(problem, tabulation, column)
        x, y = gaps[len(gaps) // 2][1]
        if isclose(height(x), y, rel_tol=1e-3):
            places, span = [], gaps[-1][1][0] - gaps[0][0][0]
            for (a, _), (b, _) in gaps:
                count = _POINTS // len(gaps) if logarithmic else round(_POINTS * (b - a) / span)
                places += [
                    a * (b / a) ** (k / count) if logarithmic else a + (b - a) * k / count for k in range(1, count)
                ]
            return [(place, height(place)) for place in places]
    return []


def _function(problem: Problem, tabulation: Tabulation, column: Column) -> Callable[[float], float]:
    for case in tabulation.cases:
        problem = problem.case(case)
    problem = problem.subs({**tabulation.values, **column.values})
    along = problem.parse(tabulation.variable).tree
    if along.kind != "name" or along.args or along.value.entry.kind not in ("parameter", "rate", "variable"):
        raise UnsupportedError("only a real parameter or the time has values between the rows")
    name = along.value.entry.name
    if along.value.entry.kind != "variable":
        problem = replace(problem, settings=(*problem.settings, Setting(name, False, (), None, f"free {name.text()}")))
    solved = problem.solve(column.quantity)
    if has_more_nodes([solved], _MOST_NODES) or (
        contains(solved, "inverse") and contains(with_rational_laws(solved), "transform")
    ):
        raise UnsupportedError("each point would take a large system or a numerical inversion")
    # The table has numbers, so any other symbol cancels out.
    others = {one: HALF if one.kind == "probability" else ONE for one in solved.free if one.name != name}
    evaluator, varying = Evaluator(solved, others), solved.free - others.keys()
    return lambda x: float(evaluator.evaluate(dict.fromkeys(varying, number(Fraction(f"{x:.12g}"))), _DIGITS))
