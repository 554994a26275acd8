"""A printed table as headings and rows of figures."""

from __future__ import annotations

import re
from collections.abc import Callable
from fractions import Fraction
from functools import cache
from itertools import islice
from typing import NamedTuple

from reliasym import limits
from reliasym.errors import InputError, LimitError
from reliasym.reading.figures import MINUS_SIGNS, Figure, could_be_thousands, read_figure
from reliasym.reading.files import tidy
from reliasym.reading.layout import Entry, complaint, lay_out
from reliasym.reading.rows import RUNS, SPACES, Row, readings

_SEPARATOR = re.compile(r" *+[,;\t|&\n] *+| ++")
_NUMERALS = re.compile(rf"[-+{MINUS_SIGNS}]?[0-9.,]+(?: [-+{MINUS_SIGNS}]?[0-9.,]+)*")
_FALLEN_POWER = re.compile(rf"[-+{MINUS_SIGNS}]?[0-9.,]+ ?(?:[×x·]|\\times) ?10 ?[-{MINUS_SIGNS}]? ?[0-9]{{1,2}}")
_TWO_NUMBERS = re.compile(r"(?<![\w^.{\\])[0-9.]*+(?<=[0-9]) [0-9.]")
_ACCOUNTANTS_MINUS = re.compile(r"\([0-9.,]+\)|[0-9.,]+-")
_NOT_AVAILABLE = ("n/a", "N/A", "NA", "n.a.")


class Cell(NamedTuple):
    """`text` is "" if empty, "inf" for infinity, and otherwise as typed less markup: a figure or a formula."""

    text: str
    figure: Figure | None


class Table(NamedTuple):
    """Rows with one cell for each heading. Inputs run down, however they were typed."""

    headings: tuple[str, ...]
    rows: tuple[tuple[Cell, ...], ...]
    title: str = ""


def read_table(text: str, is_input: Callable[[str], bool]) -> Table:
    """Read a table as it was pasted or saved. `is_input` says whether a heading is `t` or a parameter."""
    if len(text) > limits.FILE_BYTES or any(islice(_SEPARATOR.finditer(text), limits.SWEEP_POINTS, None)):
        raise LimitError(f"the table is beyond the limit of {limits.SWEEP_POINTS:,} cells; split it")
    if re.search("[\b\f]", text):
        raise InputError("the table holds a control character; remove it (in Python, write LaTeX in a raw string)")
    is_input = cache(is_input)
    errors = []
    for delimiter, rows in readings(tidy(text)):
        try:
            return _table(rows, delimiter, is_input)
        except InputError as error:
            errors.append((delimiter != RUNS or all(len(row.cells) > 1 for row in rows[-2:]), error))
    # Runs of spaces that split nothing say nothing about what is wrong.
    raise next((error for telling, error in errors if telling), errors[-1][1])


def _table(rows: list[Row], delimiter: str, is_input: Callable[[str], bool]) -> Table:
    title, columns = lay_out(rows, delimiter, is_input)
    headings = tuple(column[0].text for column in columns)
    marks = {mark for column in columns for entry in column[1:] if (mark := _decimal_mark(entry.text))}
    cells = [[_cell(entry, marks, delimiter in (RUNS, SPACES)) for entry in column[1:]] for column in columns]
    outputs = [index for index, heading in enumerate(headings) if not is_input(heading)]
    printed = [cell.figure for index in outputs for cell in cells[index] if cell.figure and not cell.figure.whole]
    for index in outputs:
        column = [Cell("", None) if cell.text in _NOT_AVAILABLE else cell for cell in cells[index]]
        cells[index] = _hold_bare_figures(column, printed)
    return Table(headings, tuple(zip(*cells, strict=True)), title)


def _decimal_mark(text: str) -> str | None:
    """The decimal mark that a cell shows beyond doubt."""
    if ("," not in text and "." not in text) or could_be_thousands(text):
        return None
    return "." if read_figure(text) else "," if read_figure(text, decimal_comma=True) else None


def _cell(entry: Entry, marks: set[str], spaced: bool) -> Cell:
    text = entry.text
    if spaced and _TWO_NUMBERS.search(text):
        raise _unclear(entry, "could be one cell or two; separate the cells with commas or tabs")
    if could_be_thousands(text):
        comma = bool(re.search("[0-9]{?,", text))
        if marks != {","} if comma else "," in marks:
            raise _unclear(
                entry, "could hold thousands or decimals; write all decimals with a point, and no other mark"
            )
        return Cell(text, read_figure(text, comma))
    figure = read_figure(text) or read_figure(text, decimal_comma=True)
    if figure is None and _FALLEN_POWER.fullmatch(text):
        raise _unclear(entry, "may have lost its exponent's place; write a power of ten as `10^{-3}`")
    if figure is None and _NUMERALS.fullmatch(text):
        raise _unclear(entry, "is not one number; correct it, and separate all cells in the same way")
    if _ACCOUNTANTS_MINUS.fullmatch(text):
        raise _unclear(entry, "could be positive or negative; write it with its sign in front and no brackets")
    return Cell(text, figure)


def _unclear(entry: Entry, message: str) -> InputError:
    return complaint(entry.row, f"`{entry.text[:40]}` {message}", entry.text)


def _hold_bare_figures(column: list[Cell], in_table: list[Figure]) -> list[Cell]:
    """Give a bare 0 or 1 the precision of its column, or of the table if the column holds nothing else."""
    others = [cell.figure for cell in column if cell.figure and not _is_bare(cell.figure)]
    peers = [figure for figure in others if not figure.whole] if others else in_table
    if not peers or not any(cell.figure and _is_bare(cell.figure) for cell in column):
        return column
    finest = min(figure.unit for figure in peers)
    near_one = finest
    if any(figure.unit != finest for figure in peers):
        # A column of fixed significant digits prints small values more finely than it could print 1.
        digits = max(len(str(abs(figure.value / figure.unit))) for figure in peers)
        near_one = max(finest, Fraction(1, 10**digits))
    return [
        Cell(text, figure._replace(unit=min(figure.unit, near_one if figure.value else finest)))
        if figure and _is_bare(figure)
        else Cell(text, figure)
        for text, figure in column
    ]


def _is_bare(figure: Figure) -> bool:
    return figure.whole and figure.value in (0, 1)
