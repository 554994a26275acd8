"""Evaluation of a graph as a quotient of polynomials in its generators."""

from __future__ import annotations

from functools import reduce

from flint import fmpz_mpoly_ctx

from reliasym import progress
from reliasym.algebra.fraction_free import solved
from reliasym.algebra.generators import Generators
from reliasym.algebra.homogeneity import Scaling, scaling
from reliasym.algebra.quotients import Budget, Polynomial, Quotient, by_powers, oriented
from reliasym.expr.interpret import Interpreter
from reliasym.expr.nodes import Expr

_STEPS_PER_LOOK = 64
_STEPS_TO_DOUBLE = 1_000
_SMALL_STEP = 2_000  # work that shows no growth yet


class Expansion(Interpreter[Quotient]):
    """Roots are free variables until the end, where `reduced` puts in their radicands."""

    def __init__(self, found: Generators, budget: Budget) -> None:
        super().__init__()
        named, self._meanings = found.finish()
        self.generators = tuple(named.values())
        self._found, self._budget = found, budget
        self._ring = fmpz_mpoly_ctx.get(tuple(named), "lex")
        self._one = self._ring.constant(1)
        self._position = {generator: k for k, generator in enumerate(self.generators)}
        self._steps = self._spent_at_last_look = 0
        self._scaling: Scaling | None = None

    def shortcut(self, node: Expr) -> Quotient | None:
        if id(node) in self._found.forms:
            return self(self._found.forms[id(node)])
        origin = self._found.origin(node)
        return solved(origin, self, self._budget) if origin else None

    def on_generator(self, node: Expr, values: list[Quotient]) -> Quotient:
        generator, count = self._meanings[node.data]
        position = self._position[generator]
        dropped = self._scaling is not None and position == self._scaling.dropped
        return self._budget.power(Quotient(self._one if dropped else self._ring.gen(position), self._one), count)

    def on_number(self, node: Expr, values: list[Quotient]) -> Quotient:
        return Quotient(*map(self._ring.constant, node.data.as_integer_ratio()))

    def on_add(self, node: Expr, values: list[Quotient]) -> Quotient:
        while len(values) > 1:  # in pairs, so that a long sum is not quadratic
            values = [reduce(self._budget.add, values[k : k + 2]) for k in range(0, len(values), 2)]
        return values[0]

    def on_mul(self, node: Expr, values: list[Quotient]) -> Quotient:
        return reduce(self._budget.multiply, values)

    def on_power(self, node: Expr, values: list[Quotient]) -> Quotient:
        base, count = values[0], node.args[1].data
        if count < 0 and self._found.radicands:
            oriented(self._one, self._lowered(base.numerator).numerator)  # refuses a hidden zero
        return self._budget.power(base, count)

    def on_step(self, node: Expr, values: list[Quotient]) -> Quotient:
        self._steps += 1
        if self._steps % _STEPS_PER_LOOK == 0:
            # Later steps are made of earlier ones, so they cost no less, and more the longer the way.
            pace = (self._budget.spent - self._spent_at_last_look) / _STEPS_PER_LOOK
            if self._steps > _STEPS_PER_LOOK:
                left = self._found.steps - self._steps
                self._budget.expect(left * (pace + max(pace - _SMALL_STEP, 0) * left / _STEPS_TO_DOUBLE))
            self._spent_at_last_look = self._budget.spent
            progress.report("reduced ratio", self._steps, self._found.steps)
        return values[0]

    def reduced(self, root: Expr) -> Quotient:
        """The value, with no root raised to its own degree, and none in the denominator unless that is shorter."""
        self._scaling = scaling(root, self._found, self._meanings, self.generators)
        result = self(root)
        if not self._found.radicands:
            return self._scaling.restored(result) if self._scaling else result
        result = self._lowest(*result)
        for generator, (degree, _) in reversed(self._found.radicands.items()):
            position = self._position[generator]
            if degree != 2 or result.denominator.degrees()[position] < 1:
                continue
            conjugate = 2 * by_powers(result.denominator, position).get(0, 0) - result.denominator
            top, bottom = (self._lowered(self._budget.times(part, conjugate)) for part in result)
            if bottom.numerator:
                other = self._budget.divide(top, bottom)
                if other.terms < result.terms or other.numerator.degrees()[position] < 1:
                    result = other
        return result

    def _lowest(self, numerator: Polynomial, denominator: Polynomial) -> Quotient:
        return self._budget.divide(self._lowered(numerator), self._lowered(denominator))

    def _lowered(self, polynomial: Polynomial) -> Quotient:
        """The polynomial with each root's power brought below its degree, outer roots first."""
        budget, result = self._budget, Quotient(polynomial, self._one)
        for generator, (degree, radicand) in reversed(self._found.radicands.items()):
            position = self._position[generator]
            if result.numerator.degrees()[position] >= degree:
                root, value = self._ring.gen(position), self(radicand)
                terms = (
                    budget.multiply(Quotient(part * root ** (k % degree), self._one), budget.power(value, k // degree))
                    for k, part in by_powers(result.numerator, position).items()
                )
                result = budget.multiply(reduce(budget.add, terms), Quotient(self._one, result.denominator))
        return result
