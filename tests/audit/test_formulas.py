"""Verdicts on formulas. The true values here are textbook results, worked out by hand."""

from fractions import Fraction

import pytest

import reliasym

STANDBY = """
[parameters]
positive = ["lambda", "mu", "a", "b"]
[distributions]
repair = { hazard = "eta", density = "g", cdf = "G" }
[define]
"R(t)" = "reliability(t)"
[states]
up = ["P_0", "P_1"]
down = ["P_2"]
[equations]
both = "P_0'(t) = -lambda P_0(t) + int(eta(x) P_1(x,t), x)"
one = "D_t P_1(x,t) + D_x P_1(x,t) = -(eta(x) + lambda) P_1(x,t)"
none = "D_t P_2(x,t) + D_x P_2(x,t) = lambda P_1(x,t) - eta(x) P_2(x,t)"
[boundary]
begun = "P_1(0,t) = int(eta(x) P_2(x,t), x) + lambda P_0(t)"
carried = "P_2(0,t) = 0"
[initial]
new = "P_0(0) = 1"
[cases.exponential]
repair = "exponential(mu)"
[cases.none]
repair = "never"
[cases.fixed]
repair = "deterministic(a)"
[cases.gamma]
repair = "gamma(a, b)"
[cases.numbers]
lambda = 1
mu = 2
"""

LINE = """
[parameters]
positive = ["lambda", "mu_i", "nu_i"]
integer = ["K", "N"]
[indices]
m = "1..K"
i = "1..N"
[states]
up = ["P_m", "Q"]
down = ["F_i"]
[equations]
1 = "(d/dt + lambda) P_1(t) = 0"
2 = "(d/dt + lambda) P_m(t) = lambda P_{m-1}(t) for m = 2..K"
3 = "(d/dt + sum(nu_i, i)) Q(t) = lambda P_K(t) + sum(mu_i F_i(t), i)"
4 = "(d/dt + mu_i) F_i(t) = nu_i Q(t)"
[initial]
5 = "P_1(0) = 1"
"""
NUMBERS = ["exponential", "numbers"]


def report(model, *claims):
    """Claims are formulas, or a formula and its cases, labelled 1, 2, ..."""
    text = model
    for label, claim in enumerate(claims, 1):
        formula, cases = (claim, []) if isinstance(claim, str) else claim[:2]
        text += f"[[claims]]\nlabel = '{label}'\nformula = '''{formula} '''\ncase = {cases!r}\n"
        text += "" if isinstance(claim, str) else "".join(claim[2:])
    return reliasym.loads(text).verify().claims


def verdicts(model, *claims):
    return [claim["verdict"] for claim in report(model, *claims)]


@pytest.mark.parametrize(
    "claim",
    [
        "mttf = (2 - g^*(lambda)) / (lambda (1 - g^*(lambda)))",
        "availability(inf) = 1 / (g^*(lambda) - lambda g^*'(0))",
        "(s + lambda) P_0^*(s) = 1 + g^*(s + lambda) P_1^*(0, s)",
        r"P_1^*(x, s) = P_1^*(0, s) e^{-(s + lambda) x} \bar{G}(x)",
        "(d/dx + d/dt + eta(x)) P_2(x,t) = lambda P_1(x,t)",
        "P_0(t) + P_1(t) + P_2(t) = 1",
        "R(0) = 1",
        r"P_0 = \lim_{s \to 0} s P_0^*(s) = \frac{g^*(\lambda)}{g^*(\lambda) - \lambda g^{*\prime}(0)}",
        ("P_1 = (lambda/mu) P_0", "exponential"),
        ("R(s) = (s + 2 lambda)/(s + lambda)^2", "none"),
        "(s + lambda) P_0(s) = 1 + g(s + lambda) P_1(0, s)",
        "mttf = int(R, t)",
        "(d/dt + lambda) P_0 = int(P_1(x,t) eta(x), x)",
        "mttf = int(R(t), t) = lim(R^*(s), s, 0)",
        ("R(t) = (1 + lambda t) exp(-lambda t)", "none"),
        ("mttf = (2 - exp(-lambda a)) / (lambda (1 - exp(-lambda a)))", "fixed"),
        ("mttf = 1/lambda + 1/(lambda (1 - (1 + lambda/b)^(-a)))", "gamma"),
        ("R(t) = exp(-2 t) (cosh(sqrt(3) t) + 2 sinh(sqrt(3) t)/sqrt(3))", NUMBERS),
        ("availability(inf) = 6/7", NUMBERS),
        ("diff(mttf, mu) = 1/lambda^2", NUMBERS),
        ("-R'(t)/R(t) = lambda^2 t/(1 + lambda t)", "none"),
    ],
)
def test_true_claims_are_verified(claim):
    assert verdicts(STANDBY, claim) == ["verified"]


