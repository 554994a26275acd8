"""Search in a directed graph of any kind."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

V = TypeVar("V", bound=Hashable)


def reached(starts: Iterable[V], following: Callable[[V], Iterable[V]]) -> list[V]:
    """The starts and all that follows from them, each once, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for vertex in found:  # it grows on the way
        for target in following(vertex):
            if target not in seen:
                seen.add(target)
                found.append(target)
    return found
