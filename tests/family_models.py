"""Models with sizes left symbolic, in the ways that textbooks type them, and the quantities to ask of each."""

from typing import NamedTuple

WHOLE = ["availability^*(s)", "availability(inf)", "mttf", "variance", "frequency", "mdt", "unreliability^*(s)"]


class Family(NamedTuple):
    tables: dict
    quantities: list
    values: dict  # a family's value is a formula in its indices
    least: int = 1


def model(up, down, equations, initial="P_0(0) = 1", boundary=(), positive="abc", sizes="K", **more):
    parameters = {"positive": [*positive, "z"], "integer": list(sizes)}
    tables = {"parameters": parameters, "states": {"up": up, "down": down}, "equations": equations}
    return tables | {"boundary": list(boundary), "initial": [initial]} | more


ABC = {"a": "3/10", "b": "8/5", "c": "2/3", "z": "3/4"}
CHAIN = [*WHOLE, "P_0(inf)", "P_K^*(s)", "P_1(inf)", "sum(P_m^*(s) z^m, m, 0, K)", "sum(m P_m(inf), m, 0, K)"]
MEMBERS = ["P_m^*(s)", "P_m(inf)", "entries(P_m, inf)", "P_{K-1}(inf)", "entries(P_K, inf)"]
REPAIR = {"repair": {"hazard": "r", "density": "g"}}
REPAIRS = {"repair_i": {"hazard": "r_i", "density": "g_i"}}


def birth_death(up, down, m, birth="a", death="b", **more):
    equations = [
        f"P_0'(t) = -{birth} P_0(t) + {death} P_1(t)",
        f"P_m'(t) = {birth} P_{{m-1}}(t) - ({birth} + {death}) P_m(t) + {death} P_{{m+1}}(t) for m = 1..K-1",
        f"P_K'(t) = {birth} P_{{K-1}}(t) - {death} P_K(t)",
    ]
    return model(up, down, equations, indices={"m": m}, **more)


