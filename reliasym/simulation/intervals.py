"""Confidence intervals for a formula in the means of statistics.

A limit for one mean is a quantile of the sample's mean under random (Dirichlet) weights, after one more run with the
most extreme value is added (Gaffke's bound). For values of 0 and 1 that is the Clopper-Pearson limit; for large samples
it is the normal one; and what no run has shown still gives it a width.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.special import betaincinv, gammaincinv, ndtri

from reliasym.errors import PrecisionError
from reliasym.expr.nodes import Expr, Symbol
from reliasym.simulation.formulas import at_points, gradient, over_box
from reliasym.simulation.times import Flags, Floats
from reliasym.simulation.walk import Experiment, Statistic, mask_of

_MOST_CURVATURE = 0.2  # of the half-width, for the delta method to be trusted
_ROUNDING = 1e-12


class Observed(NamedTuple):
    statistic: Statistic
    values: Floats
    visited: Flags


def upper_limit(values: Floats, highest: float, tail: float) -> float:
    """A number that the true mean exceeds with the probability `tail`."""
    values = np.append(values, highest)
    count, lowest, mean = len(values), values.min(), values.mean()
    if lowest == highest:
        return highest
    at_top = np.count_nonzero(values == highest)
    if at_top + np.count_nonzero(values == lowest) == count:
        return lowest + (highest - lowest) * betaincinv(at_top, count - at_top, 1 - tail)
    centred = (values - mean) / (highest - lowest)
    squares = centred * centred
    spread = np.sqrt(squares.mean() / (count + 1))
    skew = 2 * (squares * centred).mean() / ((count + 1) * (count + 2)) / spread**3
    if abs(skew) < 1e-4:
        return mean + (highest - lowest) * spread * ndtri(1 - tail)
    shape = 4 / skew**2  # of the gamma law with the same three moments
    standard = (gammaincinv(shape, 1 - tail if skew > 0 else tail) - shape) * skew / 2
    return min(highest, mean + (highest - lowest) * spread * standard)


def _extremes(parts: list[tuple[float, Observed]], values: Floats) -> tuple[float, float]:
    """The least and greatest weighted sum that one run could give: by proof for probabilities and times up to t, and
    otherwise from the runs seen and from a long stay in any state."""
    system, kind, value = parts[0][1].statistic.experiment
    states = sorted(system.closed_classes[int(value)] if kind == "cycle" else system.states)
    stays = np.where(np.isfinite(system.stays), system.stays, 0)
    at_end, staying, moving = np.zeros(system.size), np.zeros(system.size), np.zeros(len(system.moves))
    for weight, (statistic, *_) in parts:
        if statistic.kind == "state":
            at_end += weight * statistic.mask()
        elif statistic.kind == "count":
            moving += weight * statistic.mask()
        elif statistic.kind == "flow":
            rates, shares = statistic.flow_weights()
            at_end += weight * (rates + shares / system.timers.moments(1))
        else:
            length = value if kind == "time" else stays**2 if statistic.kind == "square" else stays
            staying += weight * length * statistic.mask()
    low, high = (pick(at_end[states]) + pick(staying[states]) + pick(moving, initial=0) for pick in (np.min, np.max))
    return min(low, values.min()), max(high, values.max())


def _margins(parts: list[tuple[float, Observed]], tail: float) -> tuple[float, float]:
    """How far below and above its estimate the mean of a weighted sum of one experiment's statistics may lie."""
    values = np.sum([weight * one.values for weight, one in parts], axis=0)
    (lowest, highest), mean = _extremes(parts, values), values.mean()
    return max(0, mean + upper_limit(-values, -lowest, tail)), max(0, upper_limit(values, highest, tail) - mean)


def _check_seen(experiment: Experiment, parts: list[tuple[float, Observed]]) -> None:
    """With no end to a run's length, nothing bounds what a state that was never reached would add."""
    system, kind, value = experiment
    if kind == "cycle":
        unseen = np.flatnonzero(mask_of(system.closed_classes[int(value)], system.size) & ~parts[0][1].visited)
        terms = np.array([weight * one.values for weight, one in parts])
        if len(unseen) and np.ptp(terms.sum(axis=0)) <= _ROUNDING * np.abs(terms).max():
            raise _too_rare(system.names[unseen[0]], len(terms[0]))


def _too_rare(what: str, runs: int) -> PrecisionError:
    return PrecisionError(f"none of the {runs:,} runs saw {what}; ask for more runs or milder rates, or use eval")


def interval(formula: Expr, observed: Mapping[Symbol, Observed], confidence: float) -> tuple[float, float, float]:
    """The estimate and its limits: by the delta method where the formula is nearly linear, and otherwise over a box."""
    names, samples, tail = list(observed), list(observed.values()), (1 - confidence) / 2
    means = np.array([one.values.mean() for one in samples])
    if not np.isfinite(means).all():
        raise PrecisionError("a run gave no finite value here; use eval")
    centre = float(at_points(formula, names, means))
    if not np.isfinite(centre):
        raise _too_rare("the events that give this a finite, real value", len(samples[0].values))
    slopes = gradient(formula, names, means)
    experiments: dict[Experiment, list[tuple[float, Observed]]] = {}
    for slope, one in zip(slopes, samples, strict=True):
        experiments.setdefault(one.statistic.experiment, []).append((slope, one))
    if len(experiments) == 1:
        _check_seen(*next(iter(experiments.items())))

    def box(tail: float) -> tuple[Floats, Floats]:
        below, above = np.array([_margins([(1, one)], tail) for one in samples]).T
        return np.maximum(means - below, 0), means + above

    if np.isfinite(slopes).all():
        # Experiments are independent, so their margins add in squares.
        below, above = np.hypot.reduce([_margins(parts, tail) for parts in experiments.values()])
        rounding = _ROUNDING * (np.abs(slopes) @ means + abs(centre))
        steps = _trial_steps(_covariance(samples), np.array(box(tail)) - means, slopes, (-below, above))
        curvature = np.abs(at_points(formula, names, means[:, None] + steps) - centre - slopes @ steps).max()
        if curvature <= _MOST_CURVATURE * (below + above) / 2 + rounding:
            least, most = over_box(formula, names, np.zeros(len(names)), np.full(len(names), np.inf))
            slack = curvature + rounding
            return centre, max(least, centre - below - slack), min(most, centre + above + slack)
    low, high = over_box(formula, names, *box(tail / len(names)))
    return centre, min(low, centre), max(high, centre)


def _covariance(samples: list[Observed]) -> Floats:
    experiments = [one.statistic.experiment for one in samples]
    labels = np.array(list(map(experiments.index, experiments)))
    return np.cov([one.values for one in samples]) * (labels[:, None] == labels)


def _trial_steps(covariance: Floats, reaches: Floats, slopes: Floats, margins: tuple[float, float]) -> Floats:
    """Errors that the means might have, as columns: each at its two limits with the others following as they do in
    the sample, all of those together, and the two errors that take the linear formula to its limits."""
    variances = np.diag(covariance)
    following = covariance / np.where(variances, variances, 1)
    np.fill_diagonal(following, 1)
    steps = [following * reach for reach in reaches]
    steps += [one.mean(axis=1, keepdims=True) for one in steps]
    along = covariance @ slopes
    if slopes @ along > _ROUNDING * slopes**2 @ variances:
        steps.append(np.outer(along / (slopes @ along), margins))
    return np.hstack(steps)
