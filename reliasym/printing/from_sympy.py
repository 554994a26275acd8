"""Users' SymPy objects in the plain formula language. Importing this module loads SymPy."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import sympy
from flint import fmpz
from sympy.core.function import AppliedUndef

from reliasym import limits
from reliasym.errors import InputError, LimitError

_CONSTANTS = {sympy.E: "exp(1)", sympy.pi: "pi", sympy.oo: "inf", -sympy.oo: "-inf"}
_FUNCTIONS = {
    sympy.exp: "exp", sympy.log: "log", sympy.sin: "sin", sympy.cos: "cos", sympy.gamma: "Gamma", sympy.erfc: "erfc"
}  # fmt: skip


def sympy_text(obj: Any) -> str:
    """An expression or an `Eq`, with every product and bracket written."""
    if isinstance(obj, sympy.Eq):
        return f"{_text(obj.lhs, 0)} = {_text(obj.rhs, 0)}"
    if obj is sympy.true or obj is sympy.false:
        raise InputError(f"SymPy has reduced this equation to {obj}; build it with Eq(left, right, evaluate=False)")
    return _text(obj, 0)


def _name(obj: Any) -> str:
    """A name must stay one: `Symbol("a + b")` would be read as a sum."""
    name = f"{obj.name}"
    depth = 0
    for position, character in enumerate(name):
        depth += (character in "{[") - (character in "}]")
        star = character == "*" and name[:position].rstrip("*").endswith("^")
        if depth < 0 or (depth == 0 and character in " +-*/=(),;" and not star):
            break
    else:
        if depth == 0 and name and not name[0].isdigit():
            return name
    raise InputError(f"the SymPy name {name!r} is not one name; name it as it is declared, such as lambda_1")


def _text(obj: Any, depth: int) -> str:
    if depth > 3 * limits.NESTING:
        raise LimitError(f"a formula may be nested {limits.NESTING} deep at most; name its parts in [define]")

    def inner(part: Any) -> str:
        return _text(part, depth + 1)

    def operand(part: Any) -> str:
        text = inner(part)
        return text if text.isalnum() or isinstance(part, AppliedUndef) else f"({text})"

    if not isinstance(obj, sympy.Expr):
        raise _unknown(obj)
    if obj.is_Rational:
        return f"{fmpz(obj.p)}" if obj.q == 1 else f"{fmpz(obj.p)}/{fmpz(obj.q)}"
    if obj.is_Float:
        if abs(sympy.log(abs(obj) or 1)) > limits.EXPONENT:
            raise LimitError("this decimal is too large or too small to write out; use one nearer to 1")
        spelt = sympy.sstr(obj, full_prec=False)
        if obj == float(obj):  # a double spells more than the 15 digits that SymPy shows
            spelt = repr(float(obj))
        return format(Decimal(spelt), "f")
    if obj.is_Atom and obj in _CONSTANTS:
        return _CONSTANTS[obj]
    if isinstance(obj, sympy.Indexed):
        return f"{_name(obj.base)}[{', '.join(map(inner, obj.indices))}]"
    if isinstance(obj, sympy.Idx):
        return inner(obj.label)
    if isinstance(obj, sympy.Symbol):
        return _name(obj)
    if isinstance(obj, AppliedUndef) or obj.func in _FUNCTIONS:
        return f"{_FUNCTIONS.get(obj.func) or _name(obj)}({', '.join(map(inner, obj.args))})"
    if obj.is_Add:
        return " + ".join(map(operand, obj.args))
    if obj.is_Mul:
        return "*".join(map(operand, obj.args))
    if obj.is_Pow:
        return f"sqrt({inner(obj.base)})" if obj.exp is sympy.S.Half else f"({inner(obj.base)})^({inner(obj.exp)})"
    if isinstance(obj, sympy.Derivative):
        text = inner(obj.expr)
        for variable, order in obj.variable_count:
            if not order.is_Integer or order > limits.DERIVATIVE_ORDER:
                raise InputError(f"the order of a derivative must be a number up to {limits.DERIVATIVE_ORDER}")
            text = "diff(" * int(order) + text + f", {inner(variable)})" * int(order)
        return text
    if isinstance(obj, sympy.Integral | sympy.Sum):
        text = inner(obj.function)
        for limit in obj.limits:
            if len(limit) != 3:
                raise InputError("an integral needs both its ends, as in Integral(f, (x, 0, oo))")
            text = f"{'sum' if isinstance(obj, sympy.Sum) else 'int'}({text}, {', '.join(map(inner, limit))})"
        return text
    if isinstance(obj, sympy.Subs):
        return _substituted(obj, depth + 1)
    raise _unknown(obj)


def _substituted(obj: Any, depth: int) -> str:
    """`Subs` of a derivative of a function of one variable is written with primes; others are carried out."""
    body = obj.expr
    if isinstance(body, sympy.Derivative) and isinstance(body.expr, AppliedUndef) and len(obj.variables) == 1:
        order = body.derivative_count
        plain = body.expr.args == tuple(obj.variables) == tuple(variable for variable, _ in body.variable_count)
        if plain and order.is_Integer and order <= limits.DERIVATIVE_ORDER:
            return _name(body.expr) + "'" * int(order) + f"({_text(obj.point[0], depth)})"
    points = dict(zip(obj.variables, obj.point, strict=True))
    moving = {variable for part in body.atoms(sympy.Derivative) for variable, _ in part.variable_count}
    if any(part.has(*moving) for pair in points.items() for part in pair):
        raise InputError(
            "this Subs of a derivative has no written form; give the derivative of one function at a point"
        )
    return _text(body.subs(points, simultaneous=True), depth)


def _unknown(obj: Any) -> InputError:
    return InputError(
        f"a {type(obj).__name__} cannot be part of a formula; use symbols, undefined functions, arithmetic, exp, log, "
        "Derivative, Integral and Sum, or give the formula as text"
    )
