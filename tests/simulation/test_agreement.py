from math import exp, inf

import pytest
from simulation_models import bundled, diagram, estimate, holds

import reliasym

LAWS = [
    "weibull(2, 3/2)",
    "lognormal(0, 3/4)",
    "deterministic(5/4)",
    "uniform(1/2, 2)",
    "gamma(5/2, 2)",
    "erlang(3, 2)",
    "hyperexponential(1/4, 1/3, 3)",
    "exponential(2/3)",
]
DONE = {"after": "job"}


@pytest.fixture(scope="module")
def standby():
    return bundled("standby").case("example").subs({"lambda": "1/2", "t": 3, "s": "1/2"})


def disagreeing(model, quantities):
    pairs = {q: (estimate(model, q), float(model.solve(q).evaluate({}, digits=4))) for q in quantities}
    return {quantity: pair for quantity, pair in pairs.items() if not holds(*pair, width=0.3)}


@pytest.mark.parametrize("law", LAWS)
def test_each_law_in_time_and_in_the_long_run(standby, law):
    quantities = ["availability(t)", "unreliability(t)", "uptime(t)", "P_2^*(s)", "mttf", "variance"]
    quantities += ["availability(inf)", "busy", "frequency", "mut", "mdt", "entries(P_0, inf)"]
    if not law.startswith(("deterministic", "uniform")):
        quantities.append("entries(P_0, t)")
    assert not disagreeing(standby.subs({"repair": law}), quantities)


def test_formulas_over_the_built_ins(standby):
    quantities = [
        "P_1(t) / (P_1(t) + P_2(t))",
        "-log(reliability(t)) / t",
        "sqrt(variance) / mttf",
        "uptime(4) - uptime(2)",
        "unavailability(1, P_2)",
        "int(3 entries(P_2, u) + P_1(u) + 1, u, 1, t)",
        "int(reliability(u), u)",
        "P_1(0, t)",
        "uptime^*(s)",
        "reliability^*(0)",
        "availability^{**}(s)",
    ]
    assert not disagreeing(standby.subs({"repair": "erlang(2, 2)"}), quantities)


def test_measures_defines_and_families():
    assert not disagreeing(bundled("copula").case("exponential", "example"), ["profit(10)", "mut"])
    assert not disagreeing(bundled("spares").case("example"), ["sum(m P_m(inf), m)", "sum(m P_m(4), m)"])
    model = diagram("0", "1", ("0", "1", 1), ("1", "0", DONE), law="erlang(2, 3)", define={"W(t)": "2 P_1(t) + 1"})
    assert not disagreeing(model, ["W(1)", "W(inf)", "W^*(2)"])


@pytest.mark.parametrize(("restart", "failing"), [(False, 1 - 2 * exp(-1)), (True, (1 - exp(-1)) ** 2)])
def test_a_kept_age_is_told_from_a_restarted_one(restart, failing):
    """A job of length 1 fails if two shocks come before it ends."""
    arcs = [("0", "1", {"rate": 1, "restart": restart}), ("1", "3", 1), ("0", "2", DONE), ("1", "2", DONE)]
    assert holds(estimate(diagram("012", "3", *arcs, law="deterministic(1)"), "unavailability(inf)"), failing)


def test_an_age_kept_round_a_cycle():
    arcs = [("0", "1", 2), ("1", "0", 3), ("0", "2", DONE), ("1", "2", DONE), ("2", "0", 1)]
    model = diagram("01", "2", *arcs, law="deterministic(1/2)")
    assert holds(estimate(model, "P_1(inf)"), 2 / 5 * (1 / 2 - (1 - exp(-5 / 2)) / 5) / (3 / 2))


def test_several_closed_classes():
    arcs = [("0", "1", 1), ("0", "3", 2), ("0", "4", 1), ("1", "2", 1), ("2", "1", DONE)]
    model = diagram("013", "24", *arcs, law="uniform(1, 3)")
    assert holds(estimate(model, "availability(inf)"), 1 / 2 + 1 / 12)
    assert holds(estimate(model, "reliability(inf)"), 1 / 2)
    assert holds(estimate(model, "frequency"), 1 / 12)
    assert holds(estimate(model, "mdt"), 5)
    assert estimate(model, "mttf")[1:4] == (inf, inf, inf)
    assert estimate(model, "P_0(inf)")[1:4] == (0, 0, 0)


def test_a_delay_has_ended_at_its_own_instant():
    model = diagram("012", "3", ("0", "1", DONE), ("1", "2", DONE), ("2", "3", DONE), law="deterministic(0.1)")
    assert [estimate(model, f"reliability({t})").mean for t in (0, 0.2999, 0.3)] == [1, 1, 0]
    assert holds(estimate(model, "mttf"), 0.3, width=0.01)


def test_a_start_spread_over_states():
    model = reliasym.Model(
        states={"up": ["P_0"], "down": ["P_1"]},
        equations=["(d/dt + 2) P_0(t) = 0", "d/dt P_1(t) = 2 P_0(t)"],
        initial=["P_0(0) = 3/4", "P_1(0) = 1/4"],
    )
    assert holds(estimate(model, "mttf"), 3 / 8)
    assert holds(estimate(model, "unreliability(1/2)"), 1 - 3 / 4 * exp(-1))
