"""Divided differences of transforms, against plain quotients in 400 digits with coinciding points moved apart."""

import cmath
import math

import mpmath
import numpy as np
import pytest
from code_cases import A, B, N, clock, close, family, index, needs_compiler, parameter, routine

from reliasym.emit.code.function import make_function
from reliasym.errors import InputError
from reliasym.expr.clocks import Clock, transform
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ONE, ZERO, S, symbol
from reliasym.expr.walk import summation

wide = mpmath.mp.clone()
wide.dps = 400
Z = [parameter(f"z{k}") for k in range(4)]
POINTS = [
    [0.7],
    [0, 0],
    [0, 1e-9],
    [0.3, 0.1 + 0.2],
    [0, 40],
    [0, 0, 0],
    [0, 0.5, 0.5 + 1e-7],
    [2, 0, 2, 1e-5],
    [0, 30, 1e-3, 30],
]
TRANSFORMS = {
    "gamma": ((2.5, 3), lambda z, k, rate: (rate / (rate + z)) ** k),
    "erlang": ((200, 150), lambda z, k, rate: (rate / (rate + z)) ** k),
    "deterministic": ((1.5,), lambda z, delay: wide.exp(-z * delay)),
    "uniform": ((0.5, 2), lambda z, a, b: (wide.exp(-a * z) - wide.exp(-b * z)) / ((b - a) * z)),
    "hyperexponential": ((0.25, 0.01, 5), lambda z, p, a, b: p * a / (z + a) + (1 - p) * b / (z + b)),
    "exponential": ((4,), lambda z, rate: rate / (z + rate)),
}


def quotient(function, points):
    apart = [wide.mpmathify(point) + (k + 1) * wide.mpf(10) ** -40 for k, point in enumerate(points)]
    return sum(function(z) / wide.fprod(other - z for other in apart if other is not z) for z in apart)


def named(law, points, arguments, by=None, backend="numpy"):
    parameters = [parameter(f"x{k}", "real") for k in range(len(arguments))]
    value = transform(clock(law), parameters, *Z[: len(points)])
    f = make_function(routine(value if by is None else differentiate(value, parameters[by])), backend)
    return f(**{f"x{k}": x for k, x in enumerate(arguments)}, **{f"z{k}": z for k, z in enumerate(points)})


def given(law, points):
    f = make_function(routine(transform(clock(None), (), *Z[: len(points)])))
    return f(repair=law, **{f"z{k}": z for k, z in enumerate(points)})


@pytest.mark.parametrize("law", TRANSFORMS)
def test_closed_laws(law):
    arguments, function = TRANSFORMS[law]
    for points in POINTS:
        wanted = quotient(lambda z: function(z, *map(wide.mpf, arguments)), points)
        assert close(named(law, points, arguments), wanted)
        assert close(given(f"{law}({', '.join(map(str, arguments))})", points), wanted)


@needs_compiler
@pytest.mark.parametrize("law", ["gamma", "deterministic", "uniform"])
def test_closed_laws_in_c(law):
    arguments, function = TRANSFORMS[law]
    for points in (POINTS[0], *POINTS[-2:]):
        assert close(named(law, points, arguments, backend="c"), quotient(lambda z: function(z, *arguments), points))


@pytest.mark.parametrize(
    ("law", "by"), [("gamma", 0), ("gamma", 1), ("deterministic", 0), ("uniform", 0), ("uniform", 1)]
)
def test_derivatives_by_an_argument(law, by):
    arguments, function = TRANSFORMS[law]
    moved = [x + wide.mpf(10) ** -30 * (k == by) for k, x in enumerate(arguments)]
    for points in POINTS:
        wanted = quotient(lambda z: function(z, *moved) - function(z, *arguments), points) * 10**30
        assert close(named(law, points, arguments, by), wanted, 1e-12)


QUADRATURE = {
    "weibull": lambda x, k, scale: k / x * (x / scale) ** k * mpmath.exp(-((x / scale) ** k)),
    "lognormal": lambda x, mu, sigma: mpmath.npdf(mpmath.log(x), mu, sigma) / x,
}


