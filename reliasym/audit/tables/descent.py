"""Gauss-Newton descent for many small problems at once.

A robust fit needs hundreds of starts, each on its own cells and unknowns; side by side they share each call of the
function. Sums of exponentials fit along narrow curved valleys, where a method that only goes downhill crawls. So a step
is limited in each singular direction on its own, and may go uphill for a while: the next one finds the valley again.
"""

from __future__ import annotations

import numpy as np

from reliasym.audit.tables.curves import Curve

DIFFERENCE = 1e-7
_FIRST_REACH, _LEAST_REACH = 1.0, 0.01
_PATIENCE = 5  # steps without a new best, after which the search goes back to it with a shorter reach
_SETTLED = 1e-8


def slopes(curve: Curve, points: np.ndarray, free: np.ndarray, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The values by trial and cell, and their Jacobians by trial, cell and unknown."""
    trial, unknown = np.nonzero(free)
    moved = points[trial]
    moved[np.arange(len(trial)), unknown] += DIFFERENCE
    values, beside = np.split(curve(np.vstack([points, moved]), np.vstack([cells, cells[trial]])), [len(points)])
    jacobians = np.zeros((*cells.shape, points.shape[1]))
    with np.errstate(all="ignore"):
        jacobians[trial, :, unknown] = (beside - values[trial]) / DIFFERENCE
    return values, np.where(abs(jacobians) < 1e100, jacobians, 0)


def descend(
    curve: Curve,
    points: np.ndarray,
    free: np.ndarray,
    cells: np.ndarray,
    aims: np.ndarray,
    weights: np.ndarray,
    steps: int,
) -> tuple[np.ndarray, np.ndarray]:
    """Move the `free` coordinates of each point until its `cells` are nearest their `aims`; with the misfits."""
    count = len(points)
    cells, aims, weights = (np.broadcast_to(one, (count, cells.shape[-1])) for one in (cells, aims, weights))
    points, best, least = points.copy(), points.copy(), np.full(count, np.inf)
    reach, waited, live = np.full(count, _FIRST_REACH), np.zeros(count, int), np.arange(count)
    with np.errstate(all="ignore"):
        for _ in range(steps):
            values, jacobians = slopes(curve, points[live], free[live], cells[live])
            misfits = (aims[live] - values) * weights[live]
            losses = np.nan_to_num((misfits**2).sum(1), nan=np.inf, posinf=np.inf)
            waited[live] = np.where(losses < 0.9 * least[live], 0, waited[live] + 1)
            better = losses < least[live]
            best[live[better]], least[live[better]] = points[live[better]], losses[better]
            misfits[np.isinf(losses)] = 0
            step, gain = _step(jacobians * weights[live, :, None], misfits, reach[live])
            points[live] += step * free[live]
            lost = live[(waited[live] >= _PATIENCE) | np.isinf(losses)]
            points[lost], reach[lost], waited[lost] = best[lost], reach[lost] / 5, 0
            settled = better & (gain < 0.01 * losses + _SETTLED)
            live = live[~settled & (reach[live] >= _LEAST_REACH) & np.isfinite(least[live])]
            if not len(live) or curve.work.left < 0:
                break
    return best, least


def _step(jacobians: np.ndarray, misfits: np.ndarray, reach: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The steps, and how much of the squared misfit they should remove."""
    left, sizes, right = np.linalg.svd(jacobians, full_matrices=False)
    wanted = (misfits[:, None] @ left)[:, 0]
    above_noise = sizes > DIFFERENCE * sizes[:, :1]
    lengths = np.clip(wanted / (sizes + 1e-300), -reach[:, None], reach[:, None]) * above_noise
    return (lengths[:, None] @ right)[:, 0], (wanted**2 - (wanted - lengths * sizes) ** 2).sum(1)
