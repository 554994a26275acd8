"""The forms of a report, from findings made by hand."""

import json
import re
import shlex
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from trend_support import MODELS

from reliasym.audit.findings import Audit, CellFinding, Correction, Finding, Witness
from reliasym.audit.render.html import render_html
from reliasym.audit.render.latex import render_latex
from reliasym.audit.render.markdown import render_markdown
from reliasym.audit.render.records import as_records, exit_status
from reliasym.audit.render.text import WIDTH, render_text
from reliasym.expr.arithmetic import add, div
from reliasym.expr.nodes import ONE, step
from reliasym.measures.tabulation import Column, Point, Tabulation

PROBLEM = MODELS["standby"]()._problem
HOSTILE = "<script>x</script> $a$ \\input{/etc/passwd} \x1b[2J | `c` ``` *b* [l](http://e) % & # λ 中 " + "w" * 150
POINT = {"repair": "erlang(2, 3)", "lambda'": "1/2", "odd": "$(x)'\"`y`"}


def report(*findings):
    return Audit("A standby", "A source", [], [], list(findings))


def formula(label, verdict, text="mttf = 1/lambda", **more):
    return Finding(label, verdict, "the sides differ", printed=text, statement=PROBLEM.parse(text), **more)


def mended():
    statement = PROBLEM.parse("mttf = (2 - g^*(lambda))/(lambda (1 - g^*(lambda)))")
    return Correction(statement, (statement.tree.args[1].args[0].args[0],), ("1 should be 2",))


def table(label, columns, rows, printed="0.123456789"):
    cells = [
        CellFinding(row, column, printed, "0.987654321", "refuted" if row % 2 else "verified")
        for row in range(rows)
        for column in columns
    ]
    listed = [Column(column, "mttf", {}, [Point(f"{row}.5", None) for row in range(rows)]) for column in columns]
    return Finding(
        label, "refuted", "cells differ", "table", cells=cells, tabulation=Tabulation(label, (), "t", listed, {})
    )


def full():
    witness = Witness(POINT, "1.5", "2.5")
    return report(
        formula("1", "verified"),
        formula("2", "refuted", remarks=["It holds with no repair."]),
        formula("3", "refuted", correction=mended(), witness=witness, derived=PROBLEM.solve("mttf"), cases=("c",)),
        formula("4", "inherited", cause=("3",), witness=witness, cases=("c",)),
        formula("5", "refuted", cause=("4",), expect="verified", derived=PROBLEM.solve("availability^*(s)")),
        table("Table 1", ["n=1", "n=2"], 3),
    )


def hostile():
    text = HOSTILE
    odd = Finding(text, "refuted", text, cases=(text,), printed=text, witness=Witness({text: text}, text, text))
    odd.cause, odd.remarks, odd.recovered, odd.note, odd.expect = (text,), [text], {text: text}, text, "verified"
    unread = Finding("6", "undecided", text, printed=text, error=f"{text}\n    {text}\n      ^")
    long = formula("7", "refuted", "mttf = " + " + ".join(f"{k} lambda^{k} mu/(a + {k} b)" for k in range(2, 40)))
    tables = [table("T", [text, "b"], 2, text), table("U", [f"n={k}" for k in range(12)], 90)]
    return Audit(text, text, [text], [text], [odd, unread, long, *tables, *full().findings])


def test_records_hold_only_the_keys_that_apply():
    records = json.loads(json.dumps(as_records(full())))
    claims = records["claims"]
    assert list(records) == ["format", "claims"]
    assert claims[0] == {"label": "1", "verdict": "verified", "evidence": "the sides differ"}
    assert claims[1]["evidence"] == "the sides differ; it holds with no repair"
    assert claims[2]["witness"] == {"point": POINT, "printed": "1.5", "derived": "2.5"}
    assert claims[3]["cause"] == ["3"]
    assert list(claims[5]["cells"][0]) == ["row", "column", "printed", "derived", "verdict"]


def test_the_formulas_of_a_record_read_back():
    claim = as_records(full())["claims"][2]
    model = MODELS["standby"]().subs({"repair": "erlang(2, 3)", "lambda": 1})
    for text in (claim["correction"].partition("=")[2], claim["derived"]):
        assert float(model.solve(text).evaluate()) == pytest.approx((2 - 9 / 16) / (1 - 9 / 16))


