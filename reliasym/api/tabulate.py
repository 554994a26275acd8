"""Tabulations: of a model's [[sweeps]], and of what is to be plotted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from typing import Any, NamedTuple

from reliasym.api.grid import Grid, read_grid
from reliasym.api.sweep import complaints, quantity_texts, swept_cells
from reliasym.errors import Error, InputError
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.model.source import formula_text

_KEYS: dict[str, type | None] = {"label": None, "case": None, "quantities": list, "over": dict}
_TABLE_DIGITS = 6


class Sweep(NamedTuple):
    label: str
    cases: tuple[str, ...]
    quantities: list[str]
    grid: Grid


def read_sweeps(problem: Problem) -> list[Sweep]:
    """The model's [[sweeps]], checked but not yet computed."""
    source, sweeps = problem.found.source, []
    labels = {claim["label"] for claim in problem.found.claims}
    for position, given in enumerate(source.tables.get("sweeps", [])):
        source.checked(given, _KEYS, "sweeps", position)  # a mistyped key is not reported as a missing one
        source.checked(given, _KEYS, "sweeps", position, needs=["label", "quantities", "over"])
        with source.at("sweeps", position, "label"):
            label = formula_text(given["label"])
            if label in labels:
                raise InputError(f"the label {label} is used twice; labels are unique")
            labels.add(label)
        with source.at("sweeps", position, "case"):
            named = given.get("case", [])
            cases = tuple(map(formula_text, named if isinstance(named, list) else [named]))
            within = _in_cases(problem, cases)
        with source.at("sweeps", position, "quantities"):
            quantities = quantity_texts(given["quantities"])
            for statement in map(within.parse, quantities):
                for node in statement.tree.walk():
                    if node.kind == "call" and node.args[0].value.entry.kind == "unknown":
                        raise within.found.vocabulary.unknown(node.args[0].value.entry.name)
        try:
            grid = read_grid(within, given["over"])
            if not grid.swept:
                raise InputError('nothing is swept; write it as over = { t = "0:10:1" }')
            within.subs(grid[0])
        except Error as error:
            error.place = ": ".join(filter(None, [source.place("sweeps", position, "over"), error.place]))
            raise
        sweeps.append(Sweep(label, cases, quantities, grid))
    return sweeps


def _in_cases(problem: Problem, cases: Sequence[str]) -> Problem:
    for case in cases:
        problem = problem.case(case)
    return problem


def sweep_tabulations(problem: Problem) -> Iterator[Tabulation]:
    for position, (label, cases, quantities, grid) in enumerate(read_sweeps(problem)):
        with problem.found.source.at("sweeps", position):
            table, problems = tabulated(_in_cases(problem, cases), quantities, grid, grid.swept[0], _TABLE_DIGITS)
        yield table._replace(label=label, cases=cases, remark="; ".join(problems))


def tabulated(
    problem: Problem, quantities: list[str], grid: Grid, along: str, digits: int, executor: Executor | None = None
) -> tuple[Tabulation, list[str]]:
    """A column for each quantity and each combination of the other swept names; and what went wrong."""
    others = [name for name in grid.swept if name != along]
    rows = swept_cells(problem, quantities, grid, digits, executor)
    columns: dict[Any, Column] = {}
    for k, quantity in enumerate(quantities):
        for point, row in zip(grid, rows, strict=True):
            values = {name: point[name] for name in others}
            parts = [quantity] * (len(quantities) > 1 or not others) + [f"{n} = {v}" for n, v in values.items()]
            column = columns.setdefault((k, *values.values()), Column(", ".join(parts), quantity, values, []))
            column.points.append(Point(point[along], row[k].text))
    return Tabulation("", (), along, list(columns.values()), grid.fixed), complaints(quantities, grid, rows)
