"""Each law's transforms, moments, partial derivatives and survival function, against mpmath's quadrature."""

from fractions import Fraction

import pytest
from numeric_support import Time, agree, mp, n, named, real

from reliasym.errors import InputError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, exp, mul, neg, sqrt
from reliasym.expr.differentiate import differentiate
from reliasym.expr.walk import contains, substitute
from reliasym.laws.catalogue import LAWS, check_arguments
from reliasym.laws.write import with_rational_laws, written_out
from reliasym.numeric.evaluate import NoValue, enclose, evaluate

quick = mp.clone()
quick.dps = 20


def gamma_density(x, shape, rate):
    return rate**shape * x ** (shape - 1) * quick.exp(-rate * x) / quick.gamma(shape)


DENSITIES = {
    "exponential": lambda x, rate: rate * quick.exp(-rate * x),
    "erlang": gamma_density,
    "gamma": gamma_density,
    "hyperexponential": lambda x, p, a, b: p * a * quick.exp(-a * x) + (1 - p) * b * quick.exp(-b * x),
    "uniform": lambda x, a, b: 1 / (b - a) if a <= x < b else 0,
    "weibull": lambda x, k, c: k / c * (x / c) ** (k - 1) * quick.exp(-((x / c) ** k)),
    "lognormal": lambda x, mu, sigma: quick.npdf(quick.log(x), mu, sigma) / x,
}
CASES = [
    ("exponential", "3/2"),
    ("erlang", 3, "5/2"),
    ("gamma", "5/2", 3),
    ("gamma", "3/4", 2),
    ("hyperexponential", "1/4", 1, 3),
    ("deterministic", "4/3"),
    ("uniform", "1/2", 2),
    ("uniform", 0, "3/2"),
    ("weibull", "5/2", "3/2"),
    ("weibull", "3/4", "1/2"),
    ("weibull", 1, "2/3"),
    ("lognormal", "-1/5", "3/5"),
]
each_law = pytest.mark.parametrize("case", CASES, ids=str)


def expectation(case, function, start=0):
    law, *arguments = case
    arguments = [quick.mpf(real(value)) for value in arguments]
    if law == "deterministic":
        return function(arguments[0]) if arguments[0] > start else 0
    ends = [max(start, end) for end in arguments] if law == "uniform" else [start, start + 2, 300]
    return quick.quad(lambda x: function(x) * DENSITIES[law](x, *arguments), ends)


def both_ways(formula, expected, digits=12):
    return agree(evaluate(formula), expected, digits) and agree(evaluate(written_out(formula)), expected, digits)


def test_every_law_is_covered():
    assert {case[0] for case in CASES} | {"never"} == set(LAWS)


@each_law
def test_transforms_and_moments(case):
    g, e = Time(*case), quick.exp
    assert both_ways(g("1/2"), expectation(case, lambda x: e(-x / 2)))
    assert both_ways(g(0, 2), expectation(case, lambda x: -quick.expm1(-2 * x) / 2))
    assert both_ways(g(0, 0), expectation(case, lambda x: x))
    assert both_ways(g(0, 0, 0), expectation(case, lambda x: x * x / 2))
    assert both_ways(g(1, 3, 1), expectation(case, lambda x: (x * e(-x) - (e(-x) - e(-3 * x)) / 2) / 2))
    assert both_ways(clocks.derivative(g.clock, g.arguments, 3, n(2)), expectation(case, lambda x: -(x**3) * e(-2 * x)))


@each_law
def test_a_complex_point(case):
    s = named("s", "variable")
    found = evaluate(Time(*case)(s), {s.data: add(n(3), mul(n(2), sqrt(n(-1))))})
    assert agree(found, expectation(case, lambda x: quick.exp(-(3 + 2j) * x)), 10)


@each_law
def test_points_that_meet_through_values(case):
    g, a, b = Time(*case), named("a"), named("b")
    for first, gap in [(sqrt(n(2)), 0), (sqrt(n(2)), "1e-30"), (n(1), "1e-400"), (n(0), 0), (n(0), "1e-25")]:
        found = evaluate(g(a, b), {a.data: first, b.data: add(first, n(gap))}, 12)
        assert agree(found, evaluate(g(first, first)), 11)


@each_law
def test_survival_and_density(case):
    g = Time(*case)
    assert both_ways(g.survival("5/4"), expectation(case, lambda x: 1, quick.mpf(5) / 4))
    age = named("x", "real")
    assert [evaluate(g.survival(age), {age.data: n(x)}) for x in (0, -1)] == [1, 1]
    density = DENSITIES[case[0]](real("5/4"), *map(real, case[1:])) if case[0] in DENSITIES else 0
    assert both_ways(g.survival("5/4", 1), -density)


