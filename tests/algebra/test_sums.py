import pytest
from algebra_tools import K, Plain, a, b, close, m, n, named, p

from reliasym.algebra.ratio import ratio
from reliasym.algebra.sums import closed_sums
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, power, sub, when
from reliasym.expr.names import Name
from reliasym.expr.nodes import MINUS_ONE, ONE, TWO, ZERO, Symbol, member, step
from reliasym.expr.walk import contains, summation

j = named("j", "index")
q = step(div(a, add(a, b)))
DISGUISED_ONE = add(q, div(b, add(a, b)))


def over_m(term, first=ONE):
    return summation(term, m.data, first, K)


@pytest.mark.parametrize("first", [ZERO, TWO])
@pytest.mark.parametrize(
    "term",
    [
        a,
        power(m, n(5)),
        power(q, sub(K, m)),
        mul(power(add(m, a), n(4)), power(p, add(mul(TWO, m), ONE))),
        mul(m, power(DISGUISED_ONE, m)),
        mul(power(q, m), power(add(ONE, div(b, a)), m)),
        mul(power(MINUS_ONE, m), m),
        exp(neg(mul(a, m))),
        step(mul(function("geometric", sub(K, m), q), step(add(m, power(p, m))))),
        function("geometric", m, DISGUISED_ONE),
        div(ONE, step(add(power(q, m), power(q, add(m, ONE))))),
        div(sub(power(p, mul(TWO, m)), n(4)), add(power(p, m), TWO)),
        summation(mul(j, power(q, sub(m, j))), j.data, ONE, m),
    ],
)
def test_closed_form_equals_the_written_sum(term, first):
    total = over_m(term, first)
    closed = closed_sums(total)
    assert not contains(closed, "sum", "function")
    for size in (1, 2, 7):
        at = Plain(a="2/3", b="5/4", p="3/10", K=size)
        assert close(at(closed), at(total))


@pytest.mark.parametrize(
    "term",
    [
        div(ONE, m),
        power(a, mul(m, m)),
        power(m, m),
        member(Symbol(Name("r", ("i",), slots=(0,)), "positive"), m),
        when(m, ONE, a, b),
        power(when(K, TWO, a, ONE), m),
        power(ZERO, sub(K, m)),
    ],
)
def test_other_sums_are_left(term):
    assert closed_sums(over_m(term)) == over_m(term)


def test_a_claim_for_all_sizes_reduces_to_zero():
    claim = mul(div(add(a, b), b), sub(ONE, div(power(a, K), power(add(a, b), K))))
    assert ratio(sub(closed_sums(over_m(power(q, sub(K, m)))), claim)).numerator == 0
