import json
import random
import tomllib
from decimal import Decimal

import pytest

from reliasym.errors import Error, InputError, LimitError
from reliasym.reading.document import read_document

MODEL = """\
title = "A “quoted” unit's model" # it's a comment with [ and "
[parameters]
positive = ["lambda'", 'mu']

[equations]
"2.1" = '''d/dt P_0(t) = -lambda' P_0(t)
  + mu P_1(t)'''
b = "P_0(t) + P_1(t) = 1"

[diagram]
arcs = [
  { from = 0, to = 1, rate = "lambda'" },  # fails
  { from = 1, to = 0, rate = -0.50 },
]

[cases.fast]
mu = 1_0.0e-2

[[claims]]
label = "1"

[[claims]]
label = "2"
table = "lambda\\tt\\textra\\n1\\t2\\t3\\r\\n\\u00b5 \\\\mu"
"""


def tables(text):
    return read_document(text, "m.toml").tables


def test_strict_toml_is_read_as_tomllib_does():
    assert tables(MODEL) == tomllib.loads(MODEL, parse_float=Decimal)
    assert tables("\ufeff" + MODEL.replace("\n", "\r\n")) == tables(MODEL)


def test_numbers_are_exact_and_finite():
    read = tables("a = [0.10, −1.5e−3, –2, .5, inf]")["a"]
    assert read == [Decimal("0.10"), Decimal("-0.0015"), -2, Decimal("0.5"), "inf"]
    assert str(read[0]) == "0.10"


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        (("title",), 1),
        (("equations",), 5),
        (("equations", "2.1"), 6),
        (("equations", "b"), 8),
        (("diagram", "arcs", 1, "rate"), 13),
        (("cases",), 16),
        (("cases", "fast", "mu"), 17),
        (("claims", 0), 19),
        (("claims", 1, "table"), 24),
        (("claims", 1, "formula"), 22),
        (("states",), None),
    ],
)
def test_lines(keys, line):
    assert read_document(MODEL, "m.toml").line(*keys) == line


@pytest.mark.parametrize("section", ["equations", "boundary", "initial", "renewal"])
def test_unquoted_labels_keep_their_spelling_and_order(section):
    labels = ["3.10", "2", "2.1", "3.1", "2.1.a", "A.1", "(4)", "5'"]
    document = read_document(f"[{section}]\n" + "".join(f"{label} = 'x'\n" for label in labels), "m")
    assert list(document.tables[section]) == labels
    assert document.line(section, "2.1") == 4
    assert tables(f"{section} = {{ 2.10 = 'x' }}") == tables(f"{section}.2.10 = 'x'") == {section: {"2.10": "x"}}


def test_unquoted_labels_of_claims_and_cases():
    assert tables("[cases.4.10]\nµ = 2.10\n[[claims]]\nlabel = 2.10\ncase = [4.10]\n[[claims]]\nlabel = 7") == {
        "cases": {"4.10": {"µ": Decimal("2.10")}},
        "claims": [{"label": "2.10", "case": ["4.10"]}, {"label": "7"}],
    }


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("\xa0a\xa0=\u202f“x − y’”\xa0# “", "x − y’"),
        ("“a” = ‘f(λ’, x) \\beta’", "f(λ’, x) \\beta"),
        ("a = [‘λ’’, ‘f(λ’, x)’,\xa0„b“]", ["λ’", "f(λ’, x)", "b"]),
        ("a = { b = “\\theta”, c = 1 }", {"b": "\\theta", "c": 1}),
        ('a = “the "x" and “y” rates”', 'the "x" and “y” rates'),
        ('a = "x”', "x"),
        ("a = “““\nx\ny\n”””", "x\ny\n"),
    ],
)
def test_typographic_quotes_and_spaces(typed, meant):
    assert tables(typed) == {"a": meant}


