"""A formula as `reliasym show` prints it."""

from __future__ import annotations

import builtins
from keyword import iskeyword
from typing import Any

from reliasym.api.formula import Formula
from reliasym.errors import LimitError
from reliasym.measures.closed import has_more_nodes, taken_names
from reliasym.printing.shown import shown_latex, shown_text

_LONGEST_WHOLE = 200  # nodes
_MOST_ARRANGED = 20_000  # a larger formula is listed in the solver's own steps


def shown(formula: Formula, form: str) -> str:
    if form == "sympy":
        try:
            return _sympy_source(formula.expr)
        except LimitError:
            return "\n".join(f"{step.name} = {_sympy_source(step.expr)}" for step in formula.steps)
    if formula._size <= _LONGEST_WHOLE:
        return formula.latex() if form == "latex" else str(formula)
    if has_more_nodes([formula._shown], _MOST_ARRANGED):
        return formula.steps.latex() if form == "latex" else repr(formula.steps)
    return (shown_latex if form == "latex" else shown_text)(formula._shown, taken_names(formula._problem))


def _sympy_source(expr: Any) -> str:
    """Text that SymPy reads back: a name such as lambda or beta, which it would take for another thing, is quoted."""
    import sympy
    from sympy.printing.str import StrPrinter

    def spelled(name: str, kind: str) -> str:
        plain = name.isidentifier() and not (iskeyword(name) or hasattr(sympy, name) or hasattr(builtins, name))
        return name if plain else f"{kind}({name!r})"

    class Printer(StrPrinter):
        def _print_Symbol(self, symbol: Any) -> str:
            return spelled(symbol.name, "Symbol")

        def _print_Dummy(self, symbol: Any) -> str:
            return spelled("_" + symbol.name, "Symbol")

        def _print_Function(self, call: Any) -> str:
            if not isinstance(call, sympy.core.function.AppliedUndef):
                return super()._print_Function(call)
            return f"{spelled(call.func.__name__, 'Function')}({self.stringify(call.args, ', ')})"

        def _print_RootSum(self, total: Any) -> str:
            polynomial, term = self.stringify([total.expr, total.poly.gen], ", "), self._print(total.fun)
            return f"RootSum(Poly({polynomial}), {term}, auto=False)"

        def _print(self, part: Any, **settings: Any) -> str:
            if isinstance(part, sympy.IndexedBase):  # it prints itself, past any method for it here
                return f"IndexedBase({part.name!r})"
            return super()._print(part, **settings)

    return Printer().doprint(expr)
