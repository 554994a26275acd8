"""Find a table's header among its rows, and put each cell under its heading."""

from __future__ import annotations

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from reliasym.errors import InputError
from reliasym.reading.cells import is_value
from reliasym.reading.rows import RUNS, SPACES, Row

_FOOTNOTE = re.compile(r"\s*(?:#|[*\"]*[^\W\d_]{3,}[:.]? +(?:[^\W\d_]{2}|[0-9.]+[.:] ))")
_ROWS_SEARCHED = 60


class Entry(NamedTuple):
    """The bare text of a cell, and the row it was typed in."""

    text: str
    row: Row


class Layout(NamedTuple):
    """Columns, each with its heading first, under a title."""

    title: str
    columns: list[list[Entry]]


def complaint(row: Row, message: str, value: str = "") -> InputError:
    """An error that names and shows the row, with a caret at the value."""
    position = row.text.find(value) if value and row.text.count(value) == 1 else None
    return InputError(f"in line {row.number} of the table, {message}", row.text, position)


def lay_out(rows: list[Row], delimiter: str, is_input: Callable[[str], bool]) -> Layout:
    """The columns of a table whose inputs run down or across."""
    first, across = _find_header(rows, delimiter, is_input)
    above, header, body = rows[:first], rows[first], rows[first + 1 :]
    if above and not across and delimiter not in (RUNS, SPACES):
        above[-1], header = _merge_levels(above[-1], header)
    for row in above:
        values = sum(map(is_value, row.cells))
        enough = 1 if across and delimiter != SPACES and len(row.cells) == len(header.cells) == 2 else 2
        if values >= max(enough, sum(map(bool, row.cells)) - 1):
            raise complaint(row, "numbers stand above the header; put the row that names `t` or a parameter first")
    while body and _is_footnote(body[-1], header):
        body.pop()
    body = [row for row in body if row.cells != header.cells]
    if not body:
        raise complaint(header, "nothing follows the header; add a row of values")
    # Across, a blank input repeats the one before it, and so heads a column even at the end of its row.
    width = min(len(header.cells), max(map(_filled_width, [header, *body] if across else [header])))
    grid = [[Entry(text, row) for text in _fit(row, header, width, delimiter)] for row in (header, *body)]
    columns = [list(column) for column in zip(*grid, strict=True) if any(entry.text for entry in column)]
    if across:
        columns = [list(column) for column in zip(*columns, strict=True)]
    _check_headings(columns)
    between = ", " if delimiter == "," else " "
    return Layout(" ".join(between.join(filter(None, row.cells)) for row in above), columns)


def _find_header(rows: list[Row], delimiter: str, is_input: Callable[[str], bool]) -> tuple[int, bool]:
    """The index of the header, and whether it holds an input's values across."""
    pairs = list(pairwise(rows[:_ROWS_SEARCHED]))
    for index, (row, below) in enumerate(pairs):
        if _runs_across(row, is_input):
            return index, True
        if _heads_inputs(row, below, delimiter, is_input):
            return index, False
    for index, (row, below) in enumerate(pairs):
        is_title = delimiter == SPACES and len(below.cells) != len(row.cells) and not is_value(below.cells[0])
        if not is_title and not any(map(is_value, row.cells)) and any(map(is_value, below.cells)):
            return index, False
    raise InputError(
        "the table has no header with numbers under it; head each column with `t`, a parameter or a quantity, "
        "and separate the cells with commas or tabs",
        rows[0].text if rows else None,
    )


def _runs_across(row: Row, is_input: Callable[[str], bool]) -> bool:
    first, *others = filter(None, row.cells)
    return bool(others) and not is_value(first) and all(map(is_value, others)) and is_input(first)


def _heads_inputs(row: Row, below: Row, delimiter: str, is_input: Callable[[str], bool]) -> bool:
    if any(map(is_value, row.cells)):
        return False
    inputs = [under for cell, under in zip(row.cells, below.cells, strict=False) if cell and is_input(cell)]
    if not inputs or any(is_input(cell) for cell in below.cells if cell and not is_value(cell)):
        return False
    # An input may be a formula, but then only the shape tells the header from a title that names `t`.
    same_shape = delimiter != SPACES and len(row.cells) == len(below.cells) and all(row.cells)
    return same_shape or any(map(is_value, inputs))


