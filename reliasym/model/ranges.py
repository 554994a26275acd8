"""Which indices of a formula are free, and which are bound."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.errors import InputError
from reliasym.expr.names import Name
from reliasym.language.tree import Node, Range, Statement
from reliasym.model.declarations import Declarations


def ranges_of(found: Declarations, statement: Statement, trees: Sequence[Node] = ()) -> list[tuple[Name, Range | None]]:
    """The free indices of a statement, outermost first, each with the `Range` that it is given there or None."""
    given = {bound_name(one.index): one for one in statement.ranges}
    if not (given or found.indices):
        return []
    ends = [end for one in statement.ranges for end in (one.first, one.last)]
    free = {name for tree in (*(trees or [statement.tree]), *ends) for name in _free_indices(tree)}
    declared = [(Name(index), None) for index in found.indices if Name(index) in free - given.keys()]
    outer = {name for end in ends for name in _free_indices(end)}
    return [
        *(item for item in declared if item[0] in outer),
        *given.items(),
        *(i for i in declared if i[0] not in outer),
    ]


def _free_indices(node: Node) -> set[Name]:
    if node.kind == "name" and node.value.entry.kind == "index":
        return {node.value.entry.name}
    if node.calls("sum", "prod") and len(node.args) > 2 and node.args[2].kind == "name":
        inside = _free_indices(node.args[1]) - {node.args[2].value.entry.name}
        return inside.union(*map(_free_indices, node.args[3:]))
    return set().union(*map(_free_indices, node.args))


def bound_name(node: Node) -> Name:
    """The variable of a sum, integral or limit."""
    if node.kind != "name" or node.args or node.value.entry.function:
        raise InputError("a single letter is needed here, to run over", position=node.start)
    return node.value.entry.name
