"""Imports run one way, in the order that docs/architecture.md lists the packages."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
LOWEST = ["errors", "graphs", "limits", "progress"]


def imported_packages(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("reliasym."):
            yield node.module.split(".")[1]


def test_no_package_imports_from_a_later_one():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    order = LOWEST + re.findall(r"^\| `(\w+)` \|", page, re.MULTILINE)
    packages = [path for path in (ROOT / "reliasym").iterdir() if (path / "__init__.py").exists()]
    assert {path.name for path in packages} == set(order) - set(LOWEST)
    upward = [
        f"{path.relative_to(ROOT)} imports {other}"
        for package in packages
        for path in package.rglob("*.py")
        for other in imported_packages(path)
        if other in order and order.index(other) > order.index(package.name)
    ]
    assert upward == []
