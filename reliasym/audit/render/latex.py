"""The report as a LaTeX document, for pdflatex."""

from __future__ import annotations

from reliasym.audit.findings import Audit
from reliasym.audit.render.blocks import COLOURS, Block, Field, Formulas, Grid, Heading, Items, Line, Paragraph, Span
from reliasym.audit.render.outline import outline
from reliasym.printing.escape import latex_text, latex_verbatim
from reliasym.printing.lines import display

_TEXT_WIDTH = 470.0
_MARGIN = 58.0
_CHARACTER = 4.4  # points, in a table
_PREAMBLE = rf"""\documentclass[10pt,a4paper,fleqn]{{article}}
\usepackage{{amsmath,amssymb,array,longtable,xcolor}}
\usepackage[textwidth={_TEXT_WIDTH:.0f}pt,vmargin=2.4cm]{{geometry}}
\setlength{{\parindent}}{{0pt}}
\setlength{{\parskip}}{{2pt}}
\setlength{{\mathindent}}{{{_MARGIN:.0f}pt}}
\setlength{{\extrarowheight}}{{1.5pt}}
\setlength{{\LTpre}}{{4pt}}
\setlength{{\LTpost}}{{4pt}}
\newcommand{{\claim}}[1]{{\par\addvspace{{9pt}}\penalty-200{{#1\par}}\nobreak}}
\newcommand{{\fact}}[2]{{{{\leftskip={_MARGIN:.0f}pt\leavevmode\llap{{\itshape #1\quad}}#2\par}}}}
% A display starts on the line of its name.
\newcommand{{\formulas}}[1]{{\fact{{#1}}{{}}\nobreak\vspace{{-2\baselineskip}}\vspace{{-\parskip}}\nobreak}}
\AtBeginDocument{{\raggedright\raggedbottom
  \abovedisplayskip=0pt \abovedisplayshortskip=0pt \belowdisplayskip=3pt \belowdisplayshortskip=3pt}}
"""


def render_latex(audit: Audit) -> str:
    colours = "".join(f"\\definecolor{{{name}}}{{HTML}}{{{code}}}\n" for name, code in COLOURS.items())
    body = "\n\n".join(map(_block, outline(audit)))
    return f"{_PREAMBLE}{colours}\n\\begin{{document}}\n\n{body}\n\n\\end{{document}}\n"


def _block(block: Block) -> str:
    match block:
        case Heading(1, line):
            return rf"{{\Large\bfseries {_line(line)}\par}}\medskip"
        case Heading(level, line):
            return (r"\subsection*" if level == 2 else r"\claim") + f"{{{_line(line)}}}"
        case Paragraph(line):
            return rf"{_line(line)}\par\smallskip"
        case Items(lines, numbered):
            kind = "enumerate" if numbered else "itemize"
            items = (rf"\item {_line(line)}" for line in lines)
            return "\n".join([rf"\begin{{{kind}}}\setlength{{\itemsep}}{{0pt}}", *items, rf"\end{{{kind}}}"])
        case Field(name, line):
            return rf"\fact{{{name}}}{{{_line(line)}}}"
        case Formulas(name, equations):
            first, *steps = (display(one.left, one.right, text_width=_TEXT_WIDTH - _MARGIN) for one in equations)
            return "\n".join([rf"\formulas{{{name}}}", first, *[r"\par\formulas{where}"] * bool(steps), *steps])
        case Grid():
            return _grid(block)


def _grid(grid: Grid) -> str:
    rows = [[Span(heading, "strong") for heading in grid.headings], *grid.rows]
    columns = list(zip(*rows, strict=True))
    wanted = [_CHARACTER * max(1.35 * len(own[0].text), *(len(span.text) for span in own)) + 2 for own in columns]
    room = _TEXT_WIDTH - 9 * len(wanted)
    widest = room
    while sum(min(size, widest) for size in wanted) > room:  # only the widest columns wrap
        widest *= 0.95
    layout = "".join(rf">{{\raggedright\arraybackslash}}p{{{min(size, widest):.0f}pt}}" for size in wanted)
    margin = max(0, min(_MARGIN, room - sum(wanted)))
    head, *body = (" & ".join(map(_cell, row)) + r" \\" for row in rows)
    opening = rf"{{\footnotesize\tabcolsep=4pt \LTleft={margin:.0f}pt \begin{{longtable}}{{{layout}}}"
    return "\n".join([opening, rf"\hline {head} \hline\endhead", *body, r"\hline\end{longtable}}"])


def _cell(span: Span) -> str:
    """Figures stay as wide as those beside them."""
    return (
        rf"\leavevmode\textcolor{{{span.style}}}{{{latex_text(span.text)}}}" if span.style in COLOURS else _span(span)
    )


def _line(line: Line) -> str:
    return "".join(map(_span, line))


def _span(span: Span) -> str:
    if span.style == "code":
        return rf"{{\small {latex_verbatim(span.text)}}}"
    text = latex_text(span.text)
    if span.style:
        text = rf"\textbf{{\textcolor{{{span.style}}}{{{text}}}}}" if span.style in COLOURS else rf"\textbf{{{text}}}"
    return " " * span.text[:1].isspace() + text + " " * span.text[-1:].isspace()
