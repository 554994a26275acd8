"""Signs and continuity of formulas, for all admissible values."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from math import prod
from typing import NamedTuple

from reliasym.algebra.evident import ANYTHING, NIL, NONNEGATIVE, POSITIVE, REAL, STRICT, Signs, signs_of_product
from reliasym.algebra.quotients import Polynomial, without_common_factor
from reliasym.algebra.ratio import Ratio, ratio
from reliasym.algebra.sums import closed_sums
from reliasym.audit.trends.bounds import in_positive_variables, without_scale_partials
from reliasym.audit.trends.polynomials import NONPOSITIVE, Ranges, present, weak
from reliasym.errors import Error
from reliasym.expr.arithmetic import add, factors_of, mul, power, split_coefficient, sub, terms_of, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ONE, Expr, Symbol, symbol
from reliasym.expr.walk import contains, postorder, substitute
from reliasym.laws.write import with_rational_laws, written_out
from reliasym.measures.problem import Problem

MOST_TERMS = 20_000
_LARGEST_PRODUCT = 20_000_000  # pairs of terms
_HIGHEST_DEGREE = 1_000
_MOST_INDUCED_TERMS = 600
_MOST_INDUCTIONS = 40
_SMOOTH = ("log", "sin", "cos", "Gamma", "erfc", "upper_gamma", "geometric")
BY_SHAPE = "each step of the formula has one sign"
BY_COEFFICIENTS = "in lowest terms, each factor has one sign"
BY_BOUNDS = "each factor has one sign within the bounds that the transform of any law obeys"


class Proved(NamedTuple):
    signs: int
    how: str = ""


def flows(problem: Problem) -> list[Expr]:
    """The rates and probabilities that admissible values do not make negative."""
    if problem.found.is_renewal:
        return []
    return list(dict.fromkeys([*(arc.rate for arc in problem.process.arcs), *problem.process.initial.values()]))


def simplices(problem: Problem) -> list[list[Expr]]:
    """Disjoint groups of probabilities, for each of which some flow has the factor 1 - p - q - ..."""
    groups: list[list[Expr]] = []
    for flow in flows(problem):
        factors = factors_of(flow)
        doubtful = [factor for factor in factors if Signs()(factor) != POSITIVE]
        terms = terms_of(doubtful[0]) if len(doubtful) == 1 else ()
        parts = [split_coefficient(term) for term in terms if term != ONE]
        group = [one for weight, one in parts if weight == -1 and one.op == "symbol" and one.data.kind == "probability"]
        if ONE in terms and len(group) == len(parts) > 1 and not any(set(group) & set(other) for other in groups):
            groups.append(group)
    return groups


def rational_slope(value: Expr, by: Expr) -> Ratio | None:
    """The derivative in lowest terms, if the value is rational in `by` and not too large."""
    with suppress(Error):
        reduced = ratio(value, MOST_TERMS)
        above, below, generators = reduced.numerator, reduced.denominator, reduced.generators
        others = [generators[k] for k in {*present(above), *present(below)} if generators[k] != by]
        if max(above.total_degree(), below.total_degree()) > _HIGHEST_DEGREE:
            return None
        if by in generators and len(above) * len(below) <= _LARGEST_PRODUCT and not any(moves(g, by) for g in others):
            k = generators.index(by)
            slope = above.derivative(k) * below - above * below.derivative(k)
            if len(below) ** 2 <= _LARGEST_PRODUCT:
                return Ratio(*without_common_factor(slope, below**2), generators)
    return None


def moves(value: Expr, by: Expr) -> bool:
    """Whether the value may change with a symbol or a member."""
    if value.op == by.op == "member" and value.data == by.data:
        return value == by or any(whole(index) is None for index in (*value.args, *by.args))
    return by.data in value.free


class Prover:
    def __init__(self, groups: Sequence[Sequence[Expr]] = (), whole_sizes: bool = True) -> None:
        """`groups` are the `simplices`. Without `whole_sizes`, what is proved holds between whole numbers too."""
        self._groups = groups
        self._known: dict[Expr, Proved] = {}
        self._shape = Signs()
        self._inductions_left = _MOST_INDUCTIONS if whole_sizes else 0

    def ranges(self, reduced: Ratio) -> Ranges:
        return Ranges(reduced.generators, self._groups)

    def weak(self, value: Expr) -> int | None:
        return weak(self.signs(value).signs)

    def signs(self, value: Expr) -> Proved:
        """A set that holds the signs of the formula wherever it is defined."""
        if value not in self._known:
            shape = Proved(self._shape(value), BY_SHAPE)
            found = (Proved(self.of_ratio(reduced), how) for reduced, how in _ratios(value))
            if weak(shape.signs) is None:
                shape = next((one for one in found if weak(one.signs) is not None), Proved(REAL))
            self._known[value] = shape
        return self._known[value]

    def of_ratio(self, reduced: Ratio) -> int:
        ranges = self.ranges(reduced)
        above, unknown = ranges.factors(reduced.numerator)
        if above == NIL or (unknown and not _sizes_in_exponents(reduced)):
            return REAL if unknown else NIL
        below, more = ranges.factors(reduced.denominator)
        rest = self._by_induction(reduced, unknown + more) if unknown or more else POSITIVE
        return signs_of_product(signs_of_product(above, below & ~NIL), rest)

    def _by_induction(self, reduced: Ratio, factors: list[Polynomial]) -> int:
        """The signs of a product f that is a sum of powers b^K: f keeps a sign that f(1) and f(K+1) - b f(K) share."""
        sizes = _sizes_in_exponents(reduced)
        if len(sizes) != 1 or prod(map(len, factors)) > _MOST_INDUCED_TERMS or not self._inductions_left:
            return REAL
        self._inductions_left -= 1
        size, value = sizes[0], reduced.written(prod(factors), collected=False)
        first = self.weak(substitute(value, {size: ONE}))
        following = substitute(value, {size: add(symbol(size), ONE)})
        for base in dict.fromkeys(_growth(term, size) for term in terms_of(value)) if first is not None else ():
            if self._shape(base) == POSITIVE and size not in base.free:
                step = self.weak(sub(following, mul(base, value)))
                if step is not None and first is not None and first * step >= 0:
                    return (NIL, NONNEGATIVE, NONPOSITIVE)[first or step]
        return REAL

    def slope(self, value: Expr, by: Expr) -> Proved:
        """The signs of the derivative. They say how the value moves only if it is `continuous`."""
        slope = without_scale_partials(differentiate(value, by))
        if weak(shape := self._shape(slope)) is not None:
            return Proved(shape, BY_SHAPE)
        if (reduced := rational_slope(value, by)) is not None:
            signs = self.of_ratio(reduced)
            if weak(signs) is not None or not contains(with_rational_laws(value), "transform", "sum", "function"):
                return Proved(signs, BY_COEFFICIENTS)
        return self.signs(slope)

    def continuous(self, value: Expr, varied: Symbol, one_way: bool = False) -> bool:
        """Whether the value is proved to have no pole and no jump as a symbol runs over its range.

        A value that is known to move `one_way` changes sign at any pole, so it has none if it keeps its sign.
        """
        if self._by_structure(value, varied, lambda base: self._shape(base) in STRICT):
            return True
        with suppress(Error):
            reduced = ratio(with_rational_laws(value), MOST_TERMS, lambda node: node)
            generators = [reduced.generators[k] for k in {*present(reduced.numerator), *present(reduced.denominator)}]
            if all(self._by_structure(one, varied, self._is_never_zero) for one in generators):
                fixed = not any(varied in reduced.generators[k].free for k in present(reduced.denominator))
                if fixed or self.ranges(reduced).signs(reduced.denominator) in STRICT:
                    return True
                if one_way and self.weak(value) is not None:
                    return True
        return self._by_structure(value, varied, self._is_never_zero)

    def _is_never_zero(self, value: Expr) -> bool:
        return self.signs(value).signs in STRICT

    def _by_structure(self, value: Expr, varied: Symbol, never_zero: Callable[[Expr], bool]) -> bool:
        def holds(node: Expr) -> bool:
            match node.op:
                case "symbol" | "add" | "mul" | "step" | "chain":
                    return True
                case "member":
                    return not any(varied in index.free for index in node.args)
                case "sum":
                    return not any(varied in end.free for end in node.args[1:])
                case "when" | "pick":
                    return not any(varied in test.free for test in node.args[: 1 + (node.op == "when")])
                case "power" if (count := whole(node.args[1])) is not None:
                    return count >= 0 or never_zero(node.args[0])
                case "power":
                    return never_zero(node.args[0]) and self.weak(node.args[0]) == 1
                case "function":
                    return node.data in _SMOOTH and self._shape(node) != ANYTHING
            return node.op == "transform" and self._shape(node) == POSITIVE

        return all(holds(node) for node in postorder([value], lambda n: varied in n.free) if varied in node.free)


def _ratios(value: Expr) -> Iterator[tuple[Ratio, str]]:
    """The formula in lowest terms, over each choice of generators that may show its sign."""
    with suppress(Error):
        value = with_rational_laws(value)
    forms: list[tuple[Callable[[Expr], Expr], Callable[[Expr], Expr], str]] = [(_same, written_out, BY_COEFFICIENTS)]
    if contains(value, "transform"):
        forms = [(_same, _same, BY_BOUNDS), (_same, written_out, BY_BOUNDS), (in_positive_variables, _same, BY_BOUNDS)]
    if contains(value, "sum", "function"):
        forms += [(closed_sums, prepare, how) for change, prepare, how in forms if change is _same]
    for change, prepare, how in forms:
        with suppress(Error):
            yield ratio(change(value), MOST_TERMS, prepare), how


def _sizes_in_exponents(reduced: Ratio) -> list[Symbol]:
    exponents = (generator.args[1] for generator in reduced.generators if generator.op == "power")
    return list({one for exponent in exponents for one in exponent.free if one.kind == "integer" and not one.bounds})


def _growth(term: Expr, size: Symbol) -> Expr:
    """By what the powers in a term are multiplied from one size to the next."""
    powers = [factor.args for factor in factors_of(term) if factor.op == "power" and size in factor.args[1].free]
    return mul(*(power(base, differentiate(exponent, symbol(size))) for base, exponent in powers))


def _same(value: Expr) -> Expr:
    return value