@pytest.mark.parametrize(
    ("verdict", "expect", "status"),
    [
        ("verified", None, 0),
        ("definition", None, 0),
        ("refuted", None, 1),
        ("inherited", None, 1),
        ("undecided", None, 1),
        ("refuted", "refuted", 0),
        ("inherited", "refuted", 0),
        ("refuted", "inherited", 1),
        ("undecided", "undecided", 0),
        ("verified", "refuted", 1),
        ("definition", "verified", 1),
    ],
)
def test_exit_status(verdict, expect, status):
    assert exit_status(report(formula("0", "verified"), formula("1", verdict, expect=expect))) == status


def test_a_claim_that_cannot_be_read_outweighs_its_expectation():
    assert exit_status(report(Finding("1", "undecided", "", expect="undecided", error="unknown name"))) == 2
    assert exit_status(report()) == 0


def test_the_error_that_spoils_most_comes_first():
    text = render_text(full(), colour=False)
    assert "6 claims: 1 verified, 4 refuted, 1 inherited. 1 not as expected." in text
    assert " 1. (3): 1 should be 2. It carries into (4) and (5)." in text
    assert " 2. (2): it holds with no repair." in text
    assert " 3. Table 1: wrong in 2 of 6 cells." in text
    assert text.index("Root errors") < text.index("(5): inherits from (4)") < text.index("(1): verified")
    assert "(5): refuted (expected: verified)" in text
    assert "mttf = («2» - g^*(lambda))" in text
    assert re.search(r"1\.5 +0\.123456789 \* +0\.987654321", text)


def test_causes_in_a_circle_end():
    text = render_text(report(formula("1", "refuted", cause=("2",)), formula("2", "refuted", cause=("1",))), False)
    assert "It carries into (2)." in text


def test_the_witness_line_gives_a_shell_the_point():
    text = render_text(full(), colour=False)
    (row,) = (row for row in text.splitlines() if "--set" in row)
    expected = [word for name, value in POINT.items() for word in ("--set", f"{name}={value}")]
    assert shlex.split(row)[1:] == ["--case", "c", *expected]
    assert "at the point given for (3)" in text


def test_formulas_as_understood_are_shown_on_request_or_after_a_reading():
    assert "read as" not in render_text(full(), False)
    assert render_text(full(), False, understood=True).count("read as") == 5
    reread = formula("1", "verified")
    reread.printed = "mttf = l/lambda"
    assert "l/lambda\n  read as    mttf = 1 / lambda" in render_text(report(reread), False)


def test_a_huge_derived_formula_points_to_show():
    value = PROBLEM.solve("lambda")
    for _ in range(3000):
        value = step(add(value, div(ONE, value)))
    audit = report(formula("1", "refuted", derived=value, cases=("c",)))
    assert "reliasym show MODEL mttf --case c" in render_text(audit, False)
    assert "derived" not in as_records(audit)["claims"][0]


def test_colour_adds_nothing_but_colour():
    plain, coloured = (render_text(hostile(), colour) for colour in (False, True))
    assert "\x1b" not in plain
    assert plain != coloured
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == plain
    assert max(map(len, render_text(full(), False).splitlines())) <= WIDTH


def test_markdown_keeps_text_as_text():
    markdown = render_markdown(hostile())
    prose = re.sub(r"^```math\n.*?\n```$", "", markdown, flags=re.DOTALL | re.MULTILINE)
    prose = re.sub(r"(?<!\\)(`+) ?.*? ?(?<!`)\1(?!`)", "", prose)
    assert not re.search(r"<script|(?<!\\)[$\[`]", prose)
    assert r"\textcolor{red}{2}" in markdown
    for grid in re.findall(r"(?:^\|.*\n)+", markdown, flags=re.MULTILINE):
        assert len({len(re.findall(r"(?<!\\)\|", row)) for row in grid.splitlines()}) == 1


def test_html_keeps_text_as_text():
    tags, texts, parser = set(), [], HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.add(tag), texts.append
    parser.feed(render_html(hostile()))
    assert "script" not in tags
    assert {"table", "ol", "code"} <= tags
    assert "<script>x</script> $a$" in "".join(texts)
    assert not any("$a$" in text for text in texts)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("audit", [hostile, report])
def test_latex_compiles_with_no_line_off_the_page(audit, tmp_path):
    (tmp_path / "audit.tex").write_text(render_latex(audit()))
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "audit.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", timeout=120)
    assert done.returncode == 0, done.stdout[-2000:]
    assert "Overfull" not in done.stdout
    assert "/etc/passwd" not in done.stdout
