"""The tables of a model, checked for their shape, and where in the file each part stands."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from reliasym.errors import Error, InputError, LimitError
from reliasym.language.vocabulary import nearest
from reliasym.reading.document import Document

FORMAT = 1
Keys = tuple[str | int, ...]

_TOP_LEVEL: dict[str, type] = {
    "format": int, "title": str, "source": str, "notes": list, "parameters": dict, "indices": dict,
    "distributions": dict, "define": dict, "states": dict, "equations": dict, "boundary": dict, "initial": dict,
    "diagram": dict, "renewal": dict, "measures": dict, "cases": dict, "claims": list, "sweeps": list,
}  # fmt: skip
_KINDS = {int: "a whole number", str: "text in quotes", list: "a list", dict: "a table", bool: "true or false"}


@dataclass(frozen=True)
class Source:
    tables: dict[str, Any]
    name: str = "model"
    folder: Path | None = None  # where a claim's table file is looked for
    document: Document | None = None

    def place(self, *keys: str | int) -> str:
        line = self.document.line(*keys) if self.document and keys else None
        path = " ".join(self._entry(keys[0], key) if isinstance(key, int) else key for key in keys[1:])
        return f"{self.name}{f':{line}' if line else ''}{f': [{keys[0]}] {path}'.rstrip() if keys else ''}"

    def _entry(self, table: str | int, position: int) -> str:
        """An item of a list of tables, by its label if that tells it from the others."""
        items = self.tables.get(str(table))
        labels = [isinstance(item, dict) and item.get("label") for item in items] if isinstance(items, list) else []
        label = labels[position] if position < len(labels) else None
        if label and isinstance(label, str | int | Decimal) and labels.count(label) == 1:
            return f'"{label!s:.60}"'
        return f"entry {position + 1}"

    @contextmanager
    def at(self, *keys: str | int, formula: str | None = None) -> Iterator[None]:
        """Errors raised inside are about this part of the file."""
        try:
            yield
        except Error as error:
            error.place = error.place or self.place(*keys)
            error.formula = formula if error.formula is None else error.formula
            raise
        except RecursionError:
            raise LimitError("this is nested too deeply; simplify it", place=self.place(*keys)) from None

    @contextmanager
    def setting(self, *keys: str | int) -> Iterator[None]:
        """As `at`, for a setting: its place in the file says more than the name that its errors carry."""
        try:
            yield
        except Error as error:
            if not error.place.startswith(f"{self.name}:"):
                error.place = self.place(*keys)
            raise

    def table(self, key: str) -> dict[str, Any]:
        return self.tables.get(key, {})

    def checked(
        self, value: Any, kinds: Mapping[str, type | None], *keys: str | int, needs: Collection[str] = ()
    ) -> Any:
        """A table with no unknown or missing key, and each value of its kind."""
        with self.at(*keys):
            if not isinstance(value, dict):
                raise InputError(f"this must be a table with the keys {', '.join(kinds)}")
            for key in needs:
                if key not in value:
                    raise InputError(f"the key {key} is missing; add it")
        for key, item in value.items():
            with self.at(*keys, key):
                if key not in kinds:
                    raise unknown_word("key", key, kinds)
                kind = kinds[key]
                if kind is not None and (not isinstance(item, kind) or (kind is int and isinstance(item, bool))):
                    raise InputError(f"{key} must be {_KINDS[kind]}")
        return value

    def check(self) -> None:
        version = self.tables.get("format", FORMAT)
        if version != FORMAT:
            message = f"this file has format {version}, and this release reads format {FORMAT}; upgrade reliasym"
            raise InputError(message, place=self.place("format"))
        self.checked(self.tables, _TOP_LEVEL)
        ways = [key for key in ("equations", "diagram", "renewal") if self.tables.get(key)]
        with self.at():
            if len(ways) != 1:
                raise InputError("a model needs exactly one of [equations], [diagram] and [renewal]")
            for key in {"diagram": ("boundary", "initial"), "renewal": ("boundary", "initial", "states")}.get(
                ways[0], ()
            ):
                if self.tables.get(key):
                    raise InputError(f"a model with [{ways[0]}] takes no [{key}]; remove it")


def unknown_word(what: str, word: str, options: Collection[str]) -> InputError:
    near = nearest(word, options, 0.6)
    known = f"choose from {', '.join(options)}" if options else "the model has none"
    return InputError(f"unknown {what} {word[:80]}; {f'did you mean {near}?' if near else known}")


def formula_text(value: Any) -> str:
    """A value from TOML or Python as text in the formula language. A float is the decimal that it prints as."""
    if isinstance(value, str):
        return value
    if isinstance(value, type) and hasattr(value, "free_symbols"):  # a SymPy function, not yet applied
        return value.__name__
    if hasattr(value, "free_symbols"):
        from reliasym.printing.from_sympy import sympy_text

        return sympy_text(value)
    if isinstance(value, Integral | Fraction) and not isinstance(value, bool):
        exact = Fraction(value) if isinstance(value, Fraction) else Fraction(int(value))
        if max(abs(exact.numerator), exact.denominator).bit_length() > 13_000:
            raise LimitError("a number may have 4,000 digits at most")
        return str(exact)
    if isinstance(value, Decimal | Real) and not isinstance(value, bool):
        if hasattr(value, "_mpf_") and value._mpf_[1]:
            sign, mantissa, exponent, _ = value._mpf_
            return f"{(-1) ** sign * int(mantissa)} * 2^({exponent})"
        return str(value).lower().replace("infinity", "inf").replace("+", "")
    raise InputError(f"a number, or a formula in quotes, is needed here, not {type(value).__name__}")


def plain_tables(value: Any, depth: int = 0) -> Any:
    """A private copy of tables given in Python, with text for keys and lists for sequences."""
    if depth > 10:
        raise InputError("the tables are nested more deeply than any model's")
    if isinstance(value, Mapping):
        return {formula_text(key): plain_tables(item, depth + 1) for key, item in value.items()}
    if hasattr(value, "tolist"):
        value = value.tolist()
    return [plain_tables(item, depth + 1) for item in value] if isinstance(value, list | tuple) else value
