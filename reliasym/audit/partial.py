"""What a false claim is true of: a special case, some sizes or members, or another quantity."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from reliasym.audit.identity import proof
from reliasym.audit.judge import Decision, Instance, Judge
from reliasym.audit.paper import Claim
from reliasym.audit.premises import quantity_named
from reliasym.audit.reading import Reading
from reliasym.errors import Error
from reliasym.expr.arithmetic import is_zero
from reliasym.language.tree import Statement
from reliasym.measures.problem import Problem
from reliasym.model.declarations import CONSTANT_BUILTINS, TIME_BUILTINS
from reliasym.model.ranges import ranges_of
from reliasym.model.settings import ABSORBING, Setting
from reliasym.printing.text import to_text

_AS_PRINTED = Reading()
_MOST_STATES = 30
_MEANINGS = {"mut": "the mean up time", "mdt": "the mean down time", "mttf": "the mean time to first failure"}
_DOMAINS = {"t": "{}(t)", "s": "{}^*(s)", "long run": "{}(inf)"}


def special_cases(problem: Problem, applied: tuple[str, ...]) -> Iterator[tuple[str, Problem]]:
    """The model's own cases that fix its structure and not its numbers, then all-exponential times and no repair."""
    seen = {tuple(_structure(problem))}
    laws = [one.name for one in problem.unset() if one.kind == "law"]
    hazards = {name.text(): problem.found.distributions[name].hazard.text() for name in laws}
    options: list[tuple[str, str | dict[str, str]]] = [
        ("when every general time is exponential", {name: f"exponential({rate})" for name, rate in hazards.items()}),
        *((f"in the case {name}", name) for name in problem.found.source.table("cases") if name not in applied),
        ("when no general time ever ends, as with no repair", dict.fromkeys(hazards, "never")),
    ]
    for description, change in options:
        with suppress(Error):
            special = problem.case(change) if isinstance(change, str) else problem.subs(change)
            fresh = special.settings[len(problem.settings) :]
            if all(_narrows(problem, setting) for setting in fresh) and tuple(_structure(special)) not in seen:
                seen.add(tuple(_structure(special)))
                yield description, special


def _narrows(problem: Problem, setting: Setting) -> bool:
    """Whether a setting switches something off, or fixes a law or a size that was open."""
    if setting is ABSORBING or setting.text.endswith(("never", "= 0")):
        return True
    is_size = problem.found.parameters.get(setting.name) == "integer" and bool(problem.found.indices)
    return (setting.is_law or is_size) and all(setting.name != earlier.name for earlier in problem.settings)


def _structure(problem: Problem) -> list[str]:
    return sorted(setting.text.replace(" ", "") for setting in problem.settings)


def measures(problem: Problem, domain: str, with_states: bool = True) -> list[str]:
    """The quantities that a formula in this domain could be."""
    found = problem.found
    functions = [*TIME_BUILTINS, *(m.entry.name.text() for m in found.measures if len(m.arguments) == 1)]
    states = [
        entry.name.text() for entry in found.vocabulary.entries() if entry.kind == "state" and not entry.name.slots
    ]
    functions += states[:_MOST_STATES] if with_states else []
    if domain in ("t", "s"):
        return [_DOMAINS[domain].format(name) for name in dict.fromkeys(functions)]
    constants = [*CONSTANT_BUILTINS, *(m.entry.name.text() for m in found.measures if not m.arguments)]
    return [
        *constants,
        *(f"{name}(inf)" for name in dict.fromkeys(functions) if "reliab" not in name and name != "uptime"),
    ]


