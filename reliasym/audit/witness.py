"""A point at which two sides provably differ."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from reliasym.audit.findings import Witness
from reliasym.audit.points import admissible_points, variable_at
from reliasym.errors import Error
from reliasym.expr import clocks
from reliasym.expr.nodes import INFINITY, Expr, Symbol, number
from reliasym.expr.walk import postorder
from reliasym.measures.problem import Problem
from reliasym.model.settings import value_text
from reliasym.numeric.evaluate import Estimate, decimal, enclose

Sides = Callable[[Problem], tuple[Expr, Expr]]  # the derived and the printed side, in a model with more values set
_DIGITS = (15, 300)
_MARGIN = 1000  # an interval that is only estimated must be this many of its widths away


class Outcome(NamedTuple):
    holds: bool | None
    evidence: str
    witness: Witness | None = None
    mends: dict[int, str] | None = None  # the right digits of each wrong figure, by the identity of its node


class Sample(NamedTuple):
    point: dict[str, str]
    derived: Expr
    printed: Expr
    variables: dict[Symbol, Expr]


def samples(problem: Problem, sides: Sides, general: tuple[Expr, Expr]) -> Iterator[Sample]:
    """The sides at each admissible point, which lists only what they depend on."""
    nodes = list(postorder(general))
    needed = {one.name.text() for side in general for one in side.free}
    needed |= {clocks.parts(node)[0].name.text() for node in nodes if node.op in ("transform", "survival")}
    for attempt, values, fixed in admissible_points(problem):
        try:
            derived, printed = sides(fixed)
        except Error:
            continue
        free = sorted((one for one in derived.free | printed.free if one.kind == "variable"), key=lambda v: v.name)
        variables = {one: variable_at(one.name.text(), attempt) for one in free}
        point = {name: value_text(value) for name, value in values.items() if name in needed}
        point |= {one.name.text(): str(value) for one, value in variables.items()}
        yield Sample(point, derived, printed, {one: number(value) for one, value in variables.items()})
        if not point:
            return


def find_witness(problem: Problem, sides: Sides, general: tuple[Expr, Expr]) -> tuple[Witness | None, int]:
    """A witness if there is one among the points tried, and the number at which the sides were compared."""
    compared = 0
    for digits in _DIGITS:
        compared = 0
        for sample in samples(problem, sides, general):
            try:
                derived, printed = (_enclosed(side, sample.variables, digits) for side in sample[1:3])
            except Error:
                continue
            compared += 1
            if apart(derived, printed):
                return witness_of(sample.point, printed, derived), compared
            if (
                digits > _DIGITS[0]
                and compared > 2
                or not all(x is None or x.rigorous for x in (derived, printed))
                and compared > 3
            ):
                return None, compared
        if not compared:
            break
    return None, compared


def _enclosed(side: Expr, variables: dict[Symbol, Expr], digits: int) -> Estimate | None:
    return None if side == INFINITY else enclose(side, variables, digits)


def apart(one: Estimate | None, other: Estimate | None) -> bool:
    if one is None or other is None:
        return one is not other
    slack = sum((_MARGIN * (side.high - side.low) for side in (one, other) if not side.rigorous), Fraction(0))
    return one.high + slack < other.low or other.high + slack < one.low


def witness_of(point: dict[str, Any], printed: Estimate | None, derived: Estimate | None) -> Witness:
    """With as many digits as it takes to show the difference."""

    def shown(value: Estimate | None, digits: int) -> str:
        if value is None:
            return "inf"
        return "0" if value.low <= 0 <= value.high else decimal(value.middle, max(1, min(digits, value.digits)))

    digits = next((d for d in (12, 15, 30, 100) if shown(printed, d) != shown(derived, d)), _DIGITS[-1])
    return Witness(point, shown(printed, digits), shown(derived, digits))
