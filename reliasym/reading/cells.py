"""One cell of a printed table: its text less markup, and whether it holds a value."""

from __future__ import annotations

import re

from reliasym.reading.figures import MINUS_SIGNS, could_be_thousands, read_figure

_DASH = f"[-{MINUS_SIGNS}]"
_EMPTY = re.compile(rf"{_DASH}*|\\text(?:em|en)dash", re.IGNORECASE)
_INFINITY = re.compile(r"\+? ?(?:∞|\\infty|inf|infinity)", re.IGNORECASE)
_FRACTION = re.compile(rf"{_DASH}?(?:[0-9.]+ ?/ ?[0-9.]+|\\[dt]?frac ?\{{[0-9.]+\}} ?\{{[0-9.]+\}})")
_BALANCED = r"(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\}|(?!))*+\}|(?!))*+"
_STYLE = r"textbf|textit|textrm|text|emph|mathbf|mathrm|boldsymbol|bm|underline|num|thead|makecell|mbox"
_WRAPPED = re.compile(
    rf"(?:\\(?:{_STYLE})|\\multirow\{{[^{{}}]*+\}}\{{[^{{}}]*+\}})? ?\{{({_BALANCED})\}}"
    r"|\*\*(.+)\*\*|\*([^*]+)\*|__(.+)__|_([^_]+)_|`(.+)`|=\"(.*)\"|'([-0-9.,]+)"
)
_NOISE = re.compile(r"\$|\\[()]|\\(?:bf|bfseries|it|displaystyle)\b|</?(?:b|i|em|strong)>|[\u200b\u2060]")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_WRAPPERS_REMOVED = 4


def bare_text(typed: str) -> str:
    """The cell less `$` and markup; "" for a dash, "inf" for infinity."""
    text = " ".join(_NOISE.sub("", typed.translate(_FULL_WIDTH)).split())
    text = text.replace("<sup>", "^{").replace("<sub>", "_{").replace("</sup>", "}").replace("</sub>", "}")
    for _ in range(_WRAPPERS_REMOVED):
        wrapped = _WRAPPED.fullmatch(text)
        if wrapped is None:
            break
        text = wrapped[wrapped.lastindex or 0].strip()
    if _EMPTY.fullmatch(text):
        return ""
    return "inf" if _INFINITY.fullmatch(text) else text


def is_value(text: str) -> bool:
    """Whether bare text is a number, with either decimal mark."""
    return bool(
        text == "inf"
        or read_figure(text)
        or read_figure(text, decimal_comma=True)
        or could_be_thousands(text)
        or _FRACTION.fullmatch(text)
    )
