import random
from fractions import Fraction

import pytest
from algebra_tools import G, K, Plain, a, b, c, close, m, mp, n, occupancy, p, two_banks, x
from flint import fmpq, fmpq_poly

from reliasym import progress
from reliasym.algebra.ratio import coefficients, in_s, ratio, simplified, square_root
from reliasym.algebra.system import Functional, System
from reliasym.errors import LimitError, ModelError, UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sqrt, sub, when
from reliasym.expr.clocks import transform
from reliasym.expr.nodes import LAPLACE, MINUS_ONE, ONE, TWO, ZERO, Label, S, T, step
from reliasym.expr.walk import summation

VALUES = {"a": "2/3", "b": "7/5", "c": "11/4", "d": "1/9", "p": "3/11", "x": "-5/3", "K": 3, "m": 2, "s": "4/7", "t": 2}
SHARE = div(a, add(a, b))
HIDDEN_ZERO = sub(add(SHARE, div(b, add(a, b))), ONE)


def formula(draw, depth):
    if not depth:
        return draw.choice([a, b, p, x, S, K, TWO, n("-3/4")])
    left, right = formula(draw, depth - 1), formula(draw, draw.randrange(depth))
    if draw.random() < 0.7:
        return step(draw.choice([add, sub, mul, div])(left, right))
    exponent = draw.choice([n("1/2"), n("-3/2"), n("2/3"), n(-2), sub(K, m), add(p, ONE), mul(n("1/2"), K)])
    return draw.choice([power(left, exponent), power(left, exponent), exp(mul(right, T)), when(K, n(3), left, right)])


def test_random_formulas_keep_their_value():
    draw, compared = random.Random(5), 0
    for _ in range(400):
        value = formula(draw, 3)
        try:
            expected = Plain(**VALUES)(value)
            reduced = ratio(value)
        except (ZeroDivisionError, AttributeError, ModelError):
            continue
        if not mp.isfinite(expected):
            continue
        compared += 1
        assert reduced.numerator.gcd(reduced.denominator) == 1
        assert reduced.denominator.leading_coefficient() > 0
        for form in (reduced.expr(), reduced.expr(factored=False), simplified(value)):
            assert close(Plain(**VALUES)(form), expected), value
    assert compared > 300


@pytest.mark.parametrize(
    "left, right",
    [
        (transform(G, (), ZERO, add(S, a)), div(sub(ONE, transform(G, (), add(a, S, HIDDEN_ZERO))), add(S, a))),
        (transform(G._replace(law="erlang", arity=2), (TWO, a), b), mul(SHARE, SHARE)),
        (power(SHARE, add(K, neg(m), ONE)), mul(SHARE, power(a, sub(K, m)), power(add(a, b), sub(m, K)))),
        (power(MINUS_ONE, mul(TWO, K)), ONE),
        (power(n(12), K), mul(power(TWO, mul(TWO, K)), power(n(3), K))),
        (power(sub(a, b), K), mul(power(MINUS_ONE, K), power(sub(b, a), K))),
        (exp(neg(mul(add(a, b), T))), div(power(step(exp(mul(n("-1/2"), a, T))), TWO), step(exp(mul(b, T))))),
        (mul(add(sqrt(a), b), sub(sqrt(a), b)), sub(a, mul(b, b))),
        (sqrt(mul(n(8), a, a)), mul(TWO, a, sqrt(TWO))),
        (power(add(function("branch", power(sub(a, b), TWO)), HIDDEN_ZERO), TWO), power(sub(a, b), TWO)),
        (function("geometric", n(3), a), add(ONE, a, mul(a, a))),
    ],
)
def test_identities(left, right):
    assert ratio(sub(left, right)).numerator == 0


@pytest.mark.parametrize(
    "left, right",
    [
        (sqrt(power(x, TWO)), x),
        (function("log", when(K, ONE, a, b)), function("log", b)),
        (summation(when(m, ONE, a, m), m.data, ONE, K), summation(m, m.data, ONE, K)),
    ],
)
def test_near_identities(left, right):
    assert ratio(sub(left, right)).numerator != 0


@pytest.mark.parametrize("rest", [ONE, add(a, c)])
@pytest.mark.parametrize("gap", [sub(a, b), sub(c, b)])
def test_a_branch_has_one_sign_inside_and_outside_functions(gap, rest):
    root = step(function("branch", mul(power(gap, TWO), rest)))
    value = div(sub(function("sin", add(a, root)), function("sin", sub(a, root))), root)
    for form in (ratio(value).expr(), simplified(value)):
        assert close(Plain(**VALUES)(form), Plain(**VALUES)(value))


def test_names_and_order():
    reduced = ratio(add(b, transform(G, (), add(S, a)), S, power(a, K)))
    assert reduced.numerator.context().names() == ("s", "b", "a^K", "g^*(a+s)")


@pytest.mark.parametrize("zero", [ZERO, HIDDEN_ZERO, sub(mul(add(sqrt(a), ONE), sub(sqrt(a), ONE)), sub(a, ONE))])
def test_division_by_zero(zero):
    with pytest.raises(ModelError):
        ratio(div(b, step(zero)))


