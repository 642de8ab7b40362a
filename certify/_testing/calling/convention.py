"""How a subject is called, what it can be asked, and the asking itself."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from certify._core.words import printable
from certify._testing.calling import regression, replies
from certify._testing.calling.call import Call, excuses
from certify._testing.calling.dialect import Dialect, Inexpressible, Is, Posed, Void, dialect_of
from certify._testing.calling.forms import INSTANCE
from certify._testing.calling.posing import MOST_DENSE
from certify._testing.calling.subjects import (
    Calls,
    Channel,
    Lines,
    Program,
    Python,
    Request,
    Returned,
    Runs,
    clipped,
    parsed,
)
from certify._testing.faults import Fault, Kind, Outcome
from certify._testing.scope import Scope, variants_of
from certify_checkers.model import Json

_LONGEST_INLINE = 150
_IMPLIED = ("directed", "size")


class Can(NamedTuple):
    """What a convention can say."""

    parallels: bool
    loops: bool
    labels: bool
    floats: bool
    shows_changes: bool  # to its arguments
    most_vertices: int | None
    most_capacity: int | None
    process_each: bool  # a new process for each instance


class Reply(NamedTuple):
    """What came of a question, if not a fault."""

    outcome: Outcome
    seconds: float = 0
    changed: str = ""  # how an argument was changed


class Regression(NamedTuple):
    """A file that shows a fault without us."""

    name: str
    text: str


@dataclass(frozen=True)
class Convention:
    """A subject, and the calls that ask it about one instance. Each starts from new arguments."""

    subject: Python | Program
    calls: tuple[Call, ...]
    scope: Scope | None = None  # that decides the dialect
    is_ours: bool = False  # the result is one of our own replies, whatever else is in it
    imports: tuple[str, ...] = ()  # for a regression test
    unjudged: tuple[str, ...] = ()
    declines: str = ""  # an expression in `q`, the posed instance: what is not promised

    @property
    def is_native(self) -> bool:
        """Whether it takes our instance and gives our reply, and so suits any problem."""
        return self.is_ours and not self.calls[0].parts

    @property
    def takes(self) -> str:
        """As a value for --takes."""
        call = self.calls[0]
        if INSTANCE in call.forms:
            return "instance" if call.code else "json"
        return ", ".join([*(form.name for form in call.forms), call.numbering.name])

    @property
    def returns(self) -> str:
        """As a value for --returns."""
        return ", ".join(part.reading.name for part in self.calls[0].parts) or "reply"

    @property
    def line(self) -> str:
        """All that was understood."""
        call, *more = self.calls
        takes = _and([form.words for form in call.forms if form.words])
        if INSTANCE not in call.forms:
            takes += f", {call.numbering.words}"
            takes += ", each edge both ways" * (Is.BOTH_WAYS in call.marks)
            if self.dialect.implied and "source" not in call.style.roles:
                takes += f", {self.dialect.implied}"
        elif not call.code:
            takes += ", as one line of JSON"
        parts = ["our reply"] * self.is_ours + _words(call)
        verb = "prints" if call.places or not call.code else "returns"
        clauses = [f"{call.summary}: takes {takes}", f"{verb} {_and(parts)}"]
        clauses += [f"{c.summary} returns {_and(_words(c))}" for c in more]
        clauses += [f"not judged: {_and(self.unjudged)}"] if self.unjudged else []
        return printable("; ".join(clauses))

    @property
    def dialect(self) -> Dialect:
        """That of its scope."""
        found = dialect_of(self.scope) if self.scope else None
        if found is None:
            raise Inexpressible("such instances can only be put in our own form")
        return found

    @property
    def can(self) -> Can:
        """What it can say."""
        call = self.calls[0]
        return Can(
            parallels=Is.MERGED not in call.marks,
            loops=True,
            labels=call.has_labels,
            floats=Is.WHOLE not in call.marks,
            shows_changes=bool(call.code and call.watched),
            most_vertices=MOST_DENSE if Is.DENSE in call.marks else None,
            most_capacity=None,
            process_each=not call.code and INSTANCE not in call.forms,
        )

    def narrowed(self, scope: Scope) -> Scope:
        """The scope less what it cannot say."""
        can = self.can
        parallels, floats = scope.parallels and can.parallels, scope.floats and can.floats
        return replace(scope, parallels=parallels, floats=floats)

    def pose(self, instance: Json, answer: Json | None = None) -> tuple[Posed, Void | None]:
        """The instance and its answer as the subject sees them. May raise `Inexpressible`."""
        call = self.calls[0]
        if self.is_native:
            return Posed(instance=json.loads(json.dumps(instance)), n=instance["n"]), None
        is_whole = INSTANCE in call.forms
        others = variants_of(instance) - {
            "rational",
            "infinite",
            *(self.scope or Scope("")).variants,
        }
        if others and not is_whole:
            raise Inexpressible(f"it cannot take the variant {min(others)}")
        style = (
            call.style._replace(marks=Is.COMPLETE, roles=frozenset({"source"}))
            if is_whole
            else call.style
        )
        q = self.dialect.pose(instance, style)
        q.columns = self.dialect.columns.split(", ")
        q.instance = json.loads(json.dumps(instance)) if is_whole else None
        if answer is None:
            return q, None
        void = self.dialect.expect(q, answer)
        if self.declines and eval(self.declines, {"q": q}):
            raise Inexpressible("its documents do not promise an answer")
        return q, void

    def objection(self, instance: Json) -> str | None:
        """Why the instance cannot be put to it; None if it can."""
        try:
            self.pose(instance)
        except Inexpressible as reason:
            return str(reason)
        return None

    def labelled(self, instance: Json) -> Json:
        """The instance, with the names that the subject knows its vertices by as labels."""
        if self.is_native or self.objection(instance):
            return instance
        q, _ = self.pose(instance)
        labels = [f"({v})" if x is None else x for v, x in enumerate(q.labels or q.names)]
        labels = labels[: instance["n"]]
        bare = {key: x for key, x in instance.items() if key != "labels"}
        return bare if labels == list(range(instance["n"])) else bare | {"labels": labels}

    def start(self, time_limit: float) -> "Caller":
        """No process starts until a question is asked."""
        return Caller(self, time_limit)

    def call(self, instance: Json) -> str:
        """The call with its arguments, or the program's input, on one short line."""
        call, (q, _) = self.calls[0], self.pose(instance)
        if not call.code:
            return printable(clipped(" / ".join(call.text(q).splitlines())))
        first, *more = regression.statements(call, q, longest=_LONGEST_INLINE)
        if more:
            given = call.request(q).variables.items()
            facts = [f"{k} = {regression.literal(x)}" for k, x in given if k not in _IMPLIED]
            first = f"{call.summary} with {', '.join(sorted(facts, key=len))}"
        return printable(clipped(first.removeprefix("result = ")))

    def regression(self, instance: Json, answer: Json, fault: Fault) -> Regression:
        """A test in the subject's own call, or a program's input."""
        q, void = self.pose(instance, answer)
        call = next((c for c in self.calls if c.summary == fault.call), self.calls[0])
        if isinstance(self.subject, Program):
            suffix = {"instance": "json", "dimacs": "dimacs"}.get(call.forms[0].name, "txt")
            return Regression(f"input.{suffix}", call.text(q))
        name = (self.subject.alias if self.subject.name else "library").lower()
        own = answer if self.is_ours else None
        return Regression(
            f"test_{name}.py", regression.test(name, self.imports, call, q, own, void, fault)
        )


