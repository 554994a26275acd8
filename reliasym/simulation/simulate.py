"""Estimates of quantities by seeded discrete-event simulation."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from math import inf
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from reliasym import progress
from reliasym.errors import InputError, LimitError, ModelError, UnsupportedError, located
from reliasym.expr.nodes import INFINITY, UNDEFINED, Expr, Symbol
from reliasym.expr.walk import postorder
from reliasym.simulation.formulas import at_points
from reliasym.simulation.intervals import Observed, interval
from reliasym.simulation.measurements import Measurements
from reliasym.simulation.quantities import SimulationScope
from reliasym.simulation.system import as_float
from reliasym.simulation.walk import Experiment, Sample, Statistic, regeneration_state, walk

if TYPE_CHECKING:
    from reliasym.measures.problem import Problem

RUNS = 100_000
_FEWEST_RUNS = 100
_MOST_VALUES = 50_000_000  # runs times statistics, all of which are held in memory
_MOST_STATISTICS = 2_000
_CHUNK = 12_500
_EVENTS, _EVENTS_PER_RUN = 200_000_000, 1_000  # an experiment may take the larger


class Estimate(NamedTuple):
    """A quantity as typed, its estimate, and a confidence interval."""

    quantity: str
    mean: float
    low: float
    high: float
    runs: int


class _Chunk(NamedTuple):
    statistics: list[Statistic]
    home: int
    runs: int
    seed: np.random.SeedSequence
    events: float


def simulate(
    problem: Problem,
    quantities: Sequence[str],
    runs: int = RUNS,
    seed: int = 0,
    confidence: float = 0.95,
    executor: Executor | None = None,
    events: int | None = None,
) -> list[Estimate]:
    """An estimate of each quantity, which depends neither on the executor nor on the other quantities.

    Each time, each s, the time to failure and the long run get `runs` runs of their own, and may take `events` events.
    """
    _check_options(runs, seed, confidence, events)
    if problem.found.is_renewal:
        raise UnsupportedError(
            "renewal equations name no states and moves, so they cannot be simulated; give the model as a [diagram]"
        )
    statements = [problem.parse(one) for one in ([quantities] if isinstance(quantities, str) else quantities)]
    with problem.found.source.at():
        scope = SimulationScope(problem.found, problem.settings, problem.process)
        point = {name: scope.value(given) for name, given in problem.point.items()}
        formulas = [scope.value(statement, point) for statement in statements]
        for statement, formula in zip(statements, formulas, strict=True):
            with located("", statement.text):
                _check_formula(formula)
        budget = events or max(_EVENTS, _EVENTS_PER_RUN * runs)
        observed = _observe(scope.measurements, formulas, int(runs), int(seed), budget, executor)
        estimates = []
        for statement, formula in zip(statements, formulas, strict=True):
            with located("", statement.text):
                mean, low, high = _estimate(formula, observed, float(confidence))
            if formula in scope.measurements.probabilities:
                low, high = max(low, 0), min(high, 1)
            estimates.append(Estimate(statement.text, float(mean), float(low), float(high), int(runs)))
    return estimates


def _check_options(runs: Any, seed: Any, confidence: Any, events: Any) -> None:
    for name, value, least in (
        ("runs", runs, _FEWEST_RUNS),
        ("the seed", seed, 0),
        ("events", 1 if events is None else events, 1),
    ):
        if not isinstance(value, Integral) or value < least:
            raise InputError(f"{name} must be a whole number, {least} or more")
    if not isinstance(confidence, Real) or not 0.5 <= float(confidence) <= 1 - 1e-9:
        raise InputError("the confidence must be at least 0.5 and less than 1, such as 0.95")


def _check_formula(formula: Expr) -> None:
    """Refuse before the runs what would fail after them."""
    if formula != INFINITY and any(node in (INFINITY, UNDEFINED) for node in postorder([formula])):
        raise ModelError("this divides by zero or computes with an infinite value, so it cannot be simulated")
    if names := [one for one in formula.free if one.kind == "statistic"]:
        at_points(formula, names, np.ones(len(names)))


def _estimate(formula: Expr, observed: Mapping[Symbol, Observed], confidence: float) -> tuple[float, float, float]:
    if own := {name: one for name, one in observed.items() if name in formula.free}:
        return interval(formula, own, confidence)
    exact = inf if formula == INFINITY else as_float(formula)
    return exact, exact, exact


def _observe(
    measurements: Measurements, formulas: list[Expr], runs: int, seed: int, events: int, executor: Executor | None
) -> dict[Symbol, Observed]:
    needed = frozenset().union(*(formula.free for formula in formulas))
    experiments: dict[Experiment, list[Statistic]] = {}
    for statistic, name in measurements.symbols.items():
        if name in needed:
            experiments.setdefault(statistic.experiment, []).append(statistic)
    total = sum(map(len, experiments.values()))
    if total * runs > _MOST_VALUES or total > _MOST_STATISTICS:
        raise LimitError(
            f"a simulation holds {_MOST_STATISTICS:,} statistics and {_MOST_VALUES:,} values at most, and this has "
            f"{total:,} for each run; ask for fewer runs or quantities"
        )
    counts = [min(_CHUNK, runs - done) for done in range(0, runs, _CHUNK)]
    labels = {system: label for label, system in measurements.systems.items()}
    chunks = []
    for experiment, statistics in experiments.items():
        identity = repr((labels[experiment.system], *experiment[1:])).encode()
        key = int.from_bytes(hashlib.sha256(identity).digest()[:8])
        pilot, *seeds = np.random.SeedSequence(seed, spawn_key=(key,)).spawn(1 + len(counts))
        home = regeneration_state(experiment, np.random.default_rng(pilot)) if experiment.kind == "cycle" else 0
        for count, own in zip(counts, seeds, strict=True):
            chunks.append(_Chunk(statistics, home, count, own, events / len(counts)))
    samples, observed = _run_all(chunks, executor), {}
    for position, statistics in enumerate(experiments.values()):
        parts = samples[position * len(counts) : (position + 1) * len(counts)]
        values, visited = np.hstack([one.values for one in parts]), np.any([one.visited for one in parts], axis=0)
        for statistic, row in zip(statistics, values, strict=True):
            observed[measurements.symbols[statistic]] = Observed(statistic, row, visited)
    return observed


def _run(chunk: _Chunk) -> Sample:
    return walk(chunk.statistics, chunk.home, chunk.runs, np.random.default_rng(chunk.seed), chunk.events)


def _run_all(chunks: list[_Chunk], executor: Executor | None) -> list[Sample]:
    results: Iterable[Sample] = executor.map(_run, chunks) if executor else map(_run, chunks)
    samples: list[Sample] = []
    progress.report("simulating", 0, len(chunks) or 1)
    for sample in results:
        samples.append(sample)
        progress.report("simulating", len(samples), len(chunks))
    return samples
