"""What the audit finds. Every rendering of a report is made from these records alone."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from reliasym.expr.nodes import Expr
from reliasym.language.tree import Node, Statement
from reliasym.measures.tabulation import Tabulation

VERIFIED, REFUTED, INHERITED, DEFINITION, UNDECIDED = VERDICTS = (
    "verified",
    "refuted",
    "inherited",
    "definition",
    "undecided",
)


class Witness(NamedTuple):
    """An admissible point, in the form that `--set` takes, and the two values there as decimals."""

    point: dict[str, str]
    printed: str
    derived: str


class Correction(NamedTuple):
    statement: Statement  # the whole formula, mended
    marked: tuple[Node, ...]  # its parts that are new or changed
    edits: tuple[str, ...]  # each in a few words


class CellFinding(NamedTuple):
    row: int
    column: str
    printed: str
    derived: str | None
    verdict: str


@dataclass
class Finding:
    label: str
    verdict: str
    evidence: str
    kind: str = "formula"  # or "table", "trend"
    cases: tuple[str, ...] = ()
    printed: str = ""  # the claim's `printed`, or else its formula or trend, verbatim
    statement: Statement | None = None  # the formula as it was understood
    derived: Expr | None = None  # the true value of the left side, in a form for showing
    witness: Witness | None = None
    correction: Correction | None = None
    cause: tuple[str, ...] = ()  # labels
    remarks: list[str] = field(default_factory=list)  # partial truths, what reproduces a table, impossible values
    recovered: dict[str, str] = field(default_factory=dict)
    cells: list[CellFinding] = field(default_factory=list)
    tabulation: Tabulation | None = None
    note: str = ""
    expect: str | None = None  # filled in last; nothing that reaches a verdict sees it
    error: str | None = None  # why the claim could not be read; its verdict is then "undecided"


@dataclass
class Audit:
    title: str
    source: str
    notes: list[str]
    warnings: list[str]
    findings: list[Finding]
