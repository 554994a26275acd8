"""The finite descriptions of a function of time that numeric code can work from."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.algebra.ratio import coefficients
from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, is_zero, sub
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import LAPLACE, ZERO, Expr
from reliasym.expr.transient import Chain
from reliasym.expr.walk import postorder
from reliasym.laws.write import with_rational_laws


def as_slope(chain: Chain) -> tuple[Chain, Chain] | None:
    """A chain and the slopes of its entries, if this is the block matrix [[Q, Q'], [0, Q]] of a derivative."""
    half, odd = divmod(len(chain.start), 2)
    if odd:
        return None
    blocks: dict[tuple[bool, bool], dict[tuple[int, int], Expr]] = {}
    for (i, j), rate in chain.rates.items():
        blocks.setdefault((i >= half, j >= half), {})[i % half, j % half] = rate
    rates, coupling = blocks.get((False, False), {}), blocks.get((False, True), {})
    if (True, False) in blocks or rates != blocks.get((True, True), {}):
        return None
    if any(i != j and (i, j) not in rates for i, j in coupling):
        return None
    loss = chain.loss[half:]
    lost = tuple(map(sub, chain.loss[:half], loss))
    # The two diagonal blocks are equal when each row of Q' makes up the difference between their losses.
    rows = [[slope] for slope in lost]
    for (i, _), rate in coupling.items():
        rows[i].append(rate)
    if not all(is_zero(total := add(*row)) or vanishes(total) for row in rows):
        return None
    return (
        Chain(chain.start[:half], chain.reward[half:], loss, rates),
        Chain(chain.start[half:], chain.reward[:half], lost, {place: coupling.get(place, ZERO) for place in rates}),
    )


def polynomials(image: Expr) -> tuple[Sequence[Expr], Sequence[Expr]]:
    """Numerator and denominator of a transform in s, constant coefficient first."""
    image = with_rational_laws(image)
    for node in postorder([image]):
        if LAPLACE in node.free and node.op in ("transform", "derivative"):
            clock = clocks.parts(node)[0]
            raise UnsupportedError(
                f"its transform is not rational in s; give {clock.name.text()} an exponential, hyperexponential or "
                "Erlang law with a fixed k"
            )
    sizes = sorted(size.name.text() for size in image.free if size.kind == "integer")
    try:
        numerator, denominator = coefficients(image, LAPLACE)
    except UnsupportedError as error:
        advice = f"set {', '.join(sizes)}" if sizes else "use evaluate"
        raise UnsupportedError(f"its transform is not a ratio of polynomials of fixed degree in s; {advice}") from error
    if len(numerator) >= len(denominator):
        raise UnsupportedError("it holds an impulse at t = 0, which has no value")
    return numerator, denominator
