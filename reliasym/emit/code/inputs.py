"""The arguments that a routine takes, with their keywords."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from reliasym.emit.code.routine import Routine, keyword
from reliasym.errors import UnsupportedError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, sub, whole
from reliasym.expr.names import Name
from reliasym.expr.nodes import LAPLACE, ONE, TIME, Expr, Symbol
from reliasym.expr.walk import postorder

_MOST_MEMBER_KEYWORDS = 1_000
_MEANINGS = {
    "positive": "0 or more",
    "probability": "from 0 to 1",
    "real": "a real number",
    "integer": "a whole number, 1 or more",
    "index": "a whole number",
    "time": "time, 0 or more",
    "variable": "a variable",
    "laplace": "the Laplace variable",
    "law": 'a distribution: text such as "erlang(2, 4)", or its transform as a function of complex z',
}

Indices = tuple[int, ...]


class Input(NamedTuple):
    """A parameter, variable, size, family or clock. `members` names the members that can be given singly."""

    keyword: str
    symbol: Symbol
    members: dict[Indices, str]

    @property
    def kind(self) -> str:
        return {TIME: "time", LAPLACE: "laplace"}.get(self.symbol, self.symbol.kind)

    @property
    def bounds(self) -> tuple[tuple[Expr, Expr], ...]:
        return () if self.symbol.kind == "index" else self.symbol.bounds

    @property
    def lengths(self) -> list[Expr]:
        return [add(sub(last, first), ONE) for first, last in self.bounds]

    @property
    def meaning(self) -> str:
        return _MEANINGS[self.kind]

    def single(self, indices: Sequence[Expr]) -> str | None:
        """The keyword of this member, if it has one."""
        return self.members.get(tuple(index.data for index in indices if index.op == "number"))


class Inputs:
    """The inputs of a routine, in a fixed order: t and s first, then by keyword."""

    def __init__(self, routine: Routine) -> None:
        symbols = {*routine.value.free, *routine.accepted}
        self._laws = {found.name: found for found in symbols if found.kind == "law"}
        self.used = set(routine.value.free)
        nodes = list(postorder([routine.value]))
        ranges = {node.data for node in nodes if node.op == "sum"} | symbols
        self._members = {(node.data, node.args) for node in nodes if node.op == "member"}
        for node in nodes:
            if node.op in ("transform", "derivative", "survival") and (clock := clocks.parts(node)[0]).law is None:
                if clock.name not in self._laws:
                    self._laws[clock.name] = Symbol(clock.name, "law", _bounds(clock, ranges))
                self.used.add(self._laws[clock.name])
                self._members.add((self._laws[clock.name], clocks.parts(node)[1]))
        symbols |= self.used
        symbols |= {size for found in symbols if found.kind != "index" for size in _sizes(found)}
        self._taken: set[str] = set()
        # Where two names are spelled alike, the one that is typed that way keeps the spelling.
        ordered = sorted(symbols, key=lambda found: (keyword(found.name) != found.name.text(), found.name, found.kind))
        self.of = {found: Input(self._claim(keyword(found.name)), found, {}) for found in ordered}
        for found, entry in self.of.items():
            for numbers in _all_members(entry):
                entry.members[numbers] = self._claim(keyword(found.name, numbers))

    def _claim(self, word: str) -> str:
        while word in self._taken:
            word += "_"
        self._taken.add(word)
        return word

    def __iter__(self) -> Iterator[Input]:
        return iter(sorted(self.of.values(), key=lambda entry: (entry.symbol.kind != "variable", entry.keyword)))

    def law(self, clock: Name) -> Input:
        return self.of[self._laws[clock]]

    def needs(self) -> set[str]:
        """The keywords that the formula itself mentions."""
        words = {self.of[found].keyword for found in self.used if not self.of[found].bounds}
        return words | {self.of[family].single(at) or self.of[family].keyword for family, at in self._members}

    def positional(self, needs: set[str]) -> list[tuple[str, Input]]:
        """The arguments in a language with no keywords: what is needed, and the sizes of the families among it."""
        sizes = {size for entry in self if entry.keyword in needs for length in entry.lengths for size in length.free}
        return [
            (word, entry)
            for entry in self
            for word in (entry.keyword, *entry.members.values())
            if word in needs or entry.symbol in sizes
        ]

    @property
    def words(self) -> set[str]:
        return set(self._taken)


def keywords(routine: Routine) -> dict[str, Symbol]:
    """What each keyword that a fallback is given stands for. A clock has the kind "law"."""
    return {entry.keyword: entry.symbol for entry in Inputs(routine)}


def _sizes(family: Symbol) -> set[Symbol]:
    return {size for ends in family.bounds for end in ends for size in end.free if size.kind == "integer"}


def _all_members(entry: Input) -> list[Indices]:
    if not entry.bounds or any(whole(end) is None for ends in entry.bounds for end in ends):
        return []
    ranges = [range(first.data, last.data + 1) for first, last in entry.bounds]
    return list(product(*ranges)) if prod(map(len, ranges)) <= _MOST_MEMBER_KEYWORDS else []


def _bounds(clock: clocks.Clock, known: set[Symbol]) -> tuple[tuple[Expr, Expr], ...]:
    """The ranges of a family of clocks, from the indices and families that share its index letters."""
    ranges: dict[str, tuple[Expr, Expr]] = {}
    for found in known:
        letters = (found.name.text(),) if found.kind == "index" else found.name.indices
        ranges |= dict(zip(letters, found.bounds, strict=False))
    if len(clock.name.indices) != clock.arity or not ranges.keys() >= set(clock.name.indices):
        raise UnsupportedError(f"the range of the family {clock.name.text()} is not known; set its law")
    return tuple(ranges[letter] for letter in clock.name.indices)
