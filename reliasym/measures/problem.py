"""A model under its settings: what every output and the audit ask their questions of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from reliasym.errors import InputError, LimitError, UnsupportedError, located
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr, Symbol
from reliasym.language.parse import parse, signature
from reliasym.language.tree import Statement
from reliasym.laplace.calculus import AGES
from reliasym.laplace.forward import NEEDS_LAW
from reliasym.measures.engine import Engine
from reliasym.measures.quantities import QuantityScope
from reliasym.measures.solve import solve
from reliasym.model.checks import check_definitions, check_settings
from reliasym.model.conservation import conservation_warnings
from reliasym.model.declarations import Declarations
from reliasym.model.declare import declare
from reliasym.model.process import Process
from reliasym.model.settings import Settings, case_settings, default_settings, read_setting
from reliasym.model.source import Source, formula_text, plain_tables


@dataclass(frozen=True, eq=False)
class Problem:
    engine: Engine
    settings: Settings = ()
    point: Mapping[Name, Statement] = field(default_factory=dict)  # values of t, s, ages and free indices
    history: tuple[str | dict[str, Any], ...] = ()  # the cases and values applied, from which it can be made again

    @staticmethod
    def read(source: Source) -> Problem:
        """The model of these tables, with its cases checked too."""
        found = declare(source)
        check_definitions(found)
        problem = Problem(Engine(found))
        with source.setting("distributions"):
            problem = problem.with_settings(default_settings(found))
        for case in source.table("cases"):
            problem.case(case)
        return problem

    def __reduce__(self) -> tuple[Any, ...]:
        return remade, (self.found.source, self.history)

    @property
    def found(self) -> Declarations:
        return self.engine.found

    @property
    def process(self) -> Process:
        return self.engine.process(self.settings)

    def scope(self) -> QuantityScope:
        return QuantityScope(self.engine, self.settings)

    def with_settings(self, fresh: Settings) -> Problem:
        check_settings(self.found, self.settings + fresh, fresh)
        return replace(self, settings=self.settings + fresh)

    def case(self, name: str) -> Problem:
        fresh = case_settings(self.found, name)
        settings, source = self.settings + fresh, self.found.source
        for key, setting in zip(source.table("cases")[name], fresh, strict=True):
            with source.at("cases", name, key), source.setting("cases", name, key):
                check_settings(self.found, settings, (setting,))
        return replace(self, settings=settings, history=(*self.history, name))

    def variable(self, key: str) -> Name | None:
        """The name, if it is that of t, s, an age or an index, and not of a parameter."""
        given = signature(key)
        entry = self.found.vocabulary.named(given.name) if given and given.arguments is None else None
        if entry is not None:
            return entry.name if entry.kind in ("variable", "index") else None
        return given.name if given and given.name in AGES else None

    def subs(self, values: Mapping[Any, Any]) -> Problem:
        if not isinstance(values, Mapping):
            raise InputError('values are given as a dictionary, such as {"lambda": "1/100"}')
        given = {key: _as_text(value) for key, value in plain_tables(values).items()}
        point, fresh = dict(self.point), []
        for key, value in given.items():
            if name := self.variable(key):
                with located(f"the value of {key}"):
                    point[name] = parse(formula_text(value), self.found.vocabulary)
            else:
                fresh.append(read_setting(self.found, key, value))
        return replace(self.with_settings(tuple(fresh)), point=point, history=(*self.history, given))

    def parse(self, quantity: Any) -> Statement:
        return parse(formula_text(quantity), self.found.vocabulary)

    def solve(self, quantity: Statement | str) -> Expr:
        return self._solved(quantity, False)

    def guarded(self, quantity: Statement | str) -> Expr:
        """The value for code to compute: it divides by zero wherever the general formula may not hold.

        That is at a member outside its range, and where a rate of 0 changes the long run. Do not simplify it.
        """
        return self._solved(quantity, True)

    def _solved(self, quantity: Statement | str, guarded: bool) -> Expr:
        statement = self.parse(quantity) if isinstance(quantity, str) else quantity
        with self.found.source.at():
            return solve(self.engine, self.settings, statement, self.point, guarded)

    def check(self) -> list[str]:
        """Raises what is wrong with the equations, and returns warnings. Some checks wait for sizes or laws."""
        try:
            with self.found.source.at():
                if self.found.is_renewal:
                    self.engine.renewal(self.settings)
                    return []
                return conservation_warnings(self.process)
        except (UnsupportedError, LimitError) as error:
            waits = "set the size" in error.message or NEEDS_LAW in error.message
            if waits or (self.history and isinstance(error, LimitError)):
                return []
            raise

    def unset(self) -> tuple[Symbol, ...]:
        """The parameters that have no value, and with the kind "law" the distributions that have no law."""
        valuation, found = self.scope().valuation, self.found
        given = {(setting.name, setting.is_law) for setting in self.settings if not setting.member}
        hazards = [one.hazard for one in dict.fromkeys(found.distributions.values())]
        names = [*found.parameters, *filter(valuation.serves_as_rate, hazards)]
        symbols = [valuation.symbol(name) for name in names if (name, False) not in given]
        symbols = [one for one in symbols if one.kind != "integer" or one.bounds or valuation.parameter(one.name).free]
        for one in dict.fromkeys(found.distributions.values()):
            if given.isdisjoint({(one.name, True), (one.hazard, False)}):
                symbols.append(valuation.symbol(one.name)._replace(kind="law"))
        return tuple(symbols)


def _as_text(value: Any) -> Any:
    return list(map(_as_text, value)) if isinstance(value, list) else formula_text(value)


def remade(source: Source, history: tuple[str | dict[str, Any], ...]) -> Problem:
    problem = Problem.read(source)
    for change in history:
        problem = problem.case(change) if isinstance(change, str) else problem.subs(change)
    return problem
