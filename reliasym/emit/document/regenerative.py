"""A diagram by the regenerative point technique."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from reliasym.emit.document.embedded import Embedded, Letters, Route
from reliasym.emit.document.front import defined_name, names_in_text, used_by
from reliasym.emit.document.measures import use_of
from reliasym.emit.document.naming import QuantityNames
from reliasym.emit.document.page import THEN, Page, Result
from reliasym.emit.document.quotients import Quotients
from reliasym.errors import Error
from reliasym.expr.arithmetic import add
from reliasym.expr.names import Name
from reliasym.expr.nodes import Expr
from reliasym.language.tree import Statement
from reliasym.measures.closed import Presenter
from reliasym.measures.problem import Problem
from reliasym.model.declarations import Declarations
from reliasym.printing.latex import typeset
from reliasym.printing.lines import Row

# The usual letter for each thing, and those to fall back on where the model has other uses for it.
_LETTERS = {
    "p": ("p", "pi", "rho"), "mu": ("mu", "tau", "omega"), "q": ("q", "k", "psi"), "m": ("m", "w", "kappa"),
    "N": ("N", "U", "Phi"), "D": ("D", "W", "Delta"), "A": ("A", "Psi"), "R": ("R", "Omega"), "M": ("M", "Lambda"),
    "L": ("L", "Gamma"), "B": ("B", "Theta"), "V": ("V", "Upsilon"),
}  # fmt: skip


def choose_letters(found: Declarations) -> dict[str, str]:
    """A letter may be shared with the paper's names for results, and p with a probability such as p_1."""

    def is_free(letter: str) -> bool:
        for entry in (one for one in found.vocabulary.entries() if one.name.base == letter and one.kind != "math"):
            given = found.definitions.get(entry)
            if given and any(one.kind in ("builtin", "state") for one in used_by(found, [given.body.statement.tree])):
                continue
            if letter not in "pq" or len("".join(entry.name.sub)) > 1:
                return False
        return True

    return {usual: next(filter(is_free, options), usual * 2) for usual, options in _LETTERS.items()}


