"""Numbers for formulas that hold no function of time."""

import random
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import flint
import mpmath
import pytest
from numeric_support import agree, holds, mp, n, named, real

from reliasym.errors import InputError, LimitError, PrecisionError
from reliasym.expr import clocks
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, pick, power, sqrt, sub, when
from reliasym.expr.names import Name
from reliasym.expr.nodes import INFINITY, ONE, PI, ZERO, Expr, member, step
from reliasym.expr.walk import Family, summation
from reliasym.numeric.evaluate import Estimate, Evaluator, NoValue, decimal, enclose, evaluate

X, Y, SIZE, INDEX, OUTER = named("x"), named("y"), named("N", "integer"), named("i", "index"), named("m", "index")


def at(x, y=0, size=1):
    return {X.data: n(x), Y.data: n(y), SIZE.data: n(size)}


def test_random_graphs_enclose_their_exact_value():
    draw = random.Random(1)
    for _ in range(40):
        x, y = (Fraction(draw.randint(1, 999), draw.randint(1, 999)) for _ in range(2))
        pool = [(X, x), (Y, y)]
        for _ in range(12):
            (a, p), (b, q) = draw.choices(pool, k=2)
            node, value = draw.choice([(add(a, b), p + q), (sub(a, b), p - q), (mul(a, b), p * q)])
            pool.append((step(div(node, add(ONE, mul(b, b)))), value / (1 + q * q)))
        found = enclose(pool[-1][0], at(x, y), 25)
        assert found.low <= pool[-1][1] <= found.high and found.digits >= 25 and found.rigorous


def test_cancellation_is_overcome():
    assert agree(evaluate(sub(ONE, exp(neg(X))), at("1e-300"), 30), real("1e-300"), 30)


def test_functions():
    x = real("7/3")
    for name, expected in [("log", mp.log), ("sin", mp.sin), ("cos", mp.cos), ("Gamma", mp.gamma), ("erfc", mp.erfc)]:
        assert agree(evaluate(function(name, X), at("7/3"), 30), expected(x), 30)
    assert agree(evaluate(function("upper_gamma", X, Y), at("7/3", 2)), mp.gammainc(x, 2, regularized=True), 15)
    assert agree(evaluate(power(PI, X), at("7/3")), mp.pi**x, 15)
    assert [evaluate(power(X, Y), at(*values)) for values in [(0, "1/3"), (0, 0), (-2, 3)]] == [0, 1, -8]


def test_exact_zero_infinity_and_tiny_values():
    assert evaluate(sub(mul(X, X), Y), at(sqrt(n(2)), 2)) == 0
    assert evaluate(sub(mul(step(exp(X)), step(exp(Y))), exp(n(1))), at("1/3", "2/3")) == 0
    assert evaluate(INFINITY) == mpmath.inf
    for size in (10**5, 10**12):
        assert agree(evaluate(exp(neg(X)), at(size)), mp.exp(-size), 15)
    assert enclose(exp(neg(X)), at(10**5)).digits >= 20
    beyond = enclose(exp(neg(X)), at(10**12))
    assert beyond.low == 0 < beyond.high < Fraction(1, 10**100_000)
    with pytest.raises(LimitError):
        enclose(exp(X), at(10**12))


def test_a_zero_that_cannot_be_shown_is_not_given_digits():
    formula = sub(function("log", mul(X, Y)), add(function("log", X), function("log", Y)))
    found = enclose(formula, at(2, 3))
    assert found.low <= 0 <= found.high < Fraction(1, 10**1000) and found.digits == 0
    with pytest.raises(PrecisionError, match="cannot be told from 0"):
        evaluate(formula, at(2, 3))


@pytest.mark.parametrize(
    "formula",
    [
        div(ONE, sub(X, Y)),
        div(sub(exp(X), exp(Y)), sub(X, Y)),
        sqrt(neg(X)),
        function("log", sub(X, Y)),
        div(ONE, function("branch", sub(X, Y))),
    ],
)
def test_no_value(formula):
    for function_of in (enclose, evaluate):
        with pytest.raises(NoValue):
            function_of(formula, at("1/3", "1/3"))


