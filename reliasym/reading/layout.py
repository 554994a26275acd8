"""Find a table's header among its rows, and put each cell under its heading."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from reliasym.errors import InputError
from reliasym.reading.cells import is_value
from reliasym.reading.rows import RUNS, SPACES, Row

_FOOTNOTE = re.compile(r"\s*(?:#|[*\"]*[^\W\d_]{3,}[:.]? +(?:[^\W\d_]{2}|[0-9.]+[.:] ))")
_MARK_EMPTY = "write a dash in each empty cell"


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
        if values > 1 and values >= sum(map(bool, row.cells)) - 1:
            raise complaint(row, "numbers stand above the header; put the row that names `t` or a parameter first")
    while body and _is_footnote(body[-1], header):
        body.pop()
    body = [row for row in body if row.cells != header.cells]
    if not body:
        raise complaint(header, "nothing follows the header; add a row of values")
    grid = [[Entry(text, row) for text in _fit(row, header, delimiter)] for row in (header, *body)]
    columns = [list(column) for column in zip(*grid, strict=True) if any(entry.text for entry in column)]
    if across:
        columns = [list(column) for column in zip(*columns, strict=True)]
    _check_headings(columns)
    titles = (row.cells[0] if len(row.cells) == 1 else _as_title(row, delimiter) for row in above)
    return Layout(" ".join(filter(None, titles)), columns)


def _as_title(row: Row, delimiter: str) -> str:
    return (", " if delimiter == "," else " ").join(filter(None, row.cells))


def _find_header(rows: list[Row], delimiter: str, is_input: Callable[[str], bool]) -> tuple[int, bool]:
    """The index of the header, and whether it holds an input's values across."""
    without_input = None
    for index, (row, below) in enumerate(zip(rows, rows[1:], strict=False)):
        first, *others = filter(None, row.cells)
        if others and not is_value(first) and all(map(is_value, others)) and is_input(first):
            return index, True
        if any(map(is_value, row.cells)):
            continue
        if any(
            cell and is_value(under) and is_input(cell) for cell, under in zip(row.cells, below.cells, strict=False)
        ):
            return index, False
        filled = list(filter(None, below.cells))
        is_title = delimiter == SPACES and len(below.cells) != len(row.cells) and not is_value(filled[0])
        if without_input is None and not is_title and any(map(is_value, filled)):
            without_input = index
        if without_input is not None and is_value(filled[0]):
            break
    if without_input is None:
        raise InputError(
            "the table has no header with numbers under it; head each column with `t`, a parameter or a quantity, "
            "and separate the cells with commas or tabs",
            rows[0].text if rows else None,
        )
    return without_input, False


def _merge_levels(upper: Row, header: Row) -> tuple[Row, Row]:
    """Fill the header's first, empty cells from the row above, whose other cell then spans the rest as a title."""
    count = next(index for index, cell in enumerate(header.cells) if cell)
    if not any(upper.cells[:count]) or not any(upper.cells[count:]):
        return upper, header
    if sum(map(bool, upper.cells[count:])) > 1:
        raise complaint(upper, "headings stand over other headings; give each column one whole heading")
    return upper._replace(cells=upper.cells[count:]), header._replace(cells=upper.cells[:count] + header.cells[count:])


def _is_footnote(row: Row, header: Row) -> bool:
    lone = len(header.cells) > 1 and (not any(row.cells[1:]) or not any(map(is_value, row.cells)))
    return lone and bool(_FOOTNOTE.match(row.text))


def _fit(row: Row, header: Row, delimiter: str) -> tuple[str, ...]:
    """The row's cells, one for each heading."""
    width = max(index for index, cell in enumerate(header.cells) if cell) + 1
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
        return aligned
    # Markdown and LaTeX define a short row; editors trim the last tabs of a row that shows its other gaps.
    if delimiter in ("|", "&") or (delimiter == "\t" and "" in row.cells):
        return row.cells + ("",) * (width - len(row.cells))
    raise complaint(row, f"{len(row.cells)} cells could stand under any of {width} headings; {_MARK_EMPTY}")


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
