"""Many runs of a system at once, one event of each at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from reliasym.errors import LimitError
from reliasym.simulation.system import System
from reliasym.simulation.times import Flags, Floats, Integers

_STEP_COST = 1_000  # a step of NumPy calls costs about this many events, however few runs are left
_SAME_INSTANT = 1e-12  # three delays of 0.1 have ended at t = 0.3
_PILOT_RUNS = 64


class Experiment(NamedTuple):
    """What one run is.

    | kind | a run ends |
    |---|---|
    | time | at the time `value` |
    | transform | at an exponential time of rate `value` |
    | settling | on entering a closed class |
    | cycle | on its next regeneration, in the closed class at the position `value` |
    """

    system: System
    kind: str
    value: float = 0


class Statistic(NamedTuple):
    """A number that each run gives.

    | kind | members | value |
    |---|---|---|
    | state | states | 1 if the run ends in one |
    | time | states | the time spent in them |
    | square | states | the square of that time |
    | count | moves | how many were made |
    | flow | moves | the rate at which they would be made as the run ends |
    """

    experiment: Experiment
    kind: str
    members: frozenset[int]

    def mask(self) -> Flags:
        system = self.experiment.system
        return mask_of(self.members, len(system.moves) if self.kind in ("count", "flow") else system.size)

    def flow_weights(self) -> tuple[Floats, Floats]:
        """For each state, the rate of the moves, and the share of its completions that they are."""
        system = self.experiment.system
        weights = system.weight * self.mask()
        return system.by_source(weights * ~system.completes), system.by_source(weights * system.completes)


class Sample(NamedTuple):
    values: Floats  # a row for each statistic, a column for each run
    visited: Flags


def mask_of(members: Iterable[int], size: int) -> Flags:
    mask = np.zeros(size, bool)
    mask[list(members)] = True
    return mask


class _Runs:
    """The runs that have not ended: the state of each, and what is left of its general time."""

    def __init__(self, system: System, random: Generator, states: Integers) -> None:
        self.system, self.random, self.state = system, random, states
        self.left, self.age = np.empty(len(states)), np.zeros(len(states))
        system.timers.start(random, states, np.ones(len(states), bool), self.left)

    def waits(self) -> Floats:
        """The time to the next event of each run."""
        return np.fmin(self.random.standard_exponential(len(self.state)) / self.system.outflow[self.state], self.left)

    def keep(self, chosen: Integers) -> None:
        self.state, self.left, self.age = self.state[chosen], self.left[chosen], self.age[chosen]

    def move(self, waits: Floats) -> Integers:
        system = self.system
        moves = system.choose(2 * self.state + (waits == self.left), self.random.random(len(waits)))
        self.state = system.target[moves]
        if system.timers:
            fresh = system.fresh[moves]
            self.left, self.age = self.left - waits, np.where(fresh, 0, self.age + waits)
            system.timers.start(self.random, self.state, fresh, self.left)
        return moves


def regeneration_state(experiment: Experiment, random: Generator) -> int:
    """The state of a closed class that trial runs most often enter with no age, so that cycles are short."""
    system = experiment.system
    states = np.array(sorted(system.closed_classes[int(experiment.value)]))
    runs = _Runs(system, random, random.choice(states, _PILOT_RUNS))
    steps = min(100 + 10 * len(states), 20_000)
    entered = np.zeros(system.size)
    entered[np.intersect1d(system.target[system.fresh & np.isin(system.source, states)], states)] = 1
    with np.errstate(all="ignore"):
        for step in range(steps):
            moves = runs.move(runs.waits())
            if 2 * step > steps:
                np.add.at(entered, runs.state[system.fresh[moves]], 1)
    return int(entered.argmax())


def walk(statistics: Sequence[Statistic], home: int, count: int, random: Generator, events: float) -> Sample:
    """`count` runs of the statistics' experiment, of `events` events in all at most. Cycles start and end at `home`."""
    with np.errstate(all="ignore"):
        return _walk(statistics, home, count, random, events)


def _walk(statistics: Sequence[Statistic], home: int, count: int, random: Generator, events: float) -> Sample:
    system, kind, value = statistics[0].experiment
    starts = np.full(count, home) if kind == "cycle" else random.choice(system.size, count, p=system.initial)
    remaining = np.full(count, value if kind == "time" else np.inf)
    if kind == "transform":
        remaining = random.standard_exponential(count) / value
    slack = _SAME_INSTANT * value if kind == "time" else 0
    settled = mask_of(frozenset().union(*system.closed_classes) if kind == "settling" else (), system.size)
    timed = [(k, one.mask()) for k, one in enumerate(statistics) if one.kind in ("time", "square")]
    counted = [(k, one.mask()) for k, one in enumerate(statistics) if one.kind == "count"]
    values, visited = np.zeros((len(statistics), count)), np.zeros(system.size, bool)
    last_state, last_age = np.zeros(count, np.intp), np.zeros(count)
    runs, which = _Runs(system, random, starts), np.arange(count)
    while len(which):
        if (events := events - len(which) - _STEP_COST) < 0:
            raise LimitError(_too_long(kind))
        visited[runs.state] = True
        waits = runs.waits()
        ended = settled[runs.state] if kind == "settling" else waits > remaining + slack
        spent = np.where(ended, 0, waits) if kind == "settling" else np.minimum(waits, remaining)
        for row, mask in timed:
            values[row][which] += spent * mask[runs.state]
        remaining = remaining - spent
        if ended.any():
            done, going = np.flatnonzero(ended), np.flatnonzero(~ended)
            last_state[which[done]], last_age[which[done]] = runs.state[done], runs.age[done] + spent[done]
            runs.keep(going)
            which, waits, remaining = which[going], waits[going], remaining[going]
        moves = runs.move(waits)
        for row, mask in counted:
            values[row][which] += mask[moves]
        if kind == "cycle":
            going = np.flatnonzero((runs.state != home) | ~system.fresh[moves])
            runs.keep(going)
            which, remaining = which[going], remaining[going]
    for row, one in enumerate(statistics):
        if one.kind == "square":
            values[row] **= 2
        elif one.kind == "state":
            values[row] = one.mask()[last_state]
        elif one.kind == "flow":
            rates, shares = (weights[last_state] for weights in one.flow_weights())
            values[row] = rates + np.where(shares, shares * system.timers.hazards(last_state, last_age), 0)
    return Sample(values, visited)


def _too_long(kind: str) -> str:
    what = {
        "settling": "the runs take too many events to fail or to settle",
        "cycle": "the runs take too many events to return to their start",
    }.get(kind, "the runs take too many events to reach this time")
    return f"{what}, and cutting them short would bias the result; ask for fewer runs or milder rates, or use eval"
