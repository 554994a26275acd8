"""A functional of a sparse system as one quotient, by elimination without fractions."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from heapq import heappop, heappush

from flint.utils.flint_exceptions import DomainError

from reliasym import progress
from reliasym.algebra.extent import Extent
from reliasym.algebra.quotients import Budget, Polynomial, Quotient, oriented, without_common_factor
from reliasym.algebra.system import Functional
from reliasym.expr.nodes import ONE, Expr
from reliasym.graphs import reached

Rows = dict[int, dict[int, Polynomial]]

# Row i says that the sum of row[j] y[j] is row[RIGHT]. The unknown y[RESULT] is the functional.
RESULT, RIGHT = -1, -2

_ALWAYS_SEARCHED = 100  # terms; up to here a gcd is cheap
_LEAST_WORK_PER_ROW = 4_000


class ZeroPivot(ArithmeticError):
    """No order of the diagonal entries solves the system."""


def solved(functional: Functional, value: Callable[[Expr], Quotient], budget: Budget) -> Quotient:
    budget.expect(_LEAST_WORK_PER_ROW * len(functional.system.diagonal))
    return _Elimination(_rows(functional, value, budget), budget).run()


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
    needed = set(reached(source, lambda k: arcs.get(k, ()))) & set(reached(weights, lambda k: into.get(k, ())))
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


@dataclass(eq=False)
class _Block:
    """A strongly connected set of eliminated unknowns. Its determinant is a factor of each row that leads to it."""

    determinant: Polynomial
    exits: set[int]  # the remaining unknowns that it leads to
    extent: Extent


def _divided(entries: dict[int, Polynomial], divisor: Polynomial) -> dict[int, Polynomial] | None:
    try:
        return {j: entry / divisor for j, entry in entries.items()}
    except DomainError:
        return None


class _Elimination:
    """Most of a row's common factor is the determinants of blocks, which are tried as divisors before any gcd."""

    def __init__(self, rows: Rows, budget: Budget) -> None:
        self._rows, self._budget = rows, budget
        self._into: dict[int, set[int]] = {k: set() for k in (*rows, RIGHT)}
        for i, row in rows.items():
            for j in row.keys() - {i}:
                self._into[j].add(i)
        self._blocks: dict[int, dict[_Block, None]] = {i: {} for i in rows}
        self._extents = {i: Extent.of([entry for j, entry in row.items() if j != RIGHT]) for i, row in rows.items()}
        self._whole = Extent.joined(self._extents.values())
        self._coincidences = False  # whether a row has had a common factor that no block explains

    def _priority(self, k: int) -> tuple[int, ...]:
        return RESULT in self._into[k], len(self._rows[k]) * len(self._into[k]), -k

    def run(self) -> Quotient:
        rows, total = self._rows, len(self._rows) - 1
        waiting = sorted(self._priority(k) for k in rows if k != RESULT)
        while len(rows) > 1:
            if not waiting:
                raise ZeroPivot
            priority = heappop(waiting)
            k = -priority[-1]
            if k not in rows or priority != self._priority(k) or not rows[k].get(k):
                continue
            progress.report("reduced ratio", total + 1 - len(rows), total)
            changed = (rows[k].keys() | self._into[k]) - {k, RESULT, RIGHT}
            self._eliminate(k)
            for j in changed:
                heappush(waiting, self._priority(j))
        last = rows[RESULT]
        return oriented(*without_common_factor(last.get(RIGHT, 0 * last[RESULT]), last[RESULT]))

    def _eliminate(self, k: int) -> None:
        row, ahead = self._rows.pop(k), self._blocks.pop(k)
        determinant = pivot = row.pop(k)
        for j in row:
            self._into[j].discard(k)
        merged = [block for block in ahead if k in block.exits]
        beyond = {block: None for block in ahead if k not in block.exits}
        for block in beyond:
            determinant = (_divided({k: determinant}, block.determinant) or {k: determinant})[k]
        own = _Block(determinant, set(row), Extent.joined([self._extents[k], *(block.extent for block in merged)]))
        growth, before = self._whole.growth_from_block(determinant, own.extent), self._budget.spent
        self._budget.foresee(growth * len(determinant))
        for i in sorted(self._into.pop(k)):
            blocks = self._blocks[i]
            shared = [block for block in ahead if block in blocks]
            self._subtract(i, k, pivot, row, shared)
            for block in merged:
                blocks.pop(block, None)
            for block in blocks:
                if k in block.exits:
                    block.exits |= own.exits
            blocks |= beyond | {own: None}
        # The last step will cost between the first and the second power of the growth in terms.
        self._budget.expect((self._budget.spent - before) * growth**1.5)

    def _subtract(self, i: int, k: int, pivot: Polynomial, row: dict[int, Polynomial], shared: list[_Block]) -> None:
        """Remove unknown k from row i."""
        times = self._budget.times
        pair = {k: pivot, i: self._rows[i].pop(k)}
        for block in shared:
            if k not in block.exits:
                pair = _divided(pair, block.determinant) or pair
        pair = self._primitive(pair)
        new = {j: times(entry, pair[k]) for j, entry in self._rows[i].items()}
        for j, entry in row.items():
            new[j] = new[j] - times(pair[i], entry) if j in new else times(-pair[i], entry)
            if j != i:
                self._into[j].add(i)
        for block in shared:
            if k in block.exits:
                new = _divided(new, block.determinant) or new
                self._budget.charge(len(block.determinant) * sum(map(len, new.values())))
        self._rows[i] = new = self._primitive(new)
        if not self._coincidences:  # with them, the degree may stay far below its bound
            largest = max(new.values(), key=len)
            self._budget.foresee(self._whole.growth_from_entry(largest) * len(largest))

    def _primitive(self, entries: dict[int, Polynomial]) -> dict[int, Polynomial]:
        if not any(entries.values()):
            raise ZeroPivot
        content, *others = sorted(filter(None, entries.values()), key=len)
        if len(content) > _ALWAYS_SEARCHED and not self._coincidences:
            return entries
        for entry in others:
            content = content.gcd(entry)
            if content.is_one():
                return entries
        self._coincidences |= len(content) > 1
        return {j: entry / content for j, entry in entries.items()}
