"""Work spread over any `concurrent.futures` executor, with the results in the order that one process gives them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, wait
from typing import TypeVar

from reliasym import progress
from reliasym.errors import InputError

A = TypeVar("A")
V = TypeVar("V")
_ASSUMED_WORKERS = 8
_REPORT_SECONDS = 0.5


def mapped(work: Callable[[A], V], items: Sequence[A], executor: Executor | None) -> Iterator[V]:
    """`map`, which cancels what has not started if the caller stops early."""
    if executor is None:
        yield from map(work, items)
        return
    if not hasattr(executor, "submit"):
        raise InputError("executor must be a concurrent.futures executor, such as ProcessPoolExecutor()")
    futures = [executor.submit(work, item) for item in items]
    try:
        for future in futures:
            yield future.result()
    finally:
        for future in futures:
            future.cancel()


def begun(work: Callable[[], V], executor: Executor | None) -> Callable[[], V]:
    """A function that gives the result. With no executor, the work is done only then."""
    if executor is None:
        return work
    future = executor.submit(work)

    def result() -> V:
        while not wait([future], _REPORT_SECONDS).done:
            progress.report("work in other processes", 0, 1)
        return future.result()

    return result


def shares(count: int, executor: Executor | None) -> list[range]:
    """Runs of positions. They are few, since another process solves the model anew for each."""
    parts = 1 if executor is None else min(count, 2 * getattr(executor, "_max_workers", _ASSUMED_WORKERS))
    return [range(count * k // parts, count * (k + 1) // parts) for k in range(parts)]
