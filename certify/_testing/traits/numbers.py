"""The traits that are about numbers: floats, and the ends of machine integers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from math import inf
from random import Random

from certify._problems import graphs
from certify._testing import edits, generate
from certify._testing.examination import Examination
from certify._testing.faults import Fault, Kind
from certify._testing.scope import SMALL_NUMBER, Scope, testing
from certify._testing.shrink import LANDMARKS
from certify._testing.traits import small
from certify_checkers.model import Json

_LEVELS = (2**15, 10**6, 10**9, 2**31, 2**32, 2**53, 10**18, 2**63, 2**64)
_MOST_HANGS = 3
_PATH = graphs.long_path(3)
_COMPLETE = {
    "n": 4,
    "edges": [[u, v] for v in range(4) for u in range(v)],
    "source": 0,
    "target": 3,
}
_NO_CAPACITIES = "the instances have no capacities"


def floats(exam: Examination) -> None:
    """Wherever the problem allows fractions."""
    scopes = [
        replace(scope, floats=True)
        for scope in exam.ordinary
        if scope.capacities
        and replace(scope, variants=(*scope.variants, "rational")).objection() is None
    ]
    can = exam.subject.convention and exam.subject.convention.can.floats
    has_any = any(scope.capacities for scope in exam.ordinary)
    why_not = "it is given whole numbers only" if has_any else _NO_CAPACITIES
    small.search(exam, scopes if can else [], lambda x, rng: x, why_not, share=3)


def large_numbers(exam: Examination) -> None:
    """Climb from level to level. Shrinking the first failure then finds the threshold."""
    scopes = [
        replace(scope.ordinary, max_capacity=scope.max_capacity)
        for scope in exam.subject.scopes
        if scope.capacities
    ]
    most = max((scope.max_capacity or inf for scope in scopes), default=0)
    if most <= SMALL_NUMBER:
        exam.record["remark"] = f"capacities stay within {most}" if scopes else _NO_CAPACITIES
        return
    tops = sorted({int(min(level + step, most)) for level in _LEVELS for step in (-1, 1)})
    exam.search(_climb(exam, scopes, tops), scopes, 1, partial(_is_only_slow, exam))
    for found in exam.record["counterexamples"]:
        found |= _threshold(found)


def named(number: int) -> str:
    """Such as "2^31", "10^9 + 1" or "12,345"."""
    for step, words in ((0, ""), (1, " + 1"), (-1, " - 1")):
        if number - step in LANDMARKS and number > 10**5:
            return LANDMARKS[number - step] + words
    return f"{number:,}"


def _climb(exam: Examination, scopes: Sequence[Scope], tops: Sequence[int]) -> Iterator[Json]:
    """No capacity is beyond the top, but totals are."""
    mended = testing(scopes[0].problem).mended
    weighted = [scope.ordinary for scope in scopes]
    fixed = [generate.fitted(graph, weighted[0], Random(0)) for graph in (_PATH, _COMPLETE)]
    for top in tops:
        rng = next(exam.chance)
        instances = [edits.enlarged(instance, top) for instance in fixed]
        for drawn in exam.draws(weighted, exam.task.cases // 80 + 2):
            near = rng.choice(((), (), (top,), (1, top), (1, top // 2 + 1, top - 1, top)))
            near = () if exam.hangs else near  # in proportion, the steps are those of small numbers
            instances.append(
                edits.enlarged(drawn, top, partial(rng.choice, near) if near else None)
            )
        for instance in map(mended, instances):
            if exam.hangs >= _MOST_HANGS:
                exam.record["remark"] = f"too slow to try with capacities beyond {named(top)}"
                return
            if any(scope.admits(instance) for scope in scopes):
                yield instance
        exam.record["remark"] = f"capacities up to {named(top)}"


def _is_only_slow(exam: Examination, instance: Json, fault: Fault) -> bool:
    """Whether time grows with the capacities from the start, as Ford and Fulkerson's may."""
    if fault.kind is not Kind.HANG:
        return False
    mended, top = testing(instance["problem"]).mended, max(edits.amounts(instance), default=0)

    def seconds(most: int) -> float:
        lowered = edits.rescaled(instance, lambda x: -(-x * most // top))
        reply = exam.attempt(mended(lowered), exam.patience(0.6))
        return inf if isinstance(reply, Fault) else reply.seconds

    return top > 1000 and 10 * min(seconds(10), seconds(10)) < seconds(min(top // 10, 10**6))


def _threshold(found: Json) -> Json:
    """The number in a shrunk counterexample that has just reached a landmark, if one has."""
    instance = found["instance"]
    widest = int(max(edits.amounts(instance), default=0))
    if found["kind"] == "hang":
        return {"summary": f"no reply in time with a capacity of {named(widest)}"}
    totals = [abs(x) for x in (found["correct"] or {}).values() if type(x) is int]
    candidates = [
        ("capacities are", widest, 1),
        *(("the total is", total, 1) for total in totals),
        ("the sum of the capacities is", int(sum(edits.amounts(instance))), SMALL_NUMBER),
    ]
    for below in (0, 1):  # a stand-in for infinity is often one below a landmark
        for (what, x, slack), mark in product(candidates, LANDMARKS):
            if -below <= x - mark <= min(slack, mark // 1000):
                threshold = x if slack == 1 else mark
                summary = f"right while {what} below {named(threshold)}"
                return {"threshold": threshold, "summary": summary}
    return {"threshold": widest, "summary": f"{found['kind']} with a capacity of {named(widest)}"}
