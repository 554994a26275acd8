"""A model as source code: which functions it gets, and their names."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from reliasym import progress
from reliasym.emit.code.c import c_source
from reliasym.emit.code.inputs import Inputs
from reliasym.emit.code.lower import lower
from reliasym.emit.code.octave import octave_source
from reliasym.emit.code.python import python_module
from reliasym.emit.code.routine import Routine, keyword
from reliasym.emit.prism import prism_model
from reliasym.errors import Error, UnsupportedError
from reliasym.expr.walk import contains
from reliasym.measures.problem import Problem, remade
from reliasym.model.declarations import CONSTANT_BUILTINS, TIME_BUILTINS
from reliasym.model.source import unknown_word

_WRITERS = {"python": python_module, "c": c_source, "octave": octave_source}
_MOST_STATES = 24
_MEANINGS = {
    "availability": "the probability that the system is up",
    "unavailability": "the probability that the system is down",
    "reliability": "the probability of no failure so far",
    "unreliability": "the probability of a failure so far",
    "uptime": "the expected time spent up so far",
    "mttf": "the mean time to the first failure",
    "variance": "the variance of the time to the first failure",
    "frequency": "failures per unit time in the long run",
    "mut": "the mean up time in the long run",
    "mdt": "the mean down time in the long run",
}


_Missed = dict[str, dict[str | None, list[str]]]  # by reason and case, the names


class _Wanted(NamedTuple):
    name: str
    quantity: str
    meaning: str
    arguments: tuple[str, ...] = ()  # those of a measure that are not names of the model


def exported(problem: Problem, target: str) -> str:
    if target == "prism":
        return prism_model(problem)
    if target not in _WRITERS:
        raise unknown_word("target", str(target), [*_WRITERS, "prism"])
    routines, omissions = _routines(problem)
    given = "; ".join(setting.text for setting in problem.settings)
    notes = [problem.found.source.tables.get("source"), "Written by reliasym." + f" With {given}." * bool(given)]
    title = problem.found.title or "Measures of a reliability model"
    return _WRITERS[target](routines, title, [*filter(None, [*notes, "\n".join(omissions)])])


def _routines(problem: Problem) -> tuple[list[Routine], list[str]]:
    """The functions of the model and, unless one has been chosen, of each case; and what had to be left out."""
    chosen = any(isinstance(change, str) for change in problem.history)
    cases = [None, *(() if chosen else problem.found.source.table("cases"))]
    routines: list[Routine] = []
    missed: _Missed = {}
    with_states = True
    for done, case in enumerate(cases):
        progress.report("functions of each case", done, len(cases))
        try:
            routines += _of_case(problem, case, with_states, missed)
        except Error as error:
            missed.setdefault(error.message, {})[case] = ["every function"]
        if case is None:  # the states of the general model serve for its cases too
            with_states = not routines
    if not routines:
        raise UnsupportedError(next(iter(missed)), place=problem.found.source.place())
    return routines, [_omission(why, places) for why, places in missed.items()]


def _omission(why: str, places: dict[str | None, list[str]]) -> str:
    alike: dict[str, list[str]] = {}
    for case, names in places.items():
        alike.setdefault(", ".join(names), []).append("the general model" if case is None else f"case {case}")
    return "Left out: " + "; ".join(f"{names} in {', '.join(where)}" for names, where in alike.items()) + f": {why}."


def _of_case(general: Problem, case: str | None, with_states: bool, missed: _Missed) -> list[Routine]:
    problem = general if case is None else general.case(case)
    given = "; ".join(setting.text for setting in problem.settings[len(general.settings) :])
    remark = "" if case is None else f"\n\nIn the case {case}: {given}."
    accepted, states, routines = problem.unset(), _states(problem), []
    is_sized = not problem.point and any(one.kind == "integer" for one in accepted)
    for stem, quantity, meaning, arguments in [*_measures(problem), *(states if with_states else ())]:
        name = stem if case is None else f"{stem}_{case}"
        try:
            within = _with_parameters(problem, arguments)
            statement, about = within.parse(quantity), f"{quantity}: {meaning}.{remark}"
            if is_sized and quantity.endswith("(t)"):  # before the short sizes are solved apart, which is slow
                _invertible(Routine(name, within.scope().value(statement, {}), about, accepted))
            routines.append(_invertible(Routine(name, within.guarded(statement), about, accepted)))
        except Error as error:
            missed.setdefault(error.message, {}).setdefault(case, []).append(stem)
    return routines


def _invertible(routine: Routine) -> Routine:
    """Refuses early what the writer would, so that a reason which many functions share is told once."""
    if contains(routine.value, "inverse"):
        lower(routine.value, Inputs(routine))
    return routine


def _with_parameters(problem: Problem, names: tuple[str, ...]) -> Problem:
    if not names:
        return problem
    source = problem.found.source
    parameters = source.table("parameters") | {"real": [*source.table("parameters").get("real", ()), *names]}
    return remade(replace(source, tables=source.tables | {"parameters": parameters}), problem.history)


def _measures(problem: Problem) -> Iterator[_Wanted]:
    for word in CONSTANT_BUILTINS:
        yield _Wanted(word, word, _MEANINGS[word])
    for word in TIME_BUILTINS:
        yield _Wanted(word, f"{word}(t)", _MEANINGS[word])
        yield from _beyond_time(word, word, _MEANINGS[word], long_run="availability" in word)
    for entry, arguments, stars, body in problem.found.measures:
        if entry.name.text() not in _MEANINGS:
            own = tuple(name.text() for name in arguments if not problem.found.vocabulary.named(name))
            call = f"({', '.join(name.text() for name in arguments)})" if entry.function else ""
            quantity = entry.name.text() + ("", "^*", "^{**}")[stars] + call
            yield _Wanted(keyword(entry.name) + "_laplace" * bool(stars), quantity, body.statement.text.strip(), own)


def _states(problem: Problem) -> list[_Wanted]:
    if problem.found.is_renewal:
        return []
    states = [vertex.state for vertex in problem.process.vertices]
    wanted: list[_Wanted] = []
    for state in states if len(states) <= _MOST_STATES else ():
        name = state.text().replace("'", "_p").replace("-", "_minus_").replace("+", "_plus_")
        wanted += _beyond_time(name, state.text(), "the probability of this state", long_run=True)
    return wanted


def _beyond_time(name: str, function: str, meaning: str, long_run: bool) -> Iterator[_Wanted]:
    yield _Wanted(f"{name}_laplace", f"{function}^*(s)", f"the Laplace transform of {meaning}")
    if long_run:
        yield _Wanted(f"{name}_inf", f"{function}(inf)", f"{meaning}, in the long run")
