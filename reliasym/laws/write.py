"""Transforms and survival functions written as a paper would: quotients and derivatives, or the law's closed form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from math import comb, factorial

from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, exp, factors_of, function, is_zero, mul, neg, power, sub
from reliasym.expr.clocks import Clock
from reliasym.expr.differentiate import differentiate
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import HALF, ONE, TWO, ZERO, Expr, Symbol, number, step, symbol
from reliasym.expr.walk import rewrite, substitute
from reliasym.laws.catalogue import LAWS, Branch, branches

_FEW_STAGES = 12


def written_out(value: Expr) -> Expr:
    """The formula with no `transform` node: closed forms where the law has them, `derivative` nodes otherwise.

    Points that differ as formulas are divided by, so the result is 0/0 where they come to coincide.
    """
    return rewrite(value, _written)


def with_rational_laws(value: Expr) -> Expr:
    """The formula with only the laws made of exponential stages written out, which is never 0/0."""
    return rewrite(value, lambda node: _written(node) if _stages_of(node) else node)


def _stages_of(node: Expr) -> list[Branch] | None:
    if node.op not in ("transform", "derivative", "survival"):
        return None
    clock, parameters, _ = clocks.parts(node)
    return None if clock.partials else branches(clock.law, parameters)


def _written(node: Expr) -> Expr:
    if node.op not in ("transform", "derivative", "survival"):
        return node
    if node.op == "derivative":
        return mul(*map(_written, factors_of(clocks.as_transform(node))))
    clock, parameters, points = clocks.parts(node)
    stages = _stages_of(node)
    if node.op == "survival":
        if clock.law is None or (clock.law == "deterministic" and (node.data[1] or clock.partials)):
            return node  # a point mass has no density to write
        if stages:
            return _differentiated(lambda x: _stage_survival(stages, x), (), (), node.data[1], points[0])
        return _differentiated(LAWS[clock.law].survival, parameters, clock.partials, node.data[1], points[0])
    if stages:
        return add(*(_stage_transform(branch, points) for branch in stages))
    return divided_difference(lambda order, point: transform_derivative(clock, parameters, order, point), points)


def divided_difference(derivative: Callable[[int, Expr], Expr], points: Sequence[Expr]) -> Expr:
    """(-1)^n f[z0, ..., zn], from `derivative(order, point)` of f."""
    distinct: list[Expr] = []
    counts: list[int] = []
    for point in points:
        known = next((k for k, other in enumerate(distinct) if identical(point, other)), None)
        if known is None:
            distinct.append(ZERO if identical(point, ZERO) else point)
            counts.append(1)
        else:
            counts[known] += 1

    @cache
    def value(counts: tuple[int, ...]) -> Expr:
        present = [k for k, count in enumerate(counts) if count]
        first, last = present[0], present[-1]
        if first == last:
            order = counts[first] - 1
            return mul(number(Fraction((-1) ** order, factorial(order))), derivative(order, distinct[first]))
        fewer = [value(tuple(count - (k == dropped) for k, count in enumerate(counts))) for dropped in (last, first)]
        return div(sub(*fewer), sub(distinct[last], distinct[first]))

    return value(tuple(counts))


def transform_derivative(clock: Clock, parameters: Sequence[Expr], order: int, point: Expr) -> Expr:
    """g*^(order)(point) in closed form, or as a `derivative` node where the law has none."""
    if clock.law in _MOMENTS and is_zero(point) and not (clock.partials and clock.law == "weibull"):
        moment = _differentiated(_MOMENTS[clock.law], parameters, clock.partials, 0, number(order))
        return mul(number((-1) ** order), moment) if order else clocks.transform(clock, parameters, ZERO)
    closed = LAWS[clock.law].transform if clock.law else None
    if closed is None:
        return clocks.derivative(clock, parameters, order, point)
    return _differentiated(closed, parameters, clock.partials, order, point)


def _differentiated(
    formula: Callable[..., Expr], parameters: Sequence[Expr], partials: Sequence[int], order: int, point: Expr
) -> Expr:
    at, *slots = (symbol(Symbol(Name("argument", (str(k),)), "variable")) for k in range(len(parameters) + 1))
    value = formula(at, *slots)
    for by in [slots[k] for k in partials] + [at] * order:
        value = differentiate(value, by)
    return substitute(value, {slot.data: given for slot, given in zip((at, *slots), (point, *parameters), strict=True)})


_MOMENTS: dict[str | None, Callable[..., Expr]] = {
    "uniform": lambda n, a, b: div(sub(power(b, add(n, ONE)), power(a, add(n, ONE))), mul(add(n, ONE), sub(b, a))),
    "weibull": lambda n, shape, scale: mul(power(scale, n), function("Gamma", add(ONE, div(n, shape)))),
    "lognormal": lambda n, mu, sigma: exp(add(mul(n, mu), mul(HALF, power(mul(n, sigma), TWO)))),
}


def _stage_survival(stages: list[Branch], x: Expr) -> Expr:
    return add(
        *(
            mul(probability, number(Fraction(1, factorial(k))), power(mul(rate, x), number(k)), exp(neg(mul(rate, x))))
            for probability, count, rate in stages
            for k in range(count)
        )
    )


def _stage_transform(branch: Branch, points: Sequence[Expr]) -> Expr:
    """With w = 1/(z + rate) it is rate^k prod(w) h(w), h the complete homogeneous polynomial of degree k - 1."""
    if is_zero(branch.rate):
        # The time never ends: g* = 0 though the survival transform, which has the point 0, is 1/z.
        others = list(points)
        if ZERO not in others or len(others) == 1:
            return ZERO
        others.remove(ZERO)
        return div(branch.probability, mul(*others))
    weights = [div(ONE, add(point, branch.rate)) for point in points]
    complete = _complete(weights, branch.stages - 1)
    return mul(branch.probability, power(branch.rate, number(branch.stages)), *weights, complete)


def _complete(weights: list[Expr], degree: int) -> Expr:
    """The sum of all products of `degree` weights, repeats allowed."""
    (first, repeats), *others = Counter(weights).most_common()

    def of_first(k: int) -> Expr:
        return mul(number(comb(k + repeats - 1, k)), power(first, number(k)))

    if not others:
        return of_first(degree)
    if len(weights) == 2 and degree > _FEW_STAGES:
        half = (degree + 1) // 2
        odd = mul(_complete(weights, half - 1), add(*(power(weight, number(half)) for weight in weights)))
        return odd if degree % 2 else add(of_first(degree), mul(weights[1], odd))
    sums = [of_first(k) for k in range(degree + 1)]
    rest = [weight for weight in weights if weight != first]
    for weight in rest:
        for k in range(1, degree + 1):
            sums[k] = add(sums[k], mul(weight, sums[k - 1]))
            if degree + len(rest) > _FEW_STAGES:
                sums[k] = step(sums[k])  # nested, it would be too deep to print
    return sums[-1]
