"""Getting a graph ready to print: transforms written out, chains dropped, steps inlined."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from operator import is_
from typing import NamedTuple

from reliasym.errors import LimitError
from reliasym.expr.arithmetic import whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.expr.walk import postorder, rebuild
from reliasym.laws.write import written_out
from reliasym.printing.labels import is_abbreviation

LARGEST = 2_000_000  # nodes of one formula with its steps inlined
DEEPEST = 150  # SymPy and our printers recurse over one formula
CLOCK_OPS = ("transform", "derivative", "survival")


class NamedStep(NamedTuple):
    """`name(arguments) = value`. `node` stands for it in later values, and prints as the left side."""

    name: Name  # its slots are the free indices
    arguments: tuple[Expr, ...]  # the free variables, such as s
    node: Expr
    value: Expr  # in terms of earlier named steps, unlike the argument of `node`


def shown_args(node: Expr) -> tuple[Expr, ...]:
    return node.args[:2] if node.op == "inverse" else node.args


def with_args(node: Expr, args: Sequence[Expr]) -> Expr:
    """Like `rebuild`, but a sum over the roots of a polynomial stays a sum."""
    if all(map(is_, args, node.args)):
        return node
    if node.op == "sum" and whole(args[1]) is not None and whole(args[2]) is not None:
        return Expr("sum", tuple(args), node.data, args[0].free - {node.data})
    return rebuild(node, args)


def prepared(roots: Sequence[Expr], on_step: Callable[[Expr, Expr], Expr], kept: Container[int] = ()) -> list[Expr]:
    """The roots in the nodes that printers know.

    `on_step(node, prepared value)` gives what stands for a step. Nodes whose ids are in `kept` are left as they are.
    """
    done: dict[int, Expr] = {}
    for node in postorder(roots, lambda node: node.op != "chain" and id(node) not in kept):
        if not node.args or node.op == "chain" or id(node) in kept:
            result = node
        elif node.op == "step":
            result = on_step(node, done[id(node.args[0])])
        elif node.op == "inverse":
            image, time = (done[id(arg)] for arg in shown_args(node))
            result = Expr("inverse", (image, time), None, (image.free & node.free) | time.free)
        else:
            result = with_args(node, [done[id(arg)] for arg in node.args])
            if node.op == "transform" or (node.op in CLOCK_OPS and node.data[0].law):
                result = written_out(result)
        done[id(node)] = result
    return [done[id(root)] for root in roots]


def _extent(root: Expr, kept: Container[int] = ()) -> tuple[int, int]:
    """Size and depth with steps inlined."""
    sizes: dict[int, int] = {}
    depths: dict[int, int] = {}
    for node in postorder([root], lambda node: node.op != "chain" and id(node) not in kept):
        size, depth = 1, 1
        if node.args and node.op != "chain" and id(node) not in kept:
            keys = list(map(id, shown_args(node)))
            own = node.op != "step"
            size, depth = own + sum(map(sizes.__getitem__, keys)), own + max(map(depths.__getitem__, keys))
        sizes[id(node)], depths[id(node)] = size, depth
    return sizes[id(root)], depths[id(root)]


def written_size(expr: Expr) -> int:
    """The number of names, numbers and operations with all steps inlined, computed without inlining."""
    return _extent(expr)[0]


def inlined(expr: Expr, kept: Container[int] = ()) -> Expr:
    """One printable formula, whose only steps are those in `kept`."""
    size, depth = _extent(expr, kept)
    if size > LARGEST or depth > DEEPEST:
        fault = f"have over {LARGEST:,} symbols" if size > LARGEST else f"be nested over {DEEPEST} deep"
        raise LimitError(
            f"as one formula this would {fault}; use its named steps or its reduced ratio, or give parameters values"
        )
    return prepared([expr], lambda _, value: value, kept)[0]


def abbreviations_in(roots: Sequence[Expr]) -> dict[int, NamedStep]:
    """The model's own abbreviations in these formulas, by id, under their declared names."""
    nodes = postorder(roots, lambda node: node.op != "chain" and not is_abbreviation(node))
    return {id(node): NamedStep(node.data.name, (), node, node.args[0]) for node in nodes if is_abbreviation(node)}
