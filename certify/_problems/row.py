"""What one row of the table of problems holds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import NamedTuple

from certify._words import Namer
from checkers.exact import Number
from checkers.model import Graph, Instance, Json
from solvers.graph import Solution


class Case(NamedTuple):
    """An instance as JSON, and its answer if that is known by construction."""

    instance: Json
    answer: Json | None = None


Family = Callable[[Random], Case]  # draws a small case; all its chance comes from the argument

# From a valid certificate (not to be altered), certificates that are certainly invalid, each with
# its kind: "false answer", "spoiled witness" or "changed instance". Their instances stay valid.
Forger = Callable[[Json, Random], Iterator[tuple[str, Json]]]

# A further test of a checked solution, such as a reduction or brute force. It returns whether it
# applied, and raises `Mismatch` on finding a fault.
CrossCheck = Callable[[Instance, Solution], bool]


class Mismatch(Exception):
    """A cross-check disagrees with a checked solution."""


@dataclass(frozen=True)
class Algorithm:
    """One way to solve a problem."""

    name: str
    source: str
    bound: str
    witness: str
    solve: Callable[[Instance], Solution]
    # Why it does not apply, to follow its name ("needs an undirected graph"); None if it does.
    objection: Callable[[Instance], str | None] = lambda instance: None
    # Only the CP-SAT fall-back has this. It may return no witness, or raise `TimeLimitError`.
    solve_within: Callable[[Instance, float], Solution] | None = None


@dataclass(frozen=True)
class View:
    """What a checked witness shows, in terms that results and pictures share."""

    terminals: Sequence[int] = ()
    paths: Sequence[Json] = ()  # as in the witness
    flow: Mapping[int, Number] | None = None  # edge: signed amount, in place of paths
    has_cut: bool = False  # a cut may be there and empty
    cut_vertices: Sequence[int] = ()
    cut_edges: Sequence[int] = ()
    side: Sequence[int] = ()  # the vertices on one side of the cut
    regions: Mapping[int, Sequence[int]] = field(default_factory=dict)  # terminal: its region
    odd_components: Sequence[Sequence[int]] = ()
    # For two paths that would have to cross: a planar rotation system, as node: neighbours in
    # cyclic order. Node -1 is the apex. `stands_for` gives the vertices that a node represents.
    rotation: Mapping[int, Sequence[int]] | None = None
    stands_for: Mapping[int, Sequence[int]] = field(default_factory=dict)


@dataclass(frozen=True)
class Problem:
    """Everything that the command line, the harness and the report know about a problem."""

    name: str
    theorem: str  # one sentence: why a witness proves an answer
    algorithms: Sequence[Algorithm]  # the first that applies is the default
    check: Callable[[Instance, object, object], str]
    view: Callable[[Instance, Json], View]  # of a witness
    explain: Callable[[Instance, Json, Json, Namer], list[str]]  # an answer and its witness

    oracle: Callable[[Instance, float], Json | None]  # given seconds; None is undecided
    families: Mapping[str, Family]
    every_small: Callable[[], Iterator[Json]]  # every instance in `small_scope`, in a fixed order
    small_scope: str
    on_network: Callable[[Graph, Random], Iterator[Json]]  # questions: instances less the graph
    forge: Forger
    showcases: Mapping[str, Json]  # theorem: a small instance whose witness is worth drawing
    large: Callable[[int, Random], Json]  # a typical instance with about that many edges
    cross_checks: Mapping[str, CrossCheck] = field(default_factory=dict)
    # Where the solver chooses what the answer is about (a pendant pair), right answers differ.
    # This then gives the instance, of any problem, that has the same answer as a given witness.
    pinned: Callable[[Instance, Json], Instance] | None = None
