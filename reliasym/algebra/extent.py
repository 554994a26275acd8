"""A forecast of the size of a determinant from the first steps of its elimination."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import combinations
from math import comb, log
from typing import NamedTuple

from reliasym.algebra.quotients import Polynomial

_FAIR_SAMPLE = 150  # terms
_FAIR_SPARSE_SAMPLE = 2_000
_FAIR_DEGREE = 6
_MOST_VARIABLES = 6  # with more, polynomials are too sparse for their degrees to bound their size closely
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

    @property
    def sparse(self) -> bool:
        return sum(map(bool, self.degrees)) > _MOST_VARIABLES

    def growth_from_block(self, determinant: Polynomial, block: Extent) -> float:
        """How many times more terms the whole has if it is as dense as this block; 0 where that says little."""
        if self.sparse or len(determinant) < _FAIR_SAMPLE:
            return 0
        places = block.monomials()
        return self.monomials() / max(places, len(determinant)) if len(determinant) >= _LEAST_DENSITY * places else 0

    def growth_from_entry(self, entry: Polynomial) -> float:
        """The same from any entry, given that terms grow as a power of the degree and that the power only rises."""
        if not self.sparse or len(entry) < _FAIR_SPARSE_SAMPLE or (degree := int(entry.total_degree())) < _FAIR_DEGREE:
            return 0
        return (self.total / degree) ** log(len(entry), degree)
