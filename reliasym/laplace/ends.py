"""Functions of time at their two ends: at t = 0 and in the long run."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from math import factorial

from reliasym.algebra.series import limit
from reliasym.algebra.signs import sign
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, function, is_zero, mul, power
from reliasym.expr.differentiate import differentiate
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, ONE, UNDEFINED, ZERO, Expr, S, Symbol, number, symbol
from reliasym.expr.transient import Chain
from reliasym.expr.walk import rewrite, substitute
from reliasym.laws.write import written_out


def settled_at_start(value: Expr, known: Mapping[Expr, Expr]) -> Expr:
    """The formula with each function of time at t = 0 replaced by its value; `known` has some by their transforms."""

    def settled(node: Expr) -> Expr:
        if node.op != "inverse" or not is_zero(node.args[1]):
            return node
        if node.args[2:]:
            chain = Chain.of(node.args[2])
            return ZERO if chain.integrals else add(*map(mul, chain.start, chain.reward))
        return known.get(node.args[0]) or _initial_value(node.args[0]) or node

    return rewrite(value, settled, lambda node: node.op != "inverse" or not node.args[2:])


def _initial_value(image: Expr) -> Expr | None:
    """The limit of s F(s) as s grows, if it needs to know no more of any density's transform than that it fades."""
    fading: dict[Expr, Expr] = {}

    def lawless(node: Expr) -> Expr:
        if node.op != "transform" or node.data.law is None or LAPLACE not in node.free:
            return node
        return Expr("transform", node.args, node.data._replace(law=None))

    def hidden(node: Expr) -> Expr:
        if node.op != "derivative" or LAPLACE not in node.free:
            return node
        return fading.setdefault(node, symbol(Symbol(Name("fading", (str(len(fading)),)), "real")))

    try:
        value = limit(mul(S, rewrite(written_out(rewrite(image, lawless)), hidden)), S, INFINITY)
    except UnsupportedError:
        return None
    value = substitute(value, {one.data: ZERO for one in fading.values()})
    return None if value in (INFINITY, UNDEFINED) else value


def long_run(value: Expr, time: Expr, series_of: Callable[[Expr], dict[Fraction, Expr]]) -> Expr:
    """The limit as `time` grows. Each function of time is replaced by the polynomial that it approaches.

    `series_of` a transform F is the Laurent series of s F(s).
    """
    refusal = UnsupportedError("the long-run value of this could not be established")

    def direction(moving: Expr) -> int:
        slope = differentiate(moving, time)
        way = None if time.data in slope.free else sign(slope)
        if not way:
            raise refusal
        return way

    def approached(node: Expr) -> Expr:
        if time.data not in node.free:
            return node
        if node.op == "inverse" and time.data not in node.args[0].free and direction(node.args[1]) > 0:
            terms = series_of(node.args[0])
            if any(order.denominator > 1 for order in terms):
                raise refusal
            return add(
                *(div(mul(c, power(node.args[1], number(-k))), number(factorial(int(-k)))) for k, c in terms.items())
            )
        if node.op == "power" and time.data not in node.args[0].free:
            if direction(mul(node.args[1], function("log", node.args[0]))) > 0:
                raise refusal
            return ZERO
        if node.op == "survival" and direction(node.args[-1]) > 0:
            return ZERO
        if node.op == "function" and node.data == "heaviside":
            return ONE if direction(node.args[0]) > 0 else ZERO
        return node

    polynomial = rewrite(value, approached, lambda node: time.data in node.free and node.op != "inverse")
    if polynomial == UNDEFINED:
        raise refusal
    return limit(polynomial, time, INFINITY)
