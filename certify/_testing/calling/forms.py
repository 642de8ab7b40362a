"""The forms in which subjects take a graph, whatever they are asked about it."""

import re
from collections.abc import Sequence
from itertools import product

from certify._testing.calling.dialect import FROM_0, FROM_1, Form, Is

ROLES = {  # each with the names that its parameters usually have, in lower case without "_"
    "size": r"[nv]|n(um|o|b|umber)?(of)?(v|vert|node).*|size|order|.*(vertex|node)(count|num|s)"
    r"|vertices|verts|vs|total.*",
    "count": r"[me]|n(um|o|b|umber)?(of)?(e|edge|arc)s?|(edge|arc)(count|num)",
    "graph": r"[gacemw]|.*(graph|net|adj|matrix|edge|arc|link|cap|weight|neighb|succ|list).*|mat"
    r"|es|roads|pipes|connections|data|residual",
    "shape": r"[ge]|.*(graph|net|adj|edge|arc|link|neighb|succ).*",
    "tails": r"tails?|(start|from).*s|us",
    "heads": r"heads?|(end|to).*s|vs",
    "capacity": r"[cuw]|.*(cap|matrix|weight|upper).*",
    "cost": r"[acw]|.*(cost|weight|length|price|dist).*",
    "source": r"[sau]|st|fr|frm|from|.*(source|src|start|origin|begin).*|s(node|vertex|idx|id)",
    "target": r"[tbvde]|to|ed|en|.*(sink|target|dest|dst|snk|tgt|goal).*|end.{0,6}|terminal"
    r"|t(node|vertex|idx|id)",
    "direction": "(is)?directed",
}

_TABLE = Is.NUMBERED | Is.COMPLETE
_DICT = Is.KEYED | Is.COMPLETE
_MATRIX = _TABLE | Is.MERGED | Is.DENSE
_USUAL_LAYOUTS = 3  # of text, which are tried with each way to write an edge
_FROM_0 = (FROM_0,)

INSTANCE = Form("instance", "instance", "instance", "our instance")
DIRECTION = Form("directed", "direction", "directed")
SIZES = (
    Form("n", "size", "n", marks=_TABLE),
    Form("vertices", "size", "vertices", marks=_DICT, hint="vertices|nodes|list"),
    Form("m", "count", "m"),
)
ENDS = (
    Form("s", "source", "s"),
    Form("t", "target", "t"),
    Form("sources", "source", "[s]", hint="sources"),
    Form("targets", "target", "[t]", hint="sinks|targets"),
)


def _filled(name: str, empty: str, row: str, step: str, source: str = "arcs") -> str:
    return f"{name} = {empty}\nfor {row} in {source}:\n    {step}"


def tables(role: str, row: str, x: str, what: str) -> list[Form]:
    """The forms that hold one number `x` for each edge, which unpacks as `row`."""
    name, prefix = ("costs", "cost-") if role == "cost" else ("capacities", "")
    square = name if prefix else "matrix"
    keyed = "graph" if role == "graph" else name
    matrix = _filled(square, "[[0] * size for _ in range(size)]", row, f"{square}[u][v] = {x}")
    by_key = _filled(keyed, "{v: {} for v in vertices}", row, f"{keyed}[u][v] = {x}")
    rows = [
        ("matrix", square, f"a {what} matrix", matrix, _MATRIX, "matri?x?|list.list.[if]"),
        ("dict-of-dicts", keyed, "a dict of dicts", by_key, _DICT | Is.MERGED, "dict"),
        (
            "list-of-dicts",
            keyed,
            "a list of dicts",
            _filled(keyed, "[{} for _ in range(size)]", row, f"{keyed}[u][v] = {x}"),
            _TABLE | Is.MERGED,
            r"list.dict",
        ),
        (
            "dict-of-pairs",
            keyed,
            "a dict keyed by pairs",
            f"{keyed} = {{(u, v): {x} for {row} in arcs}}",
            Is.KEYED | Is.MERGED,
            "dict.tuple",
        ),
        (
            "dict-of-records",
            keyed,
            f"a dict of dicts of {{{what!r}: number}}",
            by_key.replace(f"= {x}", f"= {{{what!r}: {x}}}"),
            _DICT | Is.MERGED | Is.RARE,
            "dict",
        ),
        (
            "dict-with-reverses",
            keyed,
            "a dict of dicts that holds each reverse arc",
            f"{by_key}\n    {keyed}[v].setdefault(u, 0)",
            _DICT | Is.MERGED | Is.RARE,
            "dict",
        ),
    ]
    forms = [Form(prefix + name, role, *rest) for name, *rest in rows]  # type: ignore[arg-type]
    array = f"import numpy as np\n{matrix}\n{square} = np.array({square})"
    words, marks = f"a NumPy {what} matrix", _MATRIX | Is.OPAQUE
    forms.append(
        Form(f"{prefix}numpy", role, square, words, array, marks, "array", library="numpy")
    )
    if role != "graph":
        code = f"{name} = [{x} for {row} in edges]"
        forms.append(Form(f"{prefix}numbers", role, name, f"a {what} for each edge", code))
    return forms


