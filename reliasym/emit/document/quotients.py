"""The measures of a diagram in the form N/D, each confirmed against the solution of the equations."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count

from reliasym.emit.document.embedded import Embedded
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, factors_of, mul, terms_of
from reliasym.expr.differentiate import differentiate
from reliasym.expr.modular import identical
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, ZERO, Expr, Label, Symbol, symbol
from reliasym.expr.walk import substitute
from reliasym.language.tree import Node, Reference, Statement
from reliasym.measures.problem import Problem
from reliasym.measures.quantities import QuantityScope
from reliasym.model.declarations import Definition
from reliasym.model.valuation import Local
from reliasym.printing.grouping import shared_factor


class Quotients(QuantityScope):
    """Lowers long-run quantities over the embedded chain. Until a quantity is whole, it is linear in `_rates`."""

    def __init__(self, problem: Problem, chain: Embedded, letters: tuple[str, str]) -> None:
        super().__init__(problem.engine, problem.settings)
        self.problem, self.chain, self.letters = problem, chain, letters
        self.cycles = {
            point: symbol(Symbol(chain.name(chain.letters.sojourn, [point])._replace(primes=1), "positive"))
            for point in chain.points
            if chain.cycle(point).op == "add"
        }
        self._rates = {point: symbol(Symbol(Name("visits", (str(k),)), "real")) for k, point in enumerate(chain.points)}
        self._numerators: list[Expr] = []
        self.names_numerators = True
        self._numbers = count(1)
        self._weights: dict[str, Expr] = {}
        self._total: Expr | None = None
        self._mttf: Expr | None = None

    def values(self, value: Expr) -> Expr:
        """The formula in the model's parameters."""
        cycles = {one.data: self.chain.cycle(point) for point, one in self.cycles.items()}
        return substitute(substitute(value, cycles), self.chain.values)

    def confirmed(self, quantity: Statement) -> Expr:
        value = self._whole(self.value(quantity))
        if not identical(self.values(value), self.problem.solve(quantity)):
            raise UnsupportedError("the embedded chain does not give it")
        return value

    def starts(self, states: Sequence[str]) -> Expr:
        """How often a general time that runs in these states is started: each regeneration in one of them."""
        return self._whole(add(*(self._rates[point] for point in self.chain.points if point in states)))

    def _named(self, value: Expr, letter: str, number: int | None = None) -> Expr:
        name = Name(letter, () if number is None else (str(number),))
        return value if value == ONE else Expr("step", (value,), Label(name), value.free)

    def _weighted(self, weights: dict[str, Expr], rewards: dict[str, Expr]) -> Expr:
        def short(point: str) -> Expr:
            return (
                self.cycles[point]
                if point in self.cycles and rewards[point] == self.chain.cycle(point)
                else rewards[point]
            )

        return add(
            *(mul(*sorted(factors_of(weight), key=self._place), short(point)) for point, weight in weights.items())
        )

    def _place(self, factor: Expr) -> int:
        """Probabilities stand in the order of the kernel, and brackets last."""
        symbols = list(self.chain.values)
        return symbols.index(factor.data) if factor.data in symbols else len(symbols)

    def _whole(self, value: Expr) -> Expr:
        """The value with its part in the rates of regeneration as one numerator over D_1."""
        rates = {rate.data for rate in self._rates.values()}
        if rates & value.free:
            rewards = {point: differentiate(value, rate) for point, rate in self._rates.items()}
            if any(rates & reward.free for reward in rewards.values()):
                raise UnsupportedError("it is not linear in the long-run probabilities")
            value = add(substitute(value, dict.fromkeys(rates, ZERO)), self._quotient(rewards))
        shared = shared_factor(terms_of(value)) if value.op == "add" else ONE
        return mul(shared, add(*(div(term, shared) for term in terms_of(value))))

    def _quotient(self, rewards: dict[str, Expr]) -> Expr:
        if self._total is None:
            self._weights = self.chain.in_the_long_run()
            cycles = {point: self.chain.cycle(point) for point in self.chain.points}
            self._total = self._named(self._weighted(self._weights, cycles), self.letters[1], 1)
        total = self._weighted(self._weights, rewards)
        known = next((one for one in self._numerators if identical(one, total)), None)
        if known is None and not self.names_numerators:
            known = total
        elif known is None:
            known = self._named(total, self.letters[0], next(self._numbers))
            self._numerators.append(known)
        return div(known, self._total)

    def _share(self, states: Sequence[str]) -> Expr:
        stays = (stay for stay in self.chain.stays if stay.states[-1] in states)
        return add(*(mul(self._rates[stay.states[0]], stay.symbol) for stay in stays))

    def _label(self, name: Name) -> str:
        assert self.found.diagram is not None
        return next(label for label, entry in self.found.diagram.states.items() if entry.name == name)

    def state(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr]) -> Expr:
        if arguments != [INFINITY] or reference.stars or reference.order:
            raise UnsupportedError("it is not a long-run measure")
        return self._share([self._label(reference.entry.name)])

    def builtin(self, reference: Reference, arguments: Sequence[Node] | None, local: Local) -> Expr:
        word, chain = reference.entry.name.base, self.chain
        if word == "mttf":
            if self._mttf is None:
                weights, denominator = chain.until_failure()
                spent = {
                    p: add(*(s.symbol for s in chain.stays if s.states[0] == p and chain.is_up(s.states)))
                    for p in weights
                }
                parts = zip((self._weighted(weights, spent), denominator), self.letters, strict=True)
                self._mttf = div(*(self._named(*part) for part in parts))
            return self._mttf
        if arguments and not (reference.stars or reference.order) and self.lower(arguments[-1], local) == INFINITY:
            if word in ("availability", "unavailability") and len(arguments) == 1:
                return self._whole(
                    self._share([s for s, up in chain.kernel.up.items() if up == (word == "availability")])
                )
            if word == "entries" and arguments[0].kind == "name" and arguments[0].value.entry.kind == "state":
                routes = (route for route in chain.routes if route.target == self._label(arguments[0].value.entry.name))
                return add(*(mul(self._rates[route.states[0]], chain.chance(route)) for route in routes))
        raise UnsupportedError("it is not a long-run measure")

    def body(self, given: Definition, indices: tuple[Expr, ...], arguments: list[Expr], local: Local) -> Expr:
        value = super().body(given, indices, arguments, local)
        is_result = any(one in self.chain.values or one.name.base == "visits" for one in value.free)
        return self._whole(value.args[0] if value.op == "step" else value) if is_result else value
