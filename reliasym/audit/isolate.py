"""Solving an equation for one symbol, without multiplying anything out."""

from __future__ import annotations

from reliasym.expr.arithmetic import add, div, mul, sub
from reliasym.expr.modular import has_value, vanishes
from reliasym.expr.nodes import MINUS_ONE, ONE, Expr, number
from reliasym.expr.walk import substitute


def isolate(left: Expr, right: Expr, sought: Expr) -> Expr | None:
    """The value of `sought` at which the sides are equal, if they are of the first degree in it."""
    if sought.data in left.free:
        left, right = right, left
    if sought.data not in right.free:
        return None
    while sought.data not in left.free and right != sought:
        holding = [arg for arg in right.args if sought.data in arg.free]
        others = [arg for arg in right.args if sought.data not in arg.free]
        if len(holding) > 1 or not (right.op in ("add", "mul", "step") or right.args[1:] == (MINUS_ONE,)):
            break
        if right.op == "power":
            left = div(ONE, left)
        elif right.op != "step":
            left = sub(left, add(*others)) if right.op == "add" else div(left, mul(*others))
        right = holding[0]
    value = left if right == sought and sought.data not in left.free else _by_cross_ratio(sub(left, right), sought)
    return value if has_value(value) and vanishes(substitute(sub(left, right), {sought.data: value})) else None


def _by_cross_ratio(difference: Expr, sought: Expr) -> Expr:
    """(a z + b)/(c z + d) keeps cross-ratios, so three of its values tell where it is 0."""
    z1, z2, z3 = map(number, (2, 3, 5))
    f1, f2, f3 = (substitute(difference, {sought.data: z}) for z in (z1, z2, z3))
    above, below = mul(f1, sub(f2, f3), sub(z2, z1)), mul(f3, sub(f2, f1), sub(z2, z3))
    return div(sub(mul(z1, below), mul(z3, above)), sub(below, above))
