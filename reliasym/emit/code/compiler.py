"""Building C with the system compiler, into a cache that only its user can write to."""

from __future__ import annotations

import ctypes
import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from reliasym.errors import UnsupportedError

_COMMON = ("-std=c99", "-shared", "-fPIC", "-fno-math-errno", "-fno-trapping-math", "-ffp-contract=off")
_ADVICE = 'use backend="numpy"'


def find_compiler() -> list[str] | None:
    """The command in `CC`, or else the first usual compiler on the path."""
    chosen = shlex.split(os.environ.get("CC", ""))
    for name, *options in [chosen] if chosen else [["cc"], ["gcc"], ["clang"]]:
        if found := shutil.which(name):
            return [found, *options]
    return None


def load(source: str, optimise: Sequence[str]) -> ctypes.CDLL:
    """The library built from the source. It appears in the cache whole or not at all, so no lock is needed."""
    compiler = find_compiler()
    if compiler is None:
        raise UnsupportedError(f"no C compiler was found; install one or name it in CC, or {_ADVICE}")
    try:
        if cache := _cache():
            return _load_from(cache, source, [*compiler, *_COMMON, *optimise])
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as private:
            return _load_from(Path(private), source, [*compiler, *_COMMON, *optimise])
    except OSError as error:
        raise UnsupportedError(f"compiled code could not be built or loaded ({error}); {_ADVICE}") from error


def _load_from(folder: Path, source: str, command: list[str]) -> ctypes.CDLL:
    key = hashlib.sha256("\0".join([source, *command, _processor()]).encode()).hexdigest()[:32]
    library = folder / f"{key}.so"
    if not _is_whole(library):
        with tempfile.TemporaryDirectory(dir=folder) as work:
            code, built = Path(work, "kernel.c"), Path(work, "kernel.so")
            code.write_text(source, encoding="utf-8")
            for options in (["-march=native"], []):  # not every compiler knows the processor
                arguments = [*command, *options, str(code), "-o", str(built), "-lm"]
                outcome = subprocess.run(arguments, capture_output=True, text=True, errors="replace", check=False)
                if outcome.returncode == 0:
                    break
            else:
                raise UnsupportedError(f"the C compiler failed ({outcome.stderr.strip()[:300]}); {_ADVICE}")
            content = built.read_bytes()
            built.write_bytes(content + hashlib.sha256(content).digest())
            built.chmod(0o700)
            os.replace(built, library)
    return ctypes.CDLL(str(library))


def _is_whole(library: Path) -> bool:
    """Loading a damaged library would crash the process, so each ends in its own digest."""
    content = library.read_bytes() if library.is_file() else b""
    return hashlib.sha256(content[:-32]).digest() == content[-32:]


def _cache() -> Path | None:
    """The user's cache folder, unless it cannot be made or others could put code in it."""
    try:
        base = Path(os.environ.get("XDG_CACHE_HOME", ""))
        folder = (base if base.is_absolute() else Path.home() / ".cache") / "reliasym"
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    private = not hasattr(os, "getuid") or (status.st_uid == os.getuid() and not status.st_mode & 0o022)
    return folder if private and os.access(folder, os.W_OK) else None


def _processor() -> str:
    """Machines that share a home folder may differ in their instructions."""
    details = Path("/proc/cpuinfo")
    lines = details.read_text(errors="replace").splitlines() if details.is_file() else []
    return platform.machine() + next(
        (line for line in lines if line.startswith(("flags", "Features"))), platform.node()
    )
