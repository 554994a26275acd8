"""How far up the Bromwich line the kinks that delays leave near the time t can be seen."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from math import ceil, floor, inf, pi, sin

from flint import acb, arb

from reliasym.numeric.balls import Ball, OutOfReach, ball
from reliasym.numeric.bromwich import EFFORT, NOT_ROUND, Effort, Line, Sample

_CYCLES_EXAMINED = 12
_HIGHEST_OCTAVE = 100


class Harmonics:
    """`parts(s, depth)` samples the parts up to a delay, at `cost(depth)`. No cycle holds more delay than `cycle`.

    Delays are counted in `unit`. `poles(t)` is how far up the whole must be summed for other reasons.
    """

    def __init__(
        self,
        whole: Line,
        parts: Callable[[Ball, int], Sample],
        cost: Callable[[int], float],
        poles: Callable[[Fraction], float],
        cycle: int,
        unit: Fraction,
    ) -> None:
        self._whole, self._parts, self._cost, self._poles = whole, parts, cost, poles
        self._cycle, self._unit = cycle, unit
        self._sizes: dict[tuple[int, int], dict[int, Ball]] = {}
        self._quiet: dict[int, bool] = {}

    def radians(self, time: Fraction) -> float:
        """A bound of |Im s| t over the harmonics that matter. Once they have died away they stay so."""
        radians = self._smoothed_out(time)
        cycles = ceil(self._whole.terms(0) / 2)
        while self._whole.cost * radians > EFFORT / 20 and 4 * cycles * self._cycle * self._unit <= time:
            if cycles not in self._quiet:
                self._quiet[cycles] = self._is_quiet(cycles)
            if self._quiet[cycles]:
                return 0
            cycles *= 4
        return radians

    def _is_quiet(self, cycles: int) -> bool:
        """Whether the function, after that many cycles, equals its average over a few of them."""
        time, effort = cycles * self._cycle * self._unit, Effort()
        with suppress(OutOfReach):
            sharp = self._whole.invert(0, time, self._poles(time) + self._smoothed_out(time), effort)
            return sharp.is_finite() and sharp.contains(self._whole.blurred(0, time, pi * cycles, effort).mid())
        return False

    def _frequency(self, octave: int) -> Ball:
        return (pi * 2**octave / ball(self._cycle * self._unit)).mid()

    def _sizes_at(self, octave: int, depth: int) -> dict[int, Ball]:
        if (octave, depth) not in self._sizes:
            Effort().spend(10 * self._cost(depth))
            s = acb(self._frequency(octave) / 2**30, self._frequency(octave)).mid()
            parts = self._parts(s, depth).values.items()
            self._sizes[octave, depth] = {d: (s * value).abs_upper() for d, value in parts if d <= depth}
        return self._sizes[octave, depth]

    def _smoothed_out(self, time: Fraction) -> float:
        """The frequency, times t, above which the parts that start from t/2 to 3t/2 add up to nothing."""
        size = abs(self._whole.sample((NOT_ROUND / ball(time)).mid()).values[0]) / ball(time)
        negligible, start = size * arb(2) ** -(self._whole.bits + 4), time / self._unit / 2
        enough = 1 << ceil(3 * start).bit_length()

        def faded(octave: int, most: int) -> bool:
            depth = min(most, enough)
            sizes = self._sizes_at(octave, depth)
            if depth == enough:
                return _from(sizes, start) < negligible
            # The parts obey a recurrence no longer than a cycle, so after a cycle of nothing there is nothing.
            if _from(sizes, min(ceil(start), depth - self._cycle + 1)) < negligible:
                return True
            return (
                depth >= _CYCLES_EXAMINED * self._cycle
                and _from(sizes, start) + _beyond(sizes, depth, start) < negligible
            )

        def radians(octave: int) -> float:
            return float(self._frequency(octave) * ball(time)) if octave else 0

        octave = top = 0
        while octave <= _HIGHEST_OCTAVE:
            if faded(octave, 2 * self._cycle):
                octave += 1 + octave // 2
            else:
                top = octave = octave + 1
        if top > _HIGHEST_OCTAVE:
            return inf
        with suppress(OutOfReach):
            for most in (4 * self._cycle, _CYCLES_EXAMINED * self._cycle):
                bottom = 0
                while bottom < top and self._whole.cost * radians(top) > 4 * self._cost(min(most, enough)):
                    middle = (bottom + top) // 2
                    bottom, top = (bottom, middle) if faded(middle, most) else (middle + 1, top)
        return radians(top)


def _from(sizes: dict[int, Ball], start: Fraction | int) -> Ball:
    first = ceil(start)
    return sum((size for delay, size in sizes.items() if delay >= first), arb(0))


def _beyond(sizes: dict[int, Ball], depth: int, start: Fraction) -> Ball:
    """The sum of the sizes after both `depth` and `start`, if they go on falling as they do up to `depth`."""

    def weighted(first: float) -> Ball:
        # A smooth window, since a sharp one would mistake the rhythm of the delays for a fall.
        places = ((2 * (d / depth - first), size) for d, size in sizes.items())
        return sum((size * sin(pi * x) ** 8 for x, size in places if 0 < x < 1), arb(0))

    earlier, later = weighted(0.25), weighted(0.5)
    if later.is_zero():
        return later
    ratio = (1.001 * later / earlier).upper()
    return 4 * later * ratio ** max(0, floor(4 * start / depth) - 4) / (1 - ratio) if ratio < 1 else arb(inf)
