"""What the paper's abbreviations truly are, found from the claims that use them.

An abbreviation is changed only when that makes more of its uses true and none false, and takes fewer edits than
mending those uses one by one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from reliasym.audit.corrections import edits
from reliasym.audit.corrections.edits import Edit
from reliasym.audit.corrections.search import Search
from reliasym.audit.judge import Decision, Judge
from reliasym.audit.paper import Abbreviation, Claim
from reliasym.audit.reading import Reading, Solved
from reliasym.errors import Error
from reliasym.expr.nodes import Expr
from reliasym.language.tree import Node, Statement
from reliasym.model.declarations import Definition

_NO_EDIT = 6  # what a formula costs when no small edit mends it
_MOST_SOLVED_FROM = 4


@dataclass
class Resolution:
    printed: Reading = field(default_factory=Reading)  # with what the paper never gives filled in
    true: Reading = field(default_factory=Reading)
    supplied: dict[Claim, Abbreviation] = field(default_factory=dict)  # the first use of a name never given
    wrong: dict[Abbreviation, list[Edit] | None] = field(default_factory=dict)
    disputed: dict[Abbreviation, Claim] = field(default_factory=dict)  # it or this use is wrong, with nothing to choose


class _Proposal(NamedTuple):
    cost: int
    reading: Reading
    changes: dict[Abbreviation, list[Edit] | None]
    gained: list[Claim]


def asserted(claim: Claim) -> Statement | None:
    """What a claim says beyond giving an abbreviation its meaning."""
    tree = claim.formula.tree
    if not claim.gives:
        return claim.formula
    return claim.formula._replace(tree=tree.with_args(*tree.args[1:])) if len(tree.args) > 2 else None


def giving(known: Abbreviation) -> Statement:
    """The equation of an abbreviation with its printed formula."""
    assert known.giver is not None
    return known.giver.formula._replace(tree=known.giver.formula.tree.with_args(*known.giver.formula.tree.args[:2]))


class Resolver:
    def __init__(self, judge: Judge, own_edits: Callable[[Claim, Reading], list[Edit] | None]) -> None:
        self.judge, self.paper, self.own_edits = judge, judge.paper, own_edits
        self.result = Resolution()
        readable = ((claim, asserted(claim)) for claim in self.paper.claims if claim.statement and not claim.error)
        self.statements = {claim: said for claim, said in readable if said and self.paper.speaks_of_model(said.tree)}
        self.uses = {claim: used for claim, said in self.statements.items() if (used := self.paper.used_by(said.tree))}

    def resolve(self) -> Resolution:
        self._supply()
        result = self.result
        result.true = result.printed
        failing = [claim for claim in self.uses if self._decision(claim, result.true)]
        standing = [claim for claim in self.uses if claim not in failing and self._holds(claim, result.true)]
        while failing and (best := self._best(failing, standing)):
            result.true = best.reading
            result.wrong |= best.changes
            failing, standing = [claim for claim in failing if claim not in best.gained], standing + best.gained
        return result

    def _holds(self, claim: Claim, reading: Reading) -> bool:
        return self.judge.holds(claim, self.statements[claim], reading)

    def _decision(self, claim: Claim, reading: Reading, statement: Statement | None = None) -> Decision | None:
        """The decision, if it is that the claim is false."""
        with suppress(Error):
            decision = self.judge.decide(claim, statement or self.statements[claim], reading)
            return decision if decision.holds is False else None
        return None

    def _solutions(self, known: Abbreviation, use: Claim, reading: Reading) -> Iterator[Reading]:
        offset = len(use.formula.tree.args) - len(self.statements[use].tree.args)
        for side in range(1 + offset, len(use.formula.tree.args)):
            if any(known in self.paper.used_by(tree) for tree in use.formula.tree.args[side - 1 : side + 1]):
                yield reading.where({known: Solved(use, side, reading)})

    def _supply(self) -> None:
        result = self.result
        for claim, used in self.uses.items():
            missing = [known for known in used if known.giver is None and known not in result.printed.meanings]
            for reading in self._solutions(missing[0], claim, result.printed) if len(missing) == 1 else ():
                if self._holds(claim, reading):
                    result.printed, result.supplied[claim] = reading, missing[0]
                    break

    def _best(self, failing: list[Claim], standing: list[Claim]) -> _Proposal | None:
        suspects = [known for known in dict.fromkeys(k for claim in failing for k in self.uses[claim]) if known.giver]
        suspects = [known for known in suspects if not known.is_root and known not in self.result.wrong]
        free = [known for known in suspects if not any(self.bears_on(known, claim, self.result.true) for claim in standing)]
        proposals = [one for known in free for one in self._alone(known, free, failing)]
        proposals += [] if proposals else [one for use in failing for one in self._together(use, free, failing)]
        for proposal in sorted(proposals, key=lambda one: (one.cost, -len(one.gained))):
            if all(self._holds(claim, proposal.reading) for claim in standing if set(proposal.changes) & set(self.uses[claim])):
                if proposal.cost < len(proposal.gained) or self._worth_it(proposal):
                    return proposal
        return None

    def _worth_it(self, proposal: _Proposal) -> bool:
        if len(proposal.gained) > 2:
            return True
        own = sum(len(self.own_edits(claim, self.result.true) or range(_NO_EDIT)) for claim in proposal.gained)
        if proposal.cost == own < _NO_EDIT:
            self.result.disputed |= dict.fromkeys(proposal.changes, proposal.gained[0])
        return proposal.cost < own or proposal.cost == own == _NO_EDIT

    def bears_on(self, known: Abbreviation, use: Claim, reading: Reading) -> bool:
        """Whether a true claim would be false with another value of the abbreviation, and so vouches for it."""
        if known not in self.uses.get(use, ()) or known.definition is None or use in self.result.supplied:
            return False
        meaning = reading.meanings.get(known)
        given = meaning if isinstance(meaning, Definition) else known.definition
        body = given.body.statement
        other = Node("sum", (Node("product", (Node("number", (), "3"), body.tree)), Node("number", (), "1")))
        return not self._holds(use, reading.where({known: known.defined_as(body, other)}))

    def _gained(self, changed: Sequence[Abbreviation], failing: list[Claim], reading: Reading) -> list[Claim]:
        return [claim for claim in failing if set(changed) & set(self.uses[claim]) and self._holds(claim, reading)]

    def _alone(self, known: Abbreviation, free: list[Abbreviation], failing: list[Claim]) -> Iterator[_Proposal]:
        """Each value that some failing use asks of the abbreviation, with the edits that would give it."""
        assert known.giver is not None
        covered: list[Claim] = []
        for use in [claim for claim in failing if known in self.uses[claim]][:_MOST_SOLVED_FROM]:
            for solved in self._solutions(known, use, self.result.true) if use not in covered else ():
                gained = self._gained([known], failing, solved)
                decision = self._decision(known.giver, solved, giving(known)) if gained else None
                if gained and self.judge.holds(known.giver, giving(known), solved):
                    # Its decimals are right to their digits, so the uses mean the exact value.
                    self.result.printed = self.result.printed.where({known: solved.meanings[known]})
                    yield _Proposal(0, solved, {}, gained)
                elif decision is not None:
                    covered += gained
                    sole = len(gained) > 1 or all(other is known or other not in free for other in self.uses[use])
                    search = Search(self.judge, known.giver, giving(known), solved, decision, giving(known).tree.args[1:])
                    found = search.smallest(4 if sole else 2)
                    if found:
                        yield _Proposal(len(found), self._edited(self.result.true, {known: found}), {known: found}, gained)
                    elif sole:
                        yield _Proposal(_NO_EDIT, solved, {known: None}, gained)

    @staticmethod
    def _edited(reading: Reading, changes: dict[Abbreviation, list[Edit]]) -> Reading:
        meanings: dict[Abbreviation, Definition | Solved | Expr] = {}
        for known, found in changes.items():
            meanings[known] = known.defined_as(giving(known), edits.applied(giving(known).tree.args[1], found)[0])
        return reading.where(meanings)

    def _together(self, use: Claim, free: list[Abbreviation], failing: list[Claim]) -> Iterator[_Proposal]:
        """Edits sought in the use with its abbreviations written in, for one that cannot be solved for, or for two."""
        bodies: dict[Abbreviation, Node] = {}
        written = []
        for node in self.statements[use].tree.walk():
            head = node.args[0] if node.kind == "call" else node
            known = self.paper.abbreviations.get(head.value.entry) if head.kind == "name" else None
            if known in free and known is not None and head.value.entry.function == (node.kind == "call"):
                formals = tuple(arg.value.entry.name for arg in node.args[1:] if arg.kind == "name" and head is not node)
                if formals == known.arguments and head.value.stars == known.stars and not head.value.order:
                    body = bodies.setdefault(known, giving(known).tree.args[1])
                    written.append(Edit(node, lambda _, body=body: (body, body), str, 0))  # type: ignore[misc]
        statement = self.statements[use]._replace(tree=edits.applied(self.statements[use].tree, written)[0])
        decision = self._decision(use, self.result.true, statement) if len(written) == len(bodies) > 0 else None
        found = decision and Search(self.judge, use, statement, self.result.true, decision, list(bodies.values())).smallest()
        if found:
            changes = {k: own for k, body in bodies.items() if (own := [e for e in found if e.target in body.walk()])}
            reading = self._edited(self.result.true, changes)
            if gained := self._gained(list(changes), failing, reading):
                yield _Proposal(len(found), reading, dict(changes), gained)
