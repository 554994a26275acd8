"""The Laplace transform of a process, as a linear system.

An ordinary state has one unknown, its transform. A state whose law is a run of exponential stages has one per stage. A
state with any other law has one, the rate at which ages start in it, from which `ages` gives the rest.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from reliasym import limits
from reliasym.algebra.system import System
from reliasym.errors import LimitError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, is_zero, mul, sub
from reliasym.expr.nodes import ONE, ZERO, Expr, Symbol
from reliasym.laplace.ages import SharedAges
from reliasym.laws.catalogue import Branch, branches
from reliasym.model.process import Arc, Process
from reliasym.model.valuation import needs_size

Weights = list[tuple[int, Expr]]


class Gate(NamedTuple):
    """Where flow along a chain enters `spine`: from a neighbouring member, or through a port from an end member."""

    spine: int
    axis: Symbol
    shift: int
    port: int | None


@dataclass(eq=False)
class Network:
    """Unknowns are numbers. A state's probability is the sum of its `occupancy` weights times their unknowns."""

    process: Process
    system: System = field(default_factory=lambda: System(leak={}))
    owner: list[int] = field(default_factory=list)  # the vertex of each unknown
    entry: dict[int, Weights] = field(default_factory=dict)
    occupancy: dict[int, Weights] = field(default_factory=lambda: defaultdict(list))
    completion: dict[int, Weights] = field(default_factory=lambda: defaultdict(list))
    markov: bool = True

    def free(self, unknown: Hashable) -> frozenset[Symbol]:
        if isinstance(unknown, Gate):
            return self.free(unknown.spine) - ({unknown.axis} if unknown.port is not None else set())
        return self.process.vertices[self.owner[unknown]].free if isinstance(unknown, int) else frozenset()


def transformed(process: Process, s: Expr, before_failure: bool = False) -> Network:
    """With `before_failure`, flow into a down state is lost."""
    return _Builder(process, s, process.reachable(through_down=not before_failure)).network()


class _Builder:
    def __init__(self, process: Process, s: Expr, live: list[int]) -> None:
        self.process, self.s, self.live = process, s, live
        self.built = Network(process)
        self.stages: dict[int, list[int]] = {}
        self.flows: dict[int, dict[Hashable, list[Expr]]] = defaultdict(lambda: defaultdict(list))
        self.leaks: dict[int, list[Expr]] = defaultdict(list)

    def network(self) -> Network:
        process, built, live = self.process, self.built, set(self.live)
        entered = {*process.initial, *(arc.target for arc in process.arcs if arc.kind != "kept" and arc.source in live)}
        entered |= {k for arc in process.arcs if arc.shift for k in process.beyond(arc.target, arc.axis, arc.shift)}
        ages = SharedAges(process, live)
        for k in self.live:
            timer = process.vertices[k].timer
            stages = branches(timer.clock.law, timer.parameters) if timer else [Branch(ONE, 1, ZERO)]
            if stages:
                self._add_stages(k, stages)
            elif k in entered:
                self._add_general(k, ages)
        for arc in process.arcs:
            if arc.source in live:
                self._add_arc(arc, arc.target in live)
        for k in self.live:
            leak = process.leaks.get(k)
            self._lose(k, built.occupancy, add(self.s, leak.rate) if leak else self.s)
            self._lose(k, built.completion, leak.completion if leak else ZERO)
            for unknown, share in built.entry[k] if k in process.initial else ():
                built.system.source[unknown] = mul(share, process.initial[k])
        return self._finished()

    def _unknown(self, vertex: int, diagonal: Expr) -> int:
        if len(self.built.owner) >= limits.STATES:
            raise LimitError(f"with its laws written as stages, a model may have {limits.STATES:,} states at most")
        self.built.owner.append(vertex)
        self.built.system.diagonal[len(self.built.owner) - 1] = diagonal
        return len(self.built.owner) - 1

    def _add_stages(self, k: int, law: list[Branch]) -> None:
        built, outflow = self.built, self.process.vertices[k].outflow
        built.entry[k], self.stages[k] = [], []
        for probability, count, rate in (branch for branch in law if not is_zero(branch.probability)):
            run = [self._unknown(k, add(self.s, outflow, rate)) for _ in range(count)]
            for here, following in zip(run, run[1:], strict=False):
                self.flows[here][following].append(rate)
            built.entry[k].append((run[0], probability))
            built.completion[k] += [] if is_zero(rate) else [(run[-1], rate)]
            self.stages[k] += run
        built.occupancy[k] = [(unknown, ONE) for unknown in self.stages[k]]

    def _add_general(self, k: int, ages: SharedAges) -> None:
        process, built, unknown = self.process, self.built, self._unknown(k, ONE)
        timer, own = process.vertices[k].timer, process.vertices[k].free
        assert timer is not None
        built.entry[k], built.markov = [(unknown, ONE)], False
        for j, paths in ages.paths(k).items():
            for weights, extra in ((built.occupancy, [ZERO]), (built.completion, [])):
                terms = []
                for path, weight in paths.items():
                    points = [add(self.s, rate) for rate in path.rates()]
                    term = mul(weight, clocks.transform(timer.clock, timer.parameters, *extra, *points))
                    terms.append(process.summed(term, path.passed - own - process.vertices[j].free))
                weights[j].append((unknown, add(*terms)))

    def _lose(self, k: int, weights: dict[int, Weights], rate: Expr) -> None:
        for unknown, weight in () if is_zero(rate) else weights[k]:
            spare = self.process.vertices[k].free - self.built.free(unknown)
            self.leaks[unknown].append(self.process.summed(mul(weight, rate), spare))

    def _add_arc(self, arc: Arc, arrives: bool) -> None:
        built, process = self.built, self.process
        weights = built.completion if arc.kind == "completion" else built.occupancy
        if not arrives:
            self._lose(arc.source, weights, process.spread(arc))
            return
        if arc.kind == "kept":  # for a general law, the paths have taken it in
            stages = zip(self.stages.get(arc.source, ()), self.stages.get(arc.target, ()), strict=True)
            routes = [(here, there, ONE) for here, there in stages]
        else:
            routes = [(u, v, mul(w, p)) for u, w in weights[arc.source] for v, p in built.entry[arc.target]]
        passed = process.vertices[arc.source].free
        for source, unknown, weight in routes:
            target = Gate(unknown, arc.axis, arc.shift, arc.port) if arc.axis else unknown
            flow = mul(weight, arc.rate)
            if process.axes:
                if (built.free(source) & built.free(target)) - passed:
                    raise needs_size("flow passes from one member of a family to every other", *self._tops())
                flow = process.summed(flow, passed - built.free(source) - built.free(target))
            self.flows[source][target].append(flow)

    def _tops(self) -> list[Expr]:
        return [axis.top for axis in self.process.axes.values()]

    def _finished(self) -> Network:
        system = self.built.system
        assert system.leak is not None
        for unknown in range(len(self.built.owner)):
            totals = ((target, add(*flows)) for target, flows in self.flows[unknown].items())
            row = {target: total for target, total in totals if not is_zero(total)}
            if unknown in row:
                system.diagonal[unknown] = sub(system.diagonal[unknown], row.pop(unknown))
            system.arcs[unknown], system.leak[unknown] = row, add(*self.leaks[unknown])
        return self.built
