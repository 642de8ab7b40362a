"""What a `paths` witness shows, and how to say it."""

from dataclasses import replace

from certify._core.words import Namer, count, cut_members, path_lines, some
from certify._problems.row import View
from certify_checkers import cuts
from certify_checkers.model import Json
from certify_checkers.paths.question import Paths
from certify_checkers.witness import members
from certify_solvers.two_paths.routing import terminals

_APEX = -1


def bare_view(instance: Paths) -> View:
    """The pairs."""
    return View(terminals=terminals(instance), pairs=instance.pairs)


def view(instance: Paths, witness: Json) -> View:
    """The paths, the cut or the drawing."""
    if "paths" in witness:
        return replace(bare_view(instance), paths=witness["paths"])
    if "cut" in witness:
        return _view_cut(instance, witness["cut"])
    return _view_drawing(instance, witness["drawing"])


def _view_cut(instance: Paths, cut: Json) -> View:
    g, removed = instance.graph, set(cut.get("vertices", ()))
    leaving = cuts.flagged_edges(cuts.leaving(g, members(cut["side"], g.n, "side")))
    return View(
        terminals=terminals(instance),
        pairs=instance.pairs,
        has_cut=True,
        cut_vertices=cut.get("vertices", ()),
        cut_edges=[e for e in leaving if g.tail[e] not in removed and g.head[e] not in removed],
        side=cut["side"],
    )


def _view_drawing(instance: Paths, drawing: Json) -> View:
    """A leaf that takes a terminal's place stands for that terminal."""
    n, ends = instance.graph.n, terminals(instance)
    stands_for: dict[int, list[int]] = {}
    for v, c in zip([*range(n), *ends], drawing["classes"], strict=False):
        if c:
            stands_for.setdefault(c, []).append(v)
    return View(
        terminals=ends,
        pairs=instance.pairs,
        rotation={
            c or _APEX: [other or _APEX for other in around]
            for c, around in enumerate(drawing["rotation"])
        },
        stands_for={c: sorted(set(vertices)) for c, vertices in stands_for.items()},
    )


def explain(instance: Paths, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The answer, and the paths or the obstacle."""
    if not instance.pairs:
        return ["Yes: there are no pairs to join"]
    pairs = _pairs(instance, list(range(len(instance.pairs))), name)
    headline = f"{instance.disjoint}-disjoint paths join {pairs}"
    if answer["feasible"]:
        return [f"Yes: {headline}", *path_lines(instance.graph, witness["paths"], name)]
    if "cut" in witness:
        return [f"No {headline}", _explain_cut(instance, view(instance, witness), name)]
    return [f"No {headline}", *_explain_drawing(instance, witness["drawing"], name)]


def _pairs(instance: Paths, chosen: list[int], name: Namer) -> str:
    return some(chosen, lambda i: " to ".join(map(name, instance.pairs[i])))


def _explain_cut(instance: Paths, shown: View, name: Namer) -> str:
    g, side, removed = instance.graph, set(shown.side), set(shown.cut_vertices)
    crossing = [
        i
        for i, (s, t) in enumerate(instance.pairs)
        if s not in removed and t not in removed and (s in side) != (t in side)
        if s in side or not g.directed
    ]
    pairs, ends = _pairs(instance, crossing, name), set(shown.terminals)
    passable = [v for v in shown.cut_vertices if v not in ends]
    closed = some([v for v in shown.cut_vertices if v in ends], name)
    if not passable and not shown.cut_edges:
        detour = closed and f" without passing the end of another pair ({closed})"
        return f"No path leads from {pairs}{detour}."
    cut = cut_members(g, passable, shown.cut_edges, name)
    detour = closed and f", or pass the end of another pair ({closed})"
    return f"{count(len(crossing), 'pair')} ({pairs}) would have to share {cut}{detour}."


def _explain_drawing(instance: Paths, drawing: Json, name: Namer) -> list[str]:
    s1, t1, s2, t2 = map(name, terminals(instance))
    lines = [
        f"They would have to cross: the graph can be drawn in a disc, without crossings, with "
        f"{s1}, {s2}, {t1}, {t2} around the rim in this order."
    ]
    if instance.graph.directed or len(drawing["classes"]) >= len(drawing["rotation"]):
        lines.append(
            "The drawing shrinks to a point each part that only one path can visit, "
            "and leaves out what neither can use."
        )
    elif instance.disjoint == "edge":
        lines.append("No vertex has edges enough for both paths, so they cannot cross at one.")
    return lines