class RegenerativeWriter:
    def __init__(self, page: Page, presenter: Presenter, letters: dict[str, str]) -> None:
        self.page, self.presenter, self.letters = page, presenter, letters
        self.chain = Embedded(presenter.problem, Letters(letters["p"], letters["mu"]))
        self.quotients = Quotients(presenter.problem, self.chain, (letters["N"], letters["D"]))

    def write(self, names: QuantityNames) -> None:
        self._kernel()
        self._means()
        self._renewal_equations()
        self._measures(self.presenter.problem, names)

    def _letter(self, usual: str) -> str:
        return Name(self.letters[usual]).latex()

    def _entry(self, usual: str, route: Route) -> str:
        return route.name._replace(base=self.letters[usual]).latex()

    def _at(self, usual: str, point: str) -> str:
        return self.chain.name(self.letters[usual], [point]).latex()

    def _list(self, lead: str, rows: Sequence[tuple[str, Expr]]) -> None:
        self.page.say(lead + THEN)
        self.page.results([Result(left, self.presenter.briefly(value)) for left, value in rows], numbered=False)

    def _kernel(self) -> None:
        page, chain, q = self.page, self.chain, self._letter("q")
        points = names_in_text(self._at("p", point).partition("_")[2] for point in chain.points)
        page.subsection("The kernel")
        page.say(
            f"The regeneration points are the states that can be entered with no general time running on: {points}.",
            f"From such a state $i$, ${q}_{{ij}}(t)$ is the density of the time to move on to $j$.",
            f"In ${q}_{{ij}}^{{(k)}}(t)$ the move passes through $k$ while the same general time runs."
            * any(route.states[1:] for route in chain.routes),
            "A hat marks a move after which that time runs on." * any(route.name.accent for route in chain.routes),
        )
        self._list("The kernel is", [(self._entry("q", route) + "(t)", route.density) for route in chain.routes])
        lead = rf"The transition probabilities ${self._letter('p')}_{{ij}} = \int_0^\infty {q}_{{ij}}(t)\,dt$ are"
        self._list(lead, [(self._entry("p", route), route.probability) for route in chain.routes])

    def _means(self) -> None:
        page, chain, mu = self.page, self.chain, self._letter("mu")
        page.subsection("Mean times")
        via = f", and ${mu}_i^{{(k)}}$ that then spent in $k$ before the next regeneration" * bool(
            self.quotients.cycles
        )
        lead = f"The mean sojourn time in $i$ is ${mu}_i${via}:"
        self._list(lead, [(page.value(stay.symbol), stay.mean) for stay in chain.stays])
        if self.quotients.cycles:
            page.say("Where an age can run on into other states, the mean time to the next regeneration is" + THEN)
            page.rows(
                [Row(page.value(one), page.value(chain.cycle(point))) for point, one in self.quotients.cycles.items()]
            )
        lead = (
            rf"The contributions ${self._letter('m')}_{{ij}} = \int_0^\infty t\,{self._letter('q')}_{{ij}}(t)\,dt$ are"
        )
        self._list(lead, [(self._entry("m", route), route.time) for route in chain.routes])

    def _renewal_equations(self) -> None:
        page, chain = self.page, self.chain
        ending_up = {
            p: [s for s in chain.stays if s.states[0] == p and chain.is_up(s.states[-1:])] for p in chain.points
        }
        always_up = {p: [s for s in stays if chain.is_up(s.states)] for p, stays in ending_up.items()}
        forcing = {self._at("M", point): stays for point, stays in ending_up.items() if stays}
        available, reliable = [], []
        for point in chain.points:
            routes = [route for route in chain.routes if route.states[0] == point and not route.kept]
            available.append(self._renewal("A", point, "M" * bool(ending_up[point]), routes))
            if always_up[point]:
                letter = "M" if always_up[point] == ending_up[point] else "L"
                forcing[self._at(letter, point)] = always_up[point]
                reliable.append(
                    self._renewal("R", point, letter, [r for r in routes if chain.is_up((*r.states, r.target))])
                )
        page.subsection("Renewal equations")
        page.say(
            f"Let ${self._letter('R')}_i(t)$ be the reliability and ${self._letter('A')}_i(t)$ the availability",
            r"after a regeneration in $i$. With $\odot$ for convolution," + THEN,
        )
        page.results(reliable + available)
        lead = "The chances of being up with no regeneration yet are"
        self._list(lead, [(f"{left}(t)", add(*(stay.chance for stay in stays))) for left, stays in forcing.items()])

    def _renewal(self, unknown: str, point: str, forcing: str, routes: Sequence[Route]) -> Result:
        terms = [f"{self._at(forcing, point)}(t)"] if forcing else []
        terms += [rf"{self._entry('q', route)}(t) \odot {self._at(unknown, route.target)}(t)" for route in routes]
        return Result(f"{self._at(unknown, point)}(t)", typeset(" + ".join(terms) or "0"))

    def _measures(self, problem: Problem, names: QuantityNames) -> None:
        page, found = self.page, problem.found
        page.subsection("Measures over the embedded chain")
        with page.attempt("The mean time to system failure"):
            page.say("The mean time to system failure is" + THEN)
            page.results([Result(names("mttf"), self.quotients.confirmed(problem.parse("mttf")))])
        with page.attempt("The long-run measures"):
            page.say("In the long run, the availability is" + THEN)
            page.results(
                [Result(names("availability", "inf"), self.quotients.confirmed(problem.parse("availability(inf)")))]
            )
            own = [
                (defined_name(page, one), use_of(one))
                for one in found.measures
                if not (one.arguments or one.entry.name.slots)
            ]
            self._confirmed("The model's own measures are", own)
            self.quotients.names_numerators = False
            self._per_distribution(problem)

    def _per_distribution(self, problem: Problem) -> None:
        assert problem.found.diagram is not None
        running: dict[str, list[str]] = {}
        for state, timer in self.chain.kernel.timers.items():
            running.setdefault(self.page.named(timer.clock.name, timer.indices), []).append(state)
        states = problem.found.diagram.states
        busy = [
            (
                f"{self._letter('B')}_{{{name}}}",
                problem.parse(" + ".join(f"{states[s].name.text()}(inf)" for s in group)),
            )
            for name, group in running.items()
        ]
        self._confirmed("The fractions of time for which each general time is running are", busy)
        starts = []
        for name, group in running.items():
            with suppress(Error):
                starts.append(Result(f"{self._letter('V')}_{{{name}}}", self.quotients.starts(group)))
        if starts:
            self.page.say("The numbers of times that each is started, per unit of time, are" + THEN)
            self.page.results(starts)

    def _confirmed(self, lead: str, quantities: Sequence[tuple[str, Statement]]) -> None:
        results = []
        for left, statement in quantities:
            with suppress(Error):  # one that has no such form is still given under Measures
                results.append(Result(left, self.quotients.confirmed(statement)))
        if results:
            self.page.say(lead + THEN)
            self.page.results(results)
