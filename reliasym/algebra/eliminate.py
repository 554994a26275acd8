"""Sparse elimination into named steps.

Removing an unknown reroutes what flowed through it. Where the system has leaks, a pivot is the sum of what leaves the
unknown (Grassmann, Taksar and Heyman, 1985), so nothing is ever subtracted and stiff rates lose no digits.
"""

from __future__ import annotations

import gc
import heapq
from collections.abc import Collection, Hashable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from reliasym import progress
from reliasym.algebra.system import Functional, System
from reliasym.errors import ModelError
from reliasym.expr.arithmetic import add, div, is_zero, mul, sub
from reliasym.expr.modular import ZeroTest
from reliasym.expr.nodes import MINUS_ONE, ONE, ZERO, Expr, Label, step

SOURCE = "source"
_TIDY_UP_TO = 80  # unknowns; past this nobody reads the steps, and tidying them would take most of the time
_UNNAMED = Label()
_SINGULAR = "the system is singular: its equations do not determine every unknown"


class Singular(ModelError):
    """The equations do not determine their unknowns."""


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Steps form no cycles, and searching millions of them for one takes three times as long as making them."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def _listed(entry: Expr | list[Expr]) -> list[Expr]:
    return entry if isinstance(entry, list) else [entry]


def _add_term(entries: dict[Hashable, Any], key: Hashable, term: Expr) -> None:
    entries[key] = _listed(entries[key])
    entries[key].append(term)