@pytest.mark.parametrize(
    "latex",
    [
        *[
            r"\frac{a}{b}",
            r"\beta",
            r"\theta",
            r"\nu",
            r"\rho",
            r"\lambda",
            r"\upsilon",
            r"\bar{P}",
            r"\tau\times\nu_1",
            r"\Upsilon",
            r"\exp",
            r"\xi",
        ],
        r"\left\{ a\,b \right. \tag{2}",
        r"\begin{split} a &= b \\ &+ \text{c} \\[2pt] \\\nu \end{split}",
    ],
)
def test_latex_in_double_quotes(latex):
    for spelling in (latex, json.dumps(latex)[1:-1]):
        assert tables(f'a = "{spelling}"\nb = """{spelling}"""\n"{spelling}" = 1') == {"a": latex, "b": latex, latex: 1}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (r"t\treliability(t)\n0\t1", "t\treliability(t)\n0\t1"),
        (r"\theta\t$\nu$\n1\t5 \times 10^{3}", "\\theta\t$\\nu$\n1\t5 \\times 10^{3}"),
        (r"First.\nunits of \\lambda and \beta", "First.\nunits of \\lambda and \\beta"),
        (r"the rate \nu", "the rate \\nu"),
    ],
)
def test_tabs_and_new_lines_in_tables_and_notes(typed, meant):
    assert tables(f'[[claims]]\ntable = "{typed}"\nnote = "{typed}"') == {"claims": [{"table": meant, "note": meant}]}


@pytest.mark.parametrize(
    ("line", "advice", "at"),
    [
        (r"formula = '\lambda'_m'", "triple single", "'_m"),
        ("formula = 'a = lambda''", "triple single", "''"),
        ("formula = 'f(lambda', x)'", "triple single", "', x"),
        ("names = ['f(lambda', x)']", "triple single", "', x"),
        ("'lambda'' = 1", "triple single", "''"),
        (r'table = "Title\nu,R\n0,1"', "single quotes", r"\nu"),
        (r'formula = "2\nuP_0"', "single quotes", r"\nu"),
        ('formula = "x', "does not end", '"x'),
        (r'names = ["\beta", “\mu”, x]', "in quotes", "x]"),
        ("mu = 1/3", "in quotes", "/3"),
        ("mu = 0,5", "decimal point", ",5"),
        ("mu = nan", "not a number", "nan"),
        ("F(z) = 'z'", "in quotes", "(z"),
        ("label = 'b'", "twice", ""),
    ],
)
def test_errors_show_the_place_and_the_fix(line, advice, at):
    with pytest.raises(InputError, match=advice) as caught:
        tables(f"[[claims]]\nlabel = 2.1\n{line}\nnote = 'z'\n")
    assert (caught.value.place, caught.value.formula) == ("m.toml:3", line)
    assert line[caught.value.position :].startswith(at)


@pytest.mark.parametrize(
    "value", ["[" * 100_000, "{a=" * 100_000, "{" + "a." * 100_000, "1e999999999", "-1e-999999999", "9" * 9999], ids=len
)
def test_limits(value):
    with pytest.raises(LimitError, match="m.toml:1"):
        tables(f"a = {value}")


def test_any_text_gives_tables_or_an_error_and_strict_toml_keeps_its_meaning():
    rng = random.Random(3)
    pieces = [*"\"'“”‘’[]{}=.,#\\\n\xa0\0−e9 ", '"""', "'''", "\\u", "\\ud800", "[[claims]]", "1979-05-27 07:32:00"]
    for _ in range(3000):
        text = MODEL
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(text))
            text = text[:start] + rng.choice(pieces) + text[start + rng.randrange(3) :]
        try:
            strict = tomllib.loads(text, parse_float=Decimal)
        except tomllib.TOMLDecodeError:
            strict = None
        try:
            document = read_document(text, "m.toml")
        except Error as error:
            assert str(error).startswith("m.toml:")
            assert strict is None or "single quotes" in error.message
        else:
            assert all(document.line(key) for key in document.tables)
            if strict is not None and "\\" not in text[: text.rfind("table")]:
                assert document.tables.get("diagram") == strict.get("diagram")
