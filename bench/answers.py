"""The inputs that both sides get, their answers in one form, and the check that they agree."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import isclose
from typing import Any

import numpy as np
from families import Chain
from flint import fmpq, fmpq_mat
from task import Answer, Task

TOLERANCE = 1e-10  # relative, for floats
_MOST_COMPARED = 1_000
_LAST_TIME = 100


def random_rates(task: Task) -> dict[str, Any]:
    draws = np.random.default_rng(0)
    return {name: draws.uniform(0.1, 2, task.points) for name in task.chain.parameters}


def random_times(task: Task) -> Any:
    """Unevenly spaced, so that one exponential cannot serve them all."""
    return np.sort(np.random.default_rng(0).uniform(0, _LAST_TIME, task.points))


def float_point(chain: Chain) -> dict[str, float]:
    return {name: float(value) for name, value in chain.point().items()}


def sampled(values: Any) -> Answer:
    flat = np.ravel(values).astype(float)
    return {"numbers": flat[:: max(1, len(flat) // _MOST_COMPARED)].tolist()}


def exact(value: Any) -> Answer:
    """From any library's rational number."""
    return {"exact": str(fmpq(str(value)))}


def polynomial_at(terms: Iterable[tuple[Sequence[int], Any]], values: Sequence[Fraction]) -> Any:
    bases = [fmpq(value.numerator, value.denominator) for value in values]
    total = fmpq(0)
    for exponents, coefficient in terms:
        term = fmpq(int(coefficient))
        for base, exponent in zip(bases, exponents, strict=True):
            term *= base ** int(exponent)
        total += term
    return total


def exact_mttf(chain: Chain) -> Answer:
    """By linear algebra on fractions, with none of the tools that are timed."""
    size = len(chain.up)
    matrix = fmpq_mat(size, size)
    for place, value in chain.generator(chain.point(), chain.up).items():
        matrix[place] = fmpq(-value.numerator, value.denominator)
    return exact(matrix.solve(fmpq_mat(size, 1, [1] * size))[0, 0])


def float_mttf(chain: Chain) -> Answer:
    """By sparse LU, for chains too large for fractions."""
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import spsolve

    entries = chain.generator(float_point(chain), chain.up)
    matrix = csc_array((list(entries.values()), tuple(zip(*entries, strict=True))))
    return sampled(spsolve(-matrix, np.ones(len(chain.up)))[0])


def differ(first: Answer, second: Answer) -> bool:
    """In any part that both have."""
    return not all(_same(first[part], second[part]) for part in first.keys() & second.keys())


def _same(first: Any, second: Any) -> bool:
    if not isinstance(first, list):
        return bool(first == second)
    return len(first) == len(second) and all(
        isclose(a, b, rel_tol=TOLERANCE) for a, b in zip(first, second, strict=True)
    )
