import csv
import json
import math
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
import sympy
from command_line import DATA, LEAKY, PAIR, mttf, up_at

import reliasym


def rows_of(result):
    assert result.status == 0, result.err
    return json.loads(result.out)


def test_eval_prints_the_digits_asked_for(cli):
    (row,) = rows_of(cli("eval", "pair.toml", "mttf", *DATA, "--digits", 40, "--format", "json"))
    assert list(row) == ["mttf"]
    assert abs(Fraction(row["mttf"]) - mttf()) <= Fraction(1, 2 * 10**38)


def test_rows_are_keyed_by_swept_names_and_quantities_as_typed(cli):
    sweep = ["--set", "mu=1,3/2", "--set", "t=0:0.3:0.1", "--set", "gain=2"]
    rows = rows_of(cli("eval", "pair.toml", "availability( t )", *DATA, *sweep, "--format", "json"))
    assert [(r["mu"], r["t"]) for r in rows] == [(mu, t) for mu in ("1", "1.5") for t in ("0", "0.1", "0.2", "0.3")]
    for row in rows:
        assert list(row) == ["mu", "t", "availability( t )"]
        assert float(row["availability( t )"]) == pytest.approx(up_at(float(row["t"]), mu=float(row["mu"])), rel=1e-13)


def test_laws_can_be_swept(cli):
    result = cli("eval", "pair.toml", "mttf", *DATA, "--set", "repair=exponential(1),erlang(3,2)", "--format", "csv")
    heading, *rows = csv.reader(result.out.splitlines())
    assert heading == ["repair", "mttf"]
    assert [law for law, _ in rows] == ["exponential(1)", "erlang(3,2)"]
    assert [float(v) for _, v in rows] == pytest.approx([mttf(stages=1, speed=1), mttf(stages=3, speed=2)], rel=1e-14)


def test_one_failing_point_loses_no_other(cli):
    result = cli("eval", "pair.toml", "mttf", *DATA, "--set", "lambda=1,-1,0", "--format", "json")
    first, second, third = (row["mttf"] for row in json.loads(result.out))
    assert (float(first), second, third) == (pytest.approx(mttf(Fraction(1))), None, "inf")
    assert result.status == 2
    assert "mttf at lambda = -1: lambda must be 0 or more" in result.err


def test_digits_out_of_reach_are_not_printed(cli, monkeypatch):
    monkeypatch.setattr("reliasym.numeric.evaluate._PRECISIONS", (48, 64, 96))
    cancelling = "exp(1) + 10^18 (sin(1)^2 + cos(1)^2 - 1)"
    asked = cli("eval", "pair.toml", cancelling, "--digits", 15)
    assert (asked.status, asked.out) == (2, "")
    assert "of 15 digits could be established" in asked.err
    usual = cli("eval", "pair.toml", cancelling)
    printed = usual.out.split()[-1]
    assert usual.status == 0
    assert f"only {len(printed) - 1} digits" in usual.err
    assert float(printed) == round(math.e, len(printed) - 2)


def test_decimal_points_line_up(cli):
    lines = cli("eval", "pair.toml", "mttf", *DATA, "--set", "lambda=0.01,10", "--digits", 7).out.splitlines()
    assert lines[1].rindex(".") == lines[2].rindex(".")


def test_csv_holds_no_spreadsheet_formula(cli):
    assert cli("eval", "pair.toml", *DATA, "--format", "csv", "--", "-mttf + 1").out.startswith("'-mttf + 1\n-")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs TeX (pdflatex)")
def test_latex_output_compiles(cli):
    sweep = ["--set", "t=1e-9,inf", "--set", "repair=erlang(2,2^2),never", "--format", "latex"]
    table = cli("eval", "pair.toml", "unreliability(t)", "P_1^*(1)", *DATA, *sweep).out
    formula = cli("show", "pair.toml", "availability^*(s)", "--format", "latex").out.strip()
    assert r"\times 10^{-9}" in table
    document = rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{table}\[{formula}\]\end{{document}}"
    Path("t.tex").write_text(document)
    assert subprocess.run(["pdflatex", "-interaction=batchmode", "t.tex"], capture_output=True).returncode == 0


def test_what_show_prints_reads_back(cli):
    text = cli("show", "pair.toml", "mttf").out.strip()
    (row,) = rows_of(cli("eval", "pair.toml", text, *DATA, "--format", "json"))
    assert float(row[text]) == pytest.approx(mttf(), rel=1e-14)


def test_sympy_reads_names_that_it_would_take_for_other_things(cli):
    Path("other.toml").write_text(PAIR.replace("nu", "beta"))
    expr = sympy.sympify(cli("show", "other.toml", "mttf", "--case", "staged", "--format", "sympy").out)
    values = {"lambda": sympy.Rational(1, 5), "beta": sympy.Rational(1, 20), "mu": 3}
    assert expr.subs({one: values[one.name] for one in expr.free_symbols}) == mttf()


