"""Ball arithmetic: FLINT's working precision, conversions, and the ways a computation can end without a number."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import Any

from flint import acb, arb, ctx, fmpq

from reliasym.errors import ModelError, PrecisionError

Ball = Any  # an `arb` or an `acb`; one that is not finite means "unknown at this precision"

_LOCK = threading.RLock()


class NoValue(ModelError):
    """The formula is 0/0, has a pole or is not real at these values."""


class OutOfReach(PrecisionError):
    """This precision would take more than the bounded effort; a lower one may not."""


@contextmanager
def working(bits: int, series_length: int | None = None) -> Iterator[None]:
    """Work at this precision. FLINT has one for the whole process, so threads take turns."""
    with _LOCK:
        before = ctx.prec, ctx.cap
        ctx.prec, ctx.cap = bits, series_length or ctx.cap
        try:
            yield
        finally:
            ctx.prec, ctx.cap = before


def ball(value: int | Fraction) -> Ball:
    return arb(value) if isinstance(value, int) else arb(fmpq(value.numerator, value.denominator))


def fraction(value: Ball) -> Fraction:
    """The middle of a real ball."""
    mantissa, exponent = map(int, value.mid().man_exp())
    return Fraction(mantissa << exponent) if exponent >= 0 else Fraction(mantissa, 1 << -exponent)


def widened(value: Ball, error: Ball) -> Ball:
    margin = arb(0, error.abs_upper())
    return value + (acb(margin, margin) if isinstance(value, acb) else margin)


def plain(value: Ball) -> Ball:
    """As a real ball if its imaginary part is exactly 0."""
    return value.real if isinstance(value, acb) and value.imag.is_zero() else value


def real(value: Ball, what: str) -> Ball:
    if value.is_finite() and not value.imag.contains(0):
        raise NoValue(f"{what} is not a real number at these values; check the values and any square root or logarithm")
    return value.real


def raised(base: Ball, count: int) -> Ball:
    """A whole power, which FLINT gives up on when a real base holds 0."""
    if count == -1:
        return 1 / base
    if isinstance(base, arb) and count >= 0 and base.contains(0):
        return (acb(base) ** count).real
    return base**count


def log2(value: Ball) -> float:
    """Roughly log2 of an upper bound of the magnitude, at any size."""
    if not value.is_finite():
        return float("inf")
    return float("-inf") if value.is_zero() else float(value.abs_upper().log()) * 1.4426950408889634


def identity(value: Ball) -> tuple[Any, ...]:
    """A dictionary key that equal finite balls share."""
    return tuple(end.man_exp() for part in (value.real, value.imag) for end in (part.mid(), part.rad()))
