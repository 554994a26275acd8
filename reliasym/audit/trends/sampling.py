"""Pairs of points at which a quantity seems to move a given way, found in floating point. None is trusted."""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

import numpy as np

from reliasym.audit.trends.scenarios import Point, Scenario, Side
from reliasym.emit.code.function import make_function
from reliasym.emit.code.inputs import keywords
from reliasym.emit.code.routine import Routine
from reliasym.errors import Error
from reliasym.expr import clocks
from reliasym.expr.nodes import LAPLACE, Expr, Symbol, number
from reliasym.expr.walk import postorder
from reliasym.laws.catalogue import LAWS, branches
from reliasym.numeric.evaluate import Evaluator

Array = Any
Pair = tuple[Point, Point]

_NOISE = 1e-11  # relative changes below this are rounding
_TELLING = 0.2  # a change that is plain to see, and not from a value near 0
_WORK = 3_000_000  # operations in one batch of points
_MOST_POINTS, _FEWEST_POINTS = 600, 8
_PLAIN_PROBABILITIES = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9)
_EXTREME_PROBABILITIES = (0.001, 0.01, 0.05, 0.95, 0.99, 0.999)
_GENTLE = (0.5, 1.0, 1.5, 2.0, 3.0, 4.0)
_ROUNDS, _STARTS = 14, 12
_NEAR = 1e-3  # the step of a descent, in the logarithm
_BOUND = 16.0  # of the logarithm of a coordinate


def grid(kind: str, decades: int) -> list[float]:
    """Short values in rising order, within so many decades of 1; with 0 decades, a few near it."""
    if kind == "probability":
        return sorted(_PLAIN_PROBABILITIES + _EXTREME_PROBABILITIES * (decades > 1))
    if kind == "integer":
        return [1, 2, 3, 4, 5]
    values = [float(f"{digit}e{power}") for power in range(-decades, decades) for digit in (1, 2, 5)] + [10.0**decades]
    values = values if decades else list(_GENTLE)
    return [-value for value in reversed(values)] + values if kind == "real" else values


