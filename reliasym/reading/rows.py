"""Find what separates a table's cells, and split its text into rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from reliasym.reading.cells import bare_text, is_value

RUNS, SPACES = "  ", " "
_LINES_SAMPLED = 60
_DECLARED = re.compile(r'\A\s*"?sep=([,;|\t])"?[,;\t ]*$', re.IGNORECASE | re.MULTILINE)
_ARGUMENT = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\}|(?!))*+\}|(?!))*+\}"
_OPTION = r"(?:\[[^\[\]\n]*+\])?"
_LATEX_FRAME = re.compile(
    rf"\\begin\{{(?:tabular|array|longtable)[*x]?\}}{_OPTION}(?:{_ARGUMENT}){{0,2}}"
    rf"|\\(?:begin|end)\{{\w+\*?\}}{_OPTION}"
    rf"|\\(?:cline|cmidrule|label|noalign|rowcolor|vspace){_OPTION}(?:\(\w*\))?{_ARGUMENT}"
    rf"|\\(?:hline|toprule|midrule|bottomrule|addlinespace|centering|small|footnotesize|endhead)(?![A-Za-z]){_OPTION}"
    r"|(?<![0-9(])(?<![0-9] )(?<![^\\]\\)%.*|^[ \t]*+(?:\$\$|\\\[|\\\])[ \t]*+$",
    re.MULTILINE,
)
_CAPTION = re.compile(rf"\\caption\*?{_OPTION}({_ARGUMENT})")
# TOML leaves one backslash of the two that end a row in double quotes.
_ROW_END = re.compile(r"(?:\\\\|\\tabularnewline)(?:\[[-0-9.]+ ?[a-z]{2}\])?|\\[ \t]*+$", re.MULTILINE)
_SPAN = re.compile(rf"\\multicolumn\{{([0-9]{{1,2}})\}}{_ARGUMENT}({_ARGUMENT})")
_RULE = re.compile(r"[-=+|:_─━┼\s]*+|\s*```\w*\s*")
_QUOTED = re.compile(r'[ \xa0]*+["“]((?:[^"”]|""|(?!))*+)["”][ \xa0]*+')
_JOINS = r"\\times|\\cdot|[×·⋅*/=+^]"
_JOINS_LEFT = re.compile(rf"{_JOINS}|\\?%|(?:for|x)(?!\S)|\([a-z]\)")
_JOINS_RIGHT = re.compile(r"(?:\\times|\\cdot|[×·⋅/=+^]|(?<![\^\w)])\*|\sfor|[0-9]\sx|[^0-9],)\Z")


class Row(NamedTuple):
    """A line of a table: its number from 1, its text, its bare cells and the span of each in the text."""

    number: int
    text: str
    cells: tuple[str, ...]
    spans: tuple[tuple[int, int], ...] = ()


def readings(text: str) -> Iterator[tuple[str, list[Row]]]:
    """The delimiter and the rows that hold anything. Spaces give two readings: by runs, then by single spaces."""
    declared = _DECLARED.match(text)
    if declared:
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    latex = [_row(number, line, "&") for number, line in _latex_lines(text)] if "&" in text else []
    if any(map(_has_values, latex)):
        yield "&", [row for row in latex if any(row.cells)]
        return
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if not _RULE.fullmatch(line)]
    for delimiter in [declared[1]] if declared else _delimiters(lines[:_LINES_SAMPLED]):
        rows = (_row(number, line, delimiter) for number, line in lines)
        yield delimiter, [row for row in rows if any(row.cells)]


def _delimiters(lines: list[tuple[int, str]]) -> list[str]:
    split = {mark: [_row(number, line, mark) for number, line in lines] for mark in ("|", "\t", ";", ",", SPACES)}
    useful = {mark: sum(map(_has_values, rows)) for mark, rows in split.items()}
    for mark in "|\t;":
        if useful[mark] and 2 * useful[mark] >= max(useful[other] for other in "|\t;,"):
            return [mark, RUNS, SPACES] if mark == "\t" and any(map(_is_padded, split[mark])) else [mark]
    if useful[","] and sum(map(_all_values, split[","])) >= sum(map(_all_values, split[SPACES])):
        return [","]
    return [RUNS, SPACES]


def _has_values(row: Row) -> bool:
    padded = any(cell.endswith((",", ";")) for cell in row.cells[:-1])
    return len(row.cells) > 1 and not padded and any(map(is_value, row.cells))


def _all_values(row: Row) -> bool:
    return _has_values(row) and all(is_value(cell) for cell in row.cells[1:] if cell)


def _is_padded(row: Row) -> bool:
    """Whether tabs may serve to line columns up, and not to count them."""
    return "\t\t" in row.text.strip()


def _latex_lines(text: str) -> list[tuple[int, str]]:
    """The caption and the rows of a LaTeX table. A row broken at an `&` goes on in the next line."""
    captions = [(0, found[1]) for found in _CAPTION.finditer(text)]
    for frame in (_CAPTION, _LATEX_FRAME):
        text = frame.sub(lambda found: "\n" * found[0].count("\n"), text)
    text = _SPAN.sub(lambda span: span[2] + "&" * (int(span[1]) - 1), text)
    marks_ends = bool(_ROW_END.search(text))
    rows: list[tuple[int, list[str]]] = []
    last = ""
    for number, line in enumerate(text.split("\n"), 1):
        for index, piece in enumerate(map(str.strip, _ROW_END.split(line))):
            if marks_ends and not index and last and (last.endswith("&") or piece.startswith("&")):
                rows[-1][1].append(piece)
            elif piece:
                rows.append((number, [piece]))
            last = piece
    return captions + [(number, " ".join(pieces)) for number, pieces in rows]


def _row(number: int, line: str, delimiter: str) -> Row:
    if delimiter in (RUNS, SPACES):
        line = re.sub(r"[^\S\t]", " ", line).expandtabs()
        spans = _words(line, delimiter)
        return Row(number, line, tuple(bare_text(_unquoted(line[start:end])) for start, end in spans), tuple(spans))
    cells = [_unquoted(line[start:end]) for start, end in _spans(line, delimiter)]
    if delimiter == "|" and line.lstrip().startswith("|"):
        cells = cells[1:]
    return Row(number, line, tuple(map(bare_text, cells)))


def _unquoted(cell: str) -> str:
    quoted = _QUOTED.fullmatch(cell)
    return quoted[1].replace('""', '"') if quoted else cell


def _words(line: str, delimiter: str) -> list[tuple[int, int]]:
    """The spans between spaces, where `5 × 10^3` and `n = 2` stay whole."""
    words: list[tuple[int, int]] = []
    for start, end in _spans(line, " "):
        if start == end:
            continue
        last = words[-1][1] if words else -2
        if start == last + 1 and (
            delimiter == RUNS or _JOINS_RIGHT.search(line, max(0, last - 8), last) or _joins_left(line, start, end)
        ):
            start = words.pop()[0]
        words.append((start, end))
    return words


def _joins_left(line: str, start: int, end: int) -> bool:
    signed_or_bold = end - start > 1 and line[start] in "+*"
    return bool(_JOINS_LEFT.match(line, start, end)) and not signed_or_bold


def _spans(line: str, delimiter: str) -> Iterator[tuple[int, int]]:
    """The spans between delimiters that are not quoted or, if a formula could hold them, in brackets."""
    formula_marks = r"\\.|[(\[{}\])$]|" if delimiter in ",; " else r"\\[&|]|"
    marks = re.compile(formula_marks + re.escape(delimiter))
    start = 0
    while start <= len(line):
        quoted = None if delimiter == " " and line.startswith(" ", start) else _QUOTED.match(line, start)
        end, depth, in_maths = len(line), 0, False
        for mark in marks.finditer(line, quoted.end(1) if quoted else start):
            if mark[0] == delimiter and depth <= 0 and not in_maths:
                end = mark.start()
                break
            depth += (mark[0][-1] in "([{") - (mark[0][-1] in ")]}")
            in_maths ^= mark[0] == "$"
        yield start, end
        start = end + 1
