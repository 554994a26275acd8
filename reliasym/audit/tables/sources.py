"""The formulas that a table might have come from, each written for all its cells."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from reliasym.audit.context import Alternative, Context
from reliasym.audit.tables.needs import lacking, pruned
from reliasym.audit.tables.sheet import Printed, exact
from reliasym.errors import Error
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, LAPLACE, TIME, UNDEFINED, Expr, Symbol, symbol
from reliasym.expr.walk import rewrite
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem
from reliasym.model.settings import Setting

_MOST_GROUPS = 40  # each needs the model solved again
_MOST_GROUPS_FOR_OTHERS = 8  # and here for every measure


class Group(NamedTuple):
    """Cells that one formula serves: they differ only in inputs that leave the model's structure alone."""

    quantity: Statement
    problem: Problem
    cells: list[int]
    inputs: frozenset[Symbol]


class Source(NamedTuple):
    labels: tuple[str, ...]  # of the paper's wrong claims that give it
    description: str  # empty for the model's own value
    values: tuple[Expr, ...]  # one for each group
    cells: tuple[int, ...] = ()  # for which it is not the model's own value


class Sources:
    """With `loosened`, the parameters that the claim states are symbols again, and `stated` has their values."""

    def __init__(self, cells: list[Printed], context: Context, problem: Problem, loosened: bool = False) -> None:
        self.cells, self.context, self.stated = cells, context, dict[Symbol, Fraction]()
        self._valuation = problem.scope().valuation
        self._inputs = {one.name.text(): one for one in (TIME, LAPLACE)}
        for one in problem.found.distributions.values():
            if self._valuation.serves_as_rate(one.hazard) and not one.hazard.slots:
                self._inputs[one.hazard.text()] = self._valuation.symbol(one.hazard)
        for name, kind in problem.found.parameters.items():
            if kind != "integer" and not name.slots:
                self._inputs[name.text()] = self._valuation.symbol(name)
        self.inputs = [self._plain_inputs(cell) for cell in cells]
        self._stated_names = stated_names(problem) if loosened else []
        self.groups = list(self._groups(problem))

    def _plain_inputs(self, cell: Printed) -> dict[Symbol, Fraction]:
        given = ((self._inputs.get(key), exact(text)) for key, text in cell.values.items())
        return {one: x for one, x in given if one and x is not None and (one == TIME or _is_generic(x, one.kind))}

    def _groups(self, problem: Problem) -> Iterator[Group]:
        found: dict[tuple[Any, ...], list[int]] = defaultdict(list)
        for k, (cell, inputs) in enumerate(zip(self.cells, self.inputs, strict=True)):
            fixed = tuple(item for item in cell.values.items() if self._inputs.get(item[0]) not in inputs)
            found[cell.series.quantity.text, fixed, frozenset(inputs)].append(k)
        for (_, fixed, free), members in found.items() if len(found) <= _MOST_GROUPS else ():
            given = {setting.name for setting in problem.settings}
            names = dict.fromkeys([*self._stated_names, *sorted(one.name for one in free if one.name in given)])
            general = problem.with_settings(tuple(Setting(name, False, (), None) for name in names))
            general = general.subs(dict(fixed)) if fixed else general
            yield Group(self.cells[members[0]].series.quantity, general, members, free)

    @cached_property
    def truth(self) -> Source | None:
        with suppress(Error):
            values = (self.context.true_value(group.quantity, group.problem) for group in self.groups)
            return Source((), "", tuple(values)) if self.groups else None
        return None

    @cached_property
    def near(self) -> list[Source]:
        """The model's own value, then the paper's wrong formulas for the same quantities."""
        if self.truth is None:
            return []
        offers = self._offers(lambda group: self.context.as_printed(group.quantity, group.problem))
        sources = [self.truth, *self._each(offers)]
        firsts = [next(iter(offer.values()), None) for offer in offers]
        if len(described := dict.fromkeys(one.description for one in firsts if one)) > 1:
            sources.append(self._source(" and ".join(described), firsts))
        return list({source.values: source for source in reversed(sources)}.values())[::-1]

    @cached_property
    def far(self) -> list[Source]:
        """Formulas for other quantities, each in place of one quantity of the table."""
        if self.truth is None or len(self.groups) > _MOST_GROUPS_FOR_OTHERS:
            return []
        if any(one.kind == "integer" for value in self.truth.values for one in value.free):
            return []  # no formula has numbers without its sizes
        offers = self._offers(lambda group: self.context.other_sources(group.problem), all_variables=True)
        quantities = dict.fromkeys(group.quantity.text for group in self.groups)
        sources, seen = [], {source.values for source in self.near}
        for quantity in quantities:
            own = [offer if g.quantity.text == quantity else {} for offer, g in zip(offers, self.groups, strict=True)]
            for source in self._each(own):
                if source.values not in seen:
                    seen.add(source.values)
                    place = f", in place of {quantity}," if len(quantities) > 1 else ""
                    sources.append(source._replace(description=source.description + place))
        return sources

    def _offers(
        self, ask: Callable[[Group], list[Alternative]], all_variables: bool = False
    ) -> list[dict[str, Alternative]]:
        offers: list[dict[str, Alternative]] = []
        for group in self.groups:
            offers.append({})
            given = {one for one in group.inputs if one.kind == "variable"}
            with suppress(Error):
                for one in ask(group):
                    needed = {free for free in one.value.free if free.kind in ("variable", "index")}
                    if one.value not in (INFINITY, UNDEFINED) and (
                        needed == given if all_variables else needed <= given
                    ):
                        offers[-1].setdefault(one.description, one)
        return offers

    def _each(self, offers: list[dict[str, Alternative]]) -> Iterator[Source]:
        for description in dict.fromkeys(description for offer in offers for description in offer):
            chosen = [offer.get(description) for offer in offers]
            served = {group.quantity.text for group, one in zip(self.groups, chosen, strict=True) if one}
            # Where it has no value, as in the long run, the model's own must not stand in for it.
            gaps = [one is None and g.quantity.text in served for g, one in zip(self.groups, chosen, strict=True)]
            source = self._source(description, chosen)
            yield source._replace(values=tuple(UNDEFINED if g else v for g, v in zip(gaps, source.values, strict=True)))

    def _source(self, description: str, chosen: list[Alternative | None]) -> Source:
        assert self.truth is not None
        labels = tuple(dict.fromkeys(label for one in chosen if one for label in one.labels))
        pairs = zip(chosen, self.truth.values, strict=True)
        cells = tuple(k for one, group in zip(chosen, self.groups, strict=True) if one for k in group.cells)
        return Source(labels, description, tuple(one.value if one else own for one, own in pairs), cells)

    def complete(self, source: Source) -> Source | None:
        """The source, if it needs no value but the inputs."""
        values = []
        for value, group in zip(source.values, self.groups, strict=True):
            values.append(pruned(value, group.inputs, all_or_none=True))
            if not group.inputs.issuperset(lacking(values[-1])):
                return None
        return source._replace(values=tuple(values))

    def with_parameters(self, source: Source) -> tuple[Source, list[Symbol]] | None:
        """The source with its parameters, inputs aside; None if some are not plain numbers, as a size or a law."""
        values, found = [], dict[Symbol, None]()
        for value, group in zip(source.values, self.groups, strict=True):
            values.append(pruned(rewrite(value, self._single), group.inputs))
            found |= dict.fromkeys(one for one in lacking(values[-1]) if one not in group.inputs)
        if any(one.kind in ("integer", "law") or one.bounds for one in found):
            return None
        return source._replace(values=tuple(values)), list(found)

    def _single(self, node: Expr) -> Expr:
        """A plain symbol for a member of a family. Stated values are noted on the way."""
        if node.op not in ("symbol", "member") or any(index.op != "number" for index in node.args):
            return node
        one, name = node.data, node.data.name
        if node.args:
            one = Symbol(Name(name.text([str(index.data) for index in node.args])), one.kind)
        if name in self._stated_names and (stated := self._valuation.parameter(name, node.args)).op == "number":
            self.stated[one] = Fraction(stated.data)
        return symbol(one) if node.args else node


def stated_names(problem: Problem) -> list[Name]:
    """The parameters that are set to plain numbers at which the model keeps its general structure."""

    def generic(value: Any, kind: str) -> bool:
        if isinstance(value, list):
            return all(generic(item, kind) for item in value)
        return value is not None and (x := exact(value.text)) is not None and _is_generic(x, kind)

    verdicts: dict[Name, bool] = {}
    for setting in (setting for setting in problem.settings if not setting.is_law):
        kind = problem.found.parameters.get(setting.name, "positive")
        earlier = verdicts.get(setting.name, True) if setting.member else True
        verdicts[setting.name] = earlier and kind != "integer" and generic(setting.value, kind)
    return [name for name, plain in verdicts.items() if plain]


def _is_generic(value: Fraction, kind: str) -> bool:
    return value != 0 and (kind != "probability" or value != 1)
