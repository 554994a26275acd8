"""The models in which a counterexample is looked for: sizes, members and laws fixed, and all else a coordinate."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction

from reliasym.algebra.signs import sign
from reliasym.audit.trends.claim import Trend
from reliasym.audit.trends.prover import flows
from reliasym.errors import Error
from reliasym.expr import clocks
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, Expr, Symbol, number, symbol
from reliasym.expr.walk import contains, rewrite
from reliasym.laws.catalogue import LAWS
from reliasym.measures.problem import Problem
from reliasym.numeric.evaluate import decimal
from reliasym.printing.text import to_text

Point = dict[Symbol, Fraction]

_SIZES = (2, 1, 3, 4)
_COUNTS = (2, 1, 3, 6, 20, 100)  # for a whole number that adds no states
_LAWS = ("exponential", "deterministic", "hyperexponential", "erlang")
_STAGES = 3
_MOST_SIZINGS = 8
_MOST_MEMBERS = 4
_CLOCK_OPS = ("transform", "derivative", "survival")


def shown(value: Fraction) -> str:
    """Coordinates are short decimals, so this is exact."""
    return decimal(value, 40) if not 0 < abs(value) < 10**6 or value.denominator > 1 else str(value)


@dataclass
class Coordinates:
    """Plain symbols for the parameters, the members of families and the arguments of laws."""

    laws: tuple[str, ...]  # given in turn to the distributions that have none
    keys: dict[str, Symbol] = field(default_factory=dict)  # by the name that `--set` takes
    chosen: dict[str, tuple[str, tuple[Expr, ...]]] = field(default_factory=dict)  # a law and its arguments
    symbols: list[Symbol] = field(default_factory=list)

    def _fresh(self, kind: str) -> Symbol:
        kind = kind if kind in ("probability", "real", "integer") else "positive"
        self.symbols.append(Symbol(Name("x", (str(len(self.symbols)),)), kind))
        return self.symbols[-1]

    def of(self, value: Expr) -> Expr:
        return rewrite(value, self._replaced)

    def _replaced(self, node: Expr) -> Expr:
        if node.op in ("symbol", "member") and node.data not in (TIME, LAPLACE) and node.data.kind != "index":
            key = to_text(node)
            if key not in self.keys:
                self.keys[key] = self._fresh(node.data.kind)
            return symbol(self.keys[key])
        if node.op not in _CLOCK_OPS or clocks.parts(node)[0].law:
            return node
        clock, indices, points = clocks.parts(node)
        key = clock.name.text(list(map(to_text, indices)))
        if key not in self.chosen:
            law = self.laws[len(self.chosen) % len(self.laws)]
            kinds = LAWS[law].arguments.values()
            self.chosen[key] = law, tuple(number(_STAGES) if k == "count" else symbol(self._fresh(k)) for k in kinds)
        law, arguments = self.chosen[key]
        clock = clock._replace(law=law, arity=len(arguments))
        return Expr(node.op, (*arguments, *points), clock if node.op == "transform" else (clock, node.data[1]))

    def settings(self, point: Mapping[Symbol, Fraction], used: frozenset[Symbol]) -> dict[str, str]:
        """The point in the form that `--set` takes, as far as the `used` symbols need it."""
        values = {key: shown(point[own]) for key, own in sorted(self.keys.items()) if own in used}
        for key, (law, arguments) in self.chosen.items():
            if any(argument.free & used for argument in arguments):
                texts = (shown(point[one.data]) if one.free else str(one.data) for one in arguments)
                values[key] = f"{law}({', '.join(texts)})"
        return values | {own.name.text(): shown(point[own]) for own in (TIME, LAPLACE) if own in used}


@dataclass
class Side:
    """The quantity before the name rises, or after."""

    fixed: dict[str, str]  # sizes and indices
    value: Expr
    conditions: list[Expr]  # admissible values make none negative

    @property
    def free(self) -> frozenset[Symbol]:
        return self.value.free.union(*(condition.free for condition in self.conditions))


@dataclass
class Scenario:
    coordinates: Coordinates
    before: Side
    after: Side
    key: str  # of the name that varies
    varied: Symbol | None  # its coordinate, unless it is a whole number, and so fixed on each side

    @property
    def symbols(self) -> list[Symbol]:
        return [*self.coordinates.symbols, *(one for one in (TIME, LAPLACE) if one in self.used(self.after))]

    def used(self, side: Side) -> frozenset[Symbol]:
        return side.free | self.before.free | ({self.varied} if self.varied else frozenset())

    def settings(self, side: Side, point: Point) -> dict[str, str]:
        return side.fixed | self.coordinates.settings(point, self.used(side))


def sizings(trend: Trend) -> Iterator[dict[str, str]]:
    """Values for the whole numbers that the case leaves open, the small ones first."""
    problem = trend.problem
    ranged = {entry.name for placed in problem.found.indices.values() for entry in placed.statement.tree.entries()}
    sizes = [one for one in problem.unset() if one.kind == "integer" and not one.bounds]
    with suppress(Error):
        used = trend.value(problem).free
        sizes = [one for one in sizes if one.name in ranged or one in used]
    own = trend.varied(problem)
    sizes += [own.data] if own.op == "symbol" and own.data.kind == "integer" and own.data not in sizes else []
    choices = {size.name.text(): _SIZES if size.name in ranged else _COUNTS for size in sizes}
    even = ([values[min(k, len(values) - 1)] for values in choices.values()] for k in range(len(_COUNTS)))
    uneven = itertools.product(*(values[:3] for values in choices.values()))
    found = dict.fromkeys(map(tuple, itertools.chain(even, itertools.islice(uneven, 2 * _MOST_SIZINGS))))
    return (dict(zip(choices, map(str, values), strict=True)) for values in itertools.islice(found, _MOST_SIZINGS))


def scenarios(trend: Trend) -> Iterator[Scenario]:
    """The plainest first: exponential laws at every size, and then the other laws."""
    solved: list[tuple[Expr, list[Side]]] = []
    for sizes in sizings(trend):
        with suppress(Error):  # some models need a longer chain
            for varied, sides in _members(trend, sizes):
                solved.append((varied, sides))
                yield _scenario(varied, sides, _LAWS[:1])
    for laws in [*((law,) for law in _LAWS[1:]), _LAWS[1:3], _LAWS[2:0:-1]]:
        for varied, sides in solved[:_MOST_MEMBERS]:
            if "deterministic" not in laws or not contains(sides[0].value, "inverse"):
                scenario = _scenario(varied, sides, laws)
                if len(scenario.coordinates.chosen) >= len(laws):
                    yield scenario


def _members(trend: Trend, sizes: dict[str, str]) -> Iterator[tuple[Expr, list[Side]]]:
    """One choice of the free indices after another, with the name as it then stands."""
    general = trend.varied(trend.problem)
    choices = trend.members(trend.problem.subs(sizes)) or []
    used = {one.name.text() for one in trend.value(trend.problem.subs(sizes)).free}
    for choice in choices if len(choices) <= _MOST_MEMBERS else choices[: _MOST_MEMBERS - 1] + choices[-1:]:
        fixed = sizes | {index: value for index, value in choice.items() if index in used}
        if general.op == "symbol" and general.data.kind == "integer":
            larger = fixed | {trend.shown: str(int(fixed[trend.shown]) + 1)}
            varied, sides = general, [_side(trend, fixed), _side(trend, larger)]
        else:
            varied, sides = trend.varied(trend.problem.subs(sizes | choice)), [_side(trend, fixed)]
        if all(side.value != INFINITY for side in sides):
            yield varied, sides


def _side(trend: Trend, fixed: dict[str, str]) -> Side:
    problem = trend.problem.subs(fixed)
    return Side(fixed, trend.value(problem), conditions(problem))


def conditions(problem: Problem) -> list[Expr]:
    """The flows that some values of the parameters may make negative."""
    return [flow for flow in flows(problem) if sign(flow) not in (0, 1)]


def _scenario(varied: Expr, sides: list[Side], laws: tuple[str, ...]) -> Scenario:
    coordinates = Coordinates(laws)
    plain = [Side(s.fixed, coordinates.of(s.value), list(map(coordinates.of, s.conditions))) for s in sides]
    own = coordinates.of(varied).data if len(sides) == 1 else None
    return Scenario(coordinates, plain[0], plain[-1], to_text(varied), own)
