"""A formula's named steps, made printable only as they are looked at."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, overload

from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.expr.walk import postorder
from reliasym.printing.prepare import NamedStep
from reliasym.printing.steps import Layout, lay_out

_MOST_ARRANGED = 2_000  # steps; more are listed as the solver made them


class Step:
    """`name = expr`, in terms of the parameters and of earlier steps."""

    def __init__(self, layout: Layout, left: Expr | tuple[str, str], value: Expr) -> None:
        self._layout, self._left, self._value = layout, left, value

    @property
    def name(self) -> str:
        return self._layout.text(self._left) if isinstance(self._left, Expr) else self._left[0]

    @property
    def expr(self) -> Any:
        """The right side in SymPy, where an earlier step is a symbol or a function of its name."""
        return self._layout.sympy(self._value)

    def latex(self) -> str:
        left = self._layout.latex(self._left) if isinstance(self._left, Expr) else self._left[1]
        return f"{left} = {self._layout.latex(self._value)}"

    def __repr__(self) -> str:
        return f"{self.name} = {self._layout.text(self._value)}"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


class Steps(Sequence[Step]):
    """The steps in the order that they are needed. The last is the result."""

    def __init__(self, value: Expr, result: tuple[str, str], taken: Sequence[str]) -> None:
        self._value, self._result, self._taken = value, result, taken
        self._nodes = [node for node in postorder([value], lambda node: node.op != "chain") if node.op == "step"]
        indexed = any(one.kind == "index" for free in {node.free for node in self._nodes} for one in free)
        self._arranged = len(self._nodes) <= _MOST_ARRANGED or indexed

    @cached_property
    def _layout(self) -> Layout:
        if self._arranged:
            return lay_out([self._value], self._taken)
        letter = next(word for word in ("v", "w", "X", "step") if not any(n.startswith(word) for n in self._taken))
        named = [NamedStep(Name(letter, (str(k),)), (), node, node.args[0]) for k, node in enumerate(self._nodes, 1)]
        return Layout(named, [self._value], prepared=False)

    def __len__(self) -> int:
        return len(self._layout.steps if self._arranged else self._nodes) + 1

    @overload
    def __getitem__(self, position: int) -> Step: ...
    @overload
    def __getitem__(self, position: slice) -> list[Step]: ...
    def __getitem__(self, position: int | slice) -> Step | list[Step]:
        chosen = range(len(self))[position]
        if isinstance(chosen, range):
            return [self[k] for k in chosen]
        if chosen == len(self) - 1:
            return Step(self._layout, self._result, self._layout.results[0])
        return Step(self._layout, self._layout.steps[chosen].node, self._layout.steps[chosen].value)

    def __repr__(self) -> str:
        return "\n".join(map(repr, self))

    def latex(self) -> str:
        rows = (step.latex().replace(" = ", " &= ", 1) for step in self)
        return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"