class PartialTruths:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self._parsed: dict[str, Statement] = {}
        self._cases: dict[tuple[str, ...], list[tuple[str, Problem]]] = {}

    def parsed(self, text: str) -> Statement:
        """Always the same tree, so that its value is remembered."""
        if text not in self._parsed:
            self._parsed[text] = self.judge.paper.problem.parse(text)
        return self._parsed[text]

    def cases(self, claim: Claim) -> list[tuple[str, Problem]]:
        if claim.cases not in self._cases:
            self._cases[claim.cases] = list(special_cases(claim.problem, claim.cases))
        return self._cases[claim.cases]

    def remarks(self, claim: Claim, statement: Statement, reading: Reading, decision: Decision) -> list[str]:
        remarks = list(self._of_sizes(statement, decision))
        cases = ((words, special) for words, special in self.cases(claim) if not (remarks and "case" in words))
        holding = next(
            (words for words, special in cases if self._holds_with_substance(claim, statement, reading, special)), ""
        )
        remarks += [f"It holds {holding}."] * bool(holding)
        return remarks + list(self._other_quantities(claim, statement, reading, bool(holding)))

    def _holds_with_substance(self, claim: Claim, statement: Statement, reading: Reading, special: Problem) -> bool:
        """A case that switches a state off makes any formula for it 0 = 0."""
        if not self.judge.holds(claim, statement, reading, special):
            return False
        instances = self.judge.instances(claim, statement, special)
        return not all(is_zero(self.judge.sides(statement, reading, at)[0]) for at in instances)

    def _of_sizes(self, statement: Statement, decision: Decision) -> Iterator[str]:
        sides = {at.side for at in decision.failed}
        passed = [at for at in decision.passed if at.side in sides]
        if len(statement.tree.args) > 2 and (sound := {at.side for at in decision.passed} - sides):
            yield f"It fails after side {min(sides)}, though sides {min(sound)} and {min(sound) + 1} are equal."
        if not passed:
            return
        in_common = set.intersection(*({*self._conditions(statement, at)} for at in passed))
        in_common -= {condition for at in decision.failed for condition in self._conditions(statement, at)}
        if in_common:
            simplest = min(in_common, key=lambda condition: ("<=" in condition, condition))
            yield f"Among the sizes and members checked, it holds exactly where {simplest}."
            return
        shown = dict.fromkeys(", ".join(f"{k} = {v}" for k, v in (at.sizes | at.members).items()) for at in passed)
        yield f"It holds at {'; '.join(list(shown)[:4])}{' and others' * (len(shown) > 4)}."

    def _conditions(self, statement: Statement, at: Instance) -> Iterator[str]:
        """The simple conditions that an instance meets."""
        for size, value in at.sizes.items():
            yield from [f"{size} = 1"] * (value == 1)
            yield from (f"{size} <= {bound}" for bound in (2, 3, 4, 7) if value <= bound)
        general, fixed = (
            self.judge.scope(self.judge.paper.problem, _AS_PRINTED),
            self.judge.scope(at.problem, _AS_PRINTED),
        )
        for name, given in ranges_of(self.judge.paper.found, statement):
            ends = zip("><", general.range_ends(name, given, {}), fixed.range_ends(name, given, at.local), strict=True)
            for relation, end, edge in ends:
                yield f"{name.text()} {'=' if at.local[name] == edge else relation} {to_text(end)}"

    def _other_quantities(self, claim: Claim, statement: Statement, reading: Reading, explained: bool) -> Iterator[str]:
        sides = statement.tree.args
        named = quantity_named(claim.problem.found, sides[0])
        if named is None or self.judge.paper.speaks_of_model(sides[-1]) and len(sides) > 2:
            return
        settings = [("", claim.problem), *([] if explained else self.cases(claim))]
        for words, problem in settings:
            for text in measures(problem, named[2], with_states=not words):
                with suppress(Error):
                    other = self.parsed(text)
                    candidate = statement._replace(tree=statement.tree.with_args(other.tree, sides[-1]))
                    at = next(self.judge.instances(claim, candidate, problem))
                    left, right = self.judge.sides(candidate, reading, at)
                    if (
                        left.op != "number"
                        and proof(left, right, self.judge.prover)
                        and self.judge.holds(claim, candidate, reading, problem)
                    ):
                        meaning = f", {_MEANINGS[text]}" if text in _MEANINGS else ""
                        yield f"The printed formula is exactly {text}{meaning}{', ' + words if words else ''}."
                        return
