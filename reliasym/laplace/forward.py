"""The Laplace transform of an explicit formula, by its linear rules."""

from __future__ import annotations

from reliasym.algebra.residues import exact_inverse
from reliasym.algebra.signs import sign
from reliasym.errors import LimitError, UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, exp, factors_of, function, mul, neg, power, sqrt, sub, whole
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import HALF, LAPLACE, MINUS_ONE, ONE, ZERO, Expr, S, T, number
from reliasym.expr.transient import inverse
from reliasym.expr.walk import contains, rebuild, substitute, summation
from reliasym.laws.write import with_rational_laws, written_out

_MOST_TERMS = 20_000
_MOST_INVERTED = 2_000  # terms
_HIGHEST_POWER = 60
UNKNOWN_IN_PRODUCT = (
    "an unknown may be convolved, as in conv(g(t), A(t)), or multiplied by a constant, in sums of known length; "
    "* is a product"
)
NEEDS_LAW = "give one of them an exponential, Erlang or hyperexponential law, in a case or with --set"


def laplace_transform(value: Expr, variable: Expr = T, at: Expr = S) -> Expr:
    """The integral of e^(-at variable) value over all positive values of the variable."""
    return with_rational_laws(_Forward(variable).image(value, at))


class _Forward:
    def __init__(self, variable: Expr) -> None:
        self.variable, self.terms = variable, 0

    def _refusal(self) -> UnsupportedError:
        return UnsupportedError(
            f"this has no Laplace transform in {self.variable.data.name.text()} that can be written"
        )

    def image(self, value: Expr, at: Expr) -> Expr:
        self.terms += 1
        if self.terms > _MOST_TERMS:
            raise LimitError(f"a formula may have {_MOST_TERMS:,} terms in time at most when multiplied out")
        moving = [factor for factor in factors_of(value) if self.variable.data in factor.free]
        constant = [factor for factor in factors_of(value) if self.variable.data not in factor.free]
        for k, factor in enumerate(moving):
            opened = self._opened(factor, mul(*moving[:k], *moving[k + 1 :]), at)
            if opened is not None:
                return mul(*constant, opened)
        return mul(*constant, self._simple(moving, at))

    def _opened(self, factor: Expr, rest: Expr, at: Expr) -> Expr | None:
        """The transform of factor * rest, if the factor can be multiplied out."""
        args = factor.args
        if factor.op in ("add", "step"):
            return add(*(self.image(mul(term, rest), at) for term in args))
        if factor.op == "sum" and factor.data not in rest.free | at.free:
            return summation(self.image(mul(args[0], rest), at), factor.data, *args[1:])
        if factor.op in ("when", "pick"):
            first = 2 if factor.op == "when" else 1
            return rebuild(factor, [*args[:first], *(self.image(mul(arg, rest), at) for arg in args[first:])])
        if factor.op == "power" and args[0].op in ("add", "step") and 1 < (whole(args[1]) or 0) <= _HIGHEST_POWER:
            return self._opened(args[0], mul(power(args[0], sub(args[1], ONE)), rest), at)
        if factor.op == "function" and factor.data in ("sin", "cos"):
            unit = sqrt(MINUS_ONE)
            up, down = (self.image(mul(exp(mul(way, args[0])), rest), at) for way in (unit, neg(unit)))
            return mul(HALF, add(up, down) if factor.data == "cos" else div(sub(up, down), unit))
        if factor.op == "function" and factor.data == "heaviside":
            offset, slope = self._linear(args[0])
            delay = neg(div(offset, slope))
            if sign(slope) == 1 and sign(delay) in (0, 1):
                moved = substitute(rest, {self.variable.data: add(self.variable, delay)})
                return mul(exp(neg(mul(delay, at))), self.image(moved, at))
        if factor.op == "inverse" and self.variable.data not in args[1].free and LAPLACE not in rest.free | at.free:
            return inverse(self.image(mul(args[0], rest), at), args[1])
        return None

    def _linear(self, value: Expr) -> tuple[Expr, Expr]:
        slope = differentiate(value, self.variable)
        if self.variable.data in slope.free:
            raise self._refusal()
        return substitute(value, {self.variable.data: ZERO}), slope

    def _simple(self, factors: list[Expr], at: Expr) -> Expr:
        """A power of the variable, times exponentials, times at most one function whose transform is known."""
        degree, scale, shift, special = 0, ONE, ZERO, []
        for factor in factors:
            base, exponent = factor.args if factor.op == "power" else (factor, ONE)
            if base == self.variable and 0 < (whole(exponent) or 0) <= _HIGHEST_POWER:
                degree += exponent.data
            elif self.variable.data not in base.free:
                offset, slope = self._linear(exponent)
                scale, shift = mul(scale, power(base, offset)), sub(shift, mul(slope, function("log", base)))
            else:
                special.append(factor)
        known = self._known(special[0]) if len(special) == 1 else None if special else div(ONE, S)
        if known is None:
            if any((one.args[0] if one.op == "power" else one).op not in ("inverse", "survival") for one in special):
                raise self._refusal()
            return self.image(self._explicit(factors), at)
        for _ in range(degree):
            known = neg(differentiate(known, S))
        point = add(at, shift)
        return mul(scale, known if point == S else substitute(known, {LAPLACE: point}))

    def _known(self, factor: Expr) -> Expr | None:
        if factor.op == "inverse" and factor.args[1] == self.variable and self.variable.data not in factor.args[0].free:
            return factor.args[0]
        if factor.op == "survival" and factor.data[1] < 2 and factor.args[-1] == self.variable:
            clock, parameters, _ = clocks.parts(factor)
            if all(self.variable.data not in parameter.free for parameter in parameters):
                density = factor.data[1] == 1
                return mul(
                    number(-1 if density else 1), clocks.transform(clock, parameters, *[ZERO] * (not density), S)
                )
        return None

    def _explicit(self, factors: list[Expr]) -> Expr:
        """The product with one more of its functions written out, such as the convolution in (e^-t ⊙ 1) g(t)."""
        for op in ("inverse", "survival"):
            for k, factor in enumerate(factors):
                base, exponent = factor.args if factor.op == "power" else (factor, ONE)
                if base.op != op or (op == "inverse" and contains(base.args[0], "unknown", "transform")):
                    continue
                written = (
                    exact_inverse(base.args[0], base.args[1], _MOST_INVERTED) if op == "inverse" else written_out(base)
                )
                if written != base:
                    return mul(*factors[:k], power(written, exponent), *factors[k + 1 :])
        if any(contains(factor, "unknown") for factor in factors):
            raise UnsupportedError(UNKNOWN_IN_PRODUCT)
        general = {clocks.parts(factor)[0] for factor in factors if factor.op == "survival"}
        if len(general) > 1:
            raise UnsupportedError(f"a product of two general distributions has no transform to write; {NEEDS_LAW}")
        raise self._refusal()
