"""From model text to a function, against closed forms and exact fractions."""

import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
from code_cases import close, exact_in_time, needs_compiler

import reliasym

PAIR = """
[parameters]
positive = ["lambda", "mu"]
[states]
up = ["0", "1"]
down = ["2"]
[diagram]
start = "0"
arcs = [
    { from = "0", to = "1", rate = "2 lambda" },
    { from = "1", to = "2", rate = "lambda" },
    { from = "1", to = "0", rate = "mu" },
    { from = "2", to = "1", rate = "mu" },
]
"""
GENERAL = PAIR.replace('rate = "mu"', 'after = "repair"') + '[distributions]\nrepair = { density = "g" }'
CODE = ["numpy", pytest.param("c", marks=needs_compiler)]


@pytest.mark.parametrize("backend", CODE)
@pytest.mark.parametrize("rate", [1e-9, 0.3, 1e9])
def test_a_markov_model_at_stiff_rates(backend, rate):
    def value(quantity, **more):
        return reliasym.loads(PAIR).solve(quantity).function(backend)(lambda_=rate, mu=1, **more)

    x = Fraction(rate)
    assert close(value("mttf"), (3 * x + 1) / (2 * x * x))
    assert close(value("unavailability(inf)"), 2 * x * x / (1 + 2 * x + 2 * x * x))
    rates = {(0, 1): 2 * rate, (1, 2): rate, (1, 0): 1}
    assert close(value("unreliability(t)", t=3), exact_in_time(rates, [0, 0, 1], 3), 1e-12)
    assert close(value("unavailability(t)", t=3), exact_in_time(rates | {(2, 1): 1}, [0, 0, 1], 3), 1e-12)


def test_a_rate_of_zero():
    f = pickle.loads(pickle.dumps(reliasym.loads(PAIR).solve("availability(inf)").function()))
    assert np.allclose(f(lambda_=[0, 1, 0, 1], mu=[1, 0, 0, 1]), [1, 0, 1, 0.6], rtol=1e-14, atol=0)


def test_a_law_given_as_a_keyword():
    model = reliasym.loads(GENERAL)
    lost = -math.expm1(-2e-9)
    assert close(model.solve("mttf").function()(lambda_=1e-9, repair="deterministic(2)"), (0.5 / lost + 1) * 1e9)
    stages = {(0, 1): 2, (1, 2): 4, (2, 0): 4}
    found = model.solve("reliability(t)").function()(lambda_=1, repair="erlang(2, 4)", t=[0, 2])
    assert found[0] == 1
    assert close(found[1], exact_in_time(stages, [1, 1, 1], 2, [0, 1, 1]), 1e-10)
