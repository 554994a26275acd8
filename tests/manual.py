"""The pages of the manual, and their parts."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def blocks(page):
    """The language and text of each block of code."""
    return _BLOCK.findall(page.read_text("utf-8"))


def prose(page):
    return _BLOCK.sub("", page.read_text("utf-8"))


def rows(page, *headings):
    """The cells of each row, in all tables with these headings."""
    tables = re.findall(rf"^\| {re.escape(' | '.join(headings))} \|\n.*\n((?:\|.*\n)+)", prose(page), re.MULTILINE)
    assert tables, headings
    return [line.strip("| ").split(" | ") for line in "".join(tables).splitlines()]


def code_in(cell):
    return re.findall("`([^`]+)`", cell)
