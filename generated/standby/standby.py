"""A cold standby with an imperfect switch and a general repair time

Written by reliasym.

Left out: availability, unavailability, reliability, unreliability, uptime in the general model, case fixed, case
example: its transform is not rational in s; give repair an exponential, hyperexponential or Erlang law with a fixed
k.
Left out: mut in case no_repair: mut has no value, since in the long run the system neither fails nor recovers.
Left out: mdt in case no_repair: mdt has no value, since in the long run the system neither fails nor recovers.

Every function takes keywords and broadcasts over arrays. The result is nan where the formula is 0/0, as it may be at
a rate of 0, and where a numerical method cannot vouch for its digits.
"""

from __future__ import annotations

import functools
import inspect
import itertools
import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

__all__ = [
    "mttf",
    "variance",
    "frequency",
    "mut",
    "mdt",
    "availability_laplace",
    "availability_inf",
    "unavailability_laplace",
    "unavailability_inf",
    "reliability_laplace",
    "unreliability_laplace",
    "uptime_laplace",
    "busy",
    "P_0_laplace",
    "P_0_inf",
    "P_1_laplace",
    "P_1_inf",
    "P_2_laplace",
    "P_2_inf",
    "P_3_laplace",
    "P_3_inf",
    "mttf_exponential",
    "variance_exponential",
    "frequency_exponential",
    "mut_exponential",
    "mdt_exponential",
    "availability_exponential",
    "availability_laplace_exponential",
    "availability_inf_exponential",
    "unavailability_exponential",
    "unavailability_laplace_exponential",
    "unavailability_inf_exponential",
    "reliability_exponential",
    "reliability_laplace_exponential",
    "unreliability_exponential",
    "unreliability_laplace_exponential",
    "uptime_exponential",
    "uptime_laplace_exponential",
    "busy_exponential",
    "mttf_fixed",
    "variance_fixed",
    "frequency_fixed",
    "mut_fixed",
    "mdt_fixed",
    "availability_laplace_fixed",
    "availability_inf_fixed",
    "unavailability_laplace_fixed",
    "unavailability_inf_fixed",
    "reliability_laplace_fixed",
    "unreliability_laplace_fixed",
    "uptime_laplace_fixed",
    "busy_fixed",
    "mttf_no_repair",
    "variance_no_repair",
    "frequency_no_repair",
    "availability_no_repair",
    "availability_laplace_no_repair",
    "availability_inf_no_repair",
    "unavailability_no_repair",
    "unavailability_laplace_no_repair",
    "unavailability_inf_no_repair",
    "reliability_no_repair",
    "reliability_laplace_no_repair",
    "unreliability_no_repair",
    "unreliability_laplace_no_repair",
    "uptime_no_repair",
    "uptime_laplace_no_repair",
    "busy_no_repair",
    "mttf_example",
    "variance_example",
    "frequency_example",
    "mut_example",
    "mdt_example",
    "availability_laplace_example",
    "availability_inf_example",
    "unavailability_laplace_example",
    "unavailability_inf_example",
    "reliability_laplace_example",
    "unreliability_laplace_example",
    "uptime_laplace_example",
    "busy_example",
]


