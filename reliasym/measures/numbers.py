"""The numbers of one quantity at many sets of values.

Putting values into the general formula is quick, but only right where they change nothing of the model's structure. A
law, a rate of 0 or a short chain does, and then the model is specialised first and solved again.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from reliasym.errors import Error, InputError, PrecisionError
from reliasym.expr.arithmetic import is_zero, whole
from reliasym.expr.differentiate import GEOMETRIC_INDEX
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, Expr, Symbol, symbol
from reliasym.expr.walk import Family, postorder, substitute
from reliasym.language.tree import Statement
from reliasym.laws.catalogue import check_arguments
from reliasym.measures.problem import Problem
from reliasym.measures.solve import short_sizes
from reliasym.model.scope import Scope
from reliasym.model.settings import ABSORBING, Setting
from reliasym.numeric.evaluate import Estimate, Evaluator

V = TypeVar("V")
Values = dict[Symbol, Expr | Family]
_SMALL_SIZE = 12
_MOST_KEPT = 64


class Numbers:
    def __init__(self, problem: Problem, quantity: Statement | str, solved: Expr | None = None) -> None:
        self.problem = problem
        self.quantity = problem.parse(quantity) if isinstance(quantity, str) else quantity
        self._solved: dict[tuple[str, ...], Expr | Error] = {}
        if solved is not None and not problem.found.indices:
            self._solved[()] = solved
        self._evaluators: dict[tuple[object, ...], Evaluator | None] = {}

    def evaluate(self, values: Mapping[Any, Any], digits: int = 15) -> Any:
        """An mpmath number, correct to the digits. `values` is what `Problem.subs` takes."""
        return self._computed(values, lambda evaluator, more: evaluator.evaluate(more, digits))

    def enclose(self, values: Mapping[Any, Any], digits: int = 20) -> Estimate | None:
        """An interval that holds the value, or None if the value is infinite."""
        return self._computed(values, lambda e, more: None if e.expr == INFINITY else e.enclose(more, digits))

    def _computed(self, values: Mapping[Any, Any], compute: Callable[[Evaluator, Values], V]) -> V:
        target = self.problem.subs(values)
        fresh = target.settings[len(self.problem.settings) :]
        scope = Scope(target.found, target.settings)
        point = {
            name: scope.value(given)
            for name, given in target.point.items()
            if given is not self.problem.point.get(name)
        }
        if self._is_plain(point):
            indexed = not point.keys() <= {TIME.name, LAPLACE.name}
            for structural in (self._structural(scope, fresh), fresh):
                if indexed and not self._keeps_a_size(fresh, structural):
                    break  # a member of a family that is written out is looked up, and so checked
                evaluator = self._evaluator(scope, fresh, structural)
                try:
                    if evaluator is not None:
                        free = evaluator.expr.free
                        return compute(evaluator, {one: point[one.name] for one in free if one.name in point})
                except Error as error:
                    if len(structural) == len(fresh) and isinstance(error, PrecisionError):
                        raise
        return compute(Evaluator(target.solve(self.quantity)), {})

    def _is_plain(self, point: dict[Name, Expr]) -> bool:
        """Whether t, s and the indices can simply be put in."""
        for name, value in point.items():
            if value.free or value == INFINITY or (name == LAPLACE.name and is_zero(value)):
                return False
            if name == TIME.name and (value.op != "number" or value.data < 0):
                return False
            if name not in (TIME.name, LAPLACE.name) and name.base not in self.problem.found.indices:
                return False
        return True

    def _keeps_a_size(self, fresh: tuple[Setting, ...], structural: tuple[Setting, ...]) -> bool:
        kinds = self.problem.found.parameters
        return any(kinds.get(setting.name) == "integer" and setting not in structural for setting in fresh)

    def _structural(self, scope: Scope, fresh: tuple[Setting, ...]) -> tuple[Setting, ...]:
        """The settings that must be made before solving."""
        earlier = {setting.name for setting in self.problem.settings}
        if self.problem.found.is_renewal or len({setting.name for setting in fresh}) < len(fresh):
            return fresh
        laws = [setting for setting in fresh if setting.is_law or setting is ABSORBING]
        kinds = scope.found.parameters

        def structural(setting: Setting) -> bool:
            if setting in laws or setting.name in earlier or setting.member:
                return True
            if setting.name not in kinds:  # a hazard's bare name may stand for a law
                return not self.problem.scope().valuation.serves_as_rate(setting.name)
            if kinds[setting.name] == "integer" and not setting.name.slots:
                implied = not self.problem.scope().valuation.parameter(setting.name).free
                return implied or (whole(scope.valuation.parameter(setting.name)) or 0) <= _SMALL_SIZE
            return False

        return tuple(filter(structural, fresh))

    def _evaluator(self, scope: Scope, fresh: tuple[Setting, ...], structural: tuple[Setting, ...]) -> Evaluator | None:
        """The formula solved under the structural settings, with the rest put in; None if that would not be right."""
        key = tuple(setting.text for setting in fresh), len(structural)
        kept = self._evaluators  # another thread may replace it
        if key not in kept:
            if len(kept) > _MOST_KEPT:
                kept = self._evaluators = {}
            base = replace(self.problem, settings=self.problem.settings + structural)
            value = self._solution(base, tuple(setting.text for setting in structural))
            made = None
            if isinstance(value, Expr) and (len(structural) == len(fresh) or _generic(base, scope, value)):
                made = Evaluator(value, values_of(scope, value.free) if len(structural) < len(fresh) else {})
            elif isinstance(value, Error) and len(structural) == len(fresh):
                raise value
            kept[key] = made
        return kept[key]

    def _solution(self, base: Problem, key: tuple[str, ...]) -> Expr | Error:
        kept = self._solved
        if key not in kept:
            if len(kept) > _MOST_KEPT:
                kept = self._solved = {(): kept[()]} if () in kept else {}
            try:
                kept[key] = (base.guarded if base.found.indices else base.solve)(self.quantity)
            except Error as error:
                kept[key] = error
        return kept[key]


def values_of(scope: Scope, symbols: frozenset[Symbol]) -> Values:
    """What the settings make of each parameter among the symbols, where that is a number."""
    values: Values = {}
    for one in (one for one in symbols if one.kind not in ("variable", "index")):
        indices = tuple(map(scope.valuation.index, one.name.indices))
        value = scope.valuation.parameter(one.name, tuple(map(symbol, indices)))
        if value.free <= set(indices):
            values[one] = Family(indices, value) if indices else value
    return values


def _generic(base: Problem, scope: Scope, solved: Expr) -> bool:
    """Whether, with the values of `scope`, every flow of the general model is still there."""
    if base.found.indices and any(map(_summed_for_each_member, postorder([solved]))):
        return False
    process = base.process
    flows = {arc.rate for arc in process.arcs} | {part for leak in process.leaks.values() for part in leak}
    laws = {(timer.clock.law, timer.parameters) for timer in (one.timer for one in process.vertices) if timer}
    flows |= {parameter for law, parameters in laws if law for parameter in parameters}
    flows |= {*process.initial.values()}
    flows = {flow for flow in flows if flow.free}
    values = values_of(
        scope, frozenset().union(*(flow.free for flow in flows), *(a.top.free for a in process.axes.values()))
    )
    for size, least in short_sizes(base.engine, base.settings).items():
        if (whole(substitute(symbol(size), values)) or 0) < least:
            return False
    try:
        for law, parameters in laws:
            if law:
                check_arguments(law, [substitute(parameter, values) for parameter in parameters])
        if any(_may_vanish(substitute(flow, values)) for flow in flows):
            return False
    except InputError:
        return False
    timed = [node for node in postorder([solved], lambda n: TIME in n.free or n is solved) if node.op == "inverse"]
    return all(node.args[2:] for node in timed)  # in time, a Markov chain is better than its transform


def _summed_for_each_member(node: Expr) -> bool:
    """Such a sum costs the square of a chain's length, where the chain written out costs the length."""
    return node.op == "sum" and node.data == GEOMETRIC_INDEX and any(one.kind == "index" for one in node.args[2].free)


def _may_vanish(value: Expr) -> bool:
    """Or be negative. A rate that is not a plain number may be the pick of a family's values."""
    if value.op == "number":
        return value.data <= 0
    nodes = list(postorder([value], lambda node: node.op != "pick"))
    picked = [item for node in nodes if node.op == "pick" for item in node.args[1:]]
    return any(node.op in ("add", "function", "when") for node in nodes) or any(
        i.op != "number" or is_zero(i) for i in picked
    )
