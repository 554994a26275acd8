"""Formulas in LaTeX as papers print them; amsmath is the only package needed."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, mul, power, sub
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, Symbol, T, number, symbol
from reliasym.printing.prepare import NamedStep, abbreviations_in, inlined
from reliasym.printing.printer import ATOM, OPEN, PRODUCT, RAISED, Piece, Printer, spare_letter

_CONSTANTS = {"pi": r"\pi", "inf": r"\infty", "undefined": r"\text{undefined}"}
_FUNCTIONS = {
    "log": r"\log",
    "sin": r"\sin",
    "cos": r"\cos",
    "Gamma": r"\Gamma",
    "erfc": r"\operatorname{erfc}",
    "heaviside": r"\operatorname{H}",
}
_TALL = re.compile(r"\\(?:frac|sum|int|sqrt|begin|left)(?![a-zA-Z])")
_LONGEST_SUPERSCRIPT = 60


def to_latex(expr: Expr, transform_mark: str = "bar") -> str:
    """One formula, with its steps inlined but for the model's own abbreviations. Transforms get a "bar" or "star"."""
    names = abbreviations_in([expr])
    return latex_with_names(inlined(expr, names), names, transform_mark)


def typeset(latex: str) -> Expr:
    """A factor that is already LaTeX, such as an unknown function, to stand in a formula that is only displayed."""
    return Expr("typeset", (), latex)


def latex_with_names(expr: Expr, names: Mapping[int, NamedStep], transform_mark: str) -> str:
    if transform_mark not in ("bar", "star"):
        raise InputError(f"a transform is marked by 'bar' or 'star', not {transform_mark!r}")
    euler = r"\mathrm{e}" if any(free.name == Name("e") for free in expr.free) else "e"
    return _LatexPrinter(names, transform_mark == "bar", euler)(expr)


class _LatexPrinter(Printer):
    """Factors are set apart by a space, and a function is not from its arguments: `lines` relies on it."""

    times = r" \cdot "

    def __init__(self, names: Mapping[int, NamedStep], barred: bool, euler: str) -> None:
        super().__init__(names)
        self._barred = barred
        self._euler = euler

    def name(self, name: Name, members: Sequence[str] = ()) -> str:
        return name.latex(members)

    def bracket(self, text: str) -> str:
        return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"

    def fraction(self, above: Sequence[Piece], below: Sequence[Piece]) -> Piece:
        return Piece(rf"\frac{{{self.product(above).text}}}{{{self.product(below).text}}}", PRODUCT)

    def raised(self, base: str, exponent: Piece) -> Piece:
        shown = re.sub(r"^\\frac\{(\w+)\}\{(\w+)\}$", r"\1/\2", exponent.text)
        return Piece(f"{base}^{{{shown}}}", RAISED)

    def exponential(self, exponent: Piece) -> Piece:
        if _TALL.search(exponent.text) or len(exponent.text) > _LONGEST_SUPERSCRIPT:
            return self.call(r"\exp", exponent.text)._replace(level=RAISED)
        return self.raised(self._euler, exponent)

    def radical(self, radicand: str) -> Piece:
        return Piece(rf"\sqrt{{{radicand}}}", RAISED)

    def marked(self, name: Name, members: Sequence[str], transformed: bool, order: int) -> str:
        primes = f"({order})" if order > 3 or (order and name.primes) else r"\prime" * order
        if transformed and self._barred:
            return name.latex(members, "bar", primes)
        return name.latex(members, mark="*" * transformed + primes)

    def integral(self, integrand: str, variable: str, end: str) -> str:
        return rf"\int_{{0}}^{{{end}}} {integrand}\,d{variable}"

    def partial(self, text: str, by: str, total: bool) -> str:
        return rf"\frac{{\partial {text}}}{{\partial {by}}}"

    def _new(self, node: Expr) -> Piece:
        self._built.append(node)
        return self.piece(node)

    def on_typeset(self, node: Expr) -> Piece:
        return Piece(node.data, RAISED if "^" in node.data and node.data[0].isdigit() else ATOM)

    def on_constant(self, node: Expr) -> Piece:
        return Piece(_CONSTANTS.get(node.data, self._euler))

    def on_function(self, node: Expr) -> Piece:
        if node.data == "geometric":
            index = Symbol(spare_letter(node, "jklmn"), "index")
            term = self._new(power(node.args[1], symbol(index)))
            return self._sum(term, index, "0", self._new(sub(node.args[0], ONE)).text)
        arguments = list(map(self, node.args))
        if node.data == "branch":
            return self.radical(arguments[0])
        if node.data == "upper_gamma":
            return Piece(self.bracket(self.fraction(*([self.call(r"\Gamma", *arguments[:n])] for n in (2, 1))).text))
        return self.call(_FUNCTIONS[node.data], *arguments)._replace(level=RAISED)

    def _sum(self, term: Piece, index: Symbol, first: str, last: str) -> Piece:
        return Piece(rf"\sum_{{{index.name.latex()}={first}}}^{{{last}}} {self.at_least(term, PRODUCT)}", OPEN)

    def on_sum(self, node: Expr) -> Piece:
        return self._sum(self.piece(node.args[0]), node.data, self(node.args[1]), self(node.args[2]))

    def _cases(self, rows: Sequence[tuple[str, str]]) -> Piece:
        body = r" \\ ".join(f"{value} & {condition}" for value, condition in rows)
        return Piece(rf"\begin{{cases}} {body} \end{{cases}}", OPEN)

    def on_when(self, node: Expr) -> Piece:
        left, right, then, otherwise = map(self, node.args)
        return self._cases([(then, rf"\text{{if }} {left} = {right}"), (otherwise, r"\text{otherwise}")])

    def on_pick(self, node: Expr) -> Piece:
        position, *items = map(self, node.args)
        return self._cases([(item, rf"\text{{if }} {position} = {k}") for k, item in enumerate(items)])

    def on_root(self, node: Expr) -> Piece:
        unknown = symbol(Symbol(spare_letter(node, "zyw"), "variable"))
        terms = [mul(coefficient, power(unknown, number(k))) for k, coefficient in enumerate(node.args[1:])]
        head = rf"\operatorname{{root}}_{{{self(node.args[0])}}}"
        return self.call(head, f"{self._new(add(*reversed(terms))).text} = 0")._replace(level=RAISED)

    def on_inverse(self, node: Expr) -> Piece:
        text = rf"\mathcal{{L}}^{{-1}}\left\{{{self(node.args[0])}\right\}}"
        return Piece(text if node.args[1] == T else self.call(text, self(node.args[1])).text, RAISED)
