"""The report as a fragment of HTML, for a notebook."""

from __future__ import annotations

from html import escape

from reliasym.audit.findings import Audit
from reliasym.audit.render.blocks import COLOURS, Block, Field, Formulas, Grid, Heading, Items, Line, Paragraph, Span
from reliasym.audit.render.outline import outline
from reliasym.audit.render.web import web_math
from reliasym.printing.escape import terminal_text


def render_html(audit: Audit) -> str:
    return "\n".join(['<div class="reliasym-audit">', *map(_block, outline(audit)), "</div>"]) + "\n"


def _block(block: Block) -> str:
    match block:
        case Heading(level, line):
            return _element(f"h{level + 1}", _line(line))
        case Paragraph(line):
            return _element("p", _line(line))
        case Items(lines, numbered):
            return _element("ol" if numbered else "ul", "\n".join(_element("li", _line(line)) for line in lines))
        case Field(name, line):
            return _fact(name, _line(line))
        case Formulas(name, equations):
            first, *steps = (rf"\[{escape(web_math(equation), quote=False)}\]" for equation in equations)
            return _fact(name, "\n".join([first, *["where"] * bool(steps), *steps]))
        case Grid(headings, rows):
            head = "".join(_element("th", _text(heading)) for heading in headings)
            body = ("".join(_element("td", _span(cell)) for cell in row) for row in rows)
            return _element("table", "\n".join(_element("tr", row) for row in (head, *body)))


def _element(tag: str, content: str) -> str:
    return f"<{tag}>{content}</{tag}>"


def _fact(name: str, content: str) -> str:
    return f'<div style="margin: 0.2em 0 0.2em 1.5em"><em>{name.capitalize()}:</em> {content}</div>'


def _line(line: Line) -> str:
    return "".join(map(_span, line))


def _span(span: Span) -> str:
    if span.style in COLOURS:
        return f'<strong style="color: #{COLOURS[span.style]}">{_text(span.text)}</strong>'
    return _element(span.style, _text(span.text)) if span.style else _text(span.text)


def _text(text: str) -> str:
    """MathJax looks for its delimiters within one element, so each character that starts one gets its own."""
    return escape(terminal_text(text)).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")
