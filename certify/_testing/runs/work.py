"""Run one shard: make its instances, and give each its trial."""

import pickle
import time
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from itertools import islice
from random import Random
from typing import Any

from certify._core import proved
from certify._core.solving import collector_paused
from certify._problems import PROBLEMS, applicable
from certify._problems.row import Case
from certify._testing import traits
from certify._testing.examination import Examination, Task
from certify._testing.ours import OurExamination
from certify._testing.runs.findings import Findings
from certify._testing.runs.plan import Shard
from certify._testing.runs.steps import Broke, Steps, describe
from certify._testing.runs.trial import Trial
from certify._testing.zoo import zoo
from certify_checkers.errors import InputError
from certify_checkers.instance import read_question, takes_capacities
from certify_checkers.keys import read_graph
from certify_checkers.model import Json

_GENERATOR_SECONDS = 120
_ZOO_SECONDS = 600
_LONGEST_TIMED = 0.15  # seconds; an algorithm that takes longer is not timed on a larger instance


def load_libraries(shard: Shard) -> None:
    """Import what is slow to import, so that no call's time limit has to pay for it."""
    if shard.kind != "trait" or shard.load[1].subject.convention is None:
        for name in ("networkx", "ortools.sat.python.cp_model"):
            import_module(name)


def run(shard: Shard, steps: Steps) -> Json:
    """The findings of a shard."""
    work = _Work(shard, steps)
    try:
        getattr(work, shard.kind)(*shard.load)
        work.second_opinion()
    except Broke as error:
        return broken(shard, str(error), work.found)
    except Exception as error:
        if isinstance(error, InputError) and shard.kind == "trait":  # as when a file has gone
            return work.found.to_json() | {"refusal": str(error)}
        return broken(shard, f"raised {describe(error)}", work.found)
    return work.found.to_json()


def broken(shard: Shard, what_happened: str, so_far: Findings | None = None) -> Json:
    """The findings of a shard that could not be run to its end."""
    message, found = f"a shard of the kind “{shard.kind}” {what_happened}", so_far or Findings()
    found.fail(
        {"problem": shard.problem, "kind": "harness", "evidence": shard.kind, "message": message}
    )
    return found.to_json()


