"""One way to call a subject, and how what it returns is judged."""

import ast
import json
import math
import re
from functools import cache, reduce
from operator import or_
from typing import Any, NamedTuple

from certify._testing.calling import replies, worker
from certify._testing.calling.dialect import (
    FROM_0,
    Form,
    Is,
    Numbering,
    Posed,
    Reading,
    Style,
    Void,
)
from certify._testing.calling.subjects import Request, Returned, clipped
from certify._testing.faults import Fault, Kind

_MOST_WATCHED = 400  # vertices, beyond which arguments are not compared after the call
_WRONG_SHAPE = (TypeError, ValueError, LookupError, AttributeError, ArithmeticError)


class Unreadable(Fault):
    """A part is not even of the expected shape."""


class Part(NamedTuple):
    """A place in a result, and how it is understood."""

    place: str
    reading: Reading

    @property
    def expression(self) -> str:
        """For what is judged."""
        return self.reading.read.replace("$", self.place)

    def applies(self, q: Posed) -> bool:
        """Whether the answer says anything about it."""
        reading = self.reading
        return getattr(q, reading.needs if reading.check else reading.kind) is not None

    def judge(self, returned: Returned, q: Posed) -> None:
        """Raise `Fault` unless it is right."""
        name, check, found = (
            self.reading.kind,
            self.reading.check,
            returned.values.get(self.expression),
        )
        kind, shown = Kind.WRONG_PART if check else Kind.WRONG_ANSWER, clipped(returned.shown)
        try:
            if self.expression not in returned.values:
                raise ValueError
            q.slack = slack(q, found, getattr(q, "value" if check else name))
            if check is not None:
                return check(found, q)
            right = getattr(q, name)
            if type(found) not in ((bool,) if type(right) is bool else (int, float)):
                raise ValueError
        except AssertionError as error:
            raise Fault(kind, clipped(f"the {name}: {error}"), shown, part=name) from None
        except _WRONG_SHAPE as error:
            why = f": {error}" if type(error) is LookupError else ""
            detail = clipped(f"expected {self.reading.words}{why}")
            raise Unreadable(
                kind if check else Kind.GARBLED_REPLY, detail, shown, part=name
            ) from None
        if not (found == right or abs(found - right) <= q.slack):
            detail = f"the {name} is {right}, not {worker.shown(found)}"
            raise Fault(kind, detail * (self.place != "result"), shown, part=name)
        return None


def slack(q: Posed, found: Any, scale: Any) -> float:
    """Whole numbers are compared exactly. With a float on either side there is a tolerance."""
    if q.floats is None:
        q.floats = [x for edge in q.edges for x in edge[2:] if type(x) is float and x < math.inf]
    if not q.floats and not _has_floats(found):
        return 0
    largest = max(q.floats or [1])
    return float(replies.TOLERANCE * abs(scale or 0) + replies.TOLERANCE / 1000 * largest)


def _has_floats(x: Any) -> bool:
    if isinstance(x, (list, tuple, dict)):
        members = x.values() if isinstance(x, dict) else x
        return any(_has_floats(y) for y in members if type(y) is not int)
    return type(x) is float


def excuses(void: Void | None, outcome: Returned | Fault, q: Posed) -> bool:
    """Whether there is nothing to return, and the subject said so."""
    if void is None:
        return False
    if isinstance(outcome, Fault):
        return outcome.kind is Kind.EXCEPTION and bool(re.match(void.raises, outcome.detail))
    if void.reading is None:
        return False
    try:
        Part("result", void.reading).judge(outcome, q)
    except Fault:
        return False
    return True


class Call(NamedTuple):
    """The forms of the arguments, the code that passes them, and the parts of the result."""

    forms: tuple[Form, ...]
    code: str = ""  # which sets `result`; a program has none
    summary: str = ""
    numbering: Numbering = FROM_0
    parts: tuple[Part, ...] = ()
    has_labels: bool = False
    places: tuple[str, ...] = ()  # where parts may be, if not in the members of the result

    @property
    def marks(self) -> Is:
        """Those of all its forms."""
        return reduce(or_, (form.marks for form in self.forms), Is.PLAIN)

    @property
    def style(self) -> Style:
        """How an instance is put to it."""
        roles = frozenset(role for form in self.forms for role in form.role.split())
        return Style(roles, self.marks, self.numbering, self.has_labels)

    @property
    def watched(self) -> dict[str, str]:
        """The arguments that could be changed, each with an expression for its state."""
        forms = (form for form in self.forms if form.words and form.argument.isidentifier())
        return {f.argument: f.state or f.argument for f in forms if Is.OWN not in f.marks}

    def request(self, q: Posed, void: Void | None = None) -> Request:
        """What to send."""
        parts = [*self.parts, *([Part("result", void.reading)] if void and void.reading else [])]
        reads = [part.expression for part in parts]
        if not self.code:
            return Request(self.text(q), reads=reads)
        setup = "\n".join(form.code for form in self.forms if Is.OWN not in form.marks)
        call = "\n".join([*(form.code for form in self.forms if Is.OWN in form.marks), self.code])
        code = f"{setup}\n{call}"  # the subject may have the name of one of our facts
        data = (name for name in names_in(code) if not re.search(rf"(?<![.\w]){name}\(", code))
        variables = {name: getattr(q, name, None) for name in data}
        variables = {name: x for name, x in variables.items() if x is not None}
        watched = self.watched if q.n <= _MOST_WATCHED else {}
        return Request(setup, call, variables, reads, places=self.places, watched=watched)

    def text(self, q: Posed) -> str:
        """A program's input."""
        if "instance" in self.style.roles:
            return json.dumps(q.instance) + "\n"
        head, each, tail = self.forms[0].code.split("|")
        edges = [each.format(**dict(zip(q.columns, edge, strict=True))) for edge in q.edges]
        head, tail = (part.format_map(vars(q) | {"m": q.m}) for part in (head, tail))
        return "".join(f"{line}\n" for line in (head.rstrip(), *edges, tail) if line)


@cache
def names_in(code: str) -> list[str]:
    """The variables that some code reads."""
    nodes = ast.walk(ast.parse(code))
    return sorted({x.id for x in nodes if isinstance(x, ast.Name) and isinstance(x.ctx, ast.Load)})
