"""A model, and the ways to get one."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping
from concurrent.futures import Executor
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reliasym import progress
from reliasym.api.examples import example_path
from reliasym.api.formula import Formula
from reliasym.api.grid import read_grid
from reliasym.api.parallel import mapped
from reliasym.api.sweep import quantity_texts, records
from reliasym.api.tabulate import read_sweeps
from reliasym.errors import ConservationWarning, Error, InputError
from reliasym.expr.nodes import LAPLACE, TIME
from reliasym.measures.problem import Problem
from reliasym.model.source import Source, formula_text, plain_tables
from reliasym.reading.document import read_document
from reliasym.reading.files import read_text

if TYPE_CHECKING:
    from reliasym.api.report import Report


def load(path: str | os.PathLike[str]) -> Model:
    """The model in a TOML file."""
    if not isinstance(path, str | os.PathLike):
        raise InputError("load takes the path of a model file; use Model for its tables")
    return _from_text(read_text(path), os.fspath(path), Path(path).resolve().parent)


def loads(text: str) -> Model:
    """The model in TOML text."""
    if not isinstance(text, str):
        raise InputError("loads takes the text of a model file; use load for a path")
    return _from_text(text, "model", None)


def example(name: str) -> Model:
    """One of the bundled models; `examples()` names them."""
    path = example_path(name)
    return _from_text(read_text(path), path.name, path.parent)


def verify_files(paths: Iterable[str | os.PathLike[str]], *, executor: Executor | None = None) -> list[Report | Error]:
    """The report of each model file, in order, or in its place the error that stopped it."""
    listed = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    results = []
    for result in mapped(_verify_file, listed, executor):
        results.append(result)
        progress.report("models", len(results), len(listed))
    return results


def _verify_file(path: str | os.PathLike[str]) -> Report | Error:
    try:
        return load(path).verify()
    except Error as error:
        return error


def _from_text(text: str, name: str, folder: Path | None) -> Model:
    document = read_document(text, name)
    return Model._of(_read(Source(document.tables, name, folder, document)))._checked(depth=4)


def _read(source: Source) -> Problem:
    problem = Problem.read(source)
    read_sweeps(problem)
    return problem


class Model:
    """A reliability model. It is immutable: `case` and `subs` give new ones.

    `Model(...)` takes the tables of a model file, as one dictionary or as keywords, with strings or SymPy objects.
    """

    _problem: Problem
    _told: frozenset[str] = frozenset()  # warnings that the user has had

    def __init__(self, tables: Mapping[str, Any] | None = None, /, **more: Any) -> None:
        if not isinstance(tables, Mapping | None):
            raise InputError("Model takes the tables of a model file; use load for a path, and loads for text")
        given = plain_tables({**(tables or {}), **more})
        count = 0
        for table in ("equations", "boundary", "initial", "renewal"):
            if isinstance(given.get(table), list):
                given[table] = {str(count := count + 1): equation for equation in given[table]}
        self._problem = _read(Source(given))
        self._checked()

    @classmethod
    def _of(cls, problem: Problem, told: frozenset[str] = frozenset()) -> Model:
        model = cls.__new__(cls)
        model._problem, model._told = problem, told
        return model

    def __reduce__(self) -> tuple[Any, ...]:
        return Model._of, (self._problem, self._told)

    def _checked(self, depth: int = 3) -> Model:
        for warning in self.warnings:
            if warning not in self._told:
                warnings.warn(warning, ConservationWarning, stacklevel=depth)
        self._told = self._told.union(self.warnings)
        return self

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Where the equations do not conserve probability."""
        return tuple(self._problem.check())

    @property
    def title(self) -> str:
        return self._problem.found.title

    @property
    def cases(self) -> tuple[str, ...]:
        return tuple(self._problem.found.source.table("cases"))

    @property
    def symbols(self) -> dict[str, Any]:
        """The SymPy symbols of t, s and the plain parameters, with the assumptions that they have in `Formula.expr`."""
        from reliasym.printing.symbolic import sympy_symbol

        plain = [one for one in self._problem.unset() if one.kind != "law" and not one.bounds]
        return {one.name.text(): sympy_symbol(one) for one in (*plain, TIME, LAPLACE)}

    def case(self, *names: str) -> Model:
        """The model in one of its particular cases, or in several applied in order."""
        problem = self._problem
        for name in names:
            problem = problem.case(formula_text(name))
        return Model._of(problem, self._told)

    def subs(self, values: Mapping[Any, Any]) -> Model:
        """The model with values for parameters, laws for distributions, or lists for families."""
        return Model._of(self._problem.subs(values), self._told)

    def solve(self, quantity: Any) -> Formula:
        """The closed form of any formula over the states, the measures and the built-in quantities."""
        return Formula(self._checked()._problem, formula_text(quantity))

    def sweep(
        self, quantities: Any, over: Mapping[Any, Any], *, digits: int | None = None, executor: Executor | None = None
    ) -> list[dict[str, Any]]:
        """A record for each point: the swept names and the quantities, with floats. A point that fails is nan.

        A value in `over` is what `subs` takes, a sweep such as "0,1,5" or "0:10:0.5", or a sequence to sweep over.
        """
        problem = self._checked()._problem
        return records(problem, quantity_texts(quantities), read_grid(problem, over), digits, executor)

    def plot(
        self,
        quantities: Any,
        over: Mapping[Any, Any] | None = None,
        *,
        axes: Any = None,
        executor: Executor | None = None,
    ) -> Any:
        """Draws curves against t, or else the first swept number, and returns the matplotlib axes."""
        from reliasym.api.plot import plotted

        return plotted(self._checked()._problem, quantity_texts(quantities), over or {}, axes, executor)

    def simulate(
        self,
        quantities: Any,
        over: Mapping[Any, Any] | None = None,
        *,
        runs: int = 100_000,
        seed: int = 0,
        confidence: float = 0.95,
        events: int | None = None,
        executor: Executor | None = None,
    ) -> list[dict[str, Any]]:
        """A record for each point and quantity: the swept names, `quantity`, `mean`, `low`, `high` and `runs`."""
        from reliasym.api.simulate import estimates

        problem = self._checked()._problem
        grid = read_grid(problem, over or {})
        options = {"runs": runs, "seed": seed, "confidence": confidence, "events": events, "executor": executor}
        return estimates(problem, quantity_texts(quantities), grid, options)

    def verify(self) -> Report:
        """The verdict on each of the model's claims."""
        from reliasym.api.report import Report
        from reliasym.audit.referee import audit

        return Report(audit(self._checked()._problem))

    def export(self, to: str) -> str:
        """The text of a "python" module, a "c" file, an "octave" script or a "prism" model."""
        from reliasym.api.export import exported

        return exported(self._checked()._problem, to)

    def derive(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes derivation.tex, NAME.py, audit.md and the figures into the folder, and returns their paths."""
        from reliasym.api.derive import derivation
        from reliasym.api.publish import publish_folder

        return publish_folder(Path(folder), derivation(self._checked()._problem).files)

    def _repr_html_(self) -> str:
        from reliasym.api.understood import understood_html

        return understood_html(self._problem)

    def __repr__(self) -> str:
        return f"<Model {self.title or self._problem.found.source.name}>"
