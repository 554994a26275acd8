"""The error family. Whatever a user can cause is one of these."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

_SHOWN_AROUND_CARET = 60


class Error(Exception):
    """Base of every error: a message that says what to do, and where known the place and the formula."""

    def __init__(self, message: str, formula: str | None = None, position: int | None = None, place: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.formula = formula
        self.position = position
        self.place = place

    def __str__(self) -> str:
        head = f"{self.place}: {self.message}" if self.place else self.message
        if self.formula is None:
            return head
        position = self.position or 0
        start, end = max(0, position - _SHOWN_AROUND_CARET), position + _SHOWN_AROUND_CARET
        before = "..." if start else ""
        shown = "".join(c if c.isprintable() else " " for c in self.formula[start:end])
        lines = [head, f"    {before}{shown}{'...' if end < len(self.formula) else ''}"]
        if self.position is not None:
            lines.append(" " * (4 + len(before) + position - start) + "^")
        return "\n".join(lines)


class InputError(Error):
    """A file, formula, name or value that cannot be read."""


class ModelError(Error):
    """Equations that do not make a model: missing, not linear, or singular."""


class UnsupportedError(Error):
    """A sound question that has no answer in the form asked for."""


class LimitError(Error):
    """Input or a result beyond a stated limit."""


class PrecisionError(Error):
    """The digits asked for could not be reached."""


class ConservationWarning(UserWarning):
    """The equations lose or create probability."""


@contextmanager
def located(place: str, formula: str | None = None) -> Iterator[None]:
    """Give errors raised inside the block the place and the formula that they lack."""
    try:
        yield
    except Error as error:
        error.place = error.place or place
        if error.formula is None:
            error.formula = formula
        raise
