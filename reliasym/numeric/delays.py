"""A transform as a sum of parts e^(-ds) F_d(s), where no F_d holds a delay. Only parts with d <= t matter at t."""

from __future__ import annotations

from itertools import islice
from math import gcd
from typing import Any

from flint import acb_poly, acb_series, ctx

from reliasym.expr.arithmetic import power
from reliasym.expr.nodes import LAPLACE, ZERO, Expr, Rational, number
from reliasym.expr.walk import substitute
from reliasym.numeric.algebraic import Algebraic
from reliasym.numeric.balls import Ball, ball, raised, working
from reliasym.numeric.image import Image
from reliasym.numeric.series import Expansion, Series, Terms, sums_of

_CELL_COST = 2  # of one coefficient of a dense product by FLINT, in products of balls
_FEW_TERMS = 8
_MOST_FORMULAS = 3000


class Parts(Expansion):
    """The parts as formulas in s, by their delay in the image's unit, up to `depth`."""

    def __init__(self, image: Image, depth: int) -> None:
        super().__init__(depth, _MOST_FORMULAS)
        self.image = image

    def coefficient(self, formula: Expr) -> Any:
        return formula

    def shortcut(self, node: Expr) -> Series | None:
        if id(node) in self.image.delays:
            undelayed = power(node.args[0], substitute(node.args[1], {LAPLACE: ZERO}))
            return Series({self.image.delays[id(node)]: self.coefficient(undelayed)})
        return None if id(node) in self.image.delayed else Series({0: self.coefficient(node)})


class PartsAt(Parts):
    """The parts as balls, at the s that `numbers` has bound."""

    def __init__(self, image: Image, depth: int, numbers: Algebraic) -> None:
        super().__init__(image, depth)
        self.numbers = numbers

    def coefficient(self, formula: Expr) -> Ball:
        return self.numbers(formula)

    def scalar(self, value: Rational) -> Ball:
        return ball(value)

    def total(self, values: list[Ball]) -> Ball:
        return sum(values[1:], values[0])

    def times(self, left: Ball, right: Ball) -> Ball:
        return left * right

    def raised(self, value: Ball, exponent: Rational) -> Ball:
        exponent = number(exponent).data
        return raised(value, exponent) if isinstance(exponent, int) else (value + 0j) ** ball(exponent)

    def trimmed(self, series: Series) -> Series:
        return series

    def convolved(self, left: Terms, right: Terms, limit: Any) -> Terms:
        if len(left) == 1:
            ((shift, factor),) = left.items()
            return {k + shift: factor * value for k, value in right.items() if k + shift < limit}
        spacing = _spacing(left, right)
        if spacing is None or _CELL_COST * (max(left) + max(right)) > spacing * len(left) * len(right):
            return super().convolved(left, right, limit)
        return _sparse((acb_poly(_dense(left, spacing)) * acb_poly(_dense(right, spacing))).coeffs(), spacing, limit)

    def binomial(self, terms: Terms, exponent: Rational, limit: Any) -> Terms:
        spacing = _spacing(terms)
        if exponent != -1 or spacing is None:
            return super().binomial(terms, exponent, limit)
        if len(terms) > _FEW_TERMS and _CELL_COST * limit < spacing * len(terms) ** 2 and not terms[0].contains(0):
            length = int(-(-limit // spacing))
            with working(ctx.prec, length):
                return _sparse(acb_series(_dense(terms, spacing), prec=length).inv().coeffs(), spacing, limit)
        found = {0: 1 / terms[0]}
        ratios = {j: -value * found[0] for j, value in terms.items() if j}
        for k in islice(sums_of(ratios, limit), 1, None):
            found[k] = sum(ratio * found[k - j] for j, ratio in ratios.items() if k - j in found)
        return found


def _spacing(*series: Terms) -> int | None:
    exponents = [k for terms in series for k in terms]
    return gcd(*exponents) or None if all(isinstance(k, int) and k >= 0 for k in exponents) else None


def _dense(terms: Terms, spacing: int) -> list[Ball]:
    return [terms.get(k, 0) for k in range(0, max(terms) + 1, spacing)]


def _sparse(coefficients: list[Ball], spacing: int, limit: Any) -> Terms:
    return {k * spacing: value for k, value in enumerate(coefficients) if k * spacing < limit and not value.is_zero()}
