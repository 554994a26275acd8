"""Find where a TOML string ends, whatever quotes it was typed with, and spell it as TOML wants it."""

from __future__ import annotations

import re
from itertools import islice

from reliasym.errors import InputError
from reliasym.reading.escapes import protect_latex

_DOUBLE, _SINGLE = '"“”„«»', "'‘’‚"
QUOTES = _DOUBLE + _SINGLE

_STRAIGHT = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!"")|(?!))*+"{3,5}|"(?!"")(?:[^"\\\n]++|\\[^\n]|(?!))*+"'
    r"|'''(?:[^']++|'(?!'')|(?!))*+'{3,5}|'(?!'')[^'\n]*+'",
    re.DOTALL,
)
_BLANK = r"[^\S\n]*+"
AFTER_KEY = re.compile(_BLANK + r"[=.\]]")
AFTER_VALUE = re.compile(_BLANK + r"(?:[#\n]|\Z)")
AFTER_ITEM = re.compile(_BLANK + r"(?:[#\n,\]}]|\Z)")
_CLOSERS_TRIED = 100
EARLY_PRIME = "a prime ends this single-quoted string early; put the text in triple single quotes: '''like this'''"


def read_string(text: str, start: int, after: re.Pattern[str], prose: bool) -> tuple[int, str]:
    """The end of the string that opens at `start` and is followed by `after`, and the string in strict TOML."""
    family = _DOUBLE if text[start] in _DOUBLE else _SINGLE
    width = 3 if re.match(f"[{family}]{{3}}", text[start : start + 3]) else 1
    straight = _STRAIGHT.match(text, start)
    if straight and after.match(text, straight.end()):
        end = straight.end()
        if family == _SINGLE:
            return end, straight[0]
    elif straight and family == _SINGLE and width == 1 and re.compile("[^\n#']*+'").match(text, straight.end()):
        if not re.compile(_BLANK + r"(?<=\s)'").match(text, straight.end()):
            raise InputError(EARLY_PRIME, position=straight.end() - 1)
        return straight.end(), straight[0]
    elif straight:
        return straight.end(), straight[0]
    else:
        end = _typographic_end(text, start + width, family, width, after)
    body = text[start + width : end - width]
    if family == _SINGLE:
        body = body.replace("\\", "\\\\")
    elif "\\" in body:
        try:
            body = protect_latex(body, prose)
        except InputError as error:
            error.position = start + width + (error.position or 0)
            raise
    if not straight:
        body = re.sub(r'\\.|"', lambda found: '\\"' if found[0] == '"' else found[0], body)
    return end, '"' * width + body + '"' * width


def _typographic_end(text: str, start: int, family: str, width: int, after: re.Pattern[str]) -> int:
    """The first quote that may end the string and lies in no bracket. Others are primes, or quotes in the text."""
    closer = re.compile(f"[{family}]{{{width}}}(?={after.pattern})" + ("|\n" if width == 1 else ""))
    ends = []
    for found in islice(closer.finditer(text, start), _CLOSERS_TRIED):
        if found[0] == "\n":
            break
        body = text[start : found.start()]
        if width == 3 or sum(map(body.count, "([{")) <= sum(map(body.count, ")]}")):
            return found.end()
        ends.append(found.end())
    if not ends:
        advice = "close it with the same quotes; text of several lines needs triple quotes"
        raise InputError(f"this string does not end; {advice}", position=start - width)
    return ends[0]
