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


class _Asked(NamedTuple):
    known: Abbreviation
    reading: Reading
    gained: list[Claim]  # the failing uses that it makes true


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


def _growth(tree: Node, found: list[Edit] | None) -> int:
    return edits.size(edits.applied(tree, found or [])[0]) - edits.size(tree)


class Resolver:
    def __init__(self, judge: Judge, own_edits: Callable[[Claim, Reading, int], list[Edit] | None]) -> None:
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
        free = [
            known for known in suspects if not any(self.bears_on(known, claim, self.result.true) for claim in standing)
        ]
        asked = sorted((one for known in free for one in self._asked(known, failing)), key=lambda one: -len(one.gained))
        for proposals in self._rounds(asked, free, failing):
            for proposal in sorted(proposals, key=lambda one: (one.cost, -len(one.gained))):
                affected = (claim for claim in standing if set(proposal.changes) & set(self.uses[claim]))
                if all(self._holds(claim, proposal.reading) for claim in affected) and self._worth_it(proposal):
                    return proposal
        return None

    def _rounds(self, asked: list[_Asked], free: list[Abbreviation], failing: list[Claim]) -> Iterator[list[_Proposal]]:
        """What several uses agree on comes first; then single edits, before the dearer searches."""

        def is_sole(one: _Asked) -> bool:
            return all(other is one.known or other not in free for other in self.uses[one.gained[0]])

        unmended = []
        for one in (one for one in asked if len(one.gained) > 1):
            rivals = [other for other in asked if other.gained == one.gained]
            proposals = [
                p for other in rivals for p in self._proposed(other, 4 if len(rivals) == 1 else 2, len(rivals) == 1)
            ]
            # A value with no edit to show for it could be taking up another abbreviation's slip, so it waits.
            unmended += [proposal for proposal in proposals if proposal.cost == _NO_EDIT]
            yield [proposal for proposal in proposals if proposal.cost < _NO_EDIT]
        waiting = {known for proposal in unmended for known in proposal.changes}
        yield [p for one in asked if one.known not in waiting for p in self._proposed(one, 1, False)]
        yield unmended
        yield [p for use in failing for p in self._together(use, free, failing)]
        yield [p for one in asked if is_sole(one) for p in self._proposed(one, 4, True)]

    def _worth_it(self, proposal: _Proposal) -> bool:
        if proposal.cost < len(proposal.gained) or len(proposal.gained) > 2:
            return True
        own = [self._own_edits(claim, proposal) for claim in proposal.gained]
        cost = sum(len(found) if found else _NO_EDIT for found in own)
        if proposal.cost < cost or _NO_EDIT in (proposal.cost, cost):
            return proposal.cost <= cost
        # A use as bare as N/D has nothing in it to be wrong; otherwise the shorter paper is the likelier.
        growth = sum(_growth(giving(known).tree, found) for known, found in proposal.changes.items())
        own_growth = sum(_growth(use.formula.tree, found) for use, found in zip(proposal.gained, own, strict=True))
        if (proposal.cost == cost and growth < own_growth) or all(map(self._is_bare, proposal.gained)):
            return True
        if (proposal.cost == cost and growth == own_growth) or own_growth > 0:
            self.result.disputed |= dict.fromkeys(proposal.changes, proposal.gained[0])
        return False

    def _is_bare(self, use: Claim) -> bool:
        parts = [use.formula.tree.args[-1]]
        parts = list(parts[0].args) if parts[0].kind == "quotient" else parts
        heads = [part.args[0] if part.kind == "call" else part for part in parts if part.value != "1"]
        return all(head.kind == "name" and head.value.entry in self.paper.abbreviations for head in heads)

    def _own_edits(self, use: Claim, proposal: _Proposal) -> list[Edit] | None:
        """The edits that would mend the use instead. Taking the abbreviation out of it is no mending."""
        found = self.own_edits(use, self.result.true, min(proposal.cost, 2))
        still_used = self.paper.used_by(edits.applied(self.statements[use].tree, found)[0]) if found else []
        return found if set(proposal.changes) <= set(still_used) else None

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

    def _asked(self, known: Abbreviation, failing: list[Claim]) -> Iterator[_Asked]:
        """Each value that some failing use asks of the abbreviation."""
        covered: list[Claim] = []
        uses = [claim for claim in failing if known in self.uses[claim]]
        for use in uses[:_MOST_SOLVED_FROM]:
            for solved in self._solutions(known, use, self.result.true) if use not in covered else ():
                if gained := self._gained([known], [claim for claim in uses if claim not in covered], solved):
                    covered += gained
                    yield _Asked(known, solved, gained)
            if 2 * len(covered) > len(uses) > 2:
                return

    def _proposed(self, asked: _Asked, most: int, even_without_edits: bool) -> Iterator[_Proposal]:
        known, solved, gained = asked
        assert known.giver is not None
        statement = giving(known)
        if self.judge.holds(known.giver, statement, solved):
            # Its decimals are right to their digits, so the uses mean the exact value.
            self.result.printed = self.result.printed.where({known: solved.meanings[known]})
            yield _Proposal(0, solved, {}, gained)
        elif decision := self._decision(known.giver, solved, statement):
            found = Search(self.judge, known.giver, statement, solved, decision, statement.tree.args[1:]).smallest(most)
            if found:
                yield _Proposal(len(found), self._edited(self.result.true, {known: found}), {known: found}, gained)
            elif even_without_edits:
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
                formals = tuple(
                    arg.value.entry.name for arg in node.args[1:] if arg.kind == "name" and head is not node
                )
                if formals == known.arguments and head.value.stars == known.stars and not head.value.order:
                    body = bodies.setdefault(known, giving(known).tree.args[1])
                    written.append(Edit(node, lambda _, body=body: (body, body), str, 0))  # type: ignore[misc]
        statement = self.statements[use]._replace(tree=edits.applied(self.statements[use].tree, written)[0])
        decision = self._decision(use, self.result.true, statement) if len(written) == len(bodies) > 0 else None
        found = (
            decision
            and Search(self.judge, use, statement, self.result.true, decision, list(bodies.values())).smallest()
        )
        if found:
            changes = {k: own for k, body in bodies.items() if (own := [e for e in found if e.target in body.walk()])}
            reading = self._edited(self.result.true, changes)
            if gained := self._gained(list(changes), failing, reading):
                yield _Proposal(len(found), reading, dict(changes), gained)