@pytest.mark.parametrize(
    "claim",
    [
        "availability(inf) = 1 / (1 + lambda (1 - g^*(lambda)) (-g^*'(0)))",  # a restarted repair
        "mttf = (2 - g^*(lambda)) / (lambda (1 - g^*(lambda))) + 10^(-40)",
        ("mttf = (2 lambda + mu)/lambda^2 + (lambda - 1)(lambda - 2)(lambda - 1/2)", "exponential"),
        ("R(t) = (1 + lambda t) exp(-lambda t) + t^7 exp(-90 t)/10^9", "none"),
        ("mttf = (lambda + mu + sqrt((lambda - mu)^2) + mu)/lambda^2", "exponential"),  # true only if lambda > mu
        ("availability(inf) = 1", "none"),
        ("mttf = inf", "exponential"),
        "g^*(s) = 9.0/(s + 3.0)^2",  # true of one law
    ],
)
def test_nearly_true_claims_are_refuted(claim):
    (found,) = report(STANDBY, claim)
    assert found["verdict"] == "refuted"
    assert found["witness"]["printed"] != found["witness"]["derived"]


def test_reading_a_bare_state_as_the_long_run_is_said():
    (found,) = report(STANDBY, ("P_2 = 1 - P_0", "none"))
    assert found["verdict"] == "verified"
    assert "long run" in found["evidence"]


def test_a_witness_can_be_reproduced():
    printed = "(2 + g^*(lambda)) / (lambda (1 - g^*(lambda)))"
    (found,) = report(STANDBY, f"mttf = {printed}")
    model, witness = reliasym.loads(STANDBY), found["witness"]
    assert "exponential" not in witness["point"]["repair"]
    for quantity, side in (("mttf", "derived"), (printed, "printed")):
        assert float(model.solve(quantity).evaluate(witness["point"])) == pytest.approx(float(witness[side]), 1e-10)


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("availability(inf) = 0.857", "verified"),
        ("availability(inf) = 0.86", "verified"),
        ("availability(inf) = 0.85", "verified"),
        ("availability(inf) = 0.858", "refuted"),
        ("availability(inf) = 85.7 * 10^(-2)", "verified"),
        ("R(0.5) = 0.9303", "verified"),
        ("R(0.5) = 0.9305", "refuted"),
        ("R(t) = 1.077 exp(-0.268 t) - 0.077 exp(-3.732 t)", "verified"),
        ("R(t) = 1.0773 exp(-0.2679 t) - 0.0773 exp(-3.73 t)", "verified"),
        ("R(t) = 1.077 exp(-0.268 t) - 0.077 exp(-3.735 t)", "refuted"),
        ("R(t) = 1.077 exp(-0.268 t) + 0.077 exp(-3.732 t)", "refuted"),
        ("R(t) = 1.077 exp(-0.268 t)", "refuted"),
        ("R^*(s) = 1.077/(s + 0.268) - 0.077/(s + 3.732)", "verified"),
    ],
)
def test_decimals_are_printed_figures(formula, verdict):
    """With lambda = 1 and mu = 2 the poles of R are -2 +- sqrt(3), with residues 1/2 +- 1/sqrt(3)."""
    assert verdicts(STANDBY, (formula, NUMBERS)) == [verdict]


def test_a_wrong_figure_is_given_its_digits():
    (found,) = report(STANDBY, ("R(t) = 1.077 exp(-0.286 t) - 0.077 exp(-3.732 t)", NUMBERS))
    assert "0.268" in found["correction"]


@pytest.mark.parametrize(
    "claim",
    [
        "mttf = (2 + g^*(lambda)) / (lambda (1 - g^*(lambda)))",
        "mttf = (2 - g^*(mu)) / (lambda (1 - g^*(lambda)))",
        "mttf = (2 - g^*(lambda)) / (1 - g^*(lambda))",
        "mttf = 2 - g^*(lambda) / (lambda (1 - g^*(lambda)))",
        "mttf = (3 - g^*(lambda)) / (lambda^2 (1 - g^*(lambda)))",
        "availability(inf) = 1 / (g^*(lambda) - lambda g^*(0))",
        "(d/dx + d/dt + eta(x)) P_2(x,t) = lambda P_2(x,t)",
        ("availability(inf) = mu (lambda + mu) / (lambda^2 + mu^2)", "exponential"),
        ("R(t) = (1 + lambda t) exp(lambda t)", "none"),
    ],
)
def test_a_correction_verifies(claim):
    (found,) = report(STANDBY, claim)
    assert found["verdict"] == "refuted"
    cases = [] if isinstance(claim, str) else claim[1]
    assert verdicts(STANDBY, (found["correction"], cases)) == ["verified"]


