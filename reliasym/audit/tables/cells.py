"""The verdict on each cell, by an enclosure of the model's value."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from reliasym import limits
from reliasym.audit.context import Context
from reliasym.audit.figures import compare_with_figures
from reliasym.audit.findings import REFUTED, UNDECIDED, VERIFIED, Witness
from reliasym.audit.tables.needs import lacking, pruned
from reliasym.audit.tables.sheet import Printed, Sheet, exact
from reliasym.errors import Error, InputError, located
from reliasym.expr.arithmetic import sub
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, Expr, Symbol, number
from reliasym.expr.walk import Values
from reliasym.numeric.evaluate import Estimate, Evaluator, NoValue, decimal
from reliasym.reading.figures import Figure

_PARAMETERS = ("parameter", "size", "rate")
_SPARE_DIGITS = 4
_EXACTLY = Fraction(1, 10**15)
_VERDICTS = {True: VERIFIED, False: REFUTED, None: UNDECIDED}


class Judged(NamedTuple):
    cell: Printed
    verdict: str
    derived: str | None = None
    reason: str = ""  # why it is undecided, or refuted with no value
    unstated: tuple[Symbol, ...] = ()  # the parameters and laws that its value needs and lacks
    value: Expr | None = None  # with t and s left free, where they are plain numbers
    rigorous: bool = True
    witness: Witness | None = None


def significant(figure: Figure) -> int:
    return len(str(abs(figure.value) // figure.unit))


def shown(value: Fraction, figure: Figure | None) -> str:
    """With enough digits to compare with the figure."""
    return decimal(value, max(6, significant(figure) + 2) if figure else 10)


def compare(figure: Figure, evaluator: Evaluator, values: Values) -> tuple[bool | None, Estimate]:
    """Whether the value, rounded or cut, gives the figure."""
    digits = min(max(8, significant(figure) + _SPARE_DIGITS), limits.DIGITS)
    estimate = evaluator.enclose(values, digits)
    agrees = figure.agrees(estimate.low, estimate.high)
    if agrees is not None or estimate.digits < min(digits, significant(figure) + 1):
        return agrees, estimate
    # The distance from a boundary has digits of its own, and is recognised if it is exactly 0.
    for step in (-figure.unit, -figure.unit / 2, figure.unit / 2, figure.unit):
        if estimate.low <= (edge := figure.value + step) <= estimate.high:
            with suppress(Error):
                gap = Evaluator(sub(evaluator.expr, number(edge)), evaluator.values).enclose(values, 3)
                estimate = Estimate(edge + gap.low, edge + gap.high, gap.rigorous)
    return figure.agrees(estimate.low, estimate.high), estimate


def variables_of(cell: Printed) -> Values:
    """The values of t and s that can be put into a solved formula: s = 0 and the long run are limits."""
    given = {one: exact(cell.values.get(one.name.text(), "")) for one in (TIME, LAPLACE)}
    return {one: number(value) for one, value in given.items() if value is not None and value > 0}


class Judge:
    """The model is solved for each set of parameters, since any value may change its structure; times share that."""

    def __init__(self, sheet: Sheet, context: Context) -> None:
        self.context = context
        self._solved: dict[tuple[object, ...], tuple[Evaluator, tuple[Symbol, ...]] | Error] = {}
        self._fine = {cell.series.heading for cell in sheet.cells if cell.figure and not _says_little(cell.figure)}

    def __call__(self, cell: Printed) -> Judged:
        try:
            with located(f"the table's {cell.place}"):
                if cell.figure is None and cell.text != "inf":
                    return self._formula(cell)
                if variables := variables_of(cell):
                    with suppress(NoValue):
                        return self._figure(cell, variables)
                return self._figure(cell, {})
        except NoValue as error:
            return Judged(cell, UNDECIDED, reason=error.message)
        except InputError:
            raise
        except Error as error:
            return Judged(cell, UNDECIDED, reason=error.message)

    def at(self, cell: Printed, values: dict[str, str]) -> Judged:
        """With values of our own for what is not stated, which the model may not admit."""
        try:
            return self(cell._replace(values=values | cell.values))
        except InputError as error:
            return Judged(cell, UNDECIDED, reason=error.message)

    def _solution(self, cell: Printed, variables: Values) -> tuple[Evaluator, tuple[Symbol, ...]]:
        left = {one.name.text() for one in variables}
        values = {key: value for key, value in cell.values.items() if key not in left}
        key = cell.series.quantity.text, *values.items()
        if key not in self._solved:
            try:
                value = pruned(self.context.true_value(cell.series.quantity, self.context.problem.subs(values)))
                self._solved[key] = Evaluator(value), lacking(value)
            except Error as error:
                self._solved[key] = error
        if isinstance(found := self._solved[key], Error):
            raise found
        return found

    def _figure(self, cell: Printed, variables: Values) -> Judged:
        evaluator, unstated = self._solution(cell, variables)
        value, figure = evaluator.expr, cell.figure
        if loose := sorted(one.name.text() for one in value.free - set(variables) if one.kind in ("variable", "index")):
            raise InputError(f"{loose[0]} has no value; add a column headed {loose[0]}")
        if unstated:
            return Judged(cell, UNDECIDED, unstated=unstated, value=value)
        if value == INFINITY:
            return Judged(cell, _VERDICTS[figure is None], "inf", value=value)
        if figure is None:
            return Judged(cell, REFUTED, shown(evaluator.enclose(variables, 12).middle, None), value=value)
        agrees, estimate = compare(figure, evaluator, variables)
        reason = "its value could not be had to enough digits"
        if agrees and cell.series.heading not in self._fine:
            agrees, estimate = compare(figure._replace(unit=_EXACTLY), evaluator, variables)
            agrees, reason = agrees or None, "a bare 0 or 1 among no other figures does not show its precision"
        derived = shown(estimate.middle, figure) if estimate.digits > significant(figure) else _roughly(estimate)
        return Judged(cell, _VERDICTS[agrees], derived, reason * (agrees is None), (), value, estimate.rigorous)

    def _formula(self, cell: Printed) -> Judged:
        printed = self.context.parse(cell.text)
        evaluator, unstated = self._solution(cell, {})
        outcome = compare_with_figures(printed, evaluator.expr, self.context.problem.subs(cell.values))
        # A formula in figures alone is printed for values that are not stated, not for all values.
        if not outcome.holds and unstated and not any(entry.kind in _PARAMETERS for entry in printed.tree.entries()):
            return Judged(cell, UNDECIDED, unstated=unstated, value=evaluator.expr)
        witness = outcome.witness and outcome.witness._replace(point=cell.values | outcome.witness.point)
        reason = "" if outcome.holds else outcome.evidence
        return Judged(cell, _VERDICTS[outcome.holds], None, reason, (), evaluator.expr, witness=witness)


def _says_little(figure: Figure) -> bool:
    return figure.whole and figure.unit == 1 and figure.value in (0, 1)


def _roughly(estimate: Estimate) -> str | None:
    return decimal(estimate.middle, estimate.digits) if estimate.digits else None
