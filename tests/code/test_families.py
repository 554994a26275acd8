"""Families, sizes and sums, against plain loops."""

import math

import numpy as np
import pytest
from code_cases import A, B, K, M, N, close, family, index, needs_compiler, parameter, precise, routine

from reliasym.emit.code.function import make_function
from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, div, function, mul, pick, power, sub, when
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, TWO, ZERO, Symbol, member, number, step, symbol
from reliasym.expr.walk import summation

CODE = ["numpy", pytest.param("c", marks=needs_compiler)]
i, j, m = map(index, "ijm")
LAMBDA, MU = family("lambda", N), family("mu", sub(M, ONE), first=ZERO)
TOTAL = summation(member(LAMBDA, symbol(i)), i, ONE, N)


@pytest.mark.parametrize("backend", [*CODE, "mpmath"])
def test_ways_to_give_a_family(backend):
    f = make_function(routine(TOTAL), backend)
    assert f(lambda_i=[1, 2, 4]) == f(lambda_i=np.array([1, 2, 4]), N=3) == 7
    assert f(lambda_i=[1, [2, 3], 4]).tolist() == [7, 8]
    assert f(lambda_i=np.ones((2, 3, 4))).shape == (3, 4)
    assert f(lambda_i=2, N=[1, 5]).tolist() == [2, 10]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"lambda_i": [1, 2], "N": 3}, "has 2 members and needs 3"),
        ({"lambda_i": []}, "has 0 members"),
        ({"lambda_i": 1}, "no value was given for N"),
        ({"lambda_i": 1, "N": 1.5}, "whole number"),
        ({"lambda_i": 1, "N": 0}, "1 or more"),
        ({"lambda_i": 1, "N": 10**9}, "at most"),
        ({"lambda_i": [1, -1]}, "0 or more"),
    ],
)
def test_mismatches(given, message):
    with pytest.raises(InputError, match=message):
        make_function(routine(TOTAL))(**given)


@needs_compiler
def test_an_endless_sum_is_refused_before_it_reaches_c():
    with pytest.raises(InputError, match="at most"):
        make_function(routine(summation(div(A, symbol(i)), i, ONE, K)), "c")(a=1, K=1e15)


@pytest.mark.parametrize("backend", [*CODE, "mpmath"])
def test_a_family_of_fixed_size(backend):
    rates = family("r", number(3))
    f = make_function(routine(sub(member(rates, number(3)), member(rates, ONE))), backend)
    assert f(r_i=[1, 2, 6]) == f(r_1=1, r_3=6) == f(r_1=1, r_2=9, r_3=6) == 5
    assert f(r_i=4) == 0
    for given in ({"r_i": [1, 2]}, {"r_1": 1}, {"r_i": [1, 2, 3], "r_1": 1}):
        with pytest.raises(InputError):
            f(**given)


@pytest.mark.parametrize("backend", CODE)
def test_two_indices(backend):
    rates = Symbol(Name("q", ("i", ",", "j"), slots=(0, 2)), "positive", ((ONE, N), (ONE, M)))
    inner = summation(mul(member(rates, symbol(i), symbol(j)), power(A, symbol(j))), j, ONE, M)
    f = make_function(routine(summation(mul(symbol(i), inner), i, ONE, N)), backend)
    assert f(q_i_j=[[1, 2, 3], [4, 5, 6]], a=[1, 10]).tolist() == [36, 3210 + 2 * 6540]


@pytest.mark.parametrize("backend", CODE)
@pytest.mark.parametrize(("n", "count", "k"), [(1, 1, 1), (3, 2, 4), (50, 50, 1000)])
def test_nested_sums_with_steps(backend, n, count, k):
    other = step(summation(div(ONE, add(member(MU, symbol(j)), A)), j, ZERO, sub(M, ONE)))
    ratio = step(div(member(LAMBDA, symbol(i)), add(member(LAMBDA, symbol(i)), other)))
    ends = when(symbol(m), ONE, ONE, div(ONE, sub(symbol(m), ONE)))
    levels = summation(mul(ends, power(ratio, symbol(m))), m, symbol(i), sub(K, ONE))
    value = summation(add(levels, mul(ratio, TOTAL)), i, ONE, N)
    lambdas, mus = np.linspace(1, 900, n), np.linspace(1, 2, count)
    ratios = lambdas / (lambdas + sum(1 / (mus + 3)))
    terms = (q**level / max(1, level - 1) for first, q in enumerate(ratios, 1) for level in range(first, k))
    wanted = math.fsum(terms) + sum(ratios) * sum(lambdas)
    assert close(make_function(routine(value), backend)(lambda_i=lambdas, mu_i=mus, K=k, a=[5, 3])[1], wanted, 1e-12)


@pytest.mark.parametrize("backend", CODE)
def test_members_outside_the_family_and_picks(backend):
    following = when(symbol(i), N, ZERO, member(LAMBDA, add(symbol(i), ONE)))
    weights = pick(sub(symbol(i), ONE), TWO, A, B)
    f = make_function(routine(summation(mul(following, weights), i, ONE, N)), backend)
    assert f(lambda_i=[1, 10, 100], a=3, b=5) == 320
    assert math.isnan(make_function(routine(member(LAMBDA, number(3))), backend)(lambda_i=[1, 2]))


@pytest.mark.parametrize("backend", CODE)
def test_geometric_at_and_near_one(backend):
    f = make_function(routine(function("geometric", K, parameter("q", "real"))), backend)
    for q in (1, 1 - 1e-15, 1 + 1e-9, 0.999, 0.3, 0, -0.9):
        assert close(f(K=1000, q=q), sum(precise.mpf(q) ** k for k in range(1000)))


@pytest.mark.parametrize("backend", CODE)
def test_a_square_that_rounds_below_zero(backend):
    square = sub(power(add(A, B), TWO), mul(number(4), A, B))
    f = make_function(routine(function("branch", square)), backend)
    a = np.linspace(0.1, 1, 200)
    assert (f(a=a, b=np.nextafter(a, 2)) < 1e-7).all()
    assert f(a=1, b=4) == 3
