"""What a model file declares, parsed but with no value put in yet."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from reliasym.expr.names import Name
from reliasym.language.tree import Entry, Statement
from reliasym.language.vocabulary import Vocabulary
from reliasym.model.source import Keys, Source

PARAMETER_KINDS = ("positive", "probability", "real", "integer")
TIME_BUILTINS = ("availability", "unavailability", "reliability", "unreliability", "uptime")
CONSTANT_BUILTINS = ("mttf", "variance", "frequency", "mut", "mdt")
DIAGRAM_BUILTINS = ("kernel", "jump", "transit", "sojourn")


class Placed(NamedTuple):
    """A formula, and the keys under which the file holds it; the last is its label."""

    statement: Statement
    keys: Keys

    @property
    def label(self) -> str:
        return str(self.keys[-1])


class Distribution(NamedTuple):
    name: Name
    hazard: Name
    density: Name
    cdf: Name


class Definition(NamedTuple):
    """An entry of [define] or [measures], or a paper's own abbreviation."""

    entry: Entry
    arguments: tuple[Name, ...]
    stars: int  # the formula gives the transform
    body: Placed


class StateGroup(NamedTuple):
    """One item of [states]: a state, or members of a family."""

    members: Placed
    up: bool


class DiagramArc(NamedTuple):
    source: str
    target: str
    weight: Placed  # the rate, or with `after` the probability
    after: Placed | None
    restart: bool


class Diagram(NamedTuple):
    states: dict[str, Entry]
    start: str
    arcs: list[DiagramArc]


@dataclass(eq=False)
class Declarations:
    source: Source
    vocabulary: Vocabulary
    parameters: dict[Name, str] = field(default_factory=dict)  # name: one of PARAMETER_KINDS
    indices: dict[str, Placed] = field(default_factory=dict)  # the list of the first and last value
    distributions: dict[Name, Distribution] = field(default_factory=dict)  # under each of its four names
    definitions: dict[Entry, Definition] = field(default_factory=dict)
    measures: list[Definition] = field(default_factory=list)
    states: list[StateGroup] = field(default_factory=list)
    equations: list[Placed] = field(default_factory=list)  # with the boundary and initial conditions
    diagram: Diagram | None = None
    claims: list[dict[str, Any]] = field(default_factory=list)

    def at(self, placed: Placed) -> AbstractContextManager[None]:
        """Errors raised inside are about this formula."""
        return self.source.at(*placed.keys, formula=placed.statement.text)

    @property
    def title(self) -> str:
        return self.source.tables.get("title", "")

    @property
    def is_renewal(self) -> bool:
        return bool(self.source.table("renewal"))
