"""Values at which a source gives the most cells, with the fewest and roundest changes to those stated.

Mistyped cells would pull a least-squares fit away, so each start fits a few cells drawn at random, and is judged by how
many of all the cells it then gives.
"""

from __future__ import annotations

from fractions import Fraction
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from reliasym.audit.tables.curves import BY_ROW, PARAMETER, Curve
from reliasym.audit.tables.descent import DIFFERENCE, descend, slopes
from reliasym.audit.tables.targets import Targets

_HOPELESS = 0.7  # the relative misfit that some start of a formula with the right range will beat
_STEPS = 30
_SCREENED = 8  # random starts, of which the nearest is used
_MOST_CELLS = 14  # that a trial is fitted to, once the outliers are known
_MOST_SUBSETS = 40
_ROUNDINGS = (1, 2, 3, 4, 5, 6)
_DIGITS_FOR_A_LIMIT = 6
_DIGITS_FOR_A_CHANGE = 2  # what it takes to say which value to change, and its order of magnitude


class Fit(NamedTuple):
    values: list[Fraction]  # of the curve's unknowns
    free: np.ndarray  # which were fitted
    cells: np.ndarray  # which it gives
    rank: int  # how many combinations of the fitted values the cells depend on
    tests: np.ndarray  # equal for cells that depend on them in the same way, and -1 for those that do not
    cost: float  # the digits it takes to write the fitted values
    at_a_limit: bool
    unique: bool  # no other choice of as few changes was found to do as well


