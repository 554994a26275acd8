"""The numerical side of printed figures: what range they allow, and which coefficients they stand for."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import mpmath

from reliasym.audit.witness import Sample
from reliasym.errors import Error, UnsupportedError
from reliasym.expr.arithmetic import mul, sub
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import E, Expr, Symbol, number
from reliasym.numeric.evaluate import Estimate, enclose
from reliasym.reading.figures import Figure

_DIGITS = 60
_EXACT = Fraction(1, 10**35)
Fitted = tuple[dict[Symbol, Fraction], bool]  # the coefficients, and whether no others nearby would do


def is_beyond_reach(printed: dict[Symbol, Figure], sample: Sample) -> bool:
    """Whether the sides differ here for every value that the figures could stand for."""
    context = mpmath.ctx_iv.MPIntervalContext()
    context.dps = 30
    box = {
        one: _interval(context, at - (unit / 2 if at else unit), at + unit) for one, (at, unit, _) in printed.items()
    }
    try:
        reach = _Varying(context, sample, box, {})(sub(sample.derived, sample.printed))
        return bool(reach.a > 0 or reach.b < 0)
    except (Error, ArithmeticError, ValueError, TypeError, AttributeError):  # the last two: a complex interval
        return False


def fitted(printed: dict[Symbol, Figure], points: list[Sample], only_variables: bool) -> Fitted | None:
    """Coefficients that make the sides equal, at more points than there are figures."""
    if points and points[0].variables:
        # From the fastest decay that the figures could describe to the slowest.
        sizes = [Fraction(1), *(abs(figure.value) for figure in printed.values() if figure.value)]
        fastest, slowest = min(max(sizes), Fraction(1000)), max(min(sizes), Fraction(1, 10**9))
        count, first = 2 * len(printed) + 4, points[0]
        steps = (Fraction(round(100 * float(12 * fastest / slowest) ** (k / (count - 1))), 400) for k in range(count))
        scaled = ({one: mul(at, number(step / fastest)) for one, at in first.variables.items()} for step in steps)
        points = [*([] if only_variables else points), *(first._replace(variables=variables) for variables in scaled)]
    elif not points or not only_variables and len(points) <= len(printed):
        return None
    try:
        return _Fit(printed, points).solve()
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

    def _converged(self, start: dict[Symbol, Fraction], moving: list[Symbol]) -> Fitted | None:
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

    def solve(self) -> Fitted | None:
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
