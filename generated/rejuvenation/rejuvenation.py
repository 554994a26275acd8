"""Software rejuvenation on a timer

Written by reliasym. With timer = deterministic(T).

Left out: availability, unavailability, reliability, unreliability, uptime in the general model, case example: its
transform is not rational in s; give timer an exponential, hyperexponential or Erlang law with a fixed k.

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
    "crashes",
    "P_0_laplace",
    "P_0_inf",
    "P_1_laplace",
    "P_1_inf",
    "P_2_laplace",
    "P_2_inf",
    "P_3_laplace",
    "P_3_inf",
    "mttf_no_timer",
    "variance_no_timer",
    "frequency_no_timer",
    "mut_no_timer",
    "mdt_no_timer",
    "availability_no_timer",
    "availability_laplace_no_timer",
    "availability_inf_no_timer",
    "unavailability_no_timer",
    "unavailability_laplace_no_timer",
    "unavailability_inf_no_timer",
    "reliability_no_timer",
    "reliability_laplace_no_timer",
    "unreliability_no_timer",
    "unreliability_laplace_no_timer",
    "uptime_no_timer",
    "uptime_laplace_no_timer",
    "crashes_no_timer",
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
    "crashes_example",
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


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mttf(*, T, alpha, lambda_, mu=None, rho=None):
    """mttf: the mean time to the first failure.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: mu, rho
    """
    v1 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v2 = alpha * _deterministic_law([alpha, lambda_], T)
    v3 = v1 * lambda_ + _deterministic_law([alpha], T) + v2
    return (_deterministic_law([0, alpha], T) + v1) * (1 / v3)


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def variance(*, T, alpha, lambda_, mu=None, rho=None):
    """variance: the variance of the time to the first failure.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: mu, rho
    """
    v1 = _deterministic_law([0, alpha], T)
    v2 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v3 = v1 + v2
    v4 = -_deterministic_law([0, alpha, lambda_, alpha], T)
    v5 = v4 - _deterministic_law([0, alpha, lambda_, lambda_], T)
    v6 = alpha * v5
    v7 = v6 * lambda_ - _deterministic_law([alpha, alpha], T)
    v8 = -_deterministic_law([alpha, lambda_, alpha], T)
    v9 = v8 - _deterministic_law([alpha, lambda_, lambda_], T)
    v10 = alpha * _deterministic_law([alpha, lambda_], T)
    v11 = v2 * lambda_ + _deterministic_law([alpha], T) + v10
    v12 = 1 / v11
    v13 = (-_deterministic_law([0, alpha, alpha], T) + v6) * v12
    v14 = -v3 * ((v7 + alpha * v9 + v1 + v2) / (v11 * v11)) + v13
    v15 = v3 * v12
    return -2 * v14 - v15 * v15


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def frequency(*, T, alpha, lambda_, mu, rho):
    """frequency: failures per unit time in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = _deterministic_law([0, alpha, lambda_], T)
    v2 = _deterministic_law([alpha], T)
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = alpha * v1
    v5 = _deterministic_law([0, alpha], T) + v4
    v6 = 1 / (v5 + (v2 + v3) / rho + v4 * lambda_ / mu)
    return (lambda_ * alpha * v1 + v2 + v3) * v6


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mut(*, T, alpha, lambda_, mu, rho):
    """mut: the mean up time in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = _deterministic_law([0, alpha, lambda_], T)
    v2 = alpha * v1
    v3 = _deterministic_law([0, alpha], T) + v2
    v4 = _deterministic_law([alpha], T)
    v5 = alpha * _deterministic_law([alpha, lambda_], T)
    v6 = 1 / (v3 + (v4 + v5) / rho + v2 * lambda_ / mu)
    return v3 * v6 / ((lambda_ * alpha * v1 + v4 + v5) * v6)


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mdt(*, T, alpha, lambda_, mu, rho):
    """mdt: the mean down time in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = _deterministic_law([0, alpha, lambda_], T)
    v2 = alpha * v1
    v3 = v2 * lambda_ / mu
    v4 = _deterministic_law([alpha], T)
    v5 = alpha * _deterministic_law([alpha, lambda_], T)
    v6 = (v4 + v5) / rho
    v7 = _deterministic_law([0, alpha], T) + v2 + v6 + v3
    v8 = 1 / v7
    v9 = (lambda_ * alpha * v1 + v4 + v5) * v8
    return (v3 * v8 + v6 * v8) / v9


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def availability_laplace(*, s, T, alpha, lambda_, mu, rho):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = _deterministic_law([0, v1], T)
    v3 = s + lambda_
    v4 = alpha * _deterministic_law([0, v1, v3], T)
    v5 = alpha * _deterministic_law([v1, v3], T)
    v6 = (_deterministic_law([v1], T) + v5) / (s + rho) * s
    v7 = v4 * lambda_ / (s + mu) * s
    return (v2 + v4) * (1 / (v2 * s + v4 * s + v6 + v7))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def availability_inf(*, T, alpha, lambda_, mu, rho):
    """availability(inf): the probability that the system is up, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v2 = _deterministic_law([0, alpha], T) + v1
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = v2 + (_deterministic_law([alpha], T) + v3) / rho
    return v2 * (1 / (v4 + v1 * lambda_ / mu))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def unavailability_laplace(*, s, T, alpha, lambda_, mu, rho):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = s + lambda_
    v3 = alpha * _deterministic_law([0, v1, v2], T)
    v4 = v3 * lambda_ / (s + mu)
    v5 = _deterministic_law([0, v1], T) * s + v3 * s
    v6 = alpha * _deterministic_law([v1, v2], T)
    v7 = (_deterministic_law([v1], T) + v6) / (s + rho)
    v8 = 1 / (v5 + v7 * s + v4 * s)
    return v4 * v8 + v7 * v8


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def unavailability_inf(*, T, alpha, lambda_, mu, rho):
    """unavailability(inf): the probability that the system is down, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v2 = v1 * lambda_ / mu
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = (_deterministic_law([alpha], T) + v3) / rho
    v5 = _deterministic_law([0, alpha], T) + v1 + v4 + v2
    v6 = 1 / v5
    return v2 * v6 + v4 * v6


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def reliability_laplace(*, s, T, alpha, lambda_, mu=None, rho=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: mu, rho
    """
    v1 = s + alpha
    v2 = _deterministic_law([0, v1], T)
    v3 = s + lambda_
    v4 = alpha * _deterministic_law([0, v1, v3], T)
    v5 = v4 * lambda_ + _deterministic_law([v1], T)
    v6 = v5 + alpha * _deterministic_law([v1, v3], T) + v2 * s
    return (v2 + v4) * (1 / (v6 + v4 * s))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def unreliability_laplace(*, s, T, alpha, lambda_, mu=None, rho=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: mu, rho
    """
    v1 = s + alpha
    v2 = s + lambda_
    v3 = _deterministic_law([0, v1, v2], T)
    v4 = _deterministic_law([v1], T)
    v5 = alpha * _deterministic_law([v1, v2], T)
    v6 = alpha * v3
    v7 = _deterministic_law([0, v1], T) * s
    v8 = 1 / (v6 * lambda_ + v4 + v5 + v7 + v6 * s)
    return (lambda_ * alpha * v3 + v4 + v5) * v8 / s


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def uptime_laplace(*, s, T, alpha, lambda_, mu, rho):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = _deterministic_law([0, v1], T)
    v3 = s + lambda_
    v4 = alpha * _deterministic_law([0, v1, v3], T)
    v5 = alpha * _deterministic_law([v1, v3], T)
    v6 = (_deterministic_law([v1], T) + v5) / (s + rho) * s
    v7 = v4 * lambda_ / (s + mu) * s
    v8 = (v2 + v4) * (1 / (v2 * s + v4 * s + v6 + v7))
    return v8 / s


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def crashes(*, T, alpha, lambda_, mu, rho):
    """crashes: entries(P_2, inf).

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = _deterministic_law([0, alpha, lambda_], T)
    v2 = alpha * v1
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = (_deterministic_law([alpha], T) + v3) / rho
    v5 = _deterministic_law([0, alpha], T) + v2 + v4
    v6 = 1 / (v5 + v2 * lambda_ / mu)
    return lambda_ * alpha * v1 * v6


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def P_0_laplace(*, s, T, alpha, lambda_, mu, rho):
    """P_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = _deterministic_law([0, v1], T)
    v3 = s + lambda_
    v4 = alpha * _deterministic_law([0, v1, v3], T)
    v5 = alpha * _deterministic_law([v1, v3], T)
    v6 = (_deterministic_law([v1], T) + v5) / (s + rho) * s
    v7 = v4 * lambda_ / (s + mu) * s
    return v2 * (1 / (v2 * s + v4 * s + v6 + v7))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def P_0_inf(*, T, alpha, lambda_, mu, rho):
    """P_0(inf): the probability of this state, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = _deterministic_law([0, alpha], T)
    v2 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = v1 + v2 + (_deterministic_law([alpha], T) + v3) / rho
    return v1 * (1 / (v4 + v2 * lambda_ / mu))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def P_1_laplace(*, s, T, alpha, lambda_, mu, rho):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = s + lambda_
    v3 = alpha * _deterministic_law([0, v1, v2], T)
    v4 = alpha * _deterministic_law([v1, v2], T)
    v5 = (_deterministic_law([v1], T) + v4) / (s + rho) * s
    v6 = _deterministic_law([0, v1], T) * s + v3 * s + v5
    return v3 * (1 / (v6 + v3 * lambda_ / (s + mu) * s))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def P_1_inf(*, T, alpha, lambda_, mu, rho):
    """P_1(inf): the probability of this state, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v2 = alpha * _deterministic_law([alpha, lambda_], T)
    v3 = (_deterministic_law([alpha], T) + v2) / rho
    v4 = _deterministic_law([0, alpha], T) + v1 + v3
    return v1 * (1 / (v4 + v1 * lambda_ / mu))


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def P_2_laplace(*, s, T, alpha, lambda_, mu, rho):
    """P_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = s + lambda_
    v3 = alpha * _deterministic_law([0, v1, v2], T)
    v4 = v3 * lambda_ / (s + mu)
    v5 = alpha * _deterministic_law([v1, v2], T)
    v6 = (_deterministic_law([v1], T) + v5) / (s + rho) * s
    v7 = _deterministic_law([0, v1], T) * s + v3 * s + v6
    return v4 * (1 / (v7 + v4 * s))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def P_2_inf(*, T, alpha, lambda_, mu, rho):
    """P_2(inf): the probability of this state, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v2 = v1 * lambda_ / mu
    v3 = alpha * _deterministic_law([alpha, lambda_], T)
    v4 = (_deterministic_law([alpha], T) + v3) / rho
    v5 = _deterministic_law([0, alpha], T) + v1 + v4 + v2
    return v2 * (1 / v5)


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def P_3_laplace(*, s, T, alpha, lambda_, mu, rho):
    """P_3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = s + alpha
    v2 = s + lambda_
    v3 = alpha * _deterministic_law([v1, v2], T)
    v4 = (_deterministic_law([v1], T) + v3) / (s + rho)
    v5 = alpha * _deterministic_law([0, v1, v2], T)
    v6 = _deterministic_law([0, v1], T) * s + v5 * s
    v7 = v6 + v4 * s + v5 * lambda_ / (s + mu) * s
    return v4 * (1 / v7)


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def P_3_inf(*, T, alpha, lambda_, mu, rho):
    """P_3(inf): the probability of this state, in the long run.

    T: 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    """
    v1 = alpha * _deterministic_law([alpha, lambda_], T)
    v2 = (_deterministic_law([alpha], T) + v1) / rho
    v3 = alpha * _deterministic_law([0, alpha, lambda_], T)
    v4 = _deterministic_law([0, alpha], T) + v3 + v2
    return v2 * (1 / (v4 + v3 * lambda_ / mu))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mttf_no_timer(*, alpha, lambda_, T=None, mu=None, rho=None):
    """mttf: the mean time to the first failure.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    v1 = alpha / lambda_
    v2 = 1 / (v1 * lambda_)
    return v2 + v1 * v2


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def variance_no_timer(*, alpha, lambda_, T=None, mu=None, rho=None):
    """variance: the variance of the time to the first failure.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    v1 = alpha / lambda_
    v2 = alpha * (1 / (lambda_ * lambda_))
    v3 = v1 * lambda_
    v4 = (1 + v1 - v2 * lambda_) / (v3 * v3)
    v5 = 1 / v3
    v6 = v5 + v1 * v5
    return -2 * (-v4 + (-v1 * v4 - v2 * v5)) - v6 * v6


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def frequency_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """frequency: failures per unit time in the long run.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    return lambda_ * (v2 * (1 / (1 + v2 * (1 + v1))))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mut_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """mut: the mean up time in the long run.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    v3 = 1 / (1 + v2 * (1 + v1))
    v4 = v2 * v3
    return (v3 + v4) / (lambda_ * v4)


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def mdt_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """mdt: the mean down time in the long run.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    v3 = v2 * (1 / (1 + v2 * (1 + v1)))
    return v1 * v3 / (lambda_ * v3)


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
    block=32768,
)
def availability_no_timer(*, t, alpha, lambda_, mu, rho, T=None):
    """availability(t): the probability that the system is up.

    In the case no_timer: timer = never.

    t: time, 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    Accepted, with no effect on the value: T
    """
    return _transient(t, 0, [0, 1, 1, 2, 2, 0, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, alpha, lambda_, mu, rho])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def availability_laplace_no_timer(*, s, alpha, lambda_, mu, T=None, rho=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_timer: timer = never.

    s: the Laplace variable, real or complex
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = alpha / (v2 + v1 * mu)
    v4 = 1 / (s + v3 * v2)
    return v4 + v3 * v4


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def availability_inf_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    v3 = 1 / (1 + v2 * (1 + v1))
    return v3 + v2 * v3


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
    block=32768,
)
def unavailability_no_timer(*, t, alpha, lambda_, mu, rho, T=None):
    """unavailability(t): the probability that the system is down.

    In the case no_timer: timer = never.

    t: time, 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    Accepted, with no effect on the value: T
    """
    return _transient(t, 0, [0, 1, 1, 2, 2, 0, 3, 0], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, alpha, lambda_, mu, rho])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def unavailability_laplace_no_timer(*, s, alpha, lambda_, mu, T=None, rho=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_timer: timer = never.

    s: the Laplace variable, real or complex
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = alpha / (v2 + v1 * mu)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def unavailability_inf_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    return v1 * (v2 * (1 / (1 + v2 * (1 + v1))))


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
    block=32768,
)
def reliability_no_timer(*, t, alpha, lambda_, T=None, mu=None, rho=None):
    """reliability(t): the probability of no failure so far.

    In the case no_timer: timer = never.

    t: time, 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    return _transient(t, 0, [0, 1], [1, 0, 1, 1, 0, lambda_, alpha])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def reliability_laplace_no_timer(*, s, alpha, lambda_, T=None, mu=None, rho=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_timer: timer = never.

    s: the Laplace variable, real or complex
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    v1 = lambda_ + s
    v2 = alpha / v1
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
    block=32768,
)
def unreliability_no_timer(*, t, alpha, lambda_, T=None, mu=None, rho=None):
    """unreliability(t): the probability of a failure so far.

    In the case no_timer: timer = never.

    t: time, 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    return _transient(t, 1, [0, 1], [1, 0, 0, lambda_, 0, lambda_, alpha])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def unreliability_laplace_no_timer(*, s, alpha, lambda_, T=None, mu=None, rho=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_timer: timer = never.

    s: the Laplace variable, real or complex
    alpha: 0 or more
    lambda_: 0 or more
    Accepted, with no effect on the value: T, mu, rho
    """
    v1 = lambda_ + s
    v2 = alpha / v1
    return lambda_ * (v2 * (1 / (s + v2 * v1))) / s


@_Broadcast(
    {
        "t": _time,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
    block=32768,
)
def uptime_no_timer(*, t, alpha, lambda_, mu, rho, T=None):
    """uptime(t): the expected time spent up so far.

    In the case no_timer: timer = never.

    t: time, 0 or more
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    rho: 0 or more
    Accepted, with no effect on the value: T
    """
    return _transient(t, 1, [0, 1, 1, 2, 2, 0, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, alpha, lambda_, mu, rho])


@_Broadcast(
    {
        "s": _laplace,
        "T": _positive,
        "alpha": _positive,
        "lambda_": _positive,
        "mu": _positive,
        "rho": _positive,
    },
)
def uptime_laplace_no_timer(*, s, alpha, lambda_, mu, T=None, rho=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_timer: timer = never.

    s: the Laplace variable, real or complex
    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = alpha / (v2 + v1 * mu)
    v4 = 1 / (s + v3 * v2)
    return (v4 + v3 * v4) / s


@_Broadcast({"T": _positive, "alpha": _positive, "lambda_": _positive, "mu": _positive, "rho": _positive})
def crashes_no_timer(*, alpha, lambda_, mu, T=None, rho=None):
    """crashes: entries(P_2, inf).

    In the case no_timer: timer = never.

    alpha: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: T, rho
    """
    v1 = lambda_ / mu
    v2 = alpha / (v1 * mu)
    return lambda_ * (v2 * (1 / (1 + v2 * (1 + v1))))


@_Broadcast({})
def mttf_example():
    """mttf: the mean time to the first failure.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667], 96)
    v2 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v3 = _deterministic_law([0.004166666666666667], 96)
    v4 = 5.787037037037037e-06 * v2 + v3
    v5 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v6 = 1 / (v4 + 0.004166666666666667 * v5)
    return (v1 + 0.004166666666666667 * v2) * v6


