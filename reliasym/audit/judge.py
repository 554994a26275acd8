"""Whether one equation is true of the model, for every member and at every size."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from reliasym.audit.all_sizes import AllSizes
from reliasym.audit.figures import Figures
from reliasym.audit.identity import EXACT, Prover, laborious_proof, proof
from reliasym.audit.paper import Claim, Paper
from reliasym.audit.points import FURTHER_SIZES, SMALLEST_SIZES, USUAL_SIZES, size_grid, unset_sizes
from reliasym.audit.reading import ClaimScope, Reading, variables_of
from reliasym.audit.witness import Outcome, find_witness
from reliasym.errors import Error, InputError, ModelError, UnsupportedError, located
from reliasym.expr.nodes import Expr
from reliasym.language.tree import Node, Statement
from reliasym.measures.problem import Problem
from reliasym.model.valuation import Local

_MOST_MEMBERS = 400
_MOST_STATES = 600


class Instance(NamedTuple):
    """One comparison: two neighbouring sides of the equation, at fixed sizes and for one member."""

    problem: Problem
    sizes: dict[str, int]
    local: Local
    side: int  # the later of the two

    @property
    def members(self) -> dict[str, int]:
        return {name.text(): value.data for name, value in self.local.items() if value.op == "number"}


@dataclass
class Decision:
    outcome: Outcome
    passed: list[Instance] = field(default_factory=list)
    failed: list[Instance] = field(default_factory=list)

    @property
    def holds(self) -> bool | None:
        return self.outcome.holds


class Judge:
    def __init__(self, paper: Paper) -> None:
        self.paper, self.prover = paper, Prover()
        self._scopes: dict[tuple[object, ...], ClaimScope] = {}
        self._grids: dict[tuple[object, ...], list[tuple[dict[str, int], Problem]]] = {}
        self._decisions: dict[tuple[object, ...], Decision] = {}
        self._all_sizes = AllSizes(self.prover)

    def scope(self, problem: Problem, reading: Reading) -> ClaimScope:
        key = reading, problem.engine, *(setting.text for setting in problem.settings)
        if key not in self._scopes:
            self._scopes[key] = ClaimScope(problem.engine, problem.settings, self.paper, reading)
        return self._scopes[key]

    def sides(
        self, statement: Statement, reading: Reading, at: Instance, problem: Problem | None = None
    ) -> tuple[Expr, Expr]:
        scope = self.scope(problem or at.problem, reading)
        with located("", statement.text):
            local = {name: scope.value(given) for name, given in at.problem.point.items()} | at.local
            left, right = (scope.lower(side, local) for side in statement.tree.args[at.side - 1 : at.side + 1])
        return left, right

    def _grid(self, problem: Problem, values: tuple[int, ...]) -> list[tuple[dict[str, int], Problem]]:
        """The model at each set of sizes at which it is one, and conserves probability if it ever does."""
        key = values, *(setting.text for setting in problem.settings)
        if key not in self._grids:
            rows: list[tuple[dict[str, int], Problem, bool]] = []
            for row in size_grid(unset_sizes(problem), values):
                with suppress(InputError, ModelError):
                    fixed = problem.subs(row)
                    leaks = bool(fixed.check())
                    if problem.found.is_renewal or not rows or len(fixed.process.vertices) <= _MOST_STATES:
                        rows.append((row, fixed, leaks))
            self._grids[key] = [(row, fixed) for row, fixed, leaks in rows if not leaks] or [row[:2] for row in rows]
        return self._grids[key]

    def instances(
        self, claim: Claim, statement: Statement, problem: Problem, values: tuple[int, ...] = USUAL_SIZES
    ) -> Iterator[Instance]:
        sized = unset_sizes(problem) and self.paper.has_sizes(statement)
        for sizes, fixed in self._grid(problem, values) if sized else [({}, problem)]:
            with located("", statement.text):
                members = list(itertools.islice(fixed.scope().assignments(statement), 50 * _MOST_MEMBERS))
            chosen = {name: fixed.scope().value(given) for name, given in fixed.point.items()}
            members = [one for one in members if all(one.get(name, at) == at for name, at in chosen.items())]
            for local, side in itertools.product(members, range(1, len(statement.tree.args))):
                yield Instance(fixed, sizes, variables_of(claim) | local, side)

    def holds(self, claim: Claim, statement: Statement, reading: Reading, problem: Problem | None = None) -> bool:
        """Whether it can be verified; quicker than `decide` when it cannot."""
        try:
            return self.decide(claim, statement, reading, problem, quick=True).holds is True
        except Error:
            return False

    def decide(
        self, claim: Claim, statement: Statement, reading: Reading, problem: Problem | None = None, quick: bool = False
    ) -> Decision:
        """With `quick`, it stops at the first failure and seeks no witness."""
        key = claim, statement.tree.args, self._bearing(statement, reading), problem or claim.problem
        known = self._decisions.get((*key, False)) or self._decisions.get((*key, True))
        if known is None or not (quick or known.holds or (*key, False) in self._decisions):
            known = self._decisions[*key, quick] = self._decided(
                claim, statement, reading, problem or claim.problem, quick
            )
        return known

    def _bearing(self, statement: Statement, reading: Reading) -> tuple[object, ...]:
        """The part of a reading that a formula depends on."""
        meanings = (reading.meanings.get(known) for known in self.paper.used_by(statement.tree))
        return *meanings, *reading.premises

    def _decided(self, claim: Claim, statement: Statement, reading: Reading, problem: Problem, quick: bool) -> Decision:
        def at(values: tuple[int, ...]) -> Decision:
            return self._at_each(statement, reading, self.instances(claim, statement, problem, values), quick)

        def sides_at(sized: Problem, members: Local, side: int) -> tuple[Expr, Expr]:
            return self.sides(statement, reading, Instance(sized, {}, variables_of(claim) | members, side))

        if unset_sizes(problem) and self.paper.has_sizes(statement):
            with suppress(Error):  # the smallest sizes go first, as a sum over an empty range is no formal sum
                small = at(SMALLEST_SIZES)
                if small.holds and self._all_sizes.proves(statement, problem, sides_at):
                    names, how = ", ".join(small.passed[0].sizes), _generic(small.outcome.evidence)
                    return Decision(
                        Outcome(True, f"proved for all {names}: with the sizes as symbols, {how}"), small.passed
                    )
                if quick and not small.holds:
                    return small
        decision = at(USUAL_SIZES)
        if not decision.holds:
            return decision
        evidence = decision.outcome.evidence
        if not decision.passed[0].sizes:
            members = len({tuple(one.members.items()) for one in decision.passed})
            return Decision(
                Outcome(True, evidence + f", for each of the {members} members" * (members > 1)), decision.passed
            )
        with suppress(Error):
            more = at(FURTHER_SIZES)
            if not more.holds:
                return Decision(more.outcome, decision.passed + more.passed, more.failed)
            decision.passed += more.passed
        rows = "; ".join(
            ", ".join(map(str, row)) for row in sorted({tuple(one.sizes.values()) for one in decision.passed})
        )
        names = ", ".join(decision.passed[0].sizes)
        checked = f"checked for every member at {names} = {rows}, and not proved for other sizes"
        return Decision(Outcome(True, f"{checked}: {evidence}"), decision.passed)

    def _at_each(self, statement: Statement, reading: Reading, instances: Iterator[Instance], quick: bool) -> Decision:
        passed, failed, evidence = [], [], EXACT
        outcome: Outcome | None = None
        absent: Error | None = None
        for at in instances:
            try:
                found = self._compare(statement, reading, at, quick or outcome is not None and outcome.holds is False)
            except InputError as error:
                if not at.sizes or "is not among" not in error.message and "outside the range" not in error.message:
                    raise
                absent = absent or error  # a member that the smallest sizes do not have
                if at.members:
                    raise
                continue
            if found.holds:
                passed.append(at)
                evidence = found.evidence if evidence == EXACT else evidence
                continue
            failed.append(at)
            outcome = found if outcome is None or outcome.holds is None and found.holds is False else outcome
            if quick or len(failed) > _MOST_MEMBERS or outcome.holds is None and len(failed) > 3:
                break
        if not (passed or failed):
            raise absent or UnsupportedError("its range is empty, or the equations make a model at no size tried")
        return Decision(outcome or Outcome(True, evidence), passed, failed)

    def _compare(self, statement: Statement, reading: Reading, at: Instance, quick: bool) -> Outcome:
        left, right = self.sides(statement, reading, at)
        if loose := [one.name.text() for one in left.free | right.free if one.kind == "index"]:
            raise UnsupportedError(f"an abbreviation in it depends on {min(loose)}; give that as its subscript")
        if evidence := proof(left, right, self.prover):
            return Outcome(True, evidence)
        trees = statement.tree.args[at.side - 1 : at.side + 1]
        swapped = self.paper.speaks_of_model(trees[1]) and not self.paper.speaks_of_model(trees[0])
        figures = Figures(*trees)
        if figures.printed:
            named = Statement(statement.text, Node("equation", tuple(figures.trees)))

            def with_figures(fixed: Problem, local: Local) -> tuple[Expr, Expr]:
                return _ordered(self.sides(named, reading, at._replace(local=at.local | local, side=1), fixed), swapped)

            return _placed(figures.compare(at.problem, with_figures, quick), at)
        if quick:
            return Outcome(None, "")
        witness, compared = find_witness(
            at.problem, lambda fixed: _ordered(self.sides(statement, reading, at, fixed), swapped), (left, right)
        )
        if witness:
            which = "the two sides" if len(statement.tree.args) == 2 else f"sides {at.side} and {at.side + 1}"
            return _placed(Outcome(False, f"{which} differ", witness), at)
        if not compared:
            return Outcome(None, "the two sides could not be compared: one has no real value at any point tried")
        evidence = laborious_proof(left, right)
        return (
            Outcome(True, evidence)
            if evidence
            else Outcome(None, "the two sides agree at every point tried, but no proof was found")
        )


def _ordered(sides: tuple[Expr, Expr], swapped: bool) -> tuple[Expr, Expr]:
    return (sides[1], sides[0]) if swapped else sides


def _placed(outcome: Outcome, at: Instance) -> Outcome:
    if outcome.witness is None:
        return outcome
    where = {name: str(value) for name, value in (at.sizes | at.members).items()}
    return outcome._replace(witness=outcome.witness._replace(point=where | outcome.witness.point))


def _generic(evidence: str) -> str:
    return "the two sides are identical" if evidence == EXACT else evidence
