"""N units in series with four in parallel, under head-of-line repair

V. Sharma, D. Singh and S. Sharma, Stochastic Behaviour of a Transit System Having Mixed Networks under Head-of-Line
Repair Policy, International Journal of Scientific & Engineering Research 5(1), 2014

Written by reliasym.

Left out: availability, unavailability, uptime in the general model: its transform is not rational in s; give
series_i an exponential, hyperexponential or Erlang law with a fixed k.
Left out: reliability, unreliability in the general model: its transform is not rational in s; give parallel an
exponential, hyperexponential or Erlang law with a fixed k.
Left out: availability, unavailability, uptime in case exponential, case no_repair: its transform is not a ratio of
polynomials of fixed degree in s; set N.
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
    "P_N_4_laplace",
    "P_N_4_inf",
    "P_N_3_laplace",
    "P_N_3_inf",
    "P_N_2_laplace",
    "P_N_2_inf",
    "P_F_i_4_laplace",
    "P_F_i_4_inf",
    "P_F_i_3_laplace",
    "P_F_i_3_inf",
    "Q_F_i_2_laplace",
    "Q_F_i_2_inf",
    "P_c_laplace",
    "P_c_inf",
    "mttf_exponential",
    "variance_exponential",
    "frequency_exponential",
    "mut_exponential",
    "mdt_exponential",
    "availability_laplace_exponential",
    "availability_inf_exponential",
    "unavailability_laplace_exponential",
    "unavailability_inf_exponential",
    "reliability_exponential",
    "reliability_laplace_exponential",
    "unreliability_exponential",
    "unreliability_laplace_exponential",
    "uptime_laplace_exponential",
    "mttf_no_repair",
    "variance_no_repair",
    "frequency_no_repair",
    "availability_laplace_no_repair",
    "availability_inf_no_repair",
    "unavailability_laplace_no_repair",
    "unavailability_inf_no_repair",
    "reliability_no_repair",
    "reliability_laplace_no_repair",
    "unreliability_no_repair",
    "unreliability_laplace_no_repair",
    "uptime_laplace_no_repair",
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


class _Family:
    """Reads a family. Each of `lengths` is a number, or a function of the sizes that it is named after."""

    def __init__(self, reader: Callable[[str, Any], Any], *lengths: Any, members: Sequence[str] = ()) -> None:
        self.reader = reader
        self.lengths = lengths
        self.members = members

    def read(self, name: str, given: dict[str, Any], arrays: dict[str, Any], ranks: dict[str, int]) -> None:
        singles = [member for member in self.members if member in given]
        if singles and name in given:
            raise TypeError(f"give {name} or its members, not both")
        arrays |= {member: self.reader(member, given[member]) for member in singles}
        if name in given:
            array = self._stacked(name, given[name], len(self.lengths))
        elif singles and len(singles) == len(self.members):
            members = np.stack(np.broadcast_arrays(*(arrays[member] for member in singles)))
            array = members.reshape(self.lengths + members.shape[1:])
        else:
            return
        arrays[name], ranks[name] = array, len(self.lengths) if array.ndim else 0
        if array.ndim < ranks[name]:
            raise ValueError(f"{name} has {ranks[name]} indices, so it needs as many axes")
        for length, found in zip(self.lengths, array.shape, strict=False):
            sizes = self._sizes(length, arrays)
            unknown = [size for size, value in sizes.items() if value is None]
            if len(unknown) == 1:
                none, one = (length(**sizes | {unknown[0]: count}) for count in (0, 1))
                arrays[unknown[0]] = np.asarray(np.maximum(1.0, np.round((found - none) / (one - none))))

    def check(self, name: str, arrays: dict[str, Any], ranks: dict[str, int]) -> None:
        """Hold the lengths against the sizes, and give each member its own keyword."""
        if name not in arrays:
            return
        array = arrays[name]
        for length, found in zip(self.lengths, array.shape, strict=False):
            sizes = self._sizes(length, arrays)
            if length is None or any(value is None for value in sizes.values()):
                continue
            wanted = np.maximum(length(**sizes) if sizes else length, 0)
            if np.any(wanted != found):
                source = "".join(f", as {size} = {value.astype(int)}" for size, value in sizes.items())
                raise ValueError(f"{name} has {found} members and needs {wanted.astype(int)}{source}")
        places = np.ndindex(*self.lengths) if self.members else ()
        for member, place in zip(self.members, places, strict=True):
            arrays[member] = array[(*place, ...)] if array.ndim else array

    def _stacked(self, name: str, value: Any, rank: int) -> Any:
        """Members in a list may differ in shape, so long as they broadcast."""
        if not rank or not isinstance(value, list | tuple) or not value:
            return self.reader(name, value)
        rows = [self._stacked(name, row, rank - 1) for row in value]
        if len({row.shape[: rank - 1] for row in rows}) > 1:
            raise ValueError(f"the rows of {name} must be of one length")
        axes = max(row.ndim for row in rows)
        padded = [np.expand_dims(row, tuple(range(rank - 1, rank - 1 + axes - row.ndim))) for row in rows]
        return np.stack(np.broadcast_arrays(*padded))

    @staticmethod
    def _sizes(length: Any, arrays: dict[str, Any]) -> dict[str, Any]:
        return {size: arrays.get(size) for size in inspect.signature(length).parameters} if callable(length) else {}


def _member(family: Any, *offsets: Any) -> Any:
    """The members at these offsets from the first, and nan outside the family."""
    if np.ndim(family) <= 1:
        return family
    if not family.size:
        return np.float64(np.nan)
    inside, places = np.True_, []
    for offset, length in zip(offsets, family.shape, strict=False):
        inside = inside & (offset >= 0) & (offset < length)
        places.append(np.clip(offset, 0, length - 1).astype(int))
    return np.where(inside, family[(*places, np.arange(family.shape[-1]))], np.nan)


def _span(first: Any, last: Any, axis: int) -> Any:
    """Every value that an index takes, along its own axis."""
    low, high = np.min(first + 0.0, initial=np.inf), np.max(last + 0.0, initial=-np.inf)
    if high - low > 1e7:
        raise ValueError("a sum may have 10,000,000 terms at most; use a smaller size")
    values = np.arange(low, high + 1) if low <= high else np.empty(0)
    return values.reshape((len(values),) + (1,) * (axis + 1))


def _total(term: Any, index: Any, first: Any, last: Any) -> Any:
    return np.where((first <= index) & (index <= last), term, 0.0).sum(axis=-index.ndim, keepdims=True)


def _stack(items: Sequence[Any]) -> Any:
    """The items along a new last axis."""
    if all(isinstance(item, int | float) for item in items):
        return np.array(items, float)
    return np.stack(np.broadcast_arrays(*items), axis=-1) + 0.0


def _heaviside(x: Any) -> Any:
    return np.heaviside(x, 1.0)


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


def _invert(time: Any, numerator: Sequence[Any], denominator: Sequence[Any]) -> Any:
    """The inverse Laplace transform of a ratio of polynomials in s, constant coefficients first."""
    degree = len(denominator) - 1
    monic = [np.divide(coefficient, denominator[-1]) for coefficient in denominator[:-1]]
    unit = _stack([abs(value) ** (1 / (degree - k)) for k, value in enumerate(monic)]).max(axis=-1)
    unit = np.where(unit > 0, unit, 1.0)
    start = [np.divide(value, denominator[-1]) * unit ** (k + 1 - degree) for k, value in enumerate(numerator)]
    start += [0] * (degree - len(start))
    last = degree - 1
    places = [state for k in range(last) for state in (k, k + 1)] + [state for k in range(last) for state in (last, k)]

    def companion(nudge: float) -> Any:
        row = [-value * unit ** (k - degree) * (1 + nudge * (-1) ** (k // 2)) for k, value in enumerate(monic)]
        loss = [-1] * last + [-sum(row)]
        moved = [value * (1 + nudge * (-1) ** k) for k, value in enumerate(start)]
        return _transient(time * unit, 0, places, [*moved, *[0] * last, 1, *loss, *[1] * last, *row[:-1]])

    # Polynomials can hide their roots badly, so a value counts only if it survives a nudge to the coefficients.
    value = companion(0)
    return np.where(abs(companion(1e-14) - value) <= 1e-8 * abs(value), value, np.nan)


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
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mttf(*, f_c, f_i, f_p, parallel, N=None, human=None, series_i=None):
    """mttf: the mean time to the first failure.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: human, series_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)  # f
    v3 = _transform(parallel, [0, v2])
    v4 = v3 * v2
    v5 = _transform(parallel, [v2])
    v6 = 3 * f_p / (v4 + v5)
    v7 = v2 + v6 * v4
    v8 = 4 * f_p / (v7 + v6 * v5)
    v9 = 1 / (v2 + f_c + v8 * v7)
    v10 = v8 * v9
    return v9 + v10 + v3 * (v6 * v10)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def variance(*, f_c, f_i, f_p, parallel, N=None, human=None, series_i=None):
    """variance: the variance of the time to the first failure.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: human, series_i
    """
    v1 = 4 * f_p
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)  # f
    v4 = 3 * f_p
    v5 = _transform(parallel, [0, v3])
    v6 = v5 * v3
    v7 = _transform(parallel, [v3])
    v8 = v6 + v7
    v9 = v4 / v8
    v10 = v3 + v9 * v6
    v11 = v10 + v9 * v7
    v12 = v1 / v11
    v13 = _transform(parallel, [0, v3, v3])
    v14 = -v13 * v3 + v5
    v15 = _transform(parallel, [v3, v3])
    v16 = v4 * ((v14 - v15) / (v8 * v8))
    v17 = 1 + v9 * v14 - v16 * v6
    v18 = v1 * ((v17 - v9 * v15 - v16 * v7) / (v11 * v11))
    v19 = v3 + f_c + v12 * v10
    v20 = (1 + v12 * v17 - v18 * v10) / (v19 * v19)
    v21 = 1 / v19
    v22 = -v12 * v20 - v18 * v21
    v23 = v12 * v21
    v24 = v9 * v23
    v25 = -v20 + v22 + v5 * (v9 * v22 - v16 * v23) - v13 * v24
    v26 = v21 + v23 + v5 * v24
    return -2 * v25 - v26 * v26


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def frequency(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """frequency: failures per unit time in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _total(v3, v1, 1, N)  # f
    v5 = _transform(parallel, [0, v4])
    v6 = v3 * v5
    v7 = _transform(parallel, [v4]) + _total(v6, v1, 1, N)
    v8 = 3 * f_p / v7
    v9 = 4 * f_p / (v8 * v7)
    v10 = _transform(_member(series_i, v2), [0, 0])
    v11 = 1 + _total(v3 * v10, v1, 1, N)
    v12 = v11 + f_c * _transform(human, [0, 0])
    v13 = v5 + _transform(parallel, [0, 0, v4]) * v4
    v14 = 1 / (v12 + v9 * (v11 + v8 * (v13 + _total(v6 * v10, v1, 1, N))))
    v15 = v9 * v14
    v16 = v4 * v5 * (v8 * v15) + v4 * v14 + v4 * v15
    return v16 + f_c * v14


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mut(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """mut: the mean up time in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _transform(_member(series_i, v2), [0, 0])
    v5 = 1 + _total(v3 * v4, v1, 1, N)
    v6 = v5 + f_c * _transform(human, [0, 0])
    v7 = _total(v3, v1, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v3 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v1, 1, N)
    v11 = 3 * f_p / v10
    v12 = 4 * f_p / (v11 * v10)
    v13 = v8 + _transform(parallel, [0, 0, v7]) * v7
    v14 = 1 / (v6 + v12 * (v5 + v11 * (v13 + _total(v9 * v4, v1, 1, N))))
    v15 = v12 * v14
    v16 = v11 * v15
    v17 = v7 * v8 * v16 + v7 * v14 + v7 * v15 + f_c * v14
    return (v14 + v15 + v8 * v16) / v17


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mdt(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """mdt: the mean down time in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _transform(_member(series_i, v2), [0, 0])
    v4 = _member(f_i, v2)
    v5 = 1 + _total(v4 * v3, v1, 1, N)
    v6 = _transform(human, [0, 0])
    v7 = _total(v4, v1, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v4 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v1, 1, N)
    v11 = 3 * f_p / v10
    v12 = 4 * f_p / (v11 * v10)
    v13 = _transform(parallel, [0, 0, v7])
    v14 = v12 * (v5 + v11 * (v8 + v13 * v7 + _total(v9 * v3, v1, 1, N)))
    v15 = 1 / (v5 + f_c * v6 + v14)
    v16 = v12 * v15
    v17 = v11 * v16
    v18 = _total(v3 * (v4 * v15 + v9 * v17), v1, 1, N) + _total(v3 * (v4 * v16), v1, 1, N)
    v19 = f_c * v15
    v20 = v7 * v8 * v17 + v7 * v15 + v7 * v16 + v19
    return (v18 + v13 * v17 * v7 + v6 * v19) / v20


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def availability_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(series_i, v2)
    v5 = _transform(v4, [0, s]) * s
    v6 = _transform(v4, [s])
    v7 = 1 / (v5 + v6)
    v8 = s + _total(v3 * v7 * v5, v1, 1, N)
    v9 = _transform(human, [0, s]) * s
    v10 = v8 + f_c / (v9 + _transform(human, [s])) * v9
    v11 = _total(v3, v1, 1, N)  # f
    v12 = s + v11
    v13 = _transform(parallel, [0, v12])
    v14 = v13 * s + _transform(parallel, [0, s, v12]) * s * v11
    v15 = v3 * _transform(parallel, [s, v12]) * v7
    v16 = v14 + _total(v15 * v5, v1, 1, N)
    v17 = _transform(parallel, [v12])
    v18 = _total(v15 * v6, v1, 1, N)
    v19 = 3 * f_p / (v16 + v17 + v18)
    v20 = v8 + v19 * v16
    v21 = 4 * f_p / (v20 + v19 * (v17 + v18))
    v22 = 1 / (v10 + v21 * v20)
    v23 = v21 * v22
    return v22 + v23 + v13 * (v19 * v23)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def availability_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """availability(inf): the probability that the system is up, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _transform(_member(series_i, v2), [0, 0])
    v5 = 1 + _total(v3 * v4, v1, 1, N)
    v6 = v5 + f_c * _transform(human, [0, 0])
    v7 = _total(v3, v1, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v3 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v1, 1, N)
    v11 = 3 * f_p / v10
    v12 = 4 * f_p / (v11 * v10)
    v13 = v8 + _transform(parallel, [0, 0, v7]) * v7
    v14 = 1 / (v6 + v12 * (v5 + v11 * (v13 + _total(v9 * v4, v1, 1, N))))
    v15 = v12 * v14
    return v14 + v15 + v8 * (v11 * v15)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unavailability_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(series_i, v2)
    v4 = _transform(v3, [0, s])
    v5 = _member(f_i, v2)
    v6 = v4 * s
    v7 = _transform(v3, [s])
    v8 = 1 / (v6 + v7)
    v9 = v5 * v8
    v10 = s + _total(v9 * v6, v1, 1, N)
    v11 = _transform(human, [0, s])
    v12 = v11 * s
    v13 = f_c / (v12 + _transform(human, [s]))
    v14 = _total(v5, v1, 1, N)  # f
    v15 = s + v14
    v16 = _transform(parallel, [0, s, v15])
    v17 = _transform(parallel, [0, v15]) * s + v16 * s * v14
    v18 = v5 * _transform(parallel, [s, v15]) * v8
    v19 = v17 + _total(v18 * v6, v1, 1, N)
    v20 = _transform(parallel, [v15])
    v21 = _total(v18 * v7, v1, 1, N)
    v22 = 3 * f_p / (v19 + v20 + v21)
    v23 = v10 + v22 * v19
    v24 = 4 * f_p / (v23 + v22 * (v20 + v21))
    v25 = 1 / (v10 + v13 * v12 + v24 * v23)
    v26 = v24 * v25
    v27 = v22 * v26
    v28 = _total(v4 * (v9 * v25 + v18 * v27), v1, 1, N) + _total(v4 * (v9 * v26), v1, 1, N)
    return v28 + v16 * v27 * v14 + v11 * (v13 * v25)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unavailability_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _transform(_member(series_i, v2), [0, 0])
    v4 = _member(f_i, v2)
    v5 = 1 + _total(v4 * v3, v1, 1, N)
    v6 = _transform(human, [0, 0])
    v7 = _total(v4, v1, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v4 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v1, 1, N)
    v11 = 3 * f_p / v10
    v12 = 4 * f_p / (v11 * v10)
    v13 = _transform(parallel, [0, 0, v7])
    v14 = v12 * (v5 + v11 * (v8 + v13 * v7 + _total(v9 * v3, v1, 1, N)))
    v15 = 1 / (v5 + f_c * v6 + v14)
    v16 = v12 * v15
    v17 = v11 * v16
    v18 = _total(v3 * (v4 * v15 + v9 * v17), v1, 1, N) + _total(v3 * (v4 * v16), v1, 1, N)
    return v18 + v13 * v17 * v7 + v6 * (f_c * v15)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def reliability_laplace(*, s, f_c, f_i, f_p, parallel, N=None, human=None, series_i=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: human, series_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)  # f
    v3 = s + v2
    v4 = _transform(parallel, [0, v3])
    v5 = v4 * v2 + v4 * s
    v6 = _transform(parallel, [v3])
    v7 = 3 * f_p / (v5 + v6)
    v8 = v3 + v7 * v5
    v9 = 4 * f_p / (v8 + v7 * v6)
    v10 = 1 / (v2 + f_c + s + v9 * v8)
    v11 = v9 * v10
    return v10 + v11 + v4 * (v7 * v11)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unreliability_laplace(*, s, f_c, f_i, f_p, parallel, N=None, human=None, series_i=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    Accepted, with no effect on the value: human, series_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)  # f
    v3 = s + v2
    v4 = _transform(parallel, [0, v3])
    v5 = v4 * v2
    v6 = v5 + v4 * s
    v7 = _transform(parallel, [v3])
    v8 = 3 * f_p / (v6 + v7)
    v9 = v3 + v8 * v6
    v10 = 4 * f_p / (v9 + v8 * v7)
    v11 = 1 / (v2 + f_c + s + v10 * v9)
    v12 = v10 * v11
    v13 = v5 * (v8 * v12) + v2 * v11 + v2 * v12 + f_c * v11
    return v13 / s


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def uptime_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(series_i, v2)
    v5 = _transform(v4, [0, s]) * s
    v6 = _transform(v4, [s])
    v7 = 1 / (v5 + v6)
    v8 = s + _total(v3 * v7 * v5, v1, 1, N)
    v9 = _transform(human, [0, s]) * s
    v10 = v8 + f_c / (v9 + _transform(human, [s])) * v9
    v11 = _total(v3, v1, 1, N)  # f
    v12 = s + v11
    v13 = _transform(parallel, [0, v12])
    v14 = v13 * s + _transform(parallel, [0, s, v12]) * s * v11
    v15 = v3 * _transform(parallel, [s, v12]) * v7
    v16 = v14 + _total(v15 * v5, v1, 1, N)
    v17 = _transform(parallel, [v12])
    v18 = _total(v15 * v6, v1, 1, N)
    v19 = 3 * f_p / (v16 + v17 + v18)
    v20 = v8 + v19 * v16
    v21 = 4 * f_p / (v20 + v19 * (v17 + v18))
    v22 = 1 / (v10 + v21 * v20)
    v23 = v21 * v22
    return (v22 + v23 + v13 * (v19 * v23)) / s


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_4_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^4^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(series_i, v2)
    v5 = _transform(v4, [0, s]) * s
    v6 = _transform(v4, [s])
    v7 = 1 / (v5 + v6)
    v8 = s + _total(v3 * v7 * v5, v1, 1, N)
    v9 = _transform(human, [0, s]) * s
    v10 = v8 + f_c / (v9 + _transform(human, [s])) * v9
    v11 = _total(v3, v1, 1, N)  # f
    v12 = s + v11
    v13 = _transform(parallel, [0, s, v12]) * s * v11
    v14 = _transform(parallel, [0, v12]) * s + v13
    v15 = v3 * _transform(parallel, [s, v12]) * v7
    v16 = v14 + _total(v15 * v5, v1, 1, N)
    v17 = _transform(parallel, [v12])
    v18 = _total(v15 * v6, v1, 1, N)
    v19 = 3 * f_p / (v16 + v17 + v18)
    v20 = v8 + v19 * v16
    return 1 / (v10 + 4 * f_p / (v20 + v19 * (v17 + v18)) * v20)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_4_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^4(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _transform(_member(series_i, v2), [0, 0])
    v5 = 1 + _total(v3 * v4, v1, 1, N)
    v6 = v5 + f_c * _transform(human, [0, 0])
    v7 = _total(v3, v1, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v3 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v1, 1, N)
    v11 = 3 * f_p / v10
    v12 = v8 + _transform(parallel, [0, 0, v7]) * v7
    v13 = v5 + v11 * (v12 + _total(v9 * v4, v1, 1, N))
    return 1 / (v6 + 4 * f_p / (v11 * v10) * v13)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_3_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(series_i, v2)
    v5 = _transform(v4, [0, s]) * s
    v6 = _transform(v4, [s])
    v7 = 1 / (v5 + v6)
    v8 = s + _total(v3 * v7 * v5, v1, 1, N)
    v9 = _total(v3, v1, 1, N)  # f
    v10 = s + v9
    v11 = _transform(parallel, [0, s, v10]) * s * v9
    v12 = _transform(parallel, [0, v10]) * s + v11
    v13 = v3 * _transform(parallel, [s, v10]) * v7
    v14 = v12 + _total(v13 * v5, v1, 1, N)
    v15 = _transform(parallel, [v10])
    v16 = _total(v13 * v6, v1, 1, N)
    v17 = 3 * f_p / (v14 + v15 + v16)
    v18 = v8 + v17 * v14
    v19 = 4 * f_p / (v18 + v17 * (v15 + v16))
    v20 = _transform(human, [0, s]) * s
    v21 = v8 + f_c / (v20 + _transform(human, [s])) * v20
    return v19 * (1 / (v21 + v19 * v18))


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_3_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^3(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _total(v3, v1, 1, N)  # f
    v5 = _transform(parallel, [0, v4])
    v6 = v3 * v5
    v7 = _transform(parallel, [v4]) + _total(v6, v1, 1, N)
    v8 = 3 * f_p / v7
    v9 = 4 * f_p / (v8 * v7)
    v10 = _transform(_member(series_i, v2), [0, 0])
    v11 = 1 + _total(v3 * v10, v1, 1, N)
    v12 = v11 + f_c * _transform(human, [0, 0])
    v13 = v5 + _transform(parallel, [0, 0, v4]) * v4
    v14 = 1 / (v12 + v9 * (v11 + v8 * (v13 + _total(v6 * v10, v1, 1, N))))
    return v9 * v14


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_2_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _total(v3, v1, 1, N)  # f
    v5 = s + v4
    v6 = _transform(parallel, [0, v5])
    v7 = v6 * s + _transform(parallel, [0, s, v5]) * s * v4
    v8 = _member(series_i, v2)
    v9 = _transform(v8, [0, s]) * s
    v10 = _transform(v8, [s])
    v11 = 1 / (v9 + v10)
    v12 = v3 * _transform(parallel, [s, v5]) * v11
    v13 = v7 + _total(v12 * v9, v1, 1, N)
    v14 = _transform(parallel, [v5])
    v15 = _total(v12 * v10, v1, 1, N)
    v16 = 3 * f_p / (v13 + v14 + v15)
    v17 = s + _total(v3 * v11 * v9, v1, 1, N)
    v18 = v17 + v16 * v13
    v19 = 4 * f_p / (v18 + v16 * (v14 + v15))
    v20 = _transform(human, [0, s]) * s
    v21 = v17 + f_c / (v20 + _transform(human, [s])) * v20
    return v6 * (v16 * (v19 * (1 / (v21 + v19 * v18))))


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_N_2_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_N^2(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _total(v3, v1, 1, N)  # f
    v5 = _transform(parallel, [0, v4])
    v6 = v3 * v5
    v7 = _transform(parallel, [v4]) + _total(v6, v1, 1, N)
    v8 = 3 * f_p / v7
    v9 = 4 * f_p / (v8 * v7)
    v10 = _transform(_member(series_i, v2), [0, 0])
    v11 = 1 + _total(v3 * v10, v1, 1, N)
    v12 = v11 + f_c * _transform(human, [0, 0])
    v13 = v5 + _transform(parallel, [0, 0, v4]) * v4
    v14 = 1 / (v12 + v9 * (v11 + v8 * (v13 + _total(v6 * v10, v1, 1, N))))
    return v5 * (v8 * (v9 * v14))


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_F_i_4_laplace(*, s, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """P_{F_i}^4^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _member(series_i, v1)
    v3 = _transform(v2, [0, s])
    v4 = _member(f_i, v1)
    v5 = 1 / (v3 * s + _transform(v2, [s]))
    v6 = _span(1, N, axis=0)
    v7 = v6 - 1
    v8 = _member(f_i, v7)
    v9 = _member(series_i, v7)
    v10 = _transform(v9, [0, s]) * s
    v11 = _transform(v9, [s])
    v12 = 1 / (v10 + v11)
    v13 = s + _total(v8 * v12 * v10, v6, 1, N)
    v14 = _transform(human, [0, s]) * s
    v15 = v13 + f_c / (v14 + _transform(human, [s])) * v14
    v16 = _total(v8, v6, 1, N)  # f
    v17 = s + v16
    v18 = _transform(parallel, [0, s, v17]) * s * v16
    v19 = _transform(parallel, [0, v17]) * s + v18
    v20 = _transform(parallel, [s, v17])
    v21 = v8 * v20 * v12
    v22 = v19 + _total(v21 * v10, v6, 1, N)
    v23 = _transform(parallel, [v17])
    v24 = _total(v21 * v11, v6, 1, N)
    v25 = 3 * f_p / (v22 + v23 + v24)
    v26 = v13 + v25 * v22
    v27 = 4 * f_p / (v26 + v25 * (v23 + v24))
    v28 = 1 / (v15 + v27 * v26)
    v29 = v3 * (v4 * v5 * v28 + v4 * v20 * v5 * (v25 * (v27 * v28)))
    return v29 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_F_i_4_inf(*, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """P_{F_i}^4(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _member(f_i, v1)
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(f_i, v4)
    v6 = _transform(_member(series_i, v4), [0, 0])
    v7 = 1 + _total(v5 * v6, v3, 1, N)
    v8 = v7 + f_c * _transform(human, [0, 0])
    v9 = _total(v5, v3, 1, N)  # f
    v10 = _transform(parallel, [0, v9])
    v11 = v5 * v10
    v12 = _transform(parallel, [v9]) + _total(v11, v3, 1, N)
    v13 = 3 * f_p / v12
    v14 = 4 * f_p / (v13 * v12)
    v15 = v10 + _transform(parallel, [0, 0, v9]) * v9
    v16 = 1 / (v8 + v14 * (v7 + v13 * (v15 + _total(v11 * v6, v3, 1, N))))
    v17 = v2 * v16 + v2 * v10 * (v13 * (v14 * v16))
    v18 = _transform(_member(series_i, v1), [0, 0]) * v17
    return v18 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_F_i_3_laplace(*, s, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """P_{F_i}^3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _member(series_i, v1)
    v3 = _transform(v2, [0, s])
    v4 = _member(f_i, v1) / (v3 * s + _transform(v2, [s]))
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(f_i, v6)
    v8 = _member(series_i, v6)
    v9 = _transform(v8, [0, s]) * s
    v10 = _transform(v8, [s])
    v11 = 1 / (v9 + v10)
    v12 = s + _total(v7 * v11 * v9, v5, 1, N)
    v13 = _total(v7, v5, 1, N)  # f
    v14 = s + v13
    v15 = _transform(parallel, [0, s, v14]) * s * v13
    v16 = _transform(parallel, [0, v14]) * s + v15
    v17 = v7 * _transform(parallel, [s, v14]) * v11
    v18 = v16 + _total(v17 * v9, v5, 1, N)
    v19 = _transform(parallel, [v14])
    v20 = _total(v17 * v10, v5, 1, N)
    v21 = 3 * f_p / (v18 + v19 + v20)
    v22 = v12 + v21 * v18
    v23 = 4 * f_p / (v22 + v21 * (v19 + v20))
    v24 = _transform(human, [0, s]) * s
    v25 = v12 + f_c / (v24 + _transform(human, [s])) * v24
    v26 = v3 * (v4 * (v23 * (1 / (v25 + v23 * v22))))
    return v26 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_F_i_3_inf(*, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """P_{F_i}^3(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _transform(_member(series_i, v1), [0, 0])
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(f_i, v4)
    v6 = _total(v5, v3, 1, N)  # f
    v7 = _transform(parallel, [0, v6])
    v8 = v5 * v7
    v9 = _transform(parallel, [v6]) + _total(v8, v3, 1, N)
    v10 = 3 * f_p / v9
    v11 = 4 * f_p / (v10 * v9)
    v12 = _transform(_member(series_i, v4), [0, 0])
    v13 = 1 + _total(v5 * v12, v3, 1, N)
    v14 = v13 + f_c * _transform(human, [0, 0])
    v15 = v7 + _transform(parallel, [0, 0, v6]) * v6
    v16 = 1 / (v14 + v11 * (v13 + v10 * (v15 + _total(v8 * v12, v3, 1, N))))
    v17 = v2 * (_member(f_i, v1) * (v11 * v16)) + 0 / _heaviside(v1)
    return v17 + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def Q_F_i_2_laplace(*, s, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """Q_{F_i}^2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _span(1, N, axis=0)
    v3 = v2 - 1
    v4 = _member(f_i, v3)
    v5 = _total(v4, v2, 1, N)  # f
    v6 = s + v5
    v7 = _transform(parallel, [0, s, v6])
    v8 = _transform(parallel, [0, v6]) * s + v7 * s * v5
    v9 = _member(series_i, v3)
    v10 = _transform(v9, [0, s]) * s
    v11 = _transform(v9, [s])
    v12 = 1 / (v10 + v11)
    v13 = v4 * _transform(parallel, [s, v6]) * v12
    v14 = v8 + _total(v13 * v10, v2, 1, N)
    v15 = _transform(parallel, [v6])
    v16 = _total(v13 * v11, v2, 1, N)
    v17 = 3 * f_p / (v14 + v15 + v16)
    v18 = s + _total(v4 * v12 * v10, v2, 1, N)
    v19 = v18 + v17 * v14
    v20 = 4 * f_p / (v19 + v17 * (v15 + v16))
    v21 = _transform(human, [0, s]) * s
    v22 = v18 + f_c / (v21 + _transform(human, [s])) * v21
    v23 = _member(f_i, v1) * v7 * (v17 * (v20 * (1 / (v22 + v20 * v19))))
    return v23 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "i": _index,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def Q_F_i_2_inf(*, f_c, f_i, f_p, human, i, parallel, series_i, N=None):
    """Q_{F_i}^2(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    i: a whole number
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = i - 1
    v2 = _span(1, N, axis=0)
    v3 = v2 - 1
    v4 = _member(f_i, v3)
    v5 = _total(v4, v2, 1, N)  # f
    v6 = _transform(parallel, [0, 0, v5])
    v7 = _transform(parallel, [0, v5])
    v8 = v4 * v7
    v9 = _transform(parallel, [v5]) + _total(v8, v2, 1, N)
    v10 = 3 * f_p / v9
    v11 = 4 * f_p / (v10 * v9)
    v12 = _transform(_member(series_i, v3), [0, 0])
    v13 = 1 + _total(v4 * v12, v2, 1, N)
    v14 = v11 * (v13 + v10 * (v7 + v6 * v5 + _total(v8 * v12, v2, 1, N)))
    v15 = 1 / (v13 + f_c * _transform(human, [0, 0]) + v14)
    v16 = _member(f_i, v1) * v6 * (v10 * (v11 * v15)) + 0 / _heaviside(v1)
    return v16 + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_c_laplace(*, s, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_c^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _transform(human, [0, s])
    v2 = v1 * s
    v3 = f_c / (v2 + _transform(human, [s]))
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(f_i, v5)
    v7 = _member(series_i, v5)
    v8 = _transform(v7, [0, s]) * s
    v9 = _transform(v7, [s])
    v10 = 1 / (v8 + v9)
    v11 = s + _total(v6 * v10 * v8, v4, 1, N)
    v12 = _total(v6, v4, 1, N)  # f
    v13 = s + v12
    v14 = _transform(parallel, [0, s, v13]) * s * v12
    v15 = _transform(parallel, [0, v13]) * s + v14
    v16 = v6 * _transform(parallel, [s, v13]) * v10
    v17 = v15 + _total(v16 * v8, v4, 1, N)
    v18 = _transform(parallel, [v13])
    v19 = _total(v16 * v9, v4, 1, N)
    v20 = 3 * f_p / (v17 + v18 + v19)
    v21 = v11 + v20 * v17
    v22 = 4 * f_p / (v21 + v20 * (v18 + v19)) * v21
    return v1 * (v3 * (1 / (v11 + v3 * v2 + v22)))


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "human": _law,
        "parallel": _law,
        "series_i": _Family(_law, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def P_c_inf(*, f_c, f_i, f_p, human, parallel, series_i, N=None):
    """P_c(inf): the probability of this state, in the long run.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    human: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    parallel: a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z
    series_i: one per member along the first axis, or one for all; each a distribution: text such as "erlang(2, 4)",
    or its transform as a function of complex z
    """
    v1 = _transform(human, [0, 0])
    v2 = _span(1, N, axis=0)
    v3 = v2 - 1
    v4 = _member(f_i, v3)
    v5 = _transform(_member(series_i, v3), [0, 0])
    v6 = 1 + _total(v4 * v5, v2, 1, N)
    v7 = _total(v4, v2, 1, N)  # f
    v8 = _transform(parallel, [0, v7])
    v9 = v4 * v8
    v10 = _transform(parallel, [v7]) + _total(v9, v2, 1, N)
    v11 = 3 * f_p / v10
    v12 = v8 + _transform(parallel, [0, 0, v7]) * v7
    v13 = v6 + v11 * (v12 + _total(v9 * v5, v2, 1, N))
    v14 = 1 / (v6 + f_c * v1 + 4 * f_p / (v11 * v10) * v13)
    return v1 * (f_c * v14)


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mttf_exponential(*, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """mttf: the mean time to the first failure.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = 3 * f_p / (v2 + r_2)
    v4 = v2 + v3 * v2
    v5 = 4 * f_p / (v4 + v3 * r_2)
    v6 = 1 / (v2 + f_c + v5 * v4)
    v7 = v5 * v6
    return v6 + v7 + v3 * v7


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def variance_exponential(*, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """variance: the variance of the time to the first failure.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = 4 * f_p
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)
    v4 = 3 * f_p
    v5 = v3 + r_2
    v6 = v4 / v5
    v7 = v3 + v6 * v3
    v8 = v7 + v6 * r_2
    v9 = v1 / v8
    v10 = v4 * (1 / (v5 * v5))
    v11 = 1 + v6 - v10 * v3
    v12 = v1 * ((v11 - v10 * r_2) / (v8 * v8))
    v13 = v3 + f_c + v9 * v7
    v14 = (1 + v9 * v11 - v12 * v7) / (v13 * v13)
    v15 = 1 / v13
    v16 = -v9 * v14 - v12 * v15
    v17 = v9 * v15
    v18 = v15 + v17 + v6 * v17
    return -2 * (-v14 + v16 + (v6 * v16 - v10 * v17)) - v18 * v18


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def frequency_exponential(*, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """frequency: failures per unit time in the long run.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _total(v3, v1, 1, N)
    v5 = v3 / r_2
    v6 = _member(r_i, v2)
    v7 = 1 / v6
    v8 = v5 * r_2 * v7
    v9 = r_2 + _total(v8 * v6, v1, 1, N)
    v10 = 3 * f_p / v9
    v11 = 4 * f_p / (v10 * v9)
    v12 = 1 + _total(v3 * v7, v1, 1, N)
    v13 = v11 * (v12 + v10 * (1 + _total(v5, v1, 1, N) + _total(v8, v1, 1, N)))
    v14 = 1 / (v12 + f_c / r_c + v13)
    v15 = v11 * v14
    return v4 * (v10 * v15) + v4 * v14 + v4 * v15 + f_c * v14


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mut_exponential(*, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """mut: the mean up time in the long run.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / v4
    v6 = 1 + _total(v3 * v5, v1, 1, N)
    v7 = v3 / r_2
    v8 = v7 * r_2 * v5
    v9 = r_2 + _total(v8 * v4, v1, 1, N)
    v10 = 3 * f_p / v9
    v11 = 4 * f_p / (v10 * v9)
    v12 = v11 * (v6 + v10 * (1 + _total(v7, v1, 1, N) + _total(v8, v1, 1, N)))
    v13 = 1 / (v6 + f_c / r_c + v12)
    v14 = v11 * v13
    v15 = v10 * v14
    v16 = _total(v3, v1, 1, N)
    v17 = v16 * v15 + v16 * v13 + v16 * v14 + f_c * v13
    return (v13 + v14 + v15) / v17


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def mdt_exponential(*, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """mdt: the mean down time in the long run.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / v4
    v6 = v3 * v5
    v7 = 1 + _total(v6, v1, 1, N)
    v8 = f_c / r_c
    v9 = v3 / r_2
    v10 = v9 * r_2 * v5
    v11 = r_2 + _total(v10 * v4, v1, 1, N)
    v12 = 3 * f_p / v11
    v13 = 4 * f_p / (v12 * v11)
    v14 = v13 * (v7 + v12 * (1 + _total(v9, v1, 1, N) + _total(v10, v1, 1, N)))
    v15 = 1 / (v7 + v8 + v14)
    v16 = v13 * v15
    v17 = v12 * v16
    v18 = _total(v6 * v15 + v10 * v17, v1, 1, N) + _total(v6 * v16, v1, 1, N)
    v19 = _total(v3, v1, 1, N)
    v20 = v19 * v17 + v19 * v15 + v19 * v16 + f_c * v15
    return (v18 + _total(v9 * v17, v1, 1, N) + v8 * v15) / v20


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def availability_laplace_exponential(*, s, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / (s + v4)
    v6 = s + s * _total(v3 * v5, v1, 1, N)
    v7 = v3 / (s + r_2)
    v8 = v7 * r_2 * v5
    v9 = s + s * _total(v7, v1, 1, N) + s * _total(v8, v1, 1, N)
    v10 = _total(v8 * v4, v1, 1, N)
    v11 = 3 * f_p / (v9 + r_2 + v10)
    v12 = v6 + v11 * v9
    v13 = 4 * f_p / (v12 + v11 * (r_2 + v10))
    v14 = 1 / (v6 + f_c / (s + r_c) * s + v13 * v12)
    v15 = v13 * v14
    return v14 + v15 + v11 * v15


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def availability_inf_exponential(*, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / v4
    v6 = 1 + _total(v3 * v5, v1, 1, N)
    v7 = v3 / r_2
    v8 = v7 * r_2 * v5
    v9 = r_2 + _total(v8 * v4, v1, 1, N)
    v10 = 3 * f_p / v9
    v11 = 4 * f_p / (v10 * v9)
    v12 = v11 * (v6 + v10 * (1 + _total(v7, v1, 1, N) + _total(v8, v1, 1, N)))
    v13 = 1 / (v6 + f_c / r_c + v12)
    v14 = v11 * v13
    return v13 + v14 + v10 * v14


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unavailability_laplace_exponential(*, s, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / (s + v4)
    v6 = v3 * v5
    v7 = s + s * _total(v6, v1, 1, N)
    v8 = f_c / (s + r_c)
    v9 = v3 / (s + r_2)
    v10 = v9 * r_2 * v5
    v11 = s + s * _total(v9, v1, 1, N) + s * _total(v10, v1, 1, N)
    v12 = _total(v10 * v4, v1, 1, N)
    v13 = 3 * f_p / (v11 + r_2 + v12)
    v14 = v7 + v13 * v11
    v15 = 4 * f_p / (v14 + v13 * (r_2 + v12))
    v16 = 1 / (v7 + v8 * s + v15 * v14)
    v17 = v15 * v16
    v18 = v13 * v17
    v19 = _total(v6 * v16 + v10 * v18, v1, 1, N) + _total(v6 * v17, v1, 1, N)
    return v19 + _total(v9 * v18, v1, 1, N) + v8 * v16


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unavailability_inf_exponential(*, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / v4
    v6 = v3 * v5
    v7 = 1 + _total(v6, v1, 1, N)
    v8 = f_c / r_c
    v9 = v3 / r_2
    v10 = v9 * r_2 * v5
    v11 = r_2 + _total(v10 * v4, v1, 1, N)
    v12 = 3 * f_p / v11
    v13 = 4 * f_p / (v12 * v11)
    v14 = v13 * (v7 + v12 * (1 + _total(v9, v1, 1, N) + _total(v10, v1, 1, N)))
    v15 = 1 / (v7 + v8 + v14)
    v16 = v13 * v15
    v17 = v12 * v16
    v18 = _total(v6 * v15 + v10 * v17, v1, 1, N) + _total(v6 * v16, v1, 1, N)
    return v18 + _total(v9 * v17, v1, 1, N) + v8 * v15


@_Broadcast(
    {
        "t": _time,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def reliability_exponential(*, t, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """reliability(t): the probability of no failure so far.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = 12 * (f_p * f_p)
    v2 = 7 * f_p
    v3 = v2 * r_2
    v4 = _span(1, N, axis=0)
    v5 = _total(_member(f_i, v4 - 1), v4, 1, N)
    v6 = v5 * v5
    v7 = v1 + v3 + v2 * v5 + r_2 * v5 + v6
    v8 = v2 + r_2 + 2 * v5
    v9 = 3 * f_p * f_c
    v10 = v1 * v5 + v9 * r_2 + v9 * v5 + v3 * v5
    v11 = f_c * r_2
    v12 = v10 + v2 * v6 + v11 * v5 + f_c * v6 + r_2 * v6
    v13 = v12 + v6 * v5
    v14 = v1 + v9 + v3 + 14 * f_p * v5 + v11
    v15 = v14 + 2 * f_c * v5 + 2 * r_2 * v5
    v16 = v15 + 3 * v6
    v17 = v2 + f_c + r_2 + 3 * v5
    return _invert(t, [v7, v8, 1], [v13, v16, v17, 1])


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def reliability_laplace_exponential(*, s, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = v2 + s
    v4 = 3 * f_p / (v3 + r_2)
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / (v5 + v4 * r_2)
    v7 = 1 / (v2 + f_c + s + v6 * v5)
    v8 = v6 * v7
    return v7 + v8 + v4 * v8


@_Broadcast(
    {
        "t": _time,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def unreliability_exponential(*, t, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """unreliability(t): the probability of a failure so far.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = 12 * (f_p * f_p)
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)
    v4 = 3 * f_p * f_c
    v5 = 7 * f_p
    v6 = v5 * r_2
    v7 = v1 * v3 + v4 * r_2 + v4 * v3 + v6 * v3
    v8 = v3 * v3
    v9 = f_c * r_2
    v10 = v7 + v5 * v8 + v9 * v3 + f_c * v8 + r_2 * v8
    v11 = v10 + v8 * v3
    v12 = 2 * f_c * v3
    v13 = v4 + v5 * v3 + v9 + v12 + r_2 * v3 + 2 * v8
    v14 = f_c + v3
    v15 = v1 + v4 + v6 + 14 * f_p * v3 + v9 + v12
    v16 = v15 + 2 * r_2 * v3 + 3 * v8
    v17 = v5 + f_c + r_2 + 3 * v3
    return _invert(t, [v11, v13, v14], [0, v11, v16, v17, 1])


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def unreliability_laplace_exponential(*, s, f_c, f_i, f_p, r_2, N=None, r_c=None, r_i=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    Accepted, with no effect on the value: r_c, r_i
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = v2 + s
    v4 = 3 * f_p / (v3 + r_2)
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / (v5 + v4 * r_2)
    v7 = 1 / (v2 + f_c + s + v6 * v5)
    v8 = v6 * v7
    v9 = v2 * (v4 * v8) + v2 * v7 + v2 * v8 + f_c * v7
    return v9 / s


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
        "r_2": _positive,
        "r_c": _positive,
        "r_i": _Family(_positive, lambda N: N),
    },
    needs=["N"],
    depth=1,
)
def uptime_laplace_exponential(*, s, f_c, f_i, f_p, r_2, r_c, r_i, N=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case exponential: series_i = exponential(r_i); parallel = exponential(r_2); human = exponential(r_c).

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    r_2: 0 or more
    r_c: 0 or more
    r_i: one per member along the first axis, or one for all; each 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(f_i, v2)
    v4 = _member(r_i, v2)
    v5 = 1 / (s + v4)
    v6 = s + s * _total(v3 * v5, v1, 1, N)
    v7 = v3 / (s + r_2)
    v8 = v7 * r_2 * v5
    v9 = s + s * _total(v7, v1, 1, N) + s * _total(v8, v1, 1, N)
    v10 = _total(v8 * v4, v1, 1, N)
    v11 = 3 * f_p / (v9 + r_2 + v10)
    v12 = v6 + v11 * v9
    v13 = 4 * f_p / (v12 + v11 * (r_2 + v10))
    v14 = 1 / (v6 + f_c / (s + r_c) * s + v13 * v12)
    v15 = v13 * v14
    return (v14 + v15 + v11 * v15) / s


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def mttf_no_repair(*, f_c, f_i, f_p, N=None):
    """mttf: the mean time to the first failure.

    In the case no_repair: series_i = never; parallel = never; human = never.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = 3 * f_p / v2
    v4 = v2 + v3 * v2
    v5 = 4 * f_p / v4
    v6 = 1 / (v2 + f_c + v5 * v4)
    v7 = v5 * v6
    return v6 + v7 + v3 * v7


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def variance_no_repair(*, f_c, f_i, f_p, N=None):
    """variance: the variance of the time to the first failure.

    In the case no_repair: series_i = never; parallel = never; human = never.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = 4 * f_p
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)
    v4 = 3 * f_p
    v5 = v4 / v3
    v6 = v3 + v5 * v3
    v7 = v1 / v6
    v8 = v4 * (1 / (v3 * v3))
    v9 = 1 + v5 - v8 * v3
    v10 = v1 * (v9 / (v6 * v6))
    v11 = v3 + f_c + v7 * v6
    v12 = (1 + v7 * v9 - v10 * v6) / (v11 * v11)
    v13 = 1 / v11
    v14 = -v7 * v12 - v10 * v13
    v15 = v7 * v13
    v16 = v13 + v15 + v5 * v15
    return -2 * (-v12 + v14 + (v5 * v14 - v8 * v15)) - v16 * v16


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def frequency_no_repair(*, f_c, f_i, f_p, N=None):
    """frequency: failures per unit time in the long run.

    In the case no_repair: series_i = never; parallel = never; human = never.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = 1 / v2
    v4 = v2 + 3 * f_p * v3 * v2
    v5 = 1 / v4
    v6 = 0 / (v2 + f_c + 4 * f_p * v5 * v4)
    return 0 + 0 * v3 + 0 * v5 + v6


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_laplace_no_repair(*, s, f_c, f_i, f_p, N=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_repair: series_i = never; parallel = never; human = never.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = 1 / s
    v3 = s + s * _total(_member(f_i, v1 - 1) * v2, v1, 1, N)
    v4 = 3 * f_p / v3
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / v5
    v7 = 1 / (v3 + f_c * v2 * s + v6 * v5)
    v8 = v6 * v7
    return v7 + v8 + v4 * v8


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_inf_no_repair(*, f_c, f_i, f_p, N=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_repair: series_i = never; parallel = never; human = never.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = 1 / v2
    v4 = v2 + 3 * f_p * v3 * v2
    v5 = 1 / v4
    v6 = 0 / (v2 + f_c + 4 * f_p * v5 * v4)
    return 0 + 0 * v3 + 0 * v5 + v6


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def unavailability_laplace_no_repair(*, s, f_c, f_i, f_p, N=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_repair: series_i = never; parallel = never; human = never.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = 1 / s
    v3 = _member(f_i, v1 - 1) * v2
    v4 = s + s * _total(v3, v1, 1, N)
    v5 = f_c * v2
    v6 = 3 * f_p / v4
    v7 = v4 + v6 * v4
    v8 = 4 * f_p / v7
    v9 = 1 / (v4 + v5 * s + v8 * v7)
    v10 = v8 * v9
    v11 = _total(v3 * v9, v1, 1, N) + _total(v3 * v10, v1, 1, N) + _total(v3 * (v6 * v10), v1, 1, N)
    return v11 + v5 * v9


@_Broadcast(
    {
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def unavailability_inf_no_repair(*, f_c, f_i, f_p, N=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_repair: series_i = never; parallel = never; human = never.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _member(f_i, v1 - 1)
    v3 = _total(v2, v1, 1, N)
    v4 = 3 * f_p / v3
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / v5
    v7 = 1 / (v3 + f_c + v6 * v5)
    v8 = v6 * v7
    v9 = _total(v2 * v7, v1, 1, N) + _total(v2 * v8, v1, 1, N) + _total(v2 * (v4 * v8), v1, 1, N)
    return v9 + f_c * v7


@_Broadcast(
    {
        "t": _time,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def reliability_no_repair(*, t, f_c, f_i, f_p, N=None):
    """reliability(t): the probability of no failure so far.

    In the case no_repair: series_i = never; parallel = never; human = never.

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = 4 * f_p
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)
    v4 = v1 * v3 + f_c * v3 + v3 * v3
    v5 = v1 + f_c + 2 * v3
    return _invert(t, [v1 + v3, 1], [v4, v5, 1])


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def reliability_laplace_no_repair(*, s, f_c, f_i, f_p, N=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_repair: series_i = never; parallel = never; human = never.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = v2 + s
    v4 = 3 * f_p / v3
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / v5
    v7 = 1 / (v2 + f_c + s + v6 * v5)
    v8 = v6 * v7
    return v7 + v8 + v4 * v8


@_Broadcast(
    {
        "t": _time,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def unreliability_no_repair(*, t, f_c, f_i, f_p, N=None):
    """unreliability(t): the probability of a failure so far.

    In the case no_repair: series_i = never; parallel = never; human = never.

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = 4 * f_p
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(f_i, v2 - 1), v2, 1, N)
    v4 = v1 * v3 + f_c * v3 + v3 * v3
    return _invert(t, [v4, f_c + v3], [0, v4, v1 + f_c + 2 * v3, 1])


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def unreliability_laplace_no_repair(*, s, f_c, f_i, f_p, N=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_repair: series_i = never; parallel = never; human = never.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(f_i, v1 - 1), v1, 1, N)
    v3 = v2 + s
    v4 = 3 * f_p / v3
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / v5
    v7 = 1 / (v2 + f_c + s + v6 * v5)
    v8 = v6 * v7
    v9 = v2 * (v4 * v8) + v2 * v7 + v2 * v8 + f_c * v7
    return v9 / s


@_Broadcast(
    {
        "s": _laplace,
        "N": _integer,
        "f_c": _positive,
        "f_i": _Family(_positive, lambda N: N),
        "f_p": _positive,
    },
    needs=["N"],
    depth=1,
)
def uptime_laplace_no_repair(*, s, f_c, f_i, f_p, N=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_repair: series_i = never; parallel = never; human = never.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    f_c: 0 or more
    f_i: one per member along the first axis, or one for all; each 0 or more
    f_p: 0 or more
    """
    v1 = _span(1, N, axis=0)
    v2 = 1 / s
    v3 = s + s * _total(_member(f_i, v1 - 1) * v2, v1, 1, N)
    v4 = 3 * f_p / v3
    v5 = v3 + v4 * v3
    v6 = 4 * f_p / v5
    v7 = 1 / (v3 + f_c * v2 * s + v6 * v5)
    v8 = v6 * v7
    return (v7 + v8 + v4 * v8) * v2


@_Broadcast({})
def mttf_erlang():
    """mttf: the mean time to the first failure.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 283.804564210623


@_Broadcast({})
def variance_erlang():
    """variance: the variance of the time to the first failure.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 85012.60780799425


@_Broadcast({})
def frequency_erlang():
    """frequency: failures per unit time in the long run.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 0.0033926246944727375


@_Broadcast({})
def mut_erlang():
    """mut: the mean up time in the long run.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 292.1563783275655


@_Broadcast({})
def mdt_erlang():
    """mdt: the mean down time in the long run.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 2.600657907299921


@_Broadcast({"t": _time}, block=32768)
def availability_erlang(*, t):
    """availability(t): the probability that the system is up.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 4, 0, 6, 0, 16, 1, 2, 1, 8, 1, 10, 2, 3, 2, 12, 2, 14, 3, 0, 3, 13, 3, 15, 4, 5,
        5, 0, 6, 7, 7, 0, 8, 9, 9, 1, 10, 11, 11, 1, 12, 13, 13, 4, 14, 15, 15, 6, 16, 17, 17, 0], [1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.008, 0.001, 0.002, 0.001, 0.006, 0.001, 0.002, 0.5, 0.001, 0.002, 0.5, 0.001,
        0.002, 1.2, 1.2, 0.8, 0.8, 1.2, 1.2, 0.8, 0.8, 0.5, 0.5, 0.5, 0.5, 0.4, 0.4]))


@_Broadcast({"s": _laplace})
def availability_laplace_erlang(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    s: the Laplace variable, real or complex
    """
    v1 = 0.4 / (s + 0.4)
    v2 = s + v1 * s
    v3 = 0.8 / (s + 0.8)
    v4 = s + v3 * s
    v3 = 0.8 * v3
    v5 = 1 / (v4 + v3)
    v6 = 0.002 * v5 * v4
    v7 = 1.2 / (s + 1.2)
    v8 = s + v7 * s
    v7 = 1.2 * v7
    v9 = 1 / (v8 + v7)
    v10 = 0.001 * v9 * v8
    v11 = s + v6 + v10
    v12 = 0.008 / (v11 + 0.006)
    v6 = s + 0.001 / (v2 + 0.4 * v1) * v2 + v12 * v11 + v6
    v11 = 1 / (s + 0.5)
    v1 = 0.002 * v11
    v2 = 0.001 * v11
    v13 = s + v1 * s + v2 * s
    v1 = 0.5 * v1
    v14 = v1 * v11
    v2 = 0.5 * v2
    v11 = v2 * v11
    v15 = 0.5 * v14 * v5
    v5 = v1 * v5
    v1 = v13 + v5 * v4
    v5 = v5 * v3
    v16 = 0.5 / (v1 + 0.5 + v5 + v2)
    v1 = v13 + v14 * s + v11 * s + v15 * v4 + v16 * v1
    v9 = (0.5 * v11 + v16 * v2) * v9
    v8 = v1 + v9 * v8
    v7 = v8 + v15 * v3 + v16 * (0.5 + v5) + v9 * v7
    v7 = 0.006 * v12 / v7
    v8 = 1 / (v6 + v10 + v7 * v8)
    v7 = v7 * v8
    return v8 + v12 * v8 + v7 + v16 * v7


@_Broadcast({})
def availability_inf_erlang():
    """availability(inf): the probability that the system is up, in the long run.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 0.9911769437618185


@_Broadcast({"t": _time}, block=32768)
def unavailability_erlang(*, t):
    """unavailability(t): the probability that the system is down.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 4, 0, 6, 0, 16, 1, 2, 1, 8, 1, 10, 2, 3, 2, 12, 2, 14, 3, 0, 3, 13, 3, 15, 4, 5,
        5, 0, 6, 7, 7, 0, 8, 9, 9, 1, 10, 11, 11, 1, 12, 13, 13, 4, 14, 15, 15, 6, 16, 17, 17, 0], [1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.008, 0.001, 0.002, 0.001, 0.006, 0.001, 0.002, 0.5, 0.001, 0.002, 0.5, 0.001,
        0.002, 1.2, 1.2, 0.8, 0.8, 1.2, 1.2, 0.8, 0.8, 0.5, 0.5, 0.5, 0.5, 0.4, 0.4]))


@_Broadcast({"s": _laplace})
def unavailability_laplace_erlang(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    s: the Laplace variable, real or complex
    """
    v1 = 1.2 / (s + 1.2)
    v2 = s + v1 * s
    v3 = 1.2 * v1
    v4 = 1 / (v2 + v3)
    v5 = 0.001 * v4
    v6 = 0.4 / (s + 0.4)
    v7 = s + v6 * s
    v8 = 0.001 / (v7 + 0.4 * v6)
    v9 = 0.8 / (s + 0.8)
    v10 = s + v9 * s
    v11 = 0.8 * v9
    v12 = 1 / (v10 + v11)
    v13 = 0.002 * v12
    v14 = v13 * v10
    v15 = v5 * v2
    v16 = s + v14 + v15
    v17 = 0.008 / (v16 + 0.006)
    v18 = 1 / (s + 0.5)
    v19 = 0.002 * v18
    v20 = 0.001 * v18
    v21 = s + v19 * s + v20 * s
    v22 = 0.5 * v19
    v23 = v22 * v18
    v24 = 0.5 * v20
    v18 = v24 * v18
    v25 = 0.5 * v23 * v12
    v12 = v22 * v12
    v22 = v21 + v12 * v10
    v26 = v12 * v11
    v27 = 0.5 / (v22 + 0.5 + v26 + v24)
    v22 = v21 + v23 * s + v18 * s + v25 * v10 + v27 * v22
    v4 = (0.5 * v18 + v27 * v24) * v4
    v2 = v22 + v4 * v2
    v3 = v2 + v25 * v11 + v27 * (0.5 + v26) + v4 * v3
    v3 = 0.006 * v17 / v3
    v2 = s + v8 * v7 + v17 * v16 + v14 + v15 + v3 * v2
    v2 = 1 / v2
    v3 = v3 * v2
    v4 = v5 * v2 + v4 * v3
    v27 = v27 * v3
    v25 = v13 * v2 + v12 * v27 + v25 * v3
    v17 = v17 * v2
    v5 = v5 * v17
    v17 = v13 * v17
    v5 = v4 + v1 * v4 + v25 + v9 * v25 + v5 + v1 * v5 + v17
    v18 = v5 + v9 * v17 + v20 * v3 + (v20 * v27 + v18 * v3)
    v2 = v8 * v2
    return v18 + v19 * v3 + (v19 * v27 + v23 * v3) + v2 + v6 * v2


@_Broadcast({})
def unavailability_inf_erlang():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).
    """
    return 0.008823056238181503


@_Broadcast({"t": _time}, block=32768)
def reliability_erlang(*, t):
    """reliability(t): the probability of no failure so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 2, 2, 3, 3, 0], [1, 0, 0, 0, 1, 1, 1, 1, 0.004, 0.003, 0.003, 0.003, 0.008,
        0.006, 0.5, 0.5]))


@_Broadcast({"s": _laplace})
def reliability_laplace_erlang(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    s: the Laplace variable, real or complex
    """
    v1 = 0.003 + s
    v2 = 0.5 / (0.503 + s)
    v3 = v1 + v2 * v1
    v4 = 0.5 * v2
    v5 = 0.006 / (v3 + v4)
    v6 = v1 + v5 * v3
    v7 = 0.008 / (v6 + v5 * v4)
    v8 = 1 / (0.004 + s + v7 * v6)
    v9 = v7 * v8
    v10 = v5 * v9
    return v8 + v9 + v10 + v2 * v10


@_Broadcast({"t": _time}, block=32768)
def unreliability_erlang(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 1, 2, 2, 3, 3, 0], [1, 0, 0, 0, 0.004, 0.003, 0.003, 0.003, 0.004, 0.003, 0.003,
        0.003, 0.008, 0.006, 0.5, 0.5]))


@_Broadcast({"s": _laplace})
def unreliability_laplace_erlang(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    s: the Laplace variable, real or complex
    """
    v1 = 0.003 + s
    v2 = 0.5 / (0.503 + s)
    v3 = v1 + v2 * v1
    v4 = 0.5 * v2
    v5 = 0.006 / (v3 + v4)
    v6 = v1 + v5 * v3
    v7 = 0.008 / (v6 + v5 * v4)
    v8 = 1 / (0.004 + s + v7 * v6)
    v9 = v7 * v8
    v10 = v5 * v9
    v11 = 0.003 * v10 + 0.003 * (v2 * v10) + 0.004 * v8
    return (v11 + 0.003 * v9) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_erlang(*, t):
    """uptime(t): the expected time spent up so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 0, 4, 0, 6, 0, 16, 1, 2, 1, 8, 1, 10, 2, 3, 2, 12, 2, 14, 3, 0, 3, 13, 3, 15, 4, 5,
        5, 0, 6, 7, 7, 0, 8, 9, 9, 1, 10, 11, 11, 1, 12, 13, 13, 4, 14, 15, 15, 6, 16, 17, 17, 0], [1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.008, 0.001, 0.002, 0.001, 0.006, 0.001, 0.002, 0.5, 0.001, 0.002, 0.5, 0.001,
        0.002, 1.2, 1.2, 0.8, 0.8, 1.2, 1.2, 0.8, 0.8, 0.5, 0.5, 0.5, 0.5, 0.4, 0.4]))


@_Broadcast({"s": _laplace})
def uptime_laplace_erlang(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case erlang: N = 2; f_i = [0.001, 0.002]; f' = 0.002; f_c = 0.001; series_i = [erlang(2, 6/5), erlang(2,
    4/5)]; parallel = erlang(2, 1/2); human = erlang(2, 2/5).

    s: the Laplace variable, real or complex
    """
    v1 = 0.4 / (s + 0.4)
    v2 = s + v1 * s
    v3 = 0.8 / (s + 0.8)
    v4 = s + v3 * s
    v3 = 0.8 * v3
    v5 = 1 / (v4 + v3)
    v6 = 0.002 * v5 * v4
    v7 = 1.2 / (s + 1.2)
    v8 = s + v7 * s
    v7 = 1.2 * v7
    v9 = 1 / (v8 + v7)
    v10 = 0.001 * v9 * v8
    v11 = s + v6 + v10
    v12 = 0.008 / (v11 + 0.006)
    v6 = s + 0.001 / (v2 + 0.4 * v1) * v2 + v12 * v11 + v6
    v11 = 1 / (s + 0.5)
    v1 = 0.002 * v11
    v2 = 0.001 * v11
    v13 = s + v1 * s + v2 * s
    v1 = 0.5 * v1
    v14 = v1 * v11
    v2 = 0.5 * v2
    v11 = v2 * v11
    v15 = 0.5 * v14 * v5
    v5 = v1 * v5
    v1 = v13 + v5 * v4
    v5 = v5 * v3
    v16 = 0.5 / (v1 + 0.5 + v5 + v2)
    v1 = v13 + v14 * s + v11 * s + v15 * v4 + v16 * v1
    v9 = (0.5 * v11 + v16 * v2) * v9
    v8 = v1 + v9 * v8
    v7 = v8 + v15 * v3 + v16 * (0.5 + v5) + v9 * v7
    v7 = 0.006 * v12 / v7
    v8 = 1 / (v6 + v10 + v7 * v8)
    v7 = v7 * v8
    return (v8 + v12 * v8 + v7 + v16 * v7) / s
