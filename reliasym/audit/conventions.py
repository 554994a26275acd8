"""Marks that papers leave out. Read to the letter, such a claim would be refuted for what nobody meant."""

from __future__ import annotations

from reliasym.expr.names import Name
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.language.write import as_text
from reliasym.model.declarations import TIME_BUILTINS, Declarations

_INFINITY = name_node(Entry(Name("inf"), "math"))
_S, _T = Name("s"), Name("t")


def as_meant(found: Declarations, statement: Statement) -> Statement:
    """P_0(s) is the transform, bar or no bar; and where neither s nor t appears, a bare P_0 is the long run."""
    timeless = not _varies(statement.tree, frozenset())

    def of_time(node: Node) -> bool:
        if node.kind != "name" or node.value.stars or node.value.order or not node.value.entry.function:
            return False
        entry = node.value.entry
        given = found.definitions.get(entry)
        if given is not None:
            return given.arguments == (_T,)
        return (
            entry.kind in ("state", "numbered", "density")
            or entry.kind == "builtin"
            and entry.name.base in TIME_BUILTINS
        )

    def visit(node: Node) -> Node:
        if timeless and of_time(node) and node.value.entry.kind != "density":
            return Node("call", (node, _INFINITY), None, node.start, node.end)
        if node.kind != "call":
            return node if node.kind == "name" else node.with_args(*map(visit, node.args))
        head, *arguments = node.args
        if head.value.entry.kind == "math":
            return node.with_args(head, *map(visit, arguments))
        if of_time(head) and any(entry.name == _S for entry in arguments[-1].entries()):
            head = Node("name", head.args, head.value._replace(stars=1), head.start, head.end)
        return node.with_args(head, *arguments)

    return statement._replace(tree=visit(statement.tree))


def assumptions(meant: Statement) -> list[str]:
    """What `as_meant` supplied, since the verdict rests on it."""
    bare = (node.args[0] for node in meant.tree.walk() if node.kind == "call" and node.args[-1] is _INFINITY)
    names = ", ".join(dict.fromkeys(map(as_text, bare)))
    return [f"With no time given, {names} is read as the long run."] if names else []


def _varies(node: Node, bound: frozenset[Name]) -> bool:
    """Whether a formula speaks of a moment or of a transform, outside any limit or integral that binds the variable."""
    if node.kind == "operator" or node.calls("conv", "sconv"):
        return True
    if node.kind == "name":
        return node.value.entry.name in {_S, _T} - bound or bool(node.value.stars or node.value.order)
    if node.calls("lim", "int") and len(node.args) > 2 and node.args[2].kind == "name":
        bare = any(arg.kind == "name" and arg.value.entry.function for arg in (node.args[1], *node.args[1].args[1:]))
        inner = bound | {node.args[2].value.entry.name}
        return bare or _varies(node.args[1], inner) or any(_varies(end, bound) for end in node.args[3:])
    return any(_varies(arg, bound) for arg in node.args[node.kind == "call" :])
