"""Axes that belong to no window, labels that matplotlib can always draw, and files that are the same every time."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Sequence
from functools import lru_cache
from threading import RLock
from typing import TYPE_CHECKING, Any

from reliasym.printing.escape import terminal_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_METADATA: dict[str, dict[str, Any]] = {
    "pdf": {"CreationDate": None, "Creator": "reliasym", "Producer": None},
    "png": {"Software": "reliasym"},
    "svg": {"Date": None, "Creator": "reliasym"},
}
_SVG_ID = re.compile(rb'\bid="([a-z]+[0-9a-f]{10})"')
_LONGEST_LABEL = 60
_MARGIN = 0.1  # inches
_DOTS_PER_INCH = 200
_DRAWING = RLock()  # matplotlib's formula parser and its fonts are shared by all figures
FONT: dict[str, Any] = {"fontfamily": "STIXGeneral", "math_fontfamily": "cm", "usetex": False}


def new_axes(width: float = 5.4, height: float = 3.4) -> Axes:
    """Axes on a figure of this size in inches."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=(width, height))
    FigureCanvasAgg(figure)
    return figure.add_subplot()


def plain_label(text: str) -> str:
    """Users' text, on one short line and with no dollar sign that would start a formula."""
    shown = terminal_text(text).strip()
    return (shown if len(shown) <= _LONGEST_LABEL else shown[: _LONGEST_LABEL - 3] + "...").replace("$", r"\$")


def math_label(latex: str, otherwise: str) -> str:
    """Our own LaTeX as a label, or the text `otherwise` where matplotlib cannot set it."""
    label = "$" + latex.replace(r"\dots", r"\ldots") + "$"
    return label if len(latex) < 10 * _LONGEST_LABEL and extent(label, 10.0) else plain_label(otherwise)


@lru_cache(maxsize=1024)
def extent(label: str, size: float) -> tuple[float, float] | None:
    """The width and height of a label in points, or None if it cannot be drawn."""
    from matplotlib.font_manager import FontProperties
    from matplotlib.mathtext import MathTextParser

    if not label.startswith("$"):
        return 0.55 * size * len(label), size
    font = FontProperties(family=FONT["fontfamily"], math_fontfamily=FONT["math_fontfamily"], size=size)
    try:
        with _DRAWING:
            parsed = MathTextParser("path").parse(label, 72, font)
    except (ValueError, RecursionError):
        return None
    return float(parsed.width), float(parsed.height)


def pictures(axes: Axes, kinds: Sequence[str]) -> list[bytes]:
    """The figure as a file of each kind: "pdf", "png" or "svg"."""
    figure: Any = axes.get_figure()
    with _DRAWING, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # it is drawn as a box
        # Asked to find the margins itself, matplotlib would draw the figure twice for each file.
        box = figure.get_tightbbox().padded(_MARGIN)
        return [_file(figure, kind, box) for kind in kinds]


def _file(figure: Any, kind: str, box: Any) -> bytes:
    buffer = io.BytesIO()
    figure.savefig(buffer, format=kind, metadata=_METADATA[kind], dpi=_DOTS_PER_INCH, bbox_inches=box)
    content = buffer.getvalue()
    # matplotlib salts the names in an SVG file at random, unless a global setting is changed.
    for k, name in enumerate(_SVG_ID.findall(content) if kind == "svg" else ()):
        content = content.replace(name, b"part%d" % k)
    return content
