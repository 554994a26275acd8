"""The headings of a recomputed table in the model's own symbols, for the document and for figures."""

from __future__ import annotations

import re
from collections.abc import Sequence

from reliasym.errors import Error
from reliasym.expr.names import Name
from reliasym.language.tree import Entry
from reliasym.language.write import as_latex
from reliasym.laplace.calculus import AGES
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Tabulation
from reliasym.model.settings import split_items


def typeset(problem: Problem | None, text: str, transform_mark: str = "bar") -> str | None:
    """Users' text as LaTeX mathematics, if it is a formula in the model's names."""
    try:
        statement = problem.parse(text) if problem and text.strip() else None
    except Error:
        return _as_name(text)
    if statement is None or not all(map(_is_a_symbol, statement.tree.entries())):
        return _as_name(text)
    latex = as_latex(statement, transform_mark=transform_mark)
    return re.sub(r"(?<=\\mathrm\{)(?:mttf|mut|mdt)(?=\})", lambda word: word[0].upper(), latex)


def _as_name(text: str) -> str | None:
    """A name of the paper's own, such as the root s_1."""
    match = re.fullmatch(r"([A-Za-z])_\{?([0-9]{1,2})\}?", text.strip())
    return Name(match[1], (match[2],)).latex() if match else None


def _is_a_symbol(entry: Entry) -> bool:
    """A name that the model lacks counts if it looks like one, as s_1 does, and not if it may be a word."""
    return entry.kind != "unknown" or entry.name in AGES or (len(entry.name.base) == 1 and bool(entry.name.sub))


def inputs_of(tabulation: Tabulation, places: Sequence[str]) -> tuple[list[str], list[list[str]]]:
    """The names along the rows, and their values at each place, which may list several: "a = 1, b = 2"."""
    rows = [[item.partition(" = ") for item in split_items(place)] for place in places]
    names = [[name for name, sign, _ in row if sign] for row in rows]
    if (
        tabulation.variable
        or not rows
        or any(own != names[0] or len(own) != len(row) for own, row in zip(names, rows, strict=True))
    ):
        return [tabulation.variable], [[place] for place in places]
    return names[0], [[value for _, _, value in row] for row in rows]


def shared_quantity(tabulation: Tabulation) -> str | None:
    """The quantity, if every column holds the same one."""
    quantities = {column.quantity for column in tabulation.columns}
    return quantities.pop() if len(quantities) == 1 else None


def column_heading(problem: Problem | None, tabulation: Tabulation, column: Column) -> str | None:
    """What tells a column from the others, as LaTeX mathematics; None where only its own heading can say."""
    parts = [f"{name} = {value}" for name, value in column.values.items()]
    if not (parts and shared_quantity(tabulation)):
        parts.insert(0, column.quantity)
    twins = [other for other in tabulation.columns if other[1:3] == column[1:3]]
    shown = [typeset(problem, part) for part in parts]
    return None if None in shown or len(twins) > 1 else r",\ ".join(filter(None, shown))
