"""A place in a formula's text, and the tokens made so far. What only typesets a formula is skipped."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from reliasym import limits
from reliasym.errors import Error, InputError
from reliasym.language.spelling import closing_brace
from reliasym.language.tree import Node, too_deep
from reliasym.language.vocabulary import Vocabulary

# `|(?!)` never matches. Without it, Python before 3.11.5 keeps what the failed last round of a `(...)*+` has read.
DEBRIS = (
    r"(?:[\s$&~]|\\\\(?:\[[0-9.]+[a-z]{2}\])?|\\[,;:!> ()\[\]]|\\(?:left|right|[bB]igg?[lr]?)\s*+\."
    r"|\\(?:q?quad|left|right|[bB]igg?[lrm]?|displaystyle|textstyle"
    r"|(?:no)?limits|nonumber|notag|hfill|mathop|rm)(?![A-Za-z])"
    r"|\\begin\s*+\{(?:array|alignat\*?|alignedat)\}\s*+\{[^{}]*+\}|(?<![0-9])%(?=[ \t]*+\n)"
    r"|\\(?:begin|end|tag\*?|label|hspace\*?)\s*+\{[^{}]*+\}|\{\}|(?!))"
)
_SKIP = re.compile(DEBRIS + "*+")
_SCRIPT_MARK = re.compile(rf"{DEBRIS}*+([_^])")
_SINGLE = re.compile(r"\\[A-Za-z]+|\S")
_BOUND = re.compile(r"inf\b|[0-9]+|\\[A-Za-z]+|\S")


class Token:
    __slots__ = ("end", "start", "type", "value")

    def __init__(self, type: str, value: Any, start: int, end: int) -> None:
        self.type, self.value, self.start, self.end = type, value, start, end


class Cursor:
    """Reads `text[:end]`. Braced parts go back to `parse(text, start, end, depth)` whole."""

    def __init__(self, text: str, end: int, vocabulary: Vocabulary, parse: Callable[..., Node], depth: int) -> None:
        self.text, self.end, self.vocabulary, self._parse, self.depth = text, end, vocabulary, parse, depth
        self.tokens: list[Token] = []
        self._brackets: list[tuple[str, int]] = []
        self._open_integrals = 0
        self._idle_braces: set[int] = set()  # closing braces whose partners were skipped

    def _skip(self, position: int) -> int:
        match = _SKIP.match(self.text, position, self.end)
        return match.end() if match else position

    def _emit(self, type: str, value: Any, start: int, end: int) -> int:
        self.tokens.append(Token(type, value, start, end))
        return end

    def _leaf(self, node: Node, start: int, end: int) -> int:
        node.start, node.end = start, end
        return self._emit("LEAF", node, start, end)

    def _part(self, start: int, end: int) -> Node:
        return self._parse(self.text, start, end, self.depth + len(self._brackets) + 1)

    def _rewritten(self, text: str, position: int) -> Node:
        """A part whose characters are not those typed: its errors point at where it stands."""
        try:
            node = self._parse(text, 0, len(text), self.depth + 1)
        except Error as error:
            error.position = position
            raise
        for inner in node.walk():
            inner.start = inner.end = position
        return node

    def _argument(self, position: int, bare: re.Pattern[str] = _SINGLE) -> tuple[int, int, int]:
        """Where the next LaTeX argument starts and stops, and where the text goes on."""
        position = self._skip(position)
        if self.text.startswith("{", position, self.end):
            close = closing_brace(self.text, position, self.end)
            return position + 1, close, close + 1
        match = bare.match(self.text, position, self.end)
        if match is None:
            raise InputError("the formula ends where an argument should follow", position=position)
        return position, match.end(), match.end()

    def _scripts(self, position: int) -> tuple[dict[str, tuple[int, int]], int]:
        spans: dict[str, tuple[int, int]] = {}
        while (mark := _SCRIPT_MARK.match(self.text, position, self.end)) and mark[1] not in spans:
            start, stop, position = self._argument(mark.end(), _BOUND)
            spans[mark[1]] = start, stop
        return spans, position

    def _push(self, opening: str, position: int) -> None:
        self._brackets.append((opening, position))
        if self.depth + len(self._brackets) > limits.NESTING:
            raise too_deep(position)
