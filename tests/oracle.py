"""An independent check of the engine. It imports nothing from the product.

General times are expanded into exponential phases, and the plain chain is solved in exact fractions. Limits are values
at a tiny s, which is slow and plainly right.
"""

from fractions import Fraction
from math import inf
from typing import NamedTuple

import mpmath
import numpy as np
from scipy.linalg import expm

TINY = Fraction(1, 10**40)
_HUGE = 10**25


class Move(NamedTuple):
    """The kind is "rate", "restart" (a rate that starts the age again) or "after"; a target of None is a leak."""

    source: object
    target: object
    weight: Fraction
    kind: str = "rate"


class Sketch(NamedTuple):
    """`clocks` names the time that runs in a state, and `laws` has its branches: (probability, phases, rate)."""

    up: list
    down: list
    start: dict
    moves: list
    clocks: dict = {}
    laws: dict = {}

    def keeps_age(self, move):
        clock = self.clocks.get(move.source)
        return move.kind == "rate" and clock is not None and clock == self.clocks.get(move.target)


def _solved(rows, right):
    """x such that the sum over i of x[i] rows[i][j] is right[j]. The matrix is diagonally dominant."""
    columns = {j: {} for j in rows}
    for i, row in rows.items():
        for j, value in row.items():
            columns[j][i] = value
    right, order = {j: right.get(j, 0) for j in rows}, list(rows)
    for position, k in enumerate(order):
        for j in order[position + 1 :]:
            if factor := columns[j].pop(k, 0) / columns[k][k]:
                right[j] -= factor * right[k]
                for i, value in columns[k].items():
                    if i != k:
                        columns[j][i] = columns[j].get(i, 0) - factor * value
    x = {}
    for k in reversed(order):
        x[k] = (right[k] - sum(value * x[i] for i, value in columns[k].items() if i != k)) / columns[k][k]
    return x


class PlainChain:
    """Its nodes are (state, branch, phase). A reward is a weight for each node."""

    def __init__(self, sketch):
        self.sketch, self.arcs = sketch, []  # (from, to, rate, the move)
        self.nodes = [node for state in sketch.up + sketch.down for node in self._nodes(state)]
        self.start = {node: p * share for state, p in sketch.start.items() for node, share in self._entry(state)}
        self.loss = dict.fromkeys(self.nodes, Fraction(0))
        for node in self.nodes:
            state, branch, phase = node
            _, phases, rate = self._law(state)[branch]
            self.loss[node] += rate
            if phase + 1 < phases:
                self.arcs.append((node, (state, branch, phase + 1), rate, None))
            for move in (move for move in sketch.moves if move.source == state):
                flow = move.weight * (rate * (phase + 1 == phases) if move.kind == "after" else 1)
                self.loss[node] += flow * (move.kind != "after")
                if move.target is not None:
                    ends = [((move.target, branch, phase), 1)] if sketch.keeps_age(move) else self._entry(move.target)
                    self.arcs += [(node, end, flow * share, move) for end, share in ends]

    def _law(self, state):
        return self.sketch.laws[self.sketch.clocks[state]] if state in self.sketch.clocks else [(1, 1, 0)]

    def _nodes(self, state):
        return [(state, k, phase) for k, (_, phases, _) in enumerate(self._law(state)) for phase in range(phases)]

    def _entry(self, state):
        return [((state, k, 0), share) for k, (share, _, _) in enumerate(self._law(state))]

    def being_in(self, *states):
        return {node: 1 for node in self.nodes if node[0] in states}

    def moving(self, chosen):
        reward = dict.fromkeys(self.nodes, 0)
        for source, _, rate, move in self.arcs:
            reward[source] += rate if move and chosen(move) else 0
        return reward

    def failing(self):
        return self.moving(lambda move: move.source in self.sketch.up and move.target in self.sketch.down)

    def _rows(self, s, only_up):
        rows = {node: {node: s + self.loss[node]} for node in self.nodes if not only_up or node[0] in self.sketch.up}
        for source, target, rate, _ in self.arcs:
            if source in rows and target in rows:
                rows[source][target] = rows[source].get(target, 0) - rate
        return rows

    def transform(self, reward, s, only_up=False, power=1):
        """The transform at s, or with `power` 2 minus its derivative."""
        x, rows = self.start, self._rows(Fraction(s), only_up)
        for _ in range(power):
            x = _solved(rows, x)
        return sum(value * reward.get(node, 0) for node, value in x.items())

    def long_run(self, reward, only_up=False):
        value = TINY * self.transform(reward, TINY, only_up)
        return value if value * _HUGE > 1 else 0

    def mttf(self):
        value = self.transform(self.being_in(*self.sketch.up), TINY, True)
        return value if value < _HUGE else inf

    def variance(self):
        mean = self.mttf()
        return mean if mean == inf else 2 * self.transform(self.being_in(*self.sketch.up), TINY, True, 2) - mean**2

    def at_time(self, reward, t, only_up=False, integrated=False):
        rows = self._rows(0, only_up)
        matrix = np.zeros((len(rows) + 1, len(rows) + 1))
        matrix[:-1, :-1] = [[-float(rows[i].get(j, 0)) for j in rows] for i in rows]
        matrix[:-1, -1] = weights = [float(reward.get(node, 0)) for node in rows]
        held = [*(float(self.start.get(node, 0)) for node in rows), 0] @ expm(matrix * float(t))
        return held[-1] if integrated else held[:-1] @ weights

    def measure(self, quantity, s=Fraction(1, 2), t=Fraction(3, 2)):
        """A built-in by its name in the formula language, or None where it has no value."""
        up, down = self.being_in(*self.sketch.up), self.being_in(*self.sketch.down)
        if quantity in ("mttf", "variance"):
            return getattr(self, quantity)()
        if quantity in ("frequency", "mut", "mdt"):
            frequency = self.long_run(self.failing())
            if quantity == "frequency":
                return frequency
            return self.long_run(up if quantity == "mut" else down) / frequency if frequency else None
        word, _, argument = quantity.replace("^*", "").rstrip(")").partition("(")
        if word == "uptime":
            return self.at_time(up, t, integrated=True) if argument == "t" else self.transform(up, s) / s
        if word == "unreliability":
            failed = sum(self.sketch.start.get(state, 0) for state in self.sketch.down)
            if argument == "t":
                return failed + self.at_time(self.failing(), t, True, True)
            at = s if argument == "s" else TINY
            return (failed + self.transform(self.failing(), at, True)) / (s if argument == "s" else 1)
        return self.value(down if word == "unavailability" else up, argument, s, t, word == "reliability")

    def value(self, reward, argument, s=Fraction(1, 2), t=Fraction(3, 2), only_up=False):
        if argument == "inf":
            return self.long_run(reward, only_up)
        return self.transform(reward, s, only_up) if argument == "s" else self.at_time(reward, t, only_up)


