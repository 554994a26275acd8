"""Renewal equations with integrals for convolutions, and with two general times in the kernel."""

from math import exp

import pytest

import reliasym
from reliasym.errors import UnsupportedError

TIMES = {"life": {"density": "f", "cdf": "F"}, "repair": {"density": "g", "cdf": "G"}}


def alternating(*equations):
    return reliasym.Model(distributions=TIMES, renewal=equations, measures={"availability(t)": "A(t)"})


@pytest.mark.parametrize(
    "equations",
    [
        [r"A(t) = \bar F(t) + \int_0^t f(u) B(t-u) du", r"B(t) = \int_0^t A(t-u) dG(u)"],
        ["A(t) = 1 - F(t) + int(B(u) f(t - u), u, 0, t)", "B(t) = int(g(t - x) A(x), x, 0, t)"],
    ],
)
def test_a_convolution_written_as_an_integral(equations):
    model = alternating(*equations)
    laws = {"life": "uniform(1, 5)", "repair": "erlang(2, 2)"}
    assert model.solve("availability(inf)").evaluate(laws) == pytest.approx(3 / 4)
    laws = {"life": "exponential(1)", "repair": "exponential(3)"}
    assert model.solve("availability(1)").evaluate(laws) == pytest.approx(3 / 4 + exp(-4) / 4)


@pytest.mark.parametrize("term", ["exp(-t) A(t)", "t A(t)", "G(t) * A(t)", "int(exp(-u) A(u) g(t - u), u, 0, t)"])
def test_an_unknown_times_a_function_of_time_is_refused(term):
    with pytest.raises(UnsupportedError):
        alternating(f"A(t) = 1 - F(t) + {term}")


def test_two_general_times_in_a_race_wait_for_a_law():
    model = reliasym.Model(
        distributions=TIMES,
        renewal=[
            r"R_0(t) = \bar F(t) + f(t) \odot R_1(t)",
            r"R_1(t) = \bar F(t) \bar G(t) + \bar F(t) g(t) \odot R_0(t)",
        ],
        measures={"reliability(t)": "R_0(t)"},
    )
    with pytest.raises(UnsupportedError, match="give one of them"):
        model.solve("mttf")
    # A repair of length 1 outlasts the life with probability 1 - 3/e^2, and the shorter has the mean 1 - 2/e^2.
    mttf = model.subs({"life": "erlang(2, 2)"}).solve("mttf").evaluate({"repair": "deterministic(1)"})
    assert mttf == pytest.approx((2 - 2 * exp(-2)) / (1 - 3 * exp(-2)))
