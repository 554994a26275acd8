"""What is measured, and what comes of it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from families import FAMILIES, Chain

Answer = dict[str, Any]  # any of: "exact", a fraction as text; "numbers", a list of floats; "terms", a count


class Task(NamedTuple):
    job: str  # module.function, from a Task to a Work
    model: str = ""  # a family, or a paper
    size: int = 0
    points: int = 0
    script: str = ""
    limit: float = 120  # seconds, for one timed call
    repeats: int = 9  # at most

    @property
    def chain(self) -> Chain:
        return FAMILIES[self.model](self.size)

    def small(self) -> Task:
        """The same job as a warm-up."""
        return self._replace(size=2, points=min(self.points, 100))


class Work(NamedTuple):
    """Only `run` is timed. The others read its result."""

    run: Callable[[], Any]
    answer: Callable[[Any], Answer] = lambda _: {}
    own_seconds: Callable[[Any], float] | None = None  # for a program that times itself


class Outcome(NamedTuple):
    status: str  # "done"; "stopped", at `seconds`; "absent"; "failed", with a `note`
    seconds: float = 0
    peak_bytes: int = 0
    answer: Answer = {}
    small_answer: Answer = {}  # of the warm-up, so that a peer that is stopped has still been checked
    note: str = ""