class Fitter:
    def __init__(self, curve: Curve, targets: Targets) -> None:
        self.curve, self.targets, self.draw = curve, targets, np.random.default_rng(0)
        unknowns = curve.unknowns
        self.unstated = np.array([one.stated is None for one in unknowns], bool)
        self.parameters = np.array([one.role == PARAMETER for one in unknowns], bool)
        self.stated = curve.coordinates(np.array([0.5 if u.stated is None else float(u.stated) for u in unknowns]))
        self.telling = np.flatnonzero(targets.digits > 0)

    def search(self, work: float, repeats: int) -> tuple[np.ndarray, np.ndarray, np.ndarray] | None:
        """The best point, its free unknowns, and the cells it gives; None if the work allows no start."""
        points, free = self._starts(work, repeats)
        if not len(points):
            return None
        counts = np.clip(free.sum(1) + self.draw.integers(-1, 2, len(free)), 2, min(len(self.telling), _MOST_CELLS))
        cells = np.array([self._drawn(counts.max()) for _ in counts])
        weights = (np.arange(counts.max()) < counts[:, None]) / self.targets.widths[cells]
        points, misfit = self._screened(points, free, cells, weights)
        if misfit > _HOPELESS and self.curve.source.description:
            return points[0], free[0], np.zeros(len(self.targets.cells), bool)
        points, _ = descend(self.curve, points, free, cells, self.targets.values[cells], weights, _STEPS)
        points, free = self._concentrated(points, free)
        given = self.targets.near(self.curve(points))
        best = int((given @ self.targets.digits - self._price(points, free)).argmax())
        return points[best], free[best], given[best]

    def _price(self, points: np.ndarray, free: np.ndarray) -> np.ndarray:
        """In digits, roughly, before the values are known. A twist of an input is the less likely slip."""
        moves = abs(self.curve.natural(points) - self.curve.natural(self.stated))
        too_fine = (free & (moves < [one.least for one in self.curve.unknowns])).any(1)
        return 1e6 * too_fine + 2 * _DIGITS_FOR_A_CHANGE * (
            free @ np.where(self.parameters, 1, 1.2 + self.unstated.sum())
        )

    def _drawn(self, count: int) -> np.ndarray:
        """Cells at random, from different rows first: those of one row may all say the same."""
        cells = self.draw.permutation(self.telling)[: 8 * count]
        firsts = np.unique([self.targets.cells[k].row for k in cells], return_index=True)[1]
        return cells[np.argsort(~np.isin(np.arange(len(cells)), firsts), kind="stable")[:count]]

    def _hypotheses(self) -> list[tuple[np.ndarray, np.ndarray, int]]:
        """Each is a point, the unknowns that may move from it, and its share of the starts."""
        unknowns, single = self.curve.unknowns, np.eye(len(self.stated), dtype=bool)
        found = [(self.stated, self.unstated, 3), (self.stated, self.parameters, 8)]
        for k, one in enumerate(unknowns):
            if one.role == BY_ROW:
                point = np.where(single[k], np.arcsinh(1), self.stated)
                grown = np.array([other.symbol == one.of for other in unknowns])
                found += [(point, self.unstated | grown, 3), (point, self.parameters, 2)]
            elif one.stated is not None:
                found.append((self.stated, self.unstated | single[k], 1))
        return [hypothesis for hypothesis in found if hypothesis[1].any()]

    def _starts(self, work: float, most: int) -> tuple[np.ndarray, np.ndarray]:
        hypotheses = self._hypotheses()
        each = self.curve.cost * _STEPS * sum(n * (free.sum() + 7) * (free.sum() + 1) for _, free, n in hypotheses)
        repeats = int(min(most, work / max(each, 1)))
        if not repeats and each < 4 * work:  # most starts stop long before the last step
            repeats, hypotheses = 1, [(point, free, min(share, 3)) for point, free, share in hypotheses]
        chosen = [(point, free) for point, free, share in hypotheses for _ in range(share * repeats)]
        points, masks = np.array([point for point, _ in chosen]), np.array([free for _, free in chosen])
        # Where many stated values may move, every other start holds some of them: fewer unknowns have fewer traps.
        for mask in masks[::2]:
            if (mask & ~self.unstated).sum() > 2:
                mask[self.draw.choice(np.flatnonzero(mask & ~self.unstated), 2)] = False
        return points, masks

    def _screened(
        self, points: np.ndarray, free: np.ndarray, cells: np.ndarray, weights: np.ndarray
    ) -> tuple[np.ndarray, float]:
        shape = len(points), _SCREENED, points.shape[1]
        magnitudes = self.draw.uniform(-13, 3, (*shape[:2], 1)) * self.curve.is_positive
        offsets = (
            self.draw.normal(0, 1.5, shape) * self.draw.choice([1, 1, 2], (shape[0], 1, 1)) + magnitudes * self.unstated
        )
        trials = points[:, None] + offsets * free[:, None]
        values = self.curve(trials.reshape(-1, shape[2]), np.repeat(cells, _SCREENED, 0)).reshape(*shape[:2], -1)
        with np.errstate(all="ignore"):
            aims = self.targets.values[cells][:, None]
            # A value that has decayed to nothing is near in size, yet gives no slope to follow.
            misfits = abs(values - aims) / np.sqrt(abs(values * aims) + 1e-300) * (weights > 0)[:, None]
        means = np.nan_to_num(misfits.sum(-1), nan=1e300) / (weights > 0).sum(1)[:, None]
        return trials[np.arange(len(points)), means.argmin(1)], float(means.min())

    def _concentrated(self, points: np.ndarray, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Keep the best points, and fit each again to the cells that it comes nearest to."""
        targets, telling = self.targets, self.telling
        for kept, share in ((24, 0.34), (12, 0.5), (8, 0)):
            with np.errstate(all="ignore"):
                misses = abs(self.curve(points, telling) - targets.values[telling]) / targets.widths[telling]
            misses = np.nan_to_num(misses, nan=1e30, posinf=1e30)
            ordered = np.sort(misses, 1)
            least = np.minimum(np.maximum(free.sum(1) + 2, int(share * len(telling))), len(telling))
            edges = np.maximum(ordered[np.arange(len(points)), least - 1], 4 if share else 8)
            scores = np.log10(np.maximum(misses, 1)).sum(1) + self._price(points, free)
            best = np.argsort(scores, kind="stable")[:kept]
            near = [_spread(telling[misses[k] <= edges[k]], 2 * _MOST_CELLS) for k in best]
            # The cells that a point misses may be no outliers, but those that tell of a value it has wrong.
            again = np.resize(best[:4], kept // 2)
            best, near = np.r_[best, again], near + [_spread(telling, 2 * _MOST_CELLS)] * len(again)
            width = max(map(len, near))
            cells = np.array([np.resize(one, width) for one in near])
            weights = (np.arange(width) < np.array([[len(one)] for one in near])) / targets.widths[cells]
            earlier, free = points[best], free[best]
            hops = (
                self.draw.normal(0, 1, earlier.shape)
                * free
                * (np.arange(len(best)) >= len(best) - len(again) + 2)[:, None]
            )
            points, _ = descend(self.curve, earlier + hops, free, cells, targets.values[cells], weights, _STEPS // 2)
            # The point that gave most cells stays in the running, in case a near outlier has pulled it away.
            gave_most = int((misses[best] <= 1).sum(1).argmax())
            points, free = np.vstack([points, earlier[gave_most]]), np.vstack([free, free[gave_most]])
        return points, free

    def refit(self, points: np.ndarray, free: np.ndarray, given: np.ndarray) -> np.ndarray:
        cells = self.sample(given)
        aims, widths = self.targets.values[cells], self.targets.widths[cells]
        return descend(self.curve, points, free, cells, aims, 1 / widths, _STEPS)[0]

    def sample(self, given: np.ndarray) -> np.ndarray:
        return _spread(self.telling[given[self.telling]], 2 * _MOST_CELLS)

    def _tests(self, point: np.ndarray, free: np.ndarray) -> tuple[int, np.ndarray]:
        """The rank of the fit, and a number for each cell that is the same for cells that test the same thing."""
        cells = np.arange(len(self.targets.cells))[None]
        points = point[None] + self.draw.normal(0, 0.2, len(point)) * free  # away from any coincidence
        jacobian = slopes(self.curve, points, free[None], cells)[1][0]
        sizes = np.linalg.svd(jacobian / self.targets.widths[:, None], compute_uv=False)
        marks = abs(jacobian) @ self.draw.uniform(1, 2, len(point))
        rows = np.array([cell.row for cell in self.targets.cells])
        order = np.lexsort((marks, rows))
        fresh = (np.diff(rows[order]) > 0) | (np.diff(marks[order]) > 1e-4 * marks[order][1:])
        tests = np.zeros(len(order), int)
        tests[order[1:]] = fresh.cumsum()
        return int((sizes > DIFFERENCE * sizes[0]).sum()), np.where(marks > 0, tests, -1)

    def simplest(self, point: np.ndarray, free: np.ndarray, given: np.ndarray) -> Fit:
        choices = self._fewest(point, free, given)
        fits = [self._rounded(*choice, given, len(choices) == 1) for choice in choices[:4]]
        return max(fits, key=lambda fit: fit.cells @ self.targets.digits - fit.cost)

    def _fewest(self, point: np.ndarray, free: np.ndarray, given: np.ndarray) -> list[tuple[np.ndarray, np.ndarray]]:
        """The smallest sets of stated values whose change gives as many cells, each with its point."""
        kept = free & (self.unstated | ~self.parameters)
        changed = np.flatnonzero(free & ~kept)
        # A rival of the same size may change other values than this point does.
        pool = np.flatnonzero(self.parameters & ~self.unstated)
        for size in range(len(changed) + 1):
            subsets = list(islice(combinations(pool, size), _MOST_SUBSETS))
            masks = np.repeat([kept | np.isin(np.arange(len(point)), subset) for subset in subsets], 3, 0)
            if self.curve.work.left < 0 or (size == len(changed) and size in (0, len(pool))):
                break
            starts = np.where(masks | ~self.parameters, point, self.stated)
            starts += self.draw.normal(0, 0.7, starts.shape) * masks * (np.arange(len(masks)) % 3)[:, None]
            points = self.refit(starts, masks, given)
            enough = self.targets.near(self.curve(points)).sum(1) >= given.sum()
            found = {masks[k].tobytes(): (points[k], masks[k]) for k in np.flatnonzero(enough)}
            if size == len(changed):
                found[free.tobytes()] = point, free
            if found:
                return list(found.values())
        return [(point, free)]

    def _rounded(self, point: np.ndarray, free: np.ndarray, given: np.ndarray, unique: bool) -> Fit:
        """Round one value after another, fitting the rest again, as long as no cell is lost."""
        curve, targets, loose = self.curve, self.targets, free.copy()
        (rank, tests), exactly = self._tests(point, free), targets.as_printed(curve(point[None]))[0][given].all()
        while loose.any() and curve.work.left > 0:
            options = [(digits, k) for digits in _ROUNDINGS for k in np.flatnonzero(loose).tolist()]
            values, masks = np.tile(curve.natural(point), (len(options), 1)), np.tile(loose, (len(options), 1))
            for row, (digits, k) in enumerate(options):
                values[row, k], masks[row, k] = float(_to_digits(values[row, k], digits)), False
            points = self.refit(curve.coordinates(values), masks, given)
            computed = curve(points, careful=loose.sum() == 1)
            enough = (targets.as_printed if exactly else targets.near)(computed).sum(1) >= given.sum()
            enough &= np.isfinite(points).all(1)
            if not enough.any():
                break
            point, loose = points[enough.argmax()], masks[enough.argmax()]
        found = [_to_digits(value, 12) for value in curve.natural(point)]
        for k, unknown in enumerate(curve.unknowns):
            if not free[k] and unknown.role != BY_ROW and unknown.stated is not None:
                found[k] = unknown.stated
        cost = sum(
            _DIGITS_FOR_A_CHANGE + min(digits_in(found[k]), targets.digits.max() + 1) for k in np.flatnonzero(free)
        )
        at_a_limit = self._at_a_limit(point, free, given)
        return Fit(found, free, given, rank, tests, float(cost + _DIGITS_FOR_A_LIMIT * at_a_limit), at_a_limit, unique)

    def _at_a_limit(self, point: np.ndarray, free: np.ndarray, given: np.ndarray) -> bool:
        """Whether a value is so small or so large that it drops out, which makes the formula another one."""
        moves = np.eye(len(point))[free & self.parameters]
        moved = self.curve(np.vstack([point + moves, point - moves]))
        return bool((abs(moved - self.targets.values) <= 3 * self.targets.widths)[:, given].all(1).any())


def _spread(cells: np.ndarray, most: int) -> np.ndarray:
    return cells if len(cells) <= most else cells[np.linspace(0, len(cells) - 1, most).astype(int)]


def _to_digits(value: float, digits: int) -> Fraction:
    return Fraction(f"{value:.{digits - 1}e}")


def digits_in(value: Fraction) -> int:
    return next((digits for digits in range(1, 12) if _to_digits(float(value), digits) == value), 12)
