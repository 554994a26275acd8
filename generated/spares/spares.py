"""One machine with K cold spares and one repairer

Written by reliasym.

Left out: availability, unavailability, reliability, unreliability, uptime in the general model, case no_repair: its
transform is not a ratio of polynomials of fixed degree in s; set K.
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
    "P_m_laplace",
    "P_m_inf",
    "P_K_minus_1_laplace",
    "P_K_minus_1_inf",
    "P_K_laplace",
    "P_K_inf",
    "F_laplace",
    "F_inf",
    "mttf_two",
    "variance_two",
    "frequency_two",
    "mut_two",
    "mdt_two",
    "availability_two",
    "availability_laplace_two",
    "availability_inf_two",
    "unavailability_two",
    "unavailability_laplace_two",
    "unavailability_inf_two",
    "reliability_two",
    "reliability_laplace_two",
    "unreliability_two",
    "unreliability_laplace_two",
    "uptime_two",
    "uptime_laplace_two",
    "mttf_no_repair",
    "variance_no_repair",
    "frequency_no_repair",
    "availability_laplace_no_repair",
    "availability_inf_no_repair",
    "unavailability_laplace_no_repair",
    "unavailability_inf_no_repair",
    "reliability_laplace_no_repair",
    "unreliability_laplace_no_repair",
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


def _geometric(count: Any, ratio: Any) -> Any:
    """1 + ratio + ... + ratio^(count - 1), accurate at and near a ratio of 1."""
    rise = np.where(abs(ratio - 1) < 0.5, np.expm1(count * np.log(ratio)), np.power(ratio + 0.0, count) - 1)
    return np.where(ratio == 1, count, rise / (ratio - 1))


def _branch(square: Any, magnitude: Any) -> Any:
    """A square root whose sign does not matter. A square that is negative only by rounding counts as 0."""
    if not np.iscomplexobj(square):
        square = np.where((square < 0) & (square >= -1e-14 * magnitude), 0.0, square)
    return np.emath.sqrt(square)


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


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def mttf(*, K, lambda_, mu):
    """mttf: the mean time to the first failure.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + mu
    v2 = lambda_ / v1
    v3 = v2 * lambda_
    v4 = 1 / v3
    v5 = lambda_ / (v3 + mu)
    v6 = 1 / (v5 * v3)
    v7 = v5 * v6
    v8 = lambda_ - mu
    v9 = np.abs(lambda_) + np.abs(mu)
    v10 = 0.5 * (v1 + _branch(v8 * v8, v9 * v9))
    v11 = 1 / v10
    v12 = lambda_ * v11
    v13 = -3 + K
    v14 = K - 2
    v15 = lambda_ * mu / (v10 * v10)
    v16 = _geometric(v14, v15)
    v17 = 1 / v16
    v18 = mu * v11
    v19 = lambda_ * (v12 ** v13 * v17) / (v3 + mu * (v18 ** v13 * v17))
    v20 = v19 * v3
    v21 = lambda_ / (v20 + mu)
    v22 = 1 / (v21 * v20)
    v23 = v21 * v22
    v24 = _span(2, v14, axis=0)
    v25 = v12 ** (v24 - 2) * _geometric(K - 1 - v24, v15)
    v26 = 1 / (v16 * v10)
    v27 = v19 * v23
    v28 = v18 ** (v14 - v24) * _geometric(-1 + v24, v15) * (mu * v27)
    v29 = v22 + v23 + _total(v25 * (lambda_ * v23) * v26 + v28 * v26, v24, 2, v14)
    v30 = _when(K, 2, v6 + v7 + v2 * v7, v29 + v27 + v2 * v27)
    return _when(K, 1, v4 + v2 * v4, v30)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=2)
