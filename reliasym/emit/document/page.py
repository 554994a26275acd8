"""The document as it is being written: text, displayed equations, and results whose steps are named together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from reliasym.errors import Error
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.language.tree import Node, Statement
from reliasym.language.write import as_latex
from reliasym.printing.escape import latex_text
from reliasym.printing.labels import is_abbreviation
from reliasym.printing.latex import to_latex
from reliasym.printing.lines import Row, display_packed
from reliasym.printing.steps import Layout, lay_out

THEN = r"\nopagebreak"  # ends the words that lead into a display
_UNIT_STEP = r"\operatorname{H}"
_BEFORE_A_WORD = re.compile(r"(?<=[\w}]) (?=\\mathrm\{[a-z]{3})")
_LONGEST_PART = 34  # nodes in a numerator or a denominator, about what one line holds


class Result(NamedTuple):
    left: str
    value: Expr
    after: str = ""  # such as the range of an index
    tag: str | None = None  # in place of the next number
    relation: str = "="


class _Results(NamedTuple):
    results: Sequence[Result]
    numbered: bool


class Page:
    def __init__(self, mark: str, taken: Iterable[str], declared: Sequence[Expr]) -> None:
        """`mark` is "bar" or "star", for transforms. The `declared` abbreviations are explained under Notation."""
        self.mark, self.taken = mark, list(taken)
        self._declared = {node.data.name: node for node in declared}
        self._parts: list[str | _Results] = []
        self._numbered = 0
        self._unit_step_explained = False

    def source(self) -> str:
        self.settle()
        return "\n".join(map(str, self._parts)) + "\n"

    def put(self, latex: str) -> None:
        self._parts.append(latex)

    def say(self, *sentences: str) -> None:
        """Start a paragraph."""
        if any(sentences):
            self.put("\n" + " ".join(filter(None, sentences)))

    def section(self, title: str) -> None:
        self.put(f"\n\\section{{{title}}}")

    def subsection(self, title: str) -> None:
        self.put(f"\n\\subsection{{{title}}}")

    def rows(self, rows: Sequence[Row]) -> None:
        if rows:
            self.put(display_packed(rows))

    def results(self, results: Sequence[Result], numbered: bool = True) -> None:
        """Equations followed by the steps that are new in them, which get their names at the next `settle`."""
        if results:
            self._parts.append(_Results(results, numbered))

    def settle(self) -> None:
        """Name the steps of all waiting results. Later results may use the same names for other things."""
        waiting = {k: part for k, part in enumerate(self._parts) if isinstance(part, _Results)}
        values = [result.value for part in waiting.values() for result in part.results]
        layout = lay_out(values, self.taken, _LONGEST_PART, transform_mark=self.mark)
        arranged, explained = iter(layout.results), set[int]()
        for k, part in waiting.items():
            self._parts[k] = self._written(part, [next(arranged) for _ in part.results], layout, explained)

    def _written(self, part: _Results, values: list[Expr], layout: Layout, explained: set[int]) -> str:
        rows = []
        for result, value in zip(part.results, values, strict=True):
            self._numbered += part.numbered and not result.tag
            tag = result.tag or (f"R{self._numbered}" if part.numbered else None)
            rows.append(Row(result.left, layout.latex(value) + result.after, tag, result.relation))
        fresh = [named for named in layout.steps_of(values) if id(named.node) not in explained]
        explained.update(id(named.node) for named in fresh)
        steps = [Row(layout.latex(one.node), layout.latex(one.value)) for one in fresh if not self._is_known(one.node)]
        latex = display_packed(rows) + (f"\nwhere{THEN}\n{display_packed(steps)}" if steps else "")
        if _UNIT_STEP in latex and not self._unit_step_explained:
            self._unit_step_explained = True
            latex += f"\nHere ${_UNIT_STEP}$ is the unit step: 1 from 0 on, and 0 before."
        return latex

    def _is_known(self, node: Expr) -> bool:
        declared = self._declared.get(node.data.name)
        return declared is not None and is_abbreviation(node) and identical(declared, node)

    @contextmanager
    def attempt(self, what: str) -> Iterator[None]:
        """If the block meets an error, what it wrote gives way to a sentence that says why."""
        start = len(self._parts)
        try:
            yield
        except (Error, RecursionError) as error:
            del self._parts[start:]
            self.lacks(what, error.message if isinstance(error, Error) else "it is nested too deeply")

    def lacks(self, what: str, reason: str) -> None:
        self.say(f"{what} cannot be given here: {latex_text(reason[:400]).rstrip('.')}.")

    def formula(self, formula: Node | Statement) -> str:
        return _BEFORE_A_WORD.sub(r" \\, ", as_latex(formula, transform_mark=self.mark))

    def value(self, value: Expr) -> str:
        return to_latex(value, self.mark)

    def named(self, name: Name, indices: Sequence[Expr] = (), transformed: bool = False) -> str:
        members = [self.value(index).replace(" + ", "+").replace(" - ", "-") for index in indices]
        if transformed and self.mark == "bar" and not name.accent:
            return name.latex(members, "bar")
        return name.latex(members, mark="*" * transformed)


def listing(items: Sequence[str]) -> str:
    """a, b and c"""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def span(index: str, first: str, last: str) -> str:
    """What follows an equation that holds for a range of an index."""
    return rf", \quad {index} = {first}, \dots, {last}"


def case_name(cases: Sequence[str]) -> str:
    return listing([rf"\emph{{{latex_text(case[:100].replace('_', ' '))}}}" for case in cases])
