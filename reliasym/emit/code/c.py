"""The neutral form as standalone C99."""

from __future__ import annotations

import re
from collections.abc import Sequence

from reliasym.emit.code.form import Term
from reliasym.emit.code.inputs import Inputs
from reliasym.emit.code.loops import INDENT, LoopPrinter, support, support_words
from reliasym.emit.code.lower import lower
from reliasym.emit.code.routine import Routine
from reliasym.emit.code.schedule import Schedule
from reliasym.emit.code.text import broken, prose, written

LONGEST_FUNCTION = 1_500  # statements; a compiler's time grows faster than the length of a function
_PART = 100
_MATH = """acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh drem erf erfc exp exp10 exp2 expm1
    fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn ldexp lgamma llrint llround
    log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow remainder remquo rint round
    scalb scalbln scalbn significand sin sinh sqrt tan tanh tgamma trunc y0 y1 yn"""
_WORDS = """asm auto bool break case char const continue default do double else enum extern false float for goto if
    inline int long register restrict return short signed sizeof static struct switch true typedef typeof union
    unsigned void volatile while main linux unix INFINITY NAN NULL HUGE_VAL M_E M_PI EOF size_t fpclassify isfinite
    isnormal signbit signgam abort abs atof atoi calloc clock close div exit free getenv index labs ldiv malloc open
    pause printf puts qsort raise rand random read realloc remove rename select signal sleep srand system time times
    wait write"""
_RESERVED = {word + suffix for word in _MATH.split() for suffix in ("", "f", "l")} | set(_WORDS.split())
_USAGE = (
    "C99; link with -lm, and do not use -ffast-math. Arguments are not checked. A family is an array from its first "
    "member on, last index fastest. The result is NaN where the formula is 0/0, as it may be at a rate of 0."
)


class CFunction(LoopPrinter):
    language = "C"
    infinity, undefined = "INFINITY", "NAN"
    calls = (
        {name: name for name in ("exp", "expm1", "sqrt", "log", "sin", "cos", "erfc")}
        | {name: f"rs_{name}" for name in ("when", "heaviside", "geometric", "branch", "transient")}
        | {f"{name}_law": f"rs_{name}_law" for name in ("deterministic", "uniform", "gamma")}
        | {"abs": "fabs", "Gamma": "tgamma"}
    )

    def __init__(self, inputs: Inputs, schedule: Schedule) -> None:
        super().__init__(inputs, schedule)
        self.split = len(schedule.statements) > LONGEST_FUNCTION and not schedule.depth
        self._declared: set[str] = set()

    def variable(self, term: Term) -> str:
        return f"v[{self.slots[term]}]" if self.split else super().variable(term)

    def on_number(self, term: Term) -> str:
        text = super().on_number(term)
        return text + ".0" if text.isdigit() else text

    def on_pow(self, term: Term) -> str:
        return f"pow({self.listed(term.args)})"

    def on_list(self, term: Term) -> str:
        return f"{len(term.args)}, " + (f"(const double[]){{{self.listed(term.args)}}}" if term.args else "NULL")

    def on_member(self, term: Term) -> str:
        place = "0"
        for length, offset in zip(self.lengths(term.data), term.args, strict=True):
            place = f"rs_place({place}, {length}, {self(offset)})"
        return f"rs_member({term.data}_, {place})"

    def assignment(self, name: str, value: str, label: str = "") -> str:
        # Names are reused only where there are no loops, and so only one scope.
        known = self.split or (name in self._declared and not self.schedule.depth)
        self._declared.add(name)
        return f"{'' if known else 'double '}{name} = {value};" + (f" /* {label} */" if label else "")

    def loop(self, index: str, first: str, last: str) -> tuple[str, str]:
        return f"for (double {index} = {first}; {index} <= {last}; {index}++) {{", "}"

    def lines(self, name: str, heading: Sequence[str] = (), storage: str = "") -> list[str]:
        """The function, after the parts that a long one is split into."""
        typed = [f"{'const double *' if word in self.families else 'double '}{word}_" for word, _ in self.arguments]
        statements, parts = self.schedule.statements, []
        if self.split:
            starts = range(0, len(statements), _PART)
            names = [f"rs_{name}_part_{k}" for k in range(len(starts))]
            declared, passed = ["double *v", *typed], ["v", *(f"{word}_" for word, _ in self.arguments)]
            unused = self.line(" ".join(f"(void) {word};" for word in passed))
            for part, start in zip(names, starts, strict=True):
                parts += broken(f"static void {part}({', '.join(declared)})", "")
                parts += ["{", *unused, *self.block(statements[start : start + _PART]), "}", ""]
            # Calls through a table keep the compiler from joining the parts again.
            body = [
                *self.line(f"static void (*const volatile part[])({', '.join(declared)}) = {{{', '.join(names)}}};"),
                f"{INDENT}double v[{max(self.slots.values()) + 1}];",
                *self.line(f"for (int k = 0; k < {len(names)}; k++) part[k]({', '.join(passed)});"),
            ]
        else:
            body = self.block(statements)
        head = broken(f"{storage}double {name}({', '.join(typed) or 'void'})", "")
        return [*parts, *heading, *head, "{", *body, *self.line(f"return {self(self.schedule.root)};"), "}"]


def with_support(functions: Sequence[str]) -> list[str]:
    """The sections of a file that holds these functions."""
    code = re.sub(r"/\*.*?\*/", "", "\n".join(functions), flags=re.DOTALL)
    return ["#include <math.h>\n#include <stdlib.h>", *support("support.c", code), *functions]


def c_source(routines: Sequence[Routine], title: str, notes: Sequence[str] = ()) -> str:
    """A file with one function per routine. Those that cannot be written are listed in its first comment."""

    def write(routine: Routine, name: str) -> list[str]:
        inputs = Inputs(routine)
        function = CFunction(inputs, Schedule(lower(routine.value, inputs), loops=True))
        return function.lines(name, _comment([routine.description or routine.name, "\n".join(function.described())]))

    functions, omissions = written(routines, _RESERVED | support_words("support.c"), write)
    heading = "\n".join(_comment([title, *notes, _USAGE, "\n".join(omissions)]))
    return "\n\n".join([heading, *with_support(["\n".join(lines) for lines in functions.values()])]) + "\n"


def _comment(paragraphs: Sequence[str]) -> list[str]:
    def parted(piece: str) -> str:
        """No two characters may meet that open or close a comment, or begin a trigraph."""
        return re.sub(r"(?<=\*)(?=/)|(?<=/)(?=\*)|(?<=\?)(?=\?)", " ", piece)

    return ["/*", *prose("\n\n".join(filter(None, paragraphs)), " * ", parted), " */"]
