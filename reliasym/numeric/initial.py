"""The exact value at t = 0 of a function of time: the coefficient of 1/s in its transform, for large s."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from math import floor

from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.nodes import LAPLACE, ONE, ZERO, Expr
from reliasym.numeric.algebraic import Algebraic
from reliasym.numeric.balls import NoValue
from reliasym.numeric.series import Expansion, Series, Undetermined

_BEYOND_ALL_POWERS = Series({}, 10**6)
_SLACK = Fraction(1, 1000)  # a logarithm grows more slowly than this power


class _AtInfinity(Expansion):
    """In powers of 1/s."""

    def __init__(self, depth: int, numbers: Algebraic) -> None:
        super().__init__(depth)
        self.numbers = numbers

    def shortcut(self, node: Expr) -> Series | None:
        if LAPLACE not in node.free:
            return Series({0: node})
        return _BEYOND_ALL_POWERS if node.op == "power" and LAPLACE in node.args[1].free else None

    def _smaller_than(self, exponent: Expr, factor: Fraction) -> Series:
        """What is known of s^-(exponent factor), logarithms included."""
        return Series({}, floor(float(self.numbers(exponent).real) * factor / _SLACK - 0.5) * _SLACK)

    def on_symbol(self, node: Expr, values: list[Series]) -> Series:
        return Series({-1: ONE})

    def on_power(self, node: Expr, values: list[Series]) -> Series:
        base, exponent = self.trimmed(values[0]), node.args[1]
        if exponent.op == "number" or not base.terms:
            return super().on_power(node, values)
        return self._smaller_than(exponent, base.lowest)

    def on_function(self, node: Expr, values: list[Series]) -> Series:
        return Series({}, -_SLACK) if node.data == "log" else super().on_function(node, values)

    def on_derivative(self, node: Expr, values: list[Series]) -> Series:
        clock, parameters, (point,) = clocks.parts(node)
        growth = -self.trimmed(self(point)).lowest
        if growth <= 0:
            return self.refuse(node, values)
        return self._smaller_than(parameters[0], growth) if clock.law == "weibull" else _BEYOND_ALL_POWERS


def initial_value(image: Expr, numbers: Algebraic) -> Expr:
    """`image` is a formula in s alone, with its laws written out."""
    for depth in (1, 3, 7, 23):
        with suppress(Undetermined):
            expansion = _AtInfinity(depth, numbers)
            series = expansion.trimmed(expansion(image))
            if series.terms and series.lowest < 1 and not numbers(series.terms[series.lowest]).contains(0):
                raise NoValue("this function of time is infinite at t = 0; ask at a later time")
            if series.order > 1 and series.lowest >= 1:
                return series.terms.get(1, ZERO)
    raise UnsupportedError(
        "the value at t = 0 depends on a density at age 0, which may be infinite; ask at a later time"
    )
