"""Rearranging one sum or product without changing its value: shared factors, signs and the order of factors."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache

from reliasym.algebra.tidy import product
from reliasym.expr.arithmetic import add, div, factors_of, is_integer, mul, neg, power, split_coefficient, sub, terms_of
from reliasym.expr.nodes import ONE, E, Expr, number

Size = Callable[[Expr], int]

_ORDER = {"number": 0, "symbol": 1, "member": 1, "add": 3, "step": 4, "sum": 7}


def is_negative(term: Expr) -> bool:
    return split_coefficient(term)[0] < 0


def negated(value: Expr) -> Expr:
    return add(*map(neg, terms_of(value)))


def base_and_exponent(factor: Expr) -> tuple[Expr, Expr]:
    return (factor.args[0], factor.args[1]) if factor.op == "power" else (factor, ONE)


def _powers(term: Expr) -> dict[Expr, Expr]:
    pairs = map(base_and_exponent, factors_of(term))
    return {base: exponent for base, exponent in pairs if base.op != "number" and is_integer(exponent)}


def shared_factor(terms: Sequence[Expr]) -> Expr:
    """The product of the powers that every term holds."""
    first, *others = map(_powers, terms)
    shared = []
    for base, exponent in first.items():
        if all(base in powers for powers in others):
            exponents = [exponent, *(powers[base] for powers in others)]
            if exponent.op == "number" and all(other == exponent for other in exponents):
                shared.append(power(base, exponent))
                continue
            gaps = [sub(other, exponent) for other in exponents]
            if all(gap.op == "number" for gap in gaps):
                falling = all(other.op == "number" and other.data < 0 for other in exponents)
                if falling or not any(other.op == "number" and other.data < 0 for other in exponents):
                    shared.append(power(base, add(exponent, number((max if falling else min)(g.data for g in gaps)))))
    sizes = {abs(Fraction(split_coefficient(term)[0])) for term in terms}
    sign = -1 if all(map(is_negative, terms)) else 1
    return mul(number(sign), number(sizes.pop()) if len(sizes) == 1 else ONE, *shared)


def grouped(total: Expr, size: Size, bracket: Callable[[Expr], Expr]) -> Expr:
    """A sum with its terms gathered by the factors that are worth writing once. `bracket` finishes an inner sum."""
    terms = list(terms_of(total))
    shared_by = cache(shared_factor)  # most groups are the same in the next round
    while len(terms) > 1:
        holders: dict[Expr, list[Expr]] = {}
        for term in terms:
            for factor in (factor for factor in factors_of(term) if factor.op != "number"):
                holders.setdefault(factor, []).append(term)
        groups = [(shared_by(tuple(group)), group) for group in holders.values() if len(group) > 1]
        gains = [(len(group) - 1) * size(shared) if shared != ONE else 0 for shared, group in groups]
        if max(gains, default=0) < 2:
            break
        shared, group = groups[gains.index(max(gains))]
        gathered = mul(shared, bracket(add(*(div(term, shared) for term in group))))
        terms = [gathered if term is group[0] else term for term in terms if term is group[0] or term not in group]
    return add(*terms)


def with_signs_taken_out(value: Expr) -> Expr:
    """A product in which no bracket holds minus signs alone, as (-a - b) does."""
    factors = []
    for factor in factors_of(value):
        base, exponent = base_and_exponent(factor)
        if base.op == "add" and type(exponent.data) is int and all(map(is_negative, base.args)):
            factor = mul(number(-1 if exponent.data % 2 else 1), power(negated(base), exponent))
        factors.append(factor)
    return value if all(new is old for new, old in zip(factors, factors_of(value), strict=True)) else mul(*factors)


def without_leading_minus(value: Expr) -> Expr:
    """-c (a - b) as c (b - a)."""
    factors = list(factors_of(value))
    densities = sum(factor.op == "survival" and factor.data[1] > 0 for factor in factors)  # each holds a minus
    for k, factor in enumerate(factors if is_negative(value) != bool(densities % 2) else ()):
        base, exponent = base_and_exponent(factor)
        if base.op == "add" and exponent.data in (1, -1) and any(map(is_negative, base.args)):
            factors[k] = power(negated(base), exponent)
            return mul(number(-1), *factors)
    return value


def in_reading_order(value: Expr) -> Expr:
    """A product with parameters first and sums last, and with (a/b)^m a/b as one power."""
    factors = factors_of(value)
    if not any(base_and_exponent(factor)[0].op == "step" for factor in factors if factor.op == "power"):
        factors = factors_of(product(*factors))
    return mul(*sorted(factors, key=_rank))


def _rank(factor: Expr) -> int:
    base = base_and_exponent(factor)[0]
    if base.op == "step" and base.data.name is not None:
        return 2
    return 6 if base == E else _ORDER.get(base.op, 5)


def absorbed(value: Expr, size: Size) -> Expr:
    """A product with loose factors taken into its powers of ratios: (a/b)^m a/b is (a/b)^(m + 1)."""
    for factor in factors_of(value):
        base, exponent = base_and_exponent(factor)
        if base.op == "mul" and exponent.free and is_integer(exponent):
            rest = div(value, factor)
            shifts = (number(k) for k in (0, 1, -1, 2, -2))
            value = min((mul(power(base, add(exponent, k)), div(rest, power(base, k))) for k in shifts), key=size)
    return value
