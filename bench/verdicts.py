"""Whether a row's answers agree, and whether its target is met."""

from __future__ import annotations

from typing import NamedTuple

from answers import differ, exact_mttf, float_mttf
from rows import Row
from task import Outcome

_REFERENCES = {"ours.ratio": exact_mttf, "ours.steps": float_mttf}


class Result(NamedTuple):
    row: Row
    ours: Outcome
    peers: dict[str, Outcome]
    faults: list[str]

    @property
    def fastest(self) -> Outcome | None:
        """A peer that was stopped counts at its limit, which is a lower bound."""
        timed = [peer for peer in self.peers.values() if peer.status in ("done", "stopped")]
        return min(timed, key=lambda peer: (peer.seconds, peer.status), default=None)


def checked(row: Row, ours: Outcome, peers: dict[str, Outcome]) -> Result:
    faults = [
        f"{name} failed: {one.note}" for name, one in {"reliasym": ours, **peers}.items() if one.status == "failed"
    ]
    reference = _REFERENCES.get(row.ours.job)
    if reference and differ(ours.answer, reference(row.ours.chain)):
        faults.append("reliasym's answer differs from direct linear algebra")
    for name, peer in peers.items():
        if differ(ours.answer, peer.answer) or differ(ours.small_answer, peer.small_answer):
            faults.append(f"the answer of {name} differs from reliasym's")
    return Result(row, ours, peers, faults)


def verdict(result: Result) -> str:
    target, ours, peer = result.row.target, result.ours, result.fastest
    if result.faults:
        return "fault"
    if target.most_bytes and ours.peak_bytes >= target.most_bytes:
        return "missed"
    if peer is None:
        return "not measured"
    if peer.status == "done" and peer.seconds <= target.applies_from:
        return "does not apply"
    fast_enough = peer.seconds / ours.seconds >= target.speedup
    if not fast_enough and peer.status == "done":
        return "missed"
    out_of_reach = peer.status == "stopped" and target.out_of_reach is not None and peer.seconds >= target.out_of_reach
    all_ran = all(one.status != "absent" for one in result.peers.values())
    return "met" if ours.status == "done" and all_ran and (fast_enough or out_of_reach) else "undecided"
