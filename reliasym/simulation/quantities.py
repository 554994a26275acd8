"""Lowers a quantity to a formula in the means of statistics, each of which is a symbol in it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from reliasym.errors import InputError, UnsupportedError
from reliasym.expr.arithmetic import add, div, is_zero, mul, power, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, TWO, ZERO, Expr, Symbol, number, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Node, Reference
from reliasym.model.declarations import DIAGRAM_BUILTINS, TIME_BUILTINS, Declarations, Definition
from reliasym.model.elementary import expect_arguments
from reliasym.model.equations import State
from reliasym.model.process import Process
from reliasym.model.ranges import bound_name
from reliasym.model.scope import Scope, current
from reliasym.model.settings import Settings
from reliasym.model.valuation import Local
from reliasym.simulation.measurements import Measurements, Signal
from reliasym.simulation.system import Move

_DENSITY = "the density of a state at one age"


class _Waiting(NamedTuple):
    """A signal at the variable of an integral or transform that is still being read."""

    signal: Signal
    variable: Expr


def not_simulated(what: str) -> UnsupportedError:
    return UnsupportedError(f"{what} cannot be simulated; use eval for it")


class SimulationScope(Scope):
    def __init__(self, found: Declarations, settings: Settings, process: Process) -> None:
        super().__init__(found, settings)
        self.process, self.measurements = process, Measurements(process)
        self._waiting: dict[Symbol, _Waiting] = {}
        self._variables: list[Expr] = []

    def _states(self, up: bool, start: int | None = None, before_failure: bool = False) -> Signal:
        members = frozenset(k for k, vertex in enumerate(self.process.vertices) if vertex.up == up)
        return Signal(self.measurements.system(start, before_failure), members)

    def _moves(self, counts: Callable[[Move], bool]) -> Signal:
        system = self.measurements.system()
        return Signal(system, frozenset(k for k, move in enumerate(system.moves) if counts(move)), True)

    def _position(self, state: State) -> int:
        self.measurements.check_sizes()
        if state not in self.process.position:
            raise InputError(f"{state.text()} is not among the states; give its indices values within their ranges")
        return self.process.position[state]

    def _named_state(self, node: Node, local: Local) -> int:
        if node.kind != "name" or node.value.entry.kind != "state":
            raise InputError("name a state here, such as P_2", position=node.start)
        return self._position(State(node.value.entry.name, self.indices(node, local)))

    def _marked(self, signal: Signal, use: Reference, point: Expr) -> Expr:
        if use.order:
            raise not_simulated("a derivative")
        if use.stars:
            return mul(self.measurements.transform(signal, point), power(point, number(use.stars - 1)))
        if point not in self._variables:
            return self.measurements.at(signal, point)
        name = Symbol(Name("signal", (str(len(self._waiting)),)), "variable")
        self._waiting[name] = _Waiting(signal, point)
        return symbol(name)

    def applied(self, head: Node, arguments: Sequence[Node] | None, local: Local) -> Expr:
        if head.value.entry.kind == "state" and arguments and len(arguments) > 1 and arguments[0].kind != "number":
            raise not_simulated(_DENSITY)
        return super().applied(head, arguments, local)

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        k = self._position(State(reference.entry.name, indices))
        if len(arguments) == 1:
            return self._marked(Signal(self.measurements.system(), frozenset([k])), reference, arguments[0])
        if len(arguments) > 2 or not is_zero(arguments[0]) or not self.process.vertices[k].age:
            raise not_simulated(_DENSITY)
        return self._marked(self._moves(lambda m: m.target == k and m.kind != "kept"), reference, arguments[1])

    def builtin(self, reference: Reference, arguments: Sequence[Node] | None, local: Local) -> Expr:
        word, arguments = reference.entry.name.base, arguments or ()
        if word in DIAGRAM_BUILTINS:
            raise not_simulated(word)
        if word == "entries":
            expect_arguments(word, arguments, 2)
            k = self._named_state(arguments[0], local)
            return self._marked(self._moves(lambda m: m.target == k), reference, self.lower(arguments[1], local))
        if word not in TIME_BUILTINS:
            return self._of_lifetime(word) if word in ("mttf", "variance") else self._of_failures(word)
        expect_arguments(word, arguments or [ONE], 1, 2)
        point = self.lower(arguments[0], local) if arguments else current(local, reference)
        start = self._named_state(arguments[1], local) if arguments[1:] else None
        signal = self._states(not word.startswith("un"), start, word.endswith("reliability"))
        if word != "uptime":
            return self._marked(signal, reference, point)
        if reference.order == 1:
            return self._marked(signal, reference._replace(order=0), point)
        if reference.stars or reference.order:
            return div(self._marked(signal, reference, point), point)
        return self.measurements.total(signal, point)

    def _of_lifetime(self, word: str) -> Expr:
        working = self._states(True, None, True)
        mean = self.measurements.total(working, INFINITY)
        if word == "mttf" or mean == INFINITY:
            return mean
        return sub(self.measurements.total(working, INFINITY, "square"), power(mean, TWO))

    def _of_failures(self, word: str) -> Expr:
        given = self.found.definitions.get(self.vocabulary_entry(Name("frequency"), False))
        vertices = self.process.vertices
        failures = self._moves(lambda move: vertices[move.source].up and not vertices[move.target].up)
        frequency = self.body(given, (), [], {}) if given else self.measurements.at(failures, INFINITY)
        if word == "frequency":
            return frequency
        if is_zero(frequency):
            raise UnsupportedError(f"{word} has no value, since failures die out in the long run")
        return div(self.measurements.at(self._states(word == "mut"), INFINITY), frequency)

    def defined(
        self, given: Definition, use: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None, local: Local
    ) -> Expr:
        if not given.arguments or not (use.stars or use.order or given.stars):
            return super().defined(given, use, indices, arguments, local)
        if use.order or (given.stars and not use.stars):
            raise not_simulated("a derivative" if use.order else "the inverse of a transform")
        arguments = arguments or [current(local, use)]
        *others, s = arguments
        if given.stars:
            return mul(self.body(given, indices, arguments, {}), power(s, number(use.stars - given.stars)))
        if given.arguments[-1] == Name("s"):
            raise InputError(f"{given.entry.name.text()} is a function of s, and has no transform")
        image = self._linearly(
            lambda t: self.body(given, indices, [*others, t], {}),
            lambda signal: self.measurements.transform(signal, s),
            div(ONE, s),
        )
        return mul(image, power(s, number(use.stars - 1)))

    def call_int(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2, 4)
        name, total = bound_name(arguments[1]), self.measurements.total
        low, high = [self.lower(end, local) for end in arguments[2:]] or (ZERO, INFINITY)
        return self._linearly(
            lambda u: self.lower(arguments[0], {**local, name: u}),
            lambda signal: sub(total(signal, high), total(signal, low)),
            sub(high, low),
        )

    def _linearly(self, body: Callable[[Expr], Expr], of_signal: Callable[[Signal], Expr], of_one: Expr) -> Expr:
        """An integral or transform of a sum of signals with constant weights, from that of each signal and of 1."""
        variable = symbol(Symbol(Name("time", (str(len(self._variables)),)), "variable"))
        self._variables.append(variable)
        value = body(variable)
        own = [name for name, one in self._waiting.items() if one.variable == variable and name in value.free]
        weights = [differentiate(value, symbol(name)) for name in own]
        if variable.data in value.free or any(weight.free.intersection(own) for weight in weights):
            raise not_simulated("an integral or transform of more than a weighted sum of probabilities and entries")
        constant = substitute(value, dict.fromkeys(own, ZERO))
        terms = [mul(weight, of_signal(self._waiting[name].signal)) for name, weight in zip(own, weights, strict=True)]
        return add(*terms, ZERO if is_zero(constant) else mul(constant, of_one))

    def derivative(self, operand: Node, by: Node, order: int, local: Local) -> Expr:
        raise not_simulated("a derivative")

    def call_calculus(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        raise not_simulated({"lim": "a limit", "conv": "a convolution", "sconv": "a convolution"}.get(word, word))
