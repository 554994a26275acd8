import random

import pytest
from algebra_tools import G, Plain, a, b, c, close, mp, n, occupancy

from reliasym.algebra.residues import exact_inverse, with_exact_inverses
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, div, exp, mul, neg, power, sqrt, sub
from reliasym.expr.clocks import transform
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, TWO, ZERO, S, Symbol, T, symbol
from reliasym.expr.transient import inverse
from reliasym.expr.walk import contains, postorder


def parallel(units, failure, repair):
    arcs = [(k, k + 1, mul(n(units - k), failure)) for k in range(units)]
    return arcs + [(k, k - 1, repair) for k in range(1, units)], list(range(units))


def line(*rates):
    return [(k, k + 1, rate) for k, rate in enumerate(rates)], list(range(len(rates)))


def wear():
    arcs = [(k, k + 1, n("7/8" if k % 3 == 2 else 1)) for k in range(6)]
    return [*arcs, (2, 0, n("1/8")), (5, 3, n("1/8"))], list(range(6))


CYCLE = [(0, 1, a), (1, 2, b), (2, 0, c)], [0, 1, 2], [0, 1]
CHAINS = {
    "repeated complex poles": wear(),
    "cubic": parallel(3, n("0.1"), ONE),
    "symbolic cubic": parallel(3, a, c),
    "quintic": parallel(5, n("0.1"), ONE),
    "triple pole": line(*[n("0.07")] * 3),
    "pole at zero": ([(0, 1, a), (1, 0, c)], [0, 1], [0]),
    "slow pair": parallel(2, n("0.001"), ONE),
    "symbolic pair": parallel(2, a, c),
    "stiff pair": parallel(2, n("1.23e-9"), n("1/8")),
    "cycle": CYCLE,
    "unequal standby": line(a, b),
    "equal standby": line(n("0.3"), add(n("0.1"), n("0.2"))),
    "fourfold pole": line(*[n("0.1")] * 4, ONE),
    "symbolic repeated poles": line(a, a, b, a, b),
    "repeated real quadratic": ([(0, 1, a), (1, 0, b), (1, 2, c), (2, 3, a), (3, 2, b), (3, 4, c)], [0, 1, 2, 3]),
    "repeated cubic": (
        [(k, k + 1, n(1 + k % 3)) for k in range(6)] + [(k, k - 1, n("1/3")) for k in (1, 2, 4, 5)],
        list(range(6)),
    ),
}


def assert_matches_matrix_exponential(arcs, states, rewards=None, times=("0", "1/2", "4", "2000"), **values):
    found = exact_inverse(occupancy(arcs, states, S, rewards), T)
    generator = mp.zeros(len(states))
    for i, j, rate in arcs:
        generator[i, i] -= Plain(**values)(rate)
        if j in states:
            generator[i, j] += Plain(**values)(rate)
    for time in times:
        row = mp.expm(generator * Plain()(n(time)))[0, :]
        assert close(Plain(t=time, **values)(found), mp.fsum(row[k] for k in rewards or states))
    return found


@pytest.mark.parametrize("name", CHAINS)
def test_chain(name):
    assert_matches_matrix_exponential(*CHAINS[name], a="1/10", b="1/5", c="2")


def test_discriminant_of_either_sign():
    assert_matches_matrix_exponential(*CYCLE, a="1", b="6/5", c="3/2")


@pytest.mark.parametrize("seed", range(8))
def test_random_chain(seed):
    draw = random.Random(seed)
    arcs = [(i, j, draw.choice([ONE, TWO, a])) for i in range(4) for j in range(5) if i != j and draw.random() < 0.4]
    assert_matches_matrix_exponential(arcs, [0, 1, 2, 3], times=("3",), a="5/7")


def test_complex_poles_give_a_real_form():
    found = exact_inverse(power(add(mul(S, S), mul(n(3), S), n(3)), n(-2)), T)
    assert {node.data for node in postorder([found]) if node.op == "function"} == {"cos", "sin"}
    assert mp.nstr(Plain(t=2)(found), 5) == "0.048487"
    wave = exact_inverse(div(b, add(power(add(S, a), TWO), mul(b, b))), T)
    assert close(Plain(a=2, b=3, t=5)(wave), mp.exp(-10) * mp.sin(15))


def test_roots_are_named_once_and_apart_from_parameters():
    taken = symbol(Symbol(Name("s", ("1",)), "positive"))
    image = occupancy(*parallel(2, a, taken), S)
    found = with_exact_inverses(add(inverse(image, T), inverse(div(image, S), T)))
    assert not contains(found, "inverse")
    assert sorted(node.data.name.text() for node in postorder([found]) if node.op == "step") == ["s_2", "s_3"]


def test_value_at_zero():
    image = occupancy(*parallel(3, a, c), S)
    assert exact_inverse(image, ZERO) == ONE
    slope = with_exact_inverses(inverse(sub(mul(S, image), inverse(image, ZERO)), T))
    reliability = exact_inverse(image, T)
    ends = [Plain(a=1, c=2, t=1 + n("1e-30").data * side)(reliability) for side in (1, -1)]
    assert close(Plain(a=1, c=2, t=1)(slope), (ends[0] - ends[1]) * 10**30 / 2)


def test_delays():
    point = add(S, a)
    retired = exact_inverse(div(sub(ONE, exp(neg(mul(b, point)))), point), T)
    assert close(Plain(a="1/10", b=10, t="9.9")(retired), mp.exp(mp.mpf(-99) / 100))
    assert close(Plain(a="1/10", b=10, t=15)(retired), 0)
    uniform = exact_inverse(transform(G._replace(law="uniform", arity=2), (ONE, n(5)), ZERO, S), T)
    assert [Plain(t=time)(uniform) for time in ("1/2", 2, 7)] == [1, 0.75, 0]


@pytest.mark.parametrize("clock, parameters", [(G, ()), (G._replace(law="gamma", arity=2), (n("5/2"), n(3)))])
def test_clock(clock, parameters):
    point = add(S, a)
    image = add(mul(b, transform(clock, parameters, ZERO, point)), transform(clock, parameters, point), div(ONE, S))
    found = exact_inverse(add(image, transform(clock, parameters, S, S)), T)

    def expected(s):
        density = (3 / (s + 4)) ** 2.5
        return 2 * (1 - density) / (s + 1) + density + 1 / s + (3 / (s + 3)) ** 2.5 * 2.5 / (s + 3)

    assert close(Plain(a=1, b=2, t="3/2")(found), mp.invertlaplace(expected, 1.5, method="talbot"))


@pytest.mark.parametrize(
    "image",
    [
        div(S, add(S, a)),
        a,
        div(ONE, sub(add(S, a), mul(a, exp(mul(n(-2), S))))),
        div(exp(S), S),
        div(ONE, sqrt(S)),
        div(exp(neg(mul(S, S))), S),
        div(transform(G, (), S), add(S, a)),
        transform(G, (), mul(TWO, S)),
        div(ONE, mul(add(S, sqrt(TWO)), sub(mul(S, S), TWO))),
    ],
)
def test_refusals_point_to_numbers(image):
    with pytest.raises(UnsupportedError, match="eval"):
        exact_inverse(image, T)
