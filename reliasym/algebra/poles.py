"""The inverse transform of a proper rational function, as a sum over its poles."""

from __future__ import annotations

from fractions import Fraction
from functools import reduce
from itertools import combinations
from math import factorial
from typing import NamedTuple

from reliasym import progress
from reliasym.algebra.quotients import Budget, Polynomial, Quotient, by_powers, irreducible, oriented
from reliasym.algebra.ratio import Ratio, simplified
from reliasym.algebra.signs import sign
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sqrt, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.names import Name
from reliasym.expr.nodes import LAPLACE, ONE, TWO, Expr, Label, Symbol, number, symbol
from reliasym.expr.walk import substitute


class Names:
    """Calls the roots of quadratics s_1, s_2, ..., and avoids the names in a formula."""

    def __init__(self, formula: Expr) -> None:
        self._taken = {free.name.text() for free in formula.free}
        self._roots: dict[Expr, Expr] = {}
        name = Name("k")
        while name.text() in self._taken:
            name = name._replace(primes=name.primes + 1)
        self.index = Symbol(name, "index")

    def root(self, value: Expr) -> Expr:
        if value not in self._roots:
            names = (Name("s", (str(k + 1),)) for k in range(len(self._taken) + 1))
            name = next(name for name in names if name.text() not in self._taken)
            self._taken.add(name.text())
            self._roots[value] = Expr("step", (value,), Label(name), value.free)
        return self._roots[value]


class _Surd(NamedTuple):
    """plain + radical w, where the square of w is rational."""

    plain: Quotient
    radical: Quotient


def _negated(value: Quotient) -> Quotient:
    return Quotient(-value.numerator, value.denominator)


class _Pole:
    """Arithmetic at a root `centre + w` of an irreducible polynomial. Beyond degree 2, s itself stands for the root."""

    def __init__(self, factor: Polynomial, budget: Budget) -> None:
        self.budget, self.one = budget, factor.context().constant(1)
        self.zero = self.centre = self.square = self.lifted(0 * self.one)
        parts = by_powers(factor, 0)
        self.degree = max(parts)
        self.coefficients = [parts.get(k, 0 * self.one) for k in range(self.degree + 1)]
        if self.degree <= 2:
            leading = self.lifted(self.degree * self.coefficients[-1])
            self.centre = budget.divide(self.lifted(-self.coefficients[-2]), leading)
        if self.degree == 2:
            c, b, a = self.coefficients
            self.discriminant = budget.times(b, b) - 4 * budget.times(a, c)
            self.square = budget.divide(self.lifted(self.discriminant), budget.power(leading, 2))

    def lifted(self, polynomial: Polynomial) -> Quotient:
        return Quotient(polynomial, self.one)

    def _plus(self, left: _Surd, right: _Surd) -> _Surd:
        return _Surd(*map(self.budget.add, left, right))

    def _times(self, left: _Surd, right: _Surd) -> _Surd:
        plus, times = self.budget.add, self.budget.multiply
        (a, b), (c, d) = left, right
        if self.degree != 2:
            return _Surd(times(a, c), self.zero)
        return _Surd(plus(times(a, c), times(times(b, d), self.square)), plus(times(a, d), times(b, c)))

    def _reciprocal(self, value: _Surd) -> _Surd:
        conjugate = _Surd(value.plain, _negated(value.radical)) if self.degree == 2 else self._at(self.one)
        norm = self._times(value, conjugate).plain
        return _Surd(*(self.budget.divide(part, norm) for part in conjugate))

    def _at(self, polynomial: Polynomial) -> _Surd:
        if self.degree > 2 or polynomial.is_constant():
            return _Surd(self.lifted(polynomial), self.zero)
        parts, root = by_powers(polynomial, 0), _Surd(self.centre, self.lifted(self.one))
        total = _Surd(self.zero, self.zero)
        for k in range(max(parts), -1, -1):
            total = self._times(total, root)
            if k in parts:
                total = self._plus(total, _Surd(self.lifted(parts[k]), self.zero))
        return total

    def _taylor(self, polynomial: Polynomial, first: int, count: int) -> list[_Surd]:
        found = []
        for k in range(first + count):
            if k >= first:
                found.append(self._at(polynomial))
            polynomial = polynomial.derivative(0) / (k + 1)
        return found

    def principal_part(self, numerator: Polynomial, denominator: Polynomial, multiplicity: int) -> list[_Surd]:
        """The coefficients of 1/(s - root), 1/(s - root)^2, ..."""
        above, below = self._taylor(numerator, 0, multiplicity), self._taylor(denominator, multiplicity, multiplicity)
        scale = self._reciprocal(below[0])
        negated = [_Surd(*map(_negated, part)) for part in below]
        series: list[_Surd] = []
        for k in range(multiplicity):
            known = (self._times(negated[j], series[k - j]) for j in range(1, k + 1) if any(q[0] for q in below[j]))
            series.append(self._times(reduce(self._plus, known, above[k]), scale))
        return series[::-1]


