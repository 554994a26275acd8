"""Which plainly listed states are members of a family, as P_0 and P_K are of P_m, so that P_{m-1} can reach them."""

from __future__ import annotations

from collections.abc import Collection

from reliasym.errors import InputError
from reliasym.expr.arithmetic import sub, whole
from reliasym.language.parse import parse
from reliasym.language.tree import Entry
from reliasym.language.vocabulary import Vocabulary, atoms, base_vocabulary
from reliasym.model.declarations import Declarations
from reliasym.model.scope import Scope


def family_members(found: Declarations, entries: Collection[Entry], ranged: bool) -> list[Entry]:
    """Those at a fixed distance outside the range of the index, or where the list is `ranged` with for, inside too."""
    states = [entry for entry in entries if entry.kind == "state"]
    families = [entry for entry in states if entry.name.slots]
    if not families or found.is_renewal or found.source.table("diagram"):
        return []
    counting = [entry for entry in entries if entry.kind in ("index", "size")]
    vocabulary, scope = base_vocabulary().extended([*families, *counting]), Scope(found)
    plain = (entry for entry in states if not entry.name.slots)
    return [entry for entry in plain if any(ranged or gap > 0 for gap in _gaps(entry, vocabulary, scope))]


def _gaps(entry: Entry, vocabulary: Vocabulary, scope: Scope) -> list[int]:
    """How far the state, read as a member, is past each end of a range from which its distance is fixed."""
    if not all(atom in ",+-" or atom.isalnum() for atom in atoms(entry.name.sub)):
        return []
    try:
        member = parse(entry.name.text(), vocabulary).tree
        indices = scope.indices(member, {}) if member.kind == "name" else ()
    except InputError:
        return []
    ranges = [scope.index_range(index, {}) for index in member.value.entry.name.indices] if indices else []
    gaps = (gap for at, (first, last) in zip(indices, ranges, strict=True) for gap in (sub(first, at), sub(at, last)))
    return [gap for gap in map(whole, gaps) if gap is not None]
