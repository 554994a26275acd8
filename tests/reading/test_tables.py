import random
from fractions import Fraction as F

import pytest

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError
from reliasym.reading.tables import read_table

CLEAN = "t, P_{o,1}(t), entries(P_2, t)\n0, 1, 0\n2.5, 0.0591, -\ninf, 0.0400, 1.25\n"
A, B = "P_{o,1}(t)", "entries(P_2, t)"
FORMS = {
    "quoted": f'"t","{A}","{B}"\n"0","1","0"\n"2,5","0,0591",""\n"inf","0,0400","1,25"',
    "titled": f"Table 1, values against t,,,\n,,,\nt,{A},{B},\n0,1,0,\n\n2.5,.0591,,\n∞,.0400,1.25,\nSource: our own",
    "semicolons": f"Costs & rates\nt;{A};{B}\n0;1;0\n2,5;0,0591;\ninf;0,0400;1,25",
    "declared": f"\ufeffsep=;\r\nt;{A};{B}\r\n0;1;0\r\n2.5;5.91E-2;—\r\ninf;0.0400;1.25\r\n",
    "tabs": f"\tt\t${A}$\t{B}\n\t0\t1\t0\n\t2.5\t59.1×10^{{-3}}\t\n\t∞\t4.00%\t1.25",
    "padding tabs": f"t\t{A}\t{B}\n0\t1\t\t0\n2.5\t.0591\t\t-\ninf\t.0400\t\t1.25",
    "commas and tabs": CLEAN.replace(", ", ",\t"),
    "runs": f"Table 1\nt    {A}  {B}\n---  ---  ---\n0    1           0\n2.5  0.0591\ninf  0.0400      1.25",
    "spaces": f"Values against t\nTable 1\nt {A} {B}\n0 1 0\n2.5 59.1 \\times 10^{{-3}} -\n\\infty\xa0.0400 1.25",
    "spaces, decimal commas": f"t {A} {B}\n0 1 0\n2,5 0,0591 -\ninf 0,0400 1,25",
    "markdown": f"**Table 1**\n\n| $t$ | **{A}** | `{B}` |\n|:-|-:|--|\n|0|1|0|\n|2.5|.0591| |\n|∞|**.0400**|1.25|",
    "latex": r"""\begin{table}[h]\centering \caption{Values, 1 \& 2}
        \begin{tabular}{|c|p{2cm}|@{}c|} \toprule % rule
        $t$ & \textbf{$P_{o,1}(t)$} & \multicolumn{1}{c}{entries(P_2, t)} \\ \midrule
        0 & 1 & 0 \\[2pt] 2.5 & $59.1 \times 10^{-3}$ & -- \\ \cline{1-2}
        $\infty$ & 0.0400 &
           1.25 \\ \hline \end{tabular}\label{tab:1}\end{table}""",
    "latex, halved": f"t & {A} & {B} \\\n0 & 1 & 0 \\\n2.5 & .0591 & \\\ninf & .0400 & 1.25 \\\n",
    "across": f"Table 1.\n\nt\t0\t2.5\t∞\n${A}$\t1\t59.1×10⁻³\t.0400\n{B}\t0\t\t1.25",
    "across, spaces": f"Table 1\nt 0 2.5 ∞\n{A} 1 .0591 .0400\n{B} 0 - 1.25",
    "repeated header": CLEAN.replace("inf,", f"t, {A}, {B}\ninf,"),
}


def read(text):
    return read_table(text, lambda heading: heading in ("t", "k", "mu"))


def texts(text):
    table = read(text)
    return [list(table.headings), *([cell.text for cell in row] for row in table.rows)]


