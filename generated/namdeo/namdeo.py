"""A standby system with one repair facility and Marshall-Olkin failure and repair times

A. Namdeo, V. K. Pathak and A. Tiwari, Performance Measures for a three-unit compact circuit, IJECS 4(12), 2015,
15123-15131

Written by reliasym.

Left out: mut in case first_failure: mut has no value, since in the long run the system neither fails nor recovers.
Left out: mdt in case first_failure: mdt has no value, since in the long run the system neither fails nor recovers.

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
    "p_0_laplace",
    "p_0_inf",
    "p_1_laplace",
    "p_1_inf",
    "p_2_laplace",
    "p_2_inf",
    "mttf_first_failure",
    "variance_first_failure",
    "frequency_first_failure",
    "availability_first_failure",
    "availability_laplace_first_failure",
    "availability_inf_first_failure",
    "unavailability_first_failure",
    "unavailability_laplace_first_failure",
    "unavailability_inf_first_failure",
    "reliability_first_failure",
    "reliability_laplace_first_failure",
    "unreliability_first_failure",
    "unreliability_laplace_first_failure",
    "uptime_first_failure",
    "uptime_laplace_first_failure",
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


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def mttf(*, k_1, k_2, k_3):
    """mttf: the mean time to the first failure.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_1 + k_2 + k_3)
    v2 = 1 / (v1 * k_1)
    return v2 + v1 * v2


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def variance(*, k_1, k_2, k_3):
    """variance: the variance of the time to the first failure.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_1 + k_2 + k_3
    v3 = v1 / v2
    v4 = v1 * (1 / (v2 * v2))
    v5 = v3 * k_1
    v6 = (1 + v3 - v4 * k_1) / (v5 * v5)
    v7 = 1 / v5
    v8 = v7 + v3 * v7
    return -2 * (-v6 + (-v3 * v6 - v4 * v7)) - v8 * v8


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def frequency(*, k_1, k_2, k_3):
    """frequency: failures per unit time in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_2 + k_3)
    v2 = 1 / (1 + v1 * (1 + k_1 / (k_2 + 2 * k_3)))
    return k_1 * (v1 * v2)


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def mut(*, k_1, k_2, k_3):
    """mut: the mean up time in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_2 + k_3)
    v2 = 1 / (1 + v1 * (1 + k_1 / (k_2 + 2 * k_3)))
    v3 = v1 * v2
    return (v2 + v3) / (k_1 * v3)


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def mdt(*, k_1, k_2, k_3):
    """mdt: the mean down time in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / (k_2 + 2 * k_3)
    v2 = (k_1 + k_3) / (k_2 + k_3)
    v3 = v2 * (1 / (1 + v2 * (1 + v1)))
    return v1 * v3 / (k_1 * v3)


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def availability(*, t, k_1, k_2, k_3):
    """availability(t): the probability that the system is up.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    v3 = k_2 + 2 * k_3
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, k_1, v3])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def availability_laplace(*, s, k_1, k_2, k_3):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = s + k_1 / (s + k_2 + 2 * k_3) * s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def availability_inf(*, k_1, k_2, k_3):
    """availability(inf): the probability that the system is up, in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_2 + k_3)
    v2 = 1 / (1 + v1 * (1 + k_1 / (k_2 + 2 * k_3)))
    return v2 + v1 * v2


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def unavailability(*, t, k_1, k_2, k_3):
    """unavailability(t): the probability that the system is down.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    v3 = k_2 + 2 * k_3
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 0, 0, 1, 0, 0, 0, v1, v2, k_1, v3])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def unavailability_laplace(*, s, k_1, k_2, k_3):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / (s + k_2 + 2 * k_3)
    v2 = s + v1 * s
    v3 = (k_1 + k_3) / (v2 + k_2 + k_3)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def unavailability_inf(*, k_1, k_2, k_3):
    """unavailability(inf): the probability that the system is down, in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / (k_2 + 2 * k_3)
    v2 = (k_1 + k_3) / (k_2 + k_3)
    return v1 * (v2 * (1 / (1 + v2 * (1 + v1))))


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def reliability(*, t, k_1, k_2, k_3):
    """reliability(t): the probability of no failure so far.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, 0, k_1, v1, v2])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def reliability_laplace(*, s, k_1, k_2, k_3):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def unreliability(*, t, k_1, k_2, k_3):
    """unreliability(t): the probability of a failure so far.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, 0, k_1, 0, k_1, v1, v2])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def unreliability_laplace(*, s, k_1, k_2, k_3):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    return k_1 * (v2 * (1 / (s + v2 * v1))) / s


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def uptime(*, t, k_1, k_2, k_3):
    """uptime(t): the expected time spent up so far.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    v3 = k_2 + 2 * k_3
    return _transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, k_1, v3])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def uptime_laplace(*, s, k_1, k_2, k_3):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = s + k_1 / (s + k_2 + 2 * k_3) * s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    v3 = 1 / (s + v2 * v1)
    return (v3 + v2 * v3) / s


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_0_laplace(*, s, k_1, k_2, k_3):
    """p_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = s + k_1 / (s + k_2 + 2 * k_3) * s
    return 1 / (s + (k_1 + k_3) / (v1 + k_2 + k_3) * v1)


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_0_inf(*, k_1, k_2, k_3):
    """p_0(inf): the probability of this state, in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = 1 + k_1 / (k_2 + 2 * k_3)
    return 1 / (1 + (k_1 + k_3) / (k_2 + k_3) * v1)


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_1_laplace(*, s, k_1, k_2, k_3):
    """p_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = s + k_1 / (s + k_2 + 2 * k_3) * s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    return v2 * (1 / (s + v2 * v1))


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_1_inf(*, k_1, k_2, k_3):
    """p_1(inf): the probability of this state, in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_2 + k_3)
    v2 = 1 / (1 + v1 * (1 + k_1 / (k_2 + 2 * k_3)))
    return v1 * v2


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_2_laplace(*, s, k_1, k_2, k_3):
    """p_2^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / (s + k_2 + 2 * k_3)
    v2 = s + v1 * s
    v3 = (k_1 + k_3) / (v2 + k_2 + k_3)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def p_2_inf(*, k_1, k_2, k_3):
    """p_2(inf): the probability of this state, in the long run.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / (k_2 + 2 * k_3)
    v2 = (k_1 + k_3) / (k_2 + k_3)
    return v1 * (v2 * (1 / (1 + v2 * (1 + v1))))


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def mttf_first_failure(*, k_1, k_2, k_3):
    """mttf: the mean time to the first failure.

    In the case first_failure: down = absorbing.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_1 + k_2 + k_3)
    v2 = 1 / (v1 * k_1)
    return v2 + v1 * v2


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def variance_first_failure(*, k_1, k_2, k_3):
    """variance: the variance of the time to the first failure.

    In the case first_failure: down = absorbing.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_1 + k_2 + k_3
    v3 = v1 / v2
    v4 = v1 * (1 / (v2 * v2))
    v5 = v3 * k_1
    v6 = (1 + v3 - v4 * k_1) / (v5 * v5)
    v7 = 1 / v5
    v8 = v7 + v3 * v7
    return -2 * (-v6 + (-v3 * v6 - v4 * v7)) - v8 * v8


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def frequency_first_failure(*, k_1, k_2, k_3):
    """frequency: failures per unit time in the long run.

    In the case first_failure: down = absorbing.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_2 + k_3
    v2 = 0 + 0 / v1 + 0 * (v1 / (k_1 + k_3))
    return v2 + 0 / k_1


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def availability_first_failure(*, t, k_1, k_2, k_3):
    """availability(t): the probability that the system is up.

    In the case first_failure: down = absorbing.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 0, [0, 1, 1, 0, 1, 2], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, k_1])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def availability_laplace_first_failure(*, s, k_1, k_2, k_3):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case first_failure: down = absorbing.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = s + k_1 / s * s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def availability_inf_first_failure(*, k_1, k_2, k_3):
    """availability(inf): the probability that the system is up, in the long run.

    In the case first_failure: down = absorbing.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_2 + k_3
    v2 = 0 + 0 / v1 + 0 * (v1 / (k_1 + k_3))
    return v2 + 0 / k_1


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def unavailability_first_failure(*, t, k_1, k_2, k_3):
    """unavailability(t): the probability that the system is down.

    In the case first_failure: down = absorbing.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 0, [0, 1, 1, 0, 1, 2], [1, 0, 0, 0, 0, 1, 0, 0, 0, v1, v2, k_1])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def unavailability_laplace_first_failure(*, s, k_1, k_2, k_3):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case first_failure: down = absorbing.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 / s
    v2 = s + v1 * s
    v3 = (k_1 + k_3) / (v2 + k_2 + k_3)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({"k_1": _positive, "k_2": _positive, "k_3": _positive})
def unavailability_inf_first_failure(*, k_1, k_2, k_3):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case first_failure: down = absorbing.

    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = (k_1 + k_3) / (k_1 + k_2 + k_3)
    return k_1 * (v1 * (1 / (v1 * k_1)))


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def reliability_first_failure(*, t, k_1, k_2, k_3):
    """reliability(t): the probability of no failure so far.

    In the case first_failure: down = absorbing.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, 0, k_1, v1, v2])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def reliability_laplace_first_failure(*, s, k_1, k_2, k_3):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case first_failure: down = absorbing.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def unreliability_first_failure(*, t, k_1, k_2, k_3):
    """unreliability(t): the probability of a failure so far.

    In the case first_failure: down = absorbing.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, 0, k_1, 0, k_1, v1, v2])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def unreliability_laplace_first_failure(*, s, k_1, k_2, k_3):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case first_failure: down = absorbing.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + s
    v2 = (k_1 + k_3) / (v1 + k_2 + k_3)
    return k_1 * (v2 * (1 / (s + v2 * v1))) / s


@_Broadcast({"t": _time, "k_1": _positive, "k_2": _positive, "k_3": _positive}, block=32768)
def uptime_first_failure(*, t, k_1, k_2, k_3):
    """uptime(t): the expected time spent up so far.

    In the case first_failure: down = absorbing.

    t: time, 0 or more
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = k_1 + k_3
    v2 = k_2 + k_3
    return _transient(t, 1, [0, 1, 1, 0, 1, 2], [1, 0, 0, 1, 1, 0, 0, 0, 0, v1, v2, k_1])


