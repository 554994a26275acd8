"""Every way of typing a formula gives the value of its plain form, or a message."""

import pytest
from language_support import problem

import reliasym
from reliasym.errors import InputError
from reliasym.expr.modular import identical
from reliasym.language.write import as_latex, as_text

SAME = {
    "lambda_m'": [
        r"\lambda'_m",
        "λ′_m",
        r"\lambda_m^{\prime}",
        r"\lambda^{\prime}_{m}",
        r"{\lambda'}_m",
        "λₘ′",
        "λ_m’",
    ],
    "(lambda')^2": [r"\lambda^{\prime 2}", "lambda'^2", r"{\lambda'}^2", r"\lambda^{'2}"],
    "R^*(s)": ["R*(s)", "reliability*(s)", "R**(s)/s"],
    "k_1": ["k1", "k_{1}", "k₁", "{k}_1"],
    "k_1*k_2": ["k_1k_2", "k1k2", r"k_1 \cdot k_2", r"k_1 \times k_2", "k_1×k_2", "k_1.k_2", "k_1\u00a0k_2"],
    "k_2*k_2": ["k_2^2", "k^2_2", "k_2**2", "k₂²"],
    "2*lambda*(1 - c)": [
        "2 lambda (1 - c)",
        r"2\lambda(1-c)",
        r"2\lambda\left[1−c\right]",
        r"2λ\{1 – c\}",
        r"2\lambda[1-c]",
    ],
    "2*mu": ["µ + μ", r"\Bigl(\mu+\mu\Bigr)"],
    "mu - mu*c": ["mu(1-c)"],
    "1/(s*(s + mu))": [r"\frac{1}{s(s+\mu)}", r"\dfrac1{s (s+\mu)}"],
    "exp(-a*t)": [
        "e^{-at}",
        r"\exp(-a t)",
        r"\exp\left\{-at\right\}",
        r"\mathrm{e}^{-at}",
        r"{\rm e}^{-at}",
        "e^(-a t)",
    ],
    "sqrt(a)": [r"\sqrt{a}", "√a", "a^0.5", r"\sqrt[2]{a}"],
    "1000": ["10^3", "1e3", r"1 \times 10^{3}"],
    "591/10000": ["0.0591", ".0591", r"59.1 \times 10^{-3}"],
    "I*I + E + gamma*beta*zeta*Q*O*rf": ["I^2 + E + gamma beta zeta Q O rf"],
    "lambda*d*t": [r"\lambda d t"],
    "lam1*mtbf*failure_rate": [r"lam1 mtbf failure\_rate"],
    "mttf": ["MTTF", r"\text{MTTF}", r"\mathrm{MTTF}"],
    "lambda_1 + lambda_2": [r"\sum_{i=1}^{2}\lambda_i", "sum(lambda_i, i, 1, 2)"],
    "sum(lambda_i, i)": [r"\sum_{i=1}^N \lambda_i", r"\sum_i \lambda_i", r"\sum\limits_{k=1}^{N} \lambda_k"],
    "lambda_1*lambda_2": [r"\prod_{i=1}^2 \lambda_i", "prod(lambda_i, i, 1, 2)"],
    "N*(N - 1)/2": [r"\binom{N}{2}", "binomial(N, 2)"],
    "24*a": ["4! a", "factorial(4) a"],
    "0": ["sum(a, i, 3, 1)"],
    "d/dt P_0(t)": [
        "P_0'(t)",
        r"\frac{dP_0(t)}{dt}",
        r"\frac{\partial}{\partial t} P_0(t)",
        "D_t P_0(t)",
        r"\dot{P}_0(t)",
    ],
    "-1/lambda^2": ["diff(mttf, lambda)", r"\frac{\partial}{\partial \lambda} mttf"],
    "P_0^*(s)": [
        r"\bar{P}_0(s)",
        r"\overline{P}_0(s)",
        r"\tilde{P}_0(s)",
        "P_0^{*}(s)",
        r"\int_0^\infty e^{-st} P_0(t) dt",
    ],
    "S^*(s)": [
        "G^{**}(s)",
        r"\int_0^\infty e^{-st} dG(t)",
        r"\int_0^\infty \eta(x) \exp[-sx - \int_0^x \eta(u) du] dx",
    ],
    "-S^*'(0)": [
        r"-\bar{S}'(0)",
        "int(x S(x), x)",
        r"\int_0^\infty t\,dG(t)",
        r"\int_0^\infty \bar G(t)\,\mathrm{d}t",
        "F(0)",
    ],
    "1 - G(t)": [r"\bar{G}(t)", r"\overline{G(t)}", "exp(-int(eta(u), u, 0, t))"],
    "uptime(t)": ["int(availability(u), u, 0, t)"],
    "conv(S(t), G(t))": [
        r"S(t) \odot G(t)",
        "S(t) © G(t)",
        "sconv(G(t), G(t))",
        r"G(t) \circledS G(t)",
        "G(t) Ⓢ G(t)",
        "int(S(u) G(t - u), u, 0, t)",
    ],
    "P_0(inf)": [r"P_0(\infty)", "P_0(∞)", r"\lim_{s \to 0} s \bar{P}_0(s)", r"\lim_{t\to\infty} P_0(t)"],
    "a + b": [
        r"$$ \begin{split} a &+ \\ &\quad \, \Big( \left. b \right. \Big) \tag{3} \end{split}, $$",
        r"\[ a + b. \]",
        r"\begin{array}{l} a + b \end{array}",
        r"\begin{alignat}{2} a + b \end{alignat}",
        r"a + b \qquad (12)",
        r"a + b, \quad \text{(2.1)}",
        "a + b ... (12)",
        r"a + b, \quad t \ge 0.",
        r"a + b \qquad (t > 0)",
        r"a + b \text{ for } x, t \geq 0 \tag{2}",
        "a + b, x > 0; t ≥ 0",
        "a + %\n b",
        "\ufeffa\u200b + b",
    ],
    "P_0(t)": [
        r"{{P}_{0}}\left( t \right)",
        r"{P_0} (t)",
        r"P_{0}{\left(t \right)}",
        r"{{{{P}_{0}}}}\left( {t} \right)",
    ],
    "S^*(a)": [r"\bar{S}{(a)}", r"{{S}^{*}}\left( a \right)", r"{{\bar{S}}}\left( {a} \right)"],
    "int(P_0(u), u, 0, t)": [
        r"{\int }_{0}^{t}{P}_{0}\left(u\right)du",
        r"\int\limits_0^t {{P_0}(u)du}",
        r"\int_0^t {P_0(u)} du",
        r"\mathop \int \nolimits_{0}^{t} P_0(u){\text{d}}u",
        r"\underset{0}{\overset{t}{\int }}P_0(u)\mathrm{~d} u",
    ],
    "diff(P_0(t), t)": [r"\frac{\partial }{{\partial t}}P_0(t)", r"\frac{{{\text{d}}{P_0}(t)}}{{{\text{d}}t}}"],
    "P_0(∞)": [r"\mathop {\lim }\limits_{t \to \infty } P_0(t)", r"\underset{t\to \infty }{\mathrm{lim}}P_0(t)"],
    "lambda*(a + b)": [r"\uplambda \left( {a + b} \right)", r"\lambda ({a} + {b})"],
    "int((a + lambda) u, u, 0, t)": [r"\int_0^t {a + \lambda} u du"],
    "mu*a/lambda": [r"\frac{a}{\lambda} \mu", r"(a/\lambda) \mu", r"a/\lambda \cdot \mu", r"\frac a\lambda \mu"],
    "3/2000": ["1.5·10⁻³", "15·10^-4", "1.5 × 10^{-3}"],
    "exp(1) - 1": ["e-1", "e - 1"],
    "2*a*b": ["a 2b", "a b*2", "(a)(b)(2)", "(a b) 2", "2 a b + a 0"],
    "P_0(t)*(1 - c)": ["P_0[1 - c]", "(P_0 + 0)(1 - c)", "(P_0(t))(1 - c)"],
    "12*b": ["b * (12)", r"b \cdot (12)", "b(12)"],
}


