"""What is to be exported, and the identifiers that stand for its names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Sequence
from keyword import iskeyword
from typing import NamedTuple

from reliasym.expr.names import GREEK, Name
from reliasym.expr.nodes import Expr, Symbol

_SPELLED = str.maketrans({letter: word for word, letter in GREEK.items()} | {"'": "_p", "′": "_p"})
_LONGEST_IDENTIFIER = 56  # MATLAB reads 63 characters


class Routine(NamedTuple):
    """One function. `name` and `description` are any text.

    `accepted` holds parameters that the value may not depend on, so that one set of keywords serves every function
    of a model. A clock with no law is given there as `Symbol(clock.name, "law", bounds)`.
    """

    name: str
    value: Expr
    description: str
    accepted: tuple[Symbol, ...] = ()


def keyword(name: Name, members: Sequence[int] = ()) -> str:
    """The Python keyword for a parameter, or for the member of a family with these indices."""
    sub = list(name.sub)
    for slot, index in zip(name.slots, members, strict=False):
        sub[slot] = ("_" if slot - 1 in name.slots else "") + str(index)
    head = name.base + ("" if name.joined else "_") + "".join(sub)
    text = "_".join([head, "".join(name.sup), name.accent, *"p" * name.primes])
    word = _word(text.replace("'", "_p").replace("-", "_minus_").replace("+", "_plus_"))
    return word + "_" if iskeyword(word) else word


def identifier(text: str, taken: Container[str]) -> str:
    """A name for a function that is valid in every language and not among those taken."""
    word = _word(unicodedata.normalize("NFKD", text).translate(_SPELLED))[:_LONGEST_IDENTIFIER]
    candidate, count = word, 1
    while candidate in taken:
        count += 1
        candidate = f"{word}_{count}"
    return candidate


def _word(text: str) -> str:
    word = "_".join(re.findall("[A-Za-z0-9]+", "".join(c for c in text if not unicodedata.combining(c))))
    return word if word[:1].isalpha() else f"f_{word}".rstrip("_")
