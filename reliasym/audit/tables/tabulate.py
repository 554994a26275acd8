"""The recomputed table, for the document."""

from __future__ import annotations

from reliasym.audit.findings import UNDECIDED, VERIFIED
from reliasym.audit.tables.cells import Judge, Judged
from reliasym.audit.tables.curves import PARAMETER
from reliasym.audit.tables.search import Explanation
from reliasym.audit.tables.sheet import Sheet, exact, listed, written
from reliasym.expr.names import Name
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Column, Point, Tabulation
from reliasym.model.settings import case_settings
from reliasym.reading.figures import Figure


def recomputed_table(
    label: str, sheet: Sheet, judged: list[Judged], judge: Judge, found: Explanation | None, assumed: dict[str, str]
) -> Tabulation | None:
    """At the stated values; what they lack comes from the explanation, or else from the model's other cases."""
    problem = judge.context.problem
    cases = tuple(change for change in problem.history if isinstance(change, str))
    if not any(one.unstated for one in judged):
        return _tabulation(label, cases, sheet, judged, {})
    if found is None:
        return None
    fitted: dict[str, str] = {}
    if all(unknown.role == PARAMETER for unknown, _ in found.changes):
        fitted = assumed | {one.symbol.name.text(): written(value) for one, value in found.changes}
    lacking = {name.name for one in judged for name in judge.at(one.cell, fitted).unstated}
    borrowed, lenders = _from_other_cases(lacking, problem)
    again = [judge.at(one.cell, fitted | borrowed) for one in judged]
    if any(one.unstated for one in again):
        return None
    how = "recovered from the printed cells" if found.unique else "one of the sets that fit the printed cells"
    origins = [f"{listed(fitted)} ({how})"] if fitted else []
    origins += [f"{listed(borrowed)} (as in the case {' and '.join(lenders)})"] if borrowed else []
    remark = f"Not every value is stated. The model's own values are computed with {' and '.join(origins)}."
    # Agreement at values that are not the paper's is no verdict.
    again = [one._replace(verdict=before.verdict) for one, before in zip(again, judged, strict=True)]
    return _tabulation(label, cases, sheet, again, fitted | borrowed, remark)


def _from_other_cases(names: set[Name], problem: Problem) -> tuple[dict[str, str], list[str]]:
    values, lenders = {}, dict[str, None]()
    for case in problem.found.source.table("cases"):
        for setting in case_settings(problem.found, case):
            key, _, value = setting.text.partition(" = ")
            if setting.name in names and not setting.member and exact(value):
                names = names - {setting.name}
                values[key], lenders[case] = value, None
    return values, list(lenders)


def _tabulation(
    label: str, cases: tuple[str, ...], sheet: Sheet, judged: list[Judged], values: dict[str, str], remark: str = ""
) -> Tabulation | None:
    """The columns of figures; `values` are those that `judged` was computed at, beyond the cases."""
    varying = [name for name in sheet.inputs if len({row[name] for row in sheet.rows}) > 1] or sheet.inputs[:1]
    fixed = {name: sheet.rows[0][name] for name in sheet.inputs if name not in varying}
    places = [row[varying[0]] if len(varying) == 1 else listed({n: row[n] for n in varying}) for row in sheet.rows]
    by_place = {(one.cell.series.heading, one.cell.row): one for one in judged}
    columns = []
    for series in sheet.series:
        points = [_point(x or f"row {k + 1}", by_place.get((series.heading, k))) for k, x in enumerate(places)]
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
