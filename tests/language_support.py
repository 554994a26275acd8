"""A model with awkward names, and random formulas over it."""

from functools import cache

import reliasym

NAMES = [
    "lambda", "mu", "lambda'", "lambda_m'", "k_1", "k_2", "a", "b", "n", "lambda_{hw}", "lambda_{wh}", "r_2",
    r"\bar{c}", "lam1", "mtbf", "failure_rate", "beta", "gamma", "zeta", "Q", "O", "rf", "E", "I", "d",
]  # fmt: skip


@cache
def problem():
    return reliasym.Model(
        parameters={"positive": [*NAMES, "lambda_i", "r_i"], "probability": ["c"], "integer": ["N"]},
        indices={"i": "1..N"},
        distributions={"repair": {"hazard": "eta", "density": "S", "cdf": "G"}},
        define={"MTTF": "mttf", "R(t)": "reliability(t)", "F(z)": "(1 - S^*(z))/z"},
        states={"up": ["P_0", "P_{0,1}"], "down": ["P_{01}"]},
        equations=[
            "(d/dt + lambda) P_0(t) = int(P_{01}(x,t) eta(x), x)",
            "P_{0,1}'(t) = 0",
            "(D_x + D_t + eta(x)) P_{01}(x,t) = 0",
        ],
        boundary=["P_{01}(0,t) = lambda P_0(t)"],
        initial=["P_0(0) = 1"],
    )._problem


_LEAVES = [*NAMES, "c", "N", "s", "2", "3", "0.25", "1.5e-3", "pi", "e", "r[2]", "lambda_1", "mttf", "P_0(inf)"]
_LEAVES += ["S^*(s)", "S^*'(a)", r"\bar{G}(b)", "G(a)", "F(b)", "P_0^*(s)", "sum(r_i lambda_i, i)"]
_SHAPES = [
    "({}) + ({})", "({}) - ({})", "({}) * ({})", "({}) * ({})", "({}) / ({})", r"\frac{{{}}}{{{}}}", "-({})", "({})^2",
    "({})^(-1)", "a^({})", "exp({})", "sqrt({})", "log({})", "sum(({}) r_i, i)", "binomial(N, 2) * ({})",
]  # fmt: skip


def random_formula(draw, depth=3):
    if not depth or draw.random() < 0.15:
        return draw.choice(_LEAVES)
    return draw.choice(_SHAPES).format(random_formula(draw, depth - 1), random_formula(draw, depth - 1))
