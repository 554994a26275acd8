"""A transform in s alone, sorted into what its inversion must know: delays, divisors, and laws without closed form."""

from __future__ import annotations

from fractions import Fraction
from math import lcm

from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, function, mul, neg, power, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import LAPLACE, ONE, ZERO, Expr, S, step
from reliasym.expr.walk import postorder, rewrite
from reliasym.laws.write import written_out
from reliasym.numeric.algebraic import Algebraic, geometric
from reliasym.numeric.balls import fraction, real, working
from reliasym.numeric.general_times import GeneralTimes, law_of

_IRRATIONAL_BITS = 4096  # an irrational time is held as a fraction this close to it
SAME_TIME = Fraction(1, 2 ** (_IRRATIONAL_BITS - 256))  # and so within this relative distance it equals another


def as_fraction(value: Expr, numbers: Algebraic) -> Fraction:
    if value.op == "number":
        return Fraction(value.data)
    with working(_IRRATIONAL_BITS):
        rough = real(numbers.fresh().settled(value), "a time")
        if rough.rel_accuracy_bits() < _IRRATIONAL_BITS - 128:
            raise UnsupportedError("this time or delay is not known closely enough; give it as a plain number")
        return fraction(rough)


class Image:
    def __init__(self, formula: Expr, numbers: GeneralTimes) -> None:
        for node in postorder([formula], _varies):
            if node.op == "transform":
                numbers.arguments(node.data, node.args[: node.data.arity])
        self.formula = rewrite(written_out(formula), _without_geometric)
        self.nodes = [node for node in postorder([self.formula], _varies) if _varies(node)]
        self.divisors: list[Expr] = []
        self.laws: set[Expr] = set()  # `derivative` nodes, which take quadrature
        self.delayed: set[int] = set()  # the nodes with a delay in them
        lengths: dict[int, Fraction] = {}
        self.exact_delays = True
        for node in self.nodes:
            if node.op == "power" and _varies(node.args[1]):
                length = _delay(node)
                self.exact_delays &= length.op == "number"
                lengths[id(node)] = as_fraction(length, numbers)
            elif node.op == "power" and numbers(node.args[1]).real < 0:
                self.divisors.append(node.args[0])
            elif node.op == "derivative":
                law_of(node.data[0])
                self.laws.add(node)
            elif node.op == "function" and node.data not in ("branch", "log"):
                raise _not_invertible(node.data)
            if id(node) in lengths or any(id(arg) in self.delayed for arg in node.args):
                self.delayed.add(id(node))
        if any(length < 0 for length in lengths.values()):
            raise _not_invertible("an exponential that grows with s")
        self.unit = Fraction(1, lcm(*(length.denominator for length in lengths.values())))
        self.delays = {place: int(length / self.unit) for place, length in lengths.items()}  # in that unit
        roots = (node for node in self.nodes if node.op == "power" and whole(node.args[1]) is None)
        self.may_be_rational = not (self.laws or any(roots))
        self.repeats = any(id(divisor) in self.delayed for divisor in self.divisors)


def _varies(node: Expr) -> bool:
    return LAPLACE in node.free


def _not_invertible(what: str) -> UnsupportedError:
    return UnsupportedError(f"a transform that holds {what} cannot be inverted safely; use one of the named laws")


def _delay(node: Expr) -> Expr:
    base, exponent = node.args
    slope = differentiate(exponent, S)
    if _varies(base) or _varies(slope):
        raise _not_invertible("an exponent that is not linear in s")
    return neg(mul(slope, function("log", base)))


def _without_geometric(node: Expr) -> Expr:
    if node.op == "function" and node.data == "geometric" and _varies(node) and (count := whole(node.args[0])):
        total = geometric(abs(count), step(node.args[1]), (ZERO, ONE), add, lambda a, b: step(mul(a, b)))
        return total if count > 0 else neg(mul(power(node.args[1], node.args[0]), total))
    return node
