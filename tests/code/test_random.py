"""Random formulas with shared steps and nested sums: every target must give the reference value."""

import random

import pytest
from code_cases import A, B, K, N, close, family, index, needs_compiler, needs_octave, routine, run_c, run_octave

from reliasym.emit.code.function import make_function
from reliasym.expr.arithmetic import add, div, exp, mul, neg, power, sqrt, sub, when
from reliasym.expr.nodes import ONE, TWO, member, number, step, symbol
from reliasym.expr.walk import summation

RATES = family("r", N)
GIVEN = {"K": 4, "N": 3, "a": 0.75, "b": 1.25, "r_i": [0.5, 1.5, 0.25]}
EVERY_ARGUMENT = add(A, B, K, member(RATES, N))


def formula(rng, depth, indices, made):
    """A positive value. Each index lies in 1..N, and may hide an outer one of the same letter."""
    usable = [known for known in made if {found for found in known.free if found.kind == "index"} <= set(indices)]
    whole = [ONE, N, *map(symbol, indices), *map(symbol, indices)]
    if not depth:
        return rng.choice([A, B, K, number(3), rng.choice(whole), member(RATES, rng.choice(whole)), *usable[-3:]])
    if rng.random() < 0.4:
        inner = index(rng.choice("ijm"))
        term = formula(rng, depth - 1, [*indices, inner], made)
        return add(ONE, summation(term, inner, rng.choice([TWO, *whole]), rng.choice([N, *whole])))
    x, y = (formula(rng, depth - 1, indices, made) for _ in range(2))
    share = step(div(x, add(x, y)))
    choices = [add(x, y), mul(x, y), div(x, y), sub(TWO, share), power(share, neg(K)), exp(neg(share)), sqrt(x)]
    made.append(step(rng.choice([*choices, when(rng.choice(whole), rng.choice(whole), x, y)])))
    return made[-1]


@pytest.fixture(scope="module")
def cases():
    rng = random.Random(5)
    routines = [routine(mul(formula(rng, 5, [], []), EVERY_ARGUMENT), f"f{k}") for k in range(40)]
    return routines, [make_function(made, "mpmath")(**GIVEN) for made in routines]


def check(found, cases):
    assert [
        made.name for made, wanted, value in zip(*cases, found, strict=True) if not close(value, wanted, 1e-12)
    ] == []


def test_numpy(cases):
    check([make_function(made, "numpy")(**GIVEN | {"a": [2, GIVEN["a"]]})[1] for made in cases[0]], cases)


@needs_compiler
def test_c(cases, tmp_path):
    calls = [f"{made.name}(4, 3, 0.75, 1.25, (double[]){{0.5, 1.5, 0.25}})" for made in cases[0]]
    check(run_c(cases[0], calls, tmp_path), cases)


@needs_octave
def test_octave(cases, tmp_path):
    check(
        run_octave(cases[0], [f"{made.name}(4, 3, 0.75, 1.25, [0.5 1.5 0.25])" for made in cases[0]], tmp_path), cases
    )
