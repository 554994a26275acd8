"""The derived value of a claim's left side, in a size that a report can hold."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from reliasym.audit.findings import INHERITED, Finding
from reliasym.audit.render.blocks import Equation
from reliasym.errors import Error
from reliasym.expr.walk import postorder
from reliasym.language.write import as_latex, as_text
from reliasym.printing.steps import lay_out

_MOST_NODES = 5_000
_MOST_STEPS = 20
_MOST_CHARACTERS = 1_200
_MOST_WITHOUT_CORRECTION = 4_000  # the derived formula is then the only mend
_LONGEST_STEP = 70  # as `written_size` counts


def _left_side(finding: Finding) -> tuple[str, str]:
    """As text and as LaTeX; empty if the claim is not an equation."""
    if finding.statement is None or finding.statement.tree.kind != "equation":
        return "", ""
    left = finding.statement.tree.args[0]
    return as_text(left), as_latex(left)


def quantity_to_show(finding: Finding) -> str | None:
    """The left side, unless it holds an abbreviation of the paper's, which the model alone does not know."""
    left = finding.statement.tree.args[0] if finding.statement and finding.statement.tree.kind == "equation" else None
    if left is None or any(entry.kind.startswith("abbreviation") for entry in left.entries()):
        return None
    return as_text(left)


def names_used(findings: Iterable[Finding]) -> frozenset[str]:
    """The paper's own names, which a step of ours must not take."""
    trees = (finding.statement.tree for finding in findings if finding.statement)
    return frozenset(entry.name.text() for tree in trees for entry in tree.entries())


def derived_equations(finding: Finding, taken: Iterable[str]) -> list[Equation] | None:
    """The result and then the steps that it uses, or None if they are too long to show."""
    if finding.derived is None:
        return None
    nodes = postorder([finding.derived], lambda node: node.op != "chain")
    if next(islice(nodes, _MOST_NODES, None), None) is not None:
        return None
    try:
        layout = lay_out([finding.derived], taken, _LONGEST_STEP)
        if len(layout.steps) > _MOST_STEPS:
            return None
        sides = [(*_left_side(finding), layout.results[0])]
        sides += [(layout.text(step.node), layout.latex(step.node), step.value) for step in layout.steps]
        equations = [
            Equation(f"{text} = {layout.text(value)}" if text else layout.text(value), latex, layout.latex(value))
            for text, latex, value in sides
        ]
    except Error:
        return None
    most = _MOST_CHARACTERS if finding.correction or finding.verdict == INHERITED else _MOST_WITHOUT_CORRECTION
    return equations if sum(len(equation.text) for equation in equations) <= most else None
