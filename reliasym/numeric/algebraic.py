"""The value of a formula as a ball, for every op that involves neither a law nor an inverse transform."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import add, mul
from typing import Any, Self, TypeVar

from flint import acb, arb, ctx

from reliasym import limits
from reliasym.errors import InputError, LimitError, UnsupportedError
from reliasym.expr.arithmetic import whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import E, Expr, Symbol, number
from reliasym.expr.walk import Family, substitute
from reliasym.laws.write import written_out
from reliasym.numeric.balls import Ball, NoValue, ball, plain, raised, real, working
from reliasym.numeric.roots import ball_roots, rational_roots

R = TypeVar("R")

_REMEMBERED = 4096
_POLE_TEST_BITS = 256  # below this, more precision is likelier to settle a divisor than exact arithmetic, and cheaper
_TIE_BITS = 512  # real parts of roots that agree this far beyond the working precision count as equal
_UNDEFINED = "the formula is 0/0 or infinite at these values; set them in a case, so that the model is solved with them"


@dataclass
class Notes:
    """What interpreters that work on one formula share."""

    remembered: dict[Hashable, Any] = field(default_factory=dict)
    estimated: bool = False  # some error was estimated, not bounded
    double_root: bool = False  # some `branch` had the radicand 0


def without_value(names: Sequence[str]) -> InputError:
    lack = "have no value; give each one" if len(names) > 1 else "has no value; give it one"
    return InputError(f"{', '.join(names)} {lack}, with --set NAME=VALUE or, in Python, with subs")


class Algebraic(Interpreter[Ball]):
    """Works at FLINT's current precision. A symbol is `bound` to an index, a ball, a formula of numbers or a family."""

    def __init__(self, values: Mapping[Symbol, Any] | None = None, notes: Notes | None = None) -> None:
        super().__init__()
        self.bound = dict(values or {})
        self.notes = notes or Notes()
        self._members: dict[tuple[Family, tuple[int, ...]], Ball] = {}

    def fresh(self, values: Mapping[Symbol, Any] | None = None) -> Self:
        """An interpreter with no results yet, as another precision needs."""
        return type(self)(values, self.notes)

    def remember(self, key: Hashable, compute: Callable[[], R]) -> R:
        remembered = self.notes.remembered
        value = remembered.pop(key) if key in remembered else compute()
        remembered[key] = value
        if len(remembered) > _REMEMBERED:
            del remembered[next(iter(remembered))]
        return value

    def exact_values(self, node: Expr) -> dict[Symbol, Any]:
        given = ((name, self.bound.get(name)) for name in node.free)
        return {
            name: number(value) if isinstance(value, int) else value
            for name, value in given
            if isinstance(value, int | Expr | Family)
        }

    def exact(self, node: Expr) -> Expr:
        """The formula with every exact value put in."""
        return substitute(node, self.exact_values(node))

    def is_zero(self, node: Expr) -> bool:
        """Whether the value is known to be exactly 0."""
        value = self(node)
        if value.is_zero() or not value.is_finite() or not value.contains(0):
            return value.is_zero()
        return self.vanishes(node)

    def vanishes(self, node: Expr) -> bool:
        """Whether exact arithmetic shows the value to be 0."""
        try:
            return len(self.exact_values(node)) == len(node.free) and any(map(vanishes, self.forms(self.exact(node))))
        except (LimitError, UnsupportedError):
            return False

    def forms(self, constant: Expr) -> Iterator[Expr]:
        """The same number in forms that may show an identity, cheapest first."""
        yield written_out(constant)

    def settled(self, node: Expr) -> Ball:
        return arb(0) if self.is_zero(node) else self(node)

    def integer(self, node: Expr) -> int:
        value = self(node)
        if isinstance(value, arb) and value.is_integer():
            return int(value.unique_fmpz())
        count = whole(self.exact(node))
        if count is None:
            raise InputError("a size or an index is not a whole number at these values; give it a whole number")
        return count

    def on_number(self, node: Expr, values: list[Ball]) -> Ball:
        return ball(node.data)

    def on_constant(self, node: Expr, values: list[Ball]) -> Ball:
        if node.data in ("inf", "undefined"):
            raise NoValue(_UNDEFINED)
        return arb.pi() if node.data == "pi" else arb.const_e()

    def _given(self, name: Symbol) -> Any:
        if name not in self.bound:
            raise without_value([name.name.text()])
        return self.bound[name]

    def on_symbol(self, node: Expr, values: list[Ball]) -> Ball:
        value = self._given(node.data)
        if isinstance(value, Family):
            raise InputError(f"{node.data.name.text()} is not a family; give it one value")
        if isinstance(value, Expr):
            return self.fresh()(value)
        return arb(value) if isinstance(value, int) else value

    def on_member(self, node: Expr, values: list[Ball]) -> Ball:
        family = self._given(node.data)
        if isinstance(family, Expr):
            return self.fresh()(family)
        key = (family, tuple(map(self.integer, node.args)))
        if key not in self._members:
            self._members[key] = self.fresh(dict(zip(family.indices, key[1], strict=True)))(family.value)
        return self._members[key]

    def on_add(self, node: Expr, values: list[Ball]) -> Ball:
        return reduce(add, values)

    def on_mul(self, node: Expr, values: list[Ball]) -> Ball:
        return reduce(mul, values)

    def on_power(self, node: Expr, values: list[Ball]) -> Ball:
        base, exponent = values
        count = whole(node.args[1])
        if count is None:
            if node.args[0] == E:
                return exponent.exp()
            if isinstance(exponent, arb) and exponent.is_integer() and abs(exponent) < 2**62:
                count = int(exponent.unique_fmpz())
        if (count is None or count < 0) and base.contains(0):
            return self._power_of_zero(node, base, exponent)
        if count is not None:
            return raised(base, count)
        return base**exponent if isinstance(base + exponent, arb) and base > 0 else plain(acb(base) ** exponent)

    def _power_of_zero(self, node: Expr, base: Ball, exponent: Ball) -> Ball:
        worth_testing = base.is_zero() or exponent.real > 0 or ctx.prec >= _POLE_TEST_BITS
        if worth_testing and self.is_zero(node.args[0]):
            if exponent.real < 0:
                raise NoValue(_UNDEFINED)
            if exponent.real > 0 or self.is_zero(node.args[1]):
                return arb(0 if exponent.real > 0 else 1)
        return arb.nan()

    def on_function(self, node: Expr, values: list[Ball]) -> Ball:
        name, x = node.data, values[-1]
        if name in ("sin", "cos", "erfc"):
            return getattr(x, name)()
        if name == "geometric":
            count = self.integer(node.args[0])
            total = geometric(abs(count), x, (arb(0), arb(1)), add, mul)
            return total if count >= 0 else -raised(x, count) * total
        x = plain(self.settled(node.args[-1]))
        if name == "heaviside":
            x = real(x, "the argument of a step function")
            return arb(1) if x >= 0 else arb(0) if x < 0 else arb(0.5, 0.5)
        if name == "branch":
            self.notes.double_root |= x.is_zero()
            # Just left of 0 a ball may straddle the cut, where either sign will do.
            straddles = x.real < 0 and x.imag.contains(0)
            return acb(0, 1) * (-x).sqrt() if straddles else plain(acb(x).sqrt())
        if name == "upper_gamma":
            return plain(acb(x).gamma_upper(acb(values[0]), regularized=1))
        if x.is_zero() or (name == "Gamma" and isinstance(x, arb) and x.is_integer() and x < 0):
            raise NoValue(_UNDEFINED)
        return x.gamma() if name == "Gamma" else plain(acb(x).log())

    def on_sum(self, node: Expr, values: list[Ball]) -> Ball:
        indices = range(self.integer(node.args[1]), self.integer(node.args[2]) + 1)
        if indices.stop - indices.start > limits.SUM_TERMS:
            raise LimitError(f"a sum may have {limits.SUM_TERMS:,} terms at most; use a smaller size")
        return sum((self.binding(node.data, k)(node.args[0]) for k in indices), arb(0))

    def on_when(self, node: Expr, values: list[Ball]) -> Ball:
        return self(node.args[2 if self.integer(node.args[0]) == self.integer(node.args[1]) else 3])

    def on_pick(self, node: Expr, values: list[Ball]) -> Ball:
        position, size = self.integer(node.args[0]), len(node.args) - 1
        if not 0 <= position < size:
            raise InputError(f"a list of {size} values is too short for its family; give one value per member")
        return self(node.args[1 + position])

    def on_root(self, node: Expr, values: list[Ball]) -> Ball:
        position, coefficients = self.integer(node.args[0]), node.args[1:]
        if not 1 <= position < len(coefficients):
            raise InputError(f"a polynomial of degree {len(coefficients) - 1} has no root number {position}")
        if self.is_zero(coefficients[-1]):
            raise NoValue(_UNDEFINED)
        exact = tuple(map(self.exact, coefficients))
        if any(c.free for c in exact):
            return ball_roots(values[1:])[position - 1]
        return self.remember(("roots", exact, ctx.prec), lambda: self._roots(exact))[position - 1]

    def _roots(self, coefficients: tuple[Expr, ...]) -> list[Ball]:
        with working(2 * (ctx.prec + _TIE_BITS)):
            if all(c.op == "number" for c in coefficients):
                return rational_roots([c.data for c in coefficients])
            return ball_roots(list(map(self.fresh().settled, coefficients)))


def geometric(count: int, ratio: R, units: tuple[R, R], plus: Callable[..., R], times: Callable[..., R]) -> R:
    """1 + ratio + ... + ratio^(count-1), by doubling the number of terms, which never divides by 1 - ratio."""
    total, last = units
    for bit in bin(count)[2:]:
        total, last = times(total, plus(units[1], last)), times(last, last)
        if bit == "1":
            total, last = plus(total, last), times(last, ratio)
    return total
