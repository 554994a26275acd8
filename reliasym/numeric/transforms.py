"""Divided differences and partial derivatives, in balls."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, reduce
from math import factorial

from flint import acb, arb, ctx

from reliasym.numeric.balls import Ball, plain, widened


def divided_difference(derivative: Callable[[int, Ball], Ball], points: Sequence[Ball]) -> Ball:
    """(-1)^n f[z0, ..., zn], from `derivative(order, point)` of f.

    Points that cannot be told apart become the ball that holds them all: by the Hermite-Genocchi formula their divided
    difference is an average of the derivative over it.
    """
    clusters: list[list[Ball]] = []
    for point in map(acb, points):
        near = next((cluster for cluster in clusters if cluster[0].overlaps(point)), None)
        if near is None:
            clusters.append([point])
        else:
            near.append(point)
    hulls = [plain(reduce(acb.union, cluster)) for cluster in clusters]

    @cache
    def taylor(cluster: int, order: int) -> Ball:
        return derivative(order, hulls[cluster]) * (-1) ** order / factorial(order)

    if len(clusters) == 1:
        return taylor(0, len(points) - 1)
    owners = [k for k, cluster in enumerate(clusters) for _ in cluster]
    row = [taylor(k, 0) for k in owners]
    for order in range(1, len(owners)):
        row = [
            taylor(first, order) if first == last else (row[j] - row[j + 1]) / (hulls[last] - hulls[first])
            for j, (first, last) in enumerate(zip(owners, owners[order:], strict=False))
        ]
    return row[0]


_STEP_MARGIN = 24  # bits; third derivatives may exceed the value by the square of this, in units of the argument


def partial(function: Callable[[list[Ball]], Ball], arguments: list[Ball], by: Sequence[int], bits: int) -> Ball:
    """Central differences by the arguments at the positions `by`. The error is an estimate, not a bound.

    The caller works at `partial_precision`, so that `bits` are left after the differences cancel.
    """
    if not by:
        return function(arguments)
    position, value = by[0], arguments[by[0]]
    unit = arb(1) if value.contains(0) else abs(value).mid()
    step = unit * arb(2) ** -(bits // 2 + _STEP_MARGIN)
    above, below = (
        partial(function, [*arguments[:position], value + move, *arguments[position + 1 :]], by[1:], bits)
        for move in (step, -step)
    )
    slope = (above - below) / (2 * step)
    return widened(slope, (abs(slope) + abs(above) / unit) * arb(2) ** -bits)


def partial_precision(order: int) -> int:
    return ctx.prec + order * (ctx.prec // 2 + _STEP_MARGIN)
