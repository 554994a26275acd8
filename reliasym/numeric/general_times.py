"""The value of a formula as a ball, with the transforms and survival functions of its general times."""

from __future__ import annotations

from collections.abc import Sequence

from flint import acb, arb, ctx

from reliasym.errors import InputError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import sub
from reliasym.expr.clocks import Clock
from reliasym.expr.nodes import ZERO, Expr, symbol, variable
from reliasym.laws.catalogue import branches, check_arguments
from reliasym.laws.write import transform_derivative, written_out
from reliasym.numeric.algebraic import Algebraic
from reliasym.numeric.balls import Ball, NoValue, identity, plain, real, working
from reliasym.numeric.quadrature import tilted_moment
from reliasym.numeric.transforms import divided_difference, partial, partial_precision

_POINT = variable("point")
_SLOTS = (variable("shape"), variable("rate"))


def law_of(clock: Clock) -> str:
    if clock.law is None:
        name = clock.name.text()
        raise InputError(f'the distribution {name} has no law; give it one, as in --set "{name}=exponential(1)"')
    return clock.law


class GeneralTimes(Algebraic):
    def arguments(self, clock: Clock, parameters: Sequence[Expr]) -> tuple[Expr, ...]:
        """The law's arguments as exact numbers, checked against its range."""
        law = law_of(clock)
        arguments = tuple(ZERO if self.is_zero(given) else self.exact(given) for given in parameters)
        check_arguments(law, arguments, lambda value: real(self(value), f"an argument of {law}"))
        return arguments

    def on_transform(self, node: Expr, values: list[Ball]) -> Ball:
        clock, parameters, points = clocks.parts(node)
        arguments = self.arguments(clock, parameters)
        if not clock.partials and branches(clock.law, arguments):
            points = tuple(ZERO if self.is_zero(point) else point for point in points)
            staged = Expr("transform", (*arguments, *points), clock)
            return self(self.remember(staged, lambda: written_out(staged)))
        at = [self.settled(point) for point in points]
        if not all(point.is_finite() for point in at):
            return arb.nan()
        return divided_difference(lambda order, point: self._derivative(clock, arguments, order, point), at)

    def _derivative(self, clock: Clock, arguments: tuple[Expr, ...], order: int, point: Ball) -> Ball:
        at = ZERO if point.is_zero() else symbol(_POINT)
        key = (clock, arguments, order, at)
        formula = self.remember(key, lambda: transform_derivative(*key))
        if formula.op != "derivative":
            return self.binding(_POINT, point)(formula)
        self.notes.estimated |= bool(clock.partials)
        return self.remember((key, identity(point), ctx.prec), lambda: self._integral(clock, arguments, order, point))

    def _integral(self, clock: Clock, arguments: tuple[Expr, ...], order: int, point: Ball) -> Ball:
        bits, law = ctx.prec, law_of(clock)
        with working(partial_precision(len(clock.partials))):
            given = [self.fresh()(argument).real for argument in arguments]
            centre = plain(acb(point).mid()) if clock.partials else point
            value = partial(lambda moved: tilted_moment(law, moved, order, centre), given, clock.partials, bits)
            if clock.partials and not point.is_exact():
                # Differences would magnify the radius of the point, so its effect is added afterwards.
                value *= 1 + (point - centre) / abs(centre) * 2**10
        return (-1) ** order * value

    def on_survival(self, node: Expr, values: list[Ball]) -> Ball:
        clock, parameters, (age,) = clocks.parts(node)
        arguments, order = self.arguments(clock, parameters), node.data[1]
        differentiated = bool(order or clock.partials)
        x = real(self.settled(age), "an age")
        if x < 0 or (x.is_zero() and (not order or clock.law == "lognormal")):
            return arb(0 if differentiated else 1)
        if clock.law == "deterministic" and differentiated:
            gap = self.settled(sub(age, arguments[0]))
            if gap.is_zero():
                raise NoValue("a deterministic time has no density at its own value; ask at another time")
            return arb.nan() if gap.contains(0) else arb(0)
        if clock.law in ("gamma", "erlang") and 0 in clock.partials:
            return self._survival_by_shape(clock, arguments, age, order)
        exact = Expr("survival", (*arguments, ZERO if x.is_zero() else age), node.data)
        return self(self.remember(exact, lambda: written_out(exact)))

    def _survival_by_shape(self, clock: Clock, arguments: tuple[Expr, ...], age: Expr, order: int) -> Ball:
        """The incomplete gamma function has no elementary derivative by its shape."""
        formula = written_out(clocks.survival(clock._replace(partials=()), [*map(symbol, _SLOTS)], age, order))
        bits, self.notes.estimated = ctx.prec, True

        def at(moved: list[Ball]) -> Ball:
            return self.fresh({**self.bound, **dict(zip(_SLOTS, moved, strict=True))})(formula)

        with working(partial_precision(len(clock.partials))):
            return partial(at, [self.fresh()(argument) for argument in arguments], clock.partials, bits)
