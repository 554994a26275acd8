"""Triple modular redundancy with a voter

Written by reliasym.

Left out: mut in case no_repair: mut has no value, since in the long run the system neither fails nor recovers.
Left out: mdt in case no_repair: mdt has no value, since in the long run the system neither fails nor recovers.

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
    "availability",
    "availability_laplace",
    "availability_inf",
    "unavailability",
    "unavailability_laplace",
    "unavailability_inf",
    "reliability",
    "reliability_laplace",
    "unreliability",
    "unreliability_laplace",
    "uptime",
    "uptime_laplace",
    "P_3_laplace",
    "P_3_inf",
    "P_2_laplace",
    "P_2_inf",
    "P_1_laplace",
    "P_1_inf",
    "P_V_laplace",
    "P_V_inf",
    "mttf_perfect_voter",
    "variance_perfect_voter",
    "frequency_perfect_voter",
    "mut_perfect_voter",
    "mdt_perfect_voter",
    "availability_perfect_voter",
    "availability_laplace_perfect_voter",
    "availability_inf_perfect_voter",
    "unavailability_perfect_voter",
    "unavailability_laplace_perfect_voter",
    "unavailability_inf_perfect_voter",
    "reliability_perfect_voter",
    "reliability_laplace_perfect_voter",
    "unreliability_perfect_voter",
    "unreliability_laplace_perfect_voter",
    "uptime_perfect_voter",
    "uptime_laplace_perfect_voter",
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


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def mttf(*, lambda_, mu, nu, delta=None):
    """mttf: the mean time to the first failure.

    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + nu
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (nu + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def variance(*, lambda_, mu, nu, delta=None):
    """variance: the variance of the time to the first failure.

    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_ + nu
    v3 = v2 + mu
    v4 = v1 / v3
    v5 = v1 * (1 / (v3 * v3))
    v6 = nu + v4 * v2
    v7 = (1 + v4 - v5 * v2) / (v6 * v6)
    v8 = 1 / v6
    v9 = v8 + v4 * v8
    return -2 * (-v7 + (-v4 * v7 - v5 * v8)) - v9 * v9


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def frequency(*, delta, lambda_, mu, nu):
    """frequency: failures per unit time in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_
    v2 = nu / delta
    v3 = 3 * lambda_ / (mu + v2 * delta)
    v4 = 1 / (1 + v2 + v3 * (1 + v1 / mu + v2))
    return (v1 + nu) * (v3 * v4) + nu * v4


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def mut(*, delta, lambda_, mu, nu):
    """mut: the mean up time in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / delta
    v2 = 3 * lambda_ / (mu + v1 * delta)
    v3 = 2 * lambda_
    v4 = 1 / (1 + v1 + v2 * (1 + v3 / mu + v1))
    v5 = v2 * v4
    return (v4 + v5) / ((v3 + nu) * v5 + nu * v4)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def mdt(*, delta, lambda_, mu, nu):
    """mdt: the mean down time in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_
    v2 = v1 / mu
    v3 = nu / delta
    v4 = 3 * lambda_ / (mu + v3 * delta)
    v5 = 1 / (1 + v3 + v4 * (1 + v2 + v3))
    v6 = v4 * v5
    v7 = v2 * v6 + (v3 * v5 + v3 * v6)
    return v7 / ((v1 + nu) * v6 + nu * v5)


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive}, block=32768)
def availability(*, t, delta, lambda_, mu, nu):
    """availability(t): the probability that the system is up.

    t: time, 0 or more
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, nu,
        mu, v2, nu, mu, delta]))


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def availability_laplace(*, s, delta, lambda_, mu, nu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / (s + delta)
    v2 = v1 * s
    v3 = s + 2 * lambda_ / (s + mu) * s + v2
    v4 = 3 * lambda_ / (v3 + mu + v1 * delta)
    v5 = 1 / (s + v2 + v4 * v3)
    return v5 + v4 * v5


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def availability_inf(*, delta, lambda_, mu, nu):
    """availability(inf): the probability that the system is up, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / delta
    v2 = 3 * lambda_ / (mu + v1 * delta)
    v3 = 1 + v1 + v2 * (1 + 2 * lambda_ / mu + v1)
    v4 = 1 / v3
    return v4 + v2 * v4


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive}, block=32768)
def unavailability(*, t, delta, lambda_, mu, nu):
    """unavailability(t): the probability that the system is down.

    t: time, 0 or more
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, v1, nu,
        mu, v2, nu, mu, delta]))


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def unavailability_laplace(*, s, delta, lambda_, mu, nu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ / (s + mu)
    v2 = nu / (s + delta)
    v3 = v2 * s
    v4 = s + v1 * s + v3
    v5 = 3 * lambda_ / (v4 + mu + v2 * delta)
    v6 = 1 / (s + v3 + v5 * v4)
    v7 = v5 * v6
    return v1 * v7 + (v2 * v6 + v2 * v7)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def unavailability_inf(*, delta, lambda_, mu, nu):
    """unavailability(inf): the probability that the system is down, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ / mu
    v2 = nu / delta
    v3 = 3 * lambda_ / (mu + v2 * delta)
    v4 = 1 / (1 + v2 + v3 * (1 + v1 + v2))
    v5 = v3 * v4
    return v1 * v5 + (v2 * v4 + v2 * v5)


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive}, block=32768)
def reliability(*, t, lambda_, mu, nu, delta=None):
    """reliability(t): the probability of no failure so far.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + nu
    v2 = 3 * lambda_
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, nu, v1, v2, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def reliability_laplace(*, s, lambda_, mu, nu, delta=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + nu + s
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (nu + s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive}, block=32768)
def unreliability(*, t, lambda_, mu, nu, delta=None):
    """unreliability(t): the probability of a failure so far.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + nu
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, nu, v1, nu, v1, 3 * lambda_, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def unreliability_laplace(*, s, lambda_, mu, nu, delta=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + nu
    v2 = v1 + s
    v3 = 3 * lambda_ / (v2 + mu)
    v4 = 1 / (nu + s + v3 * v2)
    return (v1 * (v3 * v4) + nu * v4) / s


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive}, block=32768)
def uptime(*, t, delta, lambda_, mu, nu):
    """uptime(t): the expected time spent up so far.

    t: time, 0 or more
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return (_transient(t, 1, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, nu,
        mu, v2, nu, mu, delta]))


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def uptime_laplace(*, s, delta, lambda_, mu, nu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / (s + delta)
    v2 = v1 * s
    v3 = s + 2 * lambda_ / (s + mu) * s + v2
    v4 = 3 * lambda_ / (v3 + mu + v1 * delta)
    v5 = 1 / (s + v2 + v4 * v3)
    return (v5 + v4 * v5) / s


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_3_laplace(*, s, delta, lambda_, mu, nu):
    """P_3^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / (s + delta)
    v2 = v1 * s
    v3 = s + 2 * lambda_ / (s + mu) * s + v2
    v4 = 3 * lambda_ / (v3 + mu + v1 * delta) * v3
    return 1 / (s + v2 + v4)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_3_inf(*, delta, lambda_, mu, nu):
    """P_3(inf): the probability of this state, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / delta
    v2 = 3 * lambda_ / (mu + v1 * delta)
    v3 = 1 + v1 + v2 * (1 + 2 * lambda_ / mu + v1)
    return 1 / v3


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_2_laplace(*, s, delta, lambda_, mu, nu):
    """P_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / (s + delta)
    v2 = v1 * s
    v3 = s + 2 * lambda_ / (s + mu) * s + v2
    v4 = 3 * lambda_ / (v3 + mu + v1 * delta)
    return v4 * (1 / (s + v2 + v4 * v3))


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_2_inf(*, delta, lambda_, mu, nu):
    """P_2(inf): the probability of this state, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / delta
    v2 = 3 * lambda_ / (mu + v1 * delta)
    v3 = 1 + v1 + v2 * (1 + 2 * lambda_ / mu + v1)
    return v2 * (1 / v3)


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_1_laplace(*, s, delta, lambda_, mu, nu):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ / (s + mu)
    v2 = nu / (s + delta)
    v3 = v2 * s
    v4 = s + v1 * s + v3
    v5 = 3 * lambda_ / (v4 + mu + v2 * delta)
    return v1 * (v5 * (1 / (s + v3 + v5 * v4)))


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_1_inf(*, delta, lambda_, mu, nu):
    """P_1(inf): the probability of this state, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ / mu
    v2 = nu / delta
    v3 = 3 * lambda_ / (mu + v2 * delta)
    return v1 * (v3 * (1 / (1 + v2 + v3 * (1 + v1 + v2))))


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_V_laplace(*, s, delta, lambda_, mu, nu):
    """P_V^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / (s + delta)
    v2 = v1 * s
    v3 = s + 2 * lambda_ / (s + mu) * s + v2
    v4 = 3 * lambda_ / (v3 + mu + v1 * delta)
    v5 = 1 / (s + v2 + v4 * v3)
    return v1 * v5 + v1 * (v4 * v5)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive, "nu": _positive})
def P_V_inf(*, delta, lambda_, mu, nu):
    """P_V(inf): the probability of this state, in the long run.

    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    nu: 0 or more
    """
    v1 = nu / delta
    v2 = 3 * lambda_ / (mu + v1 * delta)
    v3 = 1 + v1 + v2 * (1 + 2 * lambda_ / mu + v1)
    v4 = 1 / v3
    return v1 * v4 + v1 * (v2 * v4)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def mttf_perfect_voter(*, lambda_, mu, delta=None):
    """mttf: the mean time to the first failure.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def variance_perfect_voter(*, lambda_, mu, delta=None):
    """variance: the variance of the time to the first failure.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    v3 = v2 + mu
    v4 = v1 / v3
    v5 = v1 * (1 / (v3 * v3))
    v6 = v4 * v2
    v7 = (1 + v4 - v5 * v2) / (v6 * v6)
    v8 = 1 / v6
    v9 = v8 + v4 * v8
    return -2 * (-v7 + (-v4 * v7 - v5 * v8)) - v9 * v9


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def frequency_perfect_voter(*, lambda_, mu, delta=None):
    """frequency: failures per unit time in the long run.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = 1 / mu
    v3 = 3 * lambda_ * v2
    return v1 * (v3 * (1 / (1 + v3 * (1 + v1 * v2))))


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def mut_perfect_voter(*, lambda_, mu, delta=None):
    """mut: the mean up time in the long run.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 / mu
    v2 = 3 * lambda_ * v1
    v3 = 2 * lambda_
    v4 = 1 / (1 + v2 * (1 + v3 * v1))
    v5 = v2 * v4
    return (v4 + v5) / (v3 * v5)


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def mdt_perfect_voter(*, lambda_, mu, delta=None):
    """mdt: the mean down time in the long run.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = 1 / mu
    v3 = v1 * v2
    v4 = 3 * lambda_ * v2
    v5 = v4 * (1 / (1 + v4 * (1 + v3)))
    return v3 * v5 / (v1 * v5)


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def availability_perfect_voter(*, t, lambda_, mu, delta=None):
    """availability(t): the probability that the system is up.

    In the case perfect_voter: nu = 0.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, mu, v2, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_laplace_perfect_voter(*, s, lambda_, mu, delta=None):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case perfect_voter: nu = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = s + 2 * lambda_ / (s + mu) * s
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_inf_perfect_voter(*, lambda_, mu, delta=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 / mu
    v2 = 3 * lambda_ * v1
    v3 = 1 / (1 + v2 * (1 + 2 * lambda_ * v1))
    return v3 + v2 * v3


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unavailability_perfect_voter(*, t, lambda_, mu, delta=None):
    """unavailability(t): the probability that the system is down.

    In the case perfect_voter: nu = 0.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 0, 0, 1, 0, 0, 0, v1, mu, v2, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_laplace_perfect_voter(*, s, lambda_, mu, delta=None):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case perfect_voter: nu = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = 3 * lambda_ / (v2 + mu)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({"delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_inf_perfect_voter(*, lambda_, mu, delta=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case perfect_voter: nu = 0.

    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 / mu
    v2 = 2 * lambda_ * v1
    v3 = 3 * lambda_ * v1
    return v2 * (v3 * (1 / (1 + v3 * (1 + v2))))


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def reliability_perfect_voter(*, t, lambda_, mu, delta=None):
    """reliability(t): the probability of no failure so far.

    In the case perfect_voter: nu = 0.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = 3 * lambda_
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, 0, v1, v2, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive})
def reliability_laplace_perfect_voter(*, s, lambda_, mu, delta=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case perfect_voter: nu = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_ + s
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unreliability_perfect_voter(*, t, lambda_, mu, delta=None):
    """unreliability(t): the probability of a failure so far.

    In the case perfect_voter: nu = 0.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, 0, v1, 0, v1, 3 * lambda_, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unreliability_laplace_perfect_voter(*, s, lambda_, mu, delta=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case perfect_voter: nu = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = v1 + s
    v3 = 3 * lambda_ / (v2 + mu)
    return v1 * (v3 * (1 / (s + v3 * v2))) / s


@_Broadcast({"t": _time, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def uptime_perfect_voter(*, t, lambda_, mu, delta=None):
    """uptime(t): the expected time spent up so far.

    In the case perfect_voter: nu = 0.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, mu, v2, mu])


@_Broadcast({"s": _laplace, "delta": _positive, "lambda_": _positive, "mu": _positive})
def uptime_laplace_perfect_voter(*, s, lambda_, mu, delta=None):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case perfect_voter: nu = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = s + 2 * lambda_ / (s + mu) * s
    v2 = 3 * lambda_ / (v1 + mu)
    v3 = 1 / (s + v2 * v1)
    return (v3 + v2 * v3) / s


@_Broadcast({"lambda_": _positive, "nu": _positive})
def mttf_no_repair(*, lambda_, nu):
    """mttf: the mean time to the first failure.

    In the case no_repair: mu = 0; delta = 0.

    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ + nu
    v2 = 3 * lambda_ / v1
    v3 = 1 / (nu + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"lambda_": _positive, "nu": _positive})
def variance_no_repair(*, lambda_, nu):
    """variance: the variance of the time to the first failure.

    In the case no_repair: mu = 0; delta = 0.

    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_ + nu
    v3 = v1 / v2
    v4 = v1 * (1 / (v2 * v2))
    v5 = nu + v3 * v2
    v6 = (1 + v3 - v4 * v2) / (v5 * v5)
    v7 = 1 / v5
    v8 = v7 + v3 * v7
    return -2 * (-v6 + (-v3 * v6 - v4 * v7)) - v8 * v8


@_Broadcast({"lambda_": _positive, "nu": _positive})
def frequency_no_repair(*, lambda_, nu):
    """frequency: failures per unit time in the long run.

    In the case no_repair: mu = 0; delta = 0.

    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = nu + 2 * lambda_
    v2 = 1 / v1
    v3 = 0 / (nu + 3 * lambda_ * v2 * v1)
    return 0 + 0 * v2 + v3


@_Broadcast({"t": _time, "lambda_": _positive, "nu": _positive}, block=32768)
def availability_no_repair(*, t, lambda_, nu):
    """availability(t): the probability that the system is up.

    In the case no_repair: mu = 0; delta = 0.

    t: time, 0 or more
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 0, [0, 1, 0, 3, 1, 2, 1, 3], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, nu, v2, nu])


@_Broadcast({"s": _laplace, "lambda_": _positive, "nu": _positive})
def availability_laplace_no_repair(*, s, lambda_, nu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_repair: mu = 0; delta = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 1 / s
    v2 = s + nu * v1 * s
    v3 = v2 + 2 * lambda_ * v1 * s
    v4 = 3 * lambda_ / v3
    v5 = 1 / (v2 + v4 * v3)
    return v5 + v4 * v5


@_Broadcast({"lambda_": _positive, "nu": _positive})
def availability_inf_no_repair(*, lambda_, nu):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_repair: mu = 0; delta = 0.

    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = nu + 2 * lambda_
    v2 = 1 / v1
    v3 = 0 / (nu + 3 * lambda_ * v2 * v1)
    return 0 + 0 * v2 + v3


@_Broadcast({"t": _time, "lambda_": _positive, "nu": _positive}, block=32768)
def unavailability_no_repair(*, t, lambda_, nu):
    """unavailability(t): the probability that the system is down.

    In the case no_repair: mu = 0; delta = 0.

    t: time, 0 or more
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 0, [0, 1, 0, 3, 1, 2, 1, 3], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, v1, nu, v2, nu])


@_Broadcast({"s": _laplace, "lambda_": _positive, "nu": _positive})
def unavailability_laplace_no_repair(*, s, lambda_, nu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_repair: mu = 0; delta = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 1 / s
    v2 = 2 * lambda_ * v1
    v3 = nu * v1
    v4 = s + v3 * s
    v5 = v4 + v2 * s
    v6 = 3 * lambda_ / v5
    v7 = 1 / (v4 + v6 * v5)
    v8 = v6 * v7
    return v2 * v8 + (v3 * v7 + v3 * v8)


@_Broadcast({"lambda_": _positive, "nu": _positive})
def unavailability_inf_no_repair(*, lambda_, nu):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_repair: mu = 0; delta = 0.

    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_
    v2 = nu + v1
    v3 = 3 * lambda_ / v2
    v4 = 1 / (nu + v3 * v2)
    v5 = v3 * v4
    return v1 * v5 + (nu * v4 + nu * v5)


@_Broadcast({"t": _time, "lambda_": _positive, "nu": _positive}, block=32768)
def reliability_no_repair(*, t, lambda_, nu):
    """reliability(t): the probability of no failure so far.

    In the case no_repair: mu = 0; delta = 0.

    t: time, 0 or more
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ + nu
    v2 = 3 * lambda_
    return _transient(t, 0, [0, 1], [1, 0, 1, 1, nu, v1, v2])


@_Broadcast({"s": _laplace, "lambda_": _positive, "nu": _positive})
def reliability_laplace_no_repair(*, s, lambda_, nu):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_repair: mu = 0; delta = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ + nu + s
    v2 = 3 * lambda_ / v1
    v3 = 1 / (nu + s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "lambda_": _positive, "nu": _positive}, block=32768)
def unreliability_no_repair(*, t, lambda_, nu):
    """unreliability(t): the probability of a failure so far.

    In the case no_repair: mu = 0; delta = 0.

    t: time, 0 or more
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ + nu
    return _transient(t, 1, [0, 1], [1, 0, nu, v1, nu, v1, 3 * lambda_])


@_Broadcast({"s": _laplace, "lambda_": _positive, "nu": _positive})
def unreliability_laplace_no_repair(*, s, lambda_, nu):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_repair: mu = 0; delta = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 2 * lambda_ + nu
    v2 = v1 + s
    v3 = 3 * lambda_ / v2
    v4 = 1 / (nu + s + v3 * v2)
    return (v1 * (v3 * v4) + nu * v4) / s


@_Broadcast({"t": _time, "lambda_": _positive, "nu": _positive}, block=32768)
def uptime_no_repair(*, t, lambda_, nu):
    """uptime(t): the expected time spent up so far.

    In the case no_repair: mu = 0; delta = 0.

    t: time, 0 or more
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 3 * lambda_
    v2 = 2 * lambda_
    return _transient(t, 1, [0, 1, 0, 3, 1, 2, 1, 3], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, nu, v2, nu])


@_Broadcast({"s": _laplace, "lambda_": _positive, "nu": _positive})
def uptime_laplace_no_repair(*, s, lambda_, nu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_repair: mu = 0; delta = 0.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    nu: 0 or more
    """
    v1 = 1 / s
    v2 = s + nu * v1 * s
    v3 = v2 + 2 * lambda_ * v1 * s
    v4 = 3 * lambda_ / v3
    v5 = 1 / (v2 + v4 * v3)
    return (v5 + v4 * v5) * v1


@_Broadcast({})
def mttf_example():
    """mttf: the mean time to the first failure.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 774.8859219198919


@_Broadcast({})
def variance_example():
    """variance: the variance of the time to the first failure.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 598067.980126602


@_Broadcast({})
def frequency_example():
    """frequency: failures per unit time in the long run.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 0.0013275816578171252


@_Broadcast({})
def mut_example():
    """mut: the mean up time in the long run.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 750.9489547334429


@_Broadcast({})
def mdt_example():
    """mdt: the mean down time in the long run.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 2.300379581893377


@_Broadcast({"t": _time}, block=32768)
def availability_example(*, t):
    """availability(t): the probability that the system is up.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0.03,
        0.0002, 0.5, 0.02, 0.0002, 0.5, 0.25]))


