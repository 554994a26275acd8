"""A two-unit cold standby system with instructions and accidents

A. Malik, Analysis of a Two-Unit Cold Standby System with Instructions and the Accidental Effects

Written by reliasym.

Left out: availability, unavailability, reliability, unreliability, uptime in the general model, case graphs: its
transform is not rational in s; give first an exponential, hyperexponential or Erlang law with a fixed k.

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
    "B_0_e",
    "B_0_a",
    "V_0",
    "profit",
    "P_0_laplace",
    "P_0_inf",
    "P_1_laplace",
    "P_1_inf",
    "P_2_laplace",
    "P_2_inf",
    "P_3_laplace",
    "P_3_inf",
    "P_5_laplace",
    "P_5_inf",
    "P_4_laplace",
    "P_4_inf",
    "P_6_laplace",
    "P_6_inf",
    "P_7_laplace",
    "P_7_inf",
    "P_8_laplace",
    "P_8_inf",
    "P_9_laplace",
    "P_9_inf",
    "P_10_laplace",
    "P_10_inf",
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
    "B_0_e_exponential",
    "B_0_a_exponential",
    "V_0_exponential",
    "profit_exponential",
    "mttf_graphs",
    "variance_graphs",
    "frequency_graphs",
    "mut_graphs",
    "mdt_graphs",
    "availability_laplace_graphs",
    "availability_inf_graphs",
    "unavailability_laplace_graphs",
    "unavailability_inf_graphs",
    "reliability_laplace_graphs",
    "unreliability_laplace_graphs",
    "uptime_laplace_graphs",
    "B_0_e_graphs",
    "B_0_a_graphs",
    "V_0_graphs",
    "profit_graphs",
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
    "B_0_e_erlang",
    "B_0_a_erlang",
    "V_0_erlang",
    "profit_erlang",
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
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def mttf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """mttf: the mean time to the first failure.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [0, lambda_])
    v6 = v5 * lambda_
    v7 = _transform(expert, [lambda_])
    v4 = v2 * v4 / (v6 + v7)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = _transform(second, [0, lambda_])
    v10 = v9 * lambda_
    v11 = _transform(second, [lambda_])
    v12 = _transform(instruction, [lambda_]) / (v10 + v11)
    v10 = v3 * lambda_ + v12 * v10
    v11 = v12 * v11
    v8 = v2 * v8 / (v10 + v11)
    v10 = v1 * lambda_ + v4 * v6 + v8 * v10
    v11 = lambda_ / (v10 + v2 * a_1 + v4 * v7 + v8 * v11)
    v10 = 1 / (v11 * v10)
    v11 = v11 * v10
    v8 = v8 * v11
    v4 = v10 + v1 * v11 + v3 * v8 + v5 * (v4 * v11)
    return v4 + v9 * (v12 * v8)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def variance(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """variance: the variance of the time to the first failure.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = v2 * v4
    v6 = _transform(expert, [0, lambda_])
    v7 = v6 * lambda_
    v8 = _transform(expert, [lambda_])
    v9 = v7 + v8
    v10 = 1 / v9
    v11 = v5 * v10
    v12 = 1 - p_2  # p_1
    v12 = v3 * v12  # a_2
    v3 = v2 * v12
    v13 = _transform(instruction, [0, lambda_])
    v14 = _transform(instruction, [lambda_])
    v15 = _transform(second, [0, lambda_])
    v16 = v15 * lambda_
    v17 = _transform(second, [lambda_])
    v18 = v16 + v17
    v19 = 1 / v18
    v20 = v14 * v19
    v21 = v13 * lambda_ + v20 * v16
    v22 = v20 * v17
    v23 = v21 + v22
    v24 = 1 / v23
    v25 = v3 * v24
    v26 = v1 * lambda_ + v11 * v7 + v25 * v21
    v2 = v26 + v2 * a_1 + v11 * v8 + v25 * v22
    v27 = lambda_ / v2
    v28 = _transform(first, [0, lambda_, lambda_])
    v29 = _transform(expert, [0, lambda_, lambda_])
    v30 = -v29 * lambda_ + v6
    v31 = _transform(expert, [lambda_, lambda_])
    v32 = _transform(first, [lambda_, lambda_])
    v10 = -v5 * ((v30 - v31) / (v9 * v9)) - v32 * v4 * v10
    v7 = -v28 * lambda_ + v1 + v11 * v30 + v10 * v7
    v30 = _transform(instruction, [0, lambda_, lambda_])
    v4 = _transform(second, [0, lambda_, lambda_])
    v9 = -v4 * lambda_ + v15
    v5 = _transform(second, [lambda_, lambda_])
    v19 = _transform(instruction, [lambda_, lambda_]) * v19
    v19 = -v14 * ((v9 - v5) / (v18 * v18)) - v19
    v16 = -v30 * lambda_ + v13 + v20 * v9 + v19 * v16
    v5 = v20 * v5
    v17 = v19 * v17
    v24 = -v3 * ((v16 - v5 + v17) / (v23 * v23)) - v32 * v12 * v24
    v21 = v7 + v25 * v16 + v24 * v21
    v8 = v21 - v32 * a_1 - v11 * v31 + v10 * v8
    v2 = (v8 + v25 * (-v5 + v17) + v24 * v22) / (v2 * v2)
    v2 = lambda_ * v2
    v22 = v27 * v26
    v26 = (1 + v27 * v21 - v2 * v26) / (v22 * v22)
    v22 = 1 / v22
    v2 = -v27 * v26 - v2 * v22
    v27 = v27 * v22
    v24 = v25 * v2 + v24 * v27
    v25 = v25 * v27
    v30 = -v26 + v1 * v2 - v28 * v27 + v13 * v24 - v30 * v25
    v28 = v11 * v27
    v29 = v30 + v6 * (v11 * v2 + v10 * v27) - v29 * v28
    v10 = v20 * v25
    v4 = -2 * (v29 + v15 * (v20 * v24 + v19 * v25) - v4 * v10)
    v10 = v22 + v1 * v27 + v13 * v25 + v6 * v28 + v15 * v10
    return v4 - v10 * v10


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def frequency(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """frequency: failures per unit time in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [0, lambda_])
    v2 = lambda_ * v1
    v3 = _transform(first, [lambda_])
    v4 = 1 - a_1
    v5 = v4 * p_2  # a_3
    v6 = _transform(expert, [lambda_])
    v7 = _transform(expert, [0, lambda_])
    v8 = lambda_ * v7
    v9 = v3 * v5 / (v6 + v8)
    v10 = 1 - p_2  # p_1
    v10 = v4 * v10  # a_2
    v4 = _transform(instruction, [0, lambda_])
    v11 = lambda_ * v4
    v12 = _transform(second, [lambda_])
    v13 = _transform(second, [0, lambda_])
    v14 = lambda_ * v13
    v15 = _transform(instruction, [lambda_]) / (v12 + v14)
    v12 = v15 * v12
    v16 = v3 * v10 / (v11 + v15 * v14 + v12)
    v12 = lambda_ / (v3 * a_1 + v9 * v6 + v16 * v12)
    v1 = v1 + lambda_ * _transform(first, [0, 0, lambda_])
    v5 = v1 + v2 * (v10 + v5) * _transform(expert, [0, 0])
    v7 = v7 + lambda_ * _transform(expert, [0, 0, lambda_])
    v10 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v10 = v4 + v10 + v11 * _transform(second, [0, 0])
    v13 = v13 + lambda_ * _transform(second, [0, 0, lambda_])
    v13 = 1 + v12 * (v5 + v9 * v7 + v16 * (v10 + v15 * v13))
    v13 = v12 * (1 / v13)
    v16 = v16 * v13
    return v2 * v13 + v11 * v16 + v8 * (v9 * v13) + v14 * (v15 * v16)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def mut(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """mut: the mean up time in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [lambda_])
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = _transform(expert, [lambda_])
    v5 = _transform(expert, [0, lambda_])
    v6 = lambda_ * v5
    v7 = v1 * v3 / (v4 + v6)
    v8 = 1 - p_2  # p_1
    v8 = v2 * v8  # a_2
    v2 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v2
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v14 = v1 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v1 * a_1 + v7 * v4 + v14 * v10)
    v4 = _transform(first, [0, lambda_])
    v1 = v4 + lambda_ * _transform(first, [0, 0, lambda_])
    v15 = lambda_ * v4
    v3 = v1 + v15 * (v8 + v3) * _transform(expert, [0, 0])
    v8 = v5 + lambda_ * _transform(expert, [0, 0, lambda_])
    v1 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v1 = v2 + v1 + v9 * _transform(second, [0, 0])
    v16 = v11 + lambda_ * _transform(second, [0, 0, lambda_])
    v16 = 1 + v10 * (v3 + v7 * v8 + v14 * (v1 + v13 * v16))
    v16 = 1 / v16
    v10 = v10 * v16
    v14 = v14 * v10
    v7 = v7 * v10
    v13 = v13 * v14
    v11 = v16 + v4 * v10 + v2 * v14 + v5 * v7 + v11 * v13
    return v11 / (v15 * v10 + v9 * v14 + v6 * v7 + v12 * v13)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def mdt(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """mdt: the mean down time in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(first, [0, 0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = lambda_ * v6
    v8 = v2 * v4 / (v5 + v7)
    v9 = 1 - p_2  # p_1
    v9 = v3 * v9  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v10 = lambda_ * v3
    v11 = _transform(second, [lambda_])
    v12 = _transform(second, [0, lambda_])
    v13 = lambda_ * v12
    v14 = _transform(instruction, [lambda_]) / (v11 + v13)
    v11 = v14 * v11
    v15 = v2 * v9 / (v10 + v14 * v13 + v11)
    v11 = lambda_ / (v2 * a_1 + v8 * v5 + v15 * v11)
    v5 = _transform(first, [0, lambda_])
    v2 = lambda_ * v5
    v4 = v2 * (v9 + v4)
    v9 = _transform(expert, [0, 0])
    v16 = lambda_ * _transform(expert, [0, 0, lambda_])
    v17 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v18 = _transform(second, [0, 0])
    v19 = lambda_ * _transform(second, [0, 0, lambda_])
    v12 = v15 * (v3 + v17 + v10 * v18 + v14 * (v12 + v19))
    v12 = v11 * (v5 + v1 + v4 * v9 + v8 * (v6 + v16) + v12)
    v12 = v11 * (1 / (1 + v12))
    v15 = v15 * v12
    v8 = v8 * v12
    v4 = v1 * v12 + v17 * v15 + v16 * v8 + v9 * (v4 * v12)
    v14 = v14 * v15
    v15 = v10 * v15
    v13 = v2 * v12 + v15 + v7 * v8 + v13 * v14
    return (v4 + v19 * v14 + v18 * v15) / v13


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def availability_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(first, [0, v1])
    v3 = lambda_ * _transform(first, [0, s, v1]) * s
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v4 = v4 * p_2  # a_3
    v6 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v7 = _transform(expert, [0, s]) * s
    v7 = v6 / (v7 + _transform(expert, [s])) * v7
    v6 = _transform(first, [v1])
    v8 = _transform(expert, [0, v1])
    v9 = lambda_ * _transform(expert, [0, s, v1]) * s
    v9 = v8 * s + v9
    v10 = _transform(expert, [v1])
    v11 = v9 + v10 + lambda_ * _transform(expert, [s, v1])
    v11 = v6 * v4 / v11
    v4 = _transform(instruction, [0, v1])
    v12 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v13 = _transform(second, [0, s]) * s
    v14 = _transform(second, [s])
    v15 = lambda_ * _transform(instruction, [s, v1]) / (v13 + v14)
    v16 = _transform(second, [0, v1])
    v17 = lambda_ * _transform(second, [0, s, v1]) * s
    v17 = v16 * s + v17
    v18 = _transform(second, [v1])
    v19 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v17 + v18 + v19)
    v17 = v4 * s + v12 + v15 * v13 + v1 * v17
    v18 = v1 * v18
    v19 = v6 * v5 / (v17 + v15 * v14 + v1 * v19 + v18)
    v17 = v2 * s + v3 + v7 + v11 * v9 + v19 * v17
    v18 = lambda_ / (v17 + v6 * a_1 + v11 * v10 + v19 * v18)
    v17 = 1 / (s + v18 * v17)
    v18 = v18 * v17
    v19 = v19 * v18
    v11 = v17 + v2 * v18 + v4 * v19 + v8 * (v11 * v18)
    return v11 + v16 * (v1 * v19)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def availability_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [lambda_])
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = _transform(expert, [lambda_])
    v5 = _transform(expert, [0, lambda_])
    v6 = v1 * v3 / (v4 + lambda_ * v5)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = _transform(instruction, [0, lambda_])
    v8 = lambda_ * v2
    v9 = _transform(second, [lambda_])
    v10 = _transform(second, [0, lambda_])
    v11 = lambda_ * v10
    v12 = _transform(instruction, [lambda_]) / (v9 + v11)
    v9 = v12 * v9
    v11 = v1 * v7 / (v8 + v12 * v11 + v9)
    v9 = lambda_ / (v1 * a_1 + v6 * v4 + v11 * v9)
    v4 = _transform(first, [0, lambda_])
    v1 = v4 + lambda_ * _transform(first, [0, 0, lambda_])
    v13 = _transform(expert, [0, 0])
    v14 = v5 + lambda_ * _transform(expert, [0, 0, lambda_])
    v14 = v1 + lambda_ * v4 * (v7 + v3) * v13 + v6 * v14
    v13 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v8 = v2 + v13 + v8 * _transform(second, [0, 0])
    v13 = v10 + lambda_ * _transform(second, [0, 0, lambda_])
    v13 = 1 / (1 + v9 * (v14 + v11 * (v8 + v12 * v13)))
    v9 = v9 * v13
    v11 = v11 * v9
    v6 = v13 + v4 * v9 + v2 * v11 + v5 * (v6 * v9)
    return v6 + v10 * (v12 * v11)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def unavailability_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(first, [0, s, v1])
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v3 = v3 * p_2  # a_3
    v5 = lambda_ * _transform(first, [s, v1]) * (v4 + v3)
    v6 = _transform(expert, [0, s])
    v7 = v6 * s
    v5 = v5 / (v7 + _transform(expert, [s]))
    v7 = _transform(first, [0, v1]) * s + v2 * s + v5 * v7
    v8 = _transform(first, [v1])
    v9 = lambda_ * _transform(expert, [0, s, v1])
    v10 = _transform(expert, [0, v1]) * s + v9 * s
    v11 = _transform(expert, [v1])
    v12 = v10 + v11 + lambda_ * _transform(expert, [s, v1])
    v12 = v8 * v3 / v12
    v3 = lambda_ * _transform(instruction, [0, s, v1])
    v13 = _transform(instruction, [0, v1]) * s + v3 * s
    v14 = _transform(second, [0, s])
    v15 = v14 * s
    v16 = _transform(second, [s])
    v17 = lambda_ * _transform(instruction, [s, v1]) / (v15 + v16)
    v18 = lambda_ * _transform(second, [0, s, v1])
    v19 = _transform(second, [0, v1]) * s + v18 * s
    v20 = _transform(second, [v1])
    v21 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v19 + v20 + v21)
    v19 = v13 + v17 * v15 + v1 * v19
    v20 = v1 * v20
    v21 = v8 * v4 / (v19 + v17 * v16 + v1 * v21 + v20)
    v19 = v7 + v12 * v10 + v21 * v19
    v20 = lambda_ / (v19 + v8 * a_1 + v12 * v11 + v21 * v20)
    v19 = v20 * (1 / (s + v20 * v19))
    v21 = v21 * v19
    v5 = v2 * v19 + v3 * v21 + v9 * (v12 * v19) + v6 * (v5 * v19)
    return v5 + v18 * (v1 * v21) + v14 * (v17 * v21)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def unavailability_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(first, [0, 0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v2 * v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v3
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v12 = v2 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v2 * a_1 + v7 * v5 + v12 * v10)
    v5 = _transform(first, [0, lambda_])
    v4 = lambda_ * v5 * (v8 + v4)
    v8 = _transform(expert, [0, 0])
    v2 = lambda_ * _transform(expert, [0, 0, lambda_])
    v14 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v15 = _transform(second, [0, 0])
    v16 = lambda_ * _transform(second, [0, 0, lambda_])
    v11 = v12 * (v3 + v14 + v9 * v15 + v13 * (v11 + v16))
    v11 = v10 * (v5 + v1 + v4 * v8 + v7 * (v6 + v2) + v11)
    v11 = v10 * (1 / (1 + v11))
    v12 = v12 * v11
    v4 = v1 * v11 + v14 * v12 + v2 * (v7 * v11) + v8 * (v4 * v11)
    return v4 + v16 * (v13 * v12) + v15 * (v9 * v12)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def reliability_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(first, [0, v1])
    v3 = _transform(first, [v1])
    v4 = 1 - a_1
    v5 = v4 * p_2  # a_3
    v6 = _transform(expert, [0, v1])
    v7 = v6 * lambda_ + v6 * s
    v8 = _transform(expert, [v1])
    v5 = v3 * v5 / (v7 + v8)
    v9 = 1 - p_2  # p_1
    v9 = v4 * v9  # a_2
    v4 = _transform(instruction, [0, v1])
    v10 = _transform(second, [0, v1])
    v11 = v10 * lambda_ + v10 * s
    v12 = _transform(second, [v1])
    v1 = _transform(instruction, [v1]) / (v11 + v12)
    v11 = v4 * lambda_ + v4 * s + v1 * v11
    v12 = v1 * v12
    v9 = v3 * v9 / (v11 + v12)
    v11 = v2 * lambda_ + v2 * s + v5 * v7 + v9 * v11
    v12 = lambda_ / (v11 + v3 * a_1 + v5 * v8 + v9 * v12)
    v11 = 1 / (s + v12 * v11)
    v12 = v12 * v11
    v9 = v9 * v12
    v5 = v11 + v2 * v12 + v4 * v9 + v6 * (v5 * v12)
    return v5 + v10 * (v1 * v9)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def unreliability_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(first, [0, v1])
    v3 = v2 * lambda_
    v4 = _transform(first, [v1])
    v5 = 1 - a_1
    v6 = v5 * p_2  # a_3
    v7 = _transform(expert, [0, v1])
    v8 = v7 * lambda_
    v7 = v8 + v7 * s
    v9 = _transform(expert, [v1])
    v6 = v4 * v6 / (v7 + v9)
    v10 = 1 - p_2  # p_1
    v10 = v5 * v10  # a_2
    v5 = _transform(instruction, [0, v1])
    v11 = v5 * lambda_
    v12 = _transform(second, [0, v1])
    v13 = v12 * lambda_
    v12 = v13 + v12 * s
    v14 = _transform(second, [v1])
    v1 = _transform(instruction, [v1]) / (v12 + v14)
    v12 = v11 + v5 * s + v1 * v12
    v14 = v1 * v14
    v10 = v4 * v10 / (v12 + v14)
    v12 = v3 + v2 * s + v6 * v7 + v10 * v12
    v14 = lambda_ / (v12 + v4 * a_1 + v6 * v9 + v10 * v14)
    v12 = v14 * (1 / (s + v14 * v12))
    v10 = v10 * v12
    v1 = v3 * v12 + v11 * v10 + v8 * (v6 * v12) + v13 * (v1 * v10)
    return v1 / s


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def uptime_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(first, [0, v1])
    v3 = lambda_ * _transform(first, [0, s, v1]) * s
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v4 = v4 * p_2  # a_3
    v6 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v7 = _transform(expert, [0, s]) * s
    v7 = v6 / (v7 + _transform(expert, [s])) * v7
    v6 = _transform(first, [v1])
    v8 = _transform(expert, [0, v1])
    v9 = lambda_ * _transform(expert, [0, s, v1]) * s
    v9 = v8 * s + v9
    v10 = _transform(expert, [v1])
    v11 = v9 + v10 + lambda_ * _transform(expert, [s, v1])
    v11 = v6 * v4 / v11
    v4 = _transform(instruction, [0, v1])
    v12 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v13 = _transform(second, [0, s]) * s
    v14 = _transform(second, [s])
    v15 = lambda_ * _transform(instruction, [s, v1]) / (v13 + v14)
    v16 = _transform(second, [0, v1])
    v17 = lambda_ * _transform(second, [0, s, v1]) * s
    v17 = v16 * s + v17
    v18 = _transform(second, [v1])
    v19 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v17 + v18 + v19)
    v17 = v4 * s + v12 + v15 * v13 + v1 * v17
    v18 = v1 * v18
    v19 = v6 * v5 / (v17 + v15 * v14 + v1 * v19 + v18)
    v17 = v2 * s + v3 + v7 + v11 * v9 + v19 * v17
    v18 = lambda_ / (v17 + v6 * a_1 + v11 * v10 + v19 * v18)
    v17 = 1 / (s + v18 * v17)
    v18 = v18 * v17
    v19 = v19 * v18
    v11 = v17 + v2 * v18 + v4 * v19 + v8 * (v11 * v18)
    return (v11 + v16 * (v1 * v19)) / s


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def B_0_e(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """B_0^{(e)}: P_2(inf) + P_3(inf) + P_6(inf) + P_7(inf) + P_8(inf).

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(instruction, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v5 = lambda_ * v1
    v6 = _transform(second, [lambda_])
    v7 = _transform(second, [0, lambda_])
    v8 = lambda_ * v7
    v9 = _transform(instruction, [lambda_]) / (v6 + v8)
    v6 = v9 * v6
    v8 = v2 * v4 / (v5 + v9 * v8 + v6)
    v3 = v3 * p_2  # a_3
    v10 = _transform(expert, [lambda_])
    v11 = _transform(expert, [0, lambda_])
    v12 = v2 * v3 / (v10 + lambda_ * v11)
    v6 = lambda_ / (v2 * a_1 + v12 * v10 + v8 * v6)
    v10 = _transform(first, [0, lambda_])
    v2 = v10 + lambda_ * _transform(first, [0, 0, lambda_])
    v3 = lambda_ * v10 * (v4 + v3)
    v4 = _transform(expert, [0, 0])
    v10 = lambda_ * _transform(expert, [0, 0, lambda_])
    v13 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v5 = v1 + v13 + v5 * _transform(second, [0, 0])
    v7 = v7 + lambda_ * _transform(second, [0, 0, lambda_])
    v7 = v2 + v3 * v4 + v12 * (v11 + v10) + v8 * (v5 + v9 * v7)
    v7 = v6 * (1 / (1 + v6 * v7))
    v8 = v8 * v7
    v12 = v12 * v7
    v10 = v1 * v8 + v11 * v12 + v13 * v8 + v10 * v12
    return v10 + v4 * (v3 * v7)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def B_0_a(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """B_0^{(a)}: P_1(inf) + P_4(inf) + P_5(inf) + P_9(inf) + P_10(inf).

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v2 * v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v3
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v12 = v2 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v2 * a_1 + v7 * v5 + v12 * v10)
    v5 = lambda_ * _transform(first, [0, 0, lambda_])
    v2 = _transform(expert, [0, 0])
    v6 = v6 + lambda_ * _transform(expert, [0, 0, lambda_])
    v6 = v1 + v5 + lambda_ * v1 * (v8 + v4) * v2 + v7 * v6
    v7 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v2 = _transform(second, [0, 0])
    v4 = lambda_ * _transform(second, [0, 0, lambda_])
    v7 = v10 * (v6 + v12 * (v3 + v7 + v9 * v2 + v13 * (v11 + v4)))
    v7 = v10 * (1 / (1 + v7))
    v12 = v12 * v7
    v13 = v13 * v12
    v4 = v1 * v7 + v5 * v7 + v11 * v13 + v4 * v13
    return v4 + v2 * (v9 * v12)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def V_0(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """V_0: entries(P_2, inf) + entries(P_3, inf) + entries(P_8, inf).

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [lambda_])
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v3 = v2 * v3  # a_2
    v4 = v1 * v3
    v2 = v2 * p_2  # a_3
    v5 = v1 * v2
    v6 = _transform(expert, [lambda_])
    v7 = _transform(expert, [0, lambda_])
    v8 = v5 / (v6 + lambda_ * v7)
    v9 = _transform(instruction, [0, lambda_])
    v10 = lambda_ * v9
    v11 = _transform(second, [lambda_])
    v12 = _transform(second, [0, lambda_])
    v13 = lambda_ * v12
    v14 = _transform(instruction, [lambda_]) / (v11 + v13)
    v11 = v14 * v11
    v13 = v4 / (v10 + v14 * v13 + v11)
    v11 = lambda_ / (v1 * a_1 + v8 * v6 + v13 * v11)
    v6 = _transform(first, [0, lambda_])
    v1 = v6 + lambda_ * _transform(first, [0, 0, lambda_])
    v2 = v3 + v2
    v1 = v1 + lambda_ * v6 * v2 * _transform(expert, [0, 0])
    v7 = v7 + lambda_ * _transform(expert, [0, 0, lambda_])
    v3 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v10 = v9 + v3 + v10 * _transform(second, [0, 0])
    v12 = v12 + lambda_ * _transform(second, [0, 0, lambda_])
    v12 = 1 + v11 * (v1 + v8 * v7 + v13 * (v10 + v14 * v12))
    v12 = v11 * (1 / v12)
    return v4 * v12 + v5 * v12 + v2 * lambda_ * v6 * v12


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def profit(
    *,
    C_0,
    C_1,
    C_2,
    C_3,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """profit: C_0 A_0 - C_1 B_0^{(e)} - C_2 B_0^{(a)} - C_3 V_0.

    C_0: 0 or more
    C_1: 0 or more
    C_2: 0 or more
    C_3: 0 or more
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = _transform(first, [lambda_])
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = v1 * v3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v2 * v8  # a_2
    v2 = v1 * v8
    v9 = _transform(instruction, [0, lambda_])
    v10 = lambda_ * v9
    v11 = _transform(second, [lambda_])
    v12 = _transform(second, [0, lambda_])
    v13 = lambda_ * v12
    v14 = _transform(instruction, [lambda_]) / (v11 + v13)
    v11 = v14 * v11
    v13 = v2 / (v10 + v14 * v13 + v11)
    v11 = lambda_ / (v1 * a_1 + v7 * v5 + v13 * v11)
    v5 = _transform(first, [0, lambda_])
    v1 = lambda_ * _transform(first, [0, 0, lambda_])
    v3 = v8 + v3
    v8 = lambda_ * v5 * v3
    v15 = _transform(expert, [0, 0])
    v16 = lambda_ * _transform(expert, [0, 0, lambda_])
    v17 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v18 = _transform(second, [0, 0])
    v19 = lambda_ * _transform(second, [0, 0, lambda_])
    v20 = v13 * (v9 + v17 + v10 * v18 + v14 * (v12 + v19))
    v20 = v11 * (v5 + v1 + v8 * v15 + v7 * (v6 + v16) + v20)
    v20 = 1 / (1 + v20)
    v11 = v11 * v20
    v21 = v5 * v11
    v13 = v13 * v11
    v9 = v9 * v13
    v7 = v7 * v11
    v6 = v6 * v7
    v14 = v14 * v13
    v12 = v12 * v14
    v8 = v9 + v6 + v17 * v13 + v16 * v7 + v15 * (v8 * v11)  # B_0^{(e)}
    v8 = C_0 * (v20 + v21 + v9 + v6 + v12) - C_1 * v8
    v13 = v21 + v1 * v11 + v12 + v19 * v14 + v18 * (v10 * v13)  # B_0^{(a)}
    v5 = v2 * v11 + v4 * v11 + v3 * lambda_ * v5 * v11  # V_0
    return v8 - C_2 * v13 - C_3 * v5


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_0_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(first, [0, s, v1]) * s
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v3 = v3 * p_2  # a_3
    v5 = lambda_ * _transform(first, [s, v1]) * (v4 + v3)
    v6 = _transform(expert, [0, s]) * s
    v6 = v5 / (v6 + _transform(expert, [s])) * v6
    v5 = _transform(first, [v1])
    v7 = lambda_ * _transform(expert, [0, s, v1]) * s
    v7 = _transform(expert, [0, v1]) * s + v7
    v8 = _transform(expert, [v1])
    v9 = v7 + v8 + lambda_ * _transform(expert, [s, v1])
    v9 = v5 * v3 / v9
    v7 = _transform(first, [0, v1]) * s + v2 + v6 + v9 * v7
    v6 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v2 = _transform(second, [0, s]) * s
    v3 = _transform(second, [s])
    v10 = lambda_ * _transform(instruction, [s, v1]) / (v2 + v3)
    v2 = _transform(instruction, [0, v1]) * s + v6 + v10 * v2
    v6 = lambda_ * _transform(second, [0, s, v1]) * s
    v6 = _transform(second, [0, v1]) * s + v6
    v11 = _transform(second, [v1])
    v12 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v6 + v11 + v12)
    v6 = v2 + v1 * v6
    v11 = v1 * v11
    v12 = v5 * v4 / (v6 + v10 * v3 + v1 * v12 + v11)
    v6 = v7 + v12 * v6
    v11 = lambda_ / (v6 + v5 * a_1 + v9 * v8 + v12 * v11) * v6
    return 1 / (s + v11)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_0_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_0(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [lambda_])
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = _transform(expert, [lambda_])
    v5 = _transform(expert, [0, lambda_])
    v6 = v1 * v3 / (v4 + lambda_ * v5)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = _transform(instruction, [0, lambda_])
    v8 = lambda_ * v2
    v9 = _transform(second, [lambda_])
    v10 = _transform(second, [0, lambda_])
    v11 = lambda_ * v10
    v12 = _transform(instruction, [lambda_]) / (v9 + v11)
    v9 = v12 * v9
    v11 = v1 * v7 / (v8 + v12 * v11 + v9)
    v9 = lambda_ / (v1 * a_1 + v6 * v4 + v11 * v9)
    v4 = _transform(first, [0, lambda_])
    v1 = v4 + lambda_ * _transform(first, [0, 0, lambda_])
    v13 = _transform(expert, [0, 0])
    v5 = v5 + lambda_ * _transform(expert, [0, 0, lambda_])
    v5 = v1 + lambda_ * v4 * (v7 + v3) * v13 + v6 * v5
    v6 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v8 = v2 + v6 + v8 * _transform(second, [0, 0])
    v10 = v10 + lambda_ * _transform(second, [0, 0, lambda_])
    return 1 / (1 + v9 * (v5 + v11 * (v8 + v12 * v10)))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_1_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(first, [0, v1])
    v3 = lambda_ * _transform(first, [0, s, v1]) * s
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v4 = v4 * p_2  # a_3
    v6 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v7 = _transform(expert, [0, s]) * s
    v7 = v6 / (v7 + _transform(expert, [s])) * v7
    v6 = _transform(first, [v1])
    v8 = lambda_ * _transform(expert, [0, s, v1]) * s
    v8 = _transform(expert, [0, v1]) * s + v8
    v9 = _transform(expert, [v1])
    v10 = v8 + v9 + lambda_ * _transform(expert, [s, v1])
    v10 = v6 * v4 / v10
    v4 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = lambda_ * _transform(instruction, [s, v1]) / (v11 + v12)
    v11 = _transform(instruction, [0, v1]) * s + v4 + v13 * v11
    v4 = lambda_ * _transform(second, [0, s, v1]) * s
    v4 = _transform(second, [0, v1]) * s + v4
    v14 = _transform(second, [v1])
    v15 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v4 + v14 + v15)
    v4 = v11 + v1 * v4
    v14 = v1 * v14
    v15 = v6 * v5 / (v4 + v13 * v12 + v1 * v15 + v14)
    v4 = v2 * s + v3 + v7 + v10 * v8 + v15 * v4
    v14 = lambda_ / (v4 + v6 * a_1 + v10 * v9 + v15 * v14)
    return v2 * (v14 * (1 / (s + v14 * v4)))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_1_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_1(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(first, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v2 * v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v3
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v12 = v2 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v2 * a_1 + v7 * v5 + v12 * v10)
    v5 = v1 + lambda_ * _transform(first, [0, 0, lambda_])
    v2 = _transform(expert, [0, 0])
    v6 = v6 + lambda_ * _transform(expert, [0, 0, lambda_])
    v6 = v5 + lambda_ * v1 * (v8 + v4) * v2 + v7 * v6
    v7 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v9 = v3 + v7 + v9 * _transform(second, [0, 0])
    v11 = v11 + lambda_ * _transform(second, [0, 0, lambda_])
    v11 = v10 * (1 / (1 + v10 * (v6 + v12 * (v9 + v13 * v11))))
    return v1 * v11


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_2_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(instruction, [0, v1])
    v3 = _transform(first, [v1])
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v6 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v7 = _transform(second, [0, s]) * s
    v8 = _transform(second, [s])
    v9 = lambda_ * _transform(instruction, [s, v1]) / (v7 + v8)
    v10 = lambda_ * _transform(second, [0, s, v1]) * s
    v10 = _transform(second, [0, v1]) * s + v10
    v11 = _transform(second, [v1])
    v12 = lambda_ * _transform(second, [s, v1])
    v13 = _transform(instruction, [v1]) / (v10 + v11 + v12)
    v10 = v2 * s + v6 + v9 * v7 + v13 * v10
    v11 = v13 * v11
    v12 = v3 * v5 / (v10 + v9 * v8 + v13 * v12 + v11)
    v13 = lambda_ * _transform(first, [0, s, v1]) * s
    v4 = v4 * p_2  # a_3
    v5 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v8 = _transform(expert, [0, s]) * s
    v8 = v5 / (v8 + _transform(expert, [s])) * v8
    v5 = lambda_ * _transform(expert, [0, s, v1]) * s
    v5 = _transform(expert, [0, v1]) * s + v5
    v9 = _transform(expert, [v1])
    v7 = v5 + v9 + lambda_ * _transform(expert, [s, v1])
    v7 = v3 * v4 / v7
    v5 = _transform(first, [0, v1]) * s + v13 + v8 + v7 * v5
    v10 = v5 + v12 * v10
    v11 = lambda_ / (v10 + v3 * a_1 + v7 * v9 + v12 * v11)
    return v2 * (v12 * (v11 * (1 / (s + v11 * v10))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_2_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_2(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(instruction, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v5 = lambda_ * v1
    v6 = _transform(second, [lambda_])
    v7 = _transform(second, [0, lambda_])
    v8 = lambda_ * v7
    v9 = _transform(instruction, [lambda_]) / (v6 + v8)
    v6 = v9 * v6
    v8 = v2 * v4 / (v5 + v9 * v8 + v6)
    v3 = v3 * p_2  # a_3
    v10 = _transform(expert, [lambda_])
    v11 = _transform(expert, [0, lambda_])
    v12 = v2 * v3 / (v10 + lambda_ * v11)
    v6 = lambda_ / (v2 * a_1 + v12 * v10 + v8 * v6)
    v10 = _transform(first, [0, lambda_])
    v2 = v10 + lambda_ * _transform(first, [0, 0, lambda_])
    v13 = _transform(expert, [0, 0])
    v11 = v11 + lambda_ * _transform(expert, [0, 0, lambda_])
    v11 = v2 + lambda_ * v10 * (v4 + v3) * v13 + v12 * v11
    v12 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v5 = v1 + v12 + v5 * _transform(second, [0, 0])
    v7 = v7 + lambda_ * _transform(second, [0, 0, lambda_])
    v7 = v6 * (1 / (1 + v6 * (v11 + v8 * (v5 + v9 * v7))))
    return v1 * (v8 * v7)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_3_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(expert, [0, v1])
    v3 = _transform(first, [v1])
    v4 = 1 - a_1
    v5 = v4 * p_2  # a_3
    v6 = lambda_ * _transform(expert, [0, s, v1]) * s
    v6 = v2 * s + v6
    v7 = _transform(expert, [v1])
    v8 = v6 + v7 + lambda_ * _transform(expert, [s, v1])
    v8 = v3 * v5 / v8
    v9 = lambda_ * _transform(first, [0, s, v1]) * s
    v10 = 1 - p_2  # p_1
    v10 = v4 * v10  # a_2
    v5 = lambda_ * _transform(first, [s, v1]) * (v10 + v5)
    v4 = _transform(expert, [0, s]) * s
    v4 = v5 / (v4 + _transform(expert, [s])) * v4
    v6 = _transform(first, [0, v1]) * s + v9 + v4 + v8 * v6
    v4 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v9 = _transform(second, [0, s]) * s
    v5 = _transform(second, [s])
    v11 = lambda_ * _transform(instruction, [s, v1]) / (v9 + v5)
    v9 = _transform(instruction, [0, v1]) * s + v4 + v11 * v9
    v4 = lambda_ * _transform(second, [0, s, v1]) * s
    v4 = _transform(second, [0, v1]) * s + v4
    v12 = _transform(second, [v1])
    v13 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v4 + v12 + v13)
    v4 = v9 + v1 * v4
    v12 = v1 * v12
    v13 = v3 * v10 / (v4 + v11 * v5 + v1 * v13 + v12)
    v4 = v6 + v13 * v4
    v12 = lambda_ / (v4 + v3 * a_1 + v8 * v7 + v13 * v12)
    return v2 * (v8 * (v12 * (1 / (s + v12 * v4))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_3_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_3(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(expert, [0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = v2 * v4 / (v5 + lambda_ * v1)
    v7 = 1 - p_2  # p_1
    v7 = v3 * v7  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v8 = lambda_ * v3
    v9 = _transform(second, [lambda_])
    v10 = _transform(second, [0, lambda_])
    v11 = lambda_ * v10
    v12 = _transform(instruction, [lambda_]) / (v9 + v11)
    v9 = v12 * v9
    v11 = v2 * v7 / (v8 + v12 * v11 + v9)
    v9 = lambda_ / (v2 * a_1 + v6 * v5 + v11 * v9)
    v5 = _transform(first, [0, lambda_])
    v2 = v5 + lambda_ * _transform(first, [0, 0, lambda_])
    v13 = _transform(expert, [0, 0])
    v14 = v1 + lambda_ * _transform(expert, [0, 0, lambda_])
    v14 = v2 + lambda_ * v5 * (v7 + v4) * v13 + v6 * v14
    v13 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v8 = v3 + v13 + v8 * _transform(second, [0, 0])
    v10 = v10 + lambda_ * _transform(second, [0, 0, lambda_])
    v10 = v9 * (1 / (1 + v9 * (v14 + v11 * (v8 + v12 * v10))))
    return v1 * (v6 * v10)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_5_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_5^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = _transform(second, [0, v1])
    v3 = lambda_ * _transform(second, [0, s, v1]) * s
    v3 = v2 * s + v3
    v4 = _transform(second, [v1])
    v5 = lambda_ * _transform(second, [s, v1])
    v6 = _transform(instruction, [v1]) / (v3 + v4 + v5)
    v7 = _transform(first, [v1])
    v8 = 1 - a_1
    v9 = 1 - p_2  # p_1
    v9 = v8 * v9  # a_2
    v10 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = lambda_ * _transform(instruction, [s, v1]) / (v11 + v12)
    v11 = _transform(instruction, [0, v1]) * s + v10 + v13 * v11
    v3 = v11 + v6 * v3
    v4 = v6 * v4
    v5 = v7 * v9 / (v3 + v13 * v12 + v6 * v5 + v4)
    v12 = lambda_ * _transform(first, [0, s, v1]) * s
    v8 = v8 * p_2  # a_3
    v9 = lambda_ * _transform(first, [s, v1]) * (v9 + v8)
    v13 = _transform(expert, [0, s]) * s
    v13 = v9 / (v13 + _transform(expert, [s])) * v13
    v9 = lambda_ * _transform(expert, [0, s, v1]) * s
    v9 = _transform(expert, [0, v1]) * s + v9
    v11 = _transform(expert, [v1])
    v10 = v9 + v11 + lambda_ * _transform(expert, [s, v1])
    v10 = v7 * v8 / v10
    v9 = _transform(first, [0, v1]) * s + v12 + v13 + v10 * v9
    v3 = v9 + v5 * v3
    v4 = lambda_ / (v3 + v7 * a_1 + v10 * v11 + v5 * v4)
    return v2 * (v6 * (v5 * (v4 * (1 / (s + v4 * v3)))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_5_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_5(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(second, [0, lambda_])
    v2 = _transform(second, [lambda_])
    v3 = lambda_ * v1
    v4 = _transform(instruction, [lambda_]) / (v2 + v3)
    v5 = _transform(first, [lambda_])
    v6 = 1 - a_1
    v7 = 1 - p_2  # p_1
    v7 = v6 * v7  # a_2
    v8 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v8
    v2 = v4 * v2
    v3 = v5 * v7 / (v9 + v4 * v3 + v2)
    v6 = v6 * p_2  # a_3
    v10 = _transform(expert, [lambda_])
    v11 = _transform(expert, [0, lambda_])
    v12 = v5 * v6 / (v10 + lambda_ * v11)
    v2 = lambda_ / (v5 * a_1 + v12 * v10 + v3 * v2)
    v10 = _transform(first, [0, lambda_])
    v5 = v10 + lambda_ * _transform(first, [0, 0, lambda_])
    v13 = _transform(expert, [0, 0])
    v11 = v11 + lambda_ * _transform(expert, [0, 0, lambda_])
    v11 = v5 + lambda_ * v10 * (v7 + v6) * v13 + v12 * v11
    v12 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v9 = v8 + v12 + v9 * _transform(second, [0, 0])
    v12 = v1 + lambda_ * _transform(second, [0, 0, lambda_])
    v12 = v2 * (1 / (1 + v2 * (v11 + v3 * (v9 + v4 * v12))))
    return v1 * (v4 * (v3 * v12))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_4_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_4^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(first, [0, s, v1])
    v3 = _transform(first, [0, v1]) * s + v2 * s
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v4 = v4 * p_2  # a_3
    v6 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v7 = _transform(expert, [0, s]) * s
    v7 = v3 + v6 / (v7 + _transform(expert, [s])) * v7
    v6 = _transform(first, [v1])
    v3 = lambda_ * _transform(expert, [0, s, v1]) * s
    v3 = _transform(expert, [0, v1]) * s + v3
    v8 = _transform(expert, [v1])
    v9 = v3 + v8 + lambda_ * _transform(expert, [s, v1])
    v9 = v6 * v4 / v9
    v4 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v10 = _transform(second, [0, s]) * s
    v11 = _transform(second, [s])
    v12 = lambda_ * _transform(instruction, [s, v1]) / (v10 + v11)
    v10 = _transform(instruction, [0, v1]) * s + v4 + v12 * v10
    v4 = lambda_ * _transform(second, [0, s, v1]) * s
    v4 = _transform(second, [0, v1]) * s + v4
    v13 = _transform(second, [v1])
    v14 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v4 + v13 + v14)
    v4 = v10 + v1 * v4
    v13 = v1 * v13
    v14 = v6 * v5 / (v4 + v12 * v11 + v1 * v14 + v13)
    v4 = v7 + v9 * v3 + v14 * v4
    v13 = lambda_ / (v4 + v6 * a_1 + v9 * v8 + v14 * v13)
    return v2 * (v13 * (1 / (s + v13 * v4)))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_4_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_4(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(first, [0, 0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v2 * v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v3
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v12 = v2 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v2 * a_1 + v7 * v5 + v12 * v10)
    v5 = _transform(first, [0, lambda_])
    v2 = _transform(expert, [0, 0])
    v6 = v6 + lambda_ * _transform(expert, [0, 0, lambda_])
    v6 = v5 + v1 + lambda_ * v5 * (v8 + v4) * v2 + v7 * v6
    v7 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v9 = v3 + v7 + v9 * _transform(second, [0, 0])
    v11 = v11 + lambda_ * _transform(second, [0, 0, lambda_])
    v11 = v10 * (1 / (1 + v10 * (v6 + v12 * (v9 + v13 * v11))))
    return v1 * v11


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_6_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_6^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(instruction, [0, s, v1])
    v3 = _transform(first, [v1])
    v4 = 1 - a_1
    v5 = 1 - p_2  # p_1
    v5 = v4 * v5  # a_2
    v6 = _transform(instruction, [0, v1]) * s + v2 * s
    v7 = _transform(second, [0, s]) * s
    v8 = _transform(second, [s])
    v9 = lambda_ * _transform(instruction, [s, v1]) / (v7 + v8)
    v10 = lambda_ * _transform(second, [0, s, v1]) * s
    v10 = _transform(second, [0, v1]) * s + v10
    v11 = _transform(second, [v1])
    v12 = lambda_ * _transform(second, [s, v1])
    v13 = _transform(instruction, [v1]) / (v10 + v11 + v12)
    v10 = v6 + v9 * v7 + v13 * v10
    v11 = v13 * v11
    v12 = v3 * v5 / (v10 + v9 * v8 + v13 * v12 + v11)
    v13 = lambda_ * _transform(first, [0, s, v1]) * s
    v4 = v4 * p_2  # a_3
    v5 = lambda_ * _transform(first, [s, v1]) * (v5 + v4)
    v8 = _transform(expert, [0, s]) * s
    v8 = v5 / (v8 + _transform(expert, [s])) * v8
    v5 = lambda_ * _transform(expert, [0, s, v1]) * s
    v5 = _transform(expert, [0, v1]) * s + v5
    v9 = _transform(expert, [v1])
    v7 = v5 + v9 + lambda_ * _transform(expert, [s, v1])
    v7 = v3 * v4 / v7
    v5 = _transform(first, [0, v1]) * s + v13 + v8 + v7 * v5
    v10 = v5 + v12 * v10
    v11 = lambda_ / (v10 + v3 * a_1 + v7 * v9 + v12 * v11)
    return v2 * (v12 * (v11 * (1 / (s + v11 * v10))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_6_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_6(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v5 = _transform(instruction, [0, lambda_])
    v6 = lambda_ * v5
    v7 = _transform(second, [lambda_])
    v8 = _transform(second, [0, lambda_])
    v9 = lambda_ * v8
    v10 = _transform(instruction, [lambda_]) / (v7 + v9)
    v7 = v10 * v7
    v9 = v2 * v4 / (v6 + v10 * v9 + v7)
    v3 = v3 * p_2  # a_3
    v11 = _transform(expert, [lambda_])
    v12 = _transform(expert, [0, lambda_])
    v13 = v2 * v3 / (v11 + lambda_ * v12)
    v7 = lambda_ / (v2 * a_1 + v13 * v11 + v9 * v7)
    v11 = _transform(first, [0, lambda_])
    v2 = v11 + lambda_ * _transform(first, [0, 0, lambda_])
    v14 = _transform(expert, [0, 0])
    v12 = v12 + lambda_ * _transform(expert, [0, 0, lambda_])
    v12 = v2 + lambda_ * v11 * (v4 + v3) * v14 + v13 * v12
    v6 = v5 + v1 + v6 * _transform(second, [0, 0])
    v8 = v8 + lambda_ * _transform(second, [0, 0, lambda_])
    v8 = v7 * (1 / (1 + v7 * (v12 + v9 * (v6 + v10 * v8))))
    return v1 * (v9 * v8)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_7_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_7^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(expert, [0, s, v1])
    v3 = _transform(first, [v1])
    v4 = 1 - a_1
    v5 = v4 * p_2  # a_3
    v6 = _transform(expert, [0, v1]) * s + v2 * s
    v7 = _transform(expert, [v1])
    v8 = v6 + v7 + lambda_ * _transform(expert, [s, v1])
    v8 = v3 * v5 / v8
    v9 = lambda_ * _transform(first, [0, s, v1]) * s
    v10 = 1 - p_2  # p_1
    v10 = v4 * v10  # a_2
    v5 = lambda_ * _transform(first, [s, v1]) * (v10 + v5)
    v4 = _transform(expert, [0, s]) * s
    v4 = v5 / (v4 + _transform(expert, [s])) * v4
    v6 = _transform(first, [0, v1]) * s + v9 + v4 + v8 * v6
    v4 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v9 = _transform(second, [0, s]) * s
    v5 = _transform(second, [s])
    v11 = lambda_ * _transform(instruction, [s, v1]) / (v9 + v5)
    v9 = _transform(instruction, [0, v1]) * s + v4 + v11 * v9
    v4 = lambda_ * _transform(second, [0, s, v1]) * s
    v4 = _transform(second, [0, v1]) * s + v4
    v12 = _transform(second, [v1])
    v13 = lambda_ * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v4 + v12 + v13)
    v4 = v9 + v1 * v4
    v12 = v1 * v12
    v13 = v3 * v10 / (v4 + v11 * v5 + v1 * v13 + v12)
    v4 = v6 + v13 * v4
    v12 = lambda_ / (v4 + v3 * a_1 + v8 * v7 + v13 * v12)
    return v2 * (v8 * (v12 * (1 / (s + v12 * v4))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_7_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_7(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(expert, [0, 0, lambda_])
    v2 = _transform(first, [lambda_])
    v3 = 1 - a_1
    v4 = v3 * p_2  # a_3
    v5 = _transform(expert, [lambda_])
    v6 = _transform(expert, [0, lambda_])
    v7 = v2 * v4 / (v5 + lambda_ * v6)
    v8 = 1 - p_2  # p_1
    v8 = v3 * v8  # a_2
    v3 = _transform(instruction, [0, lambda_])
    v9 = lambda_ * v3
    v10 = _transform(second, [lambda_])
    v11 = _transform(second, [0, lambda_])
    v12 = lambda_ * v11
    v13 = _transform(instruction, [lambda_]) / (v10 + v12)
    v10 = v13 * v10
    v12 = v2 * v8 / (v9 + v13 * v12 + v10)
    v10 = lambda_ / (v2 * a_1 + v7 * v5 + v12 * v10)
    v5 = _transform(first, [0, lambda_])
    v2 = v5 + lambda_ * _transform(first, [0, 0, lambda_])
    v14 = _transform(expert, [0, 0])
    v6 = v2 + lambda_ * v5 * (v8 + v4) * v14 + v7 * (v6 + v1)
    v14 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v9 = v3 + v14 + v9 * _transform(second, [0, 0])
    v11 = v11 + lambda_ * _transform(second, [0, 0, lambda_])
    v11 = v10 * (1 / (1 + v10 * (v6 + v12 * (v9 + v13 * v11))))
    return v1 * (v7 * v11)


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_8_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_8^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(expert, [0, s])
    v2 = s + lambda_
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v3 = v3 * p_2  # a_3
    v5 = lambda_ * _transform(first, [s, v2]) * (v4 + v3)
    v6 = v1 * s
    v5 = v5 / (v6 + _transform(expert, [s]))
    v7 = lambda_ * _transform(first, [0, s, v2]) * s
    v6 = _transform(first, [0, v2]) * s + v7 + v5 * v6
    v7 = _transform(first, [v2])
    v8 = lambda_ * _transform(expert, [0, s, v2]) * s
    v8 = _transform(expert, [0, v2]) * s + v8
    v9 = _transform(expert, [v2])
    v10 = v8 + v9 + lambda_ * _transform(expert, [s, v2])
    v10 = v7 * v3 / v10
    v3 = lambda_ * _transform(instruction, [0, s, v2]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = lambda_ * _transform(instruction, [s, v2]) / (v11 + v12)
    v11 = _transform(instruction, [0, v2]) * s + v3 + v13 * v11
    v3 = lambda_ * _transform(second, [0, s, v2]) * s
    v3 = _transform(second, [0, v2]) * s + v3
    v14 = _transform(second, [v2])
    v15 = lambda_ * _transform(second, [s, v2])
    v2 = _transform(instruction, [v2]) / (v3 + v14 + v15)
    v3 = v11 + v2 * v3
    v14 = v2 * v14
    v15 = v7 * v4 / (v3 + v13 * v12 + v2 * v15 + v14)
    v3 = v6 + v10 * v8 + v15 * v3
    v14 = lambda_ / (v3 + v7 * a_1 + v10 * v9 + v15 * v14)
    return v1 * (v5 * (v14 * (1 / (s + v14 * v3))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_8_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_8(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(expert, [0, 0])
    v2 = _transform(first, [0, lambda_])
    v3 = 1 - a_1
    v4 = 1 - p_2  # p_1
    v4 = v3 * v4  # a_2
    v3 = v3 * p_2  # a_3
    v5 = lambda_ * v2 * (v4 + v3)
    v6 = _transform(first, [lambda_])
    v7 = _transform(expert, [lambda_])
    v8 = _transform(expert, [0, lambda_])
    v3 = v6 * v3 / (v7 + lambda_ * v8)
    v9 = _transform(instruction, [0, lambda_])
    v10 = lambda_ * v9
    v11 = _transform(second, [lambda_])
    v12 = _transform(second, [0, lambda_])
    v13 = lambda_ * v12
    v14 = _transform(instruction, [lambda_]) / (v11 + v13)
    v11 = v14 * v11
    v13 = v6 * v4 / (v10 + v14 * v13 + v11)
    v11 = lambda_ / (v6 * a_1 + v3 * v7 + v13 * v11)
    v2 = v2 + lambda_ * _transform(first, [0, 0, lambda_])
    v8 = v8 + lambda_ * _transform(expert, [0, 0, lambda_])
    v7 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v10 = v9 + v7 + v10 * _transform(second, [0, 0])
    v12 = v12 + lambda_ * _transform(second, [0, 0, lambda_])
    v12 = v11 * (v2 + v5 * v1 + v3 * v8 + v13 * (v10 + v14 * v12))
    return v1 * (v5 * (v11 * (1 / (1 + v12))))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_9_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_9^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = s + lambda_
    v2 = lambda_ * _transform(second, [0, s, v1])
    v3 = _transform(second, [0, v1]) * s + v2 * s
    v4 = _transform(second, [v1])
    v5 = lambda_ * _transform(second, [s, v1])
    v6 = _transform(instruction, [v1]) / (v3 + v4 + v5)
    v7 = _transform(first, [v1])
    v8 = 1 - a_1
    v9 = 1 - p_2  # p_1
    v9 = v8 * v9  # a_2
    v10 = lambda_ * _transform(instruction, [0, s, v1]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = lambda_ * _transform(instruction, [s, v1]) / (v11 + v12)
    v11 = _transform(instruction, [0, v1]) * s + v10 + v13 * v11
    v3 = v11 + v6 * v3
    v4 = v6 * v4
    v5 = v7 * v9 / (v3 + v13 * v12 + v6 * v5 + v4)
    v12 = lambda_ * _transform(first, [0, s, v1]) * s
    v8 = v8 * p_2  # a_3
    v9 = lambda_ * _transform(first, [s, v1]) * (v9 + v8)
    v13 = _transform(expert, [0, s]) * s
    v13 = v9 / (v13 + _transform(expert, [s])) * v13
    v9 = lambda_ * _transform(expert, [0, s, v1]) * s
    v9 = _transform(expert, [0, v1]) * s + v9
    v11 = _transform(expert, [v1])
    v10 = v9 + v11 + lambda_ * _transform(expert, [s, v1])
    v10 = v7 * v8 / v10
    v9 = _transform(first, [0, v1]) * s + v12 + v13 + v10 * v9
    v3 = v9 + v5 * v3
    v4 = lambda_ / (v3 + v7 * a_1 + v10 * v11 + v5 * v4)
    return v2 * (v6 * (v5 * (v4 * (1 / (s + v4 * v3)))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_9_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_9(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = lambda_ * _transform(second, [0, 0, lambda_])
    v2 = _transform(second, [lambda_])
    v3 = _transform(second, [0, lambda_])
    v4 = lambda_ * v3
    v5 = _transform(instruction, [lambda_]) / (v2 + v4)
    v6 = _transform(first, [lambda_])
    v7 = 1 - a_1
    v8 = 1 - p_2  # p_1
    v8 = v7 * v8  # a_2
    v9 = _transform(instruction, [0, lambda_])
    v10 = lambda_ * v9
    v2 = v5 * v2
    v4 = v6 * v8 / (v10 + v5 * v4 + v2)
    v7 = v7 * p_2  # a_3
    v11 = _transform(expert, [lambda_])
    v12 = _transform(expert, [0, lambda_])
    v13 = v6 * v7 / (v11 + lambda_ * v12)
    v2 = lambda_ / (v6 * a_1 + v13 * v11 + v4 * v2)
    v11 = _transform(first, [0, lambda_])
    v6 = v11 + lambda_ * _transform(first, [0, 0, lambda_])
    v14 = _transform(expert, [0, 0])
    v12 = v12 + lambda_ * _transform(expert, [0, 0, lambda_])
    v12 = v6 + lambda_ * v11 * (v8 + v7) * v14 + v13 * v12
    v13 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v10 = v9 + v13 + v10 * _transform(second, [0, 0])
    v3 = 1 / (1 + v2 * (v12 + v4 * (v10 + v5 * (v3 + v1))))
    return v1 * (v5 * (v4 * (v2 * v3)))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_10_laplace(
    *,
    s,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_10^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(second, [0, s])
    v2 = s + lambda_
    v3 = v1 * s
    v4 = _transform(second, [s])
    v5 = lambda_ * _transform(instruction, [s, v2]) / (v3 + v4)
    v6 = _transform(first, [v2])
    v7 = 1 - a_1
    v8 = 1 - p_2  # p_1
    v8 = v7 * v8  # a_2
    v9 = lambda_ * _transform(instruction, [0, s, v2]) * s
    v3 = _transform(instruction, [0, v2]) * s + v9 + v5 * v3
    v9 = lambda_ * _transform(second, [0, s, v2]) * s
    v9 = _transform(second, [0, v2]) * s + v9
    v10 = _transform(second, [v2])
    v11 = lambda_ * _transform(second, [s, v2])
    v12 = _transform(instruction, [v2]) / (v9 + v10 + v11)
    v9 = v3 + v12 * v9
    v10 = v12 * v10
    v11 = v6 * v8 / (v9 + v5 * v4 + v12 * v11 + v10)
    v12 = lambda_ * _transform(first, [0, s, v2]) * s
    v7 = v7 * p_2  # a_3
    v8 = lambda_ * _transform(first, [s, v2]) * (v8 + v7)
    v4 = _transform(expert, [0, s]) * s
    v4 = v8 / (v4 + _transform(expert, [s])) * v4
    v8 = lambda_ * _transform(expert, [0, s, v2]) * s
    v8 = _transform(expert, [0, v2]) * s + v8
    v3 = _transform(expert, [v2])
    v13 = v8 + v3 + lambda_ * _transform(expert, [s, v2])
    v13 = v6 * v7 / v13
    v8 = _transform(first, [0, v2]) * s + v12 + v4 + v13 * v8
    v9 = v8 + v11 * v9
    v10 = lambda_ / (v9 + v6 * a_1 + v13 * v3 + v11 * v10)
    return v1 * (v5 * (v11 * (v10 * (1 / (s + v10 * v9)))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "expert": _law,
        "first": _law,
        "gamma": _positive,
        "instruction": _law,
        "lambda_": _positive,
        "p_2": _probability,
        "second": _law,
    },
)
def P_10_inf(
    *,
    a_1,
    expert,
    first,
    instruction,
    lambda_,
    p_2,
    second,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
    alpha=None,
    beta=None,
    delta=None,
    gamma=None,
):
    """P_10(inf): the probability of this state, in the long run.

    a_1: from 0 to 1
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    lambda_: 0 or more
    p_2: from 0 to 1
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3, alpha, beta, delta, gamma
    """
    v1 = _transform(second, [0, 0])
    v2 = _transform(instruction, [0, lambda_])
    v3 = lambda_ * v2
    v4 = _transform(first, [lambda_])
    v5 = 1 - a_1
    v6 = 1 - p_2  # p_1
    v6 = v5 * v6  # a_2
    v7 = _transform(second, [lambda_])
    v8 = _transform(second, [0, lambda_])
    v9 = lambda_ * v8
    v10 = _transform(instruction, [lambda_]) / (v7 + v9)
    v7 = v10 * v7
    v9 = v4 * v6 / (v3 + v10 * v9 + v7)
    v5 = v5 * p_2  # a_3
    v11 = _transform(expert, [lambda_])
    v12 = _transform(expert, [0, lambda_])
    v13 = v4 * v5 / (v11 + lambda_ * v12)
    v7 = lambda_ / (v4 * a_1 + v13 * v11 + v9 * v7)
    v11 = _transform(first, [0, lambda_])
    v4 = v11 + lambda_ * _transform(first, [0, 0, lambda_])
    v14 = _transform(expert, [0, 0])
    v12 = v12 + lambda_ * _transform(expert, [0, 0, lambda_])
    v12 = v4 + lambda_ * v11 * (v6 + v5) * v14 + v13 * v12
    v13 = lambda_ * _transform(instruction, [0, 0, lambda_])
    v8 = v8 + lambda_ * _transform(second, [0, 0, lambda_])
    v8 = v7 * (v12 + v9 * (v2 + v13 + v3 * v1 + v10 * v8))
    return v1 * (v3 * (v9 * (v7 * (1 / (1 + v8)))))


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def mttf_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """mttf: the mean time to the first failure.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = v1 * p_2  # a_3
    v3 = alpha * v2 / (lambda_ + delta)
    v4 = 1 - p_2  # p_1
    v5 = v1 * v4  # a_2
    v6 = gamma / (lambda_ + beta)
    v7 = lambda_ + v6 * lambda_
    v8 = v6 * beta
    v9 = alpha * v5 / (v7 + v8)
    v10 = lambda_ + v3 * lambda_ + v9 * v7
    v11 = v10 + alpha * a_1 + v3 * delta + v9 * v8
    v12 = lambda_ / v11
    v13 = 1 / (v12 * v10)
    v14 = v12 * v13
    v15 = v9 * v14
    return v13 + v14 + v15 + v3 * v14 + v6 * v15


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def variance_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """variance: the variance of the time to the first failure.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = v1 * p_2  # a_3
    v2 = alpha * v2
    v3 = lambda_ + delta
    v4 = v2 / v3
    v5 = 1 - p_2  # p_1
    v5 = v1 * v5  # a_2
    v5 = alpha * v5
    v1 = lambda_ + beta
    v6 = gamma / v1
    v7 = lambda_ + v6 * lambda_
    v8 = v6 * beta
    v9 = v7 + v8
    v10 = v5 / v9
    v11 = lambda_ + v4 * lambda_ + v10 * v7
    v12 = v11 + alpha * a_1 + v4 * delta + v10 * v8
    v13 = lambda_ / v12
    v3 = v2 * (1 / (v3 * v3))
    v1 = gamma * (1 / (v1 * v1))
    v2 = 1 + v6 - v1 * lambda_
    v14 = v1 * beta
    v9 = v5 * ((v2 - v14) / (v9 * v9))
    v7 = 1 + v4 - v3 * lambda_ + v10 * v2 - v9 * v7
    v12 = (v7 - v3 * delta - v10 * v14 - v9 * v8) / (v12 * v12)
    v12 = lambda_ * v12
    v8 = v13 * v11
    v11 = (1 + v13 * v7 - v12 * v11) / (v8 * v8)
    v8 = 1 / v8
    v12 = -v13 * v11 - v12 * v8
    v13 = v13 * v8
    v9 = v10 * v12 - v9 * v13
    v3 = -v11 + v12 + v9 + (v4 * v12 - v3 * v13)
    v10 = v10 * v13
    v4 = v8 + v13 + v10 + v4 * v13 + v6 * v10
    return -2 * (v3 + (v6 * v9 - v1 * v10)) - v4 * v4


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def frequency_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """frequency: failures per unit time in the long run.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = lambda_ * v4
    v6 = alpha * v3 / (delta + v5 * delta)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = 1 / beta
    v8 = gamma * v2
    v9 = v8 * beta
    v10 = lambda_ / v9
    v2 = lambda_ * v2
    v11 = v2 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v7 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v6 * delta + v11 * v13)
    v4 = alpha * (v7 + v3) * v4
    v4 = 1 + lambda_ / (v1 + v4 * delta) * (1 + v4)
    v2 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v2))
    v2 = v13 * (1 / (1 + v13 * (v4 + v6 * (1 + v5) + v2)))
    v11 = v11 * v2
    v6 = lambda_ * v2 + lambda_ * v11 + lambda_ * (v6 * v2)
    return v6 + lambda_ * (v12 * v11)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def mut_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """mut: the mean up time in the long run.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = lambda_ * v4
    v6 = alpha * v3 / (delta + v5 * delta)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = 1 / beta
    v8 = gamma * v2
    v9 = v8 * beta
    v10 = lambda_ / v9
    v2 = lambda_ * v2
    v11 = v2 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v7 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v6 * delta + v11 * v13)
    v4 = alpha * (v7 + v3) * v4
    v4 = 1 + lambda_ / (v1 + v4 * delta) * (1 + v4)
    v2 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v2))
    v2 = 1 / (1 + v13 * (v4 + v6 * (1 + v5) + v2))
    v13 = v13 * v2
    v11 = v11 * v13
    v6 = v6 * v13
    v12 = v12 * v11
    v5 = lambda_ * v13 + lambda_ * v11 + lambda_ * v6
    return (v2 + v13 + v11 + v6 + v12) / (v5 + lambda_ * v12)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def mdt_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """mdt: the mean down time in the long run.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v3 = v2 * v3  # a_2
    v2 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = alpha * (v3 + v2) * v4
    v6 = lambda_ / (v1 + v5 * delta)
    v4 = lambda_ * v4
    v2 = alpha * v2 / (delta + v4 * delta)
    v7 = 1 / beta
    v8 = gamma * v7
    v9 = v8 * beta
    v10 = lambda_ / v9
    v7 = lambda_ * v7
    v11 = v7 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v3 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v2 * delta + v11 * v13)
    v1 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v7))
    v1 = v13 * (1 + v6 * (1 + v5) + v2 * (1 + v4) + v1)
    v1 = v13 * (1 / (1 + v1))
    v6 = v6 * v1
    v11 = v11 * v1
    v10 = v10 * v11
    v2 = v2 * v1
    v12 = v12 * v11
    v8 = v6 + v10 + v4 * v2 + v5 * v6 + v7 * v12 + v8 * v10
    v2 = lambda_ * v1 + lambda_ * v11 + lambda_ * v2
    return v8 / (v2 + lambda_ * v12)


@_Broadcast(
    {
        "t": _time,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
    block=32768,
)
def availability_exponential(
    *,
    t,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """availability(t): the probability that the system is up.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    t: time, 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v4 = v2 * v3  # a_2
    v5 = alpha * v4
    v6 = v2 * p_2  # a_3
    v7 = alpha * v6
    v8 = alpha * (v4 + v6)
    return (_transient(t, 0, [0, 1, 1, 0, 1, 5, 1, 2, 1, 3, 2, 6, 2, 4, 3, 0, 3, 7, 4, 0, 4, 9, 5, 1, 5, 8, 6, 10, 7, 1,
        8, 1, 9, 1, 10, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, lambda_, v1, lambda_, v5, v7, lambda_, gamma, delta, lambda_, beta, lambda_, v1, v8, gamma, delta,
        delta, beta, beta]))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def availability_laplace_exponential(
    *,
    s,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = 1 - p_2  # p_1
    v2 = v1 * v2  # a_2
    v1 = v1 * p_2  # a_3
    v3 = 1 / (s + delta)
    v4 = alpha * (v2 + v1) * v3
    v5 = s + v4 * s
    v6 = alpha * a_1
    v4 = s + lambda_ / (v5 + v6 + v4 * delta) * v5
    v3 = lambda_ * v3
    v5 = s + v3 * s
    v3 = alpha * v1 / (v5 + delta + v3 * delta)
    v1 = 1 / (s + beta)
    v7 = gamma * v1
    v8 = s + v7 * s
    v7 = v7 * beta
    v9 = lambda_ / (v8 + v7)
    v1 = lambda_ * v1
    v10 = s + v1 * s
    v1 = v1 * beta
    v11 = gamma / (v10 + beta + v1)
    v10 = s + v9 * v8 + v11 * v10
    v8 = v11 * beta
    v1 = alpha * v2 / (v10 + v9 * v7 + v11 * v1 + v8)
    v10 = v4 + v3 * v5 + v1 * v10
    v8 = lambda_ / (v10 + v6 + v3 * delta + v1 * v8)
    v10 = 1 / (s + v8 * v10)
    v8 = v8 * v10
    v1 = v1 * v8
    return v10 + v8 + v1 + v3 * v8 + v11 * v1


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def availability_inf_exponential(
    *,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = lambda_ * v4
    v6 = alpha * v3 / (delta + v5 * delta)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = 1 / beta
    v8 = gamma * v2
    v9 = v8 * beta
    v10 = lambda_ / v9
    v2 = lambda_ * v2
    v11 = v2 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v7 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v6 * delta + v11 * v13)
    v4 = alpha * (v7 + v3) * v4
    v4 = 1 + lambda_ / (v1 + v4 * delta) * (1 + v4)
    v2 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v2))
    v2 = 1 / (1 + v13 * (v4 + v6 * (1 + v5) + v2))
    v13 = v13 * v2
    v11 = v11 * v13
    return v2 + v13 + v11 + v6 * v13 + v12 * v11


@_Broadcast(
    {
        "t": _time,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
    block=32768,
)
def unavailability_exponential(
    *,
    t,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """unavailability(t): the probability that the system is down.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    t: time, 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v4 = v2 * v3  # a_2
    v5 = alpha * v4
    v6 = v2 * p_2  # a_3
    v7 = alpha * v6
    v8 = alpha * (v4 + v6)
    return (_transient(t, 0, [0, 1, 1, 0, 1, 5, 1, 2, 1, 3, 2, 6, 2, 4, 3, 0, 3, 7, 4, 0, 4, 9, 5, 1, 5, 8, 6, 10, 7, 1,
        8, 1, 9, 1, 10, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, lambda_, v1, lambda_, v5, v7, lambda_, gamma, delta, lambda_, beta, lambda_, v1, v8, gamma, delta,
        delta, beta, beta]))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def unavailability_laplace_exponential(
    *,
    s,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = 1 - p_2  # p_1
    v2 = v1 * v2  # a_2
    v1 = v1 * p_2  # a_3
    v3 = 1 / (s + delta)
    v4 = alpha * (v2 + v1) * v3
    v5 = s + v4 * s
    v6 = alpha * a_1
    v7 = lambda_ / (v5 + v6 + v4 * delta)
    v3 = lambda_ * v3
    v8 = s + v3 * s
    v1 = alpha * v1 / (v8 + delta + v3 * delta)
    v9 = 1 / (s + beta)
    v10 = gamma * v9
    v11 = s + v10 * s
    v12 = v10 * beta
    v13 = lambda_ / (v11 + v12)
    v9 = lambda_ * v9
    v14 = s + v9 * s
    v15 = v9 * beta
    v16 = gamma / (v14 + beta + v15)
    v14 = s + v13 * v11 + v16 * v14
    v11 = v16 * beta
    v15 = alpha * v2 / (v14 + v13 * v12 + v16 * v15 + v11)
    v14 = s + v7 * v5 + v1 * v8 + v15 * v14
    v11 = lambda_ / (v14 + v6 + v1 * delta + v15 * v11)
    v14 = v11 * (1 / (s + v11 * v14))
    v7 = v7 * v14
    v15 = v15 * v14
    v13 = v13 * v15
    v15 = v7 + v13 + v3 * (v1 * v14) + v4 * v7 + v9 * (v16 * v15)
    return v15 + v10 * v13


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def unavailability_inf_exponential(
    *,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v3 = v2 * v3  # a_2
    v2 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = alpha * (v3 + v2) * v4
    v6 = lambda_ / (v1 + v5 * delta)
    v4 = lambda_ * v4
    v2 = alpha * v2 / (delta + v4 * delta)
    v7 = 1 / beta
    v8 = gamma * v7
    v9 = v8 * beta
    v10 = lambda_ / v9
    v7 = lambda_ * v7
    v11 = v7 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v3 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v2 * delta + v11 * v13)
    v1 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v7))
    v1 = v13 * (1 + v6 * (1 + v5) + v2 * (1 + v4) + v1)
    v1 = v13 * (1 / (1 + v1))
    v6 = v6 * v1
    v11 = v11 * v1
    v10 = v10 * v11
    v11 = v6 + v10 + v4 * (v2 * v1) + v5 * v6 + v7 * (v12 * v11)
    return v11 + v8 * v10


@_Broadcast(
    {
        "t": _time,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
    block=32768,
)
def reliability_exponential(*, t, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """reliability(t): the probability of no failure so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    t: time, 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v4 = v2 * v3  # a_2
    v5 = alpha * v4
    v6 = v2 * p_2  # a_3
    v7 = alpha * v6
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 1, 3, 2, 4, 3, 0, 4, 0], [1, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, lambda_,
        lambda_, lambda_, lambda_, lambda_, v1, v5, v7, gamma, delta, beta]))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def reliability_laplace_exponential(
    *,
    s,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = lambda_ + s
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = alpha * v3 / (v1 + delta)
    v5 = 1 - p_2  # p_1
    v6 = v2 * v5  # a_2
    v7 = gamma / (v1 + beta)
    v8 = v1 + v7 * v1
    v9 = v7 * beta
    v10 = alpha * v6 / (v8 + v9)
    v11 = v1 + v4 * v1 + v10 * v8
    v12 = v11 + alpha * a_1 + v4 * delta + v10 * v9
    v13 = lambda_ / v12
    v14 = 1 / (s + v13 * v11)
    v15 = v13 * v14
    v16 = v10 * v15
    return v14 + v15 + v16 + v4 * v15 + v7 * v16


@_Broadcast(
    {
        "t": _time,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
    block=32768,
)
def unreliability_exponential(
    *,
    t,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """unreliability(t): the probability of a failure so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    t: time, 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v4 = v2 * v3  # a_2
    v5 = alpha * v4
    v6 = v2 * p_2  # a_3
    v7 = alpha * v6
    return (_transient(t, 1, [0, 1, 1, 0, 1, 2, 1, 3, 2, 4, 3, 0, 4, 0], [1, 0, 0, 0, 0, 0, lambda_, lambda_, lambda_,
        lambda_, 0, lambda_, lambda_, lambda_, lambda_, lambda_, v1, v5, v7, gamma, delta, beta]))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def unreliability_laplace_exponential(
    *,
    s,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = lambda_ + s
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = alpha * v3 / (v1 + delta)
    v5 = 1 - p_2  # p_1
    v6 = v2 * v5  # a_2
    v7 = gamma / (v1 + beta)
    v8 = v1 + v7 * v1
    v9 = v7 * beta
    v10 = alpha * v6 / (v8 + v9)
    v11 = v1 + v4 * v1 + v10 * v8
    v12 = v11 + alpha * a_1 + v4 * delta + v10 * v9
    v13 = lambda_ / v12
    v14 = v13 * (1 / (s + v13 * v11))
    v15 = v10 * v14
    v16 = lambda_ * v14 + lambda_ * v15 + lambda_ * (v4 * v14)
    return (v16 + lambda_ * (v7 * v15)) / s


@_Broadcast(
    {
        "t": _time,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
    block=32768,
)
def uptime_exponential(*, t, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """uptime(t): the expected time spent up so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    t: time, 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = 1 - p_2  # p_1
    v4 = v2 * v3  # a_2
    v5 = alpha * v4
    v6 = v2 * p_2  # a_3
    v7 = alpha * v6
    v8 = alpha * (v4 + v6)
    return (_transient(t, 1, [0, 1, 1, 0, 1, 5, 1, 2, 1, 3, 2, 6, 2, 4, 3, 0, 3, 7, 4, 0, 4, 9, 5, 1, 5, 8, 6, 10, 7, 1,
        8, 1, 9, 1, 10, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, lambda_, v1, lambda_, v5, v7, lambda_, gamma, delta, lambda_, beta, lambda_, v1, v8, gamma, delta,
        delta, beta, beta]))


@_Broadcast(
    {
        "s": _laplace,
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def uptime_laplace_exponential(
    *,
    s,
    a_1,
    alpha,
    beta,
    delta,
    gamma,
    lambda_,
    p_2,
    C_0=None,
    C_1=None,
    C_2=None,
    C_3=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    s: the Laplace variable, real or complex
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = 1 - p_2  # p_1
    v2 = v1 * v2  # a_2
    v1 = v1 * p_2  # a_3
    v3 = 1 / (s + delta)
    v4 = alpha * (v2 + v1) * v3
    v5 = s + v4 * s
    v6 = alpha * a_1
    v4 = s + lambda_ / (v5 + v6 + v4 * delta) * v5
    v3 = lambda_ * v3
    v5 = s + v3 * s
    v3 = alpha * v1 / (v5 + delta + v3 * delta)
    v1 = 1 / (s + beta)
    v7 = gamma * v1
    v8 = s + v7 * s
    v7 = v7 * beta
    v9 = lambda_ / (v8 + v7)
    v1 = lambda_ * v1
    v10 = s + v1 * s
    v1 = v1 * beta
    v11 = gamma / (v10 + beta + v1)
    v10 = s + v9 * v8 + v11 * v10
    v8 = v11 * beta
    v1 = alpha * v2 / (v10 + v9 * v7 + v11 * v1 + v8)
    v10 = v4 + v3 * v5 + v1 * v10
    v8 = lambda_ / (v10 + v6 + v3 * delta + v1 * v8)
    v10 = 1 / (s + v8 * v10)
    v8 = v8 * v10
    v1 = v1 * v8
    return (v10 + v8 + v1 + v3 * v8 + v11 * v1) / s


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def B_0_e_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """B_0^{(e)}: P_2(inf) + P_3(inf) + P_6(inf) + P_7(inf) + P_8(inf).

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = 1 - p_2  # p_1
    v2 = v1 * v2  # a_2
    v3 = 1 / beta
    v4 = gamma * v3
    v5 = v4 * beta
    v6 = lambda_ / v5
    v3 = lambda_ * v3
    v7 = v3 * beta
    v8 = gamma / (beta + v7)
    v9 = v8 * beta
    v7 = alpha * v2 / (v6 * v5 + v8 * v7 + v9)
    v5 = alpha * a_1
    v1 = v1 * p_2  # a_3
    v10 = 1 / delta
    v11 = lambda_ * v10
    v12 = alpha * v1 / (delta + v11 * delta)
    v9 = lambda_ / (v5 + v12 * delta + v7 * v9)
    v10 = alpha * (v2 + v1) * v10
    v5 = lambda_ / (v5 + v10 * delta)
    v3 = v7 * (1 + v6 * (1 + v4) + v8 * (1 + v3))
    v3 = v9 * (1 + v5 * (1 + v10) + v12 * (1 + v11) + v3)
    v3 = v9 * (1 / (1 + v3))
    v7 = v7 * v3
    v12 = v12 * v3
    return v7 + v12 + v6 * v7 + v11 * v12 + v10 * (v5 * v3)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def B_0_a_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """B_0^{(a)}: P_1(inf) + P_4(inf) + P_5(inf) + P_9(inf) + P_10(inf).

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = 1 / delta
    v5 = lambda_ * v4
    v6 = alpha * v3 / (delta + v5 * delta)
    v7 = 1 - p_2  # p_1
    v7 = v2 * v7  # a_2
    v2 = 1 / beta
    v8 = gamma * v2
    v9 = v8 * beta
    v10 = lambda_ / v9
    v2 = lambda_ * v2
    v11 = v2 * beta
    v12 = gamma / (beta + v11)
    v13 = v12 * beta
    v11 = alpha * v7 / (v10 * v9 + v12 * v11 + v13)
    v13 = lambda_ / (v1 + v6 * delta + v11 * v13)
    v4 = alpha * (v7 + v3) * v4
    v1 = lambda_ / (v1 + v4 * delta)
    v3 = v11 * (1 + v10 * (1 + v8) + v12 * (1 + v2))
    v3 = v13 * (1 + v1 * (1 + v4) + v6 * (1 + v5) + v3)
    v3 = v13 * (1 / (1 + v3))
    v11 = v11 * v3
    v12 = v12 * v11
    return v3 + v1 * v3 + v12 + v2 * v12 + v8 * (v10 * v11)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def V_0_exponential(*, a_1, alpha, beta, delta, gamma, lambda_, p_2, C_0=None, C_1=None, C_2=None, C_3=None):
    """V_0: entries(P_2, inf) + entries(P_3, inf) + entries(P_8, inf).

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    Accepted, with no effect on the value: C_0, C_1, C_2, C_3
    """
    v1 = 1 - a_1
    v2 = 1 - p_2  # p_1
    v2 = v1 * v2  # a_2
    v3 = alpha * v2
    v4 = alpha * a_1
    v1 = v1 * p_2  # a_3
    v5 = alpha * v1
    v6 = 1 / delta
    v7 = lambda_ * v6
    v8 = v5 / (delta + v7 * delta)
    v9 = 1 / beta
    v10 = gamma * v9
    v11 = v10 * beta
    v12 = lambda_ / v11
    v9 = lambda_ * v9
    v13 = v9 * beta
    v14 = gamma / (beta + v13)
    v15 = v14 * beta
    v13 = v3 / (v12 * v11 + v14 * v13 + v15)
    v15 = lambda_ / (v4 + v8 * delta + v13 * v15)
    v1 = alpha * (v2 + v1)
    v6 = v1 * v6
    v4 = lambda_ / (v4 + v6 * delta)
    v9 = v13 * (1 + v12 * (1 + v10) + v14 * (1 + v9))
    v9 = v15 * (1 + v4 * (1 + v6) + v8 * (1 + v7) + v9)
    v9 = v15 * (1 / (1 + v9))
    return v3 * v9 + v5 * v9 + v1 * (v4 * v9)


@_Broadcast(
    {
        "C_0": _positive,
        "C_1": _positive,
        "C_2": _positive,
        "C_3": _positive,
        "a_1": _probability,
        "alpha": _positive,
        "beta": _positive,
        "delta": _positive,
        "gamma": _positive,
        "lambda_": _positive,
        "p_2": _probability,
    },
)
def profit_exponential(*, C_0, C_1, C_2, C_3, a_1, alpha, beta, delta, gamma, lambda_, p_2):
    """profit: C_0 A_0 - C_1 B_0^{(e)} - C_2 B_0^{(a)} - C_3 V_0.

    In the case exponential: first = exponential(alpha); second = exponential(beta); instruction =
    exponential(gamma); expert = exponential(delta).

    C_0: 0 or more
    C_1: 0 or more
    C_2: 0 or more
    C_3: 0 or more
    a_1: from 0 to 1
    alpha: 0 or more
    beta: 0 or more
    delta: 0 or more
    gamma: 0 or more
    lambda_: 0 or more
    p_2: from 0 to 1
    """
    v1 = alpha * a_1
    v2 = 1 - a_1
    v3 = v2 * p_2  # a_3
    v4 = alpha * v3
    v5 = 1 / delta
    v6 = lambda_ * v5
    v7 = v4 / (delta + v6 * delta)
    v8 = 1 - p_2  # p_1
    v8 = v2 * v8  # a_2
    v2 = alpha * v8
    v9 = 1 / beta
    v10 = gamma * v9
    v11 = v10 * beta
    v12 = lambda_ / v11
    v9 = lambda_ * v9
    v13 = v9 * beta
    v14 = gamma / (beta + v13)
    v15 = v14 * beta
    v13 = v2 / (v12 * v11 + v14 * v13 + v15)
    v15 = lambda_ / (v1 + v7 * delta + v13 * v15)
    v3 = alpha * (v8 + v3)
    v5 = v3 * v5
    v1 = lambda_ / (v1 + v5 * delta)
    v8 = v13 * (1 + v12 * (1 + v10) + v14 * (1 + v9))
    v8 = v15 * (1 + v1 * (1 + v5) + v7 * (1 + v6) + v8)
    v8 = 1 / (1 + v8)
    v15 = v15 * v8
    v13 = v13 * v15
    v7 = v7 * v15
    v14 = v14 * v13
    v12 = v12 * v13
    v1 = v1 * v15
    v5 = v13 + v7 + v12 + v6 * v7 + v5 * v1  # B_0^{(e)}
    v5 = C_0 * (v8 + v15 + v13 + v7 + v14) - C_1 * v5
    v12 = v15 + v1 + v14 + v9 * v14 + v10 * v12  # B_0^{(a)}
    v1 = v2 * v15 + v4 * v15 + v3 * v1  # V_0
    return v5 - C_2 * v12 - C_3 * v1


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def mttf_graphs(*, expert, first, instruction, second):
    """mttf: the mean time to the first failure.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = _transform(expert, [0, 0.5])
    v4 = 0.5 * v3
    v5 = _transform(expert, [0.5])
    v6 = 0.12 * v2 / (v4 + v5)
    v7 = _transform(instruction, [0, 0.5])
    v8 = _transform(second, [0, 0.5])
    v9 = 0.5 * v8
    v10 = _transform(second, [0.5])
    v11 = _transform(instruction, [0.5]) / (v9 + v10)
    v12 = 0.5 * v7 + v11 * v9
    v13 = v11 * v10
    v14 = 0.28 * v2 / (v12 + v13)
    v15 = 0.5 * v1 + v6 * v4 + v14 * v12
    v16 = 0.5 / (v15 + 0.6 * v2 + v6 * v5 + v14 * v13)
    v17 = 1 / (v16 * v15)
    v18 = v16 * v17
    v19 = v14 * v18
    v20 = v17 + v1 * v18 + v7 * v19 + v3 * (v6 * v18)
    return v20 + v8 * (v11 * v19)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def variance_graphs(*, expert, first, instruction, second):
    """variance: the variance of the time to the first failure.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = 0.12 * v2
    v4 = _transform(expert, [0, 0.5])
    v5 = 0.5 * v4
    v6 = _transform(expert, [0.5])
    v7 = v5 + v6
    v8 = 1 / v7
    v9 = v3 * v8
    v10 = 0.28 * v2
    v11 = _transform(instruction, [0, 0.5])
    v12 = _transform(instruction, [0.5])
    v13 = _transform(second, [0, 0.5])
    v14 = 0.5 * v13
    v15 = _transform(second, [0.5])
    v16 = v14 + v15
    v17 = 1 / v16
    v18 = v12 * v17
    v19 = 0.5 * v11 + v18 * v14
    v20 = v18 * v15
    v21 = v19 + v20
    v22 = 1 / v21
    v23 = v10 * v22
    v24 = 0.5 * v1 + v9 * v5 + v23 * v19
    v2 = v24 + 0.6 * v2 + v9 * v6 + v23 * v20
    v25 = 0.5 / v2
    v26 = _transform(first, [0, 0.5, 0.5])
    v27 = _transform(expert, [0, 0.5, 0.5])
    v28 = -0.5 * v27 + v4
    v29 = _transform(expert, [0.5, 0.5])
    v30 = _transform(first, [0.5, 0.5])
    v8 = -v3 * ((v28 - v29) / (v7 * v7)) - 0.12 * v30 * v8
    v7 = _transform(instruction, [0, 0.5, 0.5])
    v3 = _transform(second, [0, 0.5, 0.5])
    v31 = -0.5 * v3 + v13
    v32 = _transform(second, [0.5, 0.5])
    v17 = _transform(instruction, [0.5, 0.5]) * v17
    v17 = -v12 * ((v31 - v32) / (v16 * v16)) - v17
    v14 = -0.5 * v7 + v11 + v18 * v31 + v17 * v14
    v5 = -0.5 * v26 + v1 + v9 * v28 + v8 * v5 + v23 * v14
    v32 = v18 * v32
    v15 = v17 * v15
    v22 = -v10 * ((v14 - v32 + v15) / (v21 * v21)) - 0.28 * v30 * v22
    v19 = v5 + v22 * v19
    v6 = v19 - 0.6 * v30 - v9 * v29 + v8 * v6
    v2 = 0.5 * ((v6 + v23 * (-v32 + v15) + v22 * v20) / (v2 * v2))
    v20 = v25 * v24
    v24 = (1 + v25 * v19 - v2 * v24) / (v20 * v20)
    v20 = 1 / v20
    v2 = -v25 * v24 - v2 * v20
    v25 = v25 * v20
    v22 = v23 * v2 + v22 * v25
    v23 = v23 * v25
    v7 = -v24 + v1 * v2 - v26 * v25 + v11 * v22 - v7 * v23
    v26 = v9 * v25
    v27 = v7 + v4 * (v9 * v2 + v8 * v25) - v27 * v26
    v8 = v18 * v23
    v3 = -2 * (v27 + v13 * (v18 * v22 + v17 * v23) - v3 * v8)
    v8 = v20 + v1 * v25 + v11 * v23 + v4 * v26 + v13 * v8
    return v3 - v8 * v8


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def frequency_graphs(*, expert, first, instruction, second):
    """frequency: failures per unit time in the long run.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = _transform(expert, [0.5])
    v4 = _transform(expert, [0, 0.5])
    v5 = 0.5 * v4
    v6 = 0.12 * v2 / (v3 + v5)
    v7 = _transform(instruction, [0, 0.5])
    v8 = 0.5 * v7
    v9 = _transform(second, [0.5])
    v10 = _transform(second, [0, 0.5])
    v11 = 0.5 * v10
    v12 = _transform(instruction, [0.5]) / (v9 + v11)
    v9 = v12 * v9
    v13 = 0.28 * v2 / (v8 + v12 * v11 + v9)
    v9 = 0.5 / (0.6 * v2 + v6 * v3 + v13 * v9)
    v3 = v1 + 0.5 * _transform(first, [0, 0, 0.5])
    v4 = v6 * (v4 + 0.5 * _transform(expert, [0, 0, 0.5]))
    v4 = v3 + 0.2 * v1 * _transform(expert, [0, 0]) + v4
    v7 = v7 + 0.5 * _transform(instruction, [0, 0, 0.5])
    v10 = v12 * (v10 + 0.5 * _transform(second, [0, 0, 0.5]))
    v10 = v4 + v13 * (v7 + v8 * _transform(second, [0, 0]) + v10)
    v10 = v9 * (1 / (1 + v9 * v10))
    v13 = v13 * v10
    v6 = 0.5 * v1 * v10 + v8 * v13 + v5 * (v6 * v10)
    return v6 + v11 * (v12 * v13)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def mut_graphs(*, expert, first, instruction, second):
    """mut: the mean up time in the long run.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0.5])
    v2 = _transform(expert, [0.5])
    v3 = _transform(expert, [0, 0.5])
    v4 = 0.5 * v3
    v5 = 0.12 * v1 / (v2 + v4)
    v6 = _transform(instruction, [0, 0.5])
    v7 = 0.5 * v6
    v8 = _transform(second, [0.5])
    v9 = _transform(second, [0, 0.5])
    v10 = 0.5 * v9
    v11 = _transform(instruction, [0.5]) / (v8 + v10)
    v8 = v11 * v8
    v12 = 0.28 * v1 / (v7 + v11 * v10 + v8)
    v8 = 0.5 / (0.6 * v1 + v5 * v2 + v12 * v8)
    v2 = _transform(first, [0, 0.5])
    v1 = v2 + 0.5 * _transform(first, [0, 0, 0.5])
    v13 = v5 * (v3 + 0.5 * _transform(expert, [0, 0, 0.5]))
    v13 = v1 + 0.2 * v2 * _transform(expert, [0, 0]) + v13
    v1 = v6 + 0.5 * _transform(instruction, [0, 0, 0.5])
    v14 = v11 * (v9 + 0.5 * _transform(second, [0, 0, 0.5]))
    v14 = v13 + v12 * (v1 + v7 * _transform(second, [0, 0]) + v14)
    v14 = 1 / (1 + v8 * v14)
    v8 = v8 * v14
    v12 = v12 * v8
    v5 = v5 * v8
    v11 = v11 * v12
    v10 = 0.5 * v2 * v8 + v7 * v12 + v4 * v5 + v10 * v11
    return (v14 + v2 * v8 + v6 * v12 + v3 * v5 + v9 * v11) / v10


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def mdt_graphs(*, expert, first, instruction, second):
    """mdt: the mean down time in the long run.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.5 * _transform(first, [0, 0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = _transform(expert, [0.5])
    v4 = _transform(expert, [0, 0.5])
    v5 = 0.5 * v4
    v6 = 0.12 * v2 / (v3 + v5)
    v7 = _transform(instruction, [0, 0.5])
    v8 = 0.5 * v7
    v9 = _transform(second, [0.5])
    v10 = _transform(second, [0, 0.5])
    v11 = 0.5 * v10
    v12 = _transform(instruction, [0.5]) / (v9 + v11)
    v9 = v12 * v9
    v13 = 0.28 * v2 / (v8 + v12 * v11 + v9)
    v9 = 0.5 / (0.6 * v2 + v6 * v3 + v13 * v9)
    v3 = _transform(first, [0, 0.5])
    v2 = 0.2 * v3
    v14 = _transform(expert, [0, 0])
    v15 = 0.5 * _transform(expert, [0, 0, 0.5])
    v16 = 0.5 * _transform(instruction, [0, 0, 0.5])
    v17 = _transform(second, [0, 0])
    v18 = 0.5 * _transform(second, [0, 0, 0.5])
    v10 = v13 * (v7 + v16 + v8 * v17 + v12 * (v10 + v18))
    v10 = v9 * (v3 + v1 + v2 * v14 + v6 * (v4 + v15) + v10)
    v10 = v9 * (1 / (1 + v10))
    v13 = v13 * v10
    v6 = v6 * v10
    v2 = v1 * v10 + v16 * v13 + v15 * v6 + v14 * (v2 * v10)
    v12 = v12 * v13
    v13 = v8 * v13
    v11 = 0.5 * v3 * v10 + v13 + v5 * v6 + v11 * v12
    return (v2 + v18 * v12 + v17 * v13) / v11


@_Broadcast({"s": _laplace, "expert": _law, "first": _law, "instruction": _law, "second": _law})
def availability_laplace_graphs(*, s, expert, first, instruction, second):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.5
    v2 = _transform(first, [0, v1])
    v3 = v2 * s + 0.5 * _transform(first, [0, s, v1]) * s
    v4 = 0.2 * _transform(first, [s, v1])
    v5 = _transform(expert, [0, s]) * s
    v5 = v3 + v4 / (v5 + _transform(expert, [s])) * v5
    v4 = _transform(first, [v1])
    v3 = _transform(expert, [0, v1])
    v6 = v3 * s + 0.5 * _transform(expert, [0, s, v1]) * s
    v7 = _transform(expert, [v1])
    v8 = v6 + v7 + 0.5 * _transform(expert, [s, v1])
    v8 = 0.12 * v4 / v8
    v9 = _transform(instruction, [0, v1])
    v10 = 0.5 * _transform(instruction, [0, s, v1]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = 0.5 * _transform(instruction, [s, v1]) / (v11 + v12)
    v14 = _transform(second, [0, v1])
    v15 = v14 * s + 0.5 * _transform(second, [0, s, v1]) * s
    v16 = _transform(second, [v1])
    v17 = 0.5 * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v15 + v16 + v17)
    v15 = v9 * s + v10 + v13 * v11 + v1 * v15
    v16 = v1 * v16
    v17 = 0.28 * v4 / (v15 + v13 * v12 + v1 * v17 + v16)
    v15 = v5 + v8 * v6 + v17 * v15
    v16 = 0.5 / (v15 + 0.6 * v4 + v8 * v7 + v17 * v16)
    v15 = 1 / (s + v16 * v15)
    v16 = v16 * v15
    v17 = v17 * v16
    v8 = v15 + v2 * v16 + v9 * v17 + v3 * (v8 * v16)
    return v8 + v14 * (v1 * v17)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def availability_inf_graphs(*, expert, first, instruction, second):
    """availability(inf): the probability that the system is up, in the long run.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0.5])
    v2 = _transform(expert, [0.5])
    v3 = _transform(expert, [0, 0.5])
    v4 = 0.12 * v1 / (v2 + 0.5 * v3)
    v5 = _transform(instruction, [0, 0.5])
    v6 = 0.5 * v5
    v7 = _transform(second, [0.5])
    v8 = _transform(second, [0, 0.5])
    v9 = 0.5 * v8
    v10 = _transform(instruction, [0.5]) / (v7 + v9)
    v7 = v10 * v7
    v9 = 0.28 * v1 / (v6 + v10 * v9 + v7)
    v7 = 0.5 / (0.6 * v1 + v4 * v2 + v9 * v7)
    v2 = _transform(first, [0, 0.5])
    v1 = v2 + 0.5 * _transform(first, [0, 0, 0.5])
    v11 = v4 * (v3 + 0.5 * _transform(expert, [0, 0, 0.5]))
    v11 = v1 + 0.2 * v2 * _transform(expert, [0, 0]) + v11
    v1 = v5 + 0.5 * _transform(instruction, [0, 0, 0.5])
    v12 = v10 * (v8 + 0.5 * _transform(second, [0, 0, 0.5]))
    v12 = v11 + v9 * (v1 + v6 * _transform(second, [0, 0]) + v12)
    v12 = 1 / (1 + v7 * v12)
    v7 = v7 * v12
    v9 = v9 * v7
    v4 = v12 + v2 * v7 + v5 * v9 + v3 * (v4 * v7)
    return v4 + v8 * (v10 * v9)


@_Broadcast({"s": _laplace, "expert": _law, "first": _law, "instruction": _law, "second": _law})
def unavailability_laplace_graphs(*, s, expert, first, instruction, second):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.5
    v2 = 0.5 * _transform(first, [0, s, v1])
    v3 = 0.2 * _transform(first, [s, v1])
    v4 = _transform(expert, [0, s])
    v5 = v4 * s
    v3 = v3 / (v5 + _transform(expert, [s]))
    v5 = _transform(first, [0, v1]) * s + v2 * s + v3 * v5
    v6 = _transform(first, [v1])
    v7 = 0.5 * _transform(expert, [0, s, v1])
    v8 = _transform(expert, [0, v1]) * s + v7 * s
    v9 = _transform(expert, [v1])
    v10 = v8 + v9 + 0.5 * _transform(expert, [s, v1])
    v10 = 0.12 * v6 / v10
    v11 = 0.5 * _transform(instruction, [0, s, v1])
    v12 = _transform(instruction, [0, v1]) * s + v11 * s
    v13 = _transform(second, [0, s])
    v14 = v13 * s
    v15 = _transform(second, [s])
    v16 = 0.5 * _transform(instruction, [s, v1]) / (v14 + v15)
    v17 = 0.5 * _transform(second, [0, s, v1])
    v18 = _transform(second, [0, v1]) * s + v17 * s
    v19 = _transform(second, [v1])
    v20 = 0.5 * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v18 + v19 + v20)
    v18 = v12 + v16 * v14 + v1 * v18
    v19 = v1 * v19
    v20 = 0.28 * v6 / (v18 + v16 * v15 + v1 * v20 + v19)
    v18 = v5 + v10 * v8 + v20 * v18
    v19 = 0.5 / (v18 + 0.6 * v6 + v10 * v9 + v20 * v19)
    v18 = v19 * (1 / (s + v19 * v18))
    v20 = v20 * v18
    v3 = v2 * v18 + v11 * v20 + v7 * (v10 * v18) + v4 * (v3 * v18)
    return v3 + v17 * (v1 * v20) + v13 * (v16 * v20)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def unavailability_inf_graphs(*, expert, first, instruction, second):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = 0.5 * _transform(first, [0, 0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = _transform(expert, [0.5])
    v4 = _transform(expert, [0, 0.5])
    v5 = 0.12 * v2 / (v3 + 0.5 * v4)
    v6 = _transform(instruction, [0, 0.5])
    v7 = 0.5 * v6
    v8 = _transform(second, [0.5])
    v9 = _transform(second, [0, 0.5])
    v10 = 0.5 * v9
    v11 = _transform(instruction, [0.5]) / (v8 + v10)
    v8 = v11 * v8
    v10 = 0.28 * v2 / (v7 + v11 * v10 + v8)
    v8 = 0.5 / (0.6 * v2 + v5 * v3 + v10 * v8)
    v3 = _transform(first, [0, 0.5])
    v2 = 0.2 * v3
    v12 = _transform(expert, [0, 0])
    v13 = 0.5 * _transform(expert, [0, 0, 0.5])
    v14 = 0.5 * _transform(instruction, [0, 0, 0.5])
    v15 = _transform(second, [0, 0])
    v16 = 0.5 * _transform(second, [0, 0, 0.5])
    v9 = v10 * (v6 + v14 + v7 * v15 + v11 * (v9 + v16))
    v9 = v8 * (v3 + v1 + v2 * v12 + v5 * (v4 + v13) + v9)
    v9 = v8 * (1 / (1 + v9))
    v10 = v10 * v9
    v2 = v1 * v9 + v14 * v10 + v13 * (v5 * v9) + v12 * (v2 * v9)
    return v2 + v16 * (v11 * v10) + v15 * (v7 * v10)


@_Broadcast({"s": _laplace, "expert": _law, "first": _law, "instruction": _law, "second": _law})
def reliability_laplace_graphs(*, s, expert, first, instruction, second):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.5
    v2 = _transform(first, [0, v1])
    v3 = _transform(first, [v1])
    v4 = _transform(expert, [0, v1])
    v5 = 0.5 * v4 + v4 * s
    v6 = _transform(expert, [v1])
    v7 = 0.12 * v3 / (v5 + v6)
    v8 = _transform(instruction, [0, v1])
    v9 = _transform(second, [0, v1])
    v10 = 0.5 * v9 + v9 * s
    v11 = _transform(second, [v1])
    v12 = _transform(instruction, [v1]) / (v10 + v11)
    v13 = 0.5 * v8 + v8 * s + v12 * v10
    v14 = v12 * v11
    v15 = 0.28 * v3 / (v13 + v14)
    v16 = 0.5 * v2 + v2 * s + v7 * v5 + v15 * v13
    v17 = 0.5 / (v16 + 0.6 * v3 + v7 * v6 + v15 * v14)
    v18 = 1 / (s + v17 * v16)
    v19 = v17 * v18
    v20 = v15 * v19
    v21 = v18 + v2 * v19 + v8 * v20 + v4 * (v7 * v19)
    return v21 + v9 * (v12 * v20)


@_Broadcast({"s": _laplace, "expert": _law, "first": _law, "instruction": _law, "second": _law})
def unreliability_laplace_graphs(*, s, expert, first, instruction, second):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.5
    v2 = _transform(first, [0, v1])
    v3 = 0.5 * v2
    v4 = _transform(first, [v1])
    v5 = _transform(expert, [0, v1])
    v6 = 0.5 * v5
    v5 = v6 + v5 * s
    v7 = _transform(expert, [v1])
    v8 = 0.12 * v4 / (v5 + v7)
    v9 = _transform(instruction, [0, v1])
    v10 = 0.5 * v9
    v11 = _transform(second, [0, v1])
    v12 = 0.5 * v11
    v11 = v12 + v11 * s
    v13 = _transform(second, [v1])
    v1 = _transform(instruction, [v1]) / (v11 + v13)
    v11 = v10 + v9 * s + v1 * v11
    v13 = v1 * v13
    v9 = 0.28 * v4 / (v11 + v13)
    v11 = v3 + v2 * s + v8 * v5 + v9 * v11
    v13 = 0.5 / (v11 + 0.6 * v4 + v8 * v7 + v9 * v13)
    v11 = v13 * (1 / (s + v13 * v11))
    v9 = v9 * v11
    v1 = v3 * v11 + v10 * v9 + v6 * (v8 * v11) + v12 * (v1 * v9)
    return v1 / s


@_Broadcast({"s": _laplace, "expert": _law, "first": _law, "instruction": _law, "second": _law})
def uptime_laplace_graphs(*, s, expert, first, instruction, second):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = s + 0.5
    v2 = _transform(first, [0, v1])
    v3 = v2 * s + 0.5 * _transform(first, [0, s, v1]) * s
    v4 = 0.2 * _transform(first, [s, v1])
    v5 = _transform(expert, [0, s]) * s
    v5 = v3 + v4 / (v5 + _transform(expert, [s])) * v5
    v4 = _transform(first, [v1])
    v3 = _transform(expert, [0, v1])
    v6 = v3 * s + 0.5 * _transform(expert, [0, s, v1]) * s
    v7 = _transform(expert, [v1])
    v8 = v6 + v7 + 0.5 * _transform(expert, [s, v1])
    v8 = 0.12 * v4 / v8
    v9 = _transform(instruction, [0, v1])
    v10 = 0.5 * _transform(instruction, [0, s, v1]) * s
    v11 = _transform(second, [0, s]) * s
    v12 = _transform(second, [s])
    v13 = 0.5 * _transform(instruction, [s, v1]) / (v11 + v12)
    v14 = _transform(second, [0, v1])
    v15 = v14 * s + 0.5 * _transform(second, [0, s, v1]) * s
    v16 = _transform(second, [v1])
    v17 = 0.5 * _transform(second, [s, v1])
    v1 = _transform(instruction, [v1]) / (v15 + v16 + v17)
    v15 = v9 * s + v10 + v13 * v11 + v1 * v15
    v16 = v1 * v16
    v17 = 0.28 * v4 / (v15 + v13 * v12 + v1 * v17 + v16)
    v15 = v5 + v8 * v6 + v17 * v15
    v16 = 0.5 / (v15 + 0.6 * v4 + v8 * v7 + v17 * v16)
    v15 = 1 / (s + v16 * v15)
    v16 = v16 * v15
    v17 = v17 * v16
    v8 = v15 + v2 * v16 + v9 * v17 + v3 * (v8 * v16)
    return (v8 + v14 * (v1 * v17)) / s


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def B_0_e_graphs(*, expert, first, instruction, second):
    """B_0^{(e)}: P_2(inf) + P_3(inf) + P_6(inf) + P_7(inf) + P_8(inf).

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(instruction, [0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = 0.5 * v1
    v4 = _transform(second, [0.5])
    v5 = _transform(second, [0, 0.5])
    v6 = 0.5 * v5
    v7 = _transform(instruction, [0.5]) / (v4 + v6)
    v4 = v7 * v4
    v6 = 0.28 * v2 / (v3 + v7 * v6 + v4)
    v8 = _transform(expert, [0.5])
    v9 = _transform(expert, [0, 0.5])
    v10 = 0.12 * v2 / (v8 + 0.5 * v9)
    v4 = 0.5 / (0.6 * v2 + v10 * v8 + v6 * v4)
    v8 = _transform(first, [0, 0.5])
    v2 = v8 + 0.5 * _transform(first, [0, 0, 0.5])
    v8 = 0.2 * v8
    v11 = _transform(expert, [0, 0])
    v12 = 0.5 * _transform(expert, [0, 0, 0.5])
    v13 = 0.5 * _transform(instruction, [0, 0, 0.5])
    v5 = v7 * (v5 + 0.5 * _transform(second, [0, 0, 0.5]))
    v5 = v1 + v13 + v3 * _transform(second, [0, 0]) + v5
    v5 = v4 * (v2 + v8 * v11 + v10 * (v9 + v12) + v6 * v5)
    v5 = v4 * (1 / (1 + v5))
    v6 = v6 * v5
    v10 = v10 * v5
    v12 = v1 * v6 + v9 * v10 + v13 * v6 + v12 * v10
    return v12 + v11 * (v8 * v5)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def B_0_a_graphs(*, expert, first, instruction, second):
    """B_0^{(a)}: P_1(inf) + P_4(inf) + P_5(inf) + P_9(inf) + P_10(inf).

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0, 0.5])
    v2 = _transform(first, [0.5])
    v3 = _transform(expert, [0.5])
    v4 = _transform(expert, [0, 0.5])
    v5 = 0.12 * v2 / (v3 + 0.5 * v4)
    v6 = _transform(instruction, [0, 0.5])
    v7 = 0.5 * v6
    v8 = _transform(second, [0.5])
    v9 = _transform(second, [0, 0.5])
    v10 = 0.5 * v9
    v11 = _transform(instruction, [0.5]) / (v8 + v10)
    v8 = v11 * v8
    v10 = 0.28 * v2 / (v7 + v11 * v10 + v8)
    v8 = 0.5 / (0.6 * v2 + v5 * v3 + v10 * v8)
    v3 = 0.5 * _transform(first, [0, 0, 0.5])
    v2 = v1 + v3 + 0.2 * v1 * _transform(expert, [0, 0])
    v4 = v2 + v5 * (v4 + 0.5 * _transform(expert, [0, 0, 0.5]))
    v6 = v6 + 0.5 * _transform(instruction, [0, 0, 0.5])
    v5 = _transform(second, [0, 0])
    v2 = 0.5 * _transform(second, [0, 0, 0.5])
    v6 = v8 * (v4 + v10 * (v6 + v7 * v5 + v11 * (v9 + v2)))
    v6 = v8 * (1 / (1 + v6))
    v10 = v10 * v6
    v11 = v11 * v10
    v2 = v1 * v6 + v3 * v6 + v9 * v11 + v2 * v11
    return v2 + v5 * (v7 * v10)


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def V_0_graphs(*, expert, first, instruction, second):
    """V_0: entries(P_2, inf) + entries(P_3, inf) + entries(P_8, inf).

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0.5])
    v2 = 0.28 * v1
    v3 = 0.12 * v1
    v4 = _transform(expert, [0.5])
    v5 = _transform(expert, [0, 0.5])
    v6 = v3 / (v4 + 0.5 * v5)
    v7 = _transform(instruction, [0, 0.5])
    v8 = 0.5 * v7
    v9 = _transform(second, [0.5])
    v10 = _transform(second, [0, 0.5])
    v11 = 0.5 * v10
    v12 = _transform(instruction, [0.5]) / (v9 + v11)
    v9 = v12 * v9
    v11 = v2 / (v8 + v12 * v11 + v9)
    v9 = 0.5 / (0.6 * v1 + v6 * v4 + v11 * v9)
    v4 = _transform(first, [0, 0.5])
    v1 = v4 + 0.5 * _transform(first, [0, 0, 0.5])
    v4 = 0.2 * v4
    v5 = v6 * (v5 + 0.5 * _transform(expert, [0, 0, 0.5]))
    v7 = v7 + 0.5 * _transform(instruction, [0, 0, 0.5])
    v10 = v12 * (v10 + 0.5 * _transform(second, [0, 0, 0.5]))
    v10 = v11 * (v7 + v8 * _transform(second, [0, 0]) + v10)
    v10 = v1 + v4 * _transform(expert, [0, 0]) + v5 + v10
    v10 = v9 * (1 / (1 + v9 * v10))
    return v2 * v10 + v3 * v10 + v4 * v10


@_Broadcast({"expert": _law, "first": _law, "instruction": _law, "second": _law})
def profit_graphs(*, expert, first, instruction, second):
    """profit: C_0 A_0 - C_1 B_0^{(e)} - C_2 B_0^{(a)} - C_3 V_0.

    In the case graphs: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; alpha = 2; beta = 1.5; gamma = 4; delta = 3; C_0 = 1000;
    C_1 = 300; C_2 = 100; C_3 = 50.

    expert: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    first: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    instruction: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    second: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    """
    v1 = _transform(first, [0.5])
    v2 = 0.12 * v1
    v3 = _transform(expert, [0.5])
    v4 = _transform(expert, [0, 0.5])
    v5 = v2 / (v3 + 0.5 * v4)
    v6 = 0.28 * v1
    v7 = _transform(instruction, [0, 0.5])
    v8 = 0.5 * v7
    v9 = _transform(second, [0.5])
    v10 = _transform(second, [0, 0.5])
    v11 = 0.5 * v10
    v12 = _transform(instruction, [0.5]) / (v9 + v11)
    v9 = v12 * v9
    v11 = v6 / (v8 + v12 * v11 + v9)
    v9 = 0.5 / (0.6 * v1 + v5 * v3 + v11 * v9)
    v3 = _transform(first, [0, 0.5])
    v1 = 0.5 * _transform(first, [0, 0, 0.5])
    v13 = 0.2 * v3
    v14 = _transform(expert, [0, 0])
    v15 = 0.5 * _transform(expert, [0, 0, 0.5])
    v16 = 0.5 * _transform(instruction, [0, 0, 0.5])
    v17 = _transform(second, [0, 0])
    v18 = 0.5 * _transform(second, [0, 0, 0.5])
    v19 = v11 * (v7 + v16 + v8 * v17 + v12 * (v10 + v18))
    v19 = v9 * (v3 + v1 + v13 * v14 + v5 * (v4 + v15) + v19)
    v19 = 1 / (1 + v19)
    v9 = v9 * v19
    v3 = v3 * v9
    v11 = v11 * v9
    v7 = v7 * v11
    v5 = v5 * v9
    v4 = v4 * v5
    v12 = v12 * v11
    v10 = v10 * v12
    v13 = v13 * v9
    v14 = v7 + v4 + v16 * v11 + v15 * v5 + v14 * v13  # B_0^{(e)}
    v14 = 1000 * (v19 + v3 + v7 + v4 + v10) - 300 * v14
    v11 = v3 + v1 * v9 + v10 + v18 * v12 + v17 * (v8 * v11)  # B_0^{(a)}
    v13 = v6 * v9 + v2 * v9 + v13  # V_0
    return v14 - 100 * v11 - 50 * v13


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def mttf_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """mttf: the mean time to the first failure.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 8.641050291755304


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def variance_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """variance: the variance of the time to the first failure.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 68.02100758900762


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def frequency_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """frequency: failures per unit time in the long run.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.13941994457191315


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def mut_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """mut: the mean up time in the long run.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 6.641050291755304


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def mdt_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """mdt: the mean down time in the long run.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.5315246441370115


@_Broadcast({"t": _time, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive}, block=32768)
def availability_erlang(*, t, alpha=None, beta=None, delta=None, gamma=None):
    """availability(t): the probability that the system is up.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    t: time, 0 or more
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return (_transient(t, 0, [0, 1, 1, 2, 1, 9, 2, 0, 2, 10, 2, 3, 2, 5, 3, 4, 3, 11, 4, 12, 4, 7, 5, 6, 5, 13, 6, 0, 6,
        14, 7, 8, 7, 17, 8, 0, 8, 18, 9, 10, 10, 1, 10, 15, 11, 12, 12, 19, 13, 14, 14, 1, 15, 16, 16, 1, 17, 18, 18, 1,
        19, 20, 20, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 4, 0.5, 2.4,
        0.5, 1.12, 0.48, 8, 0.5, 0.5, 8, 6, 0.5, 6, 0.5, 3, 0.5, 3, 0.5, 4, 2.4, 1.6, 8, 8, 6, 6, 6, 6, 3, 3, 3, 3]))


@_Broadcast({"s": _laplace, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def availability_laplace_erlang(*, s, alpha=None, beta=None, delta=None, gamma=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = 0.5 / (s + 4)
    v2 = 1 / (s + 6)
    v3 = 6 * v2
    v4 = s + v3 * s
    v3 = 6 * v3
    v5 = 1.6 / (v4 + v3)
    v4 = s + v5 * v4
    v3 = v5 * v3
    v5 = 1 / (v4 + 2.4 + v3)
    v6 = 0.5 * v5
    v7 = 0.5 * v2
    v8 = s + v7 * s
    v7 = 6 * v7
    v2 = v7 * v2
    v9 = 6 / (v8 + 6 + v7)
    v8 = v8 + v2 * s + v9 * v8
    v2 = 6 * v2
    v7 = v9 * v7
    v10 = 6 * v9
    v11 = 0.48 / (v8 + v2 + v7 + v10)
    v12 = 0.5 / (s + 8)
    v13 = 1 / (s + 3)
    v14 = 3 * v13
    v15 = s + v14 * s
    v14 = 3 * v14
    v16 = 8 / (v15 + v14)
    v15 = s + v16 * v15
    v14 = v16 * v14
    v16 = 1 / (v15 + v14)
    v17 = 8 * v12 * v16
    v16 = 0.5 * v16
    v18 = 0.5 * v13
    v19 = s + v18 * s
    v18 = 3 * v18
    v13 = v18 * v13
    v20 = 3 / (v19 + 3 + v18)
    v19 = v19 + v13 * s + v20 * v19
    v13 = 3 * v13
    v18 = v20 * v18
    v21 = 3 * v20
    v22 = 8 / (v19 + v13 + v18 + v21)
    v19 = s + v16 * v15 + v22 * v19
    v16 = v16 * v14
    v18 = v22 * (v13 + v18)
    v21 = v22 * v21
    v13 = 8 / (v19 + v16 + v18 + v21)
    v19 = s + v12 * s + v17 * v15 + v13 * v19
    v14 = v17 * v14
    v18 = v13 * (v16 + v18)
    v21 = v13 * v21
    v16 = 1.12 / (v19 + v14 + v18 + v21)
    v19 = s + v6 * v4 + v11 * v8 + v16 * v19
    v10 = v11 * v10
    v21 = v16 * v21
    v3 = v19 + 2.4 + v10 + v21 + v6 * (2.4 + v3)
    v18 = 4 / (v3 + v11 * (v2 + v7) + v16 * (v14 + v18))
    v19 = s + v1 * s + 4 * v1 * v5 * v4 + v18 * v19
    v21 = 0.5 / (v19 + v18 * (2.4 + v10 + v21))
    v19 = 1 / (s + v21 * v19)
    v21 = v21 * v19
    v18 = v18 * v21
    v16 = v16 * v18
    v13 = v13 * v16
    v11 = v11 * v18
    v22 = v22 * v13
    v9 = v19 + v21 + v18 + v16 + v13 + v11 + v9 * v11 + v22
    return v9 + v20 * v22


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def availability_inf_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.925894863575812


@_Broadcast({"t": _time, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive}, block=32768)
def unavailability_erlang(*, t, alpha=None, beta=None, delta=None, gamma=None):
    """unavailability(t): the probability that the system is down.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    t: time, 0 or more
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return (_transient(t, 0, [0, 1, 1, 2, 1, 9, 2, 0, 2, 10, 2, 3, 2, 5, 3, 4, 3, 11, 4, 12, 4, 7, 5, 6, 5, 13, 6, 0, 6,
        14, 7, 8, 7, 17, 8, 0, 8, 18, 9, 10, 10, 1, 10, 15, 11, 12, 12, 19, 13, 14, 14, 1, 15, 16, 16, 1, 17, 18, 18, 1,
        19, 20, 20, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
        1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 4, 0.5, 2.4,
        0.5, 1.12, 0.48, 8, 0.5, 0.5, 8, 6, 0.5, 6, 0.5, 3, 0.5, 3, 0.5, 4, 2.4, 1.6, 8, 8, 6, 6, 6, 6, 3, 3, 3, 3]))


@_Broadcast({"s": _laplace, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def unavailability_laplace_erlang(*, s, alpha=None, beta=None, delta=None, gamma=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = 0.5 / (s + 4)
    v2 = 1 / (s + 6)
    v3 = 6 * v2
    v4 = s + v3 * s
    v5 = 6 * v3
    v6 = 1.6 / (v4 + v5)
    v4 = s + v6 * v4
    v5 = v6 * v5
    v7 = 1 / (v4 + 2.4 + v5)
    v8 = 4 * v1 * v7
    v7 = 0.5 * v7
    v9 = 0.5 * v2
    v10 = s + v9 * s
    v11 = 6 * v9
    v2 = v11 * v2
    v12 = 6 / (v10 + 6 + v11)
    v10 = v10 + v2 * s + v12 * v10
    v13 = 6 * v2
    v11 = v12 * v11
    v14 = 6 * v12
    v15 = 0.48 / (v10 + v13 + v11 + v14)
    v16 = 0.5 / (s + 8)
    v17 = 1 / (s + 3)
    v18 = 3 * v17
    v19 = s + v18 * s
    v20 = 3 * v18
    v21 = 8 / (v19 + v20)
    v19 = s + v21 * v19
    v20 = v21 * v20
    v22 = 1 / (v19 + v20)
    v23 = 8 * v16 * v22
    v22 = 0.5 * v22
    v24 = 0.5 * v17
    v25 = s + v24 * s
    v26 = 3 * v24
    v17 = v26 * v17
    v27 = 3 / (v25 + 3 + v26)
    v25 = v25 + v17 * s + v27 * v25
    v28 = 3 * v17
    v26 = v27 * v26
    v29 = 3 * v27
    v30 = 8 / (v25 + v28 + v26 + v29)
    v25 = s + v22 * v19 + v30 * v25
    v31 = v22 * v20
    v26 = v30 * (v28 + v26)
    v29 = v30 * v29
    v28 = 8 / (v25 + v31 + v26 + v29)
    v25 = s + v16 * s + v23 * v19 + v28 * v25
    v20 = v23 * v20
    v26 = v28 * (v31 + v26)
    v29 = v28 * v29
    v31 = 1.12 / (v25 + v20 + v26 + v29)
    v25 = s + v7 * v4 + v15 * v10 + v31 * v25
    v14 = v15 * v14
    v29 = v31 * v29
    v5 = v25 + 2.4 + v14 + v29 + v7 * (2.4 + v5)
    v26 = 4 / (v5 + v15 * (v13 + v11) + v31 * (v20 + v26))
    v25 = s + v1 * s + v8 * v4 + v26 * v25
    v29 = 0.5 / (v25 + v26 * (2.4 + v14 + v29))
    v25 = v29 * (1 / (s + v29 * v25))
    v26 = v26 * v25
    v8 = v7 * v26 + v8 * v25
    v31 = v31 * v26
    v28 = v28 * v31
    v23 = v22 * v28 + v23 * v31
    v26 = v15 * v26
    v31 = v1 * v25 + v8 + v16 * v31 + v23 + v9 * v26
    v8 = v6 * v8
    v3 = v31 + (v9 * (v12 * v26) + v2 * v26) + v8 + v3 * v8
    v28 = v30 * v28
    v23 = v21 * v23
    v17 = v3 + v24 * v28 + (v24 * (v27 * v28) + v17 * v28) + v23
    return v17 + v18 * v23


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def unavailability_inf_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.07410513642418799


@_Broadcast({"t": _time, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive}, block=32768)
def reliability_erlang(*, t, alpha=None, beta=None, delta=None, gamma=None):
    """reliability(t): the probability of no failure so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    t: time, 0 or more
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return (_transient(t, 0, [0, 1, 1, 2, 2, 0, 2, 3, 2, 5, 3, 4, 4, 7, 5, 6, 6, 0, 7, 8, 8, 0], [1, 0, 0, 0, 0, 0, 0,
        0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 4, 2.4, 1.12, 0.48, 8, 8, 6, 6,
        3, 3]))


@_Broadcast({"s": _laplace, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def reliability_laplace_erlang(*, s, alpha=None, beta=None, delta=None, gamma=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = 0.5 + s
    v2 = 6 / (6.5 + s)
    v3 = v1 + v2 * v1
    v4 = 6 * v2
    v5 = 0.48 / (v3 + v4)
    v3 = v5 * v3
    v6 = 3 / (3.5 + s)
    v7 = v1 + v6 * v1
    v8 = 3 * v6
    v9 = 8 / (v7 + v8)
    v7 = v1 + v9 * v7
    v8 = v9 * v8
    v10 = 8 / (v7 + v8)
    v7 = v1 + v10 * v7
    v8 = v10 * v8
    v11 = 1.12 / (v7 + v8)
    v7 = v11 * v7
    v4 = v5 * v4
    v8 = v11 * v8
    v12 = 4 / (2.9 + s + v3 + v7 + v4 + v8)
    v7 = v1 + v12 * (v1 + v3 + v7)
    v8 = 0.5 / (v7 + v12 * (2.4 + v4 + v8))
    v7 = 1 / (s + v8 * v7)
    v8 = v8 * v7
    v12 = v12 * v8
    v11 = v11 * v12
    v10 = v10 * v11
    v5 = v5 * v12
    v9 = v9 * v10
    v2 = v7 + v8 + v12 + v11 + v10 + v5 + v2 * v5 + v9
    return v2 + v6 * v9


@_Broadcast({"t": _time, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive}, block=32768)
def unreliability_erlang(*, t, alpha=None, beta=None, delta=None, gamma=None):
    """unreliability(t): the probability of a failure so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    t: time, 0 or more
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return (_transient(t, 1, [0, 1, 1, 2, 2, 0, 2, 3, 2, 5, 3, 4, 4, 7, 5, 6, 6, 0, 7, 8, 8, 0], [1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 4, 2.4, 1.12,
        0.48, 8, 8, 6, 6, 3, 3]))


@_Broadcast({"s": _laplace, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def unreliability_laplace_erlang(*, s, alpha=None, beta=None, delta=None, gamma=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = 0.5 + s
    v2 = 6 / (6.5 + s)
    v3 = v1 + v2 * v1
    v4 = 6 * v2
    v5 = 0.48 / (v3 + v4)
    v3 = v5 * v3
    v6 = 3 / (3.5 + s)
    v7 = v1 + v6 * v1
    v8 = 3 * v6
    v9 = 8 / (v7 + v8)
    v7 = v1 + v9 * v7
    v8 = v9 * v8
    v10 = 8 / (v7 + v8)
    v7 = v1 + v10 * v7
    v8 = v10 * v8
    v11 = 1.12 / (v7 + v8)
    v7 = v11 * v7
    v4 = v5 * v4
    v8 = v11 * v8
    v12 = 4 / (2.9 + s + v3 + v7 + v4 + v8)
    v7 = v1 + v12 * (v1 + v3 + v7)
    v8 = 0.5 / (v7 + v12 * (2.4 + v4 + v8))
    v7 = v8 * (1 / (s + v8 * v7))
    v12 = v12 * v7
    v11 = v11 * v12
    v10 = v10 * v11
    v11 = 0.5 * v7 + 0.5 * v12 + 0.5 * v11 + 0.5 * v10
    v12 = v5 * v12
    v10 = v9 * v10
    v2 = v11 + 0.5 * v12 + 0.5 * (v2 * v12) + 0.5 * v10
    return (v2 + 0.5 * (v6 * v10)) / s


@_Broadcast({"t": _time, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive}, block=32768)
def uptime_erlang(*, t, alpha=None, beta=None, delta=None, gamma=None):
    """uptime(t): the expected time spent up so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    t: time, 0 or more
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return (_transient(t, 1, [0, 1, 1, 2, 1, 9, 2, 0, 2, 10, 2, 3, 2, 5, 3, 4, 3, 11, 4, 12, 4, 7, 5, 6, 5, 13, 6, 0, 6,
        14, 7, 8, 7, 17, 8, 0, 8, 18, 9, 10, 10, 1, 10, 15, 11, 12, 12, 19, 13, 14, 14, 1, 15, 16, 16, 1, 17, 18, 18, 1,
        19, 20, 20, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 4, 0.5, 2.4,
        0.5, 1.12, 0.48, 8, 0.5, 0.5, 8, 6, 0.5, 6, 0.5, 3, 0.5, 3, 0.5, 4, 2.4, 1.6, 8, 8, 6, 6, 6, 6, 3, 3, 3, 3]))


@_Broadcast({"s": _laplace, "alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def uptime_laplace_erlang(*, s, alpha=None, beta=None, delta=None, gamma=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    v1 = 0.5 / (s + 4)
    v2 = 1 / (s + 6)
    v3 = 6 * v2
    v4 = s + v3 * s
    v3 = 6 * v3
    v5 = 1.6 / (v4 + v3)
    v4 = s + v5 * v4
    v3 = v5 * v3
    v5 = 1 / (v4 + 2.4 + v3)
    v6 = 0.5 * v5
    v7 = 0.5 * v2
    v8 = s + v7 * s
    v7 = 6 * v7
    v2 = v7 * v2
    v9 = 6 / (v8 + 6 + v7)
    v8 = v8 + v2 * s + v9 * v8
    v2 = 6 * v2
    v7 = v9 * v7
    v10 = 6 * v9
    v11 = 0.48 / (v8 + v2 + v7 + v10)
    v12 = 0.5 / (s + 8)
    v13 = 1 / (s + 3)
    v14 = 3 * v13
    v15 = s + v14 * s
    v14 = 3 * v14
    v16 = 8 / (v15 + v14)
    v15 = s + v16 * v15
    v14 = v16 * v14
    v16 = 1 / (v15 + v14)
    v17 = 8 * v12 * v16
    v16 = 0.5 * v16
    v18 = 0.5 * v13
    v19 = s + v18 * s
    v18 = 3 * v18
    v13 = v18 * v13
    v20 = 3 / (v19 + 3 + v18)
    v19 = v19 + v13 * s + v20 * v19
    v13 = 3 * v13
    v18 = v20 * v18
    v21 = 3 * v20
    v22 = 8 / (v19 + v13 + v18 + v21)
    v19 = s + v16 * v15 + v22 * v19
    v16 = v16 * v14
    v18 = v22 * (v13 + v18)
    v21 = v22 * v21
    v13 = 8 / (v19 + v16 + v18 + v21)
    v19 = s + v12 * s + v17 * v15 + v13 * v19
    v14 = v17 * v14
    v18 = v13 * (v16 + v18)
    v21 = v13 * v21
    v16 = 1.12 / (v19 + v14 + v18 + v21)
    v19 = s + v6 * v4 + v11 * v8 + v16 * v19
    v10 = v11 * v10
    v21 = v16 * v21
    v3 = v19 + 2.4 + v10 + v21 + v6 * (2.4 + v3)
    v18 = 4 / (v3 + v11 * (v2 + v7) + v16 * (v14 + v18))
    v19 = s + v1 * s + 4 * v1 * v5 * v4 + v18 * v19
    v21 = 0.5 / (v19 + v18 * (2.4 + v10 + v21))
    v19 = 1 / (s + v21 * v19)
    v21 = v21 * v19
    v18 = v18 * v21
    v16 = v16 * v18
    v13 = v13 * v16
    v11 = v11 * v18
    v22 = v22 * v13
    v9 = v19 + v21 + v18 + v16 + v13 + v11 + v9 * v11 + v22
    return (v9 + v20 * v22) / s


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def B_0_e_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """B_0^{(e)}: P_2(inf) + P_3(inf) + P_6(inf) + P_7(inf) + P_8(inf).

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.0531913263190055


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def B_0_a_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """B_0^{(a)}: P_1(inf) + P_4(inf) + P_5(inf) + P_9(inf) + P_10(inf).

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.29975369924900874


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def V_0_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """V_0: entries(P_2, inf) + entries(P_3, inf) + entries(P_8, inf).

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 0.1851789727151624


@_Broadcast({"alpha": _positive, "beta": _positive, "delta": _positive, "gamma": _positive})
def profit_erlang(*, alpha=None, beta=None, delta=None, gamma=None):
    """profit: C_0 A_0 - C_1 B_0^{(e)} - C_2 B_0^{(a)} - C_3 V_0.

    In the case erlang: lambda = 0.5; a_1 = 0.6; p_2 = 0.3; first = erlang(2, 4); second = erlang(2, 3); instruction
    = erlang(2, 8); expert = erlang(2, 6); C_0 = 1000; C_1 = 300; C_2 = 100; C_3 = 50.

    Accepted, with no effect on the value: alpha, beta, delta, gamma
    """
    return 870.7031471194514
