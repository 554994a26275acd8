"""The verdict on a trend. "Increases" means that the quantity never falls as the name rises, and is not constant."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice

from reliasym.audit.context import Context
from reliasym.audit.findings import REFUTED, UNDECIDED, VERIFIED, Finding, Witness
from reliasym.audit.trends.claim import Trend, read_trend
from reliasym.audit.trends.conditions import Conditions
from reliasym.audit.trends.proof import Proof, prove_trend
from reliasym.audit.trends.prover import Prover, simplices
from reliasym.audit.trends.sampling import is_costly
from reliasym.audit.trends.scenarios import sizings
from reliasym.audit.trends.search import Change, Search
from reliasym.errors import Error, LimitError, UnsupportedError
from reliasym.expr.arithmetic import sub
from reliasym.expr.nodes import INFINITY, Expr

_MOST_SIZES_PROVED = 3


def check_trend(text: str, context: Context) -> Finding:
    """`text` is `QUANTITY increases with NAME`, or `decreases`. Sampling alone never verifies it."""
    finding = _Check(read_trend(text, context)).finding()
    finding.kind, finding.printed = "trend", text
    return finding


class _Check:
    def __init__(self, trend: Trend) -> None:
        self.trend, self.search = trend, Search(trend)
        self.value: Expr | None = None
        self.obstacle = ""
        try:
            self.value = trend.value(trend.problem)
        except (UnsupportedError, LimitError) as error:  # small sizes may still give a counterexample
            self.obstacle = error.message

    def finding(self) -> Finding:
        direction = self.trend.direction
        if self.value == INFINITY:
            return Finding("", UNDECIDED, f"{self.trend.subject} is infinite, so it has no trend")
        costly = self.value is not None and is_costly(self.value)
        if not costly and (change := self.search.quick(-direction)):
            return self._refuted(change)
        proof = self._proof()
        if (
            proof
            and proof.direction == direction
            and (self.search.plain(direction) or self.search.everywhere(direction))
        ):
            return Finding("", VERIFIED, f"proved for all admissible values: {proof.how}")
        if proof and not proof.direction and (case := self.trend.case_needed()):
            advice = f"{self.trend.shown} is an argument of a law that is left general here; name the case {case}"
            return Finding("", UNDECIDED, advice)
        if proof and not proof.direction and (change := self.search.plain(0)):
            evidence = f"{self.trend.subject} does not depend on {self.trend.shown}: {self._words(change)}"
            return Finding("", REFUTED, evidence, witness=Witness(change.points[0], *change.decimals()))
        if change := self.search.thorough(-direction):
            return self._refuted(change)
        return self._undecided(proof)

    def _proof(self) -> Proof | None:
        return None if self.value is None else prove_trend(self.trend, self.trend.problem)

    def _words(self, change: Change) -> str:
        (first, second), (before, after) = change.points, change.decimals()
        moves = f"{self.trend.moves(change.direction)} from {before} to {after}"
        added = [f"{key} = {value}" for key, value in second.items() if key not in first]
        return (
            f"as {change.key} goes from {first[change.key]} to {second[change.key]}"
            + f" (with {', '.join(added)})" * bool(added)
            + f", {self.trend.subject} {moves if change.direction else f'stays at {before}'}"
        )

    def _refuted(self, change: Change) -> Finding:
        trend, remarks = self.trend, []
        if self.value is not None:
            proof = None if self.search.has_seen(trend.direction) else self._proof()
            if proof and proof.direction == -trend.direction:
                remarks = [
                    f"The opposite is proved: {trend.subject} never {trend.moves(trend.direction)} with {trend.shown}."
                ]
            else:
                remarks, where_positive = self._conditions(self.value)
                if not where_positive and min(value.low for value in change.values) < 0:
                    change = self.search.quick(-trend.direction, positive=True) or change  # a loss is less telling
        rigorous = all(value.rigorous for value in change.values)
        evidence = (
            f"{self._words(change)} ({'by interval arithmetic' if rigorous else 'far beyond the estimated errors'})"
        )
        return Finding("", REFUTED, evidence, witness=Witness(change.points[0], *change.decimals()), remarks=remarks)

    def _conditions(self, value: Expr) -> tuple[list[str], bool]:
        conditions = Conditions(self.trend, value)
        exact, where_positive = conditions.exact(), conditions.holds_where_positive()
        remarks = [f"It is proved to hold wherever {self.trend.subject} is positive."] * where_positive
        return remarks + ([exact] if exact else []), where_positive

    def _undecided(self, proof: Proof | None) -> Finding:
        trend, tried = self.trend, self.search.tried
        if proof and proof.direction == trend.direction:
            return Finding("", UNDECIDED, f"{trend.subject} never {trend.moves(-trend.direction)}, but may be constant")
        reason = f"no proof was found, since {self.obstacle}" if self.obstacle else "no proof was found"
        searched = f"no counterexample among {tried:,} pairs of points" if tried else "no values could be computed"
        remarks = self._conditions(self.value)[0] if self.value is not None else []
        if sizes := self._sizes_proved():
            steps = f"the step in {trend.shown} from " * (trend.varied(trend.problem).data.kind == "integer")
            remarks.append(f"It is proved for {steps}{'; '.join(sizes)}.")
        return Finding("", UNDECIDED, f"{reason}, and {searched}", remarks=remarks)

    def _sizes_proved(self) -> list[str]:
        trend, proved = self.trend, []
        for sizes in sorted(islice(filter(None, sizings(trend)), _MOST_SIZES_PROVED), key=lambda s: list(s.values())):
            shown = ", ".join(map(" = ".join, sizes.items()))
            with suppress(Error):
                problem = trend.problem.subs(sizes)
                if trend.shown in sizes:
                    larger = int(sizes[trend.shown]) + 1
                    step = sub(trend.value(trend.problem.subs(sizes | {trend.shown: larger})), trend.value(problem))
                    holds = Prover(simplices(problem)).weak(step) in (0, trend.direction)
                else:
                    proof = prove_trend(trend, problem)
                    holds = proof is not None and proof.direction == trend.direction
                proved += [shown] * holds
        return proved
