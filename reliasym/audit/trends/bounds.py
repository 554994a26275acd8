"""The bounds that the transform of any law obeys, as a change to variables that are merely positive.

Write T[S] for the `transform` node at the points S. It is positive, and T[S, x] = T[S, y] + (y - x) T[S, x, y]. So each
is a combination of those at the largest point, at the two largest, and so on, with positive weights where the points
are in order. The one relation left, T[0] = 1, is met by dividing all of them by that combination.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache, cmp_to_key

from reliasym.algebra.evident import POSITIVE, Signs
from reliasym.algebra.signs import sign
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, mul, sub
from reliasym.expr.names import Name
from reliasym.expr.nodes import MINUS_ONE, ONE, ZERO, Expr, Symbol, number, step, symbol
from reliasym.expr.walk import postorder, rewrite

_MOST_POINTS = 9
# For the argument that sets a law's scale: its position, and the slope of the scale's logarithm.
_SCALES: dict[tuple[str | None, tuple[int, ...]], Callable[[Expr], Expr]] = {
    ("deterministic", (0,)): lambda delay: div(ONE, delay),
    ("weibull", (1,)): lambda scale: div(ONE, scale),
    ("exponential", (0,)): lambda rate: div(MINUS_ONE, rate),
    ("gamma", (1,)): lambda rate: div(MINUS_ONE, rate),
    ("erlang", (1,)): lambda rate: div(MINUS_ONE, rate),
    ("lognormal", (0,)): lambda mu: ONE,
}


def stand_in(purpose: str, count: int, kind: str = "positive") -> Expr:
    """A symbol that no model can declare."""
    return symbol(Symbol(Name("", (purpose, str(count))), kind))


def without_scale_partials(value: Expr) -> Expr:
    """A derivative by a law's scale, written in the law's own transforms."""

    def rule(node: Expr) -> Expr:
        if node.op != "transform" or (node.data.law, node.data.partials) not in _SCALES:
            return node
        clock, parameters, points = clocks.parts(node)
        plain = clock._replace(partials=())
        moved = add(*(mul(point, clocks.transform(plain, parameters, *points, point)) for point in points))
        stretched = mul(number(len(points) - 1), clocks.transform(plain, parameters, *points))
        return mul(_SCALES[clock.law, clock.partials](parameters[clock.partials[0]]), sub(stretched, moved))

    return rewrite(value, rule)


def in_positive_variables(value: Expr) -> Expr:
    """A formula that takes every value that this one does. What a sum or an inverse binds is left as it is."""

    def enter(node: Expr) -> bool:
        return node.op not in ("sum", "inverse", "transform")

    groups: dict[tuple[clocks.Clock, tuple[Expr, ...]], list[Expr]] = defaultdict(list)
    for node in postorder([value], enter):
        if node.op == "transform" and Signs()(node) == POSITIVE:
            groups[clocks.parts(node)[:2]].append(node)
    replaced: dict[Expr, Expr] = {}
    for count, nodes in enumerate(groups.values()):
        replaced |= _of_one_clock(nodes, f"clock{count}")
    return rewrite(value, lambda node: replaced.get(node, node) if node.op == "transform" else node, enter)


def _compared(left: Expr, right: Expr) -> int:
    return sign(sub(left, right)) or 0


def _of_one_clock(nodes: list[Expr], purpose: str) -> dict[Expr, Expr]:
    needed = Counter([ZERO])
    for node in nodes:
        needed |= Counter(clocks.parts(node)[2])
    if needed.total() > _MOST_POINTS:
        return {}
    points = sorted(needed, key=cmp_to_key(_compared))

    @cache
    def combination(counts: tuple[int, ...]) -> Expr:
        low = next(k for k, count in enumerate(counts) if count)
        high = next((k for k in range(len(points) - 1, low, -1) if counts[k] < needed[points[k]]), None)
        if high is None:
            return stand_in(purpose, sum(counts))
        longer = tuple(count + (k == high) for k, count in enumerate(counts))
        moved = tuple(count - (k == low) for k, count in enumerate(longer))
        return step(add(combination(moved), mul(sub(points[high], points[low]), combination(longer))))

    def at(own: tuple[Expr, ...]) -> Expr:
        return combination(tuple(map(own.count, points)))

    return {node: div(at(clocks.parts(node)[2]), at((ZERO,))) for node in nodes}
