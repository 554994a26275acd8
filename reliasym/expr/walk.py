"""Visiting, rewriting and substituting, without recursion through steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from reliasym import limits
from reliasym.errors import LimitError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, factors_of, function, is_zero, mul, pick, power, sub, when, whole
from reliasym.expr.nodes import LAPLACE, ONE, UNDEFINED, Expr, Label, Symbol, member, number, step, symbol
from reliasym.expr.transient import inverse


class Family(NamedTuple):
    """The value of a family of parameters, as a formula in its indices."""

    indices: tuple[Symbol, ...]
    value: Expr


Values = Mapping[Symbol, Expr | Family]


def postorder(roots: Iterable[Expr], enter: Callable[[Expr], bool] | None = None) -> Iterator[Expr]:
    """Each node once, after its arguments. Nodes that `enter` declines are yielded without theirs."""
    seen: set[int] = set()
    parents: list[Expr] = []
    pending = [iter(list(roots))]
    while pending:
        for node in pending[-1]:
            if id(node) not in seen:
                seen.add(id(node))
                if node.args and (enter is None or enter(node)):
                    parents.append(node)
                    pending.append(iter(node.args))
                    break
                yield node
        else:
            pending.pop()
            if parents:
                yield parents.pop()


def contains(root: Expr, *ops: str) -> bool:
    return any(node.op in ops for node in postorder([root]))


def rebuild(node: Expr, args: Sequence[Expr]) -> Expr:
    """The same kind of node over other arguments."""
    if all(new is old for new, old in zip(args, node.args, strict=True)):
        return node
    if node.op in _PLAIN:
        return _PLAIN[node.op](*args)
    if node.op == "step":
        return step(args[0], Label(node.data.name))
    if node.op == "function":
        return function(node.data, *args)
    if node.op == "member":
        return member(node.data, *args)
    if node.op == "sum":
        return summation(args[0], node.data, args[1], args[2])
    if node.op == "transform":
        return clocks.transform(node.data, args[: node.data.arity], *args[node.data.arity :])
    if node.op == "derivative":
        return clocks.derivative(node.data[0], args[:-1], node.data[1], args[-1])
    if node.op == "survival":
        return clocks.survival(node.data[0], args[:-1], args[-1], node.data[1])
    if node.op == "unknown":  # it is found by a marker that none of its arguments holds
        marker = node.free.difference(*(arg.free for arg in node.args))
        return Expr(node.op, tuple(args), node.data, marker.union(*(arg.free for arg in args)))
    return Expr(node.op, tuple(args), node.data)


_PLAIN: dict[str, Callable[..., Expr]] = {
    "add": add, "mul": mul, "power": power, "when": when, "pick": pick, "inverse": inverse
}  # fmt: skip


def rewrite(root: Expr, rule: Callable[[Expr], Expr], enter: Callable[[Expr], bool] | None = None) -> Expr:
    """Apply `rule` to every node, bottom up, keeping shared parts shared."""
    done: dict[int, Expr] = {}
    for node in postorder([root], enter):
        entered = node.args and (enter is None or enter(node))
        done[id(node)] = rule(rebuild(node, [done[id(arg)] for arg in node.args]) if entered else node)
    return done[id(root)]


def inline(root: Expr) -> Expr:
    """The value with no named steps. Only for small graphs."""
    return rewrite(root, lambda node: node.args[0] if node.op == "step" else node)


def substitute(root: Expr, values: Values) -> Expr:
    """Put values for free symbols, all at once. Sums whose ends become numbers are written out."""
    keys = root.free & values.keys()
    if not keys:
        return root
    given = (values[key] for key in keys)
    brought = frozenset().union(*(v.value.free - set(v.indices) if isinstance(v, Family) else v.free for v in given))

    def enter(node: Expr) -> bool:
        binder = node.data if node.op == "sum" else LAPLACE if node.op == "inverse" else None
        return not keys.isdisjoint(node.free) and binder not in keys and (node.op != "sum" or binder not in brought)

    done: dict[int, Expr] = {}
    for node in postorder([root], enter):
        if keys.isdisjoint(node.free):
            result = node
        elif node.op == "symbol" or (node.op == "member" and node.data in keys):
            value = values[node.data]
            if isinstance(value, Family):
                indices = {index: done[id(arg)] for index, arg in zip(value.indices, node.args, strict=True)}
                value = substitute(value.value, indices)
            result = value
        elif enter(node):
            result = rebuild(node, [done[id(arg)] for arg in node.args])
        else:
            result = _substitute_in_binder(node, {key: values[key] for key in keys}, brought)
        done[id(node)] = result
    return done[id(root)]


def _substitute_in_binder(node: Expr, values: Values, brought: frozenset[Symbol]) -> Expr:
    body, *rest = node.args
    rest = [substitute(arg, values) for arg in rest]
    if node.op == "inverse":
        return inverse(substitute(body, {key: value for key, value in values.items() if key != LAPLACE}), *rest)
    index = node.data
    while index in brought or (index != node.data and index in body.free):
        index = index._replace(name=index.name._replace(primes=index.name.primes + 1))
    return summation(substitute(body, {**values, node.data: symbol(index)}), index, *rest)


def _separated(factor: Expr, index: Symbol) -> tuple[Expr, ...]:
    """A named product is opened if that frees a factor with another index, so that a double sum is two single ones."""
    if factor.op == "step" and factor.args[0].op == "mul" and index in factor.free:
        parts = factor.args[0].args
        if any(index not in part.free and any(one.kind == "index" for one in part.free) for part in parts):
            return parts
    return (factor,)


def summation(term: Expr, index: Symbol, first: Expr, last: Expr) -> Expr:
    """The sum of `term` for `index` from `first` to `last`, which is 0 when the range is empty."""
    count = whole(add(sub(last, first), ONE))
    if count is not None:
        if count > limits.SUM_TERMS:
            raise LimitError(f"a sum may have {limits.SUM_TERMS:,} terms at most; use a smaller size")
        return add(*(substitute(term, {index: add(first, number(k))}) for k in range(count)))
    if is_zero(term) or term == UNDEFINED:
        return term
    factors = [part for factor in factors_of(term) for part in _separated(factor, index)]
    outside = [factor for factor in factors if index not in factor.free]
    inside = mul(*(factor for factor in factors if index in factor.free))
    free = (inside.free - {index}) | first.free | last.free
    return mul(*outside, Expr("sum", (inside, first, last), index, free))
