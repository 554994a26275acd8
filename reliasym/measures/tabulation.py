"""Values of quantities along one variable: what a recomputed table and its figure are made from."""

from __future__ import annotations

from typing import NamedTuple


class Point(NamedTuple):
    x: str  # exact, as typed: "0.5", "1/3", "inf"
    derived: str | None  # a decimal, or None where it could not be had
    printed: str | None = None  # the paper's figure, as a decimal
    agrees: bool | None = None


class Column(NamedTuple):
    heading: str  # users' text
    quantity: str
    values: dict[str, str]  # what is set for this column alone, in the form that `Problem.subs` takes
    points: list[Point]


class Tabulation(NamedTuple):
    label: str
    cases: tuple[str, ...]
    variable: str  # the name along the rows; empty if the rows differ in several inputs, which `Point.x` then lists
    columns: list[Column]
    values: dict[str, str]  # set for every column, beyond the cases: recovered parameters, for instance
    remark: str = ""
