"""Admissible values to try a claim at: unequal, not exponential, and the same on every run."""

from __future__ import annotations

import itertools
import random
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from reliasym.errors import Error
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.nodes import ONE, Symbol
from reliasym.measures.problem import Problem

ATTEMPTS = 14
_LAWS = ("erlang(2, {a})", "erlang(3, {a})", "hyperexponential(1/3, {a}, 5/7)", "erlang(5, {a})")
_SHORT_FRACTIONS = sorted(
    {Fraction(p, q) for p in range(1, 20) for q in range(1, 14) if p != q and Fraction(1, 6) < Fraction(p, q) < 4},
    key=lambda value: (value.numerator + value.denominator, value),
)
SMALLEST_SIZES, USUAL_SIZES, FURTHER_SIZES = (1, 2), (1, 2, 3, 4, 7), (5, 6, 9, 12)
_FAR_SIZE = 25


def unset_sizes(problem: Problem) -> list[str]:
    """The sizes that shape the model and have no value. Other whole numbers are parameters like any."""
    found = problem.found
    shaping = [placed.statement for placed in (*found.equations, *(group.members for group in found.states))]
    counted = found.indices or any(s.ranges or any(n.calls("sum") for n in s.tree.walk()) for s in shaping)
    return [one.name.text() for one in problem.unset() if one.kind == "integer" and not one.bounds and counted]


def size_grid(sizes: list[str], values: tuple[int, ...]) -> list[dict[str, int]]:
    """Each value for each size, in unequal company, smallest first."""
    if len(sizes) == 2:
        rows = {
            *itertools.product(values[:3], repeat=2),
            *itertools.permutations(values[-2:]),
            (values[-1], values[len(values) // 2]),
        }
    else:
        turns = ((turn, stride) for turn in range(len(values)) for stride in ((2,) if turn % 2 else (1, 2)))
        rows = {tuple(values[(turn + k * stride) % len(values)] for k in range(len(sizes))) for turn, stride in turns}
        rows |= {(value,) * len(sizes) for value in values[:2]}
    if values == FURTHER_SIZES:
        rows |= {tuple(_FAR_SIZE if size == far else 2 for size in sizes) for far in sizes}
    return [dict(zip(sizes, row, strict=True)) for row in sorted(rows, key=lambda row: (sum(row), row))]


def laws_at(problem: Problem, attempt: int = 0) -> dict[str, str]:
    """A law for each distribution that has none; the members of a family get different rates."""
    laws = {}
    for k, one in enumerate(one for one in problem.unset() if one.kind == "law"):
        rate = " + ".join(
            [str(k + 3), *(f"{j + 1} {index}" if j else index for j, index in enumerate(one.name.indices))]
        )
        laws[one.name.text()] = _LAWS[attempt % len(_LAWS)].format(a=rate)
    return laws


def values_at(problem: Problem, attempt: int) -> dict[str, Any]:
    """A value for every parameter that has none. Later attempts spread over more decades, and signs."""
    chance = random.Random(attempt)
    pool = _SHORT_FRACTIONS if not attempt else chance.sample(_SHORT_FRACTIONS[:60], 60)
    supply = (value + lap for lap in itertools.count() for value in pool)
    small = (Fraction(1, k) for k in itertools.count(3))
    counts = itertools.count(2 + attempt % 3)

    def draw(kind: str) -> str:
        if kind == "integer":
            return str(next(counts))
        if kind == "probability":
            return str(next(small) if attempt < 2 else Fraction(chance.randrange(1, 23), 23))
        scale = Fraction(10) ** chance.randint(-attempt // 3, attempt // 3) if attempt > 3 else 1
        return str(next(supply) * scale * (chance.choice((1, -1)) if kind == "real" and attempt > 3 else 1))

    def filled(one: Symbol, depth: int) -> Any:
        if depth == len(one.bounds):
            return draw(one.kind)
        count = whole(add(sub(one.bounds[depth][1], one.bounds[depth][0]), ONE))
        return [filled(one, depth + 1) for _ in range(count)] if count and count > 0 else draw(one.kind)

    return {one.name.text(): filled(one, 0) for one in problem.unset() if one.kind != "law"}


def variable_at(name: str, attempt: int) -> Fraction:
    """Time and s over a few decades, and ages below the time."""
    time = (Fraction(1), Fraction(5, 2), Fraction(3, 10), Fraction(12), Fraction(1, 50), Fraction(90))[attempt % 6]
    if name == "t":
        return time
    return Fraction(7, 10) / time if name == "s" else time * Fraction(2, 5 + (ord(name[0]) - ord("x")) % 7)


def admissible_points(problem: Problem) -> Iterator[tuple[int, dict[str, Any], Problem]]:
    """The model at each attempt's values. Those that make a rate negative count only if all do."""
    doubtful = []
    for attempt in range(ATTEMPTS):
        values = laws_at(problem, attempt) | values_at(problem, attempt)
        try:
            fixed = problem.subs(values)
            fixed.check()
        except Error:
            continue
        arcs = [] if problem.found.is_renewal else fixed.process.arcs
        if any(arc.rate.op == "number" and arc.rate.data < 0 for arc in arcs):
            doubtful.append((attempt, values, fixed))
        else:
            yield attempt, values, fixed
    if len(doubtful) == ATTEMPTS:
        yield from doubtful
