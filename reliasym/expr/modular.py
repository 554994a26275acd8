"""Identity testing at random points of a finite field.

Whatever is not rational gets a stand-in that obeys only its general laws, so that an identity found here is one of the
real functions too; the converse can fail, as with log(ab) = log a + log b.

- An unspecified or named law is a random mixture of exponentials, which keeps g*(0) = 1 and all divided differences.
- A sum of symbolic length is a random linear functional of its term, whose weights add up to the length.
- e^x is a character of x, taken in a second field. A size is a random integer of 59 bits.
- A square root is a root of either sign, and the roots of a polynomial come in any order.
"""

from __future__ import annotations

from functools import cache, reduce
from hashlib import blake2b
from math import prod
from operator import add, mul
from typing import Any

import flint

from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import is_integer, sub, terms_of, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import LAPLACE, ONE, E, Expr, Symbol, number
from reliasym.expr.walk import contains

POINTS = 3
POINTS_WITH_BRANCHES = 64  # a wrong choice of sign goes unseen at half of them
FIELD_BITS = 59
_MIXTURE = 8
_SHORT = 1000
_ATTEMPTS = 400


class BadPoint(ArithmeticError):
    """The formula has no value at this point: a pole, or a polynomial that does not split."""


@cache
def _safe_prime(position: int) -> int:
    half = (1 << 60) + (position << 40) + 1
    while not (flint.fmpz(half).is_probable_prime() and flint.fmpz(2 * half + 1).is_probable_prime()):
        half += 2
    return 2 * half + 1


@cache
def _field(prime: int, degree: int) -> Any:
    return flint.fq_default_ctx(prime, degree)


class Point(Interpreter[Any]):
    """Values at the point numbered `seed`, in the field of p^2 elements. Sizes and indices may be `bound`.

    At a `short` point they are small enough for every sum to be written out.
    """

    def __init__(self, seed: int = 0, depth: int = 0, short: bool = False) -> None:
        super().__init__()
        self.seed, self.depth, self.short = seed, depth, short
        self.prime = _safe_prime(seed % 64) >> min(depth, 1)  # exponents live modulo (p - 1)/2
        self.field = _field(self.prime, 2)
        self.branches: set[Any] = set()  # what had more than one value to choose from
        self._mixtures: dict[Any, list[tuple[Any, Any]]] = {}

    def _integer(self, *key: object) -> int:
        digest = blake2b(repr((self.seed, key)).encode(), digest_size=8).digest()
        return int.from_bytes(digest, "big") >> (64 - FIELD_BITS)

    def random(self, *key: object) -> Any:
        """A value that depends only on the point and the key."""
        return self.field(self._integer(self.depth, *map(str, key)))

    def _inverse(self, value: Any) -> Any:
        if value.is_zero():
            raise BadPoint
        return 1 / value

    def integer(self, node: Expr) -> int:
        """The exact value of a formula in sizes and indices."""
        if node.op == "symbol":
            if node.data in self.bound:
                return self.bound[node.data]
            drawn = self._integer(node.data.name.text())
            if not self.short:
                return drawn
            return 3 + drawn % 4 if node.data.kind == "index" else 4 * self.seed + drawn % 4
        if node.op == "number":
            return int(node.data)
        if node.op not in ("add", "mul", "power"):
            raise UnsupportedError("an index must be a whole number")
        parts = list(map(self.integer, node.args))
        return sum(parts) if node.op == "add" else prod(parts) if node.op == "mul" else parts[0] ** parts[1]

    def on_number(self, node: Expr, values: list[Any]) -> Any:
        value = self.field(node.data.numerator)
        return value if node.data.denominator == 1 else value * self._inverse(self.field(node.data.denominator))

    def on_constant(self, node: Expr, values: list[Any]) -> Any:
        if node.data in ("inf", "undefined"):
            raise BadPoint
        return self.random(node.data) ** 2  # a square has the order (p - 1)/2 that exponents need

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        if node.data.kind in ("integer", "index"):
            return self.field(self.integer(node))
        return self.random(node.data.name.text(), self.bound.get(node.data, ""))

    def on_member(self, node: Expr, values: list[Any]) -> Any:
        return self.random("member", node.data.name.text(), *values)

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        return reduce(add, values)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return reduce(mul, values)

    def _raised(self, base: Any, count: int) -> Any:
        return base**count if count >= 0 else self._inverse(base) ** -count

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        base, exponent = values[0], node.args[1]
        if is_integer(exponent):
            return self._raised(base, self.integer(exponent))
        if exponent.op == "number" and exponent.data.denominator == 2:
            return self._raised(self._square_root(base), exponent.data.numerator)
        if self.depth:
            return self.random("power", *values)
        exponents = Point(self.seed, 1, self.short)
        exponents.bound = self.bound
        logarithm = 1 if node.args[0] == E else self._integer("log", str(base))
        real, other = (*map(int, exponents(exponent).to_list()), 0, 0)[:2]
        self.branches |= exponents.branches
        return self(E) ** (logarithm * (real + other * self._integer("other")) % exponents.prime)

    def _square_root(self, value: Any) -> Any:
        if not value.is_square():
            raise BadPoint
        self.branches.add(value)
        roots = sorted((root := value.sqrt(), -root), key=str)
        return roots[self._integer("sign", str(value)) & 1]

    def on_function(self, node: Expr, values: list[Any]) -> Any:
        if node.data == "branch":
            return self._square_root(values[0])
        if node.data == "geometric":
            count, ratio = values
            return count if ratio.is_one() else (1 - self._raised(ratio, self.integer(node.args[0]))) / (1 - ratio)
        return self.random(node.data, *values)

    def on_root(self, node: Expr, values: list[Any]) -> Any:
        coefficients = values[1:]
        found = flint.fq_default_poly_ctx(self.field)(coefficients).roots()
        roots = sorted((root for root, count in found for _ in range(count)), key=lambda r: self._integer(str(r)))
        if len(roots) != len(coefficients) - 1:
            raise BadPoint
        self.branches.add(tuple(coefficients))
        return roots[(self.integer(node.args[0]) - 1) % len(roots)]

    def _weights(self, total: Any, *key: object) -> list[Any]:
        weights = [self.random("weight", k, *key) for k in range(_MIXTURE - 1)]
        return [*weights, total - reduce(add, weights)]

    def on_sum(self, node: Expr, values: list[Any]) -> Any:
        first, last = self.integer(node.args[1]), self.integer(node.args[2])
        if abs(last - first) < _SHORT:
            return self._written_out(node, first, last)
        return self._prefix(node, node.args[2]) - self._prefix(node, sub(node.args[1], ONE))

    def _written_out(self, node: Expr, first: int, last: int) -> Any:
        return sum((self.binding(node.data, k)(node.args[0]) for k in range(first, last + 1)), self.field(0))

    def _prefix(self, node: Expr, end: Expr) -> Any:
        """The sum from 1 to `end`: a functional up to its size, then term by term, so that ranges can be split."""
        last = self.integer(end)
        size = last - sum(whole(term) or 0 for term in terms_of(end))
        size = 0 if abs(last) < _SHORT else size if abs(last - size) < _SHORT else last
        total = self._written_out(node, size + 1, last) - self._written_out(node, last + 1, size)
        for k, weight in enumerate(self._weights(self.field(size), size) if size else ()):
            total += weight * self.binding(node.data, self._integer("member", k, size))(node.args[0])
        return total

    def on_when(self, node: Expr, values: list[Any]) -> Any:
        return self(node.args[2 if self.integer(node.args[0]) == self.integer(node.args[1]) else 3])

    def on_pick(self, node: Expr, values: list[Any]) -> Any:
        position = self.integer(node.args[0])
        return self(node.args[1 + position % (len(node.args) - 1)])

    def _mixture(self, clock: clocks.Clock, parameters: list[Any]) -> list[tuple[Any, Any]]:
        key = (clock.law or clock.name.text(), clock.partials, *parameters)
        if key not in self._mixtures:
            weights = self._weights(self.field(0 if clock.partials else 1), *key)
            self._mixtures[key] = [(weight, self.random("rate", k, *key)) for k, weight in enumerate(weights)]
        return self._mixtures[key]

    def on_transform(self, node: Expr, values: list[Any]) -> Any:
        arity = node.data.arity
        terms = (
            weight * rate * self._inverse(reduce(mul, (point + rate for point in values[arity:])))
            for weight, rate in self._mixture(node.data, values[:arity])
        )
        return reduce(add, terms)

    def on_survival(self, node: Expr, values: list[Any]) -> Any:
        clock, order = node.data
        terms = (
            weight * (-rate) ** order * (1 if values[-1].is_zero() else self.random("decay", rate, values[-1]))
            for weight, rate in self._mixture(clock, values[:-1])
        )
        return reduce(add, terms)

    def on_inverse(self, node: Expr, values: list[Any]) -> Any:
        """A random linear functional of s F(s), which gives 1 for F = 1/s."""
        total = self.field(0)
        for k, weight in enumerate(self._weights(self.field(1), "inverse", self(node.args[1]))):
            inner = self.binding(LAPLACE, k)
            total += weight * inner.random(LAPLACE.name.text(), k) * inner(node.args[0])
        return total


