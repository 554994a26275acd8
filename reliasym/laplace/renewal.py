"""Renewal equations: once convolutions are products, a linear system like any other."""

from __future__ import annotations

from collections.abc import Hashable

from reliasym.algebra.eliminate import Elimination
from reliasym.algebra.system import System
from reliasym.errors import InputError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import sub
from reliasym.expr.nodes import ONE, Expr, S, T
from reliasym.expr.transient import inverse
from reliasym.language.tree import Reference
from reliasym.laplace.calculus import CalculusScope
from reliasym.laplace.forward import UNKNOWN_IN_PRODUCT, laplace_transform
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import State
from reliasym.model.linear import linear_terms, unknown
from reliasym.model.settings import Settings


class _RenewalScope(CalculusScope):
    """An unknown function is the inverse of an `unknown` node, whose last argument is s."""

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        if len(arguments) != 1 or reference.order or reference.stars:
            raise InputError("in a renewal equation an unknown is a plain function of t")
        return inverse(unknown(reference.entry.name, *indices, S), arguments[0])


def _state(node: Expr) -> State:
    return State(node.data, node.args[:-1])


class Renewal:
    """The transformed equations, as `system`, and their solution."""

    def __init__(self, found: Declarations, settings: Settings) -> None:
        self.system = System()
        self.equations: dict[Hashable, Placed] = {}
        scope = _RenewalScope(found, settings)
        uses: dict[Hashable, Placed] = {}
        for placed in found.equations:
            with found.at(placed):
                tree = placed.statement.tree
                if tree.kind != "equation" or len(tree.args) != 2:
                    raise InputError("a renewal equation has two sides: A_0(t) = ...")
                for local in scope.assignments(placed.statement):
                    left, right = (scope.lower(side, local) for side in tree.args)
                    if left.op != "inverse" or left.args[1] != T:
                        raise InputError("the left side of a renewal equation is its unknown, as a function of t")
                    uses |= dict.fromkeys(self._add(_state(left.args[0]), laplace_transform(right), placed), placed)
        for state, placed in uses.items():
            if state not in self.equations:
                assert isinstance(state, State)
                raise ModelError(f"{state.text()} has no equation; add one", place=found.source.place(*placed.keys))
        with found.source.at("renewal"):
            self.elimination = Elimination(self.system)
            self.elimination.solve()

    def _add(self, state: State, right: Expr, placed: Placed) -> list[State]:
        if state in self.equations:
            raise ModelError(f"{state.text()} already has its equation in {self.equations[state].label}")
        self.equations[state] = placed
        self.system.diagonal[state], used = ONE, []
        self.system.arcs.setdefault(state, {})
        for (node, sums), coefficient in linear_terms(right, lambda node: _state(node).text()).items():
            if node is ONE:
                self.system.source[state] = coefficient
            elif sums or node.args[-1] != S:
                raise UnsupportedError(UNKNOWN_IN_PRODUCT)
            elif _state(node) == state:
                self.system.diagonal[state] = sub(ONE, coefficient)
            else:
                self.system.arcs.setdefault(_state(node), {})[state] = coefficient
                used.append(_state(node))
        return used

    def transform(self, state: State) -> Expr:
        if state not in self.equations:
            raise InputError(f"{state.text()} is not among the unknowns of the renewal equations")
        return self.elimination.combination({state: ONE})
