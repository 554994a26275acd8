"""Symbols, small chains and plain evaluation, for the tests of the algebra."""

from fractions import Fraction

import mpmath

from reliasym.algebra.system import Functional, System
from reliasym.expr.arithmetic import add, mul
from reliasym.expr.clocks import Clock
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, ZERO, Expr, Label, Symbol, number, symbol


def named(text, kind="positive"):
    return symbol(Symbol(Name(text), kind))


def n(value):
    return number(Fraction(value))


a, b, c, d = map(named, "abcd")
p, x, K, m = named("p", "probability"), named("x", "real"), named("K", "integer"), named("m", "index")
G = Clock(Name("G"), Name("g"))
mp = mpmath.mp.clone()
mp.dps = 80


def occupancy(arcs, states, shift=ZERO, rewards=None):
    """The transform at `shift` of the probability of being in the rewarded states, as a step with no other value."""
    system = System({}, {i: {} for i in states}, {states[0]: ONE})
    outflows = {i: [shift] for i in states}
    for i, j, rate in arcs:
        if i in outflows:
            outflows[i].append(rate)
            if j in outflows:
                system.arcs[i][j] = add(system.arcs[i].get(j, ZERO), rate)
    system.diagonal = {i: add(*rates) for i, rates in outflows.items()}
    free = frozenset().union(*(rate.free for rate in system.diagonal.values()))
    return Expr("step", (ZERO,), Label(None, Functional(system, dict.fromkeys(rewards or states, ONE))), free)


def two_banks(size, rates=(a, b, c, d)):
    """The arcs and up states of two banks in series, whose one crew prefers the first."""
    states = [(i, j) for i in range(size) for j in range(size)]
    arcs = [((i, j), (i + 1, j), mul(n(size - i), rates[0])) for i, j in states]
    arcs += [((i, j), (i, j + 1), mul(n(size - j), rates[1])) for i, j in states]
    arcs += [((i, j), (i - 1, j), rates[2]) if i else ((i, j), (i, j - 1), rates[3]) for i, j in states[1:]]
    return arcs, states


class Plain(Interpreter):
    """Values at 80 digits. Every clock is a gamma time of shape 5/2 and rate 3."""

    def __init__(self, **values):
        super().__init__()
        self.values = values

    def on_number(self, node, values):
        return mp.mpf(node.data.numerator) / node.data.denominator

    def on_constant(self, node, values):
        return +getattr(mp, node.data)

    def on_symbol(self, node, values):
        return self(n(self.bound[node.data] if node.data in self.bound else self.values[node.data.name.text()]))

    def on_member(self, node, values):
        return 1 / (2 + values[0] ** 2)

    def on_add(self, node, values):
        return mp.fsum(values)

    def on_mul(self, node, values):
        return mp.fprod(values)

    def on_power(self, node, values):
        return mp.power(*values)

    def on_function(self, node, values):
        if node.data == "geometric":
            return mp.fsum(values[1] ** k for k in range(int(values[0])))
        special = {"heaviside": lambda value: mp.mpf(value >= 0), "branch": mp.sqrt}
        return (special.get(node.data) or getattr(mp, node.data))(*values)

    def on_sum(self, node, values):
        first, last = (int(self(end)) for end in node.args[1:])
        return mp.fsum(self.binding(node.data, k)(node.args[0]) for k in range(first, last + 1))

    def on_when(self, node, values):
        return self(node.args[2 if self(node.args[0]) == self(node.args[1]) else 3])

    def on_root(self, node, values):
        return mp.polyroots(values[:0:-1], maxsteps=500, extraprec=200)[int(values[0]) - 1]

    def on_survival(self, node, values):
        age, shape = values[-1], mp.mpf(2.5)
        if node.data[1]:
            return -(3**shape) * age ** (shape - 1) * mp.exp(-3 * age) / mp.gamma(shape)
        return mp.gammainc(shape, 3 * age, regularized=True)


def close(left, right):
    return abs(left - right) <= mp.mpf(10) ** -35 * max(abs(left), abs(right)) + mp.mpf(10) ** -70
