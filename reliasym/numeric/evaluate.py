"""Numbers correct to the digits asked for: raise the precision until the ball is narrow, or say how far it got."""

from __future__ import annotations

import random
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from math import ceil, floor, log2, log10
from types import MappingProxyType
from typing import Any, NamedTuple

from flint import acb, arb
from mpmath import libmp, mp

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError, PrecisionError
from reliasym.expr.arithmetic import add, mul
from reliasym.expr.nodes import INFINITY, Expr, number
from reliasym.expr.walk import Family, Values, postorder, substitute
from reliasym.numeric import balls
from reliasym.numeric.algebraic import Notes, without_value
from reliasym.numeric.balls import Ball, OutOfReach, fraction, real, widened, working
from reliasym.numeric.balls import NoValue as NoValue
from reliasym.numeric.inversion import GUARD_BITS, Numbers

_NO_VALUES: Values = MappingProxyType({})
_PRECISIONS = tuple(base << doublings for doublings in range(11) for base in (48, 64))  # few, so that work is shared
_NODE_BITS = 400_000_000  # the bound on the size of the graph times the precision
_EXACT_TEST_BITS = 192
_LARGEST_EXPONENT = 10**limits.DIGITS


class Estimate(NamedTuple):
    """An interval that holds the value: by proof if `rigorous`, and otherwise by an estimate of the error.

    A value nearer to 0 than 2^-NUMBER_BITS is held as the interval from 0 to that bound, with its sign.
    """

    low: Fraction
    high: Fraction
    rigorous: bool

    @property
    def middle(self) -> Fraction:
        return (self.low + self.high) / 2

    @property
    def digits(self) -> int:
        """How many significant digits are established."""
        if self.low == self.high:
            return limits.DIGITS
        ratio = min(abs(self.low), abs(self.high)) / (self.high - self.low)
        if self.low <= 0 <= self.high:
            return 0
        return max(0, min(limits.DIGITS, floor(log10(ratio.numerator) - log10(ratio.denominator))))


class _Result(NamedTuple):
    value: Ball
    rigorous: bool
    obstacle: str = ""

    @property
    def digits(self) -> int:
        if not self.value.is_finite():
            return 0
        return max(0, floor((min(self.value.rel_accuracy_bits(), 10**6) - 2) * log10(2)))


_EXACT_ZERO = _Result(arb(0), True)


class Evaluator:
    """One formula at many values. Work that does not depend on `more_values` is done once."""

    def __init__(self, expr: Expr, values: Values = _NO_VALUES) -> None:
        self.expr = expr
        self.values = _of_numbers(values, values)
        self._remembered: dict[Any, Any] = {}
        self._interpreters: dict[int, Numbers] = {}
        self._size: int | None = None

    def enclose(self, more_values: Values = _NO_VALUES, digits: int = 20) -> Estimate:
        """The narrowest interval that a bounded effort gives, stopping at `digits`."""
        result = self._refine(more_values, digits)
        value = real(result.value, "the formula")
        with working(max(64, value.bits()) + 64):
            low, high = value.lower(), value.upper()
            if balls.log2(value) > limits.NUMBER_BITS:
                raise LimitError(f"the value is beyond 2^{limits.NUMBER_BITS:,}; check the values")
            return Estimate(_outward(low, -1), _outward(high, 1), result.rigorous)

    def evaluate(self, more_values: Values = _NO_VALUES, digits: int = 15) -> Any:
        """An mpmath number correct to `digits`; a complex one only if a complex value was given."""
        if self.expr == INFINITY:
            return mp.inf
        result = self._refine(more_values, digits)
        if result.digits < digits:
            raise PrecisionError(_shortfall(result, digits))
        bits = _bits(digits) + 8
        if not result.value.imag.contains(0) and self._given_complex(more_values):
            return mp.make_mpc((_rounded(result.value.real, bits), _rounded(result.value.imag, bits)))
        return mp.make_mpf(_rounded(real(result.value, "the formula"), bits))

    def _given_complex(self, more_values: Values) -> bool:
        given = {**self.values, **more_values}
        with working(64):
            plain = (value for name, value in given.items() if name in self.expr.free and isinstance(value, Expr))
            return any(not Numbers(self.values)(value).imag.contains(0) for value in plain)

    def _refine(self, more_values: Values, digits: int) -> _Result:
        if not 1 <= digits <= limits.DIGITS:
            raise LimitError(f"digits must be from 1 to {limits.DIGITS:,}")
        more_values = _of_numbers(more_values, {**self.values, **more_values})
        missing = sorted(name.name.text() for name in self.expr.free - self.values.keys() - more_values.keys())
        if missing:
            raise without_value(missing)
        with working(64):
            try:
                return self._climb(more_values, digits)
            except NoValue:
                if any(base.notes.double_root for base in self._interpreters.values()):
                    with suppress(Error):
                        if (limit := self._limit(more_values, digits)).digits >= digits:
                            return limit
                raise

    def _climb(self, more_values: Values, digits: int) -> _Result:
        best: _Result | None = None
        wanted, done, tested = _bits(digits) + GUARD_BITS, 0, False
        for bits in self._precisions():
            if bits < wanted:
                continue
            try:
                result = self._attempt(more_values, bits)
            except OutOfReach as obstacle:
                if not tested and self._is_zero(more_values):
                    return _EXACT_ZERO
                best = self._descend(more_values, range(done + 1, bits)) or best
                if best is None:
                    raise PrecisionError(f"no digit could be established: {obstacle.message}") from obstacle
                return best._replace(obstacle=obstacle.message)
            if not tested and result.value.is_finite() and result.value.contains(0):
                tested = bits >= _EXACT_TEST_BITS or not result.rigorous
                if tested and self._is_zero(more_values):
                    return _EXACT_ZERO
            done = bits
            if result.digits >= digits:
                return result
            if result.value.is_finite() and (best is None or _radius(result.value) < _radius(best.value)):
                best = result
            wanted = bits + _bits(digits - result.digits) + 4 if result.digits else 2 * bits
        if best is None:
            raise NoValue("the formula divides by something that cannot be told from 0 at these values; try others")
        return best

    def _precisions(self) -> Iterator[int]:
        for bits in _PRECISIONS:
            if bits > 4096:
                self._size = self._size or sum(1 for _ in postorder([self.expr]))
                if bits * self._size > _NODE_BITS:
                    return
            yield bits

    def _descend(self, more_values: Values, skipped: range) -> _Result | None:
        """The best that the precisions skipped on the way to one that was too costly can give."""
        for bits in (bits for bits in reversed(_PRECISIONS) if bits in skipped):
            with suppress(OutOfReach):
                result = self._attempt(more_values, bits)
                return result if result.value.is_finite() else None
        return None

    def _attempt(self, more_values: Values, bits: int) -> _Result:
        if bits not in self._interpreters:
            self._interpreters[bits] = Numbers(self.values, Notes(self._remembered))
        numbers = self._interpreters[bits]
        for name, value in more_values.items():
            numbers = numbers.binding(name, value)
        with working(bits):
            return _Result(numbers(self.expr), not numbers.notes.estimated)

    def _is_zero(self, more_values: Values) -> bool:
        return Numbers({**self.values, **more_values}, Notes(self._remembered)).vanishes(self.expr)

    def _limit(self, more_values: Values, digits: int) -> _Result:
        """Where two roots meet, their closed form is 0/0 though the function is smooth: approach from two sides."""
        draw = random.Random(0)

        def moved(value: Expr | Family, distance: Fraction) -> Expr | Family:
            if isinstance(value, Family):
                return value._replace(value=mul(value.value, number(1 - distance)))
            return add(mul(value, number(1 - distance)), number(distance / 2))

        def nearby(bits: int) -> Ball:
            values = {
                name: value
                if name.kind in ("integer", "index")
                else moved(value, Fraction(draw.randint(1, 999), 2**bits))
                for name, value in {**self.values, **more_values}.items()
            }
            return Evaluator(self.expr, values)._climb(_NO_VALUES, digits + 2).value

        near, nearer = nearby(2 * _bits(digits) + 100), nearby(3 * _bits(digits) + 150)
        with working(_bits(digits) + 64):
            return _Result(widened(nearer, near - nearer), False)