@pytest.mark.parametrize("plain", SAME)
def test_one_value_however_it_is_typed(plain):
    for typed in SAME[plain]:
        assert identical(problem().solve(typed), problem().solve(plain)), typed


@pytest.mark.parametrize(
    "pair",
    [("lambda'", "lambda"), ("lambda_{hw}", "lambda_{wh}"), ("P_{0,1}(inf)", "P_{01}(inf)"), ("r_2", "r[2]"),
     (r"\bar{c}", "c"), ("E", "e")],
)  # fmt: skip
def test_names_that_look_alike_stay_apart(pair):
    assert not identical(*map(problem().solve, pair))


@pytest.mark.parametrize(
    ("text", "message", "caret"),
    [
        (r"\lambda+\mu)+s", "never opened", 11), ("(a + b", "never closed", 0), ("(a]", "closed by", 2),
        ("a + lamda", "did you mean lambda", 4), ("print(1)", "unknown name", 0), ("__import__", "cannot read", 0),
        ("1/2a", "whether this factor divides", 3), ("e^-at", "exponent", 4), ("e^at", "exponent", 3),
        ("e^-2t", "exponent", 4), (r"\log a b", "argument ends", 7), ("1 000", "two numbers", 2),
        ("a +", "breaks off", 3), ("3!!", "double", 2), ("a.2b", "dot", 1), ("a % b", "percentage", 2),
        (r"99.92\%", "percentage", 5), ("a = 2,650", "thousands", 5), ("a ± b", "each sign", 2),
        (r"a \approx 0.5", "write =", 2), (r"{a \over b}", "frac", 3), ("|a|", "no bars", 0),
        (r"{a P_0}\left(t\right)", "parts a function", 6), (r"\bar{S}[s + a]", "argument or", 7),
        (r"G\{a\}", "argument or", 1),
        ("P_0[t]", "argument or", 3), ("P_0 *(s)", "argument or", 4), ("a, t > 1", "both its ends", 3),
        ("a, b > 0", "both its ends", 3), (r"\bar{a}", "define", 0),
        (r"1/s\left(s + a\right)", "divides", 8), (r"1/\lambda \mu", "divides", 10), ("0·5", "decimal point", 1),
        ("1.5×10-3", "exponent", 6), ("e-at", "exponent", 1), ("1 - e -2a t", "exponent", 5),
        ("(a + b)2", "dropped", 7), ("a 2 + b", "dropped", 2), ("P_0(t)2", "dropped", 6),
        ("(P_0^*)(s)", "argument or", 7), ("(S^*)(s + a)", "argument or", 5), ("(S^*)^2(s + a)", "argument or", 7),
        ("[P_0 + a P_0](t)", "argument or", 13), ("(S * S)(t)", "argument or", 7), ("(S © G)(t)", "argument or", 7),
        ("P_0[t + 1]", "argument or", 3),
        ("tan(a)", "not a function", 0), ("abs(a)", "not a function", 0), ("a + b  (12)", "label or a factor", 7),
        ("a + 2E-3", "declared name", 4), ("P_0(s)", r"\^\*", 0),
        ("availability(-1)", "0 or more", 0), ("pick(a, 1)", "whole number", 0), (r"\int_0^1 a", "differential", 10),
    ],
)  # fmt: skip
def test_what_could_be_misread_is_refused(text, message, caret):
    with pytest.raises(InputError, match=message) as caught:
        problem().solve(text)
    assert (caught.value.formula, caught.value.position) == (text, caret)