def with_half_shapes(sketch, s, only_up=False):
    """Each state's transform when a law of k phases is the gamma law of shape k + 1/2, by functions of a matrix."""
    mp = mpmath.mp.clone()
    mp.dps = 70

    def real(x):
        return mp.mpf(x.numerator) / x.denominator

    states = sketch.up + ([] if only_up else sketch.down)
    size, place = len(states), {state: k for k, state in enumerate(states)}
    decay, fresh, after = real(s) * mp.eye(size), mp.zeros(size), mp.zeros(size)
    for move in (move for move in sketch.moves if move.source in place):
        i, weight = place[move.source], real(move.weight)
        decay[i, i] += weight * (move.kind != "after")
        if move.target in place:
            matrix = after if move.kind == "after" else decay if sketch.keeps_age(move) else fresh
            matrix[i, place[move.target]] += -weight if matrix is decay else weight
    ending = mp.zeros(size)
    for clock, [(_, phases, rate)] in sketch.laws.items():
        own = mp.diag([int(sketch.clocks.get(state) == clock) for state in states])
        stage = (mp.eye(size) + own * decay / real(rate)) ** -1
        root, inverse_root = stage, mp.eye(size)
        for _ in range(12):  # Denman and Beavers
            root, inverse_root = (root + inverse_root**-1) / 2, (inverse_root + root**-1) / 2
        ending += own * stage**phases * root
    held = (mp.eye(size) - ending) * decay**-1
    start = mp.matrix([[real(Fraction(sketch.start.get(state, 0))) for state in states]])
    return dict(zip(states, start * (mp.eye(size) - ending * after - held * fresh) ** -1 * held, strict=True))


def agrees(got, wanted, tolerance=1e-11):
    if wanted == inf or got == inf:
        return got == wanted
    floor = 1e-13 if isinstance(wanted, float) else 1e-30
    return abs(float(got) - float(wanted)) <= tolerance * abs(float(wanted)) + floor
