"""The value of any formula as a ball, functions of time included: the choice of a method for each."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from math import floor

from flint import ctx, fmpq_poly

from reliasym import limits
from reliasym.algebra.ratio import in_s
from reliasym.algebra.residues import exact_inverse
from reliasym.errors import InputError, LimitError, UnsupportedError
from reliasym.expr.arithmetic import add, is_zero, mul, sub
from reliasym.expr.nodes import LAPLACE, ZERO, Expr, number
from reliasym.expr.transient import Chain, inverse
from reliasym.expr.walk import contains, rewrite, substitute
from reliasym.numeric.algebraic import R
from reliasym.numeric.balls import Ball, OutOfReach, real
from reliasym.numeric.bromwich import EFFORT
from reliasym.numeric.delays import Parts
from reliasym.numeric.general_times import GeneralTimes
from reliasym.numeric.image import Image, as_fraction
from reliasym.numeric.initial import initial_value
from reliasym.numeric.markov import Exponential
from reliasym.numeric.nonrational import Inverter
from reliasym.numeric.oscillation import Oscillation
from reliasym.numeric.poles import Poles

GUARD_BITS = 20  # an estimated value is good to this much less than the working precision
_MOST_POLES = 150
_CHEAP = 2e6  # microseconds, below which a proved bound is taken without weighing an estimated one
_EXACT_PARTS = 60
_EXACT_TERMS = 500


class Numbers(GeneralTimes):
    def _about(self, node: Expr, key: Hashable, compute: Callable[[], R]) -> R:
        """Something that depends only on the node and the values in it."""
        values = frozenset(item for item in self.exact_values(node).items() if item[0] != LAPLACE)
        return self.remember((node, values, key), compute)

    def _transform(self, image: Expr) -> _Transform:
        def prepared() -> _Transform:
            values = {name: value for name, value in self.exact_values(image).items() if name != LAPLACE}
            return _Transform(self._with_initial_values(substitute(image, values)), self.fresh())

        return self._about(image, "transform", prepared)

    def _with_initial_values(self, formula: Expr) -> Expr:
        def rule(node: Expr) -> Expr:
            return self._initial(node) if node.op == "inverse" and self.is_zero(node.args[1]) else node

        return rewrite(formula, rule, lambda node: node.op != "chain") if contains(formula, "inverse") else formula

    def _initial(self, node: Expr) -> Expr:
        if len(node.args) == 2:
            return self._transform(node.args[0]).initial
        chain = Chain.of(node.args[2])
        return ZERO if chain.integrals else add(*map(mul, chain.start, chain.reward))

    def on_inverse(self, node: Expr, values: list[Ball]) -> Ball:
        time = real(self.settled(node.args[1]), "the time")
        if time < 0:
            raise InputError("the time is negative; a model starts at t = 0")
        if time > 10**limits.TIME_DIGITS:
            raise LimitError(f"a time may be 10^{limits.TIME_DIGITS} at most; write inf for the long run")
        if time.is_zero():
            return self(self._initial(node))
        if not time > 0:
            return time * float("nan")
        if len(node.args) == 3:
            return self._of_chain(node, time)
        transform = self._transform(node.args[0])
        if transform.ratio is not None:
            polynomials = transform.ratio
            return self._about(node.args[0], ctx.prec, lambda: Poles(*polynomials)).at(time)
        return self._estimated(transform.inverter(), node)

    def _estimated(self, inverter: Inverter, node: Expr) -> Ball:
        value = inverter.at(as_fraction(self.exact(node.args[1]), self))
        self.notes.estimated |= not value.is_zero()
        return value

    def _of_chain(self, node: Expr, time: Ball) -> Ball:
        image, _, chain = node.args

        def entry(value: Expr) -> Ball:
            return real(self.settled(value), "a rate")

        exponential = self._about(chain, ctx.prec, lambda: Exponential(Chain.of(chain), entry))
        cost = min(exponential.costs(time))
        if cost > _CHEAP:
            with suppress(OutOfReach):
                inverter = self._transform(image).inverter(exponential.stages())
                if 4 * inverter.cost(as_fraction(self.exact(node.args[1]), self)) < cost:
                    return self._estimated(inverter, node)
        if cost > 8 * EFFORT:
            raise OutOfReach("the chain is too large for so many digits at this time; ask at an earlier time")
        return exponential.at(time)

    def forms(self, constant: Expr) -> Iterator[Expr]:
        constant = self._with_initial_values(constant)
        yield from super().forms(constant)
        if contains(constant, "inverse"):
            yield from super().forms(rewrite(constant, self._closed, lambda node: node.op != "inverse"))

    def _closed(self, node: Expr) -> Expr:
        """A function of time at a given time, in closed form as far as that is short."""
        if node.op != "inverse":
            return node
        image, time = self._transform(node.args[0]).image, node.args[1]
        depth = floor(as_fraction(time, self) / image.unit * (1 + Fraction(time.op != "number", 2**64)))
        parts = {delay: part for delay, part in Parts(image, depth)(image.formula).terms.items() if delay <= depth}
        if len(parts) > _EXACT_PARTS or (any(parts) and not (image.exact_delays and time.op == "number")):
            return node
        terms = []
        for delay, part in parts.items():
            since = sub(time, number(delay * image.unit))
            try:
                terms.append(initial_value(part, self) if is_zero(since) else exact_inverse(part, since, _EXACT_TERMS))
            except (LimitError, UnsupportedError):
                terms.append(inverse(part, since))
        return add(*terms)


class _Transform:
    """What is worked out once for a transform in s alone."""

    def __init__(self, formula: Expr, numbers: Numbers) -> None:
        self.image = Image(formula, numbers)
        self._numbers = numbers
        self._oscillation: Oscillation | None = None
        self._inverters: dict[int, Inverter] = {}

    @cached_property
    def initial(self) -> Expr:
        return initial_value(self.image.formula, self._numbers.fresh())

    @cached_property
    def ratio(self) -> tuple[fmpq_poly, fmpq_poly] | None:
        if self.image.may_be_rational:
            with suppress(UnsupportedError):
                numerator, denominator = in_s(self.image.formula)
                if sum(factor.degree() for factor, _ in denominator.factor_squarefree()[1]) <= _MOST_POLES:
                    return numerator, denominator
        return None

    def inverter(self, stages: int | None = None) -> Inverter:
        if ctx.prec not in self._inverters:
            self._oscillation = self._oscillation or Oscillation(self.image, self._numbers, stages)
            self._inverters[ctx.prec] = Inverter(self.image, self._oscillation, self._numbers, ctx.prec - GUARD_BITS)
        return self._inverters[ctx.prec]
