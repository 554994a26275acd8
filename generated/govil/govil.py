"""An intermittently working system with three types of components

A. K. Govil and S. Kumar, On the behaviour of an intermittently working system with three types of components,
Aplikace matematiky 16(1), 1971, 1-9

Written by reliasym.

Left out: availability, unavailability, reliability, unreliability, uptime in the general model: its transform is not
a ratio of polynomials of fixed degree in s; set K, M, N.
Left out: mut in case a: mut has no value, since in the long run the system neither fails nor recovers.
Left out: mdt in case a: mdt has no value, since in the long run the system neither fails nor recovers.
Left out: availability, unavailability, reliability, unreliability, uptime in case a: its transform is not a ratio of
polynomials of fixed degree in s; set K, N.
Left out: availability, unavailability, reliability, unreliability, uptime in case b: its transform is not a ratio of
polynomials of fixed degree in s; set M, N.
Left out: availability, unavailability, uptime in case c: its transform is not a ratio of polynomials of fixed degree
in s; set N.

Every function takes keywords and broadcasts over arrays. The result is nan where the formula is 0/0, as it may be at
a rate of 0, and where a numerical method cannot vouch for its digits.
"""

from __future__ import annotations

import functools
import inspect
import math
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
    "P_o_1_laplace",
    "P_o_1_inf",
    "P_o_m_laplace",
    "P_o_m_inf",
    "P_o_K_laplace",
    "P_o_K_inf",
    "P_I_1_laplace",
    "P_I_1_inf",
    "P_I_m_laplace",
    "P_I_m_inf",
    "P_I_K_laplace",
    "P_I_K_inf",
    "P_R_j_1_laplace",
    "P_R_j_1_inf",
    "P_R_j_m_laplace",
    "P_R_j_m_inf",
    "P_R_j_K_laplace",
    "P_R_j_K_inf",
    "P_w_i_1_laplace",
    "P_w_i_1_inf",
    "P_w_i_m_laplace",
    "P_w_i_m_inf",
    "P_w_i_K_laplace",
    "P_w_i_K_inf",
    "P_r_i_1_laplace",
    "P_r_i_1_inf",
    "P_r_i_m_laplace",
    "P_r_i_m_inf",
    "P_r_i_K_laplace",
    "P_r_i_K_inf",
    "P_w_K_laplace",
    "P_w_K_inf",
    "P_R_K_laplace",
    "P_R_K_inf",
    "mttf_a",
    "variance_a",
    "frequency_a",
    "availability_laplace_a",
    "availability_inf_a",
    "unavailability_laplace_a",
    "unavailability_inf_a",
    "reliability_laplace_a",
    "unreliability_laplace_a",
    "uptime_laplace_a",
    "mttf_b",
    "variance_b",
    "frequency_b",
    "mut_b",
    "mdt_b",
    "availability_laplace_b",
    "availability_inf_b",
    "unavailability_laplace_b",
    "unavailability_inf_b",
    "reliability_laplace_b",
    "unreliability_laplace_b",
    "uptime_laplace_b",
    "mttf_c",
    "variance_c",
    "frequency_c",
    "mut_c",
    "mdt_c",
    "availability_laplace_c",
    "availability_inf_c",
    "unavailability_laplace_c",
    "unavailability_inf_c",
    "reliability_c",
    "reliability_laplace_c",
    "unreliability_c",
    "unreliability_laplace_c",
    "uptime_laplace_c",
    "mttf_example",
    "variance_example",
    "frequency_example",
    "mut_example",
    "mdt_example",
    "availability_example",
    "availability_laplace_example",
    "availability_inf_example",
    "unavailability_example",
    "unavailability_laplace_example",
    "unavailability_inf_example",
    "reliability_example",
    "reliability_laplace_example",
    "unreliability_example",
    "unreliability_laplace_example",
    "uptime_example",
    "uptime_laplace_example",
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


