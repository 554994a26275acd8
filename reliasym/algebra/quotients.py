"""Quotients of FLINT polynomials, kept in lowest terms and within a budget of terms and work."""

from __future__ import annotations

from math import comb, prod
from typing import Any, NamedTuple, NoReturn

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mat

from reliasym import limits
from reliasym.errors import LimitError, ModelError

Polynomial = Any  # an `fmpz_mpoly`

_WORK_PER_TERM = 20_000  # in products of two terms
_LEAST_WORK = 8_000_000
_LEAST_FORESEEN = 800
_LONGEST_CALL = 2 * 10**9  # Ctrl-C is not seen inside one product
_CALL_WORK = 200
_DENSE_WORK = 100  # what a dense product costs for each place in its box of exponents
_POWER_BITS = 10**9
_SAMPLED_TERMS = 50
_HIGHEST_FACTORED = 2_000
_HIGHEST_DEGREE = 1_000_000  # FLINT's gcd is dense, and ends the process when it runs out of memory


class Quotient(NamedTuple):
    """Coprime polynomials; the denominator's leading coefficient is positive."""

    numerator: Polynomial
    denominator: Polynomial

    @property
    def terms(self) -> int:
        return len(self.numerator) + len(self.denominator)


def oriented(numerator: Polynomial, denominator: Polynomial) -> Quotient:
    """The quotient of polynomials known to be coprime."""
    if denominator.is_zero():
        raise ModelError("the formula divides by something that is identically zero; check the rates and equations")
    if denominator.leading_coefficient() < 0:
        return Quotient(-numerator, -denominator)
    return Quotient(numerator, denominator)


def without_common_factor(left: Polynomial, right: Polynomial) -> tuple[Polynomial, Polynomial]:
    if left.is_one() or right.is_one():
        return left, right
    common = left.gcd(right)
    return (left, right) if common.is_one() or common.is_zero() else (left / common, right / common)


def by_powers(polynomial: Polynomial, position: int) -> dict[int, Polynomial]:
    """The coefficient of each power of one variable."""
    groups: dict[int, dict[tuple[int, ...], Any]] = {}
    for powers, coefficient in polynomial.terms():
        groups.setdefault(int(powers[position]), {})[(*powers[:position], 0, *powers[position + 1 :])] = coefficient
    return {count: polynomial.context().from_dict(terms) for count, terms in groups.items()}


def irreducible(polynomial: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    """The content and the irreducible factors with their powers; a polynomial of huge degree is left whole."""
    if max(polynomial.degrees(), default=0) > _HIGHEST_FACTORED:
        return 1, [(polynomial, 1)]
    # `fmpz_mpoly.factor` overflows as it sorts factors with large coefficients; over the rationals it does not.
    ring = polynomial.context()
    content, found = fmpq_mpoly(polynomial, fmpq_mpoly_ctx.get(ring.names(), "lex")).factor()
    factors = [(ring.from_dict({powers: int(c) for powers, c in factor.terms()}), int(k)) for factor, k in found]
    return int(content), factors


class Budget:
    """Arithmetic that refuses, before it starts, what cannot end in a result of `most_terms` terms in fair time."""

    def __init__(self, most_terms: int) -> None:
        self.most_terms = most_terms
        self.room = max(2 * most_terms, 10 * min(most_terms, 10_000), 2_000)  # terms cancel on the way
        self.allowed = max(_WORK_PER_TERM * most_terms, _LEAST_WORK)
        self.spent = 0

    def refuse(self) -> NoReturn:
        raise LimitError(
            f"the reduced ratio is too large to expand (the limit is {self.most_terms:,} terms); "
            "use the named steps, or fix some parameters at numbers"
        )

    def expect(self, work: float) -> None:
        """Refuse now if this much more work is too much."""
        if self.spent + work > self.allowed:
            self.refuse()

    def foresee(self, terms: float) -> None:
        """Refuse now if a polynomial of about this many terms is to come."""
        if terms > max(self.most_terms, _LEAST_FORESEEN):
            self.refuse()

    def charge(self, work: int) -> None:
        self.spent += work + _CALL_WORK
        self.expect(0)

    def times(self, left: Polynomial, right: Polynomial) -> Polynomial:
        if left.is_one() or right.is_one():
            return right if left.is_one() else left
        work = len(left) * len(right)
        if work > self.room:
            degrees = [int(a + b) for a, b in zip(left.degrees(), right.degrees(), strict=True) if a + b]
            box = prod(degree + 1 for degree in degrees)
            simplex = comb(int(left.total_degree() + right.total_degree()) + len(degrees), len(degrees))
            work, most = min(work, _DENSE_WORK * box), min(work, box, simplex)
            if most > 16 * self.room or work > _LONGEST_CALL:
                self.refuse()
        self.charge(work)
        product = left * right
        if len(product) > self.room:
            self.refuse()
        return product

    def raised(self, base: Polynomial, count: int) -> Polynomial:
        bits = count * (int(sum(map(abs, base.coeffs()))) - 1).bit_length()
        if bits > 2 * limits.NUMBER_BITS or (len(base) > 1 and count * bits > _POWER_BITS):
            self.refuse()
        if count * max(base.degrees(), default=0) > _HIGHEST_DEGREE:
            self.refuse()
        if len(base) < 2 or count < 2:
            return base**count
        # Terms in general position, one more than the dimension they span, already give this many.
        corner, *others = base.monoms()[:_SAMPLED_TERMS]
        dimension = fmpz_mat([[a - b for a, b in zip(corner, other, strict=True)] for other in others]).rank()
        if comb(count + dimension, dimension) > self.room:
            self.refuse()
        half = self.raised(base, count // 2)
        square = self.times(half, half)
        return self.times(square, base) if count % 2 else square

    def add(self, left: Quotient, right: Quotient) -> Quotient:
        (a, b), (c, d) = left, right
        if b == d:
            self.charge(len(a) + len(c))
            return Quotient(*without_common_factor(a + c, b))
        common = b.gcd(d)
        b, d = b / common, d / common
        numerator, common = without_common_factor(self.times(a, d) + self.times(c, b), common)
        return Quotient(numerator, self.times(self.times(b, d), common))

    def multiply(self, left: Quotient, right: Quotient) -> Quotient:
        a, d = without_common_factor(left.numerator, right.denominator)
        c, b = without_common_factor(right.numerator, left.denominator)
        return Quotient(self.times(a, c), self.times(b, d))

    def divide(self, left: Quotient, right: Quotient) -> Quotient:
        return self.multiply(left, oriented(right.denominator, right.numerator))

    def power(self, base: Quotient, count: int) -> Quotient:
        if count < 0:
            base = oriented(base.denominator, base.numerator)
        return base if abs(count) == 1 else Quotient(*(self.raised(part, abs(count)) for part in base))
