"""The semi-Markov kernel of a state diagram, as the regenerative point technique uses it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, is_zero, mul
from reliasym.expr.nodes import ONE, ZERO, Expr, S
from reliasym.laws.write import with_rational_laws
from reliasym.model.diagram import keeps_age, running_hazards
from reliasym.model.scope import Scope
from reliasym.model.settings import ABSORBING
from reliasym.model.source import unknown_word
from reliasym.model.valuation import Timer


class Move(NamedTuple):
    target: str
    weight: Expr  # a rate, or for a completion a probability
    completion: bool
    kept: bool


class Kernel:
    """States are the diagram's labels. A route is a start, the states passed with its age running, and an end."""

    def __init__(self, scope: Scope) -> None:
        found, diagram = scope.found, scope.found.diagram
        assert diagram is not None
        self.start = diagram.start
        self.up = {label: group.up for label, group in zip(diagram.states, found.states, strict=True)}
        self.moves: dict[str, list[Move]] = {label: [] for label in diagram.states}
        self.timers: dict[str, Timer] = {}
        hazards = running_hazards(found, diagram)
        for arc in diagram.arcs:
            if self.up[arc.source] or ABSORBING not in scope.settings:
                move = Move(arc.target, scope.placed(arc.weight), bool(arc.after), keeps_age(arc, hazards))
                self.moves[arc.source] += [] if is_zero(move.weight) else [move]
                if arc.after:
                    named = arc.after.statement.tree
                    distribution = found.distributions[named.value.entry.name]
                    self.timers[arc.source] = scope.valuation.timer(distribution, scope.indices(named, {}))

    def checked(self, label: str) -> str:
        if label not in self.moves:
            raise unknown_word("state", label, list(self.moves)[:30])
        return label

    def held(self, stay: Sequence[str], completion: bool = False) -> Expr:
        """The transform of being in the last of these states with one age, or of its ending there, over the rates."""
        points = [add(S, *(m.weight for m in self.moves[state] if not m.completion)) for state in stay]
        if stay[0] not in self.timers:
            return div(ONE, mul(*points))
        clock, parameters, _ = self.timers[stay[0]]
        return with_rational_laws(clocks.transform(clock, parameters, *([] if completion else [ZERO]), *points))

    def transform(self, route: Sequence[str], stay: tuple[str, ...] = ()) -> Expr:
        """The transform of the density of the time to go along the route."""
        stay, terms = (*stay, route[0]), []
        for move in (move for move in self.moves[route[0]] if move.target == route[1]):
            if move.kept and route[2:]:
                terms.append(mul(move.weight, self.transform(route[1:], stay)))
            else:
                onward = self.transform(route[1:]) if route[2:] else ONE
                terms.append(mul(move.weight, self.held(stay, move.completion), onward))
        return add(*terms)

    def stays(self, start: str, stay: tuple[str, ...] = ()) -> Iterator[tuple[str, ...]]:
        """Each run of states that one age, begun in `start`, can pass through."""
        if start in stay:
            names = ", ".join(stay[stay.index(start) :])
            raise UnsupportedError(f"the states {names} share one age in a cycle, so the kernel has endless routes")
        yield (*stay, start)
        for target in dict.fromkeys(move.target for move in self.moves[start] if move.kept):
            yield from self.stays(target, (*stay, start))

    def regeneration_points(self) -> list[str]:
        """The states that can be entered with no age running on."""
        entered = {self.start, *(move.target for moves in self.moves.values() for move in moves if not move.kept)}
        return [state for state in self.moves if state in entered]
