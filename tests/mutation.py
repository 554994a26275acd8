"""Measures the referee: plants single slips in the right claims of every bundled model.

    python tests/mutation.py [COUNT] [SEED] [JOBS]

The slips are made here, apart from the edits that the referee searches.
"""

import random
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import reliasym
from reliasym.audit.judge import Judge
from reliasym.audit.paper import Paper
from reliasym.audit.points import admissible_points
from reliasym.audit.reading import Reading
from reliasym.audit.referee import audit
from reliasym.expr.nodes import INFINITY, number
from reliasym.language.parse import parse
from reliasym.language.tree import Node, name_node
from reliasym.language.write import as_text
from reliasym.numeric.evaluate import enclose

MODELS = sorted(path.stem for path in (Path(__file__).parents[1] / "derivations").glob("*.toml"))
KINDS = ("sign", "symbol", "subscript", "number", "lost factor", "extra factor", "lost term", "extra term")
KINDS += ("exponent", "argument", "bracket")


class Result(NamedTuple):
    model: str
    label: str
    kind: str
    formula: str
    outcome: str  # "one edit", "two edits", "refuted", "undecided", "no change" or "VERIFIED"
    wronged: list  # right claims that were refuted


@cache
def bundled(name):
    problem = reliasym.load(Path(__file__).parents[1] / "derivations" / f"{name}.toml")._problem
    return problem, Paper(problem, [claim for claim in problem.found.claims if "formula" in claim])


@cache
def right_claims(name):
    """Those that the file expects to hold; the papers' and the gallery's own tests see that they do."""
    problem, paper = bundled(name)
    expecting = {claim["label"] for claim in problem.found.claims if "expect" in claim}
    spoken = [claim for claim in paper.claims if not claim.gives and paper.speaks_of_model(claim.formula.tree)]
    used = {known for claim in spoken for known in paper.used_by(claim.formula.tree)}
    first_uses = {
        next(c for c in spoken if known in paper.used_by(c.formula.tree)) for known in used if not known.giver
    }
    givers = [known.giver for known in used if known.giver and not known.is_root]
    chosen = {*spoken, *givers} - first_uses
    return [claim for claim in paper.claims if claim in chosen and claim.label not in expecting]


def company(paper, claim, text):
    """The claim, with the others that share its abbreviations."""
    chosen = {claim, *(known.giver for known in paper.used_by(parse(text, claim.vocabulary).tree))} - {None}
    for _ in range(2):
        shared = {known for one in chosen for known in paper.used_by(one.formula.tree)}
        for known in shared:
            uses = [c for c in paper.claims if known in paper.used_by(c.formula.tree) and not c.gives]
            chosen |= {known.giver, *uses[:3]} - {None}
            chosen |= {c for c in paper.claims if any(k.entry.name == known.entry.name for k in c.gives)}
    chosen |= {known.giver for one in chosen for known in paper.used_by(one.formula.tree)}
    return [one for one in paper.claims if one in chosen]


def places(node, parent=None, in_argument=False):
    """Each part that a slip can touch, with its parent; the names of functions and bound letters are left alone."""
    yield node, parent, in_argument
    binds = any(map(node.calls, ("int", "sum", "lim", "diff")))
    own = node.kind == "call" and node.args[0].value.entry.kind != "math"
    if node.kind not in ("name", "operator") and not (own and node.args[0].value.entry.kind == "builtin"):
        for arg in node.args[1:2] if binds else node.args[node.kind == "call" :]:
            yield from places(arg, node, in_argument or own)


def without(node, position):
    rest = [arg for k, arg in enumerate(node.args) if k != position]
    return rest[0] if len(rest) == 1 else node.with_args(*rest)


def slipped(node, parent, in_argument, kind, symbols, claim, chance):
    """The node with a slip of this kind, or None if it cannot have one."""
    constant = (
        node.kind == "name" and not node.value.entry.function and node.value.entry.kind not in ("math", "unknown")
    )
    other = chance.choice(symbols)
    if (kind == "argument") != in_argument or node.kind == "operator":
        return None
    if kind == "sign" and (parent is None or parent.kind == "sum"):
        return node.args[0] if node.kind == "neg" else Node("neg", (node,))
    if kind == "symbol" and constant and node.value.entry.kind != "index":
        return other
    if kind == "subscript" and (constant or node.kind == "call"):
        head = node.args[0] if node.kind == "call" else node
        own = head.value.entry
        kin = [
            e
            for e in claim.vocabulary.entries()
            if (e.name.base, e.kind, e.function) == (own.name.base, own.kind, own.function)
        ]
        kin = [e for e in kin if e != own and e.name.indices == own.name.indices]
        if kin:
            new = Node("name", head.args, head.value._replace(entry=chance.choice(kin)))
            return node.with_args(new, *node.args[1:]) if node.kind == "call" else new
    if kind == "number" and node.kind == "number" and node.value.isdigit():
        return Node(
            "number", (), str(int(node.value) + chance.choice([1, 1, 2, -1] if int(node.value) > 1 else [1, 2]))
        )
    if kind == "lost factor" and node.kind == "product" and all(p.kind != "operator" for p in node.walk()):
        return without(node, chance.randrange(len(node.args)))
    if (
        kind == "extra factor"
        and node.kind in ("product", "name", "call")
        and (parent is None or parent.kind != "product")
    ):
        return Node(
            "product",
            (chance.choice([other, Node("number", (), "2")]), *(node.args if node.kind == "product" else [node])),
        )
    if kind in ("lost term", "argument") and node.kind == "sum":
        position = chance.randrange(len(node.args))
        return None if node.args[position].kind == "operator" else without(node, position)
    if kind == "extra term" and node.kind == "sum":
        return node.with_args(*node.args, other)
    if kind == "argument" and constant and node.value.entry.kind != "variable":
        return other
    if kind == "exponent" and node.kind == "power":
        return node.args[0] if node.args[1].kind in ("number", "name") else None
    if kind == "exponent" and constant and (parent is None or parent.kind != "power"):
        return Node("power", (node, Node("number", (), "2")))
    if kind == "bracket" and node.kind in ("product", "quotient", "neg") and node.args[-1].kind == "sum":
        first, *rest = node.args[-1].args
        return Node("sum", (node.with_args(*node.args[:-1], first), *rest))
    return None


