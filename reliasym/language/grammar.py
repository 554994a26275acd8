"""The grammar, and the building of a tree from its rules."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any

import lark

from reliasym.errors import InputError
from reliasym.language.cursor import Token
from reliasym.language.tree import Node, math_call, unclear_argument

UNCLEAR_DIVISOR = "it is unclear whether this factor divides: write a/(b c) or (a/b) c"

# A sum or limit sign takes the whole product after it: LALR resolves that conflict by shifting.
_GRAMMAR = """
?start: items (_EQUALS sum)* -> equation
items: sum (_COMMA sum)*
?sum: signed (SIGN signed)*
?signed: convolution | SIGN signed -> sign
?convolution: product (CONVOLVE product)*
?product: power (power | TIMES factor | DIVIDE factor)*
?factor: power | SIGN factor -> sign
?power: atom
      | atom _CARET factor -> power
      | PREFIX power -> prefix
      | BIG product -> big
?atom: LEAF
     | OPEN sum CLOSE -> bracket
     | atom BANG -> factorial
     | CALL items CLOSE -> call
     | INTEGRAL sum DIFFERENTIAL -> integral
%declare _EQUALS _COMMA SIGN CONVOLVE TIMES DIVIDE _CARET PREFIX BIG LEAF OPEN CLOSE CALL INTEGRAL DIFFERENTIAL BANG
"""


class _Loose(Node):
    """A part such as `log x` or `e^-a`, whose end a reader could place further on."""

    __slots__ = ()


class _Bare(Node):
    """An exponential such as `e^a`, whose exponent a reader would take to run on over the next letter."""

    __slots__ = ()


class _Bracketed(Node):
    __slots__ = ()


def _node(item: Any) -> Node:
    return item.value if type(item) is Token else item


def _spanning(kind: str, parts: list[Node]) -> Node:
    return Node(kind, tuple(parts), None, parts[0].start, parts[-1].end) if len(parts) > 1 else parts[0]


class _Builder(lark.Transformer[Any, Node]):
    def equation(self, children: list[Any]) -> Node:
        return _spanning("equation", [_spanning("list", children[0]), *map(_node, children[1:])])

    def items(self, children: list[Any]) -> list[Node]:
        return list(map(_node, children))

    def sum(self, children: list[Any]) -> Node:
        return _spanning("sum", [_node(children[0]), *map(self.sign, zip(children[1::2], children[2::2], strict=True))])

    def sign(self, children: Any) -> Node:
        sign, operand = children[0], _node(children[1])
        return operand if sign.value == "+" else Node("neg", (operand,), None, sign.start, operand.end)

    def convolution(self, children: list[Any]) -> Node:
        result = _node(children[0])
        for sign, operand in zip(children[1::2], map(_node, children[2::2]), strict=True):
            result = math_call(sign.value, result, operand, start=result.start, end=operand.end)
        return result

    def product(self, children: list[Any]) -> Node:
        previous = _node(children[0])
        factors, sign, divided = [previous], "", False
        for child in children[1:]:
            if type(child) is Token and child.type != "LEAF":
                sign = child.type
                continue
            factor = _node(child)
            if sign == "DIVIDE":
                factors = [_spanning("quotient", [_spanning("product", factors), factor])]
            else:
                if not sign:
                    _check_neighbours(previous, factor, divided)
                    if child is children[-1]:
                        _check_dropped_script(previous, factor)
                factors.append(factor)
            previous, sign, divided = factor, "", sign == "DIVIDE"
        return _spanning("product", factors)

    def power(self, children: list[Any]) -> Node:
        base, exponent = map(_node, children)
        shape = Node
        if type(exponent) is not _Bracketed and exponent.kind in ("name", "number", "neg"):
            if exponent.kind == "neg" and exponent.args[0].kind != "number" and exponent.end > exponent.start:
                shape = _Loose
            elif base.kind == "name" and base.value.entry.kind == "math":
                shape = _Bare
        return shape("power", (base, exponent), None, base.start, exponent.end)

    def factorial(self, children: list[Any]) -> Node:
        operand = _node(children[0])
        if operand.calls("factorial") and type(operand) is not _Bracketed:
            raise InputError("a double factorial is not available; write it as a product", position=operand.end)
        return math_call("factorial", operand, start=operand.start, end=children[1].end)

    def prefix(self, children: list[Any]) -> Node:
        name, operand = map(_node, children)
        return _Loose("call", (name, operand), None, name.start, operand.end)

    def big(self, children: list[Any]) -> Node:
        (word, rest), body = children[0].value, _node(children[1])
        return math_call(word, body, *rest, start=children[0].start, end=body.end)

    def bracket(self, children: list[Any]) -> Node:
        inner = _node(children[1])
        return _Bracketed(inner.kind, inner.args, inner.value, children[0].start, children[2].end)

    def call(self, children: list[Any]) -> Node:
        name, arguments = children[0].value, children[1]
        if name.value.entry.kind == "state" and len(arguments) == 2 and _is_time(arguments[0]):
            arguments = arguments if _is_time(arguments[1]) else arguments[::-1]  # some papers write P(t, x)
        return Node("call", (name, *arguments), None, children[0].start, children[2].end)

    def integral(self, children: list[Any]) -> Node:
        sign, body, differential = children
        return math_call("int", _node(body), differential.value, *sign.value, start=sign.start, end=differential.end)


def _is_time(node: Node) -> bool:
    return node.kind == "name" and node.value.entry.kind == "variable" and node.value.entry.name.base in ("s", "t")


def _check_neighbours(left: Node, right: Node, divided: bool) -> None:
    """Two factors side by side, where readers would differ on what is meant."""
    if divided and left.end == right.start:
        raise InputError(UNCLEAR_DIVISOR, position=right.start)
    if isinstance(left, _Loose) or (isinstance(left, _Bare) and left.end == right.start):
        raise InputError("it is unclear where the exponent or argument ends: put it in brackets", position=right.start)
    if left.kind == right.kind == "number" and _Bracketed not in (type(left), type(right)):
        raise InputError("two numbers stand side by side: join them, or put * between them", position=right.start)
    if type(right) is _Bracketed and _may_take_argument(left, right):
        raise unclear_argument("give each function its own arguments, or put * before it", right.start)


def _may_take_argument(left: Node, bracket: Node) -> bool:
    """As in `(g^*)(s + a)` and `[P_0 + P_1](t)`. After a function's own name, the lexer has already decided."""
    if left.kind == "name" and type(left) is not _Bracketed:
        return False
    return left.is_bare_function() or (bracket.kind in ("name", "number") and _holds_bare_function(left))