def shapes(role: str, is_directed: bool = False) -> list[Form]:
    """The forms that hold no numbers."""
    lists, keys = "[[] for _ in range(size)]", "{v: [] for v in vertices}"
    rows = [
        ("dict-of-lists", "a dict of lists of neighbours", keys, "append", _DICT),
        (
            "successors",
            "lists of " + ("successors" if is_directed else "neighbours"),
            lists,
            "append",
            _TABLE,
        ),
        (
            "dict-of-sets",
            "a dict of sets",
            "{v: set() for v in vertices}",
            "add",
            _DICT | Is.MERGED,
        ),
        (
            "list-of-sets",
            "a list of sets",
            "[set() for _ in range(size)]",
            "add",
            _TABLE | Is.MERGED,
        ),
    ]
    forms = [Form("pairs", role, "pairs", "a list of edges (u, v)", hint="edge|arc|pair|tuple")]
    for name, words, empty, add, marks in rows:
        code = _filled("adjacency", empty, "u, v", f"adjacency[u].{add}(v)", "steps")
        hint = "dict" if Is.KEYED in marks else "adj|succ|neighb|list.list"
        forms.append(Form(name, role, "adjacency", words, code, marks, hint))
    for name, empty, marks in [("neighbours", lists, _TABLE), ("dict-of-neighbours", keys, _DICT)]:
        both = "dict.fromkeys(x for u, v in pairs for x in [(u, v), (v, u)])"
        code = _filled("adjacency", empty, "u, v", "adjacency[u].append(v)", both)
        words = "lists of the neighbours in either direction"
        if is_directed and role == "shape":
            forms.append(Form(name, role, "adjacency", words, code, marks | Is.MERGED, "neighb"))
    return forms


def listed(row: str, orders: dict[str, str]) -> list[Form]:
    """The forms that list each edge with its numbers, in one of some orders, given by name."""
    forms = []
    for suffix, order in orders.items():
        x = order.removeprefix("u, v, ")
        shown = _spelled(order)
        edges = "" if order == row else f"edges = [({order}) for {row} in edges]"
        lists = f"edges = [[{order}] for {row} in edges]"
        hint, step = "edge|arc|link", f"graph[u].append((v, {x}))"
        near = f"lists of ({shown.removeprefix('u, ')})"
        by_number = _filled("graph", "[[] for _ in range(size)]", row, step)
        by_key = _filled("graph", "{v: [] for v in vertices}", row, step)
        rows = [
            ("edges", "edges", f"a list of edges ({shown})", edges, Is.PLAIN, hint),
            ("edge-lists", "edges", f"a list of edges [{shown}]", lists, Is.RARE, hint),
            ("dict-of-tuples", "graph", f"a dict of {near}", by_key, _DICT, "dict"),
            ("lists-of-tuples", "graph", near, by_number, _TABLE, "adj"),
        ]
        forms += [Form(name + suffix, "graph", *rest) for name, *rest in rows]  # type: ignore[arg-type]
    return forms


def _spelled(order: str) -> str:
    words = {"c": "capacity", "w": "cost", "low": "lower bound"}
    return ", ".join(words.get(letter, letter) for letter in order.split(", "))


