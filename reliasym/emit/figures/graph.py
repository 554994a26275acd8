"""The states and labelled arcs that a state diagram shows."""

from __future__ import annotations

from typing import NamedTuple

from reliasym.emit.figures.canvas import math_label
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add
from reliasym.expr.nodes import ONE, Expr
from reliasym.measures.closed import Presenter
from reliasym.measures.problem import Problem
from reliasym.model.process import Process, Vertex
from reliasym.printing.latex import to_latex
from reliasym.printing.text import to_text

MOST_STATES = 30
MOST_ARCS = 120


class Link(NamedTuple):
    source: int
    target: int
    label: str
    general: bool  # it is taken when a general time ends


class Graph(NamedTuple):
    names: list[str]
    up: list[bool]
    starts: list[int]
    links: list[Link]


def graph_of(problem: Problem) -> Graph:
    """A family of symbolic size is one state, under its index, unless its members form a chain."""
    if problem.found.is_renewal:
        raise UnsupportedError("renewal equations name no states, so they have no diagram")
    process = problem.process
    if any(arc.axis for arc in process.arcs):
        raise UnsupportedError("a chain of symbolic length has no diagram; set its size")
    if len(process.vertices) > MOST_STATES or len(process.arcs) > MOST_ARCS:
        raise UnsupportedError(
            f"a diagram is drawn for up to {MOST_STATES} states and {MOST_ARCS} arcs; set smaller sizes"
        )
    weights: dict[tuple[int, int, bool], list[Expr]] = {}
    for arc in process.arcs:
        weights.setdefault((arc.source, arc.target, arc.kind == "completion"), []).append(arc.rate)
    presenter, is_diagram = Presenter(problem), problem.found.diagram is not None
    links = [
        Link(
            i,
            j,
            _label(presenter.abbreviated(add(*parts)), process.vertices[i] if general else None, is_diagram),
            general,
        )
        for (i, j, general), parts in weights.items()
    ]
    return Graph(_names(process, is_diagram), [one.up for one in process.vertices], sorted(process.initial), links)


def _names(process: Process, is_diagram: bool) -> list[str]:
    names = []
    for vertex in process.vertices:
        latex = vertex.state.family.latex(list(map(to_latex, vertex.state.indices)))
        names.append(math_label(latex.removeprefix("P_") if is_diagram else latex, vertex.state.text()))
    return names


def _label(weight: Expr, timed: Vertex | None, by_density: bool) -> str:
    """A rate; or a probability with the density of its time, as diagrams have it, or the hazard, as equations do."""
    if timed is None or timed.timer is None:
        return math_label(to_latex(weight), to_text(weight))
    clock, members = timed.timer.clock, timed.timer.indices
    name, age = (clock.density, "t") if by_density or clock.hazard is None else (clock.hazard, timed.age or "x")
    forms = []
    for write, spell in ((to_latex, name.latex), (to_text, name.text)):
        factor = "" if weight == ONE else f"({write(weight)}) " if weight.op == "add" else f"{write(weight)} "
        forms.append(f"{factor}{spell(list(map(write, members)))}({age})")
    return math_label(*forms)
