"""The language's functions of plain values."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from math import comb

from reliasym.errors import InputError
from reliasym.expr.arithmetic import (
    add,
    div,
    exp,
    factors_of,
    function,
    is_integer,
    mul,
    neg,
    pick,
    power,
    sqrt,
    sub,
    terms_of,
    when,
    whole,
)
from reliasym.expr.nodes import HALF, ONE, Expr, number
from reliasym.expr.transient import inverse

_LARGEST_COUNTED = 10_000


def exponential(value: Expr) -> Expr:
    """e^value, with e^(c log x) as x^c: the exponential of minus a cumulative hazard is the survival function."""
    plain, powers = [], []
    for term in terms_of(value):
        logs = [one for one in factors_of(term) if one.op == "function" and one.data == "log"]
        count = div(term, logs[0]) if len(logs) == 1 else None
        if count is not None and whole(count) is not None:
            powers.append(power(logs[0].args[0], count))
        else:
            plain.append(term)
    return mul(exp(add(*plain)), *powers) if powers else exp(value)


def _factorial(count: Expr) -> Expr:
    return function("Gamma", add(count, ONE))


def _binomial(total: Expr, chosen: Expr) -> Expr:
    n, k = whole(total), whole(chosen)
    if n is not None and k is not None and 0 <= n <= _LARGEST_COUNTED:
        return number(comb(n, k) if k >= 0 else 0)
    if k is not None and 0 <= k <= 20:
        return div(mul(*(sub(total, number(j)) for j in range(k))), _factorial(chosen))
    return div(_factorial(total), mul(_factorial(chosen), _factorial(sub(total, chosen))))


def _root(position: Expr, *coefficients: Expr) -> Expr:
    known = whole(position)
    if len(coefficients) < 2 or (known is not None and not 0 < known < len(coefficients)):
        raise InputError("write root(k, c0, c1, ...) for the k-th root of c0 + c1 x + ...")
    return Expr("root", (position, *coefficients))


# For each: how many arguments it takes (None for any), how many of the first are whole numbers, and its value.
ELEMENTARY: dict[str, tuple[int | None, int, Callable[..., Expr]]] = {
    "exp": (1, 0, exponential),
    "sqrt": (1, 0, sqrt),
    "ln": (1, 0, partial(function, "log")),
    "cosh": (1, 0, lambda x: mul(HALF, add(exp(x), exp(neg(x))))),
    "sinh": (1, 0, lambda x: mul(HALF, sub(exp(x), exp(neg(x))))),
    "factorial": (1, 0, _factorial),
    "binomial": (2, 0, _binomial),
    "when": (4, 2, when),
    "pick": (None, 1, pick),
    "root": (None, 1, _root),
    "inverse": (2, 0, inverse),
    "geometric": (2, 1, partial(function, "geometric")),
    "upper_gamma": (2, 0, partial(function, "upper_gamma")),
    **{word: (1, 0, partial(function, word)) for word in ("log", "sin", "cos", "Gamma", "erfc", "heaviside")},
}


def elementary(word: str, arguments: Sequence[Expr]) -> Expr:
    count, counting, build = ELEMENTARY[word]
    expect_arguments(word, arguments, count or len(arguments))
    if not all(map(is_integer, arguments[:counting])):
        raise InputError(f"{word} starts with {'a whole number' if counting == 1 else 'two whole numbers'}")
    return build(*arguments)


def expect_arguments(word: str, arguments: Sequence[object], *counts: int) -> None:
    if len(arguments) not in counts:
        wanted = " or ".join(map(str, counts))
        raise InputError(f"{word} takes {wanted} argument{'' if wanted == '1' else 's'}, not {len(arguments)}")
