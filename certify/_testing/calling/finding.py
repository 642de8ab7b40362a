"""Find how a subject is called, by trials on instances that are too easy to get wrong."""

import re
import time
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import cache
from textwrap import indent

from certify._testing.calling import candidates, printed, regression, replies
from certify._testing.calling.call import Call
from certify._testing.calling.candidates import Candidate, Candidates, Parameter
from certify._testing.calling.convention import Convention, native_convention, our_reply
from certify._testing.calling.dialect import FROM_0, Dialect, Inexpressible, Is, dialect_of
from certify._testing.calling.fitting import Fit, Trial, score
from certify._testing.calling.forms import INSTANCE
from certify._testing.calling.mismatch import Mismatch, explained, stated
from certify._testing.calling.subjects import Calls, Channel, Once, Program, Python, Returned, Runs
from certify._testing.faults import Fault, Kind
from certify._testing.scope import Scope
from certify_checkers.model import Json

_FIRST_TRIALS = 3  # after which a call with nothing right is given up
_USUAL_LIMIT = 5  # seconds
_NOT_OURS = r".*(graph|adj|matrix|edges|cap|net|lists).*|[gcm]"  # names of a sole parameter


def find(
    subject: Python | Program,
    scope: Scope,
    *,
    takes: str | None = None,
    returns: str | None = None,
    time_limit: float = _USUAL_LIMIT,
    as_before: bool = False,
) -> Convention:
    """The convention that fits best, or else a `Mismatch` that shows what was tried.

    `as_before`, a subject that takes our instance is treated as release 1.0.0 treated it.
    """
    with closing(_Search(subject, scope, takes, returns, max(time_limit, _USUAL_LIMIT))) as search:
        return search.run(as_before and not returns)


@cache
def _questions(scope: Scope) -> list[tuple[Json, Json, bool]]:
    """Each trial's instance, its answer, and whether it is an easy one."""
    dialect, found = dialect_of(scope), []
    about = {"problem": scope.problem, "disjoint": scope.disjoint, "directed": scope.directed}
    for instance in [*dialect.easy, *dialect.hard] if dialect else []:
        if dialect and (right := replies.right_answer(about | instance)):
            found.append((about | instance, right["answer"], instance in dialect.easy))
    return found


