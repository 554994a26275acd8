"""A parallel-series redundant system with three types of failure and waiting

S. Goel, A. Tyagi and S. Kumar, Operational Readiness of a P.S. Redundant System with Three Types of Failure and
Waiting Concept

Written by reliasym.

Left out: availability, unavailability, reliability, unreliability, uptime, H in the general model, case profit_data,
case variance_data, case one_unit, case two_units, case three_units: its transform is not rational in s; give
repair_1 an exponential, hyperexponential or Erlang law with a fixed k.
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
    "P_0_laplace",
    "P_0_inf",
    "P_1_laplace",
    "P_1_inf",
    "P_2_laplace",
    "P_2_inf",
    "P_3_laplace",
    "P_3_inf",
    "P_4_laplace",
    "P_4_inf",
    "P_5_laplace",
    "P_5_inf",
    "P_6_laplace",
    "P_6_inf",
    "P_7_laplace",
    "P_7_inf",
    "P_8_laplace",
    "P_8_inf",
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
    "H_exponential",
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
    "H_no_repair",
    "mttf_profit_data",
    "variance_profit_data",
    "frequency_profit_data",
    "mut_profit_data",
    "mdt_profit_data",
    "availability_laplace_profit_data",
    "availability_inf_profit_data",
    "unavailability_laplace_profit_data",
    "unavailability_inf_profit_data",
    "reliability_laplace_profit_data",
    "unreliability_laplace_profit_data",
    "uptime_laplace_profit_data",
    "mttf_variance_data",
    "variance_variance_data",
    "frequency_variance_data",
    "mut_variance_data",
    "mdt_variance_data",
    "availability_laplace_variance_data",
    "availability_inf_variance_data",
    "unavailability_laplace_variance_data",
    "unavailability_inf_variance_data",
    "reliability_laplace_variance_data",
    "unreliability_laplace_variance_data",
    "uptime_laplace_variance_data",
    "mttf_one_unit",
    "variance_one_unit",
    "frequency_one_unit",
    "mut_one_unit",
    "mdt_one_unit",
    "availability_laplace_one_unit",
    "availability_inf_one_unit",
    "unavailability_laplace_one_unit",
    "unavailability_inf_one_unit",
    "reliability_laplace_one_unit",
    "unreliability_laplace_one_unit",
    "uptime_laplace_one_unit",
    "mttf_two_units",
    "variance_two_units",
    "frequency_two_units",
    "mut_two_units",
    "mdt_two_units",
    "availability_laplace_two_units",
    "availability_inf_two_units",
    "unavailability_laplace_two_units",
    "unavailability_inf_two_units",
    "reliability_laplace_two_units",
    "unreliability_laplace_two_units",
    "uptime_laplace_two_units",
    "mttf_three_units",
    "variance_three_units",
    "frequency_three_units",
    "mut_three_units",
    "mdt_three_units",
    "availability_laplace_three_units",
    "availability_inf_three_units",
    "unavailability_laplace_three_units",
    "unavailability_inf_three_units",
    "reliability_laplace_three_units",
    "unreliability_laplace_three_units",
    "uptime_laplace_three_units",
    "mttf_erlang",
    "variance_erlang",
    "frequency_erlang",
    "mut_erlang",
    "mdt_erlang",
    "availability_erlang",
    "availability_laplace_erlang",
    "availability_inf_erlang",
    "unavailability_erlang",
    "unavailability_laplace_erlang",
    "unavailability_inf_erlang",
    "reliability_erlang",
    "reliability_laplace_erlang",
    "unreliability_erlang",
    "unreliability_laplace_erlang",
    "uptime_erlang",
    "uptime_laplace_erlang",
    "H_erlang",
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
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mttf(*, delta, lambda_M, lambda_m, lambda_m_p, n, repair_1, C_1=None, C_2=None, a=None, mu=None, repair_2=None):
    """mttf: the mean time to the first failure.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + v3 * n * lambda_M + v3 * delta
    v5 = 2 * lambda_m / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + delta + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def variance(*, delta, lambda_M, lambda_m, lambda_m_p, n, repair_1, C_1=None, C_2=None, a=None, mu=None, repair_2=None):
    """variance: the variance of the time to the first failure.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_m
    v2 = n * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = _transform(repair_1, [0, v3])
    v5 = v4 * lambda_m_p + v4 * n * lambda_M + v4 * delta
    v6 = v5 + _transform(repair_1, [v3])
    v7 = v1 / v6
    v8 = _transform(repair_1, [0, v3, v3])
    v9 = -v8 * lambda_m_p - v8 * n * lambda_M
    v10 = v9 - v8 * delta + v4
    v11 = v1 * ((v10 - _transform(repair_1, [v3, v3])) / (v6 * v6))
    v12 = v2 + delta + v7 * v5
    v13 = (1 + v7 * v10 - v11 * v5) / (v12 * v12)
    v14 = 1 / v12
    v15 = v7 * v14
    v16 = 2 * (-v13 + v4 * (-v7 * v13 - v11 * v14) - v8 * v15)
    v17 = v14 + v4 * v15
    return -v16 - v17 * v17


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def frequency(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = 1 / a
    v7 = v3 * n * lambda_M * v6
    v8 = v4 * v6
    v9 = _transform(repair_1, [v2]) + v7 * a + v8 * a
    v10 = 1 / mu
    v11 = v5 * v10
    v12 = 2 * lambda_m / (v9 + v11 * mu)
    v13 = v1 * v6 * (1 + a * _transform(repair_1, [0, 0]))
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v12 * (v3 + v7 * v14 + v8 * v14 + v11)
    v16 = 1 / (1 + v13 + delta * v10 + v15)
    return (v4 + v1 * v3 + v5) * (v12 * v16) + (v1 + delta) * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mut(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = v6 * n * lambda_M * v2
    v8 = v6 * lambda_m_p
    v9 = v8 * v2
    v10 = _transform(repair_1, [v5]) + v7 * a + v9 * a
    v11 = v6 * delta
    v12 = v11 * v4
    v13 = 2 * lambda_m / (v10 + v12 * mu)
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v13 * (v6 + v7 * v14 + v9 * v14 + v12)
    v16 = 1 / (1 + v3 + delta * v4 + v15)
    v17 = v13 * v16
    v18 = (v8 + v1 * v6 + v11) * v17 + (v1 + delta) * v16
    return (v16 + v6 * v17) / v18


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mdt(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 1 / a
    v6 = v4 * v5
    v7 = v3 * n * lambda_M * v5
    v2 = _transform(repair_1, [v2]) + v7 * a + v6 * a
    v8 = v3 * delta
    v9 = 1 / mu
    v10 = v8 * v9
    v2 = 2 * lambda_m / (v2 + v10 * mu)
    v5 = v1 * v5
    v11 = _transform(repair_1, [0, 0])
    v9 = delta * v9
    v12 = _transform(repair_2, [0, 0])
    v13 = 1 + a * v12
    v13 = v2 * (v3 + v7 * v13 + v6 * v13 + v10)
    v13 = 1 / (1 + v5 * (1 + a * v11) + v9 + v13)
    v2 = v2 * v13
    v6 = v6 * v2
    v7 = v7 * v2
    v5 = v5 * v13
    v7 = v6 + v12 * (a * v6) + v7 + v12 * (a * v7) + v5
    v8 = (v4 + v1 * v3 + v8) * v2 + (v1 + delta) * v13
    return (v7 + v11 * (a * v5) + (v9 * v13 + v10 * v2)) / v8


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = v9 * n * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return v22 + v9 * (v21 * v22)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = v6 * n * lambda_M * v2
    v8 = v6 * lambda_m_p * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = v6 * delta * v4
    v11 = 2 * lambda_m / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + delta * v4 + v13)
    return v14 + v6 * (v11 * v14)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    n,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s])
    v5 = v4 * s
    v6 = _transform(repair_2, [s])
    v7 = a / (v5 + v6)
    v5 = s + v7 * v5
    v6 = v7 * v6
    v8 = 1 / (v5 + v6)
    v9 = v3 * lambda_m_p * v8
    v8 = v3 * n * lambda_M * v8
    v10 = 1 / (s + mu)
    v11 = v3 * delta * v10
    v5 = v3 * s + v8 * v5 + v9 * v5 + v11 * s
    v6 = v5 + _transform(repair_1, [v2]) + v8 * v6 + v9 * v6
    v6 = 2 * lambda_m / (v6 + v11 * mu)
    v2 = _transform(repair_1, [0, s])
    v3 = v2 * s
    v12 = _transform(repair_1, [s])
    v13 = a / (v3 + v12)
    v3 = s + v13 * v3
    v12 = v1 / (v3 + v13 * v12)
    v10 = delta * v10
    v5 = 1 / (s + v12 * v3 + v10 * s + v6 * v5)
    v6 = v6 * v5
    v9 = v9 * v6
    v8 = v8 * v6
    v12 = v12 * v5
    v8 = v9 + v4 * (v7 * v9) + v8 + v4 * (v7 * v8) + v12
    return v8 + v2 * (v13 * v12) + (v10 * v5 + v11 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * lambda_m_p * v4
    v6 = v3 * n * lambda_M * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = delta * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    return v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + v3 * n * lambda_M + v3 * delta
    v5 = v4 + v3 * s
    v6 = 2 * lambda_m / (v5 + _transform(repair_1, [v2]))
    v7 = 1 / (v1 + delta + s + v6 * v5)
    return v7 + v3 * (v6 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = v4 + v3 * n * lambda_M + v5 + v3 * s
    v7 = 2 * lambda_m / (v6 + _transform(repair_1, [v2]))
    v8 = v1 + delta
    v9 = 1 / (v8 + s + v7 * v6)
    return ((v4 + v1 * v3 + v5) * (v7 * v9) + v8 * v9) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = v9 * n * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return (v22 + v9 * (v21 * v22)) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_0_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = v9 * n * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    return 1 / (v7 + 2 * lambda_m / (v20 + v18 * mu) * v19)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_0_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_0(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = v6 * n * lambda_M * v2
    v8 = v6 * lambda_m_p * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = v6 * delta * v4
    v11 = 2 * lambda_m / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    return 1 / (1 + v3 + delta * v4 + v13)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_1_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s]) * s
    v5 = _transform(repair_2, [s])
    v6 = a / (v4 + v5)
    v7 = s + v6 * v4
    v8 = v6 * v5
    v9 = 1 / (v7 + v8)
    v10 = v3 * n * lambda_M * v9
    v11 = v3 * lambda_m_p * v9
    v12 = 1 / (s + mu)
    v13 = v3 * delta * v12
    v14 = v3 * s + v10 * v7 + v11 * v7 + v13 * s
    v15 = v14 + _transform(repair_1, [v2]) + v10 * v8 + v11 * v8
    v16 = 2 * lambda_m / (v15 + v13 * mu)
    v17 = _transform(repair_1, [0, s]) * s
    v18 = _transform(repair_1, [s])
    v19 = a / (v17 + v18)
    v20 = s + v19 * v17
    v21 = s + v1 / (v20 + v19 * v18) * v20 + delta * v12 * s
    return v3 * (v16 * (1 / (v21 + v16 * v14)))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_1_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_1(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * n * lambda_M * v4
    v6 = v3 * lambda_m_p * v4
    v7 = _transform(repair_1, [v2]) + v5 * a + v6 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4 * (1 + a * _transform(repair_1, [0, 0]))
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v10 * (v3 + v5 * v12 + v6 * v12 + v9)
    return v3 * (v10 * (1 / (1 + v11 + delta * v8 + v13)))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_2_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s]) * s
    v5 = _transform(repair_2, [s])
    v6 = a / (v4 + v5)
    v7 = s + v6 * v4
    v8 = v6 * v5
    v9 = 1 / (v7 + v8)
    v10 = v3 * lambda_m_p * v9
    v11 = v3 * n * lambda_M * v9
    v12 = 1 / (s + mu)
    v13 = v3 * delta * v12
    v14 = v3 * s + v11 * v7 + v10 * v7 + v13 * s
    v15 = v14 + _transform(repair_1, [v2]) + v11 * v8 + v10 * v8
    v16 = 2 * lambda_m / (v15 + v13 * mu)
    v17 = _transform(repair_1, [0, s]) * s
    v18 = _transform(repair_1, [s])
    v19 = a / (v17 + v18)
    v20 = s + v19 * v17
    v21 = s + v1 / (v20 + v19 * v18) * v20 + delta * v12 * s
    return v10 * (v16 * (1 / (v21 + v16 * v14)))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_2_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_2(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * lambda_m_p * v4
    v6 = v3 * n * lambda_M * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4 * (1 + a * _transform(repair_1, [0, 0]))
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v10 * (v3 + v6 * v12 + v5 * v12 + v9)
    return v5 * (v10 * (1 / (1 + v11 + delta * v8 + v13)))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_3_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_2, [0, s])
    v2 = v1 * s
    v3 = _transform(repair_2, [s])
    v4 = a / (v2 + v3)
    v5 = n * lambda_M
    v6 = s + lambda_m_p + v5 + delta
    v7 = _transform(repair_1, [0, v6])
    v8 = s + v4 * v2
    v9 = v4 * v3
    v10 = 1 / (v8 + v9)
    v11 = v7 * lambda_m_p * v10
    v12 = v7 * n * lambda_M * v10
    v13 = 1 / (s + mu)
    v14 = v7 * delta * v13
    v15 = v7 * s + v12 * v8 + v11 * v8 + v14 * s
    v16 = v15 + _transform(repair_1, [v6]) + v12 * v9 + v11 * v9
    v17 = 2 * lambda_m / (v16 + v14 * mu)
    v18 = _transform(repair_1, [0, s]) * s
    v19 = _transform(repair_1, [s])
    v20 = a / (v18 + v19)
    v21 = s + v20 * v18
    v22 = s + v5 / (v21 + v20 * v19) * v21 + delta * v13 * s
    return v1 * (v4 * (v11 * (v17 * (1 / (v22 + v17 * v15)))))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_3_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_3(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_2, [0, 0])
    v2 = n * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = _transform(repair_1, [0, v3])
    v5 = 1 / a
    v6 = v4 * lambda_m_p * v5
    v7 = v4 * n * lambda_M * v5
    v8 = _transform(repair_1, [v3]) + v7 * a + v6 * a
    v9 = 1 / mu
    v10 = v4 * delta * v9
    v11 = 2 * lambda_m / (v8 + v10 * mu)
    v12 = v2 * v5 * (1 + a * _transform(repair_1, [0, 0]))
    v13 = 1 + a * v1
    v14 = v11 * (v4 + v7 * v13 + v6 * v13 + v10)
    v15 = a * (v6 * (v11 * (1 / (1 + v12 + delta * v9 + v14))))
    return v1 * v15


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_4_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_4^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s]) * s
    v5 = _transform(repair_2, [s])
    v6 = a / (v4 + v5)
    v7 = s + v6 * v4
    v8 = v6 * v5
    v9 = 1 / (v7 + v8)
    v10 = v3 * n * lambda_M * v9
    v11 = v3 * lambda_m_p * v9
    v12 = 1 / (s + mu)
    v13 = v3 * delta * v12
    v14 = v3 * s + v10 * v7 + v11 * v7 + v13 * s
    v15 = v14 + _transform(repair_1, [v2]) + v10 * v8 + v11 * v8
    v16 = 2 * lambda_m / (v15 + v13 * mu)
    v17 = _transform(repair_1, [0, s]) * s
    v18 = _transform(repair_1, [s])
    v19 = a / (v17 + v18)
    v20 = s + v19 * v17
    v21 = s + v1 / (v20 + v19 * v18) * v20 + delta * v12 * s
    return v10 * (v16 * (1 / (v21 + v16 * v14)))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_4_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_4(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * n * lambda_M * v4
    v6 = v3 * lambda_m_p * v4
    v7 = _transform(repair_1, [v2]) + v5 * a + v6 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4 * (1 + a * _transform(repair_1, [0, 0]))
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v10 * (v3 + v5 * v12 + v6 * v12 + v9)
    return v5 * (v10 * (1 / (1 + v11 + delta * v8 + v13)))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_5_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_5^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_2, [0, s])
    v2 = v1 * s
    v3 = _transform(repair_2, [s])
    v4 = a / (v2 + v3)
    v5 = n * lambda_M
    v6 = s + lambda_m_p + v5 + delta
    v7 = _transform(repair_1, [0, v6])
    v8 = s + v4 * v2
    v9 = v4 * v3
    v10 = 1 / (v8 + v9)
    v11 = v7 * n * lambda_M * v10
    v12 = v7 * lambda_m_p * v10
    v13 = 1 / (s + mu)
    v14 = v7 * delta * v13
    v15 = v7 * s + v11 * v8 + v12 * v8 + v14 * s
    v16 = v15 + _transform(repair_1, [v6]) + v11 * v9 + v12 * v9
    v17 = 2 * lambda_m / (v16 + v14 * mu)
    v18 = _transform(repair_1, [0, s]) * s
    v19 = _transform(repair_1, [s])
    v20 = a / (v18 + v19)
    v21 = s + v20 * v18
    v22 = s + v5 / (v21 + v20 * v19) * v21 + delta * v13 * s
    return v1 * (v4 * (v11 * (v17 * (1 / (v22 + v17 * v15)))))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_5_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_5(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_2, [0, 0])
    v2 = n * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = _transform(repair_1, [0, v3])
    v5 = 1 / a
    v6 = v4 * n * lambda_M * v5
    v7 = v4 * lambda_m_p * v5
    v8 = _transform(repair_1, [v3]) + v6 * a + v7 * a
    v9 = 1 / mu
    v10 = v4 * delta * v9
    v11 = 2 * lambda_m / (v8 + v10 * mu)
    v12 = v2 * v5 * (1 + a * _transform(repair_1, [0, 0]))
    v13 = 1 + a * v1
    v14 = v11 * (v4 + v6 * v13 + v7 * v13 + v10)
    v15 = a * (v6 * (v11 * (1 / (1 + v12 + delta * v9 + v14))))
    return v1 * v15


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_6_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_6^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = v1 / (v5 + v4 * v3)
    v7 = 1 / (s + mu)
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = v9 * n * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v7
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu) * v19
    return v6 * (1 / (s + v6 * v5 + delta * v7 * s + v21))


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_6_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_6(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 1 / a
    v3 = v1 * v2
    v4 = v3 * (1 + a * _transform(repair_1, [0, 0]))
    v5 = 1 / mu
    v6 = lambda_m_p + v1 + delta
    v7 = _transform(repair_1, [0, v6])
    v8 = v7 * n * lambda_M * v2
    v9 = v7 * lambda_m_p * v2
    v10 = _transform(repair_1, [v6]) + v8 * a + v9 * a
    v11 = v7 * delta * v5
    v12 = 2 * lambda_m / (v10 + v11 * mu)
    v13 = 1 + a * _transform(repair_2, [0, 0])
    v14 = v12 * (v7 + v8 * v13 + v9 * v13 + v11)
    return v3 * (1 / (1 + v4 + delta * v5 + v14))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_7_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_7^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_1, [0, s])
    v2 = v1 * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = n * lambda_M
    v6 = s + v4 * v2
    v7 = v5 / (v6 + v4 * v3)
    v8 = 1 / (s + mu)
    v9 = s + lambda_m_p + v5 + delta
    v10 = _transform(repair_1, [0, v9])
    v11 = _transform(repair_2, [0, s]) * s
    v12 = _transform(repair_2, [s])
    v13 = a / (v11 + v12)
    v14 = s + v13 * v11
    v15 = v13 * v12
    v16 = 1 / (v14 + v15)
    v17 = v10 * n * lambda_M * v16
    v18 = v10 * lambda_m_p * v16
    v19 = v10 * delta * v8
    v20 = v10 * s + v17 * v14 + v18 * v14 + v19 * s
    v21 = v20 + _transform(repair_1, [v9]) + v17 * v15 + v18 * v15
    v22 = 2 * lambda_m / (v21 + v19 * mu) * v20
    v23 = v7 * (1 / (s + v7 * v6 + delta * v8 * s + v22))
    return v1 * (v4 * v23)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_7_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_7(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_1, [0, 0])
    v2 = n * lambda_M
    v3 = 1 / a
    v4 = v2 * v3
    v5 = 1 / mu
    v6 = 1 + v4 * (1 + a * v1) + delta * v5
    v7 = lambda_m_p + v2 + delta
    v8 = _transform(repair_1, [0, v7])
    v9 = v8 * n * lambda_M * v3
    v10 = v8 * lambda_m_p * v3
    v11 = _transform(repair_1, [v7]) + v9 * a + v10 * a
    v12 = v8 * delta * v5
    v13 = 2 * lambda_m / (v11 + v12 * mu)
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = 1 / (v6 + v13 * (v8 + v9 * v14 + v10 * v14 + v12))
    return v1 * (a * (v4 * v15))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_8_laplace(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_8^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / (s + mu)
    v2 = delta * v1
    v3 = n * lambda_M
    v4 = _transform(repair_1, [0, s]) * s
    v5 = _transform(repair_1, [s])
    v6 = a / (v4 + v5)
    v7 = s + v6 * v4
    v8 = s + lambda_m_p + v3 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = v9 * n * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v1
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = s + v3 / (v7 + v6 * v5) * v7 + v2 * s + v21 * v19
    v23 = 1 / v22
    return v2 * v23 + v18 * (v21 * v23)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def P_8_inf(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """P_8(inf): the probability of this state, in the long run.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / mu
    v2 = delta * v1
    v3 = n * lambda_M
    v4 = 1 / a
    v5 = v3 * v4 * (1 + a * _transform(repair_1, [0, 0]))
    v6 = lambda_m_p + v3 + delta
    v7 = _transform(repair_1, [0, v6])
    v8 = v7 * n * lambda_M * v4
    v9 = v7 * lambda_m_p * v4
    v10 = _transform(repair_1, [v6]) + v8 * a + v9 * a
    v11 = v7 * delta * v1
    v12 = 2 * lambda_m / (v10 + v11 * mu)
    v13 = 1 + a * _transform(repair_2, [0, 0])
    v14 = v12 * (v7 + v8 * v13 + v9 * v13 + v11)
    v15 = 1 / (1 + v5 + v2 + v14)
    return v2 * v15 + v11 * (v12 * v15)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def mttf_exponential(
    *,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """mttf: the mean time to the first failure.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = 2 * lambda_m / (v2 + Phi_1)
    v4 = 1 / (v1 + delta + v3 * v2)
    return v4 + v3 * v4


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def variance_exponential(
    *,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """variance: the variance of the time to the first failure.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = 2 * lambda_m
    v2 = n * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = v3 + Phi_1
    v5 = v1 / v4
    v6 = v1 * (1 / (v4 * v4))
    v7 = v2 + delta + v5 * v3
    v8 = (1 + v5 - v6 * v3) / (v7 * v7)
    v9 = 1 / v7
    v10 = v9 + v5 * v9
    return -2 * (-v8 + (-v5 * v8 - v6 * v9)) - v10 * v10


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def frequency_exponential(*, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = a / Phi_2
    v3 = v2 * Phi_2
    v4 = 1 / v3
    v5 = v1 * v4
    v6 = lambda_m_p * v4
    v7 = delta / mu
    v8 = Phi_1 + v5 * v3 + v6 * v3 + v7 * mu
    v9 = 2 * lambda_m / v8
    v10 = a / Phi_1
    v11 = 1 + v1 / (v10 * Phi_1) * (1 + v10) + v7
    v12 = 1 + v2
    v13 = 1 / (v11 + v9 * (1 + v5 * v12 + v6 * v12 + v7))
    v14 = (lambda_m_p + v1 + delta) * (v9 * v13)
    return v14 + (v1 + delta) * v13


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def mut_exponential(*, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = a / Phi_1
    v3 = delta / mu
    v4 = 1 + v1 / (v2 * Phi_1) * (1 + v2) + v3
    v5 = a / Phi_2
    v6 = v5 * Phi_2
    v7 = 1 / v6
    v8 = v1 * v7
    v9 = lambda_m_p * v7
    v10 = Phi_1 + v8 * v6 + v9 * v6 + v3 * mu
    v11 = 2 * lambda_m / v10
    v12 = 1 + v5
    v13 = 1 / (v4 + v11 * (1 + v8 * v12 + v9 * v12 + v3))
    v14 = v11 * v13
    v15 = (lambda_m_p + v1 + delta) * v14 + (v1 + delta) * v13
    return (v13 + v14) / v15


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def mdt_exponential(*, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = a / Phi_2
    v2 = v1 * Phi_2
    v3 = 1 / v2
    v4 = lambda_m_p * v3
    v5 = n * lambda_M
    v6 = v5 * v3
    v7 = delta / mu
    v8 = Phi_1 + v6 * v2 + v4 * v2 + v7 * mu
    v9 = 2 * lambda_m / v8
    v10 = a / Phi_1
    v11 = v5 / (v10 * Phi_1)
    v12 = 1 + v1
    v13 = v9 * (1 + v6 * v12 + v4 * v12 + v7)
    v14 = 1 / (1 + v11 * (1 + v10) + v7 + v13)
    v15 = v9 * v14
    v16 = v4 * v15
    v17 = v6 * v15
    v18 = v11 * v14
    v19 = v16 + v1 * v16 + v17 + v1 * v17 + v18 + v10 * v18
    v20 = (lambda_m_p + v5 + delta) * v15 + (v5 + delta) * v14
    return (v19 + (v7 * v14 + v7 * v15)) / v20


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def availability_exponential(*, t, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """availability(t): the probability that the system is up.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 0, [0, 6, 0, 8, 0, 1, 1, 0, 1, 2, 1, 4, 1, 8, 2, 3, 3, 0, 4, 5, 5, 0, 6, 7, 7, 0, 8, 0], [1,
        0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, Phi_1, lambda_m_p,
        v1, delta, a, Phi_2, a, Phi_2, a, Phi_1, mu]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def availability_laplace_exponential(
    *,
    s,
    Phi_1,
    Phi_2,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    n,
    C_1=None,
    C_2=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    s: the Laplace variable, real or complex
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = a / (s + Phi_1)
    v3 = s + v2 * s
    v4 = delta / (s + mu)
    v5 = v4 * s
    v6 = a / (s + Phi_2)
    v7 = s + v6 * s
    v8 = v6 * Phi_2
    v9 = 1 / (v7 + v8)
    v10 = v1 * v9
    v11 = lambda_m_p * v9
    v12 = s + v10 * v7 + v11 * v7 + v5
    v13 = v12 + Phi_1 + v10 * v8 + v11 * v8 + v4 * mu
    v14 = 2 * lambda_m / v13
    v15 = s + v1 / (v3 + v2 * Phi_1) * v3 + v5 + v14 * v12
    v16 = 1 / v15
    return v16 + v14 * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def availability_inf_exponential(*, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = a / Phi_1
    v3 = delta / mu
    v4 = 1 + v1 / (v2 * Phi_1) * (1 + v2) + v3
    v5 = a / Phi_2
    v6 = v5 * Phi_2
    v7 = 1 / v6
    v8 = v1 * v7
    v9 = lambda_m_p * v7
    v10 = Phi_1 + v8 * v6 + v9 * v6 + v3 * mu
    v11 = 2 * lambda_m / v10
    v12 = 1 + v5
    v13 = 1 / (v4 + v11 * (1 + v8 * v12 + v9 * v12 + v3))
    return v13 + v11 * v13


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def unavailability_exponential(*, t, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """unavailability(t): the probability that the system is down.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 0, [0, 6, 0, 8, 0, 1, 1, 0, 1, 2, 1, 4, 1, 8, 2, 3, 3, 0, 4, 5, 5, 0, 6, 7, 7, 0, 8, 0], [1,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, Phi_1, lambda_m_p,
        v1, delta, a, Phi_2, a, Phi_2, a, Phi_1, mu]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def unavailability_laplace_exponential(
    *,
    s,
    Phi_1,
    Phi_2,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    n,
    C_1=None,
    C_2=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    s: the Laplace variable, real or complex
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = a / (s + Phi_2)
    v2 = s + v1 * s
    v3 = v1 * Phi_2
    v4 = 1 / (v2 + v3)
    v5 = lambda_m_p * v4
    v6 = n * lambda_M
    v7 = v6 * v4
    v8 = delta / (s + mu)
    v9 = v8 * s
    v10 = s + v7 * v2 + v5 * v2 + v9
    v11 = v10 + Phi_1 + v7 * v3 + v5 * v3 + v8 * mu
    v12 = 2 * lambda_m / v11
    v13 = a / (s + Phi_1)
    v14 = s + v13 * s
    v15 = v6 / (v14 + v13 * Phi_1)
    v16 = 1 / (s + v15 * v14 + v9 + v12 * v10)
    v17 = v12 * v16
    v18 = v5 * v17
    v19 = v7 * v17
    v20 = v15 * v16
    v21 = v18 + v1 * v18 + v19 + v1 * v19 + v20 + v13 * v20
    return v21 + (v8 * v16 + v8 * v17)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def unavailability_inf_exponential(
    *,
    Phi_1,
    Phi_2,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    n,
    C_1=None,
    C_2=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = a / Phi_2
    v2 = v1 * Phi_2
    v3 = 1 / v2
    v4 = lambda_m_p * v3
    v5 = n * lambda_M
    v6 = v5 * v3
    v7 = delta / mu
    v8 = Phi_1 + v6 * v2 + v4 * v2 + v7 * mu
    v9 = 2 * lambda_m / v8
    v10 = a / Phi_1
    v11 = v5 / (v10 * Phi_1)
    v12 = 1 + v1
    v13 = v9 * (1 + v6 * v12 + v4 * v12 + v7)
    v14 = 1 / (1 + v11 * (1 + v10) + v7 + v13)
    v15 = v9 * v14
    v16 = v4 * v15
    v17 = v6 * v15
    v18 = v11 * v14
    v19 = v16 + v1 * v16 + v17 + v1 * v17 + v18 + v10 * v18
    return v19 + (v7 * v14 + v7 * v15)


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def reliability_exponential(
    *,
    t,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """reliability(t): the probability of no failure so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = n * lambda_M
    v2 = v1 + delta
    v3 = lambda_m_p + v1 + delta
    v4 = 2 * lambda_m
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, v2, v3, v4, Phi_1])


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def reliability_laplace_exponential(
    *,
    s,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    s: the Laplace variable, real or complex
    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta + s
    v3 = 2 * lambda_m / (v2 + Phi_1)
    v4 = 1 / (v1 + delta + s + v3 * v2)
    return v4 + v3 * v4


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def unreliability_exponential(
    *,
    t,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """unreliability(t): the probability of a failure so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = n * lambda_M
    v2 = v1 + delta
    v3 = lambda_m_p + v1 + delta
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, v2, v3, v2, v3, 2 * lambda_m, Phi_1])


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def unreliability_laplace_exponential(
    *,
    s,
    Phi_1,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    n,
    C_1=None,
    C_2=None,
    Phi_2=None,
    a=None,
    mu=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    s: the Laplace variable, real or complex
    Phi_1: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, Phi_2, a, mu
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = v2 + s
    v4 = 2 * lambda_m / (v3 + Phi_1)
    v5 = v1 + delta
    v6 = 1 / (v5 + s + v4 * v3)
    return (v2 * (v4 * v6) + v5 * v6) / s


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def uptime_exponential(*, t, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """uptime(t): the expected time spent up so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 1, [0, 6, 0, 8, 0, 1, 1, 0, 1, 2, 1, 4, 1, 8, 2, 3, 3, 0, 4, 5, 5, 0, 6, 7, 7, 0, 8, 0], [1,
        0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, Phi_1, lambda_m_p,
        v1, delta, a, Phi_2, a, Phi_2, a, Phi_1, mu]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
)
def uptime_laplace_exponential(*, s, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n, C_1=None, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    s: the Laplace variable, real or complex
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = a / (s + Phi_1)
    v3 = s + v2 * s
    v4 = delta / (s + mu)
    v5 = v4 * s
    v6 = a / (s + Phi_2)
    v7 = s + v6 * s
    v8 = v6 * Phi_2
    v9 = 1 / (v7 + v8)
    v10 = v1 * v9
    v11 = lambda_m_p * v9
    v12 = s + v10 * v7 + v11 * v7 + v5
    v13 = v12 + Phi_1 + v10 * v8 + v11 * v8 + v4 * mu
    v14 = 2 * lambda_m / v13
    v15 = s + v1 / (v3 + v2 * Phi_1) * v3 + v5 + v14 * v12
    v16 = 1 / v15
    return (v16 + v14 * v16) / s


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "Phi_1": _positive,
        "Phi_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
    },
    block=32768,
)
def H_exponential(*, t, C_1, C_2, Phi_1, Phi_2, a, delta, lambda_M, lambda_m, lambda_m_p, mu, n):
    """H(t): C_1 uptime(t) - C_2 t.

    In the case exponential: repair_1 = exponential(Phi_1); repair_2 = exponential(Phi_2).

    t: time, 0 or more
    C_1: 0 or more
    C_2: 0 or more
    Phi_1: 0 or more
    Phi_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    v3 = (_transient(t, 1, [0, 6, 0, 8, 0, 1, 1, 0, 1, 2, 1, 4, 1, 8, 2, 3, 3, 0, 4, 5, 5, 0, 6, 7, 7, 0, 8, 0], [1, 0,
        0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, Phi_1, lambda_m_p, v1,
        delta, a, Phi_2, a, Phi_2, a, Phi_1, mu]))
    return C_1 * v3 - C_2 * t


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def mttf_no_repair(*, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """mttf: the mean time to the first failure.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = 2 * lambda_m / v2
    v4 = 1 / (v1 + delta + v3 * v2)
    return v4 + v3 * v4


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def variance_no_repair(*, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """variance: the variance of the time to the first failure.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = 2 * lambda_m
    v2 = n * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = v1 / v3
    v5 = v1 * (1 / (v3 * v3))
    v6 = v2 + delta + v4 * v3
    v7 = (1 + v4 - v5 * v3) / (v6 * v6)
    v8 = 1 / v6
    v9 = v8 + v4 * v8
    return -2 * (-v7 + (-v4 * v7 - v5 * v8)) - v9 * v9


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def frequency_no_repair(*, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / a
    v2 = delta + n * lambda_M * v1 * a
    v3 = v2 + lambda_m_p * v1 * a
    v4 = 1 / v3
    v5 = 0 / (v2 + 2 * lambda_m * v4 * v3)
    return 0 + 0 * v1 + 0 * v4 + v5


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def availability_no_repair(*, t, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """availability(t): the probability that the system is up.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 0, [0, 6, 0, 8, 0, 1, 1, 2, 1, 4, 1, 8, 2, 3, 4, 5, 6, 7], [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, lambda_m_p, v1, delta, a, a, a]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def availability_laplace_no_repair(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / s
    v2 = s + a * v1 * s
    v3 = 1 / v2
    v4 = s + delta * v1 * s + n * lambda_M * v3 * v2
    v5 = v4 + lambda_m_p * v3 * v2
    v6 = 2 * lambda_m / v5
    v7 = 1 / (v4 + v6 * v5)
    return v7 + v6 * v7


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def availability_inf_no_repair(*, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / a
    v2 = delta + n * lambda_M * v1 * a
    v3 = v2 + lambda_m_p * v1 * a
    v4 = 1 / v3
    v5 = 0 / (v2 + 2 * lambda_m * v4 * v3)
    return 0 + 0 * v1 + 0 * v4 + v5


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def unavailability_no_repair(*, t, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """unavailability(t): the probability that the system is down.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 0, [0, 6, 0, 8, 0, 1, 1, 2, 1, 4, 1, 8, 2, 3, 4, 5, 6, 7], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, lambda_m_p, v1, delta, a, a, a]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def unavailability_laplace_no_repair(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / s
    v2 = a * v1
    v3 = s + v2 * s
    v4 = 1 / v3
    v5 = lambda_m_p * v4
    v6 = delta * v1
    v7 = n * lambda_M * v4
    v8 = s + v6 * s + v7 * v3
    v9 = v8 + v5 * v3
    v10 = 2 * lambda_m / v9
    v11 = 1 / (v8 + v10 * v9)
    v12 = v10 * v11
    v13 = v5 * v12
    v14 = v7 * v12
    v15 = v7 * v11
    v16 = v13 + v2 * v13 + v14 + v2 * v14 + v15 + v2 * v15
    return v16 + (v6 * v11 + v6 * v12)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def unavailability_inf_no_repair(*, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / a
    v2 = lambda_m_p * v1
    v3 = n * lambda_M * v1
    v4 = delta + v3 * a
    v5 = v4 + v2 * a
    v6 = 2 * lambda_m / v5
    v7 = 1 / (v4 + v6 * v5)
    v8 = v6 * v7
    v9 = a * (v2 * v8) + a * (v3 * v8) + a * (v3 * v7)
    return v9 + (delta * v7 + delta * v8)


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def reliability_no_repair(*, t, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """reliability(t): the probability of no failure so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = n * lambda_M
    v2 = v1 + delta
    v3 = lambda_m_p + v1 + delta
    v4 = 2 * lambda_m
    return _transient(t, 0, [0, 1], [1, 0, 1, 1, v2, v3, v4])


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def reliability_laplace_no_repair(*, s, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta + s
    v3 = 2 * lambda_m / v2
    v4 = 1 / (v1 + delta + s + v3 * v2)
    return v4 + v3 * v4


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def unreliability_no_repair(*, t, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """unreliability(t): the probability of a failure so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = n * lambda_M
    v2 = v1 + delta
    v3 = lambda_m_p + v1 + delta
    return _transient(t, 1, [0, 1], [1, 0, v2, v3, v2, v3, 2 * lambda_m])


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def unreliability_laplace_no_repair(*, s, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None, a=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2, a
    """
    v1 = n * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = v2 + s
    v4 = 2 * lambda_m / v3
    v5 = v1 + delta
    v6 = 1 / (v5 + s + v4 * v3)
    return (v2 * (v4 * v6) + v5 * v6) / s


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def uptime_no_repair(*, t, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """uptime(t): the expected time spent up so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    return (_transient(t, 1, [0, 6, 0, 8, 0, 1, 1, 2, 1, 4, 1, 8, 2, 3, 4, 5, 6, 7], [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, lambda_m_p, v1, delta, a, a, a]))


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
)
def uptime_laplace_no_repair(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, n, C_1=None, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / s
    v2 = s + a * v1 * s
    v3 = 1 / v2
    v4 = s + delta * v1 * s + n * lambda_M * v3 * v2
    v5 = v4 + lambda_m_p * v3 * v2
    v6 = 2 * lambda_m / v5
    v7 = 1 / (v4 + v6 * v5)
    return (v7 + v6 * v7) * v1


@_Broadcast(
    {
        "t": _time,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "n": _integer,
    },
    block=32768,
)
def H_no_repair(*, t, C_1, C_2, a, delta, lambda_M, lambda_m, lambda_m_p, n):
    """H(t): C_1 uptime(t) - C_2 t.

    In the case no_repair: repair_1 = never; repair_2 = never; mu = 0.

    t: time, 0 or more
    C_1: 0 or more
    C_2: 0 or more
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    """
    v1 = n * lambda_M
    v2 = 2 * lambda_m
    v3 = (_transient(t, 1, [0, 6, 0, 8, 0, 1, 1, 2, 1, 4, 1, 8, 2, 3, 4, 5, 6, 7], [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, v1, delta, v2, lambda_m_p, v1, delta, a, a, a]))
    return C_1 * v3 - C_2 * t


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def mttf_profit_data(*, n, repair_1, C_2=None, a=None, mu=None, repair_2=None):
    """mttf: the mean time to the first failure.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 0.004 * v3 + 0.002 * v3 * n
    v5 = 0.002 / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + 0.001 + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def variance_profit_data(*, n, repair_1, C_2=None, a=None, mu=None, repair_2=None):
    """variance: the variance of the time to the first failure.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 0.004 * v3 + 0.002 * v3 * n
    v5 = v4 + _transform(repair_1, [v2])
    v6 = 0.002 / v5
    v7 = _transform(repair_1, [0, v2, v2])
    v8 = -0.004 * v7 - 0.002 * v7 * n + v3
    v9 = 0.002 * ((v8 - _transform(repair_1, [v2, v2])) / (v5 * v5))
    v10 = v1 + 0.001 + v6 * v4
    v11 = (1 + v6 * v8 - v9 * v4) / (v10 * v10)
    v12 = 1 / v10
    v13 = v6 * v12
    v14 = 2 * (-v11 + v3 * (-v6 * v11 - v9 * v12) - v7 * v13)
    v15 = v12 + v3 * v13
    return -v14 - v15 * v15


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def frequency_profit_data(*, a, mu, n, repair_1, repair_2, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = 0.002 * v3 * n * v4
    v6 = 0.003 * v3 * v4
    v7 = _transform(repair_1, [v2]) + v5 * a + v6 * a
    v8 = 1 / mu
    v9 = 0.001 * v3 * v8
    v10 = 0.002 / (v7 + v9 * mu)
    v11 = v1 * v4 * (1 + a * _transform(repair_1, [0, 0]))
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v10 * (v3 + v5 * v12 + v6 * v12 + v9)
    v14 = 1 / (1 + v11 + 0.001 * v8 + v13)
    return (0.004 * v3 + v1 * v3) * (v10 * v14) + (v1 + 0.001) * v14


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def mut_profit_data(*, a, mu, n, repair_1, repair_2, C_2=None):
    """mut: the mean up time in the long run.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = 0.004 + v1
    v6 = _transform(repair_1, [0, v5])
    v7 = 0.002 * v6 * n * v2
    v8 = 0.003 * v6 * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = 0.001 * v6 * v4
    v11 = 0.002 / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + 0.001 * v4 + v13)
    v15 = v11 * v14
    v16 = (0.004 * v6 + v1 * v6) * v15 + (v1 + 0.001) * v14
    return (v14 + v6 * v15) / v16


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def mdt_profit_data(*, a, mu, n, repair_1, repair_2, C_2=None):
    """mdt: the mean down time in the long run.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = 0.003 * v3 * v4
    v6 = 0.002 * v3 * n * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = 0.001 * v3 * v8
    v10 = 0.002 / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = 0.001 * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    v23 = (0.004 * v3 + v1 * v3) * v18 + (v1 + 0.001) * v17
    return (v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)) / v23


@_Broadcast(
    {
        "s": _laplace,
        "C_2": _positive,
        "a": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace_profit_data(*, s, a, mu, n, repair_1, repair_2, C_2=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    s: the Laplace variable, real or complex
    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + 0.001 * v6 * s
    v8 = s + 0.004 + v1
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 0.002 * v9 * n * v15
    v17 = 0.003 * v9 * v15
    v18 = 0.001 * v9 * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 0.002 / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return v22 + v9 * (v21 * v22)


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def availability_inf_profit_data(*, a, mu, n, repair_1, repair_2, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = 0.004 + v1
    v6 = _transform(repair_1, [0, v5])
    v7 = 0.002 * v6 * n * v2
    v8 = 0.003 * v6 * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = 0.001 * v6 * v4
    v11 = 0.002 / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + 0.001 * v4 + v13)
    return v14 + v6 * (v11 * v14)


@_Broadcast(
    {
        "s": _laplace,
        "C_2": _positive,
        "a": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace_profit_data(*, s, a, mu, n, repair_1, repair_2, C_2=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    s: the Laplace variable, real or complex
    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = s + 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s])
    v5 = v4 * s
    v6 = _transform(repair_2, [s])
    v7 = a / (v5 + v6)
    v5 = s + v7 * v5
    v6 = v7 * v6
    v8 = 1 / (v5 + v6)
    v9 = 0.003 * v3 * v8
    v8 = 0.002 * v3 * n * v8
    v10 = 1 / (s + mu)
    v11 = 0.001 * v3 * v10
    v5 = v3 * s + v8 * v5 + v9 * v5 + v11 * s
    v6 = v5 + _transform(repair_1, [v2]) + v8 * v6 + v9 * v6
    v6 = 0.002 / (v6 + v11 * mu)
    v2 = _transform(repair_1, [0, s])
    v3 = v2 * s
    v12 = _transform(repair_1, [s])
    v13 = a / (v3 + v12)
    v3 = s + v13 * v3
    v12 = v1 / (v3 + v13 * v12)
    v10 = 0.001 * v10
    v5 = 1 / (s + v12 * v3 + v10 * s + v6 * v5)
    v6 = v6 * v5
    v9 = v9 * v6
    v8 = v8 * v6
    v12 = v12 * v5
    v8 = v9 + v4 * (v7 * v9) + v8 + v4 * (v7 * v8) + v12
    return v8 + v2 * (v13 * v12) + (v10 * v5 + v11 * v6)


@_Broadcast({"C_2": _positive, "a": _positive, "mu": _positive, "n": _integer, "repair_1": _law, "repair_2": _law})
def unavailability_inf_profit_data(*, a, mu, n, repair_1, repair_2, C_2=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = 0.003 * v3 * v4
    v6 = 0.002 * v3 * n * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = 0.001 * v3 * v8
    v10 = 0.002 / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = 0.001 * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    return v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)


@_Broadcast(
    {
        "s": _laplace,
        "C_2": _positive,
        "a": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace_profit_data(*, s, n, repair_1, C_2=None, a=None, mu=None, repair_2=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    s: the Laplace variable, real or complex
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = s + 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 0.004 * v3 + 0.002 * v3 * n + v3 * s
    v5 = 0.002 / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + 0.001 + s + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast(
    {
        "s": _laplace,
        "C_2": _positive,
        "a": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace_profit_data(*, s, n, repair_1, C_2=None, a=None, mu=None, repair_2=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    s: the Laplace variable, real or complex
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = s + 0.004 + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 0.004 * v3
    v5 = v4 + 0.002 * v3 * n + v3 * s
    v6 = 0.002 / (v5 + _transform(repair_1, [v2]))
    v7 = v1 + 0.001
    v8 = 1 / (v7 + s + v6 * v5)
    return ((v4 + v1 * v3) * (v6 * v8) + v7 * v8) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_2": _positive,
        "a": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace_profit_data(*, s, a, mu, n, repair_1, repair_2, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case profit_data: lambda_m = 0.001; lambda_m' = 0.003; lambda_M = 0.002; delta = 0.001; C_1 = 100.

    s: the Laplace variable, real or complex
    a: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_2
    """
    v1 = 0.002 * n
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + 0.001 * v6 * s
    v8 = s + 0.004 + v1
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 0.002 * v9 * n * v15
    v17 = 0.003 * v9 * v15
    v18 = 0.001 * v9 * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 0.002 / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return (v22 + v9 * (v21 * v22)) / s


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mttf_variance_data(*, lambda_m_p, n, repair_1, C_1=None, C_2=None, a=None, mu=None, repair_2=None):
    """mttf: the mean time to the first failure.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = 0.001 + lambda_m_p + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 0.002 * v3 * n + 0.001 * v3
    v5 = 0.002 / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + 0.001 + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def variance_variance_data(*, lambda_m_p, n, repair_1, C_1=None, C_2=None, a=None, mu=None, repair_2=None):
    """variance: the variance of the time to the first failure.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = 0.001 + lambda_m_p + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 0.002 * v3 * n + 0.001 * v3
    v5 = v4 + _transform(repair_1, [v2])
    v6 = 0.002 / v5
    v7 = _transform(repair_1, [0, v2, v2])
    v8 = -v7 * lambda_m_p - 0.002 * v7 * n - 0.001 * v7
    v9 = v8 + v3
    v10 = 0.002 * ((v9 - _transform(repair_1, [v2, v2])) / (v5 * v5))
    v11 = v1 + 0.001 + v6 * v4
    v12 = (1 + v6 * v9 - v10 * v4) / (v11 * v11)
    v13 = 1 / v11
    v14 = v6 * v13
    v15 = 2 * (-v12 + v3 * (-v6 * v12 - v10 * v13) - v7 * v14)
    v16 = v13 + v3 * v14
    return -v15 - v16 * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def frequency_variance_data(*, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = 0.001 + lambda_m_p + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 0.001 * v3
    v6 = 1 / a
    v7 = 0.002 * v3 * n * v6
    v8 = v4 * v6
    v9 = _transform(repair_1, [v2]) + v7 * a + v8 * a
    v10 = 1 / mu
    v11 = v5 * v10
    v12 = 0.002 / (v9 + v11 * mu)
    v13 = v1 * v6 * (1 + a * _transform(repair_1, [0, 0]))
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v12 * (v3 + v7 * v14 + v8 * v14 + v11)
    v16 = 1 / (1 + v13 + 0.001 * v10 + v15)
    return (v4 + v1 * v3 + v5) * (v12 * v16) + (v1 + 0.001) * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mut_variance_data(*, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = 0.001 + lambda_m_p + v1
    v6 = _transform(repair_1, [0, v5])
    v7 = 0.002 * v6 * n * v2
    v8 = v6 * lambda_m_p
    v9 = v8 * v2
    v10 = _transform(repair_1, [v5]) + v7 * a + v9 * a
    v11 = 0.001 * v6
    v12 = v11 * v4
    v13 = 0.002 / (v10 + v12 * mu)
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v13 * (v6 + v7 * v14 + v9 * v14 + v12)
    v16 = 1 / (1 + v3 + 0.001 * v4 + v15)
    v17 = v13 * v16
    v18 = (v8 + v1 * v6 + v11) * v17 + (v1 + 0.001) * v16
    return (v16 + v6 * v17) / v18


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mdt_variance_data(*, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = 0.001 + lambda_m_p + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 1 / a
    v6 = v4 * v5
    v7 = 0.002 * v3 * n * v5
    v2 = _transform(repair_1, [v2]) + v7 * a + v6 * a
    v8 = 0.001 * v3
    v9 = 1 / mu
    v10 = v8 * v9
    v2 = 0.002 / (v2 + v10 * mu)
    v5 = v1 * v5
    v11 = _transform(repair_1, [0, 0])
    v9 = 0.001 * v9
    v12 = _transform(repair_2, [0, 0])
    v13 = 1 + a * v12
    v13 = v2 * (v3 + v7 * v13 + v6 * v13 + v10)
    v13 = 1 / (1 + v5 * (1 + a * v11) + v9 + v13)
    v2 = v2 * v13
    v6 = v6 * v2
    v7 = v7 * v2
    v5 = v5 * v13
    v7 = v6 + v12 * (a * v6) + v7 + v12 * (a * v7) + v5
    v8 = (v4 + v1 * v3 + v8) * v2 + (v1 + 0.001) * v13
    return (v7 + v11 * (a * v5) + (v9 * v13 + v10 * v2)) / v8


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace_variance_data(*, s, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    s: the Laplace variable, real or complex
    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + 0.001 * v6 * s
    v8 = s + lambda_m_p + v1 + 0.001
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 0.002 * v9 * n * v15
    v17 = v9 * lambda_m_p * v15
    v18 = 0.001 * v9 * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 0.002 / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return v22 + v9 * (v21 * v22)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_inf_variance_data(*, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = 0.001 + lambda_m_p + v1
    v6 = _transform(repair_1, [0, v5])
    v7 = 0.002 * v6 * n * v2
    v8 = v6 * lambda_m_p * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = 0.001 * v6 * v4
    v11 = 0.002 / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + 0.001 * v4 + v13)
    return v14 + v6 * (v11 * v14)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace_variance_data(*, s, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    s: the Laplace variable, real or complex
    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = s + lambda_m_p + v1 + 0.001
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s])
    v5 = v4 * s
    v6 = _transform(repair_2, [s])
    v7 = a / (v5 + v6)
    v5 = s + v7 * v5
    v6 = v7 * v6
    v8 = 1 / (v5 + v6)
    v9 = v3 * lambda_m_p * v8
    v8 = 0.002 * v3 * n * v8
    v10 = 1 / (s + mu)
    v11 = 0.001 * v3 * v10
    v5 = v3 * s + v8 * v5 + v9 * v5 + v11 * s
    v6 = v5 + _transform(repair_1, [v2]) + v8 * v6 + v9 * v6
    v6 = 0.002 / (v6 + v11 * mu)
    v2 = _transform(repair_1, [0, s])
    v3 = v2 * s
    v12 = _transform(repair_1, [s])
    v13 = a / (v3 + v12)
    v3 = s + v13 * v3
    v12 = v1 / (v3 + v13 * v12)
    v10 = 0.001 * v10
    v5 = 1 / (s + v12 * v3 + v10 * s + v6 * v5)
    v6 = v6 * v5
    v9 = v9 * v6
    v8 = v8 * v6
    v12 = v12 * v5
    v8 = v9 + v4 * (v7 * v9) + v8 + v4 * (v7 * v8) + v12
    return v8 + v2 * (v13 * v12) + (v10 * v5 + v11 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_inf_variance_data(*, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = 0.001 + lambda_m_p + v1
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * lambda_m_p * v4
    v6 = 0.002 * v3 * n * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = 0.001 * v3 * v8
    v10 = 0.002 / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = 0.001 * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    return v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace_variance_data(
    *,
    s,
    lambda_m_p,
    n,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    s: the Laplace variable, real or complex
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = s + lambda_m_p + v1 + 0.001
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 0.002 * v3 * n + 0.001 * v3
    v5 = v4 + v3 * s
    v6 = 0.002 / (v5 + _transform(repair_1, [v2]))
    v7 = 1 / (v1 + 0.001 + s + v6 * v5)
    return v7 + v3 * (v6 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace_variance_data(
    *,
    s,
    lambda_m_p,
    n,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    s: the Laplace variable, real or complex
    lambda_m_p: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 0.002 * n
    v2 = s + lambda_m_p + v1 + 0.001
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 0.001 * v3
    v6 = v4 + 0.002 * v3 * n + v5 + v3 * s
    v7 = 0.002 / (v6 + _transform(repair_1, [v2]))
    v8 = v1 + 0.001
    v9 = 1 / (v8 + s + v7 * v6)
    return ((v4 + v1 * v3 + v5) * (v7 * v9) + v8 * v9) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "n": _integer,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace_variance_data(*, s, a, lambda_m_p, mu, n, repair_1, repair_2, C_1=None, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case variance_data: lambda_m = 0.001; lambda_M = 0.002; delta = 0.001.

    s: the Laplace variable, real or complex
    a: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    n: a whole number, 1 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 0.002 * n
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + 0.001 * v6 * s
    v8 = s + lambda_m_p + v1 + 0.001
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 0.002 * v9 * n * v15
    v17 = v9 * lambda_m_p * v15
    v18 = 0.001 * v9 * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 0.002 / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return (v22 + v9 * (v21 * v22)) / s


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mttf_one_unit(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """mttf: the mean time to the first failure.

    In the case one_unit: n = 1.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = v2 * lambda_m_p + v2 * lambda_M + v2 * delta
    v4 = 2 * lambda_m / (v3 + _transform(repair_1, [v1]))
    v5 = 1 / (lambda_M + delta + v4 * v3)
    return v5 + v2 * (v4 * v5)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def variance_one_unit(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """variance: the variance of the time to the first failure.

    In the case one_unit: n = 1.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_m
    v2 = lambda_m_p + lambda_M + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + v3 * lambda_M + v3 * delta
    v5 = v4 + _transform(repair_1, [v2])
    v6 = v1 / v5
    v7 = _transform(repair_1, [0, v2, v2])
    v8 = -v7 * lambda_m_p - v7 * lambda_M - v7 * delta
    v9 = v8 + v3
    v10 = v1 * ((v9 - _transform(repair_1, [v2, v2])) / (v5 * v5))
    v11 = lambda_M + delta + v6 * v4
    v12 = (1 + v6 * v9 - v10 * v4) / (v11 * v11)
    v13 = 1 / v11
    v14 = v6 * v13
    v15 = 2 * (-v12 + v3 * (-v6 * v12 - v10 * v13) - v7 * v14)
    v16 = v13 + v3 * v14
    return -v15 - v16 * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def frequency_one_unit(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case one_unit: n = 1.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = v2 * lambda_m_p
    v4 = v2 * lambda_M
    v5 = v2 * delta
    v6 = 1 / a
    v7 = v4 * v6
    v8 = v3 * v6
    v9 = _transform(repair_1, [v1]) + v7 * a + v8 * a
    v10 = 1 / mu
    v11 = v5 * v10
    v12 = 2 * lambda_m / (v9 + v11 * mu)
    v13 = 1 + a * _transform(repair_1, [0, 0])
    v14 = 1 + lambda_M * v6 * v13 + delta * v10
    v15 = 1 + a * _transform(repair_2, [0, 0])
    v16 = 1 / (v14 + v12 * (v2 + v7 * v15 + v8 * v15 + v11))
    return (v3 + v4 + v5) * (v12 * v16) + (lambda_M + delta) * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mut_one_unit(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    In the case one_unit: n = 1.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / a
    v2 = 1 + a * _transform(repair_1, [0, 0])
    v3 = 1 / mu
    v4 = 1 + lambda_M * v1 * v2 + delta * v3
    v5 = lambda_m_p + lambda_M + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = v6 * lambda_M
    v8 = v7 * v1
    v9 = v6 * lambda_m_p
    v10 = v9 * v1
    v11 = _transform(repair_1, [v5]) + v8 * a + v10 * a
    v12 = v6 * delta
    v13 = v12 * v3
    v14 = 2 * lambda_m / (v11 + v13 * mu)
    v15 = 1 + a * _transform(repair_2, [0, 0])
    v16 = 1 / (v4 + v14 * (v6 + v8 * v15 + v10 * v15 + v13))
    v17 = v14 * v16
    v18 = (v9 + v7 + v12) * v17 + (lambda_M + delta) * v16
    return (v16 + v6 * v17) / v18


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mdt_one_unit(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    In the case one_unit: n = 1.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = v2 * lambda_m_p
    v4 = 1 / a
    v5 = v3 * v4
    v6 = v2 * lambda_M
    v7 = v6 * v4
    v1 = _transform(repair_1, [v1]) + v7 * a + v5 * a
    v8 = v2 * delta
    v9 = 1 / mu
    v10 = v8 * v9
    v1 = 2 * lambda_m / (v1 + v10 * mu)
    v4 = lambda_M * v4
    v11 = _transform(repair_1, [0, 0])
    v9 = delta * v9
    v12 = _transform(repair_2, [0, 0])
    v13 = 1 + a * v12
    v13 = v1 * (v2 + v7 * v13 + v5 * v13 + v10)
    v13 = 1 / (1 + v4 * (1 + a * v11) + v9 + v13)
    v1 = v1 * v13
    v5 = v5 * v1
    v7 = v7 * v1
    v4 = v4 * v13
    v7 = v5 + v12 * (a * v5) + v7 + v12 * (a * v7) + v4
    v8 = (v3 + v6 + v8) * v1 + (lambda_M + delta) * v13
    return (v7 + v11 * (a * v4) + (v9 * v13 + v10 * v1)) / v8


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace_one_unit(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case one_unit: n = 1.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_1, [0, s]) * s
    v2 = _transform(repair_1, [s])
    v3 = a / (v1 + v2)
    v4 = s + v3 * v1
    v5 = s + lambda_M / (v4 + v3 * v2) * v4
    v6 = 1 / (s + mu)
    v7 = s + lambda_m_p + lambda_M + delta
    v8 = _transform(repair_1, [0, v7])
    v9 = _transform(repair_2, [0, s]) * s
    v10 = _transform(repair_2, [s])
    v11 = a / (v9 + v10)
    v12 = s + v11 * v9
    v13 = v11 * v10
    v14 = 1 / (v12 + v13)
    v15 = v8 * lambda_M * v14
    v16 = v8 * lambda_m_p * v14
    v17 = v8 * delta * v6
    v18 = v8 * s + v15 * v12 + v16 * v12 + v17 * s
    v19 = v18 + _transform(repair_1, [v7]) + v15 * v13 + v16 * v13
    v20 = 2 * lambda_m / (v19 + v17 * mu)
    v21 = 1 / (v5 + delta * v6 * s + v20 * v18)
    return v21 + v8 * (v20 * v21)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_inf_one_unit(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case one_unit: n = 1.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 1 / a
    v2 = 1 + a * _transform(repair_1, [0, 0])
    v3 = 1 / mu
    v4 = 1 + lambda_M * v1 * v2 + delta * v3
    v5 = lambda_m_p + lambda_M + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = v6 * lambda_M * v1
    v8 = v6 * lambda_m_p * v1
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = v6 * delta * v3
    v11 = 2 * lambda_m / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = 1 / (v4 + v11 * (v6 + v7 * v12 + v8 * v12 + v10))
    return v13 + v6 * (v11 * v13)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace_one_unit(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case one_unit: n = 1.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = s + lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = _transform(repair_2, [0, s])
    v4 = v3 * s
    v5 = _transform(repair_2, [s])
    v6 = a / (v4 + v5)
    v4 = s + v6 * v4
    v5 = v6 * v5
    v7 = 1 / (v4 + v5)
    v8 = v2 * lambda_m_p * v7
    v7 = v2 * lambda_M * v7
    v9 = 1 / (s + mu)
    v10 = v2 * delta * v9
    v4 = v2 * s + v7 * v4 + v8 * v4 + v10 * s
    v5 = v4 + _transform(repair_1, [v1]) + v7 * v5 + v8 * v5
    v5 = 2 * lambda_m / (v5 + v10 * mu)
    v1 = _transform(repair_1, [0, s])
    v2 = v1 * s
    v11 = _transform(repair_1, [s])
    v12 = a / (v2 + v11)
    v2 = s + v12 * v2
    v11 = lambda_M / (v2 + v12 * v11)
    v9 = delta * v9
    v4 = 1 / (s + v11 * v2 + v9 * s + v5 * v4)
    v5 = v5 * v4
    v8 = v8 * v5
    v7 = v7 * v5
    v11 = v11 * v4
    v7 = v8 + v3 * (v6 * v8) + v7 + v3 * (v6 * v7) + v11
    return v7 + v1 * (v12 * v11) + (v9 * v4 + v10 * v5)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_inf_one_unit(
    *,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case one_unit: n = 1.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = 1 / a
    v4 = v2 * lambda_m_p * v3
    v5 = v2 * lambda_M * v3
    v6 = _transform(repair_1, [v1]) + v5 * a + v4 * a
    v7 = 1 / mu
    v8 = v2 * delta * v7
    v9 = 2 * lambda_m / (v6 + v8 * mu)
    v10 = lambda_M * v3
    v11 = _transform(repair_1, [0, 0])
    v12 = delta * v7
    v13 = _transform(repair_2, [0, 0])
    v14 = 1 + a * v13
    v15 = v9 * (v2 + v5 * v14 + v4 * v14 + v8)
    v16 = 1 / (1 + v10 * (1 + a * v11) + v12 + v15)
    v17 = v9 * v16
    v18 = v4 * v17
    v19 = v5 * v17
    v20 = v10 * v16
    v21 = v18 + v13 * (a * v18) + v19 + v13 * (a * v19) + v20
    return v21 + v11 * (a * v20) + (v12 * v16 + v8 * v17)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace_one_unit(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case one_unit: n = 1.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = s + lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = v2 * lambda_m_p + v2 * lambda_M + v2 * delta
    v4 = v3 + v2 * s
    v5 = 2 * lambda_m / (v4 + _transform(repair_1, [v1]))
    v6 = 1 / (lambda_M + delta + s + v5 * v4)
    return v6 + v2 * (v5 * v6)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace_one_unit(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case one_unit: n = 1.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = s + lambda_m_p + lambda_M + delta
    v2 = _transform(repair_1, [0, v1])
    v3 = v2 * lambda_m_p + v2 * lambda_M + v2 * delta
    v4 = v3 + v2 * s
    v5 = 2 * lambda_m / (v4 + _transform(repair_1, [v1]))
    v6 = lambda_M + delta
    v7 = 1 / (v6 + s + v5 * v4)
    return (v3 * (v5 * v7) + v6 * v7) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace_one_unit(*, s, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case one_unit: n = 1.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = _transform(repair_1, [0, s]) * s
    v2 = _transform(repair_1, [s])
    v3 = a / (v1 + v2)
    v4 = s + v3 * v1
    v5 = s + lambda_M / (v4 + v3 * v2) * v4
    v6 = 1 / (s + mu)
    v7 = s + lambda_m_p + lambda_M + delta
    v8 = _transform(repair_1, [0, v7])
    v9 = _transform(repair_2, [0, s]) * s
    v10 = _transform(repair_2, [s])
    v11 = a / (v9 + v10)
    v12 = s + v11 * v9
    v13 = v11 * v10
    v14 = 1 / (v12 + v13)
    v15 = v8 * lambda_M * v14
    v16 = v8 * lambda_m_p * v14
    v17 = v8 * delta * v6
    v18 = v8 * s + v15 * v12 + v16 * v12 + v17 * s
    v19 = v18 + _transform(repair_1, [v7]) + v15 * v13 + v16 * v13
    v20 = 2 * lambda_m / (v19 + v17 * mu)
    v21 = 1 / (v5 + delta * v6 * s + v20 * v18)
    return (v21 + v8 * (v20 * v21)) / s


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mttf_two_units(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """mttf: the mean time to the first failure.

    In the case two_units: n = 2.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 2 * v3 * lambda_M + v3 * delta
    v5 = 2 * lambda_m / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + delta + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def variance_two_units(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """variance: the variance of the time to the first failure.

    In the case two_units: n = 2.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_m
    v2 = 2 * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = _transform(repair_1, [0, v3])
    v5 = v4 * lambda_m_p + 2 * v4 * lambda_M + v4 * delta
    v6 = v5 + _transform(repair_1, [v3])
    v7 = v1 / v6
    v8 = _transform(repair_1, [0, v3, v3])
    v9 = -v8 * lambda_m_p - 2 * v8 * lambda_M
    v10 = v9 - v8 * delta + v4
    v11 = v1 * ((v10 - _transform(repair_1, [v3, v3])) / (v6 * v6))
    v12 = v2 + delta + v7 * v5
    v13 = (1 + v7 * v10 - v11 * v5) / (v12 * v12)
    v14 = 1 / v12
    v15 = v7 * v14
    v16 = 2 * (-v13 + v4 * (-v7 * v13 - v11 * v14) - v8 * v15)
    v17 = v14 + v4 * v15
    return -v16 - v17 * v17


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def frequency_two_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case two_units: n = 2.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = 1 / a
    v7 = 2 * v3 * lambda_M * v6
    v8 = v4 * v6
    v9 = _transform(repair_1, [v2]) + v7 * a + v8 * a
    v10 = 1 / mu
    v11 = v5 * v10
    v12 = 2 * lambda_m / (v9 + v11 * mu)
    v13 = v1 * v6 * (1 + a * _transform(repair_1, [0, 0]))
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v12 * (v3 + v7 * v14 + v8 * v14 + v11)
    v16 = 1 / (1 + v13 + delta * v10 + v15)
    return (v4 + v1 * v3 + v5) * (v12 * v16) + (v1 + delta) * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mut_two_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    In the case two_units: n = 2.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = 2 * v6 * lambda_M * v2
    v8 = v6 * lambda_m_p
    v9 = v8 * v2
    v10 = _transform(repair_1, [v5]) + v7 * a + v9 * a
    v11 = v6 * delta
    v12 = v11 * v4
    v13 = 2 * lambda_m / (v10 + v12 * mu)
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v13 * (v6 + v7 * v14 + v9 * v14 + v12)
    v16 = 1 / (1 + v3 + delta * v4 + v15)
    v17 = v13 * v16
    v18 = (v8 + v1 * v6 + v11) * v17 + (v1 + delta) * v16
    return (v16 + v6 * v17) / v18


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mdt_two_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    In the case two_units: n = 2.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 1 / a
    v6 = v4 * v5
    v7 = 2 * v3 * lambda_M * v5
    v2 = _transform(repair_1, [v2]) + v7 * a + v6 * a
    v8 = v3 * delta
    v9 = 1 / mu
    v10 = v8 * v9
    v2 = 2 * lambda_m / (v2 + v10 * mu)
    v5 = v1 * v5
    v11 = _transform(repair_1, [0, 0])
    v9 = delta * v9
    v12 = _transform(repair_2, [0, 0])
    v13 = 1 + a * v12
    v13 = v2 * (v3 + v7 * v13 + v6 * v13 + v10)
    v13 = 1 / (1 + v5 * (1 + a * v11) + v9 + v13)
    v2 = v2 * v13
    v6 = v6 * v2
    v7 = v7 * v2
    v5 = v5 * v13
    v7 = v6 + v12 * (a * v6) + v7 + v12 * (a * v7) + v5
    v8 = (v4 + v1 * v3 + v8) * v2 + (v1 + delta) * v13
    return (v7 + v11 * (a * v5) + (v9 * v13 + v10 * v2)) / v8


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace_two_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case two_units: n = 2.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 2 * v9 * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return v22 + v9 * (v21 * v22)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_inf_two_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case two_units: n = 2.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = 2 * v6 * lambda_M * v2
    v8 = v6 * lambda_m_p * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = v6 * delta * v4
    v11 = 2 * lambda_m / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + delta * v4 + v13)
    return v14 + v6 * (v11 * v14)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace_two_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case two_units: n = 2.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s])
    v5 = v4 * s
    v6 = _transform(repair_2, [s])
    v7 = a / (v5 + v6)
    v5 = s + v7 * v5
    v6 = v7 * v6
    v8 = 1 / (v5 + v6)
    v9 = v3 * lambda_m_p * v8
    v8 = 2 * v3 * lambda_M * v8
    v10 = 1 / (s + mu)
    v11 = v3 * delta * v10
    v5 = v3 * s + v8 * v5 + v9 * v5 + v11 * s
    v6 = v5 + _transform(repair_1, [v2]) + v8 * v6 + v9 * v6
    v6 = 2 * lambda_m / (v6 + v11 * mu)
    v2 = _transform(repair_1, [0, s])
    v3 = v2 * s
    v12 = _transform(repair_1, [s])
    v13 = a / (v3 + v12)
    v3 = s + v13 * v3
    v12 = v1 / (v3 + v13 * v12)
    v10 = delta * v10
    v5 = 1 / (s + v12 * v3 + v10 * s + v6 * v5)
    v6 = v6 * v5
    v9 = v9 * v6
    v8 = v8 * v6
    v12 = v12 * v5
    v8 = v9 + v4 * (v7 * v9) + v8 + v4 * (v7 * v8) + v12
    return v8 + v2 * (v13 * v12) + (v10 * v5 + v11 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_inf_two_units(
    *,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case two_units: n = 2.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * lambda_m_p * v4
    v6 = 2 * v3 * lambda_M * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = delta * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    return v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace_two_units(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case two_units: n = 2.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 2 * v3 * lambda_M + v3 * delta
    v5 = v4 + v3 * s
    v6 = 2 * lambda_m / (v5 + _transform(repair_1, [v2]))
    v7 = 1 / (v1 + delta + s + v6 * v5)
    return v7 + v3 * (v6 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace_two_units(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case two_units: n = 2.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = v4 + 2 * v3 * lambda_M + v5 + v3 * s
    v7 = 2 * lambda_m / (v6 + _transform(repair_1, [v2]))
    v8 = v1 + delta
    v9 = 1 / (v8 + s + v7 * v6)
    return ((v4 + v1 * v3 + v5) * (v7 * v9) + v8 * v9) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace_two_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case two_units: n = 2.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 2 * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 2 * v9 * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return (v22 + v9 * (v21 * v22)) / s


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mttf_three_units(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """mttf: the mean time to the first failure.

    In the case three_units: n = 3.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 3 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 3 * v3 * lambda_M + v3 * delta
    v5 = 2 * lambda_m / (v4 + _transform(repair_1, [v2]))
    v6 = 1 / (v1 + delta + v5 * v4)
    return v6 + v3 * (v5 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def variance_three_units(
    *,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """variance: the variance of the time to the first failure.

    In the case three_units: n = 3.

    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 2 * lambda_m
    v2 = 3 * lambda_M
    v3 = lambda_m_p + v2 + delta
    v4 = _transform(repair_1, [0, v3])
    v5 = v4 * lambda_m_p + 3 * v4 * lambda_M + v4 * delta
    v6 = v5 + _transform(repair_1, [v3])
    v7 = v1 / v6
    v8 = _transform(repair_1, [0, v3, v3])
    v9 = -v8 * lambda_m_p - 3 * v8 * lambda_M
    v10 = v9 - v8 * delta + v4
    v11 = v1 * ((v10 - _transform(repair_1, [v3, v3])) / (v6 * v6))
    v12 = v2 + delta + v7 * v5
    v13 = (1 + v7 * v10 - v11 * v5) / (v12 * v12)
    v14 = 1 / v12
    v15 = v7 * v14
    v16 = 2 * (-v13 + v4 * (-v7 * v13 - v11 * v14) - v8 * v15)
    v17 = v14 + v4 * v15
    return -v16 - v17 * v17


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def frequency_three_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """frequency: failures per unit time in the long run.

    In the case three_units: n = 3.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = 1 / a
    v7 = 3 * v3 * lambda_M * v6
    v8 = v4 * v6
    v9 = _transform(repair_1, [v2]) + v7 * a + v8 * a
    v10 = 1 / mu
    v11 = v5 * v10
    v12 = 2 * lambda_m / (v9 + v11 * mu)
    v13 = v1 * v6 * (1 + a * _transform(repair_1, [0, 0]))
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v12 * (v3 + v7 * v14 + v8 * v14 + v11)
    v16 = 1 / (1 + v13 + delta * v10 + v15)
    return (v4 + v1 * v3 + v5) * (v12 * v16) + (v1 + delta) * v16


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mut_three_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mut: the mean up time in the long run.

    In the case three_units: n = 3.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = 3 * v6 * lambda_M * v2
    v8 = v6 * lambda_m_p
    v9 = v8 * v2
    v10 = _transform(repair_1, [v5]) + v7 * a + v9 * a
    v11 = v6 * delta
    v12 = v11 * v4
    v13 = 2 * lambda_m / (v10 + v12 * mu)
    v14 = 1 + a * _transform(repair_2, [0, 0])
    v15 = v13 * (v6 + v7 * v14 + v9 * v14 + v12)
    v16 = 1 / (1 + v3 + delta * v4 + v15)
    v17 = v13 * v16
    v18 = (v8 + v1 * v6 + v11) * v17 + (v1 + delta) * v16
    return (v16 + v6 * v17) / v18


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def mdt_three_units(*, a, delta, lambda_M, lambda_m, lambda_m_p, mu, repair_1, repair_2, C_1=None, C_2=None):
    """mdt: the mean down time in the long run.

    In the case three_units: n = 3.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = 1 / a
    v6 = v4 * v5
    v7 = 3 * v3 * lambda_M * v5
    v2 = _transform(repair_1, [v2]) + v7 * a + v6 * a
    v8 = v3 * delta
    v9 = 1 / mu
    v10 = v8 * v9
    v2 = 2 * lambda_m / (v2 + v10 * mu)
    v5 = v1 * v5
    v11 = _transform(repair_1, [0, 0])
    v9 = delta * v9
    v12 = _transform(repair_2, [0, 0])
    v13 = 1 + a * v12
    v13 = v2 * (v3 + v7 * v13 + v6 * v13 + v10)
    v13 = 1 / (1 + v5 * (1 + a * v11) + v9 + v13)
    v2 = v2 * v13
    v6 = v6 * v2
    v7 = v7 * v2
    v5 = v5 * v13
    v7 = v6 + v12 * (a * v6) + v7 + v12 * (a * v7) + v5
    v8 = (v4 + v1 * v3 + v8) * v2 + (v1 + delta) * v13
    return (v7 + v11 * (a * v5) + (v9 * v13 + v10 * v2)) / v8


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_laplace_three_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case three_units: n = 3.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 3 * v9 * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return v22 + v9 * (v21 * v22)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def availability_inf_three_units(
    *,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    In the case three_units: n = 3.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = 1 / a
    v3 = v1 * v2 * (1 + a * _transform(repair_1, [0, 0]))
    v4 = 1 / mu
    v5 = lambda_m_p + v1 + delta
    v6 = _transform(repair_1, [0, v5])
    v7 = 3 * v6 * lambda_M * v2
    v8 = v6 * lambda_m_p * v2
    v9 = _transform(repair_1, [v5]) + v7 * a + v8 * a
    v10 = v6 * delta * v4
    v11 = 2 * lambda_m / (v9 + v10 * mu)
    v12 = 1 + a * _transform(repair_2, [0, 0])
    v13 = v11 * (v6 + v7 * v12 + v8 * v12 + v10)
    v14 = 1 / (1 + v3 + delta * v4 + v13)
    return v14 + v6 * (v11 * v14)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_laplace_three_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case three_units: n = 3.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = _transform(repair_2, [0, s])
    v5 = v4 * s
    v6 = _transform(repair_2, [s])
    v7 = a / (v5 + v6)
    v5 = s + v7 * v5
    v6 = v7 * v6
    v8 = 1 / (v5 + v6)
    v9 = v3 * lambda_m_p * v8
    v8 = 3 * v3 * lambda_M * v8
    v10 = 1 / (s + mu)
    v11 = v3 * delta * v10
    v5 = v3 * s + v8 * v5 + v9 * v5 + v11 * s
    v6 = v5 + _transform(repair_1, [v2]) + v8 * v6 + v9 * v6
    v6 = 2 * lambda_m / (v6 + v11 * mu)
    v2 = _transform(repair_1, [0, s])
    v3 = v2 * s
    v12 = _transform(repair_1, [s])
    v13 = a / (v3 + v12)
    v3 = s + v13 * v3
    v12 = v1 / (v3 + v13 * v12)
    v10 = delta * v10
    v5 = 1 / (s + v12 * v3 + v10 * s + v6 * v5)
    v6 = v6 * v5
    v9 = v9 * v6
    v8 = v8 * v6
    v12 = v12 * v5
    v8 = v9 + v4 * (v7 * v9) + v8 + v4 * (v7 * v8) + v12
    return v8 + v2 * (v13 * v12) + (v10 * v5 + v11 * v6)


@_Broadcast(
    {
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unavailability_inf_three_units(
    *,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case three_units: n = 3.

    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = 1 / a
    v5 = v3 * lambda_m_p * v4
    v6 = 3 * v3 * lambda_M * v4
    v7 = _transform(repair_1, [v2]) + v6 * a + v5 * a
    v8 = 1 / mu
    v9 = v3 * delta * v8
    v10 = 2 * lambda_m / (v7 + v9 * mu)
    v11 = v1 * v4
    v12 = _transform(repair_1, [0, 0])
    v13 = delta * v8
    v14 = _transform(repair_2, [0, 0])
    v15 = 1 + a * v14
    v16 = v10 * (v3 + v6 * v15 + v5 * v15 + v9)
    v17 = 1 / (1 + v11 * (1 + a * v12) + v13 + v16)
    v18 = v10 * v17
    v19 = v5 * v18
    v20 = v6 * v18
    v21 = v11 * v17
    v22 = v19 + v14 * (a * v19) + v20 + v14 * (a * v20) + v21
    return v22 + v12 * (a * v21) + (v13 * v17 + v9 * v18)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def reliability_laplace_three_units(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case three_units: n = 3.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 3 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p + 3 * v3 * lambda_M + v3 * delta
    v5 = v4 + v3 * s
    v6 = 2 * lambda_m / (v5 + _transform(repair_1, [v2]))
    v7 = 1 / (v1 + delta + s + v6 * v5)
    return v7 + v3 * (v6 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def unreliability_laplace_three_units(
    *,
    s,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    repair_1,
    C_1=None,
    C_2=None,
    a=None,
    mu=None,
    repair_2=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case three_units: n = 3.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2, a, mu, repair_2
    """
    v1 = 3 * lambda_M
    v2 = s + lambda_m_p + v1 + delta
    v3 = _transform(repair_1, [0, v2])
    v4 = v3 * lambda_m_p
    v5 = v3 * delta
    v6 = v4 + 3 * v3 * lambda_M + v5 + v3 * s
    v7 = 2 * lambda_m / (v6 + _transform(repair_1, [v2]))
    v8 = v1 + delta
    v9 = 1 / (v8 + s + v7 * v6)
    return ((v4 + v1 * v3 + v5) * (v7 * v9) + v8 * v9) / s


@_Broadcast(
    {
        "s": _laplace,
        "C_1": _positive,
        "C_2": _positive,
        "a": _positive,
        "delta": _positive,
        "lambda_M": _positive,
        "lambda_m": _positive,
        "lambda_m_p": _positive,
        "mu": _positive,
        "repair_1": _law,
        "repair_2": _law,
    },
)
def uptime_laplace_three_units(
    *,
    s,
    a,
    delta,
    lambda_M,
    lambda_m,
    lambda_m_p,
    mu,
    repair_1,
    repair_2,
    C_1=None,
    C_2=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case three_units: n = 3.

    s: the Laplace variable, real or complex
    a: 0 or more
    delta: 0 or more
    lambda_M: 0 or more
    lambda_m: 0 or more
    lambda_m_p: 0 or more
    mu: 0 or more
    repair_1: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    repair_2: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_1, C_2
    """
    v1 = 3 * lambda_M
    v2 = _transform(repair_1, [0, s]) * s
    v3 = _transform(repair_1, [s])
    v4 = a / (v2 + v3)
    v5 = s + v4 * v2
    v6 = 1 / (s + mu)
    v7 = s + v1 / (v5 + v4 * v3) * v5 + delta * v6 * s
    v8 = s + lambda_m_p + v1 + delta
    v9 = _transform(repair_1, [0, v8])
    v10 = _transform(repair_2, [0, s]) * s
    v11 = _transform(repair_2, [s])
    v12 = a / (v10 + v11)
    v13 = s + v12 * v10
    v14 = v12 * v11
    v15 = 1 / (v13 + v14)
    v16 = 3 * v9 * lambda_M * v15
    v17 = v9 * lambda_m_p * v15
    v18 = v9 * delta * v6
    v19 = v9 * s + v16 * v13 + v17 * v13 + v18 * s
    v20 = v19 + _transform(repair_1, [v8]) + v16 * v14 + v17 * v14
    v21 = 2 * lambda_m / (v20 + v18 * mu)
    v22 = 1 / (v7 + v21 * v19)
    return (v22 + v9 * (v21 * v22)) / s


@_Broadcast({})
def mttf_erlang():
    """mttf: the mean time to the first failure.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 23.871746770997824


@_Broadcast({})
def variance_erlang():
    """variance: the variance of the time to the first failure.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 568.7091658954595


@_Broadcast({})
def frequency_erlang():
    """frequency: failures per unit time in the long run.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 0.03698859516831403


@_Broadcast({})
def mut_erlang():
    """mut: the mean up time in the long run.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 23.871746770997824


@_Broadcast({})
def mdt_erlang():
    """mdt: the mean down time in the long run.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 3.1636136002076642


@_Broadcast({"t": _time}, block=32768)
def availability_erlang(*, t):
    """availability(t): the probability that the system is up.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 9, 0, 12, 0, 1, 1, 2, 1, 3, 1, 6, 1, 12, 2, 0, 2, 3, 2, 6, 2, 12, 3, 4, 4, 5, 5, 0, 6,
        7, 7, 8, 8, 0, 9, 10, 10, 11, 11, 0, 12, 0], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.04, 0.001, 0.02, 1.2, 0.03, 0.04, 0.001, 1.2, 0.03, 0.04,
        0.001, 0.7, 0.5, 0.5, 0.7, 0.5, 0.5, 0.7, 1.2, 1.2, 0.9]))


@_Broadcast({"s": _laplace})
def availability_laplace_erlang(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    s: the Laplace variable, real or complex
    """
    v1 = 1.2 / (s + 1.2)
    v2 = s + v1 * s
    v1 = 1.2 * v1
    v3 = 0.7 / (v2 + v1)
    v2 = s + v3 * v2
    v4 = 1 / (s + 0.9)
    v1 = s + 0.04 / (v2 + v3 * v1) * v2 + 0.001 * v4 * s
    v3 = 0.5 / (s + 0.5)
    v2 = s + v3 * s
    v3 = 0.5 * v3
    v5 = 0.7 / (v2 + v3)
    v2 = s + v5 * v2
    v3 = v5 * v3
    v5 = 1 / (v2 + v3)
    v6 = 0.04 * v5
    v5 = 0.03 * v5
    v2 = s + v6 * v2 + v5 * v2
    v6 = v6 * v3
    v3 = v5 * v3
    v5 = 1.2 / (v2 + 1.201 + v6 + v3)
    v4 = (0.001 + 0.001 * v5) * v4
    v2 = v2 + v5 * v2 + v4 * s
    v4 = v2 + v6 + v3 + v5 * (1.2 + v6 + v3) + 0.9 * v4
    v4 = 0.02 / v4
    v2 = 1 / (v1 + v4 * v2)
    v4 = v4 * v2
    return v2 + v4 + v5 * v4


@_Broadcast({})
def availability_inf_erlang():
    """availability(inf): the probability that the system is up, in the long run.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 0.8829823772729463


@_Broadcast({"t": _time}, block=32768)
def unavailability_erlang(*, t):
    """unavailability(t): the probability that the system is down.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 9, 0, 12, 0, 1, 1, 2, 1, 3, 1, 6, 1, 12, 2, 0, 2, 3, 2, 6, 2, 12, 3, 4, 4, 5, 5, 0, 6,
        7, 7, 8, 8, 0, 9, 10, 10, 11, 11, 0, 12, 0], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1,
        1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.04, 0.001, 0.02, 1.2, 0.03, 0.04, 0.001, 1.2, 0.03, 0.04,
        0.001, 0.7, 0.5, 0.5, 0.7, 0.5, 0.5, 0.7, 1.2, 1.2, 0.9]))


@_Broadcast({"s": _laplace})
def unavailability_laplace_erlang(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    s: the Laplace variable, real or complex
    """
    v1 = 0.5 / (s + 0.5)
    v2 = s + v1 * s
    v3 = 0.5 * v1
    v4 = 0.7 / (v2 + v3)
    v2 = s + v4 * v2
    v3 = v4 * v3
    v5 = 1 / (v2 + v3)
    v6 = 0.03 * v5
    v5 = 0.04 * v5
    v2 = s + v5 * v2 + v6 * v2
    v7 = v5 * v3
    v3 = v6 * v3
    v8 = 1.2 / (v2 + 1.201 + v7 + v3)
    v9 = 1 / (s + 0.9)
    v10 = (0.001 + 0.001 * v8) * v9
    v2 = v2 + v8 * v2 + v10 * s
    v3 = v2 + v7 + v3 + v8 * (1.2 + v7 + v3) + 0.9 * v10
    v3 = 0.02 / v3
    v7 = 1.2 / (s + 1.2)
    v11 = s + v7 * s
    v12 = 1.2 * v7
    v13 = 0.7 / (v11 + v12)
    v11 = s + v13 * v11
    v12 = 0.04 / (v11 + v13 * v12)
    v9 = 0.001 * v9
    v2 = 1 / (s + v12 * v11 + v9 * s + v3 * v2)
    v3 = v3 * v2
    v8 = v8 * v3
    v6 = v6 * v3 + v6 * v8
    v11 = v4 * v6
    v8 = v5 * v3 + v5 * v8
    v4 = v4 * v8
    v12 = v12 * v2
    v13 = v13 * v12
    v12 = v6 + v11 + v1 * v11 + v8 + v4 + v1 * v4 + v12 + v13
    return v12 + v7 * v13 + (v9 * v2 + v10 * v3)


@_Broadcast({})
def unavailability_inf_erlang():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).
    """
    return 0.11701762272705377


@_Broadcast({"t": _time}, block=32768)
def reliability_erlang(*, t):
    """reliability(t): the probability of no failure so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 2, 2, 0], [1, 0, 0, 1, 1, 1, 0.041, 0.071, 0.071, 0.02, 1.2, 1.2])


@_Broadcast({"s": _laplace})
def reliability_laplace_erlang(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    s: the Laplace variable, real or complex
    """
    v1 = 0.071 + s
    v2 = 1.2 / (1.271 + s)
    v3 = v1 + v2 * v1
    v4 = 0.02 / (v3 + 1.2 * v2)
    v5 = 1 / (0.041 + s + v4 * v3)
    v6 = v4 * v5
    return v5 + v6 + v2 * v6


@_Broadcast({"t": _time}, block=32768)
def unreliability_erlang(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    return _transient(t, 1, [0, 1, 1, 2, 2, 0], [1, 0, 0, 0.041, 0.071, 0.071, 0.041, 0.071, 0.071, 0.02, 1.2, 1.2])


@_Broadcast({"s": _laplace})
def unreliability_laplace_erlang(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    s: the Laplace variable, real or complex
    """
    v1 = 0.071 + s
    v2 = 1.2 / (1.271 + s)
    v3 = v1 + v2 * v1
    v4 = 0.02 / (v3 + 1.2 * v2)
    v5 = 1 / (0.041 + s + v4 * v3)
    v6 = v4 * v5
    return (0.071 * v6 + 0.071 * (v2 * v6) + 0.041 * v5) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_erlang(*, t):
    """uptime(t): the expected time spent up so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 9, 0, 12, 0, 1, 1, 2, 1, 3, 1, 6, 1, 12, 2, 0, 2, 3, 2, 6, 2, 12, 3, 4, 4, 5, 5, 0, 6,
        7, 7, 8, 8, 0, 9, 10, 10, 11, 11, 0, 12, 0], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.04, 0.001, 0.02, 1.2, 0.03, 0.04, 0.001, 1.2, 0.03, 0.04,
        0.001, 0.7, 0.5, 0.5, 0.7, 0.5, 0.5, 0.7, 1.2, 1.2, 0.9]))


@_Broadcast({"s": _laplace})
def uptime_laplace_erlang(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    s: the Laplace variable, real or complex
    """
    v1 = 1.2 / (s + 1.2)
    v2 = s + v1 * s
    v1 = 1.2 * v1
    v3 = 0.7 / (v2 + v1)
    v2 = s + v3 * v2
    v4 = 1 / (s + 0.9)
    v1 = s + 0.04 / (v2 + v3 * v1) * v2 + 0.001 * v4 * s
    v3 = 0.5 / (s + 0.5)
    v2 = s + v3 * s
    v3 = 0.5 * v3
    v5 = 0.7 / (v2 + v3)
    v2 = s + v5 * v2
    v3 = v5 * v3
    v5 = 1 / (v2 + v3)
    v6 = 0.04 * v5
    v5 = 0.03 * v5
    v2 = s + v6 * v2 + v5 * v2
    v6 = v6 * v3
    v3 = v5 * v3
    v5 = 1.2 / (v2 + 1.201 + v6 + v3)
    v4 = (0.001 + 0.001 * v5) * v4
    v2 = v2 + v5 * v2 + v4 * s
    v4 = v2 + v6 + v3 + v5 * (1.2 + v6 + v3) + 0.9 * v4
    v4 = 0.02 / v4
    v2 = 1 / (v1 + v4 * v2)
    v4 = v4 * v2
    return (v2 + v4 + v5 * v4) / s


@_Broadcast({"t": _time}, block=32768)
def H_erlang(*, t):
    """H(t): C_1 uptime(t) - C_2 t.

    In the case erlang: lambda_m = 0.01; lambda_m' = 0.03; lambda_M = 0.02; n = 2; delta = 0.001; a = 0.7; mu = 0.9;
    C_1 = 100; C_2 = 50; repair_1 = erlang(2, 6/5); repair_2 = erlang(2, 1/2).

    t: time, 0 or more
    """
    v1 = (_transient(t, 1, [0, 9, 0, 12, 0, 1, 1, 2, 1, 3, 1, 6, 1, 12, 2, 0, 2, 3, 2, 6, 2, 12, 3, 4, 4, 5, 5, 0, 6, 7,
        7, 8, 8, 0, 9, 10, 10, 11, 11, 0, 12, 0], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.04, 0.001, 0.02, 1.2, 0.03, 0.04, 0.001, 1.2, 0.03, 0.04,
        0.001, 0.7, 0.5, 0.5, 0.7, 0.5, 0.5, 0.7, 1.2, 1.2, 0.9]))
    return 100 * v1 - 50 * t