def _holds_bare_function(node: Node) -> bool:
    parts = node.args[1:] if node.calls("conv", "sconv") else () if node.kind == "call" else node.args
    return node.is_bare_function() or any(map(_holds_bare_function, parts))


def _check_dropped_script(before: Node, last: Node) -> None:
    """Text copied from a PDF loses its raising and lowering: the square of a sum comes as `(a + b)2`."""
    small = type(last) is Node and last.kind == "number" and last.value.isdigit() and 0 < int(last.value) < 100
    if small and (before.end == last.start or (type(before) is Node and before.kind == "name")):
        message = "this number may be a power or a subscript that has dropped; put ^, _ or * before it"
        raise InputError(message, position=last.start)


class _Given(lark.lexer.Lexer):
    """Lark wants a lexer, though the tokens are fed to it one by one."""

    def __init__(self, settings: object) -> None:
        pass

    def lex(self, *state: Any) -> Iterator[Any]:
        return iter(())


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer=_Given, transformer=_Builder())


def build_tree(tokens: list[Token], end: int) -> Node:
    if len(tokens) == 1 and tokens[0].type == "LEAF":
        return tokens[0].value
    feed: Any = _parser().parse_interactive("").parser_state.feed_token
    token = last = Token("$END", None, end, end)
    try:
        for token in tokens:
            feed(token)
        token = last
        return feed(last, True)
    except lark.UnexpectedToken as error:
        if "DIFFERENTIAL" in error.expected and sum(t.type == "INTEGRAL" for t in tokens) > sum(
            t.type == "DIFFERENTIAL" for t in tokens
        ):
            message = "an integral needs its differential, such as dx, before this point"
        elif token is last:
            message = "the formula is empty" if not tokens else "the formula breaks off here; complete it"
        else:
            message = "this cannot stand here; a name, a number or a bracket may be missing before it"
        raise InputError(message, position=token.start) from None
