"""The results as Markdown."""

from __future__ import annotations

import os
import platform
import re
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from answers import TOLERANCE
from task import Outcome
from verdicts import Result, verdict
from worker import physical_memory

_LIBRARIES = ("reliasym", "python-flint", "numpy", "scipy", "sympy", "stormpy", "symengine")


def report(results: list[Result], at_once: int) -> str:
    lines = [("Work", "Ours", "Peer", "Ratio", "Target", "Result"), ("---",) * 6, *map(_cells, results)]
    table = "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
    faults = "\n".join(f"- {result.row.work}: {fault}" for result in results for fault in result.faults)
    agreement = (
        f"All answers agree: ratios exactly at a rational point, numbers to a relative {TOLERANCE:g}. "
        "A peer that was stopped (`>`) was compared on a small model of the same family. The bare solver prints no "
        "value, so only its count of terms was compared; every MTTF from text was checked by direct linear algebra."
    )
    shared = at_once > 1 and any(len(result.peers) > 1 for result in results)
    sharing = f" SymPy's solvers and Storm ran {at_once} at a time; all else ran alone." * shared
    return "\n\n".join([table, (faults or agreement), _machine() + sharing, ", ".join(_versions()) + "."])


def _cells(result: Result) -> tuple[str, ...]:
    ours = _time(result.ours)
    if result.row.target.most_bytes and result.ours.status == "done":
        ours += f", {_figure(result.ours.peak_bytes / 1e9)} GB"
    peers = "; ".join(f"{name} {_time(outcome)}" for name, outcome in result.peers.items())
    return result.row.work, ours, peers, _ratio(result), result.row.target.text, verdict(result)


def _figure(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


def _time(outcome: Outcome) -> str:
    if outcome.status not in ("done", "stopped"):
        return outcome.status
    amount = f"{_figure(outcome.seconds)} s" if outcome.seconds >= 1 else f"{_figure(outcome.seconds * 1000)} ms"
    return amount if outcome.status == "done" else f"> {amount}"


def _ratio(result: Result) -> str:
    ours, peer = result.ours, result.fastest
    if peer is None or result.faults or "done" not in (ours.status, peer.status):
        return "–"
    speedup = peer.seconds / ours.seconds
    if peer.status == "stopped" or (speedup >= 1 and ours.status == "done"):
        return f"{'> ' * (peer.status == 'stopped')}{_figure(speedup)}× faster"
    return f"{'> ' * (ours.status == 'stopped')}{_figure(1 / speedup)}× slower"


def _machine() -> str:
    details = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.+)", details.read_text()) if details.exists() else None
    processor = named[1] if named else platform.processor() or "unknown processor"
    memory = f"{physical_memory() / 2**30:.0f} GiB"
    return f"{processor}, {os.cpu_count()} logical cores, {memory}, {platform.system()} {platform.machine()}."


def _versions() -> Iterator[str]:
    yield f"Python {platform.python_version()}"
    for library in _LIBRARIES:
        try:
            yield f"{library} {metadata.version(library)}"
        except metadata.PackageNotFoundError:
            yield f"{library} absent"