@_Broadcast({})
def variance_example():
    """variance: the variance of the time to the first failure.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667], 96)
    v2 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v3 = 0.004166666666666667 * v2
    v4 = v1 + v3
    v5 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889, 0.004166666666666667], 96)
    v6 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889, 0.001388888888888889], 96)
    v7 = -v5 - v6
    v8 = _deterministic_law([0.004166666666666667, 0.004166666666666667], 96)
    v9 = _deterministic_law([0.004166666666666667, 0.001388888888888889, 0.004166666666666667], 96)
    v10 = _deterministic_law([0.004166666666666667, 0.001388888888888889, 0.001388888888888889], 96)
    v11 = 0.004166666666666667 * (-v9 - v10)
    v12 = 5.787037037037037e-06 * v7 - v8 + v11 + v1 + v3
    v13 = _deterministic_law([0.004166666666666667], 96)
    v14 = 5.787037037037037e-06 * v2 + v13
    v15 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v16 = v14 + 0.004166666666666667 * v15
    v17 = _deterministic_law([0, 0.004166666666666667, 0.004166666666666667], 96)
    v18 = 1 / v16
    v19 = (-v17 + 0.004166666666666667 * v7) * v18
    v20 = v4 * v18
    return -2 * (-v4 * (v12 / (v16 * v16)) + v19) - v20 * v20


@_Broadcast({})
def frequency_example():
    """frequency: failures per unit time in the long run.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v2 = _deterministic_law([0.004166666666666667], 96)
    v3 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v4 = 0.004166666666666667 * v3
    v5 = _deterministic_law([0, 0.004166666666666667], 96)
    v6 = v5 + 0.004166666666666667 * v1
    v7 = v6 + 0.08333333333333333 * (v2 + v4)
    v8 = 1 / (v7 + 2.3148148148148147e-05 * v1)
    return (5.787037037037037e-06 * v1 + v2 + v4) * v8