def enclose(expr: Expr, values: Values = _NO_VALUES, digits: int = 20) -> Estimate:
    return Evaluator(expr, values).enclose(digits=digits)


def evaluate(expr: Expr, values: Values = _NO_VALUES, digits: int = 15) -> Any:
    return Evaluator(expr, values).evaluate(digits=digits)


def decimal(value: Any, digits: int) -> str:
    """An mpmath number or a fraction rounded to significant digits, without trailing zeros."""
    if isinstance(value, mp.mpc):
        imaginary = decimal(value.imag, digits)
        return f"{decimal(value.real, digits)}{'' if imaginary[0] == '-' else '+'}{imaginary}j"
    if isinstance(value, Fraction | int):
        raw = libmp.from_rational(value.numerator, value.denominator, _bits(digits) + 64, libmp.round_up)
    else:
        raw = value._mpf_
    if abs(raw[2]) > _LARGEST_EXPONENT:
        raise LimitError(f"the value's exponent has more than {limits.DIGITS:,} digits; check the values")
    mantissa, mark, exponent = libmp.to_str(raw, digits, min_fixed=-5, max_fixed=max(digits, 6)).partition("e")
    return mantissa.removesuffix(".0").removeprefix("+") + mark + exponent


def _of_numbers(values: Values, known: Values) -> Values:
    """A value may be written in the others, as a family is in its size."""

    def resolved(value: Expr | Family) -> Expr | Family:
        formula, own = (value.value, value.indices) if isinstance(value, Family) else (value, ())
        formula = substitute(formula, {name: known[name] for name in formula.free - set(own) if name in known})
        if loose := sorted(name.name.text() for name in formula.free - set(own)):
            raise InputError(f"a value depends on {', '.join(loose)}; give a number for that")
        return value._replace(value=formula) if isinstance(value, Family) else formula

    return {name: resolved(value) for name, value in values.items()}


def _bits(digits: int) -> int:
    return ceil(digits * log2(10)) + 3


def _radius(value: Ball) -> Ball:
    return acb(value).rad()


def _rounded(value: Ball, bits: int) -> Any:
    mantissa, exponent = (0, 0) if value.contains(0) else map(int, value.mid().man_exp())
    return libmp.from_man_exp(mantissa, exponent, bits, libmp.round_nearest)


def _outward(end: Ball, direction: int) -> Fraction:
    if end.is_zero() or balls.log2(end) > -limits.NUMBER_BITS:
        return fraction(end)
    return Fraction(direction, 1 << limits.NUMBER_BITS) if end * direction > 0 else Fraction(0)


def _shortfall(result: _Result, digits: int) -> str:
    why = f" ({result.obstacle})" if result.obstacle else ""
    if result.digits:
        return f"only {result.digits} of {digits} digits could be established{why}; ask for {result.digits}"
    bound = decimal(mp.make_mpf(_rounded(result.value.abs_upper(), 53)), 2)
    return f"no digit could be established{why}: the value cannot be told from 0, and is at most about {bound} in size"
