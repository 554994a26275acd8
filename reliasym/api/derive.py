"""The main job: the document, the module, the audit and the figures of one model, as bytes."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from reliasym import progress
from reliasym.api.export import exported
from reliasym.api.plot import picture
from reliasym.api.tabulate import sweep_tabulations
from reliasym.audit.referee import audit
from reliasym.audit.render.markdown import render_markdown
from reliasym.emit.document.compose import derivation_document
from reliasym.emit.figures.curves import draw_tabulation
from reliasym.emit.figures.diagram import draw_diagram
from reliasym.errors import UnsupportedError
from reliasym.measures.problem import Problem, remade
from reliasym.measures.tabulation import Tabulation


class Derivation(NamedTuple):
    files: dict[str, bytes]
    verdicts: list[str]
    unreadable: list[str]  # why each claim that could not be read could not


def model_name(path: str) -> str:
    return Path(path).stem.strip(". ") or "model"


def derivation(problem: Problem) -> Derivation:
    problem = _without_folder(problem)
    tabulations = list(sweep_tabulations(problem))
    audited = audit(problem)
    tabulations = [finding.tabulation for finding in audited.findings if finding.tabulation] + tabulations
    figures, pictures = _figures(problem, tabulations)
    texts = {
        "derivation.tex": derivation_document(problem, tabulations, figures),
        f"{model_name(problem.found.source.name)}.py": exported(problem, "python"),
        "audit.md": render_markdown(audited),
    }
    return Derivation(
        {name: text.encode("utf-8", "replace") for name, text in texts.items()} | pictures,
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


def _figures(problem: Problem, tabulations: Sequence[Tabulation]) -> tuple[dict[str, str], dict[str, bytes]]:
    """The PDF file of each label that has a figure, and the contents of all the files."""
    drawings: dict[str, Callable[[], Any]] = {"diagram": partial(draw_diagram, problem)}
    drawings |= {table.label: partial(draw_tabulation, table, None, problem) for table in tabulations}
    names: dict[str, str] = {}
    files: dict[str, bytes] = {}
    for done, (label, draw) in enumerate(drawings.items()):
        progress.report("figures", done, len(drawings))
        stem = "-".join(re.findall("[a-z0-9]+", label.lower()))[:60] or "figure"
        # pdflatex writes derivation.pdf itself.
        while f"{stem}.pdf" in {*files, "derivation.pdf"}:
            stem += "-b"
        with suppress(UnsupportedError):
            axes = draw()
            files |= {name: picture(axes, name) for name in (f"{stem}.pdf", f"{stem}.png")}
            names[label] = f"{stem}.pdf"
    return names, files
