"""The numbers of quantities over a grid. A point that fails holds its error, and the rest are kept."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from reliasym import limits, progress
from reliasym.api.grid import Grid, number_of
from reliasym.api.parallel import mapped, shares
from reliasym.errors import Error, InputError, LimitError, PrecisionError
from reliasym.expr.names import Name
from reliasym.measures.numbers import Numbers
from reliasym.measures.problem import Problem
from reliasym.model.settings import read_setting
from reliasym.model.source import formula_text
from reliasym.numeric.evaluate import decimal

USUAL_DIGITS = 15
_FEWEST_DIGITS = 4
_MOST_COMPLAINTS = 10
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e-?\d+)?(?:/\d+)?")


class Cell(NamedTuple):
    """A decimal, or the reason why there is none. With both, the decimal has fewer digits than usual."""

    text: str | None
    error: Error | None = None


def quantity_texts(quantities: Any) -> list[str]:
    """One quantity or several, each once."""
    several = isinstance(quantities, Iterable) and not isinstance(quantities, str)
    texts = list(dict.fromkeys(map(formula_text, quantities if several else [quantities])))
    if not texts:
        raise InputError('name a quantity, such as "mttf"')
    return texts


def swept_cells(
    problem: Problem, quantities: Sequence[str], grid: Grid, digits: int | None, executor: Executor | None = None
) -> list[list[Cell]]:
    """A row for each point. Without `digits`, each has as many as can be had, up to 15. Raises if all fail."""
    if digits is not None and (not isinstance(digits, int) or not 1 <= digits <= limits.DIGITS):
        raise LimitError(f"digits must be a whole number from 1 to {limits.DIGITS:,}")
    for quantity in quantities:
        problem.parse(quantity)
    work = partial(_rows, problem, _given_as_numbers(problem, grid), quantities, digits)
    if executor is None:
        rows = work(grid)
    else:
        rows, parts = [], [[grid[k] for k in share] for share in shares(len(grid), executor)]
        for part in mapped(work, parts, executor):
            rows += part
            progress.report("points", len(rows), len(grid))
    if all(cell.text is None for row in rows for cell in row):
        raise next(cell.error for cell in rows[0] if cell.error)
    return rows


def _given_as_numbers(problem: Problem, grid: Grid) -> set[Name]:
    """The parameters that every point sets to a number, in place of what a case gave."""
    names = set()
    for key, values in grid.values.items():
        if problem.settings and not problem.variable(key) and all(map(_NUMBER.fullmatch, values)):
            setting = read_setting(problem.found, key, values[0])
            names |= set() if setting.member else {setting.name}
    # A list of members would otherwise settle the size that it is to be checked against.
    listed = any(isinstance(setting.value, list) for setting in problem.settings)
    return {
        name for name, kind in problem.found.parameters.items() if name in names and not (listed and kind == "integer")
    }


def _rows(
    problem: Problem,
    replaced: set[Name],
    quantities: Sequence[str],
    digits: int | None,
    points: Grid | list[dict[str, str]],
) -> list[list[Cell]]:
    # With those left as symbols, the model is solved once and not at each point.
    problem = replace(problem, settings=tuple(setting for setting in problem.settings if setting.name not in replaced))
    sources, rows = [Numbers(problem, quantity) for quantity in quantities], []
    for point in points:
        rows.append([cell_at(numbers, point, digits) for numbers in sources])
        progress.report("points", len(rows), len(points))
    return rows


def cell_at(numbers: Numbers, point: dict[str, str], digits: int | None) -> Cell:
    try:
        try:
            return Cell(decimal(numbers.evaluate(point, digits or USUAL_DIGITS), digits or USUAL_DIGITS))
        except PrecisionError:
            estimate = None if digits else numbers.enclose(point, USUAL_DIGITS)
            if estimate is None or estimate.digits <= _FEWEST_DIGITS:
                raise
            reached = min(estimate.digits, USUAL_DIGITS) - 1
            return Cell(decimal(estimate.middle, reached), PrecisionError(f"only {reached} digits could be reached"))
    except Error as error:
        return Cell(None, error.with_traceback(None))


def complaints(quantities: Sequence[str], grid: Grid, rows: Sequence[Sequence[Cell]]) -> list[str]:
    """What went wrong, once for each quantity and cause."""
    positions: dict[tuple[str, str], list[int]] = {}
    for position, row in enumerate(rows):
        for quantity, cell in zip(quantities, row, strict=True):
            if cell.error:
                positions.setdefault((quantity, cell.error.message), []).append(position)
    lines = []
    for (quantity, message), (first, *more) in list(positions.items())[:_MOST_COMPLAINTS]:
        where = f" at {grid.place(first)}" if grid.swept else ""
        others = f" and {len(more):,} more point{'s' * (len(more) > 1)}" if more else ""
        lines.append(f"{quantity}{where}{others}: {message}")
    return lines + [f"and {len(positions) - len(lines):,} more causes"] * (len(positions) > len(lines))


def warn_of(lines: Iterable[str]) -> None:
    for line in lines:
        warnings.warn(line, RuntimeWarning, stacklevel=4)


def swept_values(problem: Problem, grid: Grid) -> dict[str, dict[str, Any]]:
    """For each swept name and each of its values, a Python number, or the text if it is not a number."""

    def plain(text: str) -> Any:
        value = number_of(problem, text)
        if value is None:
            return text
        return int(text) if text.isdecimal() and value < 2**53 else float(decimal_of(problem, text, 20))

    return {name: {text: plain(text) for text in grid.values[name]} for name in grid.swept}


def decimal_of(problem: Problem, text: str, digits: int) -> str:
    """A swept value as a decimal; a law, a list or a formula in the parameters stays as typed."""
    if "/" not in text and _NUMBER.fullmatch(text):
        digits = max(digits, len(text))  # so that close values stay apart
    value = number_of(problem, text, digits + 5)
    return text if value is None else "inf" if isinstance(value, float) else decimal(value, digits)


def records(
    problem: Problem, quantities: Sequence[str], grid: Grid, digits: int | None, executor: Executor | None
) -> list[dict[str, Any]]:
    rows, values = swept_cells(problem, quantities, grid, digits, executor), swept_values(problem, grid)
    warn_of(complaints(quantities, grid, rows))
    return [
        {name: values[name][point[name]] for name in grid.swept}
        | {quantity: _number(cell.text or "nan") for quantity, cell in zip(quantities, row, strict=True)}
        for point, row in zip(grid, rows, strict=True)
    ]


def _number(text: str) -> float | complex:
    return complex(text) if text.endswith("j") else float(text)
