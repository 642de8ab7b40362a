"""How solvers of matching take a graph, or the two sides of one, and answer."""

from typing import Any

from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import (
    FROM_0,
    FROM_1,
    STRINGS,
    Dialect,
    Form,
    Inexpressible,
    Is,
    Numbering,
    Posed,
    Reading,
    Style,
)
from certify._testing.scope import Scope
from certify_checkers.model import Json

APART_0 = Numbering("sides-from-0", "each side from 0", 0, apart=True)
APART_1 = Numbering("sides-from-1", "each side from 1", 1, apart=True)
_APART, _TOGETHER = (APART_0, APART_1), (FROM_0, FROM_1, STRINGS)

_EASY = [  # all bipartite, and with no choice that could be regretted
    "0 1",
    "0 3, 1 2",
    "0 4, 1 5, 2 3",
    "0 2, 1 2",
    "0 5, 1 3, 2 3, 2 4",
    "0 1, 0 2, 3 4",
    "0 7, 1 4, 2 6, 3 5",
    "0 3, 1 3, 2 4",
]
_HARD = ["0 3, 0 4, 1 3, 2 4, 2 5", "0 2, 0 3, 0 4, 1 2", "0 4, 1 4, 2 4, 2 5, 3 5, 3 6"]
_ODD = ["0 1, 1 2, 2 0, 2 3", "1 2, 2 3, 3 4, 4 5, 5 1, 0 3"]


def _sides(instance: Json) -> tuple[list[int], list[int]]:
    """The least vertex of each component is on the left, unless it is alone and odd."""
    neighbours: list[list[int]] = [[] for _ in range(instance["n"])]
    for u, v in instance["edges"]:
        neighbours[u].append(v)
        neighbours[v].append(u)
    is_right: dict[int, bool] = {}
    for root in range(instance["n"]):
        queue = [] if root in is_right else [root]
        is_right.setdefault(root, not neighbours[root] and root % 2 == 1)
        for u in queue:
            for v in neighbours[u]:
                if v not in is_right:
                    is_right[v] = not is_right[u]
                    queue.append(v)
                elif is_right[v] == is_right[u]:
                    raise Inexpressible("the graph is not bipartite")
    left, right = ([v for v in range(instance["n"]) if is_right[v] == x] for x in (False, True))
    return left, right


def _pose(instance: Json, style: Style) -> Posed:
    return posing.posed(instance, style, repeats_count=False)


def _pose_sides(instance: Json, style: Style) -> Posed:
    """Edges run from left to right. Lone vertices are added where a form needs them."""
    left, right = _sides(instance)
    n, on_left = instance["n"], set(left)
    is_told = "right" in style.roles or Is.DENSE in style.marks or not style.numbering.apart
    wanted = [max(len(x), 1) if is_told else max(len(left), len(right)) for x in (left, right)]
    for side, size in zip((left, right), wanted, strict=True):
        more = size - len(side)
        side += range(n, n + more)
        n += more
    edges = [[u, v] if u in on_left else [v, u] for u, v in instance["edges"]]
    labels = instance.get("labels")
    labels = labels and labels + [f"lone {v}" for v in range(len(labels), n)]
    padded = instance | {"n": n, "edges": edges, "labels": labels}
    q = posing.posed(padded, style, groups=(left, right), repeats_count=False)
    q.left, q.right = ([q.names[v] for v in x if q.names[v] is not None] for x in (left, right))
    q.left_count, q.right_count = len(q.left), len(q.right)
    q.rows, q.width = (len(side) + (style.numbering.first or 0) for side in (q.left, q.right))
    q.is_apart = not set(q.left).isdisjoint(q.right)
    if q.is_apart:
        q.labels = [x if x is None else "RL"[v in on_left] + str(x) for v, x in enumerate(q.names)]
    return q


