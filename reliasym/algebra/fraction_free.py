"""A functional of a sparse system as one quotient, by elimination without fractions."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping

from reliasym import progress
from reliasym.algebra.quotients import Budget, Polynomial, Quotient, oriented, without_common_factor
from reliasym.algebra.system import Functional
from reliasym.expr.nodes import ONE, Expr

Rows = dict[int, dict[int, Polynomial]]

# Row i says that the sum of row[j] y[j] is row[RIGHT]. The unknown y[RESULT] is the functional.
RESULT, RIGHT = -1, -2


class ZeroPivot(ArithmeticError):
    """No order of the diagonal entries solves the system."""


def solved(functional: Functional, value: Callable[[Expr], Quotient], budget: Budget) -> Quotient:
    rows = _rows(functional, value, budget)
    return oriented(*_eliminate(rows, budget))


def _reached(starts: Iterable[Hashable], arcs: Mapping[Hashable, Iterable[Hashable]]) -> set[Hashable]:
    seen = set(starts)
    pending = list(seen)
    while pending:
        new = set(arcs.get(pending.pop(), ())) - seen
        seen |= new
        pending += new
    return seen


def _rows(functional: Functional, value: Callable[[Expr], Quotient], budget: Budget) -> Rows:
    """The transposed system, without the unknowns that cannot matter, and with denominators cleared."""
    system = functional.system

    def nonzero(table: Mapping[Hashable, Expr]) -> dict[Hashable, Quotient]:
        return {key: entry for key, given in table.items() if not (entry := value(given)).numerator.is_zero()}

    source, weights = nonzero(system.source), nonzero(functional.weights)
    arcs = {i: nonzero(row) for i, row in system.arcs.items()}
    into: dict[Hashable, list[Hashable]] = {}
    for i, row in arcs.items():
        for j in row:
            into.setdefault(j, []).append(i)
    needed = _reached(source, arcs) & _reached(weights, into)
    position = {key: k for k, key in enumerate(key for key in system.diagonal if key in needed)}

    def cleared(own: int, diagonal: Expr, others: Mapping[Hashable, Quotient], right: Quotient | None) -> Rows:
        row = {position[j]: Quotient(-a, b) for j, (a, b) in others.items() if j in position}
        row |= {own: value(diagonal)} | ({RIGHT: right} if right else {})
        multiple = value(ONE).numerator
        for entry in row.values():
            if not entry.denominator.is_one():
                multiple = budget.times(multiple, without_common_factor(entry.denominator, multiple)[0])
        return {own: {j: a if b == multiple else budget.times(a, multiple / b) for j, (a, b) in row.items() if a}}

    rows = cleared(RESULT, ONE, source, None)
    for key, k in position.items():
        rows |= cleared(k, system.diagonal[key], arcs.get(key, {}), weights.get(key))
    return rows


def _eliminate(rows: Rows, budget: Budget) -> tuple[Polynomial, Polynomial]:
    into: dict[int, set[int]] = {k: set() for k in (*rows, RIGHT)}
    for i, row in rows.items():
        for j in row.keys() - {i}:
            into[j].add(i)
    total = len(rows) - 1
    while len(rows) > 1:
        progress.report("reduced ratio", total + 1 - len(rows), total)
        ready = [k for k in rows if k != RESULT and k in rows[k]]
        if not ready:
            raise ZeroPivot
        k = min(ready, key=lambda k: (RESULT in into[k], len(rows[k]) * len(into[k]), -k))
        row = rows.pop(k)
        pivot = row.pop(k)
        for j in row:
            into[j].discard(k)
        for i in into.pop(k):
            scale, factor = without_common_factor(pivot, rows[i].pop(k))
            new = {j: budget.times(entry, scale) for j, entry in rows[i].items()}
            for j, entry in row.items():
                new[j] = new.get(j, 0) - budget.times(factor, entry)
                if j != i:
                    into[j].add(i)
                if not new[j]:
                    del new[j]
                    into[j].discard(i)
            if not new:
                raise ZeroPivot
            content, *others = sorted(new.values(), key=len)
            for entry in others:
                if not content.is_one():
                    content = content.gcd(entry)
            rows[i] = new if content.is_one() else {j: entry / content for j, entry in new.items()}
    last = rows[RESULT]
    return without_common_factor(last.get(RIGHT, 0 * last[RESULT]), last[RESULT])
