"""A formula as two coprime polynomials, and what follows from that."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from flint import fmpq_poly

from reliasym import limits
from reliasym.algebra import tidy
from reliasym.algebra.expand import Expansion
from reliasym.algebra.fraction_free import ZeroPivot
from reliasym.algebra.generators import Generators, describe
from reliasym.algebra.quotients import Budget, Polynomial, by_powers
from reliasym.errors import LimitError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import div, mul, power, sub, whole
from reliasym.expr.nodes import HALF, LAPLACE, ZERO, Expr, S, Symbol, number, symbol
from reliasym.expr.walk import rebuild
from reliasym.laws.write import written_out

_INNER_TERMS = 2_000  # of a base, an exponent or a radicand that is worth splitting


@dataclass(frozen=True)
class Ratio:
    """Coprime `fmpz_mpoly`s, whose k-th variable stands for `generators[k]`."""

    numerator: Polynomial
    denominator: Polynomial
    generators: tuple[Expr, ...]

    def written(self, polynomial: Polynomial, collected: bool = True) -> Expr:
        """A polynomial of this ring as a formula, by falling powers of s or else term by term."""
        return (tidy.collected if collected else tidy.expanded)(polynomial, self.generators)

    def factors(self) -> tuple[Fraction, list[tuple[Expr, int]]]:
        """The numeric factor and the irreducible ones, with negative powers for those of the denominator."""
        content, found = tidy.factors(self.numerator, self.denominator, self.generators)
        return content, [(self.written(factor), count) for factor, count in found]

    def expr(self, factored: bool = True) -> Expr:
        if not factored:
            return div(self.written(self.numerator), self.written(self.denominator))
        content, found = self.factors()
        return tidy.product(number(content), *(power(factor, number(count)) for factor, count in found))


def ratio(expr: Expr, most_terms: int = limits.RATIO_TERMS, prepare: Callable[[Expr], Expr] = written_out) -> Ratio:
    """The formula in lowest terms. `prepare` rewrites each part that is not rational before it becomes a generator."""
    with suppress(ZeroPivot):
        return _ratio(expr, most_terms, prepare, origins=True)
    return _ratio(expr, most_terms, prepare, origins=False)


def _ratio(expr: Expr, most_terms: int, prepare: Callable[[Expr], Expr], origins: bool) -> Ratio:
    generators = Generators(cache(lambda inner: ratio(inner, _INNER_TERMS, prepare)), prepare, origins)
    generators.collect(expr)
    budget = Budget(most_terms)
    expansion = Expansion(generators, budget)
    result = expansion.reduced(expr)
    if result.terms > most_terms:
        budget.refuse()
    return Ratio(*result, expansion.generators)


def simplified(expr: Expr, most_terms: int = 400) -> Expr | None:
    """The reduced and factored form, also inside sums, cases and functions; None if it has too many terms."""
    if not expr.args:
        return expr

    @cache
    def part(value: Expr) -> Expr:
        with suppress(ModelError, UnsupportedError):  # a branch that is never taken may be undefined
            return simplified(value, most_terms) or value
        return value

    def prepare(node: Expr) -> Expr:
        node = written_out(node)
        if node.op in ("add", "mul", "power", "step", "root") or not node.args:
            return node
        if node.op == "sum" and whole(sub(node.args[2], node.args[1])) is not None:
            return node  # over named roots, which stays one sum
        args = [arg if arg.op == "chain" else part(arg) for arg in node.args]
        return node if tuple(args) == node.args else rebuild(node, args)

    try:
        return ratio(expr, most_terms, prepare).expr()
    except LimitError:
        return None


def position_of(reduced: Ratio, variable: Symbol) -> int | None:
    """Where the variable is among the generators, if the ratio depends on it, which must be rationally."""
    found = None
    degrees = zip(reduced.generators, reduced.numerator.degrees(), reduced.denominator.degrees(), strict=True)
    for position, (generator, above, below) in enumerate(degrees):
        if max(above, below) > 0 and variable in generator.free:
            if generator != symbol(variable):
                raise UnsupportedError(
                    f"the formula is not rational in {variable.name.text()}, since it holds {describe(generator)}"
                )
            found = position
    return found


def coefficients(expr: Expr, variable: Symbol) -> tuple[list[Expr], list[Expr]]:
    """The numerator and the denominator as polynomials in the variable, constant term first."""
    reduced = ratio(expr)
    position = position_of(reduced, variable)

    def listed(polynomial: Polynomial) -> list[Expr]:
        found = {0: polynomial} if position is None else by_powers(polynomial, position)
        return [reduced.written(found[k]) if k in found else ZERO for k in range(max(found, default=0) + 1)]

    return listed(reduced.numerator), listed(reduced.denominator)


def square_root(expr: Expr) -> Expr | None:
    """A root, of either sign, of a perfect square."""
    try:
        content, found = ratio(expr, 10 * _INNER_TERMS).factors()
    except LimitError:
        return None
    root = power(number(content), HALF)
    if root.op != "number" or any(count % 2 for _, count in found):
        return None
    return mul(root, *(power(factor, number(count // 2)) for factor, count in found))


def in_s(expr: Expr) -> tuple[fmpq_poly, fmpq_poly]:
    """The coprime numerator and denominator of a rational function of s with rational coefficients."""
    refusal = UnsupportedError("the formula is not a rational function of s alone; give every parameter a number")
    if not expr.free <= {LAPLACE}:
        raise refusal
    try:
        reduced = ratio(expr)
    except LimitError as error:
        raise UnsupportedError("the transform is too large to write as one ratio in s") from error

    def univariate(polynomial: Polynomial) -> fmpq_poly:
        if any(d > 0 and other != S for other, d in zip(reduced.generators, polynomial.degrees(), strict=True)):
            raise refusal
        found = {sum(powers): coefficient for powers, coefficient in polynomial.terms()}
        return fmpq_poly([found.get(k, 0) for k in range(polynomial.total_degree() + 1)])

    return univariate(reduced.numerator), univariate(reduced.denominator)