COVERED = """
[parameters]
positive = ["lambda", "mu"]
probability = ["c"]
[states]
up = ["0"]
down = ["1", "2"]
[diagram]
start = "0"
arcs = [
  { from = "0", to = "1", rate = "c lambda" },
  { from = "0", to = "2", rate = "(1 - c) lambda" },
  { from = "1", to = "0", rate = "mu" },
  { from = "2", to = "0", rate = "mu" },
]
"""


@pytest.mark.parametrize(
    ("model", "wrong", "right"),
    [
        (COVERED, "P_2(inf) = c lambda/(lambda + mu)", "P_2(inf) = (1 - c) lambda / (lambda + mu)"),
        (COVERED, "P_1(inf) = (1 - c) lambda/(lambda + mu)", "P_1(inf) = c lambda / (lambda + mu)"),
        (STANDBY, "mttf = (2 - g^*(lambda))/(lambda g^*(lambda))",
         "mttf = (2 - g^*(lambda)) / (lambda (1 - g^*(lambda)))"),
    ],
    ids=["lost", "extra", "transform"],
)  # fmt: skip
def test_a_probability_taken_for_its_complement_is_mended(model, wrong, right):
    assert report(model, wrong)[0]["correction"] == right


def test_a_wrong_abbreviation_takes_the_blame():
    found = report(
        STANDBY,
        ("P_0^*(s) = ((s + mu)(s + lambda + mu) - lambda mu) / D(s)", "exponential"),
        ("P_1^*(s) = lambda (s + mu) / D(s)", "exponential"),
        ("P_2^*(s) = lambda / D(s)", "exponential"),
        ("D(s) = s ((s + lambda + mu)^2 + lambda mu)", "exponential"),
    )
    assert [claim["verdict"] for claim in found] == ["inherited", "inherited", "refuted", "refuted"]
    assert [claim.get("cause") for claim in found] == [["4"], ["4"], ["4"], None]
    assert "lambda^2" in found[2]["correction"]
    assert "- lambda mu" in found[3]["correction"]


@pytest.mark.parametrize(
    ("above", "below", "expected"),
    [
        ("2 lambda + mu", "lambda^2", ["verified", "verified", "verified"]),
        ("2 lambda - mu", "lambda^2", ["inherited", "refuted", "verified"]),
        ("2 lambda - mu", "mu^2", ["inherited", "refuted", "refuted"]),
    ],
)
def test_two_abbreviations_in_one_claim(above, below, expected):
    claims = ("mttf = N/D", f"N = {above}", f"D = {below}")
    assert verdicts(STANDBY, *((claim, "exponential") for claim in claims)) == expected


@pytest.mark.parametrize(
    ("use", "given", "expected"),
    [
        ("mttf = 2 N/lambda^2", "N = 2 lambda + mu", ["refuted", "verified"]),
        ("mttf = N/lambda^2", "N = 3 (2 lambda + mu)", ["inherited", "refuted"]),
        ("mttf = 3 N/lambda^2", "N = (2 lambda + mu)/2", ["undecided", "undecided"]),
    ],
)
def test_when_one_edit_to_either_would_do(use, given, expected):
    assert verdicts(STANDBY, (use, "exponential"), (given, "exponential")) == expected


def test_a_name_never_given_is_supplied():
    first, second = report(STANDBY, ("P_0^*(s) = 1/A(s)", "none"), ("P_1^*(s) = lambda/A(s)^2", "none"))
    assert (first["verdict"], second["verdict"]) == ("definition", "verified")
    assert "A(s) = s + lambda" in first["evidence"]


def test_an_unused_name_is_undecided_with_the_nearest():
    (found,) = report(STANDBY, "mtf = 2/lambda")
    assert found["verdict"] == "undecided"
    assert "mttf" in found["evidence"]


def test_redefine_starts_a_new_meaning():
    claims = ["A = 2/lambda", "mttf = A", "A = 2/lambda^2", "variance = A"]
    assert verdicts(STANDBY, *((claim, "none") for claim in claims)) == ["verified", "verified", "refuted", "refuted"]
    again = [(claim, "none", "redefine = true\n" * (k == 2)) for k, claim in enumerate(claims)]
    assert verdicts(STANDBY, *again) == ["verified"] * 4


