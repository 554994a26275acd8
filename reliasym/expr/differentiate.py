"""Derivatives, step by step, so that they stay as small as the formula."""

from __future__ import annotations

from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import (
    add,
    div,
    exp,
    factors_of,
    function,
    is_zero,
    mul,
    neg,
    pick,
    power,
    sqrt,
    sub,
    terms_of,
    when,
)
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import HALF, LAPLACE, MINUS_ONE, ONE, PI, TWO, ZERO, E, Expr, S, Symbol, number, step, symbol
from reliasym.expr.transient import Chain, inverse
from reliasym.expr.walk import substitute, summation

GEOMETRIC_INDEX = Symbol(Name("k", primes=1), "index")  # of the sum that is the derivative of `geometric`


def differentiate(value: Expr, by: Expr) -> Expr:
    """The derivative by a symbol, or by one member of a family."""
    return _Derivative(by)(value)


class _Derivative(Interpreter[Expr]):
    lazy = frozenset({"inverse", "derivative"})

    def __init__(self, by: Expr) -> None:
        super().__init__()
        self.by = by

    def shortcut(self, node: Expr) -> Expr | None:
        if self.by.data not in node.free:
            return ZERO
        if node.op == "sum" and node.data in self.by.free:
            other = node.data._replace(name=node.data.name._replace(primes=node.data.name.primes + 1))
            return self(summation(substitute(node.args[0], {node.data: symbol(other)}), other, *node.args[1:]))
        return None

    def on_symbol(self, node: Expr, slopes: list[Expr]) -> Expr:
        return ONE

    def on_member(self, node: Expr, slopes: list[Expr]) -> Expr:
        if node.data != self.by.data:
            raise UnsupportedError("a size or an index is a whole number, so nothing has a derivative by it")
        result = ONE
        for index, wanted in zip(node.args, self.by.args, strict=True):
            result = when(index, wanted, result, ZERO)
        return result

    def on_step(self, node: Expr, slopes: list[Expr]) -> Expr:
        return step(slopes[0])

    def on_add(self, node: Expr, slopes: list[Expr]) -> Expr:
        return add(*slopes)

    def on_mul(self, node: Expr, slopes: list[Expr]) -> Expr:
        args = node.args
        return add(*(mul(*args[:k], slope, *args[k + 1 :]) for k, slope in enumerate(slopes) if not is_zero(slope)))

    def on_power(self, node: Expr, slopes: list[Expr]) -> Expr:
        base, exponent = node.args
        through_base = ZERO if base == E else mul(exponent, power(base, sub(exponent, ONE)), slopes[0])
        return through_base if is_zero(slopes[1]) else add(through_base, mul(node, function("log", base), slopes[1]))

    def on_function(self, node: Expr, slopes: list[Expr]) -> Expr:
        if not all(map(is_zero, slopes[:-1])):
            raise UnsupportedError(f"{node.data} has no derivative by its first argument here")
        return mul(_slope_by_last_argument(node), slopes[-1])

    def on_sum(self, node: Expr, slopes: list[Expr]) -> Expr:
        if not (is_zero(slopes[1]) and is_zero(slopes[2])):
            raise UnsupportedError("a size is a whole number, so nothing has a derivative by it")
        whole_family = self.by.op == "member" and set(self.by.data.bounds) == {node.args[1:]}
        chosen, rest = [], []
        for term in terms_of(slopes[0]):
            cases = (one.args for one in factors_of(term) if one.op == "when" and whole_family)
            places = [at for index, at, _, other in cases if index == symbol(node.data) and is_zero(other)]
            if places and places[0] in self.by.args:
                chosen.append(substitute(term, {node.data: places[0]}))  # the one term that holds this member
            else:
                rest.append(term)
        return add(*chosen, summation(add(*rest), node.data, *node.args[1:]))

    def on_when(self, node: Expr, slopes: list[Expr]) -> Expr:
        return when(node.args[0], node.args[1], slopes[2], slopes[3])

    def on_pick(self, node: Expr, slopes: list[Expr]) -> Expr:
        return pick(node.args[0], *slopes[1:])

    def on_root(self, node: Expr, slopes: list[Expr]) -> Expr:
        moved = add(*(mul(slope, power(node, number(k))) for k, slope in enumerate(slopes[1:])))
        steepness = add(*(mul(number(k), c, power(node, number(k - 1))) for k, c in enumerate(node.args[1:]) if k))
        return neg(div(moved, steepness))

    def on_transform(self, node: Expr, slopes: list[Expr]) -> Expr:
        clock, parameters, points = clocks.parts(node)
        terms = [mul(slope, clocks.transform(other, parameters, *points)) for slope, other in _partials(clock, slopes)]
        for point, slope in zip(points, slopes[clock.arity :], strict=True):
            terms.append(mul(MINUS_ONE, slope, clocks.transform(clock, parameters, *points, point)))
        return add(*terms)

    def on_survival(self, node: Expr, slopes: list[Expr]) -> Expr:
        clock, parameters, (age,) = clocks.parts(node)
        order = node.data[1]
        terms = [mul(by, clocks.survival(other, parameters, age, order)) for by, other in _partials(clock, slopes)]
        return add(*terms, mul(slopes[-1], clocks.survival(clock, parameters, age, order + 1)))

    def on_inverse(self, node: Expr, slopes: list[Expr]) -> Expr:
        image, time, *rest = node.args
        chain = Chain.of(rest[0]) if rest else None
        terms = []
        if self.by.data != LAPLACE and self.by.data in image.free:
            terms.append(inverse(self(image), time, self._chain_slope(chain).node() if chain else None))
        if self.by.data in time.free:
            terms.append(mul(self(time), _time_slope(image, time, chain)))
        return add(*terms)

    def _chain_slope(self, chain: Chain) -> Chain:
        """The block matrix [[Q, Q'], [0, Q]], whose exponential holds the derivative of exp(Q t)."""
        size = len(chain.start)
        rates = dict(chain.rates)
        diagonal = [[self(loss)] for loss in chain.loss]
        for (i, j), rate in chain.rates.items():
            rates[i + size, j + size] = rate
            rates[i, j + size] = self(rate)
            diagonal[i].append(self(rate))
        rates |= {(i, i + size): neg(add(*terms)) for i, terms in enumerate(diagonal)}
        return Chain(
            (*chain.start, *map(self, chain.start)),
            (*map(self, chain.reward), *chain.reward),
            (*(add(loss, self(loss)) for loss in chain.loss), *chain.loss),
            {place: rate for place, rate in rates.items() if not is_zero(rate)},
            chain.integrals,
        )


