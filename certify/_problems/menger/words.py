"""What a Menger witness shows, and how to say it."""

from collections.abc import Sequence
from functools import partial

from certify._core.words import Namer, count, cut_members, figure, path_lines, some
from certify._problems.menger.flow_paths import flow_paths
from certify._problems.row import View
from certify_checkers import cuts
from certify_checkers.exact import INF
from certify_checkers.menger.question import Menger
from certify_checkers.model import Graph, Json
from certify_checkers.witness import members, numbers


def view(instance: Menger, witness: Json) -> View:
    """The paths or the flow, and the cut unless `k` was reached or nothing limits the flow."""
    g, cut, flow = instance.graph, witness.get("cut", {}), witness.get("flow")
    paths = witness.get("paths", ())
    if paths and g.capacities is not None:
        paths = [{**paths[0], "amount": "inf"}]
    if flow is not None:
        flow = dict(zip(flow["edges"], numbers(flow["amounts"], "amounts"), strict=True))
    limits = {v: x for v, x in enumerate(instance.vertex_capacities or ()) if x is not INF}
    return View(
        terminals=instance.named,
        paths=paths,
        flow=flow,
        split=None if flow is None else partial(flow_paths, instance, witness, flow),
        lengths=g.lengths if instance.shortest else None,
        has_cut=bool(cut),
        cut_vertices=cut.get("vertices", ()),
        cut_edges=_cut_edges(g, cut) if cut else (),
        side=cut.get("side", ()),
        vertex_texts={v: f"[{limit}]" for v, limit in limits.items()},
        notes=["In brackets: the most that a vertex may carry."] if limits else (),
    )


def _cut_edges(g: Graph, cut: Json) -> Sequence[int]:
    listed: list[int] | None = cut.get("edges")
    if listed is not None:
        return listed
    removed = set(cut.get("vertices", ()))
    leaving = cuts.flagged_edges(cuts.leaving(g, members(cut["side"], g.n, "side")))
    return [e for e in leaving if g.tail[e] not in removed and g.head[e] not in removed]


def explain(instance: Menger, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The value, the paths, and why there are no more."""
    g, shown, value = instance.graph, view(instance, witness), answer["value"]
    source, target = (
        name(ends[0]) if len(ends) == 1 else f"{{{some(ends, name)}}}"
        for ends in (instance.sources, instance.targets)
    )
    if value == "inf":
        [route] = path_lines(g, witness["paths"], name)
        return [
            f"An unbounded flow from {source} to {target}",
            route,
            "Nothing on this path has a limit.",
        ]
    if shown.flow is None:
        found = count(value, f"{instance.disjoint}-disjoint path")
    else:
        found = f"A flow of {figure(value)}"
    length = f", of least total length {figure(answer['length'])}" if instance.shortest else ""
    lines = [f"{found} from {source} to {target}{length}", *path_lines(g, shown.paths, name)]
    if not shown.has_cut:
        return [*lines, f"Stopped at k = {instance.k}; there may be more."]
    if not shown.cut_vertices and not shown.cut_edges:
        return [*lines, f"No path leads from {source} to {target}."]
    blockers = cut_members(g, shown.cut_vertices, shown.cut_edges, name)
    capacity = "" if shown.flow is None else f", of total capacity {value},"
    return [*lines, f"No more: removing {blockers}{capacity} leaves no path."]
