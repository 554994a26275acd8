"""Constructors that fold numbers and collect like terms, and otherwise keep the order given.

Division by zero gives `UNDEFINED` and does not raise, since it may stand in a branch that is never taken.
"""

from __future__ import annotations

from fractions import Fraction
from math import factorial

from flint import fmpz

from reliasym import limits
from reliasym.errors import InputError, LimitError
from reliasym.expr.nodes import HALF, INFINITY, MINUS_ONE, ONE, UNDEFINED, ZERO, E, Expr, Rational, number


def is_zero(value: Expr) -> bool:
    """Whether this is the number 0 as written; `modular.vanishes` sees through algebra."""
    return value.op == "number" and value.data == 0


def whole(value: Expr) -> int | None:
    """The value, if it is a whole number as written."""
    return value.data if value.op == "number" and type(value.data) is int else None


def is_integer(value: Expr) -> bool:
    """Whether this is a whole number at all sizes and indices."""
    if value.op == "symbol":
        return value.data.kind in ("integer", "index")
    if value.op == "power":
        return is_integer(value.args[0]) and (whole(value.args[1]) or 0) > 0
    return all(map(is_integer, value.args)) if value.op in ("add", "mul") else whole(value) is not None


def split_coefficient(term: Expr) -> tuple[Rational, Expr]:
    """The numeric factor of a term, and the rest."""
    if term.op == "number":
        return term.data, ONE
    if term.op == "mul" and term.args[0].op == "number":
        rest = term.args[1:]
        return term.args[0].data, rest[0] if len(rest) == 1 else Expr("mul", rest, None, term.free)
    return 1, term


def terms_of(value: Expr) -> tuple[Expr, ...]:
    return value.args if value.op == "add" else (value,)


def factors_of(value: Expr) -> tuple[Expr, ...]:
    return value.args if value.op == "mul" else (value,)


def _not_finite(value: Expr) -> bool:
    return value.op == "constant" and value.data in ("inf", "undefined")


def _scaled(coefficient: Rational, rest: Expr) -> Expr:
    if rest is ONE:
        return number(coefficient)
    return rest if coefficient == 1 else Expr("mul", (number(coefficient), *factors_of(rest)), None, rest.free)


def add(*terms: Expr) -> Expr:
    if len(terms) == 1:
        return terms[0]
    collected: dict[Expr, Rational] = {}
    pending: list[tuple[Rational, Expr]] = [(1, term) for term in reversed(terms)]
    while pending:
        scale, term = pending.pop()
        coefficient, rest = split_coefficient(term)
        if rest.op == "add" and coefficient in (1, -1):
            pending += [(scale * coefficient, inner) for inner in reversed(rest.args)]
        elif _not_finite(rest):
            return UNDEFINED
        else:
            collected[rest] = collected.get(rest, 0) + scale * coefficient
    kept = tuple(_scaled(coefficient, rest) for rest, coefficient in collected.items() if coefficient)
    return Expr("add", kept) if len(kept) > 1 else kept[0] if kept else ZERO


def mul(*factors: Expr) -> Expr:
    if len(factors) == 1:
        return factors[0]
    coefficient: Rational = 1
    collected: dict[Expr, Expr] = {}
    merged = False
    for outer in factors:
        for factor in factors_of(outer):
            if factor.op == "number":
                coefficient *= factor.data
            elif _not_finite(factor):
                return UNDEFINED
            else:
                base = factor.args[0] if factor.op == "power" else factor
                if base in collected:
                    factor = power(base, add(_exponent(collected[base], base), _exponent(factor, base)))
                    merged = merged or factor.op in ("number", "mul")
                collected[base] = factor
    if not coefficient:
        return ZERO
    if merged:
        return mul(number(coefficient), *collected.values())
    _check_size(_bits(coefficient))
    kept = tuple(collected.values())
    return _scaled(coefficient, Expr("mul", kept) if len(kept) > 1 else kept[0] if kept else ONE)


