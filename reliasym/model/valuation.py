"""What each parameter, index and distribution stands for under the settings of a case."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from reliasym import limits
from reliasym.errors import InputError, LimitError, UnsupportedError, located
from reliasym.expr.arithmetic import add, is_integer, pick, sub, when, whole
from reliasym.expr.clocks import Clock
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, UNDEFINED, Expr, Symbol, member, number, symbol
from reliasym.language.tree import Statement
from reliasym.laws.catalogue import RANGES, check_arguments
from reliasym.model.declarations import Declarations, Distribution
from reliasym.model.settings import LawChoice, Setting, Settings
from reliasym.numeric.evaluate import enclose

Local = dict[Name, Expr]

_ADMITTED = {"positive": "nonnegative", "probability": "probability", "real": "real", "integer": "count"}


class Timer(NamedTuple):
    """One general time: a clock and its parameters, and which declared distribution it is."""

    clock: Clock
    parameters: tuple[Expr, ...]
    indices: tuple[Expr, ...] = ()


def needs_size(what: str, *values: Expr) -> UnsupportedError:
    """The refusal of something that has no form for symbolic sizes, saying which to set."""
    symbols = {one for value in values for one in value.free}
    symbols |= {one for index in symbols for pair in index.bounds for end in pair for one in end.free}
    sizes = sorted(one.name.text() for one in symbols if one.kind == "integer") or ["N"]
    example = " ".join(f"--set {size}=3" for size in sizes)
    return UnsupportedError(f"{what}; set the size {' and '.join(sizes)}, as in {example}")


class Valuation:
    """Settings are evaluated on demand, so one may use a parameter that a later one sets."""

    def __init__(self, found: Declarations, settings: Settings, evaluate: Callable[[Statement, Local], Expr]) -> None:
        self.found, self._evaluate = found, evaluate
        self._settings: dict[tuple[Name, bool], list[Setting]] = defaultdict(list)
        for setting in settings:
            self._settings[setting.name, setting.is_law].append(setting)
        self._values: dict[tuple[Name, tuple[Expr, ...]], Expr] = {}
        self._indices: dict[str, Symbol] = {}
        self._open: list[tuple[object, int]] = []

    @contextmanager
    def resolving(self, what: object, name: str, position: int = 0) -> Iterator[None]:
        """Guards against a name that is defined through itself."""
        if any(other == what for other, _ in self._open[: -1 if position else None]):
            raise InputError(f"{name} is defined in terms of itself, in a circle; break the circle")
        if len(self._open) > limits.NESTING:
            raise LimitError(f"definitions may be nested {limits.NESTING} deep at most")
        self._open.append((what, position))
        try:
            yield
        finally:
            self._open.pop()

    @property
    def evaluating_setting(self) -> bool:
        return any(position or (isinstance(what, tuple) and what[0] == "law") for what, position in self._open)

    def index_range(self, index: str, local: Local) -> tuple[Expr, Expr]:
        placed = self.found.indices[index]
        with self.found.source.at(*placed.keys), self.resolving(("index", index), index):
            ends = [self._evaluate(Statement(placed.statement.text, end), local) for end in placed.statement.tree.args]
            if not all(map(is_integer, ends)):
                raise InputError("the ends of a range are whole numbers or integer parameters", placed.statement.text)
        return ends[0], ends[1]

    def index(self, index: str) -> Symbol:
        if index not in self._indices:
            bounds = (self.index_range(index, {}),) if index in self.found.indices else ()
            self._indices[index] = Symbol(Name(index), "index", bounds)
        return self._indices[index]

    def symbol(self, name: Name) -> Symbol:
        bounds = tuple(self.index(index).bounds[0] for index in name.indices)
        return Symbol(name, self.found.parameters.get(name, "positive"), bounds)

    def _positions(self, name: Name, indices: Sequence[Expr]) -> list[Expr]:
        """Where a member stands in its family, from 0."""
        positions, local = [], Local()
        for index, value in zip(name.indices, indices, strict=True):
            first, last = self.index_range(index, local)
            if min(whole(sub(value, first)) or 0, whole(sub(last, value)) or 0) < 0:
                raise IndexError(index)
            local[Name(index)] = value
            positions.append(sub(value, first))
        return positions

    def parameter(self, name: Name, indices: tuple[Expr, ...] = ()) -> Expr:
        key = name, indices
        settings = self._settings.get((name, False), [])
        if self._open and self._open[-1][0] == key:  # in `mu = "2 mu"`, the second mu is the one before this setting
            return self._resolved(name, indices, settings[: self._open[-1][1] - 1])
        if key not in self._values:
            self._values[key] = self._resolved(name, indices, settings)
        return self._values[key]

    def _resolved(self, name: Name, indices: tuple[Expr, ...], settings: list[Setting]) -> Expr:
        try:
            positions = self._positions(name, indices)
        except IndexError:
            return self.parameter(self._plain_twin(name, indices))
        if not settings or settings[-1].value is None:
            implied = self._implied_size(name) if self.found.parameters.get(name) == "integer" else None
            return implied or (member(self.symbol(name), *indices) if indices else symbol(self.symbol(name)))
        setting = settings[-1]
        chosen = self._chosen(setting)
        if any(whole(sub(a, b)) for a, b in zip(chosen, indices, strict=False)):
            return self._resolved(name, indices, settings[:-1])
        with located(setting.text), self.resolving((name, indices), name.text(), len(settings)):
            local = {Name(index): value for index, value in zip(name.indices, indices, strict=True)}
            value = self._item(name, setting.value, positions, lambda item: self._checked(name, item, local))
        for wanted, index in zip(chosen, indices, strict=False):
            if wanted != index:
                value = when(index, wanted, value, self._resolved(name, indices, settings[:-1]))
        return value

    def _chosen(self, setting: Setting) -> list[Expr]:
        chosen = [self._evaluate(Statement(setting.text, index), {}) for index in setting.member]
        try:
            if chosen:
                self._positions(setting.name, chosen)
        except IndexError:
            raise InputError(f"{setting.text} sets a member outside the range of {setting.name.text()}") from None
        return chosen

    def _plain_twin(self, name: Name, indices: Sequence[Expr]) -> Name:
        """Past the end of a family, a plain name of the same spelling is meant, as lambda_0 beside lambda_i."""
        shown = [str(index.data) if index.op == "number" else "..." for index in indices]
        sub_ = tuple(shown[name.slots.index(k)] if k in name.slots else piece for k, piece in enumerate(name.sub))
        twin = self.found.vocabulary.named(name._replace(sub=sub_, slots=()))
        if twin is None or twin.name not in self.found.parameters:
            raise InputError(f"{name.text(shown)} is outside the range of {name.text()}; check the ranges")
        return twin.name

    def _item(
        self, name: Name, value: Any, positions: list[Expr], evaluate: Callable[[Any], Any], depth: int = 0
    ) -> Any:
        if not isinstance(value, list):
            return evaluate(value)
        first, last = self.index_range(name.indices[depth], {})
        count = whole(add(sub(last, first), ONE))
        if count is None:
            raise needs_size(f"a list cannot tell how many members {name.text()} has", last)
        if count != len(value):
            raise InputError(f"{name.text()} has {count} members but {len(value)} values; give one for each")
        known = whole(positions[depth])
        if known is not None:
            return self._item(name, value[known], positions, evaluate, depth + 1)
        items = [self._item(name, item, positions, evaluate, depth + 1) for item in value]
        if not all(isinstance(item, Expr) for item in items):
            raise UnsupportedError(f"the members of {name.text()} have different laws; name one member")
        return pick(positions[depth], *items)

    def _checked(self, name: Name, statement: Statement, local: Local) -> Expr:
        value = self._argument(statement, local)
        kind = self.found.parameters.get(name, "positive")
        admits, wanted = RANGES[_ADMITTED[kind]]
        if kind == "integer" and not is_integer(value):
            raise InputError(f"{name.text()} must be {wanted}", statement.text)
        if not value.free and not admits(_approximately(value)):
            raise InputError(f"{name.text()} must be {wanted}", statement.text)
        return value

    def _argument(self, statement: Statement, local: Local) -> Expr:
        value = self._evaluate(statement, local)
        if value in (INFINITY, UNDEFINED) or any(one.kind == "variable" for one in value.free):
            raise InputError("a value must be finite, and cannot depend on s or t", statement.text)
        return value

    def _implied_size(self, size: Name) -> Expr | None:
        """A list of values for a family says how large it is."""
        whole_families = ([one for one in group if one.value and not one.member] for group in self._settings.values())
        for setting in (group[-1] for group in whole_families if group):
            value = setting.value
            for index in setting.name.indices:
                if not isinstance(value, list):
                    break
                first, last = self.found.indices[index].statement.tree.args
                if first.kind == "number" and last.kind == "name" and last.value.entry.name == size:
                    return number(int(first.value) + len(value) - 1)
                value = value[0]
        return None

    def serves_as_rate(self, hazard: Name) -> bool:
        """Whether some setting gives a hazard's bare name a value, or uses it as one."""
        pending = [setting.value for group in self._settings.values() for setting in group]
        while pending:
            value = pending.pop()
            if isinstance(value, Statement) and any(entry.name == hazard for entry in value.tree.entries()):
                return True
            pending += value if isinstance(value, list) else value.arguments if isinstance(value, LawChoice) else []
        return bool(self._settings.get((hazard, False)))

    def timer(self, distribution: Distribution, indices: tuple[Expr, ...] = ()) -> Timer:
        name = distribution.name
        clock = Clock(name, distribution.density, distribution.cdf, distribution.hazard, None, len(indices))
        try:
            positions = self._positions(name, indices)
        except IndexError:
            raise InputError(f"an index of {name.text()} is outside its range; check the ranges") from None
        local = {Name(index): value for index, value in zip(name.indices, indices, strict=True)}
        for setting in reversed(self._settings.get((name, True), [])):
            gaps = [whole(sub(a, b)) for a, b in zip(self._chosen(setting), indices, strict=False)]
            if None in gaps:
                raise needs_size(f"one member of {name.text()} has a law of its own", *indices)
            if not any(gaps):
                with located(setting.text), self.resolving(("law", name, indices), name.text()):
                    choice: LawChoice = self._item(name, setting.value, positions, lambda item: item)
                    arguments = tuple(self._argument(argument, local) for argument in choice.arguments)
                    check_arguments(choice.law, [a if a.free else number(_approximately(a)) for a in arguments])
                return Timer(clock._replace(law=choice.law, arity=len(arguments)), arguments, indices)
        if self._settings.get((distribution.hazard, False)):
            rate = self.parameter(distribution.hazard, indices)
            return Timer(clock._replace(law="exponential", arity=1), (rate,), indices)
        return Timer(clock, indices, indices)


def _approximately(value: Expr) -> Any:
    return value.data if value.op == "number" else enclose(value).middle
