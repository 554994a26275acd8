"""Chains of symbolic length: the recurrence, the generating function, and the proof by substitution."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from reliasym.emit.document.members import Line
from reliasym.emit.document.transform import Transformer
from reliasym.errors import Error
from reliasym.expr.arithmetic import add, mul, power, sub, when
from reliasym.expr.modular import ZeroTest
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, UNDEFINED, Expr, S, Symbol, number, symbol, variable
from reliasym.expr.walk import substitute, summation
from reliasym.language.tree import Reference
from reliasym.measures.closed import same
from reliasym.measures.problem import Problem
from reliasym.measures.quantities import QuantityScope
from reliasym.model.equations import State
from reliasym.model.ranges import ranges_of
from reliasym.model.valuation import Local


class Chain(NamedTuple):
    """`state` is the sum of `shares[k]` times the member k places before it, away from the ends."""

    state: State
    along: Symbol
    shares: dict[int, Expr]
    ends: tuple[Expr, Expr]
    variable: Expr
    generating: Expr  # the sum, between the ends, of the variable to the power of the index times the state


def chains_of(problem: Problem, lines: Sequence[Line]) -> Iterator[Chain]:
    """`problem` is the one whose engine gave the lines."""
    solution = problem.engine.signals(problem.settings).solution()
    process, ages = problem.process, {vertex.age for vertex in problem.process.vertices}
    letters = (Name(letter) for letter in ("z", "w", "theta", "zeta", "xi") if letter not in ages)
    z = symbol(variable(next((n.base for n in letters if not problem.found.vocabulary.named(n)), "zz")))
    for spine, recurrence in getattr(solution.elimination, "recurrences", {}).items():
        vertex = process.vertices[solution.network.owner[spine]]
        index = next(arc.axis for arc in process.arcs if arc.axis and arc.axis in vertex.free)
        line = next(line for line in lines if line.state == vertex.state)
        shares = {k: mul(rate, power(recurrence.diagonal, number(-1))) for k, rate in recurrence.moves.items()}
        before = (
            mul(share, substitute(line.value, {index: sub(symbol(index), number(k))})) for k, share in shares.items()
        )
        if same(line.value, add(*before)):
            yield Chain(line.state, index, shares, *_generating(line, index, lines, z))


def _generating(line: Line, index: Symbol, lines: Sequence[Line], z: Expr) -> tuple[tuple[Expr, Expr], Expr, Expr]:
    by_state, ends = {one.state: one.value for one in lines}, list(line.ranges[index])
    terms = [summation(mul(power(z, symbol(index)), line.value), index, *ends)]
    for side, way in enumerate((-1, 1)):
        while (member := shifted(line.state, index, beyond := add(ends[side], number(way)))) in by_state:
            terms.append(mul(power(z, beyond), by_state[member]))
            ends[side] = beyond
    return (ends[0], ends[1]), z, add(*terms)


def shifted(state: State, index: Symbol, to: Expr) -> State:
    return State(state.family, tuple(substitute(place, {index: to}) for place in state.indices))


class _Substituting(QuantityScope):
    """The transform of a state is what the lines say that it is."""

    lines: Sequence[Line] = ()

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        if not reference.stars or arguments != [S]:
            return super().state(reference, indices, arguments)
        value = UNDEFINED
        family = (line for line in self.lines if line.state.family == reference.entry.name)
        for line in sorted(family, key=lambda line: -len(line.ranges)):
            places = list(zip(line.state.indices, indices, strict=True))
            own = substitute(line.value, {place.data: at for place, at in places if place.data in line.ranges})
            for place, at in places if value is not UNDEFINED else ():
                own = own if place.data in line.ranges else when(at, place, own, value)
            value = own
        return value


def satisfies_the_equations(problem: Problem, transformer: Transformer, lines: Sequence[Line]) -> bool:
    """Whether the lines make every transformed equation true, at a general member and at the ends of each range."""
    scope = _Substituting(problem.engine, problem.settings)
    scope.lines, is_nil = lines, ZeroTest()
    try:
        for placed in (one for one in problem.found.equations if transformer.kind(one) != "initial"):
            statement = transformer.transformed(placed)
            for local in _instances(scope, ranges_of(problem.found, placed.statement), problem):
                left, right = (scope.lower(side, local) for side in statement.tree.args)
                if not same(left, right, is_nil):
                    return False
    except (Error, ValueError):
        return False
    return True


def _instances(scope: QuantityScope, ranges: Sequence[tuple[Name, Any]], problem: Problem) -> Iterator[Local]:
    chained = {arc.axis.name for arc in problem.process.arcs if arc.axis}
    generic = {name: symbol(scope.valuation.index(name.base)) for name, _ in ranges}
    choices = []
    for name, given in ranges:
        first, last = scope.range_ends(name, given, generic)
        count = sub(last, first)
        if count.op == "number":
            choices.append([add(first, number(k)) for k in range(count.data + 1)])
        else:
            choices.append(
                [generic[name], first, last, *([add(first, ONE), sub(last, ONE)] if name in chained else [])]
            )
    return (dict(zip(generic, chosen, strict=True)) for chosen in product(*choices))
