"""Names for steps: A, B, ... and then X_1, X_2, ...; roots are s_1, s_2, ..."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count

from reliasym.expr.arithmetic import whole
from reliasym.expr.names import GREEK, Name
from reliasym.expr.nodes import Expr, symbol
from reliasym.printing.labels import mean_of
from reliasym.printing.prepare import NamedStep
from reliasym.printing.printer import free_indices

_LETTERS = "ABCDFGHJKLMNPQRSTUVWYZ"  # E, I and O read as constants, and X is for numbered steps
_ROOT_LETTERS = "srwy"
_MEAN_LETTERS = ("m", "tau", "nu")
_BASE = re.compile(r"(?:\\(?:bar|tilde|hat)\{)?\\?([A-Za-z]*)\}?(.?)")


def name_steps(steps: Sequence[tuple[Expr, Expr]], taken: Iterable[str], own: set[Name]) -> list[NamedStep]:
    """Name steps, each given with its value; `own` are the names in the formulas.

    A letter in use is avoided whatever its subscript, as A_1 would look like a member of A_i.
    """
    given = _given_names([node for node, _ in steps], {name.text() for name in own})
    texts = chain(taken, (name.text() for name in chain(own, given.values())))
    spelt = [match.groups() for match in map(_BASE.match, texts) if match]
    bases = {base for base, _ in spelt}
    # The variable s is no obstacle to the roots s_1 and s_2.
    root_bases = {base for base, follows in spelt if follows or base != "s"}
    mean = next((letter for letter in _MEAN_LETTERS if letter not in bases), None)
    given = _names_of_means(steps, mean) | given if mean else given
    fresh = _fresh_names(bases)
    root_letters = (letter for letter in _ROOT_LETTERS if letter not in root_bases)
    polynomials: dict[tuple[Expr, ...], str | None] = {}
    named = []
    for node, value in steps:
        name = given.get(id(node))
        if name is None and value.op == "root":
            position, coefficients = value.args[0], value.args[1:]
            if coefficients not in polynomials:
                polynomials[coefficients] = next(root_letters, None)
            if (letter := polynomials[coefficients]) and whole(position) is not None:
                name = _indexed(Name(letter, (str(position.data),)), node)
            elif letter and position.op == "symbol" and free_indices(node) == [position.data]:
                name = _indexed(Name(letter), node)
        variables = sorted((free for free in node.free if free.kind == "variable"), key=lambda free: free.name)
        named.append(NamedStep(name or _indexed(next(fresh), node), tuple(map(symbol, variables)), node, value))
    return named


def _given_names(steps: Sequence[Expr], own: set[str]) -> dict[int, Name]:
    """The labels that still fit their step and mean nothing else; substitution can copy a label or fix its index."""
    fitting = {}
    for node in steps:
        name = node.data.name
        if name is not None and not name.slots:
            fitting[id(node)] = _indexed(name, node)
        elif name is not None and sorted(name.indices) == sorted(index.name.text() for index in free_indices(node)):
            fitting[id(node)] = name
    # Each inverse calls the roots of its first quadratic s_1 and s_2.
    roots = [key for key, name in fitting.items() if name == Name("s", name.sub) and "".join(name.sub).isdigit()]
    if len({fitting[key] for key in roots}) < len(roots):
        spare = (Name("s", (str(k),)) for k in count(1) if f"s_{k}" not in own)
        fitting |= zip(roots, spare, strict=False)
    uses = Counter(chain(own, (name.text() for name in fitting.values())))
    return {key: name for key, name in fitting.items() if uses[name.text()] == 1}


def _names_of_means(steps: Sequence[tuple[Expr, Expr]], letter: str) -> dict[int, Name]:
    """The mean of the density g_1 is m_1, where that tells the means apart."""
    names = {}
    for node, value in steps:
        if slope := mean_of(value):
            density: Name = slope.data[0].density
            if sorted(density.indices) == sorted(index.name.text() for index in free_indices(node)):
                names[id(node)] = Name(letter, density.sub, slots=density.slots)
    uses = Counter(name.text() for name in names.values())
    return {key: name for key, name in names.items() if uses[name.text()] == 1}


def _fresh_names(bases: set[str]) -> Iterator[Name]:
    spare = chain("X", reversed(_LETTERS), GREEK, ("X" * k for k in count(2)))
    numbered = next(base for base in spare if base not in bases)
    yield from (Name(letter) for letter in _LETTERS if letter not in bases and letter != numbered)
    yield from (Name(numbered, (str(k),)) for k in count(1))


def _indexed(name: Name, node: Expr) -> Name:
    for index in free_indices(node):
        sub = (*name.sub, ",") if name.sub else ()
        name = name._replace(sub=(*sub, index.name.text()), slots=(*name.slots, len(sub)), joined=False)
    return name
