import random
from fractions import Fraction

import pytest
from printing_samples import (
    REPAIR,
    REPAIRS,
    WEIBULL,
    N,
    a,
    agree,
    b,
    c,
    compiled,
    i,
    k,
    lam,
    lam_i,
    latex_value,
    mu,
    named,
    random_formula,
    text_value,
)

from reliasym.errors import LimitError
from reliasym.expr.arithmetic import add, div, exp, function, mul, neg, pick, power, sub, when
from reliasym.expr.clocks import derivative, survival, transform
from reliasym.expr.names import Name
from reliasym.expr.nodes import HALF, ONE, TWO, ZERO, Expr, S, T, member, number, step
from reliasym.expr.transient import inverse
from reliasym.expr.walk import summation
from reliasym.printing.latex import to_latex
from reliasym.printing.lines import display
from reliasym.printing.text import to_text

BY_SCALE = WEIBULL._replace(partials=(1,))
FORMS = {
    "2 lambda (1 - c)": mul(TWO, lam, sub(ONE, c)),
    "lambda/2": mul(HALF, lam),
    "-3 a/(2 b c)": div(mul(number(Fraction(-3, 2)), a), mul(b, c)),
    "b - a": add(neg(a), b),
    "-(a + b)": neg(add(a, b)),
    "exp(-a t)": exp(neg(mul(a, T))),
    "3 * 2^N": mul(number(3), power(TWO, N)),
    "(-1)^N": power(number(-1), N),
    "(lambda_m')^2": power(named("lambda", sub=("m",), primes=1), TWO),
    "(P_N^4)^2": power(named("P", sub=("N",), sup=("4",)), TWO),
    "lambda_{i+1}": member(lam_i.data, add(i, ONE)),
    "sqrt(a)^3": power(function("branch", a), number(3)),
    "sum(lambda_i, i, 1, N)^2": power(summation(lam_i, i.data, ONE, N), TWO),
    "when(i, 1, a, b)^2": power(when(i, ONE, a, b), TWO),
    "pick(i, a, b)": pick(i, a, b),
    "geometric(N, a)^2 upper_gamma(a, b)": mul(power(function("geometric", N, a), TWO), function("upper_gamma", a, b)),
    "root(k, a, -b, 0, 1)^2": power(Expr("root", (k, a, neg(b), ZERO, ONE)), TWO),
    "inverse(1/(s + a), t)^2": power(inverse(div(ONE, add(S, a)), T), TWO),
    "(g^*(s + lambda))^2": power(transform(REPAIR, (), add(S, lam)), TWO),
    "(1 - S_i^*(s))/s": transform(REPAIRS, (i,), ZERO, S),
    "-S_2^*'(0)": transform(REPAIRS, (TWO,), ZERO, ZERO),
    "g^*''(a)": derivative(REPAIR, (), 2, a),
    "(1 - G(t))": survival(REPAIR._replace(cdf=Name("G")), (), T),
    "(1 - int(g(v), v, 0, u))": survival(REPAIR, (), named("u")),
    "a - b g'(t)": add(a, mul(b, survival(REPAIR, (), T, 2))),
    "(-g(t))^2": power(survival(REPAIR, (), T, 1), TWO),
    "mu/(s + mu)": transform(WEIBULL._replace(law="exponential", arity=1), (mu,), S),
    "diff(g^*(s), b)": transform(BY_SCALE, (a, b), S),
    "partial(g^*(b), scale)": transform(BY_SCALE, (a, b), b),
    "S_i^*(s; 2, b)": transform(REPAIRS._replace(law="weibull", arity=2), (TWO, b), S),
}


@pytest.mark.parametrize("text", FORMS)
def test_plain_forms(text):
    assert to_text(FORMS[text]) == text


def test_every_form_compiles(tmp_path):
    body = [display("x", to_latex(form, mark), None) for form in FORMS.values() for mark in ("bar", "star")]
    assert "Overfull" not in compiled(tmp_path, "\n".join(body))


def test_transform_marks():
    slope = derivative(REPAIRS, (i,), 1, add(S, lam))
    assert to_latex(slope) == r"\bar{S}_{i}^{\prime}(s + \lambda)"
    assert to_latex(slope, "star") == r"S_{i}^{*\prime}(s + \lambda)"


def test_a_sum_does_not_reach_over_the_next_factor():
    total = summation(lam_i, i.data, ONE, N)
    assert to_latex(mul(total, a)) == r"\left(\sum_{i=1}^{N} \lambda_{i}\right) a"


def test_random_formulas_keep_their_value():
    rng = random.Random(1)
    for _ in range(300):
        formula, value = random_formula(rng, rng.randint(1, 14), steps=True)
        assert agree(text_value(to_text(formula)), value), to_text(formula)
        assert agree(latex_value(to_latex(formula)), value), to_latex(formula)


def test_a_number_of_many_digits():
    assert to_text(number(10**5000)) == "1" + "0" * 5000


@pytest.mark.parametrize("grow", [lambda x: add(mul(a, x), div(b, x)), lambda x: add(mul(a, x), b)])
def test_too_large_or_too_deep_is_refused(grow):
    value = c
    for _ in range(2000):
        value = step(grow(value))
    with pytest.raises(LimitError, match="named steps"):
        to_text(value)


def test_the_deepest_formula_allowed_prints():
    value = c
    for _ in range(74):
        value = step(add(mul(a, value), b))
    assert to_text(value).count("+") == to_latex(value).count("+") == 74
