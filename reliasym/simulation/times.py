"""Random times of each law, written apart from the transforms that they check."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy.special import erfcx, gamma, gammaincc, gammaln, xlogy

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]


class Sampler(NamedTuple):
    """`draw(random, *arguments)` takes an array for each argument. So does `hazard(age, *arguments)`."""

    draw: Callable[..., Floats]
    moment: Callable[..., Any]  # (n, *arguments), for n = 1 or 2
    hazard: Callable[..., Any] | None


def _exponential(random: Generator, rate: Floats) -> Floats:
    return random.standard_exponential(len(rate)) / rate


def _gamma_hazard(age: Floats, shape: Floats, rate: Floats) -> Floats:
    return rate * np.exp(xlogy(shape - 1, rate * age) - rate * age - gammaln(shape)) / gammaincc(shape, rate * age)


def _mixed_hazard(age: Floats, p: Floats, first: Floats, second: Floats) -> Floats:
    one, other = p * np.exp(-first * age), (1 - p) * np.exp(-second * age)
    return (one * first + other * second) / (one + other)


def _lognormal_hazard(age: Floats, mu: Floats, sigma: Floats) -> Floats:
    return np.where(age > 0, np.sqrt(2 / np.pi) / (age * sigma * erfcx((np.log(age) - mu) / (sigma * np.sqrt(2)))), 0)


def _mixed(random: Generator, p: Floats, first: Floats, second: Floats) -> Floats:
    return _exponential(random, np.where(random.random(len(p)) < p, first, second))


SAMPLERS = {
    "exponential": Sampler(_exponential, lambda n, rate: n / rate**n, lambda age, rate: rate),
    "gamma": Sampler(
        lambda random, k, rate: random.standard_gamma(k) / rate,
        lambda n, k, rate: k * (k + 1) ** (n - 1) / rate**n,
        _gamma_hazard,
    ),
    "hyperexponential": Sampler(
        _mixed, lambda n, p, first, second: n * (p / first**n + (1 - p) / second**n), _mixed_hazard
    ),
    "deterministic": Sampler(lambda random, delay: delay, lambda n, delay: delay**n, None),
    "uniform": Sampler(
        lambda random, a, b: a + (b - a) * random.random(len(a)),
        lambda n, a, b: (a + b) / 2 if n == 1 else (a * a + a * b + b * b) / 3,
        None,
    ),
    "weibull": Sampler(
        lambda random, shape, scale: scale * random.standard_exponential(len(shape)) ** (1 / shape),
        lambda n, shape, scale: scale**n * gamma(1 + n / shape),
        lambda age, shape, scale: shape / scale * (age / scale) ** (shape - 1),
    ),
    "lognormal": Sampler(
        lambda random, mu, sigma: np.exp(mu + sigma * random.standard_normal(len(mu))),
        lambda n, mu, sigma: np.exp(n * mu + (n * sigma) ** 2 / 2),
        _lognormal_hazard,
    ),
}


class Time(NamedTuple):
    """A law of `SAMPLERS` with numbers for its arguments."""

    law: str
    arguments: tuple[float, ...]

    def moment(self, order: int) -> float:
        with np.errstate(divide="ignore", over="ignore"):
            return float(SAMPLERS[self.law].moment(order, *np.array(self.arguments)))

    @property
    def may_never_end(self) -> bool:
        return self.law == "hyperexponential" and 0 in self.arguments[1:]

    @property
    def has_tame_hazard(self) -> bool:
        """Whether the hazard at a random age has a finite variance, which an interval for its mean needs."""
        if self.law in ("gamma", "weibull"):
            return self.arguments[0] > 1 / 2
        return SAMPLERS[self.law].hazard is not None


def time_of(law: str, arguments: tuple[float, ...]) -> Time | None:
    """The time in its plainest form, or None for one that never ends."""
    if law == "hyperexponential":
        p, first, second = arguments
        if p in (0, 1) or first == second:
            return time_of("exponential", (first if p else second,))
    if law == "never" or (law in ("exponential", "erlang", "gamma") and arguments[-1] == 0):
        return None
    return Time("gamma" if law == "erlang" else law, arguments)


class Timers:
    """The general time of every state, arranged by law so that many runs draw at once."""

    def __init__(self, times: list[Time | None]) -> None:
        self.times = times
        self._laws: dict[str, tuple[Flags, Floats]] = {}
        for state, time in enumerate(times):
            if time is not None:
                if time.law not in self._laws:
                    self._laws[time.law] = np.zeros(len(times), bool), np.zeros((len(time.arguments), len(times)))
                runs_here, arguments = self._laws[time.law]
                runs_here[state], arguments[:, state] = True, time.arguments

    def __bool__(self) -> bool:
        return bool(self._laws)

    def moments(self, order: int) -> Floats:
        return np.array([time.moment(order) if time else np.inf for time in self.times])

    def start(self, random: Generator, states: Integers, fresh: Flags, left: Floats) -> None:
        """Put new times into `left` where `fresh` says so."""
        left[fresh] = np.inf
        for law, (runs_here, arguments) in self._laws.items():
            chosen = np.flatnonzero(fresh & runs_here[states])
            left[chosen] = SAMPLERS[law].draw(random, *arguments[:, states[chosen]])

    def hazards(self, states: Integers, ages: Floats) -> Floats:
        values = np.zeros(len(states))
        for law, (runs_here, arguments) in self._laws.items():
            if hazard := SAMPLERS[law].hazard:
                chosen = runs_here[states]
                values[chosen] = hazard(ages[chosen], *arguments[:, states[chosen]])
        return values
