"""The value of a quantity, right at every size: the shortest chains are solved apart where the general form fails."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from fractions import Fraction

from reliasym.errors import Error, InputError, ModelError, located
from reliasym.expr.arithmetic import add, factors_of, function, mul, power, sub, when, whole
from reliasym.expr.modular import vanishes
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, MINUS_ONE, ONE, UNDEFINED, ZERO, Expr, Symbol, number, step, symbol
from reliasym.expr.walk import postorder, rewrite, substitute, summation
from reliasym.language.tree import Node, Statement
from reliasym.measures.engine import Engine
from reliasym.measures.quantities import QuantityScope
from reliasym.model.axes import offset
from reliasym.model.declarations import TIME_BUILTINS
from reliasym.model.settings import Settings, read_setting
from reliasym.model.valuation import needs_size

_MOST_SHORT_SIZES = 60
_LEAST_GAP = number(Fraction(1, 10**7))


def solve(
    engine: Engine, settings: Settings, quantity: Statement, point: Mapping[Name, Statement], guarded: bool = False
) -> Expr:
    """`point` gives values to t, s and free indices; `guarded` is explained at `Problem.guarded`."""
    scope = QuantityScope(engine, settings)
    value = scope.value(quantity, {name: scope.value(given) for name, given in point.items()})
    if value == UNDEFINED:
        raise ModelError("this has no finite value here: it divides by zero, or uses an infinite time", quantity.text)
    with located("", quantity.text):
        if LAPLACE in value.free:
            _check_transform_marks(quantity.tree)
        sizes = short_sizes(engine, settings)
    unsigned = _least_for_sums(value)
    for size, least in (*scope.least_sizes.items(), *unsigned.items()):
        sizes[size] = max(least, sizes.get(size, 1))
    for size, shortest in sizes.items():
        for k in reversed(range(1, shortest)):
            try:
                special = solve(engine, (*settings, read_setting(engine.found, size.name.text(), k)), quantity, point)
            except (InputError, ModelError):
                scope.divisors.append(sub(symbol(size), number(k)))
                continue  # the equations, or the member asked for, need a longer chain
            indices = [one for one in special.free if one.kind == "index"]
            special = substitute(special, {one: symbol(scope.valuation.index(one.name.base)) for one in indices})
            forms = [value, *([_as_closed(value)] if k < unsigned.get(size, 1) else [])]
            if not all(agree_at_size(form, special, size, k) for form in forms):
                value = when(symbol(size), number(k), special, value)
    return _guarded(value, scope) if guarded else value


def _least_for_sums(value: Expr) -> dict[Symbol, int]:
    """The sizes from which no sum has a negative length."""
    least: dict[Symbol, int] = {}
    for node in postorder([value], lambda node: any(one.kind == "integer" for one in node.free)):
        if node.op == "sum":
            size, spare = offset(sub(node.args[2], node.args[1]))
            if size.op == "symbol" and size.data.kind == "integer" and -_MOST_SHORT_SIZES < spare < -2:
                least[size.data] = max(least.get(size.data, 1), -spare - 1)
    return least


def _as_closed(value: Expr) -> Expr:
    """The value as closed forms have it: a sum of negative length is minus the terms between its ends."""

    def signed(node: Expr) -> Expr:
        if node.op == "mul":  # a sum whose term has changed comes back with its constant factors outside
            return mul(*(signed(one) if one.op == "sum" else one for one in node.args))
        if node.op != "sum":
            return node
        term, first, last = node.args
        return step(sub(node, summation(term, node.data, add(last, ONE), sub(first, ONE))))

    return rewrite(value, signed)


def _check_transform_marks(tree: Node) -> None:
    """Papers often drop the bar from a transform, which would make s a time here."""
    for node in tree.walk():
        if node.kind == "call" and not node.args[0].value.stars:
            entry, last = node.args[0].value.entry, node.args[-1]
            timed = entry.kind in ("state", "density", "cdf") or entry.name.base in TIME_BUILTINS
            if timed and any(one.name == LAPLACE.name for one in last.entries()):
                message = f"{entry.name.text()} is a function of time; write its transform with ^*, as in P_0^*(s)"
                raise InputError(message, position=node.start)


def _guarded(value: Expr, scope: QuantityScope) -> Expr:
    """The value plus 0/d for each d that must not be 0, and that the value does not already divide by."""
    if value == INFINITY:
        return value
    conditions = [factor for divisor in scope.divisors for factor in _vanishing_factors(divisor)]
    conditions += [function("heaviside", margin) for margin in scope.margins if margin.free]
    divided = {
        factor
        for node in postorder([value])
        if node.op == "power" and (whole(node.args[1]) or 0) < 0
        for factor in _vanishing_factors(node.args[0])
    }
    conditions += _roots_apart(value, divided) if scope.found.indices else ()
    guards = [
        Expr("mul", (ZERO, power(one, MINUS_ONE)))
        for one in dict.fromkeys(conditions)
        if one not in divided and all(free.kind not in ("index", "variable") for free in one.free - value.free)
    ]
    return Expr("add", (value, *guards)) if guards else value


def _roots_apart(value: Expr, divided: set[Expr]) -> Iterator[Expr]:
    """Dividing by the gap between the two roots of a chain loses digits in floating point as they meet."""
    for node in postorder([value]):
        for gap in map(_unnamed, node.args if node.op == "add" and LAPLACE not in node.free else ()):
            if gap.op == "function" and gap.data == "branch":
                factors = {gap, *_vanishing_factors(gap.args[0])}
                if any(factor.op in ("add", "function") and factor in divided for factor in factors):
                    yield function("heaviside", sub(gap, mul(_LEAST_GAP, node)))


def _unnamed(value: Expr) -> Expr:
    while value.op == "step":
        value = value.args[0]
    return value


def _vanishing_factors(value: Expr) -> list[Expr]:
    bases = (factor.args if factor.op == "power" else (factor, ONE) for factor in factors_of(_unnamed(value)))
    return [_unnamed(base) for base, exponent in bases if base.free and (whole(exponent) or 0) > 0]


def short_sizes(engine: Engine, settings: Settings) -> dict[Symbol, int]:
    """For each symbolic size with end members, the least value from which the general solution is sure to hold."""
    sizes: dict[Symbol, int] = {}
    for axis in () if engine.found.is_renewal else engine.process(settings).axes.values():
        if axis.first > axis.lowest or axis.above < axis.highest or axis.least_top > 1:
            if axis.top.op != "symbol":
                raise needs_size(
                    "a range with special end members must end at one size, give or take a number", axis.top
                )
            sizes[axis.top.data] = max(axis.least_top, sizes.get(axis.top.data, 1))
    return sizes


def agree_at_size(general: Expr, special: Expr, size: Symbol, value: int) -> bool:
    try:
        members = _members(general.free | special.free, size, value)
        return all(vanishes(sub(general, special), bound, quickly=True) for bound in members)
    except Error:
        return False


def _members(symbols: frozenset[Symbol], size: Symbol, value: int) -> Iterator[dict[Symbol, int]]:
    """The size, with each value of the free indices that it bounds. Indices are matched by name."""
    ranges: dict[str, range] = {}
    indices = [one for one in symbols if one.kind == "index" and one.bounds]
    for index in indices:
        first, last = (whole(substitute(end, {size: number(value)})) for end in index.bounds[0])
        if first is not None and last is not None:
            ranges[index.name.base] = range(first, last + 1)
    for values in itertools.product(*ranges.values()):
        chosen = dict(zip(ranges, values, strict=True))
        yield {size: value} | {index: chosen[index.name.base] for index in indices if index.name.base in chosen}
