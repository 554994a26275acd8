"""A table claim as a list of cells, each with the quantity it prints and the values it is printed for."""

from __future__ import annotations

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any, NamedTuple

from reliasym.audit.context import Context
from reliasym.errors import Error, InputError, located
from reliasym.expr.names import Name
from reliasym.language.tree import Statement
from reliasym.language.vocabulary import nearest
from reliasym.measures.problem import Problem
from reliasym.model.settings import split_items
from reliasym.reading.figures import Figure, read_figure
from reliasym.reading.files import beside, read_text
from reliasym.reading.tables import Cell, Table, read_table

_SETTABLE = ("parameter", "size", "rate", "distribution", "hazard")
_TIME = re.compile(r"[Tt]ime(?:,? t| ?\(t\))?")
_BEFORE_SETTINGS = re.compile(r" (?:for|at|with|when|and) |;")
_SETTINGS_IN_BRACKETS = re.compile(r"(.*\S) \(([^()]*=.*)\)")


class Series(NamedTuple):
    """A column of results."""

    heading: str
    quantity: Statement
    settings: dict[str, str]


class Printed(NamedTuple):
    """A cell of results. `values` holds the inputs of its row and the settings of its column."""

    row: int
    series: Series
    values: dict[str, str]
    text: str
    figure: Figure | None

    @property
    def place(self) -> str:
        inputs = {key: value for key, value in self.values.items() if key not in self.series.settings}
        return (
            f"{self.series.heading} at {listed(inputs)}" if inputs else f"{self.series.heading} in row {self.row + 1}"
        )

    def values_but(self, key: str) -> tuple[tuple[str, str], ...]:
        return tuple(sorted(item for item in self.values.items() if item[0] != key))


class Sheet(NamedTuple):
    inputs: list[str]
    rows: list[dict[str, str]]
    series: list[Series]
    cells: list[Printed]
    hides_an_input: bool  # rows with the same inputs are told apart only by a column that is ignored


def listed(values: Mapping[str, str]) -> str:
    return ", ".join(f"{key} = {value}" for key, value in values.items())


def exact(text: str) -> Fraction | None:
    """The number that an input spells, if it is a plain one."""
    top, bar, bottom = text.partition("/")
    above, below = read_figure(top), read_figure(bottom if bar else "1")
    return above.value / below.value if above and below and below.value else None


