"""Names as papers write them: a base with a subscript, a superscript, primes and an accent."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η", "theta": "θ",
    "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "upsilon": "υ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Gamma": "Γ", "Delta": "Δ",
    "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π", "Sigma": "Σ", "Upsilon": "Υ", "Phi": "Φ", "Psi": "Ψ",
    "Omega": "Ω",
}  # fmt: skip


class Name(NamedTuple):
    """A name. All its parts are ASCII words, digits or the marks `_ { } , ( ) [ ] + - . '`: safe to print.

    `P_{w_i,m}` has `sub == ("w", "_", "i", ",", "m")`, and as a family `slots == (2, 4)`: the pieces that are indices.
    """

    base: str
    sub: tuple[str, ...] = ()
    sup: tuple[str, ...] = ()
    primes: int = 0
    accent: str = ""  # "bar", "tilde" or "hat"
    slots: tuple[int, ...] = ()
    joined: bool = False  # declared as `k1`, and so shown as `k1` in plain text
    bracketed: bool = False  # a plain name looks like a member of this family, so members are written `r[2]`

    @property
    def indices(self) -> tuple[str, ...]:
        return tuple(self.sub[slot] for slot in self.slots)

    def text(self, members: Sequence[str] = ()) -> str:
        """Plain text that reads back as this name, or as its member with these indices."""
        if self.bracketed and any(member.isdigit() for member in members):
            return f"{self.text()}[{', '.join(members)}]"
        base = f"\\{self.accent}{{{self.base}}}" if self.accent else self.base
        sub = _join(self._filled(members))
        if sub and not self.joined:
            sub = f"_{sub}" if sub.isalnum() else f"_{{{sub}}}"
        sup = _join(self.sup)
        if sup:
            sup = f"^{sup}" if sup.isdigit() else f"^{{{sup}}}"
        return base + sub + sup + "'" * self.primes

    def latex(self, members: Sequence[str] = (), accent: str = "", mark: str = "") -> str:
        """LaTeX, with one superscript at most; `mark` is added to it, and `accent` is put over the base."""
        base = _word_latex(self.base) if len(self.base) == 1 or self.base in GREEK else rf"\mathrm{{{self.base}}}"
        for command in filter(None, (self.accent, accent)):
            base = rf"\{command}{{{base}}}"
        if self.bracketed:
            members = [f"[{member}]" if member.isdigit() else member for member in members]
        pieces = self._replace(sub=tuple(map(_word_latex, self.sub)))._filled(members)
        sup = " ".join([*map(_word_latex, self.sup), *[r"\prime"] * self.primes, mark]).strip()
        sub = f"_{{{_join(pieces)}}}" if pieces else ""
        return base + sub + (f"^{{{sup}}}" if sup else "")

    def _filled(self, members: Sequence[str]) -> list[str]:
        pieces = list(self.sub)
        for slot, member in zip(self.slots, members, strict=False):
            nested = slot > 0 and pieces[slot - 1] == "_" and len(member) > 1
            pieces[slot] = f"{{{member}}}" if nested else ("," if slot - 1 in self.slots else "") + member
        return pieces


def _word_latex(word: str) -> str:
    if word in GREEK:
        return "\\" + word
    return rf"{{\mathrm{{{word}}}}}" if len(word) > 2 and word.isalpha() else word


def _join(pieces: Sequence[str]) -> str:
    """Concatenate, with a space only where two pieces would otherwise read as one."""
    text = ""
    for previous, piece in zip(("", *pieces), pieces, strict=False):
        words = previous[-1:].isalpha() and piece[:1].isalpha() and max(len(previous), len(piece)) > 1
        text += " " + piece if words or (previous[-1:].isdigit() and piece[:1].isdigit()) else piece
    return text
