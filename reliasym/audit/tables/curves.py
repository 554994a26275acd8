"""A source as a fast function of its unknowns, at many trial values at once."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from reliasym.audit.tables.sources import Source, Sources
from reliasym.emit.code.function import make_function
from reliasym.emit.code.inputs import Inputs
from reliasym.emit.code.routine import Routine
from reliasym.errors import Error
from reliasym.expr.arithmetic import add, mul, power
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, UNDEFINED, Expr, Symbol, symbol
from reliasym.expr.walk import contains, postorder, substitute
from reliasym.measures.closed import closed_form

PARAMETER, SCALE, SHIFT, BY_ROW = "parameter", "scale", "shift", "by row"
ROW = Symbol(Name("row", accent="hat"), "positive")
_LARGEST_CHAIN_CLOSED = 12
_WIDEST = 60.0  # of a logarithm


class Unknown(NamedTuple):
    """A parameter; or a factor or a shift of the input `of`; or 1 if the parameter `of` grows with the row, else 0."""

    symbol: Symbol
    stated: Fraction | None
    role: str = PARAMETER
    of: Symbol | None = None
    least: float = 0  # a finer twist than this is no slip, and would only help a poor fit


class Work:
    """A bound on the search, in about one unit for each arithmetic operation."""

    def __init__(self, left: float) -> None:
        self.left = left


class Curve:
    def __init__(self, sources: Sources, source: Source, parameters: list[Symbol], work: Work) -> None:
        self.sources, self.source, self.work = sources, source, work
        self.unknowns = [Unknown(one, sources.stated.get(one)) for one in parameters]
        self._twists: dict[Symbol, Expr] = {}
        self._add_twists(parameters)
        self.values = [substitute(value, self._twists) for value in source.values]
        self._group = np.zeros(len(sources.cells), int)
        for k, group in enumerate(sources.groups):
            self._group[group.cells] = k
        names = dict.fromkeys(one for inputs in sources.inputs for one in inputs)
        self._inputs = {one: np.array([float(inputs.get(one, 0)) for inputs in sources.inputs]) for one in names}
        self._inputs[ROW] = np.array([cell.row + 1.0 for cell in sources.cells])
        kinds = np.array([unknown.symbol.kind for unknown in self.unknowns])
        self.is_positive, self._is_share = kinds == "positive", kinds == "probability"

    def _add_twists(self, parameters: list[Symbol]) -> None:
        cells, inputs = self.sources.cells, self.sources.inputs
        running = next((one for one in inputs[0] if one.name.text() not in cells[0].series.settings), None)
        if running is not None and len(places := sorted({given[running] for given in inputs if running in given})) > 2:
            scale = self._twist(SCALE, running, "positive", 1, 0.1)
            shift = self._twist(SHIFT, running, "real", 0, float(min(b - a for a, b in pairwise(places))) / 2)
            self._twists[running] = add(mul(scale, symbol(running)), shift)
        if 3 * len({(cell.series.heading, *cell.values.values()) for cell in cells}) <= len(cells):
            for one in parameters:
                self._twists[one] = mul(symbol(one), power(symbol(ROW), self._twist(BY_ROW, one, "real", 0)))

    def _twist(self, role: str, of: Symbol, kind: str, stated: int, least: float = 0) -> Expr:
        one = Symbol(Name("twist", (str(len(self.unknowns)),), accent="hat"), kind)
        self.unknowns.append(Unknown(one, Fraction(stated), role, of, least))
        return symbol(one)

    def coordinates(self, values: np.ndarray) -> np.ndarray:
        """Unbounded ones, in which every point is admissible and steps are relative."""
        with np.errstate(all="ignore"):
            odds = np.where(self._is_share, values / (1 - values), values)
            return np.where(self.is_positive | self._is_share, np.log(odds), np.arcsinh(values))

    def natural(self, coordinates: np.ndarray) -> np.ndarray:
        coordinates = np.clip(coordinates, -_WIDEST, _WIDEST)
        grown = np.exp(coordinates)
        return np.where(self.is_positive, grown, np.where(self._is_share, grown / (1 + grown), np.sinh(coordinates)))

    @cached_property
    def _quick_values(self) -> list[Expr]:
        return [substitute(_quickest(value), self._twists) for value in self.source.values]

    @cached_property
    def cost(self) -> float:
        """The work of one cell at one trial."""
        return max(map(_cost, self._quick_values))

    @cached_property
    def _quick(self) -> list[Callable[[dict[Symbol, np.ndarray]], np.ndarray]]:
        return list(map(_compiled, self._quick_values))

    @cached_property
    def _careful(self) -> list[Callable[[dict[Symbol, np.ndarray]], np.ndarray]]:
        return self._quick if self.values == self._quick_values else list(map(_compiled, self.values))

    def __call__(self, points: np.ndarray, cells: np.ndarray | None = None, careful: bool = False) -> np.ndarray:
        """A row of values for each point. Only `careful` ones are right where poles meet, as at round numbers."""
        cells = np.arange(len(self._group)) if cells is None else cells
        cells = np.broadcast_to(cells, (len(points), cells.shape[-1]))
        natural, result = self.natural(points), np.full(cells.shape, np.nan)
        functions = self._careful if careful else self._quick
        self.work.left -= self.cost * cells.size + 40_000 * len(functions)
        for k, function in enumerate(functions):
            trial, place = np.nonzero(self._group[cells] == k)
            if len(trial):
                given = {unknown.symbol: natural[trial, j] for j, unknown in enumerate(self.unknowns)}
                own = (*self.sources.groups[k].inputs, ROW)
                result[trial, place] = function(given | {one: self._inputs[one][cells[trial, place]] for one in own})
        return result


def _compiled(value: Expr) -> Callable[[dict[Symbol, np.ndarray]], np.ndarray]:
    if value in (UNDEFINED, INFINITY):
        return lambda given: np.array(np.nan)
    routine = Routine("source", value, "")
    function, inputs = make_function(routine, "numpy"), Inputs(routine)

    def call(given: dict[Symbol, np.ndarray]) -> np.ndarray:
        with np.errstate(all="ignore"):
            return np.real(function(**{inputs.of[one].keyword: given[one] for one in value.free}))

    return call


def _chain_sizes(value: Expr) -> list[int]:
    return [node.data[0] for node in postorder([value]) if node.op == "chain"]


def _cost(value: Expr) -> float:
    nodes = list(postorder([value], lambda node: node.op != "inverse"))
    slow = sum(node.op in ("inverse", "root", "transform", "function") for node in nodes)
    images = sum(1 for node in nodes if node.op == "inverse" and not node.args[2:] for _ in postorder(node.args[:1]))
    return 30 + len(nodes) + 1500 * slow + 100 * images + sum(700 * size + size**3 for size in _chain_sizes(value))


def _quickest(value: Expr) -> Expr:
    """Explicit exponentials cost far less than the exponential of a matrix."""
    if contains(value, "inverse") and max(_chain_sizes(value), default=0) <= _LARGEST_CHAIN_CLOSED:
        with suppress(Error):
            closed = closed_form(value, 60)
            if not contains(closed, "root", "inverse") and _cost(closed) < _cost(value):
                return closed
    return value
