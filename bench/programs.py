"""Jobs that run a whole program: a command from its start, or a bare solver that times itself."""

from __future__ import annotations

import io
import re
import runpy
import signal
import subprocess
import sys
import sysconfig
from contextlib import redirect_stdout
from pathlib import Path

from task import Answer, Task, Work

_RELIASYM = str(Path(sysconfig.get_path("scripts"), "reliasym"))
_DERIVATIONS = Path(__file__).resolve().parent.parent / "derivations"
_SHORTEST_PRINTED = 0.001  # seconds


def import_sympy(task: Task) -> Work:
    return _command(task, sys.executable, "-c", "import sympy")


def usage(task: Task) -> Work:
    return _command(task, _RELIASYM, "--help")


def derive(task: Task) -> Work:
    return _command(task, _RELIASYM, "derive", str(_DERIVATIONS / f"{task.model}.toml"), "-o", "derived")


def _command(task: Task, *words: str) -> Work:
    def end_with_the_worker() -> None:
        signal.setitimer(signal.ITIMER_REAL, task.limit + 1)

    return Work(lambda: subprocess.run(words, check=True, preexec_fn=end_with_the_worker))


def bare_ratio(task: Task) -> Work:
    return _bare(task, "ratio")


def bare_steps(task: Task) -> Work:
    return _bare(task, "steps")


def _bare(task: Task, form: str) -> Work:
    """The script runs in this process, so that the warm-up takes its imports out of the time that it prints."""

    def run() -> str:
        sys.argv = [task.script, form, task.model, str(task.size)]
        with redirect_stdout(io.StringIO()) as printed:
            runpy.run_path(task.script, run_name="__main__")
        return printed.getvalue()

    def answer(printed: str) -> Answer:
        found = re.search(r"(\d+) terms", printed)
        return {"terms": int(found[1])} if found else {}

    def seconds(printed: str) -> float:
        if not (found := re.search(r" in ([\d.]+) s", printed)):
            raise ValueError(f'the script must print "... in X s", not {printed!r}')
        return max(float(found[1]), _SHORTEST_PRINTED)

    return Work(run, answer, seconds)