@_Broadcast({"s": _laplace, "k_1": _positive, "k_2": _positive, "k_3": _positive})
def uptime_laplace_first_failure(*, s, k_1, k_2, k_3):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case first_failure: down = absorbing.

    s: the Laplace variable, real or complex
    k_1: 0 or more
    k_2: 0 or more
    k_3: 0 or more
    """
    v1 = 1 / s
    v2 = s + k_1 * v1 * s
    v3 = (k_1 + k_3) / (v2 + k_2 + k_3)
    v4 = 1 / (s + v3 * v2)
    return (v4 + v3 * v4) * v1


@_Broadcast({})
def mttf_example():
    """mttf: the mean time to the first failure.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 700


@_Broadcast({})
def variance_example():
    """variance: the variance of the time to the first failure.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 480000


@_Broadcast({})
def frequency_example():
    """frequency: failures per unit time in the long run.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 0.0015189873417721519


@_Broadcast({})
def mut_example():
    """mut: the mean up time in the long run.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 650


@_Broadcast({})
def mdt_example():
    """mdt: the mean down time in the long run.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 8.333333333333334


@_Broadcast({"t": _time}, block=32768)
def availability_example(*, t):
    """availability(t): the probability that the system is up.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    t: time, 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, 0.02, 0.11, 0.01, 0.12])


@_Broadcast({"s": _laplace})
def availability_laplace_example(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.01 / (s + 0.12) * s
    v2 = 0.02 / (v1 + 0.11)
    v3 = 1 / (s + v2 * v1)
    return v3 + v2 * v3


@_Broadcast({})
def availability_inf_example():
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 0.9873417721518988


@_Broadcast({"t": _time}, block=32768)
def unavailability_example(*, t):
    """unavailability(t): the probability that the system is down.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    t: time, 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 0, 0, 1, 0, 0, 0, 0.02, 0.11, 0.01, 0.12])


