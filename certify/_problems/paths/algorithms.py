"""The algorithms for pairs in general, and what each asks of an instance."""

from collections.abc import Callable

from certify._problems.paths import fallback, proving
from certify._problems.row import Algorithm
from certify_checkers.paths.question import Paths
from certify_solvers.two_paths import general, graph_classes, perl_shiloach

NO_GROUPS = "cannot keep paths out of each other's groups"

_PAPER = "Perl and Shiloach"
_ANY_WITNESS = "paths; or a violated cut; or a drawing in which the paths would have to cross"

_Test = tuple[Callable[[Paths], bool], str]  # and what is wrong with an instance that fails it

_TWO_PAIRS: _Test = (lambda i: len(i.pairs) == 2, "the number of pairs is not two")
_BY_VERTEX: _Test = (lambda i: i.disjoint == "vertex", "the paths asked for are edge-disjoint")
_BY_EDGE: _Test = (lambda i: i.disjoint == "edge", "the paths asked for are vertex-disjoint")
_DIRECTED: _Test = (lambda i: i.graph.directed, "the graph is undirected")
_UNDIRECTED: _Test = (lambda i: not i.graph.directed, "the graph is directed")
_ACYCLIC: _Test = (graph_classes.is_acyclic, "the graph has a directed cycle")
_PLANAR: _Test = (graph_classes.is_planar, "the graph is not planar")
_CHORDAL: _Test = (graph_classes.is_chordal, "the graph is not chordal")
_3_CONNECTED: _Test = (graph_classes.is_three_connected, "the graph is not 3-connected")
_3_EDGE: _Test = (graph_classes.is_three_edge_connected, "the graph is not 3-edge-connected")


def _needs(what: str, *tests: _Test) -> Callable[[Paths], str | None]:
    def objection(instance: Paths) -> str | None:
        if instance.groups:
            return NO_GROUPS
        fault = next((fault for passes, fault in tests if not passes(instance)), None)
        return fault and f"needs {what}, but {fault}"

    return objection


TWO_PATHS = Algorithm(
    "two-paths",
    "Seymour, Shiloach and Thomassen's theorem for undirected graphs; a sweep for DAGs",
    "undirected: O(nm) to decide, expected O(nm^2) for paths, near linear in practice; "
    "DAG: O(m log m)",
    _ANY_WITNESS,
    general.solve,
    _needs(
        "at most two pairs, in an undirected graph or a DAG",
        (lambda i: len(i.pairs) <= 2, "there are more pairs"),
        (lambda i: len(i.pairs) < 2 or not i.graph.directed or _ACYCLIC[0](i), _ACYCLIC[1]),
    ),
)

ALGORITHMS = (
    TWO_PATHS,
    Algorithm(
        "perl-shiloach-dag",
        f"{_PAPER}, section 3",
        "O(nm); O((n + m) m) if edge-disjoint",
        _ANY_WITNESS,
        perl_shiloach.in_a_dag,
        _needs("two pairs in a DAG", _TWO_PAIRS, _DIRECTED, _ACYCLIC),
    ),
    Algorithm(
        "perl-shiloach-planar",
        f"{_PAPER}, section 4",
        "O(m log n)",
        _ANY_WITNESS,
        perl_shiloach.planar,
        _needs(
            "two vertex-disjoint paths in a 3-connected planar graph",
            *(_TWO_PAIRS, _BY_VERTEX, _UNDIRECTED, _3_CONNECTED, _PLANAR),
        ),
    ),
    Algorithm(
        "perl-shiloach-chordal",
        f"{_PAPER}, section 5",
        "O(m)",
        "paths",
        perl_shiloach.chordal,
        _needs(
            "two vertex-disjoint paths in a 3-connected chordal graph",
            *(_TWO_PAIRS, _BY_VERTEX, _UNDIRECTED, _CHORDAL, _3_CONNECTED),
        ),
    ),
    Algorithm(
        "perl-shiloach-edge",
        f"{_PAPER}, Theorem 2.5",
        "O(m)",
        "paths",
        perl_shiloach.three_edge_connected,
        _needs(
            "two edge-disjoint paths in a 3-edge-connected graph",
            *(_TWO_PAIRS, _BY_EDGE, _UNDIRECTED, _3_EDGE),
        ),
    ),
    Algorithm(
        "clause-learning",
        "Cheap attempts, witnesses that a person can read, then learning from conflicts",
        f"exponential; after {proving.SECONDS:g} s, or with too large a proof, cp-sat takes over",
        "paths; or a violated cut, a drawing of two of the pairs, lengths or a refutation",
        proving.solve,
        may_give_up=True,
        unproved_by="cp-sat",
    ),
    Algorithm(
        "cp-sat",
        "Cheap attempts, a search for a violated cut, then OR-Tools CP-SAT",
        f"exponential; stops after {fallback.DEFAULT_SECONDS:g} s unless given a time limit",
        'paths or a violated cut; any other "no" is uncertified',
        fallback.solve,
        may_give_up=True,
    ),
)
