"""The finding on one table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from itertools import chain
from typing import Any

from reliasym.audit.context import Context
from reliasym.audit.figures import compare_with_figures
from reliasym.audit.findings import INHERITED, REFUTED, UNDECIDED, VERIFIED, CellFinding, Finding, Witness
from reliasym.audit.tables import remarks
from reliasym.audit.tables.cells import Judge, Judged
from reliasym.audit.tables.impossible import Impossibility, impossibilities
from reliasym.audit.tables.search import Explanation, Search
from reliasym.audit.tables.sheet import Printed, read_sheet
from reliasym.audit.tables.tabulate import recomputed_table
from reliasym.audit.tables.targets import is_target
from reliasym.errors import Error
from reliasym.expr.nodes import Symbol

_FEWEST_FOR_A_SECOND_SOURCE = 8
_MOST_IMPOSSIBILITIES = 6
_ANY_VALUE = {"law": "erlang(2, 1)", "integer": "2", "probability": "1/4"}


def check_table(claim: Mapping[str, Any], context: Context) -> Finding:
    sheet = read_sheet(claim, context)
    judge = Judge(sheet, context)
    judged = list(map(judge, sheet.cells))
    finding = Finding(str(claim["label"]), VERIFIED, "", "table")
    unstated = list(dict.fromkeys(name for one in judged for name in one.unstated))
    proofs: list[Impossibility] = []
    explanation, assumed = None, _exponential_laws(unstated, context)
    if any(one.verdict == REFUTED or one.unstated for one in judged):
        proofs = impossibilities(sheet, judged, context)
        judged = _with_proofs(judged, proofs)
        explanation = _explain(finding, judged, context, assumed)
        judged = _with_inheritance(finding, judged, explanation, context)
    verdicts = {one.verdict for one in judged}
    finding.verdict = _verdict(verdicts, bool(proofs and unstated), bool(explanation and explanation.inherits))
    finding.evidence = _evidence(judged, unstated, proofs)
    reasons = [proof.reason for proof in proofs if proof.reason not in finding.evidence]
    finding.remarks += [f"Impossible: {reason}." for reason in reasons[:_MOST_IMPOSSIBILITIES]]
    if finding.verdict in (REFUTED, INHERITED):
        finding.witness = _witness(judged, proofs, judge)
        finding.cause = tuple(dict.fromkeys([*(explanation.source.labels if explanation else ()), *finding.cause]))
    finding.cells = [CellFinding(j.cell.row, j.cell.series.heading, j.cell.text, j.derived, j.verdict) for j in judged]
    finding.tabulation = recomputed_table(finding.label, sheet, judged, judge, explanation, assumed)
    return finding


def _verdict(of_cells: set[str], impossible: bool, inherits: bool) -> str:
    if REFUTED in of_cells:
        return REFUTED
    if INHERITED in of_cells or impossible:
        return INHERITED if inherits or (UNDECIDED not in of_cells and INHERITED in of_cells) else REFUTED
    return UNDECIDED if UNDECIDED in of_cells else VERIFIED


def _exponential_laws(unstated: list[Symbol], context: Context) -> dict[str, str]:
    """The search needs a law for every time, and most tables are computed for exponential ones."""
    timers = [context.problem.found.distributions[one.name] for one in unstated if one.kind == "law"]
    return {timer.name.text(): f"exponential({timer.hazard.text()})" for timer in timers}


def _with_proofs(judged: list[Judged], proofs: list[Impossibility]) -> list[Judged]:
    wrong = {id(cell) for proof in proofs if proof.each for cell in proof.cells}
    return [one._replace(verdict=REFUTED) if id(one.cell) in wrong else one for one in judged]


def _explain(finding: Finding, judged: list[Judged], context: Context, assumed: dict[str, str]) -> Explanation | None:
    """Search for the source of the figures, and say in the finding what came of it."""
    if not any(is_target(one.cell) and one.verdict != VERIFIED for one in judged):
        return None
    cells, found, exhaustive = [one.cell for one in judged if is_target(one.cell)], None, False
    with suppress(Error):
        problem = context.problem.subs(assumed) if assumed else context.problem
        search = Search(cells, context, problem)
        found = search.best()
        exhaustive = search.exhaustive and bool(search.loosened.near)
    if found is None:
        limit = "" if exhaustive else " Not every formula could be tried at other values."
        finding.remarks.append(f"Source not recovered.{limit}")
        return None
    finding.recovered = found.recovered or {}
    finding.remarks += [remarks.reproduction(found, assumed), *remarks.identification(found)]
    rest = [cell for cell, one in zip(cells, found.recomputed, strict=True) if not one.given]
    explained = []
    if len(rest) >= _FEWEST_FOR_A_SECOND_SOURCE and (second := Search(rest, context, problem).best(found)):
        finding.remarks.append(remarks.reproduction(second, assumed, "other cell"))
        explained = [(c.row, c.series.heading) for c, one in zip(rest, second.recomputed, strict=True) if one.given]
    finding.remarks += remarks.outliers(found, explained)
    return found._replace(inherits=found.inherits and not assumed)


def _with_inheritance(
    finding: Finding, judged: list[Judged], explanation: Explanation | None, context: Context
) -> list[Judged]:
    """Wrong cells are inherited only if the paper's wrong formulas account for every one of them."""
    causes: list[str] = []
    for one in (one for one in judged if one.verdict == REFUTED):
        if is_target(one.cell):
            labels = explanation.source.labels if explanation and explanation.inherits else ()
        else:
            labels = _formula_cause(one.cell, context)
        if not labels:
            return judged
        causes += labels
    finding.cause = tuple(dict.fromkeys(causes))
    return [one._replace(verdict=INHERITED) if one.verdict == REFUTED else one for one in judged]