def variance(*, K, lambda_, mu):
    """variance: the variance of the time to the first failure.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + mu
    v2 = lambda_ / v1
    v3 = lambda_ * (1 / (v1 * v1))
    v4 = v3 * lambda_
    v5 = 1 + v2 - v4
    v6 = v2 * lambda_
    v7 = v5 / (v6 * v6)
    v8 = 1 / v6
    v9 = v8 + v2 * v8
    v10 = -2 * (-v7 + (-v2 * v7 - v3 * v8)) - v9 * v9
    v11 = v6 + mu
    v12 = lambda_ / v11
    v13 = lambda_ * (v5 / (v11 * v11))
    v14 = v12 * v6
    v15 = (1 + v12 * v5 - v13 * v6) / (v14 * v14)
    v16 = 1 / v14
    v17 = -v12 * v15 - v13 * v16
    v18 = v12 * v16
    v19 = v16 + v18 + v2 * v18
    v20 = -2 * (-v15 + v17 + (v2 * v17 - v3 * v18)) - v19 * v19
    v21 = lambda_ - mu
    v22 = v21 * v21
    v23 = np.abs(lambda_) + np.abs(mu)
    v24 = _branch(v22, v23 * v23)
    v25 = v1 + v24
    v26 = 0.5 * v25
    v27 = 1 / v26
    v28 = lambda_ * v27
    v29 = -3 + K
    v30 = v28 ** v29
    v31 = K - 2
    v32 = lambda_ * mu
    v33 = v26 * v26
    v34 = 1 / v33
    v35 = v32 * v34
    v36 = _geometric(v31, v35)
    v37 = 1 / v36
    v38 = lambda_ * (v30 * v37)
    v39 = mu * v27
    v40 = v39 ** v29
    v41 = v6 + mu * (v40 * v37)
    v42 = 1 / v41
    v43 = v38 * v42
    v44 = v43 * v6
    v45 = v44 + mu
    v46 = lambda_ / v45
    v47 = _span(2, v31, axis=0)
    v48 = v47 - 2
    v49 = v28 ** v48
    v50 = _geometric(K - 1 - v47, v35)
    v51 = v49 * v50
    v52 = 1 / (v36 * v26)
    v53 = v31 - v47
    v54 = v39 ** v53
    v55 = _geometric(-1 + v47, v35)
    v56 = v54 * v55
    v57 = 1 + mu * (_total(v56, v47, 2, v31) * v52) + v2 - v4
    v58 = K - 3
    v59 = _span(1, v58, axis=0)
    v60 = 0.5 * (1 + v1 * v24 / v22)
    v61 = v32 * (2 * v60 / (v33 * v26))
    v62 = _total(v59 * v35 ** (v59 - 1), v59, 1, v58) * v61 / (v36 * v36)
    v63 = v60 * v34
    v64 = mu * v63
    v65 = -4 + K
    v66 = v57 + mu * (v40 * v62 - v29 * v64 * v39 ** v65 * v37)
    v67 = lambda_ * v63
    v68 = lambda_ * (v30 * v62 - v29 * v67 * v28 ** v65 * v37) * v42
    v69 = -v38 * (v66 / (v41 * v41)) + v68
    v70 = 1 + lambda_ * (_total(v51, v47, 2, v31) * v52) + v43 * v57 + v69 * v6
    v71 = lambda_ * (v70 / (v45 * v45))
    v72 = v46 * v44
    v73 = (1 + v46 * v70 - v71 * v44) / (v72 * v72)
    v74 = 1 / v72
    v75 = -v46 * v73 - v71 * v74
    v76 = _span(1, v53, axis=1)
    v77 = -v49 * _total(v76 * v35 ** (v76 - 1), v76, 1, v53) * v61
    v78 = (v77 - v48 * v67 * v28 ** (v47 - 3) * v50) * v37
    v79 = v46 * v74
    v80 = lambda_ * v79
    v81 = (-v51 * v63 * v37 + (v51 * v62 + v78) * v27) * v80
    v82 = v43 * v75 + v69 * v79
    v83 = v51 * (lambda_ * v75) * v52 + v81 + v56 * (mu * v82) * v52
    v84 = _span(1, -2 + v47, axis=1)
    v85 = -v54 * _total(v84 * v35 ** (v84 - 1), v84, 1, -2 + v47) * v61
    v86 = v56 * v62 + (v85 - v53 * v64 * v39 ** (v58 - v47) * v55) * v37
    v87 = v43 * v79
    v88 = mu * v87
    v89 = _total(v83 + (-v56 * v63 * v37 + v86 * v27) * v88, v47, 2, v31)
    v90 = -2 * (-v73 + v75 + v89 + v82 + (v2 * v82 - v3 * v87))
    v91 = v74 + v79 + _total(v51 * v80 * v52 + v56 * v88 * v52, v47, 2, v31) + v87
    v92 = v91 + v2 * v87
    v93 = _when(K, 1, v10, _when(K, 2, v20, v90 - v92 * v92))
    return v93 + 0 / _heaviside(v24 - 1e-07 * v25)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def frequency(*, K, lambda_, mu):
    """frequency: failures per unit time in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = lambda_ * (v1 * (v1 * (1 / (1 + v1 * v3))))
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = -3 + K
    v11 = K - 2
    v12 = lambda_ * mu / (v7 * v7)
    v13 = _geometric(v11, v12)
    v14 = 1 / v13
    v15 = mu * v8
    v16 = lambda_ * (v9 ** v10 * v14) / (mu * (v15 ** v10 * v14))
    v17 = _span(2, v11, axis=0)
    v18 = _total(v9 ** (v17 - 2) * _geometric(K - 1 - v17, v12), v17, 2, v11)
    v19 = 1 / (v13 * v7)
    v20 = _total(v15 ** (v11 - v17) * _geometric(-1 + v17, v12), v17, 2, v11) * v19
    v21 = v16 * (1 + mu * v20 + v2)
    v22 = 1 / (1 + v1 * (1 + lambda_ * (v18 * v19) + v21))
    v23 = _when(K, 2, v4, lambda_ * (v1 * (v16 * (v1 * v22))))
    return _when(K, 1, lambda_ * (v1 * (1 / v3)), v23)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def mut(*, K, lambda_, mu):
    """mut: the mean up time in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = 1 / v3
    v5 = v1 * v4
    v6 = 1 / (1 + v1 * v3)
    v7 = v1 * v6
    v8 = v1 * v7
    v9 = lambda_ - mu
    v10 = np.abs(lambda_) + np.abs(mu)
    v11 = 0.5 * (lambda_ + mu + _branch(v9 * v9, v10 * v10))
    v12 = 1 / v11
    v13 = lambda_ * v12
    v14 = K - 2
    v15 = _span(2, v14, axis=0)
    v16 = lambda_ * mu / (v11 * v11)
    v17 = v13 ** (v15 - 2) * _geometric(K - 1 - v15, v16)
    v18 = _geometric(v14, v16)
    v19 = 1 / (v18 * v11)
    v20 = -3 + K
    v21 = 1 / v18
    v22 = mu * v12
    v23 = lambda_ * (v13 ** v20 * v21) / (mu * (v22 ** v20 * v21))
    v24 = v22 ** (v14 - v15) * _geometric(-1 + v15, v16)
    v25 = v23 * (1 + mu * (_total(v24, v15, 2, v14) * v19) + v2)
    v26 = 1 + v1 * (1 + lambda_ * (_total(v17, v15, 2, v14) * v19) + v25)
    v27 = 1 / v26
    v28 = v1 * v27
    v29 = v23 * v28
    v30 = _total(v17 * (lambda_ * v28) * v19 + v24 * (mu * v29) * v19, v15, 2, v14)
    v31 = v1 * v29
    v32 = (v27 + v28 + v30 + v29 + v31) / (lambda_ * v31)
    v33 = _when(K, 2, (v6 + v7 + v8) / (lambda_ * v8), v32)
    return _when(K, 1, (v4 + v5) / (lambda_ * v5), v33)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def mdt(*, K, lambda_, mu):
    """mdt: the mean down time in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = v1 * (v1 * (1 / (1 + v1 * (1 + v2))))
    v4 = v1 * v3 / (lambda_ * v3)
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = -3 + K
    v11 = K - 2
    v12 = lambda_ * mu / (v7 * v7)
    v13 = _geometric(v11, v12)
    v14 = 1 / v13
    v15 = mu * v8
    v16 = lambda_ * (v9 ** v10 * v14) / (mu * (v15 ** v10 * v14))
    v17 = _span(2, v11, axis=0)
    v18 = _total(v9 ** (v17 - 2) * _geometric(K - 1 - v17, v12), v17, 2, v11)
    v19 = 1 / (v13 * v7)
    v20 = _total(v15 ** (v11 - v17) * _geometric(-1 + v17, v12), v17, 2, v11) * v19
    v21 = v16 * (1 + mu * v20 + v2)
    v22 = 1 / (1 + v1 * (1 + lambda_ * (v18 * v19) + v21))
    v23 = v1 * (v16 * (v1 * v22))
    return _when(K, 2, v4, v1 * v23 / (lambda_ * v23))


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def availability_laplace(*, s, K, lambda_, mu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = v2 * v1
    v4 = s + v3
    v5 = 1 / v4
    v6 = lambda_ / (v4 + mu)
    v7 = 1 / (s + v6 * v4)
    v8 = v6 * v7
    v9 = lambda_ - mu
    v10 = lambda_ + mu
    v11 = np.abs(lambda_) + np.abs(mu)
    v12 = np.abs(s)
    v13 = v11 * v11 + v12 * (v12 + 2 * np.abs(v10))
    v14 = _branch(v9 * v9 + s * (s + 2 * v10), v13)
    v15 = 0.5 * (s + lambda_ + mu + v14)
    v16 = 1 / v15
    v17 = lambda_ * v16
    v18 = K - 2
    v19 = _span(2, v18, axis=0)
    v20 = lambda_ * mu / (v15 * v15)
    v21 = v17 ** (v19 - 2) * _geometric(K - 1 - v19, v20)
    v22 = _geometric(v18, v20)
    v23 = 1 / (v22 * v15)
    v24 = -3 + K
    v25 = 1 / v22
    v26 = mu * v16
    v27 = v26 ** (v18 - v19) * _geometric(-1 + v19, v20)
    v28 = s + mu * (s * (_total(v27, v19, 2, v18) * v23)) + v3
    v29 = lambda_ * (v17 ** v24 * v25) / (v28 + mu * (v26 ** v24 * v25))
    v30 = s + lambda_ * (s * (_total(v21, v19, 2, v18) * v23)) + v29 * v28
    v31 = lambda_ / (v30 + mu)
    v32 = 1 / (s + v31 * v30)
    v33 = v31 * v32
    v34 = v29 * v33
    v35 = _total(v21 * (lambda_ * v33) * v23 + v27 * (mu * v34) * v23, v19, 2, v18)
    v36 = v32 + v33 + v35 + v34 + v2 * v34
    v37 = _when(K, 2, v7 + v8 + v2 * v8, v36)
    return _when(K, 1, v5 + v2 * v5, v37)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def availability_inf(*, K, lambda_, mu):
    """availability(inf): the probability that the system is up, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = 1 / v3
    v5 = 1 / (1 + v1 * v3)
    v6 = v1 * v5
    v7 = lambda_ - mu
    v8 = np.abs(lambda_) + np.abs(mu)
    v9 = 0.5 * (lambda_ + mu + _branch(v7 * v7, v8 * v8))
    v10 = 1 / v9
    v11 = lambda_ * v10
    v12 = K - 2
    v13 = _span(2, v12, axis=0)
    v14 = lambda_ * mu / (v9 * v9)
    v15 = v11 ** (v13 - 2) * _geometric(K - 1 - v13, v14)
    v16 = _geometric(v12, v14)
    v17 = 1 / (v16 * v9)
    v18 = -3 + K
    v19 = 1 / v16
    v20 = mu * v10
    v21 = lambda_ * (v11 ** v18 * v19) / (mu * (v20 ** v18 * v19))
    v22 = v20 ** (v12 - v13) * _geometric(-1 + v13, v14)
    v23 = v21 * (1 + mu * (_total(v22, v13, 2, v12) * v17) + v2)
    v24 = 1 + v1 * (1 + lambda_ * (_total(v15, v13, 2, v12) * v17) + v23)
    v25 = 1 / v24
    v26 = v1 * v25
    v27 = v21 * v26
    v28 = _total(v15 * (lambda_ * v26) * v17 + v22 * (mu * v27) * v17, v13, 2, v12)
    v29 = v25 + v26 + v28 + v27 + v1 * v27
    v30 = _when(K, 2, v5 + v6 + v1 * v6, v29)
    return _when(K, 1, v4 + v1 * v4, v30)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def unavailability_laplace(*, s, K, lambda_, mu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = lambda_ / (v2 + mu)
    v4 = v3 * v2
    v5 = s + v4
    v6 = lambda_ / (v5 + mu)
    v7 = lambda_ - mu
    v8 = lambda_ + mu
    v9 = np.abs(lambda_) + np.abs(mu)
    v10 = np.abs(s)
    v11 = v9 * v9 + v10 * (v10 + 2 * np.abs(v8))
    v12 = _branch(v7 * v7 + s * (s + 2 * v8), v11)
    v13 = 0.5 * (s + lambda_ + mu + v12)
    v14 = 1 / v13
    v15 = lambda_ * v14
    v16 = -3 + K
    v17 = K - 2
    v18 = lambda_ * mu / (v13 * v13)
    v19 = _geometric(v17, v18)
    v20 = 1 / v19
    v21 = mu * v14
    v22 = _span(2, v17, axis=0)
    v23 = 1 / (v19 * v13)
    v24 = _total(v21 ** (v17 - v22) * _geometric(-1 + v22, v18), v22, 2, v17) * v23
    v25 = s + mu * (s * v24) + v4
    v26 = lambda_ * (v15 ** v16 * v20) / (v25 + mu * (v21 ** v16 * v20))
    v27 = _total(v15 ** (v22 - 2) * _geometric(K - 1 - v22, v18), v22, 2, v17)
    v28 = s + lambda_ * (s * (v27 * v23)) + v26 * v25
    v29 = lambda_ / (v28 + mu)
    v30 = v1 * (v3 * (v26 * (v29 * (1 / (s + v29 * v28)))))
    v31 = _when(K, 2, v1 * (v3 * (v6 * (1 / (s + v6 * v5)))), v30)
    return _when(K, 1, v1 * (v3 * (1 / v5)), v31)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def unavailability_inf(*, K, lambda_, mu):
    """unavailability(inf): the probability that the system is down, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = v1 * (v1 * (v1 * (1 / (1 + v1 * v3))))
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = -3 + K
    v11 = K - 2
    v12 = lambda_ * mu / (v7 * v7)
    v13 = _geometric(v11, v12)
    v14 = 1 / v13
    v15 = mu * v8
    v16 = lambda_ * (v9 ** v10 * v14) / (mu * (v15 ** v10 * v14))
    v17 = _span(2, v11, axis=0)
    v18 = _total(v9 ** (v17 - 2) * _geometric(K - 1 - v17, v12), v17, 2, v11)
    v19 = 1 / (v13 * v7)
    v20 = _total(v15 ** (v11 - v17) * _geometric(-1 + v17, v12), v17, 2, v11) * v19
    v21 = v16 * (1 + mu * v20 + v2)
    v22 = 1 / (1 + v1 * (1 + lambda_ * (v18 * v19) + v21))
    v23 = _when(K, 2, v4, v1 * (v1 * (v16 * (v1 * v22))))
    return _when(K, 1, v1 * (v1 * (1 / v3)), v23)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def reliability_laplace(*, s, K, lambda_, mu):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + s
    v2 = v1 + mu
    v3 = lambda_ / v2
    v4 = v3 * v1
    v5 = s + v4
    v6 = 1 / v5
    v7 = lambda_ / (v5 + mu)
    v8 = 1 / (s + v7 * v5)
    v9 = v7 * v8
    v10 = lambda_ - mu
    v11 = lambda_ + mu
    v12 = np.abs(lambda_) + np.abs(mu)
    v13 = np.abs(s)
    v14 = v12 * v12 + v13 * (v13 + 2 * np.abs(v11))
    v15 = v2 + _branch(v10 * v10 + s * (s + 2 * v11), v14)
    v16 = 0.5 * v15
    v17 = 1 / v16
    v18 = lambda_ * v17
    v19 = K - 2
    v20 = _span(2, v19, axis=0)
    v21 = lambda_ * mu / (v16 * v16)
    v22 = v18 ** (v20 - 2) * _geometric(K - 1 - v20, v21)
    v23 = _geometric(v19, v21)
    v24 = 1 / (v23 * v16)
    v25 = -3 + K
    v26 = 1 / v23
    v27 = mu * v17
    v28 = v27 ** (v19 - v20) * _geometric(-1 + v20, v21)
    v29 = s + mu * (s * (_total(v28, v20, 2, v19) * v24)) + v4
    v30 = lambda_ * (v18 ** v25 * v26) / (v29 + mu * (v27 ** v25 * v26))
    v31 = s + lambda_ * (s * (_total(v22, v20, 2, v19) * v24)) + v30 * v29
    v32 = lambda_ / (v31 + mu)
    v33 = 1 / (s + v32 * v31)
    v34 = v32 * v33
    v35 = v30 * v34
    v36 = _total(v22 * (lambda_ * v34) * v24 + v28 * (mu * v35) * v24, v20, 2, v19)
    v37 = v33 + v34 + v36 + v35 + v3 * v35
    v38 = _when(K, 2, v8 + v9 + v3 * v9, v37)
    return _when(K, 1, v6 + v3 * v6, v38)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def unreliability_laplace(*, s, K, lambda_, mu):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + s
    v2 = v1 + mu
    v3 = lambda_ / v2
    v4 = v3 * v1
    v5 = s + v4
    v6 = 1 / s
    v7 = lambda_ / (v5 + mu)
    v8 = lambda_ - mu
    v9 = lambda_ + mu
    v10 = np.abs(lambda_) + np.abs(mu)
    v11 = np.abs(s)
    v12 = v10 * v10 + v11 * (v11 + 2 * np.abs(v9))
    v13 = v2 + _branch(v8 * v8 + s * (s + 2 * v9), v12)
    v14 = 0.5 * v13
    v15 = 1 / v14
    v16 = lambda_ * v15
    v17 = -3 + K
    v18 = K - 2
    v19 = lambda_ * mu / (v14 * v14)
    v20 = _geometric(v18, v19)
    v21 = 1 / v20
    v22 = mu * v15
    v23 = _span(2, v18, axis=0)
    v24 = 1 / (v20 * v14)
    v25 = _total(v22 ** (v18 - v23) * _geometric(-1 + v23, v19), v23, 2, v18) * v24
    v26 = s + mu * (s * v25) + v4
    v27 = lambda_ * (v16 ** v17 * v21) / (v26 + mu * (v22 ** v17 * v21))
    v28 = _total(v16 ** (v23 - 2) * _geometric(K - 1 - v23, v19), v23, 2, v18)
    v29 = s + lambda_ * (s * (v28 * v24)) + v27 * v26
    v30 = lambda_ / (v29 + mu)
    v31 = lambda_ * (v3 * (v27 * (v30 * (1 / (s + v30 * v29))))) * v6
    v32 = _when(K, 2, lambda_ * (v3 * (v7 * (1 / (s + v7 * v5)))) * v6, v31)
    return _when(K, 1, lambda_ * (v3 * (1 / v5)) * v6, v32)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def uptime_laplace(*, s, K, lambda_, mu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = v2 * v1
    v4 = s + v3
    v5 = 1 / v4
    v6 = 1 / s
    v7 = lambda_ / (v4 + mu)
    v8 = 1 / (s + v7 * v4)
    v9 = v7 * v8
    v10 = lambda_ - mu
    v11 = lambda_ + mu
    v12 = np.abs(lambda_) + np.abs(mu)
    v13 = np.abs(s)
    v14 = v12 * v12 + v13 * (v13 + 2 * np.abs(v11))
    v15 = _branch(v10 * v10 + s * (s + 2 * v11), v14)
    v16 = 0.5 * (s + lambda_ + mu + v15)
    v17 = 1 / v16
    v18 = lambda_ * v17
    v19 = K - 2
    v20 = _span(2, v19, axis=0)
    v21 = lambda_ * mu / (v16 * v16)
    v22 = v18 ** (v20 - 2) * _geometric(K - 1 - v20, v21)
    v23 = _geometric(v19, v21)
    v24 = 1 / (v23 * v16)
    v25 = -3 + K
    v26 = 1 / v23
    v27 = mu * v17
    v28 = v27 ** (v19 - v20) * _geometric(-1 + v20, v21)
    v29 = s + mu * (s * (_total(v28, v20, 2, v19) * v24)) + v3
    v30 = lambda_ * (v18 ** v25 * v26) / (v29 + mu * (v27 ** v25 * v26))
    v31 = s + lambda_ * (s * (_total(v22, v20, 2, v19) * v24)) + v30 * v29
    v32 = lambda_ / (v31 + mu)
    v33 = 1 / (s + v32 * v31)
    v34 = v32 * v33
    v35 = v30 * v34
    v36 = _total(v22 * (lambda_ * v34) * v24 + v28 * (mu * v35) * v24, v20, 2, v19)
    v37 = (v33 + v34 + v36 + v35 + v2 * v35) * v6
    v38 = _when(K, 2, (v8 + v9 + v2 * v9) * v6, v37)
    return _when(K, 1, (v5 + v2 * v5) * v6, v38)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_0_laplace(*, s, K, lambda_, mu):
    """P_0^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu) * v1
    v3 = s + v2
    v4 = 1 / (s + lambda_ / (v3 + mu) * v3)
    v5 = lambda_ - mu
    v6 = lambda_ + mu
    v7 = np.abs(lambda_) + np.abs(mu)
    v8 = np.abs(s)
    v9 = v7 * v7 + v8 * (v8 + 2 * np.abs(v6))
    v10 = _branch(v5 * v5 + s * (s + 2 * v6), v9)
    v11 = 0.5 * (s + lambda_ + mu + v10)
    v12 = 1 / v11
    v13 = lambda_ * v12
    v14 = K - 2
    v15 = _span(2, v14, axis=0)
    v16 = lambda_ * mu / (v11 * v11)
    v17 = _total(v13 ** (v15 - 2) * _geometric(K - 1 - v15, v16), v15, 2, v14)
    v18 = _geometric(v14, v16)
    v19 = 1 / (v18 * v11)
    v20 = -3 + K
    v21 = 1 / v18
    v22 = mu * v12
    v23 = _total(v22 ** (v14 - v15) * _geometric(-1 + v15, v16), v15, 2, v14) * v19
    v24 = s + mu * (s * v23) + v2
    v25 = lambda_ * (v13 ** v20 * v21) / (v24 + mu * (v22 ** v20 * v21))
    v26 = s + lambda_ * (s * (v17 * v19)) + v25 * v24
    v27 = _when(K, 2, v4, 1 / (s + lambda_ / (v26 + mu) * v26))
    return _when(K, 1, 1 / v3, v27) + 0 / _heaviside(K)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_0_inf(*, K, lambda_, mu):
    """P_0(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = lambda_ - mu
    v5 = np.abs(lambda_) + np.abs(mu)
    v6 = 0.5 * (lambda_ + mu + _branch(v4 * v4, v5 * v5))
    v7 = 1 / v6
    v8 = lambda_ * v7
    v9 = K - 2
    v10 = _span(2, v9, axis=0)
    v11 = lambda_ * mu / (v6 * v6)
    v12 = _total(v8 ** (v10 - 2) * _geometric(K - 1 - v10, v11), v10, 2, v9)
    v13 = _geometric(v9, v11)
    v14 = 1 / (v13 * v6)
    v15 = -3 + K
    v16 = 1 / v13
    v17 = mu * v7
    v18 = lambda_ * (v8 ** v15 * v16) / (mu * (v17 ** v15 * v16))
    v19 = _total(v17 ** (v9 - v10) * _geometric(-1 + v10, v11), v10, 2, v9) * v14
    v20 = v18 * (1 + mu * v19 + v2)
    v21 = 1 / (1 + v1 * (1 + lambda_ * (v12 * v14) + v20))
    v22 = _when(K, 2, 1 / (1 + v1 * v3), v21)
    return _when(K, 1, 1 / v3, v22) + 0 / _heaviside(K)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_1_laplace(*, s, K, lambda_, mu):
    """P_1^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = v2 * v1
    v4 = s + v3
    v5 = lambda_ / (v4 + mu)
    v6 = v5 * (1 / (s + v5 * v4))
    v7 = lambda_ - mu
    v8 = lambda_ + mu
    v9 = np.abs(lambda_) + np.abs(mu)
    v10 = np.abs(s)
    v11 = v9 * v9 + v10 * (v10 + 2 * np.abs(v8))
    v12 = _branch(v7 * v7 + s * (s + 2 * v8), v11)
    v13 = 0.5 * (s + lambda_ + mu + v12)
    v14 = 1 / v13
    v15 = lambda_ * v14
    v16 = K - 2
    v17 = _span(2, v16, axis=0)
    v18 = K - 1
    v19 = lambda_ * mu / (v13 * v13)
    v20 = _geometric(v16, v19)
    v21 = 1 / (v20 * v13)
    v22 = _total(v15 ** (v17 - 2) * _geometric(v18 - v17, v19), v17, 2, v16) * v21
    v23 = -3 + K
    v24 = 1 / v20
    v25 = mu * v14
    v26 = _total(v25 ** (v16 - v17) * _geometric(-1 + v17, v19), v17, 2, v16) * v21
    v27 = s + mu * (s * v26) + v3
    v28 = lambda_ * (v15 ** v23 * v24) / (v27 + mu * (v25 ** v23 * v24))
    v29 = s + lambda_ * (s * v22) + v28 * v27
    v30 = lambda_ / (v29 + mu)
    v31 = _when(K, 2, v6, v30 * (1 / (s + v30 * v29)))
    v32 = _when(K, 1, v2 * (1 / v4), v31)
    return v32 + 0 / _heaviside(v18)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_1_inf(*, K, lambda_, mu):
    """P_1(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = v1 * (1 / (1 + v1 * v3))
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = K - 2
    v11 = _span(2, v10, axis=0)
    v12 = K - 1
    v13 = lambda_ * mu / (v7 * v7)
    v14 = _geometric(v10, v13)
    v15 = 1 / (v14 * v7)
    v16 = _total(v9 ** (v11 - 2) * _geometric(v12 - v11, v13), v11, 2, v10) * v15
    v17 = -3 + K
    v18 = 1 / v14
    v19 = mu * v8
    v20 = lambda_ * (v9 ** v17 * v18) / (mu * (v19 ** v17 * v18))
    v21 = _total(v19 ** (v10 - v11) * _geometric(-1 + v11, v13), v11, 2, v10) * v15
    v22 = 1 + lambda_ * v16 + v20 * (1 + mu * v21 + v2)
    v23 = _when(K, 2, v4, v1 * (1 / (1 + v1 * v22)))
    v24 = _when(K, 1, v1 * (1 / v3), v23)
    return v24 + 0 / _heaviside(v12)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "m": _index, "mu": _positive}, depth=1)
def P_m_laplace(*, s, K, lambda_, m, mu):
    """P_m^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    m: a whole number
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = v2 * v1
    v4 = s + v3
    v5 = 1 / v4
    v6 = lambda_ / (v4 + mu)
    v7 = 1 / (s + v6 * v4)
    v8 = v6 * v7
    v9 = _when(m, 1, v8, _when(m, 0, v7, v2 * v8))
    v10 = lambda_ - mu
    v11 = lambda_ + mu
    v12 = np.abs(lambda_) + np.abs(mu)
    v13 = np.abs(s)
    v14 = v12 * v12 + v13 * (v13 + 2 * np.abs(v11))
    v15 = _branch(v10 * v10 + s * (s + 2 * v11), v14)
    v16 = 0.5 * (s + lambda_ + mu + v15)
    v17 = 1 / v16
    v18 = lambda_ * v17
    v19 = -3 + K
    v20 = K - 2
    v21 = lambda_ * mu / (v16 * v16)
    v22 = _geometric(v20, v21)
    v23 = 1 / v22
    v24 = mu * v17
    v25 = _span(2, v20, axis=0)
    v26 = 1 / (v22 * v16)
    v27 = _total(v24 ** (v20 - v25) * _geometric(-1 + v25, v21), v25, 2, v20) * v26
    v28 = s + mu * (s * v27) + v3
    v29 = lambda_ * (v18 ** v19 * v23) / (v28 + mu * (v24 ** v19 * v23))
    v30 = K - 1
    v31 = _total(v18 ** (v25 - 2) * _geometric(v30 - v25, v21), v25, 2, v20) * v26
    v32 = s + lambda_ * (s * v31) + v29 * v28
    v33 = lambda_ / (v32 + mu)
    v34 = 1 / (s + v33 * v32)
    v35 = v33 * v34
    v36 = v29 * v35
    v37 = v18 ** (m - 2) * _geometric(v30 - m, v21)
    v38 = v24 ** (v20 - m) * _geometric(-1 + m, v21) * (mu * v36)
    v39 = _when(m, 0, v34, v37 * (lambda_ * v35) * v26 + v38 * v26)
    v40 = _when(K, 2, v9, _when(m, K, v2 * v36, v39))
    v41 = _when(K, 1, _when(m, 0, v5, v2 * v5), v40)
    return v41 + 0 / _heaviside(m) + 0 / _heaviside(K - m)


@_Broadcast({"K": _integer, "lambda_": _positive, "m": _index, "mu": _positive}, depth=1)
def P_m_inf(*, K, lambda_, m, mu):
    """P_m(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    m: a whole number
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = 1 / v3
    v5 = 1 / (1 + v1 * v3)
    v6 = v1 * v5
    v7 = lambda_ - mu
    v8 = np.abs(lambda_) + np.abs(mu)
    v9 = 0.5 * (lambda_ + mu + _branch(v7 * v7, v8 * v8))
    v10 = 1 / v9
    v11 = lambda_ * v10
    v12 = K - 1
    v13 = lambda_ * mu / (v9 * v9)
    v14 = v11 ** (m - 2) * _geometric(v12 - m, v13)
    v15 = K - 2
    v16 = _span(2, v15, axis=0)
    v17 = _geometric(v15, v13)
    v18 = 1 / (v17 * v9)
    v19 = _total(v11 ** (v16 - 2) * _geometric(v12 - v16, v13), v16, 2, v15) * v18
    v20 = -3 + K
    v21 = 1 / v17
    v22 = mu * v10
    v23 = lambda_ * (v11 ** v20 * v21) / (mu * (v22 ** v20 * v21))
    v24 = _total(v22 ** (v15 - v16) * _geometric(-1 + v16, v13), v16, 2, v15) * v18
    v25 = 1 + lambda_ * v19 + v23 * (1 + mu * v24 + v2)
    v26 = v1 * (1 / (1 + v1 * v25))
    v27 = v22 ** (v15 - m) * _geometric(-1 + m, v13)
    v28 = v14 * (lambda_ * v26) * v18 + v27 * (mu * (v23 * v26)) * v18
    v29 = _when(K, 2, _when(m, 1, v6, _when(m, 0, v5, v1 * v6)), v28)
    v30 = _when(K, 1, _when(m, 0, v4, v1 * v4), v29)
    return v30 + 0 / _heaviside(m) + 0 / _heaviside(K - m)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_K_minus_1_laplace(*, s, K, lambda_, mu):
    """P_{K-1}^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu) * v1
    v3 = s + v2
    v4 = lambda_ / (v3 + mu)
    v5 = lambda_ - mu
    v6 = lambda_ + mu
    v7 = np.abs(lambda_) + np.abs(mu)
    v8 = np.abs(s)
    v9 = v7 * v7 + v8 * (v8 + 2 * np.abs(v6))
    v10 = _branch(v5 * v5 + s * (s + 2 * v6), v9)
    v11 = 0.5 * (s + lambda_ + mu + v10)
    v12 = 1 / v11
    v13 = lambda_ * v12
    v14 = -3 + K
    v15 = K - 2
    v16 = lambda_ * mu / (v11 * v11)
    v17 = _geometric(v15, v16)
    v18 = 1 / v17
    v19 = mu * v12
    v20 = _span(2, v15, axis=0)
    v21 = 1 / (v17 * v11)
    v22 = _total(v19 ** (v15 - v20) * _geometric(-1 + v20, v16), v20, 2, v15) * v21
    v23 = s + mu * (s * v22) + v2
    v24 = lambda_ * (v13 ** v14 * v18) / (v23 + mu * (v19 ** v14 * v18))
    v25 = K - 1
    v26 = _total(v13 ** (v20 - 2) * _geometric(v25 - v20, v16), v20, 2, v15) * v21
    v27 = s + lambda_ * (s * v26) + v24 * v23
    v28 = lambda_ / (v27 + mu)
    v29 = v24 * (v28 * (1 / (s + v28 * v27)))
    v30 = _when(K, 2, v4 * (1 / (s + v4 * v3)), v29)
    return _when(K, 1, 1 / v3, v30) + 0 / _heaviside(v25)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_K_minus_1_inf(*, K, lambda_, mu):
    """P_{K-1}(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = lambda_ - mu
    v5 = np.abs(lambda_) + np.abs(mu)
    v6 = 0.5 * (lambda_ + mu + _branch(v4 * v4, v5 * v5))
    v7 = 1 / v6
    v8 = lambda_ * v7
    v9 = -3 + K
    v10 = K - 2
    v11 = lambda_ * mu / (v6 * v6)
    v12 = _geometric(v10, v11)
    v13 = 1 / v12
    v14 = mu * v7
    v15 = lambda_ * (v8 ** v9 * v13) / (mu * (v14 ** v9 * v13))
    v16 = _span(2, v10, axis=0)
    v17 = K - 1
    v18 = 1 / (v12 * v6)
    v19 = _total(v8 ** (v16 - 2) * _geometric(v17 - v16, v11), v16, 2, v10) * v18
    v20 = _total(v14 ** (v10 - v16) * _geometric(-1 + v16, v11), v16, 2, v10) * v18
    v21 = 1 + lambda_ * v19 + v15 * (1 + mu * v20 + v2)
    v22 = v15 * (v1 * (1 / (1 + v1 * v21)))
    v23 = _when(K, 2, v1 * (1 / (1 + v1 * v3)), v22)
    return _when(K, 1, 1 / v3, v23) + 0 / _heaviside(v17)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_K_laplace(*, s, K, lambda_, mu):
    """P_K^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = v2 * v1
    v4 = s + v3
    v5 = lambda_ / (v4 + mu)
    v6 = lambda_ - mu
    v7 = lambda_ + mu
    v8 = np.abs(lambda_) + np.abs(mu)
    v9 = np.abs(s)
    v10 = v8 * v8 + v9 * (v9 + 2 * np.abs(v7))
    v11 = _branch(v6 * v6 + s * (s + 2 * v7), v10)
    v12 = 0.5 * (s + lambda_ + mu + v11)
    v13 = 1 / v12
    v14 = lambda_ * v13
    v15 = -3 + K
    v16 = K - 2
    v17 = lambda_ * mu / (v12 * v12)
    v18 = _geometric(v16, v17)
    v19 = 1 / v18
    v20 = mu * v13
    v21 = _span(2, v16, axis=0)
    v22 = 1 / (v18 * v12)
    v23 = _total(v20 ** (v16 - v21) * _geometric(-1 + v21, v17), v21, 2, v16) * v22
    v24 = s + mu * (s * v23) + v3
    v25 = lambda_ * (v14 ** v15 * v19) / (v24 + mu * (v20 ** v15 * v19))
    v26 = _total(v14 ** (v21 - 2) * _geometric(K - 1 - v21, v17), v21, 2, v16)
    v27 = s + lambda_ * (s * (v26 * v22)) + v25 * v24
    v28 = lambda_ / (v27 + mu)
    v29 = v2 * (v25 * (v28 * (1 / (s + v28 * v27))))
    v30 = _when(K, 2, v2 * (v5 * (1 / (s + v5 * v4))), v29)
    v31 = _when(K, 1, v2 * (1 / v4), v30)
    return v31 + 0 / _heaviside(K)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def P_K_inf(*, K, lambda_, mu):
    """P_K(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = v1 * (v1 * (1 / (1 + v1 * v3)))
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = -3 + K
    v11 = K - 2
    v12 = lambda_ * mu / (v7 * v7)
    v13 = _geometric(v11, v12)
    v14 = 1 / v13
    v15 = mu * v8
    v16 = lambda_ * (v9 ** v10 * v14) / (mu * (v15 ** v10 * v14))
    v17 = _span(2, v11, axis=0)
    v18 = _total(v9 ** (v17 - 2) * _geometric(K - 1 - v17, v12), v17, 2, v11)
    v19 = 1 / (v13 * v7)
    v20 = _total(v15 ** (v11 - v17) * _geometric(-1 + v17, v12), v17, 2, v11) * v19
    v21 = v16 * (1 + mu * v20 + v2)
    v22 = 1 / (1 + v1 * (1 + lambda_ * (v18 * v19) + v21))
    v23 = _when(K, 2, v4, v1 * (v16 * (v1 * v22)))
    v24 = _when(K, 1, v1 * (1 / v3), v23)
    return v24 + 0 / _heaviside(K)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def F_laplace(*, s, K, lambda_, mu):
    """F^*(s): the Laplace transform of the probability of this state.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = lambda_ / (v2 + mu)
    v4 = v3 * v2
    v5 = s + v4
    v6 = lambda_ / (v5 + mu)
    v7 = lambda_ - mu
    v8 = lambda_ + mu
    v9 = np.abs(lambda_) + np.abs(mu)
    v10 = np.abs(s)
    v11 = v9 * v9 + v10 * (v10 + 2 * np.abs(v8))
    v12 = _branch(v7 * v7 + s * (s + 2 * v8), v11)
    v13 = 0.5 * (s + lambda_ + mu + v12)
    v14 = 1 / v13
    v15 = lambda_ * v14
    v16 = -3 + K
    v17 = K - 2
    v18 = lambda_ * mu / (v13 * v13)
    v19 = _geometric(v17, v18)
    v20 = 1 / v19
    v21 = mu * v14
    v22 = _span(2, v17, axis=0)
    v23 = 1 / (v19 * v13)
    v24 = _total(v21 ** (v17 - v22) * _geometric(-1 + v22, v18), v22, 2, v17) * v23
    v25 = s + mu * (s * v24) + v4
    v26 = lambda_ * (v15 ** v16 * v20) / (v25 + mu * (v21 ** v16 * v20))
    v27 = _total(v15 ** (v22 - 2) * _geometric(K - 1 - v22, v18), v22, 2, v17)
    v28 = s + lambda_ * (s * (v27 * v23)) + v26 * v25
    v29 = lambda_ / (v28 + mu)
    v30 = v1 * (v3 * (v26 * (v29 * (1 / (s + v29 * v28)))))
    v31 = _when(K, 2, v1 * (v3 * (v6 * (1 / (s + v6 * v5)))), v30)
    return _when(K, 1, v1 * (v3 * (1 / v5)), v31)


@_Broadcast({"K": _integer, "lambda_": _positive, "mu": _positive}, depth=1)
def F_inf(*, K, lambda_, mu):
    """F(inf): the probability of this state, in the long run.

    K: a whole number, 1 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (1 + v1)
    v3 = 1 + v2
    v4 = v1 * (v1 * (v1 * (1 / (1 + v1 * v3))))
    v5 = lambda_ - mu
    v6 = np.abs(lambda_) + np.abs(mu)
    v7 = 0.5 * (lambda_ + mu + _branch(v5 * v5, v6 * v6))
    v8 = 1 / v7
    v9 = lambda_ * v8
    v10 = -3 + K
    v11 = K - 2
    v12 = lambda_ * mu / (v7 * v7)
    v13 = _geometric(v11, v12)
    v14 = 1 / v13
    v15 = mu * v8
    v16 = lambda_ * (v9 ** v10 * v14) / (mu * (v15 ** v10 * v14))
    v17 = _span(2, v11, axis=0)
    v18 = _total(v9 ** (v17 - 2) * _geometric(K - 1 - v17, v12), v17, 2, v11)
    v19 = 1 / (v13 * v7)
    v20 = _total(v15 ** (v11 - v17) * _geometric(-1 + v17, v12), v17, 2, v11) * v19
    v21 = v16 * (1 + mu * v20 + v2)
    v22 = 1 / (1 + v1 * (1 + lambda_ * (v18 * v19) + v21))
    v23 = _when(K, 2, v4, v1 * (v1 * (v16 * (v1 * v22))))
    return _when(K, 1, v1 * (v1 * (1 / v3)), v23)


@_Broadcast({"lambda_": _positive, "mu": _positive})
def mttf_two(*, lambda_, mu):
    """mttf: the mean time to the first failure.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (lambda_ + mu)
    v2 = v1 * lambda_
    v3 = lambda_ / (v2 + mu)
    v4 = 1 / (v3 * v2)
    v5 = v3 * v4
    return v4 + v5 + v1 * v5


@_Broadcast({"lambda_": _positive, "mu": _positive})
def variance_two(*, lambda_, mu):
    """variance: the variance of the time to the first failure.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + mu
    v2 = lambda_ / v1
    v3 = v2 * lambda_
    v4 = v3 + mu
    v5 = lambda_ / v4
    v6 = lambda_ * (1 / (v1 * v1))
    v7 = 1 + v2 - v6 * lambda_
    v8 = lambda_ * (v7 / (v4 * v4))
    v9 = v5 * v3
    v10 = (1 + v5 * v7 - v8 * v3) / (v9 * v9)
    v11 = 1 / v9
    v12 = -v5 * v10 - v8 * v11
    v13 = v5 * v11
    v14 = v11 + v13 + v2 * v13
    return -2 * (-v10 + v12 + (v2 * v12 - v6 * v13)) - v14 * v14


@_Broadcast({"lambda_": _positive, "mu": _positive})
def frequency_two(*, lambda_, mu):
    """frequency: failures per unit time in the long run.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (v1 * (1 / (1 + v1 * (1 + v1 * (1 + v1)))))
    return lambda_ * v2


@_Broadcast({"lambda_": _positive, "mu": _positive})
def mut_two(*, lambda_, mu):
    """mut: the mean up time in the long run.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = 1 / (1 + v1 * (1 + v1 * (1 + v1)))
    v3 = v1 * v2
    v4 = v1 * v3
    return (v2 + v3 + v4) / (lambda_ * v4)


@_Broadcast({"lambda_": _positive, "mu": _positive})
def mdt_two(*, lambda_, mu):
    """mdt: the mean down time in the long run.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (v1 * (1 / (1 + v1 * (1 + v1 * (1 + v1)))))
    return v1 * v2 / (lambda_ * v2)


@_Broadcast({"t": _time, "lambda_": _positive, "mu": _positive}, block=32768)
def availability_two(*, t, lambda_, mu):
    """availability(t): the probability that the system is up.

    In the case two: K = 2.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2], [1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, lambda_, mu,
        lambda_, mu, lambda_, mu]))


@_Broadcast({"s": _laplace, "lambda_": _positive, "mu": _positive})
def availability_laplace_two(*, s, lambda_, mu):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case two: K = 2.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = s + v2 * v1
    v4 = lambda_ / (v3 + mu)
    v5 = 1 / (s + v4 * v3)
    v6 = v4 * v5
    return v5 + v6 + v2 * v6


@_Broadcast({"lambda_": _positive, "mu": _positive})
def availability_inf_two(*, lambda_, mu):
    """availability(inf): the probability that the system is up, in the long run.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = 1 / (1 + v1 * (1 + v1 * (1 + v1)))
    v3 = v1 * v2
    return v2 + v3 + v1 * v3


@_Broadcast({"t": _time, "lambda_": _positive, "mu": _positive}, block=32768)
def unavailability_two(*, t, lambda_, mu):
    """unavailability(t): the probability that the system is down.

    In the case two: K = 2.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2], [1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, lambda_, mu,
        lambda_, mu, lambda_, mu]))