def test_sympy_reads_a_sum_over_the_roots_of_a_symbolic_cubic(cli):
    settings = ["--case", "staged", "--set", "lambda=0.2", "--set", "nu=0.05", "--format", "sympy"]
    expr = sympy.sympify(cli("show", "pair.toml", "reliability(t)", *settings).out)
    (total,) = expr.atoms(sympy.RootSum)
    at = {"mu": 3, "t": 2}
    value = sum(total.fun(root).subs(at) for root in sympy.Poly(total.expr.subs(at)).nroots())
    assert complex(expr.xreplace({total: value}).subs(at)) == pytest.approx(up_at(2, absorbing=True))


def test_show_takes_a_sweep(cli):
    lines = cli("show", "pair.toml", "mttf", *DATA, "--set", "mu=1,3").out.splitlines()
    assert lines[::2] == ["# mu = 1", "# mu = 3"]
    assert list(map(Fraction, lines[1::2])) == [mttf(speed=1), mttf()]


def test_simulation_is_seeded_and_holds_the_true_value(cli):
    arguments = ["simulate", "pair.toml", "mttf", *DATA, "--runs", 4000, "--confidence", 0.999, "--format", "json"]
    (row,) = rows_of(cli(*arguments))
    assert float(row["low"]) < mttf() < float(row["high"]) < 1.2 * float(row["low"])
    assert rows_of(cli(*arguments)) == [row] != rows_of(cli(*arguments, "--seed", 1))


@pytest.mark.parametrize(("name", "opening"), [("a.png", b"\x89PNG"), ("new/a.PDF", b"%PDF"), ("a.svg", b"<?xml")])
def test_plot_writes_the_format_of_the_name(cli, name, opening):
    assert cli("plot", "pair.toml", "mttf", *DATA, "--set", "mu=1:3:1", "-o", name).status == 0
    assert Path(name).read_bytes().startswith(opening)


def test_every_example_is_listed_and_loads(cli):
    names = [line.split()[0] for line in cli("example").out.splitlines()]
    assert names == reliasym.examples()
    assert "goel" in names
    assert reliasym.loads(cli("example", "goel").out).title == reliasym.example("goel").title


def test_a_leak_is_told_once_on_standard_error(cli):
    Path("leaky.toml").write_text(LEAKY)
    result = cli("eval", "leaky.toml", "mttf", "--set", "a=1,2", "--format", "json")
    assert [row["mttf"] for row in rows_of(result)] == ["0.5", "0.25"]
    assert result.err.count("warning:") == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("eval none.toml mttf", "no such file"),
        ("eval . mttf", "folder"),
        ("eval pair.toml mtff", "did you mean mttf"),
        ("eval pair.toml mttf --case stage", "did you mean staged"),
        ("eval pair.toml mttf --case staged", "have no value"),
        ("eval pair.toml mttf --set lambda", "NAME=VALUE"),
        ("eval pair.toml mttf --set lambda=1,,2", "missing"),
        ("eval pair.toml mttf --set lambda=0:1:0", "step"),
        ("eval pair.toml mttf --set lambda=0:0.5:10", "first:last:step"),
        ("eval pair.toml mttf --set lambda=0:mu:1", "decimals or fractions"),
        ("eval pair.toml mttf --set lambda=0:1:1e-30", "1,000,000 points"),
        ("eval pair.toml mttf --set lambda=1:2000:1 --set mu=1:2000:1", "1,000,000 points"),
        ("eval pair.toml mttf --digits 0", "digits"),
        ("eval pair.toml mttf --jobs 0", "--jobs"),
        ("eval pair.toml mttf --jobs 2 --scheduler x", "either"),
        ("export pair.toml --to c --set mu=1,2", "one value"),
        ("export pair.toml --to c -o pair.toml", "the model itself"),
        ("export pair.toml --to c -o pair.toml/x.c", "cannot write"),
        ("plot pair.toml mttf --case staged --case data -o a.png", "nothing to plot against"),
        ("plot pair.toml mttf -o a.doc", ".png"),
        ("simulate pair.toml mttf --case staged --case data --confidence 95", "confidence"),
        ("example gole", "did you mean goel"),
        ("solve", "No such command"),
    ],
)
def test_bad_input_gets_a_message_and_status_2(cli, arguments, message):
    result = cli(*arguments.split())
    assert (result.status, result.out) == (2, "")
    assert message in result.err


@pytest.mark.parametrize(
    ("error", "message"), [(MemoryError, "memory"), (RecursionError, "nested"), (KeyError, "fault in reliasym")]
)
def test_any_failure_is_one_line(cli, monkeypatch, error, message):
    def fail(*_):
        raise error

    monkeypatch.setattr(reliasym.Model, "solve", fail)
    result = cli("show", "pair.toml", "mttf")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert message in result.err
