"""Time reliasym beside its peers, and print the ratios as Markdown.

The exit status is 1 if a job fails or answers differ. A missed target is only reported.
"""

from __future__ import annotations

import argparse
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from report import report
from rows import NAMES, Row, rows
from task import Outcome, Task
from verdicts import Result, checked
from worker import measure

_OTHER_LIMITS = 5  # times --limit, for reliasym and the bare solver
_LEAST_LIMIT = 10  # seconds that a peer gets even when another has already beaten it
_WORTH_TIMING_ALONE = 20  # seconds


class Run:
    """Measures each task once, however many rows share it."""

    def __init__(self, options: argparse.Namespace) -> None:
        self._options = options
        self._outcomes: dict[Task, Outcome] = {}

    def results(self, chosen: list[Row]) -> list[Result]:
        # The two sides of a row run one after the other, so that a drift in the machine's speed touches both.
        for row in chosen:
            for task in [row.ours, *row.peers.values()] if len(row.peers) == 1 else [row.ours]:
                if task not in self._outcomes:
                    own = not task.job.startswith("peers.")
                    self._outcomes[task] = self._measure(task, self._options.limit * (_OTHER_LIMITS if own else 1))
        self._race([row for row in chosen if len(row.peers) > 1])
        found = self._outcomes
        return [checked(row, found[row.ours], {name: found[t] for name, t in row.peers.items()}) for row in chosen]

    def _race(self, races: list[Row]) -> None:
        """Only the fastest of a row's peers counts, so each is stopped once it has lost."""

        def finished(row: Row) -> dict[Task, float]:
            known = ((task, self._outcomes.get(task)) for task in row.peers.values())
            return {task: outcome.seconds for task, outcome in known if outcome and outcome.status == "done"}

        def enter(row: Row, task: Task) -> None:
            lost = [max(_LEAST_LIMIT, int(seconds) + 1) for seconds in finished(row).values()]
            self._outcomes[task] = self._measure(task, min([self._options.limit, *lost]))

        entries = [(place, row, task) for row in races for place, task in enumerate(row.peers.values())]
        entries.sort(key=lambda entry: entry[0])
        with ThreadPoolExecutor(self._options.jobs) as pool:
            list(pool.map(lambda entry: enter(*entry[1:]), entries))
        if self._options.jobs == 1 or self._options.quick:
            return
        for times in filter(None, map(finished, races)):
            winner = min(times, key=times.__getitem__)
            if times[winner] < _WORTH_TIMING_ALONE:
                alone = self._measure(winner, self._options.limit)
                if alone.status == "done" and alone.seconds < times[winner]:
                    self._outcomes[winner] = alone

    def _measure(self, task: Task, limit: float) -> Outcome:
        if task.job.startswith("programs.bare"):
            if self._options.yardstick is None:
                return Outcome("absent")
            task = task._replace(script=str(self._options.yardstick.resolve()))
        outcome = measure(task._replace(limit=limit, repeats=1 if self._options.quick else task.repeats))
        what = " ".join(str(part) for part in (task.job, task.model, task.size) if part)
        sys.stderr.write(f"{what}: {outcome.status}, {outcome.note or f'{outcome.seconds:.4g} s'}\n")
        return outcome


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--only", action="append", choices=NAMES, metavar="ROW", help=f"one of {', '.join(NAMES)}; repeats")
    add("--quick", action="store_true", help="tiny sizes, to see that everything runs; the ratios mean nothing")
    add("--limit", type=float, default=120, metavar="SECONDS", help="for each peer (120); reliasym gets five times it")
    add("--jobs", type=int, default=2, metavar="N", help="how many of SymPy's solvers and Storm run at once (2)")
    add(
        "--yardstick",
        type=Path,
        metavar="PATH",
        help='a bare solver: a Python script, run as PATH ratio|steps FAMILY N, that prints "... in X s"',
    )
    options = parser.parse_args()
    if not options.limit > 0 or options.jobs < 1:
        parser.error("--limit and --jobs must be positive")
    if options.yardstick and not options.yardstick.is_file():
        parser.error(f"there is no file {options.yardstick}")
    return options


def main() -> int:
    options = _options()
    results = Run(options).results([row for row in rows(options.quick) if row.name in (options.only or NAMES)])
    print(report(results, options.jobs))
    return int(any(result.faults for result in results))


if __name__ == "__main__":
    sys.exit(main())
