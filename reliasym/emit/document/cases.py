"""The particular cases: each with its settings and its closed forms."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from reliasym.emit.document.measures import MeasureWriter, is_numeric
from reliasym.emit.document.naming import QuantityNames
from reliasym.emit.document.page import Page, case_name, listing
from reliasym.emit.document.solution import refuse_if_large, write_solution
from reliasym.errors import Error
from reliasym.expr.names import Name
from reliasym.language.tree import Statement
from reliasym.measures.closed import Presenter
from reliasym.measures.problem import Problem
from reliasym.model.settings import ABSORBING, LawChoice, Setting, Settings
from reliasym.printing.lines import in_text

_MOST_CASES = 40
_MOST_MEMBERS = 20


def settings_text(page: Page, settings: Settings) -> str:
    return listing([_setting(page, setting) for setting in settings])


def _setting(page: Page, setting: Setting) -> str:
    if setting is ABSORBING:
        return "the down states absorbing"
    name = setting.name.latex(list(map(page.formula, setting.member)))
    if isinstance(setting.value, LawChoice) and setting.value.law == "never":
        return f"{in_text(name)} never ending"
    relation = r"\sim" if setting.is_law else "="
    return in_text(f"{name} {relation} {_value(page, setting.value)}", 200)


def _value(page: Page, value: Any) -> str:
    if isinstance(value, list):
        items = [_value(page, item) for item in value[:_MOST_MEMBERS]] + [r"\dots"] * (len(value) > _MOST_MEMBERS)
        return f"[{', '.join(items)}]"
    if isinstance(value, LawChoice):
        arguments = ", ".join(_value(page, argument) for argument in value.arguments)
        return Name(value.law).latex() + (f"({arguments})" if arguments else "")
    plain = value.tree.kind == "quotient" and all(part.kind == "number" for part in value.tree.args)
    return "/".join(map(page.formula, value.tree.args)) if plain else page.formula(value)


def write_cases(page: Page, problem: Problem, names: QuantityNames, solved: bool) -> None:
    """`solved` says whether the general model was; if not, the cases that can be solved are solved in full."""
    cases = [case for case in problem.found.source.table("cases") if case not in problem.history][:_MOST_CASES]
    if not cases:
        return
    page.section("Particular cases")
    page.say("In each case, the names of steps start afresh.")
    only_values = []
    for case in cases:
        within = problem.case(case)
        fresh = within.settings[len(problem.settings) :]
        if _has_results(problem, within, fresh, solved):
            _write_case(page, [case], within, fresh, names, solved)
        else:
            only_values.append(f"{case_name([case])} has {settings_text(page, fresh) or 'no settings'}")
    for together in _combinations(problem):
        with suppress(Error):
            within = problem
            for case in together:
                within = within.case(case)
            refuse_if_large(within)
            if is_numeric(within) and not any(is_numeric(problem.case(case)) for case in together):
                _write_case(page, together, within, (), names, True)
    if only_values:
        page.subsection("Other cases")
        for text in only_values:
            page.say(f"The case {text}.")


def _has_results(problem: Problem, within: Problem, fresh: Settings, solved: bool) -> bool:
    """Whether a case gives more than the general formulas with some numbers put in."""
    try:
        refuse_if_large(within)
        if not solved or is_numeric(within):
            return True
        has_chain = not problem.found.is_renewal and any(arc.axis for arc in problem.process.arcs)
    except Error:
        return False
    sizes = any(problem.found.parameters.get(setting.name) == "integer" for setting in fresh)
    return (has_chain and sizes) or not all(_is_a_figure(setting.value) for setting in fresh)


def _is_a_figure(value: Any) -> bool:
    if isinstance(value, list):
        return all(map(_is_a_figure, value))
    return isinstance(value, Statement) and not any(value.tree.entries()) and bool(value.text.strip("0. "))


def _combinations(problem: Problem) -> list[tuple[str, ...]]:
    """The lists of cases that claims and sweeps apply together."""
    users = [*problem.found.claims, *problem.found.source.tables.get("sweeps", [])]
    lists = (one.get("case") for one in users if isinstance(one, dict))
    return list(dict.fromkeys(tuple(map(str, one)) for one in lists if isinstance(one, list) and one[1:]))[:_MOST_CASES]


def _write_case(
    page: Page, cases: Sequence[str], within: Problem, fresh: Settings, names: QuantityNames, solved: bool
) -> None:
    page.subsection(f"Case{'s' * (len(cases) > 1)} {case_name(cases)}")
    if fresh:
        page.say(f"This case has {settings_text(page, fresh)}.")
    presenter = Presenter(within)
    writer = MeasureWriter(page, presenter, names)
    if not writer.numeric:
        if not solved and not within.found.is_renewal:
            with page.attempt("The solution"):
                write_solution(page, presenter, None, ())
        with page.attempt("The transforms"):
            writer.write_transforms()
    with page.attempt("The measures"):
        writer.write_in_time()
        writer.write_constants(explained=False)
        writer.write_own()
    page.settle()
