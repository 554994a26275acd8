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
from reliasym.expr.arithmetic import is_zero, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import LAPLACE, TIME, Expr, S, Symbol, number, symbol
from reliasym.expr.walk import postorder, rewrite
from reliasym.language.tree import Entry, Node, name_node
from reliasym.model.ranges import bound_name
from reliasym.model.valuation import Local
from reliasym.numeric.evaluate import Evaluator

GENERIC = 2
_MOST_SWITCHED, _MOST_DOUBLED = 8, 24
_MOST_INVERSIONS = 4  # by the reference evaluator, which can take a second for each
_CONTOUR = 14  # half the number of points on it
_ARGUMENT = Symbol(Name("argument"), "variable")
_ARITHMETIC = ("sum", "neg", "product", "quotient", "power")


class Probes:
    """`GENERIC` unrelated points, then the first with rates at 0, which switches terms off, or with a name doubled."""

    def __init__(self, symbols: set[Symbol]) -> None:
        rates = sorted(one.name.text() for one in symbols if one.kind == "positive")[:_MOST_SWITCHED]
        offs = [off for count in (1, 2) for off in itertools.combinations(rates, count)]
        names = sorted((one.name for one in symbols if not one.bounds), key=Name.text)[:_MOST_DOUBLED]
        self.switched = dict(enumerate(offs, GENERIC))
        self.doubled = dict(enumerate(names, GENERIC + len(offs)))
        self.count = GENERIC + len(offs) + len(names)
        self._drawn: dict[tuple[object, ...], Any] = {}

    def filled(self, value: complex) -> Any:
        return np.full(self.count, value, complex)

    def drawn(self, one: Symbol, *indices: Expr) -> Any:
        if (one, *indices) not in self._drawn:
            name = one.name.text()
            chance = random.Random(f"{name}{indices}")
            ranges = {"probability": (0.1, 0.3), "variable": (0.6, 0.9) if name in ("s", "t") else (0.2, 0.5)}
            draws = [round(chance.uniform(*ranges.get(one.kind, (0.4, 1.9))) * 2**20) / 2**20 for _ in range(GENERIC)]
            draws = [chance.randint(3, 9) for _ in draws] if one.kind == "integer" else draws
            switched = (0 if name in off else draws[0] for off in self.switched.values())
            doubled = (draws[0] * (1 + (one.name == other)) for other in self.doubled.values())
            self._drawn[one, *indices] = np.array([*draws, *switched, *doubled], complex)
        return self._drawn[one, *indices]


class _Floats(Interpreter[Any]):
    lazy = frozenset({*Interpreter.lazy, "member", "root", "transform", "survival", "function"})

    def __init__(self, probes: Probes, by_transform: bool) -> None:
        super().__init__()
        self.probes, self.by_transform = probes, by_transform
        self._inversions: list[Expr] = []
        self._contours: dict[Expr, _Floats] = {}

    def on_number(self, node: Expr, values: list[Any]) -> Any:
        return self.probes.filled(float(node.data))

    def on_constant(self, node: Expr, values: list[Any]) -> Any:
        return self.probes.filled({"e": np.e, "pi": np.pi}.get(node.data, np.nan))

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        return self.bound[node.data] if node.data in self.bound else self.probes.drawn(node.data)

    def on_member(self, node: Expr, values: list[Any]) -> Any:
        return self.probes.drawn(node.data, *node.args)

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        return reduce(np.add, values)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return reduce(np.multiply, values)

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        return values[0] ** values[1]

    def on_inverse(self, node: Expr, values: list[Any]) -> Any:
        image, time = node.args[:2]
        if self.by_transform:
            return self(S) * self(image)
        if is_zero(time) or LAPLACE in self.bound or not all(map(_is_rational, postorder([image], _has_s))):
            self._inversions.append(node)
            return (
                self.refuse(node, values) if len(self._inversions) <= _MOST_INVERSIONS else self.probes.filled(np.nan)
            )
        # Talbot's contour gives ten digits for a rational transform with poles as tame as the probes make them.
        angles = np.pi * (np.arange(-_CONTOUR, _CONTOUR)[:, None] + 0.5) / _CONTOUR
        shape = 0.5017 * angles / np.tan(0.6407 * angles) - 0.6122 + 0.2645j * angles
        slope = 0.5017 / np.tan(0.6407 * angles) - 0.5017 * 0.6407 * angles / np.sin(0.6407 * angles) ** 2 + 0.2645j
        scale = 2 * _CONTOUR / self(time)
        if time not in self._contours or self.bound:
            self._contours[time] = self.binding(LAPLACE, scale * shape)
        terms = np.exp(2 * _CONTOUR * shape) * self._contours[time](image) * slope * scale
        return terms.sum(axis=0) / (2j * _CONTOUR)

    def refuse(self, node: Expr, values: list[Any]) -> Any:
        """Anything else goes to the reference evaluator, at the generic probes only."""
        result = self.probes.filled(np.nan)
        for probe in range(GENERIC):

            def fixed(part: Expr, probe: int = probe) -> Expr:
                return number(Fraction(self(part)[probe].real)) if part.op == "member" else part

            value = rewrite(node, fixed)
            given = {one: number(Fraction(self(symbol(one))[probe].real)) for one in value.free}
            result[probe] = complex(Evaluator(value, given).evaluate({}, 13))
        return result


