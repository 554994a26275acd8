"""Families of parameters, and sums over their members. Each index has an array axis; the last axis is the points."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np


class _Family:
    """Reads a family. Each of `lengths` is a number, or a function of the sizes that it is named after."""

    def __init__(self, reader: Callable[[str, Any], Any], *lengths: Any, members: Sequence[str] = ()) -> None:
        self.reader = reader
        self.lengths = lengths
        self.members = members

    def read(self, name: str, given: dict[str, Any], arrays: dict[str, Any], ranks: dict[str, int]) -> None:
        singles = [member for member in self.members if member in given]
        if singles and name in given:
            raise TypeError(f"give {name} or its members, not both")
        arrays |= {member: self.reader(member, given[member]) for member in singles}
        if name in given:
            array = self._stacked(name, given[name], len(self.lengths))
        elif singles and len(singles) == len(self.members):
            members = np.stack(np.broadcast_arrays(*(arrays[member] for member in singles)))
            array = members.reshape(self.lengths + members.shape[1:])
        else:
            return
        arrays[name], ranks[name] = array, len(self.lengths) if array.ndim else 0
        if array.ndim < ranks[name]:
            raise ValueError(f"{name} has {ranks[name]} indices, so it needs as many axes")
        for length, found in zip(self.lengths, array.shape, strict=False):
            sizes = self._sizes(length, arrays)
            unknown = [size for size, value in sizes.items() if value is None]
            if len(unknown) == 1:
                none, one = (length(**sizes | {unknown[0]: count}) for count in (0, 1))
                arrays[unknown[0]] = np.asarray(np.maximum(1.0, np.round((found - none) / (one - none))))

    def check(self, name: str, arrays: dict[str, Any], ranks: dict[str, int]) -> None:
        """Hold the lengths against the sizes, and give each member its own keyword."""
        if name not in arrays:
            return
        array = arrays[name]
        for length, found in zip(self.lengths, array.shape, strict=False):
            sizes = self._sizes(length, arrays)
            if length is None or any(value is None for value in sizes.values()):
                continue
            wanted = np.maximum(length(**sizes) if sizes else length, 0)
            if np.any(wanted != found):
                source = "".join(f", as {size} = {value.astype(int)}" for size, value in sizes.items())
                raise ValueError(f"{name} has {found} members and needs {wanted.astype(int)}{source}")
        places = np.ndindex(*self.lengths) if self.members else ()
        for member, place in zip(self.members, places, strict=True):
            arrays[member] = array[(*place, ...)] if array.ndim else array

    def _stacked(self, name: str, value: Any, rank: int) -> Any:
        """Members in a list may differ in shape, so long as they broadcast."""
        if not rank or not isinstance(value, list | tuple) or not value:
            return self.reader(name, value)
        rows = [self._stacked(name, row, rank - 1) for row in value]
        if len({row.shape[: rank - 1] for row in rows}) > 1:
            raise ValueError(f"the rows of {name} must be of one length")
        axes = max(row.ndim for row in rows)
        padded = [np.expand_dims(row, tuple(range(rank - 1, rank - 1 + axes - row.ndim))) for row in rows]
        return np.stack(np.broadcast_arrays(*padded))

    @staticmethod
    def _sizes(length: Any, arrays: dict[str, Any]) -> dict[str, Any]:
        return {size: arrays.get(size) for size in inspect.signature(length).parameters} if callable(length) else {}


def _member(family: Any, *offsets: Any) -> Any:
    """The members at these offsets from the first, and nan outside the family."""
    if np.ndim(family) <= 1:
        return family
    if not family.size:
        return np.float64(np.nan)
    inside, places = np.True_, []
    for offset, length in zip(offsets, family.shape, strict=False):
        inside = inside & (offset >= 0) & (offset < length)
        places.append(np.clip(offset, 0, length - 1).astype(int))
    return np.where(inside, family[(*places, np.arange(family.shape[-1]))], np.nan)


def _span(first: Any, last: Any, axis: int) -> Any:
    """Every value that an index takes, along its own axis."""
    low, high = np.min(first + 0.0, initial=np.inf), np.max(last + 0.0, initial=-np.inf)
    if high - low > 1e7:
        raise ValueError("a sum may have 10,000,000 terms at most; use a smaller size")
    values = np.arange(low, high + 1) if low <= high else np.empty(0)
    return values.reshape((len(values),) + (1,) * (axis + 1))


def _total(term: Any, index: Any, first: Any, last: Any) -> Any:
    return np.where((first <= index) & (index <= last), term, 0.0).sum(axis=-index.ndim, keepdims=True)
