"""Functions of time for chains and rational transforms, against mpmath's matrix exponential and Poisson sums."""

import random
from fractions import Fraction

import pytest
from numeric_support import Time, agree, alternating, mp, n, named, real

import reliasym
from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, div, function, mul, neg, power, sqrt, sub
from reliasym.expr.differentiate import differentiate
from reliasym.expr.nodes import LAPLACE, ONE, TIME, ZERO, S, T, member, step
from reliasym.expr.transient import Chain, inverse
from reliasym.expr.walk import Family, summation
from reliasym.numeric.evaluate import Evaluator, NoValue, decimal, enclose, evaluate

A, B = named("a"), named("b")


def at(formula, time, digits=15, **values):
    return evaluate(formula, {TIME: n(time)} | {named(name).data: n(value) for name, value in values.items()}, digits)


def of_chain(rates, reward, loss=None, integrals=0, image=None):
    """Starts in state 0. Small chains never need their transform, so any will do."""
    size = len(reward)
    chain = Chain(
        tuple(n(int(k == 0)) for k in range(size)),
        tuple(map(n, reward)),
        tuple(map(n, loss or [0] * size)),
        {place: n(rate) for place, rate in rates.items()},
        integrals,
    )
    return inverse(
        image or div(A, S) if any(n(r).free for r in rates.values()) else image or div(ONE, S), T, chain.node()
    )


def test_random_chains_at_short_long_and_stiff_times():
    draw = random.Random(2)
    for _ in range(6):
        size = draw.randint(2, 5)
        places = {(i, (i + 1) % size) for i in range(size)} | {tuple(draw.sample(range(size), 2)) for _ in range(3)}
        rates = {place: Fraction(draw.randint(1, 99), 10 ** draw.choice([1, 1, 9])) for place in sorted(places)}
        reward = [draw.randint(0, 3) for _ in range(size - 1)] + [1]
        generator = mp.zeros(size + 1)
        for (i, j), rate in rates.items():
            generator[i, j] += real(rate)
            generator[i, i] -= real(rate)
        generator[:size, size] = mp.matrix(reward)
        for time in ("7/10", 10**9):
            row = mp.expm(generator * real(time))[0, :]
            assert agree(at(of_chain(rates, reward), time), mp.fdot(row[: size + 1], [*reward, 0]), 15)
            assert agree(at(of_chain(rates, reward, integrals=1), time), row[size], 15)


@pytest.mark.parametrize("a", [n("3/10"), sqrt(n(2))])
@pytest.mark.parametrize("gap", [0, "1e-30"])
def test_equal_and_nearly_equal_rates(a, gap):
    image = div(add(S, A, B), mul(add(S, A), add(S, B)))
    x = 10 * mp.mpf(evaluate(a, digits=30))
    for formula in (inverse(image, T), of_chain({(0, 1): A, (1, 2): B}, [1, 1, 0], image=image)):
        assert agree(at(formula, 10, a=a, b=add(a, n(gap))), (1 + x) * mp.exp(-x), 15)
        assert at(formula, 0, a=a, b=a) == 1
        assert at(sub(ONE, formula), 0, a=a, b=a) == 0


def test_tiny_values_keep_their_digits():
    for formula in (inverse(div(ONE, add(S, ONE)), T), of_chain({(0, 1): 1}, [1, 0])):
        for time in (100, 10**5, 10**12):
            assert agree(at(formula, time), mp.exp(-time), 15)
    assert agree(at(inverse(div(ONE, add(S, A)), T), 100, a=sqrt(n(2))), mp.exp(-100 * mp.sqrt(2)), 15)
    line = of_chain({(k, k + 1): 1 for k in range(30)}, [0] * 30 + [1])
    assert agree(at(line, "1/1000"), mp.gammainc(30, 0, real("1/1000"), regularized=True), 15)


def test_repeated_complex_poles():
    formula = inverse(power(add(mul(S, S), mul(n(3), S), n(3)), n(-2)), T)
    w = mp.sqrt(3) / 2
    assert agree(at(formula, 2, 30), mp.exp(-3) * (mp.sin(2 * w) - 2 * w * mp.cos(2 * w)) / (2 * w**3), 30)
    assert enclose(formula, {TIME: n(2)}).rigorous


def test_two_erlang_200_times():
    def up(time):
        return sum(
            mp.exp(k * mp.log(200 * time) - 200 * time - mp.loggamma(k + 1)) for k in range(1200, 3100) if k % 400 < 200
        )

    image = alternating(Time("erlang", 200, 200), Time("erlang", 200, 200))
    chain = of_chain({(k, (k + 1) % 400): 200 for k in range(400)}, [1] * 200 + [0] * 200, image=image)
    for formula in (chain, inverse(image, T)):
        assert agree(at(formula, "21/2", 10), up(real("21/2")), 10)
    assert agree(at(chain, 10**6, 6), 0.5, 6)


