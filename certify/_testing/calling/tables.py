"""Calls that need no trials: those of well-known libraries, and specimens that we wrote.

A problem's `libraries` module lists `CALLS`, and its `specimens` module marks solvers.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple, TypeVar

from certify._problems import PROBLEMS, graphs, parts
from certify._testing.calling.call import Call, Part
from certify._testing.calling.convention import Convention
from certify._testing.calling.dialect import FROM_0, Is, Numbering
from certify._testing.calling.subjects import Python
from certify._testing.scope import Scope
from certify_checkers.model import Json

LIBRARIES = ("networkx", "igraph", "scipy", "rustworkx")
EXACT_IN_FLOATS = 2**53 // 256  # a capacity, such that those of a small instance sum exactly
SUMS, WHOLE = Is.SUMMED, Is.SUMMED | Is.WHOLE  # for a call that reads capacities
BEYOND_FLOATS = "sum(c for u, v, c in q.network) > 2**53"

F = TypeVar("F", bound=Callable[..., Any])


class Row(NamedTuple):
    """One way to ask a library. It gets only what its documents do not rule out."""

    library: str
    label: str
    call: str  # an expression, after any lines that lead up to it
    returns: str  # readings; one for each member, or each as "reading=place"
    scopes: Sequence[Scope]
    declines: str = ""  # an expression in `q`, the posed instance
    takes: str = ""  # forms; by default, the library's own graph
    numbering: Numbering = FROM_0
    marks: Is = Is.PLAIN  # beyond those of its forms

    @classmethod
    def of(
        cls, library: str, call: str, returns: str, asked: Sequence[Scope], **more: Any
    ) -> "Row":
        """For a call that is its own label, less the name of the module or graph before it."""
        owner = {"networkx": "nx", "igraph": "G", "rustworkx": "rx"}[library]
        return cls(library, more.pop("label", call), f"{owner}.{call}", returns, asked, **more)


class LibraryCall(NamedTuple):
    """A row, ready to be asked."""

    label: str
    scopes: Sequence[Scope]
    convention: Convention


def scopes(problem: str, **options: Any) -> list[Scope]:
    """The scopes with these fields. A list stands for each of its values."""
    lists = [x if isinstance(x, list) else [x] for x in options.values()]
    found = [Scope(problem, **dict(zip(options, x, strict=True))) for x in product(*lists)]
    return [scope if scope.capacities else replace(scope, max_capacity=None) for scope in found]


def library_calls(library: str) -> list[LibraryCall]:
    """All that we ask of one library."""
    rows = (row for p in PROBLEMS for row in graphs.declared(p, "libraries", "CALLS", ()))
    return [LibraryCall(x.label, x.scopes, _convention(x)) for x in rows if x.library == library]


def _convention(row: Row) -> Convention:
    convention = Convention(Python(""), (), row.scopes[-1], declines=row.declines)
    dialect = convention.dialect
    forms = {form.name: form for form in reversed(dialect.forms)}
    taken = [forms[name] for name in (row.takes or row.library).split()]
    taken += [forms[name] for name in ("s", "t") if name in forms and ", t" in row.call]
    taken[0] = taken[0]._replace(marks=taken[0].marks | row.marks)
    readings = {reading.name: reading for reading in dialect.readings}
    words, found = row.returns.split(), []
    for i, word in enumerate(words):
        name, _, place = word.partition("=")
        found.append(Part("result" + (place or f"[{i}]" * (len(words) > 1)), readings[name]))
    *before, last = row.call.splitlines()
    code = "\n".join([*before, f"result = {last}"])
    call = Call(tuple(taken), code, row.label, row.numbering, tuple(found))
    return replace(convention, calls=(call,))


class Specimen(NamedTuple):
    """A solver in a real calling style, and the verdicts that it must get."""

    name: str
    subject: Python
    word: str
    options: Json  # for `chosen_scope`
    expects: Mapping[str, str]  # "fault" or "limit", for each trait that gets one


def specimen(word: str, options: Json | None = None, **expects: str) -> Callable[[F], F]:
    """Mark a function or class. Traits are written with "_" for "-"."""

    def marked(solver: Any) -> Any:
        solver.specimen = word, options or {}, {k.replace("_", "-"): x for k, x in expects.items()}
        return solver

    return marked


def specimens() -> Iterator[Specimen]:
    """Those of every problem."""
    for _, module in parts("specimens"):
        for name, x in vars(module).items():
            if "specimen" in getattr(x, "__dict__", ()) and x.__module__ == module.__name__:
                yield Specimen(name, Python(f"{module.__name__}:{name}"), *x.specimen)