@_Broadcast({"s": _laplace, "lambda_": _positive, "mu": _positive})
def unavailability_laplace_two(*, s, lambda_, mu):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case two: K = 2.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / (s + mu)
    v2 = s + v1 * s
    v3 = lambda_ / (v2 + mu)
    v4 = s + v3 * v2
    v5 = lambda_ / (v4 + mu)
    return v1 * (v3 * (v5 * (1 / (s + v5 * v4))))


@_Broadcast({"lambda_": _positive, "mu": _positive})
def unavailability_inf_two(*, lambda_, mu):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case two: K = 2.

    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ / mu
    v2 = v1 * (v1 * (1 / (1 + v1 * (1 + v1 * (1 + v1)))))
    return v1 * v2


@_Broadcast({"t": _time, "lambda_": _positive, "mu": _positive}, block=32768)
def reliability_two(*, t, lambda_, mu):
    """reliability(t): the probability of no failure so far.

    In the case two: K = 2.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    return _transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 1, 1, 1, 0, 0, lambda_, lambda_, mu, lambda_, mu])


@_Broadcast({"s": _laplace, "lambda_": _positive, "mu": _positive})
def reliability_laplace_two(*, s, lambda_, mu):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case two: K = 2.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + s
    v2 = lambda_ / (v1 + mu)
    v3 = s + v2 * v1
    v4 = lambda_ / (v3 + mu)
    v5 = 1 / (s + v4 * v3)
    v6 = v4 * v5
    return v5 + v6 + v2 * v6


@_Broadcast({"t": _time, "lambda_": _positive, "mu": _positive}, block=32768)
def unreliability_two(*, t, lambda_, mu):
    """unreliability(t): the probability of a failure so far.

    In the case two: K = 2.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    return _transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1], [1, 0, 0, 0, 0, lambda_, 0, 0, lambda_, lambda_, mu, lambda_, mu])


