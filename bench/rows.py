"""The comparisons and their targets."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from task import Task

NAMES = ("ratio", "bare-ratio", "steps", "numpy", "c", "transient", "help", "derive")
PAPERS = ("goel", "namdeo", "govil", "sharma", "malik")
SYMBOLIC_PEERS = {"SymPy `solve_den`": "peers.solve_den", "Storm": "peers.storm", "SymPy `linsolve`": "peers.linsolve"}
_GB = 10**9


class Target(NamedTuple):
    text: str
    speedup: float  # the least, over the fastest peer; 1/20 allows twenty times its time
    out_of_reach: float | None = None  # also met if no peer finishes in this many seconds
    applies_from: float = 0  # seconds of the peer's
    most_bytes: int | None = None


class Row(NamedTuple):
    name: str
    work: str
    ours: Task
    peers: dict[str, Task]
    target: Target


def _faster(times: float) -> Target:
    return Target(f"{times}× faster", times)


def rows(quick: bool) -> Iterator[Row]:
    yield from _closed_forms(quick)
    yield from _functions(quick)
    start = {"`import sympy`": Task("programs.import_sympy")}
    yield Row("help", "`reliasym --help`", Task("programs.usage"), start, Target("faster", 1))
    for paper in ("standby",) if quick else PAPERS:
        work = f"`reliasym derive {paper}.toml`, audit included"
        yield Row("derive", work, Task("programs.derive", paper), start, Target("within 30×", 1 / 30))


def _row(name: str, work: str, ours: Task, peers: dict[str, str], target: Target) -> Row:
    work = f"{work}, {ours.model} {ours.size} ({len(ours.chain.moves):,} states)"
    return Row(name, work, ours, {peer: ours._replace(job=job) for peer, job in peers.items()}, target)


def _closed_forms(quick: bool) -> Iterator[Row]:
    sizes = (2, 4, 2, 3) if quick else (4, 200, 5, 10)
    ratios = [Task("ours.ratio", *model) for model in zip(("crew", "parallel", "grid", "tied"), sizes, strict=True)]
    beyond = Target("100× faster, or none finishes in 120 s", 100, out_of_reach=120)
    near = Target("within 1.5× where it takes over 0.5 s", 1 / 1.5, applies_from=0.5)
    for task in ratios:
        yield _row("ratio", "Reduced MTTF from text", task, SYMBOLIC_PEERS, beyond)
    for task in ratios:
        yield _row("bare-ratio", "Reduced MTTF from text", task, {"bare solver": "programs.bare_ratio"}, near)
    for size, times, gigabytes in (3 if quick else 30, 20, 1), (5 if quick else 100, 5, 6):
        target = Target(f"within {times}×, under {gigabytes} GB", 1 / times, most_bytes=gigabytes * _GB)
        task = Task("ours.steps", "grid", size)
        yield _row("steps", "Named steps and one value", task, {"bare solver": "programs.bare_steps"}, target)


def _functions(quick: bool) -> Iterator[Row]:
    points, times = (1_000, 50) if quick else (10**6, 10**4)
    lambdify, llvm = {"`lambdify(cse=True)`": "peers.lambdify"}, {"SymEngine LLVM": "peers.llvm"}
    in_numpy, in_c = (Task(job, "grid", 3, points) for job in ("ours.numpy_function", "ours.c_function"))
    yield _row("numpy", f"NumPy function, {points:,} points", in_numpy, lambdify, _faster(5))
    for peer, least in (lambdify, 50), (llvm, 10):
        yield _row("c", f"C function, {points:,} points", in_c, peer, _faster(least))
    for family, size in [("parallel", 9)] if quick else [("parallel", 9), ("grid", 5), ("grid", 9)]:
        task = Task("ours.availability", family, size, times)
        yield _row("transient", f"A(t) at {times:,} times", task, {"`expm` per time": "peers.expm"}, _faster(50))
