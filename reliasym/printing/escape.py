"""Users' text, made to stay text in each format that we write."""

from __future__ import annotations

import re
import unicodedata

from reliasym.expr.names import GREEK

_COMMANDS = {
    **{letter: "\\" + name for name, letter in GREEK.items()},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", (rf"\mathrm{{{letter}}}" for letter in "ABEZHIKMNOPTXo"), strict=True)),
    "ς": r"\varsigma", "ϕ": r"\phi", "ϵ": r"\epsilon", "ϑ": r"\vartheta", "′": "{}'", "″": "{}''", "‴": "{}'''",
    "−": "-", "×": r"\times", "·": r"\cdot", "⋅": r"\cdot", "÷": r"\div", "±": r"\pm", "≤": r"\le", "≥": r"\ge",
    "≠": r"\ne", "≈": r"\approx", "≡": r"\equiv", "∞": r"\infty", "∂": r"\partial", "∑": r"\sum", "∏": r"\prod",
    "∫": r"\int", "√": r"\surd", "→": r"\to", "←": r"\gets", "⇒": r"\Rightarrow", "∈": r"\in", "∗": "*",
    "⊙": r"\odot", "°": r"{}^{\circ}", "•": r"\bullet", "<": "<", ">": ">", "|": "|", "\\": r"\backslash",
    "~": r"\sim", "⁄": "/",
}  # fmt: skip
_LATEX = {
    **{character: rf"\ensuremath{{{command}}}" for character, command in _COMMANDS.items()},
    **{character: "\\" + character for character in "#$%&_{}"},
    **{character: f"{{{character}}}" for character in "[]*`"},  # not an argument of what precedes, nor a ligature
    "^": r"\textasciicircum{}", '"': "{''}", "–": "{--}", "—": "{---}", "‐": "-", "‑": "-", "‘": "{`}", "’": "{'}",
    "“": "{``}", "”": "{''}", "…": r"\ldots{}", "ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}",
    "Œ": r"\OE{}", "ø": r"\o{}", "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}", "ı": r"\i{}", "§": r"\S{}",
    "©": r"\textcircled{c}", "Ⓢ": r"\textcircled{s}",
}  # fmt: skip
_TYPEWRITER = {
    **_LATEX,
    **{character: rf"\symbol{{{ord(character)}}}" for character in '#$%&_{}\\^~<>|"'},
    **{character: f"{{{character}}}" for character in "-',"},
    "–": "{-}", "—": "{-}", "“": r"\symbol{34}", "”": r"\symbol{34}", "ł": r"\textrm{\l}", "Ł": r"\textrm{\L}",
}  # fmt: skip
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327", "`'^~=u.\"rHvdc", strict=True)
)
_SCRIPTS = {"<super>": r"\textsuperscript", "<sub>": r"\textsubscript"}
_LONG_WORD = 20
_BREAK = r"\nobreak\hfil\penalty50\hfilneg{}"  # a line that ends here is left ragged
_NUMBER = re.compile(r"[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|inf)")


def terminal_text(text: str) -> str:
    """One line, with control and invisible characters spelt out."""
    return "".join(c if c.isprintable() else " " if c.isspace() else ascii(c)[1:-1] for c in text)


def _latex_character(character: str, table: dict[str, str]) -> str:
    if character in table or " " <= character <= "~":
        return table.get(character, character)
    base, *marks = list(unicodedata.normalize("NFD", character))
    if base.isascii() and marks and all(mark in _ACCENTS for mark in marks):
        for mark in marks:
            base = f"\\{_ACCENTS[mark]}{{{base}}}"
        # The typewriter font has braces and bars where the roman one has these accents.
        return rf"\textrm{{{base}}}" if table is _TYPEWRITER and ("\\H" in base or "\\." in base) else base
    plain = unicodedata.normalize("NFKC", character)
    if plain != character:
        script = _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0], "")
        return script + "{" + "".join(_latex_character(c, table) for c in plain) + "}"
    return f"{{[U+{ord(character):04X}]}}"


def _latex(text: str, table: dict[str, str], space: str) -> str:
    words = []
    for word in unicodedata.normalize("NFC", text).split():
        pieces = [_latex_character(character, table) for character in word]
        long = len(word) + 7 * sum("[U+" in piece for piece in pieces) > _LONG_WORD
        words.append((_BREAK if long else "").join(pieces))
    # TeX reads a line at a time into a buffer of fixed size.
    return re.sub(r"(.{2000,}?(?: |\\hfilneg\{\}))", "\\1%\n", space.join(words))


def latex_text(text: str) -> str:
    """One paragraph that pdflatex compiles with no package; a character it lacks is shown by its code."""
    return _latex(text, _LATEX, " ")


def latex_verbatim(text: str) -> str:
    """A formula as typed, in typewriter type that can break across lines."""
    return r"\texttt{" + _latex(text, _TYPEWRITER, r"\nobreak\ " + _BREAK) + "}"


def markdown_text(text: str) -> str:
    """One line that is safe in a paragraph, a heading or a table cell."""
    escaped = re.sub(r"[\\`*_\[\]|#$~]|(?<=\w):(?=//)|(?<=www)\.", r"\\\g<0>", terminal_text(text).strip())
    escaped = escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return re.sub(r"^(\d+(?=[.)](?: |$))|(?=[-+=](?![\d.])))", r"\1\\", escaped)


def markdown_code(text: str, in_table: bool = False) -> str:
    """A code span. In a table a bar must be escaped even there, and elsewhere the backslash would show."""
    shown = terminal_text(text).strip() or " "
    fence = "`" * (1 + max(map(len, re.findall("`+", shown)), default=0))
    pad = " " if "`" in shown else ""
    return fence + pad + (shown.replace("|", r"\|") if in_table else shown) + pad + fence


def csv_text(text: str) -> str:
    """A cell that no spreadsheet takes for a formula. Quoting is left to the `csv` module."""
    shown = terminal_text(text)
    return "'" + shown if shown.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(shown) else shown
