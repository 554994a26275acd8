"""Verdicts on tables, against values from a matrix exponential that is written out here."""

import mpmath
import pytest

import reliasym
from reliasym.audit.referee import audit

# Two units in parallel with one repairer; a failure is covered with probability c.
PARALLEL = """
[parameters]
positive = ["lambda", "mu"]
probability = ["c"]
real = ["C_1", "C_2"]
[define]
"R(t)" = "reliability(t)"
"A(t)" = "availability(t)"
[states]
up = ["P_0", "P_1"]
down = ["P_2"]
[equations]
1 = "d/dt P_0(t) = -2 lambda P_0(t) + mu P_1(t)"
2 = "d/dt P_1(t) = 2 lambda c P_0(t) - (lambda + mu) P_1(t) + mu P_2(t)"
3 = "d/dt P_2(t) = 2 lambda (1 - c) P_0(t) + lambda P_1(t) - mu P_2(t)"
[initial]
4 = "P_0(0) = 1"
[measures]
"H(t)" = "C_1 uptime(t) - C_2 t"
[cases.data]
lambda = 0.05
mu = 0.4
c = 0.9
[cases.repair]
mu = 0.4
c = 0.9
"""

# One unit with n parts that fail at a each, and two other causes of failure.
SINGLE = """
[parameters]
positive = ["a", "b", "g"]
integer = ["n"]
[distributions]
repair = { hazard = "eta", density = "S" }
[states]
up = ["P_0"]
down = ["P_1"]
[equations]
1 = "(d/dt + n a + 3 b + g) P_0(t) = int(P_1(x,t) eta(x), x)"
2 = "(d/dx + d/dt + eta(x)) P_1(x,t) = 0"
[boundary]
3 = "P_1(0,t) = (n a + 3 b + g) P_0(t)"
[initial]
4 = "P_0(0) = 1"
[cases.data]
n = 1
a = 0.1
b = 0.1
g = 0.1
"""

MP = mpmath.MPContext()
MP.dps = 30


def up(t, rate="0.05", mu="0.4", c="0.9", repaired=False):
    rate, mu, c = map(MP.mpf, (rate, mu, c))
    last = [0, mu, -mu] if repaired else [0, 0, 0]
    generator = MP.matrix([[-2 * rate, 2 * rate * c, 2 * rate * (1 - c)], [mu, -rate - mu, rate], last])
    row = MP.expm(generator * t)[0, :]
    return row[0] + row[1]


def mean_life(rate, mu=0.4, c=0.9):
    return (rate + mu + 2 * rate * c) / (2 * rate * (rate + mu - c * mu))


def table(heading, rows, places=6):
    lines = [", ".join([str(x), *(f"{float(y):.{places}f}" for y in ys)]) for x, *ys in rows]
    return "\n".join([heading, *lines])


def check(text, model=PARALLEL, before=(), **claim):
    claims = [*before, {"label": "T", "table": text, **claim}]
    return audit(reliasym.loads(model)._problem, claims).findings[-1]


def verdicts(finding):
    return [cell.verdict for cell in finding.cells]


def said(finding):
    return " ".join([finding.evidence, *finding.remarks])


def test_a_right_table_is_verified_and_recomputed():
    finding = check(table("t, R(t), A(t)", [(t, up(t), up(t, repaired=True)) for t in (0, 1, 5, 20)]), case="data")
    assert (finding.verdict, verdicts(finding), finding.remarks) == ("verified", ["verified"] * 8, [])
    assert [(cell.row, cell.column) for cell in finding.cells[:3]] == [(0, "R(t)"), (0, "A(t)"), (1, "R(t)")]
    assert (finding.tabulation.variable, finding.tabulation.cases) == ("t", ("data",))
    point = finding.tabulation.columns[0].points[2]
    assert (point.x, point.agrees) == ("5", True)
    assert float(point.derived) == pytest.approx(float(up(5)), abs=1e-8)


def test_one_mistyped_cell_refutes_the_table_and_is_named():
    rows = [(t, up(t) + (t == 3) * 2e-6) for t in range(1, 9)]
    finding = check(table("T, R(t)", rows), case="data")
    assert finding.verdict == "refuted"
    assert [cell.row for cell in finding.cells if cell.verdict == "refuted"] == [2]
    assert finding.witness.point == {"t": "3"}
    assert float(finding.witness.derived) == pytest.approx(float(up(3)), abs=1e-8)
    assert "7 of 8" in said(finding) and "R(t) at t = 3" in said(finding)
    assert not finding.recovered and not finding.cause


@pytest.mark.parametrize("heading", ["mu=0.7", "R(t) for mu = 7/10", "R(t), mu=0.7", "R(t) (mu=0.7)", "mu=0.7, c=.9"])
def test_settings_in_headings(heading):
    text = f"t\t{heading}\n2\t{float(up(2, mu='0.7')):.8f}"
    assert check(text, case="data", quantity="R(t)").verdict == "verified"


