"""A change of the unit of time scales most results, so one rate can be set to 1 and put back at the end."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from operator import mul
from typing import NamedTuple

from reliasym.algebra.generators import Generators, Power
from reliasym.algebra.quotients import Polynomial, Quotient, oriented
from reliasym.algebra.system import Functional
from reliasym.expr.arithmetic import is_zero
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import Expr, S, Symbol, T


class Scaling(NamedTuple):
    """The formula has this degree when generator k has degree weights[k]; the one at `dropped` has degree 1."""

    weights: tuple[int, ...]
    degree: int
    dropped: int

    def restored(self, value: Quotient) -> Quotient:
        """The formula, from its value where the dropped generator is 1."""
        if not value.numerator:
            return value
        above, below = ([(tuple(map(int, powers)), c) for powers, c in part.terms()] for part in value)
        degrees = [[sum(map(mul, powers, self.weights)) for powers, _ in terms] for terms in (above, below)]
        bottom = max(max(degrees[0]) - self.degree, max(degrees[1]))
        k, ring = self.dropped, value.numerator.context()

        def raised(terms: list, own: list[int], degree: int) -> Polynomial:
            pairs = zip(terms, own, strict=True)
            return ring.from_dict({(*powers[:k], degree - d, *powers[k + 1 :]): c for (powers, c), d in pairs})

        return oriented(raised(above, degrees[0], bottom + self.degree), raised(below, degrees[1], bottom))


class _Mixed(Exception):
    """Terms of different degrees are added."""


def _weight(generator: Expr) -> int:
    if generator.op == "derivative":
        return -generator.data[1]
    if generator.op in ("symbol", "member"):
        return -1 if generator == T else int(generator == S or generator.data.kind == "positive")
    return 0


def _common(degrees: Iterable[int]) -> int:
    first, *others = set(degrees) or {0}
    if others:
        raise _Mixed
    return first


class _Degree(Interpreter[int]):
    def __init__(self, found: Generators, meanings: Mapping[Expr | Power, tuple[Expr, int]]) -> None:
        super().__init__()
        self._found, self._meanings = found, meanings
        self.uses: Counter[frozenset[Symbol]] = Counter()

    def shortcut(self, node: Expr) -> int | None:
        if id(node) in self._found.forms:
            return self(self._found.forms[id(node)])
        origin = self._found.origin(node)
        return self._of_functional(origin) if origin else None

    def _of_functional(self, functional: Functional) -> int:
        system = functional.system
        rows = {
            i: _common(self(entry) for entry in (own, *system.arcs.get(i, {}).values()) if not is_zero(entry))
            for i, own in system.diagonal.items()
        }
        weights = (self(w) - rows[i] for i, w in functional.weights.items() if i in rows and not is_zero(w))
        return _common(weights) + _common(self(entry) for entry in system.source.values() if not is_zero(entry))

    def on_generator(self, node: Expr, values: list[int]) -> int:
        generator, count = self._meanings[node.data]
        return _weight(generator) * count

    def on_number(self, node: Expr, values: list[int]) -> int:
        return 0

    def on_add(self, node: Expr, values: list[int]) -> int:
        self.uses[node.free] += 1
        return _common(values)

    def on_mul(self, node: Expr, values: list[int]) -> int:
        return sum(values)

    def on_power(self, node: Expr, values: list[int]) -> int:
        return values[0] * node.args[1].data


def scaling(
    root: Expr, found: Generators, meanings: Mapping[Expr | Power, tuple[Expr, int]], generators: Sequence[Expr]
) -> Scaling | None:
    """How the formula scales, if each sum in it is of terms that scale alike."""
    weights = tuple(map(_weight, generators))
    rates = [k for k, weight in enumerate(weights) if weight == 1]
    if len(rates) < 2 or found.radicands:
        return None
    degrees = _Degree(found, meanings)
    try:
        degree = degrees(root)
    except _Mixed:
        return None
    uses: Counter[Symbol] = Counter()
    for symbols, count in degrees.uses.items():
        uses.update(dict.fromkeys(symbols, count))
    return Scaling(weights, degree, max(rates, key=lambda k: uses[generators[k].data]))
