"""Exported files, run by their own interpreters and compilers."""

import math
import subprocess
import sys

import numpy as np
import pytest
from code_cases import (
    A,
    B,
    K,
    N,
    clock,
    close,
    exact_in_time,
    exact_passage_time,
    family,
    imported,
    in_time,
    index,
    needs_compiler,
    needs_octave,
    parameter,
    passage_time,
    routine,
    run_c,
    run_octave,
)

from reliasym.emit.code.c import c_source
from reliasym.emit.code.octave import octave_source
from reliasym.emit.code.python import python_module
from reliasym.emit.code.routine import Routine
from reliasym.expr.arithmetic import add, div, function, mul, neg, power, sub, when
from reliasym.expr.clocks import survival, transform
from reliasym.expr.nodes import ONE, TWO, ZERO, S, T, member, number, step, symbol
from reliasym.expr.transient import inverse
from reliasym.expr.walk import summation

AWKWARD = 'a """" b */ /* c ??/\n%{\n\\N{x} \\\r\x00\u2028 λ ' + "界" * 130 + ' " \\'
i, j = index("i"), index("j")
RATES = family("r", N)
SHARE = step(div(member(RATES, symbol(i)), A))
NESTED = summation(
    mul(SHARE, summation(when(symbol(j), TWO, ONE, power(SHARE, symbol(j))), j, symbol(i), K)), i, ONE, N
)
REPAIRABLE = {(0, 1): A, (1, 0): B, (1, 2): A}

# Each: a routine, its arguments in order, and the value.
CASES = [
    (routine(passage_time(40), "mttf"), {"a": 0.5, "b": 1}, exact_passage_time(40, 0.5, 1)),
    (routine(NESTED, "nested"), {"K": 3, "N": 2, "a": 2, "r_i": [1, 4]}, 0.5 * (0.5 + 1 + 0.125) + 2 * (1 + 8)),
    (routine(in_time(REPAIRABLE, [0, 0, 1]), "unreliability"), {"t": 2, "a": 1e-9, "b": 1}, None),
    (
        routine(in_time({(0, 1): add(A, B)}, [1, 0], integrals=1), "uptime"),
        {"t": 2, "a": 1, "b": 2},
        -math.expm1(-6) / 3,
    ),
    (routine(in_time({}, [1], [sub(B, A)]), "single"), {"t": 2, "a": 1, "b": 2}, math.exp(-2)),
    (routine(function("geometric", K, A), "series"), {"K": 7, "a": 1}, 7),
    (routine(function("branch", sub(power(A, TWO), B)), "radical"), {"a": 5, "b": 9}, 4),
    (routine(neg(power(neg(A), neg(K))), "signs"), {"K": 3, "a": 2}, 0.125),
    (routine(div(ONE, number(3)), "constant"), {}, 1 / 3),
    (routine(transform(clock("gamma"), (A, B), ZERO, ZERO, ZERO), "moment"), {"a": 2.5, "b": 2}, 2.5 * 3.5 / 8),
    (routine(transform(clock("uniform"), (A, B), ZERO, ZERO), "middle"), {"a": 1, "b": 4}, 2.5),
    (routine(survival(clock("deterministic"), (A,), T), "running"), {"t": 1, "a": 2}, 1),
    (
        Routine("awkward", mul(*map(parameter, ["I", "double", "end", "l"])), AWKWARD),
        {"I": 1, "double": 2, "end": 3, "l": 4},
        24,
    ),
]
CASES[2] = (*CASES[2][:2], exact_in_time({(0, 1): 1e-9, (1, 0): 1, (1, 2): 1e-9}, [0, 0, 1], 2))
ROUTINES = [case[0] for case in CASES]
UNSPECIFIED = routine(transform(clock(None), (), ZERO, A), "unspecified")
DELAYED = routine(inverse(div(transform(clock("deterministic"), (A,), S), S), T), "delayed")
CLASHING = [routine(A, name) for name in ("exp", "sum", "end", "np", "", "2 x", "A(t)", "A t", "λ′")]


def calls(listed):
    def written(value):
        return listed.format(", ".join(map(str, value))) if isinstance(value, list) else str(value)

    return [f"{made.name}({', '.join(map(written, given.values()))})" for made, given, _ in CASES]


def check(found):
    assert [case[0].name for case, value in zip(CASES, found, strict=True) if not close(value, case[2])] == []


def test_python(tmp_path):
    module = imported([*ROUTINES, UNSPECIFIED, DELAYED, *CLASHING], tmp_path, AWKWARD, [AWKWARD])
    check([getattr(module, made.name)(**given) for made, given, _ in CASES])
    assert close(module.unspecified(a=0, repair="weibull(2, 3)"), 1.5 * math.sqrt(math.pi))
    assert module.mttf(a=np.ones((2, 1), int), b=[1, 1, 1]).tolist() == [[820] * 3] * 2
    assert [getattr(module, name)(a=2) for name in module.__all__[-len(CLASHING) :]] == [2] * len(CLASHING)
    assert "delayed is left out: its transform is not rational" in module.__doc__
    assert '"""" b */' in module.awkward.__doc__
    with pytest.raises(TypeError, match="'b'"):
        module.mttf(a=1)


def test_python_passes_the_linter(tmp_path):
    pytest.importorskip("ruff")
    many = add(*(parameter("lambda", sub=(str(k),)) for k in range(40)))
    fixed = routine(
        member(family("mu", number(30)), TWO), accepted=[*many.free, family("nu", parameter("I", "integer"))]
    )
    groups = [[*ROUTINES, UNSPECIFIED, DELAYED, *CLASHING, routine(many), fixed], [], ROUTINES[:1], ROUTINES[2:3]]
    for k, routines in enumerate(groups):
        (tmp_path / f"module{k}.py").write_text(python_module(routines, AWKWARD), encoding="utf-8")
    rules = [
        "--isolated",
        "--no-cache",
        "--line-length=120",
        "--target-version=py311",
        "--select=B,C4,E,F,I,RET,SIM,UP,W",
    ]
    outcome = subprocess.run([sys.executable, "-m", "ruff", "check", *rules, tmp_path], capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout


def test_python_holds_only_what_it_uses():
    text = python_module(ROUTINES[:1], "Plain")
    assert not any(word in text for word in ("scipy", "reliasym", "_Family", "_transient", "_law"))


@needs_compiler
def test_c(tmp_path):
    check(run_c([*ROUTINES, *CLASHING, routine(passage_time(1600))], calls("(double[]){{{}}}"), tmp_path, AWKWARD))


@needs_octave
def test_octave(tmp_path):
    arrays = ["measures.mttf([1 2], [1; 0])(1, 1)", "uptime(int32([0 2]), 1, [2; 5])(2, 2)", "nested(1, 3, 2, 2)"]
    *found, level, uptime, alike = run_octave([*ROUTINES, *CLASHING], calls("[{}]") + arrays, tmp_path, AWKWARD)
    check(found)
    assert (level, alike) == (820, 1)
    assert close(uptime, -math.expm1(-12) / 6)


@pytest.mark.parametrize("source", [c_source, octave_source])
def test_what_cannot_be_written_is_noted(source):
    text = source([UNSPECIFIED, DELAYED], "Notes")
    assert "unspecified is left out" in text
    assert "has no law; set one" in text
    assert "delayed is left out" in text
