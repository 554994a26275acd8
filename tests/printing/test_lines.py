import random
import re

import pytest
from printing_samples import agree, compiled, latex_value, random_formula

from reliasym.expr.names import GREEK
from reliasym.printing.escape import latex_text
from reliasym.printing.latex import to_latex
from reliasym.printing.lines import break_lines, display, width

LONG = " + ".join(rf"\lambda_{{{n}}} P_{{{n}}}(t)" for n in range(30))
AWKWARD = [
    rf"\textcolor{{red}}{{\frac{{{LONG}}}{{{LONG}}}}} - a \textcolor{{red}}{{+}} b",
    rf"\int_0^\infty \left[{LONG}\right] \odot Q(t)\,dt",
    rf"\frac{{\partial \left({LONG}\right)}}{{\partial t}}",
    rf"\begin{{cases}} {LONG} & \text{{if }} i = 1 \\ 0 & \text{{otherwise}} \end{{cases}}",
    rf"\sum_{{i=1}}^{{{LONG}}} \bar{{S}}({LONG}) x_{{{LONG}}}^{{2}} \sqrt[3]{{{LONG}}}",
    rf"\frac{{{'1234567890' * 30}}}{{7}} \mathrm{{{'Word' * 60}}}",
    r"\left(" * 40 + LONG + r"\right)^{2}" * 40,
]


def test_breaking_keeps_the_value():
    rng = random.Random(3)
    for _ in range(120):
        formula, value = random_formula(rng, rng.randint(10, 60))
        limit = rng.choice([150, 250, 400])
        lines = break_lines(to_latex(formula), limit)
        assert max(map(width, lines)) <= limit + 1
        assert agree(latex_value(" ".join(lines)), value), lines


def test_signs_come_before_factors_and_arguments_stay_with_their_function():
    assert all(line.startswith(r"+ \lambda") and line.endswith("(t)") for line in break_lines(LONG)[1:])
    assert all(line.startswith(r"\times A(") for line in break_lines(" ".join(["A(s + b)"] * 40))[1:])


def test_colour_goes_on_over_a_break():
    assert all(line.startswith(r"\textcolor{red}{") for line in break_lines(rf"\textcolor{{red}}{{{LONG}}}"))


@pytest.mark.parametrize("points", [10, 11])
def test_no_line_runs_off_the_page(tmp_path, points):
    rng = random.Random(points)
    formulas = AWKWARD + [to_latex(random_formula(rng, rng.randint(10, 150))[0]) for _ in range(40)]
    tags = [None, "12", "MTTF of the system", latex_text("a_label_" * 12)]
    body = [display(rng.choice(["", "A(s)", LONG]), formula, rng.choice(tags)) for formula in formulas]
    assert r"Overfull \hbox" not in compiled(tmp_path, "\n\n".join(body), points)


def test_widths_err_wide_but_not_by_much(tmp_path):
    rng = random.Random(4)
    letters = [*map(chr, [*range(65, 91), *range(97, 123)]), *(f"\\{name} " for name in GREEK)]
    formulas = [letter * 10 for letter in letters] + [f"x_{{{letter * 10}}}" for letter in letters]
    formulas += [to_latex(random_formula(rng, 25)[0]) for _ in range(60)]
    body = "\n".join(rf"\setbox0\hbox{{$\displaystyle {formula}$}}\typeout{{width \the\wd0}}" for formula in formulas)
    measured = map(float, re.findall(r"width ([\d.]+)pt", compiled(tmp_path, body)))
    ratios = {formula: width(formula) / true for formula, true in zip(formulas, measured, strict=True)}
    assert {formula: round(ratio, 2) for formula, ratio in ratios.items() if ratio < 0.999} == {}
    assert sorted(ratios.values())[len(ratios) // 2] < 1.2