@_Broadcast({"s": _laplace})
def unavailability_laplace_example(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    s: the Laplace variable, real or complex
    """
    v1 = 0.01 / (s + 0.12)
    v2 = s + v1 * s
    v3 = 0.02 / (v2 + 0.11)
    return v1 * (v3 * (1 / (s + v3 * v2)))


@_Broadcast({})
def unavailability_inf_example():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.
    """
    return 0.012658227848101266


@_Broadcast({"t": _time}, block=32768)
def reliability_example(*, t):
    """reliability(t): the probability of no failure so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    t: time, 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 0], [1, 0, 1, 1, 0, 0.01, 0.02, 0.11])


@_Broadcast({"s": _laplace})
def reliability_laplace_example(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    s: the Laplace variable, real or complex
    """
    v1 = 0.02 / (0.12 + s)
    v2 = 1 / (s + v1 * (0.01 + s))
    return v2 + v1 * v2


@_Broadcast({"t": _time}, block=32768)
def unreliability_example(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    t: time, 0 or more
    """
    return _transient(t, 1, [0, 1, 1, 0], [1, 0, 0, 0.01, 0, 0.01, 0.02, 0.11])


@_Broadcast({"s": _laplace})
def unreliability_laplace_example(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    s: the Laplace variable, real or complex
    """
    v1 = 0.02 / (0.12 + s)
    return 0.01 * (v1 * (1 / (s + v1 * (0.01 + s)))) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_example(*, t):
    """uptime(t): the expected time spent up so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    t: time, 0 or more
    """
    return _transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 0, 0, 0, 0, 0.02, 0.11, 0.01, 0.12])


@_Broadcast({"s": _laplace})
def uptime_laplace_example(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: k_1 = 0.01; k_2 = 0.1; k_3 = 0.01.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.01 / (s + 0.12) * s
    v2 = 0.02 / (v1 + 0.11)
    v3 = 1 / (s + v2 * v1)
    return (v3 + v2 * v3) / s
