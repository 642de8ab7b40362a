"""The traits that need large instances: depth and time.

A slow solver is not a wrong one. Each ladder of sizes ends when a step takes long, and only a leap
that no polynomial explains is a limit.
"""

from collections.abc import Callable
from math import ceil, inf
from random import Random

from certify._problems import PROBLEMS
from certify._testing import edits, generate
from certify._testing.examination import Examination
from certify._testing.faults import Fault, Kind, Outcome
from certify._testing.scope import SMALL_NUMBER, testing
from certify_checkers.model import Json

TIME_PARTS = 3  # shards, of which the first is about capacities

_DEPTHS = (8, 150, 1200, 6000, 25_000, 100_000)  # vertices
_EDGES = (70, 100, 140, 210, 300, 420, *(800 * 2**i for i in range(8)))
_CAPACITIES = tuple(10**power for power in (1, 3, 5, 7, 9))
_DEPTH_SECONDS = 3  # for one path
_LAST_SIZE = 0.12  # processor seconds for a step, after which there is no next
_BISECTING_SECONDS, _SECONDS_FOR_FAMILIES = 3, 2.5
_STEEP = 10  # times as long for one step; a cubic algorithm needs 3 to 8


def path(exam: Examination, n: int) -> Json:
    """An instance in which a search has to go through so many vertices."""
    scope = exam.ordinary[0]
    return generate.fitted(testing(scope.problem).deep(n), scope, Random(0))


def depth(exam: Examination) -> None:
    """Ever longer paths. After a failure, bisect for the shortest that fails."""
    passed = 2
    for n in sorted({int(min(n, _most_vertices(exam))) for n in _DEPTHS}):
        elapsed = exam.timer()
        result = exam.count(exam.insist(path(exam, n), exam.patience(_DEPTH_SECONDS)))
        if isinstance(result, Fault):
            if result.kind is not Kind.HANG:
                _bisect(exam, passed, n, result)
            elif n < generate.ORDINARY_EDGES:
                exam.is_hidden(path(exam, n))
            else:
                exam.record["remark"] += f"; {n:,} took too long to try"
                exam.outcomes["FAILED"] -= 1
            return
        if result.outcome in (Outcome.DECLINED, Outcome.UNCERTIFIED):
            return
        passed, exam.record["remark"] = n, f"paths of up to {n:,} vertices"
        next_step = result.seconds * (5 if _most_vertices(exam) == inf else 25)
        if max(next_step, elapsed()) > _DEPTH_SECONDS:
            return


def _bisect(exam: Examination, low: int, high: int, fault: Fault) -> None:
    elapsed = exam.timer()
    while high - low > 1 and elapsed() < _BISECTING_SECONDS:
        middle = (low + high) // 2
        result = exam.attempt(path(exam, middle), exam.patience(_DEPTH_SECONDS))
        if isinstance(result, Fault) and result.kind is not Kind.HANG:
            high, fault = middle, result
        else:
            low = middle
    if not exam.is_hidden(instance := path(exam, high)):
        what = fault.detail.partition(":")[0].split()[0] if fault.kind is Kind.EXCEPTION else ""
        what = what if what.endswith("Error") else fault.kind
        summary = f"right on a path of {low:,} vertices; {what} on {instance['n']:,}"
        exam.report(instance, fault, threshold=instance["n"], summary=summary)


def growth(exam: Examination) -> None:
    """One part of the families, each on a ladder of sizes."""
    scope, part = exam.ordinary[0], exam.task.load
    if part == 0:
        _with_capacities(exam)
        return
    families = {**testing(scope.problem).hard(scope), "typical": PROBLEMS[scope.problem].large}
    mine, elapsed = list(families)[part - 1 :: TIME_PARTS - 1], exam.timer()
    for i, name in enumerate(mine):
        share = (_SECONDS_FOR_FAMILIES - elapsed()) / (len(mine) - i)
        if _with_sizes(exam, name, families[name], min(_LAST_SIZE, share / 4)) is Kind.HANG:
            break


