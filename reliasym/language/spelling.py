"""The ways in which the characters at one position can be read as a name, longest first."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from reliasym.errors import InputError
from reliasym.expr.names import GREEK
from reliasym.language.braces import BRACE, without_idle_braces

_LETTER_WORDS = {letter: word for word, letter in GREEK.items()} | {"ς": "sigma"}
_VARIANTS = {"varphi": "phi", "varepsilon": "epsilon", "vartheta": "theta", "varrho": "rho", "ell": "l"}
_ACCENTS = {"bar": "bar", "overline": "bar", "tilde": "tilde", "widetilde": "tilde", "hat": "hat", "widehat": "hat"}
_COMBINING = {"\u0304": "bar", "\u0305": "bar", "\u0303": "tilde", "\u0302": "hat"}
_FONTS = "mathrm|mathit|mathbf|mathsf|mathcal|boldsymbol|textrm|textit|text|operatorname|mbox"
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ"

_LONGEST_SCRIPT = 300
_WORD = re.compile(rf"\\[A-Za-z]+|[A-Za-z]+|[{''.join(_LETTER_WORDS)}]")
_WRAPPER = re.compile(rf"\\({'|'.join(_ACCENTS)}|{_FONTS}|dot)(?![A-Za-z])\s*")
_PIECE = re.compile(
    rf"\s+|\\(?:{_FONTS}|rm|left|right)(?![A-Za-z])|\\[,;! ]|({_WORD.pattern}|[0-9]+|[_{{}},()\[\]+\-.'*])"
)
_RUN = re.compile(rf"(?:{_WORD.pattern}|[0-9]+)")
_BARE_SUBSCRIPT = re.compile(r"[A-Za-z0-9]+(?:_[A-Za-z0-9]+)*")
_BARE_SUPERSCRIPT = re.compile(rf"\*\*?|[0-9]+(?![0-9]*\.[0-9])|\([0-9,]+\)|{_WORD.pattern}")
_SCRIPT = re.compile(rf"\s*+\\?([_^])\s*+|('{{1,30}})|([{_SUBSCRIPTS}]+)|([{SUPERSCRIPTS}]+)")
_PRIMES_FIRST = re.compile(r"\{(?:\s*+(?:'|\\prime)|(?!))++(?=\s*+\w++\s*+\})")  # a prime and a power: ^{\prime 2}
_ACCENT_OVER_CALL = re.compile(
    r"(\\(?:bar|overline|tilde|widetilde)\{[^(){}+\-]{1,30}(?:\{[^{}()]{1,30}\})?)(\([^(){}]{1,60}\))\s*\}"
)
_DIGITS = re.compile("[0-9]+")

_SAME_LENGTH = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("′’‘´`ʹʼ", "'")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | {"µ": "μ", "ϕ": "φ", "ϵ": "ε", "ϑ": "θ", "∆": "Δ", "Ω": "Ω", "⁄": "/", "∕": "/", "÷": "/", "ℓ": "l"}
    | dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad", " ")
)


def normalised(text: str) -> str:
    """One spelling for each sign, prime and letter. Positions stay put, except after a double prime or a macron."""
    text = _ACCENT_OVER_CALL.sub(r"\1}\2", without_idle_braces(text))  # \overline{G(t)} is \overline{G}(t)
    if text.isascii():
        return text
    text = text.replace("″", "''").replace("”", "''").replace("‴", "'''").translate(_SAME_LENGTH)
    styled = (unicodedata.normalize("NFKC", c) if c >= "\U0001d400" or "！" <= c <= "～" else c for c in text)
    return "".join(unicodedata.normalize("NFD", c) if c in "ḠḡĀāĒēĪīŌōŪū" else c for c in styled)


def plain_digits(script: str) -> str:
    """Unicode subscripts or superscripts as ordinary characters."""
    return unicodedata.normalize("NFKC", script).replace("−", "-")


class Spelling(NamedTuple):
    base: str
    end: int
    accent: str = ""
    sub: tuple[str, ...] = ()
    sup: tuple[str, ...] = ()
    primes: int = 0
    stars: int = 0
    joined: bool = False
    exponent: tuple[int, int] | None = None  # where a power stands that was written before the subscript


def closing_brace(text: str, opening: int, end: int) -> int:
    depth = 0
    for match in BRACE.finditer(text, opening, end):
        depth += {"{": 1, "}": -1}.get(match.group(), 0)
        if depth == 0:
            return match.start()
    raise InputError("this brace is never closed; add the missing }", position=opening)


def _word(raw: str) -> str | None:
    if raw.startswith("\\"):
        word = _VARIANTS.get(raw[1:], raw[1:])
        word = word if word in GREEK else word.removeprefix("up")
        return word if word in GREEK or raw == r"\ell" else None
    return _LETTER_WORDS.get(raw, raw)


def pieces(script: str) -> tuple[str, ...] | None:
    """A script as the parts of a name, or None if it holds anything else."""
    if len(script) > _LONGEST_SCRIPT:
        return None
    found: list[str] = []
    position = 0
    while position < len(script):
        match = _PIECE.match(script, position)
        if match is None:
            return None
        position = match.end()
        if raw := match.group(1):
            piece = {r"\prime": "'", r"\ast": "*", r"\star": "*"}.get(raw) or _word(raw)
            if piece is None:
                return None
            found.append(piece)
            if found[-3:-2] == ["{"] and piece == "}":
                found[-3:] = [found[-2]]
    return tuple(found)


def spellings(text: str, start: int, end: int, depth: int = 0) -> Iterator[Spelling]:
    wrapper = _WRAPPER.match(text, start, end)
    inside = wrapper.end() if wrapper else start
    accent = _ACCENTS.get(wrapper.group(1), "") if wrapper else ""
    dots = int(wrapper is not None and wrapper.group(1) == "dot")
    if text.startswith("{", inside, end) and depth < 6:
        close = closing_brace(text, inside, end)
        first = close - len(text[inside + 1 : close].lstrip())
        for inner in spellings(text, first, close, depth + 1):
            if not text[inner.end : close].strip():
                marked = inner._replace(end=close + 1, accent=accent or inner.accent, primes=inner.primes + dots)
                yield from _with_scripts(text, marked, end)
    elif (match := _WORD.match(text, inside, end)) and (base := _word(match.group())):
        core = Spelling(base, match.end(), accent, primes=dots)
        if core.end < end and text[core.end] in _COMBINING:
            core = Spelling(base, core.end + 1, _COMBINING[text[core.end]])
        if digits := _DIGITS.match(text, core.end, end):
            core = core._replace(sub=(digits.group(),), end=digits.end(), joined=True)
        yield from _with_scripts(text, core, end, latex=len(base) == 1 or match.group() != base)


def _with_scripts(text: str, so_far: Spelling, end: int, latex: bool = True) -> Iterator[Spelling]:
    match = _SCRIPT.match(text, so_far.end, end)
    if match is None or so_far.primes + so_far.stars + len(so_far.sup) > 30:
        yield so_far
        return
    mark, primes, low, high = match.groups()
    after = match.end()
    if primes:
        yield from _with_scripts(text, so_far._replace(primes=so_far.primes + len(primes), end=after), end, latex)
    elif low and not so_far.sub:
        yield from _with_scripts(text, so_far._replace(sub=pieces(plain_digits(low)) or (), end=after), end, latex)
    elif mark == "_" and not so_far.sub:
        yield from _with_subscript(text, so_far, after, end, latex)
    elif high or mark == "^":
        yield from _with_superscript(text, so_far, match.start(4) if high else after, end, high)


def _with_subscript(text: str, so_far: Spelling, start: int, end: int, latex: bool) -> Iterator[Spelling]:
    if text.startswith("{", start, end):
        stop = closing_brace(text, start, end) + 1
        script = pieces(text[start + 1 : stop - 1])
    elif match := _BARE_SUBSCRIPT.match(text, start, end) or _RUN.match(text, start, end):
        stop, script = match.end(), pieces(match.group())
    else:
        return
    if script:
        yield from _with_scripts(text, so_far._replace(sub=script, end=stop), end, latex)
        first = script[0] if script[0].isdigit() else script[0][0]
        if latex and text.startswith(first, start) and stop > start + len(first) and text[start + len(first)] != "_":
            yield so_far._replace(sub=(first,), end=start + len(first))  # in LaTeX, k_2p is k_2 times p


def _with_superscript(text: str, so_far: Spelling, start: int, end: int, unicode: str | None) -> Iterator[Spelling]:
    if unicode:
        stop, script = start + len(unicode), pieces(plain_digits(unicode))
    elif text.startswith("{", start, end):
        stop = closing_brace(text, start, end) + 1
        script = pieces(text[start + 1 : stop - 1])
    elif match := _BARE_SUPERSCRIPT.match(text, start, end):
        stop, script = match.end(), pieces(match.group())
    else:
        yield so_far
        return
    rest = tuple(piece for piece in script or () if piece not in "*'")
    if script and not (rest and so_far.sup):
        primes, stars = so_far.primes + script.count("'"), so_far.stars + script.count("*")
        marked = so_far._replace(sup=so_far.sup + rest, primes=primes, stars=stars, end=stop)
        yield from _with_scripts(text, marked, end)
    if rest and (primes_first := _PRIMES_FIRST.match(text, start, stop)) and so_far.exponent is None:
        primed = so_far._replace(primes=so_far.primes + (script or ()).count("'"), end=stop)
        yield from _with_scripts(text, primed._replace(exponent=(primes_first.end(), stop - 1)), end)
    if rest or not script:
        follower = _SCRIPT.match(text, stop, end)
        subscript_follows = follower is not None and follower.group(1) == "_" and not so_far.sub
        if not subscript_follows or text[start].isalpha() or text[start] == "\\":
            yield so_far
        if subscript_follows and not unicode and so_far.exponent is None:
            yield from _with_scripts(text, so_far._replace(end=stop, exponent=(start, stop)), end)
