"""Which terms get a variable, in what order, and inside which loops."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reliasym.emit.code.form import Term, ordered

_WIDEST = 72  # characters, roughly, of an expression that is written on one line
_REUSE_FROM = 24  # statements; a shorter routine is easier to read with one name per value


class Statement(NamedTuple):
    """An assignment to the variable of `term`. For a sum written as a loop, `body` is run at each index."""

    term: Term
    body: list[Statement] | None = None


class Schedule:
    """`statements` come before the value of `root` is formed; `slots` numbers their variables from 0."""

    def __init__(self, root: Term, loops: bool) -> None:
        self.root = root
        self.terms = list(ordered([root]))
        self.depth = max((term.data + 1 for term in self.terms if term.op == "index"), default=0)
        self.calls = {term.data for term in self.terms if term.op == "call"}
        self.needs = {term.data for term in self.terms if term.op in ("input", "member")}
        named = self._named(loops)
        self.slots = {term: slot for slot, term in enumerate(term for term in self.terms if term in named)}
        if loops and self.depth:
            self.statements = self._block([root], set())
        else:
            self.statements = [Statement(term) for term in self.slots]
            if len(self.slots) >= _REUSE_FROM and not self.depth:
                self._reuse_slots()

    def _named(self, loops: bool) -> set[Term]:
        uses = Counter(arg for term in self.terms for arg in term.args)
        named: set[Term] = set()
        width: dict[Term, int] = {}

        def name(term: Term) -> None:
            if term.op != "list" and term.args and not (term.op == "neg" and not term.args[0].args):
                named.add(term)
                width[term] = 4

        for term in self.terms:
            if loops:
                level = (term.args[1] if term.op == "sum" else term).axes.bit_length()
                for arg in term.args:
                    if arg.axes.bit_length() < level or term.op == "index":
                        name(arg)
            own = len(str(term.data)) + 3
            if own + sum(width[arg] for arg in term.args) > _WIDEST:
                for arg in sorted(term.args, key=width.__getitem__, reverse=True)[: None if term.op == "list" else 1]:
                    name(arg)
            width[term] = sum(width[arg] for arg in term.args) + (3 if term.data is None else own)
            looped = loops and term.op == "sum"
            if uses[term] > 1 or term.op == "index" or looped or (term.label and term is not self.root):
                name(term)
        return named

    def _block(self, roots: Sequence[Term], known: set[Term]) -> list[Statement]:
        statements = []
        for term in ordered(roots, lambda term: () if term in known else _outside(term)):
            if term in self.slots and term not in known:
                known.add(term)
                body = self._block(term.args[:1], known | {term.args[1]}) if term.op == "sum" else None
                statements.append(Statement(term, body))
        return statements

    def _reuse_slots(self) -> None:
        """Give a variable's place to another after its last use, so that few arrays are alive at once."""
        reads = {term: list(self._reads(term)) for term in (*self.slots, self.root)}
        last = {read: term for term, found in reads.items() for read in found}
        free: list[int] = []
        count = 0
        for term in self.slots:
            free += [self.slots[read] for read in dict.fromkeys(reads[term]) if last[read] is term]
            self.slots[term] = free.pop() if free else count
            count = max(count, self.slots[term] + 1)

    def _reads(self, term: Term) -> Iterator[Term]:
        for arg in term.args:
            if arg in self.slots:
                yield arg
            else:
                yield from self._reads(arg)


def _outside(term: Term) -> Sequence[Term]:
    """What must be known first: for a sum, the largest parts that do not vary within its loop."""
    if term.op != "sum":
        return term.args
    inside = 1 << term.args[1].data
    parts = ordered(term.args, lambda part: part.args if part.axes >= inside else ())
    return [part for part in parts if part.axes < inside]
