"""The neutral form that every language prints: a graph of machine operations, with equal parts shared.

| op | data | args |
|---|---|---|
| number | float | |
| input | keyword | |
| add, sub, mul, div, pow, neg | | operands |
| call | name of a function | its arguments |
| list | | items; only as an argument of a call |
| member | keyword of a family | offsets from the first member |
| index | axis | first, last |
| sum | | term, index |

An index has a higher axis than any index that its sum depends on. NumPy gives it that array axis; other languages
give it a loop at that depth.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(eq=False, slots=True, repr=False)
class Term:
    op: str
    args: tuple[Term, ...]
    data: Any
    axes: int  # bit k is set when the value varies with the index on axis k
    label: str = ""  # the name of the step that it computes


class Terms:
    """Makes terms, each distinct one once."""

    def __init__(self) -> None:
        self._made: dict[tuple[Any, ...], Term] = {}

    def __call__(self, op: str, *args: Term, data: Any = None) -> Term:
        key = (op, data, *args)
        found = self._made.get(key) or (self._made.get((op, data, *args[::-1])) if op in ("add", "mul") else None)
        if found is None:
            axes = 1 << data if op == "index" else 0
            for arg in args:
                axes |= arg.axes
            if op == "sum":
                axes &= ~(1 << args[1].data)
            found = self._made[key] = Term(op, args, data, axes)
        return found

    def number(self, value: float) -> Term:
        return self("number", data=float(value))

    def call(self, name: str, *args: Term) -> Term:
        return self("call", *args, data=name)

    def list(self, items: Iterable[Term]) -> Term:
        return self("list", *items)


def ordered(roots: Sequence[Term], parts: Callable[[Term], Sequence[Term]] = lambda term: term.args) -> Iterator[Term]:
    """Each term once, after its parts."""
    seen: set[Term] = set()
    stack = [(root, False) for root in reversed(roots)]
    while stack:
        term, ready = stack.pop()
        if ready:
            yield term
        elif term not in seen:
            seen.add(term)
            stack.append((term, True))
            stack += [(part, False) for part in reversed(parts(term)) if part not in seen]


def share_reciprocals(root: Term, make: Terms) -> None:
    """Divide once by a denominator that recurs, since a product costs a fraction of a quotient."""
    quotients = [term for term in ordered([root]) if term.op == "div" and term.args[1].op != "number"]
    counts = Counter(term.args[1] for term in quotients)
    one = make.number(1)
    for term in quotients:
        if counts[term.args[1]] > 1 and term.args[0] is not one:
            term.op, term.args = "mul", (term.args[0], make("div", one, term.args[1]))
