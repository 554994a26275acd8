"""Formulas for MathJax, which typesets them on GitHub and in Jupyter."""

from __future__ import annotations

from reliasym.audit.render.blocks import Equation
from reliasym.printing.lines import break_lines

_WIDTH = 520.0


def web_math(equation: Equation) -> str:
    """The body of one display."""
    first, *rest = break_lines(f"{equation.left} = {equation.right}" if equation.left else equation.right, _WIDTH)
    rows = " \\\\\n&\\quad ".join([first, *rest])
    body = f"\\begin{{aligned}}\n&{rows}\n\\end{{aligned}}" if rest else first
    # GitHub refuses \operatorname, and takes < for the start of a tag.
    return body.replace(r"\operatorname", r"\mathrm").replace("<", r"\lt ").replace(">", r"\gt ")
