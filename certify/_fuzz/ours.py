"""Our own solvers under test: every algorithm that applies, the checker, and the oracle."""

import json
from contextlib import closing, suppress
from typing import Any

from certify._core.errors import TimeLimitError
from certify._fuzz import judge
from certify._fuzz.faults import Ask, Fault, Kind, Outcome
from certify._fuzz.solver import Function
from certify._fuzz.worker import described
from certify._problems import PROBLEMS, applicable, compatible
from certify._problems.row import Algorithm
from certify_checkers.certificate import check_answer
from certify_checkers.errors import Rejected
from certify_checkers.instance import read_instance
from certify_checkers.model import Instance, Json
from certify_solvers import deadline
from certify_solvers.graph import Solution

TIME_LIMIT = 60  # seconds for one instance, all algorithms and the oracle together
_ORACLE_SECONDS = 0.5  # CP-SAT's deterministic ones
_FALL_BACK_SECONDS = 10


def examine(ask: Ask, instance: Json) -> Outcome:
    """Have another process run `verdict`, and raise the `Fault` that it reports."""
    reply = ask(instance)
    if isinstance(reply, list):
        raise Fault(Kind(reply[0]), *reply[1:])
    return Outcome[str(reply)]


def prove(instance: Json) -> Json | None:
    """A certificate from the first algorithm that gives one. Any of them may crash or hang."""
    with closing(Function(f"{__name__}:certificate", TIME_LIMIT, is_ours=True)) as prover:
        for algorithm in applicable(read_instance(judge.exactly(instance))):
            with suppress(Fault):
                found = prover.ask({"instance": instance, "algorithm": algorithm.name})
                if isinstance(found, dict):
                    return found
    return None


def certificate(request: Json) -> Json | None:
    """What `prove` runs in another process."""
    return judge.right_answer(request["instance"], request["algorithm"])


def verdict(data: Json) -> str | list[str]:
    """The name of an `Outcome`, or the kind, detail and answer of a `Fault`."""
    try:
        return _compare_all(read_instance(data)).name
    except Fault as fault:
        return [fault.kind, fault.detail, fault.returned]


def _compare_all(instance: Instance) -> Outcome:
    problem = PROBLEMS[instance.problem]
    solutions = {a.name: found for a in applicable(instance) if (found := _checked(a, instance))}
    if all(witness is None for _, witness in solutions.values()):
        return Outcome.UNCERTIFIED
    outcome = Outcome.PROVED
    shared = None if problem.pinned else problem.oracle(instance, _ORACLE_SECONDS)
    for name, (answer, witness) in solutions.items():
        expected = shared
        if problem.pinned and witness is not None:
            pinned = problem.pinned(instance, witness)
            expected = PROBLEMS[pinned.problem].oracle(pinned, _ORACLE_SECONDS)
        if expected is None:
            outcome = Outcome.UNCONFIRMED
        others = {} if problem.pinned else {other: s[0] for other, s in solutions.items()}
        for other, theirs in {**others, "the oracle": expected}.items():
            if theirs is not None and not compatible(answer, theirs):
                detail = f"{name} disagrees with {other}, which says {json.dumps(theirs)}"
                raise Fault(Kind.WRONG_ANSWER, detail, json.dumps(answer))
    return outcome


def _checked(algorithm: Algorithm[Any], instance: Instance) -> Solution | None:
    """A solution whose witness, if it needs one, was accepted. None if CP-SAT ran out of time."""
    try:
        if not algorithm.may_give_up:
            solution = algorithm.solve(instance)
        else:
            with deadline.within(_FALL_BACK_SECONDS):
                solution = algorithm.solve(instance)
    except TimeLimitError:
        return None
    except Exception as error:
        raise Fault(Kind.EXCEPTION, f"{algorithm.name} raised {described(error)}") from None
    answer, witness = solution
    try:
        if witness is not None or not algorithm.may_give_up:
            check_answer(instance, answer, witness)
    except Rejected as reason:
        detail = f"{algorithm.name}: {reason}"
        raise Fault(Kind.INVALID_WITNESS, detail, json.dumps(answer, default=repr)) from None
    return solution
