"""Each model of the gallery against a calculation that does not use reliasym, and against its own claims."""

from math import exp, hypot, log

import gallery_references as reference
import pytest
from simulation_models import bundled, estimate, holds

from reliasym.audit.referee import audit

GALLERY = ["tmr", "k_out_of_n", "raid", "rejuvenation", "copula", "standby", "standby_renewal", "spares"]


def value(model, quantity):
    return float(model.solve(quantity).evaluate({}, digits=11))


def close(number):
    return pytest.approx(number, rel=1e-8)


@pytest.mark.parametrize(
    ("name", "values", "chain"),
    [
        ("tmr", {}, reference.tmr()),
        ("k_out_of_n", {}, reference.k_out_of_n()),
        ("k_out_of_n", {"n": 3, "k": 2, "c": 0.7}, reference.k_out_of_n(3, 2, 0.7)),
        ("k_out_of_n", {"n": 7, "k": 2, "lambda": 0.2}, reference.k_out_of_n(7, 2, lam=0.2)),
        ("copula", {"repair": "exponential(mu)"}, reference.copula()),
        (
            "copula",
            {"repair": "exponential(mu)", "x": 0.5, "theta": 2, "phi": 3},
            reference.copula(total=exp(hypot(0.5, log(3)))),
        ),
        ("standby", {"repair": "erlang(3, mu)"}, reference.standby(3)),
        ("standby_renewal", {"repair": "erlang(3, mu)"}, reference.standby(3)),
        ("spares", {"K": 1}, reference.spares(1)),
        ("spares", {"K": 6}, reference.spares(6)),
    ],
)
def test_against_a_matrix_exponential(name, values, chain):
    model = bundled(name).case("example").subs(values)
    assert value(model, "availability(7)") == close(chain.availability(7))
    assert value(model, "reliability(30)") == close(chain.reliability(30))
    assert value(model, "mttf") == close(chain.mttf)
    assert value(model, "unavailability(inf)") == close(chain.unavailability)


def test_the_sensitivity_and_profit_of_the_copula_model():
    model = bundled("copula").case("example")
    lower, upper = (reference.copula(0.02 + step, mu=0).mttf for step in (-1e-7, 1e-7))
    assert value(model.case("no_repair"), "diff(mttf, lambda_1)") == close((upper - lower) / 2e-7)
    assert value(model.case("exponential"), "profit(6)") == close(reference.copula().uptime(6) - 0.4 * 6)


def test_fixed_times_against_sums_over_a_cycle():
    assert value(bundled("raid").case("fixed", "example"), "mttf") == close(reference.raid_mttf(24))
    timed = bundled("rejuvenation").case("example")
    assert [value(timed, one) for one in ("unavailability(inf)", "crashes")] == close(reference.rejuvenation(96))
    for name in ("standby", "standby_renewal"):
        model = bundled(name).case("fixed", "example")
        assert [value(model, q) for q in ("mttf", "availability(inf)", "busy")] == close(reference.standby_fixed(2))


def test_general_times_against_simulation():
    raid = bundled("raid").case("example").subs({"lambda": 0.002, "h": 0.05, "rebuild": "weibull(3, 24)"})
    assert holds(estimate(raid, "mttf"), value(raid, "mttf"))
    timed = bundled("rejuvenation").case("example")
    assert holds(estimate(timed, "unavailability(inf)", runs=200_000), reference.rejuvenation(96)[0])


@pytest.mark.parametrize("name", GALLERY)
def test_every_claim_is_verified(name):
    claims = audit(bundled(name)._problem).findings
    assert len(claims) >= 7
    assert {claim.label: claim.verdict for claim in claims if claim.verdict != "verified"} == {}
