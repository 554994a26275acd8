"""Proofs that a quantity never falls, or never rises, as one name rises."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from reliasym.algebra.residues import with_exact_inverses
from reliasym.audit.trends.bounds import stand_in, without_scale_partials
from reliasym.audit.trends.chains import common_sign
from reliasym.audit.trends.claim import Trend
from reliasym.audit.trends.polynomials import weak
from reliasym.audit.trends.prover import Proved, Prover, simplices
from reliasym.audit.trends.sizes import has_chain_of_any_length, one_larger, singled_out
from reliasym.audit.trends.transients import Motion, Transients
from reliasym.errors import Error
from reliasym.expr.arithmetic import add, mul, sub, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ONE, TIME, Expr, T, number
from reliasym.expr.transient import inverse
from reliasym.expr.walk import contains, postorder, rewrite, substitute
from reliasym.laplace.forward import laplace_transform
from reliasym.measures.closed import closed_form
from reliasym.measures.problem import Problem

_MOST_NODES = 60_000
_MOST_CLOSED_TERMS = 400
_MOST_MEMBERS = 12


class Proof(NamedTuple):
    direction: int  # 1 if the quantity never falls, -1 if it never rises, 0 if it is constant
    how: str


def prove_trend(trend: Trend, problem: Problem) -> Proof | None:
    """Member by member where a family has a known size, and otherwise for any member."""
    choices = trend.members(problem)
    few = choices is not None and len(choices) <= _MOST_MEMBERS
    return _together([_prove(trend, problem.subs(choice)) for choice in (choices if choices and few else [{}])])


def _prove(trend: Trend, problem: Problem) -> Proof | None:
    value, by, shortest = trend.value(problem), trend.varied(problem), []
    if all(one.name != by.data.name for one in value.free):
        return Proof(0, "its formula does not hold that name")
    # The shortest chains are models of their own, whose families have other bounds.
    while value.op == "when" and _is_size(value.args[0]) and value.args[0] != by and whole(value.args[1]):
        shortest.append({value.args[0].data.name.text(): value.args[1].data})
        value = value.args[3]
    if any(one.name == by.data.name and one != by.data for one in value.free):
        return None
    if sum(1 for _ in postorder([value])) > _MOST_NODES:
        return None
    with suppress(Error):
        general = next(filter(None, map(_Monotony(by, problem).of, _forms(value))), None)
        return general and _together([general, *(prove_trend(trend, problem.subs(size)) for size in shortest)])
    return None


def _is_size(value: Expr) -> bool:
    return value.op == "symbol" and value.data.kind == "integer"


def _forms(value: Expr) -> Iterator[Expr]:
    """The closed form shows the powers that the steps of a chain hide; the steps show that nothing is subtracted."""
    closable = contains(value, "sum") or has_chain_of_any_length(value)
    if closable and not contains(value, "inverse") and not has_chain_of_any_length(closed := closed_form(value)):
        yield closed
    if contains(value, "inverse") or not has_chain_of_any_length(value):
        yield value


class _Monotony:
    def __init__(self, by: Expr, problem: Problem) -> None:
        self.by, self.groups = by, simplices(problem)
        # A derivative by a size says nothing unless its sign holds between the whole numbers.
        self.prover = Prover(self.groups, whole_sizes=by.data.kind != "integer")
        self.transients = Transients(problem, self.prover)

    def of(self, value: Expr) -> Proof | None:
        if value.op == "when" and not any(self.by.data in test.free for test in value.args[:2]):
            index, wanted, special, general = value.args
            bounded = index.op == "symbol" and index.data.kind == "index" and index.data.bounds
            outside = bounded and (whole(sub(wanted, index.data.bounds[0][0])) or 0) < 0
            return _together([self.of(branch) for branch in ([general] if outside else [general, special])])
        attempts = (
            [self._by_slope] if not contains(value, "inverse") else [self._through_time, self._as_one, self._closed]
        )
        if self.by.data.kind == "integer":
            attempts.insert(0, self._by_difference)
        for attempt in attempts:
            with suppress(Error):
                if proof := attempt(value):
                    return proof
        return None

    def _by_difference(self, value: Expr) -> Proof | None:
        """The shortest chains, which have formulas of their own, are compared one by one."""
        general, least, prover = value, 1, Prover(self.groups)
        while general.op == "when" and general.args[0] == self.by and (short := whole(general.args[1])):
            general, least = general.args[3], max(least, short + 1)
        general = substitute(general, {self.by.data: add(self.by, number(least - 1))})
        first = [substitute(value, {self.by.data: number(size)}) for size in range(1, least + 1)]
        steps = [sub(one_larger(general, self.by, prover), general), *map(sub, first[1:], first)]
        return _together([_proof(prover.signs(step), "step from each size to the next") for step in steps])

    def _by_slope(self, value: Expr) -> Proof | None:
        value = singled_out(value, self.by, self.prover)
        proof = _proof(self.prover.slope(value, self.by), "derivative")
        return proof if proof and self.prover.continuous(value, self.by.data, one_way=True) else None

    def _closed(self, value: Expr) -> Proof | None:
        closed = with_exact_inverses(value, _MOST_CLOSED_TERMS)
        return None if contains(closed, "inverse") else self.of(closed)

    def _as_one(self, value: Expr) -> Proof | None:
        """A sum of functions of time may move one way though its terms do not."""
        if value.op == "inverse" or TIME not in value.free:
            return None
        return self._through_time(inverse(laplace_transform(value), T))

    def _through_time(self, value: Expr) -> Proof | None:
        """Each function of time becomes a symbol in its range, and its slope one of the right sign."""

        def enter(node: Expr) -> bool:
            return node.op not in ("inverse", "sum")

        nodes = dict.fromkeys(node for node in postorder([value], enter) if node.op == "inverse")
        if any(self.prover.weak(node.args[1]) != 1 for node in nodes):
            return None
        symbols = {node: stand_in("value", k, self.transients.kind(node)) for k, node in enumerate(nodes)}
        outer = rewrite(value, lambda node: symbols[node] if node.op == "inverse" else node, enter)
        if contains(outer, "inverse") or not self.prover.continuous(outer, self.by.data):
            return None
        terms, reasons = [differentiate(outer, self.by)], []
        for node, own in symbols.items():
            for motion, factor in self._motions(node):
                if motion is None or not self.prover.continuous(outer, own.data):
                    return None
                size = stand_in("slope", len(terms), "probability" if motion.at_most_one else "positive")
                terms.append(mul(differentiate(outer, own), number(motion.direction), size, factor))
                reasons.append(motion.how)
        proof = _proof(self.prover.signs(without_scale_partials(add(*terms))), "derivative")
        return proof._replace(how="; ".join(dict.fromkeys(reasons))) if proof and reasons else proof

    def _motions(self, node: Expr) -> Iterator[tuple[Motion | None, Expr]]:
        """How a function of time moves through its parameters, and through its time."""
        image, time, *chain = node.args
        if any(self.by.data in part.free for part in (image, *chain)):
            yield None if self.by.data.kind == "variable" else self.transients.in_parameter(node, self.by), ONE
        if self.by.data in time.free:
            steady = self.prover.continuous(time, self.by.data)
            yield self.transients.in_time(node) if steady else None, differentiate(time, self.by)


def _proof(proved: Proved, what: str) -> Proof | None:
    direction = weak(proved.signs)
    if direction is None:
        return None
    return Proof(direction, f"the {what} is {('0', 'never negative', 'never positive')[direction]} ({proved.how})")


def _together(proofs: list[Proof | None]) -> Proof | None:
    direction = common_sign(proof and proof.direction for proof in proofs)
    return next((proof for proof in proofs if proof and proof.direction == direction), None)
