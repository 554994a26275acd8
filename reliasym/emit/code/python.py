"""The neutral form as a Python module that needs only NumPy."""

from __future__ import annotations

import builtins
import re
from collections.abc import Mapping, Sequence
from keyword import kwlist

from reliasym.emit.code import helpers
from reliasym.emit.code.form import Term
from reliasym.emit.code.inputs import Input, Inputs
from reliasym.emit.code.lower import lower, lower_plain
from reliasym.emit.code.routine import Routine
from reliasym.emit.code.schedule import Schedule
from reliasym.emit.code.text import LINE, Printer, broken, prose, written

_NUMPY_CALLS = {"exp", "expm1", "sqrt", "log", "sin", "cos", "abs"}
_SHARING_POWERS = {"transient", "transient_slope", "invert"}
_AMBIGUOUS = {"l", "I", "O"}
_MANY_VARIABLES = 1_000
_NUMBERS_ALIVE = 8_000_000
_INDENT = "    "
_USAGE = (
    "Every function takes keywords and broadcasts over arrays. The result is nan where the formula is 0/0, as it "
    "may be at a rate of 0, and where a numerical method cannot vouch for its digits."
)


class _Python(Printer):
    operators = Printer.operators | {"pow": "**"}

    def __init__(self, slots: Mapping[Term, int], taken: set[str]) -> None:
        super().__init__(slots, taken)
        self.numpy = "_np" if "np" in taken else "np"
        self.infinity, self.undefined = f"{self.numpy}.inf", f"{self.numpy}.nan"

    def on_call(self, term: Term) -> str:
        owner = f"{self.numpy}." if term.data in _NUMPY_CALLS else "_"
        return f"{owner}{term.data.lower()}({self.listed(term.args)})"

    def on_list(self, term: Term) -> str:
        return f"[{self.listed(term.args)}]"

    def on_member(self, term: Term) -> str:
        return f"_member({term.data}, {self.listed(term.args)})"

    def on_index(self, term: Term) -> str:
        return f"_span({self.listed(term.args)}, axis={term.data})"

    def on_sum(self, term: Term) -> str:
        return f"_total({self.listed((*term.args, *term.args[1].args))})"


def python_module(routines: Sequence[Routine], title: str, notes: Sequence[str] = ()) -> str:
    """A module with one function per routine. Those that cannot be written are listed in its docstring."""
    mentioned = {"np"}

    def write(routine: Routine, name: str) -> list[str]:
        inputs = Inputs(routine)
        schedule = Schedule(lower(routine.value, inputs), loops=False)
        head = ["@" + reader_source(inputs, schedule, schedule.needs), *definition(name, inputs, schedule.needs)]
        lines = body(inputs, schedule)
        mentioned.update(re.findall(r"\b_[A-Za-z]\w*", "\n".join(head + lines)))
        mentioned.update(inputs.words & _AMBIGUOUS)
        return [*head, *_docstring(documentation(routine, inputs), _INDENT), *lines]

    functions, omissions = written(routines, {*kwlist, *vars(builtins), *helpers.imported_names(), *_AMBIGUOUS}, write)
    imports, definitions = helpers.copies(mentioned if functions else ())
    heading = _docstring("\n\n".join([title, *notes, _USAGE, *filter(None, ["\n".join(omissions)])]), "")
    if mentioned & _AMBIGUOUS:
        heading += ["", "# ruff: noqa: E741"]
    exported = ["__all__ = [", *(f'{_INDENT}"{name}",' for name in functions), "]"]
    opening = "\n\n".join("\n".join(part) for part in (heading, imports, exported))
    return "\n\n\n".join([opening, *definitions, *map("\n".join, functions.values())]) + "\n"


def reader_source(inputs: Inputs, schedule: Schedule | None, needs: set[str]) -> str:
    """The call that makes the object which reads a routine's keywords and runs it in blocks."""
    items = [f'"{entry.keyword}": {_reader(entry, inputs)}' for entry in inputs]
    options = []
    if optional := sorted(needs - required(inputs, needs)):
        options.append(f"needs={_quoted(optional)}")
    if schedule and schedule.depth:
        options.append(f"depth={schedule.depth}")
    if schedule and (alive := len(set(schedule.slots.values()))) > _MANY_VARIABLES:
        options.append(f"block={max(64, _NUMBERS_ALIVE // alive)}")
    elif schedule and schedule.calls & _SHARING_POWERS:
        options.append("block=32768")
    line = f"_Broadcast({', '.join(['{' + ', '.join(items) + '}', *options])})"
    if len(line) < LINE:
        return line
    table = [line for item in items for line in broken(item + ",", _INDENT * 2)]
    rest = [line for option in options for line in broken(option + ",", _INDENT)]
    return "\n".join(["_Broadcast(", _INDENT + "{", *table, _INDENT + "},", *rest, ")"])