def _merge_levels(upper: Row, header: Row) -> tuple[Row, Row]:
    """Fill the header's first, empty cells from the row above, whose other cell then spans the rest as a title."""
    count = next(index for index, cell in enumerate(header.cells) if cell)
    if not any(upper.cells[:count]) or not any(upper.cells[count:]):
        return upper, header
    if sum(map(bool, upper.cells[count:])) > 1:
        raise complaint(upper, "headings stand over other headings; give each column one whole heading")
    return upper._replace(cells=upper.cells[count:]), header._replace(cells=upper.cells[:count] + header.cells[count:])


def _is_footnote(row: Row, header: Row) -> bool:
    out_of_shape = len(row.cells) != len(header.cells) or not any(row.cells[1:])
    return (
        len(header.cells) > 1 and out_of_shape and not any(map(is_value, row.cells)) and bool(_FOOTNOTE.match(row.text))
    )


def _filled_width(row: Row) -> int:
    return max(index for index, cell in enumerate(row.cells) if cell) + 1


def _fit(row: Row, header: Row, width: int, delimiter: str) -> tuple[str, ...]:
    """The row's cells, one for each heading."""
    if extra := next(filter(None, row.cells[width:]), None):
        advice = {
            ",": "if commas mark decimals or thousands, separate the cells with semicolons or tabs",
            SPACES: "separate the cells with commas or tabs",
        }.get(delimiter, "give each column a heading")
        raise complaint(row, f"`{extra[:40]}` has no heading: there are more cells than headings; {advice}", extra)
    if delimiter == "," and row is not header:
        _check_commas(row)
    if len(row.cells) >= width:
        return row.cells[:width]
    if delimiter == RUNS and (aligned := _align(row, header)):
        return aligned[:width]
    # Markdown and LaTeX define a short row; editors trim the last tabs of a row that shows its other gaps.
    if delimiter in ("|", "&") or (delimiter == "\t" and "" in row.cells):
        return row.cells + ("",) * (width - len(row.cells))
    advice = "write a dash in each empty cell"
    raise complaint(row, f"only {len(row.cells)} of {width} cells are given, so their columns are in doubt; {advice}")


def _check_commas(row: Row) -> None:
    """Refuse `1, 0,5` and `1,000`, even where the count of cells happens to fit."""
    if '"' in row.text:
        return
    spaced = re.search(r"[0-9], +[-0-9.]", row.text)
    split = re.search(r"(?<![0-9.])[0-9]++,[0-9]++(?!\.)" if spaced else r"(?<![0-9.])[0-9]++,0[0-9]++", row.text)
    if split:
        advice = "write decimals with a point and no thousands mark, or separate the cells with semicolons"
        raise complaint(row, f"`{split[0][:40]}` could be one number or two; {advice}", split[0])


def _align(row: Row, header: Row) -> tuple[str, ...] | None:
    """The cells of a short row by where they stand, if each stands under one heading of its own."""
    placed: dict[int, str] = {}
    for cell, (start, end) in zip(row.cells, row.spans, strict=True):
        over = [index for index, (left, right) in enumerate(header.spans) if left < end and start < right]
        if len(over) != 1 or over[0] in placed:
            return None
        (left, right), column = header.spans[over[0]], over[0]
        if left != start and right != end and abs(left + right - start - end) > 1:
            return None
        placed[column] = cell
    return tuple(placed.get(index, "") for index in range(len(header.cells)))


def _check_headings(columns: list[list[Entry]]) -> None:
    seen = set()
    for heading, *entries in columns:
        if not heading.text:
            text, row = next(entry for entry in entries if entry.text)
            raise complaint(row, f"`{text[:40]}` has no heading; give it one, or remove it", text)
        if is_value(heading.text):
            advice = "name a quantity, or write a setting such as `n=2`"
            raise complaint(heading.row, f"the heading `{heading.text[:40]}` is a number; {advice}", heading.text)
        name = heading.text.replace(" ", "")
        if name in seen:
            raise complaint(heading.row, f"the heading `{heading.text[:40]}` occurs twice; rename or remove one")
        seen.add(name)
