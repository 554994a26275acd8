"""A formula's parts as floating-point numbers at a few probes, for sifting edits. Nothing here decides a verdict."""

from __future__ import annotations

import itertools
import random
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from reliasym.audit.reading import ClaimScope
from reliasym.errors import Error
from reliasym.expr.arithmetic import whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import TIME, Expr, S, Symbol, number, symbol
from reliasym.expr.walk import postorder, rewrite
from reliasym.language.tree import Node
from reliasym.model.scope import bound_name
from reliasym.model.valuation import Local
from reliasym.numeric.evaluate import Evaluator

GENERIC = 2  # the first probes; in the others some parameters are 0, which switches terms off
_MOST_SWITCHED = 8
_ARITHMETIC = ("sum", "neg", "product", "quotient", "power")


class _Floats(Interpreter[Any]):
    lazy = frozenset({"sum", "when", "pick", "inverse", "derivative", "member", "root", "transform", "survival", "function"})

    def __init__(self, switched: list[tuple[str, ...]], by_transform: bool) -> None:
        super().__init__()
        self.switched, self.by_transform = switched, by_transform

    def _drawn(self, one: Symbol, *indices: object) -> Any:
        name = one.name.text()
        chance = random.Random(f"{name}{indices}")
        low, high = {"probability": (0.1, 0.3), "variable": (0.6, 0.9) if name in "st" else (0.2, 0.5)}.get(one.kind, (0.4, 1.9))
        draws = [chance.randint(3, 9) if one.kind == "integer" else chance.randint(int(low * 2**20), int(high * 2**20)) / 2**20 for _ in range(GENERIC)]
        return np.array([*draws, *(0 if name in off else draws[0] for off in self.switched)], complex)

    def on_number(self, node: Expr, values: list[Any]) -> Any:
        return np.full(GENERIC + len(self.switched), float(node.data), complex)

    def on_constant(self, node: Expr, values: list[Any]) -> Any:
        return np.full(GENERIC + len(self.switched), {"e": np.e, "pi": np.pi}.get(node.data, np.nan), complex)

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        return self._drawn(node.data)

    def on_member(self, node: Expr, values: list[Any]) -> Any:
        return self._drawn(node.data, *node.args)

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        return reduce(np.add, values)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return reduce(np.multiply, values)

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        return values[0] ** values[1]

    def on_inverse(self, node: Expr, values: list[Any]) -> Any:
        return self(S) * self(node.args[0]) if self.by_transform else self.refuse(node, values)

    def refuse(self, node: Expr, values: list[Any]) -> Any:
        """Anything else goes to the reference evaluator, at the generic probes only."""
        result = np.full(GENERIC + len(self.switched), np.nan, complex)
        for probe in range(GENERIC):

            def fixed(part: Expr, probe: int = probe) -> Expr:
                return number(Fraction(self(part)[probe].real)) if part.op == "member" else part

            value = rewrite(node, fixed)
            given = {one: number(Fraction(self(symbol(one))[probe].real)) for one in value.free}
            result[probe] = complex(Evaluator(value, given).evaluate({}, 13))
        return result


class Shadow:
    def __init__(self, scope: ClaimScope, local: Local, sides: tuple[Expr, Expr]) -> None:
        self.scope, self.local = scope, local
        nodes = list(postorder(sides, lambda node: node.op != "inverse"))
        # An equation that is linear in functions of time holds just when it does among their transforms.
        by_transform = any(n.op == "inverse" for n in nodes) and not any(n.op == "symbol" and n.data == TIME for n in nodes)
        rates = sorted({one.name.text() for side in sides for one in side.free if one.kind == "positive"})[:_MOST_SWITCHED]
        self.floats = _Floats([off for count in (1, 2) for off in itertools.combinations(rates, count)], by_transform)
        self.unknown = np.full(GENERIC + len(self.floats.switched), np.nan, complex)
        self._known: dict[tuple[object, ...], tuple[Node, Any]] = {}

    @staticmethod
    def is_arithmetic(node: Node) -> bool:
        """Whether a node's value follows from its arguments' values, so that it can be worked backwards."""
        if node.kind == "product":
            return all(part.kind != "operator" for arg in node.args[:-1] for part in (arg, *arg.args, *(a for b in arg.args if b.kind in ("product", "neg") for a in b.args)))
        return node.kind in _ARITHMETIC or len(node.args) == 2 and (node.calls("exp") or node.calls("sqrt"))

    def value(self, node: Node, inner: tuple[tuple[Name, Expr], ...] = ()) -> Any:
        key = id(node), inner
        if key not in self._known:
            try:
                self._known[key] = node, self._computed(node, inner)
            except (Error, ArithmeticError, ValueError):
                self._known[key] = node, self.unknown
        return self._known[key][1]

    def _computed(self, node: Node, inner: tuple[tuple[Name, Expr], ...]) -> Any:
        if self.is_arithmetic(node):
            return combined(node, [self.value(arg, inner) for arg in operands(node)])
        local = self.local | dict(inner)
        if node.calls("sum") and len(node.args) in (3, 5):
            name = bound_name(node.args[2])
            declared = node.args[3:] or name.base not in self.scope.found.indices
            ends = [self.scope.lower(end, local) for end in node.args[3:]] if declared else self.scope.index_range(name.base, local)
            first, last = map(whole, ends)
            if first is not None and last is not None and last - first < 100:
                return sum((self.value(node.args[1], (*inner, (name, number(k)))) for k in range(first, last + 1)), 0 * self.floats(S))
        return self.floats(self.scope.lower(node, local))


def operands(node: Node) -> tuple[Node, ...]:
    return node.args[1:] if node.kind == "call" else node.args


def combined(node: Node, values: list[Any]) -> Any:
    """The value of an arithmetic node."""
    if node.kind in ("sum", "product"):
        return reduce(np.add if node.kind == "sum" else np.multiply, values)
    if node.kind == "call":
        return np.exp(values[0]) if node.calls("exp") else np.sqrt(values[0])
    return -values[0] if node.kind == "neg" else values[0] / values[1] if node.kind == "quotient" else values[0] ** values[1]


def needed(node: Node, values: list[Any], position: int, wanted: Any) -> Any:
    """What one operand of an arithmetic node must be for the node to be `wanted`."""
    others = [value for k, value in enumerate(values) if k != position]
    if node.kind == "sum":
        return wanted - sum(others)
    if node.kind == "product":
        return wanted / reduce(np.multiply, others)
    if node.kind == "call":
        return np.log(wanted) if node.calls("exp") else wanted**2
    if node.kind == "neg":
        return -wanted
    if node.kind == "quotient":
        return others[0] / wanted if position else wanted * others[0]
    if position:
        return np.log(wanted) / np.log(others[0])
    root = wanted ** (1 / others[0])
    return np.where((values[0].real < 0) & (wanted.real > 0), -root, root)