@_Broadcast({"s": _laplace, "lambda_": _positive, "mu": _positive})
def unreliability_laplace_two(*, s, lambda_, mu):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case two: K = 2.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = lambda_ + s
    v2 = lambda_ / (v1 + mu)
    v3 = s + v2 * v1
    v4 = lambda_ / (v3 + mu)
    return lambda_ * (v2 * (v4 * (1 / (s + v4 * v3)))) / s


@_Broadcast({"t": _time, "lambda_": _positive, "mu": _positive}, block=32768)
def uptime_two(*, t, lambda_, mu):
    """uptime(t): the expected time spent up so far.

    In the case two: K = 2.

    t: time, 0 or more
    lambda_: 0 or more
    mu: 0 or more
    """
    return (_transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2], [1, 0, 0, 0, 1, 1, 1, 0, 0, 0, 0, 0, lambda_, mu,
        lambda_, mu, lambda_, mu]))


@_Broadcast({"s": _laplace, "lambda_": _positive, "mu": _positive})
def uptime_laplace_two(*, s, lambda_, mu):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case two: K = 2.

    s: the Laplace variable, real or complex
    lambda_: 0 or more
    mu: 0 or more
    """
    v1 = s + lambda_ / (s + mu) * s
    v2 = lambda_ / (v1 + mu)
    v3 = s + v2 * v1
    v4 = lambda_ / (v3 + mu)
    v5 = 1 / (s + v4 * v3)
    v6 = v4 * v5
    return (v5 + v6 + v2 * v6) / s


@_Broadcast({"K": _integer, "lambda_": _positive}, depth=1)
def mttf_no_repair(*, K, lambda_):
    """mttf: the mean time to the first failure.

    In the case no_repair: mu = 0.

    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = 1 / lambda_
    v2 = _span(1, K - 2, axis=0)
    v3 = 3 * v1 + lambda_ * v1 * v1 * _total(1, v2, 1, K - 2)
    return _when(K, 1, 2 * v1, v3)


