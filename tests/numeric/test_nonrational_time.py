"""Functions of time with delays and general laws, against references computed in the time domain."""

from fractions import Fraction
from math import comb, factorial, floor

import numpy as np
import pytest
from numeric_support import Time, agree, alternating, holds, mp, n, named, real, standby
from scipy import stats

from reliasym.errors import PrecisionError, UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sqrt, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import ONE, TIME, ZERO, S, T
from reliasym.expr.transient import inverse
from reliasym.numeric import bromwich
from reliasym.numeric.evaluate import Evaluator, NoValue, evaluate

NEAR = Fraction(1, 10**9)


def check(image, reference, times, digits=10, slack=0):
    """The digits are reached, and the estimated interval holds the reference."""
    formula = Evaluator(inverse(image, T))
    for time in times:
        found, expected = formula.enclose({TIME: n(time)}, digits), reference(Fraction(time))
        assert found.digits >= digits, time
        assert holds(found, expected, slack + abs(expected) * 1e-35), time


def delay(length, point=S):
    return exp(neg(mul(n(length), point)))


def test_a_fixed_repair_time():
    def reference(t):
        since = [real(t - 2 * k) / 10 for k in range(floor(t / 2) + 1)]
        return sum(x**k * mp.exp(-x) / mp.factorial(k) for k, x in enumerate(since))

    image = div(ONE, sub(add(S, n("1/10")), mul(n("1/10"), delay(2))))
    check(image, reference, [0, 1, 2 - NEAR, 2, 2 + NEAR, 4, "15/2", 27, 60, 1000])
    check(image, reference, [5], digits=30)
    check(image, lambda t: 1 / real("1.2"), [10**9])


def test_a_unit_retired_at_a_fixed_age():
    shifted = add(S, n("1/10"))
    image = div(sub(ONE, delay(10, shifted)), shifted)
    check(image, lambda t: mp.exp(-real(t) / 10) if t < 10 else 0, [2, "9.9", 10 - NEAR, 10, 15])


@pytest.mark.parametrize("length", [n("1/10"), sqrt(n(2))])
def test_a_step_is_exact_before_and_taken_at_its_delay(length):
    image = div(Time("deterministic", length)(S), S)
    for factor, value in [(0, 0), (1 - NEAR, 0), (1, 1), (2, 1)]:
        assert evaluate(inverse(image, mul(n(factor), length))) == value
    assert evaluate(sub(ONE, inverse(Time("deterministic", length)(ZERO, S), div(length, n(2))))) == 0


def test_a_cycle_of_fixed_times_never_smooths_out():
    image = alternating(Time("deterministic", 2), Time("deterministic", 1))
    check(add(image, div(ONE, S)), lambda t: 1 + (t % 3 < 2), [2, 3, "61.9", 62, "62.1"], digits=6)
    with pytest.raises(PrecisionError, match="kinks"):
        evaluate(inverse(image, n(10**7)))


def test_a_nearly_periodic_cycle():
    def reference(t):
        ended = [mp.gammainc(k, 0, 20 * real(t - k), regularized=True) if k else 1 for k in range(floor(t) + 1)]
        return sum(ended) - sum(
            mp.gammainc(k, 0, 20 * real(t - k - 1), regularized=True) if k else 1 for k in range(floor(t))
        )

    image = alternating(Time("deterministic", 1), Time("exponential", 20))
    check(image, reference, [3, "20.9", "200.4"], digits=6)
    check(image, lambda t: 1 / real("1.05"), [10**8], digits=6)


@pytest.mark.parametrize("start", [0, 1])
def test_the_renewal_function_of_a_uniform_law(start):
    def reference(t):
        def irwin_hall(k, x):
            return sum((-1) ** j * comb(k, j) * (x - j) ** k for j in range(min(k, floor(x)) + 1)) / factorial(k)

        return real(sum(irwin_hall(k, t - start * k) for k in range(1, 150) if t >= start * k))

    g = Time("uniform", start, start + 1)
    check(div(g(S), mul(S, S, g(ZERO, S))), reference, ["3/2", 2, "6.3", 25], digits=8)


@pytest.mark.parametrize(("shape", "rate"), [("200.5", 200), ("1/2", 1)])
def test_alternating_gamma_times(shape, rate):
    def reference(t):
        ended = (
            mp.gammainc(k * real(shape), 0, rate * real(t), regularized=True)
            for k in range(1, 200 if rate == 1 else 40)
        )
        return 1 + sum((-1) ** k * value for k, value in enumerate(ended, 1))

    g = Time("gamma", shape, rate)
    check(alternating(g, g), reference, [0, "1/100", "10.5", "20.5"], slack=1e-25)


def test_a_delay_beside_a_gamma_law():
    def reference(t):
        def ended(k, delays):
            return mp.gammainc(k * real("3/2"), 0, 2 * real(t - delays), regularized=True) if t > delays else 0

        return 1 + sum(ended(k, k) - ended(k, k - 1) for k in range(1, floor(t) + 2))

    check(alternating(Time("gamma", "3/2", 2), Time("deterministic", 1)), reference, [1, 1 + NEAR, "3.7", 40], digits=8)


