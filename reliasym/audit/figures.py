"""Formulas with decimals in them. Each decimal is a printed figure for a coefficient that the derived formula has too.

The coefficients are found by making the printed shape equal the derived value to 35 digits, at more points than there
are decimals. A shape that cannot be made equal is refuted only where no reading of its figures reaches the value.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from fractions import Fraction
from typing import Any

import mpmath

from reliasym.audit.findings import Witness
from reliasym.audit.identity import proof
from reliasym.audit.witness import Outcome, Sample, apart, samples, witness_of
from reliasym.errors import Error, UnsupportedError
from reliasym.expr.arithmetic import div, mul, sub
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, E, Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.measures.problem import Problem
from reliasym.model.valuation import Local
from reliasym.numeric.evaluate import Estimate, decimal, enclose
from reliasym.reading.figures import Figure, read_figure

_DIGITS = 60
_EXACT = Fraction(1, 10**35)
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
        """`sides` lowers `self.trees`, or puts one beside a derived value."""
        if len(self.printed) > _MOST_FIGURES:
            return Outcome(None, f"a formula may hold {_MOST_FIGURES} decimals at most")
        local = {one.name: symbol(one) for one in self.printed}
        general = sides(problem, local)
        only_variables = all(one.kind == "variable" or one in self.printed for side in general for one in side.free)
        found = samples(problem, lambda fixed: sides(fixed, local), general)
        points = list(itertools.islice(found, 6 if only_variables or quick else None))
        if len(points) == 1 and len(self.printed) == 1 and (outcome := self._single(points[0])):
            return outcome
        witness = next(filter(None, map(self._beyond_reach, points[:6])), None)
        fitted = (
            None
            if witness and quick
            else self._fitted(points if only_variables or not quick else [*points, *found], only_variables)
        )
        if witness:
            mends = self._mends(fitted[0]) if fitted and fitted[1] else None
            return Outcome(False, "no reading of the printed figures gives the derived value", witness, mends)
        if fitted is not None and not self._wrong(fitted[0]):
            return Outcome(True, self._agreement(fitted[0]))
        if fitted is not None and fitted[1]:
            return self._refuted(fitted[0], points)
        return Outcome(None, "the values agree to the printed digits, but the coefficients could not be matched")

    def _literal(self, side: Expr) -> Expr:
        return substitute(side, {one: number(figure.value) for one, figure in self.printed.items()})

    def _single(self, sample: Sample) -> Outcome | None:
        """One figure, perhaps times a constant, for one number: the usual case, which needs only the digits printed."""
        ((one, figure),) = self.printed.items()
        derived, printed = (sample.printed, sample.derived) if one in sample.derived.free else sample[1:3]
        scale = div(printed, symbol(one))
        if one in scale.free or one in derived.free or sample.variables:
            return None
        if derived == INFINITY:
            return Outcome(
                False, "the derived value is infinite", witness_of({}, enclose(self._literal(printed)), None)
            )
        for extra in (3, 12, 60):
            found = enclose(div(derived, scale), {}, len(str(abs(figure.value) // figure.unit)) + extra)
            agrees = figure.agrees(found.low, found.high)
            if agrees:
                return Outcome(
                    True,
                    f"the derived value is {decimal(found.middle, max(1, min(found.digits, 12)))}, which gives the printed figure",
                )
            if agrees is False:
                witness = witness_of(sample.point, enclose(self._literal(printed)), enclose(derived, {}, 12))
                return Outcome(
                    False,
                    "the derived value does not give the printed figure",
                    witness,
                    {id(self.nodes[one]): _like(found.middle, figure)},
                )
        return Outcome(None, "the derived value could not be had to enough digits")

    def _wrong(self, values: dict[Symbol, Fraction]) -> list[Symbol]:
        return [one for one, value in values.items() if not self.printed[one].agrees(value, value)]

    def _mends(self, values: dict[Symbol, Fraction]) -> dict[int, str]:
        return {id(self.nodes[one]): _like(values[one], self.printed[one]) for one in self._wrong(values)}

    def _agreement(self, values: dict[Symbol, Fraction]) -> str:
        pairs = ", ".join(f"{self.nodes[one].value} for {decimal(value, 8)}" for one, value in values.items())
        return f"the derived formula has this shape, to 35 digits, and each decimal gives its coefficient: {pairs}"

    def _refuted(self, values: dict[Symbol, Fraction], points: list[Sample]) -> Outcome:
        pairs = ", ".join(f"{self.nodes[one].value} for {decimal(values[one], 8)}" for one in self._wrong(values))
        for sample in points:
            derived, printed = (enclose(self._literal(side), sample.variables) for side in sample[1:3])
            if apart(derived, printed):
                witness = witness_of(sample.point, printed, derived)
                return Outcome(False, f"a decimal does not give its coefficient: {pairs}", witness, self._mends(values))
        return Outcome(None, f"a decimal seems not to give its coefficient: {pairs}")

    def _beyond_reach(self, sample: Sample) -> Witness | None:
        context = mpmath.ctx_iv.MPIntervalContext()
        context.dps = 30
        box = {}
        for one, (value, unit, _) in self.printed.items():
            box[one] = _interval(context, value - (unit / 2 if value else unit), value + unit)
        try:
            reach = _Varying(context, sample, box, {})(sub(sample.derived, sample.printed))
            if reach.a <= 0 <= reach.b:
                return None
            derived, printed = (enclose(self._literal(side), sample.variables) for side in sample[1:3])
        except (Error, ArithmeticError, ValueError, TypeError, AttributeError):
            return None
        return witness_of(sample.point, printed, derived) if apart(derived, printed) else None

    def _fitted(self, points: list[Sample], only_variables: bool) -> tuple[dict[Symbol, Fraction], bool] | None:
        """Coefficients that make the sides equal, and whether no others nearby do."""
        wanted = 2 * len(self.printed) + 4
        if points and points[0].variables:
            # From the fastest decay that the figures could describe to the slowest.
            sizes = [abs(figure.value) for figure in self.printed.values() if figure.value] + [Fraction(1)]
            first, span = 1 / (4 * min(max(sizes), 1000)), float(12 * min(max(sizes), 1000) / max(min(sizes), 1e-9))
            scales = (first * Fraction(round(100 * span ** (k / (wanted - 1))), 100) for k in range(wanted))
            spread = [
                points[0]._replace(variables={v: mul(x, number(by)) for v, x in points[0].variables.items()})
                for by in scales
            ]
            points = spread if only_variables else [*points, *spread]
        elif 1 < len(points) <= len(self.printed):
            return None
        try:
            return _Fit(self.printed, points).solve()
        except (Error, ArithmeticError, TypeError):
            return None


class _Varying(Interpreter[Any]):
    """Evaluates what depends on the figures in an mpmath context, and has the rest enclosed once."""

    def __init__(self, context: Any, sample: Sample, figures: dict[Symbol, Any], known: dict[Expr, Any]) -> None:
        super().__init__()
        self.context, self.sample, self.figures, self.known = context, sample, figures, known

    def shortcut(self, node: Expr) -> Any:
        if not node.free.isdisjoint(self.figures):
            return None
        if node not in self.known:
            exact = not isinstance(self.context, mpmath.ctx_iv.MPIntervalContext)
            found: Estimate = enclose(node, self.sample.variables, _DIGITS if exact else 15)
            if exact and found.high - found.low > _EXACT**2 and found.digits < _DIGITS - 10:
                raise UnsupportedError("too few digits")
            ends = (found.middle,) if exact else (found.low, found.high)
            self.known[node] = _interval(self.context, *ends)
        return self.known[node]

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        return self.figures[node.data]

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        return self.context.fsum(values)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return self.context.fprod(values)

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        base, exponent = node.args
        whole = exponent.op == "number" and exponent.data.denominator == 1
        return self.context.exp(values[1]) if base == E else values[0] ** (exponent.data if whole else values[1])

    def on_function(self, node: Expr, values: list[Any]) -> Any:
        return (
            getattr(self.context, node.data)(*values)
            if node.data in ("log", "sin", "cos")
            else self.refuse(node, values)
        )


def _interval(context: Any, *ends: Fraction) -> Any:
    numbers = [context.mpf(end.numerator) / end.denominator for end in ends]
    return numbers[0] if len(ends) == 1 else context.mpf([numbers[0].a, numbers[1].b])


class _Fit:
    """Gauss-Newton from the printed values, in units of their last digits."""

    def __init__(self, printed: dict[Symbol, Figure], points: list[Sample]) -> None:
        self.printed, self.points = printed, points
        self.context = mpmath.MPContext()
        self.context.dps = 2 * _DIGITS
        self.scales: list[Any] = []
        self.known: list[dict[Expr, Any]] = [{} for _ in points]

    def _residuals(self, values: dict[Symbol, Any]) -> Any:
        pairs = [
            tuple(map(_Varying(self.context, sample, values, known), sample[1:3]))
            for sample, known in zip(self.points, self.known, strict=True)
        ]
        if not self.scales:
            largest = max(abs(side) for pair in pairs for side in pair)
            self.scales = [abs(derived) + abs(printed) + largest / 100 or 1 for derived, printed in pairs]
        return self.context.matrix([(a - b) / scale for (a, b), scale in zip(pairs, self.scales, strict=True)])

    def _converged(
        self, start: dict[Symbol, Fraction], moving: list[Symbol]
    ) -> tuple[dict[Symbol, Fraction], bool] | None:
        context = self.context
        values = {one: _interval(context, value) for one, value in start.items()}
        units = {one: _interval(context, self.printed[one].unit) for one in moving}
        nudge, damping, unique = context.mpf(10) ** -50, context.mpf(10) ** -80, True
        sizes = []
        for _ in range(25):
            residuals = self._residuals(values)
            sizes.append(context.norm(residuals))
            if sizes[-1] < _interval(context, _EXACT) / 10**10:
                return {one: _snapped(value) for one, value in values.items()}, unique
            if not moving or sizes[-1] > 10**12 or (len(sizes) > 5 and sizes[-1] > sizes[-4] * 0.8):
                return None
            nudged = (self._residuals({**values, one: values[one] + nudge * units[one]}) for one in moving)
            slopes = context.matrix([list((row - residuals) / nudge) for row in nudged])
            normal = slopes * slopes.T
            inverse = context.inverse(normal + damping * context.eye(len(moving)))
            unique = context.mnorm(inverse, 1) * damping < 1e-6
            changes = dict(zip(moving, inverse * (slopes * residuals), strict=True))
            for share in (1, 0.5, 0.2, 0.05):
                moved = values | {one: values[one] - share * change * units[one] for one, change in changes.items()}
                if context.norm(self._residuals(moved)) < sizes[-1]:
                    break
            values = moved
        return None

    def solve(self) -> tuple[dict[Symbol, Fraction], bool] | None:
        start, moving = {one: figure.value for one, figure in self.printed.items()}, list(self.printed)
        first = found = self._converged(start, moving)
        while found is not None and not (first and first[1]):
            # Where the figures are redundant, hold one that strays at the edge of what it may stand for.
            strays = [one for one in moving if not self.printed[one].agrees(found[0][one], found[0][one])]
            if not strays:
                return found[0], False
            value, unit, _ = self.printed[strays[0]]
            start[strays[0]] = value + unit * (Fraction(999, 1000) if found[0][strays[0]] > value else Fraction(-1, 2))
            moving.remove(strays[0])
            found = self._converged(start, moving)
        return first


def _snapped(value: Any) -> Fraction:
    """A short fraction where the value is one, so that a coefficient on a rounding boundary is seen to be."""
    exact = Fraction(*mpmath.libmp.to_rational(value._mpf_))
    short = exact.limit_denominator(10**10)
    return short if abs(short - exact) < Fraction(1, 10**25) else exact


def _like(value: Fraction, figure: Figure) -> str:
    """The value to as many decimals as the figure has, and to two significant digits at least."""
    places = max(1, len(str(int(1 / figure.unit))) - 1)
    while value and abs(value) * 10**places < 10 and places < 60:
        places += 1
    scaled = round(abs(value) * 10**places)
    return f"{'-' * (value < 0)}{scaled // 10**places}.{scaled % 10**places:0{places}d}"


def compare_with_figures(printed: Statement, true_value: Expr, problem: Problem) -> Outcome:
    """A printed formula, such as a table's cell, beside a value derived in `problem`."""
    from reliasym.audit.witness import find_witness
    from reliasym.measures.numbers import values_of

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
        return figures.compare(problem, sides)
    witness, _ = find_witness(problem, lambda fixed: sides(fixed, {}), literal)
    return Outcome(False, "the values differ", witness) if witness else Outcome(None, "no proof or witness was found")