def solved_numerically(functional):
    system, at = functional.system, Plain(**VALUES)
    keys = list(system.diagonal)
    matrix = mp.matrix(
        [[at(system.diagonal[i]) if i == j else -at(system.arcs[i].get(j, ZERO)) for i in keys] for j in keys]
    )
    solution = mp.lu_solve(matrix, [at(system.source.get(k, ZERO)) for k in keys])
    return mp.fsum(at(functional.weights.get(k, ZERO)) * value for k, value in zip(keys, solution, strict=True))


RATES = [
    [a, b, c, mul(TWO, a)],
    [a, mul(n("3/7"), b)],
    [a, mul(n(3), a)],
    [ONE, n("2/5")],
    [mul(p, a), mul(sub(ONE, p), a), b],
    [a, ONE, SHARE, exp(neg(b)), sqrt(a)],
]


@pytest.mark.parametrize("seed", range(36))
def test_random_system(seed):
    draw, rates, size = random.Random(seed), RATES[seed % 6], 4 if seed % 6 == 5 else 9
    arcs = [(i, j, draw.choice(rates)) for i in range(size) for j in range(size) if i != j and draw.random() < 0.3]
    value = occupancy(arcs, list(range(size)), S if seed % 4 == 0 else rates[0])
    functional = value.data.origin
    functional.weights = {k: draw.choice([ONE] if seed % 5 else rates) for k in draw.sample(range(size), 3)}
    if seed % 3 == 0:
        functional.system.source = {0: p, 2: sub(ONE, p)}
    reduced = ratio(value)
    assert reduced.numerator.gcd(reduced.denominator) == 1
    assert close(Plain(**VALUES)(reduced.expr(factored=False)), solved_numerically(functional))


def test_two_banks_with_progress():
    value, reports = occupancy(*two_banks(4)), []
    with progress.listening(lambda *report: reports.append(report)):
        reduced = ratio(value)
    assert close(Plain(**VALUES)(reduced.expr(factored=False)), solved_numerically(value.data.origin))
    assert reports[-1][1] > reports[0][1]


def test_zero_diagonal_falls_back_on_the_steps():
    system = System({0: ZERO, 1: ZERO}, {0: {1: a}, 1: {0: b}}, {0: ONE})
    value = step(neg(div(ONE, b)), Label(None, Functional(system, {0: ONE, 1: ONE})))
    assert ratio(value).expr() == neg(div(ONE, b))


@pytest.mark.parametrize(
    "value",
    [
        occupancy(*two_banks(30)),
        power(add(a, b, c, p, x, S, ONE), n(500)),
        power(add(S, ONE), n(100_000)),
    ],
)
def test_too_large(value):
    with pytest.raises(LimitError, match="named steps"):
        ratio(value)
    assert simplified(value) is None


def test_simplified_forms():
    assert simplified(add(HIDDEN_ZERO, div(sub(a, mul(a, p)), add(mul(a, a), mul(a, b))))) == div(
        sub(ONE, p), add(a, b)
    )
    assert simplified(div(power(a, K), power(add(a, b), K))) == power(SHARE, K)
    quadratic = simplified(add(mul(add(S, a), add(S, b)), c))
    assert quadratic.args[:2] == (power(S, TWO), mul(add(a, b), S))
    assert simplified(when(K, ONE, add(a, HIDDEN_ZERO), div(a, HIDDEN_ZERO))).args[2] == a
    total = summation(step(mul(a, add(m, HIDDEN_ZERO))), m.data, ONE, K)
    assert simplified(div(total, a)) == summation(m, m.data, ONE, K)


def test_factors_with_large_coefficients():
    value = mul(*(add(mul(n(10**30 + k), S), a) for k in (1, 7)))
    assert simplified(value) == value


def test_coefficients():
    assert coefficients(div(a, add(mul(S, S), b)), LAPLACE) == ([a], [b, ZERO, ONE])
    assert coefficients(HIDDEN_ZERO, LAPLACE) == ([ZERO], [ONE])
    with pytest.raises(UnsupportedError):
        coefficients(exp(S), LAPLACE)


def test_square_root():
    root = square_root(div(sub(power(add(a, b), TWO), mul(n(4), a, b)), mul(n(9), c, c)))
    assert close(Plain(**VALUES)(root) ** 2, Plain(**VALUES)(div(sub(a, b), mul(n(3), c))) ** 2)
    assert [square_root(value) for value in (mul(TWO, a, a), neg(mul(a, a)), a, ZERO)] == [None, None, None, ZERO]


def test_in_s():
    assert in_s(div(n("1/3"), add(S, n("1/2")))) == (fmpq_poly([2]), fmpq_poly([3, 6]))
    value = occupancy(*two_banks(5, [n("1/10"), n("1/7"), ONE, TWO]), S)
    above, below = (part(fmpq(4, 7)) for part in in_s(value))
    found = Fraction(int((above / below).p), int((above / below).q))
    assert close(Plain()(n(found)), solved_numerically(value.data.origin))
    for other in (div(a, S), exp(S), mul(sqrt(TWO), S)):
        with pytest.raises(UnsupportedError):
            in_s(other)
