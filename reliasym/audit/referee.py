"""The audit: every claim of a model, in order."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from reliasym import progress
from reliasym.audit.conventions import assumptions
from reliasym.audit.findings import UNDECIDED, VERDICTS, Audit, Finding
from reliasym.audit.formulas import Formulas
from reliasym.audit.judge import Judge
from reliasym.audit.paper import Claim, Paper
from reliasym.audit.tables.check import check_table
from reliasym.audit.trends.check import check_trend
from reliasym.errors import Error, InputError, LimitError
from reliasym.measures.problem import Problem
from reliasym.model.source import unknown_word


def audit(
    problem: Problem,
    claims: Sequence[Mapping[str, Any]] | None = None,
    each: Callable[[Finding], None] | None = None,
) -> Audit:
    """The findings on the model's own claims, or on others in their place. `each` is told of them as they come."""
    found, tables = problem.found, problem.found.source.tables
    claims = found.claims if claims is None else claims
    warnings = problem.check()
    paper = Paper(problem, claims)
    formulas, findings = Formulas(Judge(paper)), []
    for claim, given in zip(paper.claims, claims, strict=True):
        progress.report("checking claims", claim.position, len(claims))
        findings.append(_finding(formulas, claim))
        _attach_expectation(findings[-1], given.get("expect"), found.source.place("claims", claim.position, "expect"))
        if each:
            each(findings[-1])
    return Audit(found.title, tables.get("source", ""), list(map(str, tables.get("notes", []))), warnings, findings)


def _finding(formulas: Formulas, claim: Claim) -> Finding:
    given = claim.given
    try:
        with claim.problem.found.source.at("claims", claim.position):
            if claim.error:
                raise claim.error
            if "formula" in given:
                finding = formulas.finding(claim)
            elif "trend" in given:
                finding = check_trend(given["trend"], formulas.surroundings(claim))
            else:
                finding = check_table(given, formulas.surroundings(claim))
    except Error as error:
        unreadable = error is claim.error or isinstance(error, InputError | LimitError)
        finding = Finding(
            claim.label, UNDECIDED, f"it cannot be {'read' if unreadable else 'checked'}: {error.message}"
        )
        finding.error = str(error) if unreadable else None
    finding.label, finding.cases, finding.note = claim.label, claim.cases, given.get("note", "")
    finding.kind = "formula" if "formula" in given else "trend" if "trend" in given else "table"
    finding.printed = given.get("printed") or given.get("trend") or str(given.get("formula", ""))
    finding.statement = claim.statement
    finding.remarks += assumptions(claim.statement) if claim.statement else []
    return finding


def _attach_expectation(finding: Finding, expect: str | None, place: str) -> None:
    if expect is None or expect in VERDICTS:
        finding.expect = expect
    else:
        finding.error = finding.error or f"{place}: {unknown_word('verdict', expect, VERDICTS)}"
