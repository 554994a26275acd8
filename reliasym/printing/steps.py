"""Formulas in named steps, as papers write them: which steps keep a name, and which parts need one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from reliasym.expr.arithmetic import factors_of, whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import ZERO, Expr, step
from reliasym.printing.labels import Kept, is_abbreviation
from reliasym.printing.latex import latex_with_names
from reliasym.printing.naming import name_steps
from reliasym.printing.prepare import CLOCK_OPS, NamedStep, inlined, prepared, with_args, written_size
from reliasym.printing.printer import in_denominator
from reliasym.printing.text import TextPrinter

__all__ = ["Layout", "NamedStep", "laid_out_size", "lay_out", "written_size"]

_SHORT = 5  # the size of s + lambda + mu, or of 2 lambda + s
_STACKED_FRACTIONS = 2


class Layout:
    """Named steps in the order they are needed, and the results in terms of them."""

    def __init__(
        self, steps: list[NamedStep], results: list[Expr], transform_mark: str = "bar", prepared: bool = True
    ) -> None:
        self.steps = steps
        self.results = results
        self.transform_mark = transform_mark
        self._names = {id(named.node): named for named in steps}
        self._ready = {*self._names, *map(id, results), *(id(named.value) for named in steps)} if prepared else set()

    def __reduce__(self) -> tuple[Any, ...]:
        return Layout, (self.steps, self.results, self.transform_mark)

    def _printable(self, expr: Expr) -> Expr:
        return expr if id(expr) in self._ready else inlined(expr, self._names)

    def steps_of(self, results: Sequence[Expr]) -> list[NamedStep]:
        """The steps that these of the results need, in order."""
        values = {key: named.value for key, named in self._names.items()}
        return [self._names[id(node)] for node in _in_order(results, values) if id(node) in values]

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
    merged, values = _merged(roots)
    arranger = _Arranger(merged, values, longest, keep_all)
    results = arranger.results()
    steps = []
    own = {free.name for root in results for free in root.free}
    for node in _in_order(results, arranger.shown):
        if node.op == "step":
            steps.append((node, arranger.shown[id(node)]))
        elif node.op == "sum":
            own.add(node.data.name)
        elif node.op in CLOCK_OPS:
            clock = node.data[0]
            own.update(filter(None, (clock.name, clock.density, clock.cdf, clock.hazard)))
    return Layout(name_steps(steps, taken, own), results, transform_mark)


def laid_out_size(*roots: Expr) -> int:
    """The names, numbers and operations that the formulas take to write, with each step written once."""
    merged, values = _merged(roots)
    sizes: dict[int, int] = {}
    total = 0
    for node in _in_order(merged, values):
        if node.op == "step":
            total += 0 if is_abbreviation(node) else 1 + sizes.get(id(values.get(id(node))), 1)
        else:
            sizes[id(node)] = 1 + sum([sizes.get(id(arg), 1) for arg in node.args])
    return total + sum(sizes.get(id(root), 1) for root in merged)


def _merged(roots: Sequence[Expr]) -> tuple[list[Expr], dict[int, Expr]]:
    """The prepared roots with one step for each distinct value and name, and those values by the step's id.

    New values are kept beside the steps, since a new step would mean building anew all that depends on it.
    """
    values: dict[int, Expr] = {}
    known: dict[tuple[Expr, Name | None], Expr] = {}

    def on_step(node: Expr, value: Expr) -> Expr:
        if node.data.name is None and (value.op == "step" or not value.args):
            return value
        first = known.setdefault((value, node.data.name), node)
        if first is node:
            values[id(node)] = value
            known.setdefault((value, None), node)
        return first

    return prepared(roots, on_step), values


def _in_order(roots: Sequence[Expr], values: Mapping[int, Expr]) -> Iterator[Expr]:
    """Like `postorder` without the leaves, going from a step to its entry in `values`."""
    seen = set()
    stack = [(ZERO, iter(roots))]
    while stack:
        for node in stack[-1][1]:
            if node.args and id(node) not in seen:
                seen.add(id(node))
                stack.append((node, iter((values[id(node)],) if id(node) in values else node.args)))
                break
        else:
            node = stack.pop()[0]
            if stack:
                yield node


class _Part(NamedTuple):
    """A finished piece of a formula, with its size and the number of fraction bars stacked in it."""

    node: Expr
    size: int = 1
    bars: int = 0


def _has_bar(node: Expr) -> bool:
    return any(map(in_denominator, factors_of(node)))


class _Arranger:
    """Finishes each step after those it uses, and recurses only within one."""

    def __init__(self, roots: Sequence[Expr], values: Mapping[int, Expr], longest: int, keep_all: bool) -> None:
        self._roots, self._longest, self._keep_all = roots, longest, keep_all
        self.shown: dict[int, Expr] = {}  # the values of the steps that have a name
        self._steps: list[tuple[Expr, Expr]] = []
        self._sizes: dict[int, int] = {}  # with every step as a name
        self._values: dict[int, _Part] = {}  # of all steps
        self._done: dict[int, _Part] = {}
        self._made: dict[Expr, Expr] = {}
        self._room = 0  # what the formula in hand can still take in
        order = list(_in_order(roots, values))
        for node in order:
            if node.op == "step":
                self._steps.append((node, values.get(id(node), node.args[0])))
            else:
                self._sizes[id(node)] = 1 + sum([self._sizes.get(id(arg), 1) for arg in node.args])
        self._uses = Counter([*map(id, roots), *(id(value) for _, value in self._steps)])
        for node in reversed(order):
            if node.op != "step":
                times = min(2, self._uses[id(node)])
                for arg in node.args:
                    self._uses[id(arg)] += times

    def results(self) -> list[Expr]:
        for node, value in self._steps:
            self._values[id(node)] = self._whole(value)
        return [self._whole(root).node for root in self._roots]

    def _whole(self, node: Expr) -> _Part:
        if node.op == "step" and self._may_inline(node) and self._uses[id(node)] == 1:
            return self._values[id(node)]
        self._room = self._longest - self._sizes.get(id(node), 1)
        return self._part(node, 0)

    def _may_inline(self, node: Expr) -> bool:
        return not self._keep_all and node.data.name is None and not isinstance(node.data, Kept)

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
        return self._name(value, node)

    def _name(self, part: _Part, node: Expr | None = None) -> _Part:
        """A step for the part, which is `node` if it has one."""
        if node is None or node.data.name is None:
            if part.node.op == "step":
                return part
            node = self._made.setdefault(part.node, node or step(part.node))
        self.shown[id(node)] = part.node
        return _Part(node, 2)

    def _inner(self, node: Expr, bars_above: int) -> _Part:
        bar = _has_bar(node)
        parts = []
        size, bars = 1, 0
        for position, arg in enumerate(node.args):
            # A denominator counts the bar of its product itself.
            under = bar and not (node.op == "mul" and in_denominator(arg))
            part = self._part(arg, bars_above + under)
            crowded = under and part.bars and part.size > 0.42 * self._longest  # it would be set in small type
            if part.size > _SHORT and (crowded or part.size > self._allowance(node, position, under)):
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
