"""Whether equations that may not conserve probability have the long run that their transforms suggest.

The limit of s F(s) is the long run only if every divisor of F is positive at s = 0. A divisor that is 0 in disguise, or
at the values that the author had in mind, would turn a true long run into 0.
"""

from __future__ import annotations

import random
from collections.abc import Iterator
from fractions import Fraction

from reliasym.algebra.evident import POSITIVE, Signs
from reliasym.errors import Error
from reliasym.expr.nodes import ONE, Expr, Symbol, number
from reliasym.expr.walk import Family, rewrite
from reliasym.numeric.evaluate import Evaluator

_SAMPLES = 8


def positive_at_samples(divisor: Expr) -> Iterator[bool]:
    """Whether it is surely positive, at admissible values that include probabilities near 1."""
    if Signs()(divisor) == POSITIVE:
        yield True
        return
    evaluator, draw = Evaluator(rewrite(divisor, _with_some_law)), random.Random(0)
    symbols = sorted(divisor.free, key=lambda one: one.name)
    for round_ in range(_SAMPLES if symbols else 1):
        try:
            yield evaluator.enclose({one: _sample(one, draw, round_) for one in symbols}, 3).low > 0
        except Error:
            continue  # the values are outside a law's range


def _with_some_law(node: Expr) -> Expr:
    if node.op != "transform" or node.data.law:
        return node
    return Expr("transform", (ONE, *node.args[node.data.arity :]), node.data._replace(law="exponential", arity=1))


def _sample(one: Symbol, draw: random.Random, round_: int) -> Expr | Family:
    value = Fraction(draw.randint(1, 99), 10) * Fraction(10) ** draw.randint(-2, 1)
    if one.kind == "probability":
        value = Fraction(draw.randint(1 if round_ else 990, 999), 1000)
    elif one.kind in ("integer", "index"):
        value = Fraction(5 if one.kind == "integer" else 2)
    indices = tuple(Symbol(one.name._replace(primes=k), "index") for k, _ in enumerate(one.name.slots))
    return Family(indices, number(value)) if indices else number(value)
