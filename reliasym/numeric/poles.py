"""The inverse transform of a ratio of rational polynomials, as a sum of residues in balls."""

from __future__ import annotations

from flint import acb, acb_poly, acb_series, arb, ctx, fmpq_poly

from reliasym.numeric.balls import Ball, working


class Poles:
    """One ratio at one precision. A polynomial part, which is an impulse at t = 0, adds nothing later."""

    def __init__(self, numerator: fmpq_poly, denominator: fmpq_poly) -> None:
        top, bottom = acb_poly(numerator), acb_poly(denominator)
        slope = bottom.derivative()
        self.terms = [
            (pole, acb_poly([top(pole) / slope(pole)]) if order == 1 else _amplitude(top, bottom, pole, order))
            for pole, order in denominator.complex_roots()
        ]

    def at(self, time: Ball) -> Ball:
        return sum(((amplitude(acb(time)) * (pole * time).exp()).real for pole, amplitude in self.terms), arb(0))


def _amplitude(top: acb_poly, bottom: acb_poly, pole: Ball, order: int) -> acb_poly:
    """The polynomial in t that multiplies e^(pole t)."""
    shift = acb_poly([pole, 1])
    above, below = top(shift).coeffs()[:order], bottom(shift).coeffs()[order : 2 * order]
    if below[0].contains(0) or not below[0].is_finite():
        return acb_poly([arb.nan()])
    with working(ctx.prec, order):
        series = acb_series(above, prec=order) * acb_series(below, prec=order).inv()
    return acb_poly([series[order - 1 - k] / arb.fac_ui(k) for k in range(order)])