@pytest.mark.parametrize("form", [CLEAN, *FORMS.values()], ids=["clean", *FORMS])
def test_every_form_gives_the_same_table(form):
    table = read(form)
    assert table.headings == ("t", A, B)
    assert [[cell.figure[:2] if cell.figure else cell.text for cell in row] for row in table.rows] == [
        [(0, 1), (1, F(".0001")), (0, F(".01"))],
        [(F("2.5"), F(".1")), (F(".0591"), F(".0001")), ""],
        ["inf", (F(".04"), F(".0001")), (F("1.25"), F(".01"))],
    ]


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("t\t$H(t), C_2=50$\n1\t4.5", [["t", "H(t), C_2=50"], ["1", "4.5"]]),
        ("t H(t), C_2 = 50 R (t) for n=2\n1 4.5 .5", [["t", "H(t), C_2 = 50", "R (t) for n=2"], ["1", "4.5", ".5"]]),
        (
            "k\tmu\tR(t)\n1/3\t2\t1 - e^{-t}\n\t\t0.5",
            [["k", "mu", "R(t)"], ["1/3", "2", "1 - e^{-t}"], ["", "", "0.5"]],
        ),
        ("k   R(t)\n1   1 - 2 e^{-t}", [["k", "R(t)"], ["1", "1 - 2 e^{-t}"]]),
        ("k   t   R\n1   2   0.5\n    3   0.4", [["k", "t", "R"], ["1", "2", "0.5"], ["", "3", "0.4"]]),
        ("No\tVariance\t\n\tn=1\tn=2\t\n1\t3.5\t6.5", [["No", "n=1", "n=2"], ["1", "3.5", "6.5"]]),
        ("t & \\multicolumn{2}{c}{R}\\\\ & n=1 & n=2\\\\ 1 & .5 & .6", [["t", "n=1", "n=2"], ["1", ".5", ".6"]]),
        ("k,1,\nt,2,3\nR,.5,.4", [["k", "t", "R"], ["1", "2", ".5"], ["", "3", ".4"]]),
        ("mttf\n12.5", [["mttf"], ["12.5"]]),
        (
            "name,t,R\nfirst run,1,.5\nlast run,2,.4",
            [["name", "t", "R"], ["first run", "1", ".5"], ["last run", "2", ".4"]],
        ),
        ("k,R(t)\nmu/2,e^{-t}\n2,e^{-2t}", [["k", "R(t)"], ["mu/2", "e^{-t}"], ["2", "e^{-2t}"]]),
        ("t,R\n１,n/a\nn/a,０.５", [["t", "R"], ["1", ""], ["n/a", "0.5"]]),
        ("k,R(t)\n1/2,e^{-t}\nmu/2,e^{-2t}", [["k", "R(t)"], ["1/2", "e^{-t}"], ["mu/2", "e^{-2t}"]]),
        ("t,R\nlog two,0.5\n1,0.4", [["t", "R"], ["log two", "0.5"], ["1", "0.4"]]),
    ],
)
def test_layouts(text, cells):
    assert texts(text) == cells


def test_title():
    assert read(FORMS["titled"]).title == "Table 1, values against t"
    assert read(FORMS["latex"]).title == r"Values, 1 \& 2"


def test_other_cells_settle_a_decimal_comma():
    assert read("t;R\n0,5;1,234").rows[0][1].figure.value == F("1.234")
    assert read("t;R\n0,5;1 234,5").rows[0][1].figure.value == F("1234.5")