def _partials(clock: clocks.Clock, slopes: list[Expr]) -> list[tuple[Expr, clocks.Clock]]:
    moving = [(k, slope) for k, slope in enumerate(slopes[: clock.arity]) if not is_zero(slope)]
    return [(slope, clock._replace(partials=tuple(sorted((*clock.partials, k))))) for k, slope in moving]


def _time_slope(image: Expr, time: Expr, chain: Chain | None) -> Expr:
    if chain is None:
        return inverse(sub(mul(S, image), inverse(image, ZERO)), time)
    if chain.integrals:
        return inverse(mul(S, image), time, chain._replace(integrals=chain.integrals - 1).node())
    terms = [[neg(mul(loss, reward))] for loss, reward in zip(chain.loss, chain.reward, strict=True)]
    for (i, j), rate in chain.rates.items():
        terms[i].append(mul(rate, sub(chain.reward[j], chain.reward[i])))
    at_start = add(*map(mul, chain.start, chain.reward))
    moved = chain._replace(reward=tuple(add(*row) for row in terms))
    return inverse(sub(mul(S, image), at_start), time, moved.node())


def _slope_by_last_argument(node: Expr) -> Expr:
    first, x = node.args[0], node.args[-1]
    match node.data:
        case "log":
            return div(ONE, x)
        case "sin":
            return function("cos", x)
        case "cos":
            return neg(function("sin", x))
        case "branch":
            return div(HALF, node)
        case "erfc":
            return neg(div(mul(TWO, exp(neg(power(x, TWO)))), sqrt(PI)))
        case "upper_gamma":
            return neg(div(mul(power(x, sub(first, ONE)), exp(neg(x))), function("Gamma", first)))
        case "heaviside":
            return ZERO
        case "geometric":
            k = symbol(GEOMETRIC_INDEX)
            return summation(mul(k, power(x, sub(k, ONE))), GEOMETRIC_INDEX, ONE, sub(first, ONE))
    raise UnsupportedError(f"the derivative of {node.data} is not available")
