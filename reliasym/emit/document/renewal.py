"""A model of renewal equations: the equations, their transforms and their solution."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.emit.document.equations import tag
from reliasym.emit.document.page import THEN, Page, Result
from reliasym.emit.document.solution import in_steps, refuse_if_long
from reliasym.expr.arithmetic import add, is_zero, mul, sub
from reliasym.expr.nodes import ONE, ZERO, Expr
from reliasym.measures.closed import Presenter
from reliasym.model.declarations import Declarations
from reliasym.model.equations import State
from reliasym.printing.latex import typeset
from reliasym.printing.lines import Row


def write_renewal_equations(page: Page, found: Declarations) -> None:
    page.say(r"With $\odot$ for convolution, the unknown functions satisfy" + THEN)
    page.rows([Row("", page.formula(placed.statement), tag(placed)) for placed in found.equations])


def write_renewal_solution(page: Page, presenter: Presenter, more: Sequence[Expr]) -> list[Expr]:
    """Returns the transforms in `more`, in the steps of the solution."""
    problem = presenter.with_differences
    renewal = problem.engine.renewal(problem.settings)
    system, states = renewal.system, [state for state in renewal.equations if isinstance(state, State)]
    unknowns = {state: f"{page.named(*state, transformed=True)}(s)" for state in states}
    values = list(map(renewal.transform, states))
    refuse_if_long(values)
    equations = []
    for state in states:
        weights = {other: system.arcs.get(other, {}).get(state, ZERO) for other in states}
        weights[state] = sub(ONE, system.diagonal[state])
        terms = (mul(presenter.readable(w), typeset(unknowns[other])) for other, w in weights.items() if not is_zero(w))
        right = add(presenter.readable(system.source.get(state, ZERO)), *terms)
        equations.append(Result(unknowns[state], right, tag=tag(renewal.equations[state], 1)))
    page.say("Transforms turn the convolutions into products:" + THEN)
    page.results(equations)
    shown = in_steps(presenter, [*values, *more])
    page.say("These equations have the solution" + THEN)
    page.results([Result(unknowns[state], value) for state, value in zip(states, shown, strict=False)])
    return shown[len(states) :]
