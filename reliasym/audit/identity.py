"""Proofs that two formulas are one function. Agreement of numbers is never a proof."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress

from reliasym.algebra.ratio import ratio
from reliasym.algebra.residues import with_exact_inverses
from reliasym.errors import Error
from reliasym.expr import clocks, modular
from reliasym.expr.arithmetic import is_integer, is_zero, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, UNDEFINED, E, Expr, S, symbol, variable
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


class Prover:
    """`vanishes` for the many claims that share one solution, whose steps are evaluated once."""

    def __init__(self) -> None:
        self._points = [modular.Point(seed) for seed in range(modular.POINTS)]

    def __call__(self, value: Expr) -> bool:
        try:
            if not all(point(value).is_zero() for point in self._points):
                return False
        except modular.BadPoint:
            return vanishes(value)
        return vanishes(value) if self._points[0].branches and contains_branches(value) else True


def contains_branches(value: Expr) -> bool:
    """Whether the formula has a root whose sign or order a point has to choose."""
    return any(
        node.op == "root"
        or node.data == "branch"
        or (node.op == "power" and not is_integer(node.args[1]) and node.args[0] != E)
        for node in postorder([value])
    )


def proof(left: Expr, right: Expr, is_identity: Callable[[Expr], bool] = vanishes) -> str | None:
    """How the two are known to be equal, by the quick methods; None proves nothing."""
    if INFINITY in (left, right):
        return "both sides are infinite" if left == right else None
    difference = sub(left, right)
    if difference.op == "number" or difference == UNDEFINED:
        return EXACT if is_zero(difference) else None
    for subject, form in _forms(difference):
        if is_identity(form):
            return f"{subject} are {_RANDOM}"
    return None


def _forms(difference: Expr) -> Iterator[tuple[str, Expr]]:
    subject = "the two sides"
    if TIME in difference.free:
        with suppress(Error):
            at = symbol(variable("transform")) if LAPLACE in difference.free else S
            subject, difference = "the Laplace transforms of the two sides", laplace_transform(difference, at=at)
    yield subject, difference
    if any(node.op in ("transform", "survival") and clocks.parts(node)[0].law for node in postorder([difference])):
        with suppress(Error):
            yield f"{subject}, with their laws written out,", written_out(difference)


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
