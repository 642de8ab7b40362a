"""One subject, one trait: ask until it fails, shrink the failure, and see it in a new process.

A failure belongs to a trait only if it needs what the trait adds. One that shows on an ordinary
form of the instance too is `hidden`: it is left to the trait `small`, and the search goes on.
"""

import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import inf
from typing import Any, NamedTuple

from certify._testing import calling, edits, generate, telling
from certify._testing.faults import Fault, Kind, Outcome
from certify._testing.scope import SMALL_NUMBER, Scope, testing
from certify._testing.shrink import Spent, shrink
from certify._testing.subjects import Subject
from certify_checkers.model import Json
from certify_solvers import deadline

SMALL, FILES, UNCHANGED = "small", "files", "input-unchanged"
_MOST_FAILURES = 30  # after which a search has seen enough
_SHRINKING_SECONDS = 3  # of waiting for replies that never come; or of all, for a large instance
_PROVING_SECONDS = 20
_MOST_LOAD = 10  # times as long as on a quiet machine
_FIRST_REPLIES = 20  # which show how long one usually takes


class Task(NamedTuple):
    """What an examination is to do."""

    subject: Subject
    trait: str
    label: str  # which alone decides the instances
    feed: generate.Feed
    cases: int
    time_limit: float
    seconds: float = inf  # after which a slow subject gets fewer cases
    is_whole: bool = False  # one search through all that is in scope, to the first failure
    load: Any = None  # for the trait