@_Broadcast({"s": _laplace})
def availability_laplace_example(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    s: the Laplace variable, real or complex
    """
    v1 = 0.0002 / (s + 0.25)
    v2 = v1 * s
    v3 = s + 0.02 / (s + 0.5) * s + v2
    v4 = 0.03 / (v3 + 0.5 + 0.25 * v1)
    v5 = 1 / (s + v2 + v4 * v3)
    return v5 + v4 * v5


@_Broadcast({})
def availability_inf_example():
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 0.9969460582610613


@_Broadcast({"t": _time}, block=32768)
def unavailability_example(*, t):
    """unavailability(t): the probability that the system is down.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0.03,
        0.0002, 0.5, 0.02, 0.0002, 0.5, 0.25]))


@_Broadcast({"s": _laplace})
def unavailability_laplace_example(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    s: the Laplace variable, real or complex
    """
    v1 = 0.02 / (s + 0.5)
    v2 = 0.0002 / (s + 0.25)
    v3 = v2 * s
    v4 = s + v1 * s + v3
    v5 = 0.03 / (v4 + 0.5 + 0.25 * v2)
    v6 = 1 / (s + v3 + v5 * v4)
    v7 = v5 * v6
    return v1 * v7 + (v2 * v6 + v2 * v7)


@_Broadcast({})
def unavailability_inf_example():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.
    """
    return 0.0030539417389386747


@_Broadcast({"t": _time}, block=32768)
def reliability_example(*, t):
    """reliability(t): the probability of no failure so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    t: time, 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, 0.0002, 0.0202, 0.03, 0.5])


@_Broadcast({"s": _laplace})
def reliability_laplace_example(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    s: the Laplace variable, real or complex
    """
    v1 = 0.03 / (0.5202 + s)
    v2 = 1 / (0.0002 + s + v1 * (0.0202 + s))
    return v2 + v1 * v2


@_Broadcast({"t": _time}, block=32768)
def unreliability_example(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    t: time, 0 or more
    """
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, 0.0002, 0.0202, 0.0002, 0.0202, 0.03, 0.5])


@_Broadcast({"s": _laplace})
def unreliability_laplace_example(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    s: the Laplace variable, real or complex
    """
    v1 = 0.03 / (0.5202 + s)
    v2 = 1 / (0.0002 + s + v1 * (0.0202 + s))
    return (0.0202 * (v1 * v2) + 0.0002 * v2) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_example(*, t):
    """uptime(t): the expected time spent up so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 0, 3, 1, 0, 1, 2, 1, 3, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0.03,
        0.0002, 0.5, 0.02, 0.0002, 0.5, 0.25]))


@_Broadcast({"s": _laplace})
def uptime_laplace_example(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: lambda = 0.01; mu = 0.5; nu = 0.0002; delta = 0.25.

    s: the Laplace variable, real or complex
    """
    v1 = 0.0002 / (s + 0.25)
    v2 = v1 * s
    v3 = s + 0.02 / (s + 0.5) * s + v2
    v4 = 0.03 / (v3 + 0.5 + 0.25 * v1)
    v5 = 1 / (s + v2 + v4 * v3)
    return (v5 + v4 * v5) / s
