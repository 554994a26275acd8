"""The part of a process that runs can reach, in numbers, checked to be a stochastic process."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from reliasym.errors import InputError, LimitError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import add, is_zero, sub
from reliasym.expr.nodes import ONE, Expr
from reliasym.model.process import Process, Vertex
from reliasym.numeric.evaluate import enclose
from reliasym.simulation.times import Floats, Integers, Time, Timers, time_of


class Move(NamedTuple):
    """An arc between vertices of the process. Its weight is a rate, or for a completion a probability."""

    source: int
    target: int
    kind: str
    weight: float


def as_float(value: Expr) -> float:
    if names := sorted(one.name.text() for one in value.free):
        raise InputError(f"a simulation needs a value for {', '.join(names)}; use a case, or --set {names[0]}=...")
    exact = value.data if value.op == "number" else enclose(value).middle
    if exact and not 1e-150 < abs(exact) < 1e150:
        raise LimitError("a simulation takes numbers between 1e-150 and 1e150 in size; change the units")
    return float(exact)


class System:
    """States keep their positions in the process. Those out of reach have no moves, so they need no values."""

    def __init__(self, process: Process, initial: Mapping[int, Expr]) -> None:
        self.names = [vertex.state.text() for vertex in process.vertices]
        self.size = len(self.names)
        self.initial = _initial(initial, self.size)
        self.moves, times = _explore(process, np.flatnonzero(self.initial).tolist())
        self.states = frozenset(times)
        self.timers = Timers([times.get(state) for state in range(self.size)])
        self.source = np.array([move.source for move in self.moves], np.intp)
        self.target = np.array([move.target for move in self.moves], np.intp)
        self.weight = np.array([move.weight for move in self.moves], float)
        self.completes = np.array([move.kind == "completion" for move in self.moves], bool)
        self.fresh = np.array([move.kind != "kept" or not times[move.source] for move in self.moves], bool)
        self.outflow = self.by_source(self.weight * ~self.completes)
        # One sorted table serves every choice: slot 2k holds the rate moves of state k, slot 2k + 1 its completions.
        slots = 2 * self.source + self.completes
        self._last = np.searchsorted(slots, np.arange(2 * self.size), "right") - 1
        groups = np.split(self.weight, np.flatnonzero(np.diff(slots)) + 1)
        self._thresholds = slots + np.concatenate([np.cumsum(group) / group.sum() for group in groups])

    def by_source(self, values: Floats) -> Floats:
        return np.bincount(self.source, values, self.size).astype(float)

    def choose(self, slots: Integers, uniform: Floats) -> Integers:
        return np.minimum(np.searchsorted(self._thresholds, slots + uniform, "right"), self._last[slots])

    @cached_property
    def stays(self) -> Floats:
        """For each state, about how long the stays are that make up its time: their mean, weighted by length."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.fmin(self.timers.moments(2) / self.timers.moments(1), 2 / self.outflow)

    @cached_property
    def closed_classes(self) -> list[frozenset[int]]:
        """The sets of states that a run can reach, moves freely within, and never leaves."""
        from scipy.sparse import coo_matrix
        from scipy.sparse.csgraph import connected_components

        for state, time in enumerate(self.timers.times):
            if time and time.may_never_end:
                raise UnsupportedError(
                    f"the time in {self.names[state]} ends only by chance, so runs have no sure end; "
                    "write that chance as a move to a state of its own, or ask for a finite time"
                )
        graph = coo_matrix((np.ones(len(self.moves)), (self.source, self.target)), (self.size, self.size))
        labels = connected_components(graph, connection="strong")[1]
        left = set(labels[self.source[labels[self.source] != labels[self.target]]])
        classes = defaultdict(set)
        for state in sorted(self.states):
            if labels[state] not in left:
                classes[labels[state]].add(state)
        return list(map(frozenset, classes.values()))


def _initial(initial: Mapping[int, Expr], size: int) -> Floats:
    chances = np.zeros(size)
    chances[list(initial)] = list(map(as_float, initial.values()))
    if as_float(sub(add(*initial.values()), ONE)) or chances.min() < 0:
        raise ModelError("the initial probabilities must be 0 or more and add up to 1 for a simulation; mend them")
    return chances


def _time(vertex: Vertex) -> Time | None:
    if vertex.timer is None:
        return None
    clock, parameters, _ = vertex.timer
    if clock.law is None:
        name = clock.name.text()
        raise InputError(f'a simulation needs a law for {name}; use a case, or --set "{name}=exponential(1)"')
    return time_of(clock.law, tuple(map(as_float, parameters)))


def _explore(process: Process, pending: list[int]) -> tuple[list[Move], dict[int, Time | None]]:
    """The moves that can happen, by source and with completions last, and the time of each state reached."""
    terms: dict[int, dict[tuple[int, str], list[Expr]]] = defaultdict(lambda: defaultdict(list))
    for arc in process.arcs:
        terms[arc.source][arc.target, arc.kind].append(arc.rate)
    moves: list[Move] = []
    times: dict[int, Time | None] = {}
    while pending:
        state = pending.pop()
        if state in times:
            continue
        vertex = process.vertices[state]
        times[state] = time = _time(vertex)
        for (target, kind), parts in terms[state].items():
            weight = as_float(add(*parts)) if time or kind != "completion" else 0
            if weight < 0:
                raise ModelError(
                    f"the flow from {vertex.state.text()} to {process.vertices[target].state.text()} is negative "
                    f"({weight:g}), so the equations are no stochastic process; mend the sign or the values"
                )
            if weight:
                moves.append(Move(state, target, kind, weight))
                pending.append(target)
        leak = process.leaks.get(state)
        if leak and (not is_zero(leak.rate) or (time and not is_zero(leak.completion))):
            as_float(add(leak.rate, leak.completion))  # values that are still to be given might balance it
            raise ModelError(
                f"probability is not conserved at {vertex.state.text()} (equation {vertex.equation.label}), so the "
                "equations are no stochastic process; mend them, or use eval, which solves them as they are"
            )
    return sorted(moves, key=lambda move: (move.source, move.kind == "completion")), times
