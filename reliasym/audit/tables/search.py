"""The search for what produced a table: another formula, other values, or both.

Explanations are weighed in digits: those of the cells they give, less those it takes to state them. Every cell that one
is said to give is confirmed by an enclosure.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from fractions import Fraction
from itertools import product
from typing import NamedTuple

import numpy as np

from reliasym.audit.context import Context
from reliasym.audit.tables.cells import compare
from reliasym.audit.tables.curves import BY_ROW, ROW, Curve, Unknown, Work
from reliasym.audit.tables.fit import Fit, Fitter, digits_in
from reliasym.audit.tables.identify import identified
from reliasym.audit.tables.sheet import Printed
from reliasym.audit.tables.sources import Source, Sources, stated_names
from reliasym.audit.tables.targets import Targets
from reliasym.errors import Error
from reliasym.expr.nodes import Expr, Symbol, number
from reliasym.measures.problem import Problem
from reliasym.numeric.evaluate import Evaluator

_WORK = 5e8  # about 1e8 to a second of one core
_MOST_CELLS_FITTED = 2_000
_PROBES = 8
_LEAST_SURPLUS = 2.5  # digits given beyond those that fitting must give
_DIGITS_FOR_A_SOURCE = 2
_CONVINCING = 25  # digits, at which a third of the cells is enough
_DECISIVE = 100  # digits from one of the paper's formulas, after which those further back are not fitted


class Recomputed(NamedTuple):
    value: Fraction | None
    given: bool = False  # to the tolerance of the search
    as_printed: bool = False


class Explanation(NamedTuple):
    source: Source
    cells: list[Printed]
    recomputed: list[Recomputed]
    changes: list[tuple[Unknown, Fraction]]  # the values that were fitted
    gain: float
    share: float  # of the table's digits
    is_far: bool = False  # the formula is for another quantity
    inherits: bool = False  # a wrong formula gives every cell at the stated values
    recovered: dict[str, str] | None = None
    unique: bool = True  # the cells allow no other values than `changes`, as far as was found
    rival: bool = False  # the model's own formula gives as many cells at some values


class Search:
    def __init__(self, cells: list[Printed], context: Context, problem: Problem) -> None:
        self.targets, self.work = Targets(cells), Work(_WORK)
        self.stated = Sources(cells, context, problem)
        self.loosened = Sources(cells, context, problem, True) if stated_names(problem) else self.stated
        self.exhaustive = True  # every source that suited the table was fitted
        self._found: list[tuple[Explanation, tuple[Fitter, Fit] | None]] = []
        self._own_cells = 0

    def best(self, like: Explanation | None = None) -> Explanation | None:
        """With `like`, only its source is tried."""
        for fitted, is_far in product((False, True), repeat=2):
            if like and like.is_far != is_far:
                continue
            sources = self.loosened if fitted else self.stated
            for place, source in enumerate(sources.far if is_far else sources.near):
                if fitted and is_far and not source.labels and any(one.gain >= _CONVINCING for one, _ in self._found):
                    break
                if fitted and any(one.source.labels and one.gain >= _DECISIVE for one, _ in self._found):
                    break
                if like is None or like.source.description == source.description:
                    cost = (_DIGITS_FOR_A_SOURCE + is_far + place / 100) * bool(source.description)
                    with suppress(Error):
                        (self._try_fitted if fitted else self._try_as_stated)(source, cost, is_far)
            if any(one.inherits or one.share >= (0.55 if fitted else 0.8) for one, _ in self._found):
                break
        if not self._found:
            return None
        best, how = max(self._found, key=lambda found: (found[0].inherits, found[0].gain))
        rival = bool(best.source.description) and self._own_cells >= sum(one.given for one in best.recomputed)
        return (_with_recovered(best, *how) if how else best)._replace(rival=rival)

    def _try_as_stated(self, source: Source, cost: float, is_far: bool) -> None:
        complete = self.stated.complete(source)
        if complete is None:
            return
        targets, recompute = self.targets, self._recomputing(self.stated, complete.values, {})
        telling = np.flatnonzero(targets.digits > 0)
        if len(telling) > _PROBES and not any(recompute(k).given for k in telling[:: len(telling) // _PROBES]):
            return
        found = self._explanation(source, recompute, [], cost)
        exact = all(
            one.as_printed or (one.given and tolerance > figure.unit)
            for one, tolerance, figure in zip(found.recomputed, targets.tolerances, targets.figures, strict=True)
        )
        given = sum(one.given for one in found.recomputed)
        if not source.description:
            self._own_cells = given
        # A formula for another quantity gives a few digits by chance more easily, since there are many.
        inherits = exact and bool(source.labels) and (not is_far or found.gain > 0)
        if inherits or (self._is_enough(found) and found.gain > 0):
            self._found.append((found._replace(inherits=inherits, is_far=is_far), None))

    def _try_fitted(self, source: Source, cost: float, is_far: bool) -> None:
        digits = self.targets.digits
        if np.count_nonzero(digits) < 2:
            return
        was_exhaustive, self.exhaustive = self.exhaustive, False
        if self.work.left <= 0 or len(digits) > _MOST_CELLS_FITTED:
            return
        if (prepared := self.loosened.with_parameters(source)) is None:
            self.exhaustive = was_exhaustive and bool(source.description)
            return
        source, parameters = prepared
        curve = Curve(self.loosened, source, parameters, self.work)
        fitter = Fitter(curve, self.targets)
        found = fitter.search(*self._effort(is_far)) if curve.unknowns else None
        self.exhaustive = was_exhaustive and (found is not None or not parameters)
        if found is None:
            return
        point, free, given = found
        if not source.description:
            self._own_cells = max(self._own_cells, int(given.sum()))
        to_beat = max((one.gain for one, _ in self._found), default=-np.inf)
        if given @ digits < max(digits.sum() / 4, to_beat + cost + 3) or np.count_nonzero(digits[given]) < 2:
            return
        fit = fitter.simplest(point, free, given)
        values = {unknown.symbol: value for unknown, value in zip(curve.unknowns, fit.values, strict=True)}
        changes = [
            (unknown, value)
            for unknown, value, free in zip(curve.unknowns, fit.values, fit.free, strict=True)
            if value != unknown.stated and (free or unknown.role == BY_ROW)
        ]
        if (is_far and fit.at_a_limit) or not all(_is_round(value) for unknown, value in changes if unknown.least):
            return
        recompute = self._recomputing(self.loosened, curve.values, values)
        explanation = self._explanation(source, recompute, changes, cost + fit.cost)
        tested = {fit.tests[k]: digits[k] for k in np.argsort(digits) if explanation.recomputed[k].given}
        evidence = sorted((worth for test, worth in tested.items() if test >= 0), reverse=True)
        only_fills_in = not source.description and all(unknown.stated is None for unknown, _ in changes)
        meaningful = sum(evidence[max(fit.rank, 1) :]) >= _LEAST_SURPLUS
        if self._is_enough(explanation) and meaningful and (only_fills_in or sum(evidence) > cost + fit.cost + 2):
            self._found.append((explanation._replace(is_far=is_far), (fitter, fit)))

    def _effort(self, is_far: bool) -> tuple[float, int]:
        """The work for one source's starts, and how often each kind of start is repeated at most."""
        return (min(self.work.left, _WORK / 25), 4) if is_far else (min(self.work.left, _WORK / 3), 10)

    @staticmethod
    def _is_enough(found: Explanation) -> bool:
        """Whether it gives enough of the table, and of the cells in which it departs from the model."""
        least, given = 0.3 if found.gain >= _CONVINCING else 0.5, np.array([one.given for one in found.recomputed])
        return min(found.share, given.mean(), given[list(found.source.cells) or slice(None)].mean()) >= least

    def _explanation(
        self,
        source: Source,
        recompute: Callable[[int], Recomputed],
        changes: list[tuple[Unknown, Fraction]],
        cost: float,
    ) -> Explanation:
        recomputed = list(map(recompute, range(len(self.targets.cells))))
        digits = self.targets.digits
        given = float(digits[[one.given for one in recomputed]].sum())
        return Explanation(source, self.targets.cells, recomputed, changes, given - cost, given / (digits.sum() or 1))

    def _recomputing(
        self, sources: Sources, formulas: Iterable[Expr], values: dict[Symbol, Fraction]
    ) -> Callable[[int], Recomputed]:
        evaluators: dict[int, Evaluator] = {}
        for group, formula in zip(sources.groups, formulas, strict=True):
            fixed = {one: number(value) for one, value in values.items() if one not in group.inputs}
            evaluators |= dict.fromkeys(group.cells, Evaluator(formula, fixed))

        def recompute(k: int) -> Recomputed:
            figure, tolerance = self.targets.figures[k], self.targets.tolerances[k]
            given = sources.inputs[k] | {ROW: Fraction(self.targets.cells[k].row + 1)}
            inputs = {one: number(value) for one, value in given.items() if one in evaluators[k].expr.free}
            try:
                agrees, estimate = compare(figure, evaluators[k], inputs)
            except Error:
                return Recomputed(None)
            near = figure.value - tolerance <= estimate.low and estimate.high <= figure.value + tolerance
            return Recomputed(estimate.middle if agrees is not None or near else None, near, bool(agrees))

        return recompute


def _is_round(twist: Fraction) -> bool:
    """As a change of units or a shift by a row is."""
    return digits_in(twist) <= 3 or abs(1 / twist - round(1 / twist)) < 1e-4 * abs(1 / twist)


def _with_recovered(found: Explanation, fitter: Fitter, fit: Fit) -> Explanation:
    """Once one stated value is in doubt all are, unless that leaves nothing known and one change stands out."""
    if any(unknown.role == BY_ROW for unknown, _ in found.changes):
        return found._replace(unique=False)
    fitter.curve.work.left = _WORK / 2
    fit = fit._replace(cells=np.array([one.given for one in found.recomputed]))
    doubted = bool((fit.free & fitter.parameters & ~fitter.unstated).any())
    recovered = identified(fitter, fit, fit.free | fitter.parameters if doubted else fit.free)
    if doubted and not recovered and fit.unique:
        fitter.curve.work.left = _WORK / 2
        recovered = identified(fitter, fit, fit.free)
    names = {unknown.symbol.name.text() for unknown, _ in found.changes if unknown.of is None}
    return found._replace(recovered=recovered, unique=names <= set(recovered))