def _real(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> Any:
    try:
        array = np.asarray(value)
        if array.dtype.kind == "c":
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{name} must be a real number or an array of them") from None
    if low > -math.inf and np.fmin.reduce(array, None, initial=low) < low:
        raise ValueError(f"{name} must be {low:g} or more")
    if high < math.inf and np.fmax.reduce(array, None, initial=high) > high:
        raise ValueError(f"{name} must be {high:g} at most")
    return array


def _positive(name: str, value: Any) -> Any:
    return _real(name, value, 0)


def _probability(name: str, value: Any) -> Any:
    return _real(name, value, 0, 1)


def _time(name: str, value: Any) -> Any:
    return _real(name, value, 0)


def _laplace(name: str, value: Any) -> Any:
    return np.asarray(value, complex) if np.iscomplexobj(value) else _real(name, value)


def _index(name: str, value: Any) -> Any:
    array = _real(name, value)
    if not (np.isfinite(array) & (array == np.floor(array))).all():
        raise ValueError(f"{name} must be a whole number")
    return array


def _integer(name: str, value: Any) -> Any:
    return _real(name, _index(name, value), 1)


class _Broadcast:
    """Makes a function of one block of points into a function of numbers and arrays of any shape."""

    def __init__(self, readers: dict[str, Any], needs: Sequence[str] = (), depth: int = 0, block: int = 8192) -> None:
        self.readers = readers
        self.needs = needs  # optional keywords that must follow from the others
        self.depth = depth  # how deeply sums are nested
        self.block = block

    def __call__(self, function: Callable[..., Any]) -> Callable[..., Any]:
        signature = inspect.signature(function)

        @functools.wraps(function)
        def broadcasting(**given: Any) -> Any:
            return self.run(function, *self.read(signature, given))[()]

        return broadcasting

    def read(self, signature: inspect.Signature, given: dict[str, Any]) -> tuple[dict[str, Any], tuple[int, ...]]:
        """The shape of the result, and arrays whose last axis runs over its points or has length 1."""
        given = {name: value for name, value in given.items() if value is not None}
        signature.bind(**given)
        families = {name: reader for name, reader in self.readers.items() if not callable(reader)}
        plain = [name for name in self.readers if name in given and name not in families]
        arrays = {name: self.readers[name](name, given[name]) for name in plain}
        ranks: dict[str, int] = {}
        for name, family in families.items():
            family.read(name, given, arrays, ranks)
        for name, family in families.items():
            family.check(name, arrays, ranks)
        if missing := [name for name in self.needs if name not in arrays]:
            raise TypeError(f"no value was given for {', '.join(missing)}")
        shape = np.broadcast_shapes(*(array.shape[ranks.get(name, 0) :] for name, array in arrays.items()))
        for name, array in arrays.items():
            members, own = array.shape[: ranks.get(name, 0)], array.shape[ranks.get(name, 0) :]
            if math.prod(own) != 1:
                padded = array.reshape(members + (1,) * (len(shape) - len(own)) + own)
                array, own = np.broadcast_to(padded, members + shape), shape
            arrays[name] = array.reshape((*members, math.prod(own)))
        return arrays, shape

    def run(self, function: Callable[..., Any], arrays: dict[str, Any], shape: tuple[int, ...]) -> Any:
        result = np.empty(math.prod(shape), complex if any(map(np.iscomplexobj, arrays.values())) else float)
        sizes = [arrays[name].max(initial=1) for name in arrays if self.readers.get(name) is _integer]
        terms = math.prod(sorted(sizes, reverse=True)[: self.depth])
        block = max(1, min(self.block, int(8 * self.block / terms)))
        fixed = {name: array[0] if array.ndim == 1 else array for name, array in arrays.items() if array.shape[-1] == 1}
        varying = arrays.keys() - fixed.keys()
        with np.errstate(all="ignore"):
            for start in range(0, result.size, block):
                value = function(**fixed, **{name: arrays[name][..., start : start + block] for name in varying})
                if np.iscomplexobj(value) and not np.iscomplexobj(result):
                    value = np.where(abs(np.imag(value)) <= 1e-10 * abs(value), np.real(value), np.nan)
                result[start : start + block] = value
        return result.reshape(shape)


def _stack(items: Sequence[Any]) -> Any:
    """The items along a new last axis."""
    if all(isinstance(item, int | float) for item in items):
        return np.array(items, float)
    return np.stack(np.broadcast_arrays(*items), axis=-1) + 0.0


def _transient(time: Any, integrals: int, places: Sequence[int], entries: Sequence[Any]) -> Any:
    """start . exp(Q time) . reward, integrated from 0 `integrals` times.

    `entries` holds start, reward and the rate of loss for each state, then the rate of each pair in `places`.
    """
    table = _stack(entries)
    shape = np.broadcast_shapes(np.shape(time), table.shape[:-1])
    times = np.broadcast_to(time, shape).reshape(-1) + 0.0
    rows = table.reshape(-1, len(entries))
    kinds = np.zeros(1, int)
    if len(rows) > 1:
        keys = np.ascontiguousarray(rows).view(np.dtype((np.void, rows[0].nbytes))).reshape(-1)
        _, firsts, kinds = np.unique(keys, return_index=True, return_inverse=True)
        rows = rows[firsts]
    kinds = np.broadcast_to(kinds.reshape(table.shape[:-1]), shape).reshape(-1)
    pairs = np.array(places, int).reshape(-1, 2)
    states = (len(entries) - len(pairs)) // 3 + 1
    result = np.empty(times.shape, table.dtype)
    if len(rows) == 1 or len(rows) * max(2, 2000 // states**2) <= len(times):  # the times of a chain share its powers
        for kind, row in enumerate(rows):
            chosen = kinds == kind
            result[chosen] = _evolve(row[None], pairs, integrals, times[chosen])
    else:
        chunk = max(1, 50_000 // states**2)
        for start in range(0, len(times), chunk):
            part = slice(start, start + chunk)
            result[part] = _evolve(rows[kinds[part]], pairs, integrals, times[part])
    return result.reshape(shape)


def _generator(rows: Any, pairs: Any, integrals: int) -> tuple[Any, Any, Any]:
    """Start, matrix and reward, with one more state for what is lost and one for each integral."""
    count = (rows.shape[1] - len(pairs)) // 3
    size = count + 1 + integrals
    start, reward = np.zeros((2, len(rows), size), rows.dtype)
    matrix = np.zeros((len(rows), size, size), rows.dtype)
    start[:, :count], reward[:, :count], matrix[:, :count, count], rates = np.split(
        rows, [count, 2 * count, 3 * count], axis=1
    )
    matrix[:, pairs[:, 0], pairs[:, 1]] = rates
    matrix[:, range(size), range(size)] = -matrix.sum(axis=2)
    for state in range(count + 1, size):
        matrix[:, :, state] = reward
        reward = np.zeros_like(reward) + np.eye(size)[state]
    return start, matrix, reward


def _squares(power: Any, kept: int, signed: Any) -> Iterator[Any]:
    """The matrices to the powers 1, 2, 4, ..., and nan once rounding has taken too many digits."""
    integrals = range(kept, power.shape[1])
    drift = np.ones(len(power))  # rounding doubles at each squaring whose row sums cannot be restored
    while True:
        sums = power[:, :kept, :kept].sum(axis=2, keepdims=True)
        sound = ~signed & (abs(power[:, :kept, :kept]).sum(axis=2).max(axis=1) < 2)
        power[:, :kept] /= np.where(sound[:, None, None], sums, 1)
        power[:, integrals, integrals] = 1
        drift *= np.where(sound, 1, 2)
        yield np.where(drift[:, None, None] < 4e6, power, np.nan)
        power = power @ power


def _evolve(rows: Any, pairs: Any, integrals: int, times: Any) -> Any:
    """The values for one chain at many times, or for a chain per time."""
    start, matrix, reward = _generator(rows, pairs, integrals)
    size = matrix.shape[1]
    kept = size - integrals
    speed = abs(matrix[:, :kept, :kept]).sum(axis=2).max(axis=1) / 2
    step = np.ldexp(0.5, -np.frexp(speed)[1])  # a power of 2, so that times split exactly
    shift = speed * step
    short = matrix * step[:, None, None] + shift[:, None, None] * np.eye(size)
    terms = 16 + min(size, 24)
    power = np.eye(size) + short / terms
    for order in range(terms - 1, 0, -1):
        power = np.eye(size) + short @ power / order
    power *= np.exp(-shift)[:, None, None]

    valid = np.isfinite(times / step) & (times >= 0) & np.isfinite(shift)
    fraction, counts = np.modf(np.where(valid, times / step, 0))
    shared = len(rows) == 1
    counts, which = np.unique(counts, return_inverse=True) if shared else (counts, slice(None))
    powers = _squares(power, kept, signed=(rows[:, rows.shape[1] - len(pairs) :].real < 0).any(axis=1))
    state = start
    if shared:  # every count up to a power of 2 costs one product, by doubling a table
        while len(state) < len(counts):
            state = np.concatenate([state, state @ next(powers)[0]])
        counts, low = np.divmod(counts, len(state))
        state = state[low.astype(int)]
    while counts.any():
        halves, power = np.floor(counts / 2), next(powers)
        odd = np.flatnonzero(counts != 2 * halves)
        state[odd] = state[odd] @ power[0] if shared else (state[odd, None] @ power[odd])[:, 0]
        counts = halves

    series = [reward[:, :, None]]
    for order in range(1, terms + 1):
        series.append(short @ series[-1] / order)
    columns = np.concatenate(series, axis=2)
    coefficients = columns[0].T @ state.T if shared else (state[:, None] @ columns)[:, 0].T
    value = np.zeros(len(times), rows.dtype)
    for coefficient in coefficients[::-1]:
        value *= fraction
        value += coefficient[which]
    return np.where(valid, value * np.exp(-shift * fraction), np.nan)


def _transient_slope(time: Any, integrals: int, places: Sequence[int], entries: Any, slopes: Any) -> Any:
    """The derivative of `_transient` as its entries move along `slopes`, by a complex step."""
    return (
        _transient(time, integrals, places, [a + 1e-80j * b for a, b in zip(entries, slopes, strict=True)]).imag * 1e80
    )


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


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def mttf(*, lambda_, p, repair, T=None, mu=None, sigma=None):
    """mttf: the mean time to the first failure.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = _transform(repair, [0, lambda_])
    v2 = v1 * lambda_
    v3 = p * lambda_ / (v2 + _transform(repair, [lambda_]))
    v4 = 1 / ((1 - p) * lambda_ + v3 * v2)
    return v4 + v1 * (v3 * v4)


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def variance(*, lambda_, p, repair, T=None, mu=None, sigma=None):
    """variance: the variance of the time to the first failure.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = p * lambda_
    v2 = _transform(repair, [0, lambda_])
    v3 = v2 * lambda_
    v4 = v3 + _transform(repair, [lambda_])
    v5 = v1 / v4
    v6 = _transform(repair, [0, lambda_, lambda_])
    v7 = -v6 * lambda_ + v2
    v8 = (v7 - _transform(repair, [lambda_, lambda_])) / (v4 * v4)
    v9 = v1 * v8
    v10 = (1 - p) * lambda_ + v5 * v3
    v11 = (1 + v5 * v7 - v9 * v3) / (v10 * v10)
    v12 = 1 / v10
    v13 = v5 * v12
    v14 = 2 * (-v11 + v2 * (-v5 * v11 - v9 * v12) - v6 * v13)
    v15 = v12 + v2 * v13
    return -v14 - v15 * v15


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def frequency(*, lambda_, p, repair, sigma, T=None, mu=None):
    """frequency: failures per unit time in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = _transform(repair, [0, lambda_])
    v2 = (1 - p) * lambda_
    v3 = v2 / sigma
    v4 = p * lambda_ + v3 * sigma
    v5 = v4 / _transform(repair, [lambda_])
    v6 = v1 + lambda_ * _transform(repair, [0, 0, lambda_])
    v7 = 1 / (1 + v3 + v5 * v6)
    return lambda_ * v1 * (v5 * v7) + v2 * v7


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def mut(*, lambda_, p, repair, sigma, T=None, mu=None):
    """mut: the mean up time in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_
    v2 = v1 / sigma
    v3 = p * lambda_ + v2 * sigma
    v4 = v3 / _transform(repair, [lambda_])
    v5 = _transform(repair, [0, lambda_])
    v6 = v5 + lambda_ * _transform(repair, [0, 0, lambda_])
    v7 = 1 / (1 + v2 + v4 * v6)
    v8 = v4 * v7
    return (v7 + v5 * v8) / (lambda_ * v5 * v8 + v1 * v7)


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def mdt(*, lambda_, p, repair, sigma, T=None, mu=None):
    """mdt: the mean down time in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = lambda_ * _transform(repair, [0, 0, lambda_])
    v2 = (1 - p) * lambda_
    v3 = v2 / sigma
    v4 = p * lambda_ + v3 * sigma
    v5 = v4 / _transform(repair, [lambda_])
    v6 = _transform(repair, [0, lambda_])
    v7 = 1 / (1 + v3 + v5 * (v6 + v1))
    v8 = v5 * v7
    return (v1 * v8 + v3 * v7) / (lambda_ * v6 * v8 + v2 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def availability_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = p * lambda_ + v1 * sigma
    v3 = s + lambda_
    v4 = _transform(repair, [0, v3])
    v5 = lambda_ * _transform(repair, [0, s, v3]) * s
    v6 = v4 * s + v5
    v7 = v2 / (v6 + _transform(repair, [v3]))
    v8 = 1 / (s + v1 * s + v7 * v6)
    return v8 + v4 * (v7 * v8)


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def availability_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """availability(inf): the probability that the system is up, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = p * lambda_ + v1 * sigma
    v3 = v2 / _transform(repair, [lambda_])
    v4 = _transform(repair, [0, lambda_])
    v5 = v4 + lambda_ * _transform(repair, [0, 0, lambda_])
    v6 = 1 / (1 + v1 + v3 * v5)
    return v6 + v4 * (v3 * v6)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def unavailability_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(repair, [0, s, v1])
    v3 = (1 - p) * lambda_ / (s + sigma)
    v4 = p * lambda_ + v3 * sigma
    v5 = _transform(repair, [0, v1]) * s + v2 * s
    v6 = v4 / (v5 + _transform(repair, [v1]))
    v7 = 1 / (s + v3 * s + v6 * v5)
    return v2 * (v6 * v7) + v3 * v7


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def unavailability_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = lambda_ * _transform(repair, [0, 0, lambda_])
    v2 = (1 - p) * lambda_ / sigma
    v3 = p * lambda_ + v2 * sigma
    v4 = v3 / _transform(repair, [lambda_])
    v5 = v4 * (_transform(repair, [0, lambda_]) + v1)
    v6 = 1 / (1 + v2 + v5)
    return v1 * (v4 * v6) + v2 * v6


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def reliability_laplace(*, s, lambda_, p, repair, T=None, mu=None, sigma=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = s + lambda_
    v2 = _transform(repair, [0, v1])
    v3 = v2 * lambda_ + v2 * s
    v4 = p * lambda_ / (v3 + _transform(repair, [v1]))
    v5 = 1 / ((1 - p) * lambda_ + s + v4 * v3)
    return v5 + v2 * (v4 * v5)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def unreliability_laplace(*, s, lambda_, p, repair, T=None, mu=None, sigma=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = s + lambda_
    v2 = _transform(repair, [0, v1])
    v3 = v2 * lambda_
    v4 = v3 + v2 * s
    v5 = p * lambda_ / (v4 + _transform(repair, [v1]))
    v6 = (1 - p) * lambda_
    v7 = 1 / (v6 + s + v5 * v4)
    return (v3 * (v5 * v7) + v6 * v7) / s


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def uptime_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = p * lambda_ + v1 * sigma
    v3 = s + lambda_
    v4 = _transform(repair, [0, v3])
    v5 = lambda_ * _transform(repair, [0, s, v3]) * s
    v6 = v4 * s + v5
    v7 = v2 / (v6 + _transform(repair, [v3]))
    v8 = 1 / (s + v1 * s + v7 * v6)
    return (v8 + v4 * (v7 * v8)) / s


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def busy(*, lambda_, p, repair, sigma, T=None, mu=None):
    """busy: P_1(inf) + P_2(inf).

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = _transform(repair, [0, lambda_])
    v2 = (1 - p) * lambda_ / sigma
    v3 = p * lambda_ + v2 * sigma
    v4 = v3 / _transform(repair, [lambda_])
    v5 = lambda_ * _transform(repair, [0, 0, lambda_])
    v6 = v4 * (1 / (1 + v2 + v4 * (v1 + v5)))
    return v1 * v6 + v5 * v6


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_0_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """P_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = p * lambda_ + v1 * sigma
    v3 = s + lambda_
    v4 = lambda_ * _transform(repair, [0, s, v3]) * s
    v5 = _transform(repair, [0, v3]) * s + v4
    v6 = v2 / (v5 + _transform(repair, [v3])) * v5
    return 1 / (s + v1 * s + v6)


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_0_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """P_0(inf): the probability of this state, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = p * lambda_ + v1 * sigma
    v3 = lambda_ * _transform(repair, [0, 0, lambda_])
    v4 = _transform(repair, [0, lambda_]) + v3
    v5 = 1 + v1 + v2 / _transform(repair, [lambda_]) * v4
    return 1 / v5


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_1_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = s + lambda_
    v2 = _transform(repair, [0, v1])
    v3 = (1 - p) * lambda_ / (s + sigma)
    v4 = p * lambda_ + v3 * sigma
    v5 = lambda_ * _transform(repair, [0, s, v1]) * s
    v6 = v2 * s + v5
    v7 = v4 / (v6 + _transform(repair, [v1]))
    return v2 * (v7 * (1 / (s + v3 * s + v7 * v6)))


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_1_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """P_1(inf): the probability of this state, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = _transform(repair, [0, lambda_])
    v2 = (1 - p) * lambda_ / sigma
    v3 = p * lambda_ + v2 * sigma
    v4 = v3 / _transform(repair, [lambda_])
    v5 = v1 + lambda_ * _transform(repair, [0, 0, lambda_])
    return v1 * (v4 * (1 / (1 + v2 + v4 * v5)))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_2_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """P_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(repair, [0, s, v1])
    v3 = (1 - p) * lambda_ / (s + sigma)
    v4 = p * lambda_ + v3 * sigma
    v5 = _transform(repair, [0, v1]) * s + v2 * s
    v6 = v4 / (v5 + _transform(repair, [v1]))
    return v2 * (v6 * (1 / (s + v3 * s + v6 * v5)))


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_2_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """P_2(inf): the probability of this state, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = lambda_ * _transform(repair, [0, 0, lambda_])
    v2 = (1 - p) * lambda_ / sigma
    v3 = p * lambda_ + v2 * sigma
    v4 = v3 / _transform(repair, [lambda_])
    v5 = v4 * (_transform(repair, [0, lambda_]) + v1)
    return v1 * (v4 * (1 / (1 + v2 + v5)))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_3_laplace(*, s, lambda_, p, repair, sigma, T=None, mu=None):
    """P_3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = p * lambda_ + v1 * sigma
    v3 = s + lambda_
    v4 = lambda_ * _transform(repair, [0, s, v3]) * s
    v5 = _transform(repair, [0, v3]) * s + v4
    v6 = v2 / (v5 + _transform(repair, [v3])) * v5
    return v1 * (1 / (s + v1 * s + v6))


@_Broadcast(
    {
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "repair": _law,
        "sigma": _positive,
    },
)
def P_3_inf(*, lambda_, p, repair, sigma, T=None, mu=None):
    """P_3(inf): the probability of this state, in the long run.

    lambda_: 0 or more
    p: from 0 to 1
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = p * lambda_ + v1 * sigma
    v3 = lambda_ * _transform(repair, [0, 0, lambda_])
    v4 = _transform(repair, [0, lambda_]) + v3
    v5 = 1 + v1 + v2 / _transform(repair, [lambda_]) * v4
    return v1 * (1 / v5)


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mttf_exponential(*, lambda_, mu, p, T=None, sigma=None):
    """mttf: the mean time to the first failure.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = p * lambda_ / (lambda_ + mu)
    v2 = 1 / ((1 - p) * lambda_ + v1 * lambda_)
    return v2 + v1 * v2


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def variance_exponential(*, lambda_, mu, p, T=None, sigma=None):
    """variance: the variance of the time to the first failure.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = p * lambda_
    v2 = lambda_ + mu
    v3 = v1 / v2
    v4 = v1 * (1 / (v2 * v2))
    v5 = (1 - p) * lambda_ + v3 * lambda_
    v6 = (1 + v3 - v4 * lambda_) / (v5 * v5)
    v7 = 1 / v5
    v8 = v7 + v3 * v7
    return -2 * (-v6 + (-v3 * v6 - v4 * v7)) - v8 * v8


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def frequency_exponential(*, lambda_, mu, p, sigma, T=None):
    """frequency: failures per unit time in the long run.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_
    v2 = v1 / sigma
    v3 = 1 / mu
    v4 = (p * lambda_ + v2 * sigma) * v3
    v5 = 1 / (1 + v2 + v4 * (1 + lambda_ * v3))
    return lambda_ * (v4 * v5) + v1 * v5


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mut_exponential(*, lambda_, mu, p, sigma, T=None):
    """mut: the mean up time in the long run.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_
    v2 = v1 / sigma
    v3 = 1 / mu
    v4 = (p * lambda_ + v2 * sigma) * v3
    v5 = 1 / (1 + v2 + v4 * (1 + lambda_ * v3))
    v6 = v4 * v5
    return (v5 + v6) / (lambda_ * v6 + v1 * v5)


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mdt_exponential(*, lambda_, mu, p, sigma, T=None):
    """mdt: the mean down time in the long run.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = 1 / mu
    v2 = lambda_ * v1
    v3 = (1 - p) * lambda_
    v4 = v3 / sigma
    v5 = (p * lambda_ + v4 * sigma) * v1
    v6 = 1 / (1 + v4 + v5 * (1 + v2))
    v7 = v5 * v6
    return (v2 * v7 + v4 * v6) / (lambda_ * v7 + v3 * v6)


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def availability_exponential(*, t, lambda_, mu, p, sigma, T=None):
    """availability(t): the probability that the system is up.

    In the case exponential: repair = exponential(mu).

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return (_transient(t, 0, [0, 3, 0, 1, 1, 0, 1, 2, 2, 1, 3, 1], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, sigma]))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def availability_laplace_exponential(*, s, lambda_, mu, p, sigma, T=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case exponential: repair = exponential(mu).

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = s + lambda_ / (s + mu) * s
    v3 = (p * lambda_ + v1 * sigma) / (v2 + mu)
    v4 = 1 / (s + v1 * s + v3 * v2)
    return v4 + v3 * v4


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def availability_inf_exponential(*, lambda_, mu, p, sigma, T=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = 1 / mu
    v3 = (p * lambda_ + v1 * sigma) * v2
    v4 = 1 / (1 + v1 + v3 * (1 + lambda_ * v2))
    return v4 + v3 * v4


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def unavailability_exponential(*, t, lambda_, mu, p, sigma, T=None):
    """unavailability(t): the probability that the system is down.

    In the case exponential: repair = exponential(mu).

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return (_transient(t, 0, [0, 3, 0, 1, 1, 0, 1, 2, 2, 1, 3, 1], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, sigma]))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unavailability_laplace_exponential(*, s, lambda_, mu, p, sigma, T=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case exponential: repair = exponential(mu).

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = lambda_ / (s + mu)
    v2 = (1 - p) * lambda_ / (s + sigma)
    v3 = s + v1 * s
    v4 = (p * lambda_ + v2 * sigma) / (v3 + mu)
    v5 = 1 / (s + v2 * s + v4 * v3)
    return v1 * (v4 * v5) + v2 * v5


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def unavailability_inf_exponential(*, lambda_, mu, p, sigma, T=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = 1 / mu
    v2 = lambda_ * v1
    v3 = (1 - p) * lambda_ / sigma
    v4 = (p * lambda_ + v3 * sigma) * v1
    v5 = 1 / (1 + v3 + v4 * (1 + v2))
    return v2 * (v4 * v5) + v3 * v5


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def reliability_exponential(*, t, lambda_, mu, p, T=None, sigma=None):
    """reliability(t): the probability of no failure so far.

    In the case exponential: repair = exponential(mu).

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, v1, lambda_, v2, mu])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def reliability_laplace_exponential(*, s, lambda_, mu, p, T=None, sigma=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case exponential: repair = exponential(mu).

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = lambda_ + s
    v2 = p * lambda_ / (v1 + mu)
    v3 = 1 / ((1 - p) * lambda_ + s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def unreliability_exponential(*, t, lambda_, mu, p, T=None, sigma=None):
    """unreliability(t): the probability of a failure so far.

    In the case exponential: repair = exponential(mu).

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = (1 - p) * lambda_
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, v1, lambda_, v1, lambda_, p * lambda_, mu])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unreliability_laplace_exponential(*, s, lambda_, mu, p, T=None, sigma=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case exponential: repair = exponential(mu).

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, sigma
    """
    v1 = lambda_ + s
    v2 = p * lambda_ / (v1 + mu)
    v3 = (1 - p) * lambda_
    v4 = 1 / (v3 + s + v2 * v1)
    return (lambda_ * (v2 * v4) + v3 * v4) / s


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def uptime_exponential(*, t, lambda_, mu, p, sigma, T=None):
    """uptime(t): the expected time spent up so far.

    In the case exponential: repair = exponential(mu).

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return (_transient(t, 1, [0, 3, 0, 1, 1, 0, 1, 2, 2, 1, 3, 1], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, sigma]))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def uptime_laplace_exponential(*, s, lambda_, mu, p, sigma, T=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case exponential: repair = exponential(mu).

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = s + lambda_ / (s + mu) * s
    v3 = (p * lambda_ + v1 * sigma) / (v2 + mu)
    v4 = 1 / (s + v1 * s + v3 * v2)
    return (v4 + v3 * v4) / s


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def busy_exponential(*, lambda_, mu, p, sigma, T=None):
    """busy: P_1(inf) + P_2(inf).

    In the case exponential: repair = exponential(mu).

    lambda_: 0 or more
    mu: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = 1 / mu
    v3 = (p * lambda_ + v1 * sigma) * v2
    v4 = lambda_ * v2
    v5 = v3 * (1 / (1 + v1 + v3 * (1 + v4)))
    return v5 + v4 * v5


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mttf_fixed(*, T, lambda_, p, mu=None, sigma=None):
    """mttf: the mean time to the first failure.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: mu, sigma
    """
    v1 = _deterministic_law([0, lambda_], T)
    v2 = v1 * lambda_
    v3 = p * lambda_ / (v2 + _deterministic_law([lambda_], T))
    v4 = 1 / ((1 - p) * lambda_ + v3 * v2)
    return v4 + v1 * (v3 * v4)


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def variance_fixed(*, T, lambda_, p, mu=None, sigma=None):
    """variance: the variance of the time to the first failure.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: mu, sigma
    """
    v1 = p * lambda_
    v2 = _deterministic_law([0, lambda_], T)
    v3 = v2 * lambda_
    v4 = v3 + _deterministic_law([lambda_], T)
    v5 = v1 / v4
    v6 = _deterministic_law([0, lambda_, lambda_], T)
    v7 = -v6 * lambda_ + v2
    v8 = (v7 - _deterministic_law([lambda_, lambda_], T)) / (v4 * v4)
    v9 = v1 * v8
    v10 = (1 - p) * lambda_ + v5 * v3
    v11 = (1 + v5 * v7 - v9 * v3) / (v10 * v10)
    v12 = 1 / v10
    v13 = v5 * v12
    v14 = 2 * (-v11 + v2 * (-v5 * v11 - v9 * v12) - v6 * v13)
    v15 = v12 + v2 * v13
    return -v14 - v15 * v15


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def frequency_fixed(*, T, lambda_, p, sigma, mu=None):
    """frequency: failures per unit time in the long run.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = _deterministic_law([0, lambda_], T)
    v2 = (1 - p) * lambda_
    v3 = v2 / sigma
    v4 = _deterministic_law([lambda_], T)
    v5 = (p * lambda_ + v3 * sigma) / v4
    v6 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v7 = 1 / (1 + v3 + v5 * (v1 + v6))
    return lambda_ * v1 * (v5 * v7) + v2 * v7


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mut_fixed(*, T, lambda_, p, sigma, mu=None):
    """mut: the mean up time in the long run.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = (1 - p) * lambda_
    v2 = v1 / sigma
    v3 = _deterministic_law([lambda_], T)
    v4 = (p * lambda_ + v2 * sigma) / v3
    v5 = _deterministic_law([0, lambda_], T)
    v6 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v7 = 1 / (1 + v2 + v4 * (v5 + v6))
    v8 = v4 * v7
    return (v7 + v5 * v8) / (lambda_ * v5 * v8 + v1 * v7)


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mdt_fixed(*, T, lambda_, p, sigma, mu=None):
    """mdt: the mean down time in the long run.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v2 = (1 - p) * lambda_
    v3 = v2 / sigma
    v4 = _deterministic_law([lambda_], T)
    v5 = (p * lambda_ + v3 * sigma) / v4
    v6 = _deterministic_law([0, lambda_], T)
    v7 = 1 / (1 + v3 + v5 * (v6 + v1))
    v8 = v5 * v7
    return (v1 * v8 + v3 * v7) / (lambda_ * v6 * v8 + v2 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def availability_laplace_fixed(*, s, T, lambda_, p, sigma, mu=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case fixed: repair = deterministic(T).

    s: the Laplace variable, real or complex
    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = s + lambda_
    v3 = _deterministic_law([0, v2], T)
    v4 = lambda_ * _deterministic_law([0, s, v2], T) * s
    v5 = v3 * s + v4
    v6 = v5 + _deterministic_law([v2], T)
    v7 = (p * lambda_ + v1 * sigma) / v6
    v8 = 1 / (s + v1 * s + v7 * v5)
    return v8 + v3 * (v7 * v8)


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def availability_inf_fixed(*, T, lambda_, p, sigma, mu=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = (1 - p) * lambda_ / sigma
    v2 = _deterministic_law([lambda_], T)
    v3 = (p * lambda_ + v1 * sigma) / v2
    v4 = _deterministic_law([0, lambda_], T)
    v5 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v6 = 1 / (1 + v1 + v3 * (v4 + v5))
    return v6 + v4 * (v3 * v6)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unavailability_laplace_fixed(*, s, T, lambda_, p, sigma, mu=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case fixed: repair = deterministic(T).

    s: the Laplace variable, real or complex
    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = s + lambda_
    v2 = lambda_ * _deterministic_law([0, s, v1], T)
    v3 = (1 - p) * lambda_ / (s + sigma)
    v4 = _deterministic_law([0, v1], T) * s + v2 * s
    v5 = v4 + _deterministic_law([v1], T)
    v6 = (p * lambda_ + v3 * sigma) / v5
    v7 = 1 / (s + v3 * s + v6 * v4)
    return v2 * (v6 * v7) + v3 * v7


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def unavailability_inf_fixed(*, T, lambda_, p, sigma, mu=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v2 = (1 - p) * lambda_ / sigma
    v3 = _deterministic_law([lambda_], T)
    v4 = (p * lambda_ + v2 * sigma) / v3
    v5 = v4 * (_deterministic_law([0, lambda_], T) + v1)
    v6 = 1 / (1 + v2 + v5)
    return v1 * (v4 * v6) + v2 * v6


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def reliability_laplace_fixed(*, s, T, lambda_, p, mu=None, sigma=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case fixed: repair = deterministic(T).

    s: the Laplace variable, real or complex
    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: mu, sigma
    """
    v1 = s + lambda_
    v2 = _deterministic_law([0, v1], T)
    v3 = v2 * lambda_ + v2 * s
    v4 = p * lambda_ / (v3 + _deterministic_law([v1], T))
    v5 = 1 / ((1 - p) * lambda_ + s + v4 * v3)
    return v5 + v2 * (v4 * v5)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unreliability_laplace_fixed(*, s, T, lambda_, p, mu=None, sigma=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case fixed: repair = deterministic(T).

    s: the Laplace variable, real or complex
    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: mu, sigma
    """
    v1 = s + lambda_
    v2 = _deterministic_law([0, v1], T)
    v3 = v2 * lambda_
    v4 = v3 + v2 * s
    v5 = p * lambda_ / (v4 + _deterministic_law([v1], T))
    v6 = (1 - p) * lambda_
    v7 = 1 / (v6 + s + v5 * v4)
    return (v3 * (v5 * v7) + v6 * v7) / s


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def uptime_laplace_fixed(*, s, T, lambda_, p, sigma, mu=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case fixed: repair = deterministic(T).

    s: the Laplace variable, real or complex
    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = (1 - p) * lambda_ / (s + sigma)
    v2 = s + lambda_
    v3 = _deterministic_law([0, v2], T)
    v4 = lambda_ * _deterministic_law([0, s, v2], T) * s
    v5 = v3 * s + v4
    v6 = v5 + _deterministic_law([v2], T)
    v7 = (p * lambda_ + v1 * sigma) / v6
    v8 = 1 / (s + v1 * s + v7 * v5)
    return (v8 + v3 * (v7 * v8)) / s


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def busy_fixed(*, T, lambda_, p, sigma, mu=None):
    """busy: P_1(inf) + P_2(inf).

    In the case fixed: repair = deterministic(T).

    T: 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: mu
    """
    v1 = _deterministic_law([0, lambda_], T)
    v2 = (1 - p) * lambda_ / sigma
    v3 = _deterministic_law([lambda_], T)
    v4 = (p * lambda_ + v2 * sigma) / v3
    v5 = lambda_ * _deterministic_law([0, 0, lambda_], T)
    v6 = v4 * (1 / (1 + v2 + v4 * (v1 + v5)))
    return v1 * v6 + v5 * v6


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def mttf_no_repair(*, lambda_, p, T=None, mu=None, sigma=None):
    """mttf: the mean time to the first failure.

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = 1 / ((1 - p) * lambda_ + p * lambda_)
    return v1 + p * v1


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def variance_no_repair(*, lambda_, p, T=None, mu=None, sigma=None):
    """variance: the variance of the time to the first failure.

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = p * lambda_
    v2 = v1 * (1 / (lambda_ * lambda_))
    v3 = (1 - p) * lambda_ + v1
    v4 = (1 + p - v2 * lambda_) / (v3 * v3)
    v5 = 1 / v3
    v6 = v5 + p * v5
    return -2 * (-v4 + (-p * v4 - v2 * v5)) - v6 * v6


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def frequency_no_repair(*, lambda_, p, sigma, T=None, mu=None):
    """frequency: failures per unit time in the long run.

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = 1 / lambda_
    v2 = 0 + 0 * v1 + 0 * (lambda_ / sigma)
    v3 = sigma * v1 * lambda_
    v4 = p * lambda_ + (1 - p) * lambda_ / v3 * v3
    return v2 + 0 / v4


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def availability_no_repair(*, t, lambda_, p, sigma, T=None, mu=None):
    """availability(t): the probability that the system is up.

    In the case no_repair: repair = never.

    t: time, 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return _transient(t, 0, [0, 3, 0, 1, 1, 2, 3, 1], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, lambda_, sigma])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def availability_laplace_no_repair(*, s, lambda_, p, sigma, T=None, mu=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_repair: repair = never.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = s + lambda_ / s * s
    v2 = 1 / v1
    v3 = p * lambda_ * v2
    v4 = sigma * v2
    v5 = s + v4 * v1
    v6 = (1 - p) * lambda_ / v5
    v7 = 1 / (s + v3 * v1 + v6 * v5)
    return v7 + (v3 * v7 + v4 * (v6 * v7))


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def availability_inf_no_repair(*, lambda_, p, sigma, T=None, mu=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = 1 / lambda_
    v2 = 0 + 0 * v1 + 0 * (lambda_ / sigma)
    v3 = sigma * v1 * lambda_
    v4 = p * lambda_ + (1 - p) * lambda_ / v3 * v3
    return v2 + 0 / v4


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def unavailability_no_repair(*, t, lambda_, p, sigma, T=None, mu=None):
    """unavailability(t): the probability that the system is down.

    In the case no_repair: repair = never.

    t: time, 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return _transient(t, 0, [0, 3, 0, 1, 1, 2, 3, 1], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, lambda_, sigma])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unavailability_laplace_no_repair(*, s, lambda_, p, sigma, T=None, mu=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_repair: repair = never.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = lambda_ / s
    v2 = s + v1 * s
    v3 = 1 / v2
    v4 = p * lambda_ * v3
    v5 = sigma * v3
    v6 = s + v5 * v2
    v7 = (1 - p) * lambda_ / v6
    v8 = 1 / (s + v4 * v2 + v7 * v6)
    v9 = v7 * v8
    return v1 * (v4 * v8 + v5 * v9) + v9


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def unavailability_inf_no_repair(*, lambda_, p, sigma, T=None, mu=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = sigma / lambda_
    v2 = v1 * lambda_
    v3 = (1 - p) * lambda_ / v2
    v4 = 1 / (p * lambda_ + v3 * v2)
    return lambda_ * (p * v4 + v1 * (v3 * v4))


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def reliability_no_repair(*, t, lambda_, p, T=None, mu=None, sigma=None):
    """reliability(t): the probability of no failure so far.

    In the case no_repair: repair = never.

    t: time, 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    return _transient_slope(t, 0, [], [1, 1, lambda_], [0, 1, (1 - p) * lambda_ - lambda_])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def reliability_laplace_no_repair(*, s, lambda_, p, T=None, mu=None, sigma=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_repair: repair = never.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = lambda_ + s
    v2 = p * lambda_ / v1
    v3 = 1 / ((1 - p) * lambda_ + s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def unreliability_no_repair(*, t, lambda_, p, T=None, mu=None, sigma=None):
    """unreliability(t): the probability of a failure so far.

    In the case no_repair: repair = never.

    t: time, 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = (1 - p) * lambda_
    return _transient_slope(t, 1, [], [1, lambda_, lambda_], [0, v1, v1 - lambda_])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def unreliability_laplace_no_repair(*, s, lambda_, p, T=None, mu=None, sigma=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_repair: repair = never.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    Accepted, with no effect on the value: T, mu, sigma
    """
    v1 = lambda_ + s
    v2 = p * lambda_ / v1
    v3 = (1 - p) * lambda_
    v4 = 1 / (v3 + s + v2 * v1)
    return (lambda_ * (v2 * v4) + v3 * v4) / s


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
    block=32768,
)
def uptime_no_repair(*, t, lambda_, p, sigma, T=None, mu=None):
    """uptime(t): the expected time spent up so far.

    In the case no_repair: repair = never.

    t: time, 0 or more
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = (1 - p) * lambda_
    v2 = p * lambda_
    return _transient(t, 1, [0, 3, 0, 1, 1, 2, 3, 1], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, lambda_, sigma])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "p": _probability,
        "sigma": _positive,
    },
)
def uptime_laplace_no_repair(*, s, lambda_, p, sigma, T=None, mu=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_repair: repair = never.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = 1 / s
    v2 = s + lambda_ * v1 * s
    v3 = 1 / v2
    v4 = p * lambda_ * v3
    v5 = sigma * v3
    v6 = s + v5 * v2
    v7 = (1 - p) * lambda_ / v6
    v8 = 1 / (s + v4 * v2 + v7 * v6)
    return (v8 + (v4 * v8 + v5 * (v7 * v8))) * v1


@_Broadcast({"T": _positive, "lambda_": _positive, "mu": _positive, "p": _probability, "sigma": _positive})
def busy_no_repair(*, lambda_, p, sigma, T=None, mu=None):
    """busy: P_1(inf) + P_2(inf).

    In the case no_repair: repair = never.

    lambda_: 0 or more
    p: from 0 to 1
    sigma: 0 or more
    Accepted, with no effect on the value: T, mu
    """
    v1 = sigma / lambda_
    v2 = v1 * lambda_
    v3 = (1 - p) * lambda_ / v2
    v4 = 1 / (p * lambda_ + v3 * v2)
    return lambda_ * (p * v4 + v1 * (v3 * v4))


@_Broadcast({"repair": _law})
def mttf_example(*, repair):
    """mttf: the mean time to the first failure.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(repair, [0, 0.2])
    v2 = 0.2 * v1
    v3 = 0.19 / (v2 + _transform(repair, [0.2]))
    v4 = 1 / (0.01 + v3 * v2)
    return v4 + v1 * (v3 * v4)


@_Broadcast({"repair": _law})
def variance_example(*, repair):
    """variance: the variance of the time to the first failure.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(repair, [0, 0.2])
    v2 = 0.2 * v1
    v3 = v2 + _transform(repair, [0.2])
    v4 = 0.19 / v3
    v5 = _transform(repair, [0, 0.2, 0.2])
    v6 = -0.2 * v5 + v1
    v7 = 0.19 * ((v6 - _transform(repair, [0.2, 0.2])) / (v3 * v3))
    v8 = 0.01 + v4 * v2
    v9 = (1 + v4 * v6 - v7 * v2) / (v8 * v8)
    v10 = 1 / v8
    v11 = v4 * v10
    v12 = 2 * (-v9 + v1 * (-v4 * v9 - v7 * v10) - v5 * v11)
    v13 = v10 + v1 * v11
    return -v12 - v13 * v13


@_Broadcast({"repair": _law})
def frequency_example(*, repair):
    """frequency: failures per unit time in the long run.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(repair, [0, 0.2])
    v2 = 0.2 / _transform(repair, [0.2])
    v3 = v2 * (v1 + 0.2 * _transform(repair, [0, 0, 0.2]))
    v4 = 1 / (1.0025 + v3)
    return 0.2 * v1 * (v2 * v4) + 0.01 * v4


@_Broadcast({"repair": _law})
def mut_example(*, repair):
    """mut: the mean up time in the long run.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.2 / _transform(repair, [0.2])
    v2 = _transform(repair, [0, 0.2])
    v3 = v1 * (v2 + 0.2 * _transform(repair, [0, 0, 0.2]))
    v4 = 1 / (1.0025 + v3)
    v5 = v1 * v4
    return (v4 + v2 * v5) / (0.2 * v2 * v5 + 0.01 * v4)


@_Broadcast({"repair": _law})
def mdt_example(*, repair):
    """mdt: the mean down time in the long run.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.2 * _transform(repair, [0, 0, 0.2])
    v2 = 0.2 / _transform(repair, [0.2])
    v3 = _transform(repair, [0, 0.2])
    v4 = 1 / (1.0025 + v2 * (v3 + v1))
    v5 = v2 * v4
    v6 = 0.2 * v3 * v5 + 0.01 * v4
    return (v1 * v5 + 0.0025 * v4) / v6


@_Broadcast({"s": _laplace, "repair": _law})
def availability_laplace_example(*, s, repair):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    s: the Laplace variable, real or complex
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.01 / (s + 4)
    v2 = s + 0.2
    v3 = _transform(repair, [0, v2])
    v4 = v3 * s + 0.2 * _transform(repair, [0, s, v2]) * s
    v5 = (0.19 + 4 * v1) / (v4 + _transform(repair, [v2]))
    v6 = 1 / (s + v1 * s + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast({"repair": _law})
def availability_inf_example(*, repair):
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.2 / _transform(repair, [0.2])
    v2 = _transform(repair, [0, 0.2])
    v3 = v1 * (v2 + 0.2 * _transform(repair, [0, 0, 0.2]))
    v4 = 1 / (1.0025 + v3)
    return v4 + v2 * (v1 * v4)


@_Broadcast({"s": _laplace, "repair": _law})
def unavailability_laplace_example(*, s, repair):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    s: the Laplace variable, real or complex
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.2
    v2 = 0.2 * _transform(repair, [0, s, v1])
    v3 = 0.01 / (s + 4)
    v4 = _transform(repair, [0, v1]) * s + v2 * s
    v5 = (0.19 + 4 * v3) / (v4 + _transform(repair, [v1]))
    v6 = 1 / (s + v3 * s + v5 * v4)
    return v2 * (v5 * v6) + v3 * v6


@_Broadcast({"repair": _law})
def unavailability_inf_example(*, repair):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.2 * _transform(repair, [0, 0, 0.2])
    v2 = 0.2 / _transform(repair, [0.2])
    v3 = 1.0025 + v2 * (_transform(repair, [0, 0.2]) + v1)
    v4 = 1 / v3
    return v1 * (v2 * v4) + 0.0025 * v4


@_Broadcast({"s": _laplace, "repair": _law})
def reliability_laplace_example(*, s, repair):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    s: the Laplace variable, real or complex
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.2
    v2 = _transform(repair, [0, v1])
    v3 = 0.2 * v2 + v2 * s
    v4 = 0.19 / (v3 + _transform(repair, [v1]))
    v5 = 1 / (0.01 + s + v4 * v3)
    return v5 + v2 * (v4 * v5)


@_Broadcast({"s": _laplace, "repair": _law})
def unreliability_laplace_example(*, s, repair):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    s: the Laplace variable, real or complex
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.2
    v2 = _transform(repair, [0, v1])
    v3 = 0.2 * v2
    v4 = v3 + v2 * s
    v5 = 0.19 / (v4 + _transform(repair, [v1]))
    v6 = 1 / (0.01 + s + v5 * v4)
    return (v3 * (v5 * v6) + 0.01 * v6) / s


@_Broadcast({"s": _laplace, "repair": _law})
def uptime_laplace_example(*, s, repair):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    s: the Laplace variable, real or complex
    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.01 / (s + 4)
    v2 = s + 0.2
    v3 = _transform(repair, [0, v2])
    v4 = v3 * s + 0.2 * _transform(repair, [0, s, v2]) * s
    v5 = (0.19 + 4 * v1) / (v4 + _transform(repair, [v2]))
    v6 = 1 / (s + v1 * s + v5 * v4)
    return (v6 + v3 * (v5 * v6)) / s


@_Broadcast({"repair": _law})
def busy_example(*, repair):
    """busy: P_1(inf) + P_2(inf).

    In the case example: lambda = 0.2; sigma = 4; p = 0.95; mu = 0.5; T = 2.

    repair: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(repair, [0, 0.2])
    v2 = 0.2 / _transform(repair, [0.2])
    v3 = 0.2 * _transform(repair, [0, 0, 0.2])
    v4 = v2 * (1 / (1.0025 + v2 * (v1 + v3)))
    return v1 * v4 + v3 * v4
