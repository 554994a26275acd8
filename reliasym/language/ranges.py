"""The ranges that follow an equation: `for m = 1..K-1`, `m = 1, 2, \\dots, K`, `(0 < m \\le K)`."""

from __future__ import annotations

import re
from collections.abc import Callable

from reliasym.errors import InputError
from reliasym.language.cursor import DEBRIS
from reliasym.language.tree import Node, Range

_LONGEST = 500
_LETTER = r"(?P<index>\\?[A-Za-z]+)"
_DOTS = r"(?:\.\.\.?|…|\\[lc]?dots)"
_BELOW = r"(?:<=|[≤⩽<]|\\(?:leq?|leqslant|lt)(?![A-Za-z]))"
_RELATION = rf"(?:{_BELOW}|[≥>≠]|!=|\\(?:geq?|neq?)(?![A-Za-z]))"
FOR = r"(?:(?:\bfor\b|\\(?:text|mbox|mathrm)\{\s*+for\s*+\})(?:\s*+all\b)?|\\forall|∀)"
_GAP = r"(?:(?<!\\)[,;]|\\q?quad(?![A-Za-z])(?!\s*+\\q?quad))"
_TAIL = re.compile(
    rf"(?:(?<!\\)[,;]{DEBRIS}*+)?{FOR}"
    rf"|{_GAP}{DEBRIS}{{0,40}}+(?P<bracket>\()?(?=\s*+\\?[A-Za-z]++\s*+=[^=]{{1,60}}?{_DOTS}|[^,=()]{{1,20}}{_RELATION})"
)
_NEXT = re.compile(rf"(?:[,;]|\band\b|\bfor\b)(?={DEBRIS}*+(?:\\?[A-Za-z]+\s*=|[^,=]{{1,20}}{_BELOW}))")
_FORMS = [
    re.compile(rf"{DEBRIS}*+{form}", re.DOTALL)
    for form in (
        rf"{_LETTER}\s*+=(?P<first>[^,]+?)(?:,(?P<second>[^,]+?))??,?\s*+{_DOTS}\s*+,?(?P<last>[^,]+)",
        rf"(?P<first>[^,]+?)(?P<low>{_BELOW})\s*+{_LETTER}\s*+(?P<high>{_BELOW})(?P<last>[^,]+)",
        rf"{_LETTER}\s*+=(?P<first>(?P<last>[^,]+))",
    )
]
_CLOSING_BRACKET = re.compile(rf"\){DEBRIS}*+\Z")
_ONE = Node("number", (), "1")

Part = Callable[[int, int], Node]  # parses the text between two positions


def find_ranges(text: str, end: int) -> tuple[int, list[tuple[int, int]]]:
    """Where the formula itself ends, and where each range after it stands."""
    tail = _TAIL.search(text, 0, end)
    if tail is None:
        return end, []
    if end - tail.end() > _LONGEST:
        raise InputError("the ranges are too long; write them as: for m = 1..K-1", position=tail.end())
    if tail["bracket"] and (closing := _CLOSING_BRACKET.search(text, tail.end(), end)):
        end = closing.start()
    cuts = list(_NEXT.finditer(text, tail.end(), end))
    starts, ends = [tail.end(), *(cut.end() for cut in cuts)], [*(cut.start() for cut in cuts), end]
    return tail.start(), list(zip(starts, ends, strict=True))


def read_range(text: str, start: int, end: int, part: Part) -> Range:
    match = next(filter(None, (form.fullmatch(text, start, min(end, start + _LONGEST)) for form in _FORMS)), None)
    if match is None or match.end() < end:
        raise InputError("write a range with both its ends, as in: for m = 1..K-1", position=start)
    given = {name: (value or "").strip() for name, value in match.groupdict().items()}
    if (
        given["first"].isdecimal()
        and given.get("second", "").isdecimal()
        and int(given["second"]) != int(given["first"]) + 1
    ):
        raise InputError("a range goes up in steps of 1", position=start)
    index, first, last = (part(*match.span(name)) for name in ("index", "first", "last"))
    if given.get("low") in ("<", r"\lt"):
        first = Node("sum", (first, _ONE), None, first.start, first.end)
    if given.get("high") in ("<", r"\lt"):
        last = Node("sum", (last, Node("neg", (_ONE,))), None, last.start, last.end)
    return Range(index, first, last)
