"""A graph as a flat list, since pickle would recurse through every step."""

from __future__ import annotations

from typing import Any

from reliasym.expr.nodes import Expr, Label, Symbol
from reliasym.expr.walk import postorder

Packed = list[tuple[str, tuple[int, ...], Any, frozenset[Symbol]]]


def pack(root: Expr) -> Packed:
    """Steps keep their names, but not the systems that they came from."""
    places: dict[int, int] = {}
    rows = []
    for place, node in enumerate(postorder([root])):
        places[id(node)] = place
        data = Label(node.data.name) if node.op == "step" else node.data
        rows.append((node.op, tuple(places[id(arg)] for arg in node.args), data, node.free))
    return rows


def unpack(rows: Packed) -> Expr:
    nodes: list[Expr] = []
    for op, args, data, free in rows:
        nodes.append(Expr(op, tuple(nodes[place] for place in args), data, free))
    return nodes[-1]