def _quoted(words: Sequence[str]) -> str:
    return "[" + ", ".join(f'"{word}"' for word in words) + "]"


def _reader(entry: Input, inputs: Inputs) -> str:
    reader = "_real" if entry.kind == "variable" else f"_{entry.kind}"
    if not entry.bounds:
        return reader
    lengths = []
    for length in entry.lengths:
        if any(found.kind != "integer" for found in length.free):
            lengths.append("None")
            continue
        sizes = sorted(inputs.of[size].keyword for size in length.free)
        text = _Python({}, inputs.words)(lower_plain(length, inputs))
        lengths.append(f"lambda {', '.join(sizes)}: {text}" if sizes else text)
    members = f", members={_quoted(_singles(entry))}" if _singles(entry) else ""
    return f"_Family({reader}, {', '.join(lengths)}{members})"


def _singles(entry: Input) -> list[str]:
    return list(entry.members.values())


def required(inputs: Inputs, needs: set[str]) -> set[str]:
    """The keywords that nothing else can stand in for."""
    implied = {size for entry in inputs for length in entry.lengths for size in length.free}
    return {entry.keyword for entry in inputs if not entry.members and entry.symbol not in implied} & needs


def definition(name: str, inputs: Inputs, needs: set[str]) -> list[str]:
    wanted = required(inputs, needs)
    words = [word for entry in inputs for word in (entry.keyword, *_singles(entry))]
    words.sort(key=lambda word: word not in wanted)
    parameters = ["*"] * bool(words) + [word if word in wanted else f"{word}=None" for word in words]
    line = f"def {name}({', '.join(parameters)}):"
    return [line] if len(line) <= LINE else [f"def {name}(", *(f"{_INDENT}{item}," for item in parameters), "):"]


def body(inputs: Inputs, schedule: Schedule) -> list[str]:
    printer = _Python(schedule.slots, inputs.words)
    lines = []
    for term, _ in schedule.statements:
        lines += _statement(f"{printer.variable(term)} = ", printer.definition(term), term.label)
    return lines + _statement("return ", printer(schedule.root), "")


def _statement(opening: str, value: str, label: str) -> list[str]:
    line = _INDENT + opening + value
    if len(line) > LINE:
        return broken(f"{opening}({value})", _INDENT)
    return [f"{line}  # {label}" if label and len(line) + len(label) + 4 <= LINE else line]


def documentation(routine: Routine, inputs: Inputs) -> str:
    """The description, then a line for each keyword."""
    lines, idle = [], []
    sizes = {size for entry in inputs if entry.symbol in inputs.used for n in entry.lengths for size in n.free}
    for entry in inputs:
        if entry.symbol not in inputs.used | sizes:
            idle.append(entry.keyword)
            continue
        text = entry.meaning + (", real or complex" if entry.kind == "laplace" else "")
        if entry.bounds:
            text = f"one per member along the first axis, or one for all; each {text}"
        if entry.members:
            text += f"; or singly as {', '.join(_singles(entry))}"
        if entry.symbol in sizes:
            text += "; may be left out where the length of a family gives it"
        lines.append(f"{entry.keyword}: {text}")
    if idle:
        lines.append(f"Accepted, with no effect on the value: {', '.join(idle)}")
    return "\n\n".join(filter(None, [routine.description.strip() or routine.name, "\n".join(lines)]))


def _docstring(text: str, indent: str) -> list[str]:
    lines = prose(text, indent + "   ", lambda piece: piece.replace("\\", "\\\\").replace('"""', '\\"\\"\\"'))
    first, *rest = (line[len(indent) + 3 :] for line in lines)
    return [f'{indent}"""{first}', *((indent + line).rstrip() for line in rest), f'{indent}"""']
