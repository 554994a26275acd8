"""The transform of every state, in named steps."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.algebra.ratio import simplified
from reliasym.emit.document.chains import Chain, chains_of, satisfies_the_equations, shifted
from reliasym.emit.document.members import Line, least_sizes, lines_of
from reliasym.emit.document.page import THEN, Page, Result, listing, span
from reliasym.emit.document.transform import Transformer
from reliasym.errors import LimitError
from reliasym.expr.arithmetic import add, mul, sub
from reliasym.expr.nodes import LAPLACE, Expr, number, symbol
from reliasym.measures.closed import Presenter, arranged_together, has_more_nodes
from reliasym.measures.problem import Problem
from reliasym.printing.latex import typeset

MOST_NODES = 3_000  # about fifteen pages of steps
MOST_STATES = 300  # past this a model is not solved for the document


def refuse_if_long(values: Sequence[Expr]) -> None:
    if has_more_nodes(values, MOST_NODES):
        raise LimitError("the steps would fill many pages; `reliasym show` lists them, and the module computes them")


def refuse_if_large(problem: Problem) -> None:
    """Also raises what keeps the model from being solved at all, such as a size that is not set."""
    if problem.found.is_renewal:
        count = len(problem.engine.renewal(problem.settings).equations)
    else:
        count = len(problem.process.vertices)
    if count > MOST_STATES:
        raise LimitError(f"with {count:,} states the steps would fill many pages; the exported module computes them")
    if not problem.found.is_renewal and problem.process.axes:
        state_transforms(problem)


def state_transforms(problem: Problem) -> list[Expr]:
    signals = problem.engine.signals(problem.settings)
    return [signals.transform(signals.state(k)) for k in range(len(signals.process.vertices))]


def in_steps(presenter: Presenter, values: Sequence[Expr]) -> list[Expr]:
    """Transforms in shared steps, or as ratios if they hold only numbers."""
    if all(value.free <= {LAPLACE} for value in values):
        ratios = [simplified(value, 40) for value in values]
        if None not in ratios:
            return list(filter(None, ratios))
    return arranged_together(values, presenter.abbreviations)


def write_solution(
    page: Page, presenter: Presenter, transformer: Transformer | None, more: Sequence[Expr]
) -> list[Expr]:
    """Returns the transforms in `more`, in the steps of the solution."""
    problem = presenter.with_differences
    values = state_transforms(problem)
    refuse_if_long(values)
    lines = lines_of(problem.process, values)
    chains = list(chains_of(problem, lines))
    extra = [value for chain in chains for value in (chain.generating, *chain.shares.values())]
    shown = iter(in_steps(presenter, [*(line.value for line in lines), *extra, *more]))
    lines = [line._replace(value=next(shown)) for line in lines]
    chains = [c._replace(generating=next(shown), shares={k: next(shown) for k in c.shares}) for c in chains]
    for chain in chains:
        _write_recurrence(page, chain)
    least = least_sizes(problem, lines, state_transforms)
    sizes = listing([rf"${size.name.latex()} \ge {value}$" for size, value in least.items()])
    page.say("The transformed equations have the solution" + (f", for {sizes}," if sizes else "") + THEN)
    page.results([line_result(page, line, "s") for line in lines])
    for chain in chains:
        _write_generating_function(page, chain)
    if chains or any(arc.kind == "kept" for arc in problem.process.arcs):
        page.say("Here and below, where particular values make a quotient $0/0$, its limit is meant.")
    if chains and transformer and satisfies_the_equations(problem, transformer, lines):
        page.say(
            r"\emph{Proof.} Substituted back into the transformed equations, at a general member of each range and",
            "at both its ends, the solution makes their two sides equal. Each of these identities was tested in exact",
            "arithmetic, at random points of a large finite field and with the sizes drawn at random too.",
        )
    return list(shown)


def line_result(page: Page, line: Line, argument: str) -> Result:
    """A range is said unless it is the declared one."""
    ranges = ((index, ends) for index, ends in line.ranges.items() if (ends,) != index.bounds)
    after = "".join(span(index.name.latex(), *map(page.value, ends)) for index, ends in ranges)
    return Result(f"{page.named(*line.state, transformed=argument == 's')}({argument})", line.value, after)


def _write_recurrence(page: Page, chain: Chain) -> None:
    page.say("Away from the ends of the chain, eliminating all other states leaves the recurrence" + THEN)
    index, terms = symbol(chain.along), []
    for k, share in chain.shares.items():
        member = page.named(*shifted(chain.state, chain.along, sub(index, number(k))), transformed=True)
        terms.append(mul(share, typeset(f"{member}(s)")))
    page.results([Result(f"{page.named(*chain.state, transformed=True)}(s)", add(*terms))])


def _write_generating_function(page: Page, chain: Chain) -> None:
    index, (first, last) = chain.along.name.latex(), map(page.value, chain.ends)
    term = f"{page.value(chain.variable)}^{{{index}}} {page.named(*chain.state, transformed=True)}(s)"
    page.say("The generating function of the chain is" + THEN)
    page.results([Result(rf"\sum_{{{index}={first}}}^{{{last}}} {term}", chain.generating)])