def test_values_that_change_the_structure():
    text = f"mu, t, A(t)\n0, inf, 0\n, 4, {float(up(4, mu=0)):.6f}\n1/2, 4, {float(up(4, mu='0.5', repaired=True)):.6f}"
    assert check(text, case="data").verdict == "verified"
    assert check("lambda, mttf\n0, inf\n0.1, 24.2857", case="repair").verdict == "verified"
    assert verdicts(check("lambda, mttf\n0, 1000.0\n0.1, inf", case="repair")) == ["refuted"] * 2
    assert check("s, R^*(s)\n0, 60.000".replace("R^*", "reliability^*"), case="data").verdict == "verified"


def test_laws_as_inputs():
    text = "repair; availability(inf)\nerlang(2, 4); 0.80000\ndeterministic(6); 0.25000"
    assert check(text, SINGLE, case="data").verdict == "verified"


@pytest.mark.parametrize(
    ("figure", "verdict"), [("0.2", "verified"), ("0.1", "verified"), ("0.14", "refuted"), ("0.16", "refuted")]
)
def test_a_value_exactly_on_a_rounding_boundary(figure, verdict):
    assert check(f"t, t/20\n3, {figure}", case="data").verdict == verdict


def test_bare_figures_verify_only_exact_values():
    assert verdicts(check("t, R(t)\n0, 1\n10, 1\n100, 0", case="data")) == ["verified", "undecided", "undecided"]
    assert verdicts(check(f"t, R(t)\n1, 1\n10, {float(up(10)):.4f}", case="data")) == ["refuted", "verified"]


def test_cells_that_are_formulas():
    text = "n; reliability(t)\n1; e^{-0.50t}\n2; e^{-0.60t}\n3; 1.50 e^{-0.70t}"
    finding = check(text, SINGLE, case="data")
    assert verdicts(finding) == ["verified", "verified", "refuted"]
    assert "is 1 at t = 0, but the table gives 1.5" in said(finding)


@pytest.mark.parametrize(
    ("text", "claim", "words"),
    [
        ("t, relability(t)\n1, 0.5", {}, "did you mean reliability"),
        ("t, mu=1\n1, 0.5", {}, "quantity"),
        ("t, lamda=1\n1, 0.5", {"quantity": "R(t)"}, "did you mean lambda"),
        ("mu, R(t)\n1, 0.5", {}, "t has no value"),
        ("t, R(t)\n1, 0.5", {"ignore": ["row"]}, "heads no column"),
        ("t, mu, R(t)\n1, , 0.5\n2, 1, 0.4", {}, "no value for mu"),
        ("mu, t, mu=2\n1, 1, 0.5", {"quantity": "R(t)"}, "twice"),
        ("c, mttf\n1.5, 10.0", {}, "c must be"),
        ("t, mu\n1, 0.5", {}, "no results"),
    ],
)
def test_a_table_that_cannot_be_read(text, claim, words):
    finding = check(text, case="data", **claim)
    assert finding.verdict == "undecided" and words in finding.error


def test_a_file_beside_the_model(tmp_path):
    model = PARALLEL + '[[claims]]\nlabel = "T"\ncase = "data"\nfile = "one.csv"\nignore = ["No."]'
    (tmp_path / "model.toml").write_text(model)
    (tmp_path / "one.csv").write_text(f"No., t, R(t)\n1, 2, {float(up(2)):.5f}")
    assert audit(reliasym.load(tmp_path / "model.toml")._problem).findings[0].verdict == "verified"
    assert "no folder" in audit(reliasym.loads(model)._problem).findings[0].error


WRONG = [{"label": "9", "formula": "R(t) = exp(-2 lambda t)"}]


def test_a_table_inherits_from_a_wrong_formula():
    finding = check(table("t, R(t)", [(t, MP.exp(-0.1 * t)) for t in range(5)]), before=WRONG, case="data")
    assert (finding.verdict, finding.cause) == ("inherited", ("9",))
    assert verdicts(finding) == ["verified"] + ["inherited"] * 4


def test_a_table_with_a_slip_of_its_own_is_refuted_with_the_cause():
    rows = [(t, MP.exp(-0.1 * t) + (t == 4) / 1000) for t in range(9)]
    finding = check(table("t, R(t)", rows), before=WRONG, case="data")
    assert (finding.verdict, finding.cause) == ("refuted", ("9",))
    assert "inherited" not in verdicts(finding)


def test_a_wrong_formula_at_other_values():
    finding = check(table("t, R(t)", [(t, MP.exp(-0.06 * t)) for t in range(9)]), before=WRONG, case="data")
    assert (finding.verdict, finding.cause, finding.recovered) == ("refuted", ("9",), {"lambda": "0.03"})


def test_another_measure():
    finding = check(table("t, R(t)", [(t, up(t, repaired=True)) for t in range(6)]), case="data")
    assert finding.verdict == "refuted" and "availability(t) reproduces all 6 cells" in said(finding)


