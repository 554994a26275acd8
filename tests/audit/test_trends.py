"""Trends: each verdict against what is known of the model, and each witness against a separate computation."""

import random
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy.linalg import expm
from trend_support import MODELS, RATES, REPAIR, Plain, checked, diagram

import reliasym
from reliasym.audit.trends.claim import read_trend
from reliasym.audit.trends.proof import prove_trend
from reliasym.audit.trends.search import Search
from reliasym.errors import InputError, UnsupportedError


@cache
def model(spec):
    name, *settings = spec.split(";")
    return MODELS[name]().subs(dict(setting.split("=") for setting in settings))


def opposite(text):
    return text.replace("increases", "decreases") if "increases" in text else text.replace("decreases", "increases")


TRUE = [
    ("unit", "availability(t) decreases with t"),
    ("unit", "t - uptime(t) increases with t"),
    ("unit", "reliability(10)^2 decreases with lambda"),
    ("unit", "r^3 increases with r"),
    ("unit", "a (b^2 - b mu + mu^2) increases with a"),
    ("unit", "a^5/5 - a^2 + 1.2 a increases with a"),
    ("unit", "a^3/3 - 1.23456 a^2 + (1.23456^2 + 1e-12) a increases with a"),
    ("parallel", "P_0(t) + P_1(t) decreases with t"),
    ("parallel", "a uptime(t) - b t decreases with lambda"),
    ("parallel;mu=2", "mttf increases with mu"),
    ("three", "availability(t) increases with mu"),
    ("three", "unreliability(t) increases with t"),
    ("coverage", "mttf decreases with n"),
    ("coverage", "availability(inf) decreases with lambda"),
    ("standby", "availability(inf) decreases with lambda"),
    ("standby", "reliability(t) decreases with t"),
    ("standby;h=2", "mttf increases with h"),
    ("standby;repair=deterministic(T)", "availability(inf) decreases with T"),
    ("standby;repair=weibull(a, b)", "mttf decreases with b"),
    ("standby;repair=erlang(n, mu)", "availability(inf) decreases with n"),
    ("series", "availability(inf) decreases with N"),
    ("series", "P_i(inf) increases with lambda_i"),
    ("series", "reliability(t) decreases with N"),
    ("series;lambda_i=[1, 2]", "mttf decreases with lambda_2"),
]


@pytest.mark.parametrize(("spec", "text"), TRUE)
def test_a_true_trend_is_proved_and_its_opposite_refuted(spec, text):
    assert checked(model(spec), text).verdict == "verified"
    assert checked(model(spec), opposite(text)).verdict == "refuted"


def test_a_chain_of_any_length_is_proved_by_induction():
    assert checked(model("queue;K=4"), "mttf increases with K").verdict == "verified"
    assert checked(model("queue;lambda=1;mu=2"), "mttf increases with K").verdict == "verified"


@pytest.mark.parametrize(
    ("spec", "text"),
    [
        ("unit", "a^3/3 - 1.23456 a^2 + (1.23456^2 - 1e-12) a increases with a"),
        ("unit", "a ((b - 3.14159)^2 - 1e-10) increases with a"),
        ("unit", "a ((b - 3.3)^2 + (mu - 7.7)^2 - 0.01) increases with a"),
        ("unit", "1/(mu - lambda) increases with lambda"),
        ("unit", "r^2 increases with r"),
        ("unit", "(n - 40.5)^2 decreases with n"),
        ("unit", "a uptime(t) - b t increases with t"),
        ("standby", "availability(t) decreases with t"),
        ("series", "availability(t) decreases with lambda_i"),
        ("series", "mdt increases with N"),
    ],
)
def test_a_trend_that_fails_somewhere_is_refuted_at_a_point_that_can_be_set(spec, text):
    finding = checked(model(spec), text)
    assert finding.verdict == "refuted"
    point, before, after = finding.witness
    assert (Fraction(after) < Fraction(before)) == ("increases" in text)
    quantity = text.partition("creases")[0][:-3]
    assert float(model(spec).subs(point).solve(quantity).evaluate()) == pytest.approx(float(before), rel=1e-5)