def check_pairs(found: Any, q: Posed) -> None:
    """Matched pairs. Unless each side has its own numbers, a pair may be given both ways round."""
    edges, pairs = {(u, v) for u, v, _ in q.network if q.is_apart or u != v}, []
    for u, v in found:
        pairs.append((u, v) if q.is_apart or (u, v) in edges else (v, u))
        if pairs[-1] not in edges:
            raise AssertionError(f"it pairs {u!r} with {v!r}, which no edge joins")
    taken = set()
    for u, v in pairs if q.is_apart else {frozenset(pair): pair for pair in pairs}.values():
        for end, side in ((u, "left " * bool(q.is_apart)), (v, "right " * bool(q.is_apart))):
            if (end, side) in taken:
                raise AssertionError(f"the {side}vertex {end!r} is matched twice")
            taken.add((end, side))
    if len(taken) != 2 * q.value:
        raise AssertionError(f"its size is {len(taken) // 2}, not {q.value}")


def mates(found: Any, these: Any, those: Any) -> dict[Any, Any]:
    """Those of these vertices whose entry in a dict or list is one of those."""
    if isinstance(found, dict):
        entries = {v: found[v] for v in these if v in found}
    else:
        entries = dict(
            zip(these, found, strict=False) if len(found) == len(these) else enumerate(found)
        )
    these, those = set(these), set(those)
    return {v: x for v, x in entries.items() if v in these and x in those and x is not False}


def check_mates(found: Any, q: Posed) -> None:
    """The mate of every vertex. Anything that is not another vertex means none."""
    if q.is_apart:
        raise ValueError("one list cannot hold both sides")
    mate = {v: x for v, x in mates(found, q.vertices, q.vertices).items() if x != v}
    for v, x in mate.items():
        if mate.get(x) != v:
            raise AssertionError(f"the mate of {v!r} is {x!r}, but that of {x!r} is not {v!r}")
    check_pairs(mate.items(), q)


def check_left_mates(found: Any, q: Posed) -> None:
    """The mate of each vertex on the left."""
    check_pairs(mates(found, q.left, q.right).items(), q)


def check_right_mates(found: Any, q: Posed) -> None:
    """The mate of each vertex on the right."""
    check_pairs([(u, v) for v, u in mates(found, q.right, q.left).items()], q)


def check_cover(found: Any, q: Posed) -> None:
    """Vertices that touch every edge; or, where each side has its own numbers, two such lists."""
    left, right = map(set, found) if q.is_apart else (parts.known(found, q),) * 2
    for u, v, _ in q.network:
        if u not in left and v not in right:
            raise AssertionError(f"it misses the edge from {u!r} to {v!r}")
    if (size := len(left) + len(right) * q.is_apart) != q.value:
        raise AssertionError(f"it has {size} vertices, not {q.value}")


_ONES = "[(u, v) for u, row in enumerate($) for v, x in enumerate(row) if {0: 0, 1: 1}[x]]"
_READINGS = [
    parts.VALUE,
    Reading("pairs", "matching", "matched pairs", "[tuple(x) for x in $]", check_pairs),
    Reading("mates", "matching", "the mate of each vertex", "$", check_mates),
    Reading("left-mates", "matching", "the mates of the left side", "$", check_left_mates, "left"),
    Reading(
        "right-mates", "matching", "the mates of the right side", "$", check_right_mates, "left"
    ),
    Reading("pair-dict", "matching", "matched pairs as a dict", "list($.items())", check_pairs),
    Reading("pair-matrix", "matching", "matched pairs as a matrix", _ONES, check_pairs),
    Reading("reversed-pairs", "matching", "matched pairs", "[(u, v) for v, u in $]", check_pairs),
    Reading("cover", "cover", "a vertex cover", "list($)", check_cover, "left"),
]


