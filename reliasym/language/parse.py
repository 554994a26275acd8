"""The entry points: a formula, a name being declared, or a range."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from reliasym import limits
from reliasym.errors import InputError, LimitError, located
from reliasym.expr.names import Name
from reliasym.language.cursor import DEBRIS
from reliasym.language.grammar import UNCLEAR_DIVISOR, build_tree
from reliasym.language.lexer import Lexer
from reliasym.language.ranges import FOR, find_ranges, read_range
from reliasym.language.spelling import normalised, spellings
from reliasym.language.tree import Node, Range, Statement, too_deep
from reliasym.language.vocabulary import Vocabulary, declared_name

_LONGEST_ENDING = 200
_LEADING = re.compile(DEBRIS + "*+")
_CLOSING = re.compile(rf"(?<!\\)(?<!\\right)[.,;]{DEBRIS}*+\Z")
_NUMBER = r"\(\s*+[1-9][0-9]*+(?:\.[0-9]++|(?!))*+[a-z]?\s*+\)"
_LABEL = re.compile(
    rf"(?:\\q?quad|\\hfill|\\eqno|\\[lc]?dots|…++|\.{{3,}}+|-{{3,}}+){DEBRIS}*+(?:{_NUMBER}|\\(?:text|mbox)\{{{_NUMBER}\}})"
    rf"{DEBRIS}*+\Z"
)
_BEFORE_CONDITION = re.compile(rf"(?:(?<!\\)[,;]|\\q?quad){DEBRIS}*+(?:{FOR}{DEBRIS}*+)?|{FOR}{DEBRIS}*+")
_POSITIVE = re.compile(
    rf"(?P<bracket>\()?(?P<letters>[s-z](?:, ?[s-z])?)\s*+"
    rf"(?:>=?|[≥⩾]|\\(?:geqslant|geq?|gt))\s*+0(?(bracket)\)){DEBRIS}*+"
)
_LABEL_OR_FACTOR = re.compile(rf"(?<=\s){_NUMBER}{DEBRIS}*+\Z")
_MISLEADING = {
    re.compile(r"(?<![\w^.])[0-9]++(·)(?!10\s*+[\^⁻⁺⁰¹²³⁴-⁹])[0-9]"): "this dot could be a decimal point; write . or *",
    re.compile(r"[0-9] ?[×·] ?10([-−–])[0-9]"): "this may be an exponent that has dropped; write 10^-3, or add spaces",
}
_SIZED = re.compile(r"\\(?:left|[bB]igg?l?)")
_COMMAND = re.compile(r"\\[A-Za-z]+")
_COMMA_IN_NUMBER = re.compile("[0-9],[0-9]")
_DOTTED_WORD = re.compile(r"(?:[A-Z]\.){3}")
_ARGUMENTS = re.compile(rf"{DEBRIS}*+(?:\((?P<list>[^()]*)\))?{DEBRIS}*+")


def parse(text: str, vocabulary: Vocabulary) -> Statement:
    """The whole text as one formula, equation or list, with any ranges after it."""
    for pattern, message in () if text.isascii() else _MISLEADING.items():
        if found := pattern.search(text):
            raise InputError(message, text, position=found.start(1))
    text = normalised(text)
    with located("", text):
        if len(text) > limits.FORMULA_CHARACTERS:
            raise LimitError(f"a formula may have {limits.FORMULA_CHARACTERS:,} characters at most; split it")
        end = len(text)
        for ending in (_LABEL, _CLOSING):
            found = ending.search(text, max(0, end - _LONGEST_ENDING), end)
            end = found.start() if found else end
        end, spans = find_ranges(text, _before_domain(text, end, vocabulary))
        try:
            tree = _parse_span(vocabulary, text, 0, end, 0)
        except InputError as error:
            error.message = _advice(text, error.position or 0) or error.message
            raise
        _check_last_factor(text, tree, end)
        if "/" in text and "\\" in text:
            _check_divisors(text, tree)
        return Statement(text, tree, tuple(_range(vocabulary, text, *span) for span in spans))


def _before_domain(text: str, end: int, vocabulary: Vocabulary, more: int = 3) -> int:
    """Where closing conditions such as `, t > 0` start. On a time, an age or s, they say nothing new."""
    for gap in _BEFORE_CONDITION.finditer(text, max(0, end - _LONGEST_ENDING), end):
        condition = _POSITIVE.fullmatch(text, gap.end(), end)
        entries = [vocabulary.named(Name(one.strip())) for one in condition["letters"].split(",")] if condition else []
        if condition and all(entry is None or entry.kind == "variable" for entry in entries):
            return _before_domain(text, gap.start(), vocabulary, more - 1) if more else gap.start()
    return end


def _advice(text: str, position: int) -> str | None:
    """For the habits of print that the grammar can only call misplaced."""
    if position and _COMMA_IN_NUMBER.match(text, position - 1):
        return "a number holds no comma; remove a thousands separator, and write a decimal with a point"
    dotted = _DOTTED_WORD.search(text, max(0, position - 20), position + 2)
    return "write an abbreviation without its dots, and as it is declared, such as mttf" if dotted else None


def _check_last_factor(text: str, tree: Node, end: int) -> None:
    """A number in brackets after a space, at the very end, is more often an equation's label than a factor."""
    while tree.kind in ("equation", "sum", "neg") and tree.args[-1].end == tree.end:
        tree = tree.args[-1]
    last = tree.args[-1] if tree.kind == "product" else tree
    if last is tree or last.kind != "number" or text[tree.args[-2].end : last.start].strip():
        return
    if _LABEL_OR_FACTOR.match(text, last.start, end):
        raise InputError("this could be a label or a factor; remove it, or put * before it", position=last.start)


