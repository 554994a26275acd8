"""A quick sample of the mutation test; tests/mutation.py runs it in full."""

from mutation import MODELS, trial


def test_planted_slips_are_caught_and_mended():
    results = [trial(seed) for seed in range(1000, 1000 + 3 * len(MODELS))]
    changing = [result for result in results if result.outcome != "no change"]
    assert [result for result in changing if result.outcome == "VERIFIED"] == []
    assert [result for result in results if result.wronged] == []
    assert sum(result.outcome == "one edit" for result in changing) >= 0.85 * len(changing)