@pytest.mark.parametrize("declared", ["lambda_1", "lambda_i"])
def test_a_subscript_that_may_have_dropped_is_refused(declared):
    model = reliasym.Model(
        parameters={"positive": ["lambda", "mu", declared], "integer": ["N"]},
        indices={"i": "1..N"},
        states={"up": ["P_0"], "down": ["P_1"]},
        equations=["P_0'(t) = -lambda P_0(t)", "P_1'(t) = lambda P_0(t)"],
        initial=["P_0(0) = 1"],
    )
    with pytest.raises(InputError, match="write lambda_1"):
        model.solve("λ 1 mu")
    assert model.solve("lambda*1 mu").evaluate({"lambda": 2, "mu": 3}) == 6


@pytest.mark.parametrize("typed", ["P_0[1 - c]", "(S^*)^2 * (s + a)"])
def test_a_factor_after_a_bare_function_is_not_printed_as_its_argument(typed):
    statement = problem().parse(typed)
    for printed in (as_text(statement), as_latex(statement)):
        assert identical(problem().solve(printed), problem().solve(statement)), printed


@pytest.mark.parametrize(
    "name",
    ["e", "pi", "gamma", "Gamma", "d", "D", "E", "I", "N", "S", "x", "k1", "failure_rate", "sum", "dt", "exp"],
)
def test_any_name_can_be_a_rate(name):
    declared = {"parameters": {"positive": [name, "b"]}, "distributions": {"repair": {"hazard": "r", "density": "g"}}}
    age = "y" if name == "x" else "x"
    typed = {
        "states": {"up": ["P_0"], "down": ["P_1"]},
        "equations": [
            rf"P_0'(t) + 2 {name} P_0(t) = \int_0^\infty P_1({age},t) r({age}) d{age}",
            rf"(\frac{{\partial}}{{\partial t}} + d/d{age} + r({age})) P_1({age},t) = 0",
        ],
        "boundary": [f"P_1(0,t) = {name}(1 + 1) P_0(t)"],
        "initial": ["P_0(0) = 1"],
    }
    arcs = [{"from": 0, "to": 1, "rate": f"2 {name}"}, {"from": 1, "to": 0, "after": "repair"}]
    drawn = {"states": {"up": [0], "down": [1]}, "diagram": {"start": 0, "arcs": arcs}}
    for tables in (typed, drawn):
        model = reliasym.Model(declared | tables).subs({"repair": "gamma(3/2, b)"})
        assert model.solve("availability(inf)").evaluate({name: "1/2", "b": "1/2"}) == 0.25
        assert model.solve(f"diff(mttf, {name})").evaluate({name: "1/2"}) == -2
        if name == "e":
            with pytest.raises(InputError, match="e is a parameter"):
                model.solve("e^{-b t}")
