"""The trial of one instance.

Every algorithm that applies solves it, and the checker must accept each witness. The certified
answers must agree with each other, with the stated answer and with the oracle's. Each certificate
then goes through its problem's cross-checks, and each distinct one is forged in ways that the
checker must reject.
"""

import json
from collections.abc import Callable
from random import Random
from typing import Any, TypeVar
from zlib import crc32

from certify._core.errors import TimeLimitError
from certify._problems import PROBLEMS, applicable, compatible
from certify._problems.row import Algorithm, Case, Mismatch
from certify._testing.runs.findings import Findings
from certify._testing.runs.plan import Shard
from certify._testing.runs.steps import HANG, Broke, Dropped, Steps
from certify_checkers import certificate as trusted
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_instance
from certify_checkers.model import Instance, Json
from certify_solvers import deadline
from certify_solvers.graph import Solution

_T = TypeVar("_T")

# Sizes are vertices plus edges. Beyond `_SMALL`, running out of time may be honest slowness.
_SMALL = 2000
_LARGE_TIME = 6  # times the limit
_ORACLE_SIZE = {"network": 30}  # by kind of evidence; otherwise `_SMALL`
_ORACLE_SECONDS = 2.0  # CP-SAT's deterministic ones
_FORGED_SIZE = 50_000  # beyond it, only the first certificate is forged