def _exponent(factor: Expr, base: Expr) -> Expr:
    if factor == base:
        return ONE
    return factor.args[1] if factor.op == "power" and factor.args[0] == base else ZERO


def power(base: Expr, exponent: Expr) -> Expr:
    if base == INFINITY and (whole(exponent) or 0) < 0:
        return ZERO
    if _not_finite(base) or _not_finite(exponent):
        return UNDEFINED
    count = whole(exponent)
    if count == 0 or base == ONE:
        return ONE
    if count == 1:
        return base
    if base.op == "number" and exponent.op == "number":
        return _numeric_power(Fraction(base.data), Fraction(exponent.data))
    if count is not None:
        if abs(count) > limits.EXPONENT and base != E:
            raise LimitError(f"an exponent may be {limits.EXPONENT:,} at most; write a smaller one")
        if base.op == "mul":
            return mul(*(power(factor, exponent) for factor in base.args))
        if base.op == "power":
            return power(base.args[0], mul(base.args[1], exponent))
    return Expr("power", (base, exponent))


def _bits(value: Rational) -> int:
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def _check_size(bits: Rational) -> None:
    if bits > limits.NUMBER_BITS:
        raise LimitError(f"an exact number may have {limits.NUMBER_BITS:,} bits at most; write a smaller power")


def _numeric_power(base: Fraction, exponent: Fraction) -> Expr:
    if not base:
        return ZERO if exponent > 0 else UNDEFINED
    if abs(base) != 1:
        _check_size((_bits(base) - 1) * abs(exponent))
    if exponent.denominator == 1:
        return number(base**exponent.numerator)
    if base > 0 and exponent.denominator <= _bits(base):
        root = Fraction(*(int(fmpz(part).root(exponent.denominator)) for part in base.as_integer_ratio()))
        if root**exponent.denominator == base:
            return number(root**exponent.numerator)
    return Expr("power", (number(base), number(exponent)))


def neg(value: Expr) -> Expr:
    return mul(MINUS_ONE, value)


def sub(left: Expr, right: Expr) -> Expr:
    return add(left, neg(right))


def div(numerator: Expr, denominator: Expr) -> Expr:
    return mul(numerator, power(denominator, MINUS_ONE))


def exp(value: Expr) -> Expr:
    return power(E, value)


def sqrt(value: Expr) -> Expr:
    return power(value, HALF)


def function(name: str, *args: Expr) -> Expr:
    """One of `nodes.FUNCTIONS`, with its plain special values folded."""
    if any(map(_not_finite, args)):
        return UNDEFINED
    last, count = args[-1], whole(args[0])
    if name == "geometric" and (count in (0, 1) or last == ONE):
        return args[0]
    if name == "geometric" and count is not None and last.op == "number":
        return div(sub(ONE, power(last, args[0])), sub(ONE, last))
    if name == "log" and last in (ZERO, ONE, E):
        return {ZERO: UNDEFINED, ONE: ZERO, E: ONE}[last]
    if name in ("sin", "cos", "erfc", "upper_gamma") and is_zero(last):
        return ZERO if name == "sin" else ONE
    if name == "Gamma" and count is not None and count <= 1000:
        return number(factorial(count - 1)) if count > 0 else UNDEFINED
    if name == "heaviside" and last.op == "number":
        return number(int(last.data >= 0))
    if name == "branch" and last.op == "number":
        return sqrt(last)
    return Expr("function", args, name)


def when(left: Expr, right: Expr, then: Expr, otherwise: Expr) -> Expr:
    difference = sub(left, right)
    if difference.op == "number" or then == otherwise:
        return then if is_zero(difference) else otherwise
    return Expr("when", (left, right, then, otherwise))


def pick(position: Expr, *items: Expr) -> Expr:
    known = whole(position)
    if known is None:
        return Expr("pick", (position, *items))
    if not 0 <= known < len(items):
        raise InputError(f"a list of {len(items)} values is too short for its family; give one value per member")
    return items[known]
