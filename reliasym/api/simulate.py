"""Simulation over a grid, as records."""

from __future__ import annotations

from typing import Any

from reliasym.api.grid import Grid
from reliasym.api.sweep import swept_values
from reliasym.measures.problem import Problem
from reliasym.simulation.simulate import simulate


def estimates(problem: Problem, quantities: list[str], grid: Grid, options: dict[str, Any]) -> list[dict[str, Any]]:
    """Every point has the same seed, so that a point does not depend on the others."""
    values, records = swept_values(problem, grid), []
    for point in grid:
        inputs = {name: values[name][point[name]] for name in grid.swept}
        for quantity, estimate in zip(quantities, simulate(problem.subs(point), quantities, **options), strict=True):
            records.append(inputs | estimate._replace(quantity=quantity)._asdict())
    return records
