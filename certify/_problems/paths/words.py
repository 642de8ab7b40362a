"""What a `paths` witness shows, and how to say it."""

from collections import Counter
from dataclasses import replace

from certify._core.words import Namer, count, cut_members, path_lines, some
from certify._problems.paths import conflict, groups
from certify._problems.row import Highlight, View
from certify_checkers import cuts
from certify_checkers.model import Json
from certify_checkers.paths.lengths import room
from certify_checkers.paths.question import Paths
from certify_checkers.witness import members
from certify_solvers.two_paths.routing import terminals

_APEX = -1


def bare_view(instance: Paths) -> View:
    """The pairs."""
    return View(terminals=terminals(instance), pairs=instance.pairs)


def view(instance: Paths, witness: Json) -> View:
    """The paths, or what stands in their way."""
    if "paths" in witness:
        risks = groups.along(instance, witness["paths"])
        return replace(bare_view(instance), paths=witness["paths"], **risks)
    if "cut" in witness:
        return _view_cut(instance, witness["cut"])
    if "drawing" in witness:
        return _view_drawing(instance, witness["drawing"])
    if "two" in witness:
        return _view_drawing(*_two(instance, witness["two"]))
    pairs = dict.fromkeys(instance.pairs[i] for i in conflict.pairs(instance, witness))
    shown = replace(bare_view(instance), pairs=list(pairs))
    if "lengths" in witness:
        return _view_lengths(instance, witness["lengths"], shown)
    return replace(shown, **groups.in_the_way(instance, conflict.groups(instance, witness)))


def _two(instance: Paths, two: Json) -> tuple[Paths, Json]:
    i, j = two["pairs"]
    return instance.only(i, j, keep_directions="stages" in two["drawing"]), two["drawing"]


def _view_lengths(instance: Paths, lengths: Json, shown: View) -> View:
    edges, tolls = conflict.congested(instance, lengths)
    need, supply = conflict.shortage(instance, lengths)
    return replace(
        shown,
        highlights=[Highlight("Congested edge, with its length", list(edges))] if edges else (),
        edge_texts={e: str(length) for e, length in edges.items()},
        vertex_texts={v: f"(toll {toll})" for v, toll in tolls.items()},
        cut_vertices=list(tolls),
        legend={"cut_vertices": "Congested vertex, with its toll for passing"},
        notes=[f"The paths need {need} in lengths and tolls, and there is only {supply}."],
    )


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
    apart = " that share no group" if instance.groups else ""
    headline = f"{instance.disjoint}-disjoint paths{apart} join {pairs}"
    if answer["feasible"]:
        return [f"Yes: {headline}", *path_lines(instance.graph, witness["paths"], name)]
    return [f"No {headline}", *_why_not(instance, witness, name)]


def _why_not(instance: Paths, witness: Json, name: Namer) -> list[str]:
    if "drawing" in witness:
        return _explain_drawing(instance, witness["drawing"], name)
    chosen = conflict.pairs(instance, witness)
    if "cut" in witness:
        return [_explain_cut(instance, chosen, view(instance, witness), name)]
    lines = []
    if len(chosen) < len(instance.pairs):
        lines.append(f"The trouble is with {_counted_pairs(instance, chosen, name)}.")
    if "two" in witness:
        two, drawing = _two(instance, witness["two"])
        lines += _explain_drawing(two, drawing, name)
        if instance.disjoint == "vertex" and set(instance.named) != set(two.named):
            lines.append("The ends of the other pairs are left out, as neither path may pass them.")
        return lines
    if "lengths" in witness:
        return lines + _explain_lengths(instance, witness["lengths"], name)
    if risks := conflict.groups(instance, witness):
        names = some(risks, lambda x: groups.name(instance, x))
        lines.append(f"It rests on {count(len(risks), 'group')}: {names}.")
    rules, lemmas = (len(witness["refutation"][key]) for key in ("rules", "lemmas"))
    return [
        *lines,
        f"Every way to route them ends in a contradiction, as {count(lemmas, 'lemma')} from "
        f"{count(rules, 'rule')} in the certificate {'shows' if lemmas == 1 else 'show'}.",
    ]


def _counted_pairs(instance: Paths, chosen: list[int], name: Namer) -> str:
    return f"{count(len(chosen), 'pair')} ({_pairs(instance, chosen, name)})"


def _explain_lengths(instance: Paths, lengths: Json, name: Namer) -> list[str]:
    edges, tolls = conflict.congested(instance, lengths)
    need, supply = conflict.shortage(instance, lengths)
    g, space, by_edge = instance.graph, room(instance), instance.disjoint == "edge"
    lines = ["The network is too congested. Let everything be free, but for"]
    for price in sorted(set(edges.values()), reverse=True):
        these = [e for e in edges if edges[e] == price]
        lines.append(f"  a length of {price} on {cut_members(g, (), these, name)}")
    for price, paths in sorted({(tolls[v], space[v]) for v in tolls}, reverse=True):
        these = [v for v in tolls if (tolls[v], space[v]) == (price, paths)]
        limit = (
            f", with room for {count(paths, 'path')}{' at each' * (len(these) > 1)}"
            if by_edge
            else ""
        )
        lines.append(f"  a toll of {price} to pass {cut_members(g, these, (), name)}{limit}")
    lines.append(
        f"Then the cheapest routes of the pairs cost {need} in all, "
        f"but disjoint paths can pay {supply} at most."
    )
    if not by_edge:
        lines.append("No route passes the end of another pair.")
    elif tolls:
        lines.append("Room is what the edges allow: a path takes two to pass, and one to end.")
    return lines


def _pairs(instance: Paths, chosen: list[int], name: Namer) -> str:
    counted = list(Counter(instance.pairs[i] for i in chosen).items())

    def text(i: int) -> str:
        (s, t), times = counted[i]
        return f"{name(s)} to {name(t)}" + {1: "", 2: " twice"}.get(times, f" ({times} times)")

    return some(range(len(counted)), text)


def _explain_cut(instance: Paths, crossing: list[int], shown: View, name: Namer) -> str:
    g = instance.graph
    pairs, ends = _pairs(instance, crossing, name), set(shown.terminals)
    passable = [v for v in shown.cut_vertices if v not in ends]
    closed = some([v for v in shown.cut_vertices if v in ends], name)
    if not passable and not shown.cut_edges:
        detour = closed and f" without passing the end of another pair ({closed})"
        return f"No path leads from {pairs}{detour}."
    cut = cut_members(g, passable, shown.cut_edges, name)
    detour = closed and f", or pass the end of another pair ({closed})"
    return f"{_counted_pairs(instance, crossing, name)} would have to share {cut}{detour}."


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
