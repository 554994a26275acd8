"""Proofs that two formulas are one function. Agreement of numbers is never a proof."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from reliasym.algebra.ratio import ratio
from reliasym.algebra.residues import with_exact_inverses
from reliasym.errors import Error
from reliasym.expr import modular
from reliasym.expr.arithmetic import is_zero, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, UNDEFINED, Expr, S, symbol, variable
from reliasym.expr.walk import contains, postorder
from reliasym.laplace.forward import laplace_transform
from reliasym.laws.write import written_out
from reliasym.printing.prepare import written_size

EXACT = "the two sides are equal in exact arithmetic"
_RANDOM = (
    f"identical at {modular.POINTS} or more random points of a finite field, where a false identity of degree d "
    f"passes with probability below (d/2^{modular.FIELD_BITS})^{modular.POINTS}"
)
_LARGEST_FOR_SYMPY = 150


def proof(left: Expr, right: Expr) -> str | None:
    """How the two are known to be equal, by the quick methods; None proves nothing."""
    if INFINITY in (left, right):
        return "both sides are infinite" if left == right else None
    difference = sub(left, right)
    if difference.op == "number" or difference == UNDEFINED:
        return EXACT if is_zero(difference) else None
    for subject, form in _forms(difference):
        if vanishes(form):
            return f"{subject} are {_RANDOM}"
    return None


def _forms(difference: Expr) -> Iterator[tuple[str, Expr]]:
    named_laws = any(node.op in ("transform", "survival") and _law(node) for node in postorder([difference]))
    yield "the two sides", difference
    if TIME in difference.free:
        with suppress(Error):
            at = symbol(variable("transform")) if LAPLACE in difference.free else S
            difference = laplace_transform(difference, at=at)
            yield "the Laplace transforms of the two sides", difference
    if named_laws:
        with suppress(Error):
            yield "the two sides, with their laws written out,", written_out(difference)


def _law(node: Expr) -> str | None:
    return (node.data if node.op == "transform" else node.data[0]).law


def laborious_proof(left: Expr, right: Expr) -> str | None:
    """For sides that agree at every point tried: identities among radicals, powers and logarithms."""
    with suppress(Error):
        difference = written_out(sub(left, right))
        if contains(difference, "inverse"):
            difference = with_exact_inverses(difference)
            if vanishes(difference):
                return f"the two sides, with our transform inverted exactly, are {_RANDOM}"
        if ratio(difference, 20_000).numerator.is_zero():
            return "the difference of the two sides reduces to 0"
        if written_size(difference) <= _LARGEST_FOR_SYMPY and not contains(difference, "root", "sum", "inverse"):
            import sympy

            from reliasym.printing.symbolic import to_sympy

            tidied = to_sympy(difference).replace(
                lambda part: part.is_Pow and not part.exp.is_Integer, lambda part: sympy.factor(part.base) ** part.exp
            )
            if sympy.simplify(sympy.expand(tidied)) == 0:
                return "SymPy simplifies the difference of the two sides to 0"
    return None
