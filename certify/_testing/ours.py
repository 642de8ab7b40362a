"""Our own algorithms as a subject of ``certify fuzz``. Each instance has the usual `Trial`."""

from certify._problems.row import Case
from certify._testing import calling
from certify._testing.examination import Examination, Task
from certify._testing.faults import Fault, Kind, Outcome
from certify._testing.runs.findings import Findings
from certify._testing.runs.plan import Shard
from certify._testing.runs.steps import Steps
from certify._testing.runs.trial import Trial
from certify_checkers.model import Json

_KINDS = {"rejected witness": Kind.INVALID_WITNESS} | {kind.value: kind for kind in Kind}


class OurExamination(Examination):
    """Every algorithm that applies must satisfy the checker, the others and the oracle."""

    def __init__(self, task: Task, shard: Shard, steps: Steps) -> None:
        super().__init__(task)
        self._shard, self._steps = shard, steps

    def prove(self, instance: Json) -> Json | None:
        """From the first algorithm that gives a certificate. Any of them may crash or hang."""
        return Trial(self._shard, self._steps, Findings(), Case(instance), "").compare()

    def ask(self, instance: Json, seconds: float) -> calling.Reply:
        """How the trial went."""
        found = Findings()
        certificate = Trial(self._shard, self._steps, found, Case(instance), "").compare()
        for failure in found.failures:
            detail = ": ".join(filter(None, (failure["algorithm"], failure["message"])))
            raise Fault(_KINDS.get(failure["kind"], Kind.WRONG_ANSWER), detail)
        is_open = found.counts[instance["problem"], "oracle", "undecided"]
        outcome = Outcome.UNCONFIRMED if is_open else Outcome.PROVED
        return calling.Reply(outcome if certificate else Outcome.UNCERTIFIED, 0, "")
