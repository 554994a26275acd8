"""The Laplace transform of a governing equation, made on its syntax tree so that it keeps the shape it was typed in."""

from __future__ import annotations

from reliasym.algebra.signs import sign
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, is_zero, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.names import Name
from reliasym.expr.nodes import MINUS_ONE, ONE, Expr, symbol
from reliasym.expr.walk import substitute
from reliasym.language.parse import parse
from reliasym.language.tree import Entry, Node, Statement, name_node
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import Balance, EquationScope, State
from reliasym.model.linear import linear_terms
from reliasym.model.ranges import ranges_of
from reliasym.model.valuation import Local
from reliasym.printing.text import to_text

_S, _INFINITY = name_node(Entry(Name("s"), "variable")), name_node(Entry(Name("inf"), "math"))
_ZERO = Node("number", (), "0")


def is_time(node: Node) -> bool:
    return node.kind == "name" and node.value.entry.name == Name("t")


def _product(*factors: Node) -> Node:
    return Node(
        "product", tuple(f for factor in factors for f in (factor.args if factor.kind == "product" else [factor]))
    )


def starred(node: Node) -> Node:
    """A linear formula in functions of t as one in their transforms, with s for d/dt and no initial values."""
    if node.kind == "operator":
        return _S if is_time(node.args[0]) else node
    if node.calls("diff") and is_time(node.args[2]):
        return _product(_S, starred(node.args[1]))
    if node.calls("int") and is_time(node.args[-1]):  # no age exceeds t
        return node.with_args(*map(starred, node.args[:-1]), _INFINITY)
    head = node.args[0] if node.kind == "call" else node
    is_function = head.kind == "name" and head.value.entry.kind in ("state", "define") and head.value.entry.function
    if is_function and (node is head or is_time(node.args[-1])):
        image = Node("name", head.args, head.value._replace(stars=1, order=0))
        call = Node("call", (image, *(node.args[1:-1] if node is not head else ()), _S))
        return _product(_S, call) if head.value.order else call
    if is_time(node):
        raise UnsupportedError("t stands outside the states in it")
    parts = map(starred, node.args)
    return _product(*parts) if node.kind == "product" else node.with_args(*parts)


class Transformer:
    """Reads the equations with their indices and sizes left as symbols."""

    def __init__(self, found: Declarations) -> None:
        self.found, self.scope = found, EquationScope(found)
        self._balances: dict[int, list[Balance]] = {}

    def generic(self, statement: Statement) -> Local:
        return {name: symbol(self.scope.valuation.index(name.base)) for name, _ in ranges_of(self.found, statement)}

    def balances(self, placed: Placed) -> list[Balance]:
        if id(placed) not in self._balances:
            self._balances[id(placed)] = self.scope.balances(placed.statement.tree, self.generic(placed.statement))
        return self._balances[id(placed)]

    def kind(self, placed: Placed) -> str:
        return self.balances(placed)[0].kind

    def transformed(self, placed: Placed) -> Statement:
        """What a state with an age holds at t = 0 enters at age 0, and so stands in its boundary condition."""
        tree = starred(placed.statement.tree)
        held = [self._initial(placed, balance.state) for balance in self.balances(placed) if balance.kind != "aged"]
        if any(held):
            if len(held) > 1 or held[0] is None:
                raise UnsupportedError("it governs several states that differ at t = 0")
            scale, (left, right) = self._coefficient(placed), tree.args
            start = held[0] if scale == ONE else _product(self._tree(scale), held[0])
            terms = right.args if right.kind == "sum" else () if right.value == "0" else (right,)
            terms = (*terms, Node("neg", (held[0],))) if scale == MINUS_ONE else (start, *terms)
            tree = tree.with_args(left, Node("sum", terms) if terms[1:] else terms[0])
        return placed.statement._replace(tree=tree)

    def starts_with_an_age(self) -> bool:
        """Whether a state with an age may hold probability at t = 0."""
        boundaries = (placed for placed in self.found.equations if self.kind(placed) == "boundary")
        return any(self._initial(placed, one.state) for placed in boundaries for one in self.balances(placed))

    def _tree(self, value: Expr) -> Node:
        return parse(to_text(value), self.found.vocabulary).tree

    def _coefficient(self, placed: Placed) -> Expr:
        """Of the time derivative or the boundary value, when all is brought to the left."""
        left, right = (self.scope.lower(side, self.generic(placed.statement)) for side in placed.statement.tree.args)
        terms = linear_terms(sub(left, right), repr)
        uses = ((term.unknown.data, scale) for term, scale in terms.items() if term.unknown is not ONE)
        return add(*(scale for use, scale in uses if use.by == "t" or use.form == "boundary"))

    def _initial(self, placed: Placed, state: State) -> Node | None:
        """The state's value at t = 0; as P_m(0) where that depends on the member, and None where it is 0."""
        conditions = (one for other in self.found.equations for one in self.balances(other) if one.kind == "initial")
        given = [one for one in conditions if one.state.family == state.family and not is_zero(one.outflow)]
        possible = [one for one in given if not self._apart(placed.statement, state, one.state)]
        if not possible:
            return None
        fixed = not any(one.kind == "index" for index in state.indices for one in index.free)
        if fixed and possible[0].state == state:
            return self._tree(possible[0].outflow)
        head = name_node(Entry(state.family, "state", True), *map(self._tree, state.indices))
        return Node("call", (head, _ZERO))

    def _apart(self, statement: Statement, state: State, other: State) -> bool:
        """Whether no member that the statement ranges over can be the other state."""
        local = self.generic(statement)
        for mine, theirs in zip(state.indices, other.indices, strict=True):
            least = greatest = sub(mine, theirs)
            for name, given in ranges_of(self.found, statement):
                if local[name].data not in theirs.free and differentiate(mine, local[name]) == ONE:
                    first, last = ({local[name].data: end} for end in self.scope.range_ends(name, given, local))
                    least, greatest = substitute(least, first), substitute(greatest, last)
            if sign(least) == 1 or sign(greatest) == -1:
                return True
        return False
