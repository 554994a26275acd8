"""The printed figures as what a search aims at: how near counts, and how much each one tells."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from fractions import Fraction
from math import floor, log10

import numpy as np

from reliasym.audit.tables.sheet import Printed
from reliasym.reading.figures import Figure

# Ten-digit arithmetic loses its last digits, so long figures are not held to them when their source is sought.
_NOISE_OF_TABLE = Fraction(1, 10**8)
_NOISE_OF_CELL = Fraction(1, 10**7)
_FLOAT_RANGE = 10**150
_FLOAT_NOISE = 1e-12


def is_target(cell: Printed) -> bool:
    figure = cell.figure
    return figure is not None and abs(figure.value) < _FLOAT_RANGE and 1 / figure.unit < _FLOAT_RANGE


class Targets:
    def __init__(self, cells: list[Printed]) -> None:
        self.cells = cells
        self.figures = figures = [cell.figure for cell in cells if cell.figure]
        largest = max(max(abs(figure.value), figure.unit) for figure in figures)
        noise = _NOISE_OF_TABLE * Fraction(10) ** floor(log10(largest))
        self.tolerances = [max(figure.unit, min(noise, _NOISE_OF_CELL * abs(figure.value))) for figure in figures]
        self.values = np.array([float(figure.value) for figure in figures])
        self.units = np.array([float(figure.unit) for figure in figures])
        self.widths = np.maximum(np.array(self.tolerances, float), _FLOAT_NOISE * abs(self.values))
        self.digits = self._digits(figures)

    def _digits(self, figures: list[Figure]) -> np.ndarray:
        """The digits of each cell that its neighbours in value do not give away; none for a start from 0 or 1."""
        columns: dict[str, list[float]] = defaultdict(list)
        for cell, value in zip(self.cells, self.values, strict=True):
            columns[cell.series.heading].append(value)
        ordered = {heading: sorted({0.0, *values}) for heading, values in columns.items()}
        digits, seen = np.zeros(len(figures)), set()
        for k, (cell, value) in enumerate(zip(self.cells, self.values, strict=True)):
            if figures[k].value not in (0, 1) and (cell.series.heading, value) not in seen:
                seen.add((cell.series.heading, value))
                column = ordered[cell.series.heading]
                place = bisect_left(column, value)
                gap = min(abs(other - value) for other in column[max(place - 1, 0) : place + 2] if other != value)
                digits[k] = max(0.3, log10(gap / self.widths[k]))
        return digits

    def near(self, computed: np.ndarray) -> np.ndarray:
        return abs(computed - self.values) <= self.widths

    def as_printed(self, computed: np.ndarray) -> np.ndarray:
        beyond = (computed - self.values) * np.where(self.values < 0, -1, 1) / self.units
        return (beyond >= -0.5) & (beyond < 1)
