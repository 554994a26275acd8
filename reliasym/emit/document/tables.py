"""Recomputed tables, with the printed values beside the derived ones, and their figures."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from reliasym.emit.document.front import write_figure
from reliasym.emit.document.numbers import number_latex
from reliasym.emit.document.page import Page, case_name, listing
from reliasym.emit.headings import column_heading, shared_quantity, typeset
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.printing.escape import latex_text
from reliasym.printing.lines import TEXT_WIDTH, in_text, width

_WIDEST_CELL = 130.0
_PADDING = 12.0
_LETTER = 6.2  # the width of a character of text, erring wide
_MOST_ROWS = 400
_MOST_COLUMNS = 60

Cell = tuple[str, float]  # LaTeX, and its width


def _cell(latex: str | None, otherwise: str = "") -> Cell:
    """Mathematics, or else users' text; in a paragraph of its own if it is long."""
    wide = (
        width(latex)
        if latex
        else sum(_LETTER * (1.8 if c in "MWm@%" or c.isupper() else 1 if c.isascii() else 9) for c in otherwise)
    )
    if wide <= _WIDEST_CELL:
        return f"${latex}$" if latex else latex_text(otherwise), wide
    content = in_text(latex, _WIDEST_CELL - 10) if latex else latex_text(otherwise[:200])
    return rf"\parbox[t]{{{_WIDEST_CELL:.0f}pt}}{{\raggedleft\hspace{{0pt}}{content}\strut}}", _WIDEST_CELL


def _figure(text: str | None) -> Cell:
    return ("--", _LETTER) if text is None else _cell(number_latex(text), text)


def _printed(point: Point) -> Cell:
    latex, wide = ("", 0.0) if point.printed is None else _figure(point.printed)
    return latex + r"\rlap{$^{\dagger}$}" * (point.agrees is False), wide


def write_tables(page: Page, problem: Problem, tabulations: Sequence[Tabulation], figures: Mapping[str, str]) -> None:
    if not tabulations:
        return
    page.section("Tables and figures")
    if any(point.agrees is False for table in tabulations for column in table.columns for point in column.points):
        page.say(r"A printed value that differs from the derived one is marked $\dagger$.")
    for table in tabulations:
        label = latex_text(table.label[:200])
        page.put(f"\n\\subsection*{{{label}}}")
        page.say(*_description(problem, table, case_name(table.cases)))
        for latex in _longtables(problem, table):
            page.put(latex)
        write_figure(page, figures.get(table.label), label)


def _description(problem: Problem, table: Tabulation, cases: str) -> Iterator[str]:
    def shown(text: str) -> str:
        latex = typeset(problem, text)
        return in_text(latex) if latex else latex_text(text[:200])

    quantity = shared_quantity(table)
    sentence = f"Values of {shown(quantity)}" if quantity else "Values"
    sentence += f" in the case{'s' * (len(table.cases) > 1)} {cases}" if cases else ""
    sentence += f", with {listing([shown(f'{n} = {v}') for n, v in table.values.items()])}" if table.values else ""
    yield sentence + "."
    if remark := table.remark.strip():
        yield latex_text(remark[0].upper() + remark[1:2000]).rstrip(".") + "."
    if any(len(column.points) > _MOST_ROWS for column in table.columns) or len(table.columns) > _MOST_COLUMNS:
        yield f"No more than the first {_MOST_ROWS} rows and {_MOST_COLUMNS} columns are shown."
    yield r"\nopagebreak"


class _Block:
    """One column of a tabulation: the derived values, after the printed ones if it has any."""

    def __init__(self, problem: Problem, table: Tabulation, column: Column) -> None:
        self.heading, heading_width = _cell(column_heading(problem, table, column), column.heading)
        self.compared = any(point.printed is not None for point in column.points)
        self.rows = [[_printed(p)] * self.compared + [_figure(p.derived)] for p in column.points[:_MOST_ROWS]]
        widths = (max(40.0, *(wide for _, wide in cells)) + _PADDING for cells in zip(*self.rows, strict=True))
        self.width = max(sum(widths), heading_width + _PADDING)

    def cells(self, row: int) -> list[str]:
        return [latex for latex, _ in self.rows[row]] if row < len(self.rows) else [""] * (1 + self.compared)


def _longtables(problem: Problem, table: Tabulation) -> Iterator[str]:
    """As many tables as it takes to keep the columns on the page."""
    if not table.columns:
        return
    points = max((column.points for column in table.columns), key=len)[:_MOST_ROWS]
    inputs = [_cell(typeset(problem, table.variable), table.variable)]
    inputs += [_cell(number_latex(point.x) or typeset(problem, point.x), point.x) for point in points]
    room = TEXT_WIDTH - max(wide for _, wide in inputs) - _PADDING
    groups: list[list[_Block]] = [[]]
    for block in (_Block(problem, table, column) for column in table.columns[:_MOST_COLUMNS]):
        if groups[-1] and sum(other.width for other in groups[-1]) + block.width > room:
            groups.append([])
        groups[-1].append(block)
    for group in groups:
        yield _longtable([latex for latex, _ in inputs], group)


def _longtable(inputs: list[str], blocks: list[_Block]) -> str:
    headings, rules, kinds = [inputs[0]], [], [""]
    for block in blocks:
        headings.append(rf"\multicolumn{{2}}{{c}}{{{block.heading}}}" if block.compared else block.heading)
        rules += [rf"\cmidrule(lr){{{len(kinds) + 1}-{len(kinds) + 2}}}"] * block.compared
        kinds += ["printed", "derived"] if block.compared else [""]
    lines = [rf"\begin{{longtable}}{{{'r' * len(kinds)}}}", r"\toprule", " & ".join(headings) + r" \\*"]
    lines += ["".join(rules), " & ".join(kinds) + r" \\*"] if rules else []
    lines += [r"\midrule", r"\endhead", r"\bottomrule", r"\endlastfoot"]
    for row, first in enumerate(inputs[1:]):
        cells = [first, *(cell for block in blocks for cell in block.cells(row))]
        lines.append(" & ".join(cells) + r" \\" + "*" * (len(inputs) <= 26 and row < len(inputs) - 2))
    return "\n".join(["{\\small", *lines, r"\end{longtable}}"])
