"""Functions of time inside a quantity: the range of each, and the way that it moves."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from reliasym.algebra.evident import STRICT
from reliasym.algebra.quotients import by_powers, irreducible
from reliasym.algebra.ratio import position_of, ratio
from reliasym.algebra.signs import sign
from reliasym.audit.trends.chains import Order, common_sign, is_markov
from reliasym.audit.trends.prover import MOST_TERMS, Prover, flows
from reliasym.errors import Error
from reliasym.expr.arithmetic import add, div, is_zero, mul, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.modular import identical
from reliasym.expr.nodes import LAPLACE, ONE, ZERO, Expr, S, T
from reliasym.expr.transient import Chain
from reliasym.measures.problem import Problem

_MOST_ORDERS = 24  # of the poles
_MOST_POLES = 12
_MOST_STATES = 40
BY_ORDER = "the chain is stochastically monotone in an order of its states"


class Motion(NamedTuple):
    direction: int
    how: str
    at_most_one: bool = False  # the size of the slope


class _Fact(NamedTuple):
    image: Expr
    kind: str  # of the symbol that can stand for its value
    motion: Motion | None = None


class Transients:
    """Questions about `inverse` nodes, as functions of their own time."""

    def __init__(self, problem: Problem, prover: Prover) -> None:
        self._problem, self._prover = problem, prover

    @cached_property
    def _facts(self) -> list[_Fact]:
        """What holds of every model that creates no probability."""
        if self._problem.found.is_renewal:
            return []
        process, signals = self._problem.process, self._problem.scope().signals
        total = add(*(process.summed(value, process.vertices[k].free) for k, value in process.initial.items()))
        if not identical(total, ONE) or any(sign(flow) == -1 for flow in flows(self._problem)):
            return []
        creating = [k for k, leak in process.leaks.items() if any(self._prover.weak(x) not in (0, 1) for x in leak)]
        if any(process.vertices[k].up for k in creating):
            return []
        facts, lost = [], "the up states create no probability, and a first failure is never undone"
        with suppress(Error):
            image = signals.transform(signals.named("reliability"))
            facts.append(_Fact(image, "probability", Motion(-1, lost)))
            facts.append(_Fact(sub(div(ONE, S), image), "probability", Motion(1, lost)))
        if creating:
            return facts
        with suppress(Error):
            for word in ("availability", "unavailability"):
                image = signals.transform(signals.named(word))
                facts.append(_Fact(image, "probability"))
                accrues = Motion(1, f"the {word}, which is the slope of its integral, lies between 0 and 1", True)
                facts.append(_Fact(div(image, S), "positive", accrues))
        with suppress(Error):
            entered = {arc.target for arc in process.arcs}
            for k, vertex in enumerate(process.vertices if len(process.vertices) <= _MOST_STATES else ()):
                motion = None
                if is_zero(vertex.outflow) and vertex.timer is None:
                    motion = Motion(1, f"{vertex.state.text()} is never left")
                elif k not in entered and not process.axes:
                    motion = Motion(-1, f"{vertex.state.text()} is never entered")
                facts.append(_Fact(signals.transform(signals.state(k)), "probability", motion))
        return facts

    def _matching(self, node: Expr) -> Iterator[_Fact]:
        return (fact for fact in self._facts if identical(fact.image, node.args[0]))

    def _chain(self, node: Expr) -> Chain | None:
        chain = Chain.of(node.args[2]) if node.args[2:] else None
        return chain if chain and is_markov(chain, self._prover) else None

    def kind(self, node: Expr) -> str:
        if fact := next(self._matching(node), None):
            return fact.kind
        return "positive" if self._reward_sign(node) == 1 else "real"

    def _reward_sign(self, node: Expr) -> int | None:
        chain = self._chain(node)
        return common_sign(map(self._prover.weak, chain.reward)) if chain else None

    def in_time(self, node: Expr) -> Motion | None:
        if motion := next((fact.motion for fact in self._matching(node) if fact.motion), None):
            return motion
        if chain := self._chain(node):
            slope = differentiate(Expr("inverse", (node.args[0], T, node.args[2]), None, node.free | T.free), T)
            if slope.op == "inverse" and (direction := self._reward_sign(slope)) is not None:
                return Motion(direction, "its slope is the expected value of rewards of one sign")
            if not chain.integrals and (direction := Order(chain, self._prover).slope_in_time()) is not None:
                return Motion(direction, BY_ORDER)
        return self._by_stages(mul(S, node.args[0]), drop_start=True)

    def in_parameter(self, node: Expr, by: Expr) -> Motion | None:
        chain = self._chain(node)
        if chain and self._prover.continuous(node.args[2], by.data):
            direction = Order(chain, self._prover).slope_in(by)
            if direction is not None:
                return Motion(direction, BY_ORDER)
        if not self._prover.continuous(node.args[0], by.data):
            return None
        return self._by_stages(differentiate(node.args[0], by), drop_start=False)

    def _by_stages(self, image: Expr, drop_start: bool) -> Motion | None:
        """The sign of an exponential sum that is a mixture of convolutions of its own exponentials.

        With `drop_start` a constant in the image is left out, which is the jump at t = 0 of what it is the slope of.
        """
        try:
            reduced = ratio(image, MOST_TERMS)
            position = position_of(reduced, LAPLACE)
        except Error:
            return None
        if position is None:
            return None
        rates: list[Expr] = []
        for factor, count in irreducible(reduced.denominator)[1]:
            parts = {k: reduced.written(part) for k, part in by_powers(factor, position).items()}
            if max(parts) > 1 or (1 in parts and self._prover.signs(parts[1]).signs not in STRICT):
                return None
            rates += [div(parts.get(0, ZERO), parts[1])] * int(count) if 1 in parts else []
        above = by_powers(reduced.numerator, position)
        if len(rates) > _MOST_POLES or max(above) >= len(rates) + drop_start:
            return None
        leading = reduced.written(by_powers(reduced.denominator, position)[len(rates)])
        coefficients = [div(reduced.written(above[k]), leading) if k in above else ZERO for k in range(max(above) + 1)]
        slowest_first = sorted(rates, key=lambda rate: sum(self._prover.weak(sub(rate, r)) == 1 for r in rates))
        for order in dict.fromkeys(itertools.islice(itertools.permutations(slowest_first), _MOST_ORDERS)):
            direction = common_sign(map(self._prover.weak, _newton_weights(coefficients, order)))
            if direction is not None:
                return Motion(direction, "its slope is a mixture of convolutions of exponentials, of one sign")
        return None


def _newton_weights(coefficients: list[Expr], rates: tuple[Expr, ...]) -> Iterator[Expr]:
    """The c_k of a polynomial written as c_0 + c_1 (s + a_0) + c_2 (s + a_0)(s + a_1) + ..., one for each rate."""
    for rate in rates:
        quotient = [ZERO]
        for coefficient in reversed(coefficients):
            quotient.append(sub(coefficient, mul(rate, quotient[-1])))
        yield quotient.pop()
        coefficients = quotient[:0:-1]
