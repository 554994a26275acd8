"""Random models of symbolic size: each is refused with the size to set, or is right at every size."""

import os
import random

import pytest
from family_models import REPAIR, model
from oracle import agrees

import reliasym
from reliasym.errors import UnsupportedError
from reliasym.expr.nodes import Expr, number
from reliasym.expr.walk import rewrite, substitute
from reliasym.numeric.evaluate import evaluate

QUANTITIES = [
    "availability^*(1/2)", "availability(inf)", "mttf", "variance", "frequency", "reliability(inf)", "P_m^*(1/2)",
    "P_m(inf)", "Q_m^*(1/3)", "entries^*(P_m, 1/2)", "entries(Q_m, inf)", "entries^*(F, 1/2)", "P_1^*(1/2)",
    "sum((m + 1) P_m^*(1/2), m, 0, K)", "sum(Q_m(inf), m)", "unreliability^*(1/2)", "Q_m^*(0, 1/2)", "P_K(0)",
]  # fmt: skip


def random_family(draw):
    """Levels P_m, each with a side state Q_m, and one state F that is common to all."""

    def rate(chance=1.0):
        return f"({draw.randint(1, 9)}/4)" if draw.random() < chance else "0"

    rise, fall, aside, out, back, lost = rate(0.8), rate(0.5), rate(0.8), rate(0.3), rate(0.8), rate(0.3)
    first, last, home, far, everywhere = rate(0.3), rate(0.6), rate(0.8), rate(0.3), rate(0.15)
    leaving, onward = f"{aside} + {out}", draw.choice([0, 0, 1, -1])
    aged = draw.random() < 0.5
    ending = "int(Q_{%s}(x,t) r(x), x)" if aged else back + " Q_{%s}(t)"

    def returning(place, shifts=(onward,)):
        return " + ".join([f"{everywhere} F(t)", *(ending % f"{place}{-shift:+}" for shift in shifts)])

    bottom, top = ({0: [0], way: [0, way], -way: []}[onward] for way in (-1, 1))
    equations = [
        f"(d/dt + {rise} + {first} + {leaving}) P_0(t) = {fall} P_1(t) + {home} F(t) + {returning('0', bottom)}",
        f"(d/dt + {rise} + {fall} + {leaving}) P_m(t) = {rise} P_{{m-1}}(t) + {fall} P_{{m+1}}(t) + {returning('m')}"
        " for m = 1..K-1",
        f"(d/dt + {fall} + {last} + {leaving}) P_K(t) = {rise} P_{{K-1}}(t) + {far} F(t) + {returning('K', top)}",
        f"(d/dt + {home} + {far} + (K + 1) {everywhere}) F(t) = {first} P_0(t) + {last} P_K(t)"
        f" + {out} sum(P_m(t), m) + {lost} sum(Q_m(t), m)",
        f"(d/dx + d/dt + {lost} + r(x)) Q_m(x,t) = 0" if aged else f"(d/dt + {lost} + {back}) Q_m(t) = {aside} P_m(t)",
    ]
    groups = ["P_0", "P_m for m = 1..K-1", "P_K", "Q_m for m = 0..K", "F"]
    down = draw.sample(groups, draw.randint(1, 2))
    return model(
        [group for group in groups if group not in down],
        down,
        equations,
        f"{draw.choice(['P_0', 'P_0', 'P_K', 'F', 'P_1', 'Q_0'])}(0) = 1",
        [f"Q_m(0,t) = {aside} P_m(t)"] * aged,
        indices={"m": "0..K"},
        distributions=REPAIR,
        cases={"first_failure": {"down": "absorbing"}, "plain": {}},
    )


def with_erlang(node):
    if node.op != "transform":
        return node
    return Expr("transform", (number(2), number(3), *node.args), node.data._replace(law="erlang", arity=2))


@pytest.mark.parametrize("seed", range(8 * int(os.environ.get("RELIASYM_ROUNDS", 1))))
def test_random_families(seed):
    draw = random.Random(seed)
    general = reliasym.Model(random_family(draw)).case(draw.choice(["first_failure", "plain", "plain", "plain"]))
    general = general.subs({"repair": "erlang(2, 3)"} if seed % 3 == 0 else {})
    assert not general.warnings
    written_out = {size: general.subs({"K": size, "repair": "erlang(2, 3)"})._problem for size in (1, 2, 4, 7)}
    for quantity in draw.sample(QUANTITIES, 5):
        try:
            value = rewrite(general._problem.solve(quantity), with_erlang)
        except reliasym.Error as error:
            assert "set the size K" in str(error) if isinstance(error, UnsupportedError) else "has no age" in str(error)
            continue
        for size, problem in written_out.items():
            point = {"K": size, "m": draw.choice([0, 1, size // 2, size - 1, size])}
            wanted = evaluate(problem.subs({"m": point["m"]}).solve(quantity))
            got = evaluate(substitute(value, {one: number(point[one.name.base]) for one in value.free}))
            assert agrees(got, wanted), (quantity, point)
