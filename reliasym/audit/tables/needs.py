"""Which parameters and laws a solved quantity really depends on."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

from reliasym.errors import Error
from reliasym.expr import clocks
from reliasym.expr.modular import BadPoint, Point, identical
from reliasym.expr.nodes import HALF, ONE, Expr, Symbol
from reliasym.expr.walk import postorder, rewrite, substitute

_OF_CLOCKS = ("transform", "derivative", "survival")


def lacking(value: Expr) -> tuple[Symbol, ...]:
    """The parameters in the formula, and with the kind "law" its distributions that have none."""
    found = {one for one in value.free if one.kind not in ("variable", "index")}
    timers = (clocks.parts(node)[0] for node in postorder([value]) if node.op in _OF_CLOCKS)
    found |= {Symbol(clock.name, "law") for clock in timers if clock.law is None}
    return tuple(sorted(found, key=lambda one: one.name.text()))


def pruned(value: Expr, known: Collection[Symbol] = (), all_or_none: bool = False) -> Expr:
    """The same value, less the parameters and laws that cancel out of it, the `known` ones aside."""
    point = Point()
    for one in lacking(value):
        if one not in known:
            without = None if one.kind == "integer" else _without(value, one, point)
            if without is None and all_or_none:
                break
            value = without or value
    return value


def _without(value: Expr, one: Symbol, point: Point) -> Expr | None:
    with suppress(Error):
        # One other random value shows, without building anything, that most parameters matter.
        with suppress(BadPoint):
            if point(value) != point.binding(one, 1)(value) and not point.branches:
                return None
        if identical(value, without := _fixed(value, one)):
            return without
    return None


def _fixed(value: Expr, one: Symbol) -> Expr:
    def exponential(node: Expr) -> Expr:
        if node.op not in _OF_CLOCKS or clocks.parts(node)[0].name != one.name:
            return node
        clock, _, points = clocks.parts(node)
        clock = clock._replace(law="exponential", arity=1)
        return Expr(node.op, (ONE, *points), clock if node.op == "transform" else (clock, node.data[1]))

    return rewrite(value, exponential) if one.kind == "law" else substitute(value, {one: HALF})
