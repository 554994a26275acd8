"""The report for a terminal."""

from __future__ import annotations

import re
from collections.abc import Iterator

from reliasym.audit.findings import Audit
from reliasym.audit.render.blocks import MARKS, Block, Field, Formulas, Grid, Heading, Items, Line, Paragraph, Span
from reliasym.audit.render.outline import outline
from reliasym.audit.render.summary import counts
from reliasym.printing.escape import terminal_text

WIDTH = 100
_MARGIN = 13
_CODES = {
    "strong": "1", "faint": "2", "alert": "1;35", "edit": "1;4;31",
    "verified": "32", "refuted": "1;31", "inherited": "33", "definition": "36", "undecided": "35",
}  # fmt: skip


def render_text(audit: Audit, colour: bool, understood: bool = False) -> str:
    """With `understood`, each formula is also shown as it was parsed."""
    blocks = outline(audit, understood)
    if audit.findings:  # the end is what stays on the screen
        blocks.append(Paragraph(counts(audit.findings)))
    terminal = _Terminal(colour)
    rows: list[str] = []
    for k, block in enumerate(blocks):
        # Claims that take one line each stand together.
        together = k > 0 and all(isinstance(one, Heading) and one.level == 3 for one in blocks[k - 1 : k + 2])
        rows += list(terminal.rows(block))[together:]
    return "\n".join(row.rstrip() for row in rows).strip("\n") + "\n"


class _Terminal:
    def __init__(self, colour: bool) -> None:
        self.colour = colour

    def rows(self, block: Block) -> Iterator[str]:
        match block:
            case Heading(3, line):
                yield from ("", *self.wrapped(line))
            case Heading(level, line):
                yield from ("", *self.wrapped(tuple(Span(span.text, "strong") for span in line)))
                yield "=-"[level - 1] * min(WIDTH, sum(len(span.text) for span in line))
            case Paragraph(line):
                yield from ("", *self.wrapped(line))
            case Items(lines, numbered):
                yield ""
                for position, line in enumerate(lines, 1):
                    yield from self.wrapped(line, f"{position:>2}. " if numbered else "  - ")
            case Field(name, line) if any(span.style == "code" and "--" in span.text for span in line):
                yield from self.wrapped(line, _margin(name), width=None)  # a command is copied as one line
            case Field(name, line):
                yield from self.wrapped(line, _margin(name))
            case Formulas(name, equations):
                for position, equation in enumerate(equations):
                    parts = re.split(f"({MARKS[0]}.*?{MARKS[1]})", equation.text)
                    line = tuple(Span(part, "edit" if k % 2 else "") for k, part in enumerate(parts))
                    yield from self.wrapped(line, _margin(name if not position else "where" * (position == 1)), 2)
            case Grid():
                yield from self.grid(block)

    def styled(self, text: str, style: str) -> str:
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self.colour and style in _CODES and text.strip() else text

    def wrapped(self, line: Line, head: str = "", hang: int = 0, width: int | None = WIDTH) -> Iterator[str]:
        """Rows broken at spaces, the first after `head` and the others indented as far, and `hang` more."""
        words: list[list[Span]] = [[]]
        for span in line:
            first, *rest = terminal_text(span.text).split(" ")
            words[-1].append(Span(first, span.style))
            words += [[Span(text, span.style)] for text in rest]
        row, used, space = self.styled(head, "faint"), len(head), ""
        for word in words:
            length = sum(len(span.text) for span in word)
            if width and space and used + 1 + length > width:
                yield row
                row, used, space = " " * (len(head) + hang), len(head) + hang, ""
            row += space + "".join(self.styled(*span) for span in word)
            used, space = used + len(space) + length, " "
        yield row

    def grid(self, grid: Grid) -> Iterator[str]:
        rows = [[Span(heading, "strong") for heading in grid.headings], *grid.rows]
        rows = [[span._replace(text=terminal_text(span.text)) for span in row] for row in rows]
        widths = [max(len(span.text) for span in column) for column in zip(*rows, strict=True)]
        margin = max(2, min(_MARGIN, WIDTH + 2 - sum(size + 2 for size in widths)))
        yield ""
        for row in rows:
            cells = (self.styled(*span) + " " * (size - len(span.text)) for span, size in zip(row, widths, strict=True))
            yield " " * margin + "  ".join(cells)


def _margin(name: str) -> str:
    return f"  {name}".ljust(_MARGIN)