class _Work:
    """A method for each kind of shard."""

    def __init__(self, shard: Shard, steps: Steps) -> None:
        self.found = Findings()
        self._shard, self._steps, self._problem = shard, steps, PROBLEMS[shard.problem]

    def case(self, cases: Sequence[tuple[str, Case]]) -> None:
        """Cases from a file."""
        for origin, case in cases:
            self._trial(case, origin).run()

    def graph(self, networks: Sequence[bytes]) -> None:
        """Seeded questions about each graph."""
        for origin, data, _ in map(pickle.loads, networks):
            for instance in self._questions(data, self._chance(origin)):
                self._trial(Case(instance), origin).run()

    network = graph  # TopoHub's, in place of a file's

    def showcase(self) -> None:
        """The instances whose witnesses the report draws."""
        for theorem, instance in self._problem.showcases.items():
            certificate = self._trial(Case(instance), theorem).run()
            if certificate is not None:
                self.found.witnesses.append({"theorem": theorem, "certificate": certificate})

    def small(self, part: int, parts: int, share: float) -> None:
        """One part of the small instances or, in a short run, a seeded share of that part."""
        numbered = islice(enumerate(self._problem.every_small(), 1), part, None, parts)
        mine = self._generate(list, numbered)
        self.found.counts[self._problem.name, "small", "in scope"] += len(mine)
        for i, instance in self._chance(part).sample(mine, round(share * len(mine))):
            self._trial(Case(instance), f"small instance {i}").run()

    def random(self, numbers: range) -> None:
        """Random instances, from each family in turn."""
        families = list(self._problem.families.items())
        for i in numbers:
            name, family = families[i % len(families)]
            case = self._generate(family, self._chance(i))
            self.found.counts[self._problem.name, "families", name] += 1
            self._trial(case, f"random instance {i + 1}, of the family “{name}”").run()

    def timing(self, sizes: Sequence[int]) -> None:
        """Solve and check ever larger instances. How far this gets depends on the machine."""
        slow: set[str] = set()
        found = Findings()  # whose counts are left out, so that a run's counts are repeatable
        for m in sizes:
            case = Case(self._generate(self._problem.large, m, self._chance(m)))
            trial = Trial(self._shard, self._steps, found, case, f"timed instance of {m} edges")
            for algorithm in applicable(trial.instance):
                if algorithm.name in slow or algorithm.may_give_up:
                    continue
                watch = _Stopwatch()
                if trial.certify(algorithm, watch):
                    solve, check = watch.seconds
                    who = {"problem": self._problem.name, "algorithm": algorithm.name}
                    point = {"edges": trial.instance.graph.m, "solve": solve, "check": check}
                    self.found.timings.append(who | point)
                if len(watch.seconds) < 2 or sum(watch.seconds) > _LONGEST_TIMED:
                    slow.add(algorithm.name)
            if slow >= {a.name for a in applicable(trial.instance) if not a.may_give_up}:
                break
        for failure in found.failures:
            self.found.fail(failure)
            self.found.counts[failure["problem"], "algorithms", failure["algorithm"], "failed"] += 1

    def zoo(self, name: str, seed: int) -> None:
        """Count the cases that the fuzzer needs to catch a wrong solver."""
        wrong = zoo(self._problem.name)[name]
        caught = self._steps.call("zoo", _ZOO_SECONDS, wrong.hunt, seed)
        about = {"name": name, "problem": self._problem.name, "flaw": wrong.flaw}
        self.found.zoo.append({**about, "seed": seed, "cases": caught and caught[0]})

    def trait(self, subject: int, task: Task) -> None:
        """Examine one trait of a subject."""
        is_ours = task.subject.convention is None
        exam = OurExamination(task, self._shard, self._steps) if is_ours else Examination(task)
        self.found.examined.append(traits.examine(exam) | {"subject": subject})

    def second_opinion(self) -> None:
        """Put what the checker has accepted to the proved checker, if that is to be had."""
        accepted = self.found.accepted
        if not accepted or (program := proved.find()) is None:
            return
        certificates = [certificate for _, certificate in accepted]
        for (origin, certificate), objection in zip(
            accepted, proved.objections(program, certificates), strict=True
        ):
            if objection is None:
                self.found.counts[self._problem.name, "outcomes", "proved"] += 1
                continue
            case = Case(certificate["instance"])._asdict()
            who = {"problem": self._problem.name, "algorithm": certificate["algorithm"]}
            what = {"kind": "not proved", "message": f"the proved checker objects: {objection}"}
            where = {"evidence": self._shard.kind, "origin": origin, "case": case}
            self.found.fail(who | what | where | {"certificate": certificate})

    def _questions(self, data: Json, rng: Random) -> Iterator[Json]:
        """The problem's questions about a graph, less those that the graph does not admit."""
        graph = read_graph(data)
        unweighted = {key: value for key, value in data.items() if key != "capacities"}
        for question in self._generate(lambda: list(self._problem.on_network(graph, rng))):
            try:
                disjoint = read_question(graph._replace(capacities=None), question).disjoint
                weighted = takes_capacities(self._problem.name, disjoint)
                if weighted:
                    read_question(graph, question)
            except InputError:
                continue
            yield {**(data if weighted else unweighted), **question}

    def _chance(self, label: object) -> Random:
        shard = self._shard
        return Random(ascii((shard.seed, shard.problem, shard.kind, label)))

    def _generate(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return self._steps.call("generator", _GENERATOR_SECONDS, function, *arguments)

    def _trial(self, case: Case, origin: str) -> Trial:
        return Trial(self._shard, self._steps, self.found, case, origin)


class _Stopwatch:
    """Makes calls, and keeps the processor time of each: the best of three, if it is brief."""

    def __init__(self) -> None:
        self.seconds: list[float] = []

    def __call__(self, function: Callable[..., Any], *arguments: Any) -> Any:
        times: list[float] = []
        while len(times) < 3 and sum(times) < 0.05:
            with collector_paused():  # as it is for a user
                start = time.thread_time()
                result = function(*arguments)
                times.append(time.thread_time() - start)
        self.seconds.append(float(f"{min(times):.3g}"))
        return result
