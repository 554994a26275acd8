"""start . exp(Q t) . reward in balls: by uniformisation, or by squaring when the rates are stiff or the time long."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from math import sqrt

from flint import arb, arb_mat, ctx

from reliasym.expr.nodes import Expr
from reliasym.expr.transient import Chain
from reliasym.graphs import reached
from reliasym.numeric.balls import Ball, OutOfReach, log2, widened

Vector = dict[int, Ball]

_MOST_SQUARINGS = 2_000
_ACCUMULATOR_BITS = 16  # integrals gather this much more slowly than the fastest state moves, to leave the norm alone


def _reached(first: Iterable[int], arcs: Iterable[tuple[int, int]]) -> set[int]:
    following: dict[int, list[int]] = {}
    for i, j in arcs:
        following.setdefault(i, []).append(j)
    return set(reached(first, lambda i: following.get(i, ())))


def _classes(size: int, arcs: list[tuple[int, int]]) -> list[int]:
    from scipy.sparse import coo_array, csgraph

    graph = coo_array(([1] * len(arcs), ([i for i, _ in arcs], [j for _, j in arcs])), shape=(size, size))
    return csgraph.connected_components(graph, connection="strong")[1].tolist()


def _largest(values: Iterable[Ball]) -> Ball:
    return max((value.abs_upper() for value in values), default=arb(0))


class Exponential:
    """One chain at one precision. What does not depend on the time is kept."""

    def __init__(self, chain: Chain, value: Callable[[Expr], Ball]) -> None:
        def nonzero(entries: Iterable[tuple[object, Expr]]) -> dict:
            return {place: number for place, entry in entries if not (number := value(entry)).is_zero()}

        start, reward = nonzero(enumerate(chain.start)), nonzero(enumerate(chain.reward))
        rates = nonzero(chain.rates.items())
        diagonal = [-value(loss) for loss in chain.loss]
        for (i, _), rate in rates.items():
            diagonal[i] -= rate
        # Without the states that cannot lead to a reward, a value that dies away keeps its relative accuracy.
        kept = sorted(_reached(start, rates) & _reached(reward, ((j, i) for i, j in rates)))
        place = {state: k for k, state in enumerate(kept)}
        self.start: Vector = {place[i]: p for i, p in start.items() if i in place}
        self.reward: Vector = {place[i]: r for i, r in reward.items() if i in place}
        self.rows: list[Vector] = [{place[i]: diagonal[i]} for i in kept]
        for (i, j), rate in rates.items():
            if i in place and j in place:
                self.rows[place[i]][place[j]] = rate
        entries = [*self.start.values(), *self.reward.values(), *(q for row in self.rows for q in row.values())]
        self.finite = all(entry.is_finite() for entry in entries)
        fastest = _largest(q for row in self.rows for q in row.values())
        self.rate = fastest if fastest > 0 else arb(1)
        for _ in range(chain.integrals if kept else 0):
            self._integrate()
        self._jumps = [
            [(j, p) for j, q in row.items() if not (p := q / self.rate + (i == j)).is_zero()]
            for i, row in enumerate(self.rows)
        ]
        self._norm = _largest(sum(abs(p) for _, p in row) for row in self._jumps if row)
        self._visits = self._walk(self.start)
        self._visited: list[tuple[Ball, Ball]] = []
        self._squares: list[arb_mat] = []

    def _integrate(self) -> None:
        scale = (self.rate / _largest(self.reward.values()) / 2**_ACCUMULATOR_BITS).mid()
        last = len(self.rows)
        for i, reward in self.reward.items():
            self.rows[i][last] = reward * scale
        self.rows.append({last: arb(0)})
        self.reward = {last: 1 / scale}

    def stages(self) -> int:
        """The longest cycle that can make the value oscillate: none if the chain is reversible within its classes."""
        arcs = [(i, j) for i, row in enumerate(self.rows) for j in row if i != j]
        classes = _classes(len(self.rows), arcs)
        weights: Vector = {}
        for first in range(len(self.rows)):
            pending = [] if first in weights else [first]
            weights.setdefault(first, arb(1))
            while pending:
                i = pending.pop()
                for j, rate in self.rows[i].items():
                    if j != i and classes[j] == classes[i]:
                        balanced = weights[i] * rate / self.rows[j].get(i, 0)
                        if not balanced > 0 or not weights.get(j, balanced).overlaps(balanced):
                            return max(Counter(classes).values())
                        if j not in weights:
                            weights[j] = balanced
                            pending.append(j)
        return 0

    def costs(self, time: Ball) -> tuple[float, float]:
        """Rough microseconds of work still to do, by uniformisation and by squaring."""
        mean = min(float(self.rate * time * self._norm.max(1)), 1e30)
        size, words = len(self.rows), 1 + ctx.prec / 200
        jumps = max(0.0, mean + sqrt(2 * ctx.prec * mean) - len(self._visited))
        products = max(0.0, log2(self.rate * time) + 2 * sqrt(ctx.prec) - (len(self._squares) and 2 * sqrt(ctx.prec)))
        walking = words * (0.5 * jumps * (sum(map(len, self._jumps)) + size) + 3 * mean)
        return walking, words * (0.03 * max(0.0, products - len(self._squares)) * size**3 + 40 * size**2)

    def at(self, time: Ball) -> Ball:
        if not (self.finite and time.is_finite()):
            return arb.nan()
        if not self.rows:
            return arb(0)
        walking, squaring = self.costs(time)
        return self._poisson_sum(self._from_start(), time) if walking <= squaring else self._by_squaring(time)

    def _walk(self, vector: Vector) -> Iterator[tuple[Ball, Ball]]:
        """After each jump of the uniformised chain, the expected reward and a bound of it from the total mass."""
        largest, zero = _largest(self.reward.values()), arb(0)
        while True:
            reward = sum((vector[i] * r for i, r in self.reward.items() if i in vector), zero)
            yield reward, sum(map(abs, vector.values()), zero) * largest
            moved: Vector = {}
            for i, mass in vector.items():
                for j, p in self._jumps[i]:
                    moved[j] = moved[j] + mass * p if j in moved else mass * p
            vector = moved

    def _from_start(self) -> Iterator[tuple[Ball, Ball]]:
        for k in count():
            if k == len(self._visited):
                self._visited.append(next(self._visits))
            yield self._visited[k]

    def _poisson_sum(self, visits: Iterator[tuple[Ball, Ball]], time: Ball) -> Ball:
        mean = self.rate * time
        weight, total, small = (-mean).exp(), arb(0), arb(2) ** -ctx.prec
        growth = (mean * self._norm).abs_upper()
        for k in count(1):
            reward, bound = next(visits)
            total += weight * reward
            if growth < k:
                rest = weight * bound * growth / (k - growth)
                if rest.abs_upper() <= small * total.abs_upper():
                    return widened(total, rest)
                if total.is_zero() and k > len(self.rows):
                    return total  # by Cayley-Hamilton all later rewards are 0 too
            weight *= mean / k
        raise AssertionError

    def _by_squaring(self, time: Ball) -> Ball:
        size = len(self.rows)
        periods = int((self.rate * time).lower().floor().max(0).unique_fmpz())
        if periods.bit_length() > _MOST_SQUARINGS:
            raise OutOfReach("the fastest rate times t is too large; check the rates")
        rest = time - periods / self.rate
        if not self.rate * rest < 4:
            return arb.nan()  # too few bits to count the periods; summing over the doubt would never end
        if not self._squares:
            generator = arb_mat([[row.get(j, 0) for j in range(size)] for row in self.rows])
            self._squares.append((generator / self.rate).exp())
        while len(self._squares) < periods.bit_length():
            self._squares.append(self._squares[-1] * self._squares[-1])
        vector = arb_mat([[self.start.get(j, 0) for j in range(size)]])
        for bit in range(periods.bit_length()):
            if periods >> bit & 1:
                vector *= self._squares[bit]
        return self._poisson_sum(self._walk(dict(enumerate(vector.entries()))), rest)
