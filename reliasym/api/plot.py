"""Curves of quantities: what goes along the axis, and how far in time to look."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import Executor
from contextlib import suppress
from itertools import islice
from math import isfinite
from typing import Any

from reliasym.api.grid import Grid, number_of, read_grid
from reliasym.api.sweep import decimal_of, warn_of
from reliasym.api.tabulate import tabulated
from reliasym.emit.figures.curves import draw_tabulation
from reliasym.errors import Error, InputError
from reliasym.expr.nodes import TIME
from reliasym.measures.numbers import Numbers
from reliasym.measures.problem import Problem

_DIGITS = 8
_INTERVALS = 100
_DECADES = range(-9, 16)
_SETTLED = 0.02  # of the whole change from the start to the long run
_MOST_PROBED = 8


def plotted(
    problem: Problem, quantities: list[str], over: Mapping[Any, Any], axes: Any, executor: Executor | None
) -> Any:
    grid = read_grid(problem, over)
    if "t" not in grid.values and TIME.name not in problem.point:
        timed = [quantity for quantity in quantities if _depends_on_time(problem, quantity, grid)]
        if timed:
            end = _horizon(problem, timed, grid)
            grid = read_grid(problem, {**over, "t": f"0:{end}:{end}/{_INTERVALS}"})
    numeric = [name for name in grid.swept if all(number_of(problem, v) is not None for v in grid.values[name])]
    if not numeric:
        raise InputError("there is nothing to plot against; sweep a number, as in --set lambda=0.1:1:0.05")
    table, problems = tabulated(problem, quantities, grid, "t" if "t" in numeric else numeric[0], _DIGITS, executor)
    warn_of(problems)
    for column in table.columns:
        column.points[:] = [point._replace(x=decimal_of(problem, point.x, 17)) for point in column.points]
    return draw_tabulation(table, axes, problem)


def _depends_on_time(problem: Problem, quantity: str, grid: Grid) -> bool:
    with suppress(Error):  # it may need a size; but with a large one put in, solving is slow
        return TIME in problem.solve(quantity).free
    return TIME in problem.subs(grid[0]).solve(quantity).free


def _horizon(problem: Problem, quantities: list[str], grid: Grid) -> str:
    """A round time by which every curve has all but reached its long run."""
    ends = []
    for point in islice(grid, 0, None, max(1, len(grid) // _MOST_PROBED)):
        for quantity in quantities:
            # What grows without end, as a profit does, is shown for as long as the system takes to settle.
            times = (_settling(Numbers(problem, one), point) for one in (quantity, "availability(t)", "reliability(t)"))
            ends.append(next(filter(None, times), None))
    return max(filter(None, ends), key=float, default="10")


def _settling(numbers: Numbers, point: dict[str, str]) -> str | None:
    def at(time: str) -> float:
        estimate = numbers.enclose({**point, "t": time}, 5)
        return float("inf") if estimate is None else float(estimate.middle)

    with suppress(Error, OverflowError):
        last = at("inf")
        change = abs(at("0") - last)
        for decade in _DECADES if isfinite(last) else ():
            gap = abs(at(f"1e{decade}") - last)
            change = max(change, gap)
            if gap < _SETTLED * change and abs(at(f"1.37e{decade}") - last) < _SETTLED * change:
                end = f"1e{decade}"
                for earlier in (f"5e{decade - 1}", f"2e{decade - 1}"):
                    if abs(at(earlier) - last) >= _SETTLED * change:
                        break
                    end = earlier
                return end
    return None