def _has_s(node: Expr) -> bool:
    return LAPLACE in node.free


def _is_rational(node: Expr) -> bool:
    return (
        not _has_s(node)
        or node.op in ("symbol", "add", "mul", "step")
        or (node.op == "power" and whole(node.args[1]) is not None)
    )


class Shadow:
    def __init__(self, scope: ClaimScope, local: Local, sides: tuple[Expr, Expr]) -> None:
        self.scope, self.local = scope, local
        nodes = list(postorder(sides, lambda node: node.op != "inverse"))
        # An equation that is linear in functions of time holds just when it does among their transforms.
        by_transform = any(n.op == "inverse" for n in nodes) and not any(
            n.op == "symbol" and n.data == TIME for n in nodes
        )
        self.probes = Probes({one for side in sides for one in side.free})
        self.floats = _Floats(self.probes, by_transform)
        self._functions: dict[tuple[object, ...], Expr] = {}
        self._known: dict[tuple[object, ...], tuple[Node, Any]] = {}

    @staticmethod
    def is_arithmetic(node: Node) -> bool:
        """Whether a node's value follows from its arguments' values, so that it can be worked backwards."""
        if node.kind == "product":
            return all(
                part.kind != "operator"
                for arg in node.args[:-1]
                for part in (arg, *arg.args, *(a for b in arg.args if b.kind in ("product", "neg") for a in b.args))
            )
        return node.kind in _ARITHMETIC or len(node.args) == 2 and (node.calls("exp") or node.calls("sqrt"))

    def value(self, node: Node, inner: tuple[tuple[Name, Expr], ...] = ()) -> Any:
        key = id(node), inner
        if key not in self._known:
            try:
                self._known[key] = node, self._computed(node, inner)
            except (Error, ArithmeticError, ValueError):
                self._known[key] = node, self.probes.filled(np.nan)
        return self._known[key][1]

    def _computed(self, node: Node, inner: tuple[tuple[Name, Expr], ...]) -> Any:
        if self.is_arithmetic(node):
            return combined(node, [self.value(arg, inner) for arg in operands(node)])
        local = self.local | dict(inner)
        if node.calls("sum") and len(node.args) in (3, 5):
            name = bound_name(node.args[2])
            declared = node.args[3:] or name.base not in self.scope.found.indices
            ends = (
                [self.scope.lower(end, local) for end in node.args[3:]]
                if declared
                else self.scope.index_range(name.base, local)
            )
            first, last = map(whole, ends)
            if first is not None and last is not None and last - first < 100:
                return sum(
                    (self.value(node.args[1], (*inner, (name, number(k)))) for k in range(first, last + 1)),
                    self.probes.filled(0),
                )
        if node.kind == "call" and len(node.args) == 2 and self.is_arithmetic(node.args[1]):
            # Edits inside an argument are many, so the function is lowered once, at a symbol.
            key = node.args[0].value, id(node.args[0].args), inner
            if key not in self._functions:
                general = node.with_args(node.args[0], name_node(Entry(_ARGUMENT.name, "variable")))
                self._functions[key] = self.scope.lower(general, local | {_ARGUMENT.name: symbol(_ARGUMENT)})
                self._known[key] = node, None  # keeps alive what the key identifies
            return self.floats.binding(_ARGUMENT, self.value(node.args[1], inner))(self._functions[key])
        return self.floats(self.scope.lower(node, local))


def operands(node: Node) -> tuple[Node, ...]:
    return node.args[1:] if node.kind == "call" else node.args


def combined(node: Node, values: list[Any]) -> Any:
    """The value of an arithmetic node."""
    if node.kind in ("sum", "product"):
        return reduce(np.add if node.kind == "sum" else np.multiply, values)
    if node.kind == "call":
        return np.exp(values[0]) if node.calls("exp") else np.sqrt(values[0])
    return (
        -values[0]
        if node.kind == "neg"
        else values[0] / values[1]
        if node.kind == "quotient"
        else values[0] ** values[1]
    )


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