class Sampler:
    """A batch is an array with a row for each symbol, and a last row for the name's second value."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario, self.symbols = scenario, scenario.symbols
        self._kinds = [one.kind for one in self.symbols] + [scenario.varied.kind if scenario.varied else "positive"]
        self._own = self.symbols.index(scenario.varied) if scenario.varied else None
        self._functions: dict[int, Callable[[dict[Symbol, Array]], Array]] = {}
        self._draw = random.Random(0)
        self.count = max(_FEWEST_POINTS, min(_MOST_POINTS, _WORK // _cost(scenario.after.value)))
        self.tried = 0
        self.costly = is_costly(scenario.after.value)
        self.seen: set[int] = set()  # the directions in which the quantity has seemed to move
        self._last: tuple[Array, Array] | None = None
        for side in (scenario.before, scenario.after):
            self._function(side.value)

    def _function(self, value: Expr) -> Callable[[dict[Symbol, Array]], Array]:
        if id(value) not in self._functions:
            try:
                self._functions[id(value)] = _fast(value)
            except Error:
                self._functions[id(value)], self.count = _slow(value), _FEWEST_POINTS
        return self._functions[id(value)]

    def _values(self, side: Side, rows: dict[Symbol, Array], count: int) -> Array:
        values = np.broadcast_to(self._function(side.value)(rows), count)
        for condition in side.conditions:
            values = np.where(self._function(condition)(rows) > 0, values, np.nan)
        return values

    def _changes(self, batch: Array) -> tuple[Array, Array]:
        """The relative change of the quantity at each point, which is 0 where it has none, and its lesser value."""
        rows = dict(zip(self.symbols, batch, strict=False))
        moved = rows | ({self.scenario.varied: batch[-1]} if self.scenario.varied else {})
        with np.errstate(all="ignore"):
            before = self._values(self.scenario.before, rows, batch.shape[1])
            after = self._values(self.scenario.after, moved, batch.shape[1])
            change = np.nan_to_num((after - before) / (abs(after) + abs(before)), posinf=0, neginf=0)
            return change, np.minimum(before, after)

    def sampled(self, direction: int, decades: int, positive: bool) -> Iterator[Pair]:
        """Pairs on a grid, the most telling first. With `positive`, only those where the quantity is."""
        grids = [grid(kind, decades) for kind in self._kinds]
        batch = np.array([self._draw.choices(values, k=self.count) for values in grids], dtype=float)
        if self._own is not None:
            values = grids[self._own]
            places = self._draw.choices(range(len(values) - 1), k=self.count)
            # Some steps pass over a value of the grid, where another coordinate may put a pole.
            further = [min(k + 1 + (turn % 8 == 7), len(values) - 1) for turn, k in enumerate(places)]
            batch[self._own], batch[-1] = [values[k] for k in places], [values[k] for k in further]
        change, least = self._changes(batch)
        self.tried += self.count
        self.seen |= {sign for sign in (1, -1) if (sign * change > _NOISE).any()}
        self._last = batch, change
        # Rounded, so that the order does not hang on the last bits.
        distance = np.round(abs(np.log(np.maximum(direction * change, _NOISE) / _TELLING)), 3)
        wanted = (direction * change > _NOISE) & ((least > 0) | (not positive))
        return (self._pair(batch[:, k]) for k in np.argsort(distance, kind="stable") if wanted[k])

    def descended(self, direction: int) -> Iterator[Pair]:
        """Pairs reached by moving downhill from the last batch, rounded to as few digits as keep the change."""
        if self._last is None or self.costly or self.count < 4 * _STARTS:
            return
        batch, change = self._last
        ranked = np.argsort(np.where(abs(change) > _NOISE, -direction * change, np.inf), kind="stable")
        chosen = [*ranked[: _STARTS // 2], *ranked[len(ranked) // 8 :][: _STARTS // 2]]
        places = np.array([_unbounded(kind, row) for kind, row in zip(self._kinds, batch[:, chosen], strict=True)])
        tries, best = self.count // _STARTS, np.zeros(_STARTS)
        for turn in range(_ROUNDS):
            noise = np.array([self._draw.uniform(-1, 1) for _ in range(places.size * tries)])
            moves = noise.reshape(*places.shape, tries) * 3 * 0.7**turn * (np.arange(tries) > 0)
            trials = np.clip(places[:, :, None] + moves, -_BOUND, _BOUND)
            batch = self._near(trials.reshape(len(places), -1))
            change, least = (array.reshape(_STARTS, tries) for array in self._changes(batch))
            step = 1 if self._own is None else (batch[-1] - batch[self._own]).reshape(_STARTS, tries)
            # Half of the descents follow the slope itself, which a relative change can hide.
            weight = np.where(np.arange(_STARTS)[:, None] % 2, np.nan_to_num(abs(least), posinf=0) / step, 1)
            score = np.where(abs(change) > _NOISE / 100, direction * change * weight, -np.inf)
            winners = score.argmax(axis=1)
            places, best = trials[:, range(_STARTS), winners], direction * change[range(_STARTS), winners]
            self.tried += self.count
        for k in (k for k in np.argsort(-best, kind="stable") if best[k] > _NOISE):
            yield from self._rounded(self._near(places[:, [k]])[:, 0], direction)

    def _near(self, places: Array) -> Array:
        if self._own is not None:
            places = np.vstack([places[:-1], places[self._own] + _NEAR])
        return np.array([_bounded(kind, row) for kind, row in zip(self._kinds, places, strict=True)])

    def _rounded(self, point: Array, direction: int) -> Iterator[Pair]:
        columns = []
        for digits in range(1, 9):
            column = [float(f"{value:.{digits}g}") for value in point]
            if self._own is not None:
                first = column[self._own]
                column[-1] = float(
                    f"{first + 10.0 ** (math.floor(math.log10(abs(first) or 1)) - digits + 1):.{digits}g}"
                )
            if all(value < 1 for kind, value in zip(self._kinds, column, strict=True) if kind == "probability"):
                columns.append(column)
        if columns:
            batch = np.array(columns).T
            for k in np.flatnonzero(direction * self._changes(batch)[0] > _NOISE)[:1]:
                yield self._pair(batch[:, k])

    def _pair(self, column: Array) -> Pair:
        *values, second = (Fraction(repr(float(value))) for value in column)
        point = dict(zip(self.symbols, values, strict=True))
        return point, point | ({self.scenario.varied: second} if self.scenario.varied else {})


def _unbounded(kind: str, row: Array) -> Array:
    return np.log(row / (1 - row)) if kind == "probability" else np.arcsinh(row) if kind == "real" else np.log(row)


def _bounded(kind: str, row: Array) -> Array:
    if kind == "integer":
        return np.clip(np.round(np.exp(row)), 1, 9)
    return 1 / (1 + np.exp(-row)) if kind == "probability" else np.sinh(row) if kind == "real" else np.exp(row)


def is_costly(value: Expr) -> bool:
    """Whether its numbers need quadrature or a contour, which are slow at extreme values."""
    named = (node for node in postorder([value]) if node.op == "transform" and node.data.law)
    return any(
        not branches(node.data.law, clocks.parts(node)[1])
        and (LAPLACE in node.free or not LAWS[node.data.law].transform)
        for node in named
    )


def _cost(value: Expr) -> int:
    """Operations at one point, roughly."""

    def of(node: Expr) -> int:
        if node.op == "inverse":
            return 10_000 + 10 * node.args[2].data[0] ** 3 if node.args[2:] else 60_000
        return 20_000 if node.op == "transform" and node.data.law and not LAWS[node.data.law].transform else 1

    return sum(map(of, postorder([value])))


def _fast(value: Expr) -> Callable[[dict[Symbol, Array]], Array]:
    routine = Routine("quantity", value, "")
    function, names = make_function(routine, "numpy"), keywords(routine)

    def at(rows: dict[Symbol, Array]) -> Array:
        try:
            return np.real(function(**{word: rows[one] for word, one in names.items() if one in rows}))
        except Error:
            return np.nan

    return at


def _slow(value: Expr) -> Callable[[dict[Symbol, Array]], Array]:
    evaluator = Evaluator(value)

    def one(point: dict[Symbol, float]) -> float:
        with suppress(Error, OverflowError):
            estimate = evaluator.enclose({key: number(Fraction(repr(x))) for key, x in point.items()}, 8)
            return float(estimate.middle) if estimate.digits >= 6 else np.nan
        return np.nan

    def at(rows: dict[Symbol, Array]) -> Array:
        return np.array(
            [one(dict(zip(rows, map(float, column), strict=True))) for column in zip(*rows.values(), strict=True)]
        )

    return at
