import pytest
from printing_samples import compiled

from reliasym.printing.escape import csv_text, latex_text, latex_verbatim, markdown_code, markdown_text, terminal_text

TEXTS = [
    r"50% of $x_1^2$ & {more} #3 \undefined ^^5c ~ <a|b> [c] ?` -- λ′₁ “Erdős–Rényi” ≤ ∞",
    "w" * 400,
    "可靠性" * 30 + " 🙂\x00\x1b\ud800",
    r"\frac{\lambda_1}{s+\mu}" * 20,
]


def test_any_text_compiles_and_fits(tmp_path):
    body = "\n\n".join(rf"\noindent {escape(text)}" for text in TEXTS for escape in (latex_text, latex_verbatim))
    assert r"Overfull \hbox" not in compiled(tmp_path, body)


def test_every_common_character_compiles(tmp_path):
    text = " ".join(map(chr, [*range(0x500), *range(0x1E00, 0x2300), *range(0x1D400, 0x1D440)]))
    assert "Output written" in compiled(tmp_path, latex_text(text) + "\n\n" + latex_verbatim(text))


def test_latex_spelling():
    assert latex_text("é 5% λ") == r"\'{e} 5\% \ensuremath{\lambda}"
    assert latex_verbatim("ő") == r"\texttt{\textrm{\H{o}}}"


@pytest.mark.parametrize(
    ("escape", "text", "shown"),
    [
        (markdown_text, "a|b\n<b>*c*</b> [d](e)", r"a\|b &lt;b&gt;\*c\*&lt;/b&gt; \[d\](e)"),
        (markdown_text, "1. first", r"1\. first"),
        (markdown_text, "- item", r"\- item"),
        (markdown_text, "-0.5", "-0.5"),
        (markdown_code, "`a``b", "``` `a``b ```"),
        (terminal_text, "\x1b[31mλ\u202e\r", r"\x1b[31mλ\u202e "),
        (csv_text, "=1+1", "'=1+1"),
        (csv_text, "\t-a", "' -a"),
        (csv_text, "-1.5e-3", "-1.5e-3"),
    ],
)
def test_text_stays_text(escape, text, shown):
    assert escape(text) == shown
