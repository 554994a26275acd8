"""Takes out the braces that equation editors and publishers add, which change nothing on the page."""

from __future__ import annotations

import re

from reliasym import limits

BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_GROUP = r"\{(?:[^{}]|\{[^{}]{0,60}\}){0,60}\}"
_BIG = r"\\(?:int|sum|prod|lim)(?![A-Za-z])"
_LIMIT = re.compile(rf"\\underset\s?({_GROUP})\s?\{{\s?(?:\\lim|\\(?:mathrm|text)\{{lim\}})\s?\}}")
_STACKED = re.compile(rf"\\underset\s?({_GROUP})\s?\{{\s?\\overset\s?({_GROUP})\s?\{{\s?({_BIG})\s?\}}\s?\}}")
_WORTH_A_LOOK = re.compile(rf"[{{(]\s*+\{{|{_BIG}")
_LONE_SIGN = re.compile(rf"\s*+{_BIG}\s*+\Z")
_INTEGRAL = re.compile(
    rf"\\int\s*+\}}?(?:\\(?:no)?limits)?(?:\s*+[_^]\s*+(?:{_GROUP}|\\[A-Za-z]++|\w)){{2}}\s*+(?=\{{)"
)
_DIFFERENTIAL = re.compile(r"(?<![A-Za-z])d\}{0,2}(?:\s|\\,){0,3}(?:[a-z]|\\[a-z]+)\s{0,3}\Z")
_ROUND_CLOSE = re.compile(r"\s*+(?:\\right\s*+)?\)")


def without_idle_braces(text: str) -> str:
    r"""Blanks for the braces of `{{a}}`, `({x,t})`, `{\int}` and `\int_0^t {f(x) dx}`."""
    if "\\underset" in text:
        text = _STACKED.sub(r"\3_\1^\2", _LIMIT.sub(r"\\lim_\1", text))
    if "{" not in text or not _WORTH_A_LOOK.search(text):
        return text
    letters, opened = list(text), []
    integrands = {match.end() for match in _INTEGRAL.finditer(text)}
    for brace in BRACE.finditer(text):
        if brace[0] == "{":
            opened.append(brace.start())
            if len(opened) > limits.NESTING:
                return text  # for the parser to refuse
        elif brace[0] == "}" and opened:
            start, stop = opened.pop(), brace.start()
            holds_differential = start in integrands and _DIFFERENTIAL.search(text, max(start, stop - 20), stop)
            if holds_differential or _LONE_SIGN.match(text, start + 1, stop) or _fills_bracket(text, start, stop):
                letters[start] = letters[stop] = " "
    return "".join(letters)


def _fills_bracket(text: str, start: int, stop: int) -> bool:
    before = text[max(0, start - 8) : start].rstrip()
    if before.endswith("{") and not before.endswith("\\{"):
        return text[stop + 1 : stop + 8].lstrip().startswith("}")
    return before.endswith("(") and _ROUND_CLOSE.match(text, stop + 1) is not None
