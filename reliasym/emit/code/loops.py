"""What C and Octave share: sums as loops, arguments by position, and support functions copied from a file."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from importlib import resources
from typing import ClassVar

from reliasym.emit.code.form import Term
from reliasym.emit.code.inputs import Inputs
from reliasym.emit.code.lower import lower_plain
from reliasym.emit.code.schedule import Schedule, Statement
from reliasym.emit.code.text import Printer, broken
from reliasym.errors import UnsupportedError
from reliasym.laws.catalogue import LAWS

INDENT = "    "
_SUPPORT_NAME = r"\brs_\w+"
_REFUSALS = {
    "transform": "a distribution has no law; set one",
    "invert": "it is a function of t that does not come from a Markov chain; export it to Python",
    "transient_slope": "it is a derivative of a function of t; export it to Python",
    "root": "it needs the roots of a polynomial; give the rates numbers, or export it to Python",
}
_OTHER_REFUSAL = "it needs quadrature or an incomplete gamma function; set another law, or export it to Python"
_PARTIAL_REFUSAL = "it is a derivative by an argument of a law; export it to Python"


class LoopPrinter(Printer, ABC):
    """Prints one routine. Arguments end in an underscore, which no word of either language does."""

    language: ClassVar[str]
    calls: ClassVar[dict[str, str]]
    continuation: ClassVar[str] = ""

    def __init__(self, inputs: Inputs, schedule: Schedule) -> None:
        super().__init__(schedule.slots)
        if missing := sorted(schedule.calls - self.calls.keys()):
            raise UnsupportedError(
                f"it cannot be written in {self.language}: {_REFUSALS.get(missing[0], _OTHER_REFUSAL)}"
            )
        if any(term.op == "call" and _is_partial(term) for term in schedule.terms):
            raise UnsupportedError(f"it cannot be written in {self.language}: {_PARTIAL_REFUSAL}")
        self.inputs = inputs
        self.schedule = schedule
        self.arguments = inputs.positional(schedule.needs)
        self.families = {word: entry for word, entry in self.arguments if entry.bounds and word == entry.keyword}

    def on_input(self, term: Term) -> str:
        return term.data + "_"

    def on_call(self, term: Term) -> str:
        return f"{self.calls[term.data]}({self.listed(term.args)})"

    def lengths(self, family: str) -> list[str]:
        return [self(lower_plain(length, self.inputs)) for length in self.families[family].lengths]

    def described(self) -> list[str]:
        """A line for each argument."""
        return [
            f"{word}_: {'an array over the members, each ' * (word in self.families)}{entry.meaning}"
            for word, entry in self.arguments
        ]

    @abstractmethod
    def assignment(self, name: str, value: str, label: str = "") -> str:
        """The statement that gives a variable its value."""

    @abstractmethod
    def loop(self, index: str, first: str, last: str) -> tuple[str, str]:
        """The lines that open and close a loop."""

    def block(self, statements: Sequence[Statement], indent: str = INDENT) -> list[str]:
        lines = []
        for term, body in statements:
            name = self.variable(term)
            if body is None:
                lines += self.line(self.assignment(name, self.definition(term), term.label), indent)
                continue
            summand, index = term.args
            opening, closing = self.loop(self.variable(index), *map(self, index.args))
            lines += self.line(self.assignment(name, "0", term.label), indent) + self.line(opening, indent)
            lines += self.block(body, indent + INDENT)
            lines += [*self.line(f"{name} = {name} + {self(summand, 1)};", indent + INDENT), indent + closing]
        return lines

    def line(self, code: str, indent: str = INDENT) -> list[str]:
        return broken(code, indent, self.continuation)


def _is_partial(call: Term) -> bool:
    law = LAWS.get(call.data.removesuffix("_law")) if call.data.endswith("_law") else None
    return law is not None and len(call.args) > 1 + len(law.arguments)


def support_text(file: str) -> str:
    return resources.files("reliasym.emit.code").joinpath("support", file).read_text(encoding="utf-8")


def support(file: str, code: str) -> list[str]:
    """The support functions that the code calls. In the file, two blank lines part them, and callees come first."""
    needed = set(re.findall(_SUPPORT_NAME + r"(?=\()", code))
    kept: list[str] = []
    for function in reversed(support_text(file).strip().split("\n\n\n")):
        own, *called = re.findall(_SUPPORT_NAME + r"(?=\()", function)
        if own in needed:
            needed.update(called)
            kept.insert(0, function)
    return kept


def support_words(file: str) -> set[str]:
    """Every function that the support file defines or calls."""
    return set(re.findall(r"\b[A-Za-z]\w*(?=\()", support_text(file)))
