"""Formulas with decimals in them. Each decimal is a printed figure for a coefficient that the derived formula has too.

The coefficients are found by making the printed shape equal the derived value to 35 digits, at more points than there
are decimals. A shape that cannot be made equal is refuted only where no reading of its figures reaches the value.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from contextlib import suppress
from fractions import Fraction

from reliasym.audit.findings import Witness
from reliasym.audit.fitting import fitted, is_beyond_reach
from reliasym.audit.identity import proof
from reliasym.audit.witness import Outcome, Sample, apart, find_witness, samples, witness_of
from reliasym.errors import Error
from reliasym.expr.arithmetic import div
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.measures.numbers import values_of
from reliasym.measures.problem import Problem
from reliasym.model.valuation import Local
from reliasym.numeric.evaluate import decimal, enclose
from reliasym.reading.figures import Figure, read_figure

_MOST_FIGURES = 40
FigureSides = Callable[[Problem, Local], tuple[Expr, Expr]]


class Figures:
    """The decimals of some trees, each replaced by a name. Those in the arguments of a quantity are exact."""

    def __init__(self, *trees: Node) -> None:
        self.nodes: dict[Symbol, Node] = {}
        self.trees = [self._named(tree) for tree in trees]
        read = {one: read_figure(node.value) for one, node in self.nodes.items()}
        self.printed: dict[Symbol, Figure] = {one: figure for one, figure in read.items() if figure}

    def _named(self, node: Node) -> Node:
        if node.kind == "number" and not node.value.rstrip(".").isdigit() and read_figure(node.value):
            made = Symbol(Name("figure", (str(len(self.nodes)),)), "real")
            self.nodes[made] = node
            return name_node(Entry(made.name, "variable"))
        exact = node.kind == "name" or node.kind == "call" and node.args[0].value.entry.kind != "math"
        if exact or not node.args:
            return node
        kept = 2 if node.calls("int", "lim", "sum", "prod", "diff", "inverse") else len(node.args)
        args = [*map(self._named, node.args[:kept]), *node.args[kept:]]
        return node if all(new is old for new, old in zip(args, node.args, strict=True)) else node.with_args(*args)

    def compare(self, problem: Problem, sides: FigureSides, quick: bool = False) -> Outcome:
        """`sides` lowers `self.trees`, or puts one beside a derived value. `quick` seeks no right digits."""
        if len(self.printed) > _MOST_FIGURES:
            return Outcome(None, f"a formula may hold {_MOST_FIGURES} decimals at most")
        local = {one.name: symbol(one) for one in self.printed}
        found = samples(problem, lambda fixed: sides(fixed, local), sides(problem, local))
        points = list(itertools.islice(found, 6))
        if points and not points[0].point and len(self.printed) == 1 and (outcome := self._single(points[0])):
            return outcome
        witness = self._witness(sample for sample in points if is_beyond_reach(self.printed, sample))
        only_variables = all(len(sample.point) == len(sample.variables) for sample in points)
        more = [] if only_variables or (witness and quick) else list(found)
        values, unique = (not (witness and quick) and fitted(self.printed, points + more, only_variables)) or (
            {},
            False,
        )
        mends = {id(self.nodes[one]): _like(values[one], self.printed[one]) for one in self._wrong(values) if unique}
        if witness:
            return Outcome(False, "no reading of the printed figures gives the derived value", witness, mends)
        if values and not self._wrong(values):
            how = "the derived formula has this shape, to 35 digits, and each decimal gives its coefficient"
            return Outcome(True, f"{how}: {self._pairs(values, values)}")
        if mends and (witness := self._witness(points)):
            pairs = self._pairs(self._wrong(values), values)
            return Outcome(False, f"a decimal does not give its coefficient: {pairs}", witness, mends)
        return Outcome(None, "no witness was found, but the decimals could not be matched with derived coefficients")

    def _literal(self, side: Expr) -> Expr:
        return substitute(side, {one: number(figure.value) for one, figure in self.printed.items()})

    def _single(self, sample: Sample) -> Outcome | None:
        """One figure, perhaps times a constant, for one number: the usual case, which needs only the digits printed."""
        ((one, figure),) = self.printed.items()
        derived, printed = (sample.printed, sample.derived) if one in sample.derived.free else sample[1:3]
        scale = div(printed, symbol(one))
        if one in scale.free or one in derived.free or sample.variables:
            return None
        as_printed = enclose(self._literal(printed))
        if derived == INFINITY:
            return Outcome(False, "the derived value is infinite", witness_of({}, as_printed, None))
        for extra in (3, 12, 60):
            found = enclose(div(derived, scale), {}, len(str(abs(figure.value) // figure.unit)) + extra)
            agrees = figure.agrees(found.low, found.high)
            if agrees:
                shown = decimal(found.middle, max(1, min(found.digits, 12)))
                return Outcome(True, f"the derived value is {shown}, which gives the printed figure")
            if agrees is False:
                witness = witness_of({}, as_printed, enclose(derived, {}, 12))
                mends = {id(self.nodes[one]): _like(found.middle, figure)}
                return Outcome(False, "the derived value does not give the printed figure", witness, mends)
        return Outcome(None, "the derived value could not be had to enough digits")

    def _wrong(self, values: dict[Symbol, Fraction]) -> list[Symbol]:
        return [one for one, value in values.items() if not self.printed[one].agrees(value, value)]

    def _pairs(self, figures: Iterable[Symbol], values: dict[Symbol, Fraction]) -> str:
        return ", ".join(f"{self.nodes[one].value} for {decimal(values[one], 8)}" for one in figures)

    def _witness(self, points: Iterable[Sample]) -> Witness | None:
        """The first point at which the formula, read to the letter, is not the derived value."""
        for sample in points:
            with suppress(Error):
                derived, printed = (enclose(self._literal(side), sample.variables) for side in sample[1:3])
                if apart(derived, printed):
                    return witness_of(sample.point, printed, derived)
        return None


def _like(value: Fraction, figure: Figure) -> str:
    """The value to as many decimals as the figure has, and to two significant digits at least."""
    places = max(1, len(str(int(1 / figure.unit))) - 1)
    while value and abs(value) * 10**places < 10 and places < 60:
        places += 1
    scaled = round(abs(value) * 10**places)
    return f"{'-' * (value < 0)}{scaled // 10**places}.{scaled % 10**places:0{places}d}"


def compare_with_figures(printed: Statement, true_value: Expr, problem: Problem) -> Outcome:
    """A printed formula, such as a table's cell, beside a value derived in `problem`."""
    figures = Figures(printed.tree)

    def sides(fixed: Problem, local: Local, tree: Node = figures.trees[0]) -> tuple[Expr, Expr]:
        scope = fixed.scope()
        return substitute(true_value, values_of(scope, true_value.free)), scope.value(
            Statement(printed.text, tree), local
        )

    literal = sides(problem, {}, printed.tree)
    if evidence := proof(*literal):
        return Outcome(True, evidence)
    if figures.printed:
        return figures.compare(problem, sides, quick=True)
    witness, _ = find_witness(problem, lambda fixed: sides(fixed, {}), literal)
    return Outcome(False, "the values differ", witness) if witness else Outcome(None, "no proof or witness was found")