@_Broadcast({"K": _integer, "lambda_": _positive}, depth=1)
def variance_no_repair(*, K, lambda_):
    """variance: the variance of the time to the first failure.

    In the case no_repair: mu = 0.

    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = 1 / (lambda_ * lambda_)
    v2 = lambda_ * v1
    v3 = 2 - v2 * lambda_
    v4 = v3 * v1
    v5 = -v4
    v6 = 1 / lambda_
    v7 = v2 * v6
    v8 = 2 * v6
    v9 = -2 * (v5 + (v5 - v7)) - v8 * v8
    v10 = _span(1, K - 2, axis=0)
    v11 = _total(1, v10, 1, K - 2)
    v12 = -lambda_ * v4 - (-2 + K) * v2
    v13 = (1 + lambda_ * (v11 * v6) + v3 + v12 * lambda_) * v1
    v14 = -v13
    v15 = lambda_ * v6
    v16 = (-v1 - (v10 - 1) * v2 * v6) * v15
    v17 = v14 + v12 * v6
    v18 = v14 + _total(-lambda_ * v13 * v6 + v16, v10, 1, K - 2) + v17
    v19 = 3 * v6 + v15 * v6 * v11
    return _when(K, 1, v9, -2 * (v18 + (v17 - v7)) - v19 * v19)


@_Broadcast({"K": _integer, "lambda_": _positive})
def frequency_no_repair(*, lambda_, K=None):
    """frequency: failures per unit time in the long run.

    In the case no_repair: mu = 0.

    lambda_: 0 or more
    Accepted, with no effect on the value: K
    """
    return 0 + 0 / lambda_


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive}, depth=1)
def availability_laplace_no_repair(*, s, K, lambda_):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case no_repair: mu = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = s + lambda_ / s * s
    v2 = lambda_ / v1
    v3 = s + v2 * v1
    v4 = 1 / v3
    v5 = 1 / (s + lambda_)
    v6 = lambda_ * v5
    v7 = _span(1, K - 2, axis=0)
    v8 = v6 ** (v7 - 1)
    v9 = lambda_ * v6 ** (-2 + K) * v4
    v10 = 1 / (s + lambda_ * (s * (_total(v8, v7, 1, K - 2) * v5)) + v9 * v3)
    v11 = v9 * v10
    v12 = v10 + _total(v8 * (lambda_ * v10) * v5, v7, 1, K - 2) + v11 + v2 * v11
    return _when(K, 1, v4 + v2 * v4, v12)


@_Broadcast({"K": _integer, "lambda_": _positive})
def availability_inf_no_repair(*, lambda_, K=None):
    """availability(inf): the probability that the system is up, in the long run.

    In the case no_repair: mu = 0.

    lambda_: 0 or more
    Accepted, with no effect on the value: K
    """
    return 0 + 0 / lambda_


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive}, depth=1)
def unavailability_laplace_no_repair(*, s, K, lambda_):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case no_repair: mu = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = lambda_ / s
    v2 = s + v1 * s
    v3 = lambda_ / v2
    v4 = s + v3 * v2
    v5 = 1 / v4
    v6 = 1 / (s + lambda_)
    v7 = lambda_ * v6
    v8 = lambda_ * v7 ** (-2 + K) * v5
    v9 = _span(1, K - 2, axis=0)
    v10 = s + lambda_ * (s * (_total(v7 ** (v9 - 1), v9, 1, K - 2) * v6))
    v11 = v1 * (v3 * (v8 * (1 / (v10 + v8 * v4))))
    return _when(K, 1, v1 * (v3 * v5), v11)


@_Broadcast({"K": _integer, "lambda_": _positive})
def unavailability_inf_no_repair(*, lambda_, K=None):
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case no_repair: mu = 0.

    lambda_: 0 or more
    Accepted, with no effect on the value: K
    """
    return lambda_ * (1 / lambda_)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive}, depth=1)
