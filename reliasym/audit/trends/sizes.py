"""Sums over a symbolic size, with one term taken out of them."""

from __future__ import annotations

from collections.abc import Callable

from reliasym.audit.trends.bounds import stand_in
from reliasym.audit.trends.prover import Prover
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.nodes import ONE, Expr, Symbol, symbol
from reliasym.expr.walk import postorder, rewrite, substitute


def has_chain_of_any_length(value: Expr) -> bool:
    """Whether the value holds the solution of a recurrence. Multiplying such steps out takes far too long."""
    return any(
        node.op == "function" and node.data in ("branch", "geometric") and node.free for node in postorder([value])
    )


def _with_sums(value: Expr, change: Callable[[Expr, int], Expr | None]) -> Expr:
    """Each distinct sum that nothing binds is given to `change` once, with a number of its own."""
    changed: dict[Expr, Expr] = {}

    def rule(node: Expr) -> Expr:
        if node.op == "sum" and node not in changed:
            changed[node] = change(node, len(changed)) or node
        return changed[node] if node.op == "sum" else node

    return rewrite(value, rule, lambda node: node.op not in ("sum", "inverse"))


def one_larger(value: Expr, size: Expr, prover: Prover) -> Expr:
    """The value at the next size, where a sum up to the size is the same sum and one more term."""
    values: dict[Symbol, Expr] = {size.data: add(size, ONE)}

    def grown(node: Expr, count: int) -> Expr | None:
        term, first, last = node.args
        grows = whole(sub(last, size)) is not None and size.data not in term.free | first.free
        if not grows or prover.weak(sub(add(last, ONE), first)) != 1:
            return None
        mark = stand_in("sum", count)
        values[mark.data] = add(node, substitute(term, {node.data: add(last, ONE)}))
        return mark

    return substitute(_with_sums(value, grown), values)


def singled_out(value: Expr, by: Expr, prover: Prover) -> Expr:
    """Each sum over the family of a member as that member's term, plus a symbol for the terms that do not hold it."""
    if by.op != "member" or len(by.data.bounds) != 1:
        return value

    def split(node: Expr, count: int) -> Expr | None:
        term, *ends = node.args
        members = {one.args for one in postorder([term]) if one.op == "member" and one.data == by.data}
        if members != {(symbol(node.data),)} or tuple(ends) != by.data.bounds[0]:
            return None
        rest = stand_in("rest", count, "positive" if prover.weak(term) == 1 else "real")
        return add(substitute(term, {node.data: by.args[0]}), rest)

    return _with_sums(value, split)
