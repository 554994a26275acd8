"""A diagram's semi-Markov kernel, and its measures as N/D over symbols for p_ij and mu_i."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from reliasym.algebra.eliminate import Elimination
from reliasym.algebra.ratio import ratio, simplified
from reliasym.algebra.series import limit
from reliasym.algebra.system import System
from reliasym.errors import LimitError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, exp, mul, neg, power, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, ZERO, Expr, S, Symbol, T, number, symbol
from reliasym.graphs import reached
from reliasym.laws.write import divided_difference
from reliasym.measures.problem import Problem
from reliasym.measures.regeneration import Kernel
from reliasym.printing.prepare import written_size

_MOST_ROUTES = 80
_MOST_TERMS = 300
_MOST_REFERENCES = 12


class Stay(NamedTuple):
    """Being in the last of some states, with the age that began in the first."""

    states: tuple[str, ...]
    chance: Expr  # at time t
    mean: Expr  # of the time spent so
    symbol: Expr


class Route(NamedTuple):
    """From a regeneration point, through states that keep its age, into a target."""

    states: tuple[str, ...]
    target: str
    kept: bool  # the age runs on in the target
    density: Expr
    probability: Expr
    time: Expr  # its share of the mean time, m_ij
    name: Name  # with the letter p


class Letters(NamedTuple):
    probability: str = "p"
    sojourn: str = "mu"


def _script(labels: Collection[str]) -> tuple[str, ...]:
    """p_{12}, but p_{2,10}."""
    if all(len(label) == 1 for label in labels):
        return ("".join(labels),) if "".join(labels).isdigit() else tuple(labels)
    return tuple(piece for label in labels for piece in (",", label))[1:]


class Embedded:
    """The chain of regeneration points. `values` has what each symbol stands for."""

    def __init__(self, problem: Problem, letters: Letters) -> None:
        diagram = problem.found.diagram
        assert diagram is not None
        self.kernel, self.letters = Kernel(problem.scope()), letters
        self._spelt = {label: "".join(entry.name.sub).replace("_", "") for label, entry in diagram.states.items()}
        visited = self._onward(self.kernel.start)
        self.points = [point for point in self.kernel.regeneration_points() if point in visited]
        self.stays: list[Stay] = []
        self.routes: list[Route] = []
        for states in (states for point in self.points for states in self.kernel.stays(point)):
            self._add(states)
            if len(self.routes) > _MOST_ROUTES:
                raise LimitError(f"its kernel has more than {_MOST_ROUTES} entries")
        self.values = {stay.symbol.data: stay.mean for stay in self.stays}
        self.values |= {Symbol(route.name, "probability"): route.probability for route in self.routes}

    def _onward(self, start: str) -> set[str]:
        return set(reached([start], lambda point: (move.target for move in self.kernel.moves[point])))

    def name(self, letter: str, ends: Collection[str], via: Collection[str] = ()) -> Name:
        above = ("(", *(piece for label in via for piece in (",", self._spelt[label])), ")") if via else ()
        return Name(letter, _script([self._spelt[label] for label in ends]), above[:1] + above[2:])

    def _add(self, states: tuple[str, ...]) -> None:
        kernel, timer = self.kernel, self.kernel.timers.get(states[0])
        passes = zip(states, states[1:], strict=False)
        scale = mul(*(add(*(m.weight for m in kernel.moves[a] if m.kept and m.target == b)) for a, b in passes))
        outflows = [add(*(move.weight for move in kernel.moves[state] if not move.completion)) for state in states]
        decay = mul(
            scale, divided_difference(lambda n, z: mul(power(neg(T), number(n)), exp(neg(mul(z, T)))), outflows)
        )
        running = clocks.survival(timer.clock, timer.parameters, T) if timer else ONE
        chances = {False: mul(decay, running)}
        if timer:
            chances[True] = neg(mul(decay, clocks.survival(timer.clock, timer.parameters, T, 1)))
        held = Symbol(self.name(self.letters.sojourn, states[:1], states[1:]), "positive")
        mean = limit(mul(scale, kernel.held(states)), S, ZERO, positive=True)
        self.stays.append(Stay(states, chances[False], mean, symbol(held)))
        ways = dict.fromkeys((move.target, move.kept) for move in kernel.moves[states[-1]])
        for target, kept in ways:
            moves = [move for move in kernel.moves[states[-1]] if (move.target, move.kept) == (target, kept)]
            image = mul(scale, add(*(mul(move.weight, kernel.held(states, move.completion)) for move in moves)))
            name = self.name(self.letters.probability, (states[0], target), states[1:])
            self.routes.append(
                Route(
                    states,
                    target,
                    kept,
                    add(*(mul(move.weight, chances[move.completion]) for move in moves)),
                    limit(image, S, ZERO),
                    limit(neg(differentiate(image, S)), S, ZERO),
                    name._replace(accent="hat") if kept and (target, False) in ways else name,
                )
            )

    def chance(self, route: Route) -> Expr:
        """The symbol for a route's probability, unless that is 1."""
        return ONE if identical(route.probability, ONE) else symbol(Symbol(route.name, "probability"))

    def is_up(self, states: Collection[str]) -> bool:
        return all(self.kernel.up[state] for state in states)

    def cycle(self, point: str) -> Expr:
        """The mean time from a regeneration point to the next."""
        return add(*(stay.symbol for stay in self.stays if stay.states[0] == point))

    def until_failure(self) -> tuple[dict[str, Expr], Expr]:
        """The mean numbers of visits to the regeneration points before the first failure, over one denominator."""
        routes = [route for route in self.routes if self.is_up((*route.states, route.target))]
        points = [point for point in self.points if self.kernel.up[point]]
        return self._visits(points, routes, {self.kernel.start: ONE} if self.kernel.up[self.kernel.start] else {})

    def in_the_long_run(self) -> dict[str, Expr]:
        """Weights in proportion to how often each regeneration point is entered."""
        recurrent = [point for point in self.points if all(point in self._onward(other) for other in self.points)]
        if not recurrent or any(stay.mean == INFINITY for stay in self.stays):
            raise UnsupportedError("the process does not go on returning to one regeneration point")
        return min(self._weights(recurrent), key=lambda weights: sum(map(written_size, weights.values())))

    def _weights(self, recurrent: list[str]) -> Iterator[dict[str, Expr]]:
        """The visits between two visits to a reference point, for each choice of that."""
        for reference in recurrent[:_MOST_REFERENCES]:
            routes = [route for route in self.routes if route.target != reference]
            yield self._visits(recurrent, routes, {reference: ONE})[0]

    def _visits(
        self, points: list[str], routes: list[Route], start: Mapping[str, Expr]
    ) -> tuple[dict[str, Expr], Expr]:
        system = System(
            dict.fromkeys(points, ONE),
            {point: {} for point in points},
        )
        system.source.update(start.items())
        for route in (one for one in routes if not one.kept and one.states[0] in points):
            source, row = route.states[0], system.arcs[route.states[0]]
            if route.target == source:
                system.diagonal[source] = sub(system.diagonal[source], self.chance(route))
            else:
                row[route.target] = add(row.get(route.target, ZERO), self.chance(route))
        elimination = Elimination(system)
        elimination.solve()
        visits = {point: elimination.value(point) for point in points}
        generic = ratio(add(*(mul(self.cycle(point), value) for point, value in visits.items())), _MOST_TERMS)
        constant = generic.denominator.coeffs()[-1]  # a determinant of I - P starts with 1
        denominator = generic.written(generic.denominator * (1 if constant > 0 else -1))
        scaled = {point: mul(value, denominator) for point, value in visits.items()}
        return {point: simplified(value) or value for point, value in scaled.items()}, denominator
