"""The traits that small graphs show."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, takewhile
from random import Random

from certify._testing import edits, generate
from certify._testing.examination import Examination
from certify._testing.faults import Kind
from certify._testing.scope import Scope
from certify_checkers.model import Json

_MOST_SORTS = 3  # of fault, on ordinary instances
_SHARE = 6  # times as many ordinary cases as those of any other trait
_NAMES = ("s", "t", "A", "b", "v10", "v2", "0", "1", "New York", "source", "Łódź")


def ordinary(exam: Examination) -> None:
    """Given instances, if there are any; else every tiny graph, and then drawn ones."""
    task = exam.task
    if task.is_whole:
        exam.search(exam.draws(exam.subject.scopes, task.cases), exam.subject.scopes)
        return
    rng = next(exam.chance)
    tiny = [x for scope in exam.ordinary for x in generate.every_tiny(scope, rng)]
    tiny = sorted(rng.sample(tiny, min(len(tiny), task.cases // 5)), key=lambda x: x["n"])
    instances = chain(tiny, exam.draws(exam.ordinary, task.cases - len(tiny)))
    exam.search(task.load or instances, exam.ordinary, _MOST_SORTS)


def parallel_edges(exam: Examination) -> None:
    """Some edges are doubled."""

    def doubled(instance: Json, rng: Random) -> Json:
        ids = range(len(instance["edges"]))
        some = [] if edits.repeats(instance) else rng.sample(ids, min(len(ids), 2))
        return edits.with_copies(instance, some, lambda u, v: [u, v])

    scopes = [replace(s.ordinary, parallels=True) for s in exam.subject.scopes if s.parallels]
    search(exam, scopes, doubled, "it is given no parallel edges")


def loops(exam: Examination) -> None:
    """Some vertices have one."""

    def looped(instance: Json, rng: Random) -> Json:
        ids = range(len(instance["edges"]))
        some = rng.sample(ids, min(len(ids), rng.randint(1, 4)))
        return edits.without_parallels(
            edits.with_copies(instance, some, lambda *ends: [rng.choice(ends)] * 2)
        )

    scopes = [replace(s.ordinary, loops=True) for s in exam.subject.scopes if s.loops]
    search(exam, scopes, looped, "it is given no loops")


def labels(exam: Examination) -> None:
    """Strings, or numbers in no order. Each instance has one sort, so that they can be sorted."""

    def labelled(instance: Json, rng: Random) -> Json:
        n = instance["n"]
        names = [*_NAMES, *(f"n{v}" for v in range(n - len(_NAMES)))]
        return instance | {"labels": rng.sample(rng.choice((names, range(-2, 3 * n))), n)}

    can = exam.subject.convention and exam.subject.convention.can.labels
    search(exam, exam.ordinary if can else [], labelled, "its vertices are numbers")


def input_unchanged(exam: Examination) -> None:
    """The examination itself minds a change, in this trait. No other failure counts."""
    if not (exam.subject.convention and exam.subject.convention.can.shows_changes):
        exam.record["remark"] = "it gets nothing that it could change"
        return
    drawn = exam.draws(exam.ordinary, exam.task.cases // _SHARE + 1)
    instances = takewhile(lambda _: exam.hangs == 0, drawn)
    exam.search(instances, exam.ordinary, 1, lambda _, fault: fault.kind is not Kind.CHANGED_INPUT)


def search(
    exam: Examination,
    scopes: Sequence[Scope],
    change: Callable[[Json, Random], Json],
    why_not: str,
    share: int = _SHARE,
) -> None:
    """Search among changed instances of the scopes. If there is no scope, say why not."""

    def instances() -> Iterator[Json]:
        for instance in exam.draws(scopes, exam.task.cases // share + 1):
            changed = change(instance, next(exam.chance))
            if changed["edges"] and any(scope.admits(changed) for scope in scopes):
                yield changed

    if scopes:
        exam.search(instances(), scopes)
    if not exam.outcomes:
        exam.record["remark"] = why_not
