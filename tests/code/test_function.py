"""Functions in process: keywords, broadcasting, back ends, the fallback and pickling."""

import inspect
import math
import pickle
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from code_cases import (
    A,
    B,
    C,
    N,
    clock,
    close,
    exact_passage_time,
    family,
    log_uniform,
    needs_compiler,
    parameter,
    passage_time,
    routine,
)

from reliasym.emit.code.function import make_function
from reliasym.emit.code.inputs import keywords
from reliasym.emit.code.routine import keyword
from reliasym.errors import Error, InputError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sqrt, sub
from reliasym.expr.clocks import transform
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, PI, TWO, E, Expr, S, T, member, number
from reliasym.expr.transient import inverse

CODE = ["numpy", pytest.param("c", marks=needs_compiler)]
ALL = [*CODE, "mpmath"]


@pytest.mark.parametrize(
    ("name", "word"),
    [
        (Name("lambda"), "lambda_"),
        (Name("lambda", primes=1), "lambda_p"),
        (Name("lambda", primes=2), "lambda_p_p"),
        (Name("lambda", ("m",), primes=1), "lambda_m_p"),
        (Name("k", ("1",)), "k_1"),
        (Name("k", ("1",), joined=True), "k1"),
        (Name("lambda", ("i",), slots=(0,)), "lambda_i"),
        (Name("q", ("1", ",", "2"), ("(", "4", ")")), "q_1_2_4"),
        (Name("c", accent="bar"), "c_bar"),
    ],
)
def test_keywords(name, word):
    assert keyword(name) == word


@pytest.mark.parametrize("backend", ALL)
def test_names_that_code_also_uses(backend):
    words = ["e", "pi", "gamma", "np", "exp", "double", "v1", "self", "NAN", "function", "reader"]
    e, pi, gamma, *others = map(parameter, words)
    shared = exp(add(*others))
    value = add(
        mul(e, E), mul(pi, sqrt(PI)), function("Gamma", add(ONE, div(ONE, gamma))), div(shared, add(ONE, shared))
    )
    found = make_function(routine(value), backend)(**dict.fromkeys(words, 0.125) | {"e": 0.5, "pi": 0.25, "gamma": 2})
    assert close(found, math.e / 2 + math.sqrt(math.pi) * 0.75 + math.e / (1 + math.e))


def test_names_that_are_spelled_alike_stay_apart():
    primed, subscripted = parameter("mu", primes=1), parameter("mu", sub=("p",))
    made = routine(sub(primed, subscripted))
    assert keywords(made) == {"mu_p": subscripted.data, "mu_p_": primed.data}
    assert make_function(made)(mu_p=1, mu_p_=5) == 4


@pytest.mark.parametrize("backend", ALL)
def test_stiff_rates_keep_their_digits(backend):
    rng = random.Random(1)
    a, b = ([log_uniform(rng, low, 0) for _ in range(20)] for low in (-9, -2))
    found = make_function(routine(passage_time(12)), backend)(a=a, b=b)
    assert all(close(*pair) for pair in zip(found, map(exact_passage_time, [12] * 20, a, b), strict=True))


@pytest.mark.parametrize("backend", CODE)
def test_broadcasting(backend):
    f = make_function(routine(div(A, add(A, B)), accepted=[C.data]), backend)
    a, b = np.arange(1, 4)[:, None], np.linspace(1, 2, 10_000)[::2]
    assert np.allclose(f(a=a, b=b), a / (a + b), rtol=1e-15, atol=0)
    assert f(a=1, b=3, c=np.ones((2, 1))).tolist() == [[0.25], [0.25]]
    assert f(a=[], b=1).shape == (0,)
    assert isinstance(f(a=1, b=3), float)
    assert make_function(routine(ONE, accepted=[T.data]), backend)(t=[0, 1]).tolist() == [1, 1]
    assert str(inspect.signature(f)) == "(*, a, b, c=None)"
    assert f.__doc__.startswith("A test.")


@pytest.mark.parametrize(
    "given", [{}, {"a": 1, "z": 1}, {"a": -1}, {"a": "x"}, {"a": 1j}, {"a": None}, {"a": 1, "p": 2}]
)
def test_bad_arguments(given):
    with pytest.raises(InputError):
        make_function(routine(A, accepted=[parameter("p", "probability").data]))(**given)


@pytest.mark.parametrize("backend", CODE)
def test_one_value_out_of_range_among_many(backend):
    f = make_function(routine(mul(A, parameter("p", "probability"))), backend)
    for given in ({"a": [1] * 999 + [-1e-300], "p": 1}, {"a": 1, "p": [0] * 500 + [1.5] + [1] * 500}):
        with pytest.raises(InputError, match="must be"):
            f(**given)


