"""A way of reading the paper: what each abbreviation is taken to mean, and which printed results are taken as given."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from reliasym.algebra.ratio import coefficients
from reliasym.algebra.series import limit, moments
from reliasym.audit.isolate import isolate
from reliasym.audit.paper import Abbreviation, Claim, Paper, ages_in
from reliasym.audit.premises import Premise
from reliasym.errors import InputError, UnsupportedError
from reliasym.expr.arithmetic import add, div, mul, neg, power, sqrt, sub
from reliasym.expr.names import Name
from reliasym.expr.nodes import (
    HALF,
    INFINITY,
    ONE,
    TWO,
    ZERO,
    Expr,
    Label,
    S,
    Symbol,
    T,
    number,
    step,
    symbol,
    variable,
)
from reliasym.expr.transient import inverse
from reliasym.expr.walk import substitute
from reliasym.language.tree import Entry, Node, Reference
from reliasym.laplace.forward import laplace_transform
from reliasym.measures.engine import Engine
from reliasym.measures.quantities import QuantityScope
from reliasym.model.declarations import Definition
from reliasym.model.ranges import bound_name, ranges_of
from reliasym.model.settings import ABSORBING, Settings
from reliasym.model.valuation import Local

_NEVER_GIVEN = 'it is never given; if it is one of ours, say so under [define], as in "A(t)" = "availability(t)"'
SOUGHT = symbol(Symbol(Name("sought"), "real"))


class Solved(NamedTuple):
    """The value that makes two sides of a claim equal, with the other abbreviations read as in `reading`."""

    use: Claim
    side: int
    reading: Reading


@dataclass(frozen=True, eq=False)
class Reading:
    """With nothing set, the paper as printed."""

    meanings: Mapping[Abbreviation, Definition | Solved | Expr] = field(default_factory=dict)
    premises: tuple[Premise, ...] = ()

    def where(self, changes: Mapping[Abbreviation, Definition | Solved | Expr]) -> Reading:
        return replace(self, meanings={**self.meanings, **changes})


def variables_of(claim: Claim) -> Local:
    """The ages and the named arguments of a claim, which vary freely in it."""
    formals = {name for name in claim.formals if not claim.problem.found.vocabulary.named(name)}
    return {name: symbol(Symbol(name, "variable")) for name in sorted(formals | ages_in(claim.formula.tree))}


class ClaimScope(QuantityScope):
    def __init__(self, engine: Engine, settings: Settings, paper: Paper, reading: Reading) -> None:
        super().__init__(engine, settings)
        self.paper, self.reading = paper, reading
        self.premises_used: dict[str, None] = {}
        self._calls: dict[tuple[object, ...], tuple[Node, Expr]] = {}
        self._solved: dict[tuple[object, ...], Expr] = {}
        # The model's own quantities are the same in every reading that takes no printed result as given.
        key = engine, *(setting.text for setting in settings)
        shared = ({}, {}) if reading.premises else paper.model_values.setdefault(key, ({}, {}))
        self._of_model, self.initial_values = shared

    def _remembered(self, make: Callable[..., Expr], *arguments: Any) -> Expr:
        key = make.__name__, *(tuple(one) if isinstance(one, list) else one for one in arguments)
        if self.reading.premises:
            return make(*arguments)
        if key not in self._of_model:
            self._of_model[key] = make(*arguments)
        return self._of_model[key]

    def under(self, settings: Settings, reading: Reading | None = None) -> Self:
        scope = type(self)(self.engine, settings, self.paper, reading or self.reading)
        scope.premises_used = self.premises_used
        return scope

    def lower_call(self, node: Node, local: Local) -> Expr:
        """Remembered, since the candidates for a correction share nearly all their parts."""
        if self.reading.premises or self.valuation.evaluating_setting:
            return super().lower_call(node, local)
        key = id(node), *local.items()
        if key not in self._calls:
            self._calls[key] = node, super().lower_call(node, local)
        return self._calls[key][1]

    def vocabulary_entry(self, name: Name, called: bool) -> Entry:
        own = (entry for entry in self.paper.abbreviations if entry.name[:5] == name[:5])
        return next(own, None) or super().vocabulary_entry(name, called)

    def definition(self, reference: Reference) -> Definition:
        known = self.paper.abbreviations.get(reference.entry)
        if known is None:
            return super().definition(reference)
        meaning = self.reading.meanings.get(known, known.definition)
        if isinstance(meaning, Definition):
            return meaning
        if meaning is None:
            why = f"claim {known.giver.label}, which gives it, cannot be read" if known.giver else _NEVER_GIVEN
            raise UnsupportedError(f"{known.name} has no value: {why}")
        return Definition(known.entry, known.arguments, known.stars, None)  # type: ignore[arg-type]

    def body(self, given: Definition, indices: tuple[Expr, ...], arguments: list[Expr], local: Local) -> Expr:
        known = self.paper.abbreviations.get(given.entry)
        meaning = self.reading.meanings.get(known) if known else None
        if known is None or not isinstance(meaning, Solved | Expr):
            return super().body(given, indices, arguments, local)
        formals = [self.lower_formal(name) for name in known.arguments]
        if isinstance(meaning, Expr):
            if arguments != formals:
                raise UnsupportedError(f"{known.name} cannot be found from a claim that uses it at another point")
            return meaning
        if (known, indices) not in self._solved:
            self._solved[known, indices] = self._solve_for(known, meaning, indices)
        moved = {formal.data: at for formal, at in zip(formals, arguments, strict=True) if formal != at}
        moved |= {one.data: local[one.data.name] for one in (S, T) if one.data.name in local and one not in formals}
        return substitute(self._solved[known, indices], moved)

    def lower_formal(self, name: Name) -> Expr:
        return self.valuation.parameter(name) if name in self.found.parameters else symbol(Symbol(name, "variable"))

    def _solve_for(self, known: Abbreviation, meaning: Solved, indices: tuple[Expr, ...]) -> Expr:
        mended = {other: given for other, given in self.reading.meanings.items() if isinstance(given, Definition)}
        scope, use = self.under(self.settings, meaning.reading.where({**mended, known: SOUGHT})), meaning.use
        local = variables_of(use)
        for name, given in ranges_of(self.found, use.formula):
            local[name] = scope.range_ends(name, given, local)[0]
        local |= zip(map(Name, known.entry.name.indices), indices, strict=True)
        sides = use.formula.tree.args
        left, right = (scope.lower(sides[k], local) for k in (meaning.side - 1, meaning.side))
        value = isolate(left, right, SOUGHT)
        if value is None:
            raise UnsupportedError(f"claim {use.label} cannot be solved for {known.name}")
        return value

    def call_roots(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        if len(arguments) != 4:
            raise InputError("roots stands alone on the right of the names that it gives: s_1, s_2 = roots(f, s)")
        unknown, position, count = variable("root"), int(arguments[2].value), int(arguments[3].value)
        above, _ = coefficients(self.lower(arguments[0], {**local, bound_name(arguments[1]): symbol(unknown)}), unknown)
        if len(above) - 1 != count:
            raise InputError(f"this has {len(above) - 1} roots, but {count} names are given")
        if count > 2:
            return Expr("root", (number(position), *above))
        if count == 1:
            return neg(div(*above))
        product, total = div(above[0], above[2]), neg(div(above[1], above[2]))
        spread = sqrt(sub(power(total, TWO), mul(number(4), product)))
        return step(mul(HALF, add(total, spread if position == 1 else neg(spread))), Label(Name("s", (str(position),))))

    def _premised(self, entry: Entry, indices: tuple[Expr, ...], use: Reference, point: Expr | None) -> Expr | None:
        """The quantity at a point, if a premise says what it is."""
        for premise in self.reading.premises:
            if premise.entry == entry and (premise.domain != "long run" or (point == INFINITY and not use.stars)):
                value = premise.value(self.under(self.settings, replace(self.reading, premises=())), indices)
                if value is not None:
                    self.premises_used[premise.claim.label] = None
                    if point is None or premise.domain == "long run":
                        return value
                    return self.marked(inverse(value, T) if premise.domain == "s" else value, use, point)
        return None

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        given = self._premised(reference.entry, indices, reference, arguments[0]) if len(arguments) == 1 else None
        return given or self._remembered(super().state, reference, indices, arguments)

    def defined(
        self, given: Definition, use: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None, local: Local
    ) -> Expr:
        if self.reading.premises and len(arguments or ()) == len(given.arguments) <= 1:
            value = self._premised(given.entry, indices, use, arguments[0] if arguments else None)
            if value is not None:
                return value
        if (
            given.entry in self.paper.abbreviations
            or any(name.base in ("s", "t") for name in local)
            or self.valuation.evaluating_setting
        ):
            return super().defined(given, use, indices, arguments, local)
        return self._remembered(self._of_definition, given, use, indices, arguments)

    def _of_definition(
        self, given: Definition, use: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None
    ) -> Expr:
        return super().defined(given, use, indices, arguments, {})

    def in_time(self, word: str, use: Reference, point: Expr) -> Expr:
        if not self.reading.premises:
            return self._remembered(super().in_time, word, use, point)
        direct = self._premised(Entry(Name(word), "builtin", True), (), use, point)
        implied = None if direct else self._implied(word)
        return direct or (self.marked(implied, use, point) if implied else super().in_time(word, use, point))

    def _implied(self, word: str) -> Expr | None:
        """A built-in function of t, as it follows from premises about the states or about its relatives."""
        basis = "reliability" if "reliability" in word else "availability"
        entry = self.vocabulary_entry(Name(basis), True)
        value = self._premised(entry, (), Reference(entry), T)
        of_states = any(
            premise.entry.kind == "state" and premise.domain != "long run" for premise in self.reading.premises
        )
        if value is None and of_states and not self.found.is_renewal:
            process = self.signals.process
            if not process.axes and (basis == "availability" or ABSORBING in self.settings):
                states = (vertex.state for vertex in process.vertices if vertex.up)
                value = add(*(self.state(Reference(Entry(family, "state", True)), at, [T]) for family, at in states))
        if value is None or word == basis:
            return value
        return inverse(div(laplace_transform(value), S), T) if word == "uptime" else sub(ONE, value)

    def constant(self, word: str) -> Expr:
        entry = Entry(Name(word), "builtin")
        value = self._premised(entry, (), Reference(entry), None)
        is_moment = value is None and self.reading.premises and word in ("mttf", "variance")
        if is_moment and (reliability := self._implied("reliability")) is not None:
            image = laplace_transform(reliability)
            return limit(image, S, ZERO, positive=True) if word == "mttf" else moments(image, S)[1]
        return value or self._remembered(super().constant, word)
