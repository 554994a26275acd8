"""Signs that are proved for all admissible values at which a formula is defined."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property

from reliasym.algebra import tidy
from reliasym.algebra.evident import (
    ANYTHING,
    NEGATIVE,
    NIL,
    NONNEGATIVE,
    POSITIVE,
    REAL,
    STRICT,
    Signs,
    negated,
    signs_of_product,
    signs_of_sum,
    within,
)
from reliasym.algebra.quotients import Budget, Polynomial, by_powers
from reliasym.algebra.ratio import Ratio, ratio
from reliasym.errors import LimitError, ModelError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, sub
from reliasym.expr.nodes import MINUS_ONE, ONE, E, Expr, symbol
from reliasym.expr.walk import contains, substitute
from reliasym.laws.write import written_out

_MOST_TERMS = 10_000


def sign(expr: Expr) -> int | None:
    """1, -1 or 0 where that is proved, and otherwise None, as for a square that can be 0."""
    return STRICT.get(_possible(expr))


def _ratios(expr: Expr, preparations: list[Callable[[Expr], Expr]]) -> Iterator[Ratio]:
    for prepare in preparations:
        with suppress(LimitError, ModelError, UnsupportedError):
            yield ratio(expr, _MOST_TERMS, prepare)


def _possible(expr: Expr) -> int:
    """A set of signs that holds all those the formula can take."""
    signs = Signs()(expr)
    if signs in STRICT or not expr.args:
        return signs
    # A transform is positive as it stands, and related to the others once written out.
    kept: list[Callable[[Expr], Expr]] = [lambda node: node] if contains(expr, "transform") else []
    for reduced in _ratios(expr, [*kept, written_out]):
        ring = _Ring(reduced)
        above, below = ring.signs_by_factors(reduced.numerator), ring.signs_by_factors(reduced.denominator)
        signs &= NIL if above == NIL else signs_of_product(above, below if below == ANYTHING else below & ~NIL)
        if signs in STRICT:
            break
    return signs


def _of_generator(node: Expr) -> int:
    shape = Signs()
    signs = shape(node)
    if signs in STRICT:
        return signs
    if node.op in ("power", "function", "when", "pick"):
        return signs & getattr(shape, "on_" + node.op)(node, [_possible(arg) for arg in node.args])
    if node.op == "sum":
        term, first, last = node.args
        count = node.data._replace(kind="integer", bounds=())
        while count.name in {other.name for other in node.free}:
            count = count._replace(name=count.name._replace(primes=count.name.primes + 1))
        each = _possible(substitute(term, {node.data: add(first, symbol(count), MINUS_ONE)}))
        return signs & (signs_of_sum(each, each) | (0 if sign(add(sub(last, first), ONE)) == 1 else NIL))
    return signs


def _against_one(node: Expr) -> int:
    """The signs of a positive generator less 1."""
    if node.op in ("symbol", "member"):
        return {"probability": NEGATIVE, "integer": NONNEGATIVE}.get(node.data.kind, REAL)
    if node == E:
        return POSITIVE
    if node.op == "power" and sign(node.args[0]) == 1:
        base, exponent = node.args
        return signs_of_product(POSITIVE if base == E else _possible(sub(base, ONE)), _possible(exponent))
    if node.op == "transform" or (node.op == "derivative" and node.data[1] == 0):
        points = clocks.parts(node)[2]
        return NEGATIVE if len(points) == 1 and sign(points[0]) == 1 else REAL
    return REAL


class _Ring:
    """Proves signs of polynomials by letting each generator run over its range as a variable runs from 0 up."""

    def __init__(self, reduced: Ratio) -> None:
        self._reduced = reduced

    @cached_property
    def _ranges(self) -> list[tuple[int, int]]:
        reduced = self._reduced
        degrees = map(max, reduced.numerator.degrees(), reduced.denominator.degrees())
        ranges = []
        for generator, degree in zip(reduced.generators, degrees, strict=True):
            signs = _of_generator(generator) if degree > 0 else ANYTHING
            ranges.append((signs, _against_one(generator) if signs == POSITIVE else REAL))
        return ranges

    def signs_by_factors(self, polynomial: Polynomial) -> int:
        signs = self.signs(polynomial)
        if signs in STRICT or signs == ANYTHING:
            return signs
        content, factors = tidy.factorised(polynomial, self._reduced.generators)
        product = POSITIVE if content > 0 else NEGATIVE
        for factor, count in factors:
            own = self.signs(factor)
            product = signs_of_product(product, own if count % 2 else (own & NIL) | POSITIVE)
        return signs & product

    def signs(self, polynomial: Polynomial) -> int:
        if polynomial.is_constant():
            return NIL if not polynomial else POSITIVE if polynomial.leading_coefficient() > 0 else NEGATIVE
        present = [k for k, degree in enumerate(polynomial.degrees()) if degree > 0]
        ranges = {k: self._ranges[k][0] for k in present}
        if ANYTHING in ranges.values():
            return ANYTHING
        signs = _by_terms(polynomial, ranges)
        if signs in STRICT:
            return signs
        with suppress(LimitError):
            for k in present:
                polynomial, ranges[k] = self._freed(polynomial, k)
            signs &= _by_terms(polynomial, ranges)
        return signs

    def _freed(self, polynomial: Polynomial, position: int) -> tuple[Polynomial, int]:
        """Put u/(1 + u) for a generator below 1 and 1 + u for one above; and the signs of u."""
        signs, against_one = self._ranges[position]
        if against_one != NEGATIVE and not within(against_one, NONNEGATIVE):
            return polynomial, signs
        budget, u = Budget(_MOST_TERMS), polynomial.context().gen(position)
        parts = by_powers(polynomial, position)
        degree, total = max(parts), 0 * u
        for k, part in parts.items():
            below = against_one == NEGATIVE
            total += budget.times(part * u**k if below else part, budget.raised(1 + u, degree - k if below else k))
        if len(total) > budget.room:
            budget.refuse()
        return total, POSITIVE if against_one == NEGATIVE else against_one


def _by_terms(polynomial: Polynomial, ranges: dict[int, int]) -> int:
    doubtful = [(k, signs) for k, signs in ranges.items() if signs != POSITIVE]
    total = NIL
    for powers, coefficient in polynomial.terms():
        term = POSITIVE
        for k, signs in doubtful:
            if powers[k]:
                term = signs_of_product(term, signs if powers[k] % 2 else (signs & NIL) | POSITIVE)
        total = signs_of_sum(total, term if coefficient > 0 else negated(term))
        if total == REAL:
            break
    return total
