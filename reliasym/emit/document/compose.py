"""The derivation of one model, section by section."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reliasym.emit.document import front
from reliasym.emit.document.cases import settings_text, write_cases
from reliasym.emit.document.equations import MOST_EQUATIONS, write_equations, write_transforms
from reliasym.emit.document.measures import MeasureWriter, transforms_of
from reliasym.emit.document.naming import QuantityNames
from reliasym.emit.document.page import Page
from reliasym.emit.document.regenerative import RegenerativeWriter, choose_letters
from reliasym.emit.document.renewal import write_renewal_equations, write_renewal_solution
from reliasym.emit.document.solution import refuse_if_large, write_solution
from reliasym.emit.document.tables import write_tables
from reliasym.emit.document.transform import Transformer
from reliasym.errors import Error
from reliasym.measures.closed import Presenter, taken_names
from reliasym.measures.problem import Problem
from reliasym.measures.tabulation import Tabulation


def derivation_body(problem: Problem, diagram: str | None) -> str:
    """The document up to its tables, which have to wait for the audit. `diagram` is a file beside it."""
    found, problem = problem.found, replace(problem, point={})
    declared = Presenter(Problem(problem.engine))
    page = Page(front.transform_mark(found), taken_names(problem), declared.abbreviations)
    names = QuantityNames(page, found)
    transformer = None if found.is_renewal or len(found.equations) > MOST_EQUATIONS else Transformer(found)
    page.put(front.PREAMBLE)
    front.write_title(page, problem)
    front.write_notation(page, found)
    _write_model(page, declared, transformer, diagram)
    solved = _write_results(page, Presenter(problem), transformer, names)
    page.settle()
    write_cases(page, problem, names, solved)
    return page.source()


def derivation_end(problem: Problem, tabulations: Sequence[Tabulation], figures: Mapping[str, str]) -> str:
    """What follows the body. `figures` has the file beside the document for the label of a tabulation."""
    page = Page(front.transform_mark(problem.found), (), ())
    write_tables(page, replace(problem, point={}), tabulations, figures)
    page.put("\n\\end{document}")
    return page.source()


def _write_model(page: Page, declared: Presenter, transformer: Transformer | None, diagram: str | None) -> None:
    found = declared.problem.found
    page.section("Renewal equations" if found.is_renewal else "Governing equations")
    page.say(front.figure_command(diagram, "The state diagram. The arrow from a dot marks the start."))
    if len(found.equations) > MOST_EQUATIONS:
        page.say(f"The model has {len(found.equations):,} equations, which are too many to list.")
    elif transformer is None:
        write_renewal_equations(page, found)
    else:
        if found.diagram:
            page.say("The equations are written from the diagram, with $P_i$ for the probability of state $i$.")
        with page.attempt("The equations"):
            write_equations(page, transformer)
        page.section("Laplace transforms")
        with page.attempt("The transformed equations"):
            write_transforms(page, transformer, declared)


def _write_results(page: Page, presenter: Presenter, transformer: Transformer | None, names: QuantityNames) -> bool:
    """The solution and the measures of the general model. False if it could not be solved as it stands."""
    problem = presenter.problem
    page.section("Solution")
    if problem.settings:
        page.say(f"From here on, the model is taken with {settings_text(page, problem.settings)}.")
    try:
        refuse_if_large(problem)
    except Error as error:
        page.lacks("The general solution", error.message.partition("; set the size")[0])
        if "set the size" in error.message:
            page.say("It needs its sizes set, and is solved below in each of its cases that sets them.")
        return False
    letters = choose_letters(problem.found) if problem.found.diagram else {}
    page.taken += [letters[usual] for usual in letters if usual in ("p", "mu", "m", "N", "D")]
    writer = MeasureWriter(page, presenter, names)
    transforms = transforms_of(presenter.with_differences)
    shown = None
    with page.attempt("The solution"):
        more = list(transforms.values())
        if problem.found.is_renewal:
            shown = write_renewal_solution(page, presenter, more)
        else:
            shown = write_solution(page, presenter, transformer, more)
    page.section("Measures")
    with page.attempt("The transforms of the measures"):
        writer.write_transforms(None if shown is None else dict(zip(transforms, shown, strict=True)))
    with page.attempt("The measures"):
        writer.write_in_time()
        writer.write_constants(explained=True)
        writer.write_declared()
        writer.write_own()
    if letters:
        page.section("The regenerative point technique")
        with page.attempt("The kernel"):
            RegenerativeWriter(page, presenter, letters).write(names)
    return True
