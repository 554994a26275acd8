"""Where a trend that is not always true does hold."""

from __future__ import annotations

from contextlib import suppress
from functools import reduce
from math import prod
from operator import mul as times

from reliasym.algebra.evident import NIL, POSITIVE
from reliasym.algebra.quotients import Polynomial
from reliasym.algebra.ratio import Ratio, ratio
from reliasym.audit.trends.claim import Trend
from reliasym.audit.trends.polynomials import present, weak
from reliasym.audit.trends.prover import MOST_TERMS, Prover, rational_slope, simplices
from reliasym.audit.trends.sizes import has_chain_of_any_length, one_larger
from reliasym.errors import Error
from reliasym.expr.arithmetic import sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import Expr
from reliasym.expr.walk import contains
from reliasym.printing.text import to_text

_SHORT_TERMS = 14
_SHORT_DEGREE = 20
_SHORT_CHARACTERS = 160
_MOST_SLOPE_TERMS = 1_500


class Conditions:
    def __init__(self, trend: Trend, value: Expr) -> None:
        self._trend, self._value, self._by = trend, value, trend.varied(trend.problem)
        self._prover = Prover(simplices(trend.problem))
        self._plain = not contains(value, "inverse", "when") and not has_chain_of_any_length(value)

    def exact(self) -> str | None:
        """An inequality that holds exactly where the quantity moves as claimed, if it is short."""
        with suppress(Error):
            if self._plain and (slope := self._slope()) and len(slope.numerator) <= _MOST_SLOPE_TERMS:
                return self._inequality(slope)
        return None

    def _slope(self) -> Ratio | None:
        if self._by.data.kind == "integer":
            return ratio(sub(one_larger(self._value, self._by, self._prover), self._value), _MOST_SLOPE_TERMS)
        if not self._prover.continuous(self._value, self._by.data):
            return None
        return rational_slope(self._value, self._by) or ratio(differentiate(self._value, self._by), _MOST_SLOPE_TERMS)

    def _inequality(self, slope: Ratio) -> str | None:
        ranges, trend = self._prover.ranges(slope), self._trend
        signs, unknown = ranges.factors(slope.numerator)
        known = (weak(signs) or 0) * (weak(ranges.signs(slope.denominator)) or 0) * trend.direction
        if not known or not unknown or prod(map(len, unknown)) > _SHORT_TERMS:
            return None
        if any(contains(slope.generators[k], "when", "pick") for factor in unknown for k in present(factor)):
            return None
        if max(factor.total_degree() for factor in unknown) > _SHORT_DEGREE:
            return None
        terms = list((known * reduce(times, unknown)).terms())
        sides = [{powers: c * sign for powers, c in terms if c * sign > 0} for sign in (1, -1)]
        ring = slope.numerator.context()
        larger, smaller = (
            to_text(Ratio(ring.from_dict(side), ring.constant(1), slope.generators).expr()) if side else "0"
            for side in sides
        )
        if len(larger + smaller) > _SHORT_CHARACTERS:
            return None
        step = f", for the step from {trend.shown} to {trend.shown} + 1" * (self._by.data.kind == "integer")
        return f"It holds {'only' if signs & NIL else 'exactly'} where {larger} > {smaller}{step}."

    def holds_where_positive(self) -> bool:
        """For a quantity a c + b with a > 0, such as a profit with its revenue c, it is enough that a and b/a move so.

        The quantity is then a (c + b/a), a product of two positive factors that both move the same way.
        """
        with suppress(Error):
            if self._plain and self._by.data.kind != "integer":
                reduced = ratio(self._value, MOST_TERMS)
                candidates = [k for k in present(reduced.numerator) if self._is_coefficient(reduced, k)]
                return any(self._factors_move(reduced, k) for k in candidates)
        return False

    def _is_coefficient(self, reduced: Ratio, k: int) -> bool:
        generator = reduced.generators[k]
        linear = reduced.numerator.degrees()[k] == 1 and reduced.denominator.degrees()[k] == 0
        return linear and generator.op == "symbol" and generator.data != self._by.data

    def _factors_move(self, reduced: Ratio, k: int) -> bool:
        def quotient(above: Polynomial, below: Polynomial) -> Expr:
            common = above.gcd(below)
            return Ratio(above / common, below / common, reduced.generators).expr(factored=False)

        weight = reduced.numerator.derivative(k)
        if self._prover.of_ratio(Ratio(weight, reduced.denominator, reduced.generators)) != POSITIVE:
            return False
        factors = [quotient(weight, reduced.denominator), quotient(reduced.numerator.subs({k: 0}), weight)]
        return all(
            weak(self._prover.slope(factor, self._by).signs) in (0, self._trend.direction)
            and self._prover.continuous(factor, self._by.data)
            for factor in factors
        )
