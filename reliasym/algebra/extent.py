"""A forecast of the size of a determinant from that of one of its blocks."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations
from math import comb
from typing import NamedTuple

from reliasym.algebra.quotients import Polynomial

_FAIR_SAMPLE = 150  # terms
_MOST_VARIABLES = 6  # with more, polynomials are too sparse for their degrees to tell their size
_LEAST_DENSITY = 0.05


class Extent(NamedTuple):
    """Bounds on the total degree of the determinant of some rows, and on its degree in each variable."""

    total: int
    degrees: tuple[int, ...]

    @staticmethod
    def of(row: Sequence[Polynomial]) -> Extent:
        degrees = zip(*(entry.degrees() for entry in row), strict=True)
        total = max((entry.total_degree() for entry in row), default=0)
        return Extent(int(total), tuple(int(max(column)) for column in degrees))

    @staticmethod
    def joined(parts: Iterable[Extent]) -> Extent:
        parts = [part for part in parts if part.degrees]
        degrees = zip(*(part.degrees for part in parts), strict=True)
        return Extent(sum(part.total for part in parts), tuple(map(sum, degrees)))

    def monomials(self) -> int:
        """How many there are within the bounds, by inclusion and exclusion."""
        caps = [degree + 1 for degree in self.degrees if degree]
        return sum(
            (-1) ** count * comb(self.total - sum(exceeded) + len(caps), len(caps))
            for count in range(len(caps) + 1)
            for exceeded in combinations(caps, count)
            if sum(exceeded) <= self.total
        )

    def grown(self, terms: int, whole: Extent) -> int:
        """The terms of the whole if it is as dense as this part, which has `terms`; 0 where that says little."""
        if terms < _FAIR_SAMPLE or sum(map(bool, whole.degrees)) > _MOST_VARIABLES:
            return 0
        places = self.monomials()
        return min(terms, places) * whole.monomials() // places if terms >= _LEAST_DENSITY * places else 0
