"""Random processes for the oracle, and the same typed as model tables."""

from fractions import Fraction

from oracle import Move, Sketch

RATES = {"a": Fraction(3, 10), "b": Fraction(8, 5), "c": Fraction(2, 3)}
SHARE = {"p": Fraction(2, 7)}
VALUES = RATES | SHARE
_WEIGHTS = {
    "a": RATES["a"], "b": RATES["b"], "c": RATES["c"], "2 a": 2 * RATES["a"], "(a + c)": RATES["a"] + RATES["c"],
    "p b": SHARE["p"] * RATES["b"], "(1 - p) b": (1 - SHARE["p"]) * RATES["b"], "1": 1,
}  # fmt: skip
_TEXT = {value: text for text, value in _WEIGHTS.items()} | {SHARE["p"]: "p", 1 - SHARE["p"]: "(1 - p)", 0: "0"}


def random_law(draw, plain=False):
    rate = Fraction(draw.randint(2, 9), 3)
    laws = [[(1, 2, rate)], [(1, 3, rate)]]
    if not plain:
        laws += [[(1, 1, rate)], [(Fraction(1, 4), 1, rate), (Fraction(3, 4), 1, Fraction(5, 11))], [(1, 1, 0)]]
    return draw.choice(laws)


def law_text(branches):
    if len(branches) == 2:
        return f"hyperexponential({branches[0][0]}, {branches[0][2]}, {branches[1][2]})"
    _, phases, rate = branches[0]
    return "never" if not rate else f"erlang({phases}, {rate})" if phases > 1 else f"exponential({rate})"


def random_sketch(draw, cycles="any", plain_laws=False, leaks=False, one_start=True, most=6):
    """`cycles` among states of one age: "any", "pairs" or "none"."""
    states = list(range(draw.randint(2, most)))
    laws = {name: random_law(draw, plain_laws) for name in "gh"[: draw.randint(1, 2)]}
    clocks = {state: draw.choice([*laws, "g"]) for state in states if draw.random() < 0.7}
    down = draw.sample(states, draw.randint(1, max(1, len(states) // 2)))
    moves, partner = [], {}
    for state in states:
        others = [other for other in states if other != state]
        for target in draw.choices(others, k=draw.choice([0, 1, 1, 2, 2, 3])):
            weight = 0 if draw.random() < 0.05 else draw.choice(list(_WEIGHTS.values()))
            kind = "restart" if draw.random() < 0.2 else "rate"
            if cycles != "any" and target < state and clocks.get(state) == clocks.get(target):
                paired = cycles == "pairs" and target == state - 1 and target not in partner
                kind, partner[state] = kind if paired else "restart", target
            moves.append(Move(state, target, Fraction(weight), kind))
        if state in clocks:
            shares = draw.choice([[1], [1], [SHARE["p"], 1 - SHARE["p"]]])
            moves += [Move(state, draw.choice(states), Fraction(share), "after") for share in shares]
            if draw.random() < 0.1:
                moves.append(Move(state, state, RATES["c"], "restart"))
    if leaks:
        moves.append(Move(draw.choice(states), None, RATES["a"]))
    first, second = draw.sample(states, 2)
    start = {first: 1} if one_start else {first: SHARE["p"], second: 1 - SHARE["p"]}
    return Sketch([state for state in states if state not in down], down, start, moves, clocks, laws)


def _declarations(sketch):
    return {
        "parameters": {"positive": list(RATES), "probability": list(SHARE)},
        "distributions": {
            f"time_{name}": {"hazard": f"r_{name}", "density": name, "cdf": name.upper()} for name in sketch.laws
        },
        "cases": {"laws": {f"time_{name}": law_text(law) for name, law in sketch.laws.items()}, "values": VALUES},
    }


def as_diagram(sketch):
    arcs = []
    for source, target, weight, kind in sketch.moves:
        timed = {"after": f"time_{sketch.clocks.get(source)}", "probability": _TEXT[weight]}
        how = timed if kind == "after" else {"rate": _TEXT[weight], "restart": kind == "restart"}
        arcs.append({"from": str(source), "to": str(target), **how})
    return _declarations(sketch) | {
        "states": {"up": list(map(str, sketch.up)), "down": list(map(str, sketch.down))},
        "diagram": {"start": str(*sketch.start), "arcs": arcs},
    }


def as_equations(sketch):
    equations, boundary = [], []
    for state in sketch.up + sketch.down:
        leaving = [_TEXT[move.weight] for move in sketch.moves if move.source == state and move.kind != "after"]
        kept, fresh = [], []
        for move in (move for move in sketch.moves if move.target == state):
            source, weight = move.source, _TEXT[move.weight]
            if move.kind == "after":
                fresh.append(rf"{weight} \int_0^\infty P_{source}(x,t) r_{sketch.clocks[source]}(x) dx")
            elif sketch.keeps_age(move):
                kept.append(f"{weight} P_{source}(x,t)")
            else:
                fresh.append(f"{weight} P_{source}(t)")
        if state in sketch.clocks:
            operator = " + ".join(["d/dx + d/dt", *leaving, f"r_{sketch.clocks[state]}(x)"])
            equations.append(f"({operator}) P_{state}(x,t) = {' + '.join(kept) or 0}")
            boundary.append(f"P_{state}(0,t) = {' + '.join(fresh) or 0}")
        else:
            equations.append(f"P_{state}'(t) = -({' + '.join(leaving) or 0}) P_{state}(t) + {' + '.join(fresh) or 0}")
    return _declarations(sketch) | {
        "states": {side: [f"P_{state}" for state in getattr(sketch, side)] for side in ("up", "down")},
        "equations": equations,
        "boundary": boundary,
        "initial": [f"P_{state}(0) = {_TEXT[share]}" for state, share in sketch.start.items()],
    }


def as_renewal(sketch):
    """By regeneration points. The sketch has no cycle of one age."""

    def leaving(state):
        return " + ".join(_TEXT[m.weight] for m in sketch.moves if m.source == state and m.kind != "after") or "0"

    def routes(state, so_far, only_up):
        """Each state that one age reaches, with the chance of being there if the time has not run out."""
        here = f"exp(-({leaving(state)}) t)"
        here = f"conv({so_far}, {here})" if so_far else here
        yield state, here
        for move in sketch.moves:
            if move.source == state and sketch.keeps_age(move) and (not only_up or move.target in sketch.up):
                yield from routes(move.target, f"{_TEXT[move.weight]} {here}", only_up)

    equations = []
    for letter, only_up in (("A", False), ("R", True)):
        for start in sketch.up + sketch.down:
            clock, terms = sketch.clocks.get(start), []
            running = rf"\bar{{{clock.upper()}}}(t)" if clock else ""
            for state, chance in routes(start, "", only_up) if start in sketch.up or not only_up else ():
                terms += [f"{chance} {running}"] * (state in sketch.up)
                for move in (m for m in sketch.moves if m.source == state and not sketch.keeps_age(m)):
                    kernel = f"{_TEXT[move.weight]} {chance} {f'{clock}(t)' if move.kind == 'after' else running}"
                    terms.append(rf"({kernel}) \odot {letter}_{move.target}(t)")
            equations.append(f"{letter}_{start}(t) = {' + '.join(terms) or 0}")
    (start,) = sketch.start
    measures = {"availability(t)": f"A_{start}(t)", "reliability(t)": f"R_{start}(t)"}
    return _declarations(sketch) | {"renewal": equations, "measures": measures}
