"""Each law: its arguments, its survival function, and its transform where that is elementary."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import isfinite, nan
from typing import Any, NamedTuple

from reliasym import limits
from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, div, exp, function, is_zero, mul, neg, power, sqrt, sub, whole
from reliasym.expr.nodes import HALF, ONE, TWO, ZERO, Expr


class Law(NamedTuple):
    """`survival(x, *arguments)` and `transform(z, *arguments)`; without a transform, it takes quadrature."""

    arguments: dict[str, str]  # name: "nonnegative", "positive", "probability", "count" or "real"
    survival: Callable[..., Expr]
    transform: Callable[..., Expr] | None


def _decay(x: Expr, rate: Expr) -> Expr:
    return exp(neg(mul(rate, x)))


def _stage(z: Expr, rate: Expr) -> Expr:
    return ZERO if is_zero(rate) else div(rate, add(z, rate))


def _mixed(part: Callable[[Expr, Expr], Expr]) -> Callable[..., Expr]:
    return lambda x, p, first, second: add(mul(p, part(x, first)), mul(sub(ONE, p), part(x, second)))


def _gamma(shape: str, kind: str) -> Law:
    return Law(
        {shape: kind, "rate": "nonnegative"},
        lambda x, k, rate: function("upper_gamma", k, mul(rate, x)),
        lambda z, k, rate: power(_stage(z, rate), k),
    )


def _ramp(x: Expr) -> Expr:
    return mul(x, function("heaviside", x))


LAWS = {
    "exponential": Law({"rate": "nonnegative"}, _decay, _stage),
    "erlang": _gamma("k", "count"),
    "gamma": _gamma("shape", "positive"),
    "hyperexponential": Law(
        {"p": "probability", "rate1": "nonnegative", "rate2": "nonnegative"}, _mixed(_decay), _mixed(_stage)
    ),
    "deterministic": Law({"T": "positive"}, lambda x, delay: sub(ONE, function("heaviside", sub(x, delay))), _decay),
    "uniform": Law(
        {"a": "nonnegative", "b": "positive"},
        lambda x, a, b: sub(ONE, div(sub(_ramp(sub(x, a)), _ramp(sub(x, b))), sub(b, a))),
        lambda z, a, b: div(sub(_decay(z, a), _decay(z, b)), mul(sub(b, a), z)),
    ),
    "weibull": Law(
        {"shape": "positive", "scale": "positive"}, lambda x, shape, scale: exp(neg(power(div(x, scale), shape))), None
    ),
    "lognormal": Law(
        {"mu": "real", "sigma": "positive"},
        lambda x, mu, sigma: mul(HALF, function("erfc", div(sub(function("log", x), mu), mul(sigma, sqrt(TWO))))),
        None,
    ),
    "never": Law({}, lambda x: ONE, lambda z: ZERO),
}

RANGES: dict[str, tuple[Callable[..., bool], str]] = {
    "real": (lambda value: True, "a real number"),
    "nonnegative": (lambda value: value >= 0, "0 or more"),
    "positive": (lambda value: value > 0, "more than 0"),
    "probability": (lambda value: 0 <= value <= 1, "from 0 to 1"),
    "count": (lambda value: value >= 1 and value == int(value), "a whole number, 1 or more"),
}


def check_arguments(law: str, arguments: Sequence[Expr], approximate: Callable[[Expr], Any] | None = None) -> None:
    """Refuse numbers outside the law's range: the rational ones, and with `approximate` the others too."""

    def size(value: Expr) -> Any:
        if value.op == "number":
            return value.data
        rough = float(approximate(value)) if approximate and not value.free else nan
        return rough if isfinite(rough) and rough else None

    for (name, kind), value in zip(LAWS[law].arguments.items(), map(size, arguments), strict=True):
        admits, wanted = RANGES[kind]
        if value is not None and not admits(value):
            raise InputError(f"the argument {name} of {law} is {value}; it must be {wanted}")
    if law == "uniform" and (width := size(sub(arguments[1], arguments[0]))) is not None and width <= 0:
        raise InputError("uniform(a, b) needs a < b; for a fixed time use deterministic(T)")


class Branch(NamedTuple):
    """With this probability, the time is a run of `stages` exponential stages of one rate."""

    probability: Expr
    stages: int
    rate: Expr


def branches(law: str | None, arguments: Sequence[Expr]) -> list[Branch] | None:
    """The law as exponential stages, if it is one with a rational transform."""
    if law == "never" or (law in ("erlang", "gamma") and is_zero(arguments[1])):
        return [Branch(ONE, 1, ZERO)]
    if law == "exponential":
        return [Branch(ONE, 1, arguments[0])]
    if law == "hyperexponential":
        return [Branch(arguments[0], 1, arguments[1]), Branch(sub(ONE, arguments[0]), 1, arguments[2])]
    stages = whole(arguments[0]) if law in ("erlang", "gamma", "weibull") else None
    if law == "weibull":
        return [Branch(ONE, 1, div(ONE, arguments[1]))] if stages == 1 else None
    return [Branch(ONE, stages, arguments[1])] if stages and stages <= limits.PHASES else None
