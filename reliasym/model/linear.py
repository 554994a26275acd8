"""Splitting a formula that is linear in some unknowns into its terms."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from reliasym.errors import ModelError
from reliasym.expr.arithmetic import add, is_zero, mul
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, Symbol

UNKNOWN = Symbol(Name("unknown"), "unknown")  # free in every `unknown` node, and so in whatever holds one

Span = tuple[Symbol, Expr, Expr]


class Term(NamedTuple):
    """An unknown, or `ONE` for the constant part, inside the sums of symbolic length that run over it."""

    unknown: Expr
    sums: tuple[Span, ...] = ()


def unknown(data: object, *args: Expr) -> Expr:
    return Expr("unknown", args, data, frozenset((UNKNOWN,)).union(*(arg.free for arg in args)))


def linear_terms(value: Expr, describe: Callable[[Expr], str], marker: Symbol = UNKNOWN) -> dict[Term, Expr]:
    """The coefficient of each unknown that has `marker` free."""
    parts: dict[Term, list[Expr]] = {}

    def collect(node: Expr, scale: tuple[Expr, ...], sums: tuple[Span, ...]) -> None:
        if marker not in node.free or node.op == "unknown":
            found = node.op == "unknown" and marker in node.free
            parts.setdefault(Term(node if found else ONE, sums), []).append(mul(*scale) if found else mul(*scale, node))
        elif node.op == "add":
            for term in node.args:
                collect(term, scale, sums)
        elif node.op == "sum":
            collect(node.args[0], scale, (*sums, (node.data, node.args[1], node.args[2])))
        else:
            holding = [arg for arg in node.args if marker in arg.free]
            if node.op not in ("mul", "step") or len(holding) > 1:
                names = " and ".join(dict.fromkeys(describe(_first_unknown(arg, marker)) for arg in holding))
                raise ModelError(f"the equation is not linear in {names}; only constants may multiply an unknown")
            collect(holding[0], (*scale, *(arg for arg in node.args if arg is not holding[0])), sums)

    collect(value, (), ())
    totals = ((term, add(*coefficients)) for term, coefficients in parts.items())
    return {term: total for term, total in totals if not is_zero(total)}


def _first_unknown(node: Expr, marker: Symbol) -> Expr:
    while node.op != "unknown":
        node = next(arg for arg in node.args if marker in arg.free)
    return node
