"""Limits by Laurent series, taken step by step through a formula.

Each node keeps a few leading terms. When they all cancel, the expansion starts again with more; in a formula with no
subtraction one term is enough, and the limit has no subtraction either.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from math import factorial
from typing import NamedTuple

from reliasym.algebra.evident import NEGATIVE, POSITIVE, Signs
from reliasym.algebra.signs import sign
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, function, is_zero, mul, neg, power, sub, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.interpret import Interpreter
from reliasym.expr.modular import ZeroTest
from reliasym.expr.nodes import HALF, INFINITY, ONE, TWO, UNDEFINED, ZERO, Expr, number, step
from reliasym.expr.transient import inverse
from reliasym.expr.walk import postorder, rebuild, substitute

_LENGTHS = (1, 2, 3, 5, 8, 13)
_NEVER = 10**9  # the order of zero


class _Series(NamedTuple):
    """x^order (terms[0] + terms[1] x + ...), with nothing known past the last term."""

    order: int
    terms: list[Expr]

    @property
    def end(self) -> int:
        return self.order + len(self.terms)

    def term(self, order: int) -> Expr:
        return self.terms[order - self.order] if order >= self.order else ZERO


class _TooShort(Exception):
    pass


class _HalfOrder(Exception):
    pass


class Expander:
    """Series in one variable as it falls to 0. Formulas that share steps share the work."""

    def __init__(self, variable: Expr) -> None:
        self.variable, self._signs, self._test = variable, Signs(), ZeroTest()
        self._expansions = [_Expansion(variable, length, self._vanishes) for length in _LENGTHS]

    def _vanishes(self, term: Expr) -> bool:
        return self._signs(term) not in (NEGATIVE, POSITIVE) and self._test(term)

    def laurent(self, value: Expr, last: int = 0, divisors: list[Expr] | None = None) -> dict[Fraction, Expr]:
        """The terms that are not zero, by order, up to the order `last`.

        The leading terms that were divided by are added to `divisors`: the series holds wherever none of them is 0.
        """
        for root in (1, 2):
            try:
                expansion = next(one for one in self._expansions if one.reaches(value, last * root))
            except StopIteration:
                break
            except _HalfOrder:
                value = substitute(value, {self.variable.data: power(self.variable, TWO)})
                continue
            if divisors is not None:
                divisors += expansion.divisors(value)
            series = expansion(value)
            terms = {Fraction(k, root): series.term(k) for k in range(series.order, last * root + 1)}
            return {k: term for k, term in terms.items() if len(terms) == 1 or not self._vanishes(term)}
        raise UnsupportedError("this limit could not be established; give the parameters values and try again")


def laurent(value: Expr, variable: Expr, last: int = 0, divisors: list[Expr] | None = None) -> dict[Fraction, Expr]:
    return Expander(variable).laurent(value, last, divisors)


def limit(value: Expr, variable: Expr, point: Expr, positive: bool = False, divisors: list[Expr] | None = None) -> Expr:
    """The limit from above, or at `INFINITY`. `positive` says that a value without bound goes to +infinity."""
    if variable.data not in value.free:
        return value
    if not is_zero(point):
        value = substitute(value, {variable.data: div(ONE, variable) if point == INFINITY else add(point, variable)})
    terms = laurent(value, variable, 0, divisors)
    leading = min(terms, default=Fraction(0))
    if leading >= 0:
        return terms.get(leading, ZERO)
    if ZeroTest()(terms[leading]):
        return ZERO
    if positive or sign(terms[leading]) == 1:
        return INFINITY
    raise UnsupportedError("this has no finite limit: it grows without bound; ask for its rate of growth instead")


class _Expansion(Interpreter[_Series]):
    lazy = frozenset({"inverse", "derivative"})

    def __init__(self, variable: Expr, length: int, vanishes: Callable[[Expr], bool]) -> None:
        super().__init__()
        self.variable, self.length, self.vanishes = variable, length, vanishes

    def reaches(self, value: Expr, order: int) -> bool:
        try:
            return self(value).end > order
        except _TooShort:
            return False

    def divisors(self, value: Expr) -> list[Expr]:
        nodes = postorder([value], lambda node: self.variable.data in node.free and node.op not in self.lazy)
        powers = (node.args for node in nodes if node.op == "power" and self.variable.data in node.free)
        return [term for base, count in powers if (whole(count) or 0) < 0 for term in self(base).terms[:1]]

    def _padded(self, order: int, term: Expr) -> _Series:
        return _Series(_NEVER, []) if is_zero(term) else _Series(order, [term, *[ZERO] * (self.length - 1)])

    def shortcut(self, node: Expr) -> _Series | None:
        return None if self.variable.data in node.free else self._padded(0, node)

    def on_symbol(self, node: Expr, parts: list[_Series]) -> _Series:
        return self._padded(1, ONE)

    def on_step(self, node: Expr, parts: list[_Series]) -> _Series:
        return _Series(parts[0].order, list(map(step, parts[0].terms)))

    def _stripped(self, node: Expr, order: int, terms: list[Expr]) -> _Series:
        """Without leading terms that are zero, so that the first can be divided by."""
        for k, term in enumerate(terms):
            if term == UNDEFINED:
                raise UnsupportedError("this limit could not be established: the formula is singular there")
            if not self.vanishes(term):
                return _Series(order + k, terms[k:])
        return _Series(_NEVER if self.vanishes(node) else order + len(terms), [])

    def on_add(self, node: Expr, parts: list[_Series]) -> _Series:
        order, end = min(part.order for part in parts), min(part.end for part in parts)
        return self._stripped(node, order, [add(*(part.term(k) for part in parts)) for k in range(order, end)])

    def on_mul(self, node: Expr, parts: list[_Series]) -> _Series:
        return reduce(self._product, parts)

    @staticmethod
    def _product(left: _Series, right: _Series) -> _Series:
        length = min(len(left.terms), len(right.terms))
        terms = [add(*(mul(left.terms[j], right.terms[k - j]) for j in range(k + 1))) for k in range(length)]
        return _Series(left.order + right.order, terms)

    def on_power(self, node: Expr, parts: list[_Series]) -> _Series:
        exponent = node.args[1]
        if self.variable.data in exponent.free:
            return self._taylor(node, parts)
        if not parts[0].terms and (whole(exponent) or 0) > 0:
            return _Series(parts[0].order * exponent.data, [])
        return self._raised(parts[0], exponent, None)

    def _raised(self, base: _Series, exponent: Expr, leading: Expr | None) -> _Series:
        if not base.terms:
            raise _TooShort
        order = mul(number(base.order), exponent)
        if whole(order) is None:
            if order.op == "number" and order.data.denominator == 2:
                raise _HalfOrder
            raise UnsupportedError("this limit depends on the sizes; set them, as in --set K=3")
        a, terms = base.terms, [leading or power(base.terms[0], exponent)]
        for k in range(1, len(a)):
            parts = (mul(sub(mul(exponent, number(j)), number(k - j)), a[j], terms[k - j]) for j in range(1, k + 1))
            terms.append(step(div(add(*parts), mul(number(k), a[0]))))
        return _Series(order.data, terms)

    def on_function(self, node: Expr, parts: list[_Series]) -> _Series:
        if node.data == "branch":
            return self._raised(parts[0], HALF, function("branch", *parts[0].terms[:1]) if parts[0].terms else None)
        if node.data == "heaviside":
            side = sign(parts[0].terms[0]) if parts[0].terms else None
            if not side:
                raise UnsupportedError("this limit could not be established: it may lie on either side of a step")
            return self._padded(0, number(int(side > 0)))
        return self._taylor(node, parts)

    def _taylor(self, node: Expr, parts: list[_Series]) -> _Series:
        """Any smooth function, from its derivatives."""
        if any(part.order < 0 and part.terms for part in parts):
            raise UnsupportedError("this limit could not be established: an argument grows without bound")
        length = min(self.length, *(part.end for part in parts))
        if length < 1:
            raise _TooShort
        x = self.variable
        value = rebuild(node, [add(*(mul(part.term(k), power(x, number(k))) for k in range(length))) for part in parts])
        terms = []
        for k in range(length):
            value = differentiate(value, x) if k else value
            terms.append(div(substitute(value, {x.data: ZERO}), number(factorial(k))))
        return self._stripped(node, 0, terms)

    on_transform = on_survival = on_root = _taylor

    def _termwise(self, node: Expr, parts: list[_Series], places: range) -> _Series:
        """A node that is linear in the arguments at `places`."""
        order, end = min(parts[k].order for k in places), min(parts[k].end for k in places)
        terms = [
            rebuild(node, [parts[j].term(k) if j in places else arg for j, arg in enumerate(node.args)])
            for k in range(order, end)
        ]
        return self._stripped(node, order, terms) if node.op == "sum" else _Series(order, terms)

    def on_sum(self, node: Expr, parts: list[_Series]) -> _Series:
        return self._termwise(node, parts, range(1))

    def on_when(self, node: Expr, parts: list[_Series]) -> _Series:
        return self._termwise(node, parts, range(2, 4))

    def on_pick(self, node: Expr, parts: list[_Series]) -> _Series:
        return self._termwise(node, parts, range(1, len(parts)))

    def on_inverse(self, node: Expr, parts: list[_Series]) -> _Series:
        """Inversion is linear, so it commutes with a series in a parameter."""
        image, time = node.args[:2]
        if self.variable.data in time.free:
            raise UnsupportedError("this limit in time is of the form 0/0; write it as a ratio of derivatives")
        series = self(image)
        return _Series(series.order, [inverse(term, time) for term in series.terms])


def moments(transform: Expr, variable: Expr) -> tuple[Expr, Expr]:
    """The mean and variance of a time, from the transform of its survival function."""
    terms = laurent(transform, variable, 1)
    if any(order < 0 or order.denominator > 1 for order in terms):
        return INFINITY, INFINITY
    mean, slope = step(terms.get(Fraction(0), ZERO)), terms.get(Fraction(1), ZERO)
    return mean, sub(neg(mul(TWO, slope)), power(mean, TWO))
