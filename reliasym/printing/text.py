"""Formulas in the plain formula language, which read back to the same value."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.printing.prepare import abbreviations_in, inlined
from reliasym.printing.printer import ATOM, PRODUCT, RAISED, Piece, Printer


def to_text(expr: Expr) -> str:
    """One formula, with its steps inlined but for the model's own abbreviations."""
    names = abbreviations_in([expr])
    return TextPrinter(names)(inlined(expr, names))


class TextPrinter(Printer):
    times = " * "

    def name(self, name: Name, members: Sequence[str] = ()) -> str:
        return name.text(members)

    def bracket(self, text: str) -> str:
        return f"({text})"

    def fraction(self, above: Sequence[Piece], below: Sequence[Piece]) -> Piece:
        numerator, denominator = self.product(above), self.product(below)
        return Piece(f"{self.at_least(numerator, PRODUCT)}/{self.at_least(denominator, RAISED)}", PRODUCT)

    def raised(self, base: str, exponent: Piece) -> Piece:
        bare = exponent.text.isdigit() or exponent.text.isalpha()
        return Piece(f"{base}^{exponent.text if bare else self.bracket(exponent.text)}", RAISED)

    def exponential(self, exponent: Piece) -> Piece:
        return self.call("exp", exponent.text)

    def radical(self, radicand: str) -> Piece:
        return self.call("sqrt", radicand)

    def marked(self, name: Name, members: Sequence[str], transformed: bool, order: int) -> str:
        return name.text(members) + "^*" * transformed + "'" * order

    def integral(self, integrand: str, variable: str, end: str) -> str:
        return self.call("int", integrand, variable, "0", end).text

    def partial(self, text: str, by: str, total: bool) -> str:
        return self.call("diff" if total else "partial", text, by).text

    def on_constant(self, node: Expr) -> Piece:
        return Piece("exp(1)" if node.data == "e" else node.data, ATOM)

    def on_function(self, node: Expr) -> Piece:
        return self.call("sqrt" if node.data == "branch" else node.data, *map(self, node.args))

    def on_sum(self, node: Expr) -> Piece:
        term, first, last = map(self, node.args)
        return self.call("sum", term, node.data.name.text(), first, last)

    def on_when(self, node: Expr) -> Piece:
        return self.call(node.op, *map(self, node.args))

    on_pick = on_root = on_inverse = on_when
