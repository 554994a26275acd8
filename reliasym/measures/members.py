"""One member of a family of states, named by indices that may be symbols, and sums over such members."""

from __future__ import annotations

from collections.abc import Callable

from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, sub, when, whole
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import UNDEFINED, ZERO, Expr, Symbol, number, symbol
from reliasym.expr.walk import postorder, rewrite, substitute, summation
from reliasym.model.axes import offset
from reliasym.model.equations import State
from reliasym.model.process import Process

_MOST_CASES = 60


def of_member(process: Process, state: State, value_of: Callable[[int], Expr]) -> Expr:
    """`value_of` the vertex that is this member, or a choice among those that it could be."""
    if state in process.position and not process.vertices[process.position[state]].free:
        return value_of(process.position[state])
    family = [k for k, vertex in enumerate(process.vertices) if vertex.state.family == state.family]
    value = _choose(process, state, family, 0, value_of)
    if value == UNDEFINED:
        raise InputError(f"{state.text()} is not among the states; check its indices against their ranges")
    return value


def margins(process: Process, state: State) -> list[Expr]:
    """What must be 0 or more for this member to exist."""
    family = [vertex.state.indices for vertex in process.vertices if vertex.state.family == state.family]
    gaps = []
    for at, places in zip(state.indices, zip(*family, strict=True), strict=False):
        for axis in {process.axes[place.data].index for place in places if _is_interior(process, place)}:
            interior = process.axes[axis]
            ends = [offset(place) for place in places]
            low = min([interior.first, *(count for top, count in ends if top == ZERO)])
            high = max([interior.above, *(count for top, count in ends if top == interior.top)])
            gaps += [sub(at, number(low)), sub(add(interior.top, number(high)), at)]
    return [gap for gap in gaps if gap.free]


def _choose(process: Process, state: State, options: list[int], slot: int, value_of: Callable[[int], Expr]) -> Expr:
    if slot == len(state.indices):
        if not options:
            return UNDEFINED
        places = zip(process.vertices[options[0]].state.indices, state.indices, strict=True)
        return substitute(value_of(options[0]), {own.data: at for own, at in places if _is_interior(process, own)})
    wanted, groups = state.indices[slot], dict[Expr, list[int]]()
    for k in options:
        groups.setdefault(process.vertices[k].state.indices[slot], []).append(k)
    interior = next((place for place in groups if _is_interior(process, place)), None)
    if wanted in groups and wanted != interior:
        return _choose(process, state, groups[wanted], slot + 1, value_of)
    ends = [place for place in groups if place != interior and not whole(sub(place, wanted))]
    if len(ends) > _MOST_CASES:
        raise InputError(f"{state.text()} could be any of {len(ends)} states; name one, as in --set or by its number")
    if interior is not None:
        axis, (top, _) = process.axes[interior.data], offset(wanted)
        if top in (ZERO, axis.top) and not axis.inside(wanted):
            return UNDEFINED
        value = _choose(process, state, groups[interior], slot + 1, value_of)
    else:
        value = _choose(process, state, groups[ends.pop()], slot + 1, value_of) if ends else UNDEFINED
    general = value
    for place in ends:
        special = _choose(process, state, groups[place], slot + 1, value_of)
        if not (interior is not None and _agree_at(general, special, wanted, place)):
            value = when(wanted, place, special, value)
    return value


def _is_interior(process: Process, place: Expr) -> bool:
    return place.op == "symbol" and place.data in process.axes


def _solved_for(index: Symbol, left: Expr, right: Expr) -> Expr | None:
    """The value of the index at which left = right, if left is the index plus something else."""
    rest = sub(left, symbol(index))
    return None if index in rest.free | right.free else sub(right, rest)


def _agree_at(general: Expr, special: Expr, wanted: Expr, place: Expr) -> bool:
    """Whether the interior's formula is also that of an end member."""
    for index in (one for one in wanted.free if one.kind == "index"):
        if (at := _solved_for(index, wanted, place)) is not None:
            return vanishes(substitute(sub(general, special), {index: at}), quickly=True)
    return False


def sum_over_members(term: Expr, index: Symbol, first: Expr, last: Expr, least: dict[Symbol, int]) -> Expr:
    """A sum with the end members that its term singles out taken out of it, so that the rest can be closed.

    The `least` value of its size is raised to where those members are all different.
    """

    def singled_out(node: Expr) -> Expr | None:
        return _solved_for(index, *node.args[:2]) if node.op == "when" else None

    places = list(filter(None, map(singled_out, postorder([term], lambda node: index in node.free))))
    gaps = [(whole(sub(place, first)), whole(sub(last, place))) for place in places]
    size, spare = offset(sub(last, first))
    plain = size.op == "symbol" and size.data.kind == "integer" and whole(first) is not None
    if not (places and plain) or any(low is None and high is None for low, high in gaps):
        return summation(term, index, first, last)
    low = max([low + 1 for low, _ in gaps if low is not None] + [0])
    high = max([high + 1 for _, high in gaps if high is not None] + [0])
    if low + high - spare > _MOST_CASES:
        return summation(term, index, first, last)
    least[size.data] = max(least.get(size.data, 1), low + high - spare - 1)

    def inside(node: Expr) -> Expr:
        return node.args[3] if singled_out(node) is not None else node

    def end(at: Expr) -> Expr:
        def apart(node: Expr) -> Expr:
            place = singled_out(node)
            return node if place is None else node.args[2 if place == at else 3]

        return substitute(rewrite(term, apart, lambda node: index in node.free), {index: at})

    ends = [*(add(first, number(k)) for k in range(low)), *(sub(last, number(k)) for k in range(high))]
    interior = rewrite(term, inside, lambda node: index in node.free)
    return add(*map(end, ends), summation(interior, index, add(first, number(low)), sub(last, number(high))))
