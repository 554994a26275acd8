"""Writes output so that a failure or an interrupt leaves what was there before."""

from __future__ import annotations

import os
import re
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from reliasym.errors import InputError

RECORD = ".reliasym"  # lists the files of a folder that are ours to replace or remove
_OURS = re.compile(r"[^/\\:\0]+\.(?:pdf|png|py)")


def publish_folder(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """Puts the files in the folder, and removes those of an earlier run that this one no longer makes."""
    with _writing(folder), _uninterrupted():
        folder.mkdir(parents=True, exist_ok=True)
        earlier = (folder / RECORD).read_bytes() if (folder / RECORD).is_file() else b""
        stale = [name for name in map(os.fsdecode, earlier.splitlines()) if name not in files and _OURS.fullmatch(name)]
        record = b"".join(os.fsencode(name) + b"\n" for name in sorted(files))
        _replace({folder / name: data for name, data in {**files, RECORD: record}.items()})
        for path in (folder / name for name in stale):
            # Where the file system ignores case, an old name may be that of a new file.
            if path.is_file() and not any(path.samefile(folder / name) for name in files):
                path.unlink()
    return [folder / name for name in files]


def publish_file(path: Path, data: bytes) -> None:
    with _writing(path):
        if path.exists() and not path.is_file() and not path.is_dir():  # a pipe or a device cannot be replaced
            path.write_bytes(data)
            return
        with _uninterrupted():
            path.parent.mkdir(parents=True, exist_ok=True)
            _replace({path.resolve(): data})


def _replace(files: Mapping[Path, bytes]) -> None:
    """Everything is written beside its place before anything is moved into it."""
    staged = {path: path.with_name(f".{uuid4().hex}.tmp") for path in files}
    try:
        for path, data in files.items():
            if path.is_dir():
                raise InputError("a folder is in the way of this file; move it, or write elsewhere", place=str(path))
            staged[path].write_bytes(data)
        for path, draft in staged.items():
            draft.replace(path)
    finally:
        for draft in staged.values():
            with suppress(OSError):
                draft.unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        reason = "a file is in the way" if isinstance(error, FileExistsError) else getattr(error, "strerror", error)
        raise InputError(f"cannot write here ({reason}); choose another place", place=str(path)) from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and a request to terminate until the block ends."""
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    caught: list[int] = []
    before = {
        number: signal.signal(number, lambda received, _: caught.append(received))
        for number in numbers
        if signal.getsignal(number) is not None
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        for received in caught:
            signal.raise_signal(received)
