"""Copies of the run-time definitions that a generated module needs."""

from __future__ import annotations

import ast
import sys
from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from importlib import import_module, resources
from typing import Any, NamedTuple

from reliasym.graphs import reached

_PACKAGE = "reliasym.emit.code.runtime"
_FILES = ("arguments", "families", "functions", "chains", "laws", "given_laws")


class _Definition(NamedTuple):
    source: str
    mentions: frozenset[str]


@cache
def _library() -> tuple[dict[str, _Definition], dict[str, tuple[str, str]]]:
    """The definitions by name, and for each imported name its module and what is taken from it."""
    definitions, imports = {}, {}
    for file in _FILES:
        text = resources.files(_PACKAGE).joinpath(f"{file}.py").read_text(encoding="utf-8")
        lines = text.splitlines()
        for node in ast.parse(text).body:
            if isinstance(node, ast.Import):
                for alias in node.names:
                    imports[alias.asname or alias.name] = (ast.unparse(alias), "")
            elif isinstance(node, ast.ImportFrom) and node.module and not node.module.startswith(_PACKAGE):
                imports |= {alias.name: (node.module, alias.name) for alias in node.names}
            elif isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Assign):
                name = ast.unparse(node.targets[0]) if isinstance(node, ast.Assign) else node.name
                mentions = frozenset(inner.id for inner in ast.walk(node) if isinstance(inner, ast.Name))
                definitions[name] = _Definition("\n".join(lines[node.lineno - 1 : node.end_lineno]), mentions)
    return definitions, imports


def imported_names() -> set[str]:
    return set(_library()[1])


def namespace() -> dict[str, Any]:
    """The definitions themselves, for code that runs in this process."""
    return {name: value for file in _FILES for name, value in vars(import_module(f"{_PACKAGE}.{file}")).items()}


def copies(names: Iterable[str]) -> tuple[list[str], list[str]]:
    """The import lines and the definitions that these names need."""
    definitions, imports = _library()
    needed = set(reached(names, lambda name: definitions[name].mentions if name in definitions else ()))
    taken: dict[str, list[str]] = defaultdict(list)
    for module, item in sorted(imports[name] for name in needed & imports.keys()):
        taken[module].append(item)
    lines = ["from __future__ import annotations"]
    for standard in (True, False):
        group = [module for module in taken if (module.split(".")[0] in sys.stdlib_module_names) == standard]
        lines += [""] * bool(group)
        lines += [f"import {module}" for module in group if taken[module] == [""]]
        lines += [f"from {module} import {', '.join(taken[module])}" for module in group if taken[module] != [""]]
    return lines, [definition.source for name, definition in definitions.items() if name in needed]
