"""Named roots in SymPy, which orders roots in its own way and isolates them only for numeric coefficients."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import sympy
from flint import fmpq, fmpq_poly

_ROOT = "root"


def _polynomial(coefficients: Sequence[Any], unknown: Any) -> Any:
    return sympy.Add(*(coefficient * unknown**k for k, coefficient in enumerate(coefficients)))


def one_root(position: Any, coefficients: Sequence[Any]) -> Any:
    """`CRootOf` for a real root with only real ones to its right; the undefined function `root` otherwise."""
    if position.is_Integer and all(coefficient.is_Rational for coefficient in coefficients):
        found = fmpq_poly([fmpq(c.p, c.q) for c in coefficients]).complex_roots()
        roots = [root for root, multiplicity in found for _ in range(multiplicity)]
        real = sorted((root.real for root in roots if root.imag.is_zero()), key=lambda root: root.mid())
        k = len(real) - int(position)
        if 0 <= k < len(real) and all(root.imag.is_zero() or root.real < real[k] for root in roots):
            return sympy.CRootOf(_polynomial(coefficients, sympy.Symbol("z")), k)
    return sympy.Function(_ROOT)(position, *coefficients)


def _root_sum(term: Any, root: Any) -> Any:
    unknown = sympy.Dummy("z")
    summand = sympy.Lambda(unknown, term.xreplace({root: unknown}))
    return sympy.RootSum(_polynomial(root.args[1:], unknown), summand, unknown, auto=False)


def _roots_in(term: Any) -> set[Any]:
    return term.atoms(sympy.Function(_ROOT))


def sum_over_roots(term: Any, index: Any, last: Any) -> Any | None:
    """The sum of `term` for `index` from 1 to `last`, if that is a sum over all the roots of one polynomial."""
    for root in _roots_in(term):
        whole_range = root.args[0] == index and last == len(root.args) - 2
        if whole_range and not term.xreplace({root: sympy.Dummy()}).has(index):
            return _root_sum(term, root)
    return None


def gathered_roots(terms: Sequence[Any]) -> list[Any]:
    """The terms, with those that spell out a sum over all the roots of a polynomial made one `RootSum`."""
    gathered: list[Any] = []
    by_root: dict[Any, list[Any]] = {}
    for term in terms:
        roots = _roots_in(term)
        (by_root.setdefault(roots.pop(), []) if len(roots) == 1 else gathered).append(term)
    for first in [root for root in by_root if root.args[0] == 1]:
        family = [first.func(k, *first.args[1:]) for k in range(1, len(first.args) - 1)]
        summand = sympy.Add(*by_root[first])
        if all(sympy.Add(*by_root.get(root, ())).xreplace({root: first}) == summand for root in family):
            gathered.append(_root_sum(summand, first))
            by_root = {root: rest for root, rest in by_root.items() if root not in family}
    return gathered + [term for rest in by_root.values() for term in rest]
