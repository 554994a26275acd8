"""Lowers a quantity: any formula over states, measures and the built-ins."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cached_property, partial
from typing import Self

from reliasym.algebra.series import limit, moments
from reliasym.algebra.signs import sign
from reliasym.errors import InputError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import div, is_zero, mul, neg, sub, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, ZERO, Expr, S, Symbol, T, symbol
from reliasym.expr.transient import inverse
from reliasym.expr.walk import substitute
from reliasym.language.tree import Node, Reference
from reliasym.laplace.calculus import CalculusScope
from reliasym.laplace.forward import laplace_transform
from reliasym.laws.write import with_rational_laws
from reliasym.measures.engine import Engine
from reliasym.measures.members import margins, of_member, sum_over_members
from reliasym.measures.regeneration import Kernel
from reliasym.measures.settling import positive_at_samples
from reliasym.measures.signals import Signal, Signals
from reliasym.model.declarations import DIAGRAM_BUILTINS, TIME_BUILTINS
from reliasym.model.elementary import expect_arguments
from reliasym.model.equations import State
from reliasym.model.scope import current
from reliasym.model.settings import Settings
from reliasym.model.valuation import Local


class QuantityScope(CalculusScope):
    def __init__(self, engine: Engine, settings: Settings = ()) -> None:
        super().__init__(engine.found, settings)
        self.engine = engine
        self.margins: list[Expr] = []  # the members named so far exist wherever none of these is negative
        self.least_sizes: dict[Symbol, int] = {}  # from which the sums so far hold as they are written

    def under(self, settings: Settings) -> Self:
        return type(self)(self.engine, settings)

    @cached_property
    def signals(self) -> Signals:
        if self.found.is_renewal:
            raise UnsupportedError(
                "renewal equations do not say how often states are entered; give it under [measures]"
            )
        return self.engine.signals(self.settings)

    @cached_property
    def kernel(self) -> Kernel:
        return Kernel(self)

    def _signal(self, signal: Signal, use: Reference, point: Expr, signals: Signals | None = None) -> Expr:
        """A signal as a function of t, with its matrix only where numbers in time may be wanted."""
        signals = signals or self.signals
        if not use.stars and (start := signals.start_value(signal)) is not None:
            self.initial_values[signals.transform(signal)] = start
        return signals.in_time(signal, with_chain=not use.stars and point != INFINITY)

    def at(self, value: Expr, variable: Expr, point: Expr) -> Expr:
        known = len(self.divisors)
        value = super().at(value, variable, point)
        if point == INFINITY and self.divisors[known:] and not self._settles(value, self.divisors[known:]):
            raise UnsupportedError(
                "the equations may create probability, so the long run depends on the parameters; mend them, define "
                "one probability by the others, or give values at which they balance"
            )
        return value

    def final_series(self, image: Expr) -> dict[Fraction, Expr]:
        shared = None if self.found.is_renewal else self.signals.final_series(image, self.divisors)
        return super().final_series(image) if shared is None else shared

    def _settles(self, value: Expr, divisors: list[Expr]) -> bool:
        if not self.found.is_renewal:
            if all(sign(part) in (0, 1) for leak in self.signals.process.leaks.values() for part in leak):
                return True
            if is_zero(value):
                return False
        needed = all if is_zero(value) else any
        return all(needed(list(positive_at_samples(divisor)) or [True]) for divisor in dict.fromkeys(divisors))

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        state, point = State(reference.entry.name, indices), arguments[-1]
        if self.found.is_renewal:
            expect_arguments(state.text(), arguments, 1)
            return self.marked(inverse(self.engine.renewal(self.settings).transform(state), T), reference, point)
        expect_arguments(state.text(), arguments, 1, 2)

        def value_of(k: int) -> Expr:
            if len(arguments) == 2:
                return self.marked(self._at_age(k, arguments[0]), reference, T if not reference.stars else S)
            in_time = self._signal(self.signals.state(k), reference, point)
            return self.marked(in_time, reference, point if point == INFINITY or is_zero(point) else own)

        own = S if reference.stars else T
        return self.at(self._of_member(state, value_of), own, point)

    def _of_member(self, state: State, value_of: Callable[[int], Expr]) -> Expr:
        process = self.signals.process
        self.margins += margins(process, state) if process.axes else []
        return of_member(process, state, value_of)

    def lower_name(self, node: Node, local: Local) -> Expr:
        value = super().lower_name(node, local)
        if node.args and node.value.entry.kind == "parameter" and not local:
            bounds = self.valuation.symbol(node.value.entry.name).bounds
            for at, (first, last) in zip(self.indices(node, local), bounds, strict=True):
                self.margins += [gap for gap in (sub(at, first), sub(last, at)) if gap.free]
        return value

    def summed(self, term: Expr, index: Symbol, first: Expr, last: Expr) -> Expr:
        for k, gap in enumerate(self.margins):
            if index in gap.free:
                rising = index not in sub(gap, symbol(index)).free
                self.margins[k] = least = substitute(gap, {index: first if rising else last})
                if (whole(least) or 0) < 0:
                    del self.margins[k]
                    raise InputError("this sum runs past the ends of its family of states; check its range")
        return sum_over_members(term, index, first, last, self.least_sizes)

    def _at_age(self, k: int, age: Expr) -> Expr:
        vertex = self.signals.process.vertices[k]
        if not vertex.age:
            raise InputError(f"{vertex.state.text()} has no age, so it takes one argument")
        if is_zero(age):
            return self.signals.entries(k, with_kept_age=False)
        image = self.signals.age_profile(k, age, lambda j: laplace_transform(self.signals.entries(j, False)))
        self.initial_values[image] = ZERO
        survival = clocks.survival(vertex.timer.clock, vertex.timer.parameters, age) if vertex.timer else ONE
        return mul(with_rational_laws(survival), inverse(image, T))

    def builtin(self, reference: Reference, arguments: Sequence[Node] | None, local: Local) -> Expr:
        word = reference.entry.name.base
        if word in DIAGRAM_BUILTINS:
            return self._of_kernel(word, reference, arguments or (), local)
        if word == "entries":
            return self._entries(reference, arguments or (), local)
        if word not in TIME_BUILTINS:
            return self.constant(word)
        expect_arguments(word, arguments or [ONE], 1, 2)
        point = self.lower(arguments[0], local) if arguments else current(local, reference)
        if arguments and arguments[1:]:
            signals = self.signals.started_in(self._named_state(arguments[1], local))
            return self.marked(self._signal(signals.named(word), reference, point, signals), reference, point)
        return self.in_time(word, reference, point)

    def _named_state(self, node: Node, local: Local) -> State:
        if node.kind != "name" or node.value.entry.kind != "state":
            raise InputError("the name of a state is needed here, such as P_2", position=node.start)
        return State(node.value.entry.name, self.indices(node, local))

    def in_time(self, word: str, use: Reference, point: Expr) -> Expr:
        if not self.found.is_renewal:
            return self.marked(self._signal(self.signals.named(word), use, point), use, point)
        given = self._renewal_measure("reliability" if "reliability" in word else "availability")
        if word == "uptime":
            given = inverse(div(laplace_transform(given), S), T)
        return self.marked(sub(ONE, given) if word.startswith("un") else given, use, point)

    def _renewal_measure(self, word: str) -> Expr:
        for name in (word, "un" + word):
            entry = self.found.vocabulary.named(Name(name), True)
            if entry is not None and entry.kind == "define" and entry.function:
                value = self.defined(self.found.definitions[entry], Reference(entry), (), [T], {})
                return value if name == word else sub(ONE, value)
        raise UnsupportedError(f'this needs the {word} of the renewal model; give "{word}(t)" under [measures]')

    def constant(self, word: str) -> Expr:
        if word in ("mttf", "variance"):
            if not self.found.is_renewal:
                return getattr(self.signals, word)
            image = laplace_transform(self._renewal_measure("reliability"))
            return limit(image, S, ZERO, positive=True) if word == "mttf" else moments(image, S)[1]
        plain = Reference(self.vocabulary_entry(Name(word), False))
        given = self.found.definitions.get(self.vocabulary_entry(Name("frequency"), False))
        frequency = self.body(given, (), [], {}) if given else None
        frequency = frequency or self.marked(
            self.signals.in_time(self.signals.named("frequency"), False), plain, INFINITY
        )
        if word == "frequency":
            return frequency
        share = self.in_time("availability" if word == "mut" else "unavailability", plain, INFINITY)
        if is_zero(frequency):
            raise UnsupportedError(f"{word} has no value, since in the long run the system neither fails nor recovers")
        return div(share, frequency)

    def _entries(self, use: Reference, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments("entries", arguments, 2)
        state, point = self._named_state(arguments[0], local), self.lower(arguments[1], local)
        own = point if point == INFINITY else S if use.stars else T
        entering = partial(self.signals.entries, with_chain=own == T)
        value = self._of_member(state, lambda k: self.marked(entering(k), use, own))
        return value if point == INFINITY else self.at(value, own, point)

    def _of_kernel(self, word: str, use: Reference, arguments: Sequence[Node], local: Local) -> Expr:
        labels = [self.kernel.checked(node.value) for node in arguments if node.kind == "label"]
        if word == "sojourn":
            expect_arguments(word, labels, 1)
            return limit(self.kernel.held(labels), S, ZERO, positive=True)
        if len(labels) < 2 or (word == "kernel") != (len(arguments) > len(labels)):
            shown = "kernel(i, j, t)" if word == "kernel" else f"{word}(i, j)"
            raise InputError(f"write {shown}, with any states passed on the way as further arguments")
        image = self.kernel.transform([labels[0], *labels[2:], labels[1]])
        if word == "kernel":
            return self.marked(inverse(image, T), use, self.lower(arguments[2], local))
        return limit(image if word == "jump" else neg(differentiate(image, S)), S, ZERO, divisors=self.divisors)
