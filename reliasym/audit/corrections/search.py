"""From the edits that agree in floating point to one that is confirmed as any claim is. Bounded, and repeatable."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

import numpy as np

from reliasym.audit.corrections import edits
from reliasym.audit.corrections.edits import Edit
from reliasym.audit.corrections.parts import Parts
from reliasym.audit.corrections.shadow import Shadow
from reliasym.audit.corrections.sift import Sifter
from reliasym.audit.figures import Figures
from reliasym.audit.findings import Correction
from reliasym.audit.judge import Decision, Instance, Judge
from reliasym.audit.paper import Claim
from reliasym.audit.points import laws_at
from reliasym.audit.premises import quantity_named
from reliasym.audit.reading import Reading
from reliasym.errors import Error
from reliasym.expr.modular import vanishes
from reliasym.language.tree import Node, Statement
from reliasym.language.write import as_text

_TOLERANCE, _TOLERANCE_OF_FIGURES = 1e-9, 0.03
_MOST_CONFIRMED = 16
_LONG_SUM = 4


class Search:
    """For a statement that `decision` found false. By default all is `editable` but a bare quantity on the left."""

    def __init__(
        self,
        judge: Judge,
        claim: Claim,
        statement: Statement,
        reading: Reading,
        decision: Decision,
        editable: Sequence[Node] = (),
    ) -> None:
        self.judge, self.claim, self.statement, self.reading, self.decision = judge, claim, statement, reading, decision
        self.at = max(decision.failed, key=_telling)
        self.sides = statement.tree.args[self.at.side - 1 : self.at.side + 1]
        named = [side for side in statement.tree.args[:1] if self._is_named(side)]
        self.editable = list(editable or [side for side in self.sides if side not in named])
        self.parts = Parts(judge.paper, claim, statement.tree, self.editable)
        self.has_figures = bool(Figures(*self.sides).printed)
        self._tried: set[str] = set()

    def _is_named(self, side: Node) -> bool:
        head = side.args[0] if side.kind == "call" else side
        abbreviation = head.kind == "name" and head.value.entry in self.judge.paper.abbreviations
        return abbreviation or quantity_named(self.claim.problem.found, side) is not None

    def smallest(self, most: int = 2) -> list[Edit] | None:
        """One edit, or failing that two; past two, `most` allows a few more that mend a long sum term by term."""
        if mends := self.decision.outcome.mends:
            numbers = [node for node in self.statement.tree.walk() if id(node) in mends]
            found = [edits.replacement(node, _signed(mends[id(node)]), 1) for node in numbers]
            if 0 < len(found) <= max(most, 1) and self._confirmed([found]):
                return found
        with np.errstate(all="ignore"), suppress(Error):
            for candidates in self._rounds(most):
                if found_edits := self._confirmed(candidates()):
                    return found_edits
        return None

    def _rounds(self, most: int) -> Iterator[Callable[[], list[list[Edit]]]]:
        problem = self.at.problem.subs(laws_at(self.at.problem))
        shadow = Shadow(
            self.judge.scope(problem, self.reading),
            self.at.local,
            self.judge.sides(self.statement, self.reading, self.at, problem),
        )
        sifter = self._sifter(shadow, self.sides, self.editable)
        yield lambda: [one for one in sifter.singles(["plain"]) if one[0].cost < 1.05]
        yield lambda: sifter.singles(["plain", "replacements", "long"]) + sifter.monomials()
        yield lambda: sifter.singles(["insertions"])
        if not self.has_figures:
            if most >= 2:
                yield lambda: sifter.pairs(["plain", "replacements"])
            if most > 2 and len(self.editable) == 1 and len(self.editable[0].args) >= _LONG_SUM:
                yield lambda: list(self._term_by_term(shadow, sifter))

    def _sifter(self, shadow: Shadow, sides: Sequence[Node], editable: Sequence[Node]) -> Sifter:
        difference = Node("sum", (sides[0], Node("neg", (sides[1],))))
        return Sifter(
            shadow, self.parts, difference, editable, _TOLERANCE_OF_FIGURES if self.has_figures else _TOLERANCE
        )

    def mended(self, found: Sequence[Edit]) -> Correction:
        tree, marked = edits.applied(self.statement.tree, found)
        statement = self.statement._replace(tree=tree)
        return Correction(statement._replace(text=as_text(statement)), tuple(marked), tuple(e.words() for e in found))

    def _confirmed(self, candidates: list[list[Edit]]) -> list[Edit] | None:
        tried = 0
        for found in sorted(candidates, key=_cost):
            with suppress(Error):
                statement = self.mended(found).statement
                if statement.text in self._tried or self._is_empty(statement):
                    continue
                self._tried.add(statement.text)
                if self.judge.holds(self.claim, statement, self.reading):
                    return found
                tried += 1
                if tried >= _MOST_CONFIRMED:
                    break
        return None

    def _is_empty(self, statement: Statement) -> bool:
        """Whether the edit has only made the claim say nothing, as x = x or 0 = 0 does."""
        left, right = statement.tree.args[self.at.side - 1 : self.at.side + 1]
        if _leaves(left) == _leaves(right):
            return True
        paper = self.judge.paper
        if paper.speaks_of_model(self.statement.tree) and not paper.speaks_of_model(statement.tree):
            return True
        was_zero = any(as_text(side) == "0" for side in self.sides)
        return (
            not was_zero
            and len(self.editable) > 1
            and all(map(vanishes, self.judge.sides(statement, self.reading, self.at)))
        )

    def _term_by_term(self, shadow: Shadow, sifter: Sifter) -> Iterator[list[Edit]]:
        """With a parameter at 0 only some terms are left, and one edit may mend those; two more may mend the rest."""
        agreeing, (editable,) = sifter.agreeing(), self.editable
        firsts: dict[str, Edit] = {}
        for probe in (probe for probe in shadow.probes.switched if not agreeing[probe]):
            for (edit,) in sorted(sifter.singles(["plain"], [probe]), key=_cost)[:3]:
                firsts.setdefault(self.mended([edit]).statement.text, edit)

        def after(edit: Edit) -> tuple[Edit, Node, Sifter]:
            side = edits.applied(editable, [edit])[0]
            return edit, side, self._sifter(shadow, [side if old is editable else old for old in self.sides], [side])

        harmless = [one for one in map(after, firsts.values()) if (one[2].agreeing() >= agreeing).all()]
        if harmless:
            edit, side, partly = max(harmless, key=lambda one: (one[2].agreeing().sum(), -one[0].cost))
            for rest in sorted(partly.pairs(["plain"]), key=_cost)[:3]:
                yield [edit, *(_carried_back(later, side, editable) for later in rest)]


def _leaves(side: Node) -> list[str]:
    return sorted(as_text(node) for node in side.walk() if node.kind in ("name", "number"))


def _cost(found: Sequence[Edit]) -> float:
    return sum(edit.cost for edit in found)


def _carried_back(edit: Edit, changed: Node, original: Node) -> Edit:
    """An edit of the once-mended side, aimed at the same place in the original."""
    if changed is edit.target:
        return edit._replace(target=original)
    for new, old in zip(changed.args, original.args, strict=False):
        if new is not old and any(node is edit.target for node in new.walk()):
            return _carried_back(edit, new, old)
    return edit


def _signed(text: str) -> Node:
    figure = Node("number", (), text.lstrip("-"))
    return Node("neg", (figure,)) if text.startswith("-") else figure


def _telling(at: Instance) -> tuple[int, int]:
    """Sizes and members that differ from each other, and from 1 and 2, tell most candidates apart."""
    values = [*at.sizes.values(), *at.members.values()]
    return min(len({value for value in values if value > 2}), 2) + (1 not in at.sizes.values()), -sum(values)
