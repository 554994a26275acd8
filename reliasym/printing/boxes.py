"""LaTeX mathematics as a row of boxes, each with its source and an estimate of its width.

Widths are for Computer Modern at 11pt in display style, rounded up, so they also bound 10pt.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

EM = 10.95
_SCALES = (1.0, 0.8, 0.7)  # text, script and second script; the small fonts are wider in proportion
_TOKEN = re.compile(r"\\(?:begin|end)\{[a-zA-Z*]+\}|\\[a-zA-Z]+|\\.|\S", re.DOTALL)
TALL = re.compile(r"\\(?:[dt]?frac|sum|prod|int|sqrt|begin|lim)(?![a-zA-Z])")

RELATIONS = frozenset(
    {
        r"=",
        r"<",
        r">",
        r"\le",
        r"\ge",
        r"\leq",
        r"\geq",
        r"\ne",
        r"\neq",
        r"\approx",
        r"\equiv",
        r"\to",
        r"\in",
        r"\sim",
        r":",
    }
)
SIGNS = frozenset({r"+", r"-", r"\pm", r"\mp"})
PRODUCTS = frozenset(
    {r"\times", r"\cdot", r"\odot", r"\circledS", r"\ast", r"*", r"\circledast", r"\otimes", r"\wedge"}
)
OPERATORS = frozenset({r"\exp", r"\log", r"\ln", r"\sin", r"\cos", r"\lim", r"\max", r"\min", r"\det"})
LARGE = frozenset({r"\sum", r"\prod", r"\int"})
_FONTS = frozenset(
    {
        r"\mathrm",
        r"\mathit",
        r"\mathbf",
        r"\mathcal",
        r"\mathsf",
        r"\mathtt",
        r"\text",
        r"\textrm",
        r"\texttt",
        r"\operatorname",
    }
)
_ACCENTS = frozenset(
    {
        r"\bar",
        r"\overline",
        r"\tilde",
        r"\widetilde",
        r"\hat",
        r"\widehat",
        r"\dot",
        r"\underline",
        r"\mathbin",
        r"\mathop",
        r"\boxed",
    }
)
_GLYPHS = {
    glyph: em
    for em, glyphs in {
        0.0: r"\! \limits \nolimits \displaystyle \textstyle &",
        0.17: r"\,",
        0.3: r"' \prime . | \; \: ! [ ]",
        0.39: r"( ) i l t \iota \bigl \bigr \big",
        0.45: r", ; c",
        0.5: r"0 1 2 3 4 5 6 7 8 9 / \{ \} b e j o r s q \Bigl \Bigr \biggl \biggr \Big \bigg",
        0.54: r"a d g p v y z I \theta \rho \epsilon \eta \xi \zeta \delta",
        0.61: r"f h k n u x \lambda \mu \nu \tau \pi \sigma \gamma \kappa \phi \partial",
        0.7: r"J L S \alpha \beta \chi \psi \omega \upsilon \Gamma \varphi",
        0.82: r"w A B C E F G O P Q R T U Z \Phi \Psi \Omega \Theta \Lambda \Sigma \Pi \Xi",
        0.93: r"m D H K N V X Y \Delta",
        1.1: r"M W \infty \quad \to \int",
        1.45: r"\sum \prod \ldots \cdots \dots",
        2.0: r"\qquad",
    }.items()
    for glyph in glyphs.split()
}


@dataclass(slots=True)
class Box:
    """`head` is the first token; `parts` are its arguments, or what a group, fence or environment holds."""

    head: str
    source: str = ""
    width: float = 0.0
    spaced: bool = False  # white space comes before it
    parts: list[list[Box]] = field(default_factory=list)
    ends: tuple[str, str] = ("", "")  # the delimiters of a fence, or the source around a wrapper's argument
    nucleus: str = ""  # the source without scripts
    scripts: dict[str, list[Box]] = field(default_factory=dict)
    script_width: float = 0.0


def row_width(boxes: Sequence[Box]) -> float:
    return sum(box.width for box in boxes)


def row_source(boxes: Sequence[Box]) -> str:
    return "".join(" " * box.spaced + box.source for box in boxes).lstrip()


def read_boxes(latex: str) -> list[Box]:
    return _Reader(latex).row(0, "")


class _Reader:
    def __init__(self, latex: str) -> None:
        self._latex = latex
        self._tokens = list(_TOKEN.finditer(latex))
        self._at = 0

    def _peek(self) -> str:
        return self._tokens[self._at][0] if self._at < len(self._tokens) else ""

    def _take(self) -> str:
        token = self._peek()
        self._at += bool(token)
        return token

    def _since(self, first: int) -> str:
        return self._latex[self._tokens[first].start() : self._tokens[self._at - 1].end()]

    def row(self, depth: int, end: str) -> list[Box]:
        boxes = []
        while self._peek() not in (end, ""):
            first = self._at
            box = Box("") if self._peek() in "^_" else self._nucleus(depth)
            box.nucleus = self._since(first) if box.head else ""
            while (mark := self._peek()) in ("^", "_", "'", r"\limits"):
                self._take()
                if mark in "^_":
                    box.scripts[mark] = self._argument(min(depth + 1, 2))
                elif mark == "'":
                    box.width += _GLYPHS[mark] * EM
            if box.scripts:
                box.script_width = max(map(row_width, box.scripts.values())) + 0.6
                box.width += box.script_width
            box.source = self._since(first)
            box.spaced = first > 0 and self._tokens[first - 1].end() < self._tokens[first].start()
            boxes.append(box)
        self._take()
        return boxes

    def _argument(self, depth: int) -> list[Box]:
        if not self._peek():
            return []
        first = self._at
        box = self._nucleus(depth)
        box.source = box.nucleus = self._since(first)
        return box.parts[0] if box.head == "{" else [box]

    def _nucleus(self, depth: int) -> Box:
        first = self._at
        head = self._take()
        box, em = Box(head), EM * _SCALES[depth]
        if head == "{":
            box.parts, box.ends = [self.row(depth, "}")], ("{", "}")
        elif head == r"\left":
            opening = self._take()
            box.parts = [self.row(depth, r"\right")]
            box.ends = (opening, self._take())
            inside = self._since(first)
            box.width = em * (2.1 if TALL.search(inside) else 1.7 if "^" in inside or "_" in inside else 1.35)
        elif head in (r"\frac", r"\dfrac", r"\tfrac"):
            box.parts, box.width = [self._argument(depth), self._argument(depth)], 2.4
        elif head == r"\sqrt":
            degree = self.row(2, "]")[1:] if self._peek() == "[" else []
            box.parts, box.width = [self._argument(depth), degree], 1.06 * em + row_width(degree)
        elif head == r"\textcolor" or head in _FONTS or head in _ACCENTS:
            if head == r"\textcolor":
                self._argument(depth)
            box.ends = (self._since(first) + "{", "}")
            box.parts = [self._argument(depth)]
            box.width = em * (0.7 if head in (r"\mathbin", r"\boxed") else 0.34 * (head == r"\operatorname"))
            if head.startswith(r"\text") and head in _FONTS:
                box.width += 0.4 * em * self._since(first).count(" ")
        elif head.startswith(r"\begin"):
            box.parts = [self.row(depth, head.replace("begin", "end", 1))]
            box.width = _table_width(box.parts[0]) + 1.4 * em
            return box
        else:
            box.width = em * _glyph_width(head, depth)
        box.width += max(map(row_width, box.parts), default=0.0)
        return box


def _glyph_width(token: str, depth: int) -> float:
    if token in RELATIONS:
        return _GLYPHS.get(token, 0.78) + 0.56 * (depth == 0)
    if token in SIGNS or token in PRODUCTS:
        return 0.78 + 0.45 * (depth == 0)
    if token in OPERATORS:
        return 2.2
    return _GLYPHS.get(token, 1.0) + 0.34 * (token in LARGE)


def _table_width(boxes: Sequence[Box]) -> float:
    widest: dict[int, float] = {}
    column, width = 0, 0.0
    for box in boxes:
        if box.head in ("&", "\\\\"):
            column, width = column + 1 if box.head == "&" else 0, 0.0
        else:
            width += box.width
            widest[column] = max(widest.get(column, 0.0), width)
    return sum(widest.values()) + EM * max(widest, default=0)
