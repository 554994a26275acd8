"""Polynomials in generators, written as a paper would print them."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from reliasym.algebra.quotients import Polynomial, by_powers, irreducible
from reliasym.expr.arithmetic import add, div, factors_of, is_integer, mul, neg, power, split_coefficient, terms_of
from reliasym.expr.nodes import Expr, S, number

_MOST_FACTORED = 50_000  # terms


def _typical(generator: Expr) -> int:
    """Eight times a value that the generator might have."""
    if generator.op in ("symbol", "member"):
        return {"probability": 1, "integer": 64, "index": 16}.get(generator.data.kind, 8)
    return -1 if generator.op == "derivative" and generator.data[1] % 2 else 1


def _looks_negative(polynomial: Polynomial, generators: Sequence[Expr]) -> bool:
    """Chooses 1 - p over p - 1. It proves nothing."""
    values, degree = [_typical(generator) for generator in generators], polynomial.total_degree()
    total = 0
    for powers, coefficient in polynomial.terms():
        for value, count in zip(values, powers, strict=True):
            coefficient *= value**count
        total += coefficient * 8 ** (degree - sum(powers))
    return total < 0


def factorised(polynomial: Polynomial, generators: Sequence[Expr]) -> tuple[int, list[tuple[Polynomial, int]]]:
    """The content and the factors with their powers, which are irreducible unless the polynomial is huge."""
    if polynomial.is_constant():
        return int(polynomial.leading_coefficient()), []
    if len(polynomial) > _MOST_FACTORED:
        return 1, [(polynomial, 1)]
    content, found = irreducible(polynomial)
    factors = []
    for factor, count in sorted(found, key=lambda pair: (len(pair[0]), pair[0].total_degree())):
        if min(factor.coeffs()) < 0 < len(factor) - 1 and _looks_negative(factor, generators):
            factor, content = -factor, content * (-1) ** count
        factors.append((factor, int(count)))
    return int(content), factors


def product(*factors: Expr) -> Expr:
    """`mul`, with a^K b^(-K) written (a/b)^K."""
    plain: list[Expr] = []
    groups: dict[Expr, list[Expr]] = {}
    for factor in factors_of(mul(*factors)):
        if factor.op != "power" or not factor.args[1].free or not is_integer(factor.args[1]):
            plain.append(factor)
            continue
        base, exponent = factor.args
        opposite = add(*map(neg, terms_of(exponent)))
        if opposite in groups:
            groups[opposite].append(div(number(1), base))
        else:
            groups.setdefault(exponent, []).append(base)
    for exponent, bases in groups.items():
        base = mul(*bases)
        if len(bases) > 1 and all(split_coefficient(term)[0] < 0 for term in terms_of(exponent) if term.free):
            base, exponent = div(number(1), base), add(*map(neg, terms_of(exponent)))
        plain.append(power(base, exponent))
    return mul(*plain)


def expanded(polynomial: Polynomial, generators: Sequence[Expr]) -> Expr:
    """A sum of monomials, which starts with a positive one if it has one."""
    powers: list[dict[int, Expr]] = [{} for _ in generators]
    times = product if any(generator.op == "power" for generator in generators) else mul
    terms = []
    for counts, coefficient in polynomial.terms():
        factors = [
            known.get(count) or known.setdefault(count, power(generator, number(int(count))))
            for generator, known, count in zip(generators, powers, counts, strict=True)
            if count
        ]
        terms.append(times(number(int(coefficient)), *factors))
    first = next((k for k, term in enumerate(terms) if split_coefficient(term)[0] > 0), 0)
    return add(*terms[first : first + 1], *terms[:first], *terms[first + 1 :])


def collected(polynomial: Polynomial, generators: Sequence[Expr]) -> Expr:
    """By falling powers of s, each with what its coefficient's terms share taken out."""
    if S not in generators or polynomial.degrees()[generators.index(S)] < 1:
        return expanded(polynomial, generators)
    terms = []
    for count, coefficient in sorted(by_powers(polynomial, generators.index(S)).items(), reverse=True):
        shared = coefficient.term_content() * (-1 if max(coefficient.coeffs()) < 0 else 1)
        parts = (shared, coefficient / shared) if count else (coefficient,)
        terms.append(mul(*(expanded(part, generators) for part in parts), power(S, number(count))))
    return add(*terms)


def factors(
    numerator: Polynomial, denominator: Polynomial, generators: Sequence[Expr]
) -> tuple[Fraction, list[tuple[Polynomial, int]]]:
    """The numeric factor of a quotient, and the others with their powers."""
    (top, above), (bottom, below) = factorised(numerator, generators), factorised(denominator, generators)
    return Fraction(top, bottom), [*above, *((factor, -count) for factor, count in below)]
