"""Proofs for all sizes at once: with the sizes as symbols, for a typical member and for each one near an end."""

from __future__ import annotations

import itertools
from collections.abc import Callable

from reliasym.algebra.ratio import square_root
from reliasym.algebra.sums import closed_sums
from reliasym.audit.identity import Prover, proof
from reliasym.errors import Error, InputError, ModelError
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.nodes import ONE, Expr, number, symbol
from reliasym.expr.walk import rewrite
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem
from reliasym.measures.solve import short_sizes
from reliasym.model.ranges import ranges_of
from reliasym.model.valuation import Local

SidesAt = Callable[[Problem, Local, int], tuple[Expr, Expr]]


class AllSizes:
    def __init__(self, prover: Prover) -> None:
        self.prover = prover
        self._closed: dict[Expr, Expr] = {}

    def proves(self, statement: Statement, problem: Problem, sides: SidesAt) -> bool:
        """Chains too short for the general solution are proved one by one."""
        if any(node.calls("when", "pick", "heaviside") for node in statement.tree.walk()):
            return False  # these can single out a size that no symbol would meet
        try:
            for size, least in short_sizes(problem.engine, problem.settings).items():
                if not all(self._when_short(statement, problem, sides, {size.name.text(): k}) for k in range(1, least)):
                    return False
            return self._when_long(statement, problem, sides)
        except Error:
            return False

    def _when_short(self, statement: Statement, problem: Problem, sides: SidesAt, size: dict[str, int]) -> bool:
        try:
            short = problem.subs(size)
            if short.check() and not problem.check():
                return True  # the equations do not describe so short a chain
            if short_sizes(short.engine, short.settings):
                return self.proves(statement, short, sides)
            return self._when_long(statement, short, sides)
        except (InputError, ModelError):
            return True  # there is no such model, or no such member in it

    def _when_long(self, statement: Statement, problem: Problem, sides: SidesAt) -> bool:
        scope, ranges = problem.scope(), ranges_of(problem.found, statement)
        choices = [_typical(problem, name.base, *scope.range_ends(name, given, {})) for name, given in ranges]
        for members, side in itertools.product(itertools.product(*choices), range(1, len(statement.tree.args))):
            left, right = sides(problem, {name: at for (name, _), at in zip(ranges, members, strict=True)}, side)
            if not (proof(left, right, self.prover) or proof(self._summed(left), self._summed(right), self.prover)):
                return False
        return True

    def _summed(self, value: Expr) -> Expr:
        """With its sums in closed form. A root whose sign is free is taken first, since that may make a ratio 1."""

        def closed(node: Expr) -> Expr:
            is_root = node.op == "function" and node.data == "branch"
            if (is_root or node.op == "sum") and node not in self._closed:
                self._closed[node] = (square_root(node.args[0]) or node) if is_root else closed_sums(node)
            return self._closed[node] if is_root or node.op == "sum" else node

        return rewrite(value, closed)


def _typical(problem: Problem, index: str, first: Expr, last: Expr) -> list[Expr]:
    """Members that between them stand for a whole range."""
    count = whole(add(sub(last, first), ONE))
    if count is not None:
        return [add(first, number(k)) for k in range(count)]
    axes = [] if problem.found.is_renewal else problem.process.axes.values()
    near = max([max(a.first - a.lowest, a.highest - a.above) for a in axes if a.top.free & last.free] + [0])
    ends = (at for k in range(near + 1 if near else 0) for at in (add(first, number(k)), sub(last, number(k))))
    return [symbol(problem.scope().valuation.index(index)), *ends]
