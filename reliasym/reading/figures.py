"""Printed figures: a value, and the worth of its last digit."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

from reliasym import limits
from reliasym.errors import LimitError

MINUS_SIGNS = "−–—‐‑‒﹣－"
# Python turns no more than 4,300 digits into an integer.
LONGEST_NUMBER = 4_000

_PLAIN = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys("$\u200b\u2060", ""))
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+")
_SPACE = re.compile(r"(?:\s|~|\\[,;:! ])+")
_POWER = r"10 ?(?:\^|\*\*) ?(?:\{ ?([-+]? ?[0-9]+) ?\}|\( ?([-+]? ?[0-9]+) ?\)|([-+]?[0-9]+))"
_FIGURE = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?P<digits>[0-9.,](?:[0-9.,]|['’ ](?=[0-9])|(?!))*+)"
    rf"(?:[eEdD]([-+]?[0-9]+)| ?(?:\\times|\\cdot|[×xX*·⋅]) ?{_POWER})?|{_POWER})(?P<percent> ?\\?%)?"
)
_DIGITS = {
    point: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}(?:[{group} '’][0-9]{{3}})+)(?:[{point}]([0-9]*|(?:[0-9]{{3}} )+[0-9]{{1,3}}))?"
    )
    for point, group in (".,", ",.")
}
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


class Figure(NamedTuple):
    """A number as printed. `unit` is the worth of its last digit; `whole` says it has no point and no exponent."""

    value: Fraction
    unit: Fraction
    whole: bool

    def agrees(self, low: Fraction, high: Fraction) -> bool | None:
        """Whether a value in [low, high], rounded or cut to these digits, gives the figure; None if only some do."""
        if self.value < 0:
            return self._replace(value=-self.value).agrees(-high, -low)
        beyond = self.value + self.unit
        if self.value == 0:
            reached, all_reached = high > -beyond, low > -beyond
        else:
            least = self.value - self.unit / 2
            reached, all_reached = high >= least, low >= least
        if not reached or low >= beyond:
            return False
        return True if all_reached and high < beyond else None


def read_figure(text: str, decimal_comma: bool = False) -> Figure | None:
    """The figure that the text spells, or None.

    With `decimal_comma` the comma is the decimal mark. The other mark may group thousands, but `1,234` (or
    `1.234` with `decimal_comma`) could be either, and is no figure.
    """
    found = _FIGURE.fullmatch(_plain(text))
    if found is None:
        return None
    digits = found["digits"] or "1"
    parts = _DIGITS["," if decimal_comma else "."].fullmatch(digits)
    if parts is None or not (parts[1] or parts[2]):
        return None
    power = next((group for group in found.groups()[2:-1] if group), None)
    if parts[2] is None and _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        return None
    check_size(digits, power or "0")
    decimals = (parts[2] or "").replace(" ", "")
    shift = int((power or "0").replace(" ", "")) - len(decimals) - (2 if found["percent"] else 0)
    unit = Fraction(10) ** shift
    value = int(found["sign"] + re.sub("[^0-9]", "", digits)) * unit
    return Figure(value, unit, parts[2] is None and power is None and not found["percent"])


def could_be_thousands(text: str) -> bool:
    """Whether the text is like `1,234` or `1.234`, whose one mark does not show what it is."""
    found = _FIGURE.fullmatch(_plain(text))
    return bool(found and _THOUSANDS_OR_DECIMALS.fullmatch(found["digits"] or ""))


def check_size(digits: str, exponent: str) -> None:
    """Refuse a number too large to compute with, before anything tries to."""
    if max(len(digits), len(exponent)) > LONGEST_NUMBER:
        raise LimitError(f"a number has more than {LONGEST_NUMBER:,} digits; shorten it")
    if int(re.sub("[^0-9]", "", exponent) or "0") > limits.EXPONENT:
        raise LimitError(f"a number's exponent is beyond the limit of {limits.EXPONENT:,}; choose other units")


def _plain(text: str) -> str:
    text = _SUPERSCRIPT.sub(lambda raised: "^" + raised[0].translate(_RAISED), text.translate(_PLAIN))
    return _SPACE.sub(" ", text.replace("{,}", ",").replace("{.}", ".")).strip()