@_Broadcast({})
def mut_example():
    """mut: the mean up time in the long run.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667], 96)
    v2 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v3 = v1 + 0.004166666666666667 * v2
    v4 = _deterministic_law([0.004166666666666667], 96)
    v5 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v6 = 0.004166666666666667 * v5
    v7 = v3 + 0.08333333333333333 * (v4 + v6)
    v8 = 1 / (v7 + 2.3148148148148147e-05 * v2)
    return v3 * v8 / ((5.787037037037037e-06 * v2 + v4 + v6) * v8)


@_Broadcast({})
def mdt_example():
    """mdt: the mean down time in the long run.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v2 = 2.3148148148148147e-05 * v1
    v3 = _deterministic_law([0, 0.004166666666666667], 96)
    v4 = _deterministic_law([0.004166666666666667], 96)
    v5 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v6 = 0.004166666666666667 * v5
    v7 = 0.08333333333333333 * (v4 + v6)
    v8 = 1 / (v3 + 0.004166666666666667 * v1 + v7 + v2)
    v9 = (5.787037037037037e-06 * v1 + v4 + v6) * v8
    return (v2 * v8 + v7 * v8) / v9


@_Broadcast({"s": _laplace})
def availability_laplace_example(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.004166666666666667
    v2 = _deterministic_law([0, v1], 96)
    v3 = s + 0.001388888888888889
    v4 = _deterministic_law([0, v1, v3], 96)
    v5 = 0.004166666666666667 * v4
    v6 = 0.004166666666666667 * _deterministic_law([v1, v3], 96)
    v7 = (_deterministic_law([v1], 96) + v6) / (s + 12) * s
    v8 = 5.787037037037037e-06 * v4 / (s + 0.25) * s
    return (v2 + v5) * (1 / (v2 * s + v5 * s + v7 + v8))


@_Broadcast({})
def availability_inf_example():
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667], 96)
    v2 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v3 = v1 + 0.004166666666666667 * v2
    v4 = _deterministic_law([0.004166666666666667], 96)
    v5 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v6 = 0.08333333333333333 * (v4 + 0.004166666666666667 * v5)
    return v3 * (1 / (v3 + v6 + 2.3148148148148147e-05 * v2))


