"""Inversion along the Bromwich line, for functions that are smooth after t = 0.

Samples of F at c + 2 pi i k / P are the Fourier coefficients of the sum over n of f(t + nP) e^(-c (t + nP)). Ending
the series with an erfc taper blurs that with a Gaussian kernel, which does not reach back to t = 0. Three errors are
added up: the later periods, the difference between two tapers that end beyond every pole that matters, and rounding.
P is a power of 2, so that the times of one octave share their samples.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from itertools import accumulate
from math import ceil, log, pi, sqrt
from typing import Any, NamedTuple

from flint import acb, arb

from reliasym.numeric.balls import Ball, OutOfReach, ball, widened

EFFORT = 15e6  # rough microseconds for one value at one precision; counted, not timed, so results can be repeated
_SIZE_MARGIN_BITS = 8  # f may exceed the largest |s F(s)| seen by this much
_TAPER_MARGIN = 8
_FAR_BITS = 100
_TERM_COST = 1.5
NOT_ROUND = 1.0471975511965976  # keeps probes off the round numbers where formulas have poles


class Sample(NamedTuple):
    """Several transforms at one point, by any key, and the values of what they divide by."""

    values: dict[Any, Ball]
    divisors: list[Ball]


class Effort:
    def __init__(self) -> None:
        self.spent = 0.0

    def spend(self, amount: float) -> None:
        if not self.spent + amount <= EFFORT:
            raise OutOfReach("the inversion needs too many terms, as sharply peaked laws and tiny values do")
        self.spent += amount


def precision_for(bits: int) -> int:
    """The factor e^(ct) magnifies rounding errors by up to the square root of the accuracy wanted."""
    return bits + (bits + _SIZE_MARGIN_BITS) // 2 + 16


class _Octave:
    """The samples for one period."""

    def __init__(self, sample: Callable[[Ball], Sample], far: Sample, period: Ball, damping: float) -> None:
        self._sample, self._far, self.period, self._damping = sample, far, period, damping
        self._distances = [(NOT_ROUND * 2**j / period).mid() for j in range(int(damping).bit_length() - 1)]
        self._probes = [sample(distance) for distance in self._distances]
        self.growth = self._growth()
        if self.growth > 0:
            self._probes = [sample((self.growth + distance).mid()) for distance in self._distances]
        self.abscissa = (self.growth + damping / period).mid()
        self.samples: list[dict[Any, Ball]] = []

    def _past_a_pole(self, sample: Sample) -> bool:
        pairs = zip(sample.divisors, self._far.divisors, strict=True)
        return any(here.imag.contains(0) and here.real * far.real < 0 for here, far in pairs)

    def _growth(self) -> Ball:
        """A point right of every pole. Equations that create probability have a real one, where a divisor turns."""
        turned = [at for at, probe in zip(self._distances, self._probes, strict=True) if self._past_a_pole(probe)]
        if not turned:
            return arb(0)
        low = turned[-1]
        while self._past_a_pole(self._sample(2 * low)):
            low *= 2
        width = low
        while width * self.period > 1:
            width /= 2
            low = (low + width).mid() if self._past_a_pole(self._sample((low + width).mid())) else low
        return (low + width).mid()

    def point(self, k: int) -> Ball:
        return acb(self.abscissa, 2 * k * arb.pi() / self.period).mid()  # exact, so that more precision can help

    def extend(self, count: int) -> None:
        self.samples += [self._sample(self.point(k)).values for k in range(len(self.samples), count)]

    def size(self, key: Any, time: Ball, values: list[Ball]) -> Ball:
        """An estimate of e^(-growth P) |f(time + P)|, from s F(s) on the real axis and along the line."""
        largest = max((value.abs_upper() * (self._damping + 6.3 * k)).upper() for k, value in enumerate(values))
        largest /= self.period
        sizes = []
        for distance, probe in zip(reversed(self._distances), reversed(self._probes), strict=True):
            largest = largest.max(abs(probe.values.get(key, 0) * distance))
            sizes.append((largest * (distance * (time + self.period)).exp()).upper())
        return min(sizes) * (self.growth * time).exp()


class Line:
    """Inverts what `sample` gives, to `bits` of the size of f. The caller works at `precision_for(bits)`.

    `clearance` is the part of t, before and after it, in which f is known to be smooth.
    """

    def __init__(self, sample: Callable[[Ball], Sample], cost: float, bits: int, clearance: float = 1) -> None:
        self.sample, self.cost, self.bits = sample, cost, bits
        self.decay = bits * log(2) + 4
        self._damping = (bits + _SIZE_MARGIN_BITS + 4) * log(2)
        self._width = 4 * sqrt(self.decay + self._damping / 4) / (pi * clearance)
        self._span = ceil(self._width * sqrt(self.decay + self._damping / 2))
        self._taper: list[Ball] = []
        self._octaves: dict[int, _Octave] = {}

    def terms(self, radians: float) -> float:
        """About how many samples it takes to pass that many radians per unit of t."""
        return max(self._span, 2 * radians / pi) * 1.25 + self._span

    def _octave(self, time: Fraction, effort: Effort) -> _Octave:
        exponent = time.numerator.bit_length() - time.denominator.bit_length() + 1
        exponent += Fraction(2) ** exponent < 2 * time
        if exponent not in self._octaves:
            effort.spend(8 * self.cost)
            period = arb(2) ** exponent
            self._octaves[exponent] = _Octave(self.sample, self.sample(2**_FAR_BITS / period), period, self._damping)
        return self._octaves[exponent]

    def invert(self, key: Any, time: Fraction, radians: float, effort: Effort) -> Ball:
        """`radians` bounds |Im s| t over the poles that matter."""
        Effort().spend(self.terms(radians) * (self.cost + _TERM_COST))
        octave, t = self._octave(time, effort), ball(time)
        centre = self._centre(octave, t, radians)
        while True:
            further = centre + max(ceil(2 * self._width), centre // 4)
            values = self._values(octave, key, further, effort)
            rough, fine = self._tapered_sums(values, 2 * t / octave.period, (centre, further))
            factor = 2 * (octave.abscissa * t).exp() / octave.period
            if not fine.is_finite() or not (size := octave.size(key, t, values)).is_finite():
                return arb.nan()
            change = _TAPER_MARGIN * factor * (fine - rough)
            if not change.abs_lower() > size * arb(2) ** -self.bits:
                later_periods = size * 2**_SIZE_MARGIN_BITS * arb(-self._damping).exp()
                return widened(factor * fine.real, abs(change.mid()) + later_periods)
            centre = further + centre // 4

    def blurred(self, key: Any, time: Fraction, radians: float, effort: Effort) -> Ball:
        """What the samples up to |Im s| t = `radians` add up to, whatever lies beyond."""
        octave, t = self._octave(time, effort), ball(time)
        centre = self._centre(octave, t, radians)
        values = self._values(octave, key, centre, effort)
        (total,) = self._tapered_sums(values, 2 * t / octave.period, (centre,))
        return 2 * (octave.abscissa * t).exp() / octave.period * total.real

    def _centre(self, octave: _Octave, time: Ball, radians: float) -> int:
        return max(self._span, ceil(radians * float(octave.period / time) / (2 * pi)))

    def _values(self, octave: _Octave, key: Any, centre: int, effort: Effort) -> list[Ball]:
        count = centre + self._span
        effort.spend(max(0, count - len(octave.samples)) * self.cost + count * _TERM_COST)
        octave.extend(count)
        return [sample.get(key, arb(0)) for sample in octave.samples[:count]]

    def _tapered_sums(self, values: list[Ball], half_turns: Ball, centres: tuple[int, ...]) -> list[Ball]:
        """One-sided sums: their complex difference does not pass through 0 as t moves, as its real part does."""
        if not self._taper:
            self._taper = [(arb(k) / self._width).erfc() / 2 for k in range(-self._span, self._span)]
        turn = acb(half_turns).exp_pi_i()
        phases = accumulate(values, lambda phase, _: (phase * turn).mid(), initial=acb(1))
        terms = [value * phase for value, phase in zip(values, phases, strict=False)]
        terms[0] /= 2
        return [
            sum(terms[: centre - self._span], acb(0))
            + sum(term * weight for term, weight in zip(terms[centre - self._span :], self._taper, strict=False))
            for centre in centres
        ]
