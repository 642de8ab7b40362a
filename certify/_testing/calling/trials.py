"""Try one call on a dialect's instances, which are too easy to get wrong, and see what fits."""

import re
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache

from certify._testing.calling import replies
from certify._testing.calling.call import excuses
from certify._testing.calling.convention import Convention
from certify._testing.calling.dialect import Inexpressible, dialect_of
from certify._testing.calling.fitting import Fit, Trial
from certify._testing.calling.forms import INSTANCE
from certify._testing.calling.subjects import Channel, Returned
from certify._testing.faults import Fault, Kind
from certify._testing.scope import Scope
from certify_checkers.model import Json

_MOST_TRIALS = 1500
_LIKELY_CALLS = 6  # any later one is given up at once if it crashes, or raises one of these
_MISFITS = "TypeError|AttributeError|ValueError: .* to unpack"
_HITS_DUE = {3: 1, 6: 2}  # after so many trials, a call that has fewer right is given up


@cache
def _questions(scope: Scope) -> list[tuple[Json, Json, bool]]:
    """Each trial's instance, its answer, and whether it is an easy one."""
    dialect, found = dialect_of(scope), []
    about = {"problem": scope.problem, "disjoint": scope.disjoint, "directed": scope.directed}
    for instance in [*dialect.easy, *dialect.hard] if dialect else []:
        if dialect and (right := replies.right_answer(about | instance)):
            found.append((about | instance, right["answer"], instance in dialect.easy))
    return found


class Trials:
    """The trials of one subject. A wrong call may hang, so each gets little time."""

    def __init__(self, channel: Channel, scope: Scope) -> None:
        self.channel, self._scope, self.limit = channel, scope, channel.time_limit
        self.tried: list[tuple[Convention, Fit]] = []
        self.lost = 0.0  # seconds, in trials that did not end
        self._asked = self._hangs = 0

    def may_go_on(self, has_found: bool = False) -> bool:
        """Whether another call is worth trying. Only hangs are timed, as a machine may be busy."""
        most = 3 if has_found else max(2 * self.limit, 4 if self._hangs == self._asked else 8)
        return self._asked < _MOST_TRIALS and self.lost < most

    def fit(self, convention: Convention, words: Sequence[str] = (), afresh: bool = False) -> Fit:
        """Run the trials while they promise anything. `words` are those of --returns."""
        call, dialect = convention.calls[0], convention.dialect
        usual = [x for x in dialect.readings if not x.on_request]
        own_words = set(words) - {x.kind for x in usual}
        readings = usual + [
            x for x in dialect.readings if x.on_request and own_words & {x.name, x.kind}
        ]
        trials: list[Trial] = []
        for question in _questions(self._scope):
            if afresh:
                self.channel.close()
            with suppress(Inexpressible):
                trials.append(self.ask(convention, *question))
            if trials and self._is_hopeless(Fit(trials, readings), bool(words), not call.code):
                break
        fit = Fit(trials, readings)
        if words:
            fit.choose_stated(words)
        elif call.places or (not call.code and INSTANCE not in call.forms):
            fit.choose_printed()
        else:
            fit.choose(not call.code.endswith("result = g"))
        self.tried.append((convention, fit))
        return fit

    def _is_hopeless(self, fit: Fit, is_stated: bool, is_program: bool) -> bool:
        outcomes, due = [t.outcome for t in fit.trials], _HITS_DUE.get(len(fit.trials), 0)
        if isinstance(last := outcomes[-1], Fault):
            if last.kind is Kind.HANG and not self.may_go_on():
                return True
            is_misfit = last.kind is Kind.CRASH or re.match(_MISFITS, last.detail)
            if (is_program and last.kind is Kind.HANG) or (
                is_misfit and len(self.tried) >= _LIKELY_CALLS
            ):
                due = max(due, 1)
        if is_stated and any(isinstance(outcome, Returned) for outcome in outcomes):
            return False
        return due > 0 and (fit.best is None or fit.best.hits < due)

    def ask(self, convention: Convention, instance: Json, answer: Json, is_easy: bool) -> Trial:
        """One trial, with every reading of every place in the result."""
        q, void = convention.pose(instance, answer)
        call, channel = convention.calls[0], self.channel
        request = call.request(q, void)
        request.survey = list(dict.fromkeys(x.read for x in convention.dialect.readings))
        request.keys = list(answer) if INSTANCE in call.forms else []
        request.patience, request.watched = self.limit / 20, {}
        if not call.code and channel.slowest is not None:
            channel.time_limit = min(self.limit, 0.5 + 5 * channel.slowest)
        start, self._asked = time.monotonic(), self._asked + 1
        outcome: Returned | Fault
        try:
            outcome = channel.ask(request)
        except Fault as fault:
            if fault.kind is Kind.HANG:
                self.lost, self._hangs = self.lost + time.monotonic() - start, self._hangs + 1
            outcome = fault
        return Trial(instance, answer, is_easy, q, outcome, excuses(void, outcome, q))


def settled(convention: Convention, fit: Fit) -> Convention:
    """With the parts that were chosen. A result that came lazily is made a list."""
    call = convention.calls[0]._replace(parts=tuple(s.part for s in fit.chosen))
    if any(result.is_lazy for result in fit.results):
        before, _, result = call.code.rpartition("result = ")
        call = call._replace(code=f"{before}result = list({result})")
    return replace(convention, calls=(call,), unjudged=tuple(fit.unjudged))
