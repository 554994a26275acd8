"""States that share one age.

They satisfy (d/dx + d/dt + h(x)) p = M p, so whatever is asked of them is a function of the matrix M. Each entry of its
resolvent is a sum of terms c / ((w + k0) ... (w + kn)), one per path, and each such term stands for c times the divided
difference of the function at k0, ..., kn. A cycle of two states contributes its two eigenvalues as the k's.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from reliasym.algebra.ratio import square_root
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, function, is_zero, mul, power, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import HALF, ONE, TWO, ZERO, Expr, Symbol, number, step
from reliasym.model.process import Process
from reliasym.model.valuation import needs_size


class Path(NamedTuple):
    """The decay rates met on the way, in any order, and the indices of the families passed through."""

    decays: frozenset[tuple[Expr, int]]
    passed: frozenset[Symbol]

    def then(self, *decays: Expr) -> Path:
        return Path(frozenset((Counter(dict(self.decays)) + Counter(decays)).items()), self.passed)

    def rates(self) -> list[Expr]:
        return [rate for rate, count in sorted(self.decays, key=lambda item: repr(item[0])) for _ in range(count)]


Paths = dict[Path, Expr]


class SharedAges:
    def __init__(self, process: Process, live: set[int]) -> None:
        self.process = process
        self.kept: dict[int, dict[int, Expr]] = {}
        self._moving: set[int] = set()
        for arc in process.arcs:
            if arc.kind == "kept" and arc.source in live and arc.target in live:
                row = self.kept.setdefault(arc.source, {})
                row[arc.target] = add(row.get(arc.target, ZERO), arc.rate)
                self._moving |= {arc.source} if arc.axis else set()

    def _groups(self, start: int) -> list[tuple[int, ...]]:
        """What an age begun in `start` can reach, upstream first, with each two-state cycle as one group."""
        reached, pending = {start: None}, [start]
        while pending:
            fresh = [j for j in self.kept.get(pending.pop(), ()) if j not in reached]
            reached |= dict.fromkeys(fresh)
            pending += fresh
        if self._moving & reached.keys():
            tops = (axis.top for axis in self.process.axes.values())
            raise needs_size("an age that is carried along a chain has no closed form in its length", *tops)
        group = {
            k: tuple(sorted({k, *(j for j in self.kept.get(k, ()) if k in self.kept.get(j, ()))})) for k in reached
        }
        order: TopologicalSorter[tuple[int, ...]] = TopologicalSorter({one: [] for one in group.values()})
        for k in reached:
            for j in self.kept.get(k, ()):
                if group[j] != group[k]:
                    order.add(group[j], group[k])
        tangled = [one for one in group.values() if len(one) > 2]
        try:
            groups = [] if tangled else list(order.static_order())
        except CycleError as error:
            tangled = error.args[1]
        if tangled:
            names = ", ".join(
                self.process.vertices[k].state.text() for k in sorted({k for one in tangled for k in one})
            )
            raise UnsupportedError(
                f"the states {names} share one age in a cycle of more than two, which has no closed form for a "
                "general distribution; give it a law with a rational transform, such as erlang(2, mu)"
            )
        return groups

    def paths(self, start: int) -> dict[int, Paths]:
        """For each state that an age begun in `start` can be in, the coefficient of each path to it."""
        vertices = self.process.vertices
        arriving: dict[int, Paths] = {start: {Path(frozenset(), vertices[start].free): ONE}}
        found: dict[int, Paths] = {}
        for group in self._groups(start):
            for source, target, decays, factor in self._within(group):
                for path, weight in arriving.get(source, {}).items():
                    _collect(found.setdefault(target, {}), path.then(*decays), mul(weight, factor))
            for k in group:
                for j, rate in self.kept.get(k, {}).items():
                    for path, weight in found.get(k, {}).items() if j not in group else ():
                        if (path.passed - vertices[k].free) & vertices[j].free:
                            raise needs_size(
                                "an age passes from one member of a family to another", *vertices[j].state.indices
                            )
                        longer = Path(path.decays, path.passed | vertices[j].free)
                        _collect(arriving.setdefault(j, {}), longer, mul(weight, rate))
        return found

    def _within(self, group: tuple[int, ...]) -> Iterator[tuple[int, int, tuple[Expr, ...], Expr]]:
        """The resolvent of one state, or of a cycle of two."""
        outflow = {k: self.process.vertices[k].outflow for k in group}
        if len(group) == 1:
            yield group[0], group[0], (outflow[group[0]],), ONE
            return
        one, other = group
        if self.process.vertices[one].free != self.process.vertices[other].free:
            indices = (index for k in group for index in self.process.vertices[k].state.indices)
            raise needs_size("a state shares its age in a cycle with every member of a family", *indices)
        gap = power(sub(outflow[one], outflow[other]), TWO)
        square = add(gap, mul(number(4), self.kept[one][other], self.kept[other][one]))
        root, total = square_root(square) or step(function("branch", square)), add(*outflow.values())
        rates = (mul(HALF, sub(total, root)), mul(HALF, add(total, root)))
        slow, fast = (ZERO if vanishes(rate) else step(rate) for rate in rates)
        for source, target in (group, group[::-1]):
            yield source, target, (slow, fast), self.kept[source][target]
            yield source, source, (fast,), ONE
            yield source, source, (slow, fast), sub(outflow[target], slow)


def _collect(paths: Paths, path: Path, weight: Expr) -> None:
    if not is_zero(weight):
        paths[path] = step(add(paths[path], weight)) if path in paths else weight
