"""A trend as it is claimed: the quantity, the direction, and the name that varies."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from reliasym.audit.context import Context
from reliasym.errors import InputError, UnsupportedError, located
from reliasym.expr.arithmetic import whole
from reliasym.expr.nodes import Expr, number
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem
from reliasym.model.settings import LawChoice, Setting, case_settings
from reliasym.printing.text import to_text

_FORM = re.compile(r"\s(in|de)creases\s+(?:with\s|as\s(?=.*\sincreases\s*$))")


@dataclass(frozen=True)
class Trend:
    context: Context
    problem: Problem  # in the claim's cases, with the name free again
    quantity: Statement
    subject: str  # the quantity, as typed
    direction: int  # 1 or -1
    name: Statement
    _values: dict[object, Expr] = field(default_factory=dict)

    def value(self, problem: Problem) -> Expr:
        key = tuple(setting.text for setting in problem.settings), tuple((k, v.text) for k, v in problem.point.items())
        if key not in self._values:
            self._values[key] = self.context.true_value(self.quantity, problem)
        return self._values[key]

    def varied(self, problem: Problem) -> Expr:
        """A symbol, or a member of a family, whose indices are free where every member is meant."""
        scope = problem.scope()
        entry, local = self.name.tree.value.entry, {name: scope.value(given) for name, given in problem.point.items()}
        if entry.kind == "rate":
            return scope.valuation.parameter(entry.name, scope.indices(self.name.tree, local))
        return scope.value(self.name, local)

    def members(self, problem: Problem) -> list[dict[str, str]] | None:
        """Each choice of the free indices of the quantity and the name, or None if a size is open."""
        free = self.value(problem).free | self.varied(problem).free
        indices = sorted((one for one in free if one.kind == "index" and one.bounds), key=lambda one: one.name)
        choices = _choices([index.bounds[0] for index in indices])
        names = [index.name.text() for index in indices]
        return None if choices is None else [dict(zip(names, map(str, at), strict=True)) for at in choices]

    @property
    def shown(self) -> str:
        return to_text(self.varied(self.problem))

    def case_needed(self) -> str | None:
        """A case in which the name is an argument of a law that the claim leaves general."""
        found, entry = self.problem.found, self.name.tree.value.entry
        general = {one.name for one in self.problem.unset() if one.kind == "law"}
        for case in found.source.table("cases"):
            for setting in case_settings(found, case):
                arguments = setting.value.arguments if isinstance(setting.value, LawChoice) else ()
                if setting.name in general and any(entry in argument.tree.entries() for argument in arguments):
                    return case
        return None

    def moves(self, direction: int) -> str:
        return "rises" if direction > 0 else "falls"


def read_trend(text: str, context: Context) -> Trend:
    form = _FORM.search(text)
    if form is None:
        raise InputError("write a trend as QUANTITY increases with NAME, or decreases", text)
    subject, problem = text[: form.start()].strip(), context.problem
    quantity, name = context.parse(subject), problem.parse(text[form.end() :].strip().removesuffix("increases"))
    if quantity.tree.kind in ("equation", "list") or quantity.ranges:
        raise InputError("a trend is about one quantity, such as mttf", subject)
    with located("", name.text):
        freed = _freed(problem, name)
    trend = Trend(context, freed, quantity, " ".join(subject.split()), 1 if form[1] == "in" else -1, name)
    if trend.varied(freed).op not in ("symbol", "member"):
        raise UnsupportedError(
            "the lists of this case fix the size; give each family one value or a formula", name.text
        )
    return trend


def _freed(problem: Problem, name: Statement) -> Problem:
    node = name.tree
    if node.kind != "name" or name.ranges or node.value.stars or node.value.order:
        raise InputError("a trend is in one name: a parameter, a size or t")
    entry = node.value.entry
    if entry.kind == "unknown":
        raise problem.found.vocabulary.unknown(entry.name)
    if entry.kind == "variable":
        return replace(problem, point={key: value for key, value in problem.point.items() if key != entry.name})
    scope, shown = problem.scope(), entry.name.text()
    if entry.kind in ("rate", "hazard") and not scope.valuation.serves_as_rate(entry.name):
        raise InputError(f"{shown} is a hazard, a function of age; as a rate it needs a case with exponential({shown})")
    if entry.kind not in ("parameter", "size", "rate"):
        raise InputError(f"{shown} cannot vary freely; name a parameter, a size or t")
    if not any(setting.name == entry.name and not setting.is_law for setting in problem.settings):
        return problem
    freed = replace(problem, settings=(*problem.settings, Setting(entry.name, False, (), None, f"free {shown}")))
    own = tuple(map(whole, scope.indices(node, {})))
    if not own or None in own:
        return freed
    # One member varies, and the others keep the values of the case.
    choices = _choices(scope.valuation.symbol(entry.name).bounds)
    if choices is None:
        raise UnsupportedError(f"to vary one member of {shown}, which the case sets, the case must set the size too")
    values = {
        entry.name.text(list(map(str, at))): to_text(scope.valuation.parameter(entry.name, tuple(map(number, at))))
        for at in choices
        if at != own
    }
    return freed.subs({key: value for key, value in values.items() if key != value})


def _choices(bounds: Sequence[tuple[Expr, Expr]]) -> list[tuple[int, ...]] | None:
    ends = [tuple(map(whole, pair)) for pair in bounds]
    ranges = [range(first, last + 1) for first, last in ends if first is not None and last is not None]
    return list(itertools.product(*ranges)) if len(ranges) == len(ends) else None
