"""A distribution given as a keyword: the text of a named law, or its transform as a function."""

from __future__ import annotations

import functools
import itertools
import math
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from reliasym.emit.code.runtime.functions import _stack
from reliasym.emit.code.runtime.laws import _deterministic_law, _gamma_law, _lognormal_law, _uniform_law, _weibull_law


def _exponential_law(points: Sequence[Any], rate: float) -> Any:
    shifted = _stack(points) + rate
    if rate:
        return rate / shifted.prod(axis=-1)
    # The limit as the rate falls to 0.
    zeros = (shifted == 0).sum(axis=-1)
    return np.select([zeros == 0, zeros == 1], [0, 1 / np.where(shifted == 0, 1, shifted).prod(axis=-1)], np.inf)


def _hyperexponential_law(points: Sequence[Any], p: float, first: float, second: float) -> Any:
    return sum(share * _exponential_law(points, rate) for share, rate in ((p, first), (1 - p, second)) if share)


def _stages_law(points: Sequence[Any], shape: float, rate: float) -> Any:
    return _gamma_law(points, shape, rate) if rate else _exponential_law(points, 0)


_NAMED_LAWS = {
    "exponential": (_exponential_law, "rate >= 0", lambda rate: rate >= 0),
    "erlang": (_stages_law, "a whole k >= 1, rate >= 0", lambda k, rate: k >= 1 and k == int(k) and rate >= 0),
    "gamma": (_stages_law, "shape > 0, rate >= 0", lambda shape, rate: shape > 0 and rate >= 0),
    "hyperexponential": (
        _hyperexponential_law,
        "0 <= p <= 1, rate1 >= 0, rate2 >= 0",
        lambda p, first, second: 0 <= p <= 1 and min(first, second) >= 0,
    ),
    "deterministic": (_deterministic_law, "T > 0", lambda delay: delay > 0),
    "uniform": (_uniform_law, "a >= 0, b > a", lambda low, high: 0 <= low < high),
    "weibull": (_weibull_law, "shape > 0, scale > 0", lambda shape, scale: min(shape, scale) > 0),
    "lognormal": (_lognormal_law, "mu, sigma > 0", lambda mu, sigma: sigma > 0),
    "never": (functools.partial(_exponential_law, rate=0), "no arguments", lambda: True),
}


class _Law:
    """A distribution. Called with points, it gives (-1)^n g*[z0, ..., zn]."""

    def __init__(self, name: str, given: Any) -> None:
        self.given = given
        if callable(given):
            return
        found = re.fullmatch(r"(\w+)\s*(?:\((.*)\))?", given.strip()) if isinstance(given, str) else None
        if not found or found[1] not in _NAMED_LAWS:
            raise ValueError(f"{name} must be a transform as a function, or one of {', '.join(_NAMED_LAWS)} as text")
        law: Any = _NAMED_LAWS[found[1]]
        self.function, wanted, admits = law
        try:
            fractions = [text.partition("/") for text in found[2].split(",")] if found[2] else []
            self.arguments = [float(above) / float(below if bar else 1) for above, bar, below in fractions]
            admitted = all(map(math.isfinite, self.arguments)) and admits(*self.arguments)
        except (TypeError, ValueError, ZeroDivisionError):
            admitted = False
        if not admitted:
            raise ValueError(f"{name}: {found[1]} takes {wanted}; write plain numbers or fractions")

    def __call__(self, points: Sequence[Any]) -> Any:
        return _differences(self.given, points) if callable(self.given) else self.function(points, *self.arguments)


def _law(name: str, value: Any) -> Any:
    given = np.asarray(value, object)
    return np.array([_Law(name, item) for item in given.flat], object).reshape(given.shape)


def _transform(laws: Any, points: Sequence[Any]) -> Any:
    if isinstance(laws, _Law):
        return laws(points)
    laws = np.asarray(laws, object)
    identities = np.array([id(law) for law in laws.flat]).reshape(laws.shape)
    identities, *arrays = np.broadcast_arrays(identities, *points)
    result = np.full(identities.shape, np.nan, np.result_type(float, *arrays))
    for law in {law for law in laws.flat if isinstance(law, _Law)}:
        chosen = identities == id(law)
        result[chosen] = law([array[chosen] for array in arrays])
    return result


def _differences(transform: Callable[[Any], Any], points: Sequence[Any]) -> Any:
    """By quotients where the points are far apart and by a Cauchy integral elsewhere; nan if neither keeps 9 digits."""
    stacked = _stack(points)
    rows, which = np.unique(np.sort(stacked.reshape(-1, len(points))), axis=0, return_inverse=True)

    def single(z: complex) -> complex:
        try:
            return complex(transform(z))
        except ArithmeticError:
            return math.nan

    def sample(z: Any) -> Any:
        try:
            values = transform(z + 0j) + 0 * z
        except (TypeError, ValueError):  # it takes one number at a time
            values = np.vectorize(single, [complex])(z + 0j)
        return np.where(z == 0, 1 + 0j, values)

    table = [(value, 4e-16 * abs(value)) for value in sample(rows).T]
    for order in range(1, len(points)):
        previous, table = table, []
        for first, (left, right) in enumerate(itertools.pairwise(previous)):
            gap = rows[:, first + order] - rows[:, first]
            value, error = (left[0] - right[0]) / gap, np.where(gap == 0, np.inf, (left[1] + right[1]) / abs(gap))
            error[np.isnan(error)] = np.inf
            for row in np.flatnonzero(~(np.isfinite(value) & (error <= 1e-12 * abs(value)))):
                found, doubt = _cauchy(sample, rows[row, first : first + order + 1])
                if doubt < error[row]:
                    value[row], error[row] = found, doubt
            table.append((value, error))
    value, error = table[0]
    value = np.where(error <= 1e-9 * abs(value), value, np.nan)[which.reshape(stacked.shape[:-1])]
    return value if np.iscomplexobj(stacked) else value.real


def _cauchy(sample: Callable[[Any], Any], points: Any) -> tuple[complex, float]:
    """The divided difference and its error, from the best of many circles around the points."""
    centre, order = points.mean(), len(points) - 1
    radii = 2.0 ** np.arange(-50, 50)
    radii = radii[radii > 2 * abs(points - centre).max()]
    if not len(radii) or not np.isfinite(centre):
        return math.nan, math.inf
    spokes = radii[:, None] * np.exp(2j * np.pi * (np.arange(64) + 0.5) / 64)
    values = sample(centre + spokes)
    estimates = (values * spokes / (spokes[..., None] - (points - centre)).prod(axis=-1)).mean(axis=1)
    # Where the transform is analytic inside a circle, it has no negative frequencies there, and its mean is the
    # value at the centre.
    stray = abs(np.fft.fft(values)[:, -8:]).max(axis=1) / 64 + abs(values.mean(axis=1) - sample(np.array([centre])))
    largest = abs(values).max(axis=1)
    errors = (stray + 4e-16 * largest) * radii / (radii[:, None] - abs(points - centre)).prod(axis=1)
    errors = np.where((stray <= 1e-12 * largest) & np.isfinite(errors), errors, np.inf)
    return (-1) ** order * estimates[errors.argmin()], errors.min()
