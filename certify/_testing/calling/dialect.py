"""What a problem's `calling` module says: how its solvers take a question and give an answer.

Arguments are built, and results are read, by lines of Python that are kept as text. So the call
that is tested is, to the letter, the call that a regression test shows.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Flag, auto
from functools import cache
from types import SimpleNamespace
from typing import Any, NamedTuple

from certify._problems import graphs
from certify._testing.scope import Scope
from certify_checkers.model import Json


class Inexpressible(Exception):
    """The convention cannot put this question. The message says why."""


class Is(Flag):
    """What sets a form apart. A call has the marks of all its forms."""

    PLAIN = 0
    MERGED = auto()  # it has no parallel edges
    SUMMED = auto()  # it reads capacities, so parallel edges may become one even if they have none
    NUMBERED = auto()  # its vertices are numbers
    KEYED = auto()  # its vertices are keys, and so may be anything
    COMPLETE = auto()  # it shows the vertices that have no edge
    DENSE = auto()  # it takes n^2 space
    WHOLE = auto()  # it has no fractions
    FINITE = auto()  # it has no infinity
    BOTH_WAYS = auto()  # an undirected edge is given as two arcs
    RARE = auto()  # tried only if nothing else fits, as it might hide a fault
    OPAQUE = auto()  # no literal shows it
    OWN = auto()  # the subject's own code builds it


class Numbering(NamedTuple):
    """How vertices are named."""

    name: str
    words: str
    first: int | None  # None for strings
    apart: bool = False  # each group of vertices starts again from the first


FROM_0 = Numbering("from-0", "vertices from 0", 0)
FROM_1 = Numbering("from-1", "vertices from 1", 1)
STRINGS = Numbering("strings", "vertices named by strings", None)


class Form(NamedTuple):
    """One way to give an argument; or, for a program, its whole input."""

    name: str  # for --takes
    role: str  # what it tells; several, with spaces between
    argument: str  # an expression in the attributes of `Posed`
    words: str = ""
    code: str = ""  # that comes before; for a program, "head|each edge|tail" to be formatted
    marks: Is = Is.PLAIN
    hint: str = "$^"  # matches the name or annotation of a parameter that likely wants it
    state: str = ""  # an expression that shows whether it was changed; by default, itself
    library: str = ""
    numberings: tuple[Numbering, ...] = ()  # in place of the dialect's


class Style(NamedTuple):
    """All about a call that decides how an instance is put to it."""

    roles: frozenset[str]
    marks: Is
    numbering: Numbering
    has_labels: bool


class Posed(SimpleNamespace):
    """An instance as a subject sees it, and then its answer, in the subject's names.

    `n`, `size` (of a list that vertices index), `vertices`, `directed`, `edges` (ends, capacity
    and any further numbers), `network` (ends and capacity), `names` (of the instance's vertices),
    `slack` (how far numbers may be out), and whatever its dialect adds, if need be as functions
    in the dict `later`. All else is None.
    """

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name in vars(self).get("later", ()):
            return vars(self).setdefault(name, self.later.pop(name)())
        if name == "m":
            return len(self.edges)
        if name == "arcs":
            backwards = [] if self.directed else [(v, u, *x) for u, v, *x in self.edges if u != v]
            return self.edges + backwards
        if name in ("pairs", "steps"):
            return [edge[:2] for edge in (self.edges if name == "pairs" else self.arcs)]
        return None


class Reading(NamedTuple):
    """One way to understand a part of a result."""

    name: str  # for --returns
    kind: str  # such as "cut"; for a number, the attribute of `Posed` that it must equal
    words: str
    read: str = "$"  # an expression in `$`, the part
    # Raises `AssertionError` if the part is wrong, and another error if it is not of this shape.
    # It uses only built-ins and others like it, as regression tests get a copy. None for a number.
    check: Callable[[Any, Posed], None] | None = None
    needs: str = "value"  # the attribute of `Posed` without which it cannot be judged
    is_plain: bool = False  # its shape alone gives it away, even if it is never right
    twice: str = ""  # words for two such parts
    on_request: bool = False  # only --returns chooses it


class Void(NamedTuple):
    """How a subject may say that there is nothing to return."""

    truth: str
    raises: str  # matches the start of a description of an exception that says so
    reading: Reading | None = None  # of a whole result that says so


@dataclass(frozen=True)
class Dialect:
    """The ways to ask about the instances of one scope."""

    pose: Callable[[Json, Style], Posed]  # may raise `Inexpressible`
    expect: Callable[[Posed, Json], Void | None]  # adds the right answer to a posed instance
    forms: Sequence[Form]  # the likelier first
    graphs: Sequence[str]  # each a set of roles that tells the graph
    edges: Sequence[str]  # the ways to pass an edge to a method, in the names of `columns`
    readings: Sequence[Reading]
    easy: Sequence[Json]  # trials that are too easy to get wrong, the easiest first
    hard: Sequence[Json]  # trials that only a subject that is rightly called gets right
    methods: str  # matches the name of a method that solves
    glue: str  # parameters for a function that would be understood
    questions: Sequence[str] = ("",)  # each a set of roles that tells the rest
    implied: str = ""  # words for what is meant where there is no source
    extras: str = "size count"  # roles that may come with any others
    roles: Mapping[str, str] = field(default_factory=dict)  # its own, with their usual names
    columns: str = "u, v, c"  # of `Posed.edges`
    texts: Sequence[Form] = ()  # for programs
    numberings: Sequence[Numbering] = (FROM_0, FROM_1, STRINGS)
    setters: Mapping[str, Form] = field(default_factory=dict)  # a method's name: code in `$`
    follower: str = "$^"  # matches the name of a method that gives a further part


@cache
def dialect_of(scope: Scope) -> Dialect | None:
    """None if such instances can only be put in our own form."""
    make = graphs.declared(scope.problem, "calling", "dialect", None)
    return make and make(scope)  # type: ignore[no-any-return]
