"""The bounded, repeatable search for two points between which a quantity moves a given way."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from reliasym.audit.trends.claim import Trend
from reliasym.audit.trends.lines import along_lines
from reliasym.audit.trends.prover import flows
from reliasym.audit.trends.sampling import Pair, Sampler
from reliasym.audit.trends.scenarios import Coordinates, Scenario, scenarios
from reliasym.errors import Error
from reliasym.expr.nodes import Expr, Symbol
from reliasym.expr.walk import contains
from reliasym.numeric.evaluate import Estimate, decimal, enclose

_MOST_SCENARIOS = 28
_MOST_DESCENTS = 6
_MOST_COSTLY = 3
_MOST_FAILURES = 24
_TRIES = 2  # pairs confirmed from one batch
_SAFETY = 100  # times an error that is only estimated


class Change(NamedTuple):
    """The quantity at two admissible points, from the model solved anew at each."""

    key: str  # the name that differs
    points: tuple[dict[str, str], dict[str, str]]
    values: tuple[Estimate, Estimate]

    @property
    def direction(self) -> int:
        before, after = self.values
        margin = sum(_SAFETY * (value.high - value.low) for value in self.values if not value.rigorous)
        return (after.low - before.high > margin) - (before.low - after.high > margin)

    def decimals(self) -> tuple[str, str]:
        """With enough digits to differ, where the values do."""
        most = max(1, min(value.digits or 60 for value in self.values))
        for digits in range(min(6, most), min(most, 60) + 1):
            before, after = (decimal(value.middle if value.digits else 0, digits) for value in self.values)
            if not self.direction or abs(Fraction(before) - Fraction(after)) * 10 ** (digits - 2) > abs(
                Fraction(after)
            ):
                break
        return before, after


class Search:
    def __init__(self, trend: Trend) -> None:
        self._trend = trend
        self._pending = islice(scenarios(trend), _MOST_SCENARIOS)
        self._samplers: list[Sampler] = []
        self._failures = 0

    def _each(self, most: int) -> Iterator[Sampler]:
        for position in range(most):
            if sum(sampler.costly for sampler in self._samplers[:position]) >= _MOST_COSTLY:
                return
            if position == len(self._samplers):
                if (scenario := next(self._pending, None)) is None:
                    return
                self._samplers.append(Sampler(scenario))
            yield self._samplers[position]

    @property
    def tried(self) -> int:
        return sum(sampler.tried for sampler in self._samplers)

    def has_seen(self, direction: int) -> bool:
        return any(direction in sampler.seen for sampler in self._samplers)

    def quick(self, direction: int, scenarios: int = 1, positive: bool = False) -> Change | None:
        """On grids of short values, the moderate ones first."""
        for sampler in self._each(scenarios):
            timed = contains(sampler.scenario.before.value, "inverse")
            for decades in (0,) if sampler.costly else (1, 2) if timed else (1, 2, 4):
                if change := self._first(sampler.scenario, sampler.sampled(direction, decades, positive), direction):
                    return change
        return None

    def everywhere(self, direction: int) -> Change | None:
        return self.quick(direction, _MOST_SCENARIOS)

    def thorough(self, direction: int) -> Change | None:
        if change := self.everywhere(direction):
            return change
        for sampler in self._each(_MOST_DESCENTS):
            for pairs in (along_lines(sampler.scenario, direction), sampler.descended(direction)):
                if change := self._first(sampler.scenario, pairs, direction):
                    return change
        return None

    def plain(self, direction: int) -> Change | None:
        """At the plainest points, with no sampling. With the direction 0, the two values cannot be told apart."""
        for sampler in self._each(_MOST_COSTLY):
            own = sampler.scenario.varied
            point = {one: _plain_value(one) for one in sampler.symbols}
            moved = point | ({own: 2 * point[own]} if own else {})
            if change := self._first(sampler.scenario, [(point, moved)], direction):
                return change
        return None

    def _first(self, scenario: Scenario, pairs: Iterable[Pair], direction: int) -> Change | None:
        for pair in islice(pairs, _TRIES if self._failures < _MOST_FAILURES else 0):
            with suppress(Error):
                if change := self._confirmed(scenario, pair, direction):
                    return change
            self._failures += 1
        return None

    def _confirmed(self, scenario: Scenario, pair: Pair, direction: int) -> Change | None:
        points = [scenario.settings(scenario.before, pair[0]), scenario.settings(scenario.after, pair[1])]
        values = []
        for point in points:
            value = self._value(point)
            if missing := _plain_values(value):  # what cancels in the general formula may not in this one
                points[1].update(missing)
                point.update(missing)
                value = self._value(point)
            values.append(value)
            if any(
                not flow.free and enclose(flow, digits=3).low < 0 for flow in flows(self._trend.problem.subs(point))
            ):
                return None
        for digits in (8, 60):
            before, after = (enclose(value, digits=digits) for value in values)
            change = Change(scenario.key, (points[0], points[1]), (before, after))
            if change.direction or not direction or not (before.rigorous and after.rigorous):
                break
        return change if change.direction == direction else None

    def _value(self, point: dict[str, str]) -> Expr:
        return self._trend.value(self._trend.problem.subs(point))


def _plain_values(value: Expr) -> dict[str, str]:
    coordinates = Coordinates(("exponential",))
    used = coordinates.of(value).free
    return coordinates.settings({one: _plain_value(one) for one in used}, used)


def _plain_value(one: Symbol) -> Fraction:
    return Fraction(1, 10 if one.kind == "probability" else 1)
