import random

import pytest
from algebra_tools import G, K, Plain, a, b, m, mp, n, p, x

from reliasym.algebra.signs import sign
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sqrt, sub, when
from reliasym.expr.clocks import survival, transform
from reliasym.expr.nodes import MINUS_ONE, ONE, TWO, UNDEFINED, ZERO, S, T
from reliasym.expr.walk import summation

GAP = sub(a, b)


@pytest.mark.parametrize(
    "value, expected",
    [
        (div(a, add(S, b)), 1),
        (sub(p, ONE), -1),
        (add(mul(p, p), neg(p), ONE), 1),
        (sub(div(a, add(a, b)), ONE), -1),
        (sub(mul(TWO, K), ONE), 1),
        (sub(K, ONE), None),
        (sub(ONE, power(sub(ONE, p), K)), 1),
        (sub(exp(neg(mul(a, T))), ONE), -1),
        (sub(ONE, exp(x)), None),
        (add(mul(x, x), a), 1),
        (add(power(GAP, TWO), mul(n(4), a, b)), 1),
        (power(GAP, TWO), None),
        (sub(power(add(a, b), TWO), mul(add(a, b), add(b, b), n("1/2"))), 1),
        (sub(mul(GAP, add(a, b)), sub(mul(a, a), mul(b, b))), 0),
        (sqrt(sub(ONE, p)), 1),
        (sqrt(GAP), None),
        (exp(sqrt(GAP)), None),
        (add(power(add(sqrt(neg(a)), b), TWO), ONE), None),
        (power(GAP, K), None),
        (sub(ONE, transform(G, (), add(S, a))), 1),
        (mul(sub(ONE, p), transform(G, (), ZERO, a, b)), 1),
        (transform(G._replace(law="never"), (), a), 0),
        (transform(G._replace(law="exponential", arity=1), (a,), neg(b)), None),
        (survival(G, (), T), None),
        (summation(power(sub(ONE, p), m), m.data, ONE, K), 1),
        (summation(power(p, m), m.data, TWO, K), None),
        (summation(sub(m, TWO), m.data, ONE, K), None),
        (when(K, ONE, neg(a), a), None),
        (when(K, ONE, sub(ONE, p), a), 1),
        (UNDEFINED, None),
    ],
)
def test_sign(value, expected):
    assert sign(value) == expected


def formula(draw, depth):
    if not depth:
        return draw.choice([a, b, p, p, K, x, ONE, TWO])
    left, right = formula(draw, depth - 1), formula(draw, draw.randrange(depth))
    if draw.random() < 0.75:
        return draw.choice([add, sub, mul, div])(left, right)
    unary = [sqrt(left), power(left, K), power(left, TWO), power(left, MINUS_ONE), power(left, neg(p)), exp(neg(a))]
    return draw.choice([*unary, function("geometric", K, left)])


def test_a_proved_sign_holds_at_random_points():
    draw, proved = random.Random(1), 0
    for _ in range(300):
        value = formula(draw, 3)
        known = sign(value)
        for _ in range(6 if known else 0):
            rates = {name: f"{draw.randint(1, 9999)}/1009" for name in "ab"}
            at = Plain(**rates, p=f"{draw.randint(1, 100)}/101", K=draw.randint(1, 3), x=f"{draw.randint(-99, 99)}/17")
            try:
                found = at(value)
            except ZeroDivisionError:
                continue
            proved += 1
            assert close_to_real(found) and known * mp.re(found) > 0, value
    assert proved > 400


def close_to_real(value):
    return abs(mp.im(value)) <= 1e-60 * abs(value)


def test_a_huge_power_of_one_generator_is_left_undecided():
    assert sign(sub(exp(mul(n(-(10**12)), power(sub(b, n("3.14159")), n(2)))), ONE)) is None
