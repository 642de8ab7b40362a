"""Have Hypothesis draw instances until one shows a fault."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from tempfile import TemporaryDirectory

import hypothesis
from hypothesis.configuration import set_hypothesis_home_dir

from certify._fuzz import generate
from certify._fuzz.faults import Examine, Fault, Outcome
from certify._fuzz.scope import Scope
from certify_checkers.model import Json

DEFAULT_CASES = 1000


@dataclass
class Search:
    """What a search saw: the cases that passed and, after them, perhaps one that did not."""

    outcomes: Counter[Outcome] = field(default_factory=Counter)
    failure: tuple[Json, Fault] | None = None

    @property
    def cases(self) -> int:
        """How many instances were tried."""
        return self.outcomes.total() + (self.failure is not None)

    @property
    def compared(self) -> int:
        """How many replies were found right."""
        outcomes = self.outcomes
        return outcomes.total() - outcomes[Outcome.DECLINED] - outcomes[Outcome.UNCERTIFIED]


class _Stop(BaseException):
    """Hypothesis would run a case again after an `Exception`, but lets this through."""


def search(examine: Examine, scopes: Sequence[Scope], cases: int, seed: int) -> Search:
    """Try so many instances, or stop at the first fault. The same seed gives the same ones."""
    seen, errors = Search(), []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=cases,
        phases=[hypothesis.Phase.generate],
        database=None,
        deadline=None,
        derandomize=False,
        suppress_health_check=list(hypothesis.HealthCheck),
        verbosity=hypothesis.Verbosity.quiet,
    )
    @hypothesis.given(generate.instances(scopes, seed))
    def attempt(instance: Json) -> None:
        try:
            seen.outcomes[examine(instance)] += 1
        except Fault as fault:
            seen.failure = instance, fault
            raise _Stop from None
        except Exception as error:
            errors.append(error)
            raise _Stop from None

    with _leaving_no_files(), suppress(_Stop):
        attempt()
    if errors:
        raise errors[0]
    return seen


@contextmanager
def _leaving_no_files() -> Iterator[None]:
    """Even without a database, Hypothesis keeps caches in the current folder."""
    with TemporaryDirectory(prefix="certify-fuzz-") as folder:
        set_hypothesis_home_dir(folder)
        try:
            yield
        finally:
            set_hypothesis_home_dir(None)
