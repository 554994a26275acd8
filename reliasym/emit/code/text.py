"""What the printers share: infix expressions, line breaks, and users' text made harmless."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import ClassVar

from reliasym.emit.code.form import Term
from reliasym.emit.code.routine import Routine, identifier
from reliasym.errors import LimitError, UnsupportedError

LINE = 120
_SUM, _SIGN, _PRODUCT, _POWER, _ATOM = range(5)
_BINDING = {"add": _SUM, "sub": _SUM, "mul": _PRODUCT, "div": _PRODUCT, "pow": _POWER}


class Printer:
    """Expressions in one language. A subclass gives the spellings."""

    operators: ClassVar[dict[str, str]] = {"add": "+", "sub": "-", "mul": "*", "div": "/"}
    infinity: str
    undefined: str

    def __init__(self, slots: Mapping[Term, int], taken: Collection[str] = ()) -> None:
        self.slots = slots
        self.prefix = "v"
        while any(re.fullmatch(self.prefix + r"\d+", word) for word in taken):
            self.prefix += "v"

    def variable(self, term: Term) -> str:
        return f"{self.prefix}{self.slots[term] + 1}"

    def __call__(self, term: Term, binding: int = _SUM) -> str:
        """A use of the term, in brackets if it binds less tightly than asked."""
        return self.variable(term) if term in self.slots else self.definition(term, binding)

    def definition(self, term: Term, binding: int = _SUM) -> str:
        if term.op in self.operators:
            own = _BINDING[term.op]
            left, right = term.args
            # A sign may lead a sum, since -a + b reads the same in every language.
            text = f"{self(left, _ATOM if own == _POWER else own)} {self.operators[term.op]} {self(right, own + 1)}"
        elif term.op == "neg":
            own, text = _SUM, "-" + self(term.args[0], _PRODUCT)
        else:
            own, text = _ATOM, getattr(self, "on_" + term.op)(term)
        return f"({text})" if own < binding else text

    def on_number(self, term: Term) -> str:
        if math.isfinite(term.data):
            return repr(term.data).removesuffix(".0")
        return self.undefined if math.isnan(term.data) else self.infinity

    def on_input(self, term: Term) -> str:
        return term.data

    def listed(self, terms: Iterable[Term]) -> str:
        return ", ".join(map(self, terms))


def broken(code: str, indent: str, continuation: str = "") -> list[str]:
    """A line of code, broken at spaces if it is long."""
    if len(indent) + len(code) <= LINE:
        return [indent + code]
    lines = textwrap.wrap(
        code,
        LINE - len(continuation),
        initial_indent=indent,
        subsequent_indent=indent + "    ",
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line + continuation for line in lines[:-1]] + lines[-1:]


def prose(text: str, prefix: str, escape: Callable[[str], str] = str) -> list[str]:
    """Users' text as short lines of printable characters, each with the prefix."""
    lines = []
    for paragraph in text.splitlines() or [""]:
        plain = "".join(c if c.isprintable() else " " for c in paragraph)
        width = LINE - len(prefix)
        # Escapes and wide characters take more room than the wrapping allows for.
        while True:
            pieces = [escape(piece) for piece in textwrap.wrap(plain, width)]
            if all(len(prefix + piece) + sum(c >= "\u1100" for c in piece) <= LINE for piece in pieces):
                break
            width -= max(1, width // 10)
        lines += [(prefix + piece).rstrip() for piece in pieces or [""]]
    return lines


def written(
    routines: Sequence[Routine], reserved: Collection[str], write: Callable[[Routine, str], list[str]]
) -> tuple[dict[str, list[str]], list[str]]:
    """The lines of each routine by its identifier, and a note on each that had to be left out."""
    taken = set(reserved)
    functions, notes = {}, []
    for routine in routines:
        name = identifier(routine.name, taken)
        taken.add(name)
        try:
            functions[name] = write(routine, name)
        except (UnsupportedError, LimitError) as error:
            notes.append(f"{name} is left out: {error.message}.")
    return functions, notes