class Examination:
    """What is found gathers in `record`, as JSON."""

    def __init__(self, task: Task) -> None:
        self.task, self.subject, self.chance = task, task.subject, task.feed(task.label)
        self.ordinary = list(dict.fromkeys(scope.ordinary for scope in task.subject.scopes))
        self.outcomes: Counter[str] = Counter()
        self.record: Json = {
            "trait": task.trait,
            "outcomes": self.outcomes,
            "remark": "",  # how far it got, or why it does not apply
            "counterexamples": [],
            "hidden": [],  # ordinary instances that failed
            "timings": [],
            "is_final": False,  # no later examination of the subject is worth making
        }
        self._caller: calling.Caller | None = None
        self._usual: float | None = None  # seconds for a reply, at most
        self._asked = self.hangs = 0  # the second, among the cases
        self._spent = 0.0  # by the subject, in processor seconds
        self._is_hasty = not task.is_whole

    def close(self) -> None:
        """End the subject's process. The next question starts another."""
        if self._caller is not None:
            self._caller.close()

    def prove(self, instance: Json) -> Json | None:
        """A certificate of the right answer, if we can find one."""
        with deadline.within(_PROVING_SECONDS):
            return calling.right_answer(instance)

    def ask(self, instance: Json, seconds: float) -> calling.Reply:
        """The subject's reply, if it is right. Otherwise this raises `Fault`."""
        convention = self.subject.convention
        if convention is None or (right := self.prove(instance)) is None:
            return calling.Reply(Outcome.UNCERTIFIED, 0, "")
        self._caller = self._caller or convention.start(seconds)
        self._caller.time_limit = seconds
        reply = self._caller.examine(instance, right["answer"])
        self._asked, self._spent = self._asked + 1, self._spent + reply.seconds
        if self._asked <= _FIRST_REPLIES and len(instance["edges"]) < generate.ORDINARY_EDGES:
            self._usual = self._caller.slowest
        if reply.changed and self.task.trait == UNCHANGED:
            raise Fault(Kind.CHANGED_INPUT, reply.changed)
        return reply

    def attempt(self, instance: Json, seconds: float) -> calling.Reply | Fault:
        """The reply, or what went wrong."""
        try:
            return self.ask(instance, seconds)
        except Fault as fault:
            return fault

    def insist(self, instance: Json, seconds: float) -> calling.Reply | Fault:
        """An attempt with so much processor time, which on a busy machine takes longer."""
        result = self.attempt(instance, seconds)
        if isinstance(result, Fault) and result.kind is Kind.HANG and (load := _load()) > 2:
            return self.attempt(instance, round(seconds * load, 1))
        return result

    def count(self, result: calling.Reply | Fault) -> calling.Reply | Fault:
        """Let an attempt count as a case."""
        self.hangs += isinstance(result, Fault) and result.kind is Kind.HANG
        self.outcomes["FAILED" if isinstance(result, Fault) else result.outcome.name] += 1
        return result

    def patience(self, seconds: float) -> float:
        """So long, and several times a usual reply. Waiting out every time limit would be slow."""
        if self._usual is None:
            return self.task.time_limit
        return min(self.task.time_limit, round(seconds + 4 * self._usual, 2))

    def timer(self) -> Callable[[], float]:
        """Tells the processor time from now on, so that a busy machine gets the same cases."""

        def work() -> float:
            return time.process_time() + self._spent

        start, began = work(), time.monotonic()
        return lambda: max(work() - start, (time.monotonic() - began) / _MOST_LOAD)

    def draws(self, scopes: Sequence[Scope], cases: int) -> Iterator[Json]:
        """So many small instances; or, if time runs out, a fifth of them at least."""
        elapsed = self.timer()
        traps = [x for x in testing(scopes[0].problem).traps if any(s.admits(x) for s in scopes)]
        yield from traps[:cases]
        for i in range(len(traps), cases):
            if 5 * i >= cases and elapsed() > self.task.seconds:
                return
            yield generate.drawn(scopes, next(self.chance))

    def search(
        self,
        instances: Iterable[Json],
        scopes: Sequence[Scope],
        most: int = 1,
        is_foreign: Callable[[Json, Fault], bool] = lambda instance, fault: False,
    ) -> None:
        """Ask about each, until the `most` sorts of failure are found, or a hang.

        A failure that `is_foreign` is another trait's business, and is passed over.
        """
        found: list[Json] = self.record["counterexamples"]
        for instance in instances:
            seconds = self.patience(0.6) if self._is_hasty else self.task.time_limit
            fault = self.count(self.attempt(instance, seconds))
            if not isinstance(fault, Fault) or is_foreign(instance, fault):
                continue
            is_known = any(known["sort"] == telling.sort(fault) for known in found)
            is_real = is_known or self.pursue(instance, fault, scopes, seconds)
            has_enough = len(found) >= most or self.outcomes["FAILED"] >= _MOST_FAILURES
            if has_enough or (is_real and fault.kind is Kind.HANG):
                return

    def pursue(
        self, instance: Json, fault: Fault, scopes: Sequence[Scope], waited: float, origin: str = ""
    ) -> bool:
        """Make a counterexample of a failure, unless it is hidden. False if it was only slow."""
        if self.is_hidden(instance):
            return True
        smallest = self._shrunk(instance, fault, scopes)
        if smallest is not instance and self.is_hidden(smallest):
            return True
        limit = self.task.time_limit if self.task.trait in (SMALL, FILES) else self.patience(2)
        is_sure = fault.kind is not Kind.HANG or waited >= limit
        for candidate in [smallest, instance][smallest is instance :]:
            self.close()
            if candidate is instance and is_sure and fault.kind is Kind.HANG:
                break
            try_again = self.attempt if self.task.trait == SMALL else self.insist
            if isinstance(again := try_again(candidate, limit), Fault):
                self.report(candidate, again, origin=origin)
                return True
        if is_sure:
            self.report(instance, fault, origin=origin, recurs=fault.kind is Kind.HANG)
        else:
            self._is_hasty = False
            self.outcomes.update(FAILED=-1, AGREED=1)
        return is_sure

    def report(self, instance: Json, fault: Fault, **more: Any) -> None:
        """Keep a counterexample."""
        found = telling.counterexample(
            self.subject.convention, instance, fault, self.prove(instance)
        )
        about = {"trait": self.task.trait, "case": self.outcomes.total()}
        self.record["counterexamples"].append(found | about | more)
        self.record["is_final"] |= self.task.is_whole

    def is_hidden(self, instance: Json) -> bool:
        """Whether an ordinary form of a failing instance fails too. If so, that form is kept."""
        if self.task.trait in (SMALL, FILES, UNCHANGED):
            return False
        for form in _ordinary_forms(instance):
            if not any(generate.is_ordinary(form, scope) for scope in self.ordinary):
                continue
            if form == instance or isinstance(self.attempt(form, self.patience(0.2)), Fault):
                self.record["hidden"].append(form)
                return True
        return False

    def _shrunk(self, instance: Json, fault: Fault, scopes: Sequence[Scope]) -> Json:
        left = _SHRINKING_SECONDS * (3.0 if self.task.is_whole else 1)
        elapsed, budget = self.timer(), max(self.task.seconds, 2 * _SHRINKING_SECONDS)

        def fails(candidate: Json) -> bool:
            nonlocal left
            if left <= 0 or elapsed() > budget:
                raise Spent
            if not any(scope.admits(candidate) for scope in scopes):
                return False
            start = time.monotonic()
            again = self.attempt(candidate, self.patience(0.1 + len(candidate["edges"]) / 2000))
            is_slow = isinstance(again, Fault) and again.kind is Kind.HANG
            if is_slow or len(candidate["edges"]) >= generate.ORDINARY_EDGES:
                left -= time.monotonic() - start
            return isinstance(again, Fault) and telling.sort(again) == telling.sort(fault)

        return shrink(instance, fails)


def _load() -> float:
    """How many times as long as on a quiet machine a moment's work takes."""
    start, began = time.process_time(), time.monotonic()
    while time.process_time() - start < 0.05:
        pass
    return min(_MOST_LOAD, (time.monotonic() - began) / 0.05)


def _ordinary_forms(instance: Json) -> Iterator[Json]:
    """With small whole numbers, no labels and no loops; parallel edges subdivided, or left out."""
    plain = edits.without(edits.without_loops(instance), "labels")
    if edits.has_floats(plain):
        plain = edits.rescaled(plain, lambda x: round(10 * x))
    plain = edits.clipped(plain, SMALL_NUMBER)
    if repeats := edits.repeats(plain):
        yield edits.subdivided(plain, repeats)
    yield edits.without_parallels(plain)
