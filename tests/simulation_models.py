"""Models for the tests of the simulation."""

from pathlib import Path

import reliasym
from reliasym.simulation.simulate import simulate

DERIVATIONS = Path(__file__).parent.parent / "derivations"


def bundled(name):
    return reliasym.load(DERIVATIONS / f"{name}.toml")


def diagram(up, down, *arcs, law="never", **more):
    """An arc is (from, to, rate), or (from, to, more keys). The general time is called `job`."""
    tables = [{"from": a, "to": b, **(rest if isinstance(rest, dict) else {"rate": rest})} for a, b, rest in arcs]
    model = reliasym.Model(
        distributions={"job": {"density": "g"}},
        states={"up": list(up), "down": list(down)},
        diagram={"start": up[0], "arcs": tables},
        **more,
    )
    return model.subs({"job": law})


def estimate(model, quantity, **options):
    return simulate(model._problem, [quantity], **{"runs": 20_000, "confidence": 0.9999, **options})[0]


def holds(found, value, width=0.2):
    """Whether the interval holds the value, and is narrow enough for that to mean something."""
    return found.low <= value <= found.high and found.high - found.low <= width * abs(value)
