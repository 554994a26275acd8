"""What the check of a table or a trend may ask about the paper around it."""

from __future__ import annotations

from typing import NamedTuple, Protocol

from reliasym.expr.nodes import Expr
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem


class Alternative(NamedTuple):
    """Something else that a printed value might have come from."""

    labels: tuple[str, ...]  # of the paper's wrong claims that give it; empty for a true quantity
    description: str  # "(35)", or "mttf in the case no_repair"
    value: Expr


class Context(Protocol):
    """The paper as it stands at one claim. Each `problem` is `self.problem` with any further settings."""

    problem: Problem  # the model in the claim's cases

    def parse(self, text: str) -> Statement:
        """A formula that may use the paper's own abbreviations."""
        ...

    def true_value(self, quantity: Statement, problem: Problem) -> Expr:
        """The derived value, with `problem.point` put in."""
        ...

    def as_printed(self, quantity: Statement, problem: Problem) -> list[Alternative]:
        """What the quantity comes to by each of the paper's wrong formulas that bears on it, the nearest first."""
        ...

    def other_sources(self, problem: Problem) -> list[Alternative]:
        """The paper's wrong formulas for any quantity, then the true measures, in this case and in the others."""
        ...