def _of_sides() -> list[Form]:
    table, keyed = Is.NUMBERED | Is.COMPLETE, Is.KEYED | Is.COMPLETE
    matrix = "matrix = [[0] * width for _ in range(rows)]\nfor u, v in pairs:\n    matrix[u][v] = 1"
    sparse = f"from scipy.sparse import csr_array\n{matrix}\nmatrix = csr_array(matrix)"
    lists = "lists = {}\nfor u, v in pairs:\n    lists[u].{}(v)".format
    dense, both = table | Is.MERGED | Is.DENSE, (FROM_0, *_APART, FROM_1, STRINGS)
    return [
        Form(
            "lists",
            "graph",
            "lists",
            "lists of neighbours on the right",
            lists("[[] for _ in range(rows)]", "append"),
            table,
            "adj|list|graph",
            numberings=(*_APART, FROM_0, FROM_1),
        ),
        Form(
            "biadjacency",
            "graph",
            "matrix",
            "a matrix of left by right",
            matrix,
            dense,
            "matri?x?",
            numberings=_APART,
        ),
        Form(
            "pairs",
            "graph",
            "pairs",
            "a list of edges (left, right)",
            hint="edge|pair",
            numberings=(*_APART, *_TOGETHER),
        ),
        Form(
            "dict",
            "graph",
            "lists",
            "a dict of lists of neighbours on the right",
            lists("{v: [] for v in left}", "append"),
            keyed,
            "dict",
            numberings=both,
        ),
        Form(
            "dict-of-left-sets",
            "graph",
            "lists",
            "a dict of sets of neighbours on the right",
            lists("{v: set() for v in left}", "add"),
            keyed | Is.MERGED,
            "set",
            numberings=both,
        ),
        Form(
            "sparse-biadjacency",
            "graph",
            "matrix",
            "a sparse matrix of left by right",
            sparse,
            dense | Is.OPAQUE,
            "sparse",
            "matrix.toarray()",
            "scipy",
            (APART_0,),
        ),
        *(Form(side, side, f"{side}_count", marks=table) for side in ("left", "right")),
        *(
            Form(f"{side}-vertices", side, side, marks=keyed, hint="nodes|vertices|set")
            for side in ("left", "right")
        ),
        *(
            Form(f"{side}-set", side, f"set({side})", marks=keyed | Is.RARE)
            for side in ("left", "right")
        ),
    ]


def dialect(scope: Scope) -> Dialect:
    """A solver for any graph may be asked about bipartite ones too."""
    general = [form for form in forms.of_graph(False, False) if "tuples" not in form.name]
    layouts = {"text": "{n} {m}|EDGE|", "dimacs": "p edge {n} {m}|e EDGE|"}
    texts, common = forms.texts(layouts, ["u, v"]), ["u, v", "u, v, c"]
    methods = ".*(match|hopcroft|kuhn|blossom|edmonds|bpm).* solve|run|calc|flow"
    easy = [*map(posing.trial, _EASY)]
    if "bipartite" not in scope.variants:
        readings = [reading for reading in _READINGS if reading.needs != "left"]
        hard = [*map(posing.trial, _HARD + _ODD)]
        return Dialect(
            _pose,
            posing.expect_value,
            general,
            ["graph"],
            common,
            readings,
            easy,
            hard,
            methods,
            "n, edges",
            texts=texts,
        )
    together = [
        form._replace(numberings=form.numberings or _TOGETHER) if form.role == "graph" else form
        for form in general
        if form.name != "pairs"
    ]
    sides = {"text-sides": "{left_count} {right_count} {m}|EDGE|"}
    return Dialect(
        _pose_sides,
        posing.expect_value,
        forms=[*_of_sides(), *together],
        graphs=["graph"],
        edges=common,
        readings=_READINGS,
        easy=easy,
        hard=[*map(posing.trial, _HARD), posing.trial("2 9, 6 7")],
        methods=methods,
        glue="left, right, edges",
        questions=("left right", "left", "right", ""),
        roles={
            "left": "[nmluaxp]|n[1lxua]|.*(left|top|row|applicant|worker|boy|people|student).*"
            "|(size|num)[ua1]|u(size|count|nodes|set)",
            "right": "[nmrvbykq]|n[2ryvb]|.*(right|bottom|col|job|task|girl).*"
            "|(size|num)[vb2]|v(size|count|nodes|set)",
        },
        texts=[
            *forms.texts(sides, ["u, v"]),
            *(x._replace(numberings=x.numberings or _TOGETHER) for x in texts),
        ],
        numberings=(*_APART, *_TOGETHER),
    )
