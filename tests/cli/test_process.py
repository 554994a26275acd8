"""What shows only in a process of its own: start-up, signals, pipes, locales and workers."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from command_line import CLAIMS, COMMAND, DATA, PAIR, spawned

SWEPT = ["eval", "pair.toml", "mttf", "availability(t)", *DATA, "--set", "t=0:2:1", "--set", "lambda=0,1/7,-1"]
ENDLESS = ["eval", "pair.toml", "availability(t)", *DATA, "--set", "t=1:99999:1"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def test_help_loads_no_mathematics():
    code = "import sys; from reliasym.cli.main import run; run(['--help']); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "derive" in loaded
    assert not {"sympy", "numpy", "flint", "mpmath", "lark", "matplotlib"} & set(loaded)


def test_workers_give_what_one_process_gives(cli):
    result = spawned(*SWEPT, "--jobs", 2, text=True)
    assert (result.returncode, result.stdout, result.stderr) == cli(*SWEPT)


def test_a_dask_cluster_gives_what_one_process_gives(cli):
    distributed = pytest.importorskip("distributed", reason="needs Dask (distributed)")
    Path("paper.toml").write_text(PAIR + CLAIMS)
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
    }
    with distributed.LocalCluster(n_workers=1, threads_per_worker=2, scheduler_port=0, **loopback) as cluster:
        for arguments in (
            SWEPT,
            ["simulate", "pair.toml", "mttf", *DATA, "--runs", 500],
            ["verify", "paper.toml", "pair.toml", "--format", "json"],
        ):
            assert cli(*arguments, "--scheduler", cluster.scheduler_address) == cli(*arguments)


def test_without_dask_the_message_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "pip install distributed" in cli(*SWEPT, "--scheduler", "unused").err


@on_linux
@pytest.mark.parametrize("jobs", [1, 2])
def test_progress_shows_on_a_terminal_and_an_interrupt_ends_every_process(cli, jobs):
    import pty

    screen, terminal = pty.openpty()
    process = subprocess.Popen(
        [*COMMAND, *ENDLESS, "--jobs", str(jobs)],
        stdout=subprocess.PIPE,
        stderr=terminal,
        env=os.environ | {"TERM": "xterm"},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(terminal)
    try:
        shown, children = b"", Path(f"/proc/{process.pid}/task/{process.pid}/children")
        while jobs == 1 and b"of 99,999" not in shown:
            shown += os.read(screen, 1000)
        while jobs > 1 and process.poll() is None and len(children.read_text().split()) < jobs:
            time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        # The pipe ends only once the workers, which share it, have gone too.
        assert process.communicate(timeout=60)[0] == b""
        assert process.returncode == -signal.SIGINT
    finally:
        process.kill()
        os.close(screen)


@on_linux
def test_output_that_cannot_be_written(cli):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as closed, open("/dev/full", "wb") as full:
        for stream in (closed, full):
            result = spawned("example", "goel", stdout=stream)
            assert (result.returncode, result.stderr.count(b"\n")) == (2, 1)
            assert b"could not be written" in result.stderr


def test_an_ascii_locale(cli):
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    Path("pair.toml").write_text(PAIR.replace("A warm", "Λ warm"), encoding="utf-8")
    result = spawned("eval", "pair.toml", "2 λ", "--set", "λ=4", env=plain)
    assert (result.returncode, result.stdout.split()[-1]) == (0, b"8")
    assert "Λ warm" in spawned("export", "pair.toml", *DATA, "--to", "prism", env=plain).stdout.decode("utf-8")
