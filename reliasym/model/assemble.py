"""Puts the equations together into a process, checking that they cover every state exactly once."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from reliasym import limits, progress
from reliasym.errors import InputError, LimitError, ModelError
from reliasym.expr.arithmetic import add, factors_of, is_zero, sub, whole
from reliasym.expr.modular import ZeroTest
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Range
from reliasym.model.axes import Axis, offset
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import Balance, EquationScope, Inflow, State
from reliasym.model.linear import Span
from reliasym.model.process import Arc, Process, Vertex
from reliasym.model.ranges import ranges_of
from reliasym.model.settings import ABSORBING, Settings
from reliasym.model.valuation import Local, Timer, needs_size
from reliasym.printing.text import to_text

_SECTION = {"ordinary": "equation", "aged": "equation", "boundary": "boundary condition", "initial": "initial value"}


def assemble(found: Declarations, settings: Settings) -> Process:
    process = _Assembly(found, settings).process()
    return process.with_absorbing_down_states() if ABSORBING in settings else process


class _Assembly:
    def __init__(self, found: Declarations, settings: Settings) -> None:
        self.found, self.scope = found, EquationScope(found, settings)
        self.axes: dict[Expr, Axis] = {}  # by the symbolic part of their last value
        self.slots: dict[Name, list[Axis | None]] = {}
        self.up: dict[State, bool] = {}
        self._vanishes = ZeroTest()
        self.given: dict[tuple[str, State], tuple[Balance, Placed]] = {}

    def process(self) -> Process:
        self._check_diagram_weights()
        listed = [(group, list(self._listed(group.members))) for group in self.found.states]
        balances = []
        for done, placed in enumerate(self.found.equations):
            progress.report("reading equations", done, len(self.found.equations))
            with self._at(placed):
                for local, spans in self._instances(placed):
                    balances += [(one, spans, placed) for one in self.scope.balances(placed.statement.tree, local)]
        self._lay_axes([item for _, items in listed for item in items], balances)
        for group, items in listed:
            with self._at(group.members):
                for state in (self._moved(s, values) for s, spans in items for values in self._classes(s, spans)):
                    if state in self.up:
                        raise ModelError(f"{self._shown(state)} is listed twice; list every state once")
                    self.up[state] = group.up
        for balance, spans, placed in balances:
            with self._at(placed):
                for values in self._classes(balance.state, spans):
                    self._register(self._specialised(balance, values), placed)
        return self._connected()

    def _at(self, placed: Placed):  # type: ignore[no-untyped-def]
        return self.found.source.at(*placed.keys, formula=placed.statement.text)

    def _check_diagram_weights(self) -> None:
        for arc in self.found.diagram.arcs if self.found.diagram else ():
            weight = self.scope.placed(arc.weight)
            if weight.op == "number" and (weight.data < 0 or (arc.after and weight.data > 1)):
                wanted = "a probability is from 0 to 1" if arc.after else "a rate is 0 or more"
                place = self.found.source.place(*arc.weight.keys)
                raise InputError(f"this is {weight.data}, but {wanted}", arc.weight.statement.text, place=place)

    def _listed(self, placed: Placed) -> Iterator[tuple[State, tuple[Span, ...]]]:
        tree = placed.statement.tree
        with self._at(placed):
            for local, spans in self._instances(placed):
                yield State(tree.value.entry.name, self.scope.indices(tree, local)), spans

    def _instances(self, placed: Placed) -> Iterator[tuple[Local, tuple[Span, ...]]]:
        """The values of a statement's indices: each number where a range has a length, a symbol otherwise."""
        ranges = ranges_of(self.found, placed.statement)
        return self._expand(ranges, {}, (), 1) if ranges else iter([({}, ())])

    def _expand(
        self, ranges: list[tuple[Name, Range | None]], local: Local, spans: tuple[Span, ...], copies: int
    ) -> Iterator[tuple[Local, tuple[Span, ...]]]:
        if not ranges:
            yield local, spans
            return
        name = ranges[0][0]
        first, last = self.scope.range_ends(*ranges[0], local)
        count = whole(add(sub(last, first), ONE))
        if count is None:
            index = self.scope.valuation.index(name.base)
            yield from self._expand(ranges[1:], {**local, name: symbol(index)}, (*spans, (index, first, last)), copies)
            return
        if count * copies > limits.STATES:
            raise LimitError(
                f"a model may have {limits.STATES:,} states at most; leave its sizes symbolic or lower them"
            )
        for k in range(count):
            yield from self._expand(ranges[1:], {**local, name: add(first, number(k))}, spans, copies * count)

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

    def _lay_axes(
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
            with self._at(placed):
                self._measure_moves(balance, spans)
        for state, spans in listed:
            self._bound_interior(state, spans, True)
        for balance, spans, placed in balances:
            with self._at(placed):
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

    def _classes(self, state: State, spans: tuple[Span, ...]) -> Iterator[dict[Symbol, Expr]]:
        """Values of the running indices that make the state each of its end members, and the interior."""
        choices = [
            [(index, sub(one, number(shift))) for one in self._axis(state, slot, last).members(first, last)]
            for slot, index, shift, first, last in (self._covered(state, spans) if spans else ())
        ]
        return map(dict, itertools.product(*choices))

    @staticmethod
    def _moved(state: State, values: dict[Symbol, Expr]) -> State:
        return State(state.family, tuple(substitute(index, values) for index in state.indices)) if values else state

    def _specialised(self, balance: Balance, values: dict[Symbol, Expr]) -> Balance:
        """The balance of one class of members, with its sums over states split into classes too."""
        if not self.axes:
            return balance
        state, inflows = self._moved(balance.state, values), []
        for inflow in balance.inflows:
            if len({index for _, index, *_ in self._covered(inflow.source, inflow.sums)}) < len(inflow.sums):
                raise needs_size("a sum runs over an index that its state does not have", *(s[2] for s in inflow.sums))
            for summed in self._classes(inflow.source, inflow.sums):
                if any(self._free(state) & value.free for value in summed.values()):
                    raise needs_size(f"every member of a family feeds every member of {state.text()}", *summed.values())
                both = {**values, **summed}
                hazard = inflow.hazard and substitute(inflow.hazard, both)
                source, rate = self._moved(inflow.source, both), substitute(inflow.rate, both)
                inflows.append(inflow._replace(source=source, rate=rate, hazard=hazard, sums=()))
        hazard = balance.hazard and substitute(balance.hazard, values)
        return balance._replace(
            state=state, inflows=inflows, outflow=substitute(balance.outflow, values), hazard=hazard
        )

    @staticmethod
    def _free(state: State) -> frozenset[Symbol]:
        return frozenset(one for index in state.indices for one in index.free if one.kind == "index")

    def _shown(self, state: State) -> str:
        ranges = [
            f"{a.index.name.text()} = {a.first}..{to_text(a.last)}"
            for a in self.axes.values()
            if a.index in self._free(state)
        ]
        return state.text() + (f" for {', '.join(ranges)}" if ranges else "")

    def _check_listed(self, state: State) -> None:
        if state not in self.up:
            raise ModelError(
                f"{self._shown(state)} is not among the states; check the range, or list it under [states]"
            )

    def _register(self, balance: Balance, placed: Placed) -> None:
        self._check_listed(balance.state)
        section = _SECTION[balance.kind]
        if (section, balance.state) in self.given:
            other = self.given[section, balance.state][1].label
            raise ModelError(f"{self._shown(balance.state)} already has its {section} in {other}; give it exactly one")
        self.given[section, balance.state] = balance, placed

    def _timer(self, hazard: Expr | None) -> Timer | None:
        return hazard and self.scope.valuation.timer(hazard.data.distribution, hazard.args)

    def _vertex(self, state: State) -> Vertex:
        with self.found.source.at("states"):
            if ("equation", state) not in self.given:
                raise ModelError(f"{self._shown(state)} has no equation; add one, or widen a range to cover it")
        balance, placed = self.given["equation", state]
        bounded = ("boundary condition", state) in self.given
        with self._at(self.given["boundary condition", state][1] if bounded else placed):
            if balance.age and not bounded:
                raise ModelError(
                    f"{self._shown(state)} has no boundary condition; give {state.text()}(0,t) under [boundary]"
                )
            if bounded and not balance.age:
                raise ModelError(f"{state.text()} has no age in its equation, so it takes no boundary condition")
            timer = self._timer(balance.hazard)
        return Vertex(state, self.up[state], balance.outflow, timer, self._free(state), placed, balance.age)

    def _connected(self) -> Process:
        process = Process(list(map(self._vertex, self.up)), [], {}, {a.index: a for a in self.axes.values()})
        for (section, state), (balance, placed) in self.given.items():
            with self._at(placed):
                target = process.position[state]
                for inflow in balance.inflows:
                    process.arcs += self._arcs(process, inflow, target)
                if section == "initial value" and not is_zero(value := balance.outflow):
                    if value.op == "number" and not 0 <= value.data <= 1:
                        raise InputError("an initial probability is from 0 to 1")
                    process.initial[target] = value
        if not process.initial:
            message = "no state holds probability at t = 0; give one under [initial], such as P_0(0) = 1"
            raise ModelError(message, place=self.found.source.place("initial"))
        return process

    def _is_nil(self, rate: Expr) -> bool:
        """An arc of rate 0 in disguise would join states that never meet."""
        plain = all(factor.op in ("number", "symbol", "member") for factor in factors_of(rate))
        return is_zero(rate) if plain else self._vanishes(rate)

    def _arcs(self, process: Process, inflow: Inflow, target: int) -> Iterator[Arc]:
        source = inflow.source
        if self._is_nil(inflow.rate):
            return
        moves = []
        for axis, value in zip(self.slots.get(source.family, ()), source.indices, strict=False):
            if axis and axis.inside(value):
                return  # the interior's own move carries this flow across to the end member
            if axis and axis.index in value.free and (shift := whole(sub(symbol(axis.index), value))):
                moves.append((axis, shift))
        if not moves:
            yield self._arc(process, inflow, target)
            return
        axis, shift = moves[0]
        if len(moves) > 1 or axis.index in inflow.rate.free:
            raise needs_size(
                "a chain has a closed form only in one index, with rates that do not depend on it", axis.top
            )
        back = {axis.index: add(symbol(axis.index), number(shift))}
        yield self._arc(process, self._inflow_at(inflow, back), target)._replace(axis=axis.index, shift=shift)
        for port in range(shift) if shift > 0 else range(shift, 0):
            entering = self._inflow_at(inflow, {axis.index: axis.at(port)})
            yield self._arc(process, entering, target)._replace(axis=axis.index, port=port)

    def _inflow_at(self, inflow: Inflow, values: dict[Symbol, Expr]) -> Inflow:
        hazard = inflow.hazard and substitute(inflow.hazard, values)
        return inflow._replace(source=self._moved(inflow.source, values), hazard=hazard)

    def _arc(self, process: Process, inflow: Inflow, target: int) -> Arc:
        self._check_listed(inflow.source)
        source = process.position[inflow.source]
        origin, destination = process.vertices[source], process.vertices[target]
        if inflow.aged and not origin.age:
            raise ModelError(
                f"{origin.state.text()} has no age in its own equation, so write it as a function of t alone"
            )
        if inflow.kind == "completion" and self._timer(inflow.hazard) != origin.timer:
            own = origin.timer.clock.hazard.text() if origin.timer and origin.timer.clock.hazard else "no hazard"
            raise ModelError(
                f"{origin.state.text()} is integrated against another hazard than its own; its equation has {own}"
            )
        if inflow.kind == "kept" and origin.timer != destination.timer:
            raise ModelError(
                f"{origin.state.text()} and {destination.state.text()} share an age, so they need the same hazard"
            )
        return Arc(source, target, inflow.rate, inflow.kind)