def test_errors_are_carried_through_inverse_and_moments():
    claims = ["R^*(s) = 1/(s + lambda)", "R(t) = exp(-lambda t)", "mttf = 1/lambda", "variance = 2/lambda^2"]
    found = report(STANDBY, *((claim, "none") for claim in claims))
    assert [claim["verdict"] for claim in found] == ["refuted", "inherited", "inherited", "verified"]
    assert [claim.get("cause") for claim in found[1:3]] == [["1"], ["2"]]


def test_roots_of_a_cubic():
    found = verdicts(
        STANDBY + '[cases.two]\nrepair = "erlang(2, mu)"\n',
        ("s_1, s_2, s_3 = roots((s + lambda) (s + lambda + mu)^2 - lambda mu^2, s)", "two"),
        ("mttf = -(2 (lambda + mu)^2 - mu^2)/(s_1 s_2 s_3)", "two"),
        ("s_1 + s_2 + s_3 = -3 lambda - mu", "two"),
    )
    assert found == ["definition", "verified", "refuted"]


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("mttf = 2/lambda - 1/(lambda^2 g^*'(0))", "exponential"),
        (("mttf = (lambda + mu)/lambda^2", "exponential"), "mean up time"),
        ("availability(t) = (1 + lambda t) exp(-lambda t)", "case none"),
    ],
)
def test_partial_truths_are_named(claim, words):
    (found,) = report(STANDBY, claim)
    assert found["verdict"] == "refuted"
    assert words in found["evidence"]


def test_an_unreadable_claim_leaves_the_others_their_verdicts():
    found = report(STANDBY, "mttf = 2/lamda", "R(0) = (1", "R(0) = 1", "P_9(t) + P_0(t) = 1", "mttf = k/lambda")
    assert [claim["verdict"] for claim in found] == ["undecided", "undecided", "verified", "undecided", "undecided"]
    assert ["error" in claim for claim in found] == [True, True, False, True, True]
    assert "lambda" in found[0]["error"]


def test_expect_never_moves_a_verdict():
    for expect in ("verified", "refuted", "undecided"):
        line = f'expect = "{expect}"\n'
        assert verdicts(STANDBY, ("R(0) = 1", [], line), ("R(0) = 2", [], line)) == ["verified", "refuted"]


def test_symbolic_sizes_are_proved():
    for found in report(
        LINE,
        "P_m^*(s) = lambda^(m - 1)/(s + lambda)^m",
        "mttf = K/lambda + 1/sum(nu_i, i)",
        "F_i(inf) = nu_i/(mu_i (1 + sum(nu_i/mu_i, i)))",
    ):
        assert found["verdict"] == "verified"
        assert "proved for all" in found["evidence"]


@pytest.mark.parametrize(
    ("formula", "beyond"),
    [
        ("mttf = 1/lambda + 1/sum(nu_i, i)", 1),
        ("mttf = (K + (K - 1)(K - 2)(K - 3)(K - 4)(K - 7))/lambda + 1/sum(nu_i, i)", 4),
        ("P_m^*(s) = lambda^(m - 1)/(s + lambda)^m + (m - 1)(K - m)", 2),
    ],
)
def test_small_sizes_hide_nothing(formula, beyond):
    (found,) = report(LINE, formula)
    assert found["verdict"] == "refuted"
    assert Fraction(found["witness"]["point"]["K"]) > beyond


def test_a_claim_false_only_at_large_sizes_is_not_verified():
    roots = "".join(f"(K - {k})" for k in range(1, 14))
    assert verdicts(LINE, f"mttf = (K + {roots})/lambda + 1/sum(nu_i, i)") == ["refuted"]


def test_sizes_checked_are_listed_where_there_is_no_proof():
    parallel = """
    [parameters]
    positive = ["lambda"]
    integer = ["N"]
    [indices]
    m = "1..N"
    [states]
    up = ["P_m"]
    down = ["F"]
    [equations]
    1 = "(d/dt + N lambda) P_N(t) = 0"
    2 = "(d/dt + m lambda) P_m(t) = (m + 1) lambda P_{m+1}(t) for m = 1..N-1"
    3 = "d/dt F(t) = lambda P_1(t)"
    [initial]
    4 = "P_N(0) = 1"
    """
    (found,) = report(parallel, "mttf = sum(1/(m lambda), m)")
    assert found["verdict"] == "verified"
    assert "N = 1; 2; 3; 4; 5; 6; 7; 9; 12; 25" in found["evidence"]
    assert "not proved" in found["evidence"]
