"""The governing equations as declared, their transforms, and the integrals of those with an age."""

from __future__ import annotations

from reliasym.emit.document.page import THEN, Page, span
from reliasym.emit.document.transform import Transformer
from reliasym.errors import Error
from reliasym.expr.arithmetic import add
from reliasym.expr.names import Name
from reliasym.expr.nodes import ONE, Expr, S
from reliasym.language.tree import Statement
from reliasym.measures.closed import Presenter
from reliasym.model.declarations import Declarations, Placed
from reliasym.model.equations import Balance, Inflow
from reliasym.printing.escape import latex_text
from reliasym.printing.lines import Row

MOST_EQUATIONS = 200
_LEADS = {
    "equations": "The probabilities of the states satisfy",
    "boundary": "The boundary conditions are",
    "initial": "The initial conditions, with all other probabilities 0 at $t = 0$, are",
}


def tag(placed: Placed, primes: int = 0) -> str:
    label = placed.label[1:-1] if placed.label[:1] + placed.label[-1:] in ("()", "[]") else placed.label
    return latex_text(label[:80]) + ("${}" + "'" * primes + "$" if primes else "")


def write_equations(page: Page, transformer: Transformer) -> None:
    groups: dict[str, list[Row]] = {group: [] for group in _LEADS}
    for placed in transformer.found.equations:
        kind, latex = transformer.kind(placed), page.formula(placed.statement)
        if kind == "ordinary":
            latex = latex.replace(r"\frac{\partial}{\partial t}", r"\frac{d}{dt}")
        groups[kind if kind in groups else "equations"].append(Row("", latex, tag(placed)))
    for group, rows in groups.items():
        if rows:
            page.say(_LEADS[group] + THEN)
            page.rows(rows)
    if groups["boundary"]:
        page.say("For a state with an age $x$, $P(t)$ stands for the integral of $P(x, t)$ over all ages.")


def write_transforms(page: Page, transformer: Transformer, presenter: Presenter) -> None:
    governing = [placed for placed in transformer.found.equations if transformer.kind(placed) != "initial"]
    rows, refusals = [], []
    for placed in governing:
        try:
            rows.append(Row("", page.formula(transformer.transformed(placed)), tag(placed, 1)))
        except Error as error:
            refusals.append((f"The transform of ({tag(placed)})", error.message))
    page.say("Taking transforms, with the initial conditions, gives" + THEN)
    page.rows(rows)
    if transformer.starts_with_an_age():
        page.say("What a state holds at $t = 0$ has the age 0, and is counted here with its boundary value.")
    for refusal in refusals:
        page.lacks(*refusal)
    aged = [placed for placed in governing if transformer.kind(placed) == "aged"]
    if aged:
        with page.attempt("The integrals of the equations with an age"):
            _write_integrals(page, transformer, presenter, aged)


def _write_integrals(page: Page, transformer: Transformer, presenter: Presenter, aged: list[Placed]) -> None:
    profiles, totals = [], []
    for placed in aged:
        balance, ranges = transformer.balances(placed)[0], _ranges(page, placed.statement)
        state, age = page.named(*balance.state, transformed=True), Name(balance.age).latex()
        inner, innermost = _spare_letters(transformer.found, balance.age)
        rate = add(S, presenter.abbreviated(balance.outflow))
        right = f"{state}(0, s) {_decay(page, balance, rate, inner, '0')}"
        if balance.inflows:
            sources = " + ".join(_source(page, presenter, inflow, inner) for inflow in balance.inflows)
            sources = rf"\left[{sources}\right]" if len(balance.inflows) > 1 else sources
            right += rf" + \int_0^{{{age}}} {sources} {_decay(page, balance, rate, innermost, inner)} \, d{inner}"
        else:
            totals.append(Row(f"{state}(s)", rf"{state}(0, s) \, {_held(page, balance, rate)}{ranges}"))
        profiles.append(Row(f"{state}({age}, s)", right + ranges, tag(placed, 2)))
    page.say("Integrating the equations that have an age gives" + THEN)
    page.rows(profiles)
    if totals:
        page.put("and so, over all ages," + THEN)
        page.rows(totals)


def _ranges(page: Page, statement: Statement) -> str:
    return "".join(span(*map(page.formula, one)) for one in statement.ranges)


def _spare_letters(found: Declarations, age: str) -> list[str]:
    names = (Name(letter) for letter in ("u", "v", "w", "xi", "zeta") if letter != age)
    spare = [name for name in names if not found.vocabulary.named(name)] + [Name(age, primes=k) for k in (1, 2)]
    return [name.latex() for name in spare[:2]]


def _decay(page: Page, balance: Balance, rate: Expr, running: str, start: str) -> str:
    """The chance, discounted by s, of staying from the age `start` on."""
    age = Name(balance.age).latex()
    scale = page.value(rate) if rate == S else f"({page.value(rate)})"
    exponent = f"-{scale} {age if start == '0' else f'({age} - {start})'}"
    if balance.hazard is not None:
        hazard = page.named(balance.hazard.data.distribution.hazard, balance.hazard.args)
        exponent += rf" - \int_{{{start}}}^{{{age}}} {hazard}({running}) \, d{running}"
    return rf"\exp\left[{exponent}\right]"


def _held(page: Page, balance: Balance, rate: Expr) -> str:
    if balance.hazard is None:
        return rf"\frac{{1}}{{{page.value(rate)}}}"
    density = page.named(balance.hazard.data.distribution.density, balance.hazard.args, transformed=True)
    return rf"\frac{{1 - {density}({page.value(rate)})}}{{{page.value(rate)}}}"


def _source(page: Page, presenter: Presenter, inflow: Inflow, age: str) -> str:
    sums = "".join(rf"\sum_{{{i.name.latex()}={page.value(a)}}}^{{{page.value(b)}}} " for i, a, b in inflow.sums)
    rate = page.value(presenter.abbreviated(inflow.rate))
    factor = "" if inflow.rate == ONE else f"({rate}) " if inflow.rate.op == "add" or rate[0] == "-" else f"{rate} "
    return f"{sums}{factor}{page.named(*inflow.source, transformed=True)}({age}, s)"
