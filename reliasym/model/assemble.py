"""Puts the equations together into a process, checking that they cover every state exactly once."""

from __future__ import annotations

from collections.abc import Iterator

from reliasym import limits, progress
from reliasym.errors import InputError, LimitError, ModelError
from reliasym.expr.arithmetic import add, factors_of, is_zero, sub, whole
from reliasym.expr.modular import ZeroTest
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Range
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import Balance, EquationScope, Inflow, State
from reliasym.model.layout import Layout
from reliasym.model.linear import Span
from reliasym.model.process import Arc, Process, Vertex
from reliasym.model.ranges import ranges_of
from reliasym.model.settings import ABSORBING, Settings
from reliasym.model.valuation import Local, Timer, needs_size

_SECTION = {"ordinary": "equation", "aged": "equation", "boundary": "boundary condition", "initial": "initial value"}


def assemble(found: Declarations, settings: Settings) -> Process:
    process = _Assembly(found, settings).process()
    return process.with_absorbing_down_states() if ABSORBING in settings else process


def _is_default(balance: Balance) -> bool:
    """P_m(0) = 0 for a whole family says what holds of every member that is given no other value."""
    return balance.kind == "initial" and is_zero(balance.outflow)


class _Assembly:
    def __init__(self, found: Declarations, settings: Settings) -> None:
        self.found, self.scope = found, EquationScope(found, settings)
        self.layout = Layout(found)
        self.up: dict[State, bool] = {}
        self._vanishes = ZeroTest()
        self.given: dict[tuple[str, State], tuple[Balance, Placed]] = {}

    def process(self) -> Process:
        self._check_diagram_weights()
        listed = [(group, list(self._listed(group.members))) for group in self.found.states]
        balances = []
        for done, placed in enumerate(self.found.equations):
            progress.report("reading equations", done, len(self.found.equations))
            with self.found.at(placed):
                for local, spans in self._instances(placed):
                    said = self.scope.balances(placed.statement.tree, local)
                    balances += [(one, spans, placed) for one in said if not (local and _is_default(one))]
        self.layout.lay([item for _, items in listed for item in items], balances)
        for group, items in listed:
            with self.found.at(group.members):
                for state in (
                    self.layout.moved(s, values) for s, spans in items for values in self.layout.classes(s, spans)
                ):
                    if state in self.up:
                        raise ModelError(f"{self.layout.shown(state)} is listed twice; list every state once")
                    self.up[state] = group.up
        for balance, spans, placed in balances:
            with self.found.at(placed):
                for values in self.layout.classes(balance.state, spans):
                    self._register(self.layout.specialised(balance, values), placed)
        return self._connected()

    def _check_diagram_weights(self) -> None:
        for arc in self.found.diagram.arcs if self.found.diagram else ():
            weight = self.scope.placed(arc.weight)
            if weight.op == "number" and (weight.data < 0 or (arc.after and weight.data > 1)):
                wanted = "a probability is from 0 to 1" if arc.after else "a rate is 0 or more"
                place = self.found.source.place(*arc.weight.keys)
                raise InputError(f"this is {weight.data}, but {wanted}", arc.weight.statement.text, place=place)

    def _listed(self, placed: Placed) -> Iterator[tuple[State, tuple[Span, ...]]]:
        tree = placed.statement.tree
        with self.found.at(placed):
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

    def _check_listed(self, state: State) -> None:
        if state not in self.up:
            raise ModelError(
                f"{self.layout.shown(state)} is not among the states; check the range, or list it under [states]"
            )

    def _register(self, balance: Balance, placed: Placed) -> None:
        self._check_listed(balance.state)
        section = _SECTION[balance.kind]
        if (section, balance.state) in self.given:
            other = self.given[section, balance.state][1].label
            raise ModelError(
                f"{self.layout.shown(balance.state)} already has its {section} in {other}; give it exactly one"
            )
        self.given[section, balance.state] = balance, placed

    def _timer(self, hazard: Expr | None) -> Timer | None:
        return self.scope.valuation.timer(hazard.data.distribution, hazard.args) if hazard else None

    def _vertex(self, state: State) -> Vertex:
        with self.found.source.at("states"):
            if ("equation", state) not in self.given:
                raise ModelError(f"{self.layout.shown(state)} has no equation; add one, or widen a range to cover it")
        balance, placed = self.given["equation", state]
        bounded = ("boundary condition", state) in self.given
        with self.found.at(self.given["boundary condition", state][1] if bounded else placed):
            if balance.age and not bounded:
                raise ModelError(
                    f"{self.layout.shown(state)} has no boundary condition; give {state.text()}(0,t) under [boundary]"
                )
            if bounded and not balance.age:
                raise ModelError(f"{state.text()} has no age in its equation, so it takes no boundary condition")
            timer = self._timer(balance.hazard)
        return Vertex(state, self.up[state], balance.outflow, timer, self.layout.free(state), placed, balance.age)

    def _connected(self) -> Process:
        process = Process(list(map(self._vertex, self.up)), [], {}, {a.index: a for a in self.layout.axes.values()})
        for (section, state), (balance, placed) in self.given.items():
            with self.found.at(placed):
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
        for axis, value in zip(self.layout.slots.get(source.family, ()), source.indices, strict=False):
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
        return inflow._replace(source=self.layout.moved(inflow.source, values), hazard=hazard)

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
