"""Elimination of unknowns that stand for all the interior members of a family, at once.

A family whose members only talk to outsiders goes like a single unknown, with a sum over its index. A chain, whose
members feed their neighbours, is first reduced to one family, its spine, and that is solved as a recurrence.
"""

from __future__ import annotations

from collections.abc import Hashable

from reliasym.algebra.eliminate import SOURCE, Elimination
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, mul, sub
from reliasym.expr.nodes import ONE, Expr, number, symbol
from reliasym.laplace.network import Gate, Network
from reliasym.laplace.recurrence import Recurrence, recurrence
from reliasym.model.valuation import needs_size


class FamilyElimination(Elimination):
    def __init__(self, network: Network, by_outflow: bool) -> None:
        super().__init__(network.system, by_outflow)
        self.network, self.process, self._large = network, network.process, False
        self.recurrences: dict[int, Recurrence] = {}  # by the unknown of each spine

    def _refusal(self, what: str) -> UnsupportedError:
        return needs_size(what, *(axis.top for axis in self.process.axes.values()))

    def spread(self, value: Expr, over: Hashable, *ends: Hashable) -> Expr:
        inner, outer = self.network.free(over), [self.network.free(end) for end in ends]
        if len(outer) == 2 and (outer[0] & outer[1]) - inner:
            raise self._refusal("flow passes from one member of a family to every other")
        return self.process.summed(value, inner.difference(*outer))

    def _remove_by_size(self, unknowns: list[Hashable]) -> None:
        """Those with the most indices first, so that members never come to feed one another."""
        for size in sorted({len(self.network.free(k)) for k in unknowns}, reverse=True):
            self.remove_all([k for k in unknowns if len(self.network.free(k)) == size])

    def solve(self) -> None:
        spines = {gate.spine: gate.axis for gate in self.into if isinstance(gate, Gate)}
        others = [k for k in self.rows if k != SOURCE and k not in spines]
        self._remove_by_size([k for k in others if self.network.free(k) & set(spines.values())])
        for spine in spines:
            self._remove_chain(spine)
        self._remove_by_size([k for k in others if k in self.rows])

    def _remove_chain(self, spine: int) -> None:
        gates = [gate for gate in self.into if isinstance(gate, Gate) and gate.spine == spine]
        index, axis = gates[0].axis, self.process.axes[gates[0].axis]
        diagonal, row = self.pivot(spine), self.detach(spine)
        moves = {gate.shift: row.pop(gate) for gate in gates if gate in row}
        fed = self.into.pop(spine) or any(self.into[gate] for gate in gates if gate.port is None)
        if fed or any(index in self.network.free(j) for j in row) or len({gate.axis for gate in gates}) > 1:
            raise self._refusal("this chain is not one recurrence that is fed only at its ends")
        if index in diagonal.free:
            raise self._refusal(f"the rates of this chain depend on {index.name.text()}, so it has no closed form")
        lost = add(self.own[spine], *(self.spread(weight, j, spine) for j, weight in row.items()))
        lost = lost if self.by_outflow else sub(diagonal, add(*moves.values()))
        solved = recurrence(diagonal, moves, self.named(lost), axis.length, self.named)
        if solved is None:
            raise self._refusal("a chain in an index has a closed form only up to second order")
        self.recurrences[spine] = solved
        place, self.shares[spine] = add(symbol(index), number(1 - axis.first)), {}
        ports = [gate for gate in gates if gate.port is not None]
        for gate in ports:
            assert gate.port is not None
            self.shares[spine][gate] = div(solved.shape(gate.port, place), solved.scale)
            held = self.named(self.process.summed(self.shares[spine][gate], {index}))
            self.rows[gate], self.own[gate] = {}, mul(self.own[spine], held) if self.by_outflow else ONE
            for j, weight in row.items():
                self.connect(gate, j, mul(weight, held))
            for shift, beyond, share in solved.exits(gate.port):
                end = self.process.beyond(self.network.owner[spine], index, shift)[beyond]
                (unknown, _), *more = self.network.entry[end]
                if more:
                    raise self._refusal("the ends of this chain have another law than its interior")
                self.connect(gate, unknown, share)
        for gate in ports:
            self.remove(gate, ONE)
