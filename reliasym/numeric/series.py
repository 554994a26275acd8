"""A formula as a truncated series in real powers of one small quantity, with formulas or balls as coefficients."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import reduce
from heapq import heappop, heappush
from math import inf
from typing import Any, NamedTuple

from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, mul, power
from reliasym.expr.interpret import Interpreter
from reliasym.expr.modular import ZeroTest
from reliasym.expr.nodes import Expr, Rational, number, step

Terms = dict[Any, Any]


class Series(NamedTuple):
    """Coefficients by exponent. From the exponent `order` on, nothing is known."""

    terms: Terms
    order: Any = inf

    @property
    def lowest(self) -> Any:
        return min(self.terms, default=self.order)


class Undetermined(UnsupportedError):
    """The terms that were kept do not settle the question."""


def _moved(order: Any, by: Any) -> Any:
    return inf if inf in (order, by) else order + by  # an exponent may be too large to become a float


def sums_of(steps: Iterable[Any], limit: Any) -> Iterator[Any]:
    """In order, 0 and every sum of the positive `steps`, with repeats, that is below the limit."""
    ordered, pending, seen = sorted(steps), [0], {0}
    while pending:
        yield (current := heappop(pending))
        for later in (current + size for size in ordered):
            if later >= limit:
                break
            if later not in seen:
                seen.add(later)
                heappush(pending, later)


class Expansion(Interpreter[Series]):
    """Keeps the exponents within `depth` of the lowest. Coefficients are formulas, unless a subclass changes that."""

    def __init__(self, depth: int, most_products: int = 10**7) -> None:
        super().__init__()
        self.depth, self._products_left = depth, most_products
        self.vanishes = ZeroTest()

    def scalar(self, value: Rational) -> Any:
        return number(value)

    def total(self, values: list[Any]) -> Any:
        return step(add(*values))

    def times(self, left: Any, right: Any) -> Any:
        self._products_left -= 1
        if self._products_left < 0:
            raise Undetermined("the series of the transform is too long to write out")
        return mul(left, right)

    def raised(self, value: Any, exponent: Rational) -> Any:
        return step(power(value, number(exponent)))

    def trimmed(self, series: Series) -> Series:
        """Without coefficients that are 0."""
        return Series({k: value for k, value in series.terms.items() if not self.vanishes(value)}, series.order)

    def on_add(self, node: Expr, values: list[Series]) -> Series:
        order = min(value.order for value in values)
        collected: Terms = {}
        for value in values:
            for exponent, coefficient in value.terms.items():
                if exponent < order:
                    collected.setdefault(exponent, []).append(coefficient)
        return Series({exponent: self.total(parts) for exponent, parts in collected.items()}, order)

    def on_mul(self, node: Expr, values: list[Series]) -> Series:
        return reduce(self.product, sorted(values, key=lambda value: len(value.terms)))

    def product(self, left: Series, right: Series) -> Series:
        order = min(_moved(left.order, right.lowest), _moved(right.order, left.lowest))
        if not (left.terms and right.terms):
            return Series({}, order)
        limit = left.lowest + right.lowest + self.depth + 1
        if max(left.terms) + max(right.terms) >= limit:
            order = min(order, limit)
        return Series(self.convolved(left.terms, right.terms, order), order)

    def convolved(self, left: Terms, right: Terms, limit: Any) -> Terms:
        collected: Terms = {}
        for i, first in left.items():
            for j, second in right.items():
                if i + j < limit:
                    collected.setdefault(i + j, []).append(self.times(first, second))
        return {exponent: self.total(parts) for exponent, parts in collected.items()}

    def on_power(self, node: Expr, values: list[Series]) -> Series:
        if node.args[1].op != "number":
            return self.refuse(node, values)
        return self.power(values[0], node.args[1].data)

    def on_function(self, node: Expr, values: list[Series]) -> Series:
        return self.power(values[0], Fraction(1, 2)) if node.data == "branch" else self.refuse(node, values)

    def power(self, base: Series, exponent: Rational) -> Series:
        if isinstance(exponent, int) and exponent > 0:
            half = self.power(self.product(base, base), exponent // 2) if exponent > 1 else None
            return base if half is None else self.product(half, base) if exponent % 2 else half
        base = self.trimmed(base)
        lowest = base.lowest
        if not base.terms:
            if exponent < 0:
                raise Undetermined("the transform divides by something that is 0 as far as it was expanded")
            return Series({}, lowest * exponent)
        rest = {k - lowest: value for k, value in base.terms.items()}
        limit = min(_moved(base.order, -lowest), self.depth + 1 if len(rest) > 1 else inf)
        shift = number(lowest * exponent).data
        terms = self.binomial({k: value for k, value in rest.items() if k < limit}, exponent, limit)
        return Series({k + shift: value for k, value in terms.items()}, _moved(limit, shift))

    def binomial(self, terms: Terms, exponent: Rational, limit: Any) -> Terms:
        """The power of a series that starts with a constant, by J. C. P. Miller's recurrence."""
        reciprocal = self.raised(terms[0], -1)
        ratios = {j: self.times(value, reciprocal) for j, value in terms.items() if j}
        found = {0: self.raised(terms[0], exponent)}
        for k in sums_of(ratios, limit):
            if k:
                weights = {j: Fraction(exponent + 1) * j / k - 1 for j in ratios if k - j in found}
                found[k] = self.total(
                    [self.times(self.times(self.scalar(w), ratios[j]), found[k - j]) for j, w in weights.items()]
                )
        return found
