"""The parameters, or combinations of them, that the cells pin down.

Many points that give the same cells are found, from scattered starts; what they all have in common is identified.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations, product
from math import floor, gcd, log10, prod
from typing import NamedTuple

import numpy as np

from reliasym.audit.tables.curves import Unknown
from reliasym.audit.tables.descent import descend
from reliasym.audit.tables.fit import Fit, Fitter
from reliasym.numeric.evaluate import decimal

_SAMPLES = 24
_USUAL_STEPS = 10
_FEWEST_SAMPLES = 8
_CONSTANT = 1e-4  # the relative spread of what counts as constant
_SLACK_IF_FLAT = 100
_LOOSEST = 0.2  # the relative spread of what the printed digits still say something about
_MOST_UNKNOWNS = 12


class Combination(NamedTuple):
    """A sum with these coefficients, or a product with these powers, of the unknowns at `places`."""

    places: tuple[int, ...]
    numbers: tuple[int, ...]
    is_product: bool

    def of(self, values: list[Fraction]) -> Fraction:
        pairs = [(values[k], n) for k, n in zip(self.places, self.numbers, strict=True)]
        return Fraction(prod(x**n for x, n in pairs) if self.is_product else sum(x * n for x, n in pairs))

    def terms(self, cloud: np.ndarray) -> np.ndarray:
        chosen = cloud[:, self.places]
        return (np.log(abs(chosen)) if self.is_product else chosen) * self.numbers

    def spread(self, cloud: np.ndarray) -> float:
        totals = self.terms(cloud).sum(1)
        return float(np.ptp(totals) / (1 if self.is_product else abs(totals).max() + 1e-300))

    def text(self, unknowns: list[Unknown]) -> str:
        parts = sorted(zip(self.numbers, self.places, strict=True), key=lambda part: -part[0])
        named = [(n, unknowns[k].symbol.name.text()) for n, k in parts]
        if not self.is_product:
            return " + ".join(name if n == 1 else f"{n} {name}" for n, name in named)
        above, below = ([x if abs(n) == 1 else f"({x})^{abs(n)}" for n, x in named if n * side > 0] for side in (1, -1))
        return " / ".join([" * ".join(above), *below])


def identified(fitter: Fitter, fit: Fit, free: np.ndarray) -> dict[str, str]:
    """Formulas in the `free` parameters, with their values; those that keep their stated values are left out."""
    curve, unknowns = fitter.curve, fitter.curve.unknowns
    places = [int(k) for k in np.flatnonzero(free & fitter.parameters)]
    if not 0 < len(places) <= _MOST_UNKNOWNS:
        return {}
    same, near = _clouds(fitter, fit, free)
    # Where two terms of the formula coincide the fit is flat, and settles only as far as the digits force it to.
    is_flat = len(same) < _FEWEST_SAMPLES
    if len(near) < _FEWEST_SAMPLES:
        return {}
    found, gradients = {}, np.zeros((0, len(unknowns)))
    point = np.array(fit.values, float)
    for one in _combinations(places, curve.is_positive):
        if not _is_constant(one, near if is_flat else same, _SLACK_IF_FLAT if is_flat and not one.is_product else 1):
            continue
        gradient = np.zeros(len(unknowns))
        gradient[list(one.places)] = one.numbers * (
            np.ones(len(one.places)) if one.is_product else point[list(one.places)]
        )
        grown = np.vstack([gradients, gradient / (abs(gradient).max() or 1)])
        if np.linalg.matrix_rank(grown, 1e-6) == len(gradients):
            continue
        gradients, value = grown, one.of(fit.values)
        stated = [unknown.stated or Fraction(0) for unknown in unknowns]
        as_stated = all(unknowns[k].stated is not None for k in one.places) and one.of(stated) == value
        if not as_stated and (spread := one.spread(near)) < _LOOSEST:
            found[one.text(unknowns)] = decimal(value, min(10, 1 - floor(log10(spread + 1e-12))))
    return found


def _clouds(fitter: Fitter, fit: Fit, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Points that give the same values as the fit, and points that give them to the printed digits."""
    curve, draw, cells = fitter.curve, fitter.draw, fitter.sample(fit.cells)
    point = curve.coordinates(np.array(fit.values, float))
    aims, widths = curve(point[None], cells, careful=True)[0], fitter.targets.widths[cells]
    samples = int(min(_SAMPLES, curve.work.left / (3 * _USUAL_STEPS * (free.sum() + 1) * len(cells) * curve.cost)))
    if samples < _FEWEST_SAMPLES:
        return point[:0], point[:0]
    starts = point + draw.normal(0, 0.4, (3 * samples, len(point))) * free
    # Parameters may change places without changing a value, which no small move would show.
    swappable = np.flatnonzero(free & fitter.parameters & curve.is_positive)
    for start in starts[:samples]:
        start[swappable] = draw.permutation(start[swappable])
    dithered = np.arange(len(starts)) >= 2 * samples
    aims = aims + dithered[:, None] * draw.uniform(-1, 1, (len(starts), len(cells))) * widths
    sharp = np.where(dithered[:, None], widths, np.minimum(widths, 1e-9 * abs(aims) + 1e-6 * widths))
    points, losses = descend(curve, starts, np.tile(free, (len(starts), 1)), cells, aims, 1 / sharp, 60)
    return curve.natural(points[~dithered & (losses < 1e-2)]), curve.natural(points[dithered & (losses < len(cells))])


def _combinations(places: list[int], is_positive: np.ndarray) -> Iterator[Combination]:
    """The simplest first."""
    for size in range(1, 5 if len(places) <= 6 else 4):
        sums = [one for one in product(range(1, 5 if size < 4 else 3), repeat=size) if gcd(*one) == 1]
        powers = [one for one in product((1, -1, 2, -2), repeat=size) if one[0] > 0 and gcd(*one) == 1]
        for chosen in combinations(places, size):
            yield from (Combination(chosen, numbers, False) for numbers in sorted(sums, key=sum))
        for chosen in combinations([k for k in places if is_positive[k]], size) if 1 < size < 4 else ():
            yield from (Combination(chosen, numbers, True) for numbers in powers)


def _is_constant(one: Combination, cloud: np.ndarray, slack: float) -> bool:
    if one.spread(cloud) > _CONSTANT * (slack if one.places[1:] else 1):
        return False
    # A term too small to matter is not identified by being added to one that is.
    terms = one.terms(cloud)
    return len(one.places) == 1 or bool(np.ptp(terms.sum(1)) < 1e-3 * slack * np.ptp(terms, axis=0).min())