def replaced(tree, old, new):
    return new if tree is old else tree.with_args(*(replaced(arg, old, new) for arg in tree.args))


def mutant(claim, kind, chance):
    tree = claim.formula.tree
    bare = tree.args[0].kind in ("name", "call")
    sides = tree.args[1:2] if claim.gives else tree.args[bare:]
    entries = [e for e in claim.vocabulary.entries() if e.kind == "parameter" and not e.name.slots]
    symbols = [name_node(entry) for entry in entries] or [Node("number", (), "3")]
    spots = [spot for side in sides for spot in places(side)]
    for node, parent, in_argument in chance.sample(spots, len(spots)):
        new = slipped(node, parent, in_argument, kind, symbols, claim, chance)
        if new is not None and as_text(new) != as_text(node):
            return as_text(claim.formula._replace(tree=replaced(tree, node, new)))
    return None


def changes_value(problem, claims, position, original):
    """By numbers alone: whether some side of the mutant differs from that side of the original."""
    paper = Paper(problem, [*claims, {**claims[position], "label": "original", "formula": original}])
    judge, changed, right = Judge(paper), paper.claims[position], paper.claims[-1]
    for at in list(judge.instances(changed, changed.formula, changed.problem))[-6:]:
        for _, _, fixed in islice(admissible_points(at.problem), 3):
            gaps = []
            for claim in (changed, right):
                left, printed = judge.sides(claim.formula, Reading(), at, fixed)
                free = {one: number(k + 2) for k, one in enumerate(sorted(left.free | printed.free, reverse=True))}
                values = [0 if side == INFINITY else enclose(side, free).middle for side in (left, printed)]
                gaps.append(values[1] if changed.gives else values[0] - values[1])
            if abs(gaps[0] - gaps[1]) > 1e-12:
                return True
    return False


def trial(seed):
    chance = random.Random(seed)
    text = None
    while text is None:
        name, kind = MODELS[seed % len(MODELS)], chance.choice(KINDS)
        problem, paper = bundled(name)
        claim = chance.choice(right_claims(name))
        text = mutant(claim, kind, chance)
    group = company(paper, claim, text)
    claims = [{**one.given, "formula": text} if one is claim else dict(one.given) for one in group]
    findings = audit(problem, claims).findings
    found = findings[group.index(claim)]
    right = {one.label for one in right_claims(name)} - {claim.label}
    wronged = [f.label for f in findings if f.label in right and f.verdict == "refuted"]
    if found.verdict == "verified":
        outcome = "VERIFIED" if changes_value(problem, claims, group.index(claim), claim.text) else "no change"
    elif found.verdict in ("refuted", "inherited"):
        outcome = {0: "refuted", 1: "one edit"}.get(len(found.correction.edits) if found.correction else 0, "two edits")
    else:
        outcome = "undecided"
    return Result(name, claim.label, kind, text, outcome, wronged)


def main(count=600, seed=0, jobs=2):
    with ProcessPoolExecutor(jobs) as pool:
        results = []
        for result in pool.map(trial, range(seed, seed + count)):
            results.append(result)
            if result.wronged or result.outcome not in ("one edit", "no change"):
                print(*result, sep=" | ", flush=True)
    changing = [result for result in results if result.outcome != "no change"]
    print(f"\n{count} slips, of which {len(changing)} change the value")
    for outcome, times in Counter(result.outcome for result in changing).most_common():
        print(f"{outcome:>14} {times:4} {times / len(changing):6.1%}")
    print(f"right claims refuted: {sum(len(result.wronged) for result in results)}")
    for kind in KINDS:
        own = [result.outcome == "one edit" for result in changing if result.kind == kind]
        print(f"{kind:>14} {sum(own):4} of {len(own)} with a one-edit correction")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
