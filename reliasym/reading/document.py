"""A model file as TOML tables, with exact numbers and the line of every key."""

from __future__ import annotations

import re
import tomllib
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError
from reliasym.reading.files import tidy
from reliasym.reading.scan import Edit, Keys, Scan

_COMPLAINT = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", re.DOTALL)
_QUOTE_IT = "put a formula or any other text in quotes, and write a number with a decimal point"
_TWICE = "this name is given twice; rename or remove one"
_ADVICE = {
    "Cannot overwrite": _TWICE,
    "Duplicate": _TWICE,
    "Cannot declare": "this table is opened twice; merge the two (each claim opens with `[[claims]]`)",
    "Cannot": "this name already holds something else; rename or remove one",
    "Expected '='": "expected `name = value`; put a name with brackets or spaces in quotes, and label each equation",
    "Expected newline": f"the value ends before the line does; {_QUOTE_IT}",
    "Expected ']": "this heading does not end; close its brackets, and put a name with spaces in quotes",
    "Invalid value": f"this value cannot be read; {_QUOTE_IT}",
    "Invalid statement": "expected `name = value` or `[table]`; start a comment with #",
    "Invalid initial": "expected a name; keep `{ ... }` on one line, with no comma before the `}`",
    "Unclosed array": "expected a comma or `]`; put commas between the items, and each formula in quotes",
    "Unclosed inline": "expected a comma or `}`; keep `{ ... }` on one line, and put each formula in quotes",
    "Unescaped": "this backslash cannot be read; put the text in single quotes, which take it as typed",
    "Illegal character": "a control character stands here; remove it (in Python, write LaTeX in a raw string)",
    "Found invalid": "a control character stands here; remove it (in Python, write LaTeX in a raw string)",
}


@dataclass(frozen=True)
class Document:
    """The tables of a file. A decimal is a finite `Decimal`, as spelled; `inf` is the string "inf"."""

    tables: dict[str, Any]
    name: str
    text: str = field(repr=False)

    def line(self, *keys: str | int) -> int | None:
        """The line of a table, key or entry (counted from 0), or else of the nearest one that encloses it."""
        while keys and keys not in self._starts:
            keys = keys[:-1]
        return self.text.count("\n", 0, self._starts[keys]) + 1 if keys else None

    @cached_property
    def _starts(self) -> dict[Keys, int]:
        return Scan(self.text, every_key=True).starts


def read_document(text: str, name: str) -> Document:
    """Read TOML as its writer meant it. `name` is the file's name in messages."""
    if len(text) > limits.FILE_BYTES:
        raise LimitError(f"the text is longer than the limit of {limits.FILE_BYTES:,} characters; split it", place=name)
    text = tidy(text)
    try:
        return Document(_parse(text), name, text)
    except Error as error:
        offset = min(error.position or 0, len(text.rstrip("\n")))
        start = text.rfind("\n", 0, offset) + 1
        line = text.count("\n", 0, start) + 1
        raise type(error)(error.message, text[start:].partition("\n")[0], offset - start, f"{name}:{line}") from None


def _parse(text: str) -> dict[str, Any]:
    scan = Scan(text)
    edits = scan.edits
    # What the scan did not reach is neither respelled nor within limits, so tomllib never gets it.
    strict = _apply(edits, text if scan.stopped_at is None else text[: scan.stopped_at] + "?")
    try:
        return tomllib.loads(strict, parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        found = _COMPLAINT.fullmatch(str(error))
        complaint = found[1] if found else str(error)
        offset = len(strict)
        if found and found[2]:
            offset -= len(strict.split("\n", int(found[2]) - 1)[-1]) - int(found[3]) + 1
        advice = next((advice for start, advice in _ADVICE.items() if complaint.startswith(start)), None)
        message = advice or f"this is not TOML ({complaint}); check the quotes and brackets here"
        raise InputError(message, position=_offset_as_typed(edits, offset)) from None


def _apply(edits: list[Edit], text: str) -> str:
    pieces: list[str] = []
    done = 0
    for edit in edits:
        pieces += text[done : edit.start], edit.spelling
        done = edit.end
    return "".join(pieces) + text[done:]


def _offset_as_typed(edits: list[Edit], offset: int) -> int:
    for edit in edits:
        if offset < edit.start + len(edit.spelling):
            return min(offset, edit.end - 1)
        offset -= len(edit.spelling) - (edit.end - edit.start)
    return offset
