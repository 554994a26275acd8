"""A model's formulas as they were read, in plain text or typeset."""

from __future__ import annotations

from html import escape

from reliasym.language.write import as_latex, as_text
from reliasym.measures.problem import Problem
from reliasym.model.declarations import Definition
from reliasym.printing.escape import terminal_text

_MOST_TYPESET = 60
_ARC_WORDS = ("after ", ", probability ", ", restart")


def _formulas(problem: Problem, typeset: bool) -> list[tuple[str, str, str]]:
    """The table, the label and the formula of each."""
    found, write = problem.found, as_latex if typeset else as_text

    def defined(one: Definition) -> str:
        name, *arguments = (n.latex() if typeset else n.text() for n in (one.entry.name, *one.arguments))
        head = f"{{{name}}}" if typeset else name
        head += ("", "^*", "^{**}")[one.stars] + f"({', '.join(arguments)})" * one.entry.function
        return f"{head} = {write(one.body.statement)}"

    rows = [(str(one.body.keys[0]), "", defined(one)) for one in found.definitions.values()]
    rows += [(str(one.keys[0]), one.label, write(one.statement)) for one in found.equations]
    for arc in found.diagram.arcs if found.diagram else ():
        weight = write(arc.weight.statement)
        words = [rf"\text{{{word}}}" if typeset else word for word in _ARC_WORDS]
        how = f"{words[0]}{write(arc.after.statement)}{words[1]}{weight}" if arc.after else weight
        rows.append(("diagram", f"{arc.source} -> {arc.target}", how + words[2] * arc.restart))
    order = list(dict.fromkeys(["define", *(table for table, _, _ in rows if table != "measures"), "measures"]))
    return sorted(rows, key=lambda row: order.index(row[0]))


def understood_text(problem: Problem) -> str:
    lines, last = [], None
    for table, label, formula in _formulas(problem, typeset=False):
        lines += [f"[{table}]"] * (table != last) + [
            terminal_text(f"  {label}: {formula}" if label else f"  {formula}")
        ]
        last = table
    return "\n".join(lines) + "\n"


def understood_html(problem: Problem) -> str:
    rows = _formulas(problem, typeset=True)
    cells = [
        f'<tr><td>{_text(label)}</td><td style="text-align: left">$\\displaystyle {escape(formula)}$</td></tr>'
        for _, label, formula in rows[:_MOST_TYPESET]
    ]
    remarks = [f"and {len(rows) - _MOST_TYPESET:,} more"] * (len(rows) > _MOST_TYPESET)
    remarks += ["With " + "; ".join(setting.text for setting in problem.settings)] * bool(problem.settings)
    title = f"<p><strong>{_text(problem.found.title)}</strong></p>" * bool(problem.found.title)
    return f"<div>{title}<table>{''.join(cells)}</table>{''.join(f'<p>{_text(r)}</p>' for r in remarks)}</div>"


def _text(text: str) -> str:
    """Users' text, kept from the browser and from MathJax."""
    return f'<span class="tex2jax_ignore mathjax_ignore">{escape(terminal_text(text))}</span>'