def reliability_laplace_no_repair(*, s, K, lambda_):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case no_repair: mu = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = s + lambda_
    v2 = 1 / v1
    v3 = lambda_ * v2
    v4 = s + v3 * v1
    v5 = 1 / v4
    v6 = _span(1, K - 2, axis=0)
    v7 = v3 ** (v6 - 1)
    v8 = lambda_ * v3 ** (-2 + K) * v5
    v9 = 1 / (s + lambda_ * (s * (_total(v7, v6, 1, K - 2) * v2)) + v8 * v4)
    v10 = v8 * v9
    v11 = v9 + _total(v7 * (lambda_ * v9) * v2, v6, 1, K - 2) + v10 + v3 * v10
    return _when(K, 1, v5 + v3 * v5, v11)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive}, depth=1)
def unreliability_laplace_no_repair(*, s, K, lambda_):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case no_repair: mu = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = s + lambda_
    v2 = 1 / v1
    v3 = lambda_ * v2
    v4 = s + v3 * v1
    v5 = 1 / v4
    v6 = 1 / s
    v7 = lambda_ * v3 ** (-2 + K) * v5
    v8 = _span(1, K - 2, axis=0)
    v9 = s + lambda_ * (s * (_total(v3 ** (v8 - 1), v8, 1, K - 2) * v2))
    v10 = lambda_ * (v3 * (v7 * (1 / (v9 + v7 * v4)))) * v6
    return _when(K, 1, lambda_ * (v3 * v5) * v6, v10)


