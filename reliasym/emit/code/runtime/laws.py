"""Divided differences of the transforms of the named laws, right where the points coincide or nearly do.

Each function gives (-1)^n g*[z0, ..., zn], or with `by` its derivative by the law's argument at that position. This is
the corner entry of the mean of exp(X J), where X is the time and J has -z on its diagonal and ones above it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from reliasym.emit.code.runtime.functions import _stack


def _bidiagonal(points: Sequence[Any]) -> Any:
    return np.eye(len(points), k=1) - _stack(points)[..., None] * np.eye(len(points))


def _descending(points: Sequence[Any]) -> list[Any]:
    """The order does not change the value, but a derivative cancels least with the smallest point last."""
    return list(np.moveaxis(np.sort(_stack(points)), -1, 0)[::-1])


def _scaled(factor: Any, matrix: Any) -> Any:
    return np.asarray(factor)[..., None, None] * matrix


def _triangular_exp(matrix: Any) -> Any:
    """The exponentials of upper triangular matrices, each entry to its own relative accuracy."""
    size = matrix.shape[-1]
    if size == 1:
        return np.exp(matrix)
    flat = matrix.reshape(-1, size, size)
    places = range(size)
    diagonal = flat[:, places, places]
    if size == 2:
        first, second = diagonal.T
        high, low = np.where(first.real < second.real, (second, first), (first, second))
        result = np.zeros_like(flat)
        result[:, places, places] = np.exp(diagonal)
        result[:, 0, 1] = flat[:, 0, 1] * np.where(low == high, 1, np.expm1(low - high) / (low - high)) * np.exp(high)
        return result.reshape(matrix.shape)
    halvings = np.maximum(0, np.frexp(abs(diagonal).max(axis=1))[1] + 1)
    short, result = _scaled(0.5**halvings, flat), np.eye(size)
    for order in range(size + 15, 0, -1):
        result = np.eye(size) + short @ result / order
    for left in range(halvings.max(initial=0) - 1, -1, -1):
        active = halvings > left
        square = result[active] @ result[active]
        square[:, places, places] = np.exp(diagonal[active] * 0.5**left)
        result[active] = square
    return result.reshape(matrix.shape)


def _deterministic_law(points: Sequence[Any], delay: Any, by: int | None = None) -> Any:
    matrix = _bidiagonal(points if by is None else _descending(points))
    value = _triangular_exp(_scaled(delay, matrix))
    return np.where(delay >= 0, (value if by is None else value @ matrix)[..., 0, -1], np.nan)


def _uniform_law(points: Sequence[Any], low: Any, high: Any, by: int | None = None) -> Any:
    """The time is `low` and a share of the width. A point at 0 put in front integrates over that share."""
    points = points if by is None else _descending(points)
    matrix, width = _bidiagonal(points), np.subtract(high, low)
    padded = _triangular_exp(_scaled(width, _bidiagonal([0, 0, *points] if by is not None else [0, *points])))
    row = padded[..., :1, -len(points) :]
    if by is not None:
        # Moving the low end moves the time at the share u by 1 - u, and moving the high end by u.
        by_low = _scaled(1 / width, row)
        row = by_low if by == 0 else padded[..., 1:2, 2:] - by_low
    row = row @ _triangular_exp(_scaled(low, matrix))
    value = (row if by is None else row @ matrix)[..., 0, -1] / width
    return np.where((low >= 0) & (width > 0), value, np.nan)


def _log1p(x: Any) -> Any:
    """NumPy's own loses digits at small complex x."""
    one = 1 + x
    return np.where(one == 1, x, np.log(one) * x / (one - 1))


