"""A model, and the ways to get one."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from reliasym.api.formula import Formula
from reliasym.errors import ConservationWarning, InputError
from reliasym.measures.problem import Problem
from reliasym.model.source import Source, formula_text, plain_tables
from reliasym.reading.document import read_document
from reliasym.reading.files import read_text


def load(path: str | os.PathLike[str]) -> Model:
    """The model in a TOML file."""
    return _from_text(read_text(path), os.fspath(path), Path(path).resolve().parent)


def loads(text: str) -> Model:
    """The model in TOML text."""
    if not isinstance(text, str):
        raise InputError("loads takes the text of a model file; use load for a path")
    return _from_text(text, "model", None)


def _from_text(text: str, name: str, folder: Path | None) -> Model:
    document = read_document(text, name)
    return Model._of(Problem.read(Source(document.tables, name, folder, document)))._checked()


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
        self._problem = Problem.read(Source(given))
        self._checked()

    @classmethod
    def _of(cls, problem: Problem, told: frozenset[str] = frozenset()) -> Model:
        model = cls.__new__(cls)
        model._problem, model._told = problem, told
        return model

    def __reduce__(self) -> tuple[Any, ...]:
        return Model._of, (self._problem, self._told)

    def _checked(self) -> Model:
        for warning in self.warnings:
            if warning not in self._told:
                warnings.warn(warning, ConservationWarning, stacklevel=4)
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
        from reliasym.expr.nodes import LAPLACE, TIME
        from reliasym.printing.symbolic import sympy_symbol

        plain = [one for one in self._problem.unset() if one.kind != "law" and not one.bounds]
        return {one.name.text(): sympy_symbol(one) for one in (*plain, TIME, LAPLACE)}

    def case(self, *names: str) -> Model:
        """The model in one of its particular cases, or in several applied in order."""
        problem = self._problem
        for name in names:
            problem = problem.case(name)
        return Model._of(problem, self._told)

    def subs(self, values: Mapping[Any, Any]) -> Model:
        """The model with values for parameters, laws for distributions, or lists for families."""
        return Model._of(self._problem.subs(values), self._told)

    def solve(self, quantity: Any) -> Formula:
        """The closed form of any formula over the states, the measures and the built-in quantities."""
        return Formula(self._checked()._problem, formula_text(quantity))

    def __repr__(self) -> str:
        return f"<Model {self.title or self._problem.found.source.name}>"
