"""Recomputed tables, with the printed values beside the derived ones, and their figures."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from decimal import ROUND_HALF_EVEN, Context, Decimal
from typing import NamedTuple

from reliasym.emit.document.front import figure_command, with_symbols
from reliasym.emit.document.numbers import number_latex
from reliasym.emit.document.page import THEN, Page, case_name, listing
from reliasym.emit.headings import column_heading, inputs_of, shared_quantity, typeset
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.printing.escape import latex_text
from reliasym.printing.lines import TEXT_WIDTH, in_text, width

_WIDEST_CELL = 125.0
_BESIDE_A_FIGURE = 200.0  # the width of the widest table that stands beside its figure
_PADDING = 10.0
_SMALL = 0.93  # the width of the tables' type, over that of the text's
_LETTER = 6.2  # the width of a character of text, erring wide
_LINES_PER_TABLE = 36
_MOST_ROWS = 360
_MOST_COLUMNS = 60
_LEAST_DIGITS = 6


class _Cell(NamedTuple):
    latex: str
    width: float
    lines: int = 1


class _Table(NamedTuple):
    latex: str
    width: float


def _cell(latex: str | None, otherwise: str = "") -> _Cell:
    """Mathematics, or else users' text; in a paragraph of its own if it is long."""
    text = otherwise[:120]
    letters = sum(1.8 if c in "mw@%&#" or c.isupper() else 1 if c.isascii() else 9 for c in text)
    wide = _SMALL * (width(latex) if latex else _LETTER * letters)
    if wide <= _WIDEST_CELL:
        return _Cell(f"${latex}$" if latex else latex_text(text), wide)
    content = in_text(latex, _WIDEST_CELL - 10) if latex else latex_text(text)
    box = rf"\parbox[t]{{{_WIDEST_CELL:.0f}pt}}{{\raggedleft\hspace{{0pt}}{content}\strut}}"
    return _Cell(box, _WIDEST_CELL, 1 + int(1.5 * wide / _WIDEST_CELL))


def _figure(text: str | None) -> _Cell:
    return _Cell("--", _LETTER) if text is None else _cell(number_latex(text[:300]), text)


def _printed(point: Point) -> _Cell:
    cell = _Cell("", 0.0) if point.printed is None else _figure(point.printed)
    return cell._replace(latex=cell.latex + r"\rlap{$^{\dagger}$}" * (point.agrees is False))


def _digits(text: str | None) -> int:
    """The significant digits of a decimal with a point, and 0 for anything else."""
    is_decimal = text and text.count(".") == 1 and number_latex(text) and "/" not in text
    return len(text.lower().partition("e")[0].replace(".", "").lstrip("+-0")) if text and is_decimal else 0


def _derived(point: Point) -> str | None:
    """The derived value with no more digits than it takes to compare the printed one, and never more than it has."""
    digits = _digits(point.derived)
    if not (point.derived and digits):
        return point.derived
    if point.printed is not None:
        digits = min(digits, max(_digits(point.printed), _LEAST_DIGITS))
    value = Context(prec=digits, rounding=ROUND_HALF_EVEN).plus(Decimal(point.derived))
    places = digits - 1 - value.adjusted()
    return f"{value:.{places}f}" if 0 <= places <= 12 else f"{value:.{digits - 1}e}"


def write_tables(page: Page, problem: Problem, tabulations: Sequence[Tabulation], figures: Mapping[str, str]) -> None:
    if not tabulations:
        return
    page.section("Tables and figures")
    if any(point.agrees is False for table in tabulations for column in table.columns for point in column.points):
        page.say(r"A printed value that differs from the derived one is marked $\dagger$.")
    for tabulation in tabulations:
        page.put(f"\n\\subsection*{{{latex_text(tabulation.label[:200])}}}")
        page.say(*_description(page, problem, tabulation), THEN)
        tables, figure = list(_tables(problem, tabulation)), figure_command(figures.get(tabulation.label))
        if figure and len(tables) == 1 and tables[0].width <= _BESIDE_A_FIGURE:
            room = min(300.0, TEXT_WIDTH - tables[0].width)
            page.say(rf"{{\small{tables[0].latex}}}\hfill\begin{{minipage}}{{{room:.0f}pt}}{figure}\end{{minipage}}")
        else:
            for table in tables:
                page.say(rf"{{\centering\small{table.latex}\par}}")
            page.say(figure)


