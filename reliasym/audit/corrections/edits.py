"""The slips that people make in a formula, each as the edit that undoes it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from reliasym.language.tree import Node
from reliasym.language.write import as_text

Change = Callable[[Node], tuple[Node, Node]]  # from a node to its replacement, and the part of that to be marked
ONE, ZERO = Node("number", (), "1"), Node("number", (), "0")
_LONGEST_QUOTED = 45


class Edit(NamedTuple):
    target: Node
    change: Change
    words: Callable[[], str]
    cost: float  # about 1; the lower, the likelier the slip


def size(node: Node) -> int:
    return sum(1 for _ in node.walk())


def applied(tree: Node, edits: Sequence[Edit]) -> tuple[Node, list[Node]]:
    """The tree with the edits made, inner ones first, sharing all that is unchanged; and the parts to mark."""
    marked: list[Node] = []

    def visit(node: Node) -> Node:
        args = [visit(arg) for arg in node.args]
        result = node if all(new is old for new, old in zip(args, node.args, strict=True)) else node.with_args(*args)
        for edit in edits:
            if edit.target is node:
                result, mark = edit.change(result)
                marked.append(mark)
        return result

    return visit(tree), marked


def _fresh(node: Node) -> Node:
    """A copy, so that marking it marks this place alone."""
    return node.with_args(*map(_fresh, node.args))


def _joined(kind: str, parts: Sequence[Node]) -> Node:
    flat = [inner for part in parts for inner in (part.args if part.kind == kind else [part])]
    return Node(kind, tuple(flat)) if len(flat) > 1 else flat[0] if flat else _fresh(ONE if kind == "product" else ZERO)


def monomial(coefficient: Fraction, powers: Sequence[tuple[Node, int]]) -> Node:
    def side(whole: int, way: int) -> Node:
        own = [(base, k * way) for base, k in powers if k * way > 0]
        factors = [base if k == 1 else Node("power", (base, Node("number", (), str(k)))) for base, k in own]
        return _joined("product", [Node("number", (), str(whole))] * (whole != 1) + factors)

    above, below = side(coefficient.numerator, 1), side(coefficient.denominator, -1)
    return above if below.value == "1" else Node("quotient", (above, below))


def negated(node: Node) -> Node:
    return _fresh(node.args[0]) if node.kind == "neg" else Node("neg", (node,))


def _quoted(node: Node, otherwise: str, before: str = "") -> str:
    text = as_text(node)
    return before + text if len(text) <= _LONGEST_QUOTED else otherwise


def _place(word: str, node: Node | None) -> str:
    """Where an edit is, if that can be said briefly; the correction shows it in any case."""
    return f" {word} {as_text(node)}" if node and 1 < len(as_text(node)) <= _LONGEST_QUOTED else ""


def replacement(target: Node, new: Node, cost: float, words: str = "", within: Node | None = None) -> Edit:
    def change(node: Node) -> tuple[Node, Node]:
        made = _fresh(new)
        return made, made

    def described() -> str:
        return words or f"{_quoted(target, 'a part')} should be {_quoted(new, 'another')}" + _place("in", within)

    return Edit(target, change, described, cost)


def _rebuilt(target: Node, build: Callable[[Node], Node], words: Callable[[], str], cost: float) -> Edit:
    def change(node: Node) -> tuple[Node, Node]:
        made = build(node)
        made = made.with_args(*made.args)
        return made, made

    return Edit(target, change, words, cost)


def with_factor(target: Node, factor: Node, divide: bool, cost: float) -> Edit:
    def change(node: Node) -> tuple[Node, Node]:
        new = _fresh(factor)

        def times(part: Node) -> Node:
            if part.kind == "number" and part.value == "1":
                return new
            factors = part.args if part.kind == "product" else (part,)
            return Node("product", (new, *factors) if new.kind == "number" else (*factors, new))

        if node.kind == "neg":
            inner, mark = change(node.args[0])
            return node.with_args(inner), mark
        if node.kind == "quotient":
            return node.with_args(*(times(arg) if k == divide else arg for k, arg in enumerate(node.args))), new
        return (Node("quotient", (node, new)) if divide else times(node)), new

    otherwise, before = ("a divisor", "a division by ") if divide else ("a factor", "the factor ")
    return Edit(
        target, change, lambda: f"{_quoted(factor, otherwise, before)} is missing{_place('from', target)}", cost
    )


def with_term(target: Node, term: Node, subtract: bool, cost: float) -> Edit:
    def change(node: Node) -> tuple[Node, Node]:
        new = Node("neg", (_fresh(term),)) if subtract else _fresh(term)
        return Node("sum", (*(node.args if node.kind == "sum" else [node]), new)), new

    return Edit(
        target,
        change,
        lambda: f"{_quoted(term, 'a term', 'the term ' + '-' * subtract)} is missing{_place('from', target)}",
        cost,
    )


def sign_change(target: Node) -> Edit:
    return _rebuilt(target, negated, lambda: f"{_quoted(target, 'a sign', 'the sign of ')} is wrong", 0.9)


def raised(target: Node, exponent: Node) -> Edit:
    def words() -> str:
        return f"{_quoted(target, 'a bracket')} should be raised to the power {as_text(exponent)}"

    return _rebuilt(target, lambda node: Node("power", (node, _fresh(exponent))), words, 0.97)


def removal(parent: Node, position: int) -> Edit:
    """A term of a sum, a factor of a product, or a denominator or an exponent."""
    part = parent.args[position]
    what = {"sum": "term", "product": "factor", "quotient": "divisor", "power": "exponent"}[parent.kind]

    def change(node: Node) -> tuple[Node, Node]:
        """What stood next to the part is marked."""
        rest = [
            arg.with_args(*arg.args) if abs(k - position) == 1 else arg
            for k, arg in enumerate(node.args)
            if k != position
        ]
        made = _joined(node.kind, rest) if node.kind in ("sum", "product") else rest[0]
        return made, rest[max(0, position - 1)]

    return Edit(parent, change, lambda: f"there is an extra {what}{_quoted(part, '', ' ')}", 0.9 + 0.02 * size(part))


def regroupings(node: Node) -> Iterator[Edit]:
    """A bracket lost or misplaced, or a plus sign lost or gained."""
    for new in _regrouped(node):
        yield replacement(node, new, 1.1, "a bracket or a sign between factors is misplaced" + _place("in", node))


def _tails(
    node: Node, wrap: Callable[[Node], Node] = lambda part: part
) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    """Each part that ends where the node ends, with the way to put another in its place."""
    yield node, wrap
    if node.kind in ("neg", "product", "quotient", "power") or node.calls("exp") or node.calls("sqrt"):
        yield from _tails(node.args[-1], lambda part: wrap(node.with_args(*node.args[:-1], part)))


def _regrouped(node: Node) -> Iterator[Node]:
    args = node.args
    if node.kind == "sum":
        for start in range(len(args) - 1):
            for stop in range(start + 2, min(len(args), start + 6) + 1):
                before, run, after = args[:start], args[start:stop], args[stop:]
                for part, wrap in list(_tails(run[0]))[1:]:
                    yield _joined("sum", [*before, wrap(_joined("sum", [part, *run[1:]])), *after])
                last = run[-1].args[0] if run[-1].kind == "neg" else run[-1]
                if last.kind in ("product", "quotient"):
                    head = negated(last.args[0]) if last is not run[-1] else last.args[0]
                    yield _joined(
                        "sum", [*before, last.with_args(_joined("sum", [*run[:-1], head]), *last.args[1:]), *after]
                    )
            if args[start + 1].kind != "neg":
                yield _joined("sum", [*args[:start], _joined("product", args[start : start + 2]), *args[start + 2 :]])
        return
    for part, wrap in list(_tails(node))[1:]:
        for cut in range(1, len(part.args)) if part.kind == "sum" else ():
            yield _joined("sum", [wrap(_joined("sum", part.args[:cut])), *part.args[cut:]])
    if node.kind in ("product", "quotient") and args[0].kind == "sum":
        yield _joined("sum", [*args[0].args[:-1], node.with_args(args[0].args[-1], *args[1:])])
    if node.kind == "product":
        for cut in range(1, len(args)):
            first, second = _joined("product", args[:cut]), _joined("product", args[cut:])
            yield from (
                Node("sum", (first, second)),
                Node("sum", (first, negated(second))),
                Node("quotient", (first, second)),
            )
    if node.kind == "quotient":
        yield from (Node("quotient", args[::-1]), _joined("product", args))
    if node.kind == "power" and args[0].kind == "product":
        yield Node("product", (*args[0].args[:-1], node.with_args(args[0].args[-1], args[1])))