@pytest.mark.parametrize("backend", CODE)
def test_floating_point_pitfalls(backend):
    def value(formula, **given):
        return make_function(routine(formula), backend)(**given)

    assert close(value(power(T, number(5)), t=np.array([10_000]))[0], 1e20)
    assert close(value(power(sub(ONE, exp(neg(mul(A, T)))), number(3)), a=1e-6, t=2), (-math.expm1(-2e-6)) ** 3)
    assert close(value(power(div(A, B), number(1000)), a=99, b=100), 0.99**1000, 1e-12)
    assert close(value(mul(A, sqrt(number(2**140 + 1))), a=1), 2.0**70)
    assert value(sub(A, mul(neg(B), power(sub(A, B), C))), a=1, b=3, c=3) == -23


def test_a_sum_of_thousands_of_terms():
    value = add(*(div(ONE, add(A, number(k))) for k in range(3200)))
    assert close(make_function(routine(value))(a=1), math.fsum(1 / k for k in range(1, 3201)))


@pytest.mark.parametrize("backend", CODE)
def test_a_long_chain_of_steps_runs_and_pickles(backend):
    f = pickle.loads(pickle.dumps(make_function(routine(passage_time(1700)), backend)))
    assert close(f(a=[2, 3], b=1)[1], exact_passage_time(1700, 3, 1))


@pytest.mark.parametrize("backend", ALL)
def test_complex_s(backend):
    assert close(make_function(routine(div(A, add(S, A))), backend)(a=2, s=1 + 2j), 2 / (3 + 2j))


def test_roots():
    def root(position, *coefficients):
        return Expr("root", (number(position), *coefficients))

    stiff = make_function(routine(root(1, A, add(A, ONE), ONE)))
    assert close(stiff(a=1e-12), -1e-12)
    conjugates = make_function(routine(mul(root(1, A, TWO, ONE), root(2, A, TWO, ONE))))
    assert np.allclose(conjugates(a=[0.5, 5]), [0.5, 5], rtol=1e-14)


def test_pickles_into_a_fresh_process():
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer)(a=1, b=1))"
    data = pickle.dumps(make_function(routine(passage_time(3))))
    assert (
        float(subprocess.run([sys.executable, "-c", script], input=data, capture_output=True, check=True).stdout) == 6
    )


@pytest.mark.parametrize("backend", ALL)
def test_the_fallback_mends_only_what_has_no_value(backend):
    asked = []
    rates = family("r", TWO)
    value = div(mul(A, member(rates, ONE)), add(A, B))
    f = make_function(routine(value), backend, lambda point: asked.append(point) or 7)
    found = f(a=[1, 0, 0, math.nan], b=0, r_1=3)
    assert found[:3].tolist() == [3, 7, 7]
    assert math.isnan(found[3])
    assert [(point["a"], point["b"], point["r_i"][0]) for point in asked] == [(0, 0, 3)]


def test_a_fallback_that_fails_leaves_a_warning():
    def singular(point):
        raise ModelError("the system is singular")

    with pytest.warns(RuntimeWarning, match="singular"):
        assert math.isnan(make_function(routine(div(A, B)), "numpy", singular)(a=0, b=0))


def test_a_routine_with_no_code():
    made = routine(inverse(div(mul(N, transform(clock(None), (), S)), S), T))
    with pytest.raises(UnsupportedError, match="not rational"):
        make_function(made)
    f = make_function(made, fallback=lambda point: point["t"] * len(point["repair"]) * len(range(point["N"])))
    assert f(t=[1, 2], N=2, repair="never").tolist() == [10, 20]
    with pytest.raises(Error, match="as text"):
        f(t=1, N=2, repair=lambda z: 1 / (1 + z))


def test_without_a_compiler(monkeypatch):
    monkeypatch.setenv("CC", "no-such-compiler")
    made = routine(passage_time(100))
    with pytest.raises(UnsupportedError, match="no C compiler"):
        make_function(made, "c")
    assert close(make_function(made)(a=np.ones(200_000), b=1)[-1], 5050)


@needs_compiler
def test_auto_compiles_only_for_large_calls(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    f = make_function(routine(passage_time(100)))
    assert f(a=1, b=1) == 5050
    assert not list(tmp_path.iterdir())
    assert f(a=np.ones(200_000), b=1)[-1] == 5050
    assert len(list(tmp_path.glob("reliasym/*.so"))) == 1


@needs_compiler
def test_the_cache_is_private_and_survives_races_and_damage(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    made = routine(passage_time(4))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda _: make_function(made, "c")(a=1, b=1), range(4))) == [10] * 4
    (library,) = (tmp_path / "reliasym").iterdir()
    assert not (library.stat().st_mode | library.parent.stat().st_mode) & 0o077
    half = library.read_bytes()[:2000]
    library.unlink()
    library.write_bytes(half)
    assert make_function(made, "c")(a=1, b=1) == 10
    assert library.stat().st_size > len(half)


@needs_compiler
def test_a_cache_that_others_can_write_to_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    (tmp_path / "reliasym").mkdir()
    (tmp_path / "reliasym").chmod(0o777)
    assert make_function(routine(passage_time(2)), "c")(a=1, b=1) == 3
    assert not list((tmp_path / "reliasym").iterdir())