class Trial:
    """One instance, from `origin`. What happens to it goes into `found`."""

    def __init__(
        self, shard: Shard, steps: Steps, found: Findings, case: Case, origin: str
    ) -> None:
        self._shard, self._steps, self._found = shard, steps, found
        self._case, self._origin = case, origin
        self.instance = read_instance(case.instance)
        self._problem = PROBLEMS[self.instance.problem]
        self._size = self.instance.graph.n + self.instance.graph.m
        self._seconds = shard.time_limit * (1 if self._size <= _SMALL else _LARGE_TIME)
        self._certified: dict[str, Solution] = {}
        self._uncertified: dict[str, Json] = {}

    def run(self) -> Json | None:
        """Do everything, and return the first certificate that the checker accepted."""
        self.compare()
        forged: list[Solution] = []
        for name, solution in self._certified.items():
            self._tally(name, self._shard.kind)
            self._cross_check(name, solution)
            if not forged or (self._size <= _FORGED_SIZE and solution not in forged):
                forged.append(solution)
                self._found.accepted.append((self._origin, self._certificate(name)))
                self._forge(name)
        return self._first_certificate()

    def compare(self) -> Json | None:
        """The same, but for the cross-checks and the forgeries."""
        self._count("instances", self._shard.kind)
        for algorithm in self._algorithms():
            self.certify(algorithm)
        self._count("outcomes", "certified" if self._certified else "not certified")
        self._compare_algorithms()
        if self._case.answer is not None:
            self._compare_with_stated(self._case.answer)
        self._compare_with_oracle()
        return self._first_certificate()

    def certify(
        self, algorithm: Algorithm[Any], run: Callable[..., Any] = lambda f, *args: f(*args)
    ) -> bool:
        """Solve, then check, each through `run`. Return whether the answer is certified."""
        name, actor = algorithm.name, "the solver"
        try:
            solution = self._call(name, run, _solve, algorithm, self.instance, self._seconds / 2)
            answer, witness = self._call(name, _as_a_file_has_it, solution)
            if witness is None and algorithm.may_give_up:
                self._uncertified[name] = answer
                self._tally(name, "uncertified")
                return False
            actor = "the checker"
            self._call("checker", run, trusted.check_answer, self.instance, answer, witness)
        except Rejected as reason:
            self._fail(name, "rejected witness", f"the checker rejected its witness: {reason}")
        except Broke as error:
            if algorithm.may_give_up and isinstance(error.__cause__, TimeLimitError):
                self._tally(name, "timed out")
            else:
                self._broke(name, actor, error)
        except Dropped:
            self._tally(name, "skipped")
        else:
            self._certified[name] = answer, witness
        return name in self._certified

    def _algorithms(self) -> list[Algorithm[Any]]:
        """Those that apply; but the fall-back, if it is not needed, only within CP-SAT's reach."""
        first, *others = applicable(self.instance)
        return [first, *(a for a in others if not a.may_give_up or self._suits_cp_sat())]

    def _suits_cp_sat(self) -> bool:
        return self._size <= _ORACLE_SIZE.get(self._shard.kind, _SMALL)

    def _answers(self) -> dict[str, Json]:
        return {name: answer for name, (answer, _) in self._certified.items()} | self._uncertified

    def _compare_algorithms(self) -> None:
        if self._problem.pinned is not None or not self._certified:
            return
        (first, expected), *others = self._answers().items()
        for name, answer in others:
            if not _agree(answer, expected):
                message = f"it answers {json.dumps(answer)}, but {first} {json.dumps(expected)}"
                self._fail(name, "algorithms disagree", message)

    def _compare_with_stated(self, stated: Json) -> None:
        agreeing = [name for name, answer in self._answers().items() if _agree(answer, stated)]
        others = [name for name in self._answers() if name not in agreeing]
        proving = [name for name in agreeing if name in self._certified]
        for name in proving:
            self._tally(name, "stated")
        if others and (self._problem.pinned is None or self._shard.kind != "case"):
            found = json.dumps(self._answers()[others[0]])
            verb = "proves" if others[0] in self._certified else "gives, with no witness,"
            message = f"the stated answer is {json.dumps(stated)}, but {others[0]} {verb} {found}"
            self._fail(others[0], "stated answer differs", message)
            for name in others[1:]:
                self._tally(name, "failed")
        elif self._shard.kind == "case":
            self._count("cases", "confirmed" if proving else "unconfirmed")

    def _compare_with_oracle(self) -> None:
        if not self._certified:
            return
        if not self._suits_cp_sat():
            self._count("oracle", "too large")
            return
        pinned, expected = self._problem.pinned, None
        for i, (name, (answer, witness)) in enumerate(self._certified.items()):
            if pinned is not None and witness is not None:
                expected = self._ask_oracle(pinned(self.instance, witness))
            elif i == 0:
                expected = self._ask_oracle(self.instance)
            if expected is None:
                continue
            if _agree(answer, expected):
                self._tally(name, "oracle")
            else:
                message = f"it answers {json.dumps(answer)}, but the oracle {json.dumps(expected)}"
                self._fail(name, "oracle disagrees", message)

    def _ask_oracle(self, instance: Instance) -> Json | None:
        oracle, answer = PROBLEMS[instance.problem].oracle, None
        try:
            answer = self._steps.call("oracle", 60, oracle, instance, _ORACLE_SECONDS)
        except Broke as error:
            if error.kind != HANG:
                self._fail(None, error.kind, f"the oracle {error}")
        except Dropped:
            pass
        self._count("oracle", "undecided" if answer is None else "decided")
        return answer

    def _cross_check(self, name: str, solution: Solution) -> None:
        for title, test in self._problem.cross_checks.items():
            try:
                if self._call(title, test, self.instance, solution):
                    self._tally(name, "cross-check")
                    self._count("cross_checks", title)
            except Broke as error:
                if isinstance(error.__cause__, Mismatch):
                    self._fail(name, "cross-check disagrees", f"{title}: {error.__cause__}")
                else:
                    self._broke(name, f"the cross-check “{title}”", error)
            except Rejected as reason:
                self._fail(name, "cross-check disagrees", f"{title}: {reason}")
            except Dropped:
                self._tally(name, "skipped")

    def _forge(self, name: str) -> None:
        # The chance depends on the seed and the graph alone, so that a saved case replays.
        rng = Random(f"{self._shard.seed} {name} {crc32(bytes(self.instance.graph.tail))}")
        forge, certificate = self._problem.forge, self._certificate(name)
        forgeries, actor = forge(certificate, rng), "the forger"
        try:
            while forgery := self._call("forger", next, forgeries, None):
                actor, (kind, forged) = "given a forgery, the checker", forgery
                try:
                    self._call("checker", self._check_forgery, forged)
                except Rejected:
                    self._tally(name, "forgery")
                    self._count("forgeries", kind)
                else:
                    place = _first_change(certificate, forged)
                    message = f"it accepted a forgery of {name}'s certificate: {kind}, at {place}"
                    self._fail(name, "forgery accepted", message, forged)
                actor = "the forger"
        except Broke as error:
            self._broke(name, actor, error)
        except Dropped:
            self._tally(name, "skipped")

    def _check_forgery(self, forged: Json) -> None:
        if forged["instance"] is self._case.instance:  # which need not be validated again
            trusted.check_answer(self.instance, forged["answer"], forged["witness"])
        else:
            trusted.check(forged)

    def _certificate(self, name: str) -> Json:
        answer, witness = self._certified[name]
        return {
            "format": self._problem.format(self.instance, witness),
            "instance": self._case.instance,
            "answer": answer,
            "witness": witness,
            "algorithm": name,
        }

    def _first_certificate(self) -> Json | None:
        return next(map(self._certificate, self._certified), None)

    def _call(self, actor: str, function: Callable[..., _T], *arguments: Any) -> _T:
        return self._steps.call(actor, self._seconds, function, *arguments)

    def _count(self, *route: str) -> None:
        self._found.counts[self._problem.name, *route] += 1

    def _tally(self, algorithm: str, what: str) -> None:
        self._count("algorithms", algorithm, what)

    def _broke(self, algorithm: str, actor: str, error: Broke) -> None:
        if error.kind == HANG and self._size > _SMALL:
            self._tally(algorithm, "timed out")
        else:
            self._fail(algorithm, error.kind, f"{actor} {error}")

    def _fail(
        self, algorithm: str | None, kind: str, message: str, forgery: Json | None = None
    ) -> None:
        if algorithm is not None:
            self._tally(algorithm, "failed")
        self._found.fail(
            {
                "problem": self._problem.name,
                "algorithm": algorithm,
                "kind": kind,
                "message": message,
                "evidence": self._shard.kind,
                "origin": self._origin,
                "case": self._case._asdict(),
                "certificate": self._first_certificate(),
                "forgery": forgery,
            }
        )


