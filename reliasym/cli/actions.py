"""The commands that take one model, or none. Each returns the exit status."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from math import floor, isfinite, log10
from pathlib import Path
from typing import Any

from reliasym.api.examples import example_path, examples
from reliasym.api.grid import Grid, read_grid
from reliasym.api.model import Model, load
from reliasym.api.publish import publish_file
from reliasym.api.shown import shown
from reliasym.api.sweep import USUAL_DIGITS, complaints, decimal_of, quantity_texts, swept_cells
from reliasym.cli import terminal
from reliasym.cli.tables import formatted
from reliasym.cli.workers import workers
from reliasym.emit.figures.canvas import pictures
from reliasym.errors import Error, InputError
from reliasym.language.write import as_latex
from reliasym.printing.escape import terminal_text
from reliasym.reading.document import read_document
from reliasym.reading.files import read_text

Settings = Sequence[tuple[str, str]]
PICTURES = (".png", ".pdf", ".svg")


def _opened(path: str, cases: Sequence[str], settings: Settings) -> tuple[Model, Grid]:
    """The model in its cases, and the values of --set, not yet put in."""
    model = load(path).case(*cases)._checked()
    return model, read_grid(model._problem, dict(settings))


def specialised(path: str, cases: Sequence[str], settings: Settings) -> Model:
    model, grid = _opened(path, cases, settings)
    if grid.swept:
        raise InputError(f"this command takes one value for {grid.swept[0]}; sweeps are for eval, show, plot, simulate")
    return model.subs(grid.fixed) if settings else model


def _typeset(model: Model, headings: Sequence[str]) -> Iterator[str | None]:
    for heading in headings:
        latex = None
        with suppress(Error):
            latex = as_latex(model._problem.parse(heading))
        yield latex


def show(path: str, quantity: str, form: str, cases: Sequence[str], settings: Settings) -> int:
    model, grid = _opened(path, cases, settings)
    for position, point in enumerate(grid):
        text = shown((model.subs(point) if point else model).solve(quantity), form)
        if grid.swept:
            text = f"{'%' if form == 'latex' else '#'} {terminal_text(grid.place(position))}\n{text}"
        terminal.write(text)
    return 0


def evaluate(
    path: str,
    quantities: Sequence[str],
    digits: int | None,
    form: str,
    cases: Sequence[str],
    settings: Settings,
    jobs: int,
    scheduler: str | None,
) -> int:
    (model, grid), quantities = _opened(path, cases, settings), quantity_texts(quantities)
    with workers(jobs, scheduler) as executor:
        cells = swept_cells(model._problem, quantities, grid, digits, executor)
    shown_digits = max(digits or 0, USUAL_DIGITS)
    inputs = {name: {v: decimal_of(model._problem, v, shown_digits) for v in grid.values[name]} for name in grid.swept}
    rows = [
        [*(inputs[name][point[name]] for name in grid.swept), *(cell.text for cell in row)]
        for point, row in zip(grid, cells, strict=True)
    ]
    headings = [*grid.swept, *quantities]
    terminal.write(formatted(form, headings, rows, list(_typeset(model, headings))), form != "table")
    failed = any(None in row for row in rows)
    for line in complaints(quantities, grid, cells):
        terminal.tell("error" if failed else "warning", line)
    return 2 * failed


def simulate(
    path: str,
    quantities: Sequence[str],
    form: str,
    cases: Sequence[str],
    settings: Settings,
    jobs: int,
    scheduler: str | None,
    **sampling: Any,
) -> int:
    model, grid = _opened(path, cases, settings)
    with workers(jobs, scheduler) as executor:
        records = model.simulate(quantities, dict(settings), executor=executor, **sampling)
    rows = [
        list(map(str, (record | (_rounded(record) if form in ("table", "latex") else {})).values()))
        for record in records
    ]
    headings = list(records[0])
    typeset = [*_typeset(model, grid.swept), *[None] * (len(headings) - len(grid.swept))]
    terminal.write(formatted(form, headings, rows, typeset), form != "table")
    if form == "table":
        terminal.write(f"\nlow and high are the ends of a {100 * sampling['confidence']:g}% confidence interval.")
    return 0


def _rounded(record: dict[str, Any]) -> dict[str, str]:
    """An estimate to the digits that its interval makes worth reading."""
    width, size = record["high"] - record["low"], max(abs(record["low"]), abs(record["high"]))
    if not (isfinite(width) and width > 0):
        return {}
    digits = min(15, floor(log10(size)) - floor(log10(width)) + 3)
    return {key: repr(float(f"{record[key]:.{digits}g}")).removesuffix(".0") for key in ("mean", "low", "high")}


def export(path: str, target: str, output: str | None, cases: Sequence[str], settings: Settings) -> int:
    text = specialised(path, cases, settings).export(target)
    if output in (None, "-"):
        terminal.write(text, as_file=True)
    elif os.path.exists(output) and os.path.samefile(output, path):
        raise InputError("this is the model itself; choose another file for -o", place=output)
    else:
        publish_file(Path(output), text.encode("utf-8", "replace"))
    return 0


def plot(
    path: str,
    quantities: Sequence[str],
    output: str,
    cases: Sequence[str],
    settings: Settings,
    jobs: int,
    scheduler: str | None,
) -> int:
    ending = Path(output).suffix.lower()
    if ending not in PICTURES:
        raise InputError(f"the name of a figure must end in one of {', '.join(PICTURES)}", place=output)
    model, _ = _opened(path, cases, settings)
    with workers(jobs, scheduler) as executor:
        axes = model.plot(quantities, dict(settings), executor=executor)
    publish_file(Path(output), pictures(axes, [ending[1:]])[0])
    return 0


def example(name: str | None) -> int:
    if name is not None:
        terminal.write(read_text(example_path(name)), as_file=True)
        return 0
    titles = {one: read_document(read_text(example_path(one)), one).tables.get("title", "") for one in examples()}
    width = max(map(len, titles), default=0)
    terminal.write("\n".join(f"{one:{width}}  {title}" for one, title in titles.items()))
    return 0
