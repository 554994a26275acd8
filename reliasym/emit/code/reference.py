"""The value of a routine at one point, in multiple precision."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from reliasym.emit.code.inputs import Inputs
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, mul, pick, sqrt, sub
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, MINUS_ONE, Expr, Symbol, number, symbol
from reliasym.expr.walk import Family
from reliasym.numeric.evaluate import evaluate

_DIGITS = 18


def reference_value(value: Expr, inputs: Inputs, point: dict[str, Any]) -> complex:
    values: dict[Symbol, Expr | Family] = {}
    for entry in inputs:
        if entry.symbol not in inputs.used:
            continue
        if entry.kind == "law":
            raise UnsupportedError(f"multiple precision needs the law of {entry.keyword} in the model; set it there")
        indices = tuple(Symbol(Name("place", (str(k),)), "index") for k in range(len(entry.bounds)))
        offsets = [sub(symbol(index), first) for index, (first, _) in zip(indices, entry.bounds, strict=True)]
        given = _exact(point[entry.keyword], offsets)
        values[entry.symbol] = Family(indices, given) if indices else given
    return complex(evaluate(value, values, _DIGITS))


def _exact(given: Any, offsets: list[Expr]) -> Expr:
    if isinstance(given, list):
        return pick(offsets[0], *(_exact(item, offsets[1:]) for item in given))
    if isinstance(given, complex):
        return add(_exact(given.real, []), mul(_exact(given.imag, []), sqrt(MINUS_ONE)))
    return INFINITY if abs(given) == float("inf") else number(Fraction(given))
