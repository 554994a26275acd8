"""One measurement in a process of its own, under a time limit."""

from __future__ import annotations

import gc
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import time
from importlib import import_module
from pathlib import Path

from task import Outcome, Task, Work

_OPTIONAL = ("stormpy", "symengine")
_ENOUGH_SECONDS = 4  # no repeat starts after this much timed work
_SETUP_SECONDS = 120
_SHARE_OF_MEMORY = 0.45  # two jobs may run at once
# Threads only slow BLAS down on matrices this small.
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONHASHSEED": "0"}


def physical_memory() -> int:
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")


def measure(task: Task) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        record = Path(folder, "outcome.json")
        try:
            ended = subprocess.run(
                [sys.executable, str(Path(__file__).resolve()), json.dumps(task), str(record)],
                cwd=folder,
                env=os.environ | _ENVIRONMENT,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                text=True,
                timeout=task.limit + _ENOUGH_SECONDS + _SETUP_SECONDS,
            )
        except subprocess.TimeoutExpired:
            return Outcome("failed", note="the untimed part took too long")
        if ended.returncode in (0, -signal.SIGALRM):
            return Outcome(*json.loads(record.read_text()))
        last_words = ended.stderr.strip().splitlines() or [f"exit status {ended.returncode}"]
        return Outcome("failed", note=last_words[-1])


def prepared(task: Task) -> Work:
    module, function = task.job.split(".")
    return getattr(import_module(module), function)(task)


def _time(task: Task, record: Path) -> None:
    """Keep in `record` what to report if the process ends now."""
    outcome = Outcome("stopped", task.limit)
    if task.size:
        warm_up = prepared(task.small())
        outcome = outcome._replace(small_answer=warm_up.answer(warm_up.run()))
    work = prepared(task)
    record.write_text(json.dumps(outcome))
    spent = 0.0
    for _ in range(task.repeats):
        gc.collect()
        # With no handler the alarm ends the process, even deep inside compiled code.
        signal.setitimer(signal.ITIMER_REAL, task.limit)
        start = time.perf_counter()
        result = work.run()
        elapsed = time.perf_counter() - start
        signal.setitimer(signal.ITIMER_REAL, 0)
        seconds = work.own_seconds(result) if work.own_seconds else elapsed
        if outcome.status == "stopped":
            outcome = Outcome("done", seconds, _peak_bytes(), work.answer(result), outcome.small_answer)
        outcome = outcome._replace(seconds=min(seconds, outcome.seconds))
        record.write_text(json.dumps(outcome))
        del result
        if (spent := spent + elapsed) > _ENOUGH_SECONDS:
            break


def _peak_bytes() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def _main(task: Task, record: Path) -> None:
    sys.set_int_max_str_digits(0)
    if sys.platform == "linux":
        most = int(_SHARE_OF_MEMORY * physical_memory())
        _, ceiling = resource.getrlimit(resource.RLIMIT_DATA)
        if task.job.startswith("peers.") and ceiling == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_DATA, (most, ceiling))
    try:
        _time(task, record)
    except ModuleNotFoundError as error:
        if error.name not in _OPTIONAL:
            raise
        record.write_text(json.dumps(Outcome("absent")))


if __name__ == "__main__":
    _main(Task(*json.loads(sys.argv[1])), Path(sys.argv[2]))