FAMILIES = {
    "birth and death": Family(birth_death(["P_m for m = 0..K-1"], ["P_K"], "0..K"), CHAIN + MEMBERS, ABC),
    "ends listed apart": Family(birth_death(["P_0", "P_m"], ["P_K"], "1..K-1"), CHAIN + MEMBERS[:2], ABC),
    "faster births": Family(birth_death(["P_m"], ["P_K"], "0..K-1", "b", "a"), CHAIN, ABC),
    "equal rates": Family(birth_death(["P_m"], ["P_K"], "0..K-1", "a", "a"), CHAIN + MEMBERS[:2], ABC),
    "rates made equal": Family(birth_death(["P_m"], ["P_K"], "0..K-1"), CHAIN, ABC | {"b": "3/10"}),
    "no deaths": Family(birth_death(["P_m"], ["P_K"], "0..K-1"), CHAIN[:5], ABC | {"b": "0"}),
    "start at the top": Family(birth_death(["P_m"], ["P_0"], "1..K", initial="P_K(0) = 1"), CHAIN + MEMBERS, ABC),
    "wear with renewal": Family(
        model(
            ["P_0", "P_m"], ["P_K"],
            ["(d/dt + a) P_0(t) = int(P_K(x,t) r(x), x)", "(d/dt + a) P_m(t) = a P_{m-1}(t)",
             "(d/dx + d/dt + r(x)) P_K(x,t) = 0"],
            boundary=["P_K(0,t) = a P_{K-1}(t)"], indices={"m": "1..K-1"}, distributions=REPAIR,
        ),
        CHAIN + MEMBERS, ABC | {"repair": "gamma(3/2, 2)"},
    ),
    "common cause": Family(
        model(
            ["P_m"], ["P_K", "F"],
            ["P_0'(t) = -(a + c) P_0(t) + b P_1(t) + z F(t)",
             "P_m'(t) = a P_{m-1}(t) - (a + b + c) P_m(t) + b P_{m+1}(t), 1 <= m <= K-1",
             "P_K'(t) = a P_{K-1}(t) - b P_K(t)", "F'(t) = c sum(P_m(t), m) - z F(t)"],
            indices={"m": "0..K-1"},
        ),
        CHAIN + MEMBERS[:2], ABC,
    ),
    "resets": Family(
        model(
            ["P_0", "P_m"], ["P_K"],
            [r"P_0'(t) = -a P_0(t) + c \sum_{m=1}^{K-1} P_m(t) + b P_K(t)", "P_m'(t) = a P_{m-1}(t) - (a + c) P_m(t)",
             "P_K'(t) = a P_{K-1}(t) - b P_K(t)"],
            indices={"m": "1..K-1"},
        ),
        CHAIN + MEMBERS, ABC,
    ),
    "moves by two": Family(
        model(
            ["P_m"], ["F"],
            ["P_0'(t) = -(a + c) P_0(t) + b F(t)", "P_1'(t) = a P_0(t) - (a + c) P_1(t)",
             "P_m'(t) = a P_{m-1}(t) + c P_{m-2}(t) - (a + c) P_m(t) for m = 2..K",
             "F'(t) = (a + c) P_K(t) + c P_{K-1}(t) - b F(t)"],
            indices={"m": "0..K"},
        ),
        CHAIN + MEMBERS, ABC,
    ),
    "stages with general times": Family(
        model(
            ["P_m"], ["F"],
            ["(d/dx + d/dt + c + r(x)) P_m(x,t) = 0",
             "(d/dt + b) F(t) = c sum(P_m(t), m) + int(P_K(x,t) r(x), x)"],
            boundary=["P_0(0,t) = b F(t)", "P_m(0,t) = int(P_{m-1}(x,t) r(x), x) for m = 1..K"],
            indices={"m": "0..K"}, distributions=REPAIR,
        ),
        CHAIN + MEMBERS, ABC | {"repair": "gamma(3/2, 2)"},
    ),
    "a side state at each level": Family(
        model(
            ["P_m"], ["Q_m", "F"],
            ["(d/dt + a + c) P_0(t) = b F(t) + int(Q_0(x,t) r(x), x)",
             "(d/dt + a + c) P_m(t) = a P_{m-1}(t) + int(Q_m(x,t) r(x), x) for m = 1..K",
             "(d/dx + d/dt + r(x)) Q_m(x,t) = 0", "(d/dt + b) F(t) = a P_K(t)"],
            boundary=["Q_m(0,t) = c P_m(t)"], indices={"m": "0..K"}, distributions=REPAIR,
        ),
        [*CHAIN, "Q_m(inf)", "Q_K^*(s)", "sum(Q_m(inf), m)"], ABC | {"repair": "uniform(1/2, 2)"},
    ),
    "a star with two indices": Family(
        model(
            ["P_0", "P_i"], ["Q_{i,j}"],
            ["(d/dt + sum(a_i, i)) P_0(t) = b sum(P_i(t), i) + sum(sum(d_j Q_{i,j}(t), j), i)",
             "(d/dt + b + sum(c_{i,j}, j)) P_i(t) = a_i P_0(t)", "(d/dt + d_j) Q_{i,j}(t) = c_{i,j} P_i(t)"],
            positive=["a_i", "b", "c_{i,j}", "d_j"], sizes="KM", indices={"i": "1..K", "j": "1..M"},
        ),
        [*WHOLE, "P_0(inf)", "P_i^*(s)", "Q_{i,j}(inf)", "Q_{1,M}(inf)", "sum(Q_{K,j}^*(s), j)", "diff(mttf, a_1)"],
        {"a_i": "i/7", "b": "8/5", "c_{i,j}": "1/(i + 2 j)", "d_j": "1 + j/3", "z": 1},
    ),
    "ages kept into a family": Family(
        model(
            ["P_0", "P_i"], ["Q_{i,j}"],
            ["(d/dt + sum(a_i, i)) P_0(t) = sum(int(P_i(x,t) r_i(x), x) + sum(int(Q_{i,j}(x,t) r_i(x), x), j), i)",
             "(d/dx + d/dt + r_i(x) + sum(c_j, j)) P_i(x,t) = 0", "(d/dx + d/dt + r_i(x)) Q_{i,j}(x,t) = c_j P_i(x,t)"],
            boundary=["P_i(0,t) = a_i P_0(t)", "Q_{i,j}(0,t) = 0"], distributions=REPAIRS,
            positive=["a_i", "c_j"], sizes="KM", indices={"i": "1..K", "j": "1..M"},
        ),
        [*WHOLE, "Q_{i,j}(inf)", "P_K^*(s)", "entries(Q_{i,j}, inf)", "entries(P_0, inf)"],
        {"a_i": "i/7", "c_j": "1/(2 + j)", "repair_i": "gamma(3/2, i)", "z": 1},
    ),
    "like units": Family(
        model(
            ["P_0"], ["P_i"], ["(d/dt + K a) P_0(t) = b sum(P_i(t), i)", "(d/dt + b) P_i(t) = a P_0(t)"],
            indices={"i": "1..K"},
        ),
        [*WHOLE, "P_i(inf)", "P_0(inf)", "P_1^*(s)"], ABC,
    ),
    "rates in a series": Family(
        model(
            ["P_0"], ["P_i"],
            ["(d/dt + a K (K + 1)/2) P_0(t) = b sum(P_i(t), i)", "(d/dt + b) P_i(t) = i a P_0(t)"],
            indices={"i": "1..K"},
        ),
        [*WHOLE, "P_i(inf)"], ABC,
    ),
    "a spread start": Family(
        model(
            ["P_i"], ["F"], ["(d/dt + a_i) P_i(t) = b F(t)/K", "(d/dt + b) F(t) = sum(a_i P_i(t), i)"],
            "P_i(0) = 1/K", positive=["a_i", "b"], indices={"i": "1..K"},
        ),
        [*WHOLE, "P_i(inf)", "P_i^*(s)", "P_K(0)"], {"a_i": "i/7", "b": "8/5", "z": 1},
    ),
    "one equation for all members": Family(
        model(
            ["P_m"], ["F"],
            ["(d/dt + a) P_0(t) = b F(t)", "(d/dt + a) P_{m+1}(t) = a P_m(t) for m = 0..K-1",
             "(d/dt + b) F(t) = a P_K(t)"],
            indices={"m": "0..K"},
        ),
        CHAIN + MEMBERS, ABC,
    ),
    "two families of one size": Family(
        model(
            ["P_m"], ["F_i", "G"],
            ["(d/dt + a + sum(c_i, i)) P_0(t) = sum(b i F_i(t), i) + b G(t)",
             "(d/dt + a) P_m(t) = a P_{m-1}(t) for m = 1..K", "(d/dt + b i) F_i(t) = c_i P_0(t)",
             "(d/dt + b) G(t) = a P_K(t)"],
            positive=["a", "b", "c_i"], indices={"m": "0..K", "i": "1..K"},
        ),
        [*WHOLE[:3], "F_i(inf)", "P_i(inf)", "sum(P_i(inf) F_i(inf), i)", "sum(P_{K-m}(inf) z^m, m)"],
        {"a": "3/10", "b": "8/5", "c_i": "1/(1 + i)", "z": "3/4"},
    ),
    "a chain for each kind": Family(
        model(
            ["P_0", "P_{i,m}"], ["F"],
            ["(d/dt + sum(a_i, i)) P_0(t) = b F(t)", "(d/dt + c_i) P_{i,1}(t) = a_i P_0(t)",
             "(d/dt + c_i) P_{i,m}(t) = c_i P_{i,m-1}(t) for m = 2..K", "(d/dt + b) F(t) = sum(c_i P_{i,K}(t), i)"],
            positive=["a_i", "b", "c_i"], sizes="KM", indices={"i": "1..M", "m": "1..K"},
        ),
        [*WHOLE[:4], "P_{i,m}^*(s)", "entries(P_{i,m}, inf)"], {"a_i": "i/7", "b": "8/5", "c_i": "1/(1 + i)", "z": 1},
    ),
    "two chains in a row": Family(
        model(
            ["P_m"], ["Q_j"],
            ["(d/dt + a) P_0(t) = b Q_M(t)", "(d/dt + a) P_m(t) = a P_{m-1}(t) for m = 1..K",
             "(d/dt + b) Q_1(t) = a P_K(t)", "(d/dt + b) Q_j(t) = b Q_{j-1}(t) for j = 2..M"],
            sizes="KM", indices={"m": "0..K", "j": "1..M"},
        ),
        [*WHOLE[:3], "mdt", "Q_j^*(s)"], ABC,
    ),
    "one member apart": Family(
        model(
            ["P_0"], ["P_i"],
            ["(d/dt + sum(a_i, i)) P_0(t) = c P_1(t) + b sum(P_i(t), i, 2, K)", "(d/dt + c) P_1(t) = a_1 P_0(t)",
             "(d/dt + b) P_i(t) = a_i P_0(t) for i = 2..K"],
            positive=["a_i", "b", "c"], indices={"i": "1..K"},
        ),
        [*WHOLE[:3], "P_i(inf)", "diff(availability(inf), a_i)"], {"a_i": "i/7", "b": "8/5", "c": "2/3", "z": 1},
    ),
    "one family feeds another": Family(
        model(
            ["P_0", "P_i"], ["Q_j"],
            ["(d/dt + sum(a_i, i)) P_0(t) = b sum(Q_j(t), j)", "(d/dt + sum(c_j, j)) P_i(t) = a_i P_0(t)",
             "(d/dt + b) Q_j(t) = c_j sum(P_i(t), i)"],
            positive=["a_i", "b", "c_j"], sizes="KM", indices={"i": "1..K", "j": "1..M"},
        ),
        [*WHOLE[:3], "Q_j(inf)", "entries(Q_j, inf)"], {"a_i": "i/7", "b": "8/5", "c_j": "1/(1 + j)", "z": 1},
    ),
    "an age that ends in another member": Family(
        model(
            ["P_0", "P_i"], ["Q_i", "F"],
            ["(d/dt + sum(a_i, i)) P_0(t) = int(F(x,t) r(x), x) + sum(int((P_i(x,t) + Q_i(x,t)) r(x), x), i)",
             "(d/dx + d/dt + r(x) + a_i + c) P_i(x,t) = b Q_i(x,t)", "(d/dx + d/dt + r(x) + b) Q_i(x,t) = a_i P_i(x,t)",
             "(d/dx + d/dt + r(x)) F(x,t) = c sum(P_i(x,t), i)"],
            boundary=["P_i(0,t) = a_i P_0(t)", "Q_i(0,t) = 0", "F(0,t) = 0"], distributions=REPAIR,
            positive=["a_i", "b", "c"], indices={"i": "1..K"},
        ),
        [*WHOLE[:3], "Q_i(inf)", "F(inf)", "F^*(1/3, s)", "Q_i^*(1/3, s)", "entries(F, inf)"],
        {"a_i": "i/7", "b": "8/5", "c": "2/3", "z": 1, "repair": "gamma(3/2, 2)"},
    ),
    "two ends that absorb": Family(
        model(
            ["P_0", "P_m"], ["P_K"],
            ["P_0'(t) = b P_1(t)", "P_1'(t) = -(a + b) P_1(t) + b P_2(t)",
             "P_m'(t) = a P_{m-1}(t) - (a + b) P_m(t) + b P_{m+1}(t) for m = 2..K-2",
             "P_{K-1}'(t) = a P_{K-2}(t) - (a + b) P_{K-1}(t)", "P_K'(t) = a P_{K-1}(t)"],
            "P_1(0) = 1", indices={"m": "1..K-1"},
        ),
        ["availability(inf)", "P_K^*(s)", "mttf", "P_m^*(s)", "P_m(inf)", "reliability(inf)"], ABC, 3,
    ),
}  # fmt: skip
