"""A result followed by what its names stand for."""

from __future__ import annotations

from collections.abc import Iterable

from reliasym.expr.nodes import Expr
from reliasym.expr.walk import contains
from reliasym.printing.steps import Layout, lay_out

_LONGEST_LINE = 50  # nodes
_LONGEST_RATIO = 300


def _laid_out(value: Expr, taken: Iterable[str]) -> Layout:
    """One ratio is not cut into a named numerator and denominator until it is long."""
    return lay_out([value], taken, _LONGEST_LINE if contains(value, "step", "root") else _LONGEST_RATIO)


def shown_text(value: Expr, taken: Iterable[str] = (), left: str = "") -> str:
    """`left = result`, and under "where" one line for each step. New names avoid those in `taken`."""
    layout = _laid_out(value, taken)
    result = f"{left} = " * bool(left) + layout.text(layout.results[0])
    steps = [f"  {layout.text(named.node)} = {layout.text(named.value)}" for named in layout.steps]
    return "\n".join([result, "where", *steps]) if steps else result


def shown_latex(value: Expr, taken: Iterable[str] = (), left: str = "") -> str:
    """The same for mathematics mode: one formula, or an `aligned` environment."""
    layout = _laid_out(value, taken)
    result = layout.latex(layout.results[0])
    if not layout.steps:
        return f"{left} = " * bool(left) + result
    steps = [f"{layout.latex(named.node)} &= {layout.latex(named.value)}" for named in layout.steps]
    rows = [f"{left} &= {result}" if left else f"& {result}", r"\text{where} \quad " + steps[0], *steps[1:]]
    return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"