class _Search:
    _channel: Channel

    def __init__(
        self,
        subject: Python | Program,
        scope: Scope,
        takes: str | None,
        returns: str | None,
        limit: float,
    ) -> None:
        self._subject, self._limit = subject, limit
        self._scope = replace(scope, parallels=True, loops=True, max_capacity=None, floats=False)
        self._dialect = dialect_of(self._scope)
        self._takes, self._returns = stated(takes, returns, self._dialect, subject)
        self._channel = (Calls if isinstance(subject, Python) else Once)(subject, limit)
        self._outline = self._channel.outline() if isinstance(self._channel, Calls) else {}
        self._imports = (
            regression.imports(subject, self._outline) if isinstance(subject, Python) else ()
        )
        self._tried: list[tuple[Convention, Fit]] = []
        self._lost = 0.0  # seconds, in trials that did not end

    def close(self) -> None:
        self._channel.close()

    def run(self, as_before: bool) -> Convention:
        ours = replace(native_convention(self._subject, self._scope), imports=self._imports)
        sole, dialect = self._sole_parameter(), self._dialect
        is_stated = self._takes in (["instance"], ["json"])
        is_named = is_stated or (sole in ("instance", "inst") and not self._takes)
        if sole is not None and (
            dialect is None or (is_named and (as_before or sole == "") and not self._returns)
        ):
            return ours
        if dialect is None:
            raise Mismatch(explained(self._subject, self._outline, None, []))
        may_be_ours = sole is not None and (is_stated or not self._takes)
        if may_be_ours and (found := self._as_ours(ours, as_before)):
            return found
        for group in [] if is_stated else self._groups(dialect):
            if found := self._best(group):
                return self._followed(found, dialect)
        if found := self._afresh():
            return self._followed(found, dialect)
        if is_named or (
            as_before and sole and not self._takes and not re.fullmatch(_NOT_OURS, sole)
        ):
            return ours
        raise Mismatch(explained(self._subject, self._outline, dialect, self._tried))

    def _sole_parameter(self) -> str | None:
        """The name of the one argument, if it can be called with one. A program's is empty."""
        if isinstance(self._subject, Program):
            return ""
        method = self._subject.callee.partition(".")[2]
        if "methods" in self._outline and not method:
            return None
        known = (
            self._outline.get("methods", {}).get(method) if method else self._outline["parameters"]
        )
        parameters = [Parameter("x")] if known is None else [Parameter(*p) for p in known]
        if not parameters or any(p.is_required for p in parameters[1:]):
            return None
        return parameters[0].name.lower()

    def _as_ours(self, ours: Convention, as_before: bool) -> Convention | None:
        """A subject that takes our instance may give our reply, or parts, or both."""
        loose = replace(ours, is_ours=False)
        fit = self._fit(loose)
        given = []
        for trial in fit.trials:
            with suppress(Fault):
                if isinstance(trial.outcome, Returned):
                    given.append((our_reply(trial.outcome), trial.answer.keys()))
        keyed = [x for x, keys in given if isinstance(x, dict) and ("answer" in x or keys & x)]
        parts = tuple(s.part for s in fit.chosen)
        if keyed and not self._returns:
            is_bare = as_before or any("answer" in reply for reply in keyed)
            extra = () if is_bare else tuple(part for part in parts if part.reading.check)
            return replace(ours, calls=(ours.calls[0]._replace(parts=extra),))
        if parts:
            return self._settled(loose, fit)
        is_silent = [x is None or (isinstance(x, dict) and "error" in x) for x, _ in given]
        has_spoken = len(given) == len(fit.trials) and all(is_silent)
        return ours if has_spoken and (as_before or not ours.calls[0].code) else None

    def _groups(self, dialect: Dialect) -> Iterator[list[Candidate]]:
        if isinstance(self._subject, Program):
            self._channel, self._lost = Runs(self._subject, self._limit), 0
            groups = iter([candidates.of_program(dialect, self._scope.directed)])
        else:
            callee = self._subject.callee
            groups = Candidates(callee, self._outline, dialect, self._scope.directed).groups()
        for group in groups:
            yield [candidate for candidate in group if self._is_as_stated(candidate.call)]

    def _is_as_stated(self, call: Call) -> bool:
        names = iter([*(form.name for form in call.forms), call.numbering.name])
        return all(word in names for word in self._takes)

    def _best(self, group: Sequence[Candidate]) -> Convention | None:
        """The first call that is right in every trial, or else the one that is right in most."""
        best: tuple[tuple[int, ...], Convention] | None = None
        for is_rare, _, call in group:
            if (best and is_rare) or self._lost > self._limit * (0.6 if best else 2):
                break
            for convention, fit in self._variants(call):
                if not fit.chosen:
                    continue
                convention, suits = self._with_labels(self._settled(convention, fit), fit)
                if fit.is_perfect and suits:
                    return convention
                if best is None or (*fit.rank, suits) > best[0]:
                    best = (*fit.rank, suits), convention
                break
        return best and best[1]

    def _variants(self, call: Call) -> Iterator[tuple[Convention, Fit]]:
        """The call; and, if it returns nothing, other ways to learn what it found."""
        convention = self._convention(call)
        yield convention, (fit := self._fit(convention))
        shown = {t.outcome.shown for t in fit.trials if isinstance(t.outcome, Returned)}
        if not call.code or shown != {"None"}:
            return
        done = call.code.replace("result = ", "")
        methods = self._outline.get("methods")
        getters = [m for m, p in (methods or {}).items() if p == [] and f".{m}(" not in done]
        others = [
            call._replace(code=f"{done}\nresult = g.{m}()", summary=f"{call.summary}, {m}()")
            for m in getters[:12]
        ]
        others += [] if methods is None else [call._replace(code=f"{done}\nresult = g")]
        lines = [
            "import contextlib, io, re",
            *regression.source(printed.numbers_in),
            "with contextlib.redirect_stdout(io.StringIO()) as printed:",
            indent(done, "    "),
            "result = numbers_in(printed.getvalue())",
        ]
        others.insert(
            len(getters[:12]), call._replace(code="\n".join(lines), places=printed.PLACES)
        )
        for other in map(self._convention, others):
            yield other, self._fit(other)

    def _convention(self, call: Call) -> Convention:
        return Convention(self._subject, (call,), self._scope, imports=self._imports)

    def _fit(
        self, convention: Convention, is_fresh: bool = False, is_follower: bool = False
    ) -> Fit:
        """Run the trials of one call, as far as they promise anything."""
        call, dialect = convention.calls[0], convention.dialect
        words = () if is_follower else self._returns
        readings = [x for x in dialect.readings if not x.on_request or x.name in words]
        trials: list[Trial] = []
        for question in _questions(self._scope):
            if is_fresh:
                self._channel.close()
            with suppress(Inexpressible):
                trials.append(self._trial(convention, *question))
            outcomes = [t.outcome for t in trials]
            has_hung = any(isinstance(x, Fault) and x.kind is Kind.HANG for x in outcomes[-1:])
            if len(trials) == _FIRST_TRIALS or (
                has_hung and len(trials) < _FIRST_TRIALS and not call.code
            ):
                is_hopeful = words and any(isinstance(x, Returned) for x in outcomes)
                if not is_hopeful and not Fit(trials, readings).hits:
                    break
            if has_hung and self._lost > 2 * self._limit:
                break
        fit = Fit(trials, readings)
        if words:
            fit.choose_stated(words)
            if not self._takes and not any(s.is_recognised for s in fit.chosen):
                fit.chosen = []
        elif call.places or (not call.code and INSTANCE not in call.forms):
            fit.choose_printed()
        else:
            is_weighted = "capacities" in dialect.easy[0]
            fit.choose(is_weighted, is_offered=not call.code.endswith("result = g"))
        self._tried.append((convention, fit))
        return fit

    def _trial(self, convention: Convention, instance: Json, answer: Json, is_easy: bool) -> Trial:
        q, void = convention.pose(instance, answer)
        call, channel = convention.calls[0], self._channel
        survey = list(dict.fromkeys(reading.read for reading in convention.dialect.readings))
        keys = list(answer) if INSTANCE in call.forms else []
        request = replace(
            call.request(q, void), survey=survey, keys=keys, patience=self._limit / 20
        )
        if not call.code and channel.slowest is not None:
            channel.time_limit = min(self._limit, 1 + 5 * channel.slowest)
        start = time.monotonic()
        try:
            return Trial(instance, answer, is_easy, q, void, channel.ask(request))
        except Fault as fault:
            self._lost += (time.monotonic() - start) * (fault.kind is Kind.HANG)
            return Trial(instance, answer, is_easy, q, void, fault)

    def _settled(self, convention: Convention, fit: Fit) -> Convention:
        call = convention.calls[0]._replace(parts=tuple(s.part for s in fit.chosen))
        if any(isinstance(t.outcome, Returned) and t.outcome.is_lazy for t in fit.trials):
            call = call._replace(code=re.sub(r"result = (.*)$", r"result = list(\1)", call.code))
        return replace(convention, calls=(call,), unjudged=tuple(fit.unjudged))

    def _with_labels(self, convention: Convention, fit: Fit) -> tuple[Convention, bool]:
        """A dict can always name its vertices; a list of edges can if the subject lets it.

        Also whether that suits the subject, which may really want a list where it got a dict.
        """
        call = convention.calls[0]
        if Is.NUMBERED in call.marks or call.numbering.first is None or call.places:
            return convention, True
        labelled = replace(convention, calls=(call._replace(has_labels=True),))
        right = frozenset.intersection(*(s.right for s in fit.chosen))
        works = True
        for instance, answer, *_ in [fit.trials[i] for i in sorted(right)[1:3]]:
            labels = [f"v{v}" for v in range(instance["n"])]
            again = self._trial(labelled, instance | {"labels": labels}, answer, True)
            works &= all(score(part, [again]).right for part in call.parts)
        is_keyed = Is.KEYED in call.marks and call.numbering.first == FROM_0.first
        return labelled if works or is_keyed else convention, works or not is_keyed

    def _afresh(self) -> Convention | None:
        """A subject that keeps state between calls may be right only in a new process."""
        hopeful = [
            c for c, fit in self._tried if any(isinstance(t.outcome, Returned) for t in fit.trials)
        ]
        for convention in (
            hopeful[:3] if isinstance(self._subject, Python) and self._lost < self._limit else []
        ):
            fit = self._fit(convention, is_fresh=True)
            self._tried.pop()
            if fit.chosen:
                return self._settled(convention, fit)
        return None

    def _followed(self, convention: Convention, dialect: Dialect) -> Convention:
        """With a call of a method that gives a further part, after the first or on its own."""
        call = convention.calls[0]
        methods = [m for m in self._outline.get("methods", ()) if f".{m}(" not in call.code]
        names = [m for m in methods if re.fullmatch(dialect.follower, candidates.squeezed(m))]
        for name in [] if call.places else names:
            ways = [f"g.{name}({passed})" for passed in ("s, t", "s", "")]
            ways.append(f"[g.{name}(v) for v in vertices]")
            starts = call.code.replace("result = ", ""), call.code.rpartition("\n")[0]
            others = [
                self._convention(
                    call._replace(code=f"{start}\nresult = {way}", summary=way.replace("g.", ""))
                )
                for start in starts
                for way in ways
            ]
            fits = [(other, self._fit(other, is_follower=True)) for other in others]
            other, fit = max(fits, key=lambda pair: pair[1].rank)
            if fit.chosen:
                return replace(convention, calls=(call, *self._settled(other, fit).calls))
            convention = replace(convention, unjudged=(*convention.unjudged, name))
        return convention