def test_sensitivities_and_slopes():
    image = div(add(S, B), mul(S, add(S, A, B)))

    def closed(a, t):
        return (2 + a * mp.exp(-(a + 2) * t)) / (a + 2)

    for formula in (inverse(image, T), of_chain({(0, 1): A, (1, 0): B}, [1, 0], image=image)):
        for time in (0, 1, 3000):
            assert agree(at(differentiate(formula, A), time, a=3, b=2), mp.diff(closed, (3, time), (1, 0)), 15)
        for time in (0, 1):
            assert agree(at(differentiate(formula, T), time, a=3, b=2), mp.diff(closed, (3, time), (0, 1)), 15)


def test_a_sum_of_symbolic_length_inside_the_transform():
    size, index, rates = named("N", "integer"), named("i", "index"), named("r").data
    image = div(ONE, add(S, step(summation(member(rates, index), index.data, ONE, size))))
    formula = Evaluator(inverse(image, T), {rates: Family((index.data,), div(index, size)), size.data: n(5)})
    for time in (1, 2):
        assert agree(formula.evaluate({TIME: n(time), LAPLACE: n(7)}), mp.exp(-3 * time), 15)


def test_values_that_change_are_not_taken_from_earlier_calls():
    image = div(ONE, add(S, A))
    for formula in map(Evaluator, (inverse(image, T), of_chain({}, [1], [A], image=image))):
        for rate in (1, 2, 1):
            assert agree(formula.evaluate({TIME: n(3), A.data: n(rate)}), mp.exp(-3 * rate), 15)


def test_exact_zeros():
    assert at(of_chain({(0, 1): A}, [0, 1]), 5, a=0) == 0
    assert at(sub(inverse(div(ONE, mul(S, S)), T), T), "1/3") == 0


def test_times_that_have_no_value():
    with pytest.raises(InputError, match="negative"):
        evaluate(inverse(div(ONE, S), neg(ONE)))
    with pytest.raises(NoValue, match="infinite"):
        evaluate(inverse(div(S, add(S, ONE)), ZERO))


def test_a_large_reversible_chain_at_a_late_time():
    size, rest = 300, ZERO
    for _ in range(size - 1):
        rest = step(div(add(S, rest), add(S, rest, ONE)))
    rates = {(k, k + 1): 1 for k in range(size - 1)} | {(k + 1, k): 1 for k in range(size - 1)}
    formula = of_chain(rates, [1] + [0] * (size - 1), image=div(ONE, add(S, rest)))
    angles = [mp.pi * k / size / 2 for k in range(1, size)]
    expected = (1 + 2 * sum(mp.cos(x) ** 2 * mp.exp(-4 * mp.sin(x) ** 2 * 20_000) for x in angles)) / size
    assert agree(at(formula, 20_000, 8), expected, 8)


@pytest.mark.parametrize("size", [1, 6])
def test_a_rational_transform_written_with_characteristic_roots(size):
    """1/U_n(1 + s/2), U being Chebyshev's polynomial of the second kind."""
    count, middle = named("N", "integer"), add(S, n(2))
    gap = step(function("branch", sub(mul(middle, middle), n(4))))
    large, small = (step(div(add(middle, mul(n(sign), gap)), n(2))) for sign in (1, -1))
    image = div(ONE, mul(power(large, count), function("geometric", add(count, ONE), div(small, large))))
    rates = {(k, k + 1): 1 for k in range(size - 1)} | {(k + 1, k): 1 for k in range(size - 1)}
    chain = of_chain(rates, [0] * (size - 1) + [1], [(k == 0) + (k == size - 1) for k in range(size)])
    for time in (0, 3):
        found = evaluate(inverse(image, T), {count.data: n(size), TIME: n(time)}, 12)
        assert agree(found, mp.mpf(at(chain, time)), 12)


def test_an_absurd_time_is_refused_with_advice():
    with pytest.raises(reliasym.LimitError, match="inf"):
        reliasym.example("tmr").solve("reliability(t)").evaluate({"lambda": 1, "mu": 1, "nu": 1, "t": "10^400"})


def test_a_rate_times_a_time_with_more_bits_than_the_first_precision():
    rate, time = Fraction(10**30, 3), 10**30
    chain = of_chain({(0, 1): rate, (1, 0): 2 * rate, (1, 2): Fraction(1, time)}, [1, 1, 0])
    assert agree(at(chain, time), mp.exp(-real("1/3")), 15)  # a third of the time is spent in state 1


def test_an_absurd_rate_is_refused():
    with pytest.raises(reliasym.Error, match="check the rates"):
        at(of_chain({(0, 1): 2**3000, (1, 0): 1}, [1, 0]), 1)
    with pytest.raises(reliasym.LimitError, match="exponent"):
        decimal(mp.ldexp(1, -(2**20000)), 15)
