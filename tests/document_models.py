"""Small models for the tests of documents and figures, and pdflatex."""

import shutil
import subprocess

import pytest

import reliasym
from reliasym.emit.document.compose import derivation_body, derivation_end

# A repair that runs on through two more failures, a second general time, and a split completion.
DIAGRAM = """
title = "Three units"
[parameters]
positive = ["lambda", "nu", "alpha", "C_1", "C_2"]
probability = ["c"]
[distributions]
repair = { density = "g", cdf = "G" }
check = { density = "h", cdf = "H" }
[states]
up = ["0", "1", "2", "4"]
down = ["3", "5"]
[diagram]
start = "0"
arcs = [
  { from = "0", to = "1", rate = "lambda" },
  { from = "1", to = "2", rate = "nu" },
  { from = "2", to = "3", rate = "lambda" },
  { from = "1", to = "0", after = "repair", probability = "c" },
  { from = "1", to = "4", after = "repair", probability = "1 - c" },
  { from = "2", to = "1", after = "repair" },
  { from = "3", to = "2", after = "repair" },
  { from = "4", to = "0", after = "check" },
  { from = "4", to = "5", rate = "nu" },
  { from = "5", to = "0", rate = "alpha" },
]
[measures]
busy = "P_1(inf) + P_2(inf) + P_3(inf)"
calls = "entries(P_4, inf) + entries(P_2, inf)"
profit = "C_1 availability(inf) - C_2 busy"
[cases.laws]
repair = "deterministic(1/2)"
check = "erlang(3, 7)"
[cases.figures]
lambda = 0.3
nu = 0.2
alpha = 1.5
c = 0.8
C_1 = 10
C_2 = 3
"""

# Derivatives in every spelling and on either side, and probability at t = 0 in a state with an age.
AWKWARD = """
[parameters]
positive = ["lambda", "mu"]
[distributions]
repair = { hazard = "eta", density = "S" }
[states]
up = ["P_0", "P_1"]
down = ["P_2", "P_3"]
[equations]
a = "int(P_1(x,t) eta(x), x, 0, t) + mu P_3(t) - lambda P_0(t) = P_0'(t)"
b = "(d/dx + d/dt + lambda + eta(x)) P_1(x,t) = 0"
c = "diff(P_2(x,t), x) + diff(P_2(x,t), t) = lambda P_1(x,t) - eta(x) P_2(x,t)"
d = "2 d/dt P_3(t) + 2 mu P_3(t) = 2 int(P_2(x,t) eta(x), x)"
[boundary]
e = "P_1(0,t) = lambda P_0(t)"
f = "P_2(0,t) = 0"
[initial]
g = "P_0(0) = 1/2"
h = "P_1(0) = 1/3"
i = "P_3(0) = 1/6"
"""

# Wear in K stages, with N kinds of stoppage in each and a renewal that closes the ring.
RING = """
[parameters]
positive = ["lambda", "mu", "f_i", "r_i"]
integer = ["K", "N"]
[indices]
m = "1..K"
i = "1..N"
[define]
f = "sum(f_i, i)"
[states]
up = ["P_m"]
down = ["Q_{i,m}", "F"]
[equations]
1 = "(d/dt + lambda + f) P_m(t) = lambda P_{m+1}(t) + sum(r_i Q_{i,m}(t), i) for m = 1..K-1"
2 = "(d/dt + lambda + f) P_K(t) = mu F(t) + sum(r_i Q_{i,K}(t), i)"
3 = "(d/dt + r_i) Q_{i,m}(t) = f_i P_m(t)"
4 = "(d/dt + mu) F(t) = lambda P_1(t)"
[initial]
5 = "P_K(0) = 1"
"""

QUEUE = """
[parameters]
positive = ["lambda", "mu"]
integer = ["K"]
[indices]
m = "1..K-1"
[states]
up = ["P_0", "P_m"]
down = ["P_K"]
[equations]
1 = "(d/dt + lambda) P_0(t) = mu P_1(t)"
2 = "(d/dt + lambda + mu) P_m(t) = mu P_{m+1}(t) + lambda P_{m-1}(t) for m = 1..K-1"
3 = "(d/dt + mu) P_K(t) = lambda P_{K-1}(t)"
[initial]
4 = "P_0(0) = 1"
"""


def problem_of(text):
    return reliasym.loads(text)._problem


def bundled(name):
    return reliasym.load(f"{__file__.rpartition('tests')[0]}derivations/{name}.toml")._problem


def grid(side):
    """Two subsystems of `side` - 1 units each, as a diagram of side^2 states."""
    places = [(i, j) for i in range(side) for j in range(side)]
    moves = ((1, 0, "lambda"), (-1, 0, "mu"), (0, 1, "alpha"), (0, -1, "beta"))
    arcs = [
        {"from": f"{i}x{j}", "to": f"{i + a}x{j + b}", "rate": rate}
        for i, j in places
        for a, b, rate in moves
        if 0 <= i + a < side and 0 <= j + b < side
    ]
    states = {key: [f"{i}x{j}" for i, j in places if (max(i, j) < side - 1) == (key == "up")] for key in ("up", "down")}
    parameters = {"positive": ["lambda", "mu", "alpha", "beta"]}
    return reliasym.Model(parameters=parameters, states=states, diagram={"start": "0x0", "arcs": arcs})._problem


def typeset(folder, source):
    """Compile a whole document, and check that nothing runs off the page."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    (folder / "derivation.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "derivation.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=120)
    assert run.returncode == 0, run.stdout[-1500:]
    assert "Overfull" not in run.stdout, run.stdout[run.stdout.find("Overfull") :][:800]
    return run.stdout


def derivation_document(problem, tabulations, figures):
    return derivation_body(problem, figures.get("diagram")) + derivation_end(problem, tabulations, figures)
