"""Pairs of points from the exact roots of a rational derivative along lines, however narrow the region they lie in."""

from __future__ import annotations

import itertools
import math
import random
from collections.abc import Iterator
from fractions import Fraction

from reliasym.algebra.quotients import Polynomial
from reliasym.algebra.ratio import Ratio
from reliasym.audit.trends.polynomials import present, real_roots
from reliasym.audit.trends.prover import rational_slope
from reliasym.audit.trends.sampling import Pair, grid
from reliasym.audit.trends.scenarios import Point, Scenario
from reliasym.expr.nodes import Symbol, symbol

_WORK = 300_000  # products of a term and a variable
_MOST_BASES = 12
_HIGHEST_DEGREE = 120


def along_lines(scenario: Scenario, direction: int) -> Iterator[Pair]:
    own = scenario.varied
    slope = rational_slope(scenario.before.value, symbol(own)) if own else None
    if own is None or slope is None or slope.numerator.total_degree() > _HIGHEST_DEGREE:
        return
    if any(slope.generators[k].op != "symbol" for k in present(slope.numerator) + present(slope.denominator)):
        return
    others = [slope.generators[k].data for k in present(slope.numerator)]
    others = [one for one in others if one != own and one.kind != "integer"]
    cost = (len(slope.numerator) + len(slope.denominator)) * len(slope.generators)
    for base in itertools.islice(_bases(scenario, slope, others), min(200, _WORK // (2 * cost))):
        for low, high in _stretches(slope, base, own):
            first = _short(low, high)
            point = base | {own: first}
            above, below = (sum(_restricted(p, slope, point, None)) for p in (slope.numerator, slope.denominator))
            if above * below * direction > 0:
                yield point, point | {own: _short(first, high)}


def _bases(scenario: Scenario, slope: Ratio, others: list[Symbol]) -> Iterator[Point]:
    """Plain points, and from each a point in every stretch between roots along each of the other coordinates."""
    draw = random.Random(0)
    for turn in range(_MOST_BASES if others else 1):
        base = {one: Fraction(repr(draw.choice(grid(one.kind, 1 + turn % 3)))) for one in scenario.symbols}
        yield base
        for other in others:
            stretches = _stretches(slope, base, other)
            yield from (base | {other: _short(*ends)} for ends in stretches if len(stretches) > 1)


def _restricted(polynomial: Polynomial, slope: Ratio, point: Point, kept: Symbol | None) -> list[Fraction]:
    """The coefficients in the `kept` symbol, with the others at the point."""
    values = {k: point[slope.generators[k].data] for k in present(polynomial)}
    own = next((k for k in values if slope.generators[k].data == kept), None)
    coefficients = [Fraction(0)] * (1 if own is None else int(polynomial.degrees()[own]) + 1)
    for powers, coefficient in polynomial.terms():
        term = math.prod(value ** int(powers[k]) for k, value in values.items() if k != own and powers[k])
        coefficients[0 if own is None else powers[own]] += int(coefficient) * term
    return coefficients


def _stretches(slope: Ratio, point: Point, along: Symbol) -> list[tuple[Fraction, Fraction]]:
    """The admissible intervals in which the numerator has no root; the outer ones are cut short."""
    coefficients = _restricted(slope.numerator, slope, point, along)
    scale = math.lcm(*(coefficient.denominator for coefficient in coefficients))
    roots = real_roots([int(coefficient * scale) for coefficient in coefficients]) if any(coefficients[1:]) else []
    reach = 10 * max([Fraction(1), *(abs(end) for root in roots for end in root)])
    start = -reach if along.kind == "real" else Fraction(0)
    end = Fraction(1) if along.kind == "probability" else reach
    ends = [start, *(edge for root in roots if start < root[0] and root[1] < end for edge in root), end]
    return [(low, high) for low, high in zip(ends[::2], ends[1::2], strict=True) if low < high]


def _short(low: Fraction, high: Fraction) -> Fraction:
    """The least of the shortest decimals that are well inside an interval."""
    margin = (high - low) / 100
    unit = Fraction(10) ** len(str(math.ceil(high - low)))
    while not low + margin < (found := (math.floor((low + margin) / unit) + 1) * unit) < high - margin:
        unit /= 10
    return found