@_Broadcast({"s": _laplace})
def unavailability_laplace_example(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.004166666666666667
    v2 = s + 0.001388888888888889
    v3 = _deterministic_law([0, v1, v2], 96)
    v4 = 5.787037037037037e-06 * v3 / (s + 0.25)
    v5 = _deterministic_law([0, v1], 96) * s
    v6 = 0.004166666666666667 * _deterministic_law([v1, v2], 96)
    v7 = (_deterministic_law([v1], 96) + v6) / (s + 12)
    v8 = v5 + 0.004166666666666667 * v3 * s + v7 * s
    v9 = 1 / (v8 + v4 * s)
    return v4 * v9 + v7 * v9


@_Broadcast({})
def unavailability_inf_example():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v2 = 2.3148148148148147e-05 * v1
    v3 = _deterministic_law([0, 0.004166666666666667], 96)
    v4 = _deterministic_law([0.004166666666666667], 96)
    v5 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v6 = 0.08333333333333333 * (v4 + 0.004166666666666667 * v5)
    v7 = 1 / (v3 + 0.004166666666666667 * v1 + v6 + v2)
    return v2 * v7 + v6 * v7


@_Broadcast({"s": _laplace})
def reliability_laplace_example(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.004166666666666667
    v2 = _deterministic_law([0, v1], 96)
    v3 = s + 0.001388888888888889
    v4 = _deterministic_law([0, v1, v3], 96)
    v5 = 0.004166666666666667 * v4
    v6 = 5.787037037037037e-06 * v4 + _deterministic_law([v1], 96)
    v7 = v6 + 0.004166666666666667 * _deterministic_law([v1, v3], 96)
    return (v2 + v5) * (1 / (v7 + v2 * s + v5 * s))


@_Broadcast({"s": _laplace})
def unreliability_laplace_example(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.004166666666666667
    v2 = s + 0.001388888888888889
    v3 = _deterministic_law([0, v1, v2], 96)
    v4 = 5.787037037037037e-06 * v3 + _deterministic_law([v1], 96)
    v5 = v4 + 0.004166666666666667 * _deterministic_law([v1, v2], 96)
    v6 = v5 + _deterministic_law([0, v1], 96) * s
    return v5 * (1 / (v6 + 0.004166666666666667 * v3 * s)) / s


@_Broadcast({"s": _laplace})
def uptime_laplace_example(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.004166666666666667
    v2 = _deterministic_law([0, v1], 96)
    v3 = s + 0.001388888888888889
    v4 = _deterministic_law([0, v1, v3], 96)
    v5 = 0.004166666666666667 * v4
    v6 = 0.004166666666666667 * _deterministic_law([v1, v3], 96)
    v7 = (_deterministic_law([v1], 96) + v6) / (s + 12) * s
    v8 = 5.787037037037037e-06 * v4 / (s + 0.25) * s
    v9 = (v2 + v5) * (1 / (v2 * s + v5 * s + v7 + v8))
    return v9 / s


@_Broadcast({})
def crashes_example():
    """crashes: entries(P_2, inf).

    In the case example: alpha = 1/240; lambda = 1/720; mu = 0.25; rho = 12; T = 96.
    """
    v1 = _deterministic_law([0, 0.004166666666666667, 0.001388888888888889], 96)
    v2 = _deterministic_law([0, 0.004166666666666667], 96)
    v3 = _deterministic_law([0.004166666666666667], 96)
    v4 = _deterministic_law([0.004166666666666667, 0.001388888888888889], 96)
    v5 = 0.08333333333333333 * (v3 + 0.004166666666666667 * v4)
    v6 = v2 + 0.004166666666666667 * v1 + v5
    v7 = 1 / (v6 + 2.3148148148148147e-05 * v1)
    return 5.787037037037037e-06 * v1 * v7
