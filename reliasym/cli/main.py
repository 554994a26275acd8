"""The entry point: whatever happens ends in a message and an exit status."""

from __future__ import annotations

import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence

import click

from reliasym import progress
from reliasym.cli import terminal
from reliasym.cli.commands import reliasym


def main() -> None:
    # Python would see Ctrl-C only once a call into FLINT has returned, which can take hours.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # A large formula is millions of objects with no cycles, which the collector would visit again and again.
    gc.set_threshold(200_000, 50, 100)
    sys.exit(run(sys.argv[1:]))


def run(arguments: Sequence[str]) -> int:
    with warnings.catch_warnings(), progress.listening(terminal.Progress()):
        warnings.showwarning = lambda message, *_, **__: terminal.tell("warning", str(message))
        try:
            return reliasym.main(list(arguments), "reliasym", standalone_mode=False) or 0
        except click.ClickException as error:
            error.show()
        except click.Abort:
            return 130
        except Exception as error:
            if os.environ.get("RELIASYM_TRACEBACK"):
                raise
            terminal.tell("error", terminal.explained(error))
        finally:
            terminal.clear_progress()
    return 2
