"""The signs that a formula can take, read from its shape alone."""

from __future__ import annotations

from functools import reduce
from operator import or_

from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, is_integer, sub, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import ONE, Expr
from reliasym.laws.catalogue import LAWS

# A set of signs is a union of these bits. `ANYTHING` also allows values that are complex or undefined.
NEGATIVE, NIL, POSITIVE = 1, 2, 4
NONNEGATIVE, REAL, ANYTHING = NIL | POSITIVE, 7, 15
STRICT = {NEGATIVE: -1, NIL: 0, POSITIVE: 1}

_RATE_KINDS = ("positive", "probability", "integer", "variable")


def within(signs: int, allowed: int) -> bool:
    return not signs & ~allowed


def negated(signs: int) -> int:
    return signs if signs == ANYTHING else (signs & NIL) | (signs & NEGATIVE) << 2 | (signs & POSITIVE) >> 2


def signs_of_sum(left: int, right: int) -> int:
    either = left | right
    if either & NEGATIVE and either & POSITIVE:
        return either | NIL
    return (either & ~NIL) | (left & right & NIL)


def signs_of_product(left: int, right: int) -> int:
    if ANYTHING in (left, right):
        return ANYTHING
    return (left & NIL) | (right if left & POSITIVE else 0) | (negated(right) if left & NEGATIVE else 0)


class Signs(Interpreter[int]):
    """The set of signs of each node, over all admissible values at which it is defined."""

    lazy = frozenset({"sum", "inverse", "derivative", "root"})

    def refuse(self, node: Expr, values: list[int]) -> int:
        return ANYTHING

    def on_number(self, node: Expr, values: list[int]) -> int:
        return POSITIVE if node.data > 0 else NEGATIVE if node.data else NIL

    def on_constant(self, node: Expr, values: list[int]) -> int:
        return ANYTHING if node.data == "undefined" else POSITIVE

    def on_symbol(self, node: Expr, values: list[int]) -> int:
        return self.bound.get(node.data, POSITIVE if node.data.kind in _RATE_KINDS else REAL)

    on_member = on_symbol

    def on_add(self, node: Expr, values: list[int]) -> int:
        return reduce(signs_of_sum, values)

    def on_mul(self, node: Expr, values: list[int]) -> int:
        return reduce(signs_of_product, values)

    def on_power(self, node: Expr, values: list[int]) -> int:
        base, exponent = values
        count = whole(node.args[1])
        if ANYTHING in values or (base == NIL and exponent != POSITIVE):
            return ANYTHING
        if count is not None:
            signs = base if count % 2 else (base & NIL) | (POSITIVE if base != NIL else 0)
            return signs if count > 0 else signs & ~NIL
        if within(base, NONNEGATIVE):
            return base
        return REAL if is_integer(node.args[1]) else ANYTHING

    def on_function(self, node: Expr, values: list[int]) -> int:
        first, last = values[0], values[-1]
        if ANYTHING in values:
            return ANYTHING
        match node.data:
            case "sin" | "cos":
                return REAL
            case "erfc":
                return POSITIVE
            case "heaviside":
                return POSITIVE if within(last, NONNEGATIVE) else NONNEGATIVE
            case "log" if last == POSITIVE:
                return REAL
            case "branch" if within(last, NONNEGATIVE):
                return REAL
            case "Gamma" | "upper_gamma" | "geometric" if first == POSITIVE and within(last, NONNEGATIVE):
                return POSITIVE
            case "geometric":
                return REAL
        return ANYTHING

    def on_when(self, node: Expr, values: list[int]) -> int:
        return values[2] | values[3]

    def on_pick(self, node: Expr, values: list[int]) -> int:
        return reduce(or_, values[1:])

    def on_sum(self, node: Expr, values: list[int]) -> int:
        term, first, last = node.args
        start = self(first)
        signs = self.binding(node.data, signs_of_sum(start, NONNEGATIVE))(term)
        signs = signs_of_sum(signs, signs)
        return signs if self(add(sub(last, first), ONE)) == POSITIVE else signs | NIL

    def _is_proper(self, node: Expr) -> bool:
        """Whether the time surely ends, and is looked at from 0 on."""
        clock, parameters, points = clocks.parts(node)
        kinds = LAWS[clock.law].arguments.items() if clock.law else ()
        rates = [value for (name, _), value in zip(kinds, parameters, strict=False) if name.startswith("rate")]
        return (
            clock.law != "never"
            and not clock.partials
            and all(self(rate) == POSITIVE for rate in rates)
            and all(within(self(point), NONNEGATIVE) for point in points)
        )

    def on_transform(self, node: Expr, values: list[int]) -> int:
        return POSITIVE if self._is_proper(node) else ANYTHING

    def on_survival(self, node: Expr, values: list[int]) -> int:
        if not self._is_proper(node):
            return ANYTHING
        return {0: NONNEGATIVE, 1: NEGATIVE | NIL}.get(node.data[1], REAL)
