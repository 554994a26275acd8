"""The functions in formulas that NumPy lacks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np


def _stack(items: Sequence[Any]) -> Any:
    """The items along a new last axis."""
    if all(isinstance(item, int | float) for item in items):
        return np.array(items, float)
    return np.stack(np.broadcast_arrays(*items), axis=-1) + 0.0


def _when(left: Any, right: Any, then: Any, otherwise: Any) -> Any:
    return np.where(left == right, then, otherwise) + 0.0


def _heaviside(x: Any) -> Any:
    return np.heaviside(x, 1.0)


def _geometric(count: Any, ratio: Any) -> Any:
    """1 + ratio + ... + ratio^(count - 1), accurate at and near a ratio of 1."""
    rise = np.where(abs(ratio - 1) < 0.5, np.expm1(count * np.log(ratio)), np.power(ratio + 0.0, count) - 1)
    return np.where(ratio == 1, count, rise / (ratio - 1))


def _branch(square: Any, magnitude: Any) -> Any:
    """A square root whose sign does not matter. A square that is negative only by rounding counts as 0."""
    if not np.iscomplexobj(square):
        square = np.where((square < 0) & (square >= -1e-14 * magnitude), 0.0, square)
    return np.emath.sqrt(square)


def _root(position: Any, coefficients: Sequence[Any]) -> Any:
    """A root of a polynomial, constant coefficient first. Positions run from 1, largest real part first."""
    stacked = _stack(coefficients)
    monic = stacked[..., :-1] / stacked[..., -1:]
    degree, finite = monic.shape[-1], np.isfinite(monic).all(axis=-1)
    companion = np.eye(degree, k=-1) + np.where(finite[..., None], -monic, 0)[..., None] * np.eye(degree)[-1]
    roots = np.sort_complex(np.linalg.eigvals(companion))[..., ::-1]
    root: Any = sum(np.where(position == k + 1, roots[..., k], 0) for k in range(degree))
    for _ in range(2):  # Newton's method restores the digits of roots far smaller than the largest
        value, slope = 0, 0
        for coefficient in reversed(coefficients):
            value, slope = value * root + coefficient, slope * root + value
        root = np.where(abs(value) < 1e-3 * abs(slope * root), root - value / slope, root)
    return np.where(finite, root, np.nan)


def _gamma(x: Any) -> Any:
    from scipy import special

    return special.gamma(x)


def _erfc(x: Any) -> Any:
    from scipy import special

    return special.erfc(x)


def _upper_gamma(shape: Any, x: Any) -> Any:
    from scipy import special

    return special.gammaincc(shape, x)