@pytest.mark.parametrize(
    ("values", "recovered"),
    [
        ({"mu": "0.04"}, {"mu": "0.04"}),
        ({"rate": "0.012", "c": "0.75"}, {"lambda": "0.012", "c": "0.75"}),
        ({"rate": "0.3", "mu": "1.5", "c": "0.6"}, {"lambda": "0.3", "mu": "1.5", "c": "0.6"}),
    ],
)
def test_other_values_despite_a_third_of_the_cells_mistyped(values, recovered):
    rows = [(t, up(t, **values) + (t % 3 == 0) * t * 1e-4) for t in range(1, 16)]
    finding = check(table("t, R(t)", rows, 9), case="data")
    assert (finding.verdict, finding.recovered) == ("refuted", recovered)
    assert "10 of 15" in said(finding)


@pytest.mark.parametrize(("time", "words"), [(lambda t: 24 * t, "24 t in place"), (lambda t: t - 1, "t - 1 in place")])
def test_a_scaled_or_shifted_input(time, words):
    assert words in said(check(table("t, R(t)", [(t, up(time(t))) for t in range(1, 8)], 8), case="data"))


def test_a_displaced_cell_is_traced():
    rows = [(t, up(t + (t == 5))) for t in range(1, 10)]
    assert "it is the value for R(t) at t = 6" in said(check(table("t, R(t)", rows), case="data"))


def test_an_unstated_value_is_recovered_and_leaves_the_table_undecided():
    finding = check(table("t, R(t)", [(t, up(t, rate="0.025")) for t in (0, 5, 10, 20, 50)], 5), case="repair")
    assert (finding.verdict, finding.recovered) == ("undecided", {"lambda": "0.025"})
    assert verdicts(finding) == ["verified"] + ["undecided"] * 4
    assert finding.tabulation.values == {"lambda": "0.025"} and "recovered" in finding.tabulation.remark
    assert float(finding.tabulation.columns[0].points[4].derived) == pytest.approx(float(up(50, "0.025")), abs=1e-6)


def test_only_what_the_cells_identify_is_recovered():
    rows = [(t, *(MP.exp(-(0.004 * n + 0.037) * t) for n in (1, 2))) for t in range(8)]
    finding = check(table("t, n=1, n=2", rows, 8), SINGLE, quantity="reliability(t)")
    assert (finding.verdict, finding.recovered) == ("undecided", {"a": "0.004", "3 b + g": "0.037"})


def test_an_unstated_law_is_tried_as_exponential():
    rows = [(t, (2 + MP.exp(-2.5 * t) / 2) / 2.5) for t in (0.1, 0.2, 0.5, 1)]
    finding = check(table("t, availability(t)", rows), SINGLE, case="data")
    assert (finding.verdict, finding.recovered) == ("undecided", {"eta": "2"})


def test_a_parameter_that_cancels_need_not_be_stated():
    assert check("t, H(t) + C_2 t - C_1 uptime(t) + t\n2, 2.000", case="data").verdict == "verified"


def test_as_many_unknowns_as_cells_recover_nothing():
    finding = check(table("t, R(t)", [(t, up(t)) for t in (1, 5, 20)], 9))
    assert (finding.verdict, finding.recovered) == ("undecided", {})
    assert "Source not recovered" in said(finding)


def test_figures_from_nowhere_have_no_source():
    finding = check(table("t, R(t)", [(t, 1 / (1 + t * t / 50)) for t in range(1, 11)], 8), case="data")
    assert (finding.verdict, finding.recovered, finding.cause) == ("refuted", {}, ())
    assert "Source not recovered" in said(finding)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("t, A(t)\n1, 0.93\n2, 1.04", "[0, 1]"),
        ("t, R(t)\n0, 0.98\n2, 0.90", "is 1 at t = 0"),
        ("t, R(t)\n1, 0.93\n2, 0.91\n4, 0.96", "cannot rise with t"),
        ("t, A(t)\n1, 0.93\n1, 0.96", "both as"),
        ("mu, variance\n1, -3.5", "negative"),
        ("lambda, mttf\n0.01, 42.0", "gives more than"),
        ("lambda, mttf\n1, 40.0\n2, 42.0", "cannot rise with lambda"),
        (table("t, R(t)", [(t, 1 / (1 + t * t / 50)) for t in range(6)]), "linear recurrence"),
    ],
)
def test_no_values_could_give_it(text, words):
    finding = check(text)
    assert finding.verdict == "refuted" and words in said(finding)
    point, column = finding.witness.point, text.partition("\n")[0].split(", ")[1]
    derived = reliasym.loads(PARALLEL).solve(column).evaluate(point)
    assert float(finding.witness.derived) == pytest.approx(float(derived), rel=1e-5)


@pytest.mark.parametrize(
    ("values", "places"), [(("0.3", "0.01", "0.99"), 1), (("0.3", "0.01", "0.99"), 10), (("0.001", "5", "0.2"), 4)]
)
def test_a_possible_table_is_never_refuted(values, places):
    rows = [(t, up(t, *values), up(t, *values, repaired=True)) for t in range(8)]
    assert check(table("t, R(t), A(t)", rows, places)).verdict == "undecided"


def test_a_parameter_that_grows_with_an_ignored_column():
    rows = [(row, mean_life(0.002 * row)) for row in range(1, 8)]
    finding = check(table("row, mttf", rows, 4), case="repair", ignore=["row"])
    assert finding.verdict == "undecided" and "lambda = 0.002 times the row's number" in said(finding)
