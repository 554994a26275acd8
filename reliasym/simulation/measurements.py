"""Which experiments measure a signal: at a time, added up, transformed, or in the long run."""

from __future__ import annotations

from typing import NamedTuple

from reliasym.errors import InputError, UnsupportedError
from reliasym.expr.arithmetic import add, div, is_zero, mul
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, ZERO, Expr, Symbol, symbol
from reliasym.model.process import Process
from reliasym.model.valuation import needs_size
from reliasym.simulation.system import System, as_float
from reliasym.simulation.walk import Experiment, Statistic


class Signal(NamedTuple):
    """A function of time: the probability of some states, or with `of_moves` the rate of some moves."""

    system: System
    members: frozenset[int]
    of_moves: bool = False

    def within(self, states: frozenset[int]) -> frozenset[int]:
        if self.of_moves:
            return frozenset(k for k in self.members if self.system.moves[k].source in states)
        return self.members & states


class Measurements:
    """What the shape of the system settles is given exactly; the rest as symbols for the means of statistics."""

    def __init__(self, process: Process) -> None:
        self.process = process
        self.systems: dict[tuple[int | None, bool], System] = {}
        self.symbols: dict[Statistic, Symbol] = {}
        self.probabilities: set[Expr] = set()

    def check_sizes(self) -> None:
        if axes := self.process.axes:
            raise needs_size("a simulation needs a fixed number of states", *(axis.top for axis in axes.values()))

    def system(self, start: int | None = None, before_failure: bool = False) -> System:
        if (start, before_failure) not in self.systems:
            self.check_sizes()
            process = self.process.with_absorbing_down_states() if before_failure else self.process
            self.systems[start, before_failure] = System(process, process.initial if start is None else {start: ONE})
        return self.systems[start, before_failure]

    def _mean(self, experiment: Experiment, kind: str, members: frozenset[int]) -> Expr:
        if not members:
            return ZERO
        if kind == "state" and members == experiment.system.states:
            return ONE
        fresh = Symbol(Name("mean", (str(len(self.symbols)),)), "statistic")
        return symbol(self.symbols.setdefault(Statistic(experiment, kind, members), fresh))

    def at(self, signal: Signal, t: Expr) -> Expr:
        system = signal.system
        if t == INFINITY:
            value = self._long_run(signal)
        else:
            experiment = Experiment(system, "time", _time(t))
            if signal.of_moves:
                _check_hazards(signal)
            value = self._mean(experiment, "flow" if signal.of_moves else "state", signal.within(system.states))
        if not signal.of_moves:
            self.probabilities.add(value)
        return value

    def total(self, signal: Signal, t: Expr, kind: str = "time") -> Expr:
        """The integral from 0 to t: the time in the states, or the number of moves."""
        system, kind = signal.system, "count" if signal.of_moves else kind
        if t != INFINITY:
            experiment = Experiment(system, "time", _time(t))
            return self._mean(experiment, kind, signal.within(system.states)) if experiment.value else ZERO
        if any(map(signal.within, system.closed_classes)):
            return INFINITY
        return self._mean(Experiment(system, "settling"), kind, signal.within(system.states))

    def transform(self, signal: Signal, s: Expr) -> Expr:
        """At an exponential time of rate s, a state has the probability s P*(s), and the moves made add up to f*(s)."""
        if is_zero(s):
            return self.total(signal, INFINITY)
        if s == INFINITY or as_float(s) <= 0:
            raise InputError("a transform can be simulated only at a finite s of 0 or more")
        experiment, members = Experiment(signal.system, "transform", as_float(s)), signal.within(signal.system.states)
        if signal.of_moves:
            return self._mean(experiment, "count", members)
        return div(self._mean(experiment, "state", members), s)

    def _long_run(self, signal: Signal) -> Expr:
        """Over the closed classes: the chance of ending in one, times the mean per cycle over the mean cycle."""
        system, classes = signal.system, signal.system.closed_classes
        whole = [] if signal.of_moves else [states for states in classes if states <= signal.members]

        def chance(*chosen: frozenset[int]) -> Expr:
            if len(chosen) == len(classes):
                return ONE
            return self._mean(Experiment(system, "settling"), "state", frozenset().union(*chosen))

        terms = [chance(*whole)]
        for position, states in enumerate(classes):
            if states not in whole and (members := signal.within(states)):
                cycle = Experiment(system, "cycle", position)
                reward = self._mean(cycle, "count" if signal.of_moves else "time", members)
                terms.append(mul(chance(states), div(reward, self._mean(cycle, "time", states))))
        return add(*terms)


def _time(t: Expr) -> float:
    if any(one.name.base in ("time", "signal") and one.kind == "variable" for one in t.free):
        raise UnsupportedError("under an integral or transform, only probabilities and entries at its own time will do")
    if (value := as_float(t)) < 0:
        raise InputError("a time is 0 or more")
    return value


def _check_hazards(signal: Signal) -> None:
    for move in (signal.system.moves[k] for k in signal.members):
        time = signal.system.timers.times[move.source]
        if move.kind == "completion" and time and not time.has_tame_hazard:
            raise UnsupportedError(
                f"the rate at which this {time.law} time ends cannot be simulated at one instant; "
                "ask for the number of entries, as in int(entries(P_1, u), u, 0, t), or for the long run"
            )
