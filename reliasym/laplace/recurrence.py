"""d x[j] = sum of moves[k] x[j - k], for j = 1..n, with a unit of flow put in near one end.

The solution is written with powers of ratios no greater than 1 and with `geometric`, so it neither overflows for long
chains nor becomes 0/0 when the two characteristic roots meet.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from reliasym.expr.arithmetic import add, div, function, is_zero, mul, neg, power, sub
from reliasym.expr.nodes import HALF, ONE, TWO, ZERO, Expr, number


class Recurrence(NamedTuple):
    """x[j] is `shape(port, j) / scale`. Ports 0 and 1 are the first two places, -1 and -2 the last two."""

    diagonal: Expr
    moves: dict[int, Expr]
    length: Expr
    scale: Expr
    shares: dict[int, Expr]  # each move over the scale
    growth: dict[bool, Expr]  # the dominant ratio away from the low end (True) and from the high end
    mixing: Expr  # the lesser characteristic root over the dominant one

    def shape(self, port: int, place: Expr) -> Expr:
        rising = port >= 0
        distance = sub(place, number(port)) if rising else add(sub(self.length, place), number(port + 2))
        value = power(self.growth[rising], sub(distance, ONE))
        if is_zero(self.mixing):
            return value
        if self.growth.keys() != {True, False}:
            return mul(value, function("geometric", distance, self.mixing))
        whole, rest = add(self.length, ONE), sub(add(self.length, ONE), distance)
        return mul(value, div(function("geometric", rest, self.mixing), function("geometric", whole, self.mixing)))

    def exits(self, port: int) -> Iterator[tuple[int, int, Expr]]:
        """For each way out: its move, how far past the interior it lands (from 0), and the share that takes it."""
        for move, share in self.shares.items():
            for back in range(abs(move)):
                place = sub(self.length, number(back)) if move > 0 else number(1 + back)
                yield move, abs(move) - back - 1, mul(share, self.shape(port, place))


def recurrence(
    diagonal: Expr, moves: dict[int, Expr], lost: Expr, length: Expr, named: Callable[[Expr], Expr]
) -> Recurrence | None:
    """`lost` is the diagonal less all moves. None for a recurrence of higher than second order."""
    scale, mixing, directions = diagonal, ZERO, {move > 0 for move in moves}
    if len(directions) == 2:
        if moves.keys() != {1, -1}:
            return None
        up, down = moves[1], moves[-1]
        square = add(power(sub(up, down), TWO), mul(lost, add(lost, mul(TWO, add(up, down)))))
        scale = named(mul(HALF, add(diagonal, function("branch", square))))
        mixing = named(div(mul(up, down), power(scale, TWO)))
    shares = {move: named(div(rate, scale)) for move, rate in moves.items()}
    growth = {move > 0: share for move, share in shares.items()}
    for way in (1, -1):
        if 2 * way in moves:
            near, far = shares.get(way, ZERO), shares[2 * way]
            root = named(mul(HALF, add(near, function("branch", add(power(near, TWO), mul(number(4), far))))))
            growth, mixing = {way > 0: root}, named(neg(div(far, power(root, TWO))))
    return Recurrence(diagonal, moves, length, scale, shares, growth, mixing) if moves else None