@pytest.mark.parametrize(
    ("law", "arguments"),
    [("weibull", (0.6, 2)), ("weibull", (3.5, 2)), ("lognormal", (-1, 0.8)), ("lognormal", (1, 2))],
)
def test_laws_by_quadrature(law, arguments):
    def mean(function, arguments=arguments):
        cuts = [-70, -30, -10, -5, -2, -1, 0, 1, 2, 4, 9, 18, 32]
        return mpmath.quad(lambda u: function(x := mpmath.exp(u)) * QUADRATURE[law](x, *arguments) * x, cuts)

    assert close(named(law, [0, 0], arguments), mean(lambda x: x), 1e-12)
    assert close(named(law, [0, 1e-9], arguments), mean(lambda x: -mpmath.expm1(-1e-9 * x) * 1e9), 1e-12)
    assert close(named(law, [0.3, 0.1 + 0.2, 0.3], arguments), mean(lambda x: x * x * mpmath.exp(-0.3 * x) / 2), 1e-12)
    for by in (0, 1):
        moved = [[x + sign * 1e-5 * (k == by) for k, x in enumerate(arguments)] for sign in (1, -1)]
        slope = (named(law, [0, 2], moved[0]) - named(law, [0, 2], moved[1])) / 2e-5
        assert close(named(law, [0, 2], arguments, by), slope, 1e-7)


@pytest.mark.parametrize("z", [1e7, 1 + 30j, 1e-9j + 1e-9])
def test_far_and_complex_points(z):
    f = make_function(routine(transform(clock(None), (), S, S)))
    for law in ("weibull(1, 1/2)", "gamma(1, 2)"):
        assert close(f(repair=law, s=z), 2 / (z + 2) ** 2, 1e-10)


@pytest.mark.parametrize("law", ["gamma", "hyperexponential"])
def test_a_transform_given_as_a_function(law):
    arguments, function = TRANSFORMS[law]
    for points in POINTS:
        wanted = quotient(lambda z: function(z, *map(wide.mpf, arguments)), points)
        assert close(given(lambda z: function(z, *arguments), points), wanted, 1e-10)


def test_functions_that_take_one_number_or_have_far_apart_poles():
    assert close(given(lambda z: cmath.exp(-2 * z), [0, 0, 0]), 2, 1e-10)
    assert close(given(lambda z: (cmath.exp(-z) - cmath.exp(-3 * z)) / (2 * z), [0, 0]), 2, 1e-10)
    assert close(given(lambda z: 0.5e-9 / (z + 1e-9) + 0.5 / (z + 1), [0, 0]), 0.5e9 + 0.5, 1e-10)
    assert math.isnan(given(lambda z: np.exp(-np.sqrt(z)), [0, 0]))  # the mean is infinite


def test_lists_of_laws():
    assert given(["exponential(1/4)", "never", "deterministic(3)"], [0, 0]).tolist() == [4, math.inf, 3]
    assert given("never", [0, 4]) == 0.25
    i, laws = index("i"), family("repair", N, kind="law")
    means = summation(transform(Clock(laws.name, laws.name, arity=1), [symbol(i)], ZERO, A), i, ONE, N)
    f = make_function(routine(means, accepted=[laws, B.data]))
    assert np.allclose(f(repair_i=["erlang(2, 4)", lambda z: 1 / (1 + z)], a=[0, 4]), [1.5, 3 / 16 + 0.2], rtol=1e-12)
    assert close(f(repair_i="uniform(1, 2)", N=4, a=0), 6)


@pytest.mark.parametrize(
    "law",
    ["erlang(2.5, 1)", "erlang(2)", "gamma(1, mu)", "uniform(2, 1)", "cauchy(1)", "exponential(1/0)", "print(1)", 3],
)
def test_laws_that_cannot_be_read(law):
    with pytest.raises(InputError, match="repair"):
        given(law, [1])
