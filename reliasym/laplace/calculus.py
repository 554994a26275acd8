"""Lowers the calculus of time: transforms, convolutions, integrals, derivatives and limits."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Self

from reliasym.algebra.series import laurent, limit
from reliasym.errors import InputError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, factors_of, function, is_zero, mul, neg, power, sub, terms_of
from reliasym.expr.differentiate import differentiate
from reliasym.expr.modular import has_value
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ZERO, Expr, S, Symbol, T, number, symbol, variable
from reliasym.expr.transient import inverse
from reliasym.expr.walk import Family, contains, substitute
from reliasym.language.tree import Node, Reference
from reliasym.laplace.ends import long_run, settled_at_start
from reliasym.laplace.forward import laplace_transform
from reliasym.laws.write import with_rational_laws
from reliasym.model.declarations import Declarations, Definition
from reliasym.model.elementary import expect_arguments
from reliasym.model.ranges import bound_name
from reliasym.model.scope import Scope, current, repeatedly
from reliasym.model.settings import Setting, Settings
from reliasym.model.valuation import Local

AGES = tuple(Name(letter) for letter in "xyzuvw")


def _not_a_rate(hazard: Name) -> InputError:
    shown = hazard.text()
    return InputError(f"{shown} is a hazard, a function of age; as a rate it needs a case with exponential({shown})")


class CalculusScope(Scope):
    def __init__(self, found: Declarations, settings: Settings = ()) -> None:
        super().__init__(found, settings)
        self.initial_values: dict[Expr, Expr] = {}  # f(0) by the transform of f, where the model says it
        self.divisors: list[Expr] = []  # the long runs found so far hold wherever none of these is 0

    def under(self, settings: Settings) -> Self:
        """The same kind of scope, for other settings."""
        return type(self)(self.found, settings)

    def argument(self, node: Node, local: Local) -> Expr:
        if node.kind == "name" and node.value.entry.kind == "unknown" and node.value.entry.name in AGES:
            return self._variable(node.value.entry.name, local)
        return self.lower(node, local)

    @staticmethod
    def _variable(name: Name, local: Local) -> Expr:
        return local.get(name) or symbol(variable(name.base))

    @staticmethod
    def _fresh(name: Name, *taken: Expr) -> Expr:
        """A variable that stands for `name` and is in none of the formulas."""
        made = Symbol(name, "variable")
        while any(made in value.free for value in taken):
            made = made._replace(name=made.name._replace(primes=made.name.primes + 1))
        return symbol(made)

    def at(self, value: Expr, variable: Expr, point: Expr) -> Expr:
        """The value at a point, or the limit there where putting it in gives 0/0."""
        if point == variable or variable.data not in value.free:
            return value
        if point == INFINITY:
            return limit(value, S, point) if variable == S else long_run(value, variable, self.final_series)
        if variable == S and is_zero(point):
            return limit(value, S, point, divisors=self.divisors)
        if variable == T and point.op == "number" and point.data < 0 and contains(value, "inverse"):
            raise InputError("a time is 0 or more")
        result = substitute(value, {variable.data: point})
        if is_zero(point):
            result = settled_at_start(result, self.initial_values)
        return result if variable.data in point.free or has_value(result) else limit(value, variable, point)

    def final_series(self, image: Expr) -> dict[Fraction, Expr]:
        return laurent(mul(S, image), S, 0, self.divisors)

    def marked(self, in_time: Expr, use: Reference, point: Expr) -> Expr:
        """A function of t with the stars and primes of one use of it, at a point."""
        if use.stars:
            return self.at(
                repeatedly(mul(laplace_transform(in_time), power(S, number(use.stars - 1))), S, use.order), S, point
            )
        return self.at(self._slope(in_time, T, use.order), T, point)

    def _slope(self, value: Expr, by: Expr, order: int) -> Expr:
        for _ in range(order):
            value = settled_at_start(differentiate(value, by), self.initial_values)
        return value

    def defined(
        self, given: Definition, use: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None, local: Local
    ) -> Expr:
        if not given.arguments:
            return self.body(given, indices, [], local)
        if arguments is None:
            timed = given.stars or use.stars
            arguments = [self._variable(formal, local) for formal in given.arguments]
            arguments[-1] = current(local, use) if timed else arguments[-1]
        expect_arguments(given.entry.name.text(), arguments, len(given.arguments))
        *others, point = arguments
        if given.stars:
            image = div(self.body(given, indices, [*others, S], {}), power(S, number(given.stars - 1)))
            return self.marked(inverse(image, T), use, point)
        if use.stars:
            if given.arguments[-1] == Name("s"):
                raise InputError(f"{given.entry.name.text()} is already a function of s, so it takes no transform")
            return self.marked(self.body(given, indices, [*others, T], {}), use, point)
        if not use.order and point != INFINITY and not is_zero(point):
            return self.body(given, indices, arguments, local)
        formal = self._fresh(given.arguments[-1], *others)
        return self.at(
            self._slope(self.body(given, indices, [*others, formal], local), formal, use.order), formal, point
        )

    def hazard(self, reference: Reference, indices: tuple[Expr, ...], arguments: list[Expr] | None) -> Expr:
        name = reference.entry.name
        if self.valuation.evaluating_setting:
            return super().hazard(reference, indices, arguments)
        variables = {one for argument in arguments or () for one in argument.free if one.kind == "variable"}
        if variables <= {S.data} and self.valuation.serves_as_rate(name):
            return super().hazard(reference, indices, arguments)
        if not arguments or S.data in variables:
            raise _not_a_rate(name)
        clock, parameters, _ = self.valuation.timer(self.found.distributions[name], indices)
        density, survival = (clocks.survival(clock, parameters, arguments[0], order) for order in (1, 0))
        return with_rational_laws(neg(div(density, survival)))

    def _varying(self, operand: Node, by: Node, local: Local) -> tuple[Expr, Expr, Expr]:
        """The operand with `by` left a symbol, that symbol, and the value that it has here."""
        entry = by.value.entry if by.kind == "name" else None
        if entry is not None and entry.kind in ("parameter", "rate") and entry.name not in local:
            if entry.kind == "rate" and not self.valuation.serves_as_rate(entry.name):
                raise _not_a_rate(entry.name)
            indices = self.indices(by, local)
            freed = self
            if any(setting.name == entry.name and not setting.is_law for setting in self.settings):
                freed = self.under((*self.settings, Setting(entry.name, False, (), None, f"free {entry.name.text()}")))
            own = freed.valuation.parameter(entry.name, indices)
            return freed.lower(operand, local), own, self.valuation.parameter(entry.name, indices)
        name = bound_name(by)
        if name not in local and (entry is None or (entry.kind != "variable" and name not in AGES)):
            if entry is not None and entry.kind == "unknown":
                raise self.found.vocabulary.unknown(name, by.start)
            raise InputError(f"{name.text()} is not a parameter that can vary freely", position=by.start)
        fresh = self._fresh(name, *(value for other, value in local.items() if other != name))
        return self.lower(operand, {**local, name: fresh}), fresh, self._variable(name, local)

    def _restored(self, value: Expr, varied: Expr, point: Expr) -> Expr:
        """The value with a freed parameter, and the rest of its family, set again."""
        if varied.op != "member":
            return self.at(value, varied, point)
        name = varied.data.name
        indices = tuple(map(self.valuation.index, name.indices))
        return substitute(
            value, {varied.data: Family(indices, self.valuation.parameter(name, tuple(map(symbol, indices))))}
        )

    def derivative(self, operand: Node, by: Node, order: int, local: Local) -> Expr:
        value, varied, point = self._varying(operand, by, local)
        if value == INFINITY:
            raise UnsupportedError("this is infinite, so it has no derivative")
        return self._restored(self._slope(value, varied, order), varied, point)

    def call_lim(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 3)
        value, varied, _ = self._varying(arguments[0], arguments[1], local)
        point = self.lower(arguments[2], local)
        if varied.op == "member":
            raise UnsupportedError("a limit in one member of a family is not available; set it in a case")
        return self.at(value, varied, point) if varied.data.kind == "variable" else limit(value, varied, point)

    def call_conv(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2)
        images = [laplace_transform(self.lower(argument, {**local, Name("t"): T})) for argument in arguments]
        return self.at(
            inverse(mul(*images, power(S, number(int(word == "sconv")))), T), T, self._variable(Name("t"), local)
        )

    call_sconv = call_conv

    def call_int(self, word: str, arguments: Sequence[Node], local: Local) -> Expr:
        expect_arguments(word, arguments, 2, 4)
        name = bound_name(arguments[1])
        low, high = [self.argument(end, local) for end in arguments[2:]] or (ZERO, INFINITY)
        inner = self._fresh(name, S, T, low, high, *local.values())
        local, terms = {**local, name: inner}, arguments[0].args if arguments[0].kind == "sum" else arguments[:1]
        hazards = [term for term in terms if self._is_hazard_at(term, inner, local)]
        integrand = add(*(self.lower(term, local) for term in terms if term not in hazards))

        def up_to(end: Expr) -> Expr:
            cumulative = (self._cumulative_hazard(term.args[0], end, local) for term in hazards)
            return add(self._from_zero(integrand, inner, end), *cumulative)

        return up_to(high) if is_zero(low) else sub(up_to(high), up_to(low))

    def _is_hazard_at(self, node: Node, age: Expr, local: Local) -> bool:
        named = node.kind == "call" and node.args[0].value.entry.kind == "hazard" and len(node.args) == 2
        return named and self.argument(node.args[1], local) == age

    def _cumulative_hazard(self, name: Node, age: Expr, local: Local) -> Expr:
        distribution = self.found.distributions[name.value.entry.name]
        clock, parameters, _ = self.valuation.timer(distribution, self.indices(name, local))
        return neg(function("log", with_rational_laws(clocks.survival(clock, parameters, age))))

    def _from_zero(self, integrand: Expr, inner: Expr, high: Expr) -> Expr:
        if inner.data not in integrand.free and high != INFINITY:
            return mul(integrand, high)
        if high == INFINITY:
            damping = self._fresh(Name("damping"), integrand)
            return limit(laplace_transform(integrand, inner, damping), damping, ZERO)
        if S.data in integrand.free:
            raise UnsupportedError("an integral that holds s must run from 0 to infinity")
        if high != T or T.data not in integrand.free:
            return self.at(inverse(div(laplace_transform(integrand, inner), S), inner), inner, high)
        return add(*(self._convolved(term, inner) for term in terms_of(integrand)))

    def _convolved(self, term: Expr, inner: Expr) -> Expr:
        """The integral over u from 0 to t of f(u) g(t - u), times any h(t)."""
        rest = self._fresh(Name("rest"), term)
        outside = mul(*(factor for factor in factors_of(term) if inner.data not in factor.free))
        inside = substitute(div(term, outside), {T.data: add(inner, rest)})
        first, second = self._fresh(Name("first"), term), self._fresh(Name("second"), term)
        image = laplace_transform(laplace_transform(inside, rest, second), inner, first)
        if contains(image, "inverse"):
            raise UnsupportedError("write this integral as a convolution, conv(f(t), g(t))")
        return mul(outside, inverse(substitute(image, {first.data: S, second.data: S}), T))
