"""A model as a graph: its states, and the flows of probability between them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from reliasym.expr.arithmetic import add, is_zero, neg
from reliasym.expr.modular import ZeroTest
from reliasym.expr.nodes import ONE, ZERO, Expr, Symbol, number
from reliasym.expr.walk import summation
from reliasym.graphs import reached
from reliasym.model.axes import Axis
from reliasym.model.declarations import Placed
from reliasym.model.equations import State
from reliasym.model.valuation import Timer


class Vertex(NamedTuple):
    """A state, or with `free` indices all the interior members of a family."""

    state: State
    up: bool
    outflow: Expr  # the constant rate of leaving, as its own equation has it
    timer: Timer | None
    free: frozenset[Symbol]
    equation: Placed
    age: str = ""


class Arc(NamedTuple):
    """Vertices are given by position. An index that both have is the same in both, but for `shift`."""

    source: int
    target: int
    rate: Expr  # for a completion, its probability
    kind: str  # "rate", "kept" or "completion"
    axis: Symbol | None = None
    shift: int = 0  # the target's index on `axis`, less the source's
    port: int | None = None  # the arc leads from an end member into this place of the interior; see `Axis.at`


class Leak(NamedTuple):
    """What leaves a state and arrives nowhere; negative where more arrives than leaves."""

    rate: Expr
    completion: Expr


@dataclass(eq=False)
class Process:
    vertices: list[Vertex]
    arcs: list[Arc]
    initial: dict[int, Expr]
    axes: dict[Symbol, Axis] = field(default_factory=dict)

    @cached_property
    def position(self) -> dict[State, int]:
        return {vertex.state: k for k, vertex in enumerate(self.vertices)}

    def summed(self, value: Expr, indices: Collection[Symbol]) -> Expr:
        """The sum over the interior of each of these indices."""
        for index, axis in self.axes.items() if indices else ():
            if index in indices:
                value = summation(value, index, number(axis.first), axis.last)
        return value

    def spread(self, arc: Arc) -> Expr:
        """The rate of an arc into all the members that it reaches from one source."""
        if not self.axes:
            return arc.rate
        reached = self.vertices[arc.target].free - self.vertices[arc.source].free
        return self.summed(arc.rate, reached - {arc.axis})

    @cached_property
    def leaks(self) -> dict[int, Leak]:
        """The states at which probability is not conserved."""
        rates = [[neg(vertex.outflow)] for vertex in self.vertices]
        completions = [[neg(ONE)] if vertex.timer else [] for vertex in self.vertices]
        for arc in self.arcs:
            (completions if arc.kind == "completion" else rates)[arc.source].append(self.spread(arc))
        vanishes, leaks = ZeroTest(), {}
        for k, parts in enumerate(zip(rates, completions, strict=True)):
            leak = Leak(*(ZERO if vanishes(total := add(*terms)) else add(ZERO, neg(total)) for terms in parts))
            if not all(map(is_zero, leak)):
                leaks[k] = leak
        return leaks

    def with_absorbing_down_states(self) -> Process:
        vertices = [v if v.up else v._replace(outflow=ZERO, timer=None, age="") for v in self.vertices]
        arcs = [
            arc._replace(kind="rate") if arc.kind == "kept" and not vertices[arc.target].up else arc
            for arc in self.arcs
            if vertices[arc.source].up
        ]
        return replace(self, vertices=vertices, arcs=arcs)

    def reachable(self, through_down: bool = True) -> list[int]:
        """The vertices that can hold probability, or those that can before the first failure."""
        targets: list[list[int]] = [[] for _ in self.vertices]
        for arc in self.arcs:
            targets[arc.source].append(arc.target)
            if arc.shift:
                targets[arc.source] += self.beyond(arc.target, arc.axis, arc.shift)
        live = [through_down or vertex.up for vertex in self.vertices]
        return sorted(k for k in reached(self.initial, lambda k: targets[k] if live[k] else ()) if live[k])

    def beyond(self, vertex: int, index: Symbol | None, shift: int) -> list[int]:
        """The end members that a shift carries the interior's outermost members to, nearest first."""
        assert index is not None
        axis, (family, indices) = self.axes[index], self.vertices[vertex].state
        ends = [add(axis.at(-1 if shift > 0 else 0), number(k if shift > 0 else -k)) for k in range(1, abs(shift) + 1)]
        return [self.position[State(family, tuple(end if index in i.free else i for i in indices))] for end in ends]
