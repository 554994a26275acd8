"""Random formulas with their values, readers of printed formulas, and pdflatex."""

import re
import shutil
import subprocess
from fractions import Fraction

import mpmath
import pytest

from reliasym.expr.arithmetic import add, div, exp, mul, neg, power, sqrt, sub
from reliasym.expr.clocks import Clock
from reliasym.expr.names import Name
from reliasym.expr.nodes import Symbol, member, number, step, symbol


def named(base, kind="positive", **parts):
    return symbol(Symbol(Name(base, **parts), kind))


a, b, c, lam, mu = map(named, ["a", "b", "c", "lambda", "mu"])
N, i, k = named("N", "integer"), named("i", "index"), named("k", "index")
RATES = Symbol(Name("lambda", ("i",), slots=(0,)), "positive")
lam_i = member(RATES, i)
REPAIR = Clock(Name("repair"), Name("g"))
REPAIRS = Clock(Name("repair"), Name("S", ("i",), slots=(0,)), arity=1)
WEIBULL = Clock(Name("repair"), Name("g"), law="weibull", arity=2)

mp = mpmath.mp.clone()
mp.dps = 60
POINT = {"a": mp.mpf(3) / 7, "b": mp.mpf(11) / 5, "c": mp.mpf(13) / 17, "lambda": mp.mpf(2) / 19, "mu": mp.mpf(5) / 3}


def random_formula(rng, size, steps=False):
    """A formula and its value at POINT, worked out side by side."""
    if size <= 1:
        if rng.random() < 0.25:
            value = Fraction(rng.choice([-3, -1, 2, 5, 120]), rng.choice([1, 1, 7]))
            return number(value), mp.mpf(value.numerator) / value.denominator
        name = rng.choice(list(POINT))
        return named(name), POINT[name]
    share = rng.randint(1, size - 1)
    (left, x), (right, y) = random_formula(rng, share, steps), random_formula(rng, size - share, steps)
    choices = [(add(left, right), x + y), (sub(left, right), x - y), (mul(left, right), x * y)] * 3
    choices.append((neg(add(left, right)), -x - y))
    if abs(y) > 1e-9:
        choices += [(div(left, right), x / y)] * 2 + [(add(left, power(right, number(-2))), x + y**-2)]
    if y > 1e-9:
        choices += [(mul(left, sqrt(right)), x * mp.sqrt(y)), (div(left, sqrt(right)), x / mp.sqrt(y))]
    if abs(y) < 5:
        choices += [(mul(left, exp(right)), x * mp.exp(y))] + ([(power(left, right), x**y)] if 0.01 < x < 50 else [])
    formula, value = rng.choice(choices)
    return step(formula) if steps and rng.random() < 0.4 else formula, value


def agree(left, right):
    return abs(left - right) <= 1e-25 * max(1, abs(right))


def text_value(text, known=POINT):
    """Python's reading of plain text that our tests made, once products are spelt out."""
    assert not re.search(r"/[\w^]+ [\w(]", text), "a factor follows a denominator"
    code = re.sub(r"(?<=[\w)]) +(?=[\w(])", "*", text).replace("^", "**")
    code = re.sub(r"[A-Za-z]\w*|\d+", lambda m: f"mpf({m[0]})" if m[0].isdigit() else f"v[{m[0]!r}]", code)
    return eval(code, {"mpf": mp.mpf, "v": {**known, "e": mp.e, "exp": mp.exp, "sqrt": mp.sqrt}})


def latex_value(latex):
    latex = re.sub(r"\\(left|right|bigg?[lr])|\\textcolor\{red\}", "", latex).replace(r"\mathbin{\wedge}", "^")
    latex = re.sub(r"\\times|\\cdot", "*", latex).replace("e^{", "exp{").replace("}{", "}/{")
    latex = latex.replace(r"\frac", "").replace("\\", "").translate(str.maketrans("{[]}", "(())"))
    latex = re.sub(r"\s*\^\s*", "^", re.sub(r"(exp|sqrt) +", r"\1", latex))
    return text_value(latex.strip())


def compiled(folder, body, points=11):
    """pdflatex's log for a document with a text width of 440pt."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    (folder / "page.tex").write_text(
        rf"\documentclass[{points}pt]{{article}}\usepackage{{amsmath,color}}\textwidth=440pt\oddsidemargin=10pt"
        f"\n\\begin{{document}}\n{body}\n\\end{{document}}\n",
        encoding="ascii",
    )
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "page.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=120)
    assert run.returncode == 0, run.stdout[-1500:]
    return run.stdout
