"""The paper as it stands at one claim: the wrong results before it, and what they would make of a quantity."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from reliasym.audit.abbreviations import Resolution
from reliasym.audit.context import Alternative
from reliasym.audit.identity import proof
from reliasym.audit.judge import Judge
from reliasym.audit.paper import Claim
from reliasym.audit.partial import measures, special_cases
from reliasym.audit.premises import Premise
from reliasym.audit.reading import Reading
from reliasym.audit.render.wording import cited
from reliasym.errors import Error
from reliasym.expr.nodes import INFINITY, LAPLACE, UNDEFINED, Expr
from reliasym.language.parse import parse
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem


class Surroundings:
    def __init__(self, judge: Judge, claim: Claim, resolution: Resolution, wrong: list[Premise]) -> None:
        self.judge, self.claim, self.resolution, self.problem = judge, claim, resolution, claim.problem
        # The nearest first; a result for a particular case says nothing outside it.
        earlier = (premise for premise in reversed(wrong) if premise.claim.position < claim.position)
        self.premises = [premise for premise in earlier if set(premise.claim.cases) <= set(claim.cases)]

    def parse(self, text: str) -> Statement:
        return parse(text, self.claim.vocabulary)

    def _value(self, quantity: Statement, problem: Problem, reading: Reading) -> Expr:
        scope = self.judge.scope(problem, reading)
        return scope.value(quantity, {name: scope.value(given) for name, given in problem.point.items()})

    def true_value(self, quantity: Statement, problem: Problem) -> Expr:
        if self.judge.paper.used_by(quantity.tree):
            return self._value(quantity, problem, self.resolution.true)
        return problem.solve(quantity)

    def readings(self, bears: Statement, problem: Problem) -> Iterator[tuple[tuple[str, ...], Reading]]:
        """Each wrong result that bears on a formula, taken as given, and then all of them together."""
        groups = [(premise,) for premise in self.premises] + [tuple(self.premises)] * (len(self.premises) > 1)
        for premises in groups:
            reading = replace(self.resolution.printed, premises=premises)
            scope = self.judge.scope(problem, reading)
            with suppress(Error):
                local = next(scope.assignments(bears), {}) if problem.found.indices else {}
                for side in bears.tree.args if bears.tree.kind == "equation" else [bears.tree]:
                    scope.lower(side, local)
            if len(scope.premises_used) >= min(2, len(premises)):
                yield tuple(scope.premises_used), reading

    def as_printed(self, quantity: Statement, problem: Problem) -> list[Alternative]:
        found = []
        for labels, reading in self.readings(quantity, problem):
            with suppress(Error):
                found.append(
                    Alternative(labels, " and ".join(map(cited, labels)), self._value(quantity, problem, reading))
                )
        wrong = [known for known in self.judge.paper.used_by(quantity.tree) if known in self.resolution.wrong]
        if labels := tuple(known.giver.label for known in wrong if known.giver):
            with suppress(Error):
                value = self._value(quantity, problem, self.resolution.printed)
                found.append(Alternative(labels, " and ".join(map(cited, labels)), value))
        return _distinct(found)

    def other_sources(self, problem: Problem) -> list[Alternative]:
        found = []
        for premise in (premise for premise in self.premises if premise.domain != "s"):
            with suppress(Error):
                right = Statement(premise.claim.text, premise.claim.formula.tree.args[-1])
                value = self._value(right, problem, self.resolution.printed)
                found.append(Alternative((premise.claim.label,), cited(premise.claim.label), value))
        for words, special in [("", problem), *special_cases(problem, self.claim.cases)]:
            for text in [*measures(special, "t", not words), *measures(special, "constant", not words)]:
                with suppress(Error):
                    found.append(Alternative((), f"{text} {words}".strip(), special.solve(text)))
        return [one for one in found if one.value not in (INFINITY, UNDEFINED) and LAPLACE not in one.value.free]


def _distinct(found: list[Alternative]) -> list[Alternative]:
    kept: list[Alternative] = []
    for one in found:
        if one.value != UNDEFINED and not any(proof(one.value, other.value) for other in kept):
            kept.append(one)
    return kept
