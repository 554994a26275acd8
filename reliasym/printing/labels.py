"""Labels that tell the printers what to do with a step. A step that is rebuilt over other values loses them."""

from __future__ import annotations

from reliasym.expr.nodes import Expr, Label


class Abbreviation(Label):
    """The model declares this name with this value, so it is printed with no need to say what it is."""

    __slots__ = ()


class Kept(Label):
    """The step gets a name of its own even where it would fit into the formula that uses it."""

    __slots__ = ()


def is_abbreviation(node: Expr) -> bool:
    return node.op == "step" and isinstance(node.data, Abbreviation)


def mean_of(value: Expr) -> Expr | None:
    """The node g*'(0), if the value is the mean -g*'(0)."""
    if value.op != "mul" or len(value.args) != 2 or value.args[0].data != -1:
        return None
    slope = value.args[1]
    is_slope = slope.op == "derivative" and slope.data[1] == 1 and not slope.data[0].partials
    return slope if is_slope and slope.args[-1].op == "number" and slope.args[-1].data == 0 else None
