"""What the witness of a least-cost flow shows, and how to say it."""

from dataclasses import replace
from itertools import compress

from certify._core.words import Namer, count, cut_members, figure, path_lines, some
from certify._problems.row import Highlight, View
from certify_checkers import cuts
from certify_checkers.exact import INF, Number, to_json
from certify_checkers.min_cost_flow.question import MinCostFlow
from certify_checkers.model import Json
from certify_checkers.witness import members, numbers

_MOST_LINES = 12


def bare_view(instance: MinCostFlow) -> View:
    """The supplies, the bounds and the costs."""
    return _view(instance, {})


def _view(instance: MinCostFlow, flow: dict[int, Number]) -> View:
    texts = {}
    for e, most in enumerate(instance.graph.capacities or ()):
        least, top = instance.lower_bounds[e], "∞" if most is INF else most
        carried = f"{flow[e]} of " if e in flow else ""
        texts[e] = f"{carried}{f'{least}–' if least else ''}{top} at {instance.costs[e]}"
    supplies = ((v, instance.supplies[v]) for v in instance.named)
    return View(
        terminals=instance.named,
        edge_texts=texts,
        vertex_texts={v: f"[{'+' if x > 0 else ''}{x}]" for v, x in supplies},
        notes=["On an edge: its flow, its bounds and a unit's cost. In brackets: the supply."],
    )


def view(instance: MinCostFlow, witness: Json) -> View:
    """The flow, with the cycle if there is one; or the violated cut."""
    g = instance.graph
    if "cut" in witness:
        side = witness["cut"]["side"]
        leaving = cuts.flagged_edges(cuts.leaving(g, members(side, g.n, "side")))
        return replace(bare_view(instance), has_cut=True, side=side, cut_edges=leaving)
    flow = _flow(witness)
    cycle = [Highlight("Negative cycle", witness["cycle"])] if "cycle" in witness else []
    return replace(_view(instance, flow), flow=flow, highlights=cycle)


def explain(instance: MinCostFlow, answer: Json, witness: Json, name: Namer) -> list[str]:
    """The flow and its cost, or why there is no cheapest."""
    g = instance.graph
    if not answer["feasible"]:
        return ["No flow meets the supplies and the bounds", *_shortfall(instance, witness, name)]
    what = "flow" if instance.named else "circulation"
    if answer["cost"] == "-inf":
        cycle = witness["cycle"]
        round_trip = {"vertices": [g.tail[e] for e in cycle + cycle[:1]]}
        saved = figure(to_json(-sum(instance.costs[e] for e in cycle)))
        return [
            f"A {what} exists, and its cost has no lower bound",
            *path_lines(g, [round_trip], name),
            f"No edge of this cycle has a limit, and each unit sent round it saves {saved}.",
        ]
    flow = _flow(witness)
    lines = [f"A {what} of least cost {figure(answer['cost'])}, on {count(len(flow), 'edge')}"]
    for e in list(flow)[:_MOST_LINES]:
        amount, price = figure(to_json(flow[e])), figure(to_json(instance.costs[e]))
        lines.append(f"  {name(g.tail[e])} -> {name(g.head[e])}: {amount} at {price}")
    if len(flow) > _MOST_LINES:
        lines.append(f"  and {len(flow) - _MOST_LINES} more, all in the certificate")
    return [*lines, "None is cheaper: the vertices' potentials bound every cost by that much."]


def _flow(witness: Json) -> dict[int, Number]:
    flow = witness["flow"]
    return dict(zip(flow["edges"], numbers(flow["amounts"], "amounts"), strict=True))


def _shortfall(instance: MinCostFlow, witness: Json, name: Namer) -> list[str]:
    g, side = instance.graph, witness["cut"]["side"]
    inside = members(side, g.n, "side")
    leaving = cuts.leaving(g, inside)
    entering = cuts.leaving(g._replace(tail=g.head, head=g.tail), inside)
    supply = sum(compress(instance.supplies, inside))
    forced = sum(compress(instance.lower_bounds, entering))
    why = f": its supply of {supply}, and {forced} that lower bounds bring in" if forced else ""
    exits = cut_members(g, (), cuts.flagged_edges(leaving), name)
    room = figure(to_json(cuts.capacity(g, leaving)))
    return [
        f"The set {{{some(side, name)}}} must send out {figure(to_json(supply + forced))}{why}.",
        f"But only {room} can leave it, on {exits}." if any(leaving) else "But no edge leaves it.",
    ]
