"""The recomputed table, for the document."""

from __future__ import annotations

from reliasym.audit.findings import UNDECIDED, VERIFIED
from reliasym.audit.tables.cells import Judged
from reliasym.audit.tables.sheet import Sheet, listed, written
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.reading.figures import Figure


def tabulate(
    label: str, cases: tuple[str, ...], sheet: Sheet, judged: list[Judged], values: dict[str, str], remark: str = ""
) -> Tabulation | None:
    """The columns of figures; `values` are those that `judged` was computed at, beyond the cases."""
    varying = [name for name in sheet.inputs if len({row[name] for row in sheet.rows}) > 1] or sheet.inputs[:1]
    fixed = {name: sheet.rows[0][name] for name in sheet.inputs if name not in varying}
    places = [row[varying[0]] if len(varying) == 1 else listed({n: row[n] for n in varying}) for row in sheet.rows]
    by_place = {(one.cell.series.heading, one.cell.row): one for one in judged}
    columns = []
    for series in sheet.series:
        points = [_point(x or f"row {k}", by_place.get((series.heading, k))) for k, x in enumerate(places)]
        if any(point.derived for point in points):
            columns.append(Column(series.heading, series.quantity.text, series.settings, points))
    variable = varying[0] if len(varying) == 1 else ""
    return Tabulation(label, cases, variable, columns, values | fixed, remark) if columns else None


def _point(x: str, judged: Judged | None) -> Point:
    if judged is None:
        return Point(x, None)
    figure = judged.cell.figure
    printed = _with_its_digits(figure) if figure else "inf" if judged.cell.text == "inf" else None
    return Point(x, judged.derived, printed, None if judged.verdict == UNDECIDED else judged.verdict == VERIFIED)


def _with_its_digits(figure: Figure) -> str:
    places = len(str(figure.unit.denominator)) - 1
    if figure.whole or not places:
        return written(figure.value)
    if places > 15:
        return f"{figure.value / figure.unit}e-{places}"
    whole, _, decimals = written(figure.value).partition(".")
    return f"{whole}.{decimals.ljust(places, '0')}"