@pytest.mark.parametrize(
    "text",
    [
        "a (1 - 2 exp(-1e12 (b - 3.14159)^2)) increases with a",
        "a - 1e-30/(a - 1.234567) increases with a",
        "a - 1e-20 heaviside(a - 1.234567) increases with a",
        "(n - 1000000.5)^2 decreases with n",
    ],
)
def test_a_trend_that_fails_where_no_search_looks_is_not_verified(text):
    assert checked(model("unit"), text).verdict in ("refuted", "undecided")


def test_a_witness_in_time_agrees_with_the_matrix_exponential():
    point, before, _ = checked(model("parallel"), "P_1(t) increases with t").witness
    fail, mend, t = (float(point[name]) for name in ("lambda", "mu", "t"))
    generator = np.array([[-2 * fail, 2 * fail, 0], [mend, -mend - fail, fail], [0, mend, -mend]])
    assert expm(generator * t)[0, 1] == pytest.approx(float(before), rel=1e-5)


def test_a_trend_that_exponential_times_hide_is_refuted_with_another_law():
    # With exponential repair the mean down time is the mean repair time, whatever lambda is.
    for text in ("mdt increases with lambda", "mdt decreases with lambda"):
        assert not checked(model("standby"), text).witness.point["repair"].startswith("exponential")


def test_a_witness_keeps_every_rate_positive():
    finding = checked(model("coverage"), "availability(inf) increases with d")
    assert Fraction(finding.witness.point["c"]) + Fraction(finding.witness.point["d"]) < 1
    assert finding.remarks == ["It holds exactly where a > b."]
    assert checked(model("coverage"), "(1 - c - d) a increases with a").verdict == "verified"
    assert checked(model("unit"), "(1 - c - d) a increases with a").verdict == "refuted"


def test_a_constant_does_not_increase():
    finding = checked(model("unit"), "mttf increases with mu")
    assert finding.verdict == "refuted"
    assert "does not depend on mu" in finding.evidence
    assert finding.witness.printed == finding.witness.derived


@pytest.mark.parametrize("text", ["reliability(t) decreases with t", "mttf decreases with lambda_i"])
def test_the_shortest_chain_is_proved_beside_the_general_one(text):
    assert checked(paper("govil"), text).verdict == "verified"


def test_an_argument_of_a_law_needs_its_case():
    finding = checked(paper("malik"), "mttf increases with beta")
    assert finding.verdict == "undecided"
    assert "the case exponential" in finding.evidence


def test_one_member_varies_and_the_others_keep_their_values():
    assert checked(model("series;mu_i=[1, 2];lambda_i=[3, 4]"), "mdt increases with lambda_1").verdict == "verified"
    assert checked(model("series;mu_i=[1, 2];lambda_i=[3, 4]"), "mdt increases with lambda_i").verdict == "refuted"
    assert checked(model("series;mu_i=[1, 2]"), "mu_1 (mu_2 - 1) increases with mu_1").verdict == "verified"


def test_an_undecided_trend_says_which_sizes_were_proved():
    finding = checked(model("series"), "(1000000 - N) availability(inf) increases with mu_i")
    assert (finding.verdict, finding.remarks[-1]) == ("undecided", "It is proved for N = 1; N = 2; N = 3.")


