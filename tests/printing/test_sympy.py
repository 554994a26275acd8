import random

import pytest
import sympy
from printing_samples import (
    POINT,
    REPAIR,
    REPAIRS,
    WEIBULL,
    N,
    a,
    agree,
    b,
    c,
    i,
    k,
    lam,
    lam_i,
    mp,
    random_formula,
    text_value,
)

from reliasym.errors import InputError
from reliasym.expr.arithmetic import add, div, exp, function, mul, power, sub
from reliasym.expr.clocks import derivative, survival, transform
from reliasym.expr.nodes import ONE, TWO, ZERO, Expr, S, T, member, number
from reliasym.expr.transient import inverse
from reliasym.expr.walk import summation
from reliasym.printing.from_sympy import sympy_text
from reliasym.printing.symbolic import to_sympy

x, t = sympy.symbols("x t")
P = sympy.Function("P_0")


def test_random_formulas_keep_their_value_there_and_back():
    rng = random.Random(5)
    for _ in range(60):
        formula, value = random_formula(rng, rng.randint(1, 9), steps=True)
        built = to_sympy(formula)
        at = {free: sympy.Float(POINT[free.name], 60) for free in built.free_symbols}
        assert agree(mp.mpf(sympy.N(built.xreplace(at), 50)), value)
        if not built.has(sympy.Abs, sympy.I):
            assert agree(text_value(sympy_text(built)), value)


def test_a_long_polynomial_is_what_sympy_itself_builds():
    rng = random.Random(6)
    terms = [
        mul(number(rng.choice([1, 1, -1, 7, -4])), *(power(v, number(rng.randint(-1, 2))) for v in (lam, S, a)))
        for _ in range(300)
    ]
    assert to_sympy(add(*terms)) == sympy.Add(*map(to_sympy, terms))


def test_members_and_empty_sums():
    assert to_sympy(member(lam_i.data, ONE)) == sympy.Symbol("lambda_1", positive=True)
    assert isinstance(to_sympy(lam_i), sympy.Indexed)
    total = to_sympy(summation(i, i.data, number(4), N))
    assert [total.subs(to_sympy(N), n).doit() for n in (1, 5)] == [0, 9]


def test_special_values_of_functions():
    assert to_sympy(function("geometric", N, a)).subs(to_sympy(a), 1) == to_sympy(N)
    assert to_sympy(function("heaviside", sub(a, ONE))).subs(to_sympy(a), 1) == 1


def test_transforms_take_a_law_later():
    law = sympy.Lambda(x, 3 / (x + 3))
    for order, point, value in [(1, ZERO, sympy.Rational(-1, 3)), (2, S, 6 / (to_sympy(S) + 3) ** 3)]:
        assert to_sympy(derivative(REPAIR, (), order, point)).replace(sympy.Function("g^*"), law).doit() == value
    assert str(to_sympy(transform(REPAIRS, (TWO,), S))) == "S_2^*(s)"
    assert str(to_sympy(transform(WEIBULL._replace(partials=(1,)), (a, b), S))) == "Derivative(g^*(s, a, b), b)"
    alive = to_sympy(survival(REPAIR, (), T)).replace(sympy.Function("g"), sympy.Lambda(x, sympy.exp(-x)))
    assert alive.doit() == sympy.exp(-to_sympy(T))


def test_an_inverse_stays_undone_until_asked():
    assert to_sympy(inverse(div(ONE, add(S, a)), TWO)).doit() == sympy.exp(-2 * to_sympy(a))


@pytest.mark.parametrize("written_out", [False, True])
def test_a_sum_over_roots_evaluates(written_out):
    root = Expr("root", (k, a, b, c, ONE))
    term = div(exp(mul(root, T)), add(b, mul(TWO, c, root), mul(number(3), root, root)))
    total = Expr("sum", (term, ONE, number(3)), k.data, term.free - {k.data})
    built = to_sympy(summation(term, k.data, ONE, number(3)) if written_out else total)
    value = built.subs(dict(zip(map(to_sympy, (a, b, c, T)), (1, 5, 3, 2), strict=True))).evalf(30)
    companion = mp.matrix([[0, 1, 0], [0, 0, 1], [-1, -5, -3]])
    assert abs(complex(value) - mp.expm(2 * companion)[0, 2]) < 1e-14


def test_roots_count_from_the_largest_real_part():
    def root(position, *coefficients):
        return to_sympy(Expr("root", tuple(map(number, (position, *coefficients)))))

    assert [round(float(root(n, 1, -3, 0, 1)), 3) for n in (1, 2, 3)] == [1.532, 0.347, -1.879]
    assert root(1, 1, 1, 0, 1).func == sympy.Function("root")  # a complex pair lies right of the real root


@pytest.mark.parametrize(
    ("obj", "text"),
    [
        (sympy.Eq(P(t).diff(t, 2), -x * P(t)), "diff(diff(P_0(t), t), t) = (-1)*x*P_0(t)"),
        (sympy.Integral(P(x, t), (x, 0, sympy.oo)), "int(P_0(x, t), x, 0, inf)"),
        (sympy.Sum(sympy.IndexedBase("mu")[x], (x, 1, t)), "sum(mu[x], x, 1, t)"),
        (sympy.Function("S^*")(x).diff(x).subs(x, 0), "S^*'(0)"),
        (sympy.Float(0.1), "0.1"),
        (sympy.Float(0.1 + 0.2), "0.30000000000000004"),
        (sympy.Float("1e-20"), "0.00000000000000000001"),
        (sympy.Float("0.12345678901234567890123"), "0.12345678901234567890123"),
        (sympy.E * sympy.pi, "(exp(1))*pi"),
    ],
)
def test_users_objects(obj, text):
    assert sympy_text(obj) == text


@pytest.mark.parametrize(
    "obj", [sympy.I, x > 1, sympy.Symbol("a + b"), sympy.Integral(x, x), sympy.Eq(x, x), "x", sympy.nan]
)
def test_other_objects_are_refused(obj):
    with pytest.raises(InputError):
        sympy_text(obj)
