"""Printed values that no admissible parameters could give. Each finding here is a proof, never a failed fit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import islice, pairwise
from typing import NamedTuple

from flint import arb, arb_mat, fmpq

from reliasym.algebra.ratio import position_of, ratio
from reliasym.algebra.signs import sign
from reliasym.audit.context import Context
from reliasym.audit.findings import REFUTED
from reliasym.audit.tables.cells import Judged, variables_of
from reliasym.audit.tables.remarks import some
from reliasym.audit.tables.sheet import Printed, Series, Sheet, exact, written
from reliasym.errors import Error
from reliasym.expr.arithmetic import sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import LAPLACE, TIME, ZERO, Expr, number, symbol
from reliasym.expr.walk import contains, substitute
from reliasym.language.tree import Node
from reliasym.laplace.forward import laplace_transform
from reliasym.measures.problem import Problem
from reliasym.numeric.balls import working
from reliasym.numeric.evaluate import decimal, enclose
from reliasym.reading.figures import read_figure

_PROBABILITIES = ("availability", "unavailability", "reliability", "unreliability", "state", "jump")
_NEVER_NEGATIVE = ("uptime", "mttf", "variance", "frequency", "mut", "mdt", "sojourn", "entries")
_IN_TIME = {"reliability": -1, "unreliability": 1, "uptime": 1}
_MOST_SIGNS = 100
_MOST_TERMS = 2_000
_HIGHEST_ORDER = 8
_FEW = 3


class Impossibility(NamedTuple):
    """At any values at least one of the cells is wrong; with `each`, all are."""

    reason: str
    cells: list[Printed]
    each: bool = False


Run = list[tuple[Fraction, Judged]]  # cells that differ in one input, by its rising value


def impossibilities(sheet: Sheet, judged: list[Judged], context: Context) -> list[Impossibility]:
    found: list[Impossibility] = []
    for series in sheet.series:
        column = [one for one in judged if one.cell.series is series]
        figures = [one for one in column if one.cell.figure]
        word, plain_time = _meaning(series, context.problem)
        found += _out_of_range(word, figures)
        found += _wrong_start(column, context)
        # What an ignored column tells apart may be a parameter, so such rows say nothing about one another.
        if not sheet.hides_an_input:
            found += _repeats(figures)
            for name in sheet.inputs:
                for run in _runs(figures, name):
                    direction = _IN_TIME.get(word) if name == "t" and plain_time else None
                    found += _turns(run, name, direction or (_direction(run, name, context) if word else None))
                    found += _too_many_exponentials(run) if name == "t" else ()
    return [*found, *_out_of_reach([one for one in judged if one.cell.figure])]


def _bounds(cell: Printed) -> tuple[Fraction, Fraction]:
    """Every value that gives the figure lies strictly between these."""
    assert cell.figure is not None
    return cell.figure.value - cell.figure.unit, cell.figure.value + cell.figure.unit


def _quoted(cells: list[Printed]) -> str:
    return some([f"{cell.text} for {cell.place}" for cell in cells], ", ", _FEW)


def _meaning(series: Series, problem: Problem) -> tuple[str, bool]:
    """The built-in that a column prints, or "state", if the model conserves probability; and whether plainly at t."""
    node, plain_time = series.quantity.tree, True
    with suppress(Error):
        for _ in range(0 if problem.check() else 10):
            head = node.args[0] if node.kind == "call" else node
            if head.kind != "name" or head.value.stars or head.value.order:
                break
            entry = head.value.entry
            plain_time &= node is head or (len(node.args) == 2 and _is_time(node.args[1]))
            if entry.kind == "state":
                return ("state" if len(node.args) == 2 and not problem.found.is_renewal else ""), plain_time
            if (definition := problem.found.definitions.get(entry)) is None:
                return (entry.name.base if entry.kind == "builtin" else ""), plain_time
            if definition.stars:
                break
            node = definition.body.statement.tree
    return "", False


def _is_time(node: Node) -> bool:
    return node.kind == "name" and node.value.entry.name == TIME.name


def _out_of_range(word: str, figures: list[Judged]) -> Iterator[Impossibility]:
    cells = [one.cell for one in figures]
    if word in _PROBABILITIES:
        if wrong := [cell for cell in cells if _bounds(cell)[1] <= 0 or _bounds(cell)[0] >= 1]:
            yield Impossibility(f"a probability lies in [0, 1], but the table has {_quoted(wrong)}", wrong, True)
    elif word in _NEVER_NEGATIVE and (wrong := [cell for cell in cells if _bounds(cell)[1] <= 0]):
        yield Impossibility(f"{word} cannot be negative, but the table has {_quoted(wrong)}", wrong, True)


def _wrong_start(column: list[Judged], context: Context) -> Iterator[Impossibility]:
    """The initial conditions fix the value at t = 0, whatever the rates."""
    wrong: dict[Fraction, list[tuple[Printed, str]]] = defaultdict(list)
    for one in (one for one in column if one.verdict == REFUTED or (one.unstated and not one.cell.figure)):
        cell = one.cell
        is_formula = cell.figure is None and one.value is not None and TIME in one.value.free
        if is_formula or exact(cell.values.get("t", "")) == 0:
            with suppress(Error):
                start = context.problem.subs(cell.values | {"t": "0"})
                true = enclose(context.true_value(cell.series.quantity, start), digits=6).middle
                printed = _at_start(cell, start, context) if is_formula else None
                if true in (0, 1) and (printed is None or abs(printed[0] - true) > printed[1]):
                    wrong[true].append((cell, decimal(printed[0], 6) if printed else cell.text))
    for true, found in wrong.items():
        values = some([text for _, text in found], ", ")
        reason = f"{found[0][0].series.quantity.text} is {true} at t = 0, but the table gives {values}"
        yield Impossibility(reason, [cell for cell, _ in found], True)


def _at_start(cell: Printed, start: Problem, context: Context) -> tuple[Fraction, Fraction]:
    """The value of a printed formula at t = 0, and a bound on what the rounding of its figures could change."""
    formula = context.parse(cell.text)
    value = enclose(substitute(context.true_value(formula, start), {TIME: ZERO}), digits=12).middle
    slack = Fraction(1, 10**9)
    for node in formula.tree.walk():
        if node.kind == "number" and (figure := read_figure(node.value)) and not figure.whole:
            moved = _replaced(formula.tree, node, written(figure.value + figure.unit))
            slack += 2 * abs(enclose(context.true_value(formula._replace(tree=moved), start), digits=12).middle - value)
    return value, slack


def _replaced(tree: Node, old: Node, text: str) -> Node:
    return Node("number", (), text) if tree is old else tree.with_args(*(_replaced(a, old, text) for a in tree.args))


def _out_of_reach(figures: list[Judged]) -> Iterator[Impossibility]:
    beyond: dict[int, list[Judged]] = defaultdict(list)
    for one in islice((one for one in figures if one.unstated), _MOST_SIGNS):
        if one.value is not None and not contains(one.value, "inverse"):
            value, (low, high) = substitute(one.value, variables_of(one.cell)), _bounds(one.cell)
            with suppress(Error):
                side = 1 if sign(sub(value, number(high))) == 1 else -1 if sign(sub(value, number(low))) == -1 else 0
                beyond[side].append(one)
    for side, found in ((side, found) for side, found in beyond.items() if side):
        cells = [one.cell for one in found]
        reason = f"whatever the unstated values, the model gives {'more' if side > 0 else 'less'} than {_quoted(cells)}"
        yield Impossibility(reason, cells, True)


def _repeats(figures: list[Judged]) -> Iterator[Impossibility]:
    first: dict[tuple[str, ...], Printed] = {}
    for cell in (one.cell for one in figures):
        earlier = first.setdefault(tuple(cell.values.values()), cell)
        if _bounds(cell)[0] >= _bounds(earlier)[1] or _bounds(earlier)[0] >= _bounds(cell)[1]:
            yield Impossibility(f"{cell.place} is printed both as {earlier.text} and as {cell.text}", [earlier, cell])
            return


def _runs(figures: list[Judged], name: str) -> Iterator[Run]:
    runs: dict[object, dict[Fraction, Judged]] = defaultdict(dict)
    for one in figures:
        if (x := exact(one.cell.values[name])) is not None:
            runs[one.cell.values_but(name)].setdefault(x, one)
    return (sorted(run.items(), key=lambda item: item[0]) for run in runs.values() if len(run) > 1)


def _direction(run: Run, name: str, context: Context) -> int | None:
    """The proved sign of the slope by a parameter. It is needed only where the cells have no values."""
    first = run[0][1]
    if run[0][0] > 0 and all(one.unstated for _, one in run):
        with suppress(Error):
            problem = context.problem.subs(dict(first.cell.values_but(name)))
            value = context.true_value(first.cell.series.quantity, problem)
            by = next((one for one in value.free if one.name.text() == name and one.kind == "positive"), None)
            if by and not by.bounds and not contains(value, "inverse"):
                return sign(differentiate(value, symbol(by)))
    return None


def _turns(run: Run, name: str, direction: int | None) -> Iterator[Impossibility]:
    if direction:
        cells = [one.cell for _, one in run]
        reach = [sorted(direction * bound for bound in _bounds(cell)) for cell in cells]
        furthest = 0
        for k in range(1, len(cells)):
            if reach[k][1] <= reach[furthest][0]:
                pair, word = [cells[furthest], cells[k]], "fall" if direction > 0 else "rise"
                quantity = cells[k].series.quantity.text
                yield Impossibility(f"{quantity} cannot {word} with {name}, but the table has {_quoted(pair)}", pair)
                return
            furthest = k if reach[k][0] > reach[furthest][0] else furthest


def _too_many_exponentials(run: Run) -> Iterator[Impossibility]:
    """With a transform of degree m, values at 2m + 1 equal steps have a Hankel determinant of 0 (Kronecker)."""
    value = next((one.value for _, one in run if one.unstated and one.value and TIME in one.value.free), None)
    order = _order(value) if value and len(run) > 2 else None
    for first in range(len(run) - 2 * order if order else 0):
        assert order is not None
        times, cells = zip(*((x, one.cell) for x, one in run[first : first + 2 * order + 1]), strict=True)
        if len({later - earlier for earlier, later in pairwise(times)}) == 1 and _is_regular(cells, order):
            reason = (
                f"at any values {cells[0].series.quantity.text} has a rational transform of degree {order}, so its "
                f"values at equal steps of t obey a linear recurrence of that order; those of "
                f"{cells[0].series.heading} from t = {cells[0].values['t']} to {cells[-1].values['t']} cannot, "
                "however they were rounded"
            )
            yield Impossibility(reason, list(cells))
            return


def _order(value: Expr) -> int | None:
    with suppress(Error):
        reduced = ratio(laplace_transform(value), _MOST_TERMS)
        position = position_of(reduced, LAPLACE)
        if position is not None and (order := int(reduced.denominator.degrees()[position])) <= _HIGHEST_ORDER:
            return order
    return None


def _is_regular(cells: tuple[Printed, ...], order: int) -> bool:
    with working(256):
        ends = [[arb(fmpq(end.numerator, end.denominator)) for end in _bounds(cell)] for cell in cells]
        balls = [low.union(high) for low, high in ends]
        determinant = arb_mat([balls[row : row + order + 1] for row in range(order + 1)]).det()
        return bool(determinant.is_finite() and not determinant.contains(0))