def _description(page: Page, problem: Problem, table: Tabulation) -> Iterator[str]:
    def shown(text: str) -> str:
        latex = typeset(problem, text, page.mark)
        return in_text(latex) if latex else latex_text(text[:200])

    quantity = shared_quantity(table)
    sentence = f"Values of {shown(quantity)}" if quantity else "Values"
    sentence += f" in the case{'s' * (len(table.cases) > 1)} {case_name(table.cases)}" if table.cases else ""
    sentence += f", with {listing([shown(f'{n} = {v}') for n, v in table.values.items()])}" if table.values else ""
    yield "" if sentence == "Values" else sentence + "."
    if remark := table.remark.strip().rstrip("."):
        yield with_symbols(page, problem, remark[:2000]) + "."
    if any(len(column.points) > _MOST_ROWS for column in table.columns) or len(table.columns) > _MOST_COLUMNS:
        yield f"No more than the first {_MOST_ROWS} rows and {_MOST_COLUMNS} columns are shown."


class _Block:
    """One column of a tabulation: the derived values, after the printed ones if it has any."""

    def __init__(self, problem: Problem, table: Tabulation, column: Column) -> None:
        points = column.points[:_MOST_ROWS]
        self.heading = _cell(column_heading(problem, table, column), column.heading)
        self.compared = any(point.printed is not None for point in points)
        self.rows = [[_printed(point)] * self.compared + [_figure(_derived(point))] for point in points]
        least = 38.0 * self.compared
        widths = (max(least, *(cell.width for cell in cells)) + _PADDING for cells in zip(*self.rows, strict=True))
        self.width = max(sum(widths), self.heading.width + _PADDING)

    def cells(self, row: int) -> list[_Cell]:
        return self.rows[row] if row < len(self.rows) else [_Cell("", 0.0)] * (1 + self.compared)


def _tables(problem: Problem, table: Tabulation) -> Iterator[_Table]:
    """As many tables as it takes to keep each on a page."""
    columns = [column for column in table.columns[:_MOST_COLUMNS] if column.points]
    points = max((column.points for column in columns), key=len, default=[])[:_MOST_ROWS]
    places = [point.x for point in points]
    for names, values in (inputs_of(table, places), ([table.variable], [[place] for place in places])):
        corner = [_cell(typeset(problem, name), name) for name in names]
        inputs = [[_cell(number_latex(x[:300]) or typeset(problem, x), x) for x in row] for row in values]
        margin = sum(max(cell.width for cell in cells) + _PADDING for cells in zip(corner, *inputs, strict=True))
        if margin <= TEXT_WIDTH - 2 * (_WIDEST_CELL + _PADDING) + _PADDING:
            break
    groups: list[list[_Block]] = []
    for block in (_Block(problem, table, column) for column in columns):
        if not groups or margin + sum(other.width for other in groups[-1]) + block.width > TEXT_WIDTH + _PADDING:
            groups.append([])
        groups[-1].append(block)
    for group in groups:
        rows = [[*first, *(cell for block in group for cell in block.cells(k))] for k, first in enumerate(inputs)]
        most = max(1, _LINES_PER_TABLE // max(cell.lines for row in rows for cell in row))
        count = -(-len(rows) // -(-len(rows) // most))  # the parts are of about one length
        for start in range(0, len(rows), count):
            latex = _tabular(corner, group, rows[start : start + count])
            yield _Table(latex, margin + sum(block.width for block in group))


def _tabular(corner: list[_Cell], blocks: list[_Block], rows: list[list[_Cell]]) -> str:
    headings, rules, kinds = [cell.latex for cell in corner], [], [""] * len(corner)
    for block in blocks:
        headings.append(rf"\multicolumn{{2}}{{c}}{{{block.heading.latex}}}" if block.compared else block.heading.latex)
        rules += [rf"\cmidrule(lr){{{len(kinds) + 1}-{len(kinds) + 2}}}"] * block.compared
        kinds += ["printed", "derived"] if block.compared else [""]
    lines = [rf"\begin{{tabular}}{{{'r' * len(kinds)}}}", r"\toprule", " & ".join(headings) + r" \\"]
    lines += ["".join(rules), " & ".join(kinds) + r" \\"] if rules else []
    lines += [r"\midrule", *(" & ".join(cell.latex for cell in row) + r" \\" for row in rows), r"\bottomrule"]
    return "\n".join([*lines, r"\end{tabular}"])
