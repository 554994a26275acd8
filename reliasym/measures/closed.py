"""The closed form of a solved quantity, for showing: inverted, with its geometric sums closed, in lowest terms."""

from __future__ import annotations

from contextlib import suppress

from reliasym.algebra.ratio import simplified
from reliasym.algebra.residues import with_exact_inverses
from reliasym.algebra.sums import closed_sums
from reliasym.errors import LimitError, UnsupportedError
from reliasym.expr.arithmetic import when, whole
from reliasym.expr.nodes import Expr
from reliasym.expr.walk import contains, rebuild, rewrite
from reliasym.measures.solve import agree_at_size
from reliasym.printing.prepare import written_size

READABLE_TERMS = 400


def closed_form(value: Expr, most_terms: int = READABLE_TERMS) -> Expr:
    """As far as it can be had. What is too large stays in steps, and what cannot be inverted stays a transform."""
    if contains(value, "inverse"):
        return _inverted(value, most_terms)
    if value.op == "when" and value.args[0].op == "symbol" and value.args[0].data.kind == "integer":
        size, short, special, general = value.args
        general = closed_form(general, most_terms)
        if agree_at_size(general, special, size.data, whole(short) or 0):
            return general
        return when(size, short, closed_form(special, most_terms), general)
    with_sums = contains(value, "sum", "function")
    if with_sums:
        with suppress(LimitError, UnsupportedError):
            value = closed_sums(value)
    reduced = simplified(value, most_terms)
    if reduced is None:
        return value
    # Multiplying out can bury the structure of a formula that holds transforms or sums.
    structured = with_sums or contains(value, "transform")
    return value if structured and written_size(reduced) > 1.5 * written_size(value) else reduced


def _inverted(value: Expr, most_terms: int) -> Expr:
    def tidied(node: Expr) -> Expr:
        if node.op != "inverse":
            return node
        return rebuild(node, [closed_form(node.args[0], most_terms), *node.args[1:]])

    with suppress(LimitError, UnsupportedError):
        return with_exact_inverses(value)
    return rewrite(value, tidied, lambda node: node.op != "inverse")
