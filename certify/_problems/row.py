"""What one row of the table of problems holds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from random import Random
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from certify._core.words import Namer
from certify_checkers.exact import Number
from certify_checkers.model import Graph, Instance, Json
from certify_solvers.graph import Solution

if TYPE_CHECKING:
    from certify._core.result import Result

Q = TypeVar("Q", bound=Instance)  # the problem's own kind of instance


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
CrossCheck = Callable[[Q, Solution], bool]


class Mismatch(Exception):
    """A cross-check disagrees with a checked solution."""


@dataclass(frozen=True)
class Algorithm(Generic[Q]):
    """One way to solve a problem."""

    name: str
    source: str
    bound: str
    witness: str
    solve: Callable[[Q], Solution]
    # Why it does not apply, to follow its name ("needs an undirected graph"); None if it does.
    objection: Callable[[Q], str | None] = lambda instance: None
    # An exponential search. It may return no witness, or reach the deadline, without being wrong.
    may_give_up: bool = False
    unproved_by: str = ""  # the algorithm to credit with an answer that has no witness


class Highlight(NamedTuple):
    """Edges that a picture draws with a pen of their own, and what its legend calls them."""

    label: str
    edges: Sequence[int]


@dataclass(frozen=True)
class View:
    """What a checked witness shows, in terms that results and pictures share."""

    terminals: Sequence[int] = ()
    paths: Sequence[Json] = ()  # as in the witness
    flow: Mapping[int, Number] | None = None  # edge: signed amount, in place of paths
    split: Callable[[], Sequence[Json]] | None = None  # the flow as paths, if anyone asks
    pairs: Sequence[tuple[int, int]] = ()  # ends that belong together
    lengths: Sequence[Number] | None = None  # of each edge, where they matter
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
    # For pictures alone.
    highlights: Sequence[Highlight] = ()
    edge_texts: Mapping[int, str] = field(default_factory=dict)  # in place of the usual numbers
    vertex_texts: Mapping[int, str] = field(default_factory=dict)  # after the names
    legend: Mapping[str, str] = field(default_factory=dict)  # a field's name: own words for it
    notes: Sequence[str] = ()  # sentences under the legend
    graph: Graph | None = None  # another graph on the same vertices, to draw instead


@dataclass(frozen=True)
class Problem(Generic[Q]):
    """Everything that the command line, the harness and the report know about a problem."""

    name: str
    theorem: str  # one sentence: why a witness proves an answer
    algorithms: Sequence[Algorithm[Q]]  # the first that applies is the default
    view: Callable[[Q, Json], View]  # of a witness
    explain: Callable[[Q, Json, Json, Namer], list[str]]  # an answer and its witness

    oracle: Callable[[Q, float], Json | None]  # given seconds; None is undecided
    families: Mapping[str, Family]
    every_small: Callable[[], Iterator[Json]]  # every instance in `small_scope`, in a fixed order
    small_scope: str
    on_network: Callable[[Graph, Random], Iterator[Json]]  # questions: instances less the graph
    forge: Forger
    showcases: Mapping[str, Json]  # theorem: a small instance whose witness is worth drawing
    large: Callable[[int, Random], Json]  # a typical instance with about that many edges
    cross_checks: Mapping[str, CrossCheck[Q]] = field(default_factory=dict)
    # Where the solver chooses what the answer is about (a pendant pair), right answers differ.
    # This then gives the instance, of any problem, that has the same answer as a given witness.
    pinned: Callable[[Q, Json], Instance] | None = None
    # 1 if release 1.0.0 can check a certificate with this instance and witness, and otherwise 2.
    format: Callable[[Q, Json | None], int] = lambda instance, witness: 2
    # The question alone, for a picture that has no witness to show.
    bare_view: Callable[[Q], View] = lambda instance: View(terminals=instance.named)
    uses_lengths: bool = False  # if not, a result says that the named ones played no part
    unproved: str = ""  # what to say of an answer without a witness
    result: "type[Result] | None" = None  # a subclass, if the problem has properties of its own
