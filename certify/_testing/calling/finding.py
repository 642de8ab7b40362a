"""Find how a subject is called: try the likely calls, and keep the one that is most often right."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from textwrap import indent

from certify._testing.calling import candidates, printed, regression
from certify._testing.calling.call import Call
from certify._testing.calling.candidates import Candidate, Candidates, Parameter
from certify._testing.calling.convention import Convention, native_convention, our_reply
from certify._testing.calling.dialect import Dialect, Is, dialect_of
from certify._testing.calling.fitting import Fit, score
from certify._testing.calling.mismatch import explained, stated
from certify._testing.calling.subjects import Calls, Once, Program, Python, Returned, Runs
from certify._testing.calling.trials import Trials, settled
from certify._testing.faults import Fault
from certify._testing.scope import Scope

_LEAST_LIMIT = 5  # seconds, for a trial
_NOT_OURS = r".*(graph|adj|matrix|edges|cap|net|lists).*|[gcm]"  # names of a sole parameter
_MOST_GETTERS = 12


def find(
    subject: Python | Program,
    scope: Scope,
    *,
    takes: str | None = None,
    returns: str | None = None,
    time_limit: float = _LEAST_LIMIT,
    as_before: bool = False,
) -> Convention:
    """The convention that fits best, or else a `Mismatch` that shows what was tried.

    `as_before`, a subject that takes our instance is treated as release 1.0.0 treated it.
    """
    scope = replace(scope, parallels=True, loops=True, max_capacity=None, floats=False)
    words = stated(takes, returns, dialect_of(scope), subject)
    kind, limit = Calls if isinstance(subject, Python) else Once, max(time_limit, _LEAST_LIMIT)
    # A program may spin on input that it cannot read, so it gets its full time only if it needs it.
    for seconds in [limit] if isinstance(subject, Python) else [1, limit]:
        trials = Trials(kind(subject, seconds), scope)
        search = _Search(subject, scope, trials, *words)
        try:
            if found := search.run(as_before and not returns):
                return found
        finally:
            trials.channel.close()
        if not trials.lost:
            break
    raise explained(subject, search.outline, dialect_of(scope), trials.tried)


class _Search:
    def __init__(
        self, subject: Python | Program, scope: Scope, trials: Trials, *words: list[str]
    ) -> None:
        self._subject, self._scope, self._trials = subject, scope, trials
        self._takes, self._returns = words
        self._ours, self.outline = native_convention(subject, scope), {}
        if isinstance(subject, Python) and isinstance(trials.channel, Calls):
            self.outline = trials.channel.outline()
            self._ours = replace(self._ours, imports=regression.imports(subject, self.outline))

    def run(self, as_before: bool) -> Convention | None:
        sole, dialect = self._sole_parameter(), dialect_of(self._scope)
        is_stated = self._takes in (["instance"], ["json"])
        may_be_ours = sole is not None and (is_stated or not self._takes)
        is_ours = may_be_ours and (is_stated or sole in ("instance", "inst")) and not self._returns
        if may_be_ours and (dialect is None or (is_ours and (as_before or not sole))):
            return self._ours
        if may_be_ours and (found := self._taking_ours(as_before)):
            return found
        if dialect is not None and not is_stated:
            fitting = filter(None, map(self._best, self._groups(dialect)))
            if found := next(fitting, None) or self._afresh():
                return self._followed(found)
        if is_ours or (may_be_ours and as_before and sole and not re.fullmatch(_NOT_OURS, sole)):
            return self._ours
        return None

    def _sole_parameter(self) -> str | None:
        """The name of the one argument, if it can be called with one. A program's is empty."""
        if isinstance(self._subject, Program):
            return ""
        if "methods" in self.outline and "." not in self._subject.callee:
            return None
        known = None if "." in self._subject.callee else self.outline["parameters"]
        parameters = [Parameter("graph")] if known is None else [Parameter(*p) for p in known]
        if not parameters or any(p.is_required for p in parameters[1:]):
            return None
        return parameters[0].name.lower()

    def _taking_ours(self, as_before: bool) -> Convention | None:
        """A subject that takes our instance may give our reply, or parts, or both."""
        ours, loose = self._ours, replace(self._ours, is_ours=False)
        fit, given = self._fit(loose), []
        for trial in fit.trials:
            with suppress(Fault):
                if isinstance(trial.outcome, Returned):
                    given.append((our_reply(trial.outcome), trial.answer.keys()))
        keyed = [x for x, keys in given if isinstance(x, dict) and ("answer" in x or keys & x)]
        if keyed and not self._returns:
            is_bare = as_before or any("answer" in reply for reply in keyed)
            parts = tuple(s.part for s in fit.chosen if s.part.reading.check and not is_bare)
            return replace(ours, calls=(ours.calls[0]._replace(parts=parts),))
        if fit.chosen:
            return settled(loose, fit)
        declined = [x for x, _ in given if x is None or (isinstance(x, dict) and "error" in x)]
        is_program = isinstance(self._subject, Program)
        return ours if len(declined) == len(fit.trials) and (as_before or is_program) else None

    def _groups(self, dialect: Dialect) -> Iterator[list[Candidate]]:
        is_directed = self._scope.directed
        if isinstance(self._subject, Program):
            self._trials.channel = Runs(self._subject, self._trials.limit)
            return iter(
                [[c for c in candidates.of_program(dialect, is_directed) if self._suits(c)]]
            )
        found = Candidates(self._subject.callee, self.outline, dialect, is_directed)
        return found.groups(self._suits)

    def _suits(self, candidate: Candidate) -> bool:
        """Whether it has all that --takes names, in that order."""
        call = candidate.call
        names = iter([*(form.name for form in call.forms), call.numbering.name])
        return all(word in names for word in self._takes)

    def _fit(self, convention: Convention, afresh: bool = False) -> Fit:
        """Only if both the arguments and the result are stated need nothing ever be right."""
        fit = self._trials.fit(convention, self._returns, afresh)
        if not self._takes and not any(s.is_recognised for s in fit.chosen):
            fit.chosen = []
        return fit

    def _best(self, group: Sequence[Candidate]) -> Convention | None:
        """The first call that is right in every trial, or else the one that is right in most."""
        best: Convention | None = None
        rank, is_sure = (0, 0, 0, False), False
        for is_rare, _, call in group:
            if (best and is_rare) or not self._trials.may_go_on(best is not None):
                break
            if best and is_sure and call.forms != best.calls[0].forms:
                continue  # some part was always right, so at most the numbering is in doubt
            for convention in self._variants(call):
                if (fit := self._fit(convention)).chosen:
                    convention, suits = self._with_labels(settled(convention, fit), fit)
                    if fit.is_perfect and suits:
                        return convention
                    if (*fit.rank, suits) > rank:
                        best, rank = convention, (*fit.rank, suits)
                        is_sure = suits and rank[0] == len(fit.trials)
                    break
        return best

    def _variants(self, call: Call) -> Iterator[Convention]:
        """The call; and then, if it always returns the same, other ways to learn what it found."""
        yield self._with(call)
        shown = {result.shown for result in self._trials.tried[-1][1].results}
        methods, done = self.outline.get("methods"), call.code.replace("result = ", "")
        if not call.code or len(shown) != 1 or (methods is None and shown != {"None"}):
            return
        getters = [m for m, p in (methods or {}).items() if p == [] and f".{m}(" not in done]
        for m in [*filter(candidates.may_answer, getters)][:_MOST_GETTERS]:
            code, summary = f"{done}\nresult = g.{m}()", f"{call.summary}, {m}()"
            yield self._with(call._replace(code=code, summary=summary))
        lines = [
            "import contextlib, io, re",
            *regression.source(printed.numbers_in),
            "with contextlib.redirect_stdout(io.StringIO()) as printed:",
            indent(done, "    "),
            "result = numbers_in(printed.getvalue())",
        ]
        yield self._with(call._replace(code="\n".join(lines), places=printed.PLACES))
        if methods is not None:
            yield self._with(call._replace(code=f"{done}\nresult = g"))

    def _with(self, call: Call) -> Convention:
        return replace(self._ours, calls=(call,), is_ours=False)

    def _with_labels(self, convention: Convention, fit: Fit) -> tuple[Convention, bool]:
        """A dict can always name its vertices; a list of edges can if the subject lets it.

        Also whether that suits the subject, which may really want a list where it got a dict.
        """
        call = convention.calls[0]
        if Is.NUMBERED in call.marks or call.numbering.first is None or call.places:
            return convention, True
        labelled, works = replace(convention, calls=(call._replace(has_labels=True),)), True
        for i in sorted(frozenset.intersection(*(s.right for s in fit.chosen)))[1:3]:
            instance, answer, *_ = fit.trials[i]
            labels = [f"v{v}" for v in range(instance["n"])]
            again = self._trials.ask(labelled, instance | {"labels": labels}, answer, True)
            works &= all(score(part, [again]).right for part in call.parts)
        is_keyed = Is.KEYED in call.marks and call.numbering.first == 0
        return labelled if works or is_keyed else convention, works or not is_keyed

    def _afresh(self) -> Convention | None:
        """A subject that keeps state between calls may be right only in a new process."""
        tried = self._trials.tried
        hopeful = [c for c, fit in tried if fit.results and c.calls[0].code][:3]
        for convention in hopeful if self._trials.lost < _LEAST_LIMIT else []:
            fit = self._fit(convention, afresh=True)
            tried.pop()
            if fit.chosen:
                return settled(convention, fit)
        return None

    def _followed(self, convention: Convention) -> Convention:
        """With a call of a method that gives a further part, after the first or on its own."""
        call, pattern = convention.calls[0], convention.dialect.follower
        methods = [m for m in self.outline.get("methods", ()) if f".{m}(" not in call.code]
        for name in (m for m in methods if re.fullmatch(pattern, candidates.squeezed(m))):
            ways = [f"g.{name}({passed})" for passed in ("s, t", "s", "")]
            ways.append(f"[g.{name}(v) for v in vertices]")
            solved, built = call.code.replace("result = ", ""), call.code.rpartition("\n")[0]
            others = [
                call._replace(code=f"{start}\nresult = {way}", summary=way.replace("g.", "", 1))
                for start in ([] if call.places else [solved, built])
                for way in ways
            ]
            fits = [(other, self._trials.fit(other)) for other in map(self._with, others)]
            if fits := [(other, fit) for other, fit in fits if fit.chosen]:
                best = settled(*max(fits, key=lambda pair: pair[1].rank))
                return replace(convention, calls=(call, *best.calls))
            convention = replace(convention, unjudged=(*convention.unjudged, name))
        return convention
