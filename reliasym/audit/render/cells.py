"""The cells of a printed table beside the derived values."""

from __future__ import annotations

from collections.abc import Iterator

from reliasym.audit.findings import INHERITED, REFUTED, CellFinding, Finding
from reliasym.audit.render.blocks import Block, Field, Grid, Span, line
from reliasym.audit.render.wording import counted

_MOST_ROWS = 60
_WIDEST_GRID = 100  # characters
_WRONG = (REFUTED, INHERITED)


def cell_blocks(finding: Finding) -> Iterator[Block]:
    """Grids narrow enough for a page, each with some of the table's columns."""
    columns: dict[str, dict[int, CellFinding]] = {}
    for cell in finding.cells:
        columns.setdefault(cell.column, {})[cell.row] = cell
    rows = sorted({cell.row for cell in finding.cells})
    wrong = {cell.row for cell in finding.cells if cell.verdict in _WRONG}
    shown = sorted(sorted(rows, key=lambda row: row not in wrong)[:_MOST_ROWS])
    compared = {heading for heading, cells in columns.items() if _has_derived(list(cells.values()))}
    legend = "each printed column, then the derived values" if compared else "as printed"
    legend += "; * marks a cell that disagrees" * bool(wrong)
    if len(rows) > len(shown):
        legend += f"; the JSON form has {counted(len(rows) - len(shown), 'more row')}"
    yield Field("cells", line(legend))

    variable, inputs = _inputs(finding, columns)
    first = [Span(variable), *(Span(inputs[row]) for row in shown)]
    grid = [first]
    for heading, cells in columns.items():
        pairs = [_pair(cells.get(row)) for row in shown]
        added = [[Span(heading), *(pair[0] for pair in pairs)], [Span("derived"), *(pair[1] for pair in pairs)]]
        if heading not in compared:
            added.pop()
        if grid[1:] and sum(2 + max(len(span.text) for span in column) for column in grid + added) > _WIDEST_GRID:
            yield _grid(grid)
            grid = [first]
        grid += added
    yield _grid(grid)


def _has_derived(cells: list[CellFinding]) -> bool:
    """With parameters unstated, only a cell such as R(0) has a value, which is no news where it agrees."""
    known = [cell for cell in cells if cell.derived is not None]
    return 2 * len(known) >= len(cells) or any(cell.verdict in _WRONG for cell in known)


def _grid(columns: list[list[Span]]) -> Grid:
    headings, *rows = map(list, zip(*columns, strict=True))
    return Grid([span.text for span in headings], rows)


def _pair(cell: CellFinding | None) -> tuple[Span, Span]:
    if cell is None:
        return Span(""), Span("")
    printed = Span(f"{cell.printed} *", cell.verdict) if cell.verdict in _WRONG else Span(cell.printed)
    return printed, Span(cell.derived or "")


def _inputs(finding: Finding, columns: dict[str, dict[int, CellFinding]]) -> tuple[str, dict[int, str]]:
    """What tells the rows apart: the table's own input where the tabulation has it, or else their number."""
    rows = {row for cells in columns.values() for row in cells}
    inputs: dict[int, str] = {}
    for column in finding.tabulation.columns if finding.tabulation else ():
        own = sorted(columns.get(column.heading, ()))
        if len(own) == len(column.points):
            inputs |= {row: point.x for row, point in zip(own, column.points, strict=True)}
    if finding.tabulation and inputs.keys() == rows and all(inputs.values()):
        return finding.tabulation.variable or "at", inputs
    return "row", {row: str(row) for row in rows}
