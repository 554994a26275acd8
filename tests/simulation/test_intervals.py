from math import exp

import numpy as np
import pytest
from scipy.stats import binomtest, norm
from simulation_models import diagram, estimate

from reliasym.simulation.intervals import upper_limit
from reliasym.simulation.times import SAMPLERS, Time


def unit(rate, law="uniform(1/2, 3/2)"):
    return diagram("0", "1", ("0", "1", rate), ("1", "0", {"after": "job"}), law=law)


@pytest.mark.parametrize("rate", ["1e-9", "1/500", "1", "20"])
def test_a_probability_gets_the_exact_binomial_interval(rate):
    found = estimate(unit(rate), "unreliability(1)", runs=1000, confidence=0.9)
    exact = binomtest(round(found.mean * 1000), 1000).proportion_ci(0.9)
    assert (found.low, found.high) == pytest.approx(exact, abs=1e-9)


def test_a_large_sample_gets_the_normal_interval():
    values = np.random.default_rng(1).exponential(size=200_000)
    normal = norm.ppf(0.975) * values.std() / np.sqrt(len(values))
    assert upper_limit(values, values.max(), 0.025) - values.mean() == pytest.approx(normal, rel=0.03)


def test_down_time_that_no_run_saw_still_has_a_width():
    found = estimate(unit("1e-9"), "uptime(10)", runs=1000, confidence=0.95)
    assert found.mean == 10
    assert found.low == pytest.approx(10 * 0.025 ** (1 / 1000))


def test_a_slow_state_that_no_run_saw_widens_the_interval():
    model = diagram("01", "2", ("0", "2", 1), ("0", "1", "1e-7"), ("1", "2", "1e-8"))
    found = estimate(model, "mttf", runs=1000, confidence=0.95)
    assert found.mean < 2 < 11 < found.high


@pytest.mark.parametrize(
    ("model", "quantity", "value"),
    [
        (unit(2), "mttf", 1 / 2),
        (unit(2), "variance", 1 / 4),
        (unit(2), "availability(inf)", 1 / 3),
        (unit(2), "mut + reliability(1)", 1 / 2 + exp(-2)),
        (unit(2), f"(reliability(1) - {exp(-2):.9f})^2 + 1", 1),
        (unit("1/30"), "1 / unreliability(1)", 1 / (1 - exp(-1 / 30))),
        (unit(2, "hyperexponential(0.999, 1, 0.001)"), "mdt", 1.999),
    ],
)
def test_intervals_cover_as_often_as_they_say(model, quantity, value):
    found = [estimate(model, quantity, runs=400, seed=seed, confidence=0.8) for seed in range(50)]
    covered = sum(one.low <= value <= one.high for one in found)
    assert binomtest(covered, len(found), 0.8, alternative="less").pvalue > 0.005


def test_intervals_are_not_needlessly_wide():
    found = [estimate(unit(2), "availability(inf)", runs=5000, seed=seed, confidence=0.95) for seed in range(40)]
    half_width = np.mean([one.high - one.low for one in found]) / 2
    assert half_width == pytest.approx(1.96 * np.std([one.mean for one in found]), rel=0.3)


@pytest.mark.parametrize("law", SAMPLERS)
def test_moments_are_those_of_the_times_drawn(law):
    arguments = {"exponential": (2,), "deterministic": (2,), "hyperexponential": (0.3, 1, 3)}.get(law, (0.6, 0.8))
    times = SAMPLERS[law].draw(np.random.default_rng(0), *np.outer(arguments, np.ones(200_000)))
    assert [Time(law, arguments).moment(n) for n in (1, 2)] == pytest.approx([times.mean(), times @ times / 2e5], 0.05)