def _gamma_law(points: Sequence[Any], shape: Any, rate: Any, by: int | None = None) -> Any:
    """exp(-shape log(I - J / rate)). Square roots give the logarithm with no cancellation."""
    size = len(points)
    scaled = _scaled(np.divide(1.0, rate), _bidiagonal(points if by is None else _descending(points)))
    places = range(size)
    logs = _log1p(-scaled[..., places, places])
    above = np.triu(scaled, 1)
    if size == 2:
        first, second = 1 - scaled[..., 0, 0], 1 - scaled[..., 1, 1]
        small, large = np.where(abs(first) < abs(second), (first, second), (second, first))
        gap = large / small - 1
        turn = np.where(abs(gap) < 0.5, _log1p(gap), np.log(large) - np.log(small))
        above[..., 0, 1] *= np.where(gap == 0, 1, turn / gap) / small
    for level in range(1, 62 if size > 2 else 0):
        half = 0.5**level
        roots = np.exp(logs * half)
        for distance in range(1, size):
            for i in range(size - distance):
                j = i + distance
                inner = (above[..., i, i + 1 : j] * above[..., i + 1 : j, j]).sum(axis=-1)
                above[..., i, j] = (2 * above[..., i, j] + half * inner) / (roots[..., i] + roots[..., j])
    exponent = above - logs[..., None] * np.eye(size)
    value = _triangular_exp(_scaled(shape, exponent))
    if by == 0:
        value = value @ exponent
    elif by == 1:
        value = _scaled(np.divide(-shape, rate), value @ _triangular_exp(exponent) @ scaled)
    return np.where((shape > 0) & (rate > 0), value[..., 0, -1], np.nan)


def _quadrature(
    points: Sequence[Any], scale: Any, spread: Any, density: Callable[[Any], Any], ends: tuple[int, int], slope: Any
) -> Any:
    """The time is scale exp(spread v), where v has the density. Its logarithm moves by slope[0] + slope[1] v.

    The trapezoidal rule converges geometrically here. Its step is halved until two sums agree; if none do, nan.
    """
    table = _stack([scale, spread, *(slope or (0, 0)), *_descending(points)])
    rows = table.reshape(-1, table.shape[-1])

    def terms(rows: Any, v: Any) -> Any:
        scales, spreads, constant, linear = rows[:, :4].real.T[..., None]
        matrix = _scaled(scales * np.exp(spreads * v), _bidiagonal(list(rows[:, 4:].T))[:, None])
        value = _triangular_exp(matrix)
        return density(v) * ((value @ matrix)[..., 0, -1] * (constant + linear * v) if slope else value[..., 0, -1])

    result = np.full(len(rows), np.nan, rows.dtype)
    for start in range(0, len(rows), 64):
        active = np.arange(start, min(start + 64, len(rows)))
        step, nodes = 0.5, np.arange(ends[0], ends[1] + 0.25, 0.5)
        values = terms(rows[active], nodes)
        total, mass = values.sum(axis=1) * step, abs(values).sum(axis=1) * step
        enclosed = abs(values[:, [0, -1]]).max(axis=1) <= 1e-15 * mass
        matter = nodes[(abs(values) >= 1e-20 * mass[:, None])[enclosed].any(axis=0)]
        active, total, mass = active[enclosed], total[enclosed], mass[enclosed]
        while len(active) and step > 1e-3:
            values = terms(rows[active], np.arange(matter[0] - 0.5 + step / 2, matter[-1] + 0.5, step))
            step /= 2
            finer = total / 2 + values.sum(axis=1) * step
            settled = abs(finer - total) <= np.minimum(1e-12 * mass, 1e-9 * abs(finer))
            result[active[settled]] = finer[settled]
            active, total, mass = active[~settled], finer[~settled], mass[~settled]
    return np.where((scale > 0) & (spread > 0), result.reshape(table.shape[:-1]), np.nan)


def _weibull_law(points: Sequence[Any], shape: Any, scale: Any, by: int | None = None) -> Any:
    spread = np.divide(1.0, shape)
    slope = None if by is None else ((0, -spread * spread), (np.divide(1.0, scale), 0))[by]
    # Large points draw the weight towards short times.
    reach = shape * np.log1p(scale * abs(_stack(points)).max(axis=-1))
    first = -40 - int(np.max(reach, initial=0, where=reach < 660))
    return _quadrature(points, scale, spread, lambda v: np.exp(v - np.exp(v)), (first, 6), slope)


def _lognormal_law(points: Sequence[Any], mu: Any, sigma: Any, by: int | None = None) -> Any:
    slope = None if by is None else ((1, 0), (0, 1))[by]
    return _quadrature(points, np.exp(mu), sigma, lambda v: np.exp(-v * v / 2) / np.sqrt(2 * np.pi), (-38, 26), slope)