@pytest.mark.parametrize(
    ("column", "unit"),
    [
        ("1 0.950 0.005", ".001"),
        ("1 0.5 0.25 0.125", ".001"),
        ("1 0.9512 0.01234 1.234e-7", ".0001"),
        ("0 48.47 136.5", ".01"),
        ("0 48 136", "1"),
        ("1 1 0", ".01"),
    ],
)
def test_bare_figures_take_the_precision_of_their_column(column, unit):
    table = read("t,R,A\n" + "".join(f"{t},{cell},0.25\n" for t, cell in enumerate(column.split())))
    assert table.rows[0][1].figure.unit == F(unit)
    assert table.rows[1][0].figure.unit == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("t;mttf\n1;1,234", "line 2.*`1,234`.*thousands"),
        ("t\tmttf\n0.5\t1,234", "line 2.*`1,234`.*thousands"),
        ("t;mttf\n0,5;1.234", "line 2.*`1.234`.*thousands"),
        ("t,R\n0,1\n1,0,95", "line 3.*`95`.*semicolons"),
        ("t, R, A\n1, 0,95", "line 2.*`0,95`.*semicolons"),
        ("t,R,A\n1,000,0.5", "line 2.*`1,000`"),
        ("t,R,A\n1,0.5,0.6\n2,0.4", "line 3.*dash"),
        ("k\tt\tR\n1\t2\t0.5\n3\t0.4", "line 3.*dash"),
        ("t R A\n0 1 1\n1 1", "line 3.*dash"),
        ("t R\n1 234 0.5", "line 2.*more cells"),
        ("t,R,R\n1,0.5,0.6", "`R` occurs twice"),
        ("t,,R\n1,0.5,0.6", "`0.5` has no heading"),
        ("t,0.1,0.2\n1,0.5,0.6", "`1` is a number"),
        ("t,R\n1,59.1×10-3", "exponent"),
        ("t,R\n1,(0.5)", "sign"),
        ("t,R\n1,0.5.1", "not one number"),
        ("t,R,,A,\n,n=1,n=2,n=3,n=4\n1,.1,.2,.3,.4", "one whole heading"),
        ("R,0.9,0.8\nt,1,2\nA,0.7,0.6", "above the header"),
        ("R,0.9\nt,1\nA,0.7", "above the header"),
        ("0,1\n1,0.5", "no header"),
        ("t,R", "no header"),
        ("", "no header"),
    ],
)
def test_doubt_is_an_error(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_limit(monkeypatch):
    monkeypatch.setattr(limits, "SWEEP_POINTS", 50)
    with pytest.raises(LimitError):
        read("t R\n" + "1 2\n" * 30)


def test_random_tables_are_read_right_or_refused():
    rng = random.Random(4)
    refused = 0
    for _ in range(600):
        mark = rng.choice([",", ", ", ";", "; ", "\t", " ", "   ", " | ", " & "])
        point = "." if "," in mark else rng.choice(".,")
        grid = [["t", *rng.sample(["R(t)", "n=2", A, "mttf"], rng.randint(1, 3))]]
        for t in range(rng.randint(1, 4)):
            figures = [f"{rng.uniform(-2, 2) * rng.choice([1, 500]):.{rng.randrange(5)}f}" for _ in grid[0][1:]]
            grid.append([str(t), *(rng.choice([figure] * 9 + ["-"]) for figure in figures)])
        typed = zip(*grid, strict=True) if rng.random() < 0.4 else grid
        title = rng.choice(["", "Table 2\n", "Values of R(t) against t, for n = 2\n\n", "Table 3; k, mu\n"])
        try:
            table = read(title + "\n".join(mark.join(row).replace(".", point) for row in typed))
        except InputError:
            refused += 1
            continue
        assert list(table.headings) == grid[0]
        values = [[cell.figure.value if cell.figure else cell.text for cell in row] for row in table.rows]
        assert values == [["" if cell == "-" else F(cell) for cell in row] for row in grid[1:]]
    assert refused < 40


def test_any_text_gives_a_table_or_an_error():
    rng = random.Random(5)
    pieces = [*',;|&\t\n "$(){}\\-.01t∞%²', "\\\\", "  ", "e99999999", "sep=,\n", "\\multicolumn{0}{c}{}"]
    for _ in range(1500):
        text = rng.choice(list(FORMS.values()))
        for _ in range(rng.randint(1, 6)):
            start = rng.randrange(len(text))
            text = text[:start] + rng.choice(pieces) + text[start + rng.randrange(9) :]
        try:
            table = read(text)
        except Error as error:
            assert str(error)
        else:
            assert table.rows and all(len(row) == len(table.headings) for row in table.rows)