def vanishes(value: Expr, sizes: dict[Symbol, int] | None = None, quickly: bool = False) -> bool:
    """Whether the formula is identically zero. `quickly` tries one point, and so one choice of each root.

    For one of degree d that is not, each point says so wrongly with probability at most d / 2^FIELD_BITS.
    """
    if value.op == "number":
        return value.data == 0
    passed = 0
    for seed in range(_ATTEMPTS):
        point = Point(seed)
        point.bound = dict(sizes or {})
        try:
            if not point(value).is_zero():
                return False
        except BadPoint:
            if seed >= 40 and not passed:
                return False
            continue
        passed += 1
        if quickly or passed >= (POINTS_WITH_BRANCHES if point.branches else POINTS):
            return True
    return False


def has_value(value: Expr) -> bool:
    """Whether the formula is defined at most points, and so does not divide by something identically zero."""
    for seed in range(12):
        try:
            Point(seed)(value)
        except BadPoint:
            continue
        return True
    return False


def identical(left: Expr, right: Expr) -> bool:
    return left == right or vanishes(sub(left, right))


class ZeroTest:
    """`vanishes` for many formulas that share steps: one remembered point rules out nearly all of them."""

    def __init__(self) -> None:
        self._points = [Point(seed) for seed in range(2)]
        self._short = [Point(seed, short=True) for seed in range(2, 6)]

    def __call__(self, value: Expr, less: int = 0) -> bool:
        """Whether `value - less` is identically zero."""
        if value.op == "number":
            return whole(value) == less
        try:
            if any(point(value) != less for point in self._points):
                sized = any(one.kind == "integer" for one in value.free)
                return sized and self._when_written_out(value, less)
            if not self._points[0].branches:
                return True
        except BadPoint:
            pass
        return vanishes(sub(value, number(less)))

    def _when_written_out(self, value: Expr, less: int) -> bool:
        """The stand-in for a sum knows no closed forms, so a formula with one is also tried at several sizes."""
        return all(point(value) == less for point in self._short) and contains(value, "sum")
