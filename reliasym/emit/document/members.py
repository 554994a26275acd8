"""Formulas for the states of a process, with one for a whole family wherever its end members follow the same."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from reliasym.errors import Error
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.modular import ZeroTest, vanishes
from reliasym.expr.nodes import Expr, Symbol, number
from reliasym.expr.walk import substitute
from reliasym.measures.closed import same
from reliasym.measures.problem import Problem
from reliasym.measures.solve import short_sizes
from reliasym.model.equations import State
from reliasym.model.process import Process

Values = Callable[[Problem], list[Expr]]  # one for each vertex of the problem's process


class Line(NamedTuple):
    state: State
    value: Expr
    ranges: dict[Symbol, tuple[Expr, Expr]]  # of the indices that are left free


def lines_of(process: Process, values: Sequence[Expr]) -> list[Line]:
    lines = {}
    for vertex, value in zip(process.vertices, values, strict=True):
        axes = [axis for index, axis in process.axes.items() if index in vertex.free]
        lines[vertex.state] = Line(vertex.state, value, {one.index: (number(one.first), one.last) for one in axes})
    is_nil = ZeroTest()
    for state in list(lines):
        for index in list(lines[state].ranges) if state in lines else ():
            for side in (0, 1):
                while _absorb(lines, state, index, side, is_nil):
                    pass
    return list(lines.values())


def _absorb(lines: dict[State, Line], state: State, index: Symbol, side: int, is_nil: ZeroTest) -> bool:
    """Extend a line's range by one member, if the line gives that member's value."""
    line = lines[state]
    ends = list(line.ranges[index])
    ends[side] = add(ends[side], number(1 if side else -1))
    at = {index: ends[side]}
    other = lines.get(State(state.family, tuple(substitute(place, at) for place in state.indices)))
    if other is None or other.ranges != {one: span for one, span in line.ranges.items() if one != index}:
        return False
    if not same(substitute(line.value, at), other.value, is_nil):
        return False
    del lines[other.state]
    line.ranges[index] = ends[0], ends[1]
    return True


def least_sizes(problem: Problem, lines: Sequence[Line], values: Values) -> dict[Symbol, int]:
    """For each size with a least value from which the lines hold, that value; shorter chains are solved to see."""
    least = short_sizes(problem.engine, problem.settings)
    for size in least if len(least) == 1 else ():
        while least[size] > 1 and _hold_at(problem, lines, values, size, least[size] - 1):
            least[size] -= 1
    return {size: value for size, value in least.items() if value > 1}


def _hold_at(problem: Problem, lines: Sequence[Line], values: Values, size: Symbol, count: int) -> bool:
    try:
        short = problem.subs({size.name.text(): count})
        wanted = dict(zip((vertex.state for vertex in short.process.vertices), values(short), strict=True))
        members = [member for line in lines for member in _members(line, size, count)]
        if {state for state, _, _ in members} != wanted.keys():
            return False
        return all(vanishes(sub(value, wanted[state]), bound) for state, value, bound in members)
    except Error:
        return False


def _members(line: Line, size: Symbol, count: int) -> Iterator[tuple[State, Expr, dict[Symbol, int]]]:
    spans = {}
    for index, ends in line.ranges.items():
        first, last = (whole(substitute(end, {size: number(count)})) for end in ends)
        if first is not None and last is not None:
            spans[index] = range(first, last + 1)
    for chosen in product(*spans.values()):
        bound = {size: count, **dict(zip(spans, chosen, strict=True))}
        at = {one: number(value) for one, value in bound.items()}
        yield State(line.state.family, tuple(substitute(place, at) for place in line.state.indices)), line.value, bound
