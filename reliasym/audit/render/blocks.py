"""The neutral form of a report. Text in it is not escaped: each printer does that for its own format."""

from __future__ import annotations

from typing import NamedTuple

MARKS = ("«", "»")
COLOURS = {
    "verified": "1A7F37",
    "refuted": "CF222E",
    "inherited": "B35900",
    "definition": "0969DA",
    "undecided": "8250DF",
    "alert": "BF3989",
}


class Span(NamedTuple):
    text: str
    style: str = ""  # "strong", "code", "alert", or a verdict


Line = tuple[Span, ...]


class Heading(NamedTuple):
    level: int  # 1 for the title, 2 for a section, 3 for a claim
    line: Line


class Paragraph(NamedTuple):
    line: Line


class Items(NamedTuple):
    lines: list[Line]
    numbered: bool = False


class Field(NamedTuple):
    """One fact about a claim."""

    name: str
    line: Line


class Equation(NamedTuple):
    text: str  # with edits between the `MARKS`
    left: str  # LaTeX; empty if `right` is the whole formula
    right: str


class Formulas(NamedTuple):
    name: str
    equations: list[Equation]


class Grid(NamedTuple):
    headings: list[str]
    rows: list[list[Span]]


Block = Heading | Paragraph | Items | Field | Formulas | Grid


def line(*parts: str | Span) -> Line:
    return tuple(Span(part) if isinstance(part, str) else part for part in parts if part)
