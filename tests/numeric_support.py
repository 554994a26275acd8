"""Formulas for the tests of numbers: clocks, the two-unit cold standby, and chains."""

from fractions import Fraction

import mpmath

from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, mul, sub
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, ZERO, Expr, S, Symbol, number, step, symbol

mp = mpmath.mp.clone()
mp.dps = 40


def n(value):
    return value if isinstance(value, Expr) else number(Fraction(value))


def real(value):
    value = Fraction(value)
    return mp.mpf(value.numerator) / value.denominator


def named(letter, kind="positive"):
    return symbol(Symbol(Name(letter), kind))


def agree(found, expected, digits):
    return abs(mp.mpmathify(found) - expected) <= abs(expected) * mp.mpf(10) ** -digits


def holds(estimate, expected, slack=0):
    return real(estimate.low) - slack <= expected <= real(estimate.high) + slack


class Time:
    """A general time with a named law."""

    def __init__(self, law, *arguments, partials=()):
        self.arguments = [n(argument) for argument in arguments]
        self.clock = clocks.Clock(Name("repair"), Name("g"), law=law, arity=len(arguments), partials=partials)

    def __call__(self, *points):
        return clocks.transform(self.clock, self.arguments, *map(n, points))

    def survival(self, age, order=0):
        return clocks.survival(self.clock, self.arguments, n(age), order)


def standby(g, rate):
    """The transforms of the availability and the reliability of two units in cold standby with one repairer."""
    rate = n(rate)
    shifted = add(S, rate)
    stay = step(sub(ONE, mul(rate, g(S, shifted))))
    idle = step(div(ONE, sub(shifted, div(mul(rate, g(shifted)), stay))))
    availability = add(idle, mul(div(mul(rate, idle), stay), g(ZERO, shifted)))
    return availability, div(add(ONE, mul(rate, g(ZERO, shifted))), sub(shifted, mul(rate, g(shifted))))


def alternating(up, down):
    """The transform of the availability of one unit, with a pivot written without subtraction."""
    return div(up(ZERO, S), add(mul(S, up(ZERO, S)), mul(up(S), S, down(ZERO, S))))
