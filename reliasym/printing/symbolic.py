"""Formulas as SymPy expressions. Importing this module loads SymPy."""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable, Mapping, Sequence
from functools import cmp_to_key
from typing import Any

import sympy

from reliasym.expr import clocks
from reliasym.expr.arithmetic import factors_of, whole
from reliasym.expr.interpret import Interpreter
from reliasym.expr.names import Name
from reliasym.expr.nodes import LAPLACE, TIME, Expr, Symbol
from reliasym.printing.prepare import NamedStep, inlined
from reliasym.printing.printer import step_indices, unprintable
from reliasym.printing.sympy_roots import gathered_roots, one_root, sum_over_roots

_ASSUMPTIONS = {
    "positive": {"positive": True},
    "probability": {"real": True, "nonnegative": True},
    "real": {"real": True},
    "integer": {"integer": True, "positive": True},
    "index": {"integer": True},
}
_CONSTANTS = {"e": sympy.E, "pi": sympy.pi, "inf": sympy.oo, "undefined": sympy.nan}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "log": sympy.log,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "Gamma": sympy.gamma,
    "erfc": sympy.erfc,
    "upper_gamma": lambda a, x: sympy.uppergamma(a, x) / sympy.gamma(a),
    "heaviside": lambda x: sympy.Heaviside(x, 1),
    "branch": sympy.sqrt,
    "geometric": lambda n, q: sympy.Piecewise((n, sympy.Eq(q, 1)), ((1 - q**n) / (1 - q), True)),
}
_MANY_TERMS = 50
_SYMPY_ORDER = cmp_to_key(sympy.Basic.compare)


def _assumptions(of: Symbol) -> dict[str, bool]:
    return _ASSUMPTIONS.get("positive" if of == TIME else of.kind, {})


def sympy_symbol(of: Symbol) -> Any:
    return sympy.Symbol(of.name.text(), **_assumptions(of))


def to_sympy(expr: Expr) -> Any:
    """One expression, with its steps inlined."""
    return SympyBuilder({})(inlined(expr))


def _is_monomial(term: Expr) -> bool:
    return all(
        factor.op in ("number", "symbol")
        or (factor.op == "power" and factor.args[0].op == "symbol" and whole(factor.args[1]) is not None)
        for factor in factors_of(term)
    )


def _differentiated(function: Any, arguments: Sequence[Any], positions: Sequence[int]) -> Any:
    """An undefined function's derivative by the arguments at these positions."""
    if not positions:
        return function(*arguments)
    stand_ins = {k: sympy.Dummy("z") for k in positions}
    value = function(*(stand_ins.get(k, argument) for k, argument in enumerate(arguments)))
    value = sympy.Derivative(value, *(stand_ins[k] for k in positions))
    for k, stand_in in stand_ins.items():
        alone = arguments[k].is_Symbol and sum(other.has(arguments[k]) for other in arguments) == 1
        value = value.xreplace({stand_in: arguments[k]}) if alone else sympy.Subs(value, stand_in, arguments[k])
    return value


