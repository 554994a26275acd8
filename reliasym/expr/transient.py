"""Functions of time, held as the inverse of their transform.

`inverse` has the arguments (F, time) or (F, time, chain), and binds `s` in F. The chain is there when the model is a
finite Markov chain, and gives the same function by a matrix exponential.
"""

from __future__ import annotations

from typing import NamedTuple

from reliasym.expr.arithmetic import is_zero
from reliasym.expr.nodes import LAPLACE, UNDEFINED, Expr


class Chain(NamedTuple):
    """start . exp(Q t) . reward, integrated from 0 `integrals` times.

    Q has the `rates` off its diagonal, and row i sums to -loss[i]. Entries are negative only in the chain of a
    derivative, or of equations that create probability.
    """

    start: tuple[Expr, ...]
    reward: tuple[Expr, ...]
    loss: tuple[Expr, ...]
    rates: dict[tuple[int, int], Expr]
    integrals: int = 0

    def node(self) -> Expr:
        layout = (len(self.start), tuple(self.rates), self.integrals)
        return Expr("chain", (*self.start, *self.reward, *self.loss, *self.rates.values()), layout)

    @staticmethod
    def of(node: Expr) -> Chain:
        size, places, integrals = node.data
        args = node.args
        rates = dict(zip(places, args[3 * size :], strict=True))
        return Chain(args[:size], args[size : 2 * size], args[2 * size : 3 * size], rates, integrals)


def inverse(transform: Expr, time: Expr, chain: Expr | None = None) -> Expr:
    if is_zero(transform) or transform == UNDEFINED:
        return transform
    rest = (time,) if chain is None else (time, chain)
    return Expr("inverse", (transform, *rest), None, (transform.free - {LAPLACE}).union(*(arg.free for arg in rest)))
