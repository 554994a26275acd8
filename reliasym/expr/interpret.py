"""Evaluation of a graph in any domain: numbers, residues, series, derivatives, polynomials."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import Any, Generic, Self, TypeVar

from reliasym.errors import UnsupportedError
from reliasym.expr.clocks import as_transform
from reliasym.expr.nodes import Expr, Symbol

V = TypeVar("V")


class Interpreter(Generic[V]):
    """Calls the method `on_<op>(node, values)` once per node, with the values of its arguments.

    Methods for the ops in `lazy` get no values, and evaluate what they need themselves. Results are remembered
    between calls, so formulas that share steps share the work.
    """

    lazy = frozenset({"sum", "when", "pick", "inverse", "derivative"})

    def __init__(self) -> None:
        self.bound: dict[Symbol, Any] = {}
        self._done: dict[int, V] = {}
        self._alive: list[Expr] = []  # `_done` is keyed by identity
        self._outer: tuple[Symbol, Interpreter[V]] | None = None

    def __call__(self, root: Expr) -> V:
        done = self._done
        if id(root) in done:
            return done[id(root)]
        self._alive.append(root)
        methods: dict[str, Callable[[Expr, list[V]], V]] = {}
        lazy, outer = self.lazy, self._outer
        shortcut = None if type(self).shortcut is Interpreter.shortcut else self.shortcut
        # A node goes on the stack twice: to be opened, and under a None to be computed once its arguments are.
        stack: list[Any] = [root]
        push, pop, value_of = stack.append, stack.pop, done.__getitem__
        while stack:
            node = pop()
            if node is None:
                node = pop()
                values = list(map(value_of, map(id, node.args)))
            elif id(node) in done:
                continue
            elif outer is not None and outer[0] not in node.free:
                done[id(node)] = outer[1](node)
                continue
            elif shortcut is not None and (known := shortcut(node)) is not None:
                done[id(node)] = known
                continue
            elif node.args and node.op not in lazy:
                push(node)
                push(None)
                stack += node.args
                continue
            else:
                values = []
            method = methods.get(node.op) or methods.setdefault(node.op, getattr(self, "on_" + node.op, self.refuse))
            done[id(node)] = method(node, values)
        return done[id(root)]

    def binding(self, name: Symbol, value: Any) -> Self:
        """An interpreter with `name` in `bound`, which leaves whatever does not depend on it to this one."""
        inner = copy.copy(self)
        inner.bound = {**self.bound, name: value}
        inner._done, inner._alive, inner._outer = {}, [], (name, self)
        return inner

    def shortcut(self, node: Expr) -> V | None:
        """A value for the node that needs no look at its arguments, if there is one."""
        return None

    def refuse(self, node: Expr, values: list[V]) -> V:
        raise UnsupportedError(f"this operation does not apply to a formula that holds a {node.op}")

    def on_step(self, node: Expr, values: list[V]) -> V:
        return values[0]

    def on_derivative(self, node: Expr, values: list[V]) -> V:
        return self(as_transform(node))
