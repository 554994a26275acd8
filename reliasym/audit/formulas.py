"""The verdict on each formula: whether it is true, and if not, whose fault that is and how to mend it."""

from __future__ import annotations

from contextlib import suppress

from reliasym.audit.abbreviations import Resolver, asserted, giving
from reliasym.audit.corrections.edits import Edit, applied
from reliasym.audit.corrections.search import Search
from reliasym.audit.findings import DEFINITION, INHERITED, REFUTED, UNDECIDED, VERIFIED, Correction, Finding, Witness
from reliasym.audit.judge import Decision, Judge
from reliasym.audit.paper import Abbreviation, Claim
from reliasym.audit.partial import PartialTruths
from reliasym.audit.premises import Premise, as_premise, quantity_named
from reliasym.audit.reading import ClaimScope, Reading, variables_of
from reliasym.audit.render.wording import cited
from reliasym.audit.surroundings import Surroundings
from reliasym.audit.witness import find_witness
from reliasym.errors import Error
from reliasym.expr.nodes import Expr, S
from reliasym.expr.walk import contains
from reliasym.language.tree import Node, Statement
from reliasym.language.vocabulary import nearest
from reliasym.language.write import as_text
from reliasym.measures.closed import Presenter, at_every_size, exact_in_time, same
from reliasym.measures.engine import Engine
from reliasym.measures.problem import Problem
from reliasym.printing.prepare import written_size
from reliasym.printing.text import to_text

_LONGEST_IN_EVIDENCE = 250


def _citing(labels: list[str] | tuple[str, ...]) -> str:
    return ", ".join(map(cited, labels[:6])) + " and others" * (len(labels) > 6)


