"""Results that hold no symbol: exact where that is short, and in decimals."""

from __future__ import annotations

import re
from contextlib import suppress
from fractions import Fraction

from reliasym.algebra.ratio import in_s, simplified
from reliasym.emit.document.page import Page, Result
from reliasym.errors import LimitError
from reliasym.expr.arithmetic import add, exp, function, mul, neg, power, whole
from reliasym.expr.nodes import INFINITY, LAPLACE, ONE, Expr, T, number
from reliasym.expr.walk import postorder
from reliasym.measures.closed import has_more_nodes
from reliasym.numeric.balls import Ball, fraction, working
from reliasym.numeric.evaluate import decimal, evaluate
from reliasym.numeric.poles import Poles
from reliasym.printing.latex import typeset

DIGITS = 8
_DECIMAL = re.compile(r"([+-]?[0-9.]+(?:/[0-9]+)?)(?:[eE]([+-]?[0-9]{1,9}))?")
_LONGEST_EXACT = 110  # characters of LaTeX
_MOST_POLES = 12
_MODE_DIGITS = 6
_LARGEST_WEIGHT = 20  # past this, the terms of a sum of exponentials cancel and their rounding shows


def number_latex(text: str) -> str:
    """A decimal such as 1.5e-7 as mathematics; empty if the text is not a number."""
    match = _DECIMAL.fullmatch(text)
    if match is None:
        return {"inf": r"\infty", "-inf": r"-\infty"}.get(text, "")
    return match[1] + (rf" \times 10^{{{int(match[2])}}}" if match[2] else "")


def has_no_symbol(value: Expr) -> bool:
    """Whether every parameter has a value and every distribution a law; s may remain."""
    transforms = (node for node in postorder([value]) if node.op == "transform")
    return value.free <= {LAPLACE} and all(node.data.law for node in transforms)


def number_result(page: Page, left: str, value: Expr) -> Result:
    if value == INFINITY or (whole(value) is not None and abs(value.data) < 10**DIGITS):
        return Result(left, value)
    rounded = decimal(evaluate(value, digits=DIGITS + 4), DIGITS)
    exact = None if has_more_nodes([value], 100) else simplified(value, 10)
    with suppress(LimitError):
        if exact is not None and len(page.value(exact)) <= _LONGEST_EXACT / (1 if exact.op == "number" else 2):
            sign = "=" if exact.op == "number" and Fraction(rounded) == exact.data else r"\approx"
            return Result(left, exact, f" {sign} {number_latex(rounded)}")
    return Result(left, typeset(number_latex(rounded)), relation=r"\approx")


def in_exponentials(image: Expr) -> Expr | None:
    """The inverse of a rational transform, with its poles and residues rounded; None if that would mislead."""
    numerator, denominator = in_s(image)
    if not numerator.degree() < denominator.degree() <= _MOST_POLES:
        return None
    terms = []
    with working(300):
        for pole, amplitude in sorted(Poles(numerator, denominator).terms, key=lambda term: -fraction(term[0].real)):
            for k, weight in enumerate(amplitude.coeffs() if pole.imag >= 0 else ()):
                if not weight.is_finite() or weight.rad() > 1e-40 or abs(weight) > _LARGEST_WEIGHT:
                    return None
                angle = mul(_rounded(pole.imag), T)
                waves = [(2 * weight.real, function("cos", angle)), (-2 * weight.imag, function("sin", angle))]
                decay = mul(power(T, number(k)), exp(mul(_rounded(pole.real), T)))
                wave = add(*(mul(_rounded(size), shape) for size, shape in waves))
                terms.append(mul(decay, wave) if pole.imag > 0 else mul(_rounded(weight.real), decay))
    return add(*terms)


def _rounded(value: Ball) -> Expr:
    if value.contains(0):
        return number(0)
    text = decimal(abs(fraction(value)), _MODE_DIGITS)
    size = ONE if text == "1" else typeset(number_latex(text))
    return neg(size) if value < 0 else size
