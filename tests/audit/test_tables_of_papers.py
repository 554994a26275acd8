"""What produced the tables of the bundled papers."""

from pathlib import Path

import pytest

import reliasym
from reliasym.audit.referee import audit

DERIVATIONS = Path(__file__).parents[2] / "derivations"


def tables(paper, *formulas):
    problem = reliasym.load(DERIVATIONS / f"{paper}.toml")._problem
    claims = [claim for claim in problem.found.claims if "table" in claim or claim["label"] in formulas]
    return {finding.label: finding for finding in audit(problem, claims).findings}


@pytest.fixture(scope="module")
def goel():
    return tables("goel", "35", "36", "38")


@pytest.mark.parametrize(
    ("label", "cause", "words"),
    [
        ("Table 1.0", "35", "57 of 63 cells to within 1e-9"),
        ("Table 1.2 (a)", "36", "32 of 33"),
        ("Table 1.2 (b)", "36", "24 of 30"),
        ("Table 1.2 (c)", "36", "22 of 33"),
        ("Table 1.30", "38", "11 of 30"),
    ],
)
def test_goel_follows_its_wrong_formulas(goel, label, cause, words):
    assert (goel[label].verdict, goel[label].cause) == ("refuted", (cause,))
    assert words in goel[label].remarks[0]


@pytest.mark.parametrize("label", ["Table 1.0", "Table 1.2 (a)", "Table 1.2 (b)", "Table 1.2 (c)"])
def test_each_recovered_combination_holds_at_the_one_set_that_gives_all_four_tables(goel, label):
    values = {"lambda_m": "0.01", "lambda_m'": "0.01", "lambda_M": "0.02", "delta": "0.001"}
    model = reliasym.load(DERIVATIONS / "goel.toml").subs(values)
    assert goel[label].recovered
    for formula, value in goel[label].recovered.items():
        assert float(model.solve(formula).evaluate()) == pytest.approx(float(value))


def test_govil_inherits():
    finding = tables("govil", "45")["Table 1"]
    assert (finding.verdict, finding.cause) == ("inherited", ("45",))


def test_namdeo_has_no_source():
    finding = tables("namdeo", "3 roots")["Table 6.1"]
    assert {cell.verdict for cell in finding.cells} == {"refuted"}
    assert "Source not recovered." in finding.remarks
    assert any("is 1 at t = 0" in remark and "-3.337, 10.3" in remark for remark in finding.remarks)
