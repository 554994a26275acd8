"""A warm standby pair for the tests of the command line and the API, and its values by independent means."""

import subprocess
import sys
from fractions import Fraction

import numpy as np
from scipy.linalg import expm

PAIR = """
title = "A warm standby pair"

[parameters]
positive = ["lambda", "nu", "mu", "gain"]

[distributions]
repair = { density = "g" }

[states]
up = ["0", "1"]
down = ["2"]

[diagram]
start = "0"
arcs = [
  { from = "0", to = "1", rate = "lambda + nu" },
  { from = "1", to = "2", rate = "lambda" },
  { from = "1", to = "0", after = "repair" },
  { from = "2", to = "1", after = "repair" },
]

[measures]
"income(t)" = "gain uptime(t)"

[cases.staged]
repair = "erlang(2, mu)"

[cases.data]
lambda = 0.2
nu = 0.05
mu = 3
gain = 7
"""

CLAIMS = """
[[claims]]
label = "right"
formula = "mttf = 1/lambda + 1/((lambda + nu) (1 - g^*(lambda)))"

[[claims]]
label = "wrong"
formula = "mttf = 1/lambda + 1/((lambda - nu) (1 - g^*(lambda)))"
"""

SWEEP = """
[[sweeps]]
label = "Figure 1"
case = ["staged", "data"]
quantities = ["reliability(t)"]
over = { t = "0:10:5", mu = "1,3" }
"""

LEAKY = """
[parameters]
positive = ["a"]
[states]
up = ["P_0"]
down = ["P_1"]
[equations]
1 = "d/dt P_0(t) = -2 a P_0(t)"
2 = "d/dt P_1(t) = a P_0(t)"
[initial]
3 = "P_0(0) = 1"
"""

DATA = ["--case", "staged", "--case", "data"]
COMMAND = [sys.executable, "-m", "reliasym"]


def mttf(rate=Fraction(1, 5), stages=2, speed=3):
    """By first-step analysis."""
    mended_first = (Fraction(speed) / (speed + rate)) ** stages
    return 1 / rate + 1 / ((rate + Fraction(1, 20)) * (1 - mended_first))


def generator(mu=3.0, absorbing=False):
    """Both good; one failed, in each stage of its repair; both failed, in each stage."""
    flows = np.zeros((5, 5))
    flows[0, 1], flows[1, 3], flows[2, 4] = 0.25, 0.2, 0.2
    flows[1, 2] = flows[2, 0] = mu
    flows[3, 4] = flows[4, 1] = 0 if absorbing else mu
    return flows - np.diag(flows.sum(axis=1))


def up_at(t, **chain):
    return expm(generator(**chain) * t)[0, :3].sum()


def spawned(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.run([*COMMAND, *map(str, arguments)], timeout=300, **options)
