"""What plain text and LaTeX share: signs, numerators and denominators, and where brackets go."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple

from flint import fmpz

from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import factors_of, is_integer, neg, split_coefficient
from reliasym.expr.names import Name
from reliasym.expr.nodes import HALF, ONE, E, Expr, Symbol
from reliasym.expr.walk import postorder
from reliasym.laws.catalogue import LAWS
from reliasym.printing.grouping import with_signs_taken_out, without_leading_minus
from reliasym.printing.prepare import NamedStep

# How tightly a piece holds together. OPEN reaches over whatever follows it; RAISED has a superscript already.
SUM, PRODUCT, OPEN, RAISED, ATOM = range(5)


class Piece(NamedTuple):
    text: str
    level: int = ATOM


def free_indices(node: Expr) -> list[Symbol]:
    """One for each name: the cases of a formula may give an index different bounds."""
    named = {free.name: free for free in node.free if free.kind == "index"}
    return [named[name] for name in sorted(named)]


def step_indices(named: NamedStep) -> list[Symbol]:
    """The free indices of a step, in the order of its subscript."""
    return sorted(free_indices(named.node), key=lambda index: named.name.indices.index(index.name.text()))


def spare_letter(node: Expr, letters: str) -> Name:
    """A name for a bound variable that hides none in the node."""
    used = {free.name for free in node.free}
    names = chain(map(Name, letters), (Name(letters[0], (str(k),)) for k in count(1)))
    return next(name for name in names if name not in used)


def in_denominator(factor: Expr) -> bool:
    return factor.op == "power" and factor.args[0] != E and split_coefficient(factor.args[1])[0] < 0


def unprintable(node: Expr) -> UnsupportedError:
    return UnsupportedError(f"a formula that holds a node of the kind '{node.op}' has no written form")


class Printer(ABC):
    """Prints one prepared formula by the methods `on_<op>`; `names` has its steps by id."""

    times: str  # before a factor that starts with a digit

    def __init__(self, names: Mapping[int, NamedStep]) -> None:
        self._names = names
        self._done: dict[int, Piece] = {}
        self._built: list[Expr] = []  # printed nodes are remembered by id, so they must stay alive

    @abstractmethod
    def name(self, name: Name, members: Sequence[str] = ()) -> str: ...

    @abstractmethod
    def bracket(self, text: str) -> str: ...

    def side_by_side(self, factors: Sequence[str]) -> str:
        return factors[0] + "".join((self.times if factor[0].isdigit() else " ") + factor for factor in factors[1:])

    @abstractmethod
    def fraction(self, above: Sequence[Piece], below: Sequence[Piece]) -> Piece: ...

    @abstractmethod
    def raised(self, base: str, exponent: Piece) -> Piece: ...

    @abstractmethod
    def exponential(self, exponent: Piece) -> Piece: ...

    @abstractmethod
    def radical(self, radicand: str) -> Piece: ...

    @abstractmethod
    def marked(self, name: Name, members: Sequence[str], transformed: bool, order: int) -> str:
        """The name of a function or of its transform, differentiated `order` times."""

    @abstractmethod
    def integral(self, integrand: str, variable: str, end: str) -> str: ...

    @abstractmethod
    def partial(self, text: str, by: str, total: bool) -> str:
        """A derivative by a law's argument; `total` if `by` is a symbol that occurs only there."""

    def __call__(self, node: Expr) -> str:
        return self.piece(node).text

    def piece(self, node: Expr) -> Piece:
        if node.op in ("number", "mul", "power", "survival"):
            negative, size = self._signed(without_leading_minus(with_signs_taken_out(node)))
            return Piece("-" + self.at_least(size, PRODUCT), SUM) if negative else size
        if id(node) not in self._done:
            method = getattr(self, "on_" + node.op, None)
            if method is None:
                raise unprintable(node)
            self._done[id(node)] = method(node)
        return self._done[id(node)]

    def at_least(self, piece: Piece, level: int) -> str:
        return piece.text if piece.level >= level else self.bracket(piece.text)

    def product(self, factors: Sequence[Piece]) -> Piece:
        if len(factors) < 2:
            return factors[0] if factors else Piece("1")
        last = self.at_least(factors[-1], OPEN)
        return Piece(self.side_by_side([*(self.at_least(factor, RAISED) for factor in factors[:-1]), last]), PRODUCT)

    def call(self, head: str, *arguments: str) -> Piece:
        return Piece(head + self.bracket(", ".join(arguments)))

    def _signed(self, node: Expr) -> tuple[bool, Piece]:
        """Whether a term is written with a minus, and what follows the sign."""
        negative = False
        above: list[Piece] = []
        below: list[Piece] = []
        node = with_signs_taken_out(node)
        self._built.append(node)
        for factor in factors_of(node):
            if factor.op == "number":
                negative ^= factor.data < 0
                for side, part in ((above, abs(factor.data.numerator)), (below, factor.data.denominator)):
                    if part != 1:
                        side.append(Piece(str(fmpz(part))))  # Python's own str refuses long numbers
            elif factor.op == "survival":
                negative ^= factor.data[1] > 0
                above.append(self._survival(factor))
            elif in_denominator(factor):
                below.append(self._power(factor.args[0], neg(factor.args[1])))
            else:
                above.append(self._power(*factor.args) if factor.op == "power" else self.piece(factor))
        return negative, self.fraction(above, below) if below else self.product(above)

    def _power(self, base: Expr, exponent: Expr) -> Piece:
        if exponent == ONE:
            return self.piece(base)
        if exponent == HALF and base != E:
            return self.radical(self(base))
        shown = self.piece(exponent)
        return self.exponential(shown) if base == E else self.raised(self.at_least(self.piece(base), ATOM), shown)

    def on_add(self, node: Expr) -> Piece:
        args = sorted(node.args, key=lambda term: term.op == "number") if is_integer(node) else node.args
        terms = list(map(self._signed, args))
        if terms[0][0]:
            terms.sort(key=lambda term: term[0])
        text = "".join((" - " if negative else " + ") + self.at_least(size, PRODUCT) for negative, size in terms)
        return Piece(("-" if terms[0][0] else "") + text[3:], SUM)

    def _named(self, name: Name, members: Sequence[str] = ()) -> Piece:
        return Piece(self.name(name, members), RAISED if name.sup or name.primes else ATOM)

    def _members(self, indices: Sequence[Expr]) -> list[str]:
        return [self(index).replace(" + ", "+").replace(" - ", "-") for index in indices]

    def on_symbol(self, node: Expr) -> Piece:
        return self._named(node.data.name)

    def on_member(self, node: Expr) -> Piece:
        return self._named(node.data.name, self._members(node.args))

    def on_step(self, node: Expr) -> Piece:
        named = self._names[id(node)]
        head = self._named(named.name, [self.name(index.name) for index in step_indices(named)])
        return self.call(head.text, *map(self, named.arguments)) if named.arguments else head

    def on_derivative(self, node: Expr) -> Piece:
        text = self._applied(node, node.data[0].density, True, node.data[1], self(node.args[-1]))
        return self._with_partials(node, text)

    def _survival(self, node: Expr) -> Piece:
        """Without the minus that its derivatives have."""
        clock, order = node.data
        age = self(node.args[-1])
        if order:
            return self._with_partials(node, self._applied(node, clock.density, False, order - 1, age))
        if clock.cdf:
            ended = self._applied(node, clock.cdf, False, 0, age)
        else:
            variable = self.name(spare_letter(node, "uvwy"))
            ended = self.integral(self._applied(node, clock.density, False, 0, variable), variable, age)
        text = self.bracket(f"1 - {ended}")
        return self._with_partials(node, text) if clock.partials else Piece(text)

    def _applied(self, node: Expr, name: Name, transformed: bool, order: int, point: str) -> str:
        clock, indices, _ = clocks.parts(node)
        if clock.law:
            # Only the law's arguments can tell which member of a family of times this is.
            parameters = indices
            found = {part.args for part in postorder(parameters) if part.op == "member"}
            indices = found.pop() if name.slots and len(found) == 1 else ()
            if len(indices) != len(name.slots):
                indices, point = (), f"{point}; {', '.join(map(self, parameters))}"
        return self.call(self.marked(name, self._members(indices), transformed, order), point).text

    def _with_partials(self, node: Expr, text: str) -> Piece:
        clock = node.data[0]
        for position in clock.partials:
            by, others = node.args[position], node.args[:position] + node.args[position + 1 :]
            total = by.op in ("symbol", "member") and not any(by.data in other.free for other in others)
            role = list(LAWS[clock.law].arguments)[position]
            text = self.partial(text, self(by) if total else self.name(Name(role)), total)
        return Piece(text, RAISED)