def over_poles(image: Ratio, time: Expr, names: Names, budget: Budget) -> Expr:
    """The inverse of a proper ratio whose first generator is s, and in which no other depends on s."""
    found = [(factor, count) for factor, count in irreducible(image.denominator)[1] if factor.degrees()[0] > 0]
    found.sort(key=lambda pair: (pair[0].degrees()[0], len(pair[0])))
    _check_distinct([factor for factor, _ in found], image)

    def written(value: Quotient, factored: bool = True) -> Expr:
        return Ratio(*value, image.generators).expr(factored)

    def polynomial(coefficients: list[Expr]) -> Expr:
        scales = (mul(number(Fraction(1, factorial(k))), power(time, number(k))) for k in range(len(coefficients)))
        return add(*map(mul, coefficients, scales))

    terms = []
    for done, (factor, count) in enumerate(found):
        progress.report("residues", done, len(found))
        pole = _Pole(factor, budget)
        series = pole.principal_part(image.numerator, image.denominator, count)
        centre = written(pole.centre)
        if pole.degree == 1:
            terms.append(mul(polynomial([written(part.plain) for part in series]), exp(mul(centre, time))))
        elif pole.degree > 2:
            root = Expr("root", (symbol(names.index), *map(image.written, pole.coefficients)))
            at_root = [substitute(written(part.plain, factored=False), {LAPLACE: root}) for part in series]
            term = mul(polynomial(at_root), exp(mul(root, time)))
            terms.append(Expr("sum", (term, ONE, number(pole.degree)), names.index, term.free - {names.index}))
        elif sign(discriminant := written(pole.lifted(pole.discriminant))) == -1:
            frequency = div(_square_root(neg(discriminant)), written(pole.lifted(2 * pole.coefficients[2])))
            angle = mul(frequency, time)
            even = polynomial([mul(TWO, written(part.plain)) for part in series])
            odd = polynomial([mul(TWO, written(part.radical), frequency) for part in series])
            wave = sub(mul(even, function("cos", angle)), mul(odd, function("sin", angle)))
            terms.append(mul(exp(mul(centre, time)), wave))
        else:
            b, twice_a = image.written(pole.coefficients[1]), image.written(2 * pole.coefficients[2])
            radical = _square_root(discriminant)
            roots = [names.root(div(add(neg(b), side), twice_a)) for side in (radical, neg(radical))]
            numerators = [written(_over_difference(part, pole)) for part in series]
            for root, other in (roots, roots[::-1]):
                weight = polynomial([substitute(part, {LAPLACE: root}) for part in numerators])
                terms.append(mul(div(weight, sub(root, other)), exp(mul(root, time))))
    return add(*terms)


def _square_root(value: Expr) -> Expr:
    return simplified(sqrt(value)) or sqrt(value)


def _over_difference(value: _Surd, pole: _Pole) -> Quotient:
    """The value times the root less the other root, which is 2w; written with s for the root."""
    budget = pole.budget
    w = budget.add(pole.lifted(pole.one.context().gen(0)), _negated(pole.centre))
    half = budget.add(budget.multiply(value.plain, w), budget.multiply(value.radical, pole.square))
    return budget.multiply(half, oriented(2 * pole.one, pole.one))


def _check_distinct(factors: list[Polynomial], image: Ratio) -> None:
    """Factors that differ in their generators can still share a root, as s - sqrt(2) and s^2 - 2 do."""

    def is_plain(factor: Polynomial) -> bool:
        used = (generator for generator, d in zip(image.generators, factor.degrees(), strict=True) if d)
        return all(generator.op in ("symbol", "member") for generator in used)

    pairs = [*combinations(factors, 2), *((factor, factor.derivative(0)) for factor in factors)]
    for left, right in pairs:
        if not (is_plain(left) and is_plain(right)) and vanishes(image.written(left.resultant(right, 0))):
            raise UnsupportedError("two poles of the transform coincide in a way that factoring does not show")
