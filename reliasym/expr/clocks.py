"""General times inside formulas. The first `clock.arity` arguments of each node say which time it is.

`transform(clock, parameters, z0, ..., zn)` is (-1)^n g*[z0, ..., zn], the divided difference of the density's
transform, with derivatives where points coincide. It is positive and never 0/0, and covers every use:
g*(z) has the one point z, the survival transform (1 - g*(z))/z has the points 0 and z, and the mean has 0 and 0.

`derivative` is the plain g*^(n)(z), which `laws.written_out` makes for display. `survival` is the n-th derivative of
1 - G at an age, so order 1 is minus the density.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import factorial
from typing import NamedTuple

from reliasym.expr.arithmetic import is_zero, mul
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, UNDEFINED, Expr, number


class Clock(NamedTuple):
    """A general time. Its parameters are the arguments of its law, or without a law the indices of its family."""

    name: Name
    density: Name
    cdf: Name | None = None
    hazard: Name | None = None
    law: str | None = None
    arity: int = 0
    partials: tuple[int, ...] = ()  # the value is differentiated by the law's arguments at these positions


def _may_never_end(clock: Clock, parameters: Sequence[Expr]) -> bool:
    with_rates = clock.law in ("exponential", "erlang", "gamma", "hyperexponential")
    return clock.law == "never" or (with_rates and any(map(is_zero, parameters[-2:])))


def transform(clock: Clock, parameters: Sequence[Expr], *points: Expr) -> Expr:
    if UNDEFINED in points:
        return UNDEFINED
    if len(points) == 1 and is_zero(points[0]) and not _may_never_end(clock, parameters):
        return number(0) if clock.partials else ONE
    return Expr("transform", (*parameters, *points), clock)


def derivative(clock: Clock, parameters: Sequence[Expr], order: int, point: Expr) -> Expr:
    if order == 0 and is_zero(point):
        return transform(clock, parameters, point)
    return Expr("derivative", (*parameters, point), (clock, order))


def survival(clock: Clock, parameters: Sequence[Expr], age: Expr, order: int = 0) -> Expr:
    if order == 0 and is_zero(age):
        return number(0) if clock.partials else ONE
    return Expr("survival", (*parameters, age), (clock, order))


def parts(node: Expr) -> tuple[Clock, tuple[Expr, ...], tuple[Expr, ...]]:
    """The clock, parameters and points of any of the three nodes."""
    clock = node.data if node.op == "transform" else node.data[0]
    return clock, node.args[: clock.arity], node.args[clock.arity :]


def as_transform(node: Expr) -> Expr:
    """A `derivative` node in terms of `transform`."""
    clock, parameters, points = parts(node)
    order = node.data[1]
    return mul(number((-1) ** order * factorial(order)), transform(clock, parameters, *points * (order + 1)))