def test_what_has_no_value_is_named():
    with pytest.raises(InputError, match="x, y have no value"):
        evaluate(add(X, Y))
    with pytest.raises(InputError, match="repair has no law"):
        evaluate(clocks.transform(clocks.Clock(Name("repair"), Name("g")), (), ONE))


@pytest.mark.parametrize("q", [1, 1 + Fraction(1, 10**40), Fraction(-1), Fraction(1, 3)])
def test_geometric(q):
    found = enclose(function("geometric", SIZE, X), at(q, size=37), 50)
    assert found.low <= sum(Fraction(q) ** k for k in range(37)) <= found.high and found.digits >= 50


@pytest.mark.parametrize("c", [Fraction(1, 9), Fraction(1, 10), Fraction(1)])
def test_a_recurrence_in_closed_form_at_real_equal_and_complex_roots(c):
    gap = step(function("branch", sub(mul(X, X), mul(n(4), Y))))
    first, second = (power(div(add(X, mul(n(sign), gap)), n(2)), SIZE) for sign in (1, -1))
    terms = [Fraction(0), Fraction(1)]
    for _ in range(8):
        terms.append(Fraction(2, 3) * terms[-1] - c * terms[-2])
    assert agree(evaluate(div(sub(first, second), gap), at("2/3", c, 9), 25), real(terms[9]), 25)


@pytest.mark.parametrize("scale", [n(1), sqrt(n(2))])
def test_roots_come_in_order_with_repeats(scale):
    polynomial = flint.fmpz_poly([1, 1]) ** 2 * flint.fmpz_poly([2, 2, 1]) * flint.fmpz_poly([-3, 1])
    coefficients = [mul(n(int(c)), power(X, n(5 - k))) for k, c in enumerate(polynomial.coeffs())]
    root = Expr("root", (SIZE, *coefficients))
    for position, expected in enumerate([3, -1 + 1j, -1, -1, -1 - 1j], 1):
        gap = sub(div(root, X), add(n(int(expected.real) - 1), mul(n(int(expected.imag)), sqrt(n(-1)))))
        assert agree(evaluate(gap, at(scale, size=position)), 1, 15)


def test_sums_over_families_and_cases():
    rates = named("r").data
    listed = Family((INDEX.data,), pick(sub(INDEX, ONE), *(n(Fraction(1, k)) for k in range(1, 51))))
    total = summation(member(rates, INDEX), INDEX.data, ONE, X)
    term = when(OUTER, n(3), ZERO, div(total, sub(OUTER, n(3))))
    formula = Evaluator(summation(term, OUTER.data, ONE, SIZE), {rates: listed, X.data: n(50)})
    expected = sum(Fraction(1, k) for k in range(1, 51)) * sum(Fraction(1, m - 3) for m in range(1, 1001) if m != 3)
    assert holds(formula.enclose({SIZE.data: n(1000)}), real(expected))
    assert formula.evaluate({SIZE.data: ZERO}) == 0
    with pytest.raises(InputError, match="too short"):
        formula.evaluate({SIZE.data: ONE, X.data: n(51)})
    with pytest.raises(InputError, match="whole number"):
        formula.evaluate({SIZE.data: n("3/2")})


def test_a_deep_graph():
    value = X
    for _ in range(20_000):
        value = step(div(ONE, add(ONE, value)))
    assert agree(evaluate(value, at(1), 30), mp.phi - 1, 30)


def test_threads_get_their_own_digits_and_settings_are_left_alone():
    before = flint.ctx.prec, flint.ctx.cap, mpmath.mp.prec
    formula = Evaluator(exp(X))
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda k: formula.evaluate(at(k), k), range(5, 36)))
    assert all(agree(value, mp.exp(k), k) for k, value in enumerate(found, 5))
    assert (flint.ctx.prec, flint.ctx.cap, mpmath.mp.prec) == before


def test_digits_and_decimals():
    assert Estimate(Fraction("1.2345"), Fraction("1.2346"), True).digits == 4
    assert decimal(evaluate(div(ONE, X), at(3), 30), 30) == "0." + "3" * 30
    values = [0, 1, "1/8", "-2/3", "372e-46", 123456, 10**9]
    assert [decimal(Fraction(v), 2) for v in values] == ["0", "1", "0.13", "-0.67", "3.7e-44", "120000", "1e+9"]
    assert decimal(mpmath.inf, 5) == "inf"
