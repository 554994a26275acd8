"""The report in Markdown, with mathematics as GitHub renders it."""

from __future__ import annotations

from reliasym.audit.findings import Audit
from reliasym.audit.render.blocks import Block, Field, Formulas, Grid, Heading, Items, Line, Paragraph, Span
from reliasym.audit.render.outline import outline
from reliasym.audit.render.web import web_math
from reliasym.printing.escape import markdown_code, markdown_text


def render_markdown(audit: Audit) -> str:
    return "\n\n".join(map(_block, outline(audit))) + "\n"


def _block(block: Block) -> str:
    match block:
        case Heading(level, line):
            return f"{'#' * level} {_line(tuple(Span(span.text) for span in line))}"
        case Paragraph(line):
            return _line(line)
        case Items(lines, numbered):
            return "\n".join(f"{f'{k}.' if numbered else '-'} {_line(line)}" for k, line in enumerate(lines, 1))
        case Field(name, line):
            return f"*{name.capitalize()}:* {_line(line)}"
        case Formulas(name, equations):
            first, *steps = (f"```math\n{web_math(equation)}\n```" for equation in equations)
            return "\n\n".join([f"*{name.capitalize()}:*", first, *["where"] * bool(steps), *steps])
        case Grid(headings, rows):
            cells = [map(markdown_text, headings), ["---"] * len(headings), *(map(_span, row) for row in rows)]
            return "\n".join(f"| {' | '.join(row)} |" for row in cells)


def _line(line: Line) -> str:
    return "".join(map(_span, line)).strip()


def _span(span: Span) -> str:
    if span.style == "code":
        return markdown_code(span.text)
    text = markdown_text(span.text)
    if not text:
        return " " * bool(span.text)
    return " " * span.text[0].isspace() + (f"**{text}**" if span.style else text) + " " * span.text[-1].isspace()
