"""The points of a sweep, from values such as `0,1,5`, `0:10:0.5` or `exponential(1),erlang(2,2)`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import prod
from typing import Any, NamedTuple

from reliasym import limits
from reliasym.errors import Error, InputError, LimitError, located
from reliasym.expr.nodes import INFINITY
from reliasym.measures.problem import Problem
from reliasym.model.scope import Scope
from reliasym.model.settings import split_items
from reliasym.model.source import formula_text
from reliasym.numeric.evaluate import enclose

_EXPONENT_BELOW = Fraction(1, 10**6)


class _Steps(NamedTuple):
    first: Fraction
    step: Fraction
    length: int


@dataclass(frozen=True)
class Grid:
    """Values as `Problem.subs` takes them. The last swept name varies fastest."""

    values: dict[str, list[str]]
    swept: tuple[str, ...]

    def __len__(self) -> int:
        return prod(map(len, self.values.values()))

    def __getitem__(self, position: int) -> dict[str, str]:
        point = {}
        for name, choices in reversed(self.values.items()):
            position, chosen = divmod(position, len(choices))
            point[name] = choices[chosen]
        return dict(reversed(point.items()))

    def __iter__(self) -> Iterator[dict[str, str]]:
        return map(self.__getitem__, range(len(self)))

    @property
    def fixed(self) -> dict[str, str]:
        return {name: choices[0] for name, choices in self.values.items() if name not in self.swept}

    def place(self, position: int) -> str:
        point = self[position]
        return ", ".join(f"{name} = {point[name]}" for name in self.swept)


def read_grid(problem: Problem, given: Mapping[Any, Any]) -> Grid:
    """A value is one setting, a sweep in text, or a sequence of settings."""
    if not isinstance(given, Mapping):
        raise InputError('values are given as a dictionary, such as {"t": "0:10:1"}')
    items: dict[str, list[str | _Steps]] = {}
    swept = []
    for key, value in given.items():
        name = formula_text(key).strip()
        with located(f"the value of {name}"):
            value = value.tolist() if hasattr(value, "tolist") else value
            listed = isinstance(value, Sequence) and not isinstance(value, str)
            if listed:
                _check_length(len(value[: limits.SWEEP_POINTS + 1]))
                items[name] = list(map(_setting_text, value))
            else:
                items[name] = [_item(problem, text) for text in split_items(formula_text(value))]
            if not items[name] or "" in items[name]:
                raise InputError("a value is missing; write a sweep as 0,1,5 or 0:10:0.5")
        if listed or len(items[name]) > 1 or isinstance(items[name][0], _Steps):
            swept.append(name)
    _check_length(prod(sum(i.length if isinstance(i, _Steps) else 1 for i in some) for some in items.values()))
    return Grid({name: [text for item in some for text in _texts(item)] for name, some in items.items()}, tuple(swept))


def _check_length(count: int) -> None:
    if count > limits.SWEEP_POINTS:
        raise LimitError(f"a sweep may have {limits.SWEEP_POINTS:,} points at most; take longer steps")


def _setting_text(value: Any) -> str:
    value = value.tolist() if hasattr(value, "tolist") else value
    return f"[{', '.join(map(_setting_text, value))}]" if isinstance(value, list | tuple) else formula_text(value)


def _item(problem: Problem, text: str) -> str | _Steps:
    parts = text.replace("\\:", " ").split(":")
    if len(parts) == 1:
        return text
    if len(parts) > 3 or not all(map(str.strip, parts)):
        raise InputError("write a range as first:last:step, such as 0:10:0.5", text)
    values = [Scope(problem.found, problem.settings).value(problem.parse(part)) for part in (*parts, "1")[:3]]
    if any(value.op != "number" for value in values):
        raise InputError("the ends and the step of a range must be decimals or fractions", text)
    first, last, step = (Fraction(value.data) for value in values)
    if not step or (last - first) / step < 0 or (first != last and abs(step) > abs(last - first)):
        raise InputError("this step does not lead from the first value to the last; write first:last:step", text)
    return _Steps(first, step, (last - first) // step + 1)


def _texts(item: str | _Steps) -> Iterator[str]:
    if isinstance(item, str):
        return iter([item])
    return (exact_text(item.first + k * item.step) for k in range(item.length))


def exact_text(value: Fraction) -> str:
    """A decimal where one is exact, and otherwise a fraction."""
    as_fraction = formula_text(value)
    places = value.denominator.bit_length()
    scaled, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    if rest or value.denominator == 1 or places > 1_000:
        return as_fraction
    digits = str(scaled).rstrip("0")
    exact = Decimal((value < 0, tuple(map(int, digits)), len(str(scaled)) - len(digits) - places))
    return format(exact, "e" if abs(value) < _EXPONENT_BELOW else "f")


def number_of(problem: Problem, text: str, digits: int = 20) -> Fraction | float | None:
    """The number that a swept value stands for; None for a law, a list, or a formula in the parameters."""
    if text.replace(".", "", 1).isdecimal() and len(text) < 100:
        return Fraction(text)
    with suppress(Error):
        value = Scope(problem.found).value(problem.parse(text))
        if value == INFINITY:
            return float("inf")
        if not value.free and not text.lstrip().startswith("["):
            return Fraction(value.data) if value.op == "number" else enclose(value, digits=digits).middle
    return None