class Formulas:
    def __init__(self, judge: Judge) -> None:
        self.judge, self.paper = judge, judge.paper
        self.partial = PartialTruths(judge)
        self.wrong_results: list[Premise] = []
        self._edits: dict[tuple[Claim, Reading], tuple[int, list[Edit] | None]] = {}
        self._in_paper_style = Engine(self.paper.found, by_outflow=False)
        self.resolver = Resolver(judge, self.own_edits)
        self.resolution = self.resolver.resolve()

    def surroundings(self, claim: Claim) -> Surroundings:
        return Surroundings(self.judge, claim, self.resolution, self.wrong_results)

    def own_edits(self, claim: Claim, reading: Reading, most: int = 4) -> list[Edit] | None:
        searched, found = self._edits.get((claim, reading), (0, None))
        if found is None and searched < most and (statement := asserted(claim)):
            with suppress(Error):
                decision = self.judge.decide(claim, statement, reading)
                if decision.holds is False:
                    found = Search(self.judge, claim, statement, reading, decision).smallest(most)
            self._edits[claim, reading] = most, found
        return found

    def finding(self, claim: Claim) -> Finding:
        """Claims must come in order, since each wrong result is remembered for those after it."""
        statement = asserted(claim)
        finding = self._of_assertion(claim, statement) if statement else None
        if claim.gives and (finding is None or finding.verdict == VERIFIED):
            own = self._of_abbreviation(claim, claim.gives[0])
            finding = own if finding is None or own.verdict in (REFUTED, INHERITED) else finding
        assert finding is not None
        if finding.verdict in (REFUTED, INHERITED) and (premise := as_premise(claim)):
            self.wrong_results.append(premise)
        return finding

    def _causes(self, tree: Node, but: Abbreviation | None = None) -> tuple[str, ...]:
        wrong = (known for known in self.paper.used_by(tree) if known in self.resolution.wrong and known is not but)
        return tuple(dict.fromkeys(known.giver.label for known in wrong if known.giver))

    def _of_assertion(self, claim: Claim, statement: Statement) -> Finding:
        printed, true, causes = self.resolution.printed, self.resolution.true, self._causes(statement.tree)
        if known := self.resolution.supplied.get(claim):
            node = next(n for n in statement.tree.walk() if known.entry in n.entries() and _is_use(n, known))
            value = self.derived(claim, node, printed)
            shown = (
                f": {known.name} = {to_text(value)}" if value and written_size(value) <= _LONGEST_IN_EVIDENCE else ""
            )
            return Finding(
                claim.label, DEFINITION, f"{known.name} is never given, so this fixes it{shown}", derived=value
            )
        as_printed = self.judge.decide(claim, statement, printed)
        truly = self.judge.decide(claim, statement, true) if causes else as_printed
        # Algebra among the paper's own names can be right though the names are wrong.
        decision = truly if as_printed.holds and not self.paper.speaks_of_model(statement.tree) else as_printed
        outcome = decision.outcome
        if outcome.holds is not False:
            return Finding(claim.label, VERIFIED if outcome.holds else UNDECIDED, outcome.evidence)
        finding = Finding(claim.label, REFUTED, outcome.evidence, witness=outcome.witness, cause=causes)
        if rivals := [
            known.name for known, use in self.resolution.disputed.items() if use is claim and not truly.holds
        ]:
            finding.verdict = UNDECIDED
            finding.evidence += (
                f", but the slip may as well be in {' or '.join(rivals)}: a small edit to either would do"
            )
            return finding
        if truly.holds or as_printed.holds:
            finding.verdict = INHERITED
            finding.evidence = f"{outcome.evidence}, but only because of {_citing(causes)}"
            finding.evidence += "; with that mended, it holds" if truly.holds else ", from which it follows"
        elif truly.holds is None:
            finding.evidence += f"; whether that is only because of {_citing(causes)} is not known"
        else:
            self._explain(finding, claim, statement, truly)
        if quantity_named(self.paper.found, statement.tree.args[0]) and finding.verdict == REFUTED:
            finding.derived = self.derived(claim, statement.tree.args[0], true)
        return finding

    def _explain(self, finding: Finding, claim: Claim, statement: Statement, truly: Decision) -> None:
        """For a claim that is false even with every abbreviation right."""
        problem = truly.failed[0].problem
        readings = list(self.surroundings(claim).readings(statement, problem))
        for labels, reading in readings:
            if self.judge.holds(claim, statement, reading):
                finding.verdict, finding.cause = INHERITED, labels
                finding.evidence += f", but it follows rightly from {_citing(labels)}, which is wrong"
                return
        if finding.cause:
            finding.evidence += f", and would even with {_citing(finding.cause)} mended"
        found = self.own_edits(claim, self.resolution.true)
        finding.correction = found and _correction(claim, found) or None
        for labels, reading in readings[:2] if not found or len(found) > 1 else ():
            if slip := self.own_edits(claim, reading, 1):
                finding.cause = tuple(dict.fromkeys(finding.cause + labels))
                finding.evidence += (
                    f"; it carries on from {_citing(labels)}, which is wrong, with a slip of its own: {slip[0].words()}"
                )
                break
        with suppress(Error):
            finding.remarks += self.partial.remarks(claim, statement, self.resolution.true, truly)

    def _of_abbreviation(self, claim: Claim, known: Abbreviation) -> Finding:
        resolution, statement = self.resolution, giving(known)
        at = next(self.judge.instances(claim, claim.formula, claim.problem))
        assert known.definition is not None
        self.judge.scope(at.problem, resolution.printed).value(
            known.definition.body.statement, at.local
        )  # or it is unreadable
        if known.is_root:
            return Finding(claim.label, DEFINITION, "it names the roots, largest real part first")
        uses = [use for use, used in self.resolver.uses.items() if known in used and use is not claim]
        vouching = [use.label for use in uses if self._vouches(known, use)]
        causes = self._causes(statement.tree.args[1], known)
        if known in resolution.wrong:
            outcome = self.judge.decide(claim, statement, resolution.true).outcome
            evidence = f"it is not the {known.name} that makes {_citing(vouching)} true"
            finding = Finding(claim.label, REFUTED, evidence, witness=outcome.witness, cause=causes)
            found = resolution.wrong[known]
            finding.correction = _correction(claim, found) if found else None
            finding.derived = (
                self.derived(claim, statement.tree.args[0], resolution.true) if not found or len(found) > 1 else None
            )
            return finding
        if causes and (witness := self._changed(claim, known)):
            evidence = f"it is built on {_citing(causes)}, and is right once that is mended"
            return Finding(claim.label, INHERITED if vouching else UNDECIDED, evidence, witness=witness, cause=causes)
        if known in resolution.disputed:
            other = cited(resolution.disputed[known].label)
            return Finding(
                claim.label, UNDECIDED, f"either it or {other} is wrong: a small edit to either makes them agree"
            )
        if vouching:
            return Finding(
                claim.label, VERIFIED, f"with it, {_citing(vouching)} can be verified, and with no other {known.name}"
            )
        if uses:
            return Finding(
                claim.label, UNDECIDED, f"no claim that uses it could be verified: {_citing([u.label for u in uses])}"
            )
        if any(
            known in self.paper.used_by(c.formula.tree) for c in self.paper.claims if c.statement and c is not claim
        ):
            return Finding(claim.label, DEFINITION, f"it only gives the name {known.name} a meaning")
        names = (
            entry.name.text() for entry in claim.vocabulary.entries() if entry.kind != "math" and entry != known.entry
        )
        near = nearest(known.entry.name.text(), names, 0)
        advice = f"; the nearest name is {near}, and if that is meant, say so under [define]"
        return Finding(claim.label, UNDECIDED, f"{known.name} is not a name of the model, and nothing uses it{advice}")

    def _changed(self, claim: Claim, known: Abbreviation) -> Witness | None:
        """A witness that an abbreviation's value changes when those inside it are mended."""
        at = next(self.judge.instances(claim, giving(known), claim.problem))

        def sides(problem: Problem) -> tuple[Expr, Expr]:
            true, printed = self.resolution.true, self.resolution.printed
            return self.judge.sides(giving(known), true, at, problem)[1], self.judge.sides(
                giving(known), printed, at, problem
            )[1]

        return find_witness(at.problem, sides, sides(at.problem))[0]

    def _vouches(self, known: Abbreviation, use: Claim) -> bool:
        """Whether a use, as it stands or with one slip of its own mended, is true and depends on the abbreviation."""
        true, statement = self.resolution.true, self.resolver.statements[use]
        if not self.judge.holds(use, statement, true):
            found = None if known in self.resolution.wrong or self._any_true_use(known) else self.own_edits(use, true)
            return (
                found is not None and len(found) == 1 and known in self.paper.used_by(applied(statement.tree, found)[0])
            )
        return known in self.resolution.wrong or self.resolver.bears_on(known, use, true)

    def _any_true_use(self, known: Abbreviation) -> bool:
        uses = (use for use, used in self.resolver.uses.items() if known in used)
        return any(self.judge.holds(use, self.resolver.statements[use], self.resolution.true) for use in uses)

    def derived(self, claim: Claim, tree: Node, reading: Reading) -> Expr | None:
        """The true value of a quantity or an abbreviation, for showing."""
        with suppress(Error):
            presenter, local = Presenter(claim.problem), variables_of(claim)
            if not (local or self.paper.used_by(tree)):
                return presenter.shown(Statement(claim.text, tree))
            value = self.judge.scope(claim.problem, reading).lower(tree, local)
            if S.data in value.free:  # a transform reads better with its pivots as differences
                other = ClaimScope(self._in_paper_style, claim.problem.settings, self.paper, reading).lower(tree, local)
                value = other if same(other, value) else value
            if contains(value, "inverse"):
                return exact_in_time(value)
            return at_every_size(value, presenter.readable)
        return None


def _is_use(node: Node, known: Abbreviation) -> bool:
    head = node.args[0] if node.kind == "call" else node
    return head.kind == "name" and head.value.entry == known.entry


def _correction(claim: Claim, found: list[Edit]) -> Correction:
    tree, marked = applied(claim.formula.tree, found)
    statement = claim.formula._replace(tree=tree)
    return Correction(statement._replace(text=as_text(statement)), tuple(marked), tuple(edit.words() for edit in found))