def _words(call: Call) -> list[str]:
    counts = Counter(part.reading for part in call.parts)
    return [(count > 1 and x.twice) or x.words for x, count in counts.items()]


def _and(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def our_reply(returned: Returned) -> object:
    """A result as parsed JSON."""
    if returned.json is None:
        raise Fault(Kind.GARBLED_REPLY, returned.not_json)
    return parsed(returned.json.encode() if isinstance(returned.json, str) else returned.json)


class Caller:
    """Asks a subject in a process of its own, which it starts again after a crash or a hang."""

    def __init__(self, convention: Convention, time_limit: float) -> None:
        self.time_limit = time_limit
        self._convention = convention
        call = convention.calls[0]
        kind = Calls if call.code else Lines if INSTANCE in call.forms else Runs
        self._channel: Channel = kind(convention.subject, time_limit)

    @property
    def slowest(self) -> float | None:
        """Seconds, among the replies so far."""
        return self._channel.slowest

    def close(self) -> None:
        """End the process, and all that it started."""
        self._channel.close()

    def examine(self, instance: Json, answer: Json) -> Reply:
        """Raise `Fault` unless all that the subject returns agrees with the right answer."""
        self._channel.time_limit = self.time_limit
        try:
            q, void = self._convention.pose(instance, answer)
            each = list(self._replies(instance, answer, q, void))
        except Inexpressible:
            each = []
        return each[0] if each else Reply(Outcome.DECLINED)

    def _replies(
        self, instance: Json, answer: Json, q: Posed, void: Void | None
    ) -> Iterator[Reply]:
        is_ours = self._convention.is_ours
        for call in self._convention.calls:
            parts = [part for part in call.parts if part.applies(q)]
            if not (parts or (void and void.reading) or is_ours):
                continue
            request = replace(call.request(q, void), keys=list(answer) if is_ours else ())
            try:
                returned = self._asked(request, void, q)
                outcome = Outcome.AGREED
                if is_ours:
                    outcome = replies.judge_reply(instance, our_reply(returned), answer)
                    parts = [part for part in parts if part.expression in returned.values]
                elif void and (returned.is_excused or excuses(void, returned, q)):
                    parts = []
                elif void and void.reading and not parts:
                    raise Fault(Kind.WRONG_ANSWER, void.truth, clipped(returned.shown))
                elif INSTANCE in call.forms and returned.shown in ("None", "null"):
                    parts, outcome = [], Outcome.DECLINED
                for part in sorted(parts, key=lambda part: part.reading.check is not None):
                    part.judge(returned, q)
            except Fault as fault:
                fault.call = call.summary
                raise
            yield Reply(outcome, returned.seconds, returned.changed)

    def _asked(self, request: Request, void: Void | None, q: Posed) -> Returned:
        try:
            return self._channel.ask(request)
        except Fault as fault:
            if excuses(void, fault, q):
                return Returned(is_excused=True)
            raise


def native_convention(subject: Python | Program, scope: Scope | None = None) -> Convention:
    """``f(instance)``, or a program that speaks JSON lines, with no trials."""
    if isinstance(subject, Program):
        return Convention(subject, (Call((INSTANCE,), summary="the program"),), scope, True)
    summary = f"{subject.callee}(instance)"
    call = Call((INSTANCE,), f"result = {summary}", summary)
    return Convention(subject, (call,), scope, True, regression.imports(subject))
