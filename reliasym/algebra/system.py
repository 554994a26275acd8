"""A sparse linear system, in the shape that balance equations have."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field

from reliasym.expr.nodes import Expr


@dataclass(eq=False)
class System:
    """diagonal[k] x[k] = source[k] + sum over i of x[i] arcs[i][k], for each unknown k.

    `arcs[i]` has no entry for i itself. Where `leak` is given, diagonal[i] = leak[i] + the sum of arcs[i], which
    lets elimination do without subtraction.
    """

    diagonal: dict[Hashable, Expr] = field(default_factory=dict)
    arcs: dict[Hashable, dict[Hashable, Expr]] = field(default_factory=dict)
    source: dict[Hashable, Expr] = field(default_factory=dict)
    leak: dict[Hashable, Expr] | None = None


@dataclass(eq=False)
class Functional:
    """The sum of weights[k] x[k] over the solution of a system."""

    system: System
    weights: dict[Hashable, Expr]
