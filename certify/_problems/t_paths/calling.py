"""How solvers of T-paths take a graph and its terminals, and answer."""

from certify._testing.calling import forms, parts, posing
from certify._testing.calling.dialect import Dialect, Form, Is, Posed, Style
from certify._testing.scope import Scope
from certify_checkers.model import Json

_TRIALS = [
    ([0, 2], "0 1, 1 2"),
    ([1, 2, 3, 5], "1 0, 0 2, 3 4, 4 5"),
    ([0, 1, 2], "0 3, 3 1, 1 4, 4 2, 2 5, 5 0"),
    ([1, 3], "1 0, 0 2, 2 3"),
    ([0, 3], "0 1, 2 3"),
    ([4, 1], "4 0, 0 1, 4 2, 2 1, 2 3"),
    ([1, 2, 3, 4], "1 0, 2 0, 0 3, 0 4"),
    ([0, 1, 2], "3 0, 3 1, 3 2"),
]


def _pose(instance: Json, style: Style) -> Posed:
    q = posing.posed(instance, style, needed=instance["terminals"])
    q.terminals = [q.names[v] for v in instance["terminals"]]
    q.listed, q.count = " ".join(map(str, q.terminals)), len(q.terminals)
    q.disjoint = instance.get("disjoint", "edge")
    return q


def dialect(scope: Scope) -> Dialect | None:
    """The same for either kind of disjointness."""
    trials = [posing.trial(edges, terminals=terminals) for terminals, edges in _TRIALS]
    terminals = [
        Form("terminals", "terminals", "terminals", "a list of terminals"),
        Form("terminal-set", "terminals", "set(terminals)", "a set of terminals", marks=Is.RARE),
    ]
    layouts = {
        "text": "{n} {m} {count}|EDGE|{listed}",
        "text-terminals-first": "{n} {m} {count} / {listed}|EDGE|",
    }
    return Dialect(
        _pose,
        posing.expect_value,
        forms=[*forms.of_graph(False, False), *terminals],
        graphs=["graph"],
        edges=["u, v", "u, v, c"],
        readings=[parts.VALUE, *parts.PATHS],
        easy=trials[:-2],
        hard=trials[-2:],
        methods=".*(path|pack|mader).* solve|run|calc",
        glue="n, edges, terminals",
        questions=["terminals"],
        roles={"terminals": "[tas]s?|.*(term|ends).*"},
        texts=forms.texts(layouts, ["u, v"]),
    )
