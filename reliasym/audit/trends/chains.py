"""How the expected reward of a Markov chain moves, by an order of its states that the chain keeps.

Let v(t) = exp(Q t) r be the reward from each state. If v(t) respects an order at all times, it is a constant plus a
positive mixture of the indicators of upper sets. The slope in time is start . Q v(t), and the slope in a parameter is
an average of Q' v, so their signs can be read from the upper sets alone.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping

from reliasym.audit.trends.prover import Prover
from reliasym.expr.arithmetic import add, is_zero, mul, neg, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ZERO, Expr
from reliasym.expr.transient import Chain

_MOST_STATES = 24
_MOST_NEIGHBOURS = 10

Row = Mapping[int, Expr]  # of a generator, with its diagonal


def is_markov(chain: Chain, prover: Prover) -> bool:
    """Whether no probability and no rate can be negative."""
    return all(prover.weak(value) in (0, 1) for value in (*chain.start, *chain.loss, *chain.rates.values()))


def common_sign(signs: Iterator[int | None]) -> int | None:
    """The one weak sign that all have."""
    found = 0
    for own in signs:
        if own is None or own * found < 0:
            return None
        found = found or own
    return found


class Order:
    """The largest relation "is at least as good as" that is proved to last. What is lost goes to a last state."""

    def __init__(self, chain: Chain, prover: Prover) -> None:
        self._chain, self._prover = chain, prover
        size = len(chain.start)
        rows: list[dict[int, Expr]] = [{} if is_zero(loss) else {size: loss} for loss in (*chain.loss, ZERO)]
        for (i, j), rate in chain.rates.items():
            rows[i][j] = rate
        self._rows = [{**row, i: neg(add(*row.values()))} for i, row in enumerate(rows)]
        self._better: list[set[int]] = [set() for _ in rows]
        if size <= _MOST_STATES:
            self._refine((*chain.reward, ZERO))

    def _refine(self, rewards: tuple[Expr, ...]) -> None:
        states = range(len(rewards))
        pairs = {(i, j) for i, j in itertools.permutations(states, 2) if self._at_least(rewards[i], rewards[j])}
        while True:
            self._better = [{i for i in states if (i, j) in pairs} for j in states]
            for middle, j in itertools.product(states, states):
                if middle in self._better[j]:
                    self._better[j] |= self._better[middle]
            kept = {(i, j) for i, j in pairs if self._lasts(i, j)}
            if kept == pairs:
                return
            pairs = kept

    def _at_least(self, left: Expr, right: Expr) -> bool:
        return self._prover.weak(sub(left, right)) in (0, 1)

    def _lasts(self, i: int, j: int) -> bool:
        """Where v is the same at both, it must not move less at the better state."""
        first, second = self._rows[i], self._rows[j]
        gap = {k: sub(first.get(k, ZERO), second.get(k, ZERO)) for k in {**first, **second}}
        if len(gap) > _MOST_NEIGHBOURS:
            return False
        tied = (upper for upper in self._upper_sets(gap) if (i in upper) == (j in upper))
        return all(self._at_least(add(*(gap[k] for k in upper)), ZERO) for upper in tied)

    def _upper_sets(self, row: Row) -> Iterator[tuple[int, ...]]:
        for count in range(1, len(row)):
            for chosen in itertools.combinations(sorted(row), count):
                others = row.keys() - chosen
                if all(others.isdisjoint(self._better[k]) for k in chosen):
                    yield chosen

    def _sign(self, row: Row) -> int | None:
        """Of row . v, for a row that adds up to 0."""
        row = {k: value for k, value in row.items() if not is_zero(value)}
        if len(row) > _MOST_NEIGHBOURS:
            return None
        return common_sign(self._prover.weak(add(*(row[k] for k in upper))) for upper in self._upper_sets(row))

    def slope_in_time(self) -> int | None:
        """The sign of the slope of start . v(t)."""
        started = [(weight, row) for weight, row in zip(self._chain.start, self._rows, strict=False)]
        states = range(len(self._rows))
        return self._sign({k: add(*(mul(weight, row[k]) for weight, row in started if k in row)) for k in states})

    def slope_in(self, by: Expr) -> int | None:
        """The sign of the slope in a parameter of the rates, the start or the rewards."""
        start = [differentiate(weight, by) for weight in self._chain.start]
        rows = [{k: differentiate(rate, by) for k, rate in row.items()} for row in self._rows]
        rows.append(dict(enumerate([*start, neg(add(*start))])))
        rewards = (self._prover.weak(differentiate(reward, by)) for reward in self._chain.reward)
        return common_sign(itertools.chain(rewards, map(self._sign, rows)))
