"""A Markov model of fixed size in the PRISM language, which Storm reads too."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from reliasym.emit.code.routine import identifier, keyword
from reliasym.emit.code.text import broken, prose
from reliasym.errors import UnsupportedError
from reliasym.expr.arithmetic import add, is_zero, neg, sub, whole
from reliasym.expr.modular import vanishes
from reliasym.expr.nodes import ONE, ZERO, E, Expr
from reliasym.expr.walk import inline, postorder
from reliasym.laplace.network import Network, transformed
from reliasym.measures.problem import Problem
from reliasym.model.process import Process
from reliasym.model.valuation import needs_size
from reliasym.numeric.evaluate import enclose
from reliasym.printing.text import to_text

_WORDS = """A bool ceil clock const csl ctmc ctmdp C deadlock double dtmc E endinit endinvariant endmodule
    endobservables endplayer endrewards endsystem false filter floor formula func F global G init int invariant I label
    log LRA ma max mdp min mod module multi nondeterministic observable observables of player pomdp popta pow prob
    probabilistic pta P Pmax Pmin quantile rate rewards round R Rmax Rmin smg stochastic system S T true U W X"""
_OWN_WORDS = ("state", "model", "up", "down", "failures")
_LARGEST_INTEGER = 2**31 - 1
_CONSTANTS = {"e": "2.718281828459045", "pi": "3.141592653589793"}
_USAGE = """Written by reliasym. Each stage of a general time is a value of `state`. Storm needs --prismcompat.
availability(inf)  S=? [ "up" ]
availability(10)   P=? [ F[10,10] "up" ]
unreliability(10)  P=? [ F<=10 "down" ]
uptime(10)         R{"up"}=? [ C<=10 ]
mttf               R{"up"}=? [ F "down" ]
frequency          R{"failures"}=? [ S ]"""


def prism_model(problem: Problem) -> str:
    network = transformed(_markov_process(problem), ZERO)
    process, arcs = network.process, network.system.arcs
    if not network.markov:
        timers = (process.vertices[k].timer for k in network.owner)
        names = sorted({timer.clock.name.text() for timer in timers if timer})
        raise UnsupportedError(
            f"PRISM takes only Markov models; the laws of {', '.join(names)} must be exponential, hyperexponential, "
            f'never, or erlang with a given number of stages, as in --set "{names[0]}=erlang(2, 4)"'
        )
    start = _start(network)
    printer = _Printer(rate for row in arcs.values() for rate in row.values())
    commands = []
    for source in range(len(network.owner)):
        moves = [f"{printer(rate)} : (state'={target})" for target, rate in arcs[source].items()] or ["1 : true"]
        commands += [f"  // {process.vertices[network.owner[source]].state.text()}"]
        commands += broken(f"[] state={source} -> {' + '.join(moves)};", "  ")
    given = "; ".join(setting.text for setting in problem.settings)
    heading = "\n\n".join(filter(None, [problem.found.title, f"With {given}." * bool(given), _USAGE]))
    parts = [
        prose(heading, "// "),
        ["ctmc"],
        [f"const {'int' if kind == 'integer' else 'double'} {word};" for word, kind in printer.constants.items()],
        ["module model", f"  state : [0..{max(1, len(network.owner) - 1)}] init {start};", *commands, "endmodule"],
        *_labels_and_rewards(network, printer),
    ]
    return "\n\n".join("\n".join(part) for part in parts if part) + "\n"


def _markov_process(problem: Problem) -> Process:
    if problem.found.is_renewal:
        raise UnsupportedError("renewal equations name no states; give the model as a [diagram] to export it to PRISM")
    process = problem.process
    if process.axes:
        raise needs_size("PRISM takes only models of fixed size", *(axis.top for axis in process.axes.values()))
    if process.leaks:
        states = ", ".join(process.vertices[k].state.text() for k in list(process.leaks)[:5])
        raise UnsupportedError(f"probability is not conserved at {states}, so this is no Markov chain; mend that first")
    return process


def _start(network: Network) -> int:
    starts = {unknown: share for unknown, share in network.system.source.items() if not is_zero(share)}
    (start, share), *more = starts.items() or [(0, ZERO)]
    if more or not vanishes(sub(share, ONE)) or not isinstance(start, int):
        raise UnsupportedError(
            "a PRISM model starts in one state; give one state the initial probability 1, with no hyperexponential "
            "time running in it"
        )
    return start


def _labels_and_rewards(network: Network, printer: _Printer) -> list[list[str]]:
    vertices, owner = network.process.vertices, network.owner
    groups: dict[str, list[int]] = {"up": [], "down": []}
    names: dict[int, str] = {}
    taken = {*_WORDS.split(), *_OWN_WORDS}
    for k, vertex in enumerate(vertices):
        names[k] = identifier(vertex.state.text(), taken)
        taken.add(names[k])
        groups[names[k]] = []
    for unknown, k in enumerate(owner):
        groups["up" if vertices[k].up else "down"].append(unknown)
        groups[names[k]].append(unknown)
    guards = {name: _guard(unknowns) for name, unknowns in groups.items()}
    labels = [line for name, guard in guards.items() for line in broken(f'label "{name}" = {guard};', "")]
    rewards = [
        line for name, guard in guards.items() for line in broken(f'rewards "{name}" {guard} : 1; endrewards', "")
    ]
    down, failures = set(groups["down"]), []
    for unknown in groups["up"]:
        if rates := [rate for target, rate in network.system.arcs[unknown].items() if target in down]:
            failures += broken(f"state={unknown} : {printer(add(*rates))};", "  ")
    return [labels, rewards, ['rewards "failures"', *(failures or ["  true : 0;"]), "endrewards"]]


def _guard(unknowns: list[int]) -> str:
    runs: list[list[int]] = []
    for unknown in unknowns:
        if runs and runs[-1][1] == unknown - 1:
            runs[-1][1] = unknown
        else:
            runs.append([unknown, unknown])
    return " | ".join(f"state={a}" if a == b else f"(state>={a} & state<={b})" for a, b in runs) or "false"


class _Printer:
    """Rates in PRISM's arithmetic. Parameters get their Python keywords, with a `_` after a word of PRISM's."""

    def __init__(self, rates: Iterable[Expr]) -> None:
        self.constants: dict[str, str] = {}
        self._words: dict[Expr, str] = {}
        reserved = {*_WORDS.split(), *_OWN_WORDS}
        for node in sorted({node for node in postorder(rates) if node.op in ("symbol", "member")}, key=to_text):
            members = [whole(index) for index in node.args]
            if None in members:
                raise needs_size("PRISM takes only models of fixed size", node)
            word = keyword(node.data.name, [member for member in members if member is not None])
            while word in reserved or word in self.constants:
                word += "_"
            self._words[node], self.constants[word] = word, node.data.kind

    def __call__(self, rate: Expr) -> str:
        return self._text(inline(rate))

    def _text(self, node: Expr) -> str:
        if node in self._words:
            return self._words[node]
        if node.op == "number":
            return _number(Fraction(node.data))
        if not node.free and node.op != "constant":
            return _number(enclose(node).middle)
        if node.op == "constant" and node.data in _CONSTANTS:
            return _CONSTANTS[node.data]
        if node.op == "add":
            return "(" + " + ".join(map(self._text, node.args)).replace(" + -", " - ") + ")"
        if node.op == "mul":
            text = "*".join(map(self._text, node.args))
            return "-" + text[3:] if text.startswith("-1*") else text
        if node.op == "power":
            base, exponent = node.args
            if exponent.op == "number" and exponent.data < 0:
                inverse = self._text(neg(exponent))
                return f"(1.0/({self._text(base)}))" if inverse == "1" else f"(1.0/pow({self._text(base)}, {inverse}))"
            return f"pow(1.0*{self._text(base)}, {self._text(exponent)})"
        if node.op == "function" and node.data == "log":
            return f"log({self._text(node.args[0])}, {self._text(E)})"
        raise UnsupportedError(f"PRISM cannot express {to_text(node)[:200]} in a rate; give its parameters values")


def _number(value: Fraction) -> str:
    """PRISM's integers have 32 bits, and Storm divides integers without a remainder."""
    if value.denominator == 1 and abs(value) <= _LARGEST_INTEGER:
        return str(value)
    return repr(float(value))
