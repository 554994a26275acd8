"""Formulas built by hand for the tests of generated code, and slow references that share nothing with it."""

import importlib.util
import random
import shutil
import subprocess

import mpmath
import pytest

from reliasym.emit.code.c import c_source
from reliasym.emit.code.octave import octave_source
from reliasym.emit.code.python import python_module
from reliasym.emit.code.routine import Routine
from reliasym.expr.arithmetic import add, div, mul
from reliasym.expr.clocks import Clock
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, ZERO, S, Symbol, T, number, step, symbol
from reliasym.expr.transient import Chain, inverse
from reliasym.laws.catalogue import LAWS

needs_compiler = pytest.mark.skipif(not shutil.which("cc"), reason="no C compiler is installed")
needs_octave = pytest.mark.skipif(not shutil.which("octave"), reason="Octave is not installed")
precise = mpmath.mp.clone()
precise.dps = 80


def parameter(base, kind="positive", **parts):
    return symbol(Symbol(Name(base, **parts), kind))


def family(base, last, first=ONE, kind="positive"):
    return Symbol(Name(base, ("i",), slots=(0,)), kind, ((first, last),))


def index(letter):
    return Symbol(Name(letter), "index")


def clock(law):
    return Clock(Name("repair"), Name("g"), law=law, arity=len(LAWS[law].arguments) if law else 0)


def routine(value, name="f", accepted=()):
    return Routine(name, value, "A test.", tuple(accepted))


A, B, C = parameter("a"), parameter("b"), parameter("c")
N, M, K = (parameter(letter, "integer") for letter in "NMK")


def passage_time(levels):
    """Mean time for a birth-death chain, up at a and down at b, to climb the levels: one step per level."""
    climb, total = ZERO, ZERO
    for _ in range(levels):
        climb = step(div(add(ONE, mul(B, climb)), A))
        total = step(add(total, climb))
    return total


def exact_passage_time(levels, a, b):
    a, b = precise.mpf(a), precise.mpf(b)
    return sum((levels - k) * (b / a) ** k for k in range(levels)) / a


def in_time(rates, reward, loss=None, integrals=0):
    """The function of t of a chain that starts in state 0. Its transform is a placeholder, which code never reads."""
    size = len(reward)
    start = (ONE, *[ZERO] * (size - 1))
    chain = Chain(start, tuple(map(number, reward)), tuple(loss or [ZERO] * size), rates, integrals)
    return inverse(div(ONE, add(S, *rates.values(), *chain.loss)), T, chain.node())


def exact_in_time(rates, reward, t, loss=None, integrals=0):
    size = len(reward)
    matrix = precise.zeros(size + integrals)
    for (i, j), rate in rates.items():
        matrix[i, j] += rate
        matrix[i, i] -= rate
    for i in range(size):
        matrix[i, i] -= loss[i] if loss else 0
        if integrals:
            matrix[i, size] = reward[i]
    for k in range(size, size + integrals - 1):
        matrix[k, k + 1] = 1
    row = precise.expm(matrix * precise.mpf(t))[0, :]
    return row[size + integrals - 1] if integrals else sum(row[k] * reward[k] for k in range(size))


def log_uniform(rng: random.Random, low, high):
    return 10 ** rng.uniform(low, high)


def imported(routines, folder, title="Tests", notes=()):
    path = folder / "exported.py"
    path.write_text(python_module(routines, title, notes), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("exported", path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _numbers(command, folder):
    outcome = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=120, check=False)
    assert outcome.returncode == 0, outcome.stderr
    return [float(word) for word in outcome.stdout.split()]


def run_c(routines, calls, folder, title="Tests"):
    prints = "".join(f'printf("%.17g\\n", {call});\n' for call in calls)
    main = f"#include <stdio.h>\nint main(void) {{\n{prints}return 0;\n}}\n"
    (folder / "model.c").write_text(c_source(routines, title) + main, encoding="utf-8")
    _numbers(["cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "model.c", "-o", "model", "-lm"], folder)
    return _numbers([folder / "model"], folder)


def run_octave(routines, calls, folder, title="Tests"):
    (folder / "model.m").write_text(octave_source(routines, title), encoding="utf-8")
    prints = "".join(f"fprintf('%.17g\\n', {call});" for call in calls)
    return _numbers(["octave", "--no-gui", "--quiet", "--norc", "--no-history", "--eval", f"model;{prints}"], folder)


def close(found, wanted, tolerance=1e-13):
    return abs(found - wanted) <= tolerance * abs(wanted)
