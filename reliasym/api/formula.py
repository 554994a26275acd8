"""A solved quantity."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from math import inf
from typing import Any

from reliasym import limits
from reliasym.algebra.ratio import ratio
from reliasym.algebra.sums import closed_sums
from reliasym.api.steps import Steps
from reliasym.errors import UnsupportedError
from reliasym.expr.nodes import INFINITY, Expr
from reliasym.expr.walk import contains
from reliasym.language.write import as_latex
from reliasym.measures.closed import closed_form, for_showing, has_more_nodes, taken_names
from reliasym.measures.numbers import Numbers
from reliasym.measures.problem import Problem
from reliasym.printing.latex import to_latex
from reliasym.printing.prepare import written_size
from reliasym.printing.shown import shown_latex
from reliasym.printing.text import to_text

_LONGEST_SHOWN = 3_000  # nodes; a longer closed form is shown in steps
_LONGEST_TYPESET_WHOLE = 60
_MOST_TERMS_IN_SYMPY = 100_000


class Formula:
    """The value of a quantity. Get one from `Model.solve`."""

    def __init__(self, problem: Problem, quantity: str) -> None:
        self._problem, self._statement = problem, problem.parse(quantity)
        self._value = problem.solve(self._statement)
        self._numbers = Numbers(problem, self._statement, self._value)
        self.quantity = quantity

    def __reduce__(self) -> tuple[Any, ...]:
        return Formula, (self._problem, self.quantity)

    @cached_property
    def _shown(self) -> Expr:
        return for_showing(self._problem, self._statement, self._value)

    @cached_property
    def steps(self) -> Steps:
        """Named steps, as a paper would write them; the last is the result."""
        return Steps(self._shown, (self.quantity, as_latex(self._statement)), taken_names(self._problem))

    @cached_property
    def expr(self) -> Any:
        """One SymPy expression, in lowest terms where it is rational."""
        from reliasym.printing.symbolic import to_sympy

        value = closed_form(self._value)
        if written_size(value) > _LONGEST_SHOWN and not contains(value, "inverse", "sum", "root", "transform"):
            value = ratio(self._value, _MOST_TERMS_IN_SYMPY).expr(factored=False)
        return to_sympy(value)

    def ratio(self) -> tuple[Any, Any]:
        """The reduced ratio, as a pair of integer polynomials of python-flint: numerator, then denominator."""
        if self._value == INFINITY or contains(self._value, "inverse"):
            raise UnsupportedError(f"{self.quantity} is not a ratio of polynomials; ask for a transform or a long run")
        reduced = ratio(closed_sums(self._value) if self._problem.found.indices else self._value, limits.RATIO_TERMS)
        return reduced.numerator, reduced.denominator

    @cached_property
    def _size(self) -> float:
        """Of the closed form as one formula."""
        return inf if has_more_nodes([self._shown], _LONGEST_SHOWN) else written_size(self._shown)

    def latex(self) -> str:
        """The closed form in LaTeX, or its steps if it is very long."""
        return to_latex(self._shown) if self._size <= _LONGEST_SHOWN else self.steps.latex()

    def __str__(self) -> str:
        return to_text(self._shown) if self._size <= _LONGEST_SHOWN else repr(self.steps)

    def __repr__(self) -> str:
        return f"<Formula {self.quantity}>"

    def _repr_latex_(self) -> str | None:
        if has_more_nodes([self._shown], _LONGEST_SHOWN):
            return None
        if self._size <= _LONGEST_TYPESET_WHOLE:
            return f"$${as_latex(self._statement)} = {self.latex()}$$"
        return f"$${shown_latex(self._shown, taken_names(self._problem), as_latex(self._statement))}$$"

    def evaluate(self, values: Mapping[Any, Any] | None = None, digits: int = 15) -> Any:
        """An mpmath number, correct to `digits`. `values` takes what `Model.subs` takes, with t and s."""
        return self._numbers.evaluate({} if values is None else values, digits)

    def function(self, backend: str = "auto") -> Callable[..., Any]:
        """A function of keywords that broadcasts and pickles; the backend is "auto", "numpy", "c" or "mpmath"."""
        from reliasym.emit.code.function import make_function
        from reliasym.emit.code.inputs import keywords
        from reliasym.emit.code.routine import Routine

        routine = Routine(self.quantity, self._problem.guarded(self._statement), self.quantity, self._problem.unset())
        names = {keyword: one.name.text() for keyword, one in keywords(routine).items()}
        return make_function(routine, backend, _Specialising(self._problem, self.quantity, names))


class _Specialising:
    """The slow way to one value of a function: put the values into the model, and solve it again."""

    def __init__(self, problem: Problem, quantity: str, names: dict[str, str]) -> None:
        self.problem, self.quantity, self.names = problem, quantity, names

    def __reduce__(self) -> tuple[Any, ...]:
        return _Specialising, (self.problem, self.quantity, self.names)

    @cached_property
    def _numbers(self) -> Numbers:
        return Numbers(self.problem, self.quantity)

    def __call__(self, point: dict[str, Any]) -> Any:
        values = {self.names[keyword]: value for keyword, value in point.items()}
        if isinstance(s := values.get("s"), complex):
            values["s"] = f"{s.real!r} + ({s.imag!r}) sqrt(-1)"
        return self._numbers.evaluate(values, 10)