def _when(left: Any, right: Any, then: Any, otherwise: Any) -> Any:
    return np.where(left == right, then, otherwise) + 0.0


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


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mttf(
    *,
    K,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """mttf: the mean time to the first failure.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = v2 + lambda_p_p
    v4 = 1 / v3
    v5 = _span(1, M, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_j_p, v6)
    v8 = _member(lambda_j_p, v6) / v7
    v9 = (alpha + _total(v8 * v7, v5, 1, M)) / beta
    v10 = lambda_p_p * v4
    v11 = lambda_p_p * v10 ** (-2 + K) * v4
    v12 = _span(2, K - 1, axis=0)
    v13 = v10 ** (K - v12 - 1)
    v14 = v2 + lambda_p_p * (v2 * (_total(v13, v12, 2, K - 1) * v4)) + v11 * v3
    v15 = 1 / v14
    v16 = v11 * v15
    v17 = v13 * (lambda_p_p * v15) * v4
    v18 = _total(v17, v12, 2, K - 1)
    v19 = v16 + v18 + v15 + v9 * v16 + _total(v9 * v17, v12, 2, K - 1) + v9 * v15
    v20 = v19 + _total(v8 * v16, v5, 1, M) + v18 * _total(v8, v5, 1, M) + _total(v8 * v15, v5, 1, M)
    return _when(K, 1, v4 + v9 * v4 + _total(v8 * v4, v5, 1, M), v20)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def variance(
    *,
    K,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """variance: the variance of the time to the first failure.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, M, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_j_p, v2)
    v4 = _member(mu_j_p, v2)
    v5 = v3 / v4
    v6 = _total(v5, v1, 1, M)
    v7 = alpha + _total(v5 * v4, v1, 1, M)
    v8 = 1 / beta
    v9 = v7 * v8
    v10 = 1 + v6 + v9
    v11 = _span(1, N, axis=0)
    v12 = _total(_member(lambda_i, v11 - 1), v11, 1, N)
    v13 = v12 + lambda_p_p
    v14 = v10 / (v13 * v13)
    v15 = v3 * (1 / (v4 * v4))
    v16 = -v7 * (1 / (beta * beta)) + _total(-v15 * v4, v1, 1, M) * v8
    v17 = 1 / v13
    v18 = -v14 + (-v9 * v14 + v16 * v17)
    v19 = v17 + v9 * v17 + _total(v5 * v17, v1, 1, M)
    v20 = -2 * (v18 + _total(-v5 * v14 - v15 * v17, v1, 1, M)) - v19 * v19
    v21 = lambda_p_p * v17
    v22 = -2 + K
    v23 = lambda_p_p * v21 ** v22
    v24 = v23 * v17
    v25 = _span(2, K - 1, axis=0)
    v26 = K - v25
    v27 = v26 - 1
    v28 = lambda_p_p * v14
    v29 = v27 * v28 * v21 ** (v26 - 2)
    v30 = v21 ** v27
    v31 = _total(v30, v25, 2, K - 1)
    v32 = v31 * v17
    v33 = v12 * (_total(-v29, v25, 2, K - 1) * v17 - v14 * v31) + v10 * v32
    v34 = 1 + lambda_p_p * v33 + v6 + v9 + v24 * v10
    v35 = lambda_p_p * (v22 * v28 * v21 ** (-3 + K)) * v17
    v36 = -v23 * v14 - v35
    v37 = v12 + lambda_p_p * (v12 * v32) + v24 * v13
    v38 = (v34 + v36 * v13) / (v37 * v37)
    v39 = 1 / v37
    v40 = -v24 * v38 + v36 * v39
    v41 = -v30 * (lambda_p_p * v38) * v17
    v42 = lambda_p_p * v39
    v43 = v41 + (-v30 * v14 - v29 * v17) * v42
    v44 = _total(v43, v25, 2, K - 1)
    v45 = v24 * v39
    v46 = v40 + v44 - v38 + (v9 * v40 + v16 * v45)
    v47 = v30 * v42 * v17
    v48 = v46 + _total(v9 * v43 + v16 * v47, v25, 2, K - 1)
    v49 = v48 + (-v9 * v38 + v16 * v39)
    v50 = _total(v47, v25, 2, K - 1)
    v51 = v49 + _total(v5 * v40 - v15 * v45, v1, 1, M) + v50 * _total(-v15, v1, 1, M)
    v52 = -2 * (v51 + v44 * v6 + _total(-v5 * v38 - v15 * v39, v1, 1, M))
    v53 = v45 + v50 + v39 + v9 * v45 + _total(v9 * v47, v25, 2, K - 1) + v9 * v39
    v54 = v53 + _total(v5 * v45, v1, 1, M) + v50 * v6 + _total(v5 * v39, v1, 1, M)
    return _when(K, 1, v20, v52 - v54 * v54)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def frequency(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """frequency: failures per unit time in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _total(v7 * (1 + v5), v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / v11
    v13 = _total(v12, v9, 1, M)
    v14 = 1 + v8 + v13
    v15 = alpha_p_p / mu_p_p
    v16 = v15 * mu_p_p
    v17 = lambda_p_p / v16
    v18 = v14 + v17 * (1 + v15)
    v19 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v20 = v17 * v16
    v21 = 1 / beta
    v22 = 1 / (v18 + (v19 + v20) * v21)
    v23 = _total(v3, v1, 1, N)
    v24 = lambda_p_p / v20
    v25 = v19 * v21
    v26 = _span(2, K - 1, axis=0)
    v27 = _total(1, v26, 2, K - 1)
    v28 = 1 / lambda_p_p
    v29 = 1 + lambda_p_p * ((v14 + v25) * (v27 * v28)) + v8 + v13
    v30 = 1 / (v29 + v24 * (v18 + v25) + (v19 + v24 * v20) * v21)
    v31 = v24 * v30
    v32 = v23 * (lambda_p_p * v30 * v28) * v27
    v33 = lambda_p_p * v31 + v23 * v31 + v32 + v23 * v30
    return _when(K, 1, lambda_p_p * v22 + v23 * v22, v33)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mut(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mut: the mean up time in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _total(v7 * (1 + v5), v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / v11
    v13 = _total(v12, v9, 1, M)
    v14 = 1 + v8 + v13
    v15 = alpha_p_p / mu_p_p
    v16 = v15 * mu_p_p
    v17 = lambda_p_p / v16
    v18 = v14 + v17 * (1 + v15)
    v19 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v20 = v17 * v16
    v21 = 1 / beta
    v22 = (v19 + v20) * v21
    v23 = 1 / (v18 + v22)
    v24 = v23 + v22 * v23 + _total(v12 * v23, v9, 1, M)
    v25 = _total(v3, v1, 1, N)
    v26 = v24 / (lambda_p_p * v23 + v25 * v23)
    v27 = lambda_p_p / v20
    v28 = v19 * v21
    v29 = _span(2, K - 1, axis=0)
    v30 = _total(1, v29, 2, K - 1)
    v31 = 1 / lambda_p_p
    v32 = 1 + lambda_p_p * ((v14 + v28) * (v30 * v31)) + v8 + v13
    v33 = (v19 + v27 * v20) * v21
    v34 = 1 / (v32 + v27 * (v18 + v28) + v33)
    v35 = v27 * v34
    v36 = lambda_p_p * v34 * v31
    v37 = v36 * v30
    v38 = v35 + v37 + v34 + v28 * v35 + v28 * v36 * v30 + v33 * v34
    v39 = v38 + _total(v12 * v35, v9, 1, M) + v37 * v13 + _total(v12 * v34, v9, 1, M)
    v40 = lambda_p_p * v35 + v25 * v35 + v25 * v36 * v30
    return _when(K, 1, v26, v39 / (v40 + v25 * v34))


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mdt(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mdt: the mean down time in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _total(v7 * (1 + v5), v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / v11
    v13 = _total(v12, v9, 1, M)
    v14 = 1 + v8 + v13
    v15 = alpha_p_p / mu_p_p
    v16 = v15 * mu_p_p
    v17 = lambda_p_p / v16
    v18 = v14 + v17 * (1 + v15)
    v19 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v20 = v17 * v16
    v21 = 1 / beta
    v22 = 1 / (v18 + (v19 + v20) * v21)
    v23 = v7 * v22
    v24 = v17 * v22
    v25 = _total(v23, v1, 1, N) + _total(v5 * v23, v1, 1, N) + v24 + v15 * v24
    v26 = _total(v3, v1, 1, N)
    v27 = lambda_p_p / v20
    v28 = v19 * v21
    v29 = _span(2, K - 1, axis=0)
    v30 = _total(1, v29, 2, K - 1)
    v31 = 1 / lambda_p_p
    v32 = 1 + lambda_p_p * ((v14 + v28) * (v30 * v31)) + v8 + v13
    v33 = 1 / (v32 + v27 * (v18 + v28) + (v19 + v27 * v20) * v21)
    v34 = v27 * v33
    v35 = v7 * v34
    v36 = lambda_p_p * v33 * v31
    v37 = v7 * v33
    v38 = _total(v35, v1, 1, N) + v36 * v30 * _total(v7, v1, 1, N) + _total(v37, v1, 1, N)
    v39 = v38 + _total(v5 * v35, v1, 1, N) + v30 * _total(v5 * (v7 * v36), v1, 1, N)
    v40 = v17 * v34
    v41 = lambda_p_p * v34 + v26 * v34 + v26 * v36 * v30
    v42 = (v39 + _total(v5 * v37, v1, 1, N) + v40 + v15 * v40) / (v41 + v26 * v33)
    return _when(K, 1, v25 / (lambda_p_p * v22 + v26 * v22), v42)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def availability_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = _total(v12, v9, 1, M)
    v14 = s * v13
    v15 = s + v8 + v14
    v16 = alpha_p_p / (s + mu_p_p)
    v17 = s + v16 * s
    v18 = v16 * mu_p_p
    v19 = lambda_p_p / (v17 + v18)
    v20 = v15 + v19 * v17
    v21 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v22 = v19 * v18
    v23 = 1 / (s + beta)
    v24 = (v21 + v22) * v23
    v25 = 1 / (v20 + v24 * s)
    v26 = v21 * v23
    v27 = v26 * s
    v28 = v15 + v27
    v29 = 1 / (v28 + lambda_p_p)
    v30 = lambda_p_p * v29
    v31 = v20 + v27
    v32 = lambda_p_p * v30 ** (-2 + K) / (v31 + v22)
    v33 = _span(2, K - 1, axis=0)
    v34 = v30 ** (K - v33 - 1)
    v35 = s + lambda_p_p * (v28 * (_total(v34, v33, 2, K - 1) * v29)) + v8 + v14
    v36 = (v21 + v32 * v22) * v23
    v37 = 1 / (v35 + v32 * v31 + v36 * s)
    v38 = v32 * v37
    v39 = v34 * (lambda_p_p * v37) * v29
    v40 = _total(v39, v33, 2, K - 1)
    v41 = v38 + v40 + v37 + v26 * v38 + _total(v26 * v39, v33, 2, K - 1) + v36 * v37
    v42 = v41 + _total(v12 * v38, v9, 1, M) + v40 * v13 + _total(v12 * v37, v9, 1, M)
    return _when(K, 1, v25 + v24 * v25 + _total(v12 * v25, v9, 1, M), v42)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def availability_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _total(v6 * (1 + v4), v1, 1, N)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = _total(v11, v8, 1, M)
    v13 = 1 + v7 + v12
    v14 = alpha_p_p / mu_p_p
    v15 = v14 * mu_p_p
    v16 = lambda_p_p / v15
    v17 = v13 + v16 * (1 + v14)
    v18 = alpha + _total(v6 * v5, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v19 = v16 * v15
    v20 = 1 / beta
    v21 = (v18 + v19) * v20
    v22 = 1 / (v17 + v21)
    v23 = lambda_p_p / v19
    v24 = v18 * v20
    v25 = _span(2, K - 1, axis=0)
    v26 = _total(1, v25, 2, K - 1)
    v27 = 1 / lambda_p_p
    v28 = 1 + lambda_p_p * ((v13 + v24) * (v26 * v27)) + v7 + v12
    v29 = (v18 + v23 * v19) * v20
    v30 = 1 / (v28 + v23 * (v17 + v24) + v29)
    v31 = v23 * v30
    v32 = lambda_p_p * v30 * v27
    v33 = v32 * v26
    v34 = v31 + v33 + v30 + v24 * v31 + v24 * v32 * v26 + v29 * v30
    v35 = v34 + _total(v11 * v31, v8, 1, M) + v33 * v12 + _total(v11 * v30, v8, 1, M)
    return _when(K, 1, v22 + v21 * v22 + _total(v11 * v22, v8, 1, M), v35)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=2,
)
def unavailability_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = s * _total(v12, v9, 1, M)
    v14 = s + v8 + v13
    v15 = alpha_p_p / (s + mu_p_p)
    v16 = s + v15 * s
    v17 = v15 * mu_p_p
    v18 = lambda_p_p / (v16 + v17)
    v19 = v14 + v18 * v16
    v20 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v21 = v18 * v17
    v22 = 1 / (s + beta)
    v23 = 1 / (v19 + (v20 + v21) * v22 * s)
    v24 = v7 * v23
    v25 = v18 * v23
    v26 = _total(v24, v1, 1, N) + _total(v4 * v24, v1, 1, N) + v25 + v15 * v25
    v27 = v20 * v22 * s
    v28 = v14 + v27
    v29 = 1 / (v28 + lambda_p_p)
    v30 = lambda_p_p * v29
    v31 = v19 + v27
    v32 = lambda_p_p * v30 ** (-2 + K) / (v31 + v21)
    v33 = K - 1
    v34 = _span(2, v33, axis=0)
    v35 = v30 ** (K - v34 - 1)
    v36 = s + lambda_p_p * (v28 * (_total(v35, v34, 2, v33) * v29)) + v8 + v13
    v37 = 1 / (v36 + v32 * v31 + (v20 + v32 * v21) * v22 * s)
    v38 = v32 * v37
    v39 = v7 * v38
    v40 = lambda_p_p * v37
    v41 = v7 * v37
    v42 = _total(v39, v1, 1, N) + _total(v35 * v40 * v29, v34, 2, v33) * _total(v7, v1, 1, N) + _total(v41, v1, 1, N)
    v43 = _span(2, v33, axis=1)
    v44 = v4 * _total(v7 * (v30 ** (K - v43 - 1) * v40 * v29), v43, 2, v33)
    v45 = v18 * v38
    v46 = v42 + _total(v4 * v39, v1, 1, N) + _total(v44, v1, 1, N) + _total(v4 * v41, v1, 1, N) + v45
    return _when(K, 1, v26, v46 + v15 * v45)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def unavailability_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _total(v6 * (1 + v4), v1, 1, N)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = _total(v11, v8, 1, M)
    v13 = 1 + v7 + v12
    v14 = alpha_p_p / mu_p_p
    v15 = v14 * mu_p_p
    v16 = lambda_p_p / v15
    v17 = v13 + v16 * (1 + v14)
    v18 = alpha + _total(v6 * v5, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v19 = v16 * v15
    v20 = 1 / beta
    v21 = 1 / (v17 + (v18 + v19) * v20)
    v22 = v6 * v21
    v23 = v16 * v21
    v24 = _total(v22, v1, 1, N) + _total(v4 * v22, v1, 1, N) + v23 + v14 * v23
    v25 = lambda_p_p / v19
    v26 = v18 * v20
    v27 = _span(2, K - 1, axis=0)
    v28 = _total(1, v27, 2, K - 1)
    v29 = 1 / lambda_p_p
    v30 = 1 + lambda_p_p * ((v13 + v26) * (v28 * v29)) + v7 + v12
    v31 = 1 / (v30 + v25 * (v17 + v26) + (v18 + v25 * v19) * v20)
    v32 = v25 * v31
    v33 = v6 * v32
    v34 = lambda_p_p * v31 * v29
    v35 = v6 * v31
    v36 = _total(v33, v1, 1, N) + v34 * v28 * _total(v6, v1, 1, N) + _total(v35, v1, 1, N)
    v37 = v36 + _total(v4 * v33, v1, 1, N) + v28 * _total(v4 * (v6 * v34), v1, 1, N)
    v38 = v16 * v32
    return _when(K, 1, v24, v37 + _total(v4 * v35, v1, 1, N) + v38 + v14 * v38)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def reliability_laplace(
    *,
    s,
    K,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = _span(1, M, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_j_p, v4)
    v6 = _member(lambda_j_p, v4) / (s + v5)
    v7 = _total(v6, v3, 1, M)
    v8 = s * v7
    v9 = (alpha + _total(v6 * v5, v3, 1, M)) / (s + beta)
    v10 = v9 * s
    v11 = 1 / (lambda_p_p + v2 + s + v8 + v10)
    v12 = v2 + s
    v13 = v12 + v8 + v10
    v14 = v13 + lambda_p_p
    v15 = 1 / v14
    v16 = lambda_p_p * v15
    v17 = lambda_p_p * v16 ** (-2 + K) * v15
    v18 = _span(2, K - 1, axis=0)
    v19 = v16 ** (K - v18 - 1)
    v20 = v12 + lambda_p_p * (v13 * (_total(v19, v18, 2, K - 1) * v15)) + v8 + v10
    v21 = 1 / (v20 + v17 * v14)
    v22 = v17 * v21
    v23 = v19 * (lambda_p_p * v21) * v15
    v24 = _total(v23, v18, 2, K - 1)
    v25 = v22 + v24 + v21 + v9 * v22 + _total(v9 * v23, v18, 2, K - 1) + v9 * v21
    v26 = v25 + _total(v6 * v22, v3, 1, M) + v24 * v7 + _total(v6 * v21, v3, 1, M)
    return _when(K, 1, v11 + v9 * v11 + _total(v6 * v11, v3, 1, M), v26)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def unreliability_laplace(
    *,
    s,
    K,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = _span(1, M, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_j_p, v4)
    v6 = _member(lambda_j_p, v4) / (s + v5)
    v7 = s * _total(v6, v3, 1, M)
    v8 = (alpha + _total(v6 * v5, v3, 1, M)) / (s + beta) * s
    v9 = 1 / (lambda_p_p + v2 + s + v7 + v8)
    v10 = 1 / s
    v11 = v2 + s
    v12 = v11 + v7 + v8
    v13 = v12 + lambda_p_p
    v14 = 1 / v13
    v15 = lambda_p_p * v14
    v16 = lambda_p_p * v15 ** (-2 + K) * v14
    v17 = _span(2, K - 1, axis=0)
    v18 = v15 ** (K - v17 - 1)
    v19 = v11 + lambda_p_p * (v12 * (_total(v18, v17, 2, K - 1) * v14)) + v7 + v8
    v20 = 1 / (v19 + v16 * v13)
    v21 = v16 * v20
    v22 = v2 * _total(v18 * (lambda_p_p * v20) * v14, v17, 2, K - 1)
    v23 = (lambda_p_p * v21 + v2 * v21 + v22 + v2 * v20) * v10
    return _when(K, 1, (lambda_p_p * v9 + v2 * v9) * v10, v23)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def uptime_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = _total(v12, v9, 1, M)
    v14 = s * v13
    v15 = s + v8 + v14
    v16 = alpha_p_p / (s + mu_p_p)
    v17 = s + v16 * s
    v18 = v16 * mu_p_p
    v19 = lambda_p_p / (v17 + v18)
    v20 = v15 + v19 * v17
    v21 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v22 = v19 * v18
    v23 = 1 / (s + beta)
    v24 = (v21 + v22) * v23
    v25 = 1 / (v20 + v24 * s)
    v26 = 1 / s
    v27 = v21 * v23
    v28 = v27 * s
    v29 = v15 + v28
    v30 = 1 / (v29 + lambda_p_p)
    v31 = lambda_p_p * v30
    v32 = v20 + v28
    v33 = lambda_p_p * v31 ** (-2 + K) / (v32 + v22)
    v34 = _span(2, K - 1, axis=0)
    v35 = v31 ** (K - v34 - 1)
    v36 = s + lambda_p_p * (v29 * (_total(v35, v34, 2, K - 1) * v30)) + v8 + v14
    v37 = (v21 + v33 * v22) * v23
    v38 = 1 / (v36 + v33 * v32 + v37 * s)
    v39 = v33 * v38
    v40 = v35 * (lambda_p_p * v38) * v30
    v41 = _total(v40, v34, 2, K - 1)
    v42 = v39 + v41 + v38 + v27 * v39 + _total(v27 * v40, v34, 2, K - 1) + v37 * v38
    v43 = (v42 + _total(v12 * v39, v9, 1, M) + v41 * v13 + _total(v12 * v38, v9, 1, M)) * v26
    return _when(K, 1, (v25 + v24 * v25 + _total(v12 * v25, v9, 1, M)) * v26, v43)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_1_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = s * _total(v12, v9, 1, M)
    v14 = s + v8 + v13
    v15 = alpha_p_p / (s + mu_p_p)
    v16 = s + v15 * s
    v17 = v15 * mu_p_p
    v18 = lambda_p_p / (v16 + v17)
    v19 = v14 + v18 * v16
    v20 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v21 = v18 * v17
    v22 = 1 / (s + beta)
    v23 = v20 * v22 * s
    v24 = v14 + v23
    v25 = 1 / (v24 + lambda_p_p)
    v26 = lambda_p_p * v25
    v27 = v19 + v23
    v28 = lambda_p_p * v26 ** (-2 + K) / (v27 + v21)
    v29 = K - 1
    v30 = _span(2, v29, axis=0)
    v31 = lambda_p_p * (v24 * (_total(v26 ** (K - v30 - 1), v30, 2, v29) * v25))
    v32 = s + v31 + v8 + v13 + v28 * v27
    v33 = v28 * (1 / (v32 + (v20 + v28 * v21) * v22 * s))
    v34 = _when(K, 1, 1 / (v19 + (v20 + v21) * v22 * s), v33)
    return v34 + 0 / _heaviside(v29)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_1_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _total(v6 * (1 + v4), v1, 1, N)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = _total(v11, v8, 1, M)
    v13 = 1 + v7 + v12
    v14 = alpha_p_p / mu_p_p
    v15 = v14 * mu_p_p
    v16 = lambda_p_p / v15
    v17 = v13 + v16 * (1 + v14)
    v18 = alpha + _total(v6 * v5, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v19 = v16 * v15
    v20 = 1 / beta
    v21 = lambda_p_p / v19
    v22 = v18 * v20
    v23 = K - 1
    v24 = _span(2, v23, axis=0)
    v25 = 1 + lambda_p_p * ((v13 + v22) * (_total(1, v24, 2, v23) / lambda_p_p))
    v26 = v25 + v7 + v12 + v21 * (v17 + v22) + (v18 + v21 * v19) * v20
    v27 = _when(K, 1, 1 / (v17 + (v18 + v19) * v20), v21 * (1 / v26))
    return v27 + 0 / _heaviside(v23)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_m_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,m}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = s * _total(v12, v9, 1, M)
    v14 = s + v8 + v13
    v15 = alpha_p_p / (s + mu_p_p)
    v16 = s + v15 * s
    v17 = v15 * mu_p_p
    v18 = lambda_p_p / (v16 + v17)
    v19 = v14 + v18 * v16
    v20 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v21 = v18 * v17
    v22 = 1 / (s + beta)
    v23 = 1 / (v19 + (v20 + v21) * v22 * s)
    v24 = v20 * v22 * s
    v25 = v14 + v24
    v26 = 1 / (v25 + lambda_p_p)
    v27 = lambda_p_p * v26
    v28 = K - m
    v29 = _span(2, K - 1, axis=0)
    v30 = lambda_p_p * (v25 * (_total(v27 ** (K - v29 - 1), v29, 2, K - 1) * v26))
    v31 = v19 + v24
    v32 = lambda_p_p * v27 ** (-2 + K) / (v31 + v21)
    v33 = s + v30 + v8 + v13 + v32 * v31
    v34 = lambda_p_p * (1 / (v33 + (v20 + v32 * v21) * v22 * s))
    v35 = _when(K, 1, v23, v27 ** (v28 - 1) * v34 * v26)
    v36 = v35 + 0 / _heaviside(m - 1)
    return v36 + 0 / _heaviside(v28)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_m_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,m}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _total(v6 * (1 + v4), v1, 1, N)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = _total(v11, v8, 1, M)
    v13 = 1 + v7 + v12
    v14 = alpha_p_p / mu_p_p
    v15 = v14 * mu_p_p
    v16 = lambda_p_p / v15
    v17 = v13 + v16 * (1 + v14)
    v18 = alpha + _total(v6 * v5, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v19 = v16 * v15
    v20 = 1 / beta
    v21 = v18 * v20
    v22 = _span(2, K - 1, axis=0)
    v23 = 1 / lambda_p_p
    v24 = 1 + lambda_p_p * ((v13 + v21) * (_total(1, v22, 2, K - 1) * v23)) + v7
    v25 = lambda_p_p / v19
    v26 = v24 + v12 + v25 * (v17 + v21) + (v18 + v25 * v19) * v20
    v27 = lambda_p_p * (1 / v26) * v23
    return _when(K, 1, 1 / (v17 + (v18 + v19) * v20), v27)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = _span(1, M, axis=0)
    v10 = v9 - 1
    v11 = _member(mu_j_p, v10)
    v12 = _member(lambda_j_p, v10) / (s + v11)
    v13 = s * _total(v12, v9, 1, M)
    v14 = s + v8 + v13
    v15 = alpha_p_p / (s + mu_p_p)
    v16 = s + v15 * s
    v17 = v15 * mu_p_p
    v18 = lambda_p_p / (v16 + v17)
    v19 = v14 + v18 * v16
    v20 = alpha + _total(v7 * v6, v1, 1, N) + _total(v12 * v11, v9, 1, M)
    v21 = v18 * v17
    v22 = 1 / (s + beta)
    v23 = v20 * v22 * s
    v24 = v14 + v23
    v25 = 1 / (v24 + lambda_p_p)
    v26 = lambda_p_p * v25
    v27 = K - 1
    v28 = _span(2, v27, axis=0)
    v29 = lambda_p_p * (v24 * (_total(v26 ** (K - v28 - 1), v28, 2, v27) * v25))
    v30 = v19 + v23
    v31 = lambda_p_p * v26 ** (-2 + K) / (v30 + v21)
    v32 = s + v29 + v8 + v13 + v31 * v30
    v33 = 1 / (v32 + (v20 + v31 * v21) * v22 * s)
    v34 = _when(K, 1, 1 / (v19 + (v20 + v21) * v22 * s), v33)
    return v34 + 0 / _heaviside(v27)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_o_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{o,K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _total(v6 * (1 + v4), v1, 1, N)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = _total(v11, v8, 1, M)
    v13 = 1 + v7 + v12
    v14 = alpha_p_p / mu_p_p
    v15 = v14 * mu_p_p
    v16 = lambda_p_p / v15
    v17 = v13 + v16 * (1 + v14)
    v18 = alpha + _total(v6 * v5, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v19 = v16 * v15
    v20 = 1 / beta
    v21 = v18 * v20
    v22 = K - 1
    v23 = _span(2, v22, axis=0)
    v24 = 1 + lambda_p_p * ((v13 + v21) * (_total(1, v23, 2, v22) / lambda_p_p))
    v25 = lambda_p_p / v19
    v26 = v24 + v7 + v12 + v25 * (v17 + v21) + (v18 + v25 * v19) * v20
    v27 = _when(K, 1, 1 / (v17 + (v18 + v19) * v20), 1 / v26)
    return v27 + 0 / _heaviside(v22)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_1_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v13 = alpha_p_p / (s + mu_p_p)
    v14 = s + v13 * s
    v15 = v13 * mu_p_p
    v16 = lambda_p_p / (v14 + v15)
    v17 = v16 * v15
    v18 = 1 / (s + beta)
    v19 = (v12 + v17) * v18
    v20 = _total(v7 * v5, v1, 1, N)
    v21 = s * _total(v11, v8, 1, M)
    v22 = s + v20 + v21
    v23 = v22 + v16 * v14
    v24 = v12 * v18
    v25 = v24 * s
    v26 = v22 + v25
    v27 = 1 / (v26 + lambda_p_p)
    v28 = lambda_p_p * v27
    v29 = v23 + v25
    v30 = lambda_p_p * v28 ** (-2 + K) / (v29 + v17)
    v31 = K - 1
    v32 = _span(2, v31, axis=0)
    v33 = lambda_p_p * (v26 * (_total(v28 ** (K - v32 - 1), v32, 2, v31) * v27))
    v34 = s + v33 + v20 + v21 + v30 * v29
    v35 = v24 * (v30 * (1 / (v34 + (v12 + v30 * v17) * v18 * s)))
    v36 = _when(K, 1, v19 * (1 / (v23 + v19 * s)), v35)
    return v36 + 0 / _heaviside(v31)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_1_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _span(1, M, axis=0)
    v8 = v7 - 1
    v9 = _member(mu_j_p, v8)
    v10 = _member(lambda_j_p, v8) / v9
    v11 = alpha + _total(v6 * v5, v1, 1, N) + _total(v10 * v9, v7, 1, M)
    v12 = alpha_p_p / mu_p_p
    v13 = v12 * mu_p_p
    v14 = lambda_p_p / v13
    v15 = v14 * v13
    v16 = 1 / beta
    v17 = (v11 + v15) * v16
    v18 = _total(v6 * (1 + v4), v1, 1, N)
    v19 = _total(v10, v7, 1, M)
    v20 = 1 + v18 + v19
    v21 = v20 + v14 * (1 + v12)
    v22 = v11 * v16
    v23 = lambda_p_p / v15
    v24 = K - 1
    v25 = _span(2, v24, axis=0)
    v26 = 1 + lambda_p_p * ((v20 + v22) * (_total(1, v25, 2, v24) / lambda_p_p))
    v27 = v26 + v18 + v19 + v23 * (v21 + v22) + (v11 + v23 * v15) * v16
    v28 = _when(K, 1, v17 * (1 / (v21 + v17)), v22 * (v23 * (1 / v27)))
    return v28 + 0 / _heaviside(v24)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_m_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,m}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v13 = alpha_p_p / (s + mu_p_p)
    v14 = s + v13 * s
    v15 = v13 * mu_p_p
    v16 = lambda_p_p / (v14 + v15)
    v17 = v16 * v15
    v18 = 1 / (s + beta)
    v19 = (v12 + v17) * v18
    v20 = _total(v7 * v5, v1, 1, N)
    v21 = s * _total(v11, v8, 1, M)
    v22 = s + v20 + v21
    v23 = v22 + v16 * v14
    v24 = v19 * (1 / (v23 + v19 * s))
    v25 = v12 * v18
    v26 = v25 * s
    v27 = v22 + v26
    v28 = 1 / (v27 + lambda_p_p)
    v29 = lambda_p_p * v28
    v30 = v23 + v26
    v31 = lambda_p_p * v29 ** (-2 + K) / (v30 + v17)
    v32 = (v12 + v31 * v17) * v18
    v33 = _span(2, K - 1, axis=0)
    v34 = lambda_p_p * (v27 * (_total(v29 ** (K - v33 - 1), v33, 2, K - 1) * v28))
    v35 = 1 / (s + v34 + v20 + v21 + v31 * v30 + v32 * s)
    v36 = K - m
    v37 = v25 * (v29 ** (v36 - 1) * (lambda_p_p * v35) * v28)
    v38 = _when(K, 1, v24, _when(m, K, v32 * v35, v37))
    v39 = v38 + 0 / _heaviside(m - 1)
    return v39 + 0 / _heaviside(v36)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_m_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,m}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _span(1, M, axis=0)
    v8 = v7 - 1
    v9 = _member(mu_j_p, v8)
    v10 = _member(lambda_j_p, v8) / v9
    v11 = alpha + _total(v6 * v5, v1, 1, N) + _total(v10 * v9, v7, 1, M)
    v12 = alpha_p_p / mu_p_p
    v13 = v12 * mu_p_p
    v14 = lambda_p_p / v13
    v15 = v14 * v13
    v16 = 1 / beta
    v17 = (v11 + v15) * v16
    v18 = _total(v6 * (1 + v4), v1, 1, N)
    v19 = _total(v10, v7, 1, M)
    v20 = 1 + v18 + v19
    v21 = v20 + v14 * (1 + v12)
    v22 = lambda_p_p / v15
    v23 = (v11 + v22 * v15) * v16
    v24 = v11 * v16
    v25 = _span(2, K - 1, axis=0)
    v26 = 1 / lambda_p_p
    v27 = 1 + lambda_p_p * ((v20 + v24) * (_total(1, v25, 2, K - 1) * v26)) + v18
    v28 = 1 / (v27 + v19 + v22 * (v21 + v24) + v23)
    v29 = _when(m, K, v23 * v28, v24 * (lambda_p_p * v28 * v26))
    v30 = _when(K, 1, v17 * (1 / (v21 + v17)), v29)
    v31 = v30 + 0 / _heaviside(m - 1)
    return v31 + 0 / _heaviside(K - m)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M)
    v13 = alpha_p_p / (s + mu_p_p)
    v14 = s + v13 * s
    v15 = v13 * mu_p_p
    v16 = lambda_p_p / (v14 + v15)
    v17 = v16 * v15
    v18 = 1 / (s + beta)
    v19 = (v12 + v17) * v18
    v20 = _total(v7 * v5, v1, 1, N)
    v21 = s * _total(v11, v8, 1, M)
    v22 = s + v20 + v21
    v23 = v22 + v16 * v14
    v24 = v12 * v18 * s
    v25 = v22 + v24
    v26 = 1 / (v25 + lambda_p_p)
    v27 = lambda_p_p * v26
    v28 = v23 + v24
    v29 = lambda_p_p * v27 ** (-2 + K) / (v28 + v17)
    v30 = (v12 + v29 * v17) * v18
    v31 = K - 1
    v32 = _span(2, v31, axis=0)
    v33 = lambda_p_p * (v25 * (_total(v27 ** (K - v32 - 1), v32, 2, v31) * v26))
    v34 = 1 / (s + v33 + v20 + v21 + v29 * v28 + v30 * s)
    v35 = _when(K, 1, v19 * (1 / (v23 + v19 * s)), v30 * v34)
    return v35 + 0 / _heaviside(v31)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_I_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{I,K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _span(1, M, axis=0)
    v8 = v7 - 1
    v9 = _member(mu_j_p, v8)
    v10 = _member(lambda_j_p, v8) / v9
    v11 = alpha + _total(v6 * v5, v1, 1, N) + _total(v10 * v9, v7, 1, M)
    v12 = alpha_p_p / mu_p_p
    v13 = v12 * mu_p_p
    v14 = lambda_p_p / v13
    v15 = v14 * v13
    v16 = 1 / beta
    v17 = (v11 + v15) * v16
    v18 = _total(v6 * (1 + v4), v1, 1, N)
    v19 = _total(v10, v7, 1, M)
    v20 = 1 + v18 + v19
    v21 = v20 + v14 * (1 + v12)
    v22 = lambda_p_p / v15
    v23 = (v11 + v22 * v15) * v16
    v24 = v11 * v16
    v25 = K - 1
    v26 = _span(2, v25, axis=0)
    v27 = 1 + lambda_p_p * ((v20 + v24) * (_total(1, v26, 2, v25) / lambda_p_p))
    v28 = v23 * (1 / (v27 + v18 + v19 + v22 * (v21 + v24) + v23))
    v29 = _when(K, 1, v17 * (1 / (v21 + v17)), v28)
    return v29 + 0 / _heaviside(v25)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_1_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / (s + _member(mu_j_p, v1))
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / (s + v5)
    v7 = s + v6 * s
    v8 = v6 * v5
    v9 = _member(lambda_i, v4) / (v7 + v8)
    v10 = _total(v9 * v7, v3, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / (s + v13)
    v15 = s * _total(v14, v11, 1, M)
    v16 = s + v10 + v15
    v17 = alpha_p_p / (s + mu_p_p)
    v18 = s + v17 * s
    v19 = v17 * mu_p_p
    v20 = lambda_p_p / (v18 + v19)
    v21 = v16 + v20 * v18
    v22 = alpha + _total(v9 * v8, v3, 1, N) + _total(v14 * v13, v11, 1, M)
    v23 = v20 * v19
    v24 = 1 / (s + beta)
    v25 = v22 * v24 * s
    v26 = v16 + v25
    v27 = 1 / (v26 + lambda_p_p)
    v28 = lambda_p_p * v27
    v29 = v21 + v25
    v30 = lambda_p_p * v28 ** (-2 + K) / (v29 + v23)
    v31 = K - 1
    v32 = _span(2, v31, axis=0)
    v33 = lambda_p_p * (v26 * (_total(v28 ** (K - v32 - 1), v32, 2, v31) * v27))
    v34 = s + v33 + v10 + v15 + v30 * v29
    v35 = v2 * (v30 * (1 / (v34 + (v22 + v30 * v23) * v24 * s)))
    v36 = _when(K, 1, v2 * (1 / (v21 + (v22 + v23) * v24 * s)), v35)
    v37 = v36 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)
    return v37 + 0 / _heaviside(v31)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_1_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / _member(mu_j_p, v1)
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / v5
    v7 = v6 * v5
    v8 = _member(lambda_i, v4) / v7
    v9 = _total(v8 * (1 + v6), v3, 1, N)
    v10 = _span(1, M, axis=0)
    v11 = v10 - 1
    v12 = _member(mu_j_p, v11)
    v13 = _member(lambda_j_p, v11) / v12
    v14 = _total(v13, v10, 1, M)
    v15 = 1 + v9 + v14
    v16 = alpha_p_p / mu_p_p
    v17 = v16 * mu_p_p
    v18 = lambda_p_p / v17
    v19 = v15 + v18 * (1 + v16)
    v20 = alpha + _total(v8 * v7, v3, 1, N) + _total(v13 * v12, v10, 1, M)
    v21 = v18 * v17
    v22 = 1 / beta
    v23 = v2 * (1 / (v19 + (v20 + v21) * v22))
    v24 = lambda_p_p / v21
    v25 = v20 * v22
    v26 = K - 1
    v27 = _span(2, v26, axis=0)
    v28 = 1 + lambda_p_p * ((v15 + v25) * (_total(1, v27, 2, v26) / lambda_p_p))
    v29 = v28 + v9 + v14 + v24 * (v19 + v25) + (v20 + v24 * v21) * v22
    v30 = _when(K, 1, v23, v2 * (v24 * (1 / v29)))
    v31 = v30 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)
    return v31 + 0 / _heaviside(v26)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_m_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,m}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / (s + _member(mu_j_p, v1))
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / (s + v5)
    v7 = s + v6 * s
    v8 = v6 * v5
    v9 = _member(lambda_i, v4) / (v7 + v8)
    v10 = _total(v9 * v7, v3, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / (s + v13)
    v15 = s * _total(v14, v11, 1, M)
    v16 = s + v10 + v15
    v17 = alpha_p_p / (s + mu_p_p)
    v18 = s + v17 * s
    v19 = v17 * mu_p_p
    v20 = lambda_p_p / (v18 + v19)
    v21 = v16 + v20 * v18
    v22 = alpha + _total(v9 * v8, v3, 1, N) + _total(v14 * v13, v11, 1, M)
    v23 = v20 * v19
    v24 = 1 / (s + beta)
    v25 = v2 * (1 / (v21 + (v22 + v23) * v24 * s))
    v26 = v22 * v24 * s
    v27 = v16 + v26
    v28 = 1 / (v27 + lambda_p_p)
    v29 = lambda_p_p * v28
    v30 = K - m
    v31 = _span(2, K - 1, axis=0)
    v32 = lambda_p_p * (v27 * (_total(v29 ** (K - v31 - 1), v31, 2, K - 1) * v28))
    v33 = v21 + v26
    v34 = lambda_p_p * v29 ** (-2 + K) / (v33 + v23)
    v35 = s + v32 + v10 + v15 + v34 * v33
    v36 = lambda_p_p * (1 / (v35 + (v22 + v34 * v23) * v24 * s))
    v37 = _when(K, 1, v25, v2 * (v29 ** (v30 - 1) * v36 * v28))
    v38 = v37 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)
    v39 = v38 + 0 / _heaviside(m - 1)
    return v39 + 0 / _heaviside(v30)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_m_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,m}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / _member(mu_j_p, v1)
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / v5
    v7 = v6 * v5
    v8 = _member(lambda_i, v4) / v7
    v9 = _total(v8 * (1 + v6), v3, 1, N)
    v10 = _span(1, M, axis=0)
    v11 = v10 - 1
    v12 = _member(mu_j_p, v11)
    v13 = _member(lambda_j_p, v11) / v12
    v14 = _total(v13, v10, 1, M)
    v15 = 1 + v9 + v14
    v16 = alpha_p_p / mu_p_p
    v17 = v16 * mu_p_p
    v18 = lambda_p_p / v17
    v19 = v15 + v18 * (1 + v16)
    v20 = alpha + _total(v8 * v7, v3, 1, N) + _total(v13 * v12, v10, 1, M)
    v21 = v18 * v17
    v22 = 1 / beta
    v23 = v20 * v22
    v24 = _span(2, K - 1, axis=0)
    v25 = 1 / lambda_p_p
    v26 = 1 + lambda_p_p * ((v15 + v23) * (_total(1, v24, 2, K - 1) * v25)) + v9
    v27 = lambda_p_p / v21
    v28 = v26 + v14 + v27 * (v19 + v23) + (v20 + v27 * v21) * v22
    v29 = v2 * (lambda_p_p * (1 / v28) * v25)
    v30 = _when(K, 1, v2 * (1 / (v19 + (v20 + v21) * v22)), v29)
    return v30 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / (s + _member(mu_j_p, v1))
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / (s + v5)
    v7 = s + v6 * s
    v8 = v6 * v5
    v9 = _member(lambda_i, v4) / (v7 + v8)
    v10 = _total(v9 * v7, v3, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / (s + v13)
    v15 = s * _total(v14, v11, 1, M)
    v16 = s + v10 + v15
    v17 = alpha_p_p / (s + mu_p_p)
    v18 = s + v17 * s
    v19 = v17 * mu_p_p
    v20 = lambda_p_p / (v18 + v19)
    v21 = v16 + v20 * v18
    v22 = alpha + _total(v9 * v8, v3, 1, N) + _total(v14 * v13, v11, 1, M)
    v23 = v20 * v19
    v24 = 1 / (s + beta)
    v25 = v22 * v24 * s
    v26 = v16 + v25
    v27 = 1 / (v26 + lambda_p_p)
    v28 = lambda_p_p * v27
    v29 = K - 1
    v30 = _span(2, v29, axis=0)
    v31 = lambda_p_p * (v26 * (_total(v28 ** (K - v30 - 1), v30, 2, v29) * v27))
    v32 = v21 + v25
    v33 = lambda_p_p * v28 ** (-2 + K) / (v32 + v23)
    v34 = s + v31 + v10 + v15 + v33 * v32
    v35 = v2 * (1 / (v34 + (v22 + v33 * v23) * v24 * s))
    v36 = _when(K, 1, v2 * (1 / (v21 + (v22 + v23) * v24 * s)), v35)
    v37 = v36 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)
    return v37 + 0 / _heaviside(v29)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "j": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_j_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    j,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_j,K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    j: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = j - 1
    v2 = _member(lambda_j_p, v1) / _member(mu_j_p, v1)
    v3 = _span(1, N, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_i, v4)
    v6 = _member(alpha_i_p, v4) / v5
    v7 = v6 * v5
    v8 = _member(lambda_i, v4) / v7
    v9 = _total(v8 * (1 + v6), v3, 1, N)
    v10 = _span(1, M, axis=0)
    v11 = v10 - 1
    v12 = _member(mu_j_p, v11)
    v13 = _member(lambda_j_p, v11) / v12
    v14 = _total(v13, v10, 1, M)
    v15 = 1 + v9 + v14
    v16 = alpha_p_p / mu_p_p
    v17 = v16 * mu_p_p
    v18 = lambda_p_p / v17
    v19 = v15 + v18 * (1 + v16)
    v20 = alpha + _total(v8 * v7, v3, 1, N) + _total(v13 * v12, v10, 1, M)
    v21 = v18 * v17
    v22 = 1 / beta
    v23 = v2 * (1 / (v19 + (v20 + v21) * v22))
    v24 = v20 * v22
    v25 = K - 1
    v26 = _span(2, v25, axis=0)
    v27 = 1 + lambda_p_p * ((v15 + v24) * (_total(1, v26, 2, v25) / lambda_p_p))
    v28 = lambda_p_p / v21
    v29 = v27 + v9 + v14 + v28 * (v19 + v24) + (v20 + v28 * v21) * v22
    v30 = _when(K, 1, v23, v2 * (1 / v29))
    v31 = v30 + 0 / _heaviside(v1) + 0 / _heaviside(M - j)
    return v31 + 0 / _heaviside(v25)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_1_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v24 * v26 * s
    v28 = v18 + v27
    v29 = 1 / (v28 + lambda_p_p)
    v30 = lambda_p_p * v29
    v31 = v23 + v27
    v32 = lambda_p_p * v30 ** (-2 + K) / (v31 + v25)
    v33 = K - 1
    v34 = _span(2, v33, axis=0)
    v35 = lambda_p_p * (v28 * (_total(v30 ** (K - v34 - 1), v34, 2, v33) * v29))
    v36 = s + v35 + v12 + v17 + v32 * v31
    v37 = v4 * (v32 * (1 / (v36 + (v24 + v32 * v25) * v26 * s)))
    v38 = _when(K, 1, v4 * (1 / (v23 + (v24 + v25) * v26 * s)), v37)
    v39 = v38 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v39 + 0 / _heaviside(v33)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_1_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(lambda_i, v1) / (_member(alpha_i_p, v1) / v2 * v2)
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(mu_i, v5)
    v7 = _member(alpha_i_p, v5) / v6
    v8 = v7 * v6
    v9 = _member(lambda_i, v5) / v8
    v10 = _total(v9 * (1 + v7), v4, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / v13
    v15 = _total(v14, v11, 1, M)
    v16 = 1 + v10 + v15
    v17 = alpha_p_p / mu_p_p
    v18 = v17 * mu_p_p
    v19 = lambda_p_p / v18
    v20 = v16 + v19 * (1 + v17)
    v21 = alpha + _total(v9 * v8, v4, 1, N) + _total(v14 * v13, v11, 1, M)
    v22 = v19 * v18
    v23 = 1 / beta
    v24 = v3 * (1 / (v20 + (v21 + v22) * v23))
    v25 = lambda_p_p / v22
    v26 = v21 * v23
    v27 = K - 1
    v28 = _span(2, v27, axis=0)
    v29 = 1 + lambda_p_p * ((v16 + v26) * (_total(1, v28, 2, v27) / lambda_p_p))
    v30 = v29 + v10 + v15 + v25 * (v20 + v26) + (v21 + v25 * v22) * v23
    v31 = _when(K, 1, v24, v3 * (v25 * (1 / v30)))
    v32 = v31 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v32 + 0 / _heaviside(v27)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_m_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,m}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v4 * (1 / (v23 + (v24 + v25) * v26 * s))
    v28 = v24 * v26 * s
    v29 = v18 + v28
    v30 = 1 / (v29 + lambda_p_p)
    v31 = lambda_p_p * v30
    v32 = K - m
    v33 = _span(2, K - 1, axis=0)
    v34 = lambda_p_p * (v29 * (_total(v31 ** (K - v33 - 1), v33, 2, K - 1) * v30))
    v35 = v23 + v28
    v36 = lambda_p_p * v31 ** (-2 + K) / (v35 + v25)
    v37 = s + v34 + v12 + v17 + v36 * v35
    v38 = lambda_p_p * (1 / (v37 + (v24 + v36 * v25) * v26 * s))
    v39 = _when(K, 1, v27, v4 * (v31 ** (v32 - 1) * v38 * v30))
    v40 = v39 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    v41 = v40 + 0 / _heaviside(m - 1)
    return v41 + 0 / _heaviside(v32)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_m_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,m}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(lambda_i, v1) / (_member(alpha_i_p, v1) / v2 * v2)
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(mu_i, v5)
    v7 = _member(alpha_i_p, v5) / v6
    v8 = v7 * v6
    v9 = _member(lambda_i, v5) / v8
    v10 = _total(v9 * (1 + v7), v4, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / v13
    v15 = _total(v14, v11, 1, M)
    v16 = 1 + v10 + v15
    v17 = alpha_p_p / mu_p_p
    v18 = v17 * mu_p_p
    v19 = lambda_p_p / v18
    v20 = v16 + v19 * (1 + v17)
    v21 = alpha + _total(v9 * v8, v4, 1, N) + _total(v14 * v13, v11, 1, M)
    v22 = v19 * v18
    v23 = 1 / beta
    v24 = v21 * v23
    v25 = _span(2, K - 1, axis=0)
    v26 = 1 / lambda_p_p
    v27 = 1 + lambda_p_p * ((v16 + v24) * (_total(1, v25, 2, K - 1) * v26)) + v10
    v28 = lambda_p_p / v22
    v29 = v27 + v15 + v28 * (v20 + v24) + (v21 + v28 * v22) * v23
    v30 = v3 * (lambda_p_p * (1 / v29) * v26)
    v31 = _when(K, 1, v3 * (1 / (v20 + (v21 + v22) * v23)), v30)
    return v31 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v24 * v26 * s
    v28 = v18 + v27
    v29 = 1 / (v28 + lambda_p_p)
    v30 = lambda_p_p * v29
    v31 = K - 1
    v32 = _span(2, v31, axis=0)
    v33 = lambda_p_p * (v28 * (_total(v30 ** (K - v32 - 1), v32, 2, v31) * v29))
    v34 = v23 + v27
    v35 = lambda_p_p * v30 ** (-2 + K) / (v34 + v25)
    v36 = s + v33 + v12 + v17 + v35 * v34
    v37 = v4 * (1 / (v36 + (v24 + v35 * v25) * v26 * s))
    v38 = _when(K, 1, v4 * (1 / (v23 + (v24 + v25) * v26 * s)), v37)
    v39 = v38 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v39 + 0 / _heaviside(v31)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_i_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_i,K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(lambda_i, v1) / (_member(alpha_i_p, v1) / v2 * v2)
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(mu_i, v5)
    v7 = _member(alpha_i_p, v5) / v6
    v8 = v7 * v6
    v9 = _member(lambda_i, v5) / v8
    v10 = _total(v9 * (1 + v7), v4, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / v13
    v15 = _total(v14, v11, 1, M)
    v16 = 1 + v10 + v15
    v17 = alpha_p_p / mu_p_p
    v18 = v17 * mu_p_p
    v19 = lambda_p_p / v18
    v20 = v16 + v19 * (1 + v17)
    v21 = alpha + _total(v9 * v8, v4, 1, N) + _total(v14 * v13, v11, 1, M)
    v22 = v19 * v18
    v23 = 1 / beta
    v24 = v3 * (1 / (v20 + (v21 + v22) * v23))
    v25 = v21 * v23
    v26 = K - 1
    v27 = _span(2, v26, axis=0)
    v28 = 1 + lambda_p_p * ((v16 + v25) * (_total(1, v27, 2, v26) / lambda_p_p))
    v29 = lambda_p_p / v22
    v30 = v28 + v10 + v15 + v29 * (v20 + v25) + (v21 + v29 * v22) * v23
    v31 = _when(K, 1, v24, v3 * (1 / v30))
    v32 = v31 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v32 + 0 / _heaviside(v26)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_1_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v3 * (v4 * (1 / (v23 + (v24 + v25) * v26 * s)))
    v28 = v24 * v26 * s
    v29 = v18 + v28
    v30 = 1 / (v29 + lambda_p_p)
    v31 = lambda_p_p * v30
    v32 = v23 + v28
    v33 = lambda_p_p * v31 ** (-2 + K) / (v32 + v25)
    v34 = K - 1
    v35 = _span(2, v34, axis=0)
    v36 = lambda_p_p * (v29 * (_total(v31 ** (K - v35 - 1), v35, 2, v34) * v30))
    v37 = s + v36 + v12 + v17 + v33 * v32
    v38 = v4 * (v33 * (1 / (v37 + (v24 + v33 * v25) * v26 * s)))
    v39 = _when(K, 1, v27, v3 * v38) + 0 / _heaviside(v1)
    return v39 + 0 / _heaviside(N - i) + 0 / _heaviside(v34)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_1_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / v2
    v4 = _member(lambda_i, v1) / (v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / v7
    v9 = v8 * v7
    v10 = _member(lambda_i, v6) / v9
    v11 = _total(v10 * (1 + v8), v5, 1, N)
    v12 = _span(1, M, axis=0)
    v13 = v12 - 1
    v14 = _member(mu_j_p, v13)
    v15 = _member(lambda_j_p, v13) / v14
    v16 = _total(v15, v12, 1, M)
    v17 = 1 + v11 + v16
    v18 = alpha_p_p / mu_p_p
    v19 = v18 * mu_p_p
    v20 = lambda_p_p / v19
    v21 = v17 + v20 * (1 + v18)
    v22 = alpha + _total(v10 * v9, v5, 1, N) + _total(v15 * v14, v12, 1, M)
    v23 = v20 * v19
    v24 = 1 / beta
    v25 = v3 * (v4 * (1 / (v21 + (v22 + v23) * v24)))
    v26 = lambda_p_p / v23
    v27 = v22 * v24
    v28 = K - 1
    v29 = _span(2, v28, axis=0)
    v30 = 1 + lambda_p_p * ((v17 + v27) * (_total(1, v29, 2, v28) / lambda_p_p))
    v31 = v30 + v11 + v16 + v26 * (v21 + v27) + (v22 + v26 * v23) * v24
    v32 = _when(K, 1, v25, v3 * (v4 * (v26 * (1 / v31))))
    v33 = v32 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v33 + 0 / _heaviside(v28)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "m": _index,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_m_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    m,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,m}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    m: a whole number
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v3 * (v4 * (1 / (v23 + (v24 + v25) * v26 * s)))
    v28 = v24 * v26 * s
    v29 = v18 + v28
    v30 = 1 / (v29 + lambda_p_p)
    v31 = lambda_p_p * v30
    v32 = K - m
    v33 = _span(2, K - 1, axis=0)
    v34 = lambda_p_p * (v29 * (_total(v31 ** (K - v33 - 1), v33, 2, K - 1) * v30))
    v35 = v23 + v28
    v36 = lambda_p_p * v31 ** (-2 + K) / (v35 + v25)
    v37 = s + v34 + v12 + v17 + v36 * v35
    v38 = lambda_p_p * (1 / (v37 + (v24 + v36 * v25) * v26 * s))
    v39 = _when(K, 1, v27, v3 * (v4 * (v31 ** (v32 - 1) * v38 * v30)))
    v40 = v39 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    v41 = v40 + 0 / _heaviside(m - 1)
    return v41 + 0 / _heaviside(v32)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_m_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,m}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / v2
    v4 = _member(lambda_i, v1) / (v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / v7
    v9 = v8 * v7
    v10 = _member(lambda_i, v6) / v9
    v11 = _total(v10 * (1 + v8), v5, 1, N)
    v12 = _span(1, M, axis=0)
    v13 = v12 - 1
    v14 = _member(mu_j_p, v13)
    v15 = _member(lambda_j_p, v13) / v14
    v16 = _total(v15, v12, 1, M)
    v17 = 1 + v11 + v16
    v18 = alpha_p_p / mu_p_p
    v19 = v18 * mu_p_p
    v20 = lambda_p_p / v19
    v21 = v17 + v20 * (1 + v18)
    v22 = alpha + _total(v10 * v9, v5, 1, N) + _total(v15 * v14, v12, 1, M)
    v23 = v20 * v19
    v24 = 1 / beta
    v25 = v22 * v24
    v26 = _span(2, K - 1, axis=0)
    v27 = 1 / lambda_p_p
    v28 = 1 + lambda_p_p * ((v17 + v25) * (_total(1, v26, 2, K - 1) * v27)) + v11
    v29 = lambda_p_p / v23
    v30 = v28 + v16 + v29 * (v21 + v25) + (v22 + v29 * v23) * v24
    v31 = v3 * (v4 * (lambda_p_p * (1 / v30) * v27))
    v32 = _when(K, 1, v3 * (v4 * (1 / (v21 + (v22 + v23) * v24))), v31)
    return v32 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / (s + v2)
    v4 = _member(lambda_i, v1) / (s + v3 * s + v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = alpha_p_p / (s + mu_p_p)
    v20 = s + v19 * s
    v21 = v19 * mu_p_p
    v22 = lambda_p_p / (v20 + v21)
    v23 = v18 + v22 * v20
    v24 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v25 = v22 * v21
    v26 = 1 / (s + beta)
    v27 = v24 * v26 * s
    v28 = v18 + v27
    v29 = 1 / (v28 + lambda_p_p)
    v30 = lambda_p_p * v29
    v31 = K - 1
    v32 = _span(2, v31, axis=0)
    v33 = lambda_p_p * (v28 * (_total(v30 ** (K - v32 - 1), v32, 2, v31) * v29))
    v34 = v23 + v27
    v35 = lambda_p_p * v30 ** (-2 + K) / (v34 + v25)
    v36 = s + v33 + v12 + v17 + v35 * v34
    v37 = v3 * (v4 * (1 / (v36 + (v24 + v35 * v25) * v26 * s)))
    v38 = _when(K, 1, v3 * (v4 * (1 / (v23 + (v24 + v25) * v26 * s))), v37)
    v39 = v38 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v39 + 0 / _heaviside(v31)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "i": _index,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_r_i_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    i,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{r_i,K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    i: a whole number
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = i - 1
    v2 = _member(mu_i, v1)
    v3 = _member(alpha_i_p, v1) / v2
    v4 = _member(lambda_i, v1) / (v3 * v2)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / v7
    v9 = v8 * v7
    v10 = _member(lambda_i, v6) / v9
    v11 = _total(v10 * (1 + v8), v5, 1, N)
    v12 = _span(1, M, axis=0)
    v13 = v12 - 1
    v14 = _member(mu_j_p, v13)
    v15 = _member(lambda_j_p, v13) / v14
    v16 = _total(v15, v12, 1, M)
    v17 = 1 + v11 + v16
    v18 = alpha_p_p / mu_p_p
    v19 = v18 * mu_p_p
    v20 = lambda_p_p / v19
    v21 = v17 + v20 * (1 + v18)
    v22 = alpha + _total(v10 * v9, v5, 1, N) + _total(v15 * v14, v12, 1, M)
    v23 = v20 * v19
    v24 = 1 / beta
    v25 = v3 * (v4 * (1 / (v21 + (v22 + v23) * v24)))
    v26 = v22 * v24
    v27 = K - 1
    v28 = _span(2, v27, axis=0)
    v29 = 1 + lambda_p_p * ((v17 + v26) * (_total(1, v28, 2, v27) / lambda_p_p))
    v30 = lambda_p_p / v23
    v31 = v29 + v11 + v16 + v30 * (v21 + v26) + (v22 + v30 * v23) * v24
    v32 = _when(K, 1, v25, v3 * (v4 * (1 / v31)))
    v33 = v32 + 0 / _heaviside(v1) + 0 / _heaviside(N - i)
    return v33 + 0 / _heaviside(v27)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = alpha_p_p / (s + mu_p_p)
    v2 = s + v1 * s
    v3 = v1 * mu_p_p
    v4 = lambda_p_p / (v2 + v3)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = v18 + v4 * v2
    v20 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v21 = v4 * v3
    v22 = 1 / (s + beta)
    v23 = v20 * v22 * s
    v24 = v18 + v23
    v25 = 1 / (v24 + lambda_p_p)
    v26 = lambda_p_p * v25
    v27 = v19 + v23
    v28 = lambda_p_p * v26 ** (-2 + K) / (v27 + v21)
    v29 = _span(2, K - 1, axis=0)
    v30 = lambda_p_p * (v24 * (_total(v26 ** (K - v29 - 1), v29, 2, K - 1) * v25))
    v31 = s + v30 + v12 + v17 + v28 * v27
    v32 = v4 * (v28 * (1 / (v31 + (v20 + v28 * v21) * v22 * s)))
    return _when(K, 1, v4 * (1 / (v19 + (v20 + v21) * v22 * s)), v32)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_w_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{w_K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = alpha_p_p / mu_p_p
    v2 = v1 * mu_p_p
    v3 = lambda_p_p / v2
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(mu_i, v5)
    v7 = _member(alpha_i_p, v5) / v6
    v8 = v7 * v6
    v9 = _member(lambda_i, v5) / v8
    v10 = _total(v9 * (1 + v7), v4, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / v13
    v15 = _total(v14, v11, 1, M)
    v16 = 1 + v10 + v15
    v17 = v16 + v3 * (1 + v1)
    v18 = alpha + _total(v9 * v8, v4, 1, N) + _total(v14 * v13, v11, 1, M)
    v19 = v3 * v2
    v20 = 1 / beta
    v21 = v3 * (1 / (v17 + (v18 + v19) * v20))
    v22 = lambda_p_p / v19
    v23 = v18 * v20
    v24 = _span(2, K - 1, axis=0)
    v25 = 1 + lambda_p_p * ((v16 + v23) * (_total(1, v24, 2, K - 1) / lambda_p_p))
    v26 = v25 + v10 + v15 + v22 * (v17 + v23) + (v18 + v22 * v19) * v20
    return _when(K, 1, v21, v3 * (v22 * (1 / v26)))


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_K_laplace(
    *,
    s,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_K}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = alpha_p_p / (s + mu_p_p)
    v2 = s + v1 * s
    v3 = v1 * mu_p_p
    v4 = lambda_p_p / (v2 + v3)
    v5 = _span(1, N, axis=0)
    v6 = v5 - 1
    v7 = _member(mu_i, v6)
    v8 = _member(alpha_i_p, v6) / (s + v7)
    v9 = s + v8 * s
    v10 = v8 * v7
    v11 = _member(lambda_i, v6) / (v9 + v10)
    v12 = _total(v11 * v9, v5, 1, N)
    v13 = _span(1, M, axis=0)
    v14 = v13 - 1
    v15 = _member(mu_j_p, v14)
    v16 = _member(lambda_j_p, v14) / (s + v15)
    v17 = s * _total(v16, v13, 1, M)
    v18 = s + v12 + v17
    v19 = v18 + v4 * v2
    v20 = alpha + _total(v11 * v10, v5, 1, N) + _total(v16 * v15, v13, 1, M)
    v21 = v4 * v3
    v22 = 1 / (s + beta)
    v23 = v1 * (v4 * (1 / (v19 + (v20 + v21) * v22 * s)))
    v24 = v20 * v22 * s
    v25 = v18 + v24
    v26 = 1 / (v25 + lambda_p_p)
    v27 = lambda_p_p * v26
    v28 = v19 + v24
    v29 = lambda_p_p * v27 ** (-2 + K) / (v28 + v21)
    v30 = _span(2, K - 1, axis=0)
    v31 = lambda_p_p * (v25 * (_total(v27 ** (K - v30 - 1), v30, 2, K - 1) * v26))
    v32 = s + v31 + v12 + v17 + v29 * v28
    v33 = v4 * (v29 * (1 / (v32 + (v20 + v29 * v21) * v22 * s)))
    return _when(K, 1, v23, v1 * v33)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def P_R_K_inf(
    *,
    K,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """P_{R_K}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = alpha_p_p / mu_p_p
    v2 = v1 * mu_p_p
    v3 = lambda_p_p / v2
    v4 = _span(1, N, axis=0)
    v5 = v4 - 1
    v6 = _member(mu_i, v5)
    v7 = _member(alpha_i_p, v5) / v6
    v8 = v7 * v6
    v9 = _member(lambda_i, v5) / v8
    v10 = _total(v9 * (1 + v7), v4, 1, N)
    v11 = _span(1, M, axis=0)
    v12 = v11 - 1
    v13 = _member(mu_j_p, v12)
    v14 = _member(lambda_j_p, v12) / v13
    v15 = _total(v14, v11, 1, M)
    v16 = 1 + v10 + v15
    v17 = v16 + v3 * (1 + v1)
    v18 = alpha + _total(v9 * v8, v4, 1, N) + _total(v14 * v13, v11, 1, M)
    v19 = v3 * v2
    v20 = 1 / beta
    v21 = v1 * (v3 * (1 / (v17 + (v18 + v19) * v20)))
    v22 = lambda_p_p / v19
    v23 = v18 * v20
    v24 = _span(2, K - 1, axis=0)
    v25 = 1 + lambda_p_p * ((v16 + v23) * (_total(1, v24, 2, K - 1) / lambda_p_p))
    v26 = v25 + v10 + v15 + v22 * (v17 + v23) + (v18 + v22 * v19) * v20
    return _when(K, 1, v21, v1 * (v3 * (v22 * (1 / v26))))


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def mttf_a(
    *,
    K,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """mttf: the mean time to the first failure.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = v2 + lambda_p_p
    v4 = 1 / v3
    v5 = lambda_p_p * v4
    v6 = lambda_p_p * v5 ** (-2 + K) * v4
    v7 = _span(2, K - 1, axis=0)
    v8 = v5 ** (K - v7 - 1)
    v9 = v2 + lambda_p_p * (v2 * (_total(v8, v7, 2, K - 1) * v4)) + v6 * v3
    v10 = 1 / v9
    v11 = v6 * v10 + _total(v8 * (lambda_p_p * v10) * v4, v7, 2, K - 1) + v10
    return _when(K, 1, v4, v11)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def variance_a(
    *,
    K,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """variance: the variance of the time to the first failure.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = v2 + lambda_p_p
    v4 = 1 / (v3 * v3)
    v5 = 1 / v3
    v6 = lambda_p_p * v5
    v7 = -2 + K
    v8 = lambda_p_p * v6 ** v7
    v9 = v8 * v5
    v10 = _span(2, K - 1, axis=0)
    v11 = K - v10
    v12 = v11 - 1
    v13 = lambda_p_p * v4
    v14 = v12 * v13 * v6 ** (v11 - 2)
    v15 = v6 ** v12
    v16 = _total(v15, v10, 2, K - 1)
    v17 = v16 * v5
    v18 = lambda_p_p * (v2 * (_total(-v14, v10, 2, K - 1) * v5 - v4 * v16) + v17)
    v19 = lambda_p_p * (v7 * v13 * v6 ** (-3 + K)) * v5
    v20 = -v8 * v4 - v19
    v21 = v2 + lambda_p_p * (v2 * v17) + v9 * v3
    v22 = (1 + v18 + v9 + v20 * v3) / (v21 * v21)
    v23 = 1 / v21
    v24 = -v15 * (lambda_p_p * v22) * v5
    v25 = lambda_p_p * v23
    v26 = _total(v24 + (-v15 * v4 - v14 * v5) * v25, v10, 2, K - 1)
    v27 = v9 * v23 + _total(v15 * v25 * v5, v10, 2, K - 1) + v23
    v28 = -2 * (-v9 * v22 + v20 * v23 + v26 - v22) - v27 * v27
    return _when(K, 1, 2 * v4 - v5 * v5, v28)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def frequency_a(
    *,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """frequency: failures per unit time in the long run.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3 * v3
    v5 = _total(_member(lambda_i, v2) / v4 * v4, v1, 1, N)
    v6 = 1 / (v5 + lambda_p_p)
    v7 = 1 / mu_p_p
    v8 = 0 + 0 * v6 + 0 * v7
    v9 = alpha_p_p * v7 * mu_p_p
    v10 = lambda_p_p / v9 * v9 + v5
    v11 = 1 / v10
    v12 = v8 + 0 * (mu_p_p / alpha_p_p) + 0 * v11
    v13 = lambda_p_p * v6
    v14 = _span(2, K - 1, axis=0)
    v15 = lambda_p_p * (v5 * (_total(v13 ** (K - v14 - 1), v14, 2, K - 1) * v6))
    v16 = v15 + v5 + lambda_p_p * v13 ** (-2 + K) * v11 * v10
    return v12 + 0 / v16


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_laplace_a(
    *,
    s,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = s + v8
    v10 = 1 / s
    v11 = _total(v7 * v6, v1, 1, N) * v10
    v12 = v11 * s
    v13 = v9 + v12
    v14 = mu_p_p * v10
    v15 = s + v14 * s
    v16 = alpha_p_p / v15
    v17 = s + v16 * v15
    v18 = lambda_p_p / v17
    v19 = v18 * v17
    v20 = 1 / (v13 + v19)
    v21 = v20 + (v14 * (v16 * (v18 * v20)) + v11 * v20)
    v22 = 1 / (v13 + lambda_p_p)
    v23 = lambda_p_p * v22
    v24 = v9 + v19 + v12
    v25 = lambda_p_p * v23 ** (-2 + K) / v24
    v26 = _span(2, K - 1, axis=0)
    v27 = v23 ** (K - v26 - 1)
    v28 = s + lambda_p_p * (v13 * (_total(v27, v26, 2, K - 1) * v22)) + v8 + v12
    v29 = 1 / (v28 + v25 * v24)
    v30 = v25 * v29
    v31 = v27 * (lambda_p_p * v29) * v22
    v32 = v30 + _total(v31, v26, 2, K - 1) + v29 + v11 * v30 + _total(v11 * v31, v26, 2, K - 1)
    return _when(K, 1, v21, v32 + (v14 * (v16 * (v18 * v30)) + v11 * v29))


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_inf_a(
    *,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3 * v3
    v5 = _total(_member(lambda_i, v2) / v4 * v4, v1, 1, N)
    v6 = 1 / (v5 + lambda_p_p)
    v7 = lambda_p_p * v6
    v8 = alpha_p_p / mu_p_p
    v9 = v8 * mu_p_p
    v10 = lambda_p_p / v9
    v11 = v10 * v9 + v5
    v12 = lambda_p_p * v7 ** (-2 + K) / v11
    v13 = _span(2, K - 1, axis=0)
    v14 = v7 ** (K - v13 - 1)
    v15 = lambda_p_p * (v5 * (_total(v14, v13, 2, K - 1) * v6)) + v5 + v12 * v11
    v16 = 1 / v15
    v17 = v12 * v16
    v18 = v5 * v17 + _total(v5 * (v14 * (lambda_p_p * v16) * v6), v13, 2, K - 1)
    return v18 + (mu_p_p * (v8 * (v10 * v17)) + v5 * v16)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=2,
)
def unavailability_laplace_a(
    *,
    s,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = s + v8
    v10 = 1 / s
    v11 = _total(v7 * v6, v1, 1, N) * v10 * s
    v12 = v9 + v11
    v13 = s + mu_p_p * v10 * s
    v14 = alpha_p_p / v13
    v15 = s + v14 * v13
    v16 = lambda_p_p / v15
    v17 = v16 * v15
    v18 = 1 / (v12 + v17)
    v19 = v7 * v18
    v20 = v16 * v18
    v21 = _total(v19, v1, 1, N) + _total(v4 * v19, v1, 1, N) + v20 + v14 * v20
    v22 = 1 / (v12 + lambda_p_p)
    v23 = lambda_p_p * v22
    v24 = v9 + v17 + v11
    v25 = lambda_p_p * v23 ** (-2 + K) / v24
    v26 = K - 1
    v27 = _span(2, v26, axis=0)
    v28 = v23 ** (K - v27 - 1)
    v29 = s + lambda_p_p * (v12 * (_total(v28, v27, 2, v26) * v22)) + v8 + v11
    v30 = 1 / (v29 + v25 * v24)
    v31 = v25 * v30
    v32 = v7 * v31
    v33 = lambda_p_p * v30
    v34 = v7 * v30
    v35 = _total(v32, v1, 1, N) + _total(v28 * v33 * v22, v27, 2, v26) * _total(v7, v1, 1, N) + _total(v34, v1, 1, N)
    v36 = _span(2, v26, axis=1)
    v37 = v4 * _total(v7 * (v23 ** (K - v36 - 1) * v33 * v22), v36, 2, v26)
    v38 = v16 * v31
    v39 = v35 + _total(v4 * v32, v1, 1, N) + _total(v37, v1, 1, N) + _total(v4 * v34, v1, 1, N) + v38
    return _when(K, 1, v21, v39 + v14 * v38)


@_Broadcast(
    {
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def unavailability_inf_a(
    *,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3 * v3
    v5 = _total(_member(lambda_i, v2) / v4 * v4, v1, 1, N)
    v6 = 1 / (v5 + lambda_p_p)
    v7 = 1 / mu_p_p
    v8 = 0 + 0 * v6 + 0 * v7
    v9 = alpha_p_p * v7 * mu_p_p
    v10 = lambda_p_p / v9 * v9 + v5
    v11 = 1 / v10
    v12 = v8 + 0 * (mu_p_p / alpha_p_p) + 0 * v11
    v13 = lambda_p_p * v6
    v14 = _span(2, K - 1, axis=0)
    v15 = lambda_p_p * (v5 * (_total(v13 ** (K - v14 - 1), v14, 2, K - 1) * v6))
    v16 = v15 + v5 + lambda_p_p * v13 ** (-2 + K) * v11 * v10
    return v12 + 0 / v16


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def reliability_laplace_a(
    *,
    s,
    K,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = v2 + s
    v4 = v3 + lambda_p_p
    v5 = 1 / v4
    v6 = lambda_p_p * v5
    v7 = lambda_p_p * v6 ** (-2 + K) * v5
    v8 = _span(2, K - 1, axis=0)
    v9 = v6 ** (K - v8 - 1)
    v10 = v3 + lambda_p_p * (v3 * (_total(v9, v8, 2, K - 1) * v5)) + v7 * v4
    v11 = 1 / v10
    v12 = v7 * v11 + _total(v9 * (lambda_p_p * v11) * v5, v8, 2, K - 1) + v11
    return _when(K, 1, 1 / (lambda_p_p + v2 + s), v12)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def unreliability_laplace_a(
    *,
    s,
    K,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = 1 / (lambda_p_p + v2 + s)
    v4 = 1 / s
    v5 = v2 + s
    v6 = v5 + lambda_p_p
    v7 = 1 / v6
    v8 = lambda_p_p * v7
    v9 = lambda_p_p * v8 ** (-2 + K) * v7
    v10 = _span(2, K - 1, axis=0)
    v11 = v8 ** (K - v10 - 1)
    v12 = v5 + lambda_p_p * (v5 * (_total(v11, v10, 2, K - 1) * v7)) + v9 * v6
    v13 = 1 / v12
    v14 = v9 * v13
    v15 = v2 * _total(v11 * (lambda_p_p * v13) * v7, v10, 2, K - 1)
    v16 = (lambda_p_p * v14 + v2 * v14 + v15 + v2 * v13) * v4
    return _when(K, 1, (lambda_p_p * v3 + v2 * v3) * v4, v16)


@_Broadcast(
    {
        "s": _laplace,
        "K": _integer,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def uptime_laplace_a(
    *,
    s,
    K,
    alpha_i_p,
    alpha_p_p,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case a: lambda_j' = 0; mu_j' = 0; alpha = 0; beta = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _total(v7 * v5, v1, 1, N)
    v9 = s + v8
    v10 = 1 / s
    v11 = _total(v7 * v6, v1, 1, N) * v10
    v12 = v11 * s
    v13 = v9 + v12
    v14 = mu_p_p * v10
    v15 = s + v14 * s
    v16 = alpha_p_p / v15
    v17 = s + v16 * v15
    v18 = lambda_p_p / v17
    v19 = v18 * v17
    v20 = 1 / (v13 + v19)
    v21 = (v20 + (v14 * (v16 * (v18 * v20)) + v11 * v20)) * v10
    v22 = 1 / (v13 + lambda_p_p)
    v23 = lambda_p_p * v22
    v24 = v9 + v19 + v12
    v25 = lambda_p_p * v23 ** (-2 + K) / v24
    v26 = _span(2, K - 1, axis=0)
    v27 = v23 ** (K - v26 - 1)
    v28 = s + lambda_p_p * (v13 * (_total(v27, v26, 2, K - 1) * v22)) + v8 + v12
    v29 = 1 / (v28 + v25 * v24)
    v30 = v25 * v29
    v31 = v27 * (lambda_p_p * v29) * v22
    v32 = v30 + _total(v31, v26, 2, K - 1) + v29 + v11 * v30 + _total(v11 * v31, v26, 2, K - 1)
    return _when(K, 1, v21, (v32 + (v14 * (v16 * (v18 * v30)) + v11 * v29)) * v10)


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mttf_b(
    *,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """mttf: the mean time to the first failure.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = 1 / (lambda_p_p + _total(_member(lambda_i, v1 - 1), v1, 1, N))
    v3 = _span(1, M, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_j_p, v4)
    v6 = _member(lambda_j_p, v4) / v5
    v7 = v2 + (alpha + _total(v6 * v5, v3, 1, M)) / beta * v2
    return v7 + _total(v6 * v2, v3, 1, M)


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def variance_b(
    *,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """variance: the variance of the time to the first failure.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, M, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_j_p, v2)
    v4 = _member(mu_j_p, v2)
    v5 = v3 / v4
    v6 = alpha + _total(v5 * v4, v1, 1, M)
    v7 = 1 / beta
    v8 = v6 * v7
    v9 = _span(1, N, axis=0)
    v10 = lambda_p_p + _total(_member(lambda_i, v9 - 1), v9, 1, N)
    v11 = (1 + _total(v5, v1, 1, M) + v8) / (v10 * v10)
    v12 = v3 * (1 / (v4 * v4))
    v13 = -v6 * (1 / (beta * beta)) + _total(-v12 * v4, v1, 1, M) * v7
    v14 = 1 / v10
    v15 = -v11 + (-v8 * v11 + v13 * v14)
    v16 = v14 + v8 * v14 + _total(v5 * v14, v1, 1, M)
    return -2 * (v15 + _total(-v5 * v11 - v12 * v14, v1, 1, M)) - v16 * v16


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def frequency_b(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """frequency: failures per unit time in the long run.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = 1 + _total(v7 * (1 + v5), v1, 1, N) + _total(v11, v8, 1, M)
    v13 = alpha_p_p / mu_p_p
    v14 = v13 * mu_p_p
    v15 = lambda_p_p / v14
    v16 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v17 = 1 / (v12 + v15 * (1 + v13) + v16 / beta)
    return lambda_p_p * v17 + _total(v3, v1, 1, N) * v17


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mut_b(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mut: the mean up time in the long run.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = 1 + _total(v7 * (1 + v5), v1, 1, N) + _total(v11, v8, 1, M)
    v13 = alpha_p_p / mu_p_p
    v14 = v13 * mu_p_p
    v15 = lambda_p_p / v14
    v16 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v17 = v16 / beta
    v18 = 1 / (v12 + v15 * (1 + v13) + v17)
    v19 = lambda_p_p * v18 + _total(v3, v1, 1, N) * v18
    return (v18 + v17 * v18 + _total(v11 * v18, v8, 1, M)) / v19


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def mdt_b(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mdt: the mean down time in the long run.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / v10
    v12 = 1 + _total(v7 * (1 + v5), v1, 1, N) + _total(v11, v8, 1, M)
    v13 = alpha_p_p / mu_p_p
    v14 = v13 * mu_p_p
    v15 = lambda_p_p / v14
    v16 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v17 = 1 / (v12 + v15 * (1 + v13) + v16 / beta)
    v18 = v7 * v17
    v19 = v15 * v17
    v20 = _total(v18, v1, 1, N) + _total(v5 * v18, v1, 1, N) + v19 + v13 * v19
    return v20 / (lambda_p_p * v17 + _total(v3, v1, 1, N) * v17)


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def availability_laplace_b(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case b: K = 1.

    s: the Laplace variable, real or complex
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha_p_p / (s + mu_p_p)
    v13 = s + v12 * s
    v14 = v12 * mu_p_p
    v15 = lambda_p_p / (v13 + v14)
    v16 = s + _total(v7 * v5, v1, 1, N) + s * _total(v11, v8, 1, M) + v15 * v13
    v17 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v18 = v17 / (s + beta)
    v19 = 1 / (v16 + v18 * s)
    return v19 + v18 * v19 + _total(v11 * v19, v8, 1, M)


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def availability_inf_b(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _span(1, M, axis=0)
    v8 = v7 - 1
    v9 = _member(mu_j_p, v8)
    v10 = _member(lambda_j_p, v8) / v9
    v11 = 1 + _total(v6 * (1 + v4), v1, 1, N) + _total(v10, v7, 1, M)
    v12 = alpha_p_p / mu_p_p
    v13 = v12 * mu_p_p
    v14 = lambda_p_p / v13
    v15 = alpha + _total(v6 * v5, v1, 1, N) + _total(v10 * v9, v7, 1, M) + v14 * v13
    v16 = v15 / beta
    v17 = 1 / (v11 + v14 * (1 + v12) + v16)
    return v17 + v16 * v17 + _total(v10 * v17, v7, 1, M)


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def unavailability_laplace_b(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case b: K = 1.

    s: the Laplace variable, real or complex
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha_p_p / (s + mu_p_p)
    v13 = s + v12 * s
    v14 = v12 * mu_p_p
    v15 = lambda_p_p / (v13 + v14)
    v16 = s + _total(v7 * v5, v1, 1, N) + s * _total(v11, v8, 1, M) + v15 * v13
    v17 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v18 = 1 / (v16 + v17 / (s + beta) * s)
    v19 = v7 * v18
    v20 = v15 * v18
    return _total(v19, v1, 1, N) + _total(v4 * v19, v1, 1, N) + v20 + v12 * v20


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def unavailability_inf_b(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case b: K = 1.

    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = _span(1, M, axis=0)
    v8 = v7 - 1
    v9 = _member(mu_j_p, v8)
    v10 = _member(lambda_j_p, v8) / v9
    v11 = 1 + _total(v6 * (1 + v4), v1, 1, N) + _total(v10, v7, 1, M)
    v12 = alpha_p_p / mu_p_p
    v13 = v12 * mu_p_p
    v14 = lambda_p_p / v13
    v15 = alpha + _total(v6 * v5, v1, 1, N) + _total(v10 * v9, v7, 1, M) + v14 * v13
    v16 = 1 / (v11 + v14 * (1 + v12) + v15 / beta)
    v17 = v6 * v16
    v18 = v14 * v16
    return _total(v17, v1, 1, N) + _total(v4 * v17, v1, 1, N) + v18 + v12 * v18


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def reliability_laplace_b(
    *,
    s,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case b: K = 1.

    s: the Laplace variable, real or complex
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = lambda_p_p + _total(_member(lambda_i, v1 - 1), v1, 1, N) + s
    v3 = _span(1, M, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_j_p, v4)
    v6 = _member(lambda_j_p, v4) / (s + v5)
    v7 = (alpha + _total(v6 * v5, v3, 1, M)) / (s + beta)
    v8 = 1 / (v2 + s * _total(v6, v3, 1, M) + v7 * s)
    return v8 + v7 * v8 + _total(v6 * v8, v3, 1, M)


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def unreliability_laplace_b(
    *,
    s,
    alpha,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_j_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case b: K = 1.

    s: the Laplace variable, real or complex
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = _span(1, M, axis=0)
    v4 = v3 - 1
    v5 = _member(mu_j_p, v4)
    v6 = _member(lambda_j_p, v4) / (s + v5)
    v7 = (alpha + _total(v6 * v5, v3, 1, M)) / (s + beta) * s
    v8 = 1 / (lambda_p_p + v2 + s + s * _total(v6, v3, 1, M) + v7)
    return (lambda_p_p * v8 + v2 * v8) / s


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_j_p": _Family(_positive, lambda M: M),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_j_p": _Family(_positive, lambda M: M),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["M", "N"],
    depth=1,
)
def uptime_laplace_b(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_j_p,
    lambda_p_p,
    mu_i,
    mu_j_p,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case b: K = 1.

    s: the Laplace variable, real or complex
    M: a whole number, 1 or more; may be left out where the length of a family gives it
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_j_p: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_j_p: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = _span(1, M, axis=0)
    v9 = v8 - 1
    v10 = _member(mu_j_p, v9)
    v11 = _member(lambda_j_p, v9) / (s + v10)
    v12 = alpha_p_p / (s + mu_p_p)
    v13 = s + v12 * s
    v14 = v12 * mu_p_p
    v15 = lambda_p_p / (v13 + v14)
    v16 = s + _total(v7 * v5, v1, 1, N) + s * _total(v11, v8, 1, M) + v15 * v13
    v17 = alpha + _total(v7 * v6, v1, 1, N) + _total(v11 * v10, v8, 1, M) + v15 * v14
    v18 = v17 / (s + beta)
    v19 = 1 / (v16 + v18 * s)
    return (v19 + v18 * v19 + _total(v11 * v19, v8, 1, M)) / s


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def mttf_c(
    *,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """mttf: the mean time to the first failure.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = 1 / (lambda_p_p + _total(_member(lambda_i, v1 - 1), v1, 1, N))
    return v2 + alpha / beta * v2


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def variance_c(
    *,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """variance: the variance of the time to the first failure.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = alpha / beta
    v2 = _span(1, N, axis=0)
    v3 = lambda_p_p + _total(_member(lambda_i, v2 - 1), v2, 1, N)
    v4 = (1 + v1) / (v3 * v3)
    v5 = 1 / v3
    v6 = -v1 * v4 - alpha * (1 / (beta * beta)) * v5
    v7 = v5 + v1 * v5
    return -2 * (-v4 + v6) - v7 * v7


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def frequency_c(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """frequency: failures per unit time in the long run.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = alpha_p_p / mu_p_p
    v9 = v8 * mu_p_p
    v10 = lambda_p_p / v9
    v11 = 1 + _total(v7 * (1 + v5), v1, 1, N) + v10 * (1 + v8)
    v12 = v11 + (alpha + _total(v7 * v6, v1, 1, N) + v10 * v9) / beta
    v13 = 1 / v12
    return lambda_p_p * v13 + _total(v3, v1, 1, N) * v13


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def mut_c(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mut: the mean up time in the long run.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = alpha_p_p / mu_p_p
    v9 = v8 * mu_p_p
    v10 = lambda_p_p / v9
    v11 = (alpha + _total(v7 * v6, v1, 1, N) + v10 * v9) / beta
    v12 = 1 + _total(v7 * (1 + v5), v1, 1, N) + v10 * (1 + v8) + v11
    v13 = 1 / v12
    return (v13 + v11 * v13) / (lambda_p_p * v13 + _total(v3, v1, 1, N) * v13)


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def mdt_c(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """mdt: the mean down time in the long run.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(lambda_i, v2)
    v4 = _member(mu_i, v2)
    v5 = _member(alpha_i_p, v2) / v4
    v6 = v5 * v4
    v7 = v3 / v6
    v8 = alpha_p_p / mu_p_p
    v9 = v8 * mu_p_p
    v10 = lambda_p_p / v9
    v11 = 1 + _total(v7 * (1 + v5), v1, 1, N) + v10 * (1 + v8)
    v12 = v11 + (alpha + _total(v7 * v6, v1, 1, N) + v10 * v9) / beta
    v13 = 1 / v12
    v14 = v7 * v13
    v15 = v10 * v13
    v16 = _total(v14, v1, 1, N) + _total(v5 * v14, v1, 1, N) + v15 + v8 * v15
    return v16 / (lambda_p_p * v13 + _total(v3, v1, 1, N) * v13)


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_laplace_c(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = alpha_p_p / (s + mu_p_p)
    v9 = s + v8 * s
    v10 = v8 * mu_p_p
    v11 = lambda_p_p / (v9 + v10)
    v12 = (alpha + _total(v7 * v6, v1, 1, N) + v11 * v10) / (s + beta)
    v13 = 1 / (s + _total(v7 * v5, v1, 1, N) + v11 * v9 + v12 * s)
    return v13 + v12 * v13


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def availability_inf_c(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """availability(inf): the probability that the system is up, in the long run.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = alpha_p_p / mu_p_p
    v8 = v7 * mu_p_p
    v9 = lambda_p_p / v8
    v10 = (alpha + _total(v6 * v5, v1, 1, N) + v9 * v8) / beta
    v11 = 1 + _total(v6 * (1 + v4), v1, 1, N) + v9 * (1 + v7) + v10
    v12 = 1 / v11
    return v12 + v10 * v12


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def unavailability_laplace_c(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = alpha_p_p / (s + mu_p_p)
    v9 = s + v8 * s
    v10 = v8 * mu_p_p
    v11 = lambda_p_p / (v9 + v10)
    v12 = (alpha + _total(v7 * v6, v1, 1, N) + v11 * v10) / (s + beta) * s
    v13 = 1 / (s + _total(v7 * v5, v1, 1, N) + v11 * v9 + v12)
    v14 = v7 * v13
    v15 = v11 * v13
    return _total(v14, v1, 1, N) + _total(v4 * v14, v1, 1, N) + v15 + v8 * v15


@_Broadcast(
    {
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def unavailability_inf_c(
    *,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / v3
    v5 = v4 * v3
    v6 = _member(lambda_i, v2) / v5
    v7 = alpha_p_p / mu_p_p
    v8 = v7 * mu_p_p
    v9 = lambda_p_p / v8
    v10 = 1 + _total(v6 * (1 + v4), v1, 1, N) + v9 * (1 + v7)
    v11 = v10 + (alpha + _total(v6 * v5, v1, 1, N) + v9 * v8) / beta
    v12 = 1 / v11
    v13 = v6 * v12
    v14 = v9 * v12
    return _total(v13, v1, 1, N) + _total(v4 * v13, v1, 1, N) + v14 + v7 * v14


@_Broadcast(
    {
        "t": _time,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def reliability_c(
    *,
    t,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """reliability(t): the probability of no failure so far.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = alpha + beta
    v2 = _span(1, N, axis=0)
    v3 = _total(_member(lambda_i, v2 - 1), v2, 1, N)
    v4 = beta * lambda_p_p + beta * v3
    v5 = v1 + lambda_p_p + v3
    return _invert(t, [v1, 1], [v4, v5, 1])


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def reliability_laplace_c(
    *,
    s,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = alpha / (s + beta)
    v3 = lambda_p_p + _total(_member(lambda_i, v1 - 1), v1, 1, N) + s + v2 * s
    v4 = 1 / v3
    return v4 + v2 * v4


@_Broadcast(
    {
        "t": _time,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
    block=32768,
)
def unreliability_c(
    *,
    t,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """unreliability(t): the probability of a failure so far.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    t: time, 0 or more
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = beta * lambda_p_p + beta * v2
    return _invert(t, [v3, lambda_p_p + v2], [0, v3, alpha + beta + lambda_p_p + v2, 1])


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def unreliability_laplace_c(
    *,
    s,
    alpha,
    beta,
    lambda_i,
    lambda_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    alpha_i_p=None,
    alpha_p_p=None,
    b=None,
    mu_i=None,
    mu_p_p=None,
    theta=None,
):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, alpha_i_p, alpha_p_p, b, mu_i, mu_p_p, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = _total(_member(lambda_i, v1 - 1), v1, 1, N)
    v3 = lambda_p_p + v2 + s + alpha / (s + beta) * s
    v4 = 1 / v3
    return (lambda_p_p * v4 + v2 * v4) / s


@_Broadcast(
    {
        "s": _laplace,
        "M": _integer,
        "N": _integer,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "alpha": _positive,
        "alpha_i_p": _Family(_positive, lambda N: N),
        "alpha_p_p": _positive,
        "b": _real,
        "beta": _positive,
        "lambda_i": _Family(_positive, lambda N: N),
        "lambda_p_p": _positive,
        "mu_i": _Family(_positive, lambda N: N),
        "mu_p_p": _positive,
        "theta": _positive,
    },
    needs=["N"],
    depth=1,
)
def uptime_laplace_c(
    *,
    s,
    alpha,
    alpha_i_p,
    alpha_p_p,
    beta,
    lambda_i,
    lambda_p_p,
    mu_i,
    mu_p_p,
    M=None,
    N=None,
    T_1=None,
    T_2=None,
    T_3=None,
    a=None,
    b=None,
    theta=None,
):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case c: K = 1; lambda_j' = 0; mu_j' = 0.

    s: the Laplace variable, real or complex
    N: a whole number, 1 or more; may be left out where the length of a family gives it
    alpha: 0 or more
    alpha_i_p: one per member along the first axis, or one for all; each 0 or more
    alpha_p_p: 0 or more
    beta: 0 or more
    lambda_i: one per member along the first axis, or one for all; each 0 or more
    lambda_p_p: 0 or more
    mu_i: one per member along the first axis, or one for all; each 0 or more
    mu_p_p: 0 or more
    Accepted, with no effect on the value: M, T_1, T_2, T_3, a, b, theta
    """
    v1 = _span(1, N, axis=0)
    v2 = v1 - 1
    v3 = _member(mu_i, v2)
    v4 = _member(alpha_i_p, v2) / (s + v3)
    v5 = s + v4 * s
    v6 = v4 * v3
    v7 = _member(lambda_i, v2) / (v5 + v6)
    v8 = alpha_p_p / (s + mu_p_p)
    v9 = s + v8 * s
    v10 = v8 * mu_p_p
    v11 = lambda_p_p / (v9 + v10)
    v12 = (alpha + _total(v7 * v6, v1, 1, N) + v11 * v10) / (s + beta)
    v13 = 1 / (s + _total(v7 * v5, v1, 1, N) + v11 * v9 + v12 * s)
    return (v13 + v12 * v13) / s


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def mttf_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """mttf: the mean time to the first failure.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 2.6666666666666665


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def variance_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """variance: the variance of the time to the first failure.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 13.777777777777779


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def frequency_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """frequency: failures per unit time in the long run.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 0.17647058823529413


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def mut_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """mut: the mean up time in the long run.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 3.6666666666666665


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def mdt_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """mdt: the mean down time in the long run.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 2


@_Broadcast(
    {
        "t": _time,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
    block=32768,
)
def availability_example(*, t, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """availability(t): the probability that the system is up.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    t: time, 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return (_transient(t, 0, [0, 2, 0, 5, 0, 3, 0, 1, 1, 0, 2, 1, 3, 4, 4, 1, 5, 6, 6, 1], [1, 0, 0, 0, 0, 0, 0, 1, 1,
        1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 1, 1, 1, 1, 1, 1, 1, 1]))


@_Broadcast(
    {
        "s": _laplace,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
)
def availability_laplace_example(*, s, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = 1 / (s + 1)
    v2 = s + v1 * s
    v3 = 1 / (v2 + v1)
    v4 = 2 * v3
    v5 = 3 * v1
    v6 = (1 + v4 * v1 + v3 * v1 + v5) * v1
    v7 = s + v4 * v2 + v3 * v2 + v5 * s + v6 * s
    v8 = 1 / v7
    return v8 + v6 * v8 + v5 * v8


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def availability_inf_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 0.6470588235294118


@_Broadcast(
    {
        "t": _time,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
    block=32768,
)
def unavailability_example(*, t, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """unavailability(t): the probability that the system is down.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    t: time, 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return (_transient(t, 0, [0, 2, 0, 5, 0, 3, 0, 1, 1, 0, 2, 1, 3, 4, 4, 1, 5, 6, 6, 1], [1, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 3, 2, 1, 1, 1, 1, 1, 1, 1, 1]))


@_Broadcast(
    {
        "s": _laplace,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
)
def unavailability_laplace_example(*, s, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = 1 / (s + 1)
    v2 = s + v1 * s
    v3 = 1 / (v2 + v1)
    v4 = 2 * v3
    v5 = 3 * v1
    v6 = (1 + v4 * v1 + v3 * v1 + v5) * v1 * s
    v7 = 1 / (s + v4 * v2 + v3 * v2 + v5 * s + v6)
    v8 = v3 * v7
    v9 = v4 * v7
    return v8 + v1 * v8 + v9 + v1 * v9


@_Broadcast({"T_1": _positive, "T_2": _positive, "T_3": _positive, "a": _real, "b": _real, "theta": _positive})
def unavailability_inf_example(*, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return 0.35294117647058826


@_Broadcast(
    {
        "t": _time,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
    block=32768,
)
def reliability_example(*, t, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """reliability(t): the probability of no failure so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    t: time, 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return _transient(t, 0, [0, 2, 0, 1, 1, 0, 2, 1], [1, 0, 0, 1, 1, 1, 3, 0, 0, 3, 1, 1, 1])


@_Broadcast(
    {
        "s": _laplace,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
)
def reliability_laplace_example(*, s, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = 1 / (s + 1)
    v2 = 3 * v1
    v3 = (1 + v2) * v1
    v4 = 1 / (3 + s + v2 * s + v3 * s)
    return v4 + v3 * v4 + v2 * v4


@_Broadcast(
    {
        "t": _time,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
    block=32768,
)
def unreliability_example(*, t, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """unreliability(t): the probability of a failure so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    t: time, 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return _transient(t, 1, [0, 2, 0, 1, 1, 0, 2, 1], [1, 0, 0, 3, 0, 0, 3, 0, 0, 3, 1, 1, 1])


@_Broadcast(
    {
        "s": _laplace,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
)
def unreliability_laplace_example(*, s, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = 1 / (s + 1)
    v2 = 3 * v1
    v3 = 1 / (3 + s + v2 * s + (1 + v2) * v1 * s)
    return 3 * v3 / s


@_Broadcast(
    {
        "t": _time,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
    block=32768,
)
def uptime_example(*, t, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """uptime(t): the expected time spent up so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    t: time, 0 or more
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    return (_transient(t, 1, [0, 2, 0, 5, 0, 3, 0, 1, 1, 0, 2, 1, 3, 4, 4, 1, 5, 6, 6, 1], [1, 0, 0, 0, 0, 0, 0, 1, 1,
        1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 1, 1, 1, 1, 1, 1, 1, 1]))


@_Broadcast(
    {
        "s": _laplace,
        "T_1": _positive,
        "T_2": _positive,
        "T_3": _positive,
        "a": _real,
        "b": _real,
        "theta": _positive,
    },
)
def uptime_laplace_example(*, s, T_1=None, T_2=None, T_3=None, a=None, b=None, theta=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: N = 1; M = 1; K = 1; lambda_i = 1; alpha_i' = 1; mu_i = 1; lambda_j' = 3; mu_j' = 1;
    lambda'' = 2; alpha'' = 1; mu'' = 1; alpha = 1; beta = 1.

    s: the Laplace variable, real or complex
    Accepted, with no effect on the value: T_1, T_2, T_3, a, b, theta
    """
    v1 = 1 / (s + 1)
    v2 = s + v1 * s
    v3 = 1 / (v2 + v1)
    v4 = 2 * v3
    v5 = 3 * v1
    v6 = (1 + v4 * v1 + v3 * v1 + v5) * v1
    v7 = s + v4 * v2 + v3 * v2 + v5 * s + v6 * s
    v8 = 1 / v7
    return (v8 + v6 * v8 + v5 * v8) / s