class SympyBuilder(Interpreter[Any]):
    """Builds a prepared formula; `names` has its steps by id."""

    lazy = frozenset({"step", "add"})

    def __init__(self, names: Mapping[int, NamedStep]) -> None:
        super().__init__()
        self._names = names
        self._has_roots = False

    def refuse(self, node: Expr, values: list[Any]) -> Any:
        raise unprintable(node)

    def on_number(self, node: Expr, values: list[Any]) -> Any:
        return sympy.Rational(node.data.numerator, node.data.denominator)

    def on_constant(self, node: Expr, values: list[Any]) -> Any:
        return _CONSTANTS[node.data]

    def on_symbol(self, node: Expr, values: list[Any]) -> Any:
        return sympy_symbol(node.data)

    def on_member(self, node: Expr, values: list[Any]) -> Any:
        name, assumptions = node.data.name, _assumptions(node.data)
        if all(index.is_Integer for index in values):
            return sympy.Symbol(name.text(list(map(str, values))), **assumptions)
        return sympy.IndexedBase(name.text(), **assumptions)[tuple(values)]

    def on_step(self, node: Expr, values: list[Any]) -> Any:
        named = self._names[id(node)]
        arguments = [*map(self, named.arguments), *map(sympy_symbol, step_indices(named))]
        return sympy.Function(named.name.text())(*arguments) if arguments else sympy.Symbol(named.name.text())

    def on_add(self, node: Expr, values: list[Any]) -> Any:
        if len(node.args) > _MANY_TERMS and all(map(_is_monomial, node.args)):
            return self._polynomial(node.args)
        terms = list(map(self, node.args))
        return sympy.Add(*(gathered_roots(terms) if self._has_roots else terms))

    def _polynomial(self, terms: Sequence[Expr]) -> Any:
        """What `Add` of `Mul`s gives, but put in SymPy's order by comparing each distinct factor only once."""
        products = [term.args for term in terms if term.op == "mul"]
        built = {factor: self(factor) for factor in {factor for factors in products for factor in factors}}
        ordered = sorted(built, key=lambda factor: _SYMPY_ORDER(built[factor]))
        rank = {factor: k for k, factor in enumerate(ordered)}
        factors = [built[factor] for factor in ordered]
        rows = [
            sorted((rank[factor] for factor in row), key=lambda k: (not factors[k].is_Number, k)) for row in products
        ]
        rows.sort(key=lambda row: (len(row), row))
        args = [sympy.Mul(*(factors[k] for k in row), evaluate=False) for row in rows]
        for term in terms:
            if term.op not in ("mul", "number"):
                insort(args, self(term), key=_SYMPY_ORDER)
        return sympy.Add(*(self(term) for term in terms if term.op == "number"), *args, evaluate=False)

    def on_mul(self, node: Expr, values: list[Any]) -> Any:
        return sympy.Mul(*values)

    def on_power(self, node: Expr, values: list[Any]) -> Any:
        return sympy.exp(values[1]) if values[0] is sympy.E else sympy.Pow(*values)

    def on_function(self, node: Expr, values: list[Any]) -> Any:
        return _FUNCTIONS[node.data](*values)

    def on_sum(self, node: Expr, values: list[Any]) -> Any:
        term, first, last = values
        index = sympy_symbol(node.data)
        if self._has_roots and first == 1 and (total := sum_over_roots(term, index, last)) is not None:
            return total
        if not (last - first + 1).is_nonnegative:
            last = sympy.Max(last, first - 1)  # SymPy gives a reversed range a negative sum, not 0
        return sympy.Sum(term, (index, first, last))

    def on_when(self, node: Expr, values: list[Any]) -> Any:
        return sympy.Piecewise((values[2], sympy.Eq(*values[:2])), (values[3], True))

    def on_pick(self, node: Expr, values: list[Any]) -> Any:
        return sympy.Piecewise(*((item, sympy.Eq(values[0], k)) for k, item in enumerate(values[1:])))

    def on_root(self, node: Expr, values: list[Any]) -> Any:
        self._has_roots = True
        return one_root(values[0], values[1:])

    def on_inverse(self, node: Expr, values: list[Any]) -> Any:
        image, time = values
        variable = time if time.is_Symbol and not image.has(time) else sympy.Dummy("t", positive=True)
        inverse = sympy.InverseLaplaceTransform(image, sympy_symbol(LAPLACE), variable, None)
        return inverse if variable == time else sympy.Subs(inverse, variable, time)

    def _applied(self, node: Expr, name: Name, mark: str, order: int, values: Sequence[Any]) -> Any:
        """A function of the point and then of the clock's parameters, unless they are numbers in its name."""
        clock = clocks.parts(node)[0]
        *parameters, point = values
        members = []
        if not clock.law and all(index.is_Integer for index in parameters):
            members, parameters = list(map(str, parameters)), []
        positions = [0] * order + [k + 1 for k in clock.partials]
        return _differentiated(sympy.Function(name.text(members) + mark), [point, *parameters], positions)

    def on_derivative(self, node: Expr, values: list[Any]) -> Any:
        return self._applied(node, node.data[0].density, "^*", node.data[1], values)

    def on_survival(self, node: Expr, values: list[Any]) -> Any:
        clock, order = node.data
        if order:
            return -self._applied(node, clock.density, "", order - 1, values)
        if clock.cdf:
            ended = self._applied(node, clock.cdf, "", 0, values)
        else:
            age = sympy.Dummy("u", positive=True)
            ended = sympy.Integral(self._applied(node, clock.density, "", 0, [*values[:-1], age]), (age, 0, values[-1]))
        return -ended if clock.partials else 1 - ended
