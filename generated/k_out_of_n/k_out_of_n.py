"""A k-out-of-n system with imperfect coverage

Written by reliasym.

Left out: every function in the general model, case no_repair: a chain has a closed form only in one index, with
rates that do not depend on it; set the size k and n, as in --set k=3 --set n=3.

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
    "mttf_duplex",
    "variance_duplex",
    "frequency_duplex",
    "mut_duplex",
    "mdt_duplex",
    "availability_duplex",
    "availability_laplace_duplex",
    "availability_inf_duplex",
    "unavailability_duplex",
    "unavailability_laplace_duplex",
    "unavailability_inf_duplex",
    "reliability_duplex",
    "reliability_laplace_duplex",
    "unreliability_duplex",
    "unreliability_laplace_duplex",
    "uptime_duplex",
    "uptime_laplace_duplex",
    "P_0_laplace_duplex",
    "P_0_inf_duplex",
    "P_1_laplace_duplex",
    "P_1_inf_duplex",
    "F_laplace_duplex",
    "F_inf_duplex",
    "U_laplace_duplex",
    "U_inf_duplex",
    "mttf_two_of_four",
    "variance_two_of_four",
    "frequency_two_of_four",
    "mut_two_of_four",
    "mdt_two_of_four",
    "availability_two_of_four",
    "availability_laplace_two_of_four",
    "availability_inf_two_of_four",
    "unavailability_two_of_four",
    "unavailability_laplace_two_of_four",
    "unavailability_inf_two_of_four",
    "reliability_two_of_four",
    "reliability_laplace_two_of_four",
    "unreliability_two_of_four",
    "unreliability_laplace_two_of_four",
    "uptime_two_of_four",
    "uptime_laplace_two_of_four",
    "P_0_laplace_two_of_four",
    "P_0_inf_two_of_four",
    "P_1_laplace_two_of_four",
    "P_1_inf_two_of_four",
    "P_2_laplace_two_of_four",
    "P_2_inf_two_of_four",
    "F_laplace_two_of_four",
    "F_inf_two_of_four",
    "U_laplace_two_of_four",
    "U_inf_two_of_four",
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
    "P_0_laplace_example",
    "P_0_inf_example",
    "P_1_laplace_example",
    "P_1_inf_example",
    "P_2_laplace_example",
    "P_2_inf_example",
    "F_laplace_example",
    "F_inf_example",
    "U_laplace_example",
    "U_inf_example",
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


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mttf_duplex(*, c, lambda_, mu, delta=None):
    """mttf: the mean time to the first failure.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * c * lambda_ / (lambda_ + mu)
    v2 = 1 / (2 * (1 - c) * lambda_ + v1 * lambda_)
    return v2 + v1 * v2


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def variance_duplex(*, c, lambda_, mu, delta=None):
    """variance: the variance of the time to the first failure.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * c * lambda_
    v2 = lambda_ + mu
    v3 = v1 / v2
    v4 = v1 * (1 / (v2 * v2))
    v5 = 2 * (1 - c) * lambda_ + v3 * lambda_
    v6 = (1 + v3 - v4 * lambda_) / (v5 * v5)
    v7 = 1 / v5
    v8 = v7 + v3 * v7
    return -2 * (-v6 + (-v3 * v6 - v4 * v7)) - v8 * v8


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def frequency_duplex(*, c, delta, lambda_, mu):
    """frequency: failures per unit time in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 2 * c * lambda_ * v1
    v3 = 2 * (1 - c) * lambda_
    v4 = 1 + v3 / delta + v2 * (1 + lambda_ * v1)
    v5 = 1 / v4
    return lambda_ * (v2 * v5) + v3 * v5


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mut_duplex(*, c, delta, lambda_, mu):
    """mut: the mean up time in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * (1 - c) * lambda_
    v2 = 1 / mu
    v3 = 2 * c * lambda_ * v2
    v4 = 1 + v1 / delta + v3 * (1 + lambda_ * v2)
    v5 = 1 / v4
    v6 = v3 * v5
    return (v5 + v6) / (lambda_ * v6 + v1 * v5)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mdt_duplex(*, c, delta, lambda_, mu):
    """mdt: the mean down time in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = lambda_ * v1
    v3 = 2 * c * lambda_ * v1
    v4 = 2 * (1 - c) * lambda_
    v5 = v4 / delta
    v6 = 1 / (1 + v5 + v3 * (1 + v2))
    v7 = v3 * v6
    return (v2 * v7 + v5 * v6) / (lambda_ * v7 + v4 * v6)


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def availability_duplex(*, t, c, delta, lambda_, mu):
    """availability(t): the probability that the system is up.

    In the case duplex: n = 2; k = 1.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * c * lambda_
    v2 = 2 * (1 - c) * lambda_
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_laplace_duplex(*, s, c, delta, lambda_, mu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + 2 * (1 - c) * lambda_ / (s + delta) * s
    v2 = s + lambda_ / (s + mu) * s
    v3 = 2 * c * lambda_ / (v2 + mu)
    v4 = 1 / (v1 + v3 * v2)
    return v4 + v3 * v4


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_inf_duplex(*, c, delta, lambda_, mu):
    """availability(inf): the probability that the system is up, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 + 2 * (1 - c) * lambda_ / delta
    v2 = 1 / mu
    v3 = 2 * c * lambda_ * v2
    v4 = 1 / (v1 + v3 * (1 + lambda_ * v2))
    return v4 + v3 * v4


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unavailability_duplex(*, t, c, delta, lambda_, mu):
    """unavailability(t): the probability that the system is down.

    In the case duplex: n = 2; k = 1.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * c * lambda_
    v2 = 2 * (1 - c) * lambda_
    return (_transient(t, 0, [0, 1, 0, 3, 1, 0, 1, 2, 2, 1, 3, 0], [1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_laplace_duplex(*, s, c, delta, lambda_, mu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = 2 * c * lambda_ / (v2 + mu)
    v4 = 2 * (1 - c) * lambda_ / (s + delta)
    v5 = 1 / (s + v4 * s + v3 * v2)
    return v1 * (v3 * v5) + v4 * v5


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_inf_duplex(*, c, delta, lambda_, mu):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = lambda_ * v1
    v3 = 2 * c * lambda_ * v1
    v4 = 2 * (1 - c) * lambda_ / delta
    v5 = 1 / (1 + v4 + v3 * (1 + v2))
    return v2 * (v3 * v5) + v4 * v5


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def reliability_duplex(*, t, c, lambda_, mu, delta=None):
    """reliability(t): the probability of no failure so far.

    In the case duplex: n = 2; k = 1.

    t: time, 0 or more
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * (1 - c) * lambda_
    v2 = 2 * c * lambda_
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, v1, lambda_, v2, mu])


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def reliability_laplace_duplex(*, s, c, lambda_, mu, delta=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = lambda_ + s
    v2 = 2 * c * lambda_ / (v1 + mu)
    v3 = 1 / (2 * (1 - c) * lambda_ + s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unreliability_duplex(*, t, c, lambda_, mu, delta=None):
    """unreliability(t): the probability of a failure so far.

    In the case duplex: n = 2; k = 1.

    t: time, 0 or more
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * (1 - c) * lambda_
    v2 = 2 * c * lambda_
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, v1, lambda_, v1, lambda_, v2, mu])


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unreliability_laplace_duplex(*, s, c, lambda_, mu, delta=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = lambda_ + s
    v2 = 2 * c * lambda_ / (v1 + mu)
    v3 = 2 * (1 - c) * lambda_
    v4 = 1 / (v3 + s + v2 * v1)
    return (lambda_ * (v2 * v4) + v3 * v4) / s


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def uptime_duplex(*, t, c, delta, lambda_, mu):
    """uptime(t): the expected time spent up so far.

    In the case duplex: n = 2; k = 1.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * c * lambda_
    v2 = 2 * (1 - c) * lambda_
    return (_transient(t, 1, [0, 1, 0, 3, 1, 0, 1, 2, 2, 1, 3, 0], [1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, v1, v2, mu,
        lambda_, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def uptime_laplace_duplex(*, s, c, delta, lambda_, mu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + 2 * (1 - c) * lambda_ / (s + delta) * s
    v2 = s + lambda_ / (s + mu) * s
    v3 = 2 * c * lambda_ / (v2 + mu)
    v4 = 1 / (v1 + v3 * v2)
    return (v4 + v3 * v4) / s


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_0_laplace_duplex(*, s, c, delta, lambda_, mu):
    """P_0^*(s): the Laplace transform of the probability of this state.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + 2 * (1 - c) * lambda_ / (s + delta) * s
    v2 = s + lambda_ / (s + mu) * s
    return 1 / (v1 + 2 * c * lambda_ / (v2 + mu) * v2)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_0_inf_duplex(*, c, delta, lambda_, mu):
    """P_0(inf): the probability of this state, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 2 * c * lambda_ * v1 * (1 + lambda_ * v1)
    v3 = 1 + 2 * (1 - c) * lambda_ / delta + v2
    return 1 / v3


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_1_laplace_duplex(*, s, c, delta, lambda_, mu):
    """P_1^*(s): the Laplace transform of the probability of this state.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = 2 * c * lambda_ / (v1 + mu)
    v3 = s + 2 * (1 - c) * lambda_ / (s + delta) * s
    return v2 * (1 / (v3 + v2 * v1))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_1_inf_duplex(*, c, delta, lambda_, mu):
    """P_1(inf): the probability of this state, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 2 * c * lambda_ * v1
    v3 = 1 + 2 * (1 - c) * lambda_ / delta
    return v2 * (1 / (v3 + v2 * (1 + lambda_ * v1)))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def F_laplace_duplex(*, s, c, delta, lambda_, mu):
    """F^*(s): the Laplace transform of the probability of this state.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = 2 * c * lambda_ / (v2 + mu)
    v4 = s + 2 * (1 - c) * lambda_ / (s + delta) * s
    return v1 * (v3 * (1 / (v4 + v3 * v2)))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def F_inf_duplex(*, c, delta, lambda_, mu):
    """F(inf): the probability of this state, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = lambda_ * v1
    v3 = 2 * c * lambda_ * v1
    v4 = 1 + 2 * (1 - c) * lambda_ / delta
    return v2 * (v3 * (1 / (v4 + v3 * (1 + v2))))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def U_laplace_duplex(*, s, c, delta, lambda_, mu):
    """U^*(s): the Laplace transform of the probability of this state.

    In the case duplex: n = 2; k = 1.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * (1 - c) * lambda_ / (s + delta)
    v2 = s + lambda_ / (s + mu) * s
    v3 = 2 * c * lambda_ / (v2 + mu) * v2
    return v1 * (1 / (s + v1 * s + v3))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def U_inf_duplex(*, c, delta, lambda_, mu):
    """U(inf): the probability of this state, in the long run.

    In the case duplex: n = 2; k = 1.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * (1 - c) * lambda_ / delta
    v2 = 1 / mu
    v3 = 2 * c * lambda_ * v2 * (1 + lambda_ * v2)
    return v1 * (1 / (1 + v1 + v3))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mttf_two_of_four(*, c, lambda_, mu, delta=None):
    """mttf: the mean time to the first failure.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 - c
    v2 = 2 * lambda_
    v3 = 3 * c * lambda_ / (v2 + mu)
    v4 = 3 * v1 * lambda_ + v3 * v2
    v5 = 4 * c * lambda_ / (v4 + mu)
    v6 = 1 / (4 * v1 * lambda_ + v5 * v4)
    v7 = v5 * v6
    return v6 + v7 + v3 * v7


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def variance_two_of_four(*, c, lambda_, mu, delta=None):
    """variance: the variance of the time to the first failure.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 4 * c * lambda_
    v2 = 1 - c
    v3 = 3 * c * lambda_
    v4 = 2 * lambda_
    v5 = v4 + mu
    v6 = v3 / v5
    v7 = 3 * v2 * lambda_ + v6 * v4
    v8 = v7 + mu
    v9 = v1 / v8
    v10 = v3 * (1 / (v5 * v5))
    v11 = 1 + v6 - v10 * v4
    v12 = v1 * (v11 / (v8 * v8))
    v13 = 4 * v2 * lambda_ + v9 * v7
    v14 = (1 + v9 * v11 - v12 * v7) / (v13 * v13)
    v15 = 1 / v13
    v16 = -v9 * v14 - v12 * v15
    v17 = v9 * v15
    v18 = v15 + v17 + v6 * v17
    return -2 * (-v14 + v16 + (v6 * v16 - v10 * v17)) - v18 * v18


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def frequency_two_of_four(*, c, delta, lambda_, mu):
    """frequency: failures per unit time in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * lambda_
    v2 = 1 / mu
    v3 = 3 * c * lambda_ * v2
    v4 = 1 - c
    v5 = 3 * v4 * lambda_
    v6 = 1 / delta
    v7 = v5 * v6
    v8 = 4 * c * lambda_ / (mu + v7 * delta)
    v9 = 4 * v4 * lambda_
    v10 = v8 * (1 + v3 * (1 + v1 * v2) + v7)
    v11 = 1 / (1 + v9 * v6 + v10)
    v12 = v8 * v11
    return v1 * (v3 * v12) + v9 * v11 + v5 * v12


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mut_two_of_four(*, c, delta, lambda_, mu):
    """mut: the mean up time in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 4 * v1 * lambda_
    v3 = 1 / delta
    v4 = 3 * v1 * lambda_
    v5 = v4 * v3
    v6 = 4 * c * lambda_ / (mu + v5 * delta)
    v7 = 1 / mu
    v8 = 3 * c * lambda_ * v7
    v9 = 2 * lambda_
    v10 = v6 * (1 + v8 * (1 + v9 * v7) + v5)
    v11 = 1 / (1 + v2 * v3 + v10)
    v12 = v6 * v11
    v13 = v8 * v12
    return (v11 + v12 + v13) / (v9 * v13 + v2 * v11 + v4 * v12)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def mdt_two_of_four(*, c, delta, lambda_, mu):
    """mdt: the mean down time in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * lambda_
    v2 = 1 / mu
    v3 = v1 * v2
    v4 = 3 * c * lambda_ * v2
    v5 = 1 - c
    v6 = 3 * v5 * lambda_
    v7 = 1 / delta
    v8 = v6 * v7
    v9 = 4 * c * lambda_ / (mu + v8 * delta)
    v10 = 4 * v5 * lambda_
    v11 = v10 * v7
    v12 = 1 / (1 + v11 + v9 * (1 + v4 * (1 + v3) + v8))
    v13 = v9 * v12
    v14 = v4 * v13
    v15 = v3 * v14 + (v11 * v12 + v8 * v13)
    return v15 / (v1 * v14 + v10 * v12 + v6 * v13)


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def availability_two_of_four(*, t, c, delta, lambda_, mu):
    """availability(t): the probability that the system is up.

    In the case two_of_four: n = 4; k = 2.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 4 * c * lambda_
    v2 = 1 - c
    v3 = 4 * v2 * lambda_
    v4 = 3 * c * lambda_
    v5 = 3 * v2 * lambda_
    v6 = 2 * lambda_
    return (_transient(t, 0, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0,
        0, 0, 0, 0, v1, v3, mu, v4, v5, mu, v6, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / (s + delta)
    v3 = s + 2 * lambda_ / (s + mu) * s
    v4 = 3 * c * lambda_ / (v3 + mu)
    v5 = 3 * v1 * lambda_ * v2
    v6 = s + v4 * v3 + v5 * s
    v7 = 4 * c * lambda_ / (v6 + mu + v5 * delta)
    v8 = s + 4 * v1 * lambda_ * v2 * s + v7 * v6
    v9 = 1 / v8
    v10 = v7 * v9
    return v9 + v10 + v4 * v10


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def availability_inf_two_of_four(*, c, delta, lambda_, mu):
    """availability(inf): the probability that the system is up, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / delta
    v3 = 3 * v1 * lambda_ * v2
    v4 = 4 * c * lambda_ / (mu + v3 * delta)
    v5 = 1 / mu
    v6 = 3 * c * lambda_ * v5
    v7 = v4 * (1 + v6 * (1 + 2 * lambda_ * v5) + v3)
    v8 = 1 / (1 + 4 * v1 * lambda_ * v2 + v7)
    v9 = v4 * v8
    return v8 + v9 + v6 * v9


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unavailability_two_of_four(*, t, c, delta, lambda_, mu):
    """unavailability(t): the probability that the system is down.

    In the case two_of_four: n = 4; k = 2.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 4 * c * lambda_
    v2 = 1 - c
    v3 = 4 * v2 * lambda_
    v4 = 3 * c * lambda_
    v5 = 3 * v2 * lambda_
    v6 = 2 * lambda_
    return (_transient(t, 0, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0,
        0, 0, 0, 0, v1, v3, mu, v4, v5, mu, v6, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = 3 * c * lambda_ / (v2 + mu)
    v4 = 1 - c
    v5 = 1 / (s + delta)
    v6 = 3 * v4 * lambda_ * v5
    v7 = s + v3 * v2 + v6 * s
    v8 = 4 * c * lambda_ / (v7 + mu + v6 * delta)
    v9 = 4 * v4 * lambda_ * v5
    v10 = 1 / (s + v9 * s + v8 * v7)
    v11 = v8 * v10
    return v1 * (v3 * v11) + (v9 * v10 + v6 * v11)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unavailability_inf_two_of_four(*, c, delta, lambda_, mu):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 2 * lambda_ * v1
    v3 = 3 * c * lambda_ * v1
    v4 = 1 - c
    v5 = 1 / delta
    v6 = 3 * v4 * lambda_ * v5
    v7 = 4 * c * lambda_ / (mu + v6 * delta)
    v8 = 4 * v4 * lambda_ * v5
    v9 = 1 / (1 + v8 + v7 * (1 + v3 * (1 + v2) + v6))
    v10 = v7 * v9
    return v2 * (v3 * v10) + (v8 * v9 + v6 * v10)


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def reliability_two_of_four(*, t, c, lambda_, mu, delta=None):
    """reliability(t): the probability of no failure so far.

    In the case two_of_four: n = 4; k = 2.

    t: time, 0 or more
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 - c
    v2 = 4 * v1 * lambda_
    v3 = 3 * v1 * lambda_
    v4 = 2 * lambda_
    v5 = 4 * c * lambda_
    v6 = 3 * c * lambda_
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 1, v2, v3, v4, v5, mu, v6, mu])


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def reliability_laplace_two_of_four(*, s, c, lambda_, mu, delta=None):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 - c
    v2 = 2 * lambda_ + s
    v3 = 3 * c * lambda_ / (v2 + mu)
    v4 = 3 * v1 * lambda_ + s + v3 * v2
    v5 = 4 * c * lambda_ / (v4 + mu)
    v6 = 1 / (4 * v1 * lambda_ + s + v5 * v4)
    v7 = v5 * v6
    return v6 + v7 + v3 * v7


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def unreliability_two_of_four(*, t, c, lambda_, mu, delta=None):
    """unreliability(t): the probability of a failure so far.

    In the case two_of_four: n = 4; k = 2.

    t: time, 0 or more
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 1 - c
    v2 = 4 * v1 * lambda_
    v3 = 3 * v1 * lambda_
    v4 = 2 * lambda_
    v5 = 4 * c * lambda_
    v6 = 3 * c * lambda_
    return _transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, v2, v3, v4, v2, v3, v4, v5, mu, v6, mu])


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def unreliability_laplace_two_of_four(*, s, c, lambda_, mu, delta=None):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    lambda_: 0 or more
    mu: 0 or more
    Accepted, with no effect on the value: delta
    """
    v1 = 2 * lambda_
    v2 = v1 + s
    v3 = 3 * c * lambda_ / (v2 + mu)
    v4 = 1 - c
    v5 = 3 * v4 * lambda_
    v6 = v5 + s + v3 * v2
    v7 = 4 * c * lambda_ / (v6 + mu)
    v8 = 4 * v4 * lambda_
    v9 = 1 / (v8 + s + v7 * v6)
    v10 = v7 * v9
    return (v1 * (v3 * v10) + v8 * v9 + v5 * v10) / s


@_Broadcast({"t": _time, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive}, block=32768)
def uptime_two_of_four(*, t, c, delta, lambda_, mu):
    """uptime(t): the expected time spent up so far.

    In the case two_of_four: n = 4; k = 2.

    t: time, 0 or more
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 4 * c * lambda_
    v2 = 1 - c
    v3 = 4 * v2 * lambda_
    v4 = 3 * c * lambda_
    v5 = 3 * v2 * lambda_
    v6 = 2 * lambda_
    return (_transient(t, 1, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0,
        0, 0, 0, 0, v1, v3, mu, v4, v5, mu, v6, mu, delta]))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def uptime_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / (s + delta)
    v3 = s + 2 * lambda_ / (s + mu) * s
    v4 = 3 * c * lambda_ / (v3 + mu)
    v5 = 3 * v1 * lambda_ * v2
    v6 = s + v4 * v3 + v5 * s
    v7 = 4 * c * lambda_ / (v6 + mu + v5 * delta)
    v8 = s + 4 * v1 * lambda_ * v2 * s + v7 * v6
    v9 = 1 / v8
    v10 = v7 * v9
    return (v9 + v10 + v4 * v10) / s


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_0_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """P_0^*(s): the Laplace transform of the probability of this state.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / (s + delta)
    v3 = s + 2 * lambda_ / (s + mu) * s
    v4 = s + 3 * c * lambda_ / (v3 + mu) * v3
    v5 = 3 * v1 * lambda_ * v2
    v6 = v4 + v5 * s
    v7 = 4 * c * lambda_ / (v6 + mu + v5 * delta) * v6
    return 1 / (s + 4 * v1 * lambda_ * v2 * s + v7)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_0_inf_two_of_four(*, c, delta, lambda_, mu):
    """P_0(inf): the probability of this state, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / delta
    v3 = 3 * v1 * lambda_ * v2
    v4 = 1 / mu
    v5 = 1 + 2 * lambda_ * v4
    v6 = 1 + 3 * c * lambda_ * v4 * v5 + v3
    v7 = 4 * c * lambda_ / (mu + v3 * delta) * v6
    return 1 / (1 + 4 * v1 * lambda_ * v2 + v7)


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_1_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """P_1^*(s): the Laplace transform of the probability of this state.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + 2 * lambda_ / (s + mu) * s
    v2 = s + 3 * c * lambda_ / (v1 + mu) * v1
    v3 = 1 - c
    v4 = 1 / (s + delta)
    v5 = 3 * v3 * lambda_ * v4
    v6 = v2 + v5 * s
    v7 = 4 * c * lambda_ / (v6 + mu + v5 * delta)
    v8 = s + 4 * v3 * lambda_ * v4 * s + v7 * v6
    return v7 * (1 / v8)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_1_inf_two_of_four(*, c, delta, lambda_, mu):
    """P_1(inf): the probability of this state, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / delta
    v3 = 3 * v1 * lambda_ * v2
    v4 = 4 * c * lambda_ / (mu + v3 * delta)
    v5 = 1 / mu
    v6 = 1 + 2 * lambda_ * v5
    v7 = v4 * (1 + 3 * c * lambda_ * v5 * v6 + v3)
    return v4 * (1 / (1 + 4 * v1 * lambda_ * v2 + v7))


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_2_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """P_2^*(s): the Laplace transform of the probability of this state.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + 2 * lambda_ / (s + mu) * s
    v2 = 3 * c * lambda_ / (v1 + mu)
    v3 = 1 - c
    v4 = 1 / (s + delta)
    v5 = 3 * v3 * lambda_ * v4
    v6 = s + v2 * v1 + v5 * s
    v7 = 4 * c * lambda_ / (v6 + mu + v5 * delta)
    v8 = s + 4 * v3 * lambda_ * v4 * s + v7 * v6
    return v2 * (v7 * (1 / v8))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def P_2_inf_two_of_four(*, c, delta, lambda_, mu):
    """P_2(inf): the probability of this state, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 3 * c * lambda_ * v1
    v3 = 1 - c
    v4 = 1 / delta
    v5 = 3 * v3 * lambda_ * v4
    v6 = 4 * c * lambda_ / (mu + v5 * delta)
    v7 = v6 * (1 + v2 * (1 + 2 * lambda_ * v1) + v5)
    v8 = v6 * (1 / (1 + 4 * v3 * lambda_ * v4 + v7))
    return v2 * v8


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def F_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """F^*(s): the Laplace transform of the probability of this state.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 2 * lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = 3 * c * lambda_ / (v2 + mu)
    v4 = 1 - c
    v5 = 1 / (s + delta)
    v6 = 3 * v4 * lambda_ * v5
    v7 = s + v3 * v2 + v6 * s
    v8 = 4 * c * lambda_ / (v7 + mu + v6 * delta)
    v9 = s + 4 * v4 * lambda_ * v5 * s + v8 * v7
    return v1 * (v3 * (v8 * (1 / v9)))


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def F_inf_two_of_four(*, c, delta, lambda_, mu):
    """F(inf): the probability of this state, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 / mu
    v2 = 2 * lambda_ * v1
    v3 = 3 * c * lambda_ * v1
    v4 = 1 - c
    v5 = 1 / delta
    v6 = 3 * v4 * lambda_ * v5
    v7 = 4 * c * lambda_ / (mu + v6 * delta)
    v8 = v7 * (1 + v3 * (1 + v2) + v6)
    v9 = v7 * (1 / (1 + 4 * v4 * lambda_ * v5 + v8))
    return v2 * (v3 * v9)


@_Broadcast({"s": _laplace, "c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def U_laplace_two_of_four(*, s, c, delta, lambda_, mu):
    """U^*(s): the Laplace transform of the probability of this state.

    In the case two_of_four: n = 4; k = 2.

    s: the Laplace variable, real or complex
    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / (s + delta)
    v3 = 4 * v1 * lambda_ * v2
    v4 = s + 2 * lambda_ / (s + mu) * s
    v5 = s + 3 * c * lambda_ / (v4 + mu) * v4
    v6 = 3 * v1 * lambda_ * v2
    v7 = v5 + v6 * s
    v8 = 4 * c * lambda_ / (v7 + mu + v6 * delta)
    v9 = 1 / (s + v3 * s + v8 * v7)
    return v3 * v9 + v6 * (v8 * v9)


@_Broadcast({"c": _probability, "delta": _positive, "lambda_": _positive, "mu": _positive})
def U_inf_two_of_four(*, c, delta, lambda_, mu):
    """U(inf): the probability of this state, in the long run.

    In the case two_of_four: n = 4; k = 2.

    c: from 0 to 1
    delta: 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = 1 - c
    v2 = 1 / delta
    v3 = 4 * v1 * lambda_ * v2
    v4 = 3 * v1 * lambda_ * v2
    v5 = 4 * c * lambda_ / (mu + v4 * delta)
    v6 = 1 / mu
    v7 = 1 + 2 * lambda_ * v6
    v8 = v5 * (1 + 3 * c * lambda_ * v6 * v7 + v4)
    v9 = 1 / (1 + v3 + v8)
    return v3 * v9 + v4 * (v5 * v9)


@_Broadcast({})
def mttf_example():
    """mttf: the mean time to the first failure.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 1454.7911111111111


@_Broadcast({})
def variance_example():
    """variance: the variance of the time to the first failure.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 2113331.92371797


@_Broadcast({})
def frequency_example():
    """frequency: failures per unit time in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.0006994199887438009


@_Broadcast({})
def mut_example():
    """mut: the mean up time in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 1428.800965914368


@_Broadcast({})
def mdt_example():
    """mdt: the mean down time in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.9551407077180273


@_Broadcast({"t": _time}, block=32768)
def availability_example(*, t):
    """availability(t): the probability that the system is up.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0,
        0, 0, 0, 0, 0.0495, 0.0005, 0.5, 0.0396, 0.0004, 0.5, 0.03, 0.5, 2]))


@_Broadcast({"s": _laplace})
def availability_laplace_example(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 1 / (s + 2)
    v2 = s + 0.03 / (s + 0.5) * s
    v3 = 0.0396 / (v2 + 0.5)
    v4 = 0.0004 * v1
    v5 = s + v3 * v2 + v4 * s
    v6 = 0.0495 / (v5 + 0.5 + 2 * v4)
    v7 = 1 / (s + 0.0005 * v1 * s + v6 * v5)
    v8 = v6 * v7
    return v7 + v8 + v3 * v8


@_Broadcast({})
def availability_inf_example():
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.9993319554969591


@_Broadcast({"t": _time}, block=32768)
def unavailability_example(*, t):
    """unavailability(t): the probability that the system is down.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0,
        0, 0, 0, 0, 0.0495, 0.0005, 0.5, 0.0396, 0.0004, 0.5, 0.03, 0.5, 2]))


@_Broadcast({"s": _laplace})
def unavailability_laplace_example(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 0.03 / (s + 0.5)
    v2 = s + v1 * s
    v3 = 0.0396 / (v2 + 0.5)
    v4 = 1 / (s + 2)
    v5 = 0.0004 * v4
    v6 = s + v3 * v2 + v5 * s
    v7 = 0.0495 / (v6 + 0.5 + 2 * v5)
    v8 = 0.0005 * v4
    v9 = 1 / (s + v8 * s + v7 * v6)
    v10 = v7 * v9
    return v1 * (v3 * v10) + (v8 * v9 + v5 * v10)


@_Broadcast({})
def unavailability_inf_example():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.0006680445030408887


@_Broadcast({"t": _time}, block=32768)
def reliability_example(*, t):
    """reliability(t): the probability of no failure so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 1, 0.0005, 0.0004, 0.03, 0.0495, 0.5, 0.0396,
        0.5]))


@_Broadcast({"s": _laplace})
def reliability_laplace_example(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 0.0396 / (0.53 + s)
    v2 = v1 * (0.03 + s)
    v3 = 0.0495 / (0.5004 + s + v2)
    v4 = 1 / (0.0005 + s + v3 * (0.0004 + s + v2))
    v5 = v3 * v4
    return v4 + v5 + v1 * v5


@_Broadcast({"t": _time}, block=32768)
def unreliability_example(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 0.0005, 0.0004, 0.03, 0.0005, 0.0004, 0.03, 0.0495,
        0.5, 0.0396, 0.5]))


@_Broadcast({"s": _laplace})
def unreliability_laplace_example(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 0.0396 / (0.53 + s)
    v2 = v1 * (0.03 + s)
    v3 = 0.0495 / (0.5004 + s + v2)
    v4 = 1 / (0.0005 + s + v3 * (0.0004 + s + v2))
    v5 = v3 * v4
    return (0.03 * (v1 * v5) + 0.0005 * v4 + 0.0004 * v5) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_example(*, t):
    """uptime(t): the expected time spent up so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 0, 4, 1, 0, 1, 2, 1, 4, 2, 1, 2, 3, 3, 2, 4, 0], [1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0,
        0, 0, 0, 0, 0.0495, 0.0005, 0.5, 0.0396, 0.0004, 0.5, 0.03, 0.5, 2]))


@_Broadcast({"s": _laplace})
def uptime_laplace_example(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 1 / (s + 2)
    v2 = s + 0.03 / (s + 0.5) * s
    v3 = 0.0396 / (v2 + 0.5)
    v4 = 0.0004 * v1
    v5 = s + v3 * v2 + v4 * s
    v6 = 0.0495 / (v5 + 0.5 + 2 * v4)
    v7 = 1 / (s + 0.0005 * v1 * s + v6 * v5)
    v8 = v6 * v7
    return (v7 + v8 + v3 * v8) / s


@_Broadcast({"s": _laplace})
def P_0_laplace_example(*, s):
    """P_0^*(s): the Laplace transform of the probability of this state.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 1 / (s + 2)
    v2 = s + 0.03 / (s + 0.5) * s
    v3 = 0.0004 * v1
    v4 = s + 0.0396 / (v2 + 0.5) * v2 + v3 * s
    v5 = 0.0495 / (v4 + 0.5 + 2 * v3) * v4
    return 1 / (s + 0.0005 * v1 * s + v5)


@_Broadcast({})
def P_0_inf_example():
    """P_0(inf): the probability of this state, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.9029384084274944


@_Broadcast({"s": _laplace})
def P_1_laplace_example(*, s):
    """P_1^*(s): the Laplace transform of the probability of this state.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.03 / (s + 0.5) * s
    v2 = 1 / (s + 2)
    v3 = 0.0004 * v2
    v4 = s + 0.0396 / (v1 + 0.5) * v1 + v3 * s
    v5 = 0.0495 / (v4 + 0.5 + 2 * v3)
    return v5 * (1 / (s + 0.0005 * v2 * s + v5 * v4))


@_Broadcast({})
def P_1_inf_example():
    """P_1(inf): the probability of this state, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.08931944687682049


@_Broadcast({"s": _laplace})
def P_2_laplace_example(*, s):
    """P_2^*(s): the Laplace transform of the probability of this state.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.03 / (s + 0.5) * s
    v2 = 0.0396 / (v1 + 0.5)
    v3 = 1 / (s + 2)
    v4 = 0.0004 * v3
    v5 = s + v2 * v1 + v4 * s
    v6 = 0.0495 / (v5 + 0.5 + 2 * v4)
    return v2 * (v6 * (1 / (s + 0.0005 * v3 * s + v6 * v5)))


@_Broadcast({})
def P_2_inf_example():
    """P_2(inf): the probability of this state, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.007074100192644183


@_Broadcast({"s": _laplace})
def F_laplace_example(*, s):
    """F^*(s): the Laplace transform of the probability of this state.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 0.03 / (s + 0.5)
    v2 = s + v1 * s
    v3 = 0.0396 / (v2 + 0.5)
    v4 = 1 / (s + 2)
    v5 = 0.0004 * v4
    v6 = s + v3 * v2 + v5 * s
    v7 = 0.0495 / (v6 + 0.5 + 2 * v5)
    v8 = v3 * (v7 * (1 / (s + 0.0005 * v4 * s + v7 * v6)))
    return v1 * v8


@_Broadcast({})
def F_inf_example():
    """F(inf): the probability of this state, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.000424446011558651


@_Broadcast({"s": _laplace})
def U_laplace_example(*, s):
    """U^*(s): the Laplace transform of the probability of this state.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.

    s: the Laplace variable, real or complex
    """
    v1 = 1 / (s + 2)
    v2 = 0.0005 * v1
    v3 = s + 0.03 / (s + 0.5) * s
    v4 = 0.0004 * v1
    v5 = s + 0.0396 / (v3 + 0.5) * v3 + v4 * s
    v6 = 0.0495 / (v5 + 0.5 + 2 * v4)
    v7 = 1 / (s + v2 * s + v6 * v5)
    return v2 * v7 + v4 * (v6 * v7)


@_Broadcast({})
def U_inf_example():
    """U(inf): the probability of this state, in the long run.

    In the case example: n = 5; k = 3; lambda = 0.01; mu = 0.5; delta = 2; c = 0.99.
    """
    return 0.0002435984914822377
