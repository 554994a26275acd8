"""The neutral form as a script of MATLAB/Octave functions."""

from __future__ import annotations

from collections.abc import Sequence

from reliasym.emit.code.form import Term
from reliasym.emit.code.inputs import Inputs
from reliasym.emit.code.loops import INDENT, LoopPrinter, support, support_words
from reliasym.emit.code.lower import lower
from reliasym.emit.code.routine import Routine
from reliasym.emit.code.schedule import Schedule
from reliasym.emit.code.text import LINE, broken, prose, written

_WORDS = """arguments break case catch classdef continue do else elseif end end_try_catch end_unwind_protect
    endarguments endclassdef endenumeration endevents endfor endfunction endif endmethods endparfor endproperties
    endspmd endswitch endwhile enumeration events for function global if methods otherwise parfor persistent properties
    return spmd switch try until unwind_protect unwind_protect_cleanup while measures struct double zeros size value
    Inf NaN nargin true false"""
_USAGE = (
    "Run this script to get the struct `measures` of function handles; Octave also defines the functions by name. "
    "Arguments may be arrays, which broadcast, and their ranges are not checked. A size is one number, and a family "
    "is an array over its members or one number for all. The result is NaN where the formula is 0/0, as it may be "
    "at a rate of 0."
)


class _OctaveFunction(LoopPrinter):
    language = "Octave"
    infinity, undefined = "Inf", "NaN"
    continuation = " ..."
    operators = {"add": "+", "sub": "-", "mul": ".*", "div": "./", "pow": ".^"}
    calls = (
        {name: name for name in ("exp", "expm1", "sqrt", "log", "sin", "cos", "erfc", "abs")}
        | {name: f"rs_{name}" for name in ("when", "heaviside", "geometric", "branch", "upper_gamma", "transient")}
        | {f"{name}_law": f"rs_{name}_law" for name in ("deterministic", "uniform", "gamma")}
        | {"Gamma": "gamma"}
    )

    def on_list(self, term: Term) -> str:
        # Inside braces a space parts items, so an item that holds one goes in brackets.
        return "{" + ", ".join(f"({text})" if " " in text else text for text in map(self, term.args)) + "}"

    def on_member(self, term: Term) -> str:
        return f"rs_member({term.data}_, [{', '.join(f'({self(offset)})' for offset in term.args)}])"

    def assignment(self, name: str, value: str, label: str = "") -> str:
        code = f"{name} = {value};"
        return f"{code} % {label}" if label and len(code + label) < LINE // 2 else code

    def loop(self, index: str, first: str, last: str) -> tuple[str, str]:
        return f"for {index} = ({first}):({last})", "end"

    def lines(self, name: str, description: str) -> list[str]:
        words = [f"{word}_" for word, _ in self.arguments]
        lines = broken(f"function value = {name}({', '.join(words)})", "", self.continuation)
        lines += prose("\n\n".join(filter(None, [description, "\n".join(self.described())])), INDENT + "% ")
        for word, entry in self.arguments:
            if word not in self.families:
                lines.append(f"{INDENT}{word}_ = {'rs_size' if entry.kind == 'integer' else 'double'}({word}_);")
        for word in self.families:
            lengths = ", ".join(f"({length})" for length in self.lengths(word))
            lines += self.line(f"{word}_ = rs_family({word}_, [{lengths}], '{word}_');")
        lines += self.block(self.schedule.statements) + self.line(f"value = {self(self.schedule.root)};")
        return [*lines, "end"]


def octave_source(routines: Sequence[Routine], title: str, notes: Sequence[str] = ()) -> str:
    """A script with one function per routine. Those that cannot be written are listed in its first comment."""

    def write(routine: Routine, name: str) -> list[str]:
        inputs = Inputs(routine)
        function = _OctaveFunction(inputs, Schedule(lower(routine.value, inputs), loops=True))
        return function.lines(name, routine.description or routine.name)

    reserved = {*_WORDS.split(), *_OctaveFunction.calls.values(), *support_words("support.m")}
    functions, omissions = written(routines, reserved, write)
    heading = prose("\n\n".join(filter(None, [title, *notes, _USAGE, "\n".join(omissions)])), "% ")
    handles = ["measures = struct();", *(f"measures.{name} = @{name};" for name in functions)]
    code = "\n".join(line for lines in functions.values() for line in lines if not line.lstrip().startswith("%"))
    return "\n\n".join([*map("\n".join, [heading, handles, *functions.values()]), *support("support.m", code)]) + "\n"
