"""The built-in functions of time of a process, each as its transform and, for a Markov chain, its matrix."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from reliasym.algebra.eliminate import Singular
from reliasym.algebra.series import Expander, limit, moments
from reliasym.errors import InputError, UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, is_zero, mul, neg, power, sub
from reliasym.expr.nodes import ONE, ZERO, Expr, S, Symbol, T, number
from reliasym.expr.transient import inverse
from reliasym.laplace.ages import SharedAges
from reliasym.laplace.solution import Reward, Solution
from reliasym.laws.write import divided_difference
from reliasym.model.equations import State
from reliasym.model.process import Arc, Process


@dataclass(frozen=True)
class Signal:
    """A total of rewards, integrated `integrals` times, plus a constant."""

    rewards: tuple[Reward, ...]
    before_failure: bool = False
    integrals: int = 0
    constant: Expr = ZERO
    free: frozenset[Symbol] = frozenset()


class Signals:
    def __init__(self, process: Process, by_outflow: bool = True) -> None:
        self.process, self.by_outflow = process, by_outflow
        self._solutions: dict[tuple[Expr, bool], Solution] = {}
        self._starts: dict[State, Signals] = {}
        self._transforms: dict[Signal, Expr] = {}
        self._final: dict[Expr, tuple[dict[Fraction, Expr], list[Expr]] | None] = {}  # by each of the transforms
        self._expander = Expander(S)

    def started_in(self, state: State) -> Signals:
        """The signals of the same process from another start, at age 0."""
        if state not in self.process.position:
            raise InputError(f"{state.text()} is not one single state of the model; name one, and set any sizes")
        if state not in self._starts:
            started = replace(self.process, initial={self.process.position[state]: ONE})
            self._starts[state] = Signals(started, self.by_outflow)
        return self._starts[state]

    def solution(self, before_failure: bool = False, s: Expr = S) -> Solution:
        if (s, before_failure) not in self._solutions:
            self._solutions[s, before_failure] = Solution(self.process, s, before_failure, self.by_outflow)
        return self._solutions[s, before_failure]

    def transform(self, signal: Signal) -> Expr:
        if signal not in self._transforms:
            total = self.solution(signal.before_failure).transform(signal.rewards, signal.free)
            self._transforms[signal] = add(div(total, power(S, number(signal.integrals))), div(signal.constant, S))
            self._final.setdefault(self._transforms[signal])
        return self._transforms[signal]

    def final_series(self, image: Expr, divisors: list[Expr]) -> dict[Fraction, Expr] | None:
        """The Laurent series of s F(s), if F is the transform of one of these signals; see `Expander.laurent`."""
        if image not in self._final:
            return None
        known = self._final[image]
        if known is None:
            own: list[Expr] = []
            known = self._final[image] = self._expander.laurent(mul(S, image), 0, own), own
        divisors += known[1]
        return known[0]

    def in_time(self, signal: Signal, with_chain: bool = True) -> Expr:
        if with_chain and not self.process.axes and self.solution(signal.before_failure).network.markov:
            chain = self.solution(signal.before_failure, ZERO).chain(signal.rewards)
            if chain is not None:
                varying = self.transform(Signal(signal.rewards, signal.before_failure, signal.integrals))
                return add(signal.constant, inverse(varying, T, chain._replace(integrals=signal.integrals).node()))
        return inverse(self.transform(signal), T)

    def _states(self, up: bool) -> tuple[Reward, ...]:
        return tuple(Reward(k, ONE) for k, vertex in enumerate(self.process.vertices) if vertex.up == up)

    def _flows(self, arcs: Iterable[Arc], rate: Callable[[Arc], Expr]) -> tuple[Reward, ...]:
        return tuple(Reward(arc.source, rate(arc), arc.kind == "completion") for arc in arcs)

    @cached_property
    def failures(self) -> tuple[Reward, ...]:
        vertices = self.process.vertices
        failing = (arc for arc in self.process.arcs if vertices[arc.source].up and not vertices[arc.target].up)
        return self._flows(failing, self.process.spread)

    def named(self, name: str) -> Signal:
        if name == "unreliability":
            down = ((self.process.vertices[k], value) for k, value in self.process.initial.items())
            at_start = add(*(self.process.summed(value, vertex.free) for vertex, value in down if not vertex.up))
            return Signal(self.failures, True, 1, at_start)
        if name == "frequency":
            return Signal(self.failures)
        return Signal(self._states(name != "unavailability"), name == "reliability", int(name == "uptime"))

    def state(self, k: int) -> Signal:
        return Signal((Reward(k, ONE),), free=self.process.vertices[k].free)

    def entries(self, k: int, with_kept_age: bool = True, with_chain: bool = True) -> Expr:
        """The rate of entry into a state, as a function of t."""
        process, vertex = self.process, self.process.vertices[k]
        if any(arc.shift and process.vertices[arc.target].state.family == vertex.state.family for arc in process.arcs):
            # Along a chain the neighbours are other members, so the state's own balance is simpler.
            leaving = Signal((Reward(k, add(S, vertex.outflow)), Reward(k, ONE, True)), free=vertex.free)
            if with_kept_age or not any(arc.kind == "kept" and arc.shift for arc in process.arcs):
                kept = (arc for arc in process.arcs if arc.target == k and arc.kind == "kept" and not with_kept_age)
                inflow = self.transform(Signal(self._flows(kept, lambda arc: arc.rate), free=vertex.free))
                return inverse(sub(self.transform(leaving), add(process.initial.get(k, ZERO), inflow)), T)
            raise UnsupportedError("the boundary value of a member of this chain needs its size to be set")
        arcs = (arc for arc in process.arcs if arc.target == k and (with_kept_age or arc.kind != "kept"))
        return self.in_time(Signal(self._flows(arcs, lambda arc: arc.rate), free=vertex.free), with_chain)

    def age_profile(self, k: int, age: Expr, births: Callable[[int], Expr]) -> Expr:
        """The transform of P(x,t) over the survival function; `births` gives the transform of a boundary value."""
        process = self.process
        live = process.reachable()
        ages, terms = SharedAges(process, set(live)), []
        for start in (
            j for j in live if process.vertices[j].age and process.vertices[j].timer == process.vertices[k].timer
        ):
            for path, weight in ages.paths(start).get(k, {}).items():
                decay = divided_difference(
                    lambda n, z: mul(power(neg(age), number(n)), exp(neg(mul(z, age)))), path.rates()
                )
                started = add(births(start), process.initial.get(start, ZERO))
                terms.append(process.summed(mul(weight, decay, started), path.passed - process.vertices[k].free))
        return mul(exp(neg(mul(S, age))), add(*terms))

    @cached_property
    def mttf(self) -> Expr:
        if not self.process.leaks and not self.process.axes:
            try:
                return self.solution(True, ZERO).transform(self._states(True))
            except Singular:
                pass  # some up state never leads to failure; the series says whether it is ever reached
        return limit(self.transform(self.named("reliability")), S, ZERO, positive=True)

    @cached_property
    def variance(self) -> Expr:
        return moments(self.transform(self.named("reliability")), S)[1]

    def start_value(self, signal: Signal) -> Expr | None:
        """The value at t = 0, if only probabilities are rewarded."""
        if signal.integrals:
            return signal.constant
        if any(reward.on_completion and not is_zero(reward.weight) for reward in signal.rewards):
            return None
        process = self.process
        parts = ((reward, process.vertices[reward.vertex]) for reward in signal.rewards)
        held = ((mul(r.weight, process.initial.get(r.vertex, ZERO)), vertex.free) for r, vertex in parts)
        return add(signal.constant, *(process.summed(value, free - signal.free) for value, free in held))
