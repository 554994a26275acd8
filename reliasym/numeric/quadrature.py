"""E[X^n e^(-zX)] for the Weibull and lognormal laws, with proved error bounds.

In y = log X the integrand is entire and its modulus log-concave. The trapezoidal rule with step h, on the middle line
of a strip of half-width a, errs by at most 2M / (e^(2 pi a / h) - 1), where M bounds the integral of the modulus along
every line of the strip. The strip is placed where e^(-zX) decays, which also takes away its oscillation.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, islice
from math import ceil, log, pi, sqrt

from flint import acb, arb, ctx

from reliasym.numeric.balls import Ball, NoValue, OutOfReach, log2, widened, working

_NODES = 400_000
_BETWEEN_CHECKS = 12


class _Weibull:
    """The law of scale 1, tilted by X^order."""

    def __init__(self, shape: Ball, order: int) -> None:
        self.shape, self.order = shape, order
        self.widest = 0.9 * pi / 2 / float(shape)

    def mass(self, angle: Ball, decay: Ball) -> Ball:
        """A bound of the integral of the modulus along Im y = angle, where |e^(-zX)| = exp(-decay |X|)."""
        k, n = self.shape, self.order
        bound = (1 + n / k).gamma() / (k * angle).cos() ** (1 + n / k)
        return bound.min(k * (k + n).gamma() / decay ** (k + n)) if decay > 0 else bound

    def peak(self, decay: Ball) -> Ball:
        k, n = self.shape, self.order
        own = (1 + n / k).log() / k
        return own.min(((k + n) / decay).log()) if decay > 0 else own

    def logarithms(self, y: Ball, step: Ball) -> Iterator[Ball]:
        k, slope = self.shape, self.shape + self.order
        linear, rise = k.log() + slope * y, slope * step
        hazard, growth = (k * y).exp(), (k * step).exp()
        while True:
            yield linear - hazard
            linear += rise
            hazard *= growth

    def left_tail(self, z: Ball, y: Ball, step: Ball, wanted: Ball) -> Ball | None:
        """The terms from y leftwards, once X^k and zX are small: each pair of their powers is a geometric series."""
        k = self.shape
        hazard, exponent = (k * y).exp(), z * y.exp()
        if not (abs(hazard) < 2**-5 and abs(exponent) < 0.5):
            return None
        by_hazard, by_exponent, ratio = (k * step).exp(), step.exp(), ((k + self.order) * step).exp()
        factor = k * ((k + self.order) * y).exp()
        small = (wanted * (1 - ratio) / ctx.prec).abs_lower()
        if not small > 0:
            return None
        total, rows, shortest = acb(0), 0, 1 - ratio
        while factor.abs_upper() > small:
            term, row_ratio, column = factor, ratio, 0
            while term.abs_upper() > small:
                total += term / (1 - row_ratio)
                column += 1
                term, row_ratio = term * exponent / -column, row_ratio * by_exponent
            rows += 1
            factor, ratio = factor * hazard / -rows, ratio * by_hazard
        return widened(total, 2 * (rows + 2) * small / shortest)


class _Lognormal:
    """The law with mu = 0, tilted by X^order."""

    def __init__(self, sigma: Ball, order: int) -> None:
        self.sigma, self.variance, self.order = sigma, sigma * sigma, order
        self.widest = float(sigma) * sqrt(ctx.prec)

    def mass(self, angle: Ball, decay: Ball) -> Ball:
        """As for Weibull, with |X| bounded below by its tangent at the peak."""
        at = self.peak(decay).mid()
        slope = decay * at.exp()
        tilt = self.order - slope
        return (angle * angle / (2 * self.variance) + slope * (at - 1) + tilt * tilt * self.variance / 2).exp()

    def peak(self, decay: Ball) -> Ball:
        own = self.order * self.variance
        return own - (decay * self.variance * own.exp()).lambertw()

    def logarithms(self, y: Ball, step: Ball) -> Iterator[Ball]:
        constant, curvature = -(self.sigma * (2 * arb.pi()).sqrt()).log(), -1 / (2 * self.variance)
        while True:
            yield constant + y * (self.order + curvature * y)
            y += step

    def left_tail(self, z: Ball, y: Ball, step: Ball, wanted: Ball) -> None:
        """It falls fast enough to be summed term by term."""


def tilted_moment(law: str, arguments: Sequence[Ball], order: int, point: Ball) -> Ball:
    first, second = arguments
    if not (second > 0 and (first > 0 if law == "weibull" else first.is_finite()) and point.is_finite()):
        return arb.nan()
    scale = second if law == "weibull" else first.exp()
    z = acb(point * scale)
    if z.real < 0:
        if not (law == "weibull" and first > 1):
            raise NoValue(f"the transform of this {law} law diverges where the real part is negative; use s >= 0")
        value = _weibull_series(first, order, z)
    else:
        value = _trapezoid(_Weibull(first, order) if law == "weibull" else _Lognormal(second, order), z)
    return (value.real if point.imag.is_zero() else value) * scale**order


def _trapezoid(law: _Weibull | _Lognormal, z: Ball) -> Ball:
    if z.contains(0) and not z.is_zero():
        return acb(arb.nan())
    turn = float(z.arg())
    low, high = max(-law.widest, -pi / 2 - turn), min(law.widest, pi / 2 - turn)
    middle, half = arb((low + high) / 2), arb(0.49 * (high - low))

    def decay(angle: Ball) -> Ball:
        return (z * acb(0, angle).exp()).real

    edges = (middle - half, middle + half)
    if not (half > 0 and all(decay(angle) >= 0 for angle in edges)):
        return acb(arb.nan())
    mass = arb.max(*(law.mass(angle, decay(angle)) for angle in edges))
    on_line = law.mass(middle, decay(middle))
    size = on_line.min(law.mass(arb(0), z.real.nonnegative_part()))
    wanted = size * arb(2) ** -ctx.prec
    if not (mass / wanted).is_finite():
        return acb(arb.nan())
    step = arb(2 * pi * float(half) / (log(2) * (log2(mass / wanted) + 1)))
    with working(ctx.prec + 16 + ceil(log2(on_line / size))):
        start = acb(law.peak(decay(middle)).mid(), middle)
        total = _one_way(law, z, start, step, wanted) + _one_way(law, z, start - step, -step, wanted)
        return widened(total * step, 2 * mass / (2 * arb.pi() * half / step).expm1())


def _one_way(law: _Weibull | _Lognormal, z: Ball, start: Ball, step: Ball, wanted: Ball) -> Ball:
    """The sum from `start` outwards. Once the terms fall, they fall faster than a geometric series."""
    logarithms = law.logarithms(start, step)
    exponent, growth = z * start.exp(), step.exp()
    total = term = acb(0)
    for done in range(_BETWEEN_CHECKS, _NODES, _BETWEEN_CHECKS):
        for logarithm in islice(logarithms, _BETWEEN_CHECKS):
            previous, term = term, (logarithm - exponent).exp()
            total += term
            exponent *= growth
        last = term.abs_upper()
        if last < wanted:
            ratio = (logarithm - exponent / growth).real.exp() / abs(previous)
            rest = last * ratio / (1 - ratio)
            if ratio < 1 and rest * abs(step) < wanted:
                return widened(total, rest)
            if not ratio.is_finite():
                return acb(arb.nan())
        elif not last.is_finite():
            return acb(arb.nan())
        elif step < 0 and (tail := law.left_tail(z, start + done * step, step, wanted / -step)) is not None:
            return total + tail
    raise OutOfReach("the transform of this law takes too many quadrature points; ask for fewer digits")


def _weibull_series(shape: Ball, order: int, z: Ball) -> Ball:
    """The power series, for a shape above 1. By Wendel's inequality `ratio` bounds all later ratios of terms."""
    total, factor = acb(0), acb(1)
    for j in islice(count(), _NODES // 10):
        argument = 1 + (j + order) / shape
        term = factor * argument.gamma()
        total += term
        ratio = abs(z) * argument ** (1 / shape) / (j + 1)
        if ratio < 0.5 and log2(term) < log2(total) - ctx.prec:
            return widened(total, term)
        factor *= -z / (j + 1)
    raise OutOfReach("the transform of this Weibull law cannot be summed so far left of 0; use a larger s")
