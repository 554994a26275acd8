"""Functions of t, against an 80-digit matrix exponential."""

import math
import random

import numpy as np
import pytest
from code_cases import A, B, C, close, exact_in_time, in_time, log_uniform, needs_compiler, precise, routine

from reliasym.emit.code.function import make_function
from reliasym.expr.arithmetic import add, div, mul, neg, power
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ONE, TWO, ZERO, S, T, number
from reliasym.expr.transient import inverse

CODE = ["numpy", pytest.param("c", marks=needs_compiler)]


def ladder(a, b):
    return {(0, 1): a, (1, 2): a, (2, 3): a, (1, 0): b, (2, 1): b}


@pytest.mark.parametrize("backend", CODE)
@pytest.mark.parametrize(("reward", "integrals"), [([0, 0, 0, 1], 0), ([1, 1, 1, 0], 0), ([0, 0, 1, 0], 2)])
def test_stiff_rates_and_tiny_probabilities(backend, reward, integrals):
    f = make_function(routine(in_time(ladder(A, B), reward, integrals=integrals)), backend)
    times = [0, 1e-3, 2, 1e4, 1e13, 3e27]
    for t, found in zip(times, f(a=1e-9, b=1, t=times), strict=True):
        assert close(found, exact_in_time(ladder(1e-9, 1), reward, t, integrals=integrals), 1e-12)


@pytest.mark.parametrize("backend", CODE)
def test_random_chains_with_parameters_as_arrays(backend):
    rng = random.Random(3)

    def cycle(a, b, c):
        return {(0, 1): a, (1, 2): b, (2, 0): c, (2, 1): a}

    f = make_function(routine(in_time(cycle(A, B, C), [0, 0, 1], [ZERO, ZERO, mul(A, B)])), backend)
    a, b, c, t = ([log_uniform(rng, low, high) for _ in range(12)] for low, high in [(-9, 0)] * 3 + [(-2, 5)])
    for k, found in enumerate(f(a=a, b=b, c=c, t=t)):
        assert close(found, exact_in_time(cycle(a[k], b[k], c[k]), [0, 0, 1], t[k], [0, 0, a[k] * b[k]]), 1e-11)


@pytest.mark.parametrize("count", [3, 300])
def test_a_grid_of_rates_and_integer_times(count):
    f = make_function(routine(in_time({(0, 1): A, (1, 0): B}, [1, 0])))
    a, t = np.array([[0.0], [0.1], [0.3]]), np.arange(count)
    assert np.allclose(f(a=a, b=2, t=t), (2 + a * np.exp(-(a + 2) * t)) / (a + 2), rtol=1e-13, atol=0)
    assert f(a=0, b=0, t=5) == 1


@pytest.mark.parametrize("chain", [True, False])
def test_equal_and_nearly_equal_rates(chain):
    image = div(add(S, A, B), mul(add(S, A), add(S, B)))
    f = make_function(routine(in_time({(0, 1): A}, [1, 1], [ZERO, B]) if chain else inverse(image, T)))
    assert np.allclose(f(a=0.3, b=[0.3, 0.1 + 0.2], t=10), 4 * math.exp(-3), rtol=1e-13, atol=0)
    assert close(f(a=1, b=1, t=100), 101 * math.exp(-100), 1e-10)
    assert f(a=1, b=2, t=0) == 1


def test_repeated_complex_poles_without_a_chain():
    f = make_function(routine(inverse(power(add(power(S, TWO), mul(number(3), S), number(3)), number(-2)), T)))
    w = math.sqrt(3) / 2
    assert close(f(t=2), math.exp(-3) * (math.sin(2 * w) - 2 * w * math.cos(2 * w)) / (2 * w**3), 1e-12)


def test_an_ill_conditioned_ratio_gives_no_wrong_number():
    stages = 60
    f = make_function(routine(inverse(div(power(add(S, ONE), number(-stages)), S), T)))
    times = [1, 30, 60, 200, 1e4, 1e9]
    for t, found in zip(times, f(t=times), strict=True):
        assert math.isnan(found) or close(found, precise.gammainc(stages, 0, t, regularized=True), 1e-8)


@pytest.mark.parametrize("backend", CODE)
def test_equations_that_create_probability(backend):
    f = make_function(routine(in_time({(0, 1): A, (1, 0): B}, [1, 0], [ZERO, neg(C)])), backend)
    assert close(f(a=1, b=2, c=0.5, t=90), exact_in_time({(0, 1): 1, (1, 0): 2}, [1, 0], 90, [0, -0.5]), 1e-12)


@pytest.mark.parametrize(("order", "a", "t"), [(1, 0.5, 3), (1, 1e-6, 1e17), (2, 0.5, 3), (2, 1e-6, 1e17)])
def test_sensitivities(order, a, t):
    value = in_time(ladder(A, B), [0, 0, 0, 1])
    for _ in range(order):
        value = differentiate(value, A)
    found = make_function(routine(value))(a=a, b=1, t=t)
    wanted = precise.diff(lambda rate: exact_in_time(ladder(rate, 1), [0, 0, 0, 1], t), a, order)
    assert math.isnan(found) if order == 2 and t > 1e7 else close(found, wanted, 1e-11)
