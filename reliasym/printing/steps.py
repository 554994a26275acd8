"""Formulas in named steps, as papers write them: which steps keep a name, and which parts need one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from reliasym.expr.arithmetic import factors_of, whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr, Label, step
from reliasym.expr.walk import postorder
from reliasym.printing.latex import latex_with_names
from reliasym.printing.naming import name_steps
from reliasym.printing.prepare import CLOCK_OPS, NamedStep, inlined, prepared, with_args, written_size
from reliasym.printing.printer import in_denominator
from reliasym.printing.text import TextPrinter

__all__ = ["Layout", "NamedStep", "lay_out", "written_size"]

_SHORT = 5  # the size of s + lambda + mu, or of 2 lambda + s
_STACKED_FRACTIONS = 2


class Layout:
    """Named steps in the order they are needed, and the results in terms of them."""

    def __init__(self, steps: list[NamedStep], results: list[Expr], transform_mark: str = "bar") -> None:
        self.steps = steps
        self.results = results
        self.transform_mark = transform_mark
        self._names = {id(named.node): named for named in steps}
        self._ready = {*self._names, *map(id, results), *(id(named.value) for named in steps)}

    def __reduce__(self) -> tuple[Any, ...]:
        return Layout, (self.steps, self.results, self.transform_mark)

    def _printable(self, expr: Expr) -> Expr:
        return expr if id(expr) in self._ready else inlined(expr, self._names)

    def text(self, expr: Expr) -> str:
        return TextPrinter(self._names)(self._printable(expr))

    def latex(self, expr: Expr, transform_mark: str | None = None) -> str:
        return latex_with_names(self._printable(expr), self._names, transform_mark or self.transform_mark)

    def sympy(self, expr: Expr) -> Any:
        """A step is a Symbol, or a Function of its variables and then its indices."""
        from reliasym.printing.symbolic import SympyBuilder

        return SympyBuilder(self._names)(self._printable(expr))


def lay_out(
    roots: Sequence[Expr],
    taken: Iterable[str] = (),
    longest: int = 40,
    keep_all: bool = False,
    transform_mark: str = "bar",
) -> Layout:
    """Name the steps of some formulas together, avoiding the names in `taken`.

    `longest` is the size, as `written_size` counts, up to which steps are inlined, and past which a part that cannot
    be broken across lines is named. `keep_all` inlines nothing.
    """
    merged = _merged(prepared(roots))
    results = _Arranger(merged, longest, keep_all).results()
    steps = []
    own = {free.name for root in results for free in root.free}
    for node in postorder(results):
        if node.op == "step":
            steps.append(node)
        elif node.op == "sum":
            own.add(node.data.name)
        elif node.op in CLOCK_OPS:
            clock = node.data[0]
            own.update(filter(None, (clock.name, clock.density, clock.cdf, clock.hazard)))
    return Layout(name_steps(steps, taken, own), results, transform_mark)


def _merged(roots: Sequence[Expr]) -> list[Expr]:
    """The roots with one step for each distinct value and name."""
    done: dict[int, Expr] = {}
    known: dict[tuple[Expr, Name | None], Expr] = {}
    for node in postorder(roots):
        result = node
        if node.op == "step":
            value, name = done[id(node.args[0])], node.data.name
            if (value, name) not in known:
                known[value, name] = node if value is node.args[0] else _named(value, name)
                known.setdefault((value, None), known[value, name])
            result = known[value, name]
        elif node.args:
            result = with_args(node, [done[id(arg)] for arg in node.args])
        done[id(node)] = result
    return [done[id(root)] for root in roots]


def _named(value: Expr, name: Name | None) -> Expr:
    return step(value) if name is None else Expr("step", (value,), Label(name), value.free)


class _Part(NamedTuple):
    """A finished piece of a formula, with its size and the number of fraction bars stacked in it."""

    node: Expr
    size: int = 1
    bars: int = 0


def _has_bar(node: Expr) -> bool:
    return any(map(in_denominator, factors_of(node)))


class _Arranger:
    """Finishes each step after those it uses, and recurses only within one."""

    def __init__(self, roots: Sequence[Expr], longest: int, keep_all: bool) -> None:
        self._roots, self._longest, self._keep_all = roots, longest, keep_all
        self._order = [node for node in postorder(roots) if node.args]
        self._uses = dict.fromkeys(map(id, self._order), 0)
        self._sizes: dict[int, int] = {}  # with every step as a name
        self._values: dict[int, _Part] = {}  # of steps
        self._done: dict[int, _Part] = {}
        self._made: dict[Expr, Expr] = {}
        self._room = 0  # what the formula in hand can still take in
        for node in self._order:
            if node.op != "step":
                self._sizes[id(node)] = 1 + sum([self._sizes.get(id(arg), 1) for arg in node.args])
        for root in roots:
            self._use(root, 1)
        for node in reversed(self._order):
            for arg in node.args:
                self._use(arg, 1 if node.op == "step" else self._uses[id(node)])

    def _use(self, node: Expr, times: int) -> None:
        if node.args:
            self._uses[id(node)] = min(2, self._uses[id(node)] + times)

    def results(self) -> list[Expr]:
        for node in self._order:
            if node.op == "step":
                self._values[id(node)] = self._whole(node.args[0])
        return [self._whole(root).node for root in self._roots]

    def _whole(self, node: Expr) -> _Part:
        if node.op == "step" and self._may_inline(node) and self._uses[id(node)] == 1:
            return self._values[id(node)]
        self._room = self._longest - self._sizes.get(id(node), 1)
        return self._part(node, 0)

    def _may_inline(self, node: Expr) -> bool:
        return not self._keep_all and node.data.name is None

    def _part(self, node: Expr, bars_above: int) -> _Part:
        if not node.args:
            return _Part(node)
        if id(node) not in self._done:
            self._done[id(node)] = self._step(node, bars_above) if node.op == "step" else self._inner(node, bars_above)
        return self._done[id(node)]

    def _step(self, node: Expr, bars_above: int) -> _Part:
        value = self._values[id(node)]
        if self._may_inline(node):
            fits = value.size <= self._room and bars_above + value.bars <= _STACKED_FRACTIONS
            if value.size <= _SHORT or (fits and self._uses[id(node)] == 1):
                self._room -= value.size - 1
                return value
        return self._name(value, node.data.name)

    def _name(self, part: _Part, name: Name | None = None) -> _Part:
        if name is not None:
            return _Part(_named(part.node, name), 2)
        if part.node not in self._made:
            self._made[part.node] = step(part.node)
        return _Part(self._made[part.node], 2)

    def _inner(self, node: Expr, bars_above: int) -> _Part:
        bar = _has_bar(node)
        parts = []
        size, bars = 1, 0
        for position, arg in enumerate(node.args):
            # A denominator counts the bar of its product itself.
            under = bar and not (node.op == "mul" and in_denominator(arg))
            part = self._part(arg, bars_above + under)
            if part.size > _SHORT and part.size > self._allowance(node, position, under):
                part = self._name(part)
            parts.append(part.node)
            size, bars = size + part.size, max(bars, part.bars + under)
        result = _Part(with_args(node, parts), size, bars)
        repeated = size > self._longest and self._uses[id(node)] > 1 and node.op != "power"
        return self._name(result) if repeated or node.op == "root" else result

    def _allowance(self, node: Expr, position: int, in_fraction: bool) -> float:
        """The size that an argument may have, given whether a line can be broken in it."""
        if node.op == "power" and position == 0:
            return float("inf") if (whole(node.args[1]) or 0) > 0 else self._longest
        if node.op == "mul" and in_fraction:
            return self._longest
        if node.op in ("add", "mul", "sum", "inverse"):
            return float("inf")
        return self._longest / 2