@each_law
def test_partial_derivatives_match_differences(case):
    law, *arguments = case
    x, h = named("x", "real"), Fraction(1, 10**8)
    for position in range(law == "erlang", len(arguments)):
        at = Fraction(arguments[position])
        g = Time(law, *arguments[:position], x, *arguments[position + 1 :])
        for formula in (g("1/2"), g(0, 0), g(0, 1), g.survival("5/4"), g.survival("5/4", 1)):
            above, below = (mp.mpf(evaluate(formula, {x.data: n(at + move)}, 22)) for move in (2 * h, h))
            slope = evaluate(differentiate(formula, x), {x.data: n(at + 3 * h / 2)}, 10)
            assert agree(slope, (above - below) / real(h), 9)


def test_a_time_that_never_ends():
    rate = named("r")
    for g in (Time("never"), Time("exponential", rate), Time("gamma", "3/2", rate)):
        values = {rate.data: n(0)}
        assert [evaluate(formula, values) for formula in (g(2), g(0, 2), g(0, 2, 4), g.survival(3))] == [
            0,
            0.5,
            0.125,
            1,
        ]
        with pytest.raises(NoValue):
            evaluate(g(0, 0), values)


def test_values_at_a_deterministic_time_are_those_just_after():
    delay, age = named("T"), named("x")
    g = Time("deterministic", delay)
    for value in (n("1/10"), sqrt(n(2))):
        assert evaluate(g.survival(age), {delay.data: value, age.data: value}) == 0
        assert evaluate(g.survival(age), {delay.data: value, age.data: add(value, n("-1e-60"))}) == 1


def test_stages_written_out_stay_right_where_points_meet():
    a, b = named("a"), named("b")
    formula = with_rational_laws(Time("erlang", 3, 2)(a, b))
    assert not contains(formula, "transform")
    assert substitute(formula, {a.data: n(1), b.data: n(1)}) == n(Fraction(3 * 2**3, 3**4))


@pytest.mark.parametrize("z", ["1/100", 3, 10**6])
def test_quadrature_bounds_hold_to_many_digits(z):
    found = enclose(Time("weibull", 2, 1)(z), digits=30)
    with mp.workdps(90):
        u = real(z) / 2
        assert real(found.low) <= 1 - mp.sqrt(mp.pi) * u * mp.exp(u * u) * mp.erfc(u) <= real(found.high)
        root = 1 / (2 * mp.sqrt(real(z)))
        found = enclose(Time("weibull", "1/2", 1)(z), digits=30)
        assert real(found.low) <= mp.sqrt(mp.pi) * root * mp.exp(root**2) * mp.erfc(root) <= real(found.high)
    assert found.rigorous and found.digits >= 30


@pytest.mark.parametrize(("sigma", "z"), [("1/1000", 2), (3, "1/10"), ("1/2", 1000)])
def test_narrow_and_wide_lognormal_laws(sigma, z):
    s, ends = quick.mpf(real(sigma)), quick.linspace(-14, 10, 9)
    scaled = quick.quad(lambda u: 10**20 * quick.npdf(u) * quick.exp(-real(z) * quick.exp(s * u)), ends)
    assert agree(evaluate(Time("lognormal", 0, sigma)(z)), scaled / 10**20, 12)


def test_left_of_zero_only_a_light_tail_has_a_transform():
    assert agree(evaluate(Time("weibull", 2, 1)(-2)), 1 + mp.sqrt(mp.pi) * mp.e * mp.erfc(-1), 14)
    with pytest.raises(NoValue, match="diverges"):
        evaluate(Time("lognormal", 0, 1)(-1))


def test_arguments_out_of_range():
    with pytest.raises(InputError, match="whole number"):
        check_arguments("erlang", [n("3/2"), n(1)])
    with pytest.raises(InputError, match="a < b"):
        check_arguments("uniform", [n(2), n(2)])
    rate = named("r", "real")
    for value in (n(-1), neg(exp(n(1)))):
        with pytest.raises(InputError, match="rate of exponential"):
            evaluate(Time("exponential", rate)(1), {rate.data: value})


@pytest.mark.parametrize("stages", [14, 15, 200])
def test_many_stages(stages):
    def g(z):
        return Fraction(5, 5 + z) ** stages

    law = Time("erlang", stages, 5)
    for points, expected in [((1, 3), (g(1) - g(3)) / 2), ((0, 1, 2), (g(0) - 2 * g(1) + g(2)) / 2)]:
        assert written_out(law(*points)) == n(expected)
