"""The syntax tree. It keeps a formula's shape as typed, which `Expr` does not.

| kind | value | args |
|---|---|---|
| number | its text | |
| name | `Reference` | the indices, for a member of a family |
| call | | the name, then the arguments; integrals, sums, limits and convolutions are calls too |
| sum, product | | terms, factors |
| neg, quotient, power | | operands |
| label | its text | |
| operator | order | the variable; d/dt acts on the factors to its right |
| equation, list | | sides, items |
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from reliasym import limits
from reliasym.errors import InputError, LimitError
from reliasym.expr.names import Name


class Entry(NamedTuple):
    """A declared name. The language itself gives the kinds "math", "variable", "numbered" and "unknown"."""

    name: Name
    kind: str
    function: bool = False


class Reference(NamedTuple):
    """A use of a name, with the marks on it."""

    entry: Entry
    stars: int = 0  # 1 for the Laplace transform, 2 for the Laplace-Stieltjes transform
    survival: bool = False  # a bar over a cdf
    order: int = 0  # primes that mean derivatives


class Node:
    __slots__ = ("args", "depth", "end", "kind", "start", "value")

    def __init__(self, kind: str, args: tuple[Node, ...] = (), value: Any = None, start: int = 0, end: int = 0) -> None:
        self.kind, self.args, self.value, self.start, self.end = kind, args, value, start, end
        self.depth: int = 1 + max([arg.depth for arg in args]) if args else 1
        if self.depth > 2 * limits.NESTING:
            raise too_deep(start)

    def with_args(self, *args: Node) -> Node:
        return Node(self.kind, args, self.value, self.start, self.end)

    def walk(self) -> Iterator[Node]:
        """This node and all below it, left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.args)

    def entries(self) -> Iterator[Entry]:
        return (node.value.entry for node in self.walk() if node.kind == "name")

    def is_bare_function(self) -> bool:
        """Whether this is a function with its arguments left out, or a power of one."""
        if self.kind == "power":
            return self.args[0].is_bare_function()
        return self.kind == "name" and self.value.entry.function

    def calls(self, *words: str) -> bool:
        """Whether this is a call of one of the language's own functions."""
        if self.kind != "call":
            return False
        entry = self.args[0].value.entry
        return entry.kind == "math" and entry.name.base in words


class Range(NamedTuple):
    index: Node  # type: ignore[assignment]
    first: Node
    last: Node


class Statement(NamedTuple):
    """A parsed formula, with its text and the ranges that follow it."""

    text: str
    tree: Node
    ranges: tuple[Range, ...] = ()


def too_deep(position: int) -> LimitError:
    message = f"a formula may be nested {limits.NESTING} deep at most; name its parts under [define]"
    return LimitError(message, position=position)


def unclear_argument(advice: str, position: int) -> InputError:
    return InputError(f"it is unclear whether this is an argument or a factor; {advice}", position=position)


def name_node(entry: Entry, *indices: Node, stars: int = 0) -> Node:
    return Node("name", indices, Reference(entry, stars))


def math_call(word: str, *arguments: Node, start: int = 0, end: int = 0) -> Node:
    head = Node("name", (), Reference(Entry(Name(word), "math", True)), start, end)
    return Node("call", (head, *arguments), None, start, end)