def _formula_cause(cell: Printed, context: Context) -> tuple[str, ...]:
    with suppress(Error):
        problem = context.problem.subs(cell.values)
        for one in context.as_printed(cell.series.quantity, problem):
            if compare_with_figures(context.parse(cell.text), one.value, problem).holds:
                return one.labels
    return ()


def _evidence(judged: list[Judged], unstated: list[Symbol], proofs: list[Impossibility]) -> str:
    counts, total = Counter(one.verdict for one in judged), len(judged)
    wrong = counts[REFUTED] + counts[INHERITED]
    parts = []
    if wrong:
        parts.append(f"{remarks.counted(wrong, total)} {'differs' if wrong == 1 else 'differ'} from the model")
    elif counts[VERIFIED]:
        verb = "agrees" if counts[VERIFIED] == 1 else "agree"
        parts.append(f"{remarks.counted(counts[VERIFIED], total)} {verb} with the model to the printed digits")
    if not all(one.rigorous for one in judged):
        parts.append("the error of some values is estimated, not bounded")
    if unstated:
        names = ", ".join(("the law of " if one.kind == "law" else "") + one.name.text() for one in unstated)
        parts.append(f"{names} {'are' if unstated[1:] else 'is'} not stated")
        if proofs and not wrong:
            parts[-1] += f", but no values could give the table: {proofs[0].reason}"
    if open_ := [one for one in judged if one.verdict == UNDECIDED and not one.unstated]:
        parts.append(f"{len(open_)} undecided, such as {open_[0].cell.place}: {open_[0].reason}")
    return "; ".join(parts)


def _witness(judged: list[Judged], proofs: list[Impossibility], judge: Judge) -> Witness | None:
    """The first wrong cell that has a value; failing that, one at some values for the parameters not stated."""
    point = {name.name.text(): _ANY_VALUE.get(name.kind, "1/100") for one in judged for name in one.unstated}
    tried = (judge.at(cell, point) for proof in proofs for cell in proof.cells)
    for one in chain(judged, tried):
        if one.verdict in (REFUTED, INHERITED) and (one.witness or one.derived):
            return one.witness or Witness(one.cell.values, one.cell.text, one.derived or "")
    return None
