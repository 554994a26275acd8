"""The five papers' reports against findings made apart from the engine, on explicit chains. They are model-labelled."""

from functools import cache

import pytest

import reliasym


@cache
def claims(paper):
    return {claim["label"]: claim for claim in reliasym.example(paper).verify().claims}


GOEL_PROFIT = [f"Table 1.2 ({part})" for part in "abc"]
NOT_VERIFIED = {
    "goel": {
        "refuted": ["6", "A(s)", "18", "20", "B(s)", "28", "29", "32", "sum", "33", "34", "R(s)", "Table 1.0"]
        + [*GOEL_PROFIT, "Table 1.30", "conclusion 3"],
        "inherited": [
            "15",
            "16",
            "17",
            "19",
            "21",
            "22",
            "23",
            "24",
            "25",
            "26",
            "27",
            "30",
            "31",
            "35",
            "36",
            "37",
            "38",
        ],
    },
    "namdeo": {
        "refuted": ["2.4", "2 transform 0", "2 transform 1", "2 transform 2", "2 L_2", "2.9", "2.11 p_1", "R as a sum"]
        + ["R(t)", "2.11", "3.4", "3.6", "3.7", "3.8", "3.9", "3.12", "4.1", "Table 6.1"],
        "inherited": ["2 L_2 factored", "2.12 p_2", "3 L_0 in parts", "MDT"],
        "definition": ["2 roots", "3 roots"],
    },
    "govil": {
        "refuted": ["22", "26", "30", "38", "42", "A''", "example", "45", "conclusion"],
        "inherited": ["case (b)", "Table 1"],
        "definition": ["43"],
    },
    "sharma": {"refuted": ["2", "25", "30", "31", "32"], "definition": ["13", "14", "23", "24"]},
    "malik": {
        "refuted": ["phi_0", "N", "N_1", "D_1", "MTSF and p_2"]
        + [f"profit and {name}" for name in ("lambda", "alpha", "beta", "gamma", "delta", "p_2")],
        "inherited": ["T_0", "A_0", "B_0 expert", "B_0 assistant", "V_0", "profit"],
    },
}
CAUSES = {
    "goel": {"16": ["A(s)"], "28": ["B(s)"], "36": ["34"], "38": ["35"], "Table 1.0": ["35"]}
    | {label: ["36"] for label in GOEL_PROFIT},
    "namdeo": {"2.9": ["2 L_2 factored"], "2.12 p_2": ["2.9"], "3 L_0 in parts": ["3.4"], "R(t)": None},
    "govil": {"45": ["example"], "Table 1": ["45"], "38": None},
    "sharma": {"31": None, "32": None},
    "malik": {"T_0": ["N"], "A_0": ["N_1", "D_1"], "V_0": ["D_1"]},
}
MENDED = {
    "goel": {"28": "(2 lambda_m n lambda_M /", "18": "F_{Phi_2}(s)", "20": "F_{Phi_2}(s)", "sum": "i, 0, 8"},
    "namdeo": {"2.11": "2 k_1 + k_2 + 2 k_3", "3.4": "k_1 + 2 k_2 + 3 k_3", "3.6": "k_1 (k_1 + k_3)"},
    "govil": {"38": "(lambda''^K /", "30": "= lambda'' P_{o,m+1}", "22": "P_{R_K}^*(s) =", "26": "P_{R_K}"},
    "sharma": {"31": "12 f'^2", "25": "3 f'^2", "30": "s + f + r_2", "2": "3 f')"},
    "malik": {"N": "mu_2 p_12", "N_1": "p_13 p_30", "D_1": "p_13 p_30", "phi_0": "Q_01"},
}
EVIDENCE = {
    "goel": {"33": "no_repair"},
    "namdeo": {"2.11": "mean up time"},
    "govil": {"36": "proved for all N, M, K", "38": "K = 1", "42": "m < K"},
    "sharma": {"14": "B(s) = 4/", "16": "proved for all N"},
    "malik": {},
}


@pytest.mark.parametrize("paper", NOT_VERIFIED)
def test_report(paper):
    found = claims(paper)
    expected = {label: verdict for verdict, labels in NOT_VERIFIED[paper].items() for label in labels}
    assert {label: c["verdict"] for label, c in found.items() if c["verdict"] != "verified"} == expected
    assert {label: found[label].get("cause") for label in CAUSES[paper]} == CAUSES[paper]
    assert [
        label for label, c in found.items() if c["verdict"] == "refuted" and "witness" not in c and "cells" not in c
    ] == []
    for label, part in MENDED[paper].items():
        assert part in found[label]["correction"]
    for label, words in EVIDENCE[paper].items():
        assert words in found[label]["evidence"]
    if paper == "govil":
        assert int(found["38"]["witness"]["point"]["K"]) > 1
        assert found["42"]["witness"]["point"]["m"] == found["42"]["witness"]["point"]["K"]
