"""How far up the Bromwich line a transform can have poles that matter.

Methods that agree with each other can all stop short of such a pole, so this is settled from the formula beforehand.
An oscillation needs a cycle of regular length. One through k exponential stages has |Im s| <= k |Re s| / pi, and a
law whose coefficient of variation is v counts as 1/v^2 stages.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, reduce
from math import ceil, exp, pi, sqrt
from random import Random

from flint import nmod_poly

from reliasym.expr import clocks
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import LAPLACE, Expr
from reliasym.numeric.algebraic import Algebraic
from reliasym.numeric.balls import OutOfReach
from reliasym.numeric.image import Image

STAGES_BELOW_HARMONICS = 4  # what any time is like, at frequencies well below the first harmonic of its cycle
_PRIME = 2**61 - 1
_MOST_STAGES = 20_000

Quotient = tuple[nmod_poly, nmod_poly]


def _reduced(top: nmod_poly, bottom: nmod_poly) -> Quotient:
    common = top.gcd(bottom) * bottom[bottom.degree()]
    return top // common, bottom // common


def _degree(value: Quotient) -> int:
    return max(part.degree() for part in value)


class _StandIn(Interpreter[Quotient]):
    """The formula modulo a prime, with each part that is not rational replaced by one stage, or by a constant."""

    lazy = frozenset({"inverse"})

    def __init__(self, is_stage: Callable[[Expr], bool], numbers: Algebraic) -> None:
        super().__init__()
        self.is_stage, self.numbers = is_stage, numbers

    def refuse(self, node: Expr, values: list[Quotient]) -> Quotient:
        draw = Random(repr((node.op, node.data, values)))
        degree = int(self.is_stage(node))
        if node.op in ("function", "root"):
            degree = ceil(max(map(_degree, values)) / 2)
        top, bottom = (nmod_poly([draw.randrange(1, _PRIME) for _ in range(degree + 1)], _PRIME) for _ in range(2))
        return top, bottom

    def on_derivative(self, node: Expr, values: list[Quotient]) -> Quotient:
        return self.refuse(node, values)

    def on_number(self, node: Expr, values: list[Quotient]) -> Quotient:
        top, bottom = (part % _PRIME or 1 for part in node.data.as_integer_ratio())
        return nmod_poly([top if node.data else 0], _PRIME), nmod_poly([bottom], _PRIME)

    def on_symbol(self, node: Expr, values: list[Quotient]) -> Quotient:
        return nmod_poly([0, 1], _PRIME), nmod_poly([1], _PRIME)

    def on_add(self, node: Expr, values: list[Quotient]) -> Quotient:
        return reduce(lambda a, b: _reduced(a[0] * b[1] + b[0] * a[1], a[1] * b[1]), values)

    def on_mul(self, node: Expr, values: list[Quotient]) -> Quotient:
        return reduce(lambda a, b: _reduced(a[0] * b[0], a[1] * b[1]), values)

    def on_power(self, node: Expr, values: list[Quotient]) -> Quotient:
        exponent = node.args[1]
        constant_root = not _degree(values[0]) and not isinstance(exponent.data, int)
        if LAPLACE in exponent.free or constant_root or values[0][0].is_zero():
            return self.refuse(node, values)
        size = float(self.numbers(exponent).real)
        count = ceil(abs(size))
        if count * _degree(values[0]) > _MOST_STAGES:
            raise OutOfReach(f"the model has more than {_MOST_STAGES:,} stages; use a smaller size or shape")
        top, bottom = values[0] if size > 0 else values[0][::-1]
        return top**count, bottom**count


class Oscillation:
    """`states`, where the transform is that of a chain, saves counting its stages."""

    def __init__(self, image: Image, numbers: Algebraic, states: int | None = None) -> None:
        self._image, self._numbers = image, numbers
        self.stages = self._count(lambda node: False) if states is None else states
        self._spreads = [self._spread(node) for node in image.laws]
        self._law_stages = self._beyond_stages(lambda node: node in image.laws) if image.laws else 0

    @cached_property
    def delays_in_a_cycle(self) -> int:
        return self._beyond_stages(lambda node: id(node) in self._image.delays)

    def longest_cycle(self) -> int:
        """A bound of the delay in one cycle, in the image's unit."""
        delays = self._image.delays

        def passes(length: int) -> int:
            return self._beyond_stages(lambda node: delays.get(id(node)) == length)

        return sum(length * passes(length) for length in set(delays.values()))

    def _count(self, is_stage: Callable[[Expr], bool]) -> int:
        return _degree(_StandIn(is_stage, self._numbers)(self._image.formula))

    def _beyond_stages(self, is_stage: Callable[[Expr], bool]) -> int:
        return max(1, self._count(is_stage) - self.stages)

    def _spread(self, node: Expr) -> tuple[float, float]:
        """The typical length of the time, and its relative spread, or 1 if that is more."""
        clock, parameters, _ = clocks.parts(node)
        first, second = (float(self._numbers(parameter).real) for parameter in parameters)
        length, spread = (second, 1 / first) if clock.law == "weibull" else (exp(min(first, 700)), second)
        return max(length, 1e-300), min(1, max(spread, 1e-100))

    def radians(self, time: float, decay: float) -> float:
        """A bound of |Im s| t over the poles that have not yet decayed by the factor e^-decay at this time."""
        by_laws = (self._by_law(max(1, time / length), spread, decay) for length, spread in self._spreads)
        return decay * self.stages / pi + max(by_laws, default=0)

    def _by_law(self, lengths: float, spread: float, decay: float) -> float:
        stages = 1 / spread**2
        undamped = sqrt(2 * decay * lengths) / spread
        if undamped < pi * lengths / self._law_stages:
            stages = min(stages, STAGES_BELOW_HARMONICS)
        return min(decay * self._law_stages * stages / pi, undamped)
