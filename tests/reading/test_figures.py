import math
import random
from fractions import Fraction as F

import pytest

from reliasym.errors import LimitError
from reliasym.reading.figures import Figure, read_figure

SCIENTIFIC = [r"59.1 \times 10^{-3}", "59.1×10⁻³", "59.1 x 10^-3", r"$59.1\,\cdot\,10^{−3}$", "5.91E-02", "5.91%"]


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        (".95", ".95", ".01"),
        ("-5.984", "-5.984", ".001"),
        ("−1.50\xa0", "-1.5", ".01"),
        ("-.5", "-.5", ".1"),
        ("1e-3", ".001", ".001"),
        ("10^{-3}", ".001", ".001"),
        ("2.5×10²", "250", "10"),
        ("$0.5$", ".5", ".1"),
        (r"95\%", ".95", ".01"),
        ("5.", "5", "1"),
        ("1,234.5", "1234.5", ".1"),
        ("1.234", "1.234", ".001"),
        (r"0.123\,45", ".12345", ".00001"),
        *[(text, ".0591", ".0001") for text in SCIENTIFIC],
    ],
)
def test_value_and_unit(text, value, unit):
    assert read_figure(text) == Figure(F(value), F(unit), False)


def test_whole_numbers_and_decimal_commas():
    assert read_figure("120") == Figure(120, 1, True)
    assert read_figure("1,234,567") == Figure(1234567, 1, True)
    assert read_figure("1.234,50", decimal_comma=True) == Figure(F("1234.5"), F(".01"), False)
    assert read_figure("0{,}5", decimal_comma=True) == Figure(F(".5"), F(".1"), False)
    assert read_figure("1.234", decimal_comma=True) is None


@pytest.mark.parametrize("text", ["", ".", "-", "1/3", "2e^{-3}", "1,234", "0,5", "1.2.3", "1 2", "2^3", "inf", "5²"])
def test_other_text_is_no_figure(text):
    assert read_figure(text) is None


@pytest.mark.parametrize("text", ["1e999999999", "2×10^{-999999}", "9" * 5000, "1e" + "9" * 5000], ids=len)
def test_giant_numbers(text):
    with pytest.raises(LimitError):
        read_figure(text)


def test_agreement_is_rounding_or_cutting():
    def gives(figure, value):
        steps = value / figure.unit
        printed = {math.trunc(steps), math.floor(steps + F(1, 2)), math.ceil(steps - F(1, 2))}
        return figure.value / figure.unit in printed

    rng = random.Random(2)
    for _ in range(2000):
        figure = Figure(F(rng.randint(-2, 2), 10), F(1, 10), False)
        low = rng.randint(-16, 16)
        high = low + rng.randrange(8)
        outcomes = {gives(figure, F(step, 80)) for step in range(2 * low, 2 * high + 1)}
        assert figure.agrees(F(low, 40), F(high, 40)) is (outcomes.pop() if len(outcomes) == 1 else None)
