"""The benchmark's Markov chains, and each as the text that a tool reads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import product
from typing import Any, NamedTuple


class Rate(NamedTuple):
    """A whole multiple of a parameter."""

    times: int
    parameter: str


class Chain(NamedTuple):
    """States are numbered from 0, which is the start."""

    moves: list[list[tuple[int, Rate]]]  # out of each state
    up: list[int]

    @property
    def down(self) -> list[int]:
        return sorted(set(range(len(self.moves))) - set(self.up))

    @property
    def parameters(self) -> list[str]:
        return sorted({rate.parameter for row in self.moves for _, rate in row})

    def point(self) -> dict[str, Fraction]:
        """Unequal values with no common factor, at which answers are compared."""
        return {name: Fraction(7 + 4 * k * k, 101 + 6 * k) for k, name in enumerate(self.parameters)}

    def generator(self, values: dict[str, Any], states: Iterable[int]) -> dict[tuple[int, int], Any]:
        """The entries of the generator among `states`, by their positions there."""
        position = {state: k for k, state in enumerate(states)}
        entries: dict[tuple[int, int], Any] = defaultdict(int)
        for state, row in position.items():
            for target, rate in self.moves[state]:
                flow = rate.times * values[rate.parameter]
                entries[row, row] -= flow
                if target in position:
                    entries[row, position[target]] += flow
        return dict(entries)


Moves = Iterator[tuple[Any, Rate]]


def _numbered(states: Iterable[Any], moves: Callable[[Any], Moves], works: Callable[[Any], bool]) -> Chain:
    number = {state: k for k, state in enumerate(states)}
    rows = [[(number[target], rate) for target, rate in moves(state)] for state in number]
    return Chain(rows, [k for state, k in number.items() if works(state)])


def crew(n: int) -> Chain:
    """n unlike units in parallel, and one crew that takes the lowest-numbered first. A state is the set that failed."""

    def moves(failed: frozenset[int]) -> Moves:
        for unit in sorted(set(range(n)) - failed):
            yield failed | {unit}, Rate(1, f"a_{unit}")
        if failed:
            yield failed - {min(failed)}, Rate(1, f"b_{min(failed)}")

    sets = (frozenset(unit for unit, bit in enumerate(reversed(bits)) if bit) for bits in product((0, 1), repeat=n))
    return _numbered(sets, moves, lambda failed: len(failed) < n)


def parallel(n: int) -> Chain:
    """n like units in parallel, with one crew and a common cause that fails them all. A state counts failures."""

    def moves(failed: int) -> Moves:
        if failed == n:
            yield 0, Rate(1, "r")
            return
        yield failed + 1, Rate(n - failed, "a")
        if n - failed > 1:
            yield n, Rate(1, "c")
        if failed:
            yield failed - 1, Rate(1, "b")

    return _numbered(range(n + 1), moves, lambda failed: failed < n)


def _banks(n: int, fails: tuple[Rate, Rate], mends: tuple[Rate, Rate]) -> Chain:
    def moves(failed: tuple[int, int]) -> Moves:
        first, second = failed
        for count, rate, target in zip(failed, fails, [(first + 1, second), (first, second + 1)], strict=True):
            if count < n:
                yield target, Rate((n - count) * rate.times, rate.parameter)
        if first:
            yield (first - 1, second), mends[0]
        elif second:
            yield (first, second - 1), mends[1]

    return _numbered(product(range(n + 1), repeat=2), moves, lambda failed: max(failed) < n)


def grid(n: int) -> Chain:
    """Two banks of n units in series, and one crew that gives the first bank priority."""
    return _banks(n, (Rate(1, "a_1"), Rate(1, "a_2")), (Rate(1, "b_1"), Rate(1, "b_2")))


def tied(n: int) -> Chain:
    """The grid, with its four rates multiples of two parameters."""
    return _banks(n, (Rate(1, "a"), Rate(2, "a")), (Rate(3, "b"), Rate(5, "b")))


FAMILIES = {family.__name__: family for family in (crew, parallel, grid, tied)}


def model_text(chain: Chain) -> str:
    """A model file that holds the forward equations."""
    flows: list[list[str]] = [[] for _ in chain.moves]
    for source, row in enumerate(chain.moves):
        for target, rate in row:
            for state, sign in (source, "-"), (target, "+"):
                flows[state].append(f"{sign} {rate.times} {rate.parameter} {_probability(source)}(t)")
    equations = "\n".join(f'{k + 1} = "d/dt {_probability(k)}(t) = {" ".join(row)}"' for k, row in enumerate(flows))
    return f"""[parameters]
positive = {chain.parameters}
[states]
up = {list(map(_probability, chain.up))}
down = {list(map(_probability, chain.down))}
[equations]
{equations}
[initial]
start = "{_probability(0)}(0) = 1"
"""


def _probability(state: int) -> str:
    return f"P_{{{state}}}"


def prism_text(chain: Chain) -> str:
    """The chain up to its first failure, in the PRISM language; the down states are one, numbered last."""
    down, up = len(chain.moves), set(chain.up)
    lines = [
        "ctmc",
        *(f"const double {name};" for name in chain.parameters),
        "module chain",
        f"x : [0..{down}] init 0;",
    ]
    for source in chain.up:
        moves = (f"{r.times}*{r.parameter} : (x'={k if k in up else down})" for k, r in chain.moves[source])
        lines.append(f"[] x={source} -> {' + '.join(moves)};")
    return "\n".join([*lines, f"[] x={down} -> 1 : true;", "endmodule", f'label "down" = x={down};', ""])