@pytest.mark.filterwarnings("ignore::reliasym.errors.ConservationWarning")
def test_equations_that_create_probability_get_no_structural_proof():
    growing = reliasym.Model(
        parameters={"positive": ["lambda", "mu"]},
        states={"up": ["P_0", "P_1"], "down": ["P_2"]},
        equations={
            "1": "(d/dt + lambda) P_0(t) = 0",
            "2": "(d/dt + mu) P_1(t) = 2 lambda P_0(t)",
            "3": "d/dt P_2(t) = mu P_1(t)",
        },
        initial={"4": "P_0(0) = 1"},
    )
    assert checked(growing, "reliability(t) decreases with t").verdict == "refuted"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("mttf goes up with mu", "QUANTITY increases with NAME"),
        ("mttf increases with lamda", "lambda"),
        ("mttf increases with 2 mu", "one name"),
        ("mttf increases with P_0", "cannot vary|one name"),
        ("mttf increases with h", "exponential"),
        ("mttf = 1 increases with mu", "one quantity"),
        ("mtf increases with mu", "mttf"),
    ],
)
def test_a_trend_that_cannot_be_read_says_why(text, message):
    with pytest.raises(InputError, match=message):
        checked(model("standby"), text)


def test_a_size_that_lists_fix_cannot_vary():
    with pytest.raises(UnsupportedError, match="lists"):
        checked(model("series;lambda_i=[1, 2]"), "mttf decreases with N")


def random_trend(seed):
    draw = random.Random(seed)
    size, general = draw.randint(3, 4), seed % 3 == 0
    rates = ["lambda", "2 lambda", "mu", "a", "c lambda", "(1 - c) lambda", "n lambda", "lambda + a"]
    arcs = [f"{k} {k + 1} {draw.choice(rates)}" for k in range(size - 1)]
    arcs += [f"{k} {draw.choice([0, k - 1])} {'@repair' if general else draw.choice(rates)}" for k in range(1, size)]
    arcs += [f"0 {size - 1} {draw.choice(rates)}"] * (draw.random() < 0.4)
    up = draw.randint(1, size - 1)
    states = [" ".join(map(str, part)) for part in (range(up), range(up, size))]
    quantities = ["mttf", "availability(inf)", "frequency", "P_1(inf)", "mdt", "variance"]
    quantities += [] if general else ["availability(t)", "reliability(t)", "P_1(t)", "uptime(t)"] * 2
    quantity, name = draw.choice(quantities), draw.choice(["lambda", "lambda", "mu", "a", "c", "n"])
    name = "t" if "(t)" in quantity and draw.random() < 0.3 else name
    built = diagram(*states, arcs, parameters=RATES, distributions=REPAIR if general else {})
    return read_trend(f"{quantity} increases with {name}", Plain(built._problem))


def test_no_search_contradicts_a_proof():
    proved = 0
    for seed in range(24):
        trend = random_trend(seed)
        if (proof := prove_trend(trend, trend.problem)) and proof.direction:
            proved += 1
            assert Search(trend).quick(-proof.direction, scenarios=2) is None, seed
    assert proved >= 5


@cache
def paper(name):
    return reliasym.load(Path(__file__).parents[2] / "derivations" / f"{name}.toml")


@pytest.mark.parametrize("name", ["malik", "goel", "govil"])
def test_the_trends_of_the_papers(name):
    claims = [claim for claim in paper(name)._problem.found.claims if "trend" in claim]
    verdicts = [checked(paper(name).case(claim["case"]), claim["trend"]).verdict for claim in claims]
    assert claims
    assert verdicts == [claim.get("expect", "verified") for claim in claims]


def test_the_conditions_of_a_trend_that_is_not_general():
    malik = paper("malik").case("exponential")
    (remark,) = checked(malik, "mttf increases with p_2").remarks
    larger, smaller = remark.removeprefix("It holds exactly where ").removesuffix(".").split(" > ")
    known = "(delta (beta + lambda) (gamma + lambda) - beta gamma (delta + lambda))/lambda"
    assert malik.solve(f"{larger} - ({smaller}) - {known}").expr == 0
    assert "wherever profit is positive" in checked(malik, "profit increases with beta").remarks[0]
    finding = checked(malik, "profit increases with alpha")
    assert not finding.remarks
    assert float(finding.witness.derived) > 0