def _solve(algorithm: Algorithm[Any], instance: Instance, seconds: float) -> Solution:
    with deadline.within(seconds if algorithm.may_give_up else None):
        return algorithm.solve(instance)


def _as_a_file_has_it(solution: Solution) -> Solution:
    answer, witness = json.loads(json.dumps(solution))
    return answer, witness


def _first_change(old: Any, new: Any) -> str:
    """Where a forgery first differs from its original, such as ``witness.paths[0].edges``."""
    place = ""
    while True:
        if isinstance(old, dict) and isinstance(new, dict) and old.keys() == new.keys():
            steps: list[tuple[Any, str]] = [(key, f".{key}") for key in old]
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            steps = [(i, f"[{i}]") for i in range(len(old))]
        else:
            steps = []
        changed = [(key, step) for key, step in steps if old[key] != new[key]]
        if not changed:
            return place.lstrip(".") or "its top level"
        key, step = changed[0]
        old, new, place = old[key], new[key], place + step


def _agree(answer: Json, expected: Json) -> bool:
    """Whether both can be right. The expected answer may leave out a length or cost."""
    if ("feasible" in answer) != ("feasible" in expected):
        return False
    if "at_least" in answer.keys() | expected.keys():
        return "weights" not in expected and compatible(answer, expected)
    return expected.items() <= answer.items()
