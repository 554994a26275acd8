"""The commands that take several models. Each returns the exit status."""

from __future__ import annotations

import json
import os
import sys
import warnings
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from reliasym import progress
from reliasym.api.model import Model
from reliasym.api.parallel import mapped
from reliasym.api.publish import publish_folder
from reliasym.api.understood import understood_text
from reliasym.audit.findings import VERDICTS
from reliasym.cli import terminal
from reliasym.cli.actions import PICTURES, Settings, specialised
from reliasym.cli.workers import processes, workers
from reliasym.errors import ConservationWarning, Error, InputError
from reliasym.printing.escape import terminal_text

if TYPE_CHECKING:
    from reliasym.api.derive import Derivation

V = TypeVar("V")


class _Outcome(NamedTuple):
    result: Any  # None if the model failed
    warnings: list[str]
    error: str | None = None


def _attempt(work: Callable[[Model], V], cases: Sequence[str], settings: Settings, path: str) -> _Outcome:
    """One model among several: whatever goes wrong with it is handed back, so that the others go on."""
    told: list[str] = []
    try:
        model = specialised(path, cases, settings)
        told += model.warnings
        return _Outcome(work(model), told)
    except Exception as error:
        if os.environ.get("RELIASYM_TRACEBACK") and not isinstance(error, Error):
            raise
        message = terminal.explained(error)
        return _Outcome(None, told, message if Path(path).name in message else f"{path}: {message}")


def _each_model(
    work: Callable[[Model], V],
    paths: Sequence[str],
    cases: Sequence[str],
    settings: Settings,
    jobs: int,
    scheduler: str | None,
) -> Iterator[tuple[str, V | None]]:
    warnings.simplefilter("ignore", ConservationWarning)  # they come back with the result, from any process
    places = list(paths if scheduler is None else map(os.path.abspath, paths))
    with workers(min(jobs, len(paths)) if scheduler is None else jobs, scheduler) as executor:
        outcomes = mapped(partial(_attempt, work, cases, settings), places, executor)
        for done, (path, outcome) in enumerate(zip(paths, outcomes, strict=True), 1):
            for warning in outcome.warnings:
                terminal.tell("warning", warning)
            if outcome.error is not None:
                terminal.tell("error", outcome.error)
            yield path, outcome.result
            progress.report("models", done, len(paths))


def derive(paths: Sequence[str], output: str, **options: Any) -> int:
    from reliasym.api.derive import model_name

    status, first = 0, dict[str, str]()
    for path in paths:
        other = first.setdefault(model_name(path).casefold(), path)
        if os.path.abspath(other) != os.path.abspath(path):
            terminal.tell("error", f"{path}: it would be written to the same folder as {other}; rename one")
            status = 2
    alone = len(first) == 1 and options["jobs"] > 1 and options["scheduler"] is None
    for path, made in _each_model(partial(_derived, alone), list(first.values()), **options):
        if made is None:
            status = 2
            continue
        folder = Path(output, model_name(path))
        try:
            publish_folder(folder, made.files)
        except Error as error:
            terminal.tell("error", str(error))
            status = 2
            continue
        for reason in made.unreadable:
            terminal.tell("error", reason)
            status = 2
        terminal.write(terminal_text(f"{folder}{os.sep}: {_summary(made)}"))
    return status


def _derived(in_two_processes: bool, model: Model) -> Derivation:
    from reliasym.api.derive import derivation

    with processes(1) if in_two_processes else nullcontext() as beside:
        return derivation(model._problem, beside)


def _summary(made: Derivation) -> str:
    figures = sum(name.endswith(".png") for name in made.files)
    files = [name for name in made.files if not name.endswith(PICTURES)]
    files += [f"{figures} figure{'s' * (figures > 1)}"] * bool(figures)
    counts = Counter(made.verdicts)
    verdicts = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
    return ", ".join(files) + f" (claims: {verdicts})" * bool(verdicts)


def verify(paths: Sequence[str], form: str, understood: bool, **options: Any) -> int:
    if understood and form != "text":
        raise InputError("--understood is for the text format; leave out --format")
    work, status = partial(_verified, form, terminal.in_colour(sys.stdout), understood), 0
    for path, result in _each_model(work, paths, **options):
        text, own, unreadable = result or ("", 2, [])
        status = max(status, own)
        if text and form == "json" and len(paths) > 1:
            text = json.dumps({"model": path, **json.loads(text)})
        if text:
            terminal.write(text + "\n" * (len(paths) > 1 and form != "json"), form != "text")
        for reason in unreadable if form != "text" or not terminal.is_terminal(sys.stdout) else ():
            terminal.tell("error", reason)
    return status


def _verified(form: str, colour: bool, understood: bool, model: Model) -> tuple[str, int, list[str]]:
    """The report in its format, the exit status, and why any claims could not be read."""
    report = model.verify()
    text = report.text(colour=colour, understood=understood) if form == "text" else getattr(report, form)()
    if understood:
        text = f"The model, as it was read\n\n{understood_text(model._problem)}\n{text}"
    unreadable = [claim["error"] for claim in report.claims if "error" in claim]
    return text, 2 if unreadable else int(not report.ok), unreadable