def _check_divisors(text: str, tree: Node) -> None:
    r"""On the page, `1/s\left(s + a\right)` and `1/\lambda \mu` have no space before their last factor."""
    for left, right in (pair for node in tree.walk() if node.kind == "product" for pair in pairwise(node.args)):
        if left.kind != "quotient" or left.args[1].end != left.end or "/" not in text[left.start : left.end]:
            continue
        gap = text[left.end : right.start]
        greek = all(_COMMAND.match(text, one.start) and one.kind == "name" for one in (left.args[1], right))
        if _SIZED.fullmatch(gap) or (greek and gap.isspace() and not right.value.entry.function):
            raise InputError(UNCLEAR_DIVISOR, position=right.start)


def _parse_span(vocabulary: Vocabulary, text: str, start: int, end: int, depth: int) -> Node:
    if depth > limits.NESTING:
        raise too_deep(start)
    tree = build_tree(Lexer(text, end, vocabulary, partial(_parse_span, vocabulary), depth).run(start), end)
    if depth and tree.kind in ("equation", "list"):
        raise InputError("a single value is needed here", position=start)
    return tree


def _range(vocabulary: Vocabulary, text: str, start: int, end: int) -> Range:
    return read_range(text, start, end, partial(_parse_span, vocabulary, text, depth=1))


def parse_range(index: str, text: str, vocabulary: Vocabulary) -> Statement:
    """A range such as `1..N`, as the list of its two ends."""
    whole = normalised(f"{index} = {text}")
    with located("", whole):
        found = _range(vocabulary, whole, 0, len(whole))
    return Statement(whole, Node("list", (found.first, found.last)))


class Signature(NamedTuple):
    """A name as it is declared: `f`, `F(z)` or `\\bar{G}(theta, s)`."""

    name: Name
    arguments: tuple[Name, ...] | None = None
    stars: int = 0  # it is the transform that is being given, and the last argument is s


def signature(text: str, indices: Collection[str] = ()) -> Signature | None:
    """The text as a name with or without named arguments, or None if it is anything else."""
    text = normalised(text)
    leading = _LEADING.match(text)
    spelling = next(spellings(text, leading.end() if leading else 0, len(text)), None)
    rest = _ARGUMENTS.fullmatch(text, spelling.end) if spelling and spelling.exponent is None else None
    if spelling is None or rest is None:
        return None
    if rest["list"] is None:
        return Signature(declared_name(spelling, indices))
    arguments = [signature(item) for item in rest["list"].split(",")]
    if not all(argument and argument.arguments is None for argument in arguments):
        return None
    names = tuple(argument.name for argument in arguments if argument)
    if names[-1] == Name("s") and (spelling.stars or spelling.accent):
        return Signature(declared_name(spelling._replace(stars=0, accent=""), indices), names, spelling.stars or 1)
    return Signature(declared_name(spelling, indices), names)


def parse_name(text: str, indices: Collection[str] = ()) -> Name:
    found = signature(text, indices)
    if found is None or found.arguments is not None:
        raise InputError("this is not a name; write a letter or a word, with any subscript and primes", text)
    return found.name
