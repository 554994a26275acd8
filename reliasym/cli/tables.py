"""Rows of decimals and text as a table for the terminal, CSV, JSON or LaTeX. None is a missing value."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Sequence

from reliasym.printing.escape import csv_text, latex_text, terminal_text

Rows = Sequence[Sequence[str | None]]

_DECIMAL = re.compile(r"(?P<mantissa>(?P<whole>-?\d+)(?:\.\d+)?)(?:e(?P<exponent>[-+]?\d+))?")


def formatted(form: str, headings: Sequence[str], rows: Rows, typeset: Sequence[str | None] = ()) -> str:
    """`typeset` has the LaTeX of each heading that is a formula."""
    if form == "json":
        objects = (json.dumps(dict(zip(headings, row, strict=True))) for row in rows)
        return "[\n  " + ",\n  ".join(objects) + "\n]"
    if form == "csv":
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([csv_text(c or "") for c in row] for row in (headings, *rows))
        return text.getvalue()
    if form == "latex":
        return _latex([f"${math}$" if math else latex_text(h) for h, math in zip(headings, typeset, strict=True)], rows)
    columns = [_aligned(heading, cells) for heading, *cells in zip(headings, *rows, strict=True)]
    return "\n".join("  ".join(line).rstrip() for line in zip(*columns, strict=True))


def _aligned(heading: str | None, cells: Sequence[str | None]) -> list[str]:
    """A column, with its decimal points one above the other."""
    texts = [terminal_text(cell or "-") for cell in cells]
    wholes = [len(match["whole"]) if (match := _DECIMAL.fullmatch(text)) else None for text in texts]
    widest = max(filter(None, wholes), default=0)
    column = [terminal_text(heading or "")]
    column += [" " * (widest - (whole or widest)) + text for text, whole in zip(texts, wholes, strict=True)]
    width = max(map(len, column))
    return [text.ljust(width) for text in column]


def _latex(headings: Sequence[str], rows: Rows) -> str:
    lines = [" & ".join(row) + r" \\" for row in (headings, *(list(map(_latex_cell, row)) for row in rows))]
    opening = rf"\begin{{tabular}}{{{'l' * len(headings)}}}"
    return "\n".join([opening, r"\hline", lines[0], r"\hline", *lines[1:], r"\hline", r"\end{tabular}"])


def _latex_cell(cell: str | None) -> str:
    if cell is None:
        return "--"
    if match := _DECIMAL.fullmatch(cell):
        return rf"${match['mantissa']} \times 10^{{{int(match['exponent'])}}}$" if match["exponent"] else f"${cell}$"
    return {"inf": r"$\infty$", "-inf": r"$-\infty$"}.get(cell) or latex_text(cell)
