"""One pass over TOML as typed: respell what a strict reader would refuse or misread, and note where keys stand."""

from __future__ import annotations

import json
import re
import tomllib
from typing import NamedTuple

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError
from reliasym.reading.figures import MINUS_SIGNS, check_size
from reliasym.reading.quotes import AFTER_ITEM, AFTER_KEY, AFTER_VALUE, EARLY_PRIME, QUOTES, read_string

Keys = tuple[str | int, ...]

_LABELLED = ("equations", "boundary", "initial", "renewal")
_PROSE = ("table", "note", "title", "source", "printed")
# Runs of equations and of arcs that need no respelling are passed in one match.
# `|(?!)` never matches. Without it, Python before 3.11.5 keeps what the failed last round of a `(...)*+` has read.
_PLAIN_KEY = r"""(?:[A-Za-z0-9_-]++|"[^"\\\n]*+") *+= *+"""
_PLAIN_STRING = r"""(?:"(?:[^"\\\n]++|\\\\)*+"|'[^'\n]*+')"""
_PLAIN_LINES = re.compile(rf"(?: *+{_PLAIN_KEY}{_PLAIN_STRING} *+\n++|(?!))++")
_PLAIN_ARCS = re.compile(
    rf"(?:\{{(?: *+{_PLAIN_KEY}(?:{_PLAIN_STRING}|[0-9][0-9.]{{0,30}}) *+,?|(?!))*+\}},[ \n]*+|(?!))++"
)
_SPACE = re.compile(r"(?:[^\S\n]|[\u200b\u2060]|(?!))++")
_COMMENT = re.compile(r"#[^\n]*+")
_BARE_KEY = re.compile(r"[\w-]++['′’]*+|\([\w.-]++\)")
_STRICT_KEY = re.compile(r"[A-Za-z0-9_-]+")
_BARE_VALUE = re.compile(r"(?:[0-9-]{10} (?=[0-9]{2}:))?[^\s\u200b\u2060,\[\]{}#]++")
_AFTER_PRIME = re.compile(r"(?:(?<=',)|(?<=', ))[^\n'\"#]*[^\n'\"#, ]'")
_NUMBER = re.compile(r"([-+]?)([0-9_.]+|0[xob]\w+)(?:[eE]([-+]?[0-9_]+))?")
_MINUS = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-"))


class Edit(NamedTuple):
    """The text from `start` to `end` is to be read as `spelling`."""

    start: int
    end: int
    spelling: str


