"""The roots of a polynomial, repeated ones included: largest real part first, then larger imaginary part."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cmp_to_key, reduce
from math import prod

from flint import acb, acb_mat, acb_poly, arb, ctx, fmpq, fmpq_poly

from reliasym.expr.nodes import Rational
from reliasym.numeric.balls import Ball, plain, widened


def rational_roots(coefficients: Sequence[Rational]) -> list[Ball]:
    polynomial = fmpq_poly([fmpq(c.numerator, c.denominator) for c in coefficients])
    return _ordered([root for root, count in polynomial.complex_roots() for _ in range(count)])


def ball_roots(coefficients: Sequence[Ball]) -> list[Ball]:
    if coefficients[-1].contains(0) or not all(c.is_finite() for c in coefficients):
        return [arb.nan()] * (len(coefficients) - 1)
    monic = [acb(c) / coefficients[-1] for c in coefficients[:-1]]
    polynomial = acb_poly([*monic, 1])
    try:
        return _ordered(polynomial.roots(tol=arb(2) ** -(ctx.prec // 2), maxprec=2 * ctx.prec))
    except ValueError:
        return _ordered(_clusters(polynomial, monic))


def _clusters(polynomial: acb_poly, monic: list[Ball]) -> list[Ball]:
    """Weierstrass discs about rough roots: k of them that touch each other, and no others, hold exactly k roots."""
    degree = len(monic)
    companion = [[acb(j == i - 1) if j < degree - 1 else -monic[i].mid() for j in range(degree)] for i in range(degree)]
    apart = arb(2) ** -(ctx.prec // degree)
    guesses = acb_mat(companion).eig(algorithm="approx")
    centres = [(guess + apart * acb(k + 1, 1)).mid() for k, guess in enumerate(guesses)]
    groups: list[tuple[Ball, int]] = []
    for k, centre in enumerate(centres):
        correction = polynomial(centre) / prod(centre - other for j, other in enumerate(centres) if j != k)
        hull, count = widened(centre, degree * correction), 1
        while touching := [group for group in groups if group[0].overlaps(hull)]:
            groups = [group for group in groups if not group[0].overlaps(hull)]
            hull = reduce(acb.union, (other for other, _ in touching), hull)
            count += sum(more for _, more in touching)
        groups.append((hull, count))
    return [hull for hull, count in groups for _ in range(count)]


def _ordered(roots: list[Ball]) -> list[Ball]:
    def compare(left: Ball, right: Ball) -> int:
        difference = left.imag - right.imag if left.real.overlaps(right.real) else left.real - right.real
        return (difference < 0) - (difference > 0)

    return [plain(root) for root in sorted(roots, key=cmp_to_key(compare))]
