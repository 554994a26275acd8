"""Breaking LaTeX formulas into lines that fit a page, with amsmath alone."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from reliasym.printing import boxes
from reliasym.printing.boxes import EM, Box, read_boxes, row_source, row_width

TEXT_WIDTH = 440.0
_TIMES = 1.3 * EM
_DELIMITER = 1.0 * EM
_LINES_PER_ENVIRONMENT = 200  # amsmath holds a whole environment in TeX's fixed memory
_WIDEST_TAG = 110.0
_LONGEST_SOURCE = 3000  # characters; more than this is not worth measuring as one line
# The cost of a break. Each bracket around it adds _NESTED.
_AT_RELATION, _AT_SIGN, _AT_FACTOR, _NESTED, _ANYWHERE = 0, 1, 4, 5, 1000
_OPENING, _CLOSING = ("(", "[", r"\{"), (")", "]", r"\}")
_INFIX = boxes.RELATIONS | boxes.SIGNS | boxes.PRODUCTS | {",", ";", "/"}
_PREFIX = boxes.OPERATORS | boxes.LARGE | {r"\operatorname", r"\partial", r"\mathbin", r"\text", *_OPENING}
_SPACES = (r"\,", r"\;", r"\!", r"\quad", r"\qquad", "\\ ")
_DIFFERENTIAL = re.compile(r"\\partial(?![a-zA-Z])|\\mathrm\{d\}|d(?=[a-z]$)")
_RANGES = re.compile(r"(?<=, \\quad )\\?\w+ = [^{}]{1,60}$")
_SIZED = re.compile(r"\\[bB]igg?[lr]?$")


class _Piece(NamedTuple):
    """Something that stays on one line, and the cost of a break before it."""

    source: str
    width: float
    cost: int
    times: bool = False  # a break before it needs a multiplication sign
    wrappers: tuple[str, ...] = ()  # commands around it, each with its opening brace


def width(latex: str) -> float:
    """An estimate in points, erring wide, of a formula in display style at 10pt or 11pt."""
    return row_width(read_boxes(latex))


def break_lines(latex: str, width: float = TEXT_WIDTH) -> list[str]:
    """Lines of balanced LaTeX, none wider than `width`. One that goes on with a product starts with `\\times`."""
    row = read_boxes(latex)
    if row_width(row) <= width:
        return [latex]
    if ranges := _RANGES.search(latex):
        row = read_boxes(f"{latex[: ranges.start()]}{{{ranges[0]}}}")  # in braces, a range stays on one line
    pieces = list(_pieces(row, width - _TIMES, 0, ()))
    lines = []
    start = 0
    while start < len(pieces):
        end = _line_end(pieces, start, width)
        lines.append(r"\times " * pieces[start].times + _joined(pieces[start:end], 0).strip())
        start = end
    return lines


class Row(NamedTuple):
    """`left = right`, or `right` alone if `left` is empty. `tag` is LaTeX text."""

    left: str
    right: str
    tag: str | None = None
    relation: str = "="


def _tagged(tag: str | None) -> tuple[str, float]:
    """The source of a tag, and the room that it takes."""
    if not tag:
        return "", 0.0
    tag_width = width(tag) + EM * 0.4 * tag.count(" ")
    if tag_width <= _WIDEST_TAG:
        return rf" \tag{{{tag}}}", tag_width + 2 * EM
    return rf" \tag*{{\parbox[t]{{{_WIDEST_TAG:.0f}pt}}{{\raggedleft(\hspace{{0pt}}{tag})}}}}", _WIDEST_TAG + 2 * EM


def display(left: str, right: str, tag: str | None = None, text_width: float = TEXT_WIDTH) -> str:
    """One `Row` as an amsmath environment."""
    whole = f"{left} = {right}" if left else right
    ending, taken = _tagged(tag)
    if len(whole) < _LONGEST_SOURCE and width(whole) <= text_width - 2 - taken:
        return f"\\begin{{equation*}}\n{whole}{ending}\n\\end{{equation*}}"
    return display_rows([Row(left, right, tag)], text_width)


def display_rows(rows: Sequence[Row], text_width: float = TEXT_WIDTH) -> str:
    """Equations one under another: lined up at their equals signs if the left sides are short, else at the left."""
    room = text_width - 2 - max(_tagged(row.tag)[1] for row in rows)
    widest = max(width(row.left) for row in rows)
    lined_up = all(row.left for row in rows) and widest < room / 4
    lines = []
    for left, right, tag, relation in rows:
        if lined_up:
            first, *rest = break_lines(right, room - widest - 2 * EM)
            lines.append(f"{left} &{relation} {first}")
        else:
            first, *rest = break_lines(f"{left} {relation} {right}" if left else right, room - 1.5 * EM)
            lines.append(f"&{first}")
        lines += [rf"&\quad {line}" for line in rest]
        lines[-1] += _tagged(tag)[0]
    blocks = (lines[k : k + _LINES_PER_ENVIRONMENT] for k in range(0, len(lines), _LINES_PER_ENVIRONMENT))
    return "\n".join("\\begin{align*}\n" + " \\displaybreak[0]\\\\\n".join(b) + "\n\\end{align*}" for b in blocks)


def display_packed(rows: Sequence[Row], text_width: float = TEXT_WIDTH) -> str:
    """Like `display_rows`, but many short equations with no tags stand two or three abreast."""
    for columns in (3, 2) if 6 <= len(rows) <= _LINES_PER_ENVIRONMENT and not any(row.tag for row in rows) else ():
        stacks = [rows[k::columns] for k in range(columns)]
        wide = sum(max(width(row.left) for row in one) + max(width(row.right) for row in one) for one in stacks)
        if wide + 4 * EM * columns < text_width:
            cells = [f"{row.left} &{row.relation} {row.right}" for row in rows]
            lines = (r" &\qquad ".join(cells[k : k + columns]) for k in range(0, len(cells), columns))
            return f"\\begin{{alignat*}}{{{columns}}}\n" + " \\\\\n".join(lines) + "\n\\end{alignat*}"
    return display_rows(rows, text_width)


def in_text(latex: str, widest: float = TEXT_WIDTH / 3) -> str:
    """Mathematics within a paragraph, in pieces that a line can break between."""
    return " ".join(f"${line}$" for line in break_lines(latex, widest))


def _line_end(pieces: Sequence[_Piece], start: int, limit: float) -> int:
    """The break that best trades its cost against the room it leaves unused."""
    used = _TIMES * pieces[start].times + pieces[start].width
    best, lowest = start + 1, float("inf")
    for end in range(start + 1, len(pieces)):
        cost = pieces[end].cost + 12 * (1 - used / limit) ** 2
        if cost <= lowest:
            best, lowest = end, cost
        used += pieces[end].width
        if used > limit:
            return best
    return len(pieces)


def _joined(pieces: Sequence[_Piece], level: int) -> str:
    text = ""
    for wrapper, group in groupby(pieces, lambda piece: piece.wrappers[level : level + 1]):
        run = list(group)
        text += f"{wrapper[0]}{_joined(run, level + 1)}}}" if wrapper else "".join(piece.source for piece in run)
    return text


def _core(box: Box, end: int) -> str:
    """The token that decides how a box joins its neighbour, seen through colour."""
    while box.head == r"\textcolor" and box.parts[0]:
        box = box.parts[0][end]
    return box.head


def _break_between(before: Box, box: Box) -> tuple[int, bool]:
    last, head = _core(before, -1), _core(box, 0)
    if head in boxes.RELATIONS:
        return _AT_RELATION, False
    if last in (",", ";"):
        return _AT_SIGN, False
    if last in _INFIX or last in _PREFIX or _SIZED.match(last):
        return _ANYWHERE * (1 + bool(_SIZED.match(last))), False
    if head in boxes.SIGNS:
        return _AT_SIGN, False
    if head in boxes.PRODUCTS:
        return _AT_FACTOR, False
    if head in _INFIX or head in _CLOSING or head in (r"\text", r"\mathbin", *_SPACES) or last in _SPACES:
        return _ANYWHERE, False
    # With no space between them, two boxes may be a function and its argument, or digits of one number.
    return (_AT_FACTOR, True) if box.spaced else (_ANYWHERE // 2, False)


def _pieces(row: Sequence[Box], limit: float, nesting: int, wrappers: tuple[str, ...]) -> Iterator[_Piece]:
    for position, box in enumerate(row):
        cost, times = _break_between(row[position - 1], box) if position else (_ANYWHERE, False)
        opened = _opened(box, limit, nesting, wrappers) if box.width > limit else None
        first, *rest = opened or [_Piece(box.source, box.width, 0, False, wrappers)]
        space = " " if box.spaced or opened or not position else ""
        yield first._replace(source=space + first.source, cost=cost + _NESTED * nesting, times=times)
        yield from rest
        nesting = max(0, nesting + (box.head in _OPENING) - (box.head in _CLOSING))


def _opened(box: Box, limit: float, nesting: int, wrappers: tuple[str, ...]) -> list[_Piece] | None:
    """A box that is too wide, as pieces with the same meaning."""
    scripts = box.source[len(box.nucleus) :]
    if box.script_width > limit / 2 or not box.parts:
        rewritten = _lowered(box)
    elif box.head == r"\left":
        size = r"\bigg" if boxes.TALL.search(box.nucleus) else r"\big"
        opening = _Piece(f"{size}l{box.ends[0]}", _DELIMITER, 0, False, wrappers)
        closing = _Piece(f" {size}r{box.ends[1]}{scripts}", _DELIMITER + box.script_width, _ANYWHERE, False, wrappers)
        return [opening, *_pieces(box.parts[0], limit - 2 * _DELIMITER * (nesting < 3), nesting + 1, wrappers), closing]
    elif scripts:
        rewritten = rf"\left({box.nucleus}\right){scripts}"
    elif box.ends[0]:
        return list(_pieces(box.parts[0], limit, nesting, (*wrappers, box.ends[0])))
    else:
        rewritten = _in_line(box)
    return list(_pieces(read_boxes(rewritten), limit, nesting, wrappers)) if rewritten else None


def _lowered(box: Box) -> str:
    """A box with its scripts brought down to the line."""
    below, above = (row_source(box.scripts.get(mark, ())) for mark in "_^")
    if not (below or above):
        return ""
    if box.nucleus in ("e", r"\mathrm{e}") and not below:
        return rf"\exp\left({above}\right)"
    if box.head in boxes.LARGE:
        return rf"{box.nucleus}\left[{below} \text{{ to }} {above}\right]\,"
    text = box.nucleus + (rf"\left[{below}\right]" if below else "")
    return text + (rf"\mathbin{{\wedge}}\left({above}\right)" if above else "")


def _in_line(box: Box) -> str:
    """A fraction, a radical or a table of cases, written with brackets instead."""
    if box.head.startswith(r"\begin"):
        marks = {"&": r"\quad", "\\\\": r";\quad"}
        return r"\left\{" + "".join(" " * b.spaced + marks.get(b.head, b.source) for b in box.parts[0]) + r"\right\}"
    first, second = map(row_source, box.parts)
    if box.head == r"\sqrt":
        degree = second if second.isalnum() else f"({second})" if second else "2"
        return rf"\left[{first}\right]^{{1/{degree}}}"
    if (mark := _DIFFERENTIAL.match(second)) and box.parts[0] and box.parts[0][0].nucleus == mark[0]:
        return rf"\frac{{{box.parts[0][0].source}}}{{{second}}}\left[{row_source(box.parts[0][1:])}\right]"
    if second.isdigit() and len(second) < 20 and not first.isdigit():
        return rf"\frac{{1}}{{{second}}} \left[{first}\right]"
    if not _is_product(box.parts[0]):
        first = rf"\left[{first}\right]"
    return ("" if first == "1" else first + " ") + rf"\left[{second}\right]^{{-1}}"


def _is_product(row: Sequence[Box]) -> bool:
    """Whether a factor can follow this, and one precede it, with no brackets."""
    depth = 0
    for box in row:
        depth += (box.head in _OPENING) - (box.head in _CLOSING)
        loose = box.head in _INFIX or box.head in boxes.LARGE or box.head in boxes.OPERATORS
        if depth == 0 and (loose or (box.head in ("{", r"\textcolor") and not _is_product(box.parts[0]))):
            return False
    return bool(row) and not row[0].head.isdigit()
