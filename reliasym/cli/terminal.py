"""Results go to standard output; messages and progress go to standard error."""

from __future__ import annotations

import os
import shutil
import sys
import time
from concurrent.futures import BrokenExecutor
from contextlib import suppress

import click

from reliasym.errors import Error

_QUIET_SECONDS = 1.0
_REDRAW_SECONDS = 0.1
_ERASE = "\r\x1b[K"
_COLOURS = {"error": "red", "warning": "yellow"}


def is_terminal(stream: object) -> bool:
    return getattr(stream, "isatty", bool)() and os.environ.get("TERM") != "dumb"


def in_colour(stream: object) -> bool:
    return is_terminal(stream) and not os.environ.get("NO_COLOR")


def write(text: str, as_file: bool = False) -> None:
    """What is meant to be saved as a file is UTF-8, whatever the locale."""
    clear_progress()
    if sys.stdout is None:
        raise Error("standard output is closed, so there is nowhere to write the result")
    text = text.removesuffix("\n") + "\n"
    try:
        if as_file and not is_terminal(sys.stdout) and hasattr(sys.stdout, "buffer"):
            sys.stdout.buffer.write(text.encode("utf-8", "replace"))
        else:
            sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        # Otherwise Python tries again as it exits, and prints the exception.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise Error(f"the output could not be written to its end ({error.strerror})") from None


def tell(kind: str, message: str) -> None:
    shown = "".join(c if c.isprintable() or c == "\n" else " " if c.isspace() else ascii(c)[1:-1] for c in message)
    heading = click.style(f"{kind}:", _COLOURS[kind], bold=True) if in_colour(sys.stderr) else f"{kind}:"
    clear_progress()
    _to_stderr(f"{heading} {shown}\n")


def explained(error: Exception) -> str:
    if isinstance(error, Error):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory; give some parameters values with --set, or choose smaller sizes"
    if isinstance(error, RecursionError):
        return "a formula is nested too deeply; simplify it, or give some parameters values with --set"
    if isinstance(error, BrokenExecutor):
        return "a worker stopped, perhaps for lack of memory; try again with fewer --jobs"
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error)
    return (
        f"a fault in reliasym itself ({type(error).__name__}: {str(error)[:300]}); "
        "set RELIASYM_TRACEBACK=1 to see where, and please report it with the model"
    )


def clear_progress() -> None:
    if is_terminal(sys.stderr):
        _to_stderr(_ERASE)


def _to_stderr(text: str) -> None:
    with suppress(OSError, AttributeError):
        sys.stderr.write(text)
        sys.stderr.flush()


class Progress:
    """One line that is drawn over, on a terminal only, once the work has lasted a while."""

    def __init__(self) -> None:
        self._next = time.monotonic() + _QUIET_SECONDS if is_terminal(sys.stderr) else float("inf")
        self._process = os.getpid()  # a forked worker inherits the listener

    def __call__(self, what: str, done: int, total: int) -> None:
        if time.monotonic() >= self._next and os.getpid() == self._process:
            self._next = time.monotonic() + _REDRAW_SECONDS
            _to_stderr(_ERASE + f"{what}: {done:,} of {total:,}"[: shutil.get_terminal_size().columns - 1])
