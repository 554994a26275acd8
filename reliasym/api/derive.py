"""The main job: the document, the module, the audit and the figures of one model, as bytes."""

from __future__ import annotations

import re
from collections.abc import Callable, Container
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from reliasym import progress
from reliasym.api.export import exported
from reliasym.api.parallel import begun
from reliasym.api.tabulate import sweep_tabulations
from reliasym.audit.findings import Finding
from reliasym.audit.referee import audit
from reliasym.audit.render.markdown import render_markdown
from reliasym.emit.document.compose import derivation_body, derivation_end
from reliasym.emit.figures.canvas import pictures
from reliasym.emit.figures.curves import draw_tabulation
from reliasym.emit.figures.diagram import draw_diagram
from reliasym.errors import UnsupportedError
from reliasym.measures.problem import Problem, remade
from reliasym.measures.tabulation import Tabulation

_DIAGRAM = "diagram"
_KINDS = ("pdf", "png")
_Drawn = dict[str, bytes]  # a figure's file of each kind; none if it cannot be drawn


class Derivation(NamedTuple):
    files: dict[str, bytes]
    verdicts: list[str]
    unreadable: list[str]  # why each claim that could not be read could not


def model_name(path: str) -> str:
    return Path(path).stem.strip(". ") or "model"


def derivation(problem: Problem, beside: Executor | None = None) -> Derivation:
    """The same files with or without an executor, which works `beside` the audit on all that does not depend on it."""
    problem = _without_folder(problem)
    beside = beside if problem.found.claims else None
    unaudited = begun(partial(_unaudited, problem), beside)
    swept = list(sweep_tabulations(problem))
    compared: list[Tabulation] = []
    drawings: dict[str, Callable[[], _Drawn]] = {}

    def draw(table: Tabulation) -> None:
        drawings[table.label] = begun(partial(_curves, problem, table), beside)

    def keep(finding: Finding) -> None:
        if finding.tabulation:
            compared.append(finding.tabulation)
            draw(finding.tabulation)

    for table in swept:
        draw(table)
    audited = audit(problem, each=keep)
    report = render_markdown(audited)
    body, module, diagram = unaudited()
    images = _named(_DIAGRAM, diagram)
    figures = {}
    for done, table in enumerate(compared + swept):
        progress.report("figures", done, len(drawings))
        if drawn := drawings[table.label]():
            stem = _stem(table.label, images)
            images |= _named(stem, drawn)
            figures[table.label] = f"{stem}.pdf"
    texts = {
        "derivation.tex": body + derivation_end(problem, compared + swept, figures),
        f"{model_name(problem.found.source.name)}.py": module,
        "audit.md": report,
    }
    return Derivation(
        {name: text.encode("utf-8", "replace") for name, text in texts.items()} | images,
        [finding.verdict for finding in audited.findings],
        [finding.error for finding in audited.findings if finding.error is not None],
    )


def _without_folder(problem: Problem) -> Problem:
    """Messages that end up in the output name the file alone, so that it is the same wherever it is made."""
    source = problem.found.source
    name = Path(source.name).name
    if name == source.name:
        return problem
    return remade(replace(source, name=name), problem.history)


def _unaudited(problem: Problem) -> tuple[str, str, _Drawn]:
    """The body of the document, the module and the diagram."""
    diagram = _drawn(partial(draw_diagram, problem))
    return derivation_body(problem, f"{_DIAGRAM}.pdf" if diagram else None), exported(problem, "python"), diagram


def _curves(problem: Problem, table: Tabulation) -> _Drawn:
    return _drawn(partial(draw_tabulation, table, None, problem))


def _drawn(draw: Callable[[], Any]) -> _Drawn:
    try:
        return dict(zip(_KINDS, pictures(draw(), _KINDS), strict=True))
    except UnsupportedError:
        return {}


def _named(stem: str, drawn: _Drawn) -> dict[str, bytes]:
    return {f"{stem}.{kind}": content for kind, content in drawn.items()}


def _stem(label: str, taken: Container[str]) -> str:
    stem = "-".join(re.findall("[a-z0-9]+", label.lower()))[:60] or "figure"
    while f"{stem}.pdf" in taken or stem == "derivation":  # pdflatex writes derivation.pdf itself
        stem += "-b"
    return stem