def written(value: Fraction) -> str:
    """Exactly: as a decimal if it has one, and otherwise as a fraction."""
    places = next((k for k in range(60) if 10**k % value.denominator == 0), None)
    if not places:
        return str(value)
    digits = str(abs(value.numerator) * 10**places // value.denominator).rjust(places + 1, "0")
    return f"{'-' * (value < 0)}{digits[:-places]}.{digits[-places:]}"


def read_sheet(claim: Mapping[str, Any], context: Context) -> Sheet:
    problem, ignored = context.problem, _ignored(claim)
    table = read_table(_text(claim, problem), lambda one: one not in ignored and bool(input_name(one, problem)))
    for heading in ignored:
        if heading not in table.headings:
            near = nearest(heading, table.headings)
            advice = f"did you mean {near}?" if near else "remove it"
            raise InputError(f"`ignore` lists {heading}, which heads no column; {advice}")
    kept = {k: heading for k, heading in enumerate(table.headings) if heading not in ignored}
    inputs = {k: name for k, heading in kept.items() if (name := input_name(heading, problem))}
    series = {k: _series(heading, claim, context) for k, heading in kept.items() if k not in inputs}
    for one in series.values():
        names = [*inputs.values(), *one.settings]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise InputError(f"the table gives {twice} twice; keep one of the two")
    rows = _input_rows(table, inputs)
    cells = [
        Printed(number, one, rows[number] | one.settings, *row[k])
        for number, row in enumerate(table.rows)
        for k, one in series.items()
        if row[k].text
    ]
    if not cells:
        raise InputError("the table has no results to check; add a column headed by a quantity")
    repeats = len({tuple(row.values()) for row in rows}) < len(rows)
    return Sheet(list(inputs.values()), rows, list(series.values()), cells, repeats and bool(ignored))


def input_name(heading: str, problem: Problem) -> str | None:
    """The key by which `Problem.subs` sets what the heading names, or None if it names no input."""
    if (heading == "T" or _TIME.fullmatch(heading)) and not problem.found.vocabulary.named(Name(heading)):
        return "t"
    try:
        if name := problem.variable(heading):
            return name.text()
        statement = problem.parse(heading)
    except Error:
        return None
    tree = statement.tree
    if tree.kind != "name" or statement.ranges or tree.value.stars or tree.value.order:
        return None
    if tree.value.entry.kind not in _SETTABLE:
        return None
    return heading if tree.args else tree.value.entry.name.text()


def _ignored(claim: Mapping[str, Any]) -> list[str]:
    given = claim.get("ignore", [])
    given = [given] if isinstance(given, str) else given
    if not isinstance(given, list | tuple) or not all(isinstance(heading, str) for heading in given):
        raise InputError('`ignore` is a list of headings, such as ["row"]')
    return [heading.strip() for heading in given]


def _text(claim: Mapping[str, Any], problem: Problem) -> str:
    if ("table" in claim) == ("file" in claim):
        raise InputError("give either `table` or `file`")
    if not all(isinstance(claim.get(key, ""), str) for key in ("table", "file", "quantity")):
        raise InputError("`table`, `file` and `quantity` are text; put the value in quotes")
    if "table" in claim:
        return claim["table"]
    if problem.found.source.folder is None:
        raise InputError("a model given as text has no folder to find `file` in; give the table inline, as `table`")
    return read_text(beside(problem.found.source.folder, claim["file"]))


def _series(heading: str, claim: Mapping[str, Any], context: Context) -> Series:
    settings, rest = {}, []
    opened = _SETTINGS_IN_BRACKETS.sub(r"\1, \2", heading)
    for item in split_items(_BEFORE_SETTINGS.sub(",", opened)):
        key, equals, value = map(str.strip, item.partition("="))
        if equals and (name := input_name(key, context.problem)):
            settings[name] = _input_text(Cell("inf" if value == "∞" else value, read_figure(value)))
        else:
            rest.append(item)
    with located(f"the heading {heading}"):
        if not rest and "quantity" not in claim:
            raise InputError('this is a setting, so the claim must say what is printed, as in quantity = "mttf"')
        if len(rest) > 1:
            raise InputError("a heading is one quantity, with any settings after it; otherwise list it in `ignore`")
        try:
            text = (rest[0] if settings else heading) if rest else claim["quantity"]
            quantity = context.parse(_as_builtin(text, context.problem))
            if quantity.tree.kind in ("equation", "list"):
                _refuse_setting(quantity, context.problem)
        except InputError as error:
            error.message += " (a column that is not to be checked goes in `ignore`)" * bool(rest)
            raise
    return Series(heading, quantity, settings)


def _as_builtin(heading: str, problem: Problem) -> str:
    """A heading such as Reliability or MTTF is the built-in, unless the model gives it a meaning of its own."""
    word = heading.strip()
    entry = problem.found.vocabulary.named(Name(word.lower()))
    is_builtin = entry is not None and entry.kind == "builtin" and not problem.found.vocabulary.named(Name(word))
    return word.lower() if is_builtin else heading


def _refuse_setting(heading: Statement, problem: Problem) -> None:
    for entry in heading.tree.entries():
        if entry.kind == "unknown":
            raise problem.found.vocabulary.unknown(entry.name)
    raise InputError("only t, s, an index, a parameter or a distribution can be set in a heading", heading.text)


def _input_rows(table: Table, inputs: dict[int, str]) -> list[dict[str, str]]:
    rows: list[dict[str, str]] = []
    for row in table.rows:
        given = {name: _input_text(row[k]) for k, name in inputs.items() if row[k].text}
        if not rows and (blank := [name for name in inputs.values() if name not in given]):
            raise InputError(f"the first row has no value for {blank[0]}; give it one")
        rows.append(rows[-1] | given if rows else given)
    return rows


def _input_text(cell: Cell) -> str:
    return written(cell.figure.value) if cell.figure else cell.text
