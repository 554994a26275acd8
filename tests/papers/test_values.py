"""The five derivations against their reference values."""

import tomllib
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from oracle import agrees

import reliasym

HERE = Path(__file__).parent
POINTS = tomllib.loads((HERE / "reference_values.toml").read_text())["points"]


@cache
def derivation(paper):
    return reliasym.load(HERE.parents[1] / "derivations" / f"{paper}.toml")


@pytest.mark.parametrize("point", POINTS, ids=lambda point: f"{point['paper']}, {point['name']}")
def test_reference_values(point):
    model = derivation(point["paper"]).case(*point.get("cases", [])).subs(point["settings"])
    for quantity, text in point["values"].items():
        formula, wanted = model.solve(quantity), Fraction(text)
        if "/" in text:
            assert Fraction(*(int(part.leading_coefficient()) for part in formula.ratio())) == wanted, quantity
        else:
            assert abs(Fraction(str(formula.evaluate(digits=18))) / wanted - 1) < 1e-14, quantity


def test_govil_with_symbolic_sizes():
    point = POINTS[-1]
    for quantity, text in point["values"].items():
        if not quantity.endswith("(2)"):
            general = derivation("govil").subs({key: value for key, value in point["settings"].items() if key != "K"})
            assert agrees(general.solve(quantity).function("numpy")(K=3), Fraction(text)), quantity
    last = derivation("govil").subs(point["settings"] | {"K": "K"}).solve("P_{I,m}(inf)").function("numpy")(K=3, m=3)
    assert agrees(last, Fraction(point["values"]["P_{I,K}(inf)"]))


def test_govil_at_large_sizes():
    """In the long run every level is worked for equally long, which gives the availability by hand."""
    failure, repair = np.arange(1, 51) / 512, np.arange(11, 61) / 16
    rates = {"lambda_i": failure, "alpha_i'": repair, "mu_i": repair, "lambda_j'": failure, "mu_j'": repair}
    rates |= {"lambda''": 0.5, "alpha''": 1.25, "mu''": 0.75, "alpha": 0.25, "beta": 1.5, "K": 1000}
    mended = (failure / repair).sum()
    up = 1000 * (1 + mended + (0.25 + 2 * failure.sum()) / 1.5) + 0.5 / 1.5
    wanted = up / (up + 2000 * mended + 0.5 / 1.25 + 0.5 / 0.75)
    formula = derivation("govil").solve("availability(inf)")
    assert agrees(formula.evaluate(rates), wanted)
    keywords = {name.replace("'", "_p"): value for name, value in rates.items()}
    assert agrees(formula.function("numpy")(**keywords), wanted)
    transform = derivation("govil").solve("availability^*(s)")
    assert agrees(transform.function("numpy")(s=0.5, **keywords), transform.evaluate(rates | {"s": 0.5}))