class Elimination:
    """Solves a system. With `by_outflow=False`, or without leaks, pivots are differences, as papers write them."""

    def __init__(self, system: System, by_outflow: bool = True) -> None:
        self.system = system
        self.by_outflow = by_outflow and system.leak is not None
        self.own = dict(system.leak if system.leak is not None and by_outflow else system.diagonal)
        self.rows = {k: dict(system.arcs.get(k, {})) for k in system.diagonal} | {SOURCE: dict(system.source)}
        self.into: dict[Hashable, dict[Hashable, None]] = {k: {} for k in self.rows}
        for i, row in self.rows.items():
            for j in row:
                self.into.setdefault(j, {})[i] = None
        self.shares: dict[Hashable, dict[Hashable, Expr]] = {}  # x[k] is the sum of x[i] shares[k][i]
        self._steps: dict[Expr, Expr] = {}
        self._values: dict[Hashable, Expr] = {}
        self._vanishes = is_zero if self.by_outflow else ZeroTest()
        self._large = len(self.rows) > _TIDY_UP_TO
        entries = (value for row in (self.own, *self.rows.values()) for value in row.values())
        self._free = frozenset().union(*{value.free for value in entries})

    def named(self, value: Expr) -> Expr:
        """One step for equal values."""
        if value not in self._steps:
            self._steps[value] = step(value)
        return self._steps[value]

    def spread(self, value: Expr, over: Hashable, *ends: Hashable) -> Expr:
        """A flow through all the members of unknown `over`, between single members of `ends`; see the subclass."""
        return value

    def pivot(self, k: Hashable) -> Expr:
        if not self.by_outflow:
            return self.named(self.own[k])
        return self.named(add(self.own[k], *(self.spread(weight, j, k) for j, weight in self.rows[k].items())))

    def remove(self, k: Hashable, pivot: Expr | None = None) -> None:
        if self._large:
            self._remove_quickly(k)
            return
        pivot = pivot or self.pivot(k)
        if self._vanishes(pivot):
            raise Singular(_SINGULAR)
        row, shares = self.detach(k), self.shares.setdefault(k, {})
        for i in self.into.pop(k):
            shares[i] = share = self.named(div(self.rows[i].pop(k), pivot))
            for j, weight in row.items():
                flow = self.spread(mul(share, weight), k, i, j)
                if j != i:
                    self.connect(i, j, flow)
                elif not self.by_outflow:
                    self.own[i] = sub(self.own[i], flow)
            if self.by_outflow and i != SOURCE:
                self.own[i] = add(self.own[i], self.spread(mul(share, self.named(self.own[k])), k, i))

    def detach(self, k: Hashable) -> dict[Hashable, Expr]:
        row = self.rows.pop(k)
        for j in row:
            del self.into[j][k]
        return row if self._large else {j: self.named(weight) for j, weight in row.items()}

    def connect(self, i: Hashable, j: Hashable, weight: Expr) -> None:
        self.rows[i][j] = add(self.rows[i].get(j, ZERO), weight)
        self.into[j][i] = None

    def _total(self, terms: list[Expr]) -> Expr:
        kept = [term for term in terms if term.op != "number" or term.data]
        if len(kept) < 2:
            return step(kept[0]) if kept else ZERO
        return Expr("step", (Expr("add", tuple(kept), None, self._free),), _UNNAMED, self._free)

    def _remove_quickly(self, k: Hashable) -> None:
        """`remove` with bare nodes, each of which counts all the system's symbols as free.

        An entry is a list of terms until it is needed, and so takes one step however often it is added to.
        """
        free, into, by_outflow = self._free, self.into, self.by_outflow
        row = {j: self._total(_listed(weight)) for j, weight in self.detach(k).items()}
        own = self._total(_listed(self.own[k]))
        pivot = self._total([own, *row.values()]) if by_outflow else own
        if self._vanishes(pivot):
            raise Singular(_SINGULAR)
        reciprocal, shares = Expr("power", (pivot, MINUS_ONE), None, free), self.shares.setdefault(k, {})
        for i in into.pop(k):
            entries: dict[Hashable, Any] = self.rows[i]
            flow = Expr("mul", (self._total(_listed(entries.pop(k))), reciprocal), None, free)
            shares[i] = share = Expr("step", (flow,), _UNNAMED, free)
            for j, weight in row.items():
                if j == i:
                    continue
                flow, terms = Expr("mul", (share, weight), None, free), entries.get(j)
                if type(terms) is list:
                    terms.append(flow)
                else:
                    entries[j], into[j][i] = [flow] if terms is None else [terms, flow], None
            if by_outflow and i != SOURCE and not is_zero(own):
                _add_term(self.own, i, Expr("mul", (share, own), None, free))
            elif not by_outflow and i in row:
                _add_term(self.own, i, Expr("mul", (MINUS_ONE, share, row[i]), None, free))

    def remove_all(self, unknowns: Collection[Hashable]) -> None:
        """Least fill-in first, and the states that start with probability last, as a paper would."""
        rank = {k: -position for position, k in enumerate(unknowns)}

        def entry(k: Hashable) -> tuple[bool, int, int, Hashable]:
            return k in self.system.source, len(self.rows[k]) * len(self.into[k]), rank[k], k

        heap = sorted(map(entry, rank))
        total = len(rank)
        while heap:
            popped = heapq.heappop(heap)
            k = popped[-1]
            if k in rank and popped == entry(k):
                neighbours = {*self.rows[k], *self.into[k]}
                self.remove(k)
                del rank[k]
                for other in neighbours & rank.keys():
                    heapq.heappush(heap, entry(other))
                progress.report("eliminating states", total - len(rank), total)

    def solve(self) -> None:
        with _collector_paused() if self._large else nullcontext():
            self.remove_all([k for k in self.rows if k != SOURCE])

    def value(self, k: Hashable) -> Expr:
        """An unknown of the solved system, by back-substitution."""
        values = self._values
        if not values:
            values = {SOURCE: ONE}
            for j, shares in reversed(self.shares.items()):
                if self._large:
                    values[j] = self._total([Expr("mul", (values[i], x), None, self._free) for i, x in shares.items()])
                else:
                    values[j] = self.named(add(*(self.spread(mul(x, values[i]), i, j) for i, x in shares.items())))
            self._values = values
        return values[k]

    def combination(self, weights: dict[Hashable, Expr]) -> Expr:
        """A weighted sum of unknowns, which remembers its system for the sake of the reduced ratio."""
        terms = [mul(weight, self.value(k)) for k, weight in weights.items()]
        total = self._total(terms) if self._large and len(terms) > 1 else add(*terms)
        return step(total, Label(origin=Functional(self.system, weights)))
