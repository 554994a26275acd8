"""Closed forms of sums of symbolic length. A sum's last index is taken to be at least its first less 1."""

from __future__ import annotations

from fractions import Fraction
from functools import cache, reduce
from math import comb

from reliasym.algebra.ratio import simplified
from reliasym.errors import ModelError, UnsupportedError
from reliasym.expr.arithmetic import add, div, is_zero, mul, power, sub, terms_of, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.modular import identical
from reliasym.expr.nodes import ONE, ZERO, Expr, Symbol, number, step
from reliasym.expr.walk import contains, postorder, rebuild, rewrite, summation

# The coefficient of r^m m^k for each (r, k), m being the index.
Terms = dict[tuple[Expr, int], Expr]

_MOST_TERMS = 100


class _NotClosed(Exception):
    """The term is not an exponential polynomial in the index."""


def closed_sums(expr: Expr) -> Expr:
    """The formula with sums of c m^k r^m over m, and geometric sums, in closed form.

    Where r is 1 only at particular values, the result is 0/0 at those.
    """
    closed = cache(_closed)

    def rule(node: Expr) -> Expr:
        # A sum whose term has changed comes back with its constant factors outside.
        if node.op == "mul" and any(factor.op == "sum" for factor in node.args):
            return rebuild(node, [closed(factor) if factor.op == "sum" else factor for factor in node.args])
        return closed(node) if node.op in ("sum", "function") else node

    return rewrite(expr, rule)


def _closed(node: Expr) -> Expr:
    if node.op == "function" and node.data == "geometric" and not _has_cases(node.args[1]):
        count, base = node.args
        return count if identical(base, ONE) else div(sub(ONE, power(base, count)), sub(ONE, base))
    if node.op != "sum" or whole(sub(node.args[2], node.args[1])) is not None:
        return node
    term, first, last = node.args
    total = _total(term, node)
    if total is None and not _is_hopeless(term, node.data):
        total = _total(_reduced(term), node)
    if total is not None:
        return total
    totals = {part: _total(part, node) for part in terms_of(term)}
    closed = [total for total in totals.values() if total is not None]
    if not closed:
        return node
    left = add(*(part for part, total in totals.items() if total is None))
    return min(node, add(*closed, summation(left, node.data, first, last)), key=_size)


def _has_cases(value: Expr) -> bool:
    """Whether `identical`, which looks at large sizes only, could miss a case."""
    return contains(value, "when", "pick")


def _is_hopeless(term: Expr, index: Symbol) -> bool:
    varying = (node for node in postorder([term], lambda node: index in node.free) if index in node.free)
    return any(node.op not in ("symbol", "add", "mul", "power", "step") for node in varying)


def _reduced(term: Expr) -> Expr:
    try:
        return simplified(term) or term
    except (ModelError, UnsupportedError):
        return term


def _size(value: Expr) -> int:
    return sum(len(node.args) for node in postorder([value]))


def _total(term: Expr, whole_sum: Expr) -> Expr | None:
    try:
        terms = _Expansion(whole_sum.data)(term)
    except _NotClosed:
        return None
    first, beyond = whole_sum.args[1], add(whole_sum.args[2], ONE)
    parts = []
    for (base, degree), coefficient in terms.items():
        polynomial = _antidifference(base, degree)
        ends = (
            mul(_raised(base, end), add(*(mul(c, power(end, number(k))) for k, c in enumerate(polynomial))))
            for end in (beyond, first)
        )
        if degree or base == ONE:
            parts.append(mul(coefficient, sub(*ends)))
        else:
            parts.append(div(mul(coefficient, sub(_raised(base, first), _raised(base, beyond))), sub(ONE, base)))
    return add(*parts)


def _raised(base: Expr, count: Expr) -> Expr:
    """base^count, for a count that is whole."""
    return power(base.args[0], mul(base.args[1], count)) if base.op == "power" else power(base, count)


def _antidifference(base: Expr, degree: int) -> list[Expr]:
    """The coefficients of P such that base P(m + 1) - P(m) = m^degree."""
    shift = int(base == ONE)
    found = [ZERO] * (degree + 1 + shift)
    for j in range(degree, -1, -1):
        higher = add(*(mul(number(comb(i, j)), found[i]) for i in range(j + 1 + shift, len(found))))
        rest = sub(number(int(j == degree)), mul(base, higher))
        found[j + shift] = mul(rest, number(Fraction(1, j + 1))) if shift else div(rest, sub(base, ONE))
        if j < degree - 1:
            found[j + shift] = step(found[j + shift])
    return found


class _Expansion(Interpreter[Terms]):
    def __init__(self, index: Symbol) -> None:
        super().__init__()
        self._index = index
        self._bases: dict[Expr, Expr] = {ONE: ONE}

    def shortcut(self, node: Expr) -> Terms | None:
        if self._index not in node.free:
            return {(ONE, 0): node}
        if node.op == "symbol":
            return {(ONE, 1): ONE}
        if node.op not in ("add", "mul", "power", "step"):
            raise _NotClosed
        return None

    def _base(self, base: Expr) -> Expr:
        """One formula for all bases that are identical."""
        if base not in self._bases:
            if _has_cases(base) or identical(base, ZERO):
                raise _NotClosed
            self._bases[base] = next((known for known in self._bases.values() if identical(base, known)), base)
        return self._bases[base]

    @staticmethod
    def _gathered(terms: list[tuple[tuple[Expr, int], Expr]]) -> Terms:
        groups: dict[tuple[Expr, int], list[Expr]] = {}
        for key, coefficient in terms:
            groups.setdefault(key, []).append(coefficient)
        if len(groups) > _MOST_TERMS or any(degree > _MOST_TERMS for _, degree in groups):
            raise _NotClosed
        return {key: total for key, group in groups.items() if not is_zero(total := add(*group))}

    def _times(self, left: Terms, right: Terms) -> Terms:
        return self._gathered(
            [((self._base(mul(r, q)), k + j), mul(c, d)) for (r, k), c in left.items() for (q, j), d in right.items()]
        )

    def on_step(self, node: Expr, values: list[Terms]) -> Terms:
        return {key: step(coefficient) for key, coefficient in values[0].items()}

    def on_add(self, node: Expr, values: list[Terms]) -> Terms:
        return self._gathered([term for value in values for term in value.items()])

    def on_mul(self, node: Expr, values: list[Terms]) -> Terms:
        return reduce(self._times, values)

    def on_power(self, node: Expr, values: list[Terms]) -> Terms:
        (base, exponent), count = node.args, whole(node.args[1])
        if self._index not in base.free and values[1].keys() <= {(ONE, 0), (ONE, 1)}:
            start, slope = (values[1].get((ONE, k), ZERO) for k in (0, 1))
            self._base(base)
            return {(self._base(power(base, slope)), 0): power(base, start)}
        if count is not None and len(values[0]) == 1:
            [((ratio, degree), coefficient)] = values[0].items()
            if degree * count >= 0:
                key = self._base(power(ratio, exponent)), degree * count
                return self._gathered([(key, power(coefficient, exponent))])
        if count is None or not 0 < count <= _MOST_TERMS:
            raise _NotClosed
        return reduce(self._times, [values[0]] * count)
