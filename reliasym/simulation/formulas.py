"""A formula in the means of statistics, at many points at once or over intervals."""

from __future__ import annotations

import operator
from collections.abc import Mapping
from functools import reduce
from math import inf
from typing import Any

import numpy as np
from mpmath.ctx_iv import MPIntervalContext
from mpmath.libmp import ComplexResult

from reliasym.errors import UnsupportedError
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import Expr, Symbol
from reliasym.simulation.system import as_float


class _Arithmetic(Interpreter[Any]):
    def __init__(self, values: Mapping[Symbol, Any], library: Any) -> None:
        super().__init__()
        self.values, self.library = values, library

    def shortcut(self, node: Expr) -> Any:
        return as_float(node) if node.free.isdisjoint(self.values) else None

    def refuse(self, node: Expr, values: list[Any]) -> Any:
        what = node.data if node.op == "function" else "this function"
        raise UnsupportedError(f"{what} of a simulated value has no interval; simulate its argument")

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        return self.values[node.data]

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        return reduce(operator.add, values)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return reduce(operator.mul, values)

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        base, exponent = values
        return base ** (int(exponent) if isinstance(exponent, float) and exponent.is_integer() else exponent)

    def on_function(self, node: Expr, values: list[Any]) -> Any:
        if node.data not in ("log", "sin", "cos"):
            self.refuse(node, values)
        return getattr(self.library, node.data)(*values)


def at_points(formula: Expr, names: list[Symbol], points: Any) -> Any:
    """`points` has a row for each name."""
    with np.errstate(all="ignore"):
        return _Arithmetic(dict(zip(names, points, strict=True)), np)(formula)


def gradient(formula: Expr, names: list[Symbol], point: Any) -> Any:
    """By a step in the imaginary direction, which has no cancellation."""
    steps = 1e-30 * np.where(point, np.abs(point), 1)
    return at_points(formula, names, point[:, None] + 1j * np.diag(steps)).imag / steps


def over_box(formula: Expr, names: list[Symbol], lows: Any, highs: Any) -> tuple[float, float]:
    """Bounds on the formula while each name stays between its limits."""
    context = MPIntervalContext()
    box = {name: context.mpf([float(low), float(high)]) for name, low, high in zip(names, lows, highs, strict=True)}
    try:
        value = _Arithmetic(box, context)(formula)
    except ComplexResult:
        return -inf, inf
    return (float(value.a), float(value.b)) if isinstance(value, context.mpf) else (-inf, inf)
