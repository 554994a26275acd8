"""The one form that every stage computes with: an immutable graph of `Expr` nodes.

| op | data | args | value |
|---|---|---|---|
| number | int or Fraction | | |
| constant | "e", "pi", "inf", "undefined" | | `exp(x)` is the power `e^x` |
| symbol | Symbol | | |
| member | Symbol of a family | indices | |
| add, mul | | terms, factors | a number comes first in a product; `a/b` is `a * b^-1` |
| power | | base, exponent | principal value |
| function | name | arguments | see `FUNCTIONS` |
| step | Label | value | a named intermediate result, equal only to itself |
| sum | index Symbol | term, first, last | 0 when empty |
| when | | a, b, then, otherwise | `then` if the integers a and b are equal; the other branch may be undefined |
| pick | | position, *items | the item at that position, from 0 |
| root | | position, *coefficients | constant coefficient first; position from 1, largest real part first |
| transform, derivative, survival | | | see `clocks` |
| inverse, chain | | | see `transient` |
| unknown | see `model.equations` | indices | a state in an equation; never in a result |

Graphs can be millions of steps deep, so nothing may recurse through a step: use `walk` or `Interpreter`.
"""

from __future__ import annotations

from fractions import Fraction
from typing import Any, NamedTuple

from reliasym.expr.names import Name

Rational = int | Fraction

FUNCTIONS = {
    "log": "natural logarithm",
    "sin": "sine",
    "cos": "cosine",
    "Gamma": "the gamma function",
    "erfc": "complementary error function",
    "upper_gamma": "upper_gamma(a, x): the regularised upper incomplete gamma function",
    "heaviside": "1 from 0 on, and 0 before",
    "branch": "a square root, used only where either sign gives the same result; numerically the principal one",
    "geometric": "geometric(n, q) = 1 + q + ... + q^(n-1), which is n at q = 1",
}


class Symbol(NamedTuple):
    """A parameter, a family of them, an index or a variable."""

    name: Name
    kind: str  # "positive", "probability", "real", "integer" (a size), "index" or "variable"
    bounds: tuple[tuple[Expr, Expr], ...] = ()  # first and last value of each index of a family, or of an index


class Label(NamedTuple):
    """What is known of a step besides its value."""

    name: Name | None = None  # what to call it; printers choose a letter otherwise
    origin: Any = None  # an `algebra.system.Functional` with the same value, for the reduced ratio


_NO_SYMBOLS: frozenset[Symbol] = frozenset()


class Expr:
    """A node. Build with the functions in `arithmetic`; equality is structural, up to order in sums and products."""

    __slots__ = ("_hash", "args", "data", "free", "op")

    def __init__(
        self, op: str, args: tuple[Expr, ...] = (), data: Any = None, free: frozenset[Symbol] | None = None
    ) -> None:
        self.op = op
        self.args = args
        self.data = data
        if free is None:
            free = _NO_SYMBOLS
            for arg in args:
                if not arg.free <= free:
                    free = arg.free if free <= arg.free else free | arg.free
        self.free: frozenset[Symbol] = free
        self._hash: int | None = None

    def __hash__(self) -> int:
        if self._hash is None:
            if self.op == "step":
                self._hash = id(self) >> 4
            else:
                args = frozenset(self.args) if self.op in ("add", "mul") else self.args
                self._hash = hash((self.op, self.data, args))
        return self._hash

    def __eq__(self, other: object) -> bool:
        if self is other:
            return True
        if not isinstance(other, Expr) or self.op != other.op or self.op == "step" or hash(self) != hash(other):
            return False
        if self.op in ("add", "mul") and len(self.args) == len(other.args):
            return self.args == other.args or len(self.args) == len(set(self.args) & set(other.args))
        return self.data == other.data and self.args == other.args

    def __reduce__(self) -> tuple[Any, ...]:
        return Expr, (self.op, self.args, self.data, self.free)

    def __repr__(self) -> str:
        if self.op in ("number", "constant"):
            return str(self.data)
        if self.op == "step":
            return f"step@{id(self) & 0xFFFFF:x}"
        head = self.data.name.text() if self.op in ("symbol", "member") else self.op
        return f"{head}({', '.join(map(repr, self.args))})" if self.args else head


def number(value: Rational) -> Expr:
    return Expr("number", (), value.numerator if value.denominator == 1 else value, _NO_SYMBOLS)


def symbol(of: Symbol) -> Expr:
    return Expr("symbol", (), of, frozenset((of,)))


def member(family: Symbol, *indices: Expr) -> Expr:
    return Expr("member", indices, family, frozenset((family,)).union(*(index.free for index in indices)))


_UNNAMED = Label()


def step(value: Expr, label: Label = _UNNAMED) -> Expr:
    """Name a value, unless it is as short as a name."""
    if value.op in ("number", "constant", "symbol", "member") or (value.op == "step" and label.origin is None):
        return value
    return Expr("step", (value,), label, value.free)


def variable(letter: str) -> Symbol:
    return Symbol(Name(letter), "variable")


ZERO, ONE, MINUS_ONE, TWO, HALF = number(0), number(1), number(-1), number(2), number(Fraction(1, 2))
E, PI, INFINITY, UNDEFINED = (Expr("constant", (), name) for name in ("e", "pi", "inf", "undefined"))
LAPLACE, TIME = variable("s"), variable("t")
S, T = symbol(LAPLACE), symbol(TIME)
