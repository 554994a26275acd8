"""Exact inverse Laplace transforms: of rational functions, of those with delays, and of one clock's transform."""

from __future__ import annotations

from typing import Any

from reliasym.algebra.generators import describe
from reliasym.algebra.poles import Names, over_poles
from reliasym.algebra.quotients import Budget, Polynomial, Quotient, by_powers
from reliasym.algebra.ratio import Ratio, coefficients, ratio
from reliasym.algebra.signs import sign
from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, exp, function, is_zero, mul, neg, power, sub
from reliasym.expr.nodes import INFINITY, LAPLACE, ZERO, E, Expr, S, number
from reliasym.expr.walk import rewrite
from reliasym.laws.catalogue import branches
from reliasym.laws.write import divided_difference, written_out

MOST_TERMS = 20_000


def exact_inverse(image: Expr, time: Expr, most_terms: int = MOST_TERMS) -> Expr:
    """The function of time whose transform is `image`.

    With symbols in it, the result is 0/0 at values that make two poles coincide: put those in first.
    """
    return _Inversion(Names(Expr("add", (image, time))), most_terms)(image, time)


def with_exact_inverses(expr: Expr, most_terms: int = MOST_TERMS) -> Expr:
    """The formula with each `inverse` node replaced by its closed form."""
    invert = _Inversion(Names(expr), most_terms)
    return rewrite(
        expr, lambda node: invert(*node.args[:2]) if node.op == "inverse" else node, lambda node: node.op != "chain"
    )


def _prepared(node: Expr) -> Expr:
    """`written_out`, but a gamma law that is not made of stages keeps its name, by which it can be inverted."""
    if node.op == "derivative" or node.op == "transform":
        clock, parameters, points = clocks.parts(node)
        if LAPLACE in node.free and clock.law in ("gamma", "erlang") and not branches(clock.law, parameters):

            def derivative(order: int, point: Expr) -> Expr:
                value = clocks.derivative(clock, parameters, order, point)
                return value if LAPLACE in point.free else written_out(value)

            return node if node.op == "derivative" else divided_difference(derivative, points)
    return written_out(node)


class _Inversion:
    def __init__(self, names: Names, most_terms: int) -> None:
        self._names, self._most_terms = names, most_terms

    def __call__(self, image: Expr, time: Expr) -> Expr:
        try:
            if time == INFINITY:
                raise UnsupportedError("the time is infinite")
            return self._inverse(image, time)
        except UnsupportedError as error:
            raise UnsupportedError(
                f"there is no closed form in time here: {error.message}. Numbers are still available by `eval`"
            ) from error

    def _inverse(self, image: Expr, time: Expr) -> Expr:
        rational, terms = [], []
        for factor, piece in _pieces(ratio(image, self._most_terms, _prepared)):
            if factor.op == "number":
                rational.append(piece)
            elif factor.op == "derivative":
                value, rest = _of_clock(factor, piece.expr(), time)
                terms.append(value)
                rational += [] if is_zero(rest) else [ratio(rest)]
            else:
                late = sub(time, _delay(factor))
                if not (late.op == "number" and late.data < 0):
                    terms.append(mul(function("heaviside", late), self._rational(piece, late)))
        if len(rational) > 1:
            rational = [ratio(add(*(piece.expr(factored=False) for piece in rational)), self._most_terms)]
        return add(*(self._rational(piece, time) for piece in rational), *terms)

    def _rational(self, image: Ratio, time: Expr) -> Expr:
        if not image.numerator:
            return ZERO
        excess = image.denominator.degrees()[0] - image.numerator.degrees()[0] if image.generators[:1] == (S,) else 0
        if excess < 1:
            raise UnsupportedError("the transform does not vanish for large s, so it holds an impulse")
        if is_zero(time):
            top, bottom = (max(by_powers(part, 0).items())[1] for part in (image.numerator, image.denominator))
            return div(image.written(top), image.written(bottom)) if excess == 1 else ZERO
        return over_poles(image, time, self._names, Budget(10 * self._most_terms))


def _not_rational(part: Expr) -> UnsupportedError:
    return UnsupportedError(f"the transform is not rational in s, since it holds {describe(part)}")


def _pieces(image: Ratio) -> list[tuple[Expr, Ratio]]:
    """The transform as a sum of rational functions of s, each times a product of the other generators in s."""
    others = [k for k, generator in enumerate(image.generators) if LAPLACE in generator.free and generator != S]
    ring = image.numerator.context()

    def grouped(polynomial: Polynomial) -> dict[Expr, Polynomial]:
        groups: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = {}
        for powers, coefficient in polynomial.terms():
            rest = tuple(0 if k in others else count for k, count in enumerate(powers))
            groups.setdefault(tuple(int(powers[k]) for k in others), {})[rest] = coefficient
        found: dict[Expr, Polynomial] = {}
        for counts in sorted(groups):
            key = mul(*(power(image.generators[k], number(n)) for k, n in zip(others, counts, strict=True)))
            found[key] = found.get(key, 0) + ring.from_dict(groups[counts])
        return found

    *extra, (divisor, denominator) = grouped(image.denominator).items()
    if extra:
        raise _not_rational(divisor)
    budget, one = Budget(MOST_TERMS), ring.constant(1)
    return [
        (div(factor, divisor), Ratio(*budget.divide(Quotient(part, one), Quotient(denominator, one)), image.generators))
        for factor, part in grouped(image.numerator).items()
    ]


def _linear(value: Expr, whole: Expr) -> tuple[Expr, Expr]:
    """The constant and the slope of a formula that must be linear in s."""
    above, below = coefficients(value, LAPLACE)
    if len(above) > 2 or len(below) > 1:
        raise _not_rational(whole)
    constant, slope, *_ = (ratio(div(part, below[0])).expr() for part in (*above, ZERO))
    return constant, slope


def _delay(factor: Expr) -> Expr:
    if factor.op != "power" or factor.args[0] != E:
        raise _not_rational(factor)
    constant, delay = _linear(neg(factor.args[1]), factor)
    if not is_zero(constant) or sign(delay) != 1:
        raise _not_rational(factor)
    return delay


def _of_clock(node: Expr, weight: Expr, time: Expr) -> tuple[Expr, Expr]:
    """The inverse of (c + d/(s + a)) g*(s + a), but for a rational part, which is given too."""
    clock, parameters, (point,) = clocks.parts(node)
    order = node.data[1]
    shift, slope = _linear(point, node)
    constant, plain = _linear(mul(weight, point), node)
    integrated = ratio(sub(constant, mul(plain, shift))).expr()
    if slope != number(1) or (order and not is_zero(integrated)) or any(LAPLACE in p.free for p in parameters):
        raise _not_rational(node)
    tail, falling = (clocks.survival(clock, parameters, time, k) for k in (0, 1))
    value = neg(add(mul(plain, power(neg(time), number(order)), falling), mul(integrated, tail)))
    return mul(exp(neg(mul(shift, time))), value), ZERO if clock.partials else div(integrated, point)