def _with_sizes(
    exam: Examination, name: str, family: Callable[[int, Random], Json], enough: float
) -> Kind | None:
    """Climb until a step takes `enough` seconds. Returns the kind of failure, if one ends it."""
    scope, curve = exam.ordinary[0], _curve(exam, name, "edges")
    most = max(s.max_capacity or inf for s in exam.subject.scopes)
    last, is_steep = inf, False
    for m in _EDGES:
        elapsed, rng = exam.timer(), next(exam.chance)
        instance = generate.fitted(family(m, rng), scope, rng)
        instance = _scaled_down(instance, int(min(most, max(SMALL_NUMBER, m))))
        if instance["n"] > _most_vertices(exam):
            break
        seconds = exam.patience(max(2, 10 * last if is_steep else 0))
        result = exam.insist(instance, seconds)
        if isinstance(result, Fault):
            is_leap = seconds > last * (_STEEP - 2 if is_steep else _STEEP**2)
            return _failed(exam, curve, instance, result, is_leap)
        if result.outcome in (Outcome.DECLINED, Outcome.UNCERTIFIED):
            break
        exam.outcomes[result.outcome.name] += 1
        curve["points"].append([len(instance["edges"]), float(f"{result.seconds:.3g}")])
        is_steep, last = result.seconds > _STEEP * last, max(result.seconds, 1e-4)
        if elapsed() > enough and not (is_steep and last < 1):
            break
    return None


def _failed(exam: Examination, curve: Json, instance: Json, fault: Fault, is_leap: bool) -> Kind:
    """Decide whose business a failure on a hard instance is."""
    name, m = curve["family"], len(instance["edges"])
    if fault.kind is Kind.HANG:
        curve["gave_up"] = m
        if not exam.is_hidden(instance) and is_leap:
            edges, seconds = curve["points"][-1]
            summary = f"no reply on “{name}” with {m:,} edges, after {seconds:.2g} s for {edges:,}"
            exam.report(instance, fault, threshold=m, summary=summary)
    elif fault.detail.startswith("RecursionError") and m >= generate.ORDINARY_EDGES:
        summary = f"RecursionError on “{name}” with {instance['n']:,} vertices"
        exam.report(instance, fault, trait="depth", summary=summary, is_spare=True)
    elif not (exam.record["counterexamples"] or exam.record["hidden"]):
        plain = testing(instance["problem"]).mended(edits.clipped(instance, SMALL_NUMBER))
        if isinstance(again := exam.attempt(plain, exam.patience(2)), Fault):
            exam.pursue(plain, again, exam.ordinary, inf)
    return fault.kind


def _with_capacities(exam: Examination) -> None:
    """Find the small graph that takes longest with capacities of two sizes, and widen the gap."""
    most = max(s.max_capacity or inf for s in exam.subject.scopes)
    scopes = [scope for scope in exam.ordinary if scope.capacities]
    if not scopes or most < _CAPACITIES[1]:
        return
    mended, rng = testing(scopes[0].problem).mended, next(exam.chance)

    def widened(pattern: Json, top: int) -> Json:
        return mended(edits.rescaled(pattern, lambda x: top if x > 1 else x))

    slowest, pattern = 0.0, None
    for drawn in exam.draws(scopes, exam.task.cases // 10 + 1):
        drawn = edits.rescaled(drawn, lambda x: x and rng.choice((1, 2, 2, 2)))
        result = exam.attempt(widened(drawn, _CAPACITIES[1]), exam.patience(0.5))
        if isinstance(result, Fault):
            if result.kind is Kind.HANG:
                break
        elif (each := result.seconds / (drawn["n"] + len(drawn["edges"]) + 30)) > slowest:
            slowest, pattern = each, drawn
            if result.seconds > _LAST_SIZE:
                break
    curve = _curve(exam, "a small graph", "capacity")
    tops = [top for top in _CAPACITIES if top <= most]
    while tops and pattern is not None:
        top = tops.pop(0)
        result = exam.insist(instance := widened(pattern, top), exam.patience(2))
        if isinstance(result, Fault):
            if result.kind is Kind.HANG and top > _CAPACITIES[1]:
                curve["gave_up"] = top
                summary = f"time grows with the capacities: no reply at {top:,}"
                exam.report(instance, result, threshold=top, summary=summary)
            return
        exam.outcomes[result.outcome.name] += 1
        curve["points"].append([top, float(f"{result.seconds:.3g}")])
        tops = tops[-1:] if result.seconds > _LAST_SIZE / 10 else tops  # the next would be slow


def _curve(exam: Examination, family: str, axis: str) -> Json:
    curve: Json = {"family": family, "axis": axis, "points": [], "gave_up": None}
    exam.record["timings"].append(curve)
    return curve


def _scaled_down(instance: Json, most: int) -> Json:
    """With small numbers in the same order, so that only the size is hard."""
    top = max(most, *edits.amounts(instance), 1)
    scaled = edits.rescaled(instance, lambda x: ceil(x * most / top))
    return testing(instance["problem"]).mended(scaled)


def _most_vertices(exam: Examination) -> float:
    return (exam.subject.convention and exam.subject.convention.can.most_vertices) or inf
