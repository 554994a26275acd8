"""The finding on one table."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from reliasym.audit.context import Context
from reliasym.audit.findings import REFUTED, UNDECIDED, VERIFIED, CellFinding, Finding, Witness
from reliasym.audit.tables.cells import Judge
from reliasym.audit.tables.sheet import read_sheet
from reliasym.audit.tables.tabulate import tabulate


def check_table(claim: Mapping[str, Any], context: Context) -> Finding:
    sheet = read_sheet(claim, context)
    judged = list(map(Judge(sheet, context), sheet.cells))
    wrong = [one for one in judged if one.verdict == REFUTED]
    right = sum(one.verdict == VERIFIED for one in judged)
    verdict = REFUTED if wrong else VERIFIED if right == len(judged) else UNDECIDED
    finding = Finding(str(claim["label"]), verdict, f"{right} of {len(judged)} cells agree", "table")
    finding.cells = [CellFinding(j.cell.row, j.cell.series.heading, j.cell.text, j.derived, j.verdict) for j in judged]
    if wrong:
        finding.witness = wrong[0].witness or Witness(wrong[0].cell.values, wrong[0].cell.text, wrong[0].derived or "")
    cases = tuple(change for change in context.problem.history if isinstance(change, str))
    finding.tabulation = tabulate(finding.label, cases, sheet, judged, {})
    return finding