class Scan:
    """Follows the text as far as it has the shape of TOML. Saying what is wrong beyond that is left to tomllib.

    `stopped_at` is the offset where that shape is lost, or None.
    `starts` gives the offset of each table, key and item, and is whole only with `every_key`.
    An error raised here has the offset of its cause as its position.
    """

    def __init__(self, text: str, every_key: bool = False) -> None:
        self.text = text
        self.edits: list[Edit] = []
        self.starts: dict[Keys, int] = {}
        self._at = 0
        self._every_key = every_key
        self._entries: dict[Keys, int] = {}
        try:
            self.stopped_at = None if self._document() else self._at
        except Error as error:
            error.position = self._at if error.position is None else error.position
            raise

    def _document(self) -> bool:
        table: Keys | None = ()
        while table is not None and self._skip_lines():
            if self._skip_plain(_PLAIN_LINES):
                continue
            if self._take("["):
                table = self._header()
            elif not self._pair(table, 0):
                return False
        return table is not None

    def _header(self) -> Keys | None:
        is_entry = self._take("[")
        keys = self._key(())
        if keys is None or not self._take("]]" if is_entry else "]"):
            return None
        path: Keys = ()
        for key in keys[:-1]:
            path = (*path, key)
            if path in self._entries:
                path = (*path, self._entries[path])
        path = (*path, keys[-1])
        if is_entry:
            self._entries[path] = self._entries.get(path, -1) + 1
            path = (*path, self._entries[path])
        self._note(path)
        return path

    def _pair(self, table: Keys, depth: int) -> bool:
        keys = self._key(table)
        if keys is None or not self._take("="):
            return False
        self._skip_space()
        return self._value((*table, *keys), depth)

    def _key(self, table: Keys) -> list[str] | None:
        self._skip_space()
        start, edits = self._at, len(self.edits)
        keys: list[str] = []
        strict = True
        while not keys or self._take("."):
            self._check_depth(len(keys))
            self._skip_space()
            if self._at_quote():
                keys.append(_unquote(self._string(AFTER_KEY, prose=False)))
            elif bare := _BARE_KEY.match(self.text, self._at):
                keys.append(bare[0])
                strict = strict and bool(_STRICT_KEY.fullmatch(bare[0]))
                self._at = bare.end()
            else:
                return None
            self._skip_space()
        joined = _join_label(table, keys)
        if not strict or joined != keys:
            self.edits[edits:] = [Edit(start, self._at, ".".join(map(_quote, joined)))]
        return joined

    def _value(self, path: Keys, depth: int) -> bool:
        self._note(path)
        if self._at_quote():
            prose = path[-1] in _PROSE and path[0] in ("claims", path[-1])
            self._string(AFTER_ITEM if depth else AFTER_VALUE, prose)
            return True
        for opener, closer in ("[]", "{}"):
            if self._take(opener):
                return self._items(path, closer, depth + 1)
        bare = _BARE_VALUE.match(self.text, self._at)
        if _AFTER_PRIME.match(self.text, self._at):
            raise InputError(EARLY_PRIME, position=self.text.rfind("'", 0, self._at))
        if bare:
            self._respell(bare.end(), _bare_value(path, bare[0]))
        return bool(bare)

    def _items(self, path: Keys, closer: str, depth: int) -> bool:
        self._check_depth(depth)
        count = 0
        while self._skip_lines() and not self._take(closer):
            if path == ("diagram", "arcs") and self._skip_plain(_PLAIN_ARCS):
                continue
            read = self._value((*path, count), depth) if closer == "]" else self._pair(path, depth)
            if not read or not self._skip_lines():
                return False
            if not self._take(","):
                return self._take(closer)
            count += 1
        return True

    def _string(self, after: re.Pattern[str], prose: bool) -> str:
        end, spelling = read_string(self.text, self._at, after, prose)
        self._respell(end, spelling)
        return spelling

    def _skip_plain(self, run: re.Pattern[str]) -> bool:
        plain = None if self._every_key else run.match(self.text, self._at)
        self._at = plain.end() if plain else self._at
        return bool(plain)

    def _skip_space(self) -> None:
        if space := _SPACE.match(self.text, self._at):
            self._respell(space.end(), " " * len(space[0]))

    def _skip_lines(self) -> bool:
        """Pass blanks and comments, and say whether any text is left."""
        while True:
            self._skip_space()
            if comment := _COMMENT.match(self.text, self._at):
                self._at = comment.end()
            if not self._take("\n"):
                return self._at < len(self.text)

    def _at_quote(self) -> bool:
        return self._at < len(self.text) and self.text[self._at] in QUOTES

    def _take(self, mark: str) -> bool:
        found = self.text.startswith(mark, self._at)
        self._at += len(mark) if found else 0
        return found

    def _respell(self, end: int, spelling: str) -> None:
        if spelling != self.text[self._at : end]:
            self.edits.append(Edit(self._at, end, spelling))
        self._at = end

    def _note(self, path: Keys) -> None:
        while path and path not in self.starts:
            self.starts[path] = self._at
            path = path[:-1]

    @staticmethod
    def _check_depth(depth: int) -> None:
        if depth > limits.NESTING:
            raise LimitError(f"lists and tables are nested more than {limits.NESTING} deep; flatten them")


def _join_label(table: Keys, keys: list[str]) -> list[str]:
    """To TOML `2.1` is the key 1 in the table 2; as the label of an equation or a case it is one key."""
    if len(table) > 1:
        return keys
    section, first = (table[0], 0) if table else (keys[0], 1)
    label = keys[first:]
    if len(label) > 1 and (section in _LABELLED or (section == "cases" and all(map(str.isdigit, label[1:])))):
        return [*keys[:first], ".".join(label)]
    return keys


def _bare_value(path: Keys, text: str) -> str:
    if path[0] == "claims" and path[2:3] in (("label",), ("case",)):
        return _quote(text)
    text = text.translate(_MINUS)
    if text.lstrip("+-") == "nan":
        raise InputError("`nan` is not a number; give a value")
    if text.lstrip("+-") in ("inf", "∞"):
        return '"-inf"' if text[0] == "-" else '"inf"'
    if number := _NUMBER.match(text):
        check_size(text, number[3] or "0")
    return re.sub(r"^([-+]?)\.(?=[0-9])", r"\g<1>0.", text)


def _quote(key: str) -> str:
    return json.dumps(key, ensure_ascii=False)


def _unquote(spelling: str) -> str:
    if "\\" not in spelling:
        return spelling[1:-1]
    try:
        return str(tomllib.loads(f"key = {spelling}")["key"])
    except tomllib.TOMLDecodeError:
        raise InputError("this key holds a backslash that cannot be read; put it in single quotes") from None
