"""An explanation of a table, in words."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, log10

from reliasym.audit.tables.cells import shown
from reliasym.audit.tables.curves import BY_ROW, PARAMETER, SCALE, SHIFT
from reliasym.audit.tables.search import Explanation
from reliasym.audit.tables.sheet import Printed, listed, written

_MOST_LISTED = 12


def counted(count: int, total: int, noun: str = "cell") -> str:
    if count == total:
        return f"the one {noun}" if total == 1 else f"all {total} {noun}s"
    return f"{count} of {total} {noun}s"


def some(items: Sequence[str], between: str = "; ", most: int = _MOST_LISTED) -> str:
    return between.join([*items[:most], *[f"and {len(items) - most} more"] * (len(items) > most)])


def reproduction(found: Explanation, assumed: dict[str, str], noun: str = "cell") -> str:
    """What gives how many cells, and how closely."""
    source = found.source.description or "the model's own formula"
    source = f"formula {source}" if source.startswith("(") else source
    given = sum(one.given for one in found.recomputed)
    verb = "reproduce" if " and " in source and len(found.source.labels) > 1 else "reproduces"
    text = f"{source} {verb} {counted(given, len(found.cells), noun)} {_precision(found)}, {_values(found, assumed)}."
    return text[0].upper() + text[1:] if text.startswith(("the ", "formula ")) else f"The formula for {text}"


def _precision(found: Explanation) -> str:
    pairs = zip(found.cells, found.recomputed, strict=True)
    gaps = [
        (abs(one.value - cell.figure.value), cell.figure.unit)
        for cell, one in pairs
        if one.given and not one.as_printed and cell.figure and one.value is not None
    ]
    if not gaps:
        return "to the last digit"
    if all(gap <= unit for gap, unit in gaps):
        return "to within 1 in the last digit"
    return f"to within 1e{ceil(log10(max(gap for gap, _ in gaps)))}"


def _values(found: Explanation, assumed: dict[str, str]) -> str:
    by_row = {unknown.of for unknown, _ in found.changes if unknown.role == BY_ROW}
    parts = [listed(assumed)] if assumed else []
    for unknown, value in found.changes:
        name = (unknown.of or unknown.symbol).name.text()
        if unknown.role == PARAMETER:
            times = " times the row's number" * (unknown.symbol in by_row)
            stated = "" if unknown.stated is None else f" (stated: {written(unknown.stated)})"
            parts.append(f"{name} = {written(value)}{times}{stated}")
        elif unknown.role == SCALE:
            parts.append(f"{written(value)} {name} in place of {name}")
        elif unknown.role == SHIFT:
            parts.append(f"{name} {'-' if value < 0 else '+'} {written(abs(value))} in place of {name}")
    if not parts:
        return "at the stated values"
    return f"{'with' if found.unique else 'for instance with'} {', '.join(parts)}"


def identification(found: Explanation) -> list[str]:
    remarks = []
    if not found.unique and found.recovered:
        remarks.append(f"Other values do as well, but all that were found have {listed(found.recovered)}.")
    if found.rival and found.changes:
        remarks.append("The model's own formula gives as many cells, but only in a limit or with more values changed.")
    return remarks


def outliers(found: Explanation, explained: Sequence[tuple[int, str]] = ()) -> list[str]:
    """The cells that it does not give, but for those whose row and heading are among the `explained`."""
    items = []
    for cell, one in zip(found.cells, found.recomputed, strict=True):
        if not one.given and (cell.row, cell.series.heading) not in explained:
            recomputed = "no value" if one.value is None else shown(one.value, cell.figure)
            items.append(f"{cell.place}: printed {cell.text}, recomputed {recomputed}{_displaced(found, cell)}")
    return [f"{'Outliers' if items[1:] else 'Outlier'}: {some(items)}."] if items else []


def _displaced(found: Explanation, cell: Printed) -> str:
    figure = cell.figure
    if figure is None or abs(figure.value) < 1000 * figure.unit:
        return ""
    slack = max(figure.unit, abs(figure.value) * Fraction(1, 10**7))
    for other, one in zip(found.cells, found.recomputed, strict=True):
        if other is not cell and one.value is not None and abs(one.value - figure.value) <= slack:
            return f" (it is the value for {other.place})"
    return ""
