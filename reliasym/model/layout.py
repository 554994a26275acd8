"""Splits each family of states into end members and an interior, so that a model of symbolic size is finite."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from reliasym.errors import ModelError
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.model.axes import Axis, offset
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import Balance, State
from reliasym.model.linear import Span
from reliasym.model.valuation import needs_size
from reliasym.printing.text import to_text


class Layout:
    def __init__(self, found: Declarations) -> None:
        self.found = found
        self.axes: dict[Expr, Axis] = {}  # by the symbolic part of their last value
        self.slots: dict[Name, list[Axis | None]] = {}

    def _covered(self, state: State, spans: tuple[Span, ...]) -> Iterator[tuple[int, Symbol, int, Expr, Expr]]:
        """For each running index of a state: its slot, the index, what is added to it, and the members it reaches."""
        for slot, value in enumerate(state.indices):
            running = [span for span in spans if span[0] in value.free]
            if running:
                index, first, last = running[-1]
                shift = whole(sub(value, symbol(index)))
                if shift is None or any(one.kind == "index" for one in first.free | last.free):
                    raise needs_size(
                        f"the index of {state.text()} does not move in step with {index.name.text()}", first, last
                    )
                yield slot, index, shift, add(first, number(shift)), add(last, number(shift))

    def lay(
        self, listed: list[tuple[State, tuple[Span, ...]]], balances: list[tuple[Balance, tuple[Span, ...], Placed]]
    ) -> None:
        for state, spans in listed:
            slots = self.slots.setdefault(state.family, [None] * len(state.indices))
            for slot, index, _, first, last in self._covered(state, spans):
                (top, above), low = offset(last), whole(first)
                if low is None:
                    raise needs_size(f"the range of {state.text()} does not start at a number", first, last)
                axis = self.axes.setdefault(top, Axis(index, top, low, above, low, above))
                if slots[slot] not in (None, axis) or (slots[slot] is None and axis in slots):
                    raise needs_size(f"the indices of {state.text()} do not run independently", last)
                slots[slot] = axis
        if not self.axes:
            return
        for balance, spans, placed in balances:
            with self.found.at(placed):
                self._measure_moves(balance, spans)
        for state, spans in listed:
            self._bound_interior(state, spans, True)
        for balance, spans, placed in balances:
            with self.found.at(placed):
                self._bound_interior(balance.state, spans, True)
                for inflow in balance.inflows:
                    self._bound_interior(inflow.source, inflow.sums, False, spans)

    def _axis(self, state: State, slot: int, *ends: Expr) -> Axis:
        axis = self.slots[state.family][slot]
        if axis is None:
            raise needs_size(f"{state.text()} is used over a range that is not that of its family", *ends)
        return axis

    def _measure_moves(self, balance: Balance, spans: tuple[Span, ...]) -> None:
        own = {index: (slot, shift) for slot, index, shift, *_ in self._covered(balance.state, spans)}
        if len(own) < len(spans):
            spare = next(index.name.text() for index, *_ in spans if index not in own)
            raise ModelError(f"this gives {balance.state.text()} an equation for every {spare}; sum over {spare}")
        for inflow in balance.inflows:
            for slot, index, shift, first, last in self._covered(inflow.source, spans):
                axis, move = self._axis(inflow.source, slot, last), own[index][1] - shift
                if axis is not self._axis(balance.state, own[index][0], last) or abs(move) > 2:
                    raise needs_size("a chain in an index has a closed form only up to second order", first, last)
                axis.rising, axis.falling = max(axis.rising, move), max(axis.falling, -move)

    def _bound_interior(
        self, state: State, spans: tuple[Span, ...], padded: bool, outer: tuple[Span, ...] = ()
    ) -> None:
        for slot, _, _, first, last in self._covered(state, spans):
            self._axis(state, slot, last).include(first, last, padded)
        for axis, value in zip(self.slots.get(state.family, ()), state.indices, strict=False):
            if axis and not any(index in value.free for index, *_ in (*spans, *outer)):
                axis.exclude(value)

    def classes(self, state: State, spans: tuple[Span, ...]) -> Iterator[dict[Symbol, Expr]]:
        """Values of the running indices that make the state each of its end members, and the interior."""
        choices = [
            [(index, sub(one, number(shift))) for one in self._axis(state, slot, last).members(first, last)]
            for slot, index, shift, first, last in (self._covered(state, spans) if spans else ())
        ]
        return map(dict, itertools.product(*choices))

    @staticmethod
    def moved(state: State, values: dict[Symbol, Expr]) -> State:
        return State(state.family, tuple(substitute(index, values) for index in state.indices)) if values else state

    def specialised(self, balance: Balance, values: dict[Symbol, Expr]) -> Balance:
        """The balance of one class of members, with its sums over states split into classes too."""
        if not self.axes:
            return balance
        state, inflows = self.moved(balance.state, values), []
        for inflow in balance.inflows:
            if len({index for _, index, *_ in self._covered(inflow.source, inflow.sums)}) < len(inflow.sums):
                raise needs_size("a sum runs over an index that its state does not have", *(s[2] for s in inflow.sums))
            for summed in self.classes(inflow.source, inflow.sums):
                if any(self.free(state) & value.free for value in summed.values()):
                    raise needs_size(f"every member of a family feeds every member of {state.text()}", *summed.values())
                both = {**values, **summed}
                hazard = inflow.hazard and substitute(inflow.hazard, both)
                source, rate = self.moved(inflow.source, both), substitute(inflow.rate, both)
                inflows.append(inflow._replace(source=source, rate=rate, hazard=hazard, sums=()))
        hazard = balance.hazard and substitute(balance.hazard, values)
        return balance._replace(
            state=state, inflows=inflows, outflow=substitute(balance.outflow, values), hazard=hazard
        )

    @staticmethod
    def free(state: State) -> frozenset[Symbol]:
        return frozenset(one for index in state.indices for one in index.free if one.kind == "index")

    def shown(self, state: State) -> str:
        ranges = [
            f"{a.index.name.text()} = {a.first}..{to_text(a.last)}"
            for a in self.axes.values()
            if a.index in self.free(state)
        ]
        return state.text() + (f" for {', '.join(ranges)}" if ranges else "")