@_Broadcast({"s": _laplace, "K": _integer, "lambda_": _positive}, depth=1)
def uptime_laplace_no_repair(*, s, K, lambda_):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case no_repair: mu = 0.

    s: the Laplace variable, real or complex
    K: a whole number, 1 or more
    lambda_: 0 or more
    """
    v1 = 1 / s
    v2 = s + lambda_ * v1 * s
    v3 = lambda_ / v2
    v4 = s + v3 * v2
    v5 = 1 / v4
    v6 = 1 / (s + lambda_)
    v7 = lambda_ * v6
    v8 = _span(1, K - 2, axis=0)
    v9 = v7 ** (v8 - 1)
    v10 = lambda_ * v7 ** (-2 + K) * v5
    v11 = 1 / (s + lambda_ * (s * (_total(v9, v8, 1, K - 2) * v6)) + v10 * v4)
    v12 = v10 * v11
    v13 = v11 + _total(v9 * (lambda_ * v11) * v6, v8, 1, K - 2) + v12 + v3 * v12
    return _when(K, 1, (v5 + v3 * v5) * v1, v13 * v1)


@_Broadcast({})
def mttf_example():
    """mttf: the mean time to the first failure.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 63.95061728395062


@_Broadcast({})
def variance_example():
    """variance: the variance of the time to the first failure.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 3548.940710257583


@_Broadcast({})
def frequency_example():
    """frequency: failures per unit time in the long run.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 0.028105482303955587


