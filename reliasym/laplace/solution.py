"""Transforms of linear combinations of a process's probabilities and flows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import NamedTuple

from reliasym.algebra.eliminate import Elimination
from reliasym.expr.arithmetic import add, mul
from reliasym.expr.nodes import ZERO, Expr, S, Symbol, step
from reliasym.expr.transient import Chain
from reliasym.laplace.families import FamilyElimination
from reliasym.laplace.network import Network, transformed
from reliasym.model.process import Process


class Reward(NamedTuple):
    """A weight on the probability of a state, or on the rate at which its general time ends."""

    vertex: int
    weight: Expr
    on_completion: bool = False


class Solution:
    def __init__(self, process: Process, s: Expr = S, before_failure: bool = False, by_outflow: bool = True) -> None:
        self.process, self.by_outflow = process, by_outflow
        self.network: Network = transformed(process, s, before_failure)

    @cached_property
    def elimination(self) -> Elimination:
        if self.process.axes:
            solver: Elimination = FamilyElimination(self.network, self.by_outflow)
        else:
            solver = Elimination(self.network.system, self.by_outflow)
        solver.solve()
        return solver

    def _parts(self, reward: Reward) -> list[tuple[int, Expr]]:
        weights = self.network.completion if reward.on_completion else self.network.occupancy
        return [(unknown, mul(reward.weight, weight)) for unknown, weight in weights.get(reward.vertex, ())]

    def _weights(self, rewards: Iterable[Reward]) -> dict[Hashable, Expr]:
        parts: dict[Hashable, list[Expr]] = defaultdict(list)
        for reward in rewards:
            for unknown, weight in self._parts(reward):
                parts[unknown].append(weight)
        return {unknown: add(*weights) for unknown, weights in parts.items()}

    def transform(self, rewards: Iterable[Reward], free: frozenset[Symbol] = frozenset()) -> Expr:
        """The total, summed over all members of each family but for the indices left `free`."""
        if not self.process.axes:
            return self.elimination.combination(self._weights(rewards))
        terms = []
        for reward in rewards:
            for unknown, weight in self._parts(reward):
                running = self.network.free(unknown) | self.process.vertices[reward.vertex].free
                terms.append(self.process.summed(mul(weight, self.elimination.value(unknown)), running - free))
        return step(add(*terms))

    def chain(self, rewards: Iterable[Reward]) -> Chain | None:
        """The same total as a function of time, from a solution at s = 0, if the process is a finite Markov chain."""
        system, weights = self.network.system, self._weights(rewards)
        if self.process.axes or not self.network.markov or system.leak is None or not system.diagonal:
            return None
        size = range(len(system.diagonal))
        rates = {(i, j): rate for i in size for j, rate in system.arcs[i].items() if isinstance(j, int)}
        start, reward, loss = (tuple(part.get(k, ZERO) for k in size) for part in (system.source, weights, system.leak))
        return Chain(start, reward, loss, rates)
