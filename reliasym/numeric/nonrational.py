"""Values at t > 0 of any transform, with an estimated error.

A delay makes the function jump or kink, so the parts between delays are inverted one by one. After many delays there
are too many parts, but the kinks have usually been smoothed out; when that can be shown, the whole is inverted at once.
"""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import islice
from math import floor, gcd, inf, log2, pi

from flint import acb, arb

from reliasym.expr.nodes import LAPLACE, Expr
from reliasym.numeric.algebraic import Algebraic
from reliasym.numeric.balls import Ball, OutOfReach, ball, widened, working
from reliasym.numeric.bromwich import Effort, Line, Sample, precision_for
from reliasym.numeric.delays import PartsAt
from reliasym.numeric.harmonics import Harmonics
from reliasym.numeric.image import SAME_TIME, Image
from reliasym.numeric.oscillation import STAGES_BELOW_HARMONICS, Oscillation
from reliasym.numeric.series import Undetermined, sums_of

_FEW_PARTS = 12
_MOST_PARTS = 20_000
_JUMP_MARGIN = 16
_SAMPLE_LOSS = 16


def _rough(value: Fraction) -> float:
    return float(min(value, Fraction(10**300)))


def _quadrature_cost(law: Expr, numbers: Algebraic) -> float:
    """Rough microseconds per square of the precision. A steep Weibull law has a long left tail."""
    clock = law.data[0]
    steepness = min(float(numbers(law.args[0]).real), 15) if clock.law == "weibull" else 0
    return (0.08 + 0.025 * steepness) * 6 ** len(clock.partials)


class Inverter:
    """One transform to `bits` of its size. What does not depend on the time is kept."""

    def __init__(self, image: Image, oscillation: Oscillation, numbers: Algebraic, bits: int) -> None:
        self._image, self._oscillation, self._bits = image, oscillation, bits
        self._numbers = type(numbers)()  # with its own notes, which samples would flood
        self._precision = precision = precision_for(bits)
        words = 1 + precision / 300
        quadratures = sum(_quadrature_cost(law, numbers) for law in image.laws)
        self._cost = words * (20 + 3 * len(image.nodes) + quadratures * precision**2)
        self._finer, self._extra, self._most_extra = self._numbers, 0, 32 if image.laws else 1024
        self._lengths = set(image.delays.values()) - {0}
        self._whole = Line(self._whole_sample, self._cost, bits, 0.5 if self._lengths else 1)
        self._split: dict[int, Line] = {}

    @cached_property
    def _harmonics(self) -> Harmonics:
        cycle = self._oscillation.longest_cycle()
        return Harmonics(self._whole, self._parts_sample, self._parts_cost, self._radians, cycle, self._image.unit)

    def _radians(self, time: Fraction) -> float:
        """How far up the poles can be, harmonics of the delays aside."""
        decay = self._whole.decay
        stages = STAGES_BELOW_HARMONICS * self._oscillation.delays_in_a_cycle if self._lengths else 0
        return self._oscillation.radians(_rough(time), decay) + stages * decay / pi

    def cost(self, time: Fraction) -> float:
        """Rough microseconds to invert the whole, if it has no delay."""
        return self._cost * self._whole.terms(self._radians(time))

    def at(self, time: Fraction) -> Ball:
        with working(self._precision):
            if not self._lengths:
                return self._whole.invert(0, time, self._radians(time), Effort())
            depth = floor(time * (1 + SAME_TIME) / self._image.unit)
            count = self._count(depth)
            if count > _FEW_PARTS and self._image.repeats:
                with suppress(OutOfReach):
                    radians = self._radians(time) + self._harmonics.radians(time)
                    by_parts = self._parts_cost(depth) * log2(count) * self._whole.terms(count)
                    if count > _MOST_PARTS or self._cost * self._whole.terms(radians) < by_parts:
                        return self._whole.invert(0, time, radians, Effort())
            if count > _MOST_PARTS:
                raise OutOfReach("the function still has kinks after this many delays; ask at an earlier time")
            return self._by_parts(time, depth)

    def _count(self, depth: int) -> int:
        """About how many parts there are up to this delay."""
        most = _MOST_PARTS + 1 if self._image.repeats else 2 * len(self._lengths) + 1
        return sum(1 for _ in islice(sums_of(self._lengths, depth + 1), most))

    def _parts_cost(self, depth: int) -> float:
        count = self._count(depth)
        cells = min(depth // gcd(*self._lengths), 10**9) if count <= _MOST_PARTS else inf
        products = min(0.3 * cells, 0.05 * count**2) if self._image.repeats else 0
        return self._cost + len(self._image.delayed) * (8 + 0.5 * count + products) * (1 + self._precision / 300)

    def _whole_sample(self, s: Ball) -> Sample:
        """Long products of complex balls widen them, so the precision rises until a sample keeps its accuracy."""
        while True:
            with working(self._precision + self._extra):
                numbers = self._finer.binding(LAPLACE, s)
                value = numbers(self._image.formula)
                if value.rel_accuracy_bits() > self._precision - _SAMPLE_LOSS or self._extra >= self._most_extra:
                    return Sample({0: value}, list(map(numbers, self._image.divisors)))
            self._extra, self._finer = max(32, 2 * self._extra), self._numbers.fresh()

    def _parts_sample(self, s: Ball, depth: int, numbers: Algebraic | None = None) -> Sample:
        parts = PartsAt(self._image, depth, (numbers or self._numbers).binding(LAPLACE, s))
        series = parts(self._image.formula)
        if series.lowest < 0 or series.order <= depth:
            raise Undetermined("the transform divides by a delay, so it is not that of a function of time")
        leading = (divisor.terms.get(divisor.lowest, arb(0)) for divisor in map(parts, self._image.divisors))
        return Sample(series.terms, list(leading))

    def _by_parts(self, time: Fraction, depth: int) -> Ball:
        coarse = max(0, depth.bit_length() - 2)
        horizon = (depth >> coarse) + 1 << coarse  # rounded up, so that nearby times share samples
        if horizon not in self._split:
            self._split[horizon] = Line(lambda s: self._parts_sample(s, horizon), self._parts_cost(horizon), self._bits)
        line, effort, total = self._split[horizon], Effort(), arb(0)
        effort.spend(line.cost)
        delays = [d for d in self._parts_sample(acb(1, 1) / ball(time), depth).values if d <= depth]
        # A part's poles repeat once for each delay passed, which postpones their decay.
        decay = line.decay + (depth // min(self._lengths) if self._image.repeats else 0)
        jumps = None
        for delay in sorted(delays):
            since = time - delay * self._image.unit
            if abs(since) > SAME_TIME * time:
                total += line.invert(delay, since, self._oscillation.radians(_rough(since), decay), effort)
            else:
                jumps = jumps or self._jumps(time, depth)
                total += jumps[delay]
        return total

    def _jumps(self, time: Fraction, depth: int) -> dict[int, Ball]:
        """Each part's value as it starts: the limit of s F(s), from two very large s."""
        large = 2 * self._bits + 64
        with working(2 * large + self._bits):
            numbers = self._numbers.fresh()
            near, far = (
                {d: s * value for d, value in self._parts_sample(s, depth, numbers).values.items()}
                for s in (arb(2) ** bits / ball(time).mid() for bits in (large, 2 * large))
            )
            return {d: widened(value.real, _JUMP_MARGIN * (value - near.get(d, 0))) for d, value in far.items()}