@_Broadcast({})
def mut_example():
    """mut: the mean up time in the long run.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 33.58024691358025


@_Broadcast({})
def mdt_example():
    """mdt: the mean down time in the long run.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 2


@_Broadcast({"t": _time}, block=32768)
def availability_example(*, t):
    """availability(t): the probability that the system is up.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2, 3, 4, 4, 3], [1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0,
        0, 0, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5]))


@_Broadcast({"s": _laplace})
def availability_laplace_example(*, s):
    """availability^*(s): the Laplace transform of the probability that the system is up.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.3 / (s + 0.5) * s
    v2 = 0.3 / (v1 + 0.5)
    v3 = s + v2 * v1
    v4 = 0.3 / (v3 + 0.5)
    v5 = s + v4 * v3
    v6 = 0.3 / (v5 + 0.5)
    v7 = 1 / (s + v6 * v5)
    v8 = v6 * v7
    v9 = v4 * v8
    return v7 + v8 + v9 + v2 * v9


@_Broadcast({})
def availability_inf_example():
    """availability(inf): the probability that the system is up, in the long run.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 0.9437890353920888


@_Broadcast({"t": _time}, block=32768)
def unavailability_example(*, t):
    """unavailability(t): the probability that the system is down.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2, 3, 4, 4, 3], [1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0,
        0, 0, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5]))


@_Broadcast({"s": _laplace})
def unavailability_laplace_example(*, s):
    """unavailability^*(s): the Laplace transform of the probability that the system is down.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    s: the Laplace variable, real or complex
    """
    v1 = 0.3 / (s + 0.5)
    v2 = s + v1 * s
    v3 = 0.3 / (v2 + 0.5)
    v4 = s + v3 * v2
    v5 = 0.3 / (v4 + 0.5)
    v6 = s + v5 * v4
    v7 = 0.3 / (v6 + 0.5)
    return v1 * (v3 * (v5 * (v7 * (1 / (s + v7 * v6)))))


@_Broadcast({})
def unavailability_inf_example():
    """unavailability(inf): the probability that the system is down, in the long run.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.
    """
    return 0.056210964607911175


@_Broadcast({"t": _time}, block=32768)
def reliability_example(*, t):
    """reliability(t): the probability of no failure so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    t: time, 0 or more
    """
    return (_transient(t, 0, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2], [1, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0.3, 0.3, 0.5, 0.3,
        0.5, 0.3, 0.5]))


@_Broadcast({"s": _laplace})
def reliability_laplace_example(*, s):
    """reliability^*(s): the Laplace transform of the probability of no failure so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    s: the Laplace variable, real or complex
    """
    v1 = 0.3 / (0.8 + s)
    v2 = s + v1 * (0.3 + s)
    v3 = 0.3 / (v2 + 0.5)
    v4 = s + v3 * v2
    v5 = 0.3 / (v4 + 0.5)
    v6 = 1 / (s + v5 * v4)
    v7 = v5 * v6
    v8 = v3 * v7
    return v6 + v7 + v8 + v1 * v8


@_Broadcast({"t": _time}, block=32768)
def unreliability_example(*, t):
    """unreliability(t): the probability of a failure so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2], [1, 0, 0, 0, 0, 0, 0, 0.3, 0, 0, 0, 0.3, 0.3, 0.5,
        0.3, 0.5, 0.3, 0.5]))


@_Broadcast({"s": _laplace})
def unreliability_laplace_example(*, s):
    """unreliability^*(s): the Laplace transform of the probability of a failure so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    s: the Laplace variable, real or complex
    """
    v1 = 0.3 / (0.8 + s)
    v2 = s + v1 * (0.3 + s)
    v3 = 0.3 / (v2 + 0.5)
    v4 = s + v3 * v2
    v5 = 0.3 / (v4 + 0.5)
    return 0.3 * (v1 * (v3 * (v5 * (1 / (s + v5 * v4))))) / s


@_Broadcast({"t": _time}, block=32768)
def uptime_example(*, t):
    """uptime(t): the expected time spent up so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    t: time, 0 or more
    """
    return (_transient(t, 1, [0, 1, 1, 0, 1, 2, 2, 1, 2, 3, 3, 2, 3, 4, 4, 3], [1, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 0, 0,
        0, 0, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5, 0.3, 0.5]))


@_Broadcast({"s": _laplace})
def uptime_laplace_example(*, s):
    """uptime^*(s): the Laplace transform of the expected time spent up so far.

    In the case example: K = 3; lambda = 0.3; mu = 0.5.

    s: the Laplace variable, real or complex
    """
    v1 = s + 0.3 / (s + 0.5) * s
    v2 = 0.3 / (v1 + 0.5)
    v3 = s + v2 * v1
    v4 = 0.3 / (v3 + 0.5)
    v5 = s + v4 * v3
    v6 = 0.3 / (v5 + 0.5)
    v7 = 1 / (s + v6 * v5)
    v8 = v6 * v7
    v9 = v4 * v8
    return (v7 + v8 + v9 + v2 * v9) / s