def standby_on_a_grid(law, rate, time, steps):
    """The reliability, from the renewal equation of the idle state by the trapezoidal rule."""
    x, h = np.linspace(0, time, steps + 1, retstep=True)
    decay = np.exp(-rate * x)

    def convolution(f, g):
        return h * (np.convolve(f, g)[: steps + 1] - (f[0] * g + g[0] * f) / 2)

    kernel, idle = rate * convolution(law.pdf(x) * decay, decay), decay.copy()
    for k in range(1, steps + 1):
        idle[k] += h * (kernel[k:0:-1] @ idle[:k] - kernel[k] / 2)
    return idle[-1] + rate * convolution(idle, law.sf(x) * decay)[-1]


@pytest.mark.parametrize(
    ("g", "law"),
    [
        (Time("weibull", 2, 1), stats.weibull_min(2)),
        (Time("weibull", 20, 1), stats.weibull_min(20)),
        (Time("lognormal", 0, "1/2"), stats.lognorm(0.5)),
    ],
)
def test_standby_against_a_renewal_equation(g, law):
    def reference(t):
        coarse, fine = (standby_on_a_grid(law, 0.5, float(t), steps) for steps in (2000, 4000))
        return (4 * fine - coarse) / 3

    check(standby(g, "1/2")[1], reference, [3, 4], digits=9, slack=1e-12)
    assert [evaluate(inverse(image, ZERO)) for image in standby(g, "1/2")] == [1, 1]


def test_a_density_that_is_infinite_at_zero():
    g = Time("weibull", "1/2", 1)
    check(g(ZERO, S), lambda t: mp.exp(-mp.sqrt(real(t))), [0, "1e-6", 30], digits=6)
    with pytest.raises(NoValue, match="infinite"):
        evaluate(inverse(Time("gamma", "1/2", 1)(S), ZERO))


def test_long_run_with_a_peaked_law():
    g = Time("lognormal", 0, "1/50")
    check(alternating(g, Time("exponential", 50)), lambda t: 1 / (1 + mp.exp(-real("1/5000")) / 50), [10**7], digits=6)


def test_slopes_with_the_initial_value_nested_in_the_transform():
    scale = named("c")
    formula = inverse(Time("weibull", 2, scale)(ZERO, S), T)
    for by, expected in [(T, -2 / mp.e), (scale, 2 / mp.e)]:
        assert agree(evaluate(differentiate(formula, by), {TIME: ONE, scale.data: ONE}, 6), expected, 6)
    availability = inverse(alternating(Time("exponential", 3), Time("gamma", "1/2", 1)), T)
    assert evaluate(differentiate(availability, T), {TIME: ZERO}) == -3


def test_equations_that_create_probability():
    image = div(ONE, sub(power(S, n("1/2")), n(2)))
    check(
        image,
        lambda t: 1 / mp.sqrt(mp.pi * real(t)) + 2 * mp.exp(4 * real(t)) * mp.erfc(-2 * mp.sqrt(real(t))),
        [1, 50],
    )


def test_tiny_values():
    check(Time("gamma", "3/2", 1)(ZERO, S), lambda t: mp.gammainc(1.5, real(t), regularized=True), [100])
    check(div(Time("gamma", "21/2", 1)(S), S), lambda t: mp.gammainc(10.5, 0, real(t), regularized=True), ["1/1000"])


def test_digits_out_of_reach_are_refused_with_those_that_are_not(monkeypatch):
    monkeypatch.setattr(bromwich, "EFFORT", 2e4)
    formula = inverse(Time("gamma", "3/2", 1)(ZERO, S), ONE)
    with pytest.raises(PrecisionError, match=r"ask for \d+") as refusal:
        evaluate(formula, digits=200)
    digits = int(str(refusal.value).rpartition(" ")[2])
    assert agree(evaluate(formula, digits=digits), mp.gammainc(1.5, 1, regularized=True), min(digits, 35))


def test_transforms_of_unknown_sharpness_are_refused():
    for image in (exp(neg(sqrt(S))), function("erfc", S), div(exp(S), S)):
        with pytest.raises(UnsupportedError):
            evaluate(inverse(image, ONE))


def test_a_unit_that_is_down_for_certain_has_availability_zero():
    image = alternating(Time("deterministic", "1.15"), Time("deterministic", "0.8"))
    assert evaluate(inverse(image, n("38.85")), digits=300) == 0


def test_rare_failures_beside_a_fixed_repair_time():
    unreliability = sub(div(ONE, S), standby(Time("deterministic", 1), "1e-9")[1])
    assert agree(evaluate(inverse(unreliability, n(10**18)), digits=8), 1 - 1 / mp.e, 8)
