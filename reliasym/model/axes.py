"""Indices of symbolic length. Each runs along an axis: a few end members, and an interior whose members are all alike.

The ends take in every member that an equation singles out, and enough more that a flow from one member to the next
crosses from the interior to an end under the interior's own equation.
"""

from __future__ import annotations

from dataclasses import dataclass

from reliasym.expr.arithmetic import add, sub, terms_of, whole
from reliasym.expr.nodes import ONE, Expr, Symbol, number, symbol
from reliasym.model.valuation import needs_size

_MOST_END_MEMBERS = 12


def offset(value: Expr) -> tuple[Expr, int]:
    """A formula such as K - 1, as its symbolic part and its whole-number part."""
    constant = sum(whole(term) or 0 for term in terms_of(value))
    return sub(value, number(constant)), constant


@dataclass
class Axis:
    """The interior runs from `first` to `top + above`, and `index` stands for any member of it."""

    index: Symbol
    top: Expr
    first: int
    above: int
    lowest: int
    highest: int
    rising: int = 0  # the longest move up, and down, that a flow makes
    falling: int = 0

    @property
    def last(self) -> Expr:
        return add(self.top, number(self.above))

    @property
    def length(self) -> Expr:
        return add(self.top, number(self.above - self.first + 1))

    @property
    def least_top(self) -> int:
        """The smallest value of `top` at which the ends are apart, and the interior long enough for its formulas."""
        return self.first - self.above - 1 + max(self.rising, self.falling, 1)

    def include(self, first: Expr, last: Expr, padded: bool = True) -> None:
        """Keep the interior inside a range."""
        low, high = whole(first), whole(sub(last, self.top))
        if low is None or high is None:
            raise needs_size("a range of symbolic length must run from a number to a size", first, last)
        self.lowest, self.highest = min(self.lowest, low), max(self.highest, high)
        self.first = max(self.first, low + self.falling * padded)
        self.above = min(self.above, high - self.rising * padded)

    def exclude(self, member: Expr) -> None:
        """Keep one member out of the interior."""
        if (low := whole(member)) is not None:
            self.first = max(self.first, low + 1)
        elif (high := whole(sub(member, self.top))) is not None:
            self.above = min(self.above, high - 1)
        else:
            raise needs_size(
                "a member is named that is at no fixed distance from an end of its range", member, self.top
            )

    def members(self, first: Expr, last: Expr) -> list[Expr]:
        """A range that holds the interior, as its end members with the index between them."""
        low, high = whole(first) or 0, whole(sub(last, self.top)) or 0
        if self.first - low + high - self.above > _MOST_END_MEMBERS:
            raise needs_size("too many members of a family have equations of their own", self.top)
        tops = [add(self.top, number(k)) for k in range(self.above + 1, high + 1)]
        return [*map(number, range(low, self.first)), symbol(self.index), *tops]

    def inside(self, member: Expr) -> bool:
        """Whether a member at a fixed distance from an end is in the interior, at large sizes."""
        low, high = whole(member), whole(sub(member, self.top))
        return (low is not None and low >= self.first) or (high is not None and high <= self.above)

    def at(self, port: int) -> Expr:
        """The interior member at a port: 0 and 1 count from its low end, -1 and -2 from its high end."""
        return number(self.first + port) if port >= 0 else add(self.last, number(port), ONE)