def of_libraries(row: str = "u, v, c", weight: str = "c", after: str = "") -> list[Form]:
    """Other libraries' graphs. The code `after` may add to NetworkX's."""
    marks, forms = Is.OPAQUE | Is.COMPLETE, []
    for name, kind, more in [
        ("networkx", "", Is.MERGED),
        ("networkx-multigraph", "Multi", Is.RARE),
    ]:
        code = (
            f"import networkx as nx\nG = nx.{kind}DiGraph() if directed else nx.{kind}Graph()\n"
            f"G.add_nodes_from(vertices)\nfor {row} in edges:\n"
            f"    G.add_edge(u, v, capacity=c, weight={weight}){after}"
        )
        state = "(dict(G.nodes(data=True)), list(G.edges(data=True)))"
        words, has = f"a NetworkX {kind.lower()}graph", marks | Is.KEYED | more
        forms.append(Form(name, "graph", "G", words, code, has, "networkx|nx", state, "networkx"))
    igraph = (
        "import igraph\nG = igraph.Graph(n, pairs, directed=directed)\n"
        f"G.es['capacity'] = [c for {row} in edges]\nG.es['weight'] = [{weight} for {row} in edges]"
    )
    rustworkx = (
        "import rustworkx as rx\nG = rx.PyDiGraph() if directed else rx.PyGraph()\n"
        "G.add_nodes_from(vertices)\nG.add_edges_from(edges)"
    )
    scipy = (
        "import numpy as np\nfrom scipy.sparse import csr_array\n"
        "tails, heads, capacities = ([arc[i] for arc in arcs] for i in range(3))\n"
        "G = csr_array((np.array(capacities + [0])[:-1], (tails, heads)), shape=(n, n))"
    )
    rows = [
        ("igraph", "an igraph graph", igraph, "(G.vcount(), G.get_edgelist(), G.es['capacity'])"),
        ("rustworkx", "a rustworkx graph", rustworkx, "(G.nodes(), list(G.weighted_edge_list()))"),
        ("scipy", "a SciPy sparse matrix", scipy, "G.toarray()"),
    ]
    for name, words, code, state in rows if weight == "c" else rows[:1]:
        has = marks | Is.NUMBERED | (Is.MERGED | Is.FINITE if name == "scipy" else Is.PLAIN)
        forms.append(Form(name, "graph", "G", words, code, has, name, state, name, _FROM_0))
    return forms


def columns(row: str) -> list[Form]:
    """A list for each end of the edges."""
    return [
        Form(name, name, name, f"their {name}", f"{name} = [{end} for {row} in edges]")
        for name, end in (("tails", "u"), ("heads", "v"))
    ]


def of_graph(has_capacities: bool, is_directed: bool) -> list[Form]:
    """Every form of a graph whose edges have at most a capacity."""
    row = "u, v, c"
    weighted = [*tables("graph", row, "c", "capacity"), *listed(row, {"": row}), *of_libraries()]
    if not has_capacities:
        return [*SIZES, *shapes("graph", is_directed), *weighted]
    apart = [*shapes("shape", is_directed), *tables("capacity", row, "c", "capacity")]
    return [*SIZES, *weighted, *apart, *columns(row)]


def with_costs(row: str, orders: dict[str, str], after: str = "") -> list[Form]:
    """Every form of a digraph whose edges have a capacity `c` and a cost `w`."""
    numbers = [*tables("capacity", row, "c", "capacity"), *tables("cost", row, "w", "cost")]
    nested = [
        Form(
            f"dict-of-dicts{suffix}",
            "graph",
            "graph",
            f"a dict of dicts of ({_spelled(order).removeprefix('u, v, ')})",
            _filled("graph", "{v: {} for v in vertices}", row, f"graph[u][v] = {order[6:]}"),
            _DICT | Is.MERGED,
            "dict",
        )
        for suffix, order in orders.items()
    ]
    whole = [*listed(row, orders), *nested, *of_libraries(row, "w", after)]
    return [*SIZES, *whole, *numbers, *shapes("shape", True), *columns(row)]


GRAPHS = ("graph", "shape capacity", "tails heads capacity")
GRAPHS_WITH_COSTS = ("graph", "capacity cost", "shape capacity cost", "tails heads capacity cost")


def texts(layouts: dict[str, str], edges: Sequence[str]) -> list[Form]:
    """A program's inputs, from layouts "head|EDGE|tail" in which " / " starts a new line."""
    forms = []
    usual = list(layouts.items())
    for edge, (name, layout) in [
        *product(edges[:1], usual),
        *product(edges[1:], usual[:_USUAL_LAYOUTS]),
    ]:
        fields = " ".join(x if x.isdigit() else f"{{{x}}}" for x in edge.split(", "))
        layout = layout.replace("EDGE", fields)
        shown = re.sub("[{}]", "", layout).strip("|").replace("|", '", then "')
        role = "graph source target" if "{s}" in layout else "graph"
        role += " limit" * ("{amount}" in layout)
        role += " left right" * ("{right" in layout)
        form = Form(
            name,
            role,
            "",
            f'lines "{shown}"',
            layout.replace(" / ", "\n"),
            _TABLE | Is.WHOLE | Is.FINITE,
        )
        forms.append(
            form._replace(words="DIMACS", numberings=(FROM_1,)) if name == "dimacs" else form
        )
    return forms
