"""The signs that a polynomial can take, where each generator runs over its own range."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from operator import or_

from flint import fmpz_poly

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
    within,
)
from reliasym.algebra.quotients import Polynomial, by_powers
from reliasym.algebra.signs import sign
from reliasym.expr.arithmetic import sub, whole
from reliasym.expr.nodes import ONE, E, Expr
from reliasym.numeric.balls import fraction, working

NONPOSITIVE = NEGATIVE | NIL
_MOST_TERMS = 200_000
_MOST_FACTORED = 6_000
_MOST_MULTIPLIED = 300
_MOST_REAL = 4  # generators of either sign; each doubles the work
_POLYA_POWERS = 4
_HIGHEST_DEGREE = 300


def weak(signs: int) -> int | None:
    """1 if the set holds no negative sign, -1 if no positive one, 0 if it is 0 alone, and otherwise None."""
    return 0 if signs == NIL else 1 if within(signs, NONNEGATIVE) else -1 if within(signs, NONPOSITIVE) else None


def real_roots(coefficients: Sequence[int]) -> list[tuple[Fraction, Fraction]]:
    """Disjoint intervals that hold the real roots, from the left. The constant term comes first."""
    with working(64):
        roots = (root.real for root, _ in fmpz_poly(list(coefficients)).complex_roots() if root.imag.contains(0))
        return sorted((fraction(x.mid()) - fraction(x.rad()), fraction(x.mid()) + fraction(x.rad())) for x in roots)


def present(polynomial: Polynomial) -> list[int]:
    return [k for k, degree in enumerate(polynomial.degrees()) if degree > 0]


class Ranges:
    """Generators are taken as independent, but for `simplices`: groups of probabilities that add up to less than 1."""

    def __init__(self, generators: Sequence[Expr], simplices: Sequence[Sequence[Expr]] = ()) -> None:
        self.generators = generators
        self._groups = [[generators.index(one) for one in group if one in generators] for group in simplices]
        self._known: dict[int, tuple[int, int]] = {}

    def _range(self, position: int) -> tuple[int, int]:
        """The signs of a generator, and -1 if it is below 1, 1 if it is 1 or more, and otherwise 0."""
        if position not in self._known:
            self._known[position] = _range_of(self.generators[position])
        return self._known[position]

    def factors(self, polynomial: Polynomial) -> tuple[int, list[Polynomial]]:
        """The signs of the part whose sign is proved, and the factors of odd power that remain."""
        if weak(signs := self._by_coefficients(polynomial)) is not None:
            return signs, []
        if len(polynomial) > _MOST_FACTORED or max(polynomial.degrees()) > _HIGHEST_DEGREE or signs == ANYTHING:
            return POSITIVE, [polynomial]
        content, found = tidy.factorised(polynomial, self.generators)
        signs, unknown = POSITIVE if content > 0 else NEGATIVE, []
        for factor, count in found:
            own = self._of_irreducible(factor)
            if count % 2 and weak(own) is None:
                unknown.append(factor)
            else:
                signs = signs_of_product(signs, own if count % 2 else (own & NIL) | POSITIVE)
        return signs, unknown

    def signs(self, polynomial: Polynomial) -> int:
        signs, unknown = self.factors(polynomial)
        return REAL if unknown else signs

    def _of_irreducible(self, polynomial: Polynomial) -> int:
        signs = self._by_coefficients(polynomial, thorough=True)
        if weak(signs) is None and len(polynomial) <= _MOST_MULTIPLIED:
            for k in (k for k in present(polynomial) if polynomial.degrees()[k] == 2):
                parts = by_powers(polynomial, k)
                c, b, a = (parts.get(power, 0 * polynomial) for power in range(3))
                leading = self._by_coefficients(a)
                if leading in STRICT and weak(gap := self._by_coefficients(4 * a * c - b * b)) in (0, 1):
                    return leading | (gap & NIL)  # a square, plus something that is not negative
        return signs

    def _shares(self, positions: Iterable[int]) -> list[tuple[int, int]]:
        """Pairs of powers a^n and b^n with a < b, so that the first is a share of the second."""
        powers = {k: self.generators[k].args for k in positions if self.generators[k].op == "power"}
        shares: dict[int, int] = {}
        for (smaller, (a, n)), (larger, (b, m)) in itertools.permutations(powers.items(), 2):
            unused = smaller not in (*shares, *shares.values()) and larger not in shares
            if unused and n == m and sign(n) == sign(a) == sign(sub(b, a)) == 1:
                shares[smaller] = larger
        return list(shares.items())

    def _by_coefficients(self, polynomial: Polynomial, thorough: bool = False) -> int:
        """Each generator is written in a variable that runs from 0 up."""
        ranges = {k: self._range(k) for k in present(polynomial)}
        either = [k for k, (signs, _) in ranges.items() if weak(signs) is None]
        if any(signs == ANYTHING for signs, _ in ranges.values()):
            return ANYTHING
        if len(either) > _MOST_REAL:
            return REAL
        variables = polynomial.context().gens()
        for k in (k for k, (signs, _) in ranges.items() if weak(signs) == -1):
            polynomial = _with(polynomial, k, -variables[k])
        vanishing = {k for k, (signs, _) in ranges.items() if signs & NIL or k in either}
        if not either and weak(signs := _of_terms(polynomial, vanishing)) is not None:
            return signs
        for smaller, larger in self._shares(ranges):
            polynomial = _with(polynomial, smaller, variables[smaller] * variables[larger])
            ranges[smaller] = POSITIVE, -1
        if max(polynomial.degrees()) > _HIGHEST_DEGREE:
            return REAL
        for group in self._groups:
            group = [k for k in group if k in ranges]
            for place, k in enumerate(group[:-1]):
                polynomial = _with(polynomial, k, variables[k] * (1 - sum(variables[j] for j in group[place + 1 :])))
        for k, (_, side) in ranges.items():
            if side and len(polynomial) * (polynomial.degrees()[k] + 1) > _MOST_TERMS:
                return REAL
            if side:
                polynomial = _with(_reversed(polynomial, k) if side < 0 else polynomial, k, 1 + variables[k])
                vanishing |= {k} if side > 0 else set()
        orthants = [polynomial]
        for k in either:
            orthants += [_with(one, k, -variables[k]) for one in orthants]
        return reduce(or_, ((_on_orthant if thorough else _of_terms)(one, vanishing) for one in orthants))


def _range_of(generator: Expr) -> tuple[int, int]:
    if generator.op == "symbol" and generator.data.kind == "index" and generator.data.bounds:
        first = whole(generator.data.bounds[0][0])
        return (REAL, 0) if first is None or first < 0 else (POSITIVE, 1) if first else (NONNEGATIVE, 0)
    signs = Signs()(generator)
    if generator.op in ("symbol", "member"):
        return signs, {"probability": -1, "integer": 1}.get(generator.data.kind, 0)
    logarithm = generator.op == "function" and generator.data == "log" and signs != ANYTHING
    if signs not in STRICT and (known := sign(sub(generator.args[0], ONE) if logarithm else generator)):
        signs = POSITIVE if known > 0 else NEGATIVE
    if generator.op == "power" and sign(generator.args[0]) == 1:
        base, exponent = generator.args
        return POSITIVE, (1 if base == E else sign(sub(base, ONE)) or 0) * (sign(exponent) or 0)
    return signs, (sign(sub(generator, ONE)) or 0) if signs == POSITIVE else 0


def _with(polynomial: Polynomial, position: int, value: Polynomial) -> Polynomial:
    variables = polynomial.context().gens()
    return polynomial.compose(*variables[:position], value, *variables[position + 1 :])


def _reversed(polynomial: Polynomial, position: int) -> Polynomial:
    """x^n p(1/x), which has the sign of p."""
    degree = polynomial.degrees()[position]
    terms = {(*at[:position], degree - at[position], *at[position + 1 :]): c for at, c in polynomial.terms()}
    return polynomial.context().from_dict(terms)


def _of_terms(polynomial: Polynomial, vanishing: set[int]) -> int:
    """The variables are positive, and those that are `vanishing` may also be 0."""
    if polynomial.is_zero():
        return NIL
    coefficients = polynomial.coeffs()
    if min(coefficients) < 0 < max(coefficients):
        return REAL
    strict = not vanishing or not polynomial.subs(dict.fromkeys(vanishing, 0)).is_zero()
    signs = POSITIVE if strict else NONNEGATIVE
    return signs if coefficients[0] > 0 else negated(signs)


def _on_orthant(polynomial: Polynomial, vanishing: set[int]) -> int:
    signs, variables = _of_terms(polynomial, vanishing), present(polynomial)
    if signs != REAL:
        return signs
    if len(variables) == 1 and polynomial.total_degree() <= _HIGHEST_DEGREE:
        found = {sum(powers): coefficient for powers, coefficient in polynomial.terms()}
        coefficients = [found.get(k, 0) for k in range(min(found), max(found) + 1)]
        if any(high >= 0 for _, high in real_roots(coefficients)):
            return REAL
        return (POSITIVE if coefficients[0] > 0 else NEGATIVE) | (NIL if min(found) and vanishing else 0)
    if len(polynomial) <= _MOST_MULTIPLIED:
        # By Pólya's theorem, enough factors of this kind clear the negative coefficients of a positive form.
        constant = int(bool(vanishing) or len(set(map(sum, polynomial.monoms()))) > 1)
        total = sum(map(polynomial.context().gen, variables)) + constant
        for _ in range(_POLYA_POWERS):
            polynomial *= total
            if (signs := _of_terms(polynomial, vanishing)) != REAL or len(polynomial) > _MOST_FACTORED:
                break
    return signs
